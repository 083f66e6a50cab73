//! Names, and what survives loading and saving.

use super::{Editor, file_id};
use zmouse::testing::{Attributes, Store, rom};

#[test]
fn every_byte_survives() {
    let all: Vec<u8> = (1..=255).filter(|&byte| byte != 0x1A).collect();
    let across_records = [&[b'x'; 127][..], b"\r\n"].concat();
    for text in [&all[..], b"a\nb\r\nc\rd\r\r\n\n\re", &across_records, &[b'x'; 128], b""] {
        let mut editor = Editor::editing("A.TXT", text);
        assert_eq!(editor.press("^QC^E^KS").shows("Saved A:A.TXT").file("A.TXT"), text);
        assert_eq!(editor.disk.list(), [(file_id("A.TXT"), text.len())]);
    }
}

#[test]
fn enter_gives_the_files_own_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        let mut editor = Editor::editing("A.TXT", format!("a{end}b"));
        let saved = editor.press("^X^Dc\rd").is_at(3, 2).press("^KX").file("A.TXT");
        assert_eq!(saved, format!("a{end}bc{end}d").as_bytes());
    }
}

#[test]
fn a_byte_order_mark_stays_first() {
    let mut editor = Editor::editing("A.TXT", "\u{feff}b");
    assert_eq!(editor.press("^S^?a^KS").file("A.TXT"), "\u{feff}ab".as_bytes());
    assert_eq!(editor.row(0), "ab");
}

#[test]
fn a_name_without_a_type_is_a_mouse_programs() {
    let mut editor = Editor::new().with("OLD.M02", "").with("README", "").with("README.MOU", "");
    for (typed, name) in
        [("old", "A:OLD.M02"), ("readme", "A:README"), ("new", "A:NEW.MOU"), ("a:new.", "A:NEW")]
    {
        editor.press(&format!("edit {typed}\r")).shows(&format!("-- {name} -")).press("^KX");
    }
    assert_eq!(editor.names(), ["OLD.M02", "README", "README.MOU"]);
}

#[test]
fn a_text_with_no_name_is_given_one() {
    let mut editor = Editor::new().with("OLD.MOU", "old");
    editor.press("EDIT\r").shows("(no name)").press("a\rb^KX").shows("Save as:");
    editor.press("a b\r").shows("A name is like").press("^KXprogram10\r").shows("A name is like");
    editor.press("^KXold\r").shows("Replace it?");
    editor.press("n^KXnew\r").has_left();
    assert_eq!([editor.file("OLD.MOU"), editor.file("NEW.MOU")], [&b"old"[..], b"a\r\nb"]);
    assert_eq!(
        editor.press("EDIT NEW\r^KWold\ry").shows("-- A:OLD.MOU").file("OLD.MOU"),
        b"a\r\nb"
    );
}

#[test]
fn what_cannot_be_edited_is_refused() {
    for (tail, message) in [
        ("LONGNAME1.MOU", "A name is like"),
        ("PROGRAM10", "A name is like"),
        ("PROGRAM1MOU", "A name is like"),
        ("A.MOUSE", "A name is like"),
        ("*.MOU", "A name is like"),
        ("Q:A", "A name is like"),
        ("B:", "A name is like"),
        ("A B", "Use EDIT FILE"),
        ("/32", "Use EDIT FILE"),
        ("F:A.MOU", "F:A.MOU cannot be read: Bdos Err On F: Select"),
        ("MOUSE.COM", "A:MOUSE.COM is not text"),
        ("WIDE.TXT", "A:WIDE.TXT is not text"),
        ("HUGE.TXT", "A:HUGE.TXT is too large"),
    ] {
        let mut editor =
            Editor::new().with("WIDE.TXT", b"\xFF\xFEa\0b\0").with("HUGE.TXT", [b'x'; 70_000]);
        editor.press(&format!("EDIT {tail}\r")).shows(message).has_left();
    }
}

#[test]
fn only_filling_is_dropped_from_the_end() {
    for text in
        [&[&b"a\x1A"[..], &[b'j'; 126]].concat(), &[&b"a"[..], &[0; 200], &[0x1A; 200]].concat()]
    {
        assert_eq!(Editor::editing("A.TXT", text).press("b^KX").has_left().file("A.TXT"), b"ba");
    }
    for added in [4, 200, 254] {
        let text = [&b"a\x1A"[..], &vec![b'x'; added]].concat();
        let mut editor = Editor::editing("A.TXT", &text);
        editor.shows("goes on after a ^Z").press("b^KX").shows("Save as:").press("B\r").has_left();
        assert_eq!([editor.file("A.TXT"), editor.file("B.TXT")], [&text[..], b"ba"]);
    }
}

