//! The RC2014 and Searle's board, with small ROMs of our own.

use crate::common::{Folder, Ran, outside};

const HALT: u8 = 0x76;
const NOP: u8 = 0x00;

/// ld sp,0 / ld a,3 / out (80h),a / ld a,control / out (80h),a
fn after_setup(control: u8, code: &[u8]) -> Vec<u8> {
    [&[0x31, 0, 0, 0x3E, 3, 0xD3, 0x80, 0x3E, control, 0xD3, 0x80], code].concat()
}

/// Echoes through a ring of 256 bytes that an interrupt fills, and raises RTS when it holds 192.
/// It takes 13 T-states for each unit of `delay`, and runs `idle` while the ring is empty.
#[rustfmt::skip]
pub fn ring_echo(delay: u8, idle: u8) -> Vec<u8> {
    let mut rom = after_setup(0x96, &[
        0x21, 0, 0x80, 0x11, 0, 0x80, 0xED, 0x56, //        ld hl,8000h / ld de,8000h / im 1
        0xF3, 0x7D, 0xBB, 0x20, 8,                // next:  di / ld a,l / cp e / jr nz,have
        0x3E, 0x96, 0xD3, 0x80,                   //        ld a,RTS_LOW / out (80h),a
        0xFB, idle, 0x18, 0xF3,                   //        ei / idle / jr next
        0xFB, 0x06, delay, 0x10, 0xFE,            // have:  ei / ld b,delay / djnz $
        0xDB, 0x80, 0xE6, 2, 0x28, 0xFA,          // busy:  in a,(80h) / and 2 / jr z,busy
        0x1A, 0x1C, 0xD3, 0x81, 0x18, 0xE2,       //        ld a,(de) / inc e / out (81h),a / jr next
    ]);
    rom.resize(0x38, NOP);
    rom.extend([
        0x08, 0xDB, 0x81, 0x77, 0x2C,             //        ex af,af' / in a,(81h) / ld (hl),a / inc l
        0x7D, 0x93, 0xFE, 192, 0x38, 4,           //        ld a,l / sub e / cp 192 / jr c,leave
        0x3E, 0xD6, 0xD3, 0x80,                   //        ld a,RTS_HIGH / out (80h),a
        0x08, 0xFB, 0xED, 0x4D,                   // leave: ex af,af' / ei / reti
    ]);
    rom
}

/// Echoes by polling, through the chip's mirror at BEh, and takes five bytes' time over each.
#[rustfmt::skip]
fn polled_echo(control: u8) -> Vec<u8> {
    after_setup(control, &[
        0xDB, 0xBE, 0x0F, 0x30, 0xFB,             // next:  in a,(BEh) / rrca / jr nc,next
        0xDB, 0xBF, 0xD3, 0xBF,                   //        in a,(BFh) / out (BFh),a
        0x10, 0xFE, 0x18, 0xF3,                   //        djnz $ / jr next
    ])
}

fn boot(rom: &[u8], flags: &str, input: impl AsRef<[u8]>) -> Ran {
    let board = if flags.contains("--board") { "" } else { "--board rc2014" };
    Folder::new().with("T.ROM", rom).zmouse(&format!("boot --rom T.ROM {board} {flags}"), input)
}

fn paste() -> Vec<u8> {
    (0..16_384_u32).map(|at| (at % 251) as u8).collect()
}

#[test]
fn a_board_that_halts_or_loops_until_an_interrupt_gets_its_keys_and_ends_with_the_input() {
    for (board, idle) in [("rc2014", HALT), ("rc2014", NOP), ("searle", HALT), ("searle", NOP)] {
        let ran = boot(&ring_echo(1, idle), &format!("--board {board} --raw"), "one\ntwo");
        assert_eq!(ran.ok(), "one\rtwo\r");
    }
}

#[test]
fn a_paste_comes_at_640_tstates_a_byte_and_its_time_is_at_the_boards_clock() {
    let ran = boot(&ring_echo(1, HALT), "--binary --stats --flow none", &paste()[..1000]);
    assert!(ran.bytes == paste()[..1000]);
    assert_eq!(ran.tstates() / 640, 1000);
    ran.fails(0, "Time at 7.3728 MHz: 0.087 s");
}

#[test]
fn a_slow_reader_loses_nothing_with_rts_and_most_without() {
    assert!(boot(&ring_echo(200, HALT), "--binary", paste()).bytes == paste());
    let kept = boot(&ring_echo(200, HALT), "--binary --flow none", paste()).bytes.len();
    assert!((2000..5000).contains(&kept), "{kept}");
}

#[test]
fn an_overrun_is_reported_and_sending_only_on_a_wait_avoids_it() {
    let ran = boot(&polled_echo(0x16), "--binary", "abcd");
    ran.fails(0, "overrun and lost 2 of the bytes");
    assert_eq!(ran.out, "abb");
    assert_eq!(boot(&polled_echo(0x16), "--binary --flow wait", "abcd").ok(), "abcd");
}

