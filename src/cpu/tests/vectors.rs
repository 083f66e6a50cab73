//! Checks iz80 and the fast path against tests in the form of SingleStepTests/z80, one to a line.
//!
//! `.ci/convert-vectors` makes such a file from that repository. `.ci/z80ex-vectors.c` makes one of
//! whole programs, with interrupts, from libz80ex.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{PATHS, Path, TestBus};
use crate::cpu::hidden::{Hidden, Previous};
use crate::cpu::{Cpu, Memory, Registers};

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

fn fill(memory: &mut Memory, state: &Value) {
    for cell in state["ram"].as_array().unwrap() {
        memory.write(number(&cell[0]), number(&cell[1]) as u8);
    }
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn tests_in(variable: &str) -> Vec<String> {
    let path = std::env::var(variable).expect("the variable names a file of tests");
    std::fs::read_to_string(path).unwrap().lines().map(String::from).collect()
}

/// Runs a test, and checks its registers, T-states, port traffic and memory.
fn check(test: &Value, cpu: &mut Cpu, (path, advance): (&str, Path)) {
    let name = format!("{} on {path}", test["name"]);
    let traffic: Vec<(u16, u8, char)> = list(&test["ports"])
        .map(|io| (number(&io[0]), number(&io[1]) as u8, if io[2] == "r" { 'r' } else { 'w' }))
        .collect();
    let mut bus = TestBus::holding(&[]);
    fill(&mut bus.memory, &test["initial"]);
    bus.port_value = traffic.iter().find(|io| io.2 == 'r').map_or(0, |io| io.1);
    let mut expected_memory = bus.memory.clone();
    fill(&mut expected_memory, &test["final"]);
    cpu.registers = registers(&test["initial"]);
    // Q is either F or 0.
    let has_q = test["initial"]["q"] != 0;
    let previous = if has_q { Previous::SetFlags } else { Previous::Other };
    cpu.hidden = Hidden { wz: number(&test["initial"]["wz"]), previous };

    let start = cpu.tstates();
    let mut run_to = |bus: &mut TestBus, time: &Value| {
        let until = start + time.as_u64().unwrap();
        while cpu.tstates() < until {
            advance(cpu, bus, until);
        }
    };
    for change in list(&test["lines"]) {
        run_to(&mut bus, &change["at"]);
        bus.int = list(&change["int"]).map(|byte| number(byte) as u8).collect();
        bus.nmi |= change["nmi"] == 1;
    }
    run_to(&mut bus, &test["tstates"]);

    assert_eq!(cpu.registers(), registers(&test["final"]), "{name}");
    assert_eq!(cpu.tstates() - start, test["tstates"], "{name}");
    assert_eq!(bus.traffic, traffic, "{name}");
    assert!(bus.memory == expected_memory, "{name}: memory differs");
}

#[test]
#[ignore = "needs the file that Z80_VECTORS names"]
fn every_opcode_matches_the_vectors() {
    let (mut cpu, mut opcodes) = (Cpu::default(), BTreeSet::new());
    for line in tests_in("Z80_VECTORS") {
        let test: Value = serde_json::from_str(&line).unwrap();
        let name = test["name"].as_str().unwrap();
        for path in PATHS {
            check(&test, &mut cpu, path);
            let Hidden { wz, previous } = cpu.hidden;
            let q = if previous.has_q() { cpu.registers().af & 0xFF } else { 0 };
            let actual = [
                wz,
                q,
                (previous == Previous::Ei).into(),
                (previous == Previous::LoadedIOrR).into(),
            ];
            let expected = ["wz", "q", "ei", "p"].map(|field| number(&test["final"][field]));
            assert_eq!(actual, expected, "{name} on {}", path.0);
        }
        opcodes.insert(name.rsplit_once(' ').unwrap().0.to_owned());
    }
    assert_eq!(opcodes.len(), 1604);
}

#[test]
#[ignore = "needs the file that Z80EX_VECTORS names"]
fn interrupted_programs_match_libz80ex() {
    let (mut cpu, tests) = (Cpu::default(), tests_in("Z80EX_VECTORS"));
    assert!(!tests.is_empty());
    for line in tests {
        let test: Value = serde_json::from_str(&line).unwrap();
        for path in PATHS {
            check(&test, &mut cpu, path);
            assert_eq!(cpu.is_halted(), test["final"]["halted"] == 1, "{}", test["name"]);
        }
    }
}
