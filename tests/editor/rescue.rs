//! The rescue file, which holds the text while it has unsaved changes.

use super::Editor;

#[test]
fn it_follows_each_change_and_goes_with_a_save_or_an_abandon() {
    for leave in ["^KX", "^KQy", "^O\r^KQ"] {
        let mut editor = Editor::editing("A.MOU", "\u{feff}1\r\n2\n");
        assert_eq!(editor.press("^X").names(), ["A.MOU"]);
        assert_eq!(editor.press("34").file("A.SAV"), "\u{feff}1\r\n342\n".as_bytes());
        assert_eq!(editor.press("^?^K").file("A.SAV"), "\u{feff}1\r\n32\n".as_bytes());
        assert!(editor.session.rescue_notice().unwrap().ends_with("is in A:A.SAV"));
        assert_eq!(editor.press("^[").press(leave).has_left().names(), ["A.MOU"]);
        assert_eq!(editor.session.rescue_notice(), None);
    }
}

#[test]
fn an_older_one_is_mentioned_and_left_alone() {
    let mut editor = Editor::new().with("A.SAV", "older");
    editor.press("EDIT A\r").shows("with type SAV, may hold text").press("new");
    assert_eq!([editor.file("A.SAV"), editor.file("A.S01")], [&b"older"[..], b"new"]);
    assert!(!editor.press("^KXEDIT A.SAV\r").screen().contains("may hold text"));
    assert_eq!(editor.names(), ["A.MOU", "A.SAV"]);
}

#[test]
fn a_text_with_no_name_or_from_a_read_only_drive_has_one_on_a() {
    assert_eq!(Editor::new().press("EDIT\rabc").file("UNNAMED.SAV"), b"abc");
    assert!(Editor::new().press("EDIT B:HELLO\rabc").file("HELLO.SAV").starts_with(b"abc~"));
}
