//! Telling a program that waits for a key from a busy one, and `--binary`.

use std::process::{Command, Stdio};

use super::program::*;
use crate::common::{BINARY, Folder};

/// Adds 1 to three bytes at 5000h, always in the same time, and leaves the highest in A.
const COUNT: &[u8] = &[
    0x2A, 0x00, 0x50, 0x11, 1, 0, 0x19, 0x22, 0x00,
    0x50, // ld hl,(5000h) / ld de,1 / add hl,de / ld (5000h),hl
    0x3A, 0x02, 0x50, 0xCE, 0, 0x32, 0x02, 0x50, // ld a,(5002h) / adc a,0 / ld (5002h),a
];
/// ld b,64 / djnz $
const WORK: &[u8] = &[0x06, 0x40, 0x10, 0xFE];
/// ld a,(5000h) / or 64 / ld b,a / djnz $
const UNEVEN_WORK: &[u8] = &[0x3A, 0x00, 0x50, 0xF6, 0x40, 0x47, 0x10, 0xFE];
/// or a / jp z,100h
const AGAIN_IF_NO_KEY: &[u8] = &[0xB7, 0xCA, 0x00, 0x01];

/// Like BASIC's `FOR I=1 TO 131072: NEXT`, it throws away any key that it sees. Then it sends `*`.
fn busy() -> Program {
    // or a / ld c,1 / call nz,5
    let polled = Program::new().code(WORK).bdos(11, 0).code(&[0xB7, 0x0E, 1, 0xC4, 5, 0]);
    // cp 2 / jp nz,100h
    polled.code(COUNT).code(&[0xFE, 2, 0xC2, 0x00, 0x01]).bdos(2, b'*'.into())
}

/// Like BASIC's `N=N+1: IF INKEY$="" THEN`. It sends the key, and starts again.
fn counting_until_key(work: &[u8]) -> Program {
    let polled = Program::new().code(COUNT).code(work).bdos(11, 0).code(AGAIN_IF_NO_KEY);
    polled.ask(3, 0).code(&[0xC3, 0x00, 0x01])
}

/// Polls 20,000 times, and then sends `T`. It ends at once if there is a key: or a / jp nz,0
fn time_out() -> Program {
    Program::new().repeat(20_000, |p| p.bdos(11, 0).code(&[0xB7, 0xC2, 0, 0])).bdos(2, b'T'.into())
}

#[test]
fn a_busy_program_finishes_with_no_input_and_loses_no_key() {
    assert_eq!(busy().exec_in(&Folder::new(), "", "").ok(), "*");
    assert_eq!(busy().ask(3, 0).ask(3, 0).exec_in(&Folder::new(), "", "hello").ok(), "*he");
}

#[test]
fn a_program_that_works_as_it_waits_gets_a_key_in_the_end_and_both_guesses_are_reported() {
    let ran = counting_until_key(UNEVEN_WORK).exec_in(&Folder::new(), "--patience 1 --stats", "k");
    assert_eq!((ran.out.as_str(), ran.tstates() / 240_000_000), ("k", 2));
    ran.fails(1, "no output for 1 min of its time, so it was given a key");
    ran.fails(1, "so it was stopped; if it was only busy, raise --patience");
}

#[test]
fn an_even_loop_needs_patience_only_for_its_first_key() {
    let ran = counting_until_key(WORK).exec_in(&Folder::new(), "--patience 1 --stats", "keys");
    assert_eq!((ran.out.as_str(), ran.tstates() / 240_000_000), ("keys", 1));
    ran.fails(0, "the input has ended, and the program has done little but poll");
}

#[test]
fn a_program_that_says_it_polls_only_for_ctrl_c_is_never_given_up_on() {
    let program = Program::new().bdos(109, 1).code(COUNT).code(UNEVEN_WORK).bdos(11, 0);
    let flags = "--patience 1 --max-tstates 3e8";
    program.code(AGAIN_IF_NO_KEY).exec_in(&Folder::new(), flags, "").fails(3, "--max-tstates");
}

#[test]
fn a_time_out_runs_out_on_an_ended_or_a_quiet_pipe_but_not_with_a_key_in_it() {
    assert_eq!(time_out().exec_in(&Folder::new(), "", "").ok(), "T");
    assert_eq!(time_out().exec_in(&Folder::new(), "", "k").ok(), "");

    let folder = Folder::new().with("t.com", time_out().image());
    let mut child = (Command::new(BINARY).arg("exec").arg(folder.path("t.com")))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let _still_open = child.stdin.take();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"T");
}

#[test]
fn binary_passes_every_byte_both_ways_even_to_a_loop_that_delays_between_polls() {
    let polled = Program::new().code(COUNT).code(UNEVEN_WORK).bios(2).code(AGAIN_IF_NO_KEY);
    // Echoes by BIOS calls, until it has echoed FFh: ld c,a ... inc c / jp nz,100h
    let echo = polled.bios(3).code(&[0x4F]).bios(4).code(&[0x0C, 0xC2, 0x00, 0x01]);
    let bytes: Vec<u8> = b"\xEF\xBB\xBF\r\n\n\r".iter().copied().chain(0..=255).collect();
    let ran = Folder::new().with("t.com", echo.image()).zmouse("exec --binary t.com", &bytes);
    assert_eq!((ran.code, ran.bytes), (0, bytes));
}

#[test]
fn polling_a_port_with_nothing_on_it_ends_the_run_only_if_the_state_repeats() {
    // in a,(3) / rrca / jr c,back
    let stuck = Program::new().code(&[0xDB, 0x03, 0x0F, 0x38, 0xFB]);
    stuck.exec_in(&Folder::new(), "", "").fails(1, "IN at 0100h polls port 03h for ever");
    let probe = Program::new().repeat(60_000, |p| p.code(&[0xDB, 0x03])).bdos(2, b'T'.into());
    assert_eq!(probe.exec_in(&Folder::new(), "", "").ok(), "T");
    let both = Program::new().code(&[0xDB, 0x03]).bdos(11, 0).code(AGAIN_IF_NO_KEY).ask(3, 0);
    assert_eq!(both.exec_in(&Folder::new(), "", "k").ok(), "k");
}
