//! The keys and the screen.

use super::{Editor, numbered_lines};

#[test]
fn the_first_screen() {
    let editor = Editor::editing("A.MOU", "one\ttwo\r\n\u{e9}\x1B[2J\x7F\r\n");
    assert_eq!(editor.text_rows()[..3], ["one     two", "?^[[2J?", ""]);
    assert_eq!(editor.cursor(), (0, 0));
    assert_eq!(
        [editor.row(22), editor.row(23)],
        [
            "-- A:A.MOU ------------------------------ line 1, column 1 -------- ^K H help --",
            "^O run   ^Q F find   ^Q G go to   ^K S save   ^K X save+leave   ^K Q abandon"
        ]
    );
}

#[test]
fn keys_change_the_text() {
    for (keys, text) in [
        ("x^Dy", "xayb cd\nef\n"),
        ("^?^G^X^?", "b cdef\n"),
        ("^Q^D^G\t", "ab cd\tef\n"),
        ("^F\r^A^Ax", "xab \ncd\nef\n"),
        ("^D^Nx", "ax\nb cd\nef\n"),
        ("^T^QD^U", "cdab \nef\n"),
        ("^D^Qy^X^U^U", "a\neb cdb cdf\n"),
        ("^Y^Y^Yx^U", "xab cd\nef\n"),
        ("^Y^D^Y^U", "ef\n"),
        ("^QC^G^Dx^QR^Sy", "yab cd\nef\nx"),
        ("^P^L^P^M^P^Z^B^K8^Q^[", "\x0Cab cd\nef\n"),
        ("^[[B^[[1;5Cx^[[3~", "ab cd\nexf\n"),
    ] {
        let mut editor = Editor::editing("A.TXT", "ab cd\nef\n");
        editor.press(keys).press("^KX").has_left();
        assert_eq!(String::from_utf8(editor.file("A.TXT")).unwrap(), text, "{keys}");
    }
}

#[test]
fn the_arrows_of_an_adm3a_take_over_control_k() {
    let mut editor = Editor::editing("A.TXT", numbered_lines(9));
    editor.press("^QG7\r^K^K").is_at(5, 1).shows("Esc X save+leave");
    editor.press("^K^L^L^J^H").is_at(5, 2).press("^Kx").shows("lxine 4");
    editor.press("^E").shows("^K X save+leave").press("^J^[x").has_left();
    assert_eq!(editor.file("A.TXT"), numbered_lines(9).replace("line 4", "lxine 4").as_bytes());
}

#[test]
fn paging_scrolling_and_going_to_a_line() {
    let mut editor = Editor::editing("A.TXT", numbered_lines(100));
    for (keys, line, top) in [
        ("^W^R", 1, 1),
        ("^Z", 2, 2),
        ("^C^C", 42, 42),
        ("^W", 42, 41),
        ("^R", 22, 21),
        ("^QG70\r", 70, 59),
        ("^QG99999999\r", 101, 90),
        ("^C", 101, 90),
        ("^QG5^[", 101, 90),
    ] {
        editor.press(keys).is_at(line, 1);
        assert_eq!(
            (editor.row(0), editor.cursor()),
            (format!("line {top}"), (line - top, 0)),
            "{keys}"
        );
    }
    for answer in ["0", "x", "3x"] {
        editor.press(&format!("^QG{answer}\r")).shows("A line's number is wanted").is_at(101, 1);
    }
}

#[test]
fn finding_goes_round_and_ignores_the_case_of_small_letters() {
    let mut editor = Editor::editing("A.TXT", "cat\nCat cAT\n");
    editor.press("^QFcat\r").is_at(2, 1).press("^L").is_at(2, 5);
    editor.press("^QF\r").is_at(1, 1).shows("starting again from the top");
    editor.press("^QFCx^?a\r").is_at(2, 1).press("^L").is_at(2, 1).shows("starting again");
    editor.press("^D^L").is_at(2, 1);
    editor.press("^QFd\u{e9}g\r").is_at(2, 1).shows("Not found: d?g");
}

#[test]
fn a_long_line_slides_while_the_cursor_is_in_it() {
    let line = "0123456789".repeat(20);
    let mut editor = Editor::editing("A.TXT", format!("{line}\n{}", &line[..80]));
    assert_eq!(editor.text_rows()[..2], [format!("{}>", &line[..79]), line[..80].to_owned()]);
    editor.press("^QD").is_at(1, 201);
    assert_eq!((editor.row(0), editor.cursor()), (format!("<{}", &line[193..]), (0, 8)));
    assert_eq!(editor.press("^X").row(0), format!("{}>", &line[..79]));
}

#[test]
fn the_bytes_of_a_question_mark_are_shown() {
    Editor::editing("A.TXT", "a\u{201b}b").press("^D").shows("stands for E2 80 9B\n");
}

#[test]
fn abandoning_asks_only_if_there_is_something_to_lose() {
    Editor::editing("A.TXT", "old").press("^X^KQ").has_left();
    let mut editor = Editor::editing("A.TXT", "old");
    editor.press("x^K^Q").shows("lose your changes?").press("n").shows("xold").shows("(changed)");
    assert_eq!(editor.press("^KqY").has_left().file("A.TXT"), b"old");
}

#[test]
fn a_cut_that_cannot_be_kept_is_asked_about() {
    let mut editor = Editor::editing("A.TXT", format!("a\n{}\nb", "x".repeat(5000)));
    editor.press("^U").shows("Nothing has been cut").press("^Y^Y").shows("Delete it for good?");
    assert_eq!(editor.press("n").shows("xxx>").press("^Yy^U^KS").file("A.TXT"), b"a\nb");
}

#[test]
fn help_leaves_the_screen_as_it_was() {
    let mut editor = Editor::editing("A.TXT", numbered_lines(30));
    let before = editor.screen();
    editor.press("^K^H").shows("^O      save, and run the program").shows("Press any key.");
    assert_eq!(editor.press("x").screen(), before);
}
