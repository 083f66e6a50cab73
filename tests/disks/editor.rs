//! EDIT.COM on Digital Research's CP/M 2.2, from the folder that `TARBELL_DISKS` names.

use crate::common::{Folder, outside};

const RUN: &str = "\x0F";
const SAVE: &str = "\x0BS";
const SAVE_AS: &str = "\x0BW";
const LEAVE: &str = "\x0BX";

/// The system is A.DSK, and B.DSK has the editor, two interpreters and `files`.
fn with_files(files: &[(&str, &[u8])]) -> Folder {
    let system = std::fs::read(outside("TDISK02.DSK")).unwrap();
    let mut folder = Folder::new().with("A.DSK", system);
    folder.zmouse("disk put B.DSK EDIT MOUSE MOUSE02", "").ok();
    for (name, contents) in files {
        folder = folder.with(name, contents);
        folder.zmouse(&format!("disk put B.DSK {name}"), "").ok();
    }
    folder
}

/// The screen after each move of the cursor. The end of the keys brings one more Enter.
fn type_in(folder: &Folder, keys: &str) -> Vec<String> {
    type_with(folder, "", keys)
}

fn type_with(folder: &Folder, flags: &str, keys: &str) -> Vec<String> {
    let machine = "--disk A.DSK --disk B.DSK --terminal adm3a --max-tstates 4e9";
    let sent = folder.zmouse(&format!("boot {machine} {flags}"), keys).out;
    let mut terminal = vt100::Parser::default();
    let screen_after = |codes: &str| {
        terminal.process(codes.replace('\n', "\r\n").as_bytes());
        terminal.screen().contents()
    };
    sent.split_inclusive('\x1B').map(screen_after).collect()
}

fn text_of(folder: &Folder, name: &str) -> String {
    let _ = std::fs::remove_file(folder.path(name));
    folder.zmouse(&format!("disk get B.DSK {name} --text"), "").ok();
    String::from_utf8(folder.read(name)).unwrap()
}

#[track_caller]
fn assert_shows(screens: &[String], parts: &[&str]) {
    let has_all = |screen: &String| parts.iter().all(|part| screen.contains(part));
    assert!(
        screens.iter().any(has_all),
        "{parts:?} never came, before\n{}",
        screens.last().unwrap()
    );
}

#[test]
#[ignore = "needs OUTSIDE"]
fn a_program_is_written_run_and_corrected() {
    let folder = with_files(&[]);
    let screens = type_in(&folder, &format!("B:EDIT B:HALF.M02\n7\n/ !{RUN}\n"));
    assert_shows(&screens, &["error: stack underflow", "line 2, column 1"]);
    let keys = format!("B:\nEDIT HALF\n{RUN}\n2 {RUN}");
    assert_shows(&type_in(&folder, &keys), &["3.5", "Press Enter"]);
    let keys = format!("B:\nEDIT HALF\n{RUN}\n{RUN}\n{LEAVE}MOUSE HALF\nDIR\n");
    assert_shows(&type_in(&folder, &keys), &["3.5", "HALF     M02"]);
}

#[test]
#[ignore = "needs OUTSIDE"]
fn a_text_of_32k_outlives_a_full_disk_and_a_bdos_err() {
    let text = "fifteen letters\n".repeat(2048);
    let folder = with_files(&[("BIG.TXT", text.as_bytes()), ("FILL", &[1; 160_000])]);
    let start = format!("B:\nEDIT BIG.TXT\nx{SAVE}");
    assert_shows(&type_in(&folder, &start), &["xfifteen", "Not saved: the disk is full"]);
    assert_eq!(text_of(&folder, "BIG.TXT"), text);
    let keys = format!("{start}{SAVE_AS}P:BIG\n");
    assert_shows(&type_in(&folder, &keys), &["xfifteen", "Not saved: Bdos Err On P: Select"]);
    let cuts = "\x19".repeat(250);
    let keys = format!("{keys}{}{LEAVE}", format!("{cuts}\x13").repeat(8));
    type_in(&folder, &keys);
    assert_eq!(text_of(&folder, "BIG.TXT"), "fifteen letters\n".repeat(48));
}

#[test]
#[ignore = "needs OUTSIDE"]
fn what_the_bios_says_of_a_protected_disk_is_cleared_away() {
    let folder = with_files(&[("A.TXT", b"first")]);
    let screens = type_with(&folder, "--read-only", &format!("B:EDIT B:A.TXT\nx{SAVE}"));
    assert_shows(&screens, &["xfirst", "(changed)", "Not saved: Bdos Err On B: Bad Sector"]);
}
