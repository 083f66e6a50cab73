//! Running the program from the editor.

use super::{Editor, numbered_lines};
use zmouse::testing::rom;

const PAUSE: &str = "Press Enter to go back";

#[test]
fn one_key_saves_and_runs_and_the_editor_comes_back_as_it_was() {
    let mut editor = Editor::editing("A.MOU", numbered_lines(60).replace("line", "~"));
    editor.press("^QG40\r^W6 7 * !^KS^S");
    let before = (editor.screen(), editor.cursor());
    for _ in 0..3 {
        editor.press("^O").shows(&format!("42\n{PAUSE}")).press("stray keys\r");
        assert_eq!((editor.screen(), editor.cursor()), before);
    }
    editor.press("2 * ^O").shows("84\n").press("^[^KQ").has_left();
    editor.press("MOUSE A\r").shows("84\n").has_left();
}

#[test]
fn the_type_and_the_switches_choose_the_dialect() {
    for (name, switches, program, output) in [
        ("A.MSE", "", "7 2 - !", "5"),
        ("A.M79", "", "X 7 = X. ! $$", "7"),
        ("A.M02", "", "7 2 / !", "3.5"),
        ("A.M16", "", "6 7 * !", "42"),
        ("A.M79", "/R", "7 2 - ! $$", "-5"),
        ("A.MOU", "/32", "999 999 * !", "998001"),
    ] {
        let mut editor = Editor::new();
        editor.press(&format!("EDIT {name} {switches}\r{program}"));
        for _ in 0..2 {
            assert_eq!(editor.press("^O").shows(PAUSE).row(0), output);
            editor.press("\r");
        }
    }
    Editor::editing("A.TXT", "1 !").press("^O").shows("Only a file of type MOU");
}

#[test]
fn the_cursor_goes_to_an_error() {
    for (name, program, line, column, message) in [
        ("A.MOU", "~ sum\r\n\"x\" 1 +", 2, 7, "stack underflow"),
        ("A.MOU", "\u{feff}\"\"\t1 0 /", 1, 13, "division by zero"),
        ("A.MOU", "~ \u{e9}\n\n1 ~ \u{e9}\r0 /", 4, 3, "division by zero"),
        (
            "A.MOU",
            "\"error: no!in A.MOU, line 1, column 2!\"\n+ \"error: \"",
            2,
            1,
            "stack underflow",
        ),
        (
            "A.MOU",
            "0 [ \"\u{e9}\u{20ac}\" ] \"................................\" \"........\" +",
            1,
            58,
            "stack underflow",
        ),
        ("LONGNAME.M02", "1\n  &NOTHING", 2, 3, ""),
        ("A.M16", "\u{b6} sum\n\"x\" ! 1 0 /", 2, 11, "division by zero"),
        ("A.M79", "1 !\n + $$", 2, 2, "stack underflow"),
    ] {
        let mut editor = Editor::editing(name, program);
        editor.press("^O").shows(PAUSE).press("\r").is_at(line, column);
        assert!(editor.row(23).starts_with(&format!("error: {message}")), "{}", editor.screen());
        assert_eq!(editor.cursor(), (line - 1, column - 1));
    }
}

#[test]
fn an_error_with_no_place_leaves_the_cursor() {
    let mut editor = Editor::new().with("A.M02", "1 !");
    editor.press("EDIT A /32\r^D^O\r").shows("error: 32-bit cells are only for").is_at(1, 2);
}

#[test]
fn control_c_comes_back_to_the_editor() {
    let mut editor = Editor::editing("A.MOU", "\n  (   )");
    editor.hurry("^O", 2_000_000);
    editor.hurry("1\r2^C", 50_000);
    editor.press("").shows(PAUSE).press("\r").shows("error: interrupted").is_at(2, 7);
    assert!(!editor.screen().contains("(changed)"));
    Editor::editing("A.MOU", "? !").press("^O12\r").shows("12\n12\n").press("\r^O^C").shows(PAUSE);
}

#[test]
fn an_example_runs_from_its_read_only_drive() {
    let mut editor = Editor::new();
    editor.press("B:\rEDIT HELLO\r").shows("B:HELLO.MOU (read-only)").press("^O").shows(PAUSE);
    editor.press("\r6 7 * !^O").shows("Save as:").press("A:MINE\r").shows("42Hello");
    assert_eq!(editor.press("\r").shows("-- A:MINE.MOU -").press("^KX").row(0), "B>");
}

#[test]
fn a_program_has_its_usual_memory() {
    let limits = |editor: &mut Editor| {
        let memory = editor.session.machine.memory().bytes();
        ["text_start", "memory_cells_end"].map(|name| {
            let address = usize::from(rom::MOUSE.symbol(name));
            u16::from_le_bytes([memory[address], memory[address + 1]])
        })
    };
    let usual = limits(Editor::new().with("A.MOU", "?").press("MOUSE A\r"));
    assert!(usual[0] > 0xF000);
    assert_eq!(limits(Editor::editing("A.MOU", "?").press("^O")), usual);
}

#[test]
fn on_another_system_the_page_is_given_back() {
    // LD HL,(6); LD L,0; LD (HL),L; RET: the serial number is no longer ours.
    let disguise = b"\x2A\x06\x00\x2E\x00\x75\xC9";
    let mut editor = Editor::new().with("DISGUISE.COM", disguise).with("A.MOU", "1 ! +");
    let top = |editor: &mut Editor| editor.session.machine.memory().bytes()[7];
    let usual = top(editor.press("DISGUISE\rEDIT A\r"));
    for _ in 0..2 {
        editor.press("^QR? ^O");
        assert_eq!(top(&mut editor), usual - 1);
        editor.press("^C\r^?^?^O\r").shows("error: stack underflow").is_at(1, 5);
        assert_eq!(top(&mut editor), usual);
    }
}
