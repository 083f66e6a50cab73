//! The command line. Its flags and exit statuses are a contract.

mod boards;
mod boot;
mod check;
mod compile;
mod debug;
pub mod demo;
mod devices;
mod disk;
mod exec;
mod exit;
mod files;
mod images;
mod lookup;
mod lsp;
mod man;
mod options;
mod output;
mod pack;
mod repl;
mod rom;
mod run;
mod terminal_run;
mod usage;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use exit::{CommandResult, Exit};

const EXAMPLES: &str = "\
Examples:  zmouse hanoi.mou    echo 12 18 | zmouse gcd    zmouse demo life
`zmouse help COMMAND` lists a command's options. Ctrl-\\ leaves the emulator.";

const USAGE: &str = "\
zmouse [OPTIONS] FILE    run a Mouse program, with the options of `run`
       zmouse [COMMAND]         with no command, boot to A>";

/// One screen of 80 by 24, so the options are left to each command's own help.
const HELP: &str = "{about}\n{usage-heading} {usage}\n\nCommands:\n{subcommands}{after-help}";

/// A cycle-counting Z80 microcomputer that runs the Mouse language
#[derive(Parser)]
#[command(name = "zmouse", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
#[command(override_usage = USAGE, help_template = HELP)]
struct CommandLine {
    #[command(subcommand)]
    command: Option<Command>,
    /// A Mouse program to run; with none, boot to A>
    file: Option<PathBuf>,
    #[command(flatten)]
    options: run::Options,
}

#[derive(Subcommand)]
enum Command {
    /// Run a Mouse program
    Run(run::Arguments),
    /// Try Mouse a line at a time
    Repl(repl::Arguments),
    /// Boot to the A> prompt, ours or a disk image's
    Boot(boot::Arguments),
    /// Run a CP/M program, with the current folder as A:
    Exec(exec::Arguments),
    /// Report mistakes in Mouse programs without running them
    Check(check::Arguments),
    /// Make a standalone CP/M program of a Mouse program
    Pack(pack::Arguments),
    /// Translate a Mouse program to Z80 code, or to C
    Compile(compile::Arguments),
    /// Make a ROM of Mouse, or of one program, for a Z80 board
    Rom(rom::Arguments),
    /// Step through a program, forwards or backwards
    Debug(debug::Arguments),
    /// List the built-in examples, or run one
    Demo(demo::Arguments),
    /// Make, list, fill or copy from an image of an 8-inch disk
    #[command(subcommand, after_help = disk::EXAMPLES)]
    Disk(disk::Command),
    /// Be a language server for your editor
    Lsp(lsp::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(zmouse completions bash)")]
    Completions { shell: clap_complete::Shell },
    /// Print a manual page for all the commands
    #[command(after_help = "Example:\n  zmouse man | man -l -")]
    Man,
}

/// Runs the command that the process's arguments give.
pub fn main() -> ExitCode {
    let exit = obey(std::env::args_os().collect()).unwrap_or_else(|message| {
        exit::complain(&message);
        Exit::BAD_USAGE
    });
    exit.0.into()
}

fn obey(mut words: Vec<OsString>) -> CommandResult {
    let program = CommandLine::command();
    usage::put_command_first(&mut words, &program);
    usage::check_first_word(&words, &program)?;
    match CommandLine::try_parse_from(&words) {
        Ok(CommandLine { command: Some(command), .. }) => dispatch(command),
        Ok(CommandLine { file: Some(file), options, .. }) => {
            run::run(&run::Arguments { file: Some(file), text: None, options })
        }
        Ok(CommandLine { options, .. }) => options.without_file().and_then(boot::boot_our_system),
        Err(error) => usage::conclude(&error, &words, &program),
    }
}

fn dispatch(command: Command) -> CommandResult {
    match command {
        Command::Run(arguments) => run::run(&arguments),
        Command::Repl(arguments) => repl::repl(&arguments),
        Command::Boot(arguments) => boot::boot(&arguments),
        Command::Exec(arguments) => exec::exec(&arguments),
        Command::Check(arguments) => Ok(check::check(&arguments)),
        Command::Pack(arguments) => pack::pack(&arguments),
        Command::Compile(arguments) => compile::compile(&arguments),
        Command::Rom(arguments) => rom::rom(&arguments),
        Command::Debug(arguments) => debug::debug(&arguments),
        Command::Demo(arguments) => demo::demo(&arguments),
        Command::Disk(command) => disk::disk(&command),
        Command::Man => man::man(CommandLine::command()),
        Command::Lsp(_) => lsp::lsp(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut CommandLine::command(), "zmouse", &mut script);
            exit::after_output(std::io::stdout().write_all(&script))
        }
    }
}
