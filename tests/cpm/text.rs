//! Source files whose lines end in LF alone.

use super::program::*;
use crate::common::Folder;

fn opened(name: &str) -> Program {
    Program::new().fcb(0, name).bdos(15, FCB)
}

/// The first five bytes that a program reads from a file of this type.
fn seen(file_type: &str, contents: &[u8], flags: &str) -> Vec<u8> {
    let name = format!("t.{file_type}");
    let folder = Folder::new().with(&name, contents);
    let program = opened(&format!("T       {file_type:3}")).bdos(20, FCB).send(DMA, 5);
    let sent = program.exec_in(&folder, flags, "").bytes;
    assert_eq!(folder.read(&name), contents);
    sent
}

#[test]
fn plain_source_reads_with_cr_lf() {
    for file_type in ["asm", "MAC", "bas", "sub", "mou", "c"] {
        assert_eq!(seen(file_type, b"a\n\n", ""), b"a\r\n\r\n");
    }
}

#[test]
fn nothing_else_does() {
    assert_eq!(seen("dat", b"a\nb\nc", ""), b"a\nb\nc");
    for contents in [b"\xFF\nb\nc", b"a\n\0\nc", b"a\r\nb\n", b"a\nb\n\x1A"] {
        assert_eq!(seen("bas", contents, ""), contents);
    }
}

#[test]
fn a_flag_changes_the_types() {
    assert_eq!(seen("asm", b"a\nb\nc", "--text-types none"), b"a\nb\nc");
    assert_eq!(seen("asm", b"a\nb\nc", "--text-types txt"), b"a\nb\nc");
    assert_eq!(seen("txt", b"a\nb\nc", "--text-types asm,.txt"), b"a\r\nb\r");
    Folder::new().zmouse("boot --text-types long", "").fails(2, "--text-types");
}

#[test]
fn its_size_and_later_writes_agree_with_what_was_read() {
    let folder = Folder::new().with("t.asm", "\n".repeat(100));
    let program = opened("T       ASM").bdos(35, FCB).send(RANDOM, 1).poke(DMA, &[b'x'; 128]);
    assert_eq!(program.ask(34, FCB).on(&folder), [2, 0]);
    assert_eq!(
        folder.read("t.asm"),
        ["\r\n".repeat(100), "\x1A".repeat(56), "x".repeat(128)].concat().as_bytes()
    );
}

#[test]
fn it_reads_on_in_the_same_way_after_a_rename() {
    let folder = Folder::new().with("t.asm", "\n".repeat(100));
    let program = opened("T       ASM").bdos(20, FCB).copy(FCB, OTHER_FCB, 16);
    let renamed = program.poke(OTHER_FCB + 17, b"T       BAK").bdos(23, OTHER_FCB);
    assert_eq!(renamed.ask(20, FCB).send(DMA, 2).on(&folder), b"\0\r\n");
    assert_eq!(folder.read("T.BAK").len(), 100);
}

#[test]
fn what_the_guest_writes_it_reads_back_unchanged() {
    let made = Program::new().fcb(0, "T       ASM").bdos(22, FCB).poke(DMA, &[b'\n'; 128]);
    let folder = Folder::new();
    let program = made.bdos(21, FCB).bdos(21, FCB).bdos(33, FCB).send(DMA, 2);
    assert_eq!((program.on(&folder), folder.read("T.ASM")), (b"\n\n".into(), vec![b'\n'; 256]));
}
