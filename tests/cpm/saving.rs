//! What an editor's save leaves in a host's folder.

use super::program::*;
use crate::common::Folder;

const SAVE_AND_LEAVE: &str = "\x0BX";

fn edited(name: &str, contents: &str, keys: &str) -> Folder {
    let folder = Folder::new().with(name, contents);
    folder.zmouse("boot", format!("EDIT {name}\n{keys}{SAVE_AND_LEAVE}")).ok();
    assert_eq!(folder.names(), [name]);
    folder
}

#[test]
fn a_source_with_bare_line_feeds_keeps_them_and_gains_no_filling() {
    let folder = edited("a.mou", "1 !\n", "\u{e9}\n\x0BS2");
    assert_eq!(folder.read("a.mou"), "\u{e9}\n21 !\n".as_bytes());
}

#[test]
fn any_other_file_is_filled_to_a_record() {
    for (name, end) in [("a.mou", "\r\n"), ("a.txt", "\n")] {
        let saved = edited(name, &format!("b{end}"), "a\n").read(name);
        assert_eq!(saved, format!("{:\x1A<128}", format!("a{end}b{end}")).as_bytes());
    }
}

#[test]
fn a_file_that_would_read_otherwise_is_renamed_as_it_is() {
    for other in ["a\r\nb\n", "a\r\n\x1Ab", "a\r\r\n", &format!("a\r\n{}", "\x1A".repeat(253))] {
        let record = format!("{other:\x1A<128}");
        let made = Program::new().fcb(0, "OTHER      ").bdos(22, FCB);
        let write = |made: Program, bytes| made.poke(DMA, bytes).bdos(21, FCB);
        let program = record.as_bytes().chunks(128).fold(made, write);
        let folder = Folder::new().with("a.mou", "1\n").with("p.com", program.image());
        folder.boot("P\nERA A.MOU\nREN A.MOU=OTHER\n");
        assert_eq!(folder.read("a.mou"), record.as_bytes());
    }
}

#[test]
fn ren_changes_nothing_in_a_file_that_was_there_before() {
    let folder = Folder::new().with("a.mou", "1\n").with("b.mou", "2\r\n");
    folder.boot("REN A.OLD=A.MOU\nREN A.MOU=B.MOU\n");
    assert_eq!([folder.read("A.OLD"), folder.read("a.mou")], [&b"1\n"[..], b"2\r\n"]);
}

#[cfg(unix)]
#[test]
fn a_script_keeps_its_permissions() {
    use std::os::unix::fs::PermissionsExt;

    let folder = Folder::new().with("a.mou", "1 !\n");
    std::fs::set_permissions(folder.path("a.mou"), PermissionsExt::from_mode(0o710)).unwrap();
    folder.zmouse("boot", format!("EDIT A\n2{SAVE_AND_LEAVE}")).ok();
    assert_eq!(folder.read("a.mou"), b"21 !\n");
    assert_eq!(folder.path("a.mou").metadata().unwrap().permissions().mode() & 0o777, 0o710);
}
