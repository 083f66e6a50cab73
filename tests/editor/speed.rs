//! T-states at 4 MHz and 9600 baud, in a text of 32K. `--nocapture` prints the figures.

use super::Editor;

const HERTZ: u64 = 4_000_000;

/// The cursor is at the start of line 257 of 512, each of 62 characters.
fn in_a_large_text() -> Editor {
    let words = "pack my box with five dozen liquor jugs; ".repeat(3);
    let text: String =
        (0..512).map(|line| format!("{}\r\n", &words[line * 7 % 41..][..62])).collect();
    let mut editor = Editor::editing("A.TXT", text);
    editor.press("^QG257\rx^?").session.machine.set_baud(9600, HERTZ as f64);
    editor
}

#[test]
fn a_key_sends_only_what_has_changed() {
    for (what, before, keys, most_bytes) in [
        ("a letter at the end of a line", "^QD", "x", 12),
        ("a letter at its start", "", "x", 80),
        ("right", "", "^D", 12),
        ("down", "", "^X", 12),
        ("Enter, in mid-screen", "^QD", "\r", 800),
        ("a page down", "", "^C", 1600),
        ("to the end of the text", "", "^QC", 1800),
    ] {
        let mut editor = in_a_large_text();
        let count =
            |editor: &Editor| (editor.session.tstates(), editor.typist.terminal.bytes_received);
        let (start, end) = (count(editor.press(before)), count(editor.press(keys)));
        let (tstates, bytes) = (end.0 - start.0, end.1 - start.1);
        println!("{what}: {tstates} T-states, {bytes} bytes");
        assert!(bytes <= most_bytes, "{what}: {bytes}");
    }
}

/// A serial chip holds one key, so each must be read before the next comes.
#[test]
fn no_key_is_lost_at_a_hundred_a_second() {
    let keys = "typed in front of a line, ^?^?\rand on^X^X^E^Y^Dthe next\r".repeat(3);
    let (mut hurried, mut patient) = (in_a_large_text(), in_a_large_text());
    assert_eq!(hurried.hurry(&keys, HERTZ / 100), 0);
    patient.press(&keys);
    assert_eq!(hurried.press("").screen(), patient.screen());
}

#[test]
fn nor_at_thirty_a_second_while_paging() {
    assert_eq!(in_a_large_text().hurry(&"^C^C^Rx".repeat(8), HERTZ / 30), 0);
}
