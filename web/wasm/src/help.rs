//! What symbols mean, from the core's table: for the Help panel, and for hovering.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::meaning::{self, Meaning};

use crate::program::{EditorProgram, dialect_named};
use crate::refusal::Result;
use crate::text::{Offsets, Span};

#[derive(Serialize, Tsify)]
pub struct HelpEntry {
    group: &'static str,
    spelling: &'static str,
    name: &'static str,
    /// On the stack, as in `Y X → N`.
    effect: &'static str,
    sentence: String,
    example: Option<&'static str>,
    prints: Option<&'static str>,
}

#[derive(Serialize, Tsify)]
pub struct Explanation {
    span: Span,
    entry: HelpEntry,
}

impl HelpEntry {
    fn new(meaning: &Meaning, sentence: String) -> Self {
        let &Meaning { group, spelling, name, effect, example, prints, .. } = meaning;
        Self { group, spelling, name, effect, sentence, example, prints }
    }
}

/// Every symbol and function of a dialect, group by group.
#[wasm_bindgen(js_name = helpFor)]
pub fn help_for(dialect: &str) -> Result<Vec<Ts<HelpEntry>>> {
    (meaning::all(dialect_named(dialect)?))
        .map(|meaning| Ok(HelpEntry::new(meaning, meaning.summary()).into_ts()?))
        .collect()
}

/// The symbol that holds the character at this offset in the editor.
#[wasm_bindgen]
pub fn explain(program: Ts<EditorProgram>, offset: usize) -> Result<Option<Ts<Explanation>>> {
    let Ok(script) = program.to_rust()?.script() else { return Ok(None) };
    let offsets = Offsets::of(&script.source);
    let character = offsets.character_at(offset);
    let Some(symbol) = meaning::at(&script.source, script.dialect, character) else {
        return Ok(None);
    };
    let entry = HelpEntry::new(symbol.meaning, symbol.sentence(&[] as &[&str]));
    Ok(Some(Explanation { span: offsets.span(&symbol.span), entry }.into_ts()?))
}
