//! What the page offers, from the core's own tables.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::EXAMPLES;
use zmouse::frontend::dialects::{self, DialectSpec};

use crate::boards::{self, BoardEntry};
use crate::drive;
use crate::program::EditorProgram;
use crate::refusal::Result;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    dialects: Vec<DialectEntry>,
    examples: Vec<Example>,
    boards: Vec<BoardEntry>,
    /// In bytes.
    drive_size: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DialectEntry {
    name: &'static str,
    title: &'static str,
    summary: &'static str,
    has_wide_cells: bool,
}

#[derive(Serialize, Tsify)]
pub struct Example {
    summary: &'static str,
    program: EditorProgram,
}

#[wasm_bindgen]
pub fn catalogue() -> Result<Ts<Catalogue>> {
    let mut examples = Vec::new();
    for example in EXAMPLES {
        let program = EditorProgram::read(example.file_name, example.text.as_bytes())?;
        examples.push(Example { summary: example.summary(), program });
    }
    let entry = |&dialect| {
        let &DialectSpec { name, title, summary, wide_interpreter, .. } = dialects::spec(dialect);
        DialectEntry { name, title, summary, has_wide_cells: wide_interpreter.is_some() }
    };
    let dialects = dialects::ALL.iter().map(entry).collect();
    let (boards, drive_size) = (boards::entries(), drive::CAPACITY);
    Ok(Catalogue { dialects, examples, boards, drive_size }.into_ts()?)
}
