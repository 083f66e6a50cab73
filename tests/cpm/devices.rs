//! The printer, the punch, the reader and the IOBYTE.

use super::program::*;
use crate::common::Folder;

const ALL: &str = "--printer lst --punch pun --reader rdr";

fn copying(program: Program) -> Program {
    program.bdos(5, b'L'.into()).bdos(4, 0xFF).ask(3, 0).ask(3, 0)
}

#[test]
fn each_device_has_its_file_and_output_is_added_to_the_end() {
    let folder = Folder::new().with("rdr", [0x80]).with("lst", "old");
    assert_eq!(copying(Program::new()).exec_in(&folder, ALL, "").bytes, [0x80, 0x1A]);
    assert_eq!([folder.read("lst"), folder.read("pun")], [b"oldL".to_vec(), vec![0xFF]]);
}

#[test]
fn the_iobyte_can_give_them_to_the_console() {
    for iobyte in [0x00, 0x40] {
        let folder = Folder::new().with("rdr", "tape");
        assert_eq!(
            copying(Program::new().bdos(8, iobyte)).exec_in(&folder, ALL, "ab").bytes,
            b"L\xFFab"
        );
        assert_eq!([folder.read("lst"), folder.read("pun")], [b""; 2]);
    }
}

#[test]
fn ctrl_p_copies_the_console_to_the_printer() {
    let folder = Folder::new().with("t", "text\r\n");
    folder.zmouse("boot --printer lst", "\x10type t\n\x10dir\n").ok();
    assert_eq!(folder.read("lst"), b"type t\r\ntext\r\nA>");
}

#[test]
fn a_missing_printer_or_punch_is_reported_once() {
    let ran = copying(copying(Program::new())).exec_in(&Folder::new(), "", "abcd");
    assert_eq!((ran.code, ran.out.as_str()), (0, "abcd"));
    assert_eq!(["--printer", "--punch"].map(|flag| ran.err.matches(flag).count()), [1, 1]);
}

#[test]
fn a_device_that_fails_is_an_error() {
    let run = |flags| copying(Program::new()).exec_in(&Folder::new(), flags, "ab");
    run("--reader none").fails(2, "cannot use none as the reader");
    run("--punch no/where").fails(2, "cannot use no/where as the punch");
    let folder = Folder::new().with("tape", "a");
    (copying(Program::new()).exec_in(&folder, "--reader tape --punch ./tape", ""))
        .fails(2, "cannot use tape as the reader");
    if cfg!(target_os = "linux") {
        run("--printer /dev/full").fails(2, "the printer failed");
    }
}

#[test]
fn a_master_reset_reaches_the_acia() {
    // LD A,3; OUT (10h),A; IN A,(10h); LD B,A; LD A,15h; OUT (10h),A; LD A,B
    let reset =
        Program::new().code(&[0x3E, 3, 0xD3, 0x10, 0xDB, 0x10, 0x47, 0x3E, 0x15, 0xD3, 0x10, 0x78]);
    assert_eq!(reset.send_a().code(&[0xDB, 0x10]).send_a().given(""), [0, 2]);
}
