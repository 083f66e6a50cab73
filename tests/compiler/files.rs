//! The project's own programs: cases, examples and benchmarks.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{Ran, project, zmouse_in};

pub struct Case {
    pub path: PathBuf,
    pub flags: Vec<String>,
    pub input: PathBuf,
}

impl Case {
    pub fn input(&self) -> Vec<u8> {
        fs::read(&self.input).unwrap_or_default()
    }

    pub fn zmouse(&self, arguments: &[&str]) -> Ran {
        let name = self.path.file_name().unwrap().to_str().unwrap();
        let flags = self.flags.iter().map(String::as_str);
        let all: Vec<_> = arguments.iter().copied().chain(flags).chain([name]).collect();
        zmouse_in(self.path.parent().unwrap(), &all, self.input())
    }
}

fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// Those cases and examples whose results are recorded, and whose names allow a dialect that compiles.
pub fn cases_and_examples() -> Vec<Case> {
    let cases = files_in(&project("tests/cases")).flat_map(|folder| files_in(&folder));
    let examples = files_in(&project("examples")).map(|path| {
        let records = project("tests/examples").join(path.file_name().unwrap());
        (path, records)
    });
    let case = |(path, records): (PathBuf, PathBuf)| {
        ["mou", "mouse", "mse", "m79"]
            .iter()
            .find(|&&end| path.extension() == Some(end.as_ref()))?;
        ["out", "err", "says"].iter().find(|end| records.with_extension(end).exists())?;
        let mut flags = fs::read_to_string(records.with_extension("flags")).unwrap_or_default();
        if path.parent()?.ends_with("79r") {
            flags += " --dialect 79r";
        }
        let flags = flags.split_whitespace().filter(|&flag| flag != "--compile");
        let flags = flags.map(String::from).collect();
        Some(Case { path, flags, input: records.with_extension("in") })
    };
    cases.map(|path| (path.clone(), path)).chain(examples).filter_map(case).collect()
}

/// Only for a reason that the manual gives.
pub fn is_refused(ran: &Ran) -> bool {
    let reasons = ["error: dialect", "error: tracing", "error: chaining"];
    ran.code == 1 && ran.err.contains("zmouse pack") && reasons.iter().any(|r| ran.err.contains(r))
}

#[test]
fn every_case_and_example_gives_the_same() {
    let (cases, mut refused) = (cases_and_examples(), 0);
    for case in &cases {
        let compiled = case.zmouse(&["run", "--compile"]);
        if is_refused(&compiled) {
            refused += 1;
            continue;
        }
        // Where a limit is met, the count of calls may be larger. Some advice needs an interpreter.
        let seen = |ran: Ran| {
            let mut is_warning = false;
            let lines = ran.err.lines().filter(|line| {
                let starts_one = line.contains(": warning: ") || line.contains(": note: ");
                is_warning = starts_one || is_warning && line.starts_with(' ');
                !is_warning && !line.ends_with(" times)")
            });
            (ran.code, ran.bytes.clone(), lines.map(String::from).collect::<Vec<_>>())
        };
        assert_eq!(seen(compiled), seen(case.zmouse(&["run"])), "{:?}", case.path);
    }
    assert!(cases.len() > 90 && refused * 4 < cases.len(), "{refused} of {}", cases.len());
}

fn tstates(path: &str, flags: &[&str]) -> (u64, Vec<u8>) {
    let ran = zmouse_in(&project(""), &[&["run", "--stats", path], flags].concat(), "");
    assert_eq!(ran.code, 0, "{ran:?}");
    (ran.tstates(), ran.bytes)
}

#[test]
fn by_name_and_life_take_a_third_of_the_interpreters() {
    for path in ["benches/programs/by-name.mse", "examples/life.mou"] {
        let (compiled, interpreted) = (tstates(path, &["--compile"]), tstates(path, &[]));
        assert_eq!(compiled.1, interpreted.1);
        assert!(compiled.0 * 3 <= interpreted.0, "{path}: {} of {}", compiled.0, interpreted.0);
    }
}
