//! `zmouse demo`. With `--loop` it is a `slideshow`, which shows each example as a `slide`, with a
//! line from `captions` and keys from `scripted_input`. `card` draws it.

pub mod captions;
mod card;
mod scripted_input;
pub mod slide;
mod slideshow;

use std::io::Write;
use std::path::Path;

use clap::Args;

use super::exit::{self, CommandResult};
use super::options::DialectOption;
use super::{files, run};
use crate::examples::{self, Example};
use crate::interpreter::Script;
use crate::language::Source;

#[derive(Args)]
#[command(after_help = "Examples:
  zmouse demo
  zmouse demo snake
  zmouse demo life --compile
  zmouse demo fib --mhz max --profile
  zmouse demo --loop
  zmouse demo --loop towers blocks mandel")]
pub struct Arguments {
    /// The example to run; with none, list them. --loop takes several, or with none shows all
    #[arg(value_name = "NAME")]
    pub names: Vec<String>,
    /// Show each in turn under its source, unattended, until a key is pressed
    #[arg(long = "loop", conflicts_with_all = ["dialect", "interpreter", "profile", "stats", "raw"])]
    loops: bool,
    #[command(flatten)]
    pub options: run::Options,
}

pub fn demo(arguments: &Arguments) -> CommandResult {
    let Arguments { names, loops, options } = arguments;
    let chosen = names.iter().map(|name| example_named(name)).collect::<Result<Vec<_>, _>>()?;
    match (loops, &chosen[..]) {
        (true, []) => slideshow::show(&examples::ALL.iter().collect::<Vec<_>>(), options),
        (true, _) => slideshow::show(&chosen, options),
        (false, []) if options.without_file().is_ok() => list(),
        (false, []) => Err("give the NAME of a demo to run; `zmouse demo` lists them".into()),
        (false, [example]) => {
            run::run_script(&script_of(example, options.dialect)?, None, options, true)
        }
        (false, _) => Err("give one NAME, or --loop to show several in turn".into()),
    }
}

pub fn example_named(name: &str) -> Result<&'static Example, String> {
    let is_named = |example: &&Example| {
        [example.name(), example.file_name].iter().any(|own| own.eq_ignore_ascii_case(name))
    };
    (examples::ALL.iter().find(is_named))
        .ok_or_else(|| format!("there is no demo called {name}; `zmouse demo` lists them"))
}

fn script_of(example: &Example, option: DialectOption) -> Result<Script, String> {
    let source = Source::from_bytes(example.file_name, example.text.as_bytes());
    files::settle(source.map_err(|error| error.to_string())?, Path::new(example.file_name), option)
}

fn list() -> CommandResult {
    const HOW: &str =
        "Run one with `zmouse demo NAME`, or show them all with `zmouse demo --loop`.";
    let line = |example: &Example| format!("{:<10}{}\n", example.name(), example.summary());
    let lines: String = examples::ALL.iter().map(line).collect();
    exit::after_output(writeln!(std::io::stdout(), "{lines}\n{HOW}"))
}
