//! Checks the fast path against iz80: the same registers, R, WZ, Q, memory, port traffic and counts.

use super::{TestBus, step_on_iz80};
use crate::cpu::hidden::{Hidden, Previous};
use crate::cpu::{Cpu, Registers};

const PREFIXES: [&[u8]; 7] =
    [&[], &[0xCB], &[0xED], &[0xDD], &[0xFD], &[0xDD, 0xCB], &[0xFD, 0xCB]];

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ mixed >> 31) % limit
    }

    /// Half of them are at an edge, where carries, overflows and wrapping happen.
    fn byte(&mut self) -> u8 {
        let edges = [0x00, 0x00, 0x01, 0x0F, 0x7F, 0x80, 0xFF, 0xFF];
        edges.get(self.below(16) as usize).copied().unwrap_or(self.below(256) as u8)
    }

    fn word(&mut self) -> u16 {
        u16::from_be_bytes([self.byte(), self.byte()])
    }

    fn registers(&mut self) -> Registers {
        let [af, bc, de, hl, ix, iy, sp, pc] = [(); 8].map(|()| self.word());
        let alternate = [(); 4].map(|()| self.word());
        let (i, r, interrupt_mode) = (self.byte(), self.byte(), self.below(3) as u8);
        let [iff1, iff2] = [(); 2].map(|()| self.below(2) == 1);
        Registers { af, bc, de, hl, alternate, ix, iy, sp, pc, i, r, iff1, iff2, interrupt_mode }
    }

    /// The bytes that start an instruction. Its operands are whatever follows.
    fn instruction(&mut self) -> Vec<u8> {
        let prefix = PREFIXES.get(self.below(16) as usize).unwrap_or(&PREFIXES[0]);
        let opcode = self.below(256) as u8;
        self.encode(prefix, opcode)
    }

    fn encode(&mut self, prefix: &[u8], opcode: u8) -> Vec<u8> {
        let displacement = (prefix.len() == 2).then(|| self.byte());
        prefix.iter().copied().chain(displacement).chain([opcode]).collect()
    }
}

/// Two machines: one uses only iz80, and the other the fast path.
struct CpuPair {
    stepped: (Cpu, TestBus),
    run: (Cpu, TestBus),
}

impl CpuPair {
    fn holding(memory: &[u8]) -> Self {
        let machine = || (Cpu::default(), TestBus::holding(memory));
        Self { stepped: machine(), run: machine() }
    }

    fn start(&mut self, registers: &Registers, code: &[u8]) {
        for (cpu, bus) in [&mut self.stepped, &mut self.run] {
            (cpu.registers, cpu.hidden) = (*registers, Hidden::default());
            bus.port_value = registers.i;
            bus.traffic.clear();
            for (offset, &byte) in code.iter().enumerate() {
                bus.memory.visible[usize::from(registers.pc.wrapping_add(offset as u16))] = byte;
            }
        }
    }

    /// Gives both boards the same random ROM and interrupts, or quite often none.
    fn disturb(&mut self, random: &mut Random) {
        let rom_size = if random.below(4) == 0 { random.word() } else { 0 };
        let int = if random.below(4) == 0 { random.instruction() } else { Vec::new() };
        let nmi = random.below(16) == 0;
        for (_, bus) in [&mut self.stepped, &mut self.run] {
            bus.memory.covered.resize(rom_size.into(), 0);
            (bus.int, bus.nmi) = (int.clone(), nmi);
        }
    }

    /// Runs both, and compares everything except memory, which is too slow to compare so often.
    fn advance(&mut self, tstates: u64) {
        let start = self.stepped.0.registers();
        let code = self.run.1.memory.read_array::<4>(start.pc);
        let until = self.stepped.0.tstates() + tstates;
        let (cpu, bus) = &mut self.stepped;
        while cpu.tstates() < until {
            step_on_iz80(cpu, bus);
        }
        let (cpu, bus) = &mut self.run;
        while cpu.tstates() < until {
            let (instructions, accesses) = (cpu.instructions(), bus.traffic.len());
            cpu.run(bus, until);
            let ran_alone = cpu.instructions() == instructions + 1;
            assert!(ran_alone || bus.traffic.len() == accesses, "a port was used inside a run");
        }
        let [run, stepped] = [&self.run, &self.stepped].map(|(cpu, bus)| {
            (cpu.registers(), cpu.tstates(), cpu.instructions(), cpu.hidden, bus.nmi, &bus.traffic)
        });
        assert_eq!(run, stepped, "{tstates} T-states of {code:02X?} from {start:04X?}");
    }

    fn has_same_memory(&self) -> bool {
        self.run.1.memory == self.stepped.1.memory
    }
}

fn noise(random: &mut Random) -> Vec<u8> {
    (0..0x10000).map(|_| random.byte()).collect()
}

