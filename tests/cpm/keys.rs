//! ^S, typing ahead, and recalling lines.

use super::program::*;
use crate::common::Folder;

const LINE: u16 = 0x5000;
const UP: &str = "\x0B";

/// Polls until function 11 says yes, and sends its answer: OR A; JR Z back.
fn until_key(program: Program) -> Program {
    program.bdos(11, 0).code(&[0xB7, 0x28, 0xF5]).send_a()
}

/// The commands that the CCP did not understand.
fn refused(keys: &str) -> String {
    Folder::new().boot(keys).lines().filter(|line| line.ends_with('?')).collect()
}

#[test]
fn function_11_swallows_ctrl_s_and_the_key_after_it() {
    assert_eq!(until_key(Program::new()).ask(3, 0).given("\x13xy"), b"\x01y");
    assert_eq!(until_key(Program::new()).exec_in(&Folder::new(), "", "\x13\x03").code, 130);
}

#[test]
fn a_program_may_ask_to_hear_only_of_ctrl_c() {
    let program = || until_key(Program::new().bdos(109, 1).ask(109, 0xFFFF)).ask(3, 0).ask(3, 0);
    assert_eq!(program().given("ab\x03c"), b"\x01\x01\x03c");
}

#[test]
fn keys_typed_ahead_outlive_the_program_in_their_order() {
    let polling = Program::new().bdos(109, 1).repeat(5000, |p| p.bdos(11, 0));
    let folder = Folder::new().with("p.com", polling.image());
    assert_eq!(folder.boot("p\nabcdefgh\n"), "A>p\nA>abcdefgh\nABCDEFGH?\nA>");
}

#[test]
fn a_program_may_ask_for_ctrl_c_and_ctrl_d_to_end_a_line() {
    for (keys, line) in [("a\x03", "\x02a\x03"), ("\x04", "\x01\x04\0"), ("a\x04\n", "\x02a\x04")] {
        let program = Program::new().bdos(109, 8).poke(LINE, &[9]).bdos(10, LINE).send(LINE + 1, 3);
        assert!(program.given(keys).ends_with(line.as_bytes()), "{keys:?}");
    }
}

#[test]
fn up_and_down_recall_commands() {
    assert_eq!(
        refused(&format!("one\ntwo\ntwo\n\n{UP}{UP}{UP}x\n{UP}\n")),
        "ONE?TWO?TWO?ONEX?ONEX?"
    );
    assert_eq!(
        refused("one\ntwo\nnew\x1B[A\x1BA\x1B[B\nnew\x1B[A\x1BB\x1BB\n"),
        "ONE?TWO?TWO?NEW?"
    );
    assert_eq!(refused(&format!("one\n\x03{UP}\n")), "ONE?ONE?");
    let shown = Folder::new().zmouse("boot --raw", format!("one\nab{UP}\n")).out;
    assert!(shown.ends_with("A>ab\x08 \x08\x08 \x08one\r\nONE?\r\nA>"), "{shown:?}");
}

#[test]
fn other_programs_get_those_keys_as_they_are() {
    let program = Program::new().poke(LINE, &[9]).bdos(10, LINE).send(LINE + 1, 5);
    let folder = Folder::new().with("p.com", program.image());
    assert!(folder.zmouse("boot --raw", "p\n\x0B\x1B[A\n").out.contains("\r\x04\x0B\x1B[A"));
}