#[test]
fn a_seven_bit_word_drops_the_top_bit() {
    assert_eq!(boot(&polled_echo(0x0A), "--binary", [0xC1]).ok(), "A");
}

#[test]
fn the_transmit_interrupt_wakes_a_halted_cpu() {
    // ld b,3 / im 1 / again: ei / halt / djnz again / di / halt
    let mut rom = after_setup(0x36, &[0x06, 3, 0xED, 0x56, 0xFB, HALT, 0x10, 0xFC, 0xF3, HALT]);
    rom.resize(0x38, NOP);
    // ld a,b / out (81h),a / ret
    rom.extend([0x78, 0xD3, 0x81, 0xC9]);
    assert_eq!(boot(&rom, "--binary", "").bytes, [3, 2, 1]);
}

#[test]
fn a_guest_that_is_never_seen_to_wait_gets_the_paste_after_a_second() {
    // im 1 / ei / again: inc hl / ld a,h / or l / jr nz,again / inc de / jr again
    let counting = [0xED, 0x56, 0xFB, 0x23, 0x7C, 0xB5, 0x20, 0xFB, 0x13, 0x18, 0xF8];
    let mut rom = after_setup(0x96, &counting);
    rom.resize(0x38, NOP);
    // in a,(81h) / out (81h),a / halt
    rom.extend([0xDB, 0x81, 0xD3, 0x81, HALT]);
    let ran = boot(&rom, "--binary --stats", "k");
    assert_eq!((ran.out.as_str(), ran.tstates() / 1_000_000), ("k", 7));
}

#[test]
fn only_ram_can_be_written() {
    // For each address: ld hl,address / ld (hl),42 / ld a,(hl) / out (81h),a / djnz $
    let probe = |[low, high]: [u8; 2]| [0x21, low, high, 0x36, 42, 0x7E, 0xD3, 0x81, 0x10, 0xFE];
    let probes = [0, 0x1FFF, 0x2000, 0x7FFF, 0x8000, 0xFFFF].map(u16::to_le_bytes).map(probe);
    let rom = after_setup(0x16, &[&probes.concat()[..], &[HALT]].concat());
    assert_eq!(boot(&rom, "--binary", "").bytes, [0x31, 0xFF, 0xFF, 0xFF, 42, 42]);
    assert_eq!(boot(&rom, "--binary --board searle", "").bytes, [0x31, 0xFF, 42, 42, 42, 42]);
}

#[test]
fn a_cpu_that_can_never_go_on_is_told_why() {
    for (rom, message) in [
        (after_setup(0x96, &[0xF3, HALT]), "HALT at 000Ch, and nothing can wake the CPU"),
        (after_setup(0x16, &[0xFB, HALT]), "HALT at 000Ch, and nothing can wake the CPU"),
        (after_setup(0x16, &[0x18, 0xFE]), "a loop at 000Bh that nothing can end"),
        (after_setup(0x96, &[0x18, 0xFE]), "a loop at 000Bh that nothing can end"),
        (after_setup(0x16, &[0xDB, 0x10, 0x18, 0xFC]), "polls port 10h for ever"),
        (polled_echo(0x03), "left in reset"),
        (polled_echo(0x56), "holds RTS high"),
    ] {
        boot(&rom, "", "k").fails(1, message);
    }
    assert_eq!(boot(&polled_echo(0x56), "--binary --flow none", "k").ok(), "k");
}

#[test]
fn a_rom_is_one_bank_of_a_binary_or_intel_hex() {
    let banks = [vec![HALT; 0x2000], polled_echo(0x16), vec![0xFF; 0x2000]].concat();
    assert_eq!(boot(&banks[..0x4000], "--binary --bank 1", "k").ok(), "k");
    boot(&banks[..0x4000], "", "")
        .fails(2, "T.ROM: it holds 2 banks of 8K, so choose one from 0 to 1");
    boot(&banks[..9000], "", "").fails(2, "it has 9000 bytes");
    boot(b":02000000F37695\n:00000001FF\n", "", "").fails(1, "HALT at 0001h");
    boot(b":02000000F37696\n:00000001FF\n", "", "").fails(2, "line 1 has a bad checksum");
}

#[test]
fn the_flags_of_other_machines_are_refused() {
    boot(&[HALT], "--drive C=.", "").fails(2, "cannot be used with");
    Folder::new().zmouse("boot --rom T.ROM", "").fails(2, "--board");
}

#[test]
#[ignore = "needs the RC2014's factory ROM"]
fn the_factory_basic_and_monitor_run() {
    let rom = std::fs::read(outside("R0000009.BIN")).unwrap();
    let basic = boot(&rom, "--bank 0 --flow wait", "\n10 PRINT 6*7\nRUN\n").ok();
    assert!(basic.contains("Bytes free") && basic.contains(" 42"), "{basic}");
    let monitor = boot(&rom, "--bank 7 --flow wait", "help\n").ok();
    assert!(monitor.contains("Small Computer Monitor"), "{monitor}");
}
