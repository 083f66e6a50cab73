//! The fast path: runs of instructions that need only registers and memory.
//!
//! iz80 is the reference, and `tests/lockstep.rs` checks this path against it. A run stops before
//! an instruction that real programs seldom use, or that the machine has to know about:
//!
//! - HALT, EI, and every instruction that uses a port (but see [`Cpu::run_fast`]);
//! - IM, RETI, RETN, loads of I and R, and the undefined `ED` opcodes;
//! - `DD` or `FD` before an opcode that has no HL in it, and `DD CB` forms that load a register.
//!
//! Instructions are written as Zilog's manual gives them, with fields for registers and conditions.
//! Nothing is decoded at run time, though: `dispatch` makes a copy for each opcode, in which the
//! fields are constants. All of this folder is inlined into those copies, which lets the busiest
//! Z80 registers live in host registers. With no optimiser the inlined copies would need megabytes
//! of stack, so such a build does not inline them.

mod alu;
mod counters;
mod dispatch;
mod instructions;
mod operands;
mod prefixed;

use std::hint::black_box;

use counters::Counters;
use operands::{Pair, Pointer, Word};

use super::hidden::{Hidden, Previous, wz_after_writing};
use super::memory::Memory;
use super::opcode::{BIT_PREFIX, EI, EXTENDED_PREFIX, HALT, IN_A, IX_PREFIX, IY_PREFIX, OUT_A};
use super::{Bus, Cpu, Registers, timing};

/// What became of an instruction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Done,
    /// iz80 must execute it. Nothing has changed.
    Declined,
}

/// What nearly every instruction needs. These six fit the host's registers for arguments.
struct Run<'a, 'b> {
    a: u8,
    hl: u16,
    pc: u16,
    counters: Counters,
    memory: &'a mut Memory,
    rest: &'a mut Rest<'b>,
}

/// What stays in the host's memory during a run.
struct Rest<'a> {
    f: u8,
    bc: Pair,
    de: Pair,
    sp: Word,
    wz: u16,
    /// The counts at the start of the last instruction that set the flags. Q follows from this, so
    /// the instructions that clear Q have nothing to do.
    flags_set_at: Counters,
    /// During a run, only the registers that have no field of their own are current.
    registers: &'a mut Registers,
}

impl Cpu {
    /// Executes instructions until they have taken `tstates` or more, but may stop sooner. Returns
    /// false if iz80 must execute the first.
    ///
    /// `IN A,(n)`, `OUT (n),A` and `EI` are too common to leave to iz80, and each is a run of its
    /// own: the machine must act on a port, and an interrupt may be waiting for `EI`.
    #[inline]
    pub(super) fn run_fast(&mut self, bus: &mut impl Bus, tstates: u64) -> bool {
        let (registers, hidden) = (&mut self.registers, &mut self.hidden);
        let opcode = bus.memory().read(registers.pc);
        match opcode {
            IN_A | OUT_A => use_port(opcode, registers, hidden, bus),
            EI => {
                (registers.iff1, registers.iff2) = (true, true);
                registers.pc = registers.pc.wrapping_add(1);
                hidden.previous = Previous::Ei;
            }
            _ => return self.run_in_memory(bus.memory(), tstates),
        }
        self.count(1, 0, timing::UNPREFIXED[usize::from(opcode)].into());
        true
    }

    /// The loop of a build with no tail calls is too large to copy into each caller.
    #[cfg_attr(no_tail_calls, inline(never))]
    #[cfg_attr(not(no_tail_calls), inline(always))]
    fn run_in_memory(&mut self, memory: &mut Memory, tstates: u64) -> bool {
        let Self { registers, hidden, .. } = self;
        let Registers { af, bc, de, hl, sp, pc, .. } = *registers;
        let ([a, f], wz) = (af.to_be_bytes(), hidden.wz);
        let (bc, de, sp) = (Pair::new(bc), Pair::new(de), Word::new(sp));
        let start = Counters::allowing(tstates.min(dispatch::LONGEST_RUN));
        let flags_set_at = start.earlier(if hidden.previous.has_q() { 1 } else { 2 });
        let rest = &mut Rest { f, bc, de, sp, wz, flags_set_at, registers };
        let end = dispatch::run(Run { a, hl, pc, counters: start, memory, rest });
        let (instructions, prefixes, tstates) = end.since(start);
        if instructions > 0 {
            let set_flags = end.is_just_after(rest.flags_set_at);
            let previous = if set_flags { Previous::SetFlags } else { Previous::Other };
            *hidden = Hidden { wz: rest.wz, previous };
            self.count(instructions, prefixes, tstates);
        }
        instructions > 0
    }
}

/// `IN A,(n)` or `OUT (n),A`
#[inline]
fn use_port(opcode: u8, registers: &mut Registers, hidden: &mut Hidden, bus: &mut impl Bus) {
    let [a, f] = registers.af.to_be_bytes();
    let port = u16::from_be_bytes([a, bus.memory().read(registers.pc.wrapping_add(1))]);
    registers.pc = registers.pc.wrapping_add(2);
    let wz = if opcode == IN_A {
        registers.af = u16::from_be_bytes([bus.port_in(port), f]);
        port.wrapping_add(1)
    } else {
        bus.port_out(port, a);
        wz_after_writing(a, port)
    };
    *hidden = Hidden { wz, previous: Previous::Other };
}

impl Run<'_, '_> {
    /// Executes the instruction whose opcode has just been fetched. Says whether the run goes on.
    #[inline(always)]
    fn step(&mut self, opcode: u8) -> bool {
        self.instruction(opcode) == Step::Done && self.counters.has_time()
    }

    /// Puts the registers back where they came from.
    #[inline(always)]
    fn finish(self) -> Counters {
        let Rest { f, bc, de, sp, registers, .. } = self.rest;
        // Keeps the load of F to one byte: see `Pair`.
        registers.af = u16::from_be_bytes([self.a, black_box(*f)]);
        (registers.bc, registers.de, registers.hl) = (bc.get(), de.get(), self.hl);
        (registers.sp, registers.pc) = (sp.get(), self.pc);
        self.counters
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn instruction(&mut self, opcode: u8) -> Step {
        match opcode {
            HALT | EI | IN_A | OUT_A => self.decline(1),
            BIT_PREFIX => self.after_bit_prefix(),
            EXTENDED_PREFIX => self.after_extended_prefix(),
            IX_PREFIX => self.after_index_prefix(Pointer::Ix),
            IY_PREFIX => self.after_index_prefix(Pointer::Iy),
            _ => {
                let tstates = self.execute(opcode, Pointer::Hl);
                self.counters.count(tstates);
                Step::Done
            }
        }
    }

    /// Puts PC back at the start of the instruction, for iz80 to execute.
    #[inline(always)]
    fn decline(&mut self, fetched: u16) -> Step {
        self.pc = self.pc.wrapping_sub(fetched);
        Step::Declined
    }
}
