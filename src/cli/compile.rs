//! `zmouse compile`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::check;
use super::exit::{CommandResult, Exit, fail};
use super::files::{STANDARD_STREAM, is_com};
use super::options::DialectOption;
use super::output::{ASSEMBLY_COMMENT, C_COMMENT, OutputFile, with_checksum};
use crate::compiler;

#[derive(Args)]
#[command(after_help = "Examples:
  zmouse compile life.mou -o LIFE.COM && zmouse exec LIFE.COM
  zmouse compile life.mou -o LIFE.COM --listing LIFE.ASM
  zmouse compile life.mou --listing | less
  zmouse compile life.mou --to c -o life.c && cc -O life.c")]
pub struct Arguments {
    /// The program, or - for standard input
    #[arg(required_unless_present = "listing")]
    file: Option<PathBuf>,
    /// The file to write, or - for standard output, where C and a listing go unless told
    #[arg(short, long, value_name = "OUT.COM")]
    output: Option<PathBuf>,
    /// What to translate to
    #[arg(long, value_name = "TARGET", default_value = "z80", ignore_case = true)]
    to: Target,
    /// Write assembly for pasmo: to this file, or else to an output that is not a .COM
    #[arg(long, value_name = "OUT.ASM")]
    listing: Option<Option<PathBuf>>,
    /// Replace a file even if it holds source text
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    dialect: DialectOption,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Target {
    /// A program for any Z80 CP/M 2.2
    Z80,
    /// One C99 file
    C,
    /// The program after each pass of the compiler, to read
    Ir,
}

/// What the arguments ask for.
struct Plan<'a> {
    file: &'a Path,
    code: Option<&'a Path>,
    listing: Option<&'a Path>,
}

const ONE_FILE_FOR_BOTH: &str = "the program and its listing need a file each";

impl Plan<'_> {
    /// Call this after writing the code: whether two names are one file shows only once it exists.
    fn refuse_one_file_for_both(&self) -> Result<(), String> {
        let file = |path: Option<&Path>| path?.canonicalize().ok().filter(|path| path.is_file());
        let is_one = file(self.code).is_some() && file(self.code) == file(self.listing);
        if is_one { Err(ONE_FILE_FOR_BOTH.into()) } else { Ok(()) }
    }
}

impl Arguments {
    fn plan(&self) -> Result<Plan<'_>, String> {
        let (output, standard) = (self.output.as_deref(), Path::new(STANDARD_STREAM));
        let (file, listing) = match (&self.file, self.listing.as_ref().map(Option::as_deref)) {
            (Some(file), listing) => (file.as_path(), listing),
            // `--listing` has taken the program for its own value.
            (None, listing) => {
                (listing.flatten().ok_or("give the program to compile")?, Some(None))
            }
        };
        let (code, listing) = match (self.to, listing) {
            (Target::C | Target::Ir, Some(_)) => {
                return Err("--listing is only for Z80 code".into());
            }
            (Target::C | Target::Ir, None) => (output.or(Some(standard)), None),
            (Target::Z80, None) => {
                (Some(output.ok_or("give the file to write, with -o OUT.COM")?), None)
            }
            (Target::Z80, Some(Some(listing))) => (output, Some(listing)),
            (Target::Z80, Some(None)) if output.is_some_and(is_com) => (output, Some(standard)),
            (Target::Z80, Some(None)) => (None, output.or(Some(standard))),
        };
        match code == listing {
            true => Err(ONE_FILE_FOR_BOTH.into()),
            false => Ok(Plan { file, code, listing }),
        }
    }
}

pub fn compile(arguments: &Arguments) -> CommandResult {
    let plan = arguments.plan()?;
    let (script, input) = &check::read_input(plan.file, arguments.dialect)?;
    let write = |path: Option<&Path>, bytes: &[u8]| match path {
        Some(path) => OutputFile { path, input, force: arguments.force }.write(bytes),
        None => Ok(Exit::DONE),
    };
    let written = match arguments.to {
        Target::C => compiler::to_c(script)
            .map(|c| write(plan.code, with_checksum(&c, C_COMMENT).as_bytes())),
        Target::Ir => compiler::to_ir(script)
            .map(|ir| write(plan.code, with_checksum(&ir, ASSEMBLY_COMMENT).as_bytes())),
        Target::Z80 => compiler::compile(script).map(|compiled| {
            write(plan.code, &compiled.image)?;
            plan.refuse_one_file_for_both()?;
            write(plan.listing, with_checksum(&compiled.listing(), ASSEMBLY_COMMENT).as_bytes())
        }),
    };
    written.unwrap_or_else(|refusal| fail(&refusal.report(script)))
}
