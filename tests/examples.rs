//! The programs of `examples/`, run through the binary.
//!
//! `tests/examples/NAME.in`, if there is one, is the input. `NAME.out` is the exact output, or for
//! an animation the screen that it leaves.

use std::fs;
use std::num::NonZero;
use std::path::{Path, PathBuf};

use assert_cmd::Command;

/// A hundred seconds at 4 MHz: no demo should take longer.
const MOST_T_STATES: &str = "400000000";
const ANIMATIONS: [&str; 5] = ["blocks", "lander", "life", "snake", "towers"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn examples() -> Vec<PathBuf> {
    let is_mouse = |path: &PathBuf| {
        path.extension()
            .is_some_and(|end| ["mou", "mse", "m79", "m02", "m16"].iter().any(|e| end == *e))
    };
    let entries = fs::read_dir(root().join("examples")).unwrap();
    let paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(is_mouse).collect();
    assert!(!paths.is_empty());
    paths
}

fn name_of(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

fn path_of(name: &str) -> PathBuf {
    examples().into_iter().find(|path| name_of(path) == name).unwrap()
}

fn read(path: impl AsRef<Path>) -> String {
    let path = root().join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn zmouse() -> Command {
    Command::new(env!("CARGO_BIN_EXE_zmouse"))
}

/// The output of a command that must succeed with nothing to say on standard error.
fn output_of(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().stderr("").get_output().stdout.clone()).unwrap()
}

/// The example's output, or for an animation the screen that it leaves.
fn run(name: &str, input: &str) -> String {
    let mut command = zmouse();
    command.args(["run", "--max-tstates", MOST_T_STATES]).arg(path_of(name)).write_stdin(input);
    if ANIMATIONS.contains(&name) {
        final_screen(&output_of(command.arg("--raw")))
    } else {
        output_of(&mut command)
    }
}

fn final_screen(output: &str) -> String {
    let [height, width] = [24, 80].map(|size| NonZero::new(size).unwrap());
    let mut terminal = vt100::Parser::new(height, width, 0);
    terminal.process(output.as_bytes());
    let rows: Vec<_> = terminal.screen().rows(0, 80).map(|row| row.trim_end().to_owned()).collect();
    let picture = rows.join("\n").trim_end().to_owned() + "\n";
    let below = picture.lines().count() as u16;
    assert_eq!(terminal.screen().cursor_position(), (below, 0), "the cursor, after\n{picture}");
    picture
}

fn assert_recorded_output(name: &str) {
    let input = root().join(format!("tests/examples/{name}.in"));
    let input = if input.exists() { read(input) } else { String::new() };
    assert_eq!(run(name, &input), read(format!("tests/examples/{name}.out")));
}

macro_rules! recorded {
    ($($name:ident),+) => {
        const RECORDED: &[&str] = &[$(stringify!($name)),+];
        $(#[test]
        fn $name() {
            assert_recorded_output(stringify!($name));
        })+
    };
}

recorded!(
    blocks, byname, calc, fib, gcd, hanoi, hello, lander, life, mandel, pascal, pi, primes, roman,
    sieve, snake, sort, towers, wave, exact, words
);

#[test]
fn the_quine_prints_its_own_file() {
    assert_eq!(run("quine", ""), read(path_of("quine")));
}

#[test]
fn every_example_has_its_output_tested() {
    for path in examples() {
        let name = name_of(&path);
        assert!(name == "quine" || RECORDED.contains(&name), "add {name} to recorded!");
    }
}

#[test]
fn demo_lists_every_example_once_with_its_summary() {
    let list = output_of(zmouse().arg("demo"));
    for path in examples() {
        let (name, text) = (name_of(&path), read(&path));
        let summary = text.lines().next().unwrap().split_once(' ').unwrap().1;
        let lines = list.lines().filter_map(|line| line.strip_prefix(&format!("{name} ")));
        assert_eq!(lines.map(str::trim).collect::<Vec<_>>(), [summary], "{name}");
    }
}

#[test]
fn demo_runs_an_example_in_its_own_dialect() {
    for name in ["hanoi", "roman", "pascal"] {
        let expected = read(format!("tests/examples/{name}.out"));
        assert_eq!(output_of(zmouse().args(["demo", name])), expected);
    }
}

#[test]
fn check_finds_nothing() {
    assert_eq!(output_of(zmouse().arg("check").args(examples())), "");
}

#[test]
fn every_example_suits_a_cpm_drive_and_screen() {
    for path in examples() {
        let (name, text) = (name_of(&path), read(&path));
        assert!(name.len() <= 8 && name.bytes().all(|byte| byte.is_ascii_lowercase()), "{name}");
        assert!(text.is_ascii() || path.extension().unwrap() == "m16", "{name}");
        assert!(text.lines().all(|line| line.chars().count() <= 78), "{name}");
        let first = text.lines().next().unwrap();
        assert!(first.starts_with(['~', '\'', '¶']) && first.len() <= 60, "{name}");
    }
}

#[test]
fn gcd_takes_zero_and_negative_numbers() {
    for (a, b, gcd) in [(0, 7, 7), (7, 0, 7), (-12, 18, 6), (12, -18, 6), (28657, 17711, 1)] {
        let output = run("gcd", &format!("{a}\n{b}\n"));
        assert_eq!(output.lines().last().unwrap(), format!("gcd({a}, {b}) = {gcd}"));
    }
}

#[test]
fn calc_survives_any_line() {
    let nested = format!("{}7{}", "(".repeat(99), ")".repeat(99));
    for (line, ending) in [
        (nested, " = 7"),
        ("(".repeat(200), " is not a sum that I can read"),
        ("-".repeat(199) + "7", " = -7"),
        ("1+".repeat(150) + "1", "... is too long"),
        ("\x7F12\x7F3+45\x086".to_owned(), "13+46 = 59"),
    ] {
        let output = run("calc", &line);
        assert!(output.trim_end().ends_with(ending), "{output}");
    }
}

#[test]
fn the_lander_has_other_endings() {
    for (keys, ending) in [
        ("000043879", "Down at 4.4 m/s. A hard landing"),
        ("0\n0\nx0\n0\n0\n0\n0\n", "Down at 30.0 m/s. A crash"),
        // Climbs as high as it can, and falls with a dry tank.
        ("999999", "Down at 35.2 m/s. A crash"),
        ("0q", "Landing called off"),
        ("", "Landing called off"),
    ] {
        let screen = run("lander", keys);
        assert!(screen.lines().last().unwrap().starts_with(ending), "{keys:?}\n{screen}");
    }
}
