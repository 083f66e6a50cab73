//! The compiler, held to the interpreter.

mod command;
mod files;
mod meaning;
mod odd;
mod outside;
mod programs;

use proptest::prelude::{Strategy, any};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use zmouse::{Computer, Dialect, Status};

/// What a program prints, and how it ends, with the whole report of a failure.
type Result = (String, Status);

fn finish(mut computer: Computer, input: &str, limit: u64) -> Result {
    computer.type_keys(input);
    computer.end_input();
    let status = computer.run(limit);
    (String::from_utf8_lossy(computer.output()).into(), status)
}

fn interpreted(source: &str, dialect: Dialect, input: &str, limit: u64) -> Result {
    finish(Computer::with_mouse(source, dialect).unwrap(), input, limit)
}

fn compiled(source: &str, dialect: Dialect, input: &str, limit: u64) -> Result {
    finish(Computer::with_compiled_mouse(source, dialect).unwrap(), input, limit)
}

/// Whether a run met a limit, which may be larger in a compiled program.
fn met_a_limit(status: &Status) -> bool {
    match status {
        Status::Failed(report) => report.contains("overflow") || report.contains("too deep"),
        status => *status == Status::Running,
    }
}

/// The same programs on every run.
fn generated_programs(count: usize) -> impl Iterator<Item = (String, Dialect)> {
    let mut runner = TestRunner::deterministic();
    let choices = proptest::collection::vec(any::<u8>(), 0..900);
    programs::DIALECTS.into_iter().cycle().take(count).map(move |dialect| {
        (programs::program(&choices.new_tree(&mut runner).unwrap().current(), dialect), dialect)
    })
}
