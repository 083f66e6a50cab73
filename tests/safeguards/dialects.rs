//! Choosing the dialect.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{Folder, Ran, project, run};

const EXTENSIONS: [(&str, &str); 4] =
    [("mou", "83"), ("mse", "cpm"), ("m79", "79"), ("m02", "2002")];
/// Enough for the short programs to end, and for the long ones to print something.
const LIMIT: &str = "--max-tstates 2e6";

/// Every dialect that follows a `--dialect` on standard error.
fn named(ran: &Ran) -> Vec<&str> {
    let lists = ran.err.lines().flat_map(|line| line.split("--dialect ").skip(1));
    lists
        .flat_map(|list| list.split([' ', ',']).filter(|word| !["", "or"].contains(word)).take(3))
        .collect()
}

#[test]
fn the_text_chooses_when_it_is_plain() {
    for (source, dialect, output) in [
        ("K 6 = K. 7 * !", "79", "42"),
        ("A1= B2= C3= D4= E5= F6= G7= 0 [ ! ] F. !", "79", "6"),
        ("A 3 + 7 = D. !", "79", "7"),
        ("F1=N3=(N.^FF.N.*=NN.1-=)F.!", "79", "6"),
        ("2 3 + ' add them up\n!", "79", "5"),
        ("1 'first\n2 'second\n- !", "79", "-1"),
        ("X 1 = ' note: it's set\nX. !", "79", "1"),
        ("#D,4; $D \"is \" %A ! @", "79", "is 4"),
        ("#D,4; ! $D 2 %A * @", "79", "8"),
        ("3 &SQR 16 &SQRT + !", "2002", "13"),
        ("1.5_ !", "2002", "-1.5"),
    ] {
        let ran = run("t.mouse", source, "");
        assert_eq!(
            (ran.code, ran.out.as_str(), named(&ran)),
            (0, output, vec![dialect]),
            "{source}"
        );
        assert_eq!(ran.err.lines().count(), 1, "{ran:?}");
    }
}

#[test]
fn mouse_83_that_is_also_valid_in_another_dialect_is_left_alone() {
    for (source, output) in [
        ("A 0 = ! $$", "1"),
        ("A 0 = [ B. ! ]", "0"),
        ("K 10 = K. + !", "1"),
        ("? 5 = [ \"five\" ] $$", "five"),
        ("#P,A 0 =; B. ! $P 1% ! @", "10"),
        ("'A ! $$", "65"),
        ("' !' \"some more words\"", " some more words"),
        ("#D,3; ! $D1%A+@", "29"),
        ("7 100: 100.5+!", "12"),
        ("\"hello\" $$", "hello"),
        ("1 ! $\n' it's version 2.5, with &SQRT and K 6 = K.", "1"),
    ] {
        assert_eq!(run("t.mou", source, "5").ok(), output, "{source}");
    }
    let ran = run("t.mou", "65 !' print a letter", "");
    assert!(ran.out == "A" && !ran.err.contains("dialect"), "{ran:?}");
}

#[test]
fn a_suggestion_or_a_contradiction_is_a_warning() {
    for (name, source, dialect, output) in [
        ("t.mou", "2.5 4 * !", "2002", "20"),
        ("t.mou", "\"a\nb\" $$", "79", "a b"),
        ("t.mou", "' abc\n+ + + !", "79", "35"),
        ("t.mou", "\"a\n  b\"", "cpm", "a   b"),
        ("t.m02", "7 2 / ! 7 2 \\ !", "83", "3.51"),
        ("t.mou", "A 0 = B. 65 + !' ]", "79", "A"),
        ("t.mse", "K 6 = K. !", "79", "0"),
        ("t.m02", "K 6 = K. !", "79", "0"),
        ("t.m79", "65 !'", "83", "65"),
        ("t.m79", "3 0 - !", "79r", "3"),
    ] {
        let ran = run(name, source, "");
        assert_eq!(
            (ran.code, ran.out.as_str(), named(&ran)),
            (0, output, vec![dialect]),
            "{source}"
        );
        ran.fails(0, "warning: ");
    }
    assert_eq!(run("t.m02", "6 2 \\ 0 = [ 6 2 / ! ]", "").ok(), "3");
    assert_eq!(Folder::new().with("t", "2.5 4 * !").zmouse("t --dialect 83", "").ok(), "20");
}

