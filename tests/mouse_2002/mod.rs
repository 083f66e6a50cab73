//! Mouse-2002, as its users meet it.

mod clock;
mod commands;
mod files;
mod functions;
mod language;

use crate::common::Folder;
use zmouse::{Computer, Dialect, Status};

const MOST_TSTATES: u64 = 500_000_000;

fn run(source: &str, input: &str) -> (Status, String) {
    let mut computer = Computer::with_mouse(source, Dialect::Mouse2002).unwrap();
    computer.type_keys(input);
    computer.end_input();
    (computer.run(MOST_TSTATES), String::from_utf8_lossy(computer.output()).into())
}

/// Each program must finish, having printed the text beside it.
#[track_caller]
fn assert_prints(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(run(source, ""), (Status::Finished, expected.to_string()), "{source}");
    }
}

/// Each program must leave these values on the stack, the top one last.
#[track_caller]
fn assert_leaves(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let (status, output) = run(&format!("{source} &!STK"), "");
        assert_eq!(
            (status, output.trim_end().replace('\n', " ")),
            (Status::Finished, expected.to_string()),
            "{source}"
        );
    }
}

/// Each program must fail with the line, column and message beside it.
#[track_caller]
fn assert_fails(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let Status::Failed(report) = run(source, "").0 else { panic!("{source} did not fail") };
        assert_eq!(
            report.lines().next().unwrap().replace(" error:", ""),
            format!("program:{expected}"),
            "{source}"
        );
    }
}

/// Runs `zmouse` in a folder.
fn zmouse(folder: &Folder, arguments: &[&str], input: &str) -> (Option<i32>, String, String) {
    let ran = crate::common::zmouse_in(&folder.path(""), arguments, input);
    (Some(ran.code), ran.out, ran.err)
}

fn folder_with(files: &[(&str, &str)]) -> Folder {
    files.iter().fold(Folder::new(), |folder, (name, text)| folder.with(name, text))
}
