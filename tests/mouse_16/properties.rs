//! Random programs against the model, and against the original.

use std::cell::Cell;
use std::process::Command;

use proptest::prelude::*;
use proptest::test_runner::{Config, TestRunner};

use super::model::{BEYOND_THE_MODEL, Model};
use super::values::{NO_MEMORY, shortest};
use super::{Outcome, programs, run};
use crate::common::fixed_cases;
use crate::common::{Folder, outside};

/// `PROPTEST_CASES` makes a longer run of it.
fn for_all<S: Strategy>(
    cases: u32,
    strategy: S,
    test: impl Fn(S::Value) -> Result<(), TestCaseError>,
) {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |text| text.parse().unwrap());
    let config = Config { max_global_rejects: u32::MAX, ..fixed_cases(cases, 2016) };
    TestRunner::new(config).run(&strategy, test).unwrap();
}

/// It may run out of memory only where the model needs more than `room`.
fn compare(source: &str, model: &Model, room: usize) -> Result<Outcome, TestCaseError> {
    prop_assume!(model.error != Some(BEYOND_THE_MODEL));
    let ours = run(source, "");
    if ours.error.contains(NO_MEMORY) && model.error != Some(NO_MEMORY) {
        prop_assert!(model.most_bytes > room, "{} bytes should fit", model.most_bytes);
    }
    if ours.error.contains(NO_MEMORY) {
        prop_assert!(model.output.starts_with(&ours.output), "{ours:?}");
        return Ok(ours);
    }
    prop_assert_eq!(&ours.output, &model.output, "{}", ours.error);
    prop_assert_eq!(ours.warnings.matches(": warning: ").count(), model.warnings);
    prop_assert!(
        model.error.map_or(ours.error.is_empty(), |it| ours.error.contains(it)),
        "{ours:?}"
    );
    Ok(ours)
}

/// The longest string that a program of `length` bytes has room for.
pub fn room_beside(length: usize) -> usize {
    static ROOM: std::sync::OnceLock<usize> = std::sync::OnceLock::new();
    let fits = |size: &usize| run(&format!("\"x\"{size}*Z:"), "").error.is_empty();
    let sizes = || (10_000..0x10000).collect::<Vec<usize>>();
    ROOM.get_or_init(|| sizes()[sizes().partition_point(fits) - 1] + "\"x\"12345*Z:".len()) - length
}

#[test]
fn programs_do_what_the_model_does_with_the_heap_all_but_full() {
    let (finished, starved) = (Cell::new(0), Cell::new(0));
    for_all(250, (programs::structured(), 150..900usize), |(program, room)| {
        let ballast = room_beside(program.len() + "\"x\"12345*Z:".len()) - room;
        let ours = compare(&format!("\"x\"{ballast}*Z:{program}"), &Model::of(&program), room)?;
        finished.set(finished.get() + u32::from(ours.error.is_empty()));
        starved.set(starved.get() + u32::from(ours.error.contains(NO_MEMORY)));
        Ok(())
    });
    assert!(finished.get() > 80 && starved.get() > 10, "{finished:?} {starved:?}");
}

#[test]
fn ill_formed_programs_do_what_the_model_does() {
    for_all(300, programs::ill_formed(), |program| {
        compare(&program, &Model::of(&program), 30_000).map(drop)
    });
}

#[test]
fn long_integers_are_exact() {
    let number = || {
        let byte = prop_oneof![Just(0), Just(0xFF), Just(0x80), any::<u8>()];
        let length = prop_oneof![8 => 1..12usize, 1 => 1..256usize];
        let bytes = length.prop_flat_map(move |length| prop::collection::vec(byte.clone(), length));
        (bytes, prop_oneof!["", "_"]).prop_map(|(bytes, sign)| {
            format!("{}{sign}", num_bigint::BigUint::from_bytes_le(&bytes))
        })
    };
    for_all(40, (number(), number()), |(y, x)| {
        let program = format!("{y} y: {x} x: yx< yx= yx/ yx\"flr\"🐭. y0.5+; yx+; yx-; yx*");
        compare(&program, &Model::of(&program), 30_000).map(drop)
    });
}

#[test]
fn any_double_is_read_exactly_and_printed_shortest() {
    let power_of_two = (0..2047u64).prop_map(|exponent| exponent << 52);
    let bits =
        prop_oneof![any::<u64>(), power_of_two, 0..1u64 << 52, 0x430u64 << 52..0x434u64 << 52];
    for_all(40, (bits.prop_map(f64::from_bits), 0..25usize), |(value, digits)| {
        prop_assume!(value.is_finite());
        let rounded = format!("{value:.digits$e}");
        let expected = format!("{} {}", shortest(value), shortest(rounded.parse().unwrap()));
        let ours = run(&format!("\"{value:e}\"0-! 32, \"{rounded}\"0-"), "");
        prop_assert_eq!(ours.output, expected);
        Ok(())
    });
}

/// Runs a file as `mouse16.py` would, without the parser of its command line.
const DRIVER: &str = "import sys, types
sys.path.insert(0, sys.argv[1])
sys.modules['docopt'] = types.SimpleNamespace(docopt=None)
import mouse16
mouse16._FROMFILE = True
mouse16.Mouse().execute(open(sys.argv[2], encoding='utf-8').read())";

#[test]
#[ignore = "needs Python, and OUTSIDE"]
fn straight_line_programs_print_what_the_original_prints() {
    let original = outside("mouse16");
    for_all(400, programs::straight_line(), |program| {
        // Python has no limit on memory, and divides and compares a long integer unrounded.
        let model = Model::of(&program);
        let rounds = model.had_long_integer && program.contains(['/', '<', '>', '=']);
        prop_assume!(model.most_bytes < 30_000 && model.error != Some(NO_MEMORY) && !rounds);
        let folder = Folder::new().with("p.m16", &program);
        let mut python = Command::new("python3");
        python.args(["-B", "-X", "utf8", "-c", DRIVER]).arg(&original).arg(folder.path("p.m16"));
        let theirs = python.output().unwrap();
        prop_assume!(matches!(theirs.status.code(), Some(0 | 4)), "it crashed");
        let ours = run(&program, "");
        prop_assert_eq!(ours.output, String::from_utf8(theirs.stdout).unwrap());
        prop_assert_eq!(ours.error.is_empty(), theirs.status.success());
        Ok(())
    });
}
