//! Interrupts, HALT and ROM on both paths, with the figures of Zilog's manual.

use super::{PATHS, Path, TestBus};
use crate::cpu::{Cpu, Registers};

const START: u16 = 0x0100;
const STACK: u16 = 0x8000;
const RST_10: u8 = 0xD7;

struct Board {
    cpu: Cpu,
    bus: TestBus,
    path: Path,
}

/// A board for each path, with `code` at `START`, and interrupts enabled in this mode.
fn boards(interrupt_mode: u8, code: &[u8]) -> [Board; 2] {
    PATHS.map(|(_, path)| {
        let bus = TestBus::holding(&[&[0; START as usize], code].concat());
        let enabled = Registers { iff1: true, iff2: true, interrupt_mode, ..<_>::default() };
        let cpu = Cpu::with(Registers { pc: START, sp: STACK, i: 0x01, ..enabled });
        Board { cpu, bus, path }
    })
}

impl Board {
    fn run_to(&mut self, until: u64) -> Registers {
        while self.cpu.tstates() < until {
            (self.path)(&mut self.cpu, &mut self.bus, until);
        }
        assert_eq!(self.cpu.tstates(), until);
        self.cpu.registers()
    }

    fn return_address(&self) -> u16 {
        self.bus.memory.read_word(STACK - 2)
    }
}

#[test]
fn each_mode_calls_its_handler_in_its_time() {
    let table: [(u8, &[u8], u16, u64); 4] = [
        (0, &[RST_10], 0x0010, 13),
        (0, &[0xCD, 0x78, 0x56], 0x5678, 19),
        (1, &[RST_10], 0x0038, 13),
        (2, &[0x01], 0x1234, 19),
    ];
    for (mode, supplied, handler, tstates) in table {
        for mut board in boards(mode, &[0x00, 0x34, 0x12]) {
            board.bus.int = supplied.to_vec();
            let Registers { pc, r, iff1, iff2, .. } = board.run_to(tstates);
            assert_eq!((pc, r, iff1, iff2), (handler, 1, false, false), "mode {mode}");
            assert_eq!((board.return_address(), board.cpu.instructions()), (START, 1));
        }
    }
}

#[test]
fn int_waits_for_the_instruction_after_the_last_ei() {
    // DI; EI; EI; NOP
    for mut board in boards(1, &[0xF3, 0xFB, 0xFB, 0x00]) {
        board.run_to(4);
        board.bus.int = vec![0xFF];
        assert_eq!(board.run_to(16 + 13).pc, 0x0038);
        assert_eq!(board.return_address(), START + 4);
    }
}

#[test]
fn nmi_comes_before_int_even_after_ei_and_retn_enables_int_again() {
    for mut board in boards(1, &[0xFB]) {
        board.bus.memory.write_slice(0x66, &[0xED, 0x45]);
        board.run_to(4);
        (board.bus.nmi, board.bus.int) = (true, vec![0xFF]);
        let Registers { pc, r, iff1, iff2, .. } = board.run_to(4 + 11);
        assert_eq!((pc, r, iff1, iff2), (0x0066, 2, false, true));
        let Registers { pc, iff1, .. } = board.run_to(4 + 11 + 14);
        assert_eq!((pc, iff1), (START + 1, true));
    }
}

#[test]
fn nothing_comes_between_a_prefix_and_its_opcode() {
    // DD; INC IY
    for mut board in boards(1, &[0xDD, 0xFD, 0x23]) {
        board.run_to(4);
        (board.bus.nmi, board.bus.int) = (true, vec![0xFF]);
        assert_eq!(board.run_to(4 + 10 + 11).pc, 0x0066);
        assert_eq!(board.return_address(), START + 3);
    }
}

#[test]
fn halt_waits_for_an_interrupt_and_is_saved_with_the_state() {
    for mut board in boards(1, &[0x76]) {
        board.run_to(400);
        let halted = board.cpu.clone();
        for _ in 0..2 {
            assert!(board.cpu.is_halted());
            assert_eq!((board.cpu.instructions(), board.cpu.registers().r), (100, 100));
            board.bus.int = vec![0xFF];
            assert_eq!(board.run_to(413).pc, 0x0038);
            assert_eq!((board.cpu.is_halted(), board.return_address()), (false, START + 1));
            board.cpu = halted.clone();
        }
    }
}

#[test]
fn int_does_not_end_a_halt_after_di() {
    for mut board in boards(1, &[0xF3, 0x76]) {
        board.run_to(4);
        board.bus.int = vec![0xFF];
        board.run_to(400);
        assert!(board.cpu.is_halted());
    }
}

#[test]
fn a_word_that_straddles_the_start_of_ram_is_half_written() {
    // LD HL,1234h; LD (1FFFh),HL
    for mut board in boards(1, &[0x21, 0x34, 0x12, 0x22, 0xFF, 0x1F]) {
        board.bus.memory.covered = vec![0; 0x2000];
        board.run_to(10 + 16);
        assert_eq!(board.bus.memory.read_array(0x1FFF), [0x00, 0x12]);
    }
}
