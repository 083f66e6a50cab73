//! The hobby boards, with Mouse in their ROM or with a file from drive A.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use zmouse::frontend::board_rom::{self, Place};
use zmouse::frontend::{BOARDS, Board, BoardSpec, FlowControl};

use crate::refusal::Result;

#[derive(Serialize, Tsify)]
pub struct BoardEntry {
    name: &'static str,
    title: &'static str,
    hertz: f64,
}

pub fn entries() -> Vec<BoardEntry> {
    let entry = |spec: &BoardSpec| {
        let hertz = Board::hobby(spec, &[], FlowControl::Rts).hertz;
        BoardEntry { name: spec.name, title: spec.title, hertz }
    };
    BOARDS.iter().map(entry).collect()
}

fn spec_of(name: &str) -> Result<&'static BoardSpec> {
    Ok(BOARDS.iter().find(|spec| spec.name == name).ok_or("No such board")?)
}

/// With no `rom`, it has Mouse.
pub fn build(name: &str, rom: Option<Vec<u8>>) -> Result<Board> {
    let rom = rom.map_or_else(|| mouse_rom(name), Ok)?;
    Ok(Board::hobby(spec_of(name)?, &rom, FlowControl::Rts))
}

/// What `zmouse rom --board` writes.
#[wasm_bindgen(js_name = mouseRom)]
pub fn mouse_rom(board: &str) -> Result<Vec<u8>> {
    Ok(board_rom::prompt(Place::Rom { ram_start: spec_of(board)?.ram_start })?)
}