#[test]
fn a_full_memory_refuses_more_and_can_be_loaded_again() {
    const ROOM: usize = 49_000;
    let mut editor = Editor::editing("A.TXT", format!("{}\n", "x".repeat(99)).repeat(ROOM / 100));
    editor.press("^Y").press(&"^U".repeat(12)).shows("Memory is full");
    editor.hurry(&"y".repeat(101), 0);
    editor.press("").shows("Memory is full").press("^KX").has_left();
    let full = editor.file("A.TXT");
    assert!(full.len() > ROOM);
    assert_eq!(editor.press("EDIT A.TXT\r^KS").shows("Saved").file("A.TXT"), full);
    Editor::editing("A.TXT", [&full[..], b"x"].concat()).shows("too large").has_left();
}

#[test]
fn what_is_read_only_is_saved_under_another_name() {
    let mut editor = Editor::new().with("KEPT.MOU", "kept");
    editor.disk.set_attributes(file_id("KEPT.MOU"), Attributes::read_only_if(true)).unwrap();
    editor
        .press("EDIT KEPT\r")
        .shows("(read-only)")
        .press("x^KS")
        .shows("A:KEPT.MOU is read-only.");
    for name in ["KEPT", "B:NEW"] {
        editor.press(&format!("{name}\r")).shows("Not saved: the file or its drive is read-only");
        editor.press("^KW");
    }
    editor.press("F:NEW\r").shows("Not saved: Bdos Err On F: Select").press("^KXNEW\r").has_left();
    assert_eq!([editor.file("KEPT.MOU"), editor.file("NEW.MOU")], [&b"kept"[..], b"xkept"]);
}

#[test]
fn no_other_file_is_touched() {
    let others = ["A.$$$", "A.$$A", "A.$$C", "A.BAK"];
    let mut editor = others.iter().fold(Editor::new(), |editor, name| editor.with(name, name));
    editor.press("EDIT A\r1^KS2^O\r^KX").has_left();
    assert_eq!(editor.names(), [&others[..], &["A.MOU"]].concat());
    assert!(others.iter().all(|name| editor.file(name) == name.as_bytes()));
    assert_eq!(editor.press("EDIT B.$$A\r1^KS2^KX").has_left().file("B.$$A"), b"12");
}

#[test]
fn a_users_own_edit_com_comes_first() {
    // LD E,'~'; LD C,2; JP 5
    let theirs = b"\x1E~\x0E\x02\xC3\x05\x00";
    let mut editor = Editor::new().with("THEIRS.COM", theirs).with("OURS.COM", rom::EDIT.image);
    editor.press("REN EDIT.COM=THEIRS.COM\rEDIT\r").shows("\n~\n").has_left();
    editor.press("OURS A\r^O").shows("this EDIT.COM must be on A:").press("^KX");
    editor.press("ERA EDIT.COM\rEDIT\r").shows("(no name)").press("^KQSAVE 1 EDIT.COM\r");
    assert_eq!(editor.names(), ["A.MOU", "EDIT.COM", "OURS.COM"]);
}

#[test]
fn a_save_asks_first_if_another_program_has_changed_the_file() {
    const QUESTION: &str = "Another program has changed the file";
    let mut editor = Editor::editing("A.MOU", "1").with("A.MOU", "2");
    assert_eq!(editor.press("a^KS").shows(QUESTION).press("n").file("A.MOU"), b"2");
    assert_eq!(editor.press("^KWA\rn^O").shows(QUESTION).press("n").file("A.MOU"), b"2");
    editor.press("^KS").shows(QUESTION);
    let mut editor = editor.with("A.MOU", "3");
    assert_eq!(editor.press("y").shows(QUESTION).press("y").shows("Saved").file("A.MOU"), b"a1");
    // Saving the same bytes again is no change.
    assert_eq!(editor.with("A.MOU", "a1").press("b^KS").shows("Saved").file("A.MOU"), b"ab1");

    let mut editor = Editor::new();
    editor.press("EDIT NEW\rmine");
    assert_eq!(
        editor.with("NEW.MOU", "theirs").press("^KS").shows(QUESTION).file("NEW.MOU"),
        b"theirs"
    );
}
