//! What the page offers, from the core's own tables.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::{EXAMPLES, dialects};

use crate::boards::{self, BoardEntry};
use crate::drive;
use crate::program::EditorProgram;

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
    name: String,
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
pub fn catalogue() -> Result<Ts<Catalogue>, JsError> {
    let dialects = (dialects::ALL.iter())
        .map(|&dialect| DialectEntry {
            name: dialect.to_string(),
            title: dialects::title(dialect),
            summary: dialects::summary(dialect),
            has_wide_cells: dialects::has_wide_cells(dialect),
        })
        .collect();
    let examples = (EXAMPLES.iter())
        .map(|example| {
            let program = EditorProgram::read(example.file_name, example.text.as_bytes())?;
            Ok(Example { summary: example.summary(), program })
        })
        .collect::<Result<_, JsError>>()?;
    Ok(Catalogue { dialects, examples, boards: boards::entries(), drive_size: drive::CAPACITY }
        .into_ts()?)
}
