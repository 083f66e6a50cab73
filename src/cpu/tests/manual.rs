//! Timings and results from Zilog's Z80 CPU User Manual.

use super::{TestBus, step_on_iz80};
use crate::cpu::{Cpu, Registers};

const ZERO_FLAG: u16 = 0x40;

fn run(code: &[u8], registers: Registers, steps: usize) -> (Cpu, TestBus) {
    let (mut cpu, mut bus) = (Cpu::with(registers), TestBus::holding(code));
    for _ in 0..steps {
        step_on_iz80(&mut cpu, &mut bus);
    }
    (cpu, bus)
}

#[test]
fn instructions_take_the_tstates_in_the_manual() {
    let table: &[(&str, &[u8], u64)] = &[
        ("NOP", &[0x00], 4),
        ("LD A,(HL)", &[0x7E], 7),
        ("LD HL,(nn)", &[0x2A], 16),
        ("ADD HL,DE", &[0x19], 11),
        ("INC (HL)", &[0x34], 11),
        ("EX (SP),HL", &[0xE3], 19),
        ("CALL nn", &[0xCD], 17),
        ("RST 38h", &[0xFF], 11),
        ("OUT (n),A", &[0xD3], 11),
        ("RLC B", &[0xCB, 0x00], 8),
        ("BIT 0,(HL)", &[0xCB, 0x46], 12),
        ("SET 0,(HL)", &[0xCB, 0xC6], 15),
        ("LD IX,nn", &[0xDD, 0x21], 14),
        ("ADD IY,BC", &[0xFD, 0x09], 15),
        ("PUSH IX", &[0xDD, 0xE5], 15),
        ("JP (IY)", &[0xFD, 0xE9], 8),
        ("LD A,(IX+d)", &[0xDD, 0x7E], 19),
        ("LD (IY+d),B", &[0xFD, 0x70], 19),
        ("LD (IX+d),n", &[0xDD, 0x36], 19),
        ("INC (IX+d)", &[0xDD, 0x34], 23),
        ("EX (SP),IX", &[0xDD, 0xE3], 23),
        ("BIT 0,(IX+d)", &[0xDD, 0xCB, 0, 0x46], 20),
        ("RL (IY+d)", &[0xFD, 0xCB, 0, 0x16], 23),
        ("SBC HL,DE", &[0xED, 0x52], 15),
        ("LD BC,(nn)", &[0xED, 0x4B], 20),
        ("LD A,I", &[0xED, 0x57], 9),
        ("RETI", &[0xED, 0x4D], 14),
        ("RLD", &[0xED, 0x6F], 18),
        ("LDI", &[0xED, 0xA0], 16),
    ];
    for &(name, code, tstates) in table {
        assert_eq!(run(code, Registers::default(), 1).0.tstates(), tstates, "{name}");
    }
}

#[test]
fn branches_cost_what_the_manual_says_either_way() {
    let taken = Registers { bc: 0x0202, ..Registers::default() };
    let untaken = |bc| Registers { af: ZERO_FLAG, bc, ..Registers::default() };
    let table: &[(&str, &[u8], u16, [u64; 2])] = &[
        ("JP NZ,nn", &[0xC2], 0, [10, 10]),
        ("JR NZ,$+2", &[0x20], 0, [12, 7]),
        ("CALL NZ,nn", &[0xC4], 0, [17, 10]),
        ("RET NZ", &[0xC0], 0, [11, 5]),
        ("DJNZ $+2", &[0x10], 0x0100, [13, 8]),
        ("LDIR", &[0xED, 0xB0], 1, [21, 16]),
        ("OTIR", &[0xED, 0xB3], 0x0100, [21, 16]),
    ];
    for &(name, code, last_count, tstates) in table {
        let actual = [taken, untaken(last_count)].map(|start| run(code, start, 1).0.tstates());
        assert_eq!(actual, tstates, "{name}");
    }
}

#[test]
fn refresh_counts_opcode_fetches_in_seven_bits() {
    // LD A,FEh; LD R,A; NOP; INC IX; LD A,R
    let code = [0x3E, 0xFE, 0xED, 0x4F, 0x00, 0xDD, 0x23, 0xED, 0x5F];
    assert_eq!(run(&code, Registers::default(), 5).0.registers().af >> 8, 0x83);
}

#[test]
fn time_and_refresh_go_on_in_halt() {
    let (cpu, _) = run(&[0x76], Registers::default(), 3);
    assert!(cpu.is_halted());
    assert_eq!((cpu.tstates(), cpu.registers().r, cpu.pc()), (12, 3, 1));
}

#[test]
fn a_memory_full_of_prefixes_takes_time_like_any_other() {
    assert_eq!(run(&[0xDD; 0x10000], Registers::default(), 10).0.tstates(), 40);
}

#[test]
fn block_io_puts_b_on_the_address_bus_before_input_and_after_output() {
    let start = Registers { bc: 0x0510, hl: 0x8000, ..Registers::default() };
    let (_, bus) = run(&[0xED, 0xA2, 0xED, 0xA3], start, 2);
    assert_eq!(bus.traffic, [(0x0510, 0, 'r'), (0x0310, 0, 'w')]);
}
