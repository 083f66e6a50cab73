//! Mouse16. Its cases are in `tests/cases/16`.

mod commands;
mod language;
mod limits;
mod model;
mod programs;
mod properties;
mod scanning;
mod values;

use zmouse::{Computer, Dialect, Status};

/// Only a guard against a hang.
const MOST_TSTATES: u64 = 4_000_000_000;

#[derive(Debug)]
pub struct Outcome {
    output: String,
    warnings: String,
    /// Empty if there was none.
    error: String,
    tstates: u64,
}

pub fn run(source: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut computer = Computer::with_mouse(source, Dialect::Mouse16).unwrap();
    computer.type_keys(input);
    computer.end_input();
    let error = match computer.run(MOST_TSTATES) {
        Status::Finished => String::new(),
        Status::Failed(message) => message,
        status => panic!("{source}: {status:?}"),
    };
    Outcome {
        output: String::from_utf8_lossy(computer.output()).into(),
        warnings: computer.warnings().to_owned(),
        error,
        tstates: computer.tstates(),
    }
}

#[track_caller]
pub fn prints(table: &[(&str, &str)]) {
    for (source, expected) in table {
        let ran = run(source, "");
        assert_eq!((&*ran.output, &*ran.warnings, &*ran.error), (*expected, "", ""), "{source}");
    }
}

/// `message` starts with the line and the column.
#[track_caller]
pub fn fails(source: &str, message: &str) {
    let error = run(source, "").error;
    assert!(error.starts_with(&format!("program:{message}")), "{error}");
}
