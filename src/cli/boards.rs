//! `--board`, and the flags that go with it.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValue, TypedValueParser};

use super::files::{cannot_use, shown};
use super::images::DiskOptions;
use super::lookup;
use super::options::{DriveOptions, one_of};
use crate::computer::board_rom::{self, Place};
use crate::cpm::host_file;
use crate::machine::{BOARDS, Board, BoardSpec, FlowControl, rom_file};

/// More than the largest ROM takes as Intel HEX.
const LARGEST_FILE: usize = 16 << 20;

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
    #[arg(long, value_parser = flow_parser(), requires = "board")]
    flow: Option<FlowControl>,
}

impl BoardOptions {
    /// The board that `--board` or `--disk` asks for; `None` for our own CP/M machine. `hertz` is
    /// the clock that the disks are timed by.
    pub fn build(
        &self,
        disks: &DiskOptions,
        drives: &DriveOptions,
        hertz: f64,
    ) -> Result<Option<Board>, String> {
        if !disks.disk.is_empty() {
            return Ok(Some(Board::tarbell(disks.open(drives)?, hertz)));
        }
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
    let bytes = host_file::read(path, LARGEST_FILE).map_err(|error| cannot_use(path, &error))?;
    if bytes.len() >= LARGEST_FILE {
        return Err(format!("{}: it is far too large for a ROM", shown(path)));
    }
    rom_file::read(&bytes, bank).map_err(|error| cannot_use(path, &error))
}

pub fn board_parser() -> impl TypedValueParser<Value = &'static BoardSpec> {
    one_of(BOARDS.iter().map(|spec| (PossibleValue::new(spec.name).help(spec.title), spec)))
}

fn flow_parser() -> impl TypedValueParser<Value = FlowControl> {
    let choices = [
        ("rts", "The chip's RTS line", FlowControl::Rts),
        ("none", "Nothing, as with a cable that ignores RTS", FlowControl::None),
        ("wait", "Each key is sent only when the board waits for one", FlowControl::Wait),
    ];
    one_of(choices.map(|(name, help, flow)| (PossibleValue::new(name).help(help), flow)))
}
