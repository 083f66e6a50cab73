//! The hobby boards, with Mouse in their ROM or with a file from drive A.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use zmouse::frontend::board_rom::{self, Place};
use zmouse::frontend::{BOARDS, Board, BoardSpec, FlowControl, Machine};

use crate::program::refusal;

#[derive(Serialize, Tsify)]
pub struct BoardEntry {
    name: &'static str,
    title: &'static str,
    hertz: f64,
}

pub fn entries() -> Vec<BoardEntry> {
    let entry = |spec: &BoardSpec| {
        let hertz = Machine::new(Board::hobby(spec, &[], FlowControl::Rts)).hertz();
        BoardEntry { name: spec.name, title: spec.title, hertz }
    };
    BOARDS.iter().map(entry).collect()
}

fn spec_of(name: &str) -> Result<&'static BoardSpec, String> {
    BOARDS.iter().find(|spec| spec.name == name).ok_or_else(|| "No such board".to_owned())
}

fn mouse_rom(spec: &BoardSpec) -> Result<Vec<u8>, String> {
    board_rom::prompt(Place::Rom { ram_start: spec.ram_start }).map_err(|why| why.to_string())
}

/// With no `rom`, it has Mouse.
pub fn build(name: &str, rom: Option<Vec<u8>>) -> Result<Board, String> {
    let spec = spec_of(name)?;
    Ok(Board::hobby(spec, &rom.map_or_else(|| mouse_rom(spec), Ok)?, FlowControl::Rts))
}

/// What `zmouse rom --board` writes.
#[wasm_bindgen(js_name = mouseRom)]
pub fn mouse_rom_file(board: &str) -> Result<Vec<u8>, JsError> {
    spec_of(board).and_then(mouse_rom).map_err(refusal)
}
