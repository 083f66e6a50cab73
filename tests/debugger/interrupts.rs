use zmouse::testing::{BOARDS, Board, FlowControl};

use super::*;

const AFTER_HALT: u16 = 0x000F;
const HANDLER: u16 = 0x0038;

/// Halts, and echoes each key from its interrupt handler.
#[rustfmt::skip]
fn echo_board() -> Ui {
    let mut rom = vec![
        0x31, 0, 0xF0, 0x3E, 3, 0xD3, 0x80, //       ld sp,0F000h / ld a,3 / out (80h),a
        0x3E, 0x96, 0xD3, 0x80, 0xED, 0x56, //       ld a,96h / out (80h),a / im 1
        0xFB, 0x76, 0x18, 0xFD,             //       ei / halt / jr $-1
    ];
    rom.resize(HANDLER.into(), 0);
    rom.extend([0xDB, 0x81, 0xD3, 0x81, 0xFB, 0xED, 0x4D]); // in a,(81h) / out (81h),a / ei / reti
    let board = Board::hobby(&BOARDS[0], &rom, FlowControl::Rts);
    let session = Launch::board(board).start(Drives::default());
    Ui::new(Debugger::within(session, SMALL).ok().unwrap())
}

fn place(ui: &Ui) -> (u16, bool) {
    let cpu = ui.debugger.timeline.session.machine.cpu();
    (cpu.pc(), cpu.is_halted())
}

#[test]
fn n_passes_over_a_halt_and_its_handler_and_going_back_halts_again() {
    let ui = echo_board().after("sssssssnx");
    assert_eq!(place(&ui), (AFTER_HALT, false));
    let end = ui.whole_state();
    // The handler's four instructions, and the interrupt itself.
    let ui = ui.after("IIII");
    assert_eq!(place(&ui), (HANDLER, false));
    let ui = ui.after("I");
    assert_eq!(place(&ui), (AFTER_HALT, true));
    assert!(ui.screen().contains("Z80 IM 1 halted"), "{}", ui.screen());
    assert!(ui.after("n").whole_state() == end);
}

#[test]
fn f_finishes_a_handler() {
    let ui = echo_board().after("sssssssnxIII").after("f");
    assert_eq!(place(&ui), (AFTER_HALT, false));
}

#[test]
fn a_breakpoint_after_a_halt_waits_until_the_halt_is_over() {
    let ui = echo_board().after("sssssss↓bcx");
    assert_eq!((place(&ui), &*ui.debugger.message), ((AFTER_HALT, false), "Breakpoint"));
}
