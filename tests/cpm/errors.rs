//! Where CP/M stops a program, so do we.

use super::program::*;
use crate::common::Folder;

const KEEP: &str = "KEEP    TXT";

fn holding() -> Folder {
    Folder::new().with("keep.txt", "safe")
}

#[track_caller]
fn assert_stops(program: Program, flags: &str, message: &str) {
    let folder = holding();
    let ran = program.ask(12, 0).exec_in(&folder, flags, "");
    assert_eq!((ran.code, ran.out), (1, format!("\r\nBdos Err On {message}\r\n")));
    assert_eq!((folder.read("keep.txt"), folder.names().len()), (b"safe".into(), 1));
}

fn opened() -> Program {
    Program::new().fcb(0, KEEP).bdos(15, FCB).poke(FCB + 17, b"NEW        ")
}

#[test]
fn an_absent_drive() {
    assert_stops(Program::new().bdos(14, 2).fcb(0, KEEP).bdos(22, FCB), "", "C: Select");
    assert_stops(Program::new().bdos(14, 0xDA), "", "?: Select");
    for function in [15, 16, 17, 19, 20, 21, 22, 23, 30, 33, 34, 35, 40] {
        assert_stops(Program::new().fcb(16, KEEP).bdos(function, FCB), "", "P: Select");
    }
}

#[test]
fn a_read_only_drive() {
    for function in [19, 21, 22, 23, 30, 34, 40] {
        assert_stops(opened().bdos(28, 0).bdos(function, FCB), "", "A: R/O");
        assert_stops(opened().bdos(function, FCB), "--read-only", "A: R/O");
    }
}

#[test]
fn a_read_only_file() {
    for function in [19, 21, 22, 23, 34, 40] {
        let protected = opened().poke(FCB + 9, &[b'T' | 0x80]).bdos(30, FCB);
        assert_stops(protected.bdos(function, FCB), "", "A: File R/O");
    }
    assert_stops(Program::new().fcb(0, "MOUSE   COM").bdos(19, FCB), "", "A: File R/O");
}

#[test]
fn an_error_ends_the_batch_and_takes_no_key() {
    let folder = holding()
        .with("p.com", Program::new().bdos(14, 2).image())
        .with("job.sub", "p\nera keep.txt\n");
    assert_eq!(
        folder.boot("job\ntype keep.txt\n"),
        "A>job\nA>p\n\nBdos Err On C: Select\nA>type keep.txt\nsafe\nA>"
    );
}

#[test]
fn a_program_may_patch_an_error_vector() {
    // The handler sends E and returns. LD HL,(6); LD L,0Bh; LD (HL),00h; INC L; LD (HL),50h.
    let handler = Program::new().poke(0x5000, &[0x3E, b'E', 0xD3, 0x11, 0xC9]);
    let patched = handler.code(&[0x2A, 6, 0, 0x2E, 0x0B, 0x36, 0, 0x2C, 0x36, 0x50]);
    assert_eq!(patched.ask(14, 2).given(""), b"E\xFF");
}

#[test]
fn taking_errors_ends_with_the_program() {
    let folder = Folder::new().with("a.com", Program::taking_errors().code(&[0xC9]).image());
    let folder = folder.with("b.com", Program::new().bdos(14, 2).image());
    assert!(folder.boot("a\nb\n").contains("C: Select"));
}

#[test]
fn a_record_that_cannot_be_read() {
    // The directory's first entry names a block past the disk's end.
    let mut image = vec![0xE5; 77 * 26 * 128];
    let entry = [b"\0KEEP    TXT\0\0\0\x01\xFA", &[0; 15][..]].concat();
    image[2 * 26 * 128..][..32].copy_from_slice(&entry);
    let program = Program::taking_errors().fcb(3, KEEP).bdos(15, FCB).ask(20, FCB);
    let ran =
        program.exec_in(&Folder::new().with("c.dsk", image), "--read-only --drive c=c.dsk", "");
    assert_eq!((ran.code, ran.out.trim()), (1, "Bdos Err On C: Bad Sector"));
}
