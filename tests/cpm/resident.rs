//! What programs that stay in memory, such as XSUB, rely on.

use super::program::*;
use crate::common::Folder;

/// 800h bytes below the BDOS is the CCP, and this is below that.
const RESIDENT: u16 = 0xF1F0;

/// Sends T at each warm boot through page zero, and then lets it go on.
fn trapping() -> Program {
    let trap = Program::new().poke(RESIDENT, &[0x3E, b'T', 0xD3, 0x11]).copy(0, RESIDENT + 4, 3);
    trap.poke(1, &RESIDENT.to_le_bytes())
}

#[test]
fn neither_a_return_nor_function_0_goes_through_page_zero() {
    assert_eq!(trapping().given(""), b"T");
    assert_eq!(trapping().code(&[0xC9]).given(""), b"");
    assert_eq!(trapping().bdos(0, 0).given(""), b"");
}

#[test]
fn a_resident_program_outlives_commands_until_a_warm_boot() {
    let folder = Folder::new().with("stay.com", trapping().code(&[0xC9]).image());
    let shown = folder.with("go.com", [0xC7]).boot("stay\nuser 0\ngo\ngo\n");
    assert_eq!(shown, "A>stay\nA>user 0\nA>go\nTA>go\nA>");
}

#[test]
fn a_program_may_return_though_it_has_overwritten_the_ccp() {
    let fill = Program::new().poke(0x200, &[0x76]).copy(0x200, 0x201, 0xFA00 - 0x201);
    let folder = Folder::new().with("v.com", fill.bdos(32, 3).code(&[0xC9]).image());
    assert_eq!(folder.boot("v\nuser 0\n"), "A>v\nA3>user 0\nA>");
}

#[test]
fn a_warm_boot_keeps_patches_to_the_bios() {
    // LD HL,(1); LD L,11h; LD A,(HL); LD (HL),'p'
    let patch = Program::new().code(&[0x2A, 1, 0, 0x2E, 0x11, 0x7E, 0x36, b'p']).send_a();
    assert!(Folder::new().with("x.com", patch.image()).boot("x\nx\n").ends_with("A>x\npA>"));
}

#[test]
fn a_drive_stays_protected_after_a_return() {
    let folder = Folder::new().with("ro.com", Program::new().bdos(28, 0).code(&[0xC9]).image());
    let shown = folder.boot("ro\nera ro.com\n\x03era ro.com\n");
    assert_eq!(shown, "A>ro\nA>era ro.com\nREAD-ONLY DRIVE OR FILE\nA>^C\nA>era ro.com\nA>");
}

#[test]
fn a_program_may_enter_the_ccp_with_a_command_or_without() {
    // LD C,11h; JP
    let entering =
        |entry| Program::new().poke(0xF207, b"\x04oops").code(&[0x0E, 0x11, 0xC3, entry, 0xF2]);
    let folder =
        Folder::new().with("a.com", entering(0).image()).with("b.com", entering(3).image());
    assert_eq!([folder.boot("a\n"), folder.boot("b\n")], ["A>a\nOOPS?\nB1>", "A>b\nB1>"]);
}
