//! The file functions, on a host folder.

use super::{folder_with, zmouse};
use crate::common::Folder;

fn run_in(folder: &Folder, source: &str) -> (Option<i32>, String, String) {
    std::fs::write(folder.path("p.m02"), source).unwrap();
    zmouse(folder, &["run", "p.m02"], "")
}

#[track_caller]
fn output(folder: &Folder, source: &str) -> String {
    let (status, output, errors) = run_in(folder, source);
    assert_eq!((status, errors.as_str()), (Some(0), ""));
    output
}

fn text_of(folder: &Folder, name: &str) -> String {
    std::fs::read_to_string(folder.path(name)).unwrap().trim_end_matches('\u{1A}').into()
}

#[test]
fn text_is_written_in_the_style_of_the_display() {
    let folder = folder_with(&[("MOUSE.012", &"old".repeat(100))]);
    output(&folder, "12 1 &FOPEN 12 &F\" π is  ~!\" 3 &FIX &PI 12 &F! 10 12 &F!' 12 &FCLOSE");
    assert_eq!(text_of(&folder, "MOUSE.012"), "π is  ~\r\n3.142\r\n");
}

#[test]
fn files_are_complete_however_the_program_ends() {
    for ending in ["", "$", "&EXIT", "1 0 /"] {
        let folder = folder_with(&[]);
        run_in(&folder, &format!("0 1 &FOPEN 0 &F\" kept\" {ending}"));
        assert_eq!(text_of(&folder, "MOUSE.000"), "kept", "{ending}");
    }
}

#[test]
fn either_kind_of_line_end_reads_as_a_line_feed() {
    let folder = folder_with(&[("mouse.001", "a\r\nb\nc")]);
    let program = "1 0 &FOPEN ( 1 &F?' ! \" \" 1 &FEOF 0 = ^ ) 1 &FREWIND 1 &FEOF ! 1 &F?' !'";
    assert_eq!(output(&folder, program), "97 10 98 10 99 -1 0a");
}

#[test]
fn numbers_come_back_from_a_file_of_several_extents() {
    let program = "20 &WIDTH 5 1 &FOPEN ( I. 1000 < ^ I. 0.5 + 5 &F! 5 &F\" !\" I. 1 + I: )
        5 0 &FOPEN 0 ( 5 &F? + 5 &FEOF 0 = ^ ) 0 &WIDTH !";
    assert_eq!(output(&folder_with(&[]), program), "500000");
}

#[test]
fn a_binary_file_keeps_every_byte() {
    let folder = folder_with(&[]);
    let program = "7 3 &FOPEN ( I. 256 < ^ I. 7 &F!' I. 1 + I: ) 7 &FCLOSE
        7 2 &FOPEN ( 7 &F?' J. = ^ J. 1 + J: ) J. ! \" \" 7 &FEOF !";
    assert_eq!(output(&folder, program), "256 1");
    assert_eq!(std::fs::read(folder.path("MOUSE.007")).unwrap(), Vec::from_iter(0..=255));
}

#[test]
fn writing_after_a_rewind_changes_only_what_it_covers() {
    let folder = folder_with(&[]);
    output(&folder, &format!("1 1 &FOPEN 1 &F\" {}\" 1 &FREWIND 1 &F\" new\"", "x".repeat(200)));
    assert_eq!(text_of(&folder, "MOUSE.001"), format!("new{}", "x".repeat(197)));
}

#[test]
fn errors_name_the_file() {
    for (source, expected) in [
        ("2 0 &FOPEN", "1:5: error: cannot open MOUSE.002"),
        ("999 &FEOF", "1:5: error: the program has not opened MOUSE.999"),
        ("1 0 &FOPEN 1 &FCLOSE 1 &F?", "1:24: error: the program has not opened MOUSE.001"),
        ("1 0 &FOPEN 1 &F?", "1:14: error: there is no number here in MOUSE.001"),
        ("1 0 &FOPEN 5 1 &F!", "1:16: error: cannot write while reading MOUSE.001"),
        ("3 1 &FOPEN 3 &F?'", "1:14: error: cannot read while writing MOUSE.003"),
        ("3 1 &FOPEN 3 &F\" open", "1:14: error: this string is never closed"),
        ("( I. 1 &FOPEN I. 1 + I: )", "1:8: error: too many open files"),
    ] {
        let (status, _, errors) = run_in(&folder_with(&[("MOUSE.001", "word")]), source);
        assert_eq!(
            (
                status,
                errors.lines().find(|line| !line.starts_with(' ') && !line.contains(": warning: "))
            ),
            (Some(1), Some(format!("p.m02:{expected}").as_str()))
        );
    }
}

#[test]
fn a_read_only_drive_is_left_alone() {
    let folder = folder_with(&[("MOUSE.001", "kept"), ("p.m02", "1 1 &FOPEN 1 &F\" lost\"")]);
    let (status, _, errors) = zmouse(&folder, &["run", "--read-only", "p.m02"], "");
    assert_eq!((status, text_of(&folder, "MOUSE.001").as_str()), (Some(1), "kept"), "{errors}");
}
