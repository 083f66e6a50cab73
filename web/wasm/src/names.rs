//! From any name that a user gives to one that CP/M can show.

use wasm_bindgen::prelude::*;
use zmouse::frontend::{Name, built_in_programs, dialects};

const STEM_LENGTH: usize = 8;
const TYPE_LENGTH: usize = 3;

fn shortened(text: &str, length: usize) -> String {
    let is_allowed = |c: &char| Name::from_host(&c.to_string()).is_some();
    text.chars().filter(is_allowed).take(length).collect::<String>().to_ascii_uppercase()
}

#[wasm_bindgen(js_name = stemFor)]
pub fn stem_for(name: &str) -> String {
    Some(shortened(name, STEM_LENGTH)).filter(|stem| !stem.is_empty()).unwrap_or("UNTITLED".into())
}

/// A file named like one of our programs would be hidden by it, so it gets another name.
#[wasm_bindgen(js_name = fileNameFor)]
pub fn file_name_for(name: &str) -> String {
    let (stem, file_type) = name.rsplit_once('.').unwrap_or((name, ""));
    let (stem, file_type) = (stem_for(stem), shortened(file_type, TYPE_LENGTH));
    let joined = |stem: &str| format!("{stem}.{file_type}").trim_end_matches('.').to_owned();
    match built_in_programs().any(|program| program.file_name == joined(&stem)) {
        true => joined(&(shortened(&stem, STEM_LENGTH - 1) + "X")),
        false => joined(&stem),
    }
}

#[wasm_bindgen(js_name = isProgramFile)]
pub fn is_program_file(name: &str) -> bool {
    dialects::of_file(name).is_some()
}
