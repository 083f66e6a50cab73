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
fn any_other_file_keeps_its_line_ends_and_is_not_padded() {
    for (name, end) in [("a.mou", "\r\n"), ("a.txt", "\n")] {
        let saved = edited(name, &format!("b{end}"), "a\n").read(name);
        assert_eq!(saved, format!("a{end}b{end}").as_bytes());
    }
}

#[test]
fn a_new_file_is_not_padded_by_the_editor_or_by_a_prompt() {
    let folder = Folder::new().with("P.$$$", "somebody's");
    let prompts = "MOUSE\n$A 1 @\nsave p\nexit\nMOUSE16\n1 a:\nsave q\nexit\n";
    folder.zmouse("boot", format!("EDIT E\n1 !{SAVE_AND_LEAVE}{prompts}")).ok();
    assert_eq!(folder.names(), ["E.MOU", "P.$$$", "P.MOU", "Q.M16"]);
    assert_eq!([folder.read("E.MOU"), folder.read("P.MOU")], [&b"1 !"[..], b"$A 1 @\r\n"]);
    assert!(folder.read("Q.M16").ends_with(b"\r\n"));
}

#[test]
fn the_prompt_cuts_no_name_short_and_warns_of_text_after_a_ctrl_z() {
    let period = format!("{:j<128}", "$B 2 @\x1A");
    let folder = Folder::new().with("added.mou", "$B 2 @\x1A$C 3 @\n").with("period.mou", period);
    let shown = folder.boot("MOUSE ADDED\nMOUSE PERIOD\n");
    assert_eq!(shown.matches("after the ^Z is ignored").count(), 1, "{shown}");
    let shown = folder.boot("MOUSE\n$A 1 @\nsave program10\nsave my file\nload period\n");
    assert_eq!((shown.matches("too long").count(), folder.names().len()), (2, 2), "{shown}");
    assert!(shown.contains("macros: A B") && !shown.contains("warning"), "{shown}");
    assert!(
        folder.boot("MOUSE\nload added\n").contains("after this file's ^Z is ignored\nmacros: B")
    );
}

#[test]
fn on_an_image_both_save_as_on_a_disk_and_unsaved_text_is_kept() {
    let folder = Folder::new();
    folder.zmouse("disk new A.DSK", "").ok();
    let keys = format!("EDIT E\n1 !{SAVE_AND_LEAVE}MOUSE\n$A 1 @\nsave p\nexit\nEDIT E\n2");
    let ran = folder.zmouse("boot --drive A=A.DSK", keys);
    assert!(ran.err.contains("unsaved text is in A:E.SAV"), "{ran:?}");
    let text = |name| folder.zmouse(&format!("disk get A.DSK {name} --text -o -"), "").ok();
    assert_eq!([text("E.MOU"), text("P.MOU")], ["1 !", "$A 1 @\n"]);
    assert!(text("E.SAV").starts_with('2'));
}

#[cfg(unix)]
#[test]
fn a_save_is_one_rename_and_never_replaces_a_link() {
    use std::os::unix::fs::symlink;

    let folder = Folder::new().with("a.mou", "old");
    let mut reader = std::fs::File::open(folder.path("a.mou")).unwrap();
    symlink("a.mou", folder.path("B.MOU")).unwrap();
    let shown = folder.boot("EDIT A\nx\x0BS\x0BWB\n\x0BQ");
    assert!(shown.contains("refuses"), "{shown}");
    assert_eq!(std::io::read_to_string(&mut reader).unwrap(), "old");
    assert!(folder.path("B.MOU").is_symlink() && folder.read("a.mou") == b"xold");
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
