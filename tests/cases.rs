//! The programs under `tests/cases`. `NAME.in` is the input and `NAME.out` the exact output.
//! `NAME.err` marks a failure: the message starts with its first line and contains its second.
//! `NAME.flags` has flags for `run`, and `NAME.says` has words that standard error must contain.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{project, zmouse_in};

fn files_in(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// Runs `program` and checks its result. Returns false if the file is not a program with a result.
fn check_case(program: &Path) -> bool {
    let sibling = |extension| fs::read(program.with_extension(extension)).ok();
    let sibling_text = |extension| sibling(extension).map(|text| String::from_utf8(text).unwrap());
    let (out, err, says) = (sibling("out"), sibling_text("err"), sibling_text("says"));
    let is_program = ["mou", "mouse", "mse", "m79", "m02", "m16"]
        .iter()
        .any(|e| program.extension().unwrap() == *e);
    if !is_program || out.is_none() && err.is_none() && says.is_none() {
        return false;
    }
    let (folder, flags) = (program.parent().unwrap(), sibling_text("flags").unwrap_or_default());
    let mut arguments = vec!["run", program.file_name().unwrap().to_str().unwrap()];
    arguments.extend(flags.split_whitespace());
    if folder.ends_with("79r") {
        arguments.extend(["--dialect", "79r"]);
    }
    let ran = zmouse_in(folder, &arguments, sibling("in").unwrap_or_default());
    let has_expected_status = match err {
        Some(expected) => {
            let (place, words) = expected.trim_end().split_once('\n').unwrap();
            let mut messages = ran.err.lines().filter_map(|line| line.strip_prefix(place));
            ran.code == 1
                && messages.any(|m| m.contains("error: ") && m.to_lowercase().contains(words))
        }
        None => ran.code == 0 || ran.code == 1 && out.is_none(),
    };
    assert!(
        has_expected_status
            && out.is_none_or(|out| ran.bytes == out)
            && says.is_none_or(|words| ran.err.contains(words.trim())),
        "{program:?}: {ran:?}"
    );
    true
}

#[test]
fn every_case_gives_its_result() {
    for folder in files_in(&project("tests/cases")) {
        let count = files_in(&folder).iter().filter(|file| check_case(file)).count();
        assert!(count > 0, "{folder:?} has no cases");
    }
}

#[test]
fn the_benchmarks_are_right_and_take_a_fifth_of_the_1986_tstates() {
    let folder = project("benches/programs");
    let table = fs::read_to_string(folder.join("tstates-1986.txt")).unwrap();
    let rows: Vec<_> = table.lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(rows.len(), 5);
    for row in rows {
        let (name, theirs) = row.split_once(' ').unwrap();
        let ran = zmouse_in(&folder, &["run", "--stats", &format!("{name}.mse")], "");
        assert_eq!(ran.bytes, fs::read(folder.join(format!("{name}.out"))).unwrap());
        assert!(ran.tstates() * 5 <= theirs.parse().unwrap(), "{name}: {}", ran.tstates());
    }
}
