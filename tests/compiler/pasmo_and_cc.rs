//! The listing through pasmo, and the C through a C compiler. `.ci/checks/compiler` runs these.

use std::path::Path;

use assert_cmd::Command;
use zmouse::Dialect;

use super::files::{Case, cases_and_examples, is_refused};
use super::generated::{LIMIT, interpreted, met_a_limit};
use super::grammar::{self, Sample};
use super::optimiser_edge_cases::PROGRAMS;
use crate::common::{Folder, PATIENCE};

const C_FLAGS: &str =
    "-std=c99 -pedantic -Wall -Wextra -Werror -O1 -fsanitize=undefined -fno-sanitize-recover";

/// The project's programs, the edge cases and some generated ones. Some have 32-bit cells.
fn all_cases(scratch: &Folder) -> Vec<Case> {
    let edge_cases = PROGRAMS.iter().map(|&source| Sample {
        source: source.into(),
        dialect: Dialect::Mouse83,
        input: "12 ".into(),
    });
    let grammars = grammar::all();
    let generated = grammars.iter().flat_map(|grammar| (0..6).map(|seed| grammar.sample(seed)));
    let is_within_limits = |Sample { source, dialect, input }: &Sample| {
        !met_a_limit(&interpreted(source, *dialect, input, LIMIT).1)
    };
    let write = |(index, Sample { source, dialect, input: keys }): (usize, Sample)| {
        let [path, input] = ["mou", "in"].map(|end| scratch.path(&format!("p{index}.{end}")));
        std::fs::write(&path, source).unwrap();
        std::fs::write(&input, keys).unwrap();
        let cells = if index % 3 == 0 && dialect != Dialect::Cpm { "32" } else { "16" };
        let flags = ["--dialect", &dialect.to_string(), "--cells", cells].map(String::from).into();
        Case { path, flags, input }
    };
    let written = edge_cases.chain(generated).filter(is_within_limits).enumerate().map(write);
    written.chain(cases_and_examples()).collect()
}

fn text_of(path: &Path) -> &str {
    path.to_str().unwrap()
}

#[test]
#[ignore = "needs pasmo"]
fn pasmo_makes_the_same_program_of_the_listing() {
    let scratch = Folder::new();
    let [com, listing, again] = ["T.COM", "T.ASM", "AGAIN.COM"].map(|name| scratch.path(name));
    let [path, input] = ["outlined.mou", "outlined.in"].map(|name| scratch.path(name));
    std::fs::write(&path, format!("? a: {}", "a. [ 900 a. + . ! ] ".repeat(2500))).unwrap();
    for case in all_cases(&scratch).into_iter().chain([Case { path, flags: Vec::new(), input }]) {
        let ran = case.zmouse(&["compile", "-o", text_of(&com), "--listing", text_of(&listing)]);
        if !is_refused(&ran) {
            assert_eq!(ran.code, 0, "{ran:?}");
            Command::new("pasmo")
                .arg("--bin")
                .args([&listing, &again])
                .assert()
                .success()
                .stderr("");
            assert!(scratch.read("T.COM") == scratch.read("AGAIN.COM"), "{:?}", case.path);
        }
    }
}

/// The first line that gives an error's place and cause, without advice about zmouse's own flags.
fn error_in(text: &str) -> Option<&str> {
    text.lines().find(|line| line.contains(": error: "))?.split("; try --cells").next()
}

#[test]
#[ignore = "needs a C compiler"]
fn the_c_is_clean_and_gives_the_same() {
    let scratch = Folder::new();
    let [c, program] = ["t.c", "t"].map(|name| scratch.path(name));
    for case in all_cases(&scratch) {
        let ran = case.zmouse(&["compile", "--to", "c", "-o", text_of(&c)]);
        let expected = case.zmouse(&["run", "--max-tstates", "1e9"]);
        let met_limit = ["too deep", "overflow"].iter().any(|words| expected.err.contains(words));
        if is_refused(&ran) || expected.code == 3 || met_limit {
            continue;
        }
        let context = format!("{:?} {:?}", case.flags, std::fs::read_to_string(&case.path));
        let mut cc = Command::new(std::env::var("CC").unwrap_or("cc".into()));
        cc.args(C_FLAGS.split(' ')).arg(&c).arg("-o").arg(&program);
        if case.flags.iter().any(|flag| flag == "32") {
            // The C would have more cells than the 32-bit interpreter, and run on where that stops.
            cc.arg("-DCELL_COUNT=9984");
        }
        cc.assert().append_context("program", context.clone()).success();
        let result =
            Command::new(&program).write_stdin(case.input()).timeout(PATIENCE).output().unwrap();
        let errors = String::from_utf8_lossy(&result.stderr).into_owned();
        assert_eq!(
            (result.status.code(), String::from_utf8_lossy(&result.stdout), error_in(&errors)),
            (Some(expected.code), expected.out.as_str().into(), error_in(&expected.err)),
            "{context}\n{errors}"
        );
    }
}