/// Each with its dialect.
fn programs() -> Vec<(PathBuf, &'static str)> {
    let files_in =
        |folder: &str| fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path());
    let folders = ["83", "cpm", "79", "79r", "2002"].map(|name| format!("tests/cases/{name}"));
    let with_dialect = |path: PathBuf| {
        let (_, dialect) =
            EXTENSIONS.iter().find(|(own, _)| path.extension() == Some(own.as_ref()))?;
        let dialect = if path.parent()?.ends_with("79r") { "79r" } else { *dialect };
        Some((path, dialect))
    };
    let paths = folders.iter().map(String::as_str).chain(["examples"]).flat_map(files_in);
    let mut programs: Vec<_> = paths.filter_map(with_dialect).collect();
    programs.sort();
    programs
}

fn input_of(program: &Path) -> Vec<u8> {
    let of_example = project("tests/examples").join(program.file_name().unwrap());
    [program, &of_example]
        .iter()
        .find_map(|path| fs::read(path.with_extension("in")).ok())
        .unwrap_or_default()
}

/// Whether two runs agree as far as both got.
fn agree(a: &Ran, b: &Ran) -> bool {
    let is_cut_from = |a: &Ran, b: &Ran| a.code == 3 && b.bytes.starts_with(&a.bytes);
    (a.code, &a.bytes) == (b.code, &b.bytes) || is_cut_from(a, b) || is_cut_from(b, a)
}

/// These texts are sound programs in the extension's dialect as well, so nothing can give them
/// away. They print an address, or try the edges of arithmetic or of `?`.
const SOUND_IN_BOTH: &[&str] = &[
    "2002/read-numbers.mse",
    "83/addresses.mse",
    "83/addresses.m79",
    "83/addresses.m02",
    "83/numbers-on-one-line.mse",
    "83/signed-division.mse",
    "83/sixteen-bits.m02",
    "83/wide-comparison.mse",
    "cpm/addresses.mou",
    "cpm/addresses.m79",
    "cpm/comparison-wraps.mou",
    "cpm/comparison-wraps.m02",
    "cpm/remainder-sign.mou",
    "cpm/remainder-sign.m02",
];

#[test]
fn under_a_wrong_extension_the_result_is_right_or_the_right_dialect_is_named() {
    let (mut silent, mut count) = (Vec::new(), 0);
    for (path, dialect) in programs() {
        let (text, input) = (fs::read(&path).unwrap(), input_of(&path));
        let chained = fs::read(project("tests/cases/cpm/second.mse")).unwrap();
        let run_as = |extension: &str, flag: &str| {
            let folder =
                Folder::new().with("second.mse", &chained).with(&format!("t.{extension}"), &text);
            folder.zmouse(&format!("run t.{extension} {LIMIT} {flag}"), &input)
        };
        let right = run_as("txt", &format!("--dialect {dialect}"));
        for (extension, taken_for) in EXTENSIONS {
            let ran = run_as(extension, "");
            if taken_for == dialect {
                assert_eq!(
                    (&ran.bytes, &ran.err),
                    (&right.bytes, &right.err.replace("txt", extension)),
                    "{path:?}"
                );
                continue;
            }
            count += 1;
            if !agree(&ran, &right) && !named(&ran).contains(&dialect) {
                silent
                    .push(format!("{dialect}/{}.{extension}", path.file_stem().unwrap().display()));
            }
        }
    }
    assert!(count > 180, "{count}");
    assert_eq!(silent, SOUND_IN_BOTH);
}
