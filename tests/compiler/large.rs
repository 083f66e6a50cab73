//! Programs that nearly fill memory.

use zmouse::testing::{Version, compile_as};
use zmouse::{Computer, Dialect, Status};

use super::generated::{LIMIT, compare_seeds, compiled, finish, interpreted, met_a_limit};
use crate::common::script;

/// The release that first had a compiler could compile each of these, and little more.
#[test]
fn what_an_earlier_release_compiled_still_fits() {
    for (start, fragment, copies, end, printed) in [
        ("? a: 1 902 : ", "a. [ 900 a. + . b. + b: ] ", 1610, "b. !", "1610".into()),
        ("? a: ? b: ", "a. b. - a. b. - * a: ", 3978, "a. !", "0".into()),
        ("", "#P;", 19_901, "$ $P \"x\" @", "x".repeat(19_901)),
        ("\"", "x", 59_700, "\"", "x".repeat(59_700)),
        // The address could be 7,650, but there is no room to claim so many cells at the start.
        ("\"", "x", 55_000, "\" #P; 30 * . ! $ $P ?' @", "x".repeat(55_000) + "0"),
    ] {
        let source = [start, &fragment.repeat(copies), end].concat();
        let ending = compiled(&source, Dialect::Mouse83, "2 1 ", u64::MAX);
        assert!(ending == (printed, Status::Finished), "{fragment}: {:?}", ending.1);
    }
}

#[test]
fn a_large_program_keeps_room_for_its_array() {
    for copies in [1200, 1450] {
        let source =
            format!("? a: 1 900 a. + : {} b. !", "a. [ 900 a. + . b. + b: ] ".repeat(copies));
        let ending = compiled(&source, Dialect::Mouse83, "7000 ", u64::MAX);
        assert_eq!(ending, (copies.to_string(), Status::Finished));
    }
}

/// As a `.COM` file, which prints an error with its line.
#[test]
fn the_small_versions_of_generated_programs_mean_the_same() {
    compare_seeds(25, |sample, _| {
        let (source, input) = (&sample.source, &sample.input);
        let status = interpreted(source, sample.dialect, input, LIMIT).1;
        if met_a_limit(&status) {
            return Ok(status);
        }
        let script = script(&source.replace(": ", ":\n"), sample.dialect);
        let versions =
            [Version::Plain, Version::Small, Version::Smallest, Version::SmallestChecked];
        let endings = versions.map(|version| {
            let image = compile_as(&script, version).unwrap().image;
            finish(Computer::with_com(&image, &[]).unwrap(), input, 10 * LIMIT)
        });
        match endings.iter().all(|ending| *ending == endings[0]) {
            true => Ok(status),
            false => Err(format!("input {input:?}\n{source}\n{endings:#?}")),
        }
    });
}
