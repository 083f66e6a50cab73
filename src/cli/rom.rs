//! `zmouse rom`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::boards::board_parser;
use super::check;
use super::exit::{CommandResult, Exit, complain, fail};
use super::options::DialectOption;
use super::output::OutputFile;
use crate::compiler;
use crate::computer::board_rom::{self, Place};
use crate::language::{Cells, Dialect};
use crate::machine::{BoardSpec, ROM_SIZE, rom_file};

#[derive(Args)]
#[command(after_help = "Examples:
  zmouse rom --board rc2014 -o MOUSE.ROM
  zmouse rom --board searle --compile life.mou -o life.hex
  zmouse rom --board rc2014 --ram 8000 -o mouse.hex")]
pub struct Arguments {
    /// A program to run at reset, or - for standard input [default: Mouse's prompt]
    file: Option<PathBuf>,
    /// The board
    #[arg(long, value_parser = board_parser(), ignore_case = true)]
    board: &'static BoardSpec,
    /// The file to write, or - for standard output; a name ending in .hex gives Intel HEX
    #[arg(short, long, value_name = "OUT.ROM")]
    output: PathBuf,
    /// Translate the program to Z80 code, in place of including the interpreter
    #[arg(long, requires = "file")]
    compile: bool,
    /// Write Intel HEX for a monitor to load at this hexadecimal address, and start there
    #[arg(long, value_name = "ADDRESS", value_parser = parse_address)]
    ram: Option<u16>,
    /// Replace the file even if it holds source text
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    dialect: DialectOption,
}

pub fn rom(arguments: &Arguments) -> CommandResult {
    let BoardSpec { name, ram_start, .. } = *arguments.board;
    let place = match arguments.ram {
        None => Place::Rom { ram_start },
        Some(address) if address >= ram_start => Place::Ram(address),
        Some(_) => return Err(format!("--ram: the RAM of {name} starts at {ram_start:04X}h")),
    };
    let program = arguments.file.as_deref().map(|file| check::read_input(file, arguments.dialect));
    let (script, input) = program.transpose()?.unzip();
    let made = match &script {
        None => {
            refuse_other_dialect(arguments.dialect.for_prompt()?)?;
            board_rom::prompt(place)
        }
        Some(script) if !arguments.compile => {
            refuse_other_dialect((script.dialect, script.cells))?;
            board_rom::interpreted(place, script)
        }
        Some(script) => match compiler::compile(script) {
            // If the fastest code does not fit, the small version may.
            Ok(fast) => board_rom::compiled(place, &fast).or_else(|why| {
                board_rom::compiled(
                    place,
                    &compiler::compile_as(script, compiler::Version::Small).map_err(|_| why)?,
                )
            }),
            Err(refusal) => return fail(&refusal.report(script)),
        },
    };
    match made {
        Ok(code) => write(arguments, &input.unwrap_or_default(), code),
        Err(why) => {
            complain(&format!("the code does not fit: {why}"));
            Ok(Exit::FAILED)
        }
    }
}

fn refuse_other_dialect(language: (Dialect, Cells)) -> Result<(), String> {
    match language {
        (Dialect::Mouse83, Cells::Bits16) => Ok(()),
        _ => Err("the interpreter in ROM is only for dialect 83 with 16-bit cells; \
                  --compile takes some others"
            .to_owned()),
    }
}

fn write(arguments: &Arguments, input: &Path, mut code: Vec<u8>) -> CommandResult {
    let path = &arguments.output;
    let is_hex = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("hex"));
    match arguments.ram.or(is_hex.then_some(0)) {
        Some(origin) => code = rom_file::to_hex(&code, origin).into_bytes(),
        None => code.resize(ROM_SIZE, rom_file::BLANK),
    }
    OutputFile { path, input, force: arguments.force }.write(&code)
}

/// Monitors write addresses in hexadecimal, with or without a mark.
fn parse_address(text: &str) -> Result<u16, String> {
    let digits = (text.strip_prefix("0x").or(text.strip_prefix('$')))
        .or(text.strip_suffix(['h', 'H']))
        .unwrap_or(text);
    match u16::from_str_radix(digits, 16) {
        Ok(address) if address.is_multiple_of(0x100) => Ok(address),
        _ => Err("give a hexadecimal address that ends in 00, such as 8000".to_owned()),
    }
}
