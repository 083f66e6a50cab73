//! `--board`, and the flags that go with it.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};

use super::files::cannot_use;
use super::lookup;
use crate::computer::board_rom::{self, Place};
use crate::machine::{BOARDS, Board, BoardSpec, FlowControl, rom_file};

/// More than the largest ROM takes as Intel HEX.
const LARGEST_FILE: u64 = 16 << 20;

#[derive(Args)]
#[command(next_help_heading = "Boards")]
pub struct BoardOptions {
    /// Switch on a board with 8K of ROM and a serial chip, in place of the CP/M machine
    #[arg(long, value_parser = board_parser(), ignore_case = true)]
    #[arg(conflicts_with_all = ["disk", "drive", "text_types", "printer", "punch", "reader"])]
    board: Option<&'static BoardSpec>,
    /// The board's ROM, as binary or Intel HEX [default: Mouse]
    #[arg(long, value_name = "FILE", requires = "board")]
    rom: Option<PathBuf>,
    /// Which 8K of a larger ROM to use, counting from 0
    #[arg(long, value_name = "N", requires = "rom")]
    bank: Option<usize>,
    /// What holds back a paste or a pipe on its way to the board [default: rts]
    #[arg(long, requires = "board")]
    flow: Option<FlowControl>,
}

impl BoardOptions {
    /// `None` if no board was asked for.
    pub fn build(&self) -> Result<Option<Board>, String> {
        let Some(spec) = self.board else { return Ok(None) };
        let rom = match &self.rom {
            Some(path) => read_rom(&lookup::find(path, &["ROM", "BIN", "HEX"])?, self.bank)?,
            None => board_rom::prompt(Place::Rom { ram_start: spec.ram_start })
                .map_err(|why| why.to_string())?,
        };
        Ok(Some(Board::hobby(spec, &rom, self.flow.unwrap_or_default())))
    }
}

fn read_rom(path: &Path, bank: Option<usize>) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    match File::open(path).and_then(|file| file.take(LARGEST_FILE).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 == LARGEST_FILE => {
            Err(cannot_use(path, &io::Error::other("it is far too large for a ROM")))
        }
        Ok(_) => rom_file::read(&bytes, bank).map_err(|error| cannot_use(path, &error)),
        Err(error) => Err(cannot_use(path, &error)),
    }
}

pub fn board_parser() -> impl TypedValueParser<Value = &'static BoardSpec> {
    let names = BOARDS.iter().map(|spec| PossibleValue::new(spec.name).help(spec.title));
    PossibleValuesParser::new(names).try_map(|name| {
        BOARDS.iter().find(|spec| spec.name.eq_ignore_ascii_case(&name)).ok_or("no such board")
    })
}

impl ValueEnum for FlowControl {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Rts, Self::None, Self::Wait]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::Rts => ("rts", "The chip's RTS line"),
            Self::None => ("none", "Nothing, as with a cable that ignores RTS"),
            Self::Wait => ("wait", "Each key is sent only when the board waits for one"),
        };
        Some(PossibleValue::new(name).help(help))
    }
}
