//! The rescue file, which holds the text while it has unsaved changes.

use super::Desk;

#[test]
fn it_follows_each_change_and_goes_with_a_save_or_an_abandon() {
    for leave in ["^KX", "^KQy", "^O\r^KQ"] {
        let mut desk = Desk::editing("A.MOU", "\u{feff}1\r\n2\n");
        assert_eq!(desk.press("^X").names(), ["A.MOU"]);
        assert_eq!(desk.press("34").file("A.SAV"), "\u{feff}1\r\n342\n".as_bytes());
        assert_eq!(desk.press("^?^K").file("A.SAV"), "\u{feff}1\r\n32\n".as_bytes());
        assert!(desk.rescue_notice().unwrap().ends_with("is in A:A.SAV"));
        assert_eq!(desk.press("^[").press(leave).has_left().names(), ["A.MOU"]);
        assert_eq!(desk.rescue_notice(), None);
    }
}

#[test]
fn an_older_one_is_mentioned_and_left_alone() {
    let mut desk = Desk::new().with("A.SAV", "older");
    desk.press("EDIT A\r").shows("with type SAV, may hold text").press("new");
    assert_eq!([desk.file("A.SAV"), desk.file("A.S01")], [&b"older"[..], b"new"]);
    assert!(!desk.press("^KXEDIT A.SAV\r").screen().contains("may hold text"));
    assert_eq!(desk.names(), ["A.MOU", "A.SAV"]);
}

#[test]
fn a_text_with_no_name_or_from_a_read_only_drive_has_one_on_a() {
    assert_eq!(Desk::new().press("EDIT\rabc").file("UNNAMED.SAV"), b"abc");
    assert!(Desk::new().press("EDIT B:HELLO\rabc").file("HELLO.SAV").starts_with(b"abc~"));
}
