//! Checks iz80 and the fast path against SingleStepTests/z80, one test a line, in the file that
//! `Z80_VECTORS` names. `.ci/convert-vectors` makes such a file.

use std::collections::BTreeSet;

use serde_json::Value;

use super::TestBus;
use crate::cpu::{Cpu, Registers};

const BITS_3_AND_5: u16 = 0x28;

fn number(value: &Value) -> u16 {
    value.as_u64().unwrap() as u16
}

fn registers(state: &Value) -> Registers {
    let word = |name: &str| number(&state[name]);
    let pair = |high, low| word(high) << 8 | word(low);
    Registers {
        af: pair("a", "f"),
        bc: pair("b", "c"),
        de: pair("d", "e"),
        hl: pair("h", "l"),
        alternate: ["af_", "bc_", "de_", "hl_"].map(word),
        ix: word("ix"),
        iy: word("iy"),
        sp: word("sp"),
        pc: word("pc"),
        i: word("i") as u8,
        r: word("r") as u8,
        iff1: word("iff1") != 0,
        iff2: word("iff2") != 0,
        interrupt_mode: word("im") as u8,
    }
}

fn fill(memory: &mut [u8], state: &Value) {
    for cell in state["ram"].as_array().unwrap() {
        memory[usize::from(number(&cell[0]))] = number(&cell[1]) as u8;
    }
}

/// Where the hidden WZ and Q latches, or a repeat's PC, leak into bits 3 and 5.
fn may_differ_in_bits_3_and_5(opcode: &str) -> bool {
    let bytes: Vec<u8> =
        opcode.split(' ').filter_map(|byte| u8::from_str_radix(byte, 16).ok()).collect();
    match bytes[..] {
        [0x37 | 0x3F] | [0xDD | 0xFD, 0x37 | 0x3F] => true,
        [0xCB, bit @ 0x40..=0x7F] => bit & 7 == 6,
        [0xED, 0xB0 | 0xB1 | 0xB8 | 0xB9] => true,
        _ => false,
    }
}

#[test]
#[ignore = "needs the file that Z80_VECTORS names"]
fn every_opcode_matches_the_vectors() {
    let stepped = check_vectors(|cpu, bus| cpu.step(bus));
    let run = check_vectors(|cpu, bus| cpu.run(bus, 0));
    assert!(stepped == run, "the two differ in the flag bits that the vectors are excused");
}

/// Returns the registers after each test.
fn check_vectors(execute: impl Fn(&mut Cpu, &mut TestBus)) -> Vec<Registers> {
    let mut results = Vec::new();
    let path = std::env::var("Z80_VECTORS").expect("Z80_VECTORS names the vector file");
    let mut cpu = Cpu::new();
    let mut opcodes = BTreeSet::new();
    let mut differing = BTreeSet::new();
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let test: Value = serde_json::from_str(line).unwrap();
        let name = test["name"].as_str().unwrap();
        let opcode = name.rsplit_once(' ').unwrap().0;
        let traffic: Vec<(u16, u8, char)> = (test["ports"].as_array().into_iter().flatten())
            .map(|io| (number(&io[0]), number(&io[1]) as u8, if io[2] == "r" { 'r' } else { 'w' }))
            .collect();

        let mut bus = TestBus::holding(&[]);
        fill(&mut bus.memory, &test["initial"]);
        bus.port_value = traffic.first().map_or(0, |io| io.1);
        let mut expected_memory = bus.memory.clone();
        fill(&mut expected_memory, &test["final"]);
        cpu.set_registers(&registers(&test["initial"]));
        let start = cpu.tstates();
        execute(&mut cpu, &mut bus);
        results.push(cpu.registers());

        let (mut actual, expected) = (cpu.registers(), registers(&test["final"]));
        if may_differ_in_bits_3_and_5(opcode) && actual.af != expected.af {
            differing.insert(opcode.to_owned());
            actual.af = actual.af & !BITS_3_AND_5 | expected.af & BITS_3_AND_5;
        }
        assert_eq!(actual, expected, "{name}");
        assert_eq!(cpu.tstates() - start, test["tstates"].as_u64().unwrap(), "{name}");
        assert_eq!(bus.traffic, traffic, "{name}");
        assert!(bus.memory == expected_memory, "{name}: memory differs");
        opcodes.insert(opcode.to_owned());
    }
    println!("{} opcodes differ in flag bits 3 and 5: {differing:?}", differing.len());
    assert_eq!(opcodes.len(), 1604);
    results
}