#[test]
fn every_opcode_agrees_and_the_common_ones_are_fast() {
    let mut random = Random(1);
    let mut cpus = CpuPair::holding(&noise(&mut random));
    let fast_opcodes = PREFIXES.map(|prefix| {
        let is_fast = |&opcode: &u8| {
            for _ in 0..40 {
                let code = random.encode(prefix, opcode);
                cpus.start(&random.registers(), &code);
                let previous = [Previous::SetFlags, Previous::Other][random.below(2) as usize];
                let hidden = Hidden { wz: random.word(), previous };
                (cpus.run.0.hidden, cpus.stepped.0.hidden) = (hidden, hidden);
                cpus.advance(1);
                assert!(cpus.has_same_memory(), "{code:02X?}");
            }
            let code = random.encode(prefix, opcode);
            cpus.start(&random.registers(), &code);
            let (mut cpu, mut bus) = cpus.run.clone();
            cpu.run_fast(&mut bus, 0)
        };
        let is_prefix = |opcode: u8| match prefix {
            [] => matches!(opcode, 0xCB | 0xDD | 0xED | 0xFD),
            [0xDD | 0xFD] => opcode == 0xCB,
            _ => false,
        };
        (0..=255).filter(|&opcode| !is_prefix(opcode)).filter(is_fast).count()
    });
    assert_eq!(fast_opcodes, [251, 256, 27, 85, 85, 32, 32]);
}

#[test]
fn arithmetic_agrees_on_every_pair_of_bytes() {
    let mut cpus = CpuPair::holding(&[]);
    for word in 0..=0xFFFF {
        // ADC A,B, SBC A,B and CP B, with every flag clear and every flag set.
        for (opcode, f) in [(0x88, 0x00), (0x88, 0xFF), (0x98, 0x00), (0x98, 0xFF), (0xB8, 0xFF)] {
            let registers = Registers { af: word & 0xFF00 | f, bc: word << 8, ..<_>::default() };
            cpus.start(&registers, &[opcode]);
            cpus.advance(1);
        }
        // DAA
        cpus.start(&Registers { af: word, ..<_>::default() }, &[0x27]);
        cpus.advance(1);
    }
}

#[test]
fn word_arithmetic_and_the_stack_agree_at_every_edge() {
    let edges = [0, 1, 0x00FF, 0x0100, 0x0FFF, 0x1000, 0x7FFF, 0x8000, 0x8001, 0xFFFE, 0xFFFF];
    // ADD HL,SP; ADC HL,SP; SBC HL,SP; EX (SP),HL; PUSH HL; POP HL
    for code in [&[0x39][..], &[0xED, 0x7A], &[0xED, 0x72], &[0xE3], &[0xE5], &[0xE1]] {
        let mut cpus = CpuPair::holding(&noise(&mut Random(4)));
        for (hl, sp) in edges.into_iter().flat_map(|hl| edges.map(|sp| (hl, sp))) {
            for af in [0x00, 0xFF] {
                cpus.start(&Registers { af, hl, sp, pc: 0x4000, ..<_>::default() }, code);
                cpus.advance(1);
                assert!(cpus.has_same_memory(), "{code:02X?} with SP at {sp:04X}");
            }
        }
    }
}

/// `adjust` may change the registers that each program starts with.
fn run_random_programs(seed: u64, count: u32, adjust: impl Fn(&mut Registers, &mut Random)) -> u32 {
    let mut random = Random(seed);
    let mut cpus = CpuPair::holding(&noise(&mut random));
    let mut self_modifying = 0;
    for program in 0..count {
        let code: Vec<u8> = (0..48).flat_map(|_| random.instruction()).collect();
        let mut registers = random.registers();
        adjust(&mut registers, &mut random);
        cpus.start(&registers, &code);
        for _ in 0..4 {
            cpus.advance(1 + random.below(400));
            assert!(cpus.has_same_memory(), "program {program} of seed {seed}");
            cpus.disturb(&mut random);
        }
        let now = |at: usize| cpus.run.1.memory.read(registers.pc.wrapping_add(at as u16));
        self_modifying += u32::from((0..code.len()).any(|at| now(at) != code[at]));
    }
    self_modifying
}

fn point_at_the_code(registers: &mut Registers, random: &mut Random) {
    let Registers { bc, de, hl, ix, iy, sp, pc, .. } = registers;
    for pointer in [bc, de, hl, ix, iy, sp] {
        *pointer = pc.wrapping_add(random.below(24) as u16);
    }
}

#[test]
fn random_programs_agree() {
    run_random_programs(2, 5000, |_, _| {});
}

#[test]
fn programs_that_overwrite_themselves_agree() {
    assert!(run_random_programs(3, 5000, point_at_the_code) > 4000);
}

#[test]
#[ignore = "takes a minute"]
fn a_million_random_programs_agree() {
    for seed in 100..200 {
        run_random_programs(seed, 5000, |_, _| {});
        run_random_programs(seed, 5000, point_at_the_code);
    }
}

#[test]
fn a_move_that_overwrites_itself_stops() {
    // An LDIR that copies zeros over itself.
    let registers = Registers { bc: 100, de: 0xFFFD, hl: 0x8000, ..<_>::default() };
    let mut cpus = CpuPair::holding(&[]);
    cpus.start(&registers, &[0xED, 0xB0]);
    cpus.advance(200);
    assert_eq!(cpus.run.0.registers().bc, 96);
}

#[test]
fn counts_hold_over_millions_of_the_shortest_instructions() {
    // NOP; RLC B
    for code in [[0x00, 0x00], [0xCB, 0x00]] {
        CpuPair::holding(&code.repeat(0x8000)).advance(9_000_000);
    }
}
