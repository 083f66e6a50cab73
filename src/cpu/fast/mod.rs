//! The fast path: runs of instructions that need only registers and plain memory.
//!
//! iz80 is the reference, and `tests/lockstep.rs` checks this path against it. A run stops before
//! an instruction that real programs seldom use, or that the machine has to know about:
//!
//! - HALT, EI, and every instruction that uses a port (but see [`use_port`] and
//!   [`enable_interrupts`]);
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
pub use counters::Totals;
use operands::{Pair, Pointer, Word};

use super::hidden::{Hidden, Previous, wz_after_writing};
use super::opcode::{BIT_PREFIX, EI, EXTENDED_PREFIX, HALT, IN_A, IX_PREFIX, IY_PREFIX, OUT_A};
use super::{Bus, Ram, Registers};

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
    memory: &'a mut Ram,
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
    /// Writes below this address are ignored.
    ram_start: u16,
    /// During a run, only the registers that have no field of their own are current.
    registers: &'a mut Registers,
}

/// Executes instructions until they have taken `tstates` or more, but may stop sooner. It does not
/// touch R, which follows from the totals.
#[cfg_attr(no_tail_calls, inline(never))]
#[cfg_attr(not(no_tail_calls), inline(always))]
pub fn run(
    registers: &mut Registers,
    hidden: &mut Hidden,
    memory: &mut Ram,
    ram_start: u16,
    tstates: u64,
) -> Totals {
    let Registers { af, bc, de, hl, sp, pc, .. } = *registers;
    let ([a, f], wz) = (af.to_be_bytes(), hidden.wz);
    let (bc, de, sp) = (Pair::new(bc), Pair::new(de), Word::new(sp));
    let start = Counters::allowing(tstates.min(dispatch::LONGEST_RUN));
    let flags_set_at = start.earlier(if hidden.previous.set_flags() { 1 } else { 2 });
    let rest = &mut Rest { f, bc, de, sp, wz, flags_set_at, ram_start, registers };
    let end = dispatch::run(Run { a, hl, pc, counters: start, memory, rest });
    let totals = end.since(start);
    if totals.instructions > 0 {
        let set_flags = end.is_just_after(rest.flags_set_at);
        let previous = if set_flags { Previous::SetFlags } else { Previous::Other };
        *hidden = Hidden { wz: rest.wz, previous };
    }
    totals
}

/// `IN A,(n)` or `OUT (n),A`. A program that polls the console does this so often that handing the
/// registers to iz80 and back would slow it down.
#[inline]
pub fn use_port(
    opcode: u8,
    registers: &mut Registers,
    hidden: &mut Hidden,
    bus: &mut impl Bus,
) -> Totals {
    let [a, f] = registers.af.to_be_bytes();
    let port = u16::from_be_bytes([a, bus.peek(registers.pc.wrapping_add(1))]);
    registers.pc = registers.pc.wrapping_add(2);
    let wz = if opcode == IN_A {
        registers.af = u16::from_be_bytes([bus.port_in(port), f]);
        port.wrapping_add(1)
    } else {
        bus.port_out(port, a);
        wz_after_writing(a, port)
    };
    *hidden = Hidden { wz, previous: Previous::Other };
    Totals::of(opcode)
}

/// `EI`, which is a run of its own because an interrupt may be waiting for it.
#[inline]
pub fn enable_interrupts(registers: &mut Registers, hidden: &mut Hidden) -> Totals {
    (registers.iff1, registers.iff2) = (true, true);
    registers.pc = registers.pc.wrapping_add(1);
    hidden.previous = Previous::Ei;
    Totals::of(EI)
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
