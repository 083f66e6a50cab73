//! The fast path: runs of instructions that need only registers, RAM and ROM.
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
//! Nothing is decoded at run time, though: `specialised!` makes a copy for each opcode, in which
//! the fields are constants. All of this folder is inlined into [`run`], which lets the busiest
//! Z80 registers live in host registers. A single call that is given the `Run` would force them
//! into memory. With no optimiser the inlined copies would need megabytes of stack, so such a build
//! does not inline them.

mod alu;
mod counters;
mod instructions;
mod operands;
mod prefixed;

use std::hint::black_box;

use counters::Counters;
pub use counters::Totals;
use operands::Pointer;

use super::hidden::{Hidden, Previous, wz_after_writing};
use super::opcode::{BIT_PREFIX, EI, EXTENDED_PREFIX, HALT, IN_A, IX_PREFIX, IY_PREFIX, OUT_A};
use super::{Bus, Ram, Registers};

/// Fetches an opcode and evaluates `$body`, which is compiled 256 times with `$opcode` a constant.
macro_rules! specialised {
    ($run:expr, |$opcode:ident| $body:expr) => {
        seq_macro::seq!(N in 0..=255 {
            match $run.read($run.pc) {
                #(N => {
                    let $opcode = N;
                    $run.pc = $run.pc.wrapping_add(1);
                    $body
                })*
            }
        })
    };
}

/// The same for the opcode after a prefix. A debug build decodes these as it runs, because they
/// are seldom met, and their copies take longer to compile than the tests would gain.
#[cfg(debug_assertions)]
macro_rules! after_prefix {
    ($run:expr, |$opcode:ident| $body:expr) => {{
        let $opcode = $run.fetch();
        $body
    }};
}
#[cfg(debug_assertions)]
use after_prefix;
#[cfg(not(debug_assertions))]
use specialised as after_prefix;

/// What became of an instruction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Done,
    /// iz80 must execute it. Nothing has changed.
    Declined,
}

struct Run<'a> {
    a: u8,
    f: u8,
    hl: u16,
    sp: u16,
    pc: u16,
    /// The registers that are used less, for which the host has no room.
    others: &'a mut Registers,
    cold: &'a mut Cold,
    memory: &'a mut Ram,
    counters: Counters,
}

/// What a run keeps on the host's stack, to leave the host's registers to the Z80's.
struct Cold {
    wz: u16,
    /// The counts at the start of the last instruction that set the flags. Q follows from this, so
    /// the instructions that clear Q have nothing to do.
    flags_set_at: Counters,
    /// Writes below this address are ignored.
    ram_start: u16,
}

/// Executes instructions until they have taken `tstates` or more, but may stop sooner. It does not
/// touch R, which follows from the totals.
#[inline(never)]
pub fn run(
    registers: &mut Registers,
    hidden: &mut Hidden,
    memory: &mut Ram,
    ram_start: u16,
    tstates: u64,
) -> Totals {
    let Registers { af, hl, sp, pc, .. } = *registers;
    let [a, f] = af.to_be_bytes();
    let start = Counters::allowing(tstates);
    let flags_set_at = start.earlier(if hidden.previous.set_flags() { 1 } else { 2 });
    let cold = &mut Cold { wz: hidden.wz, flags_set_at, ram_start };
    // Once its address has been seen, the compiler must keep it in memory.
    black_box(&mut *cold);
    let mut run = Run { a, f, hl, sp, pc, others: registers, cold, memory, counters: start };
    loop {
        specialised!(run, |opcode| {
            if run.instruction(opcode) == Step::Declined || !run.counters.has_time() {
                // Stops the compiler from merging the 256 copies of this test. Merged, they can make
                // the dispatch cross a cache line, which costs up to a quarter of the speed.
                black_box(());
                break;
            }
        });
    }
    let totals = run.counters.since(start);
    if totals.instructions > 0 {
        let previous = if run.has_just_set_flags() { Previous::SetFlags } else { Previous::Other };
        *hidden = Hidden { wz: run.cold.wz, previous };
    }
    let Run { a, f, hl, sp, pc, .. } = run;
    *registers = Registers { af: u16::from_be_bytes([a, f]), hl, sp, pc, ..*registers };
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

impl Run<'_> {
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
