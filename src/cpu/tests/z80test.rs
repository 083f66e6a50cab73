//! Runs z80test, whose checksums come from a real Z80, from the folder that `Z80TEST` names.

use super::{PATHS, TestBus};
use crate::cpu::opcode::{HALT, OUT_A};
use crate::cpu::{Cpu, Registers};

const START: usize = 0x8000;
const CONSOLE: u8 = 0x10;
const RET: u8 = 0xC9;
/// What a Spectrum's keyboard reads as while no key is down.
const NO_KEYS: u8 = 0xBF;
/// Twice what the longest of them needs.
const MOST_TSTATES: u64 = 2_500_000_000;

/// As much of a Spectrum as the program needs. It returns to the HALT at address 0.
fn spectrum(program: &[u8]) -> TestBus {
    let mut memory = vec![0; START];
    memory[0] = HALT;
    // RST 10h prints A, and 1601h opens the screen.
    memory[0x10..0x13].copy_from_slice(&[OUT_A, CONSOLE, RET]);
    memory[0x1601] = RET;
    TestBus { port_value: NO_KEYS, ..TestBus::holding(&[&memory, program].concat()) }
}

#[test]
#[ignore = "needs the folder that Z80TEST names"]
fn z80test_passes() {
    let folder = std::env::var("Z80TEST").expect("Z80TEST names a folder");
    for name in ["full", "ccf", "memptr"] {
        let program = std::fs::read(format!("{folder}/z80{name}.out")).unwrap();
        for (path, advance) in PATHS {
            let mut cpu = Cpu::with(Registers { pc: START as u16, sp: 0x7000, ..<_>::default() });
            let mut bus = spectrum(&program);
            while !cpu.is_halted() && cpu.tstates() < MOST_TSTATES {
                advance(&mut cpu, &mut bus, MOST_TSTATES);
            }
            let printed = bus.traffic.iter().filter(|io| io.0 as u8 == CONSOLE);
            let report: String = printed.map(|io| char::from(io.1)).collect();
            assert!(report.contains("all tests passed"), "{name} on {path}: {report}");
        }
    }
}
