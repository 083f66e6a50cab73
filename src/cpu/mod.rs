//! A Z80 with two cores: iz80, which this layer makes exact, and a fast path that is held to it.
//!
//! | iz80 0.5.1 | Corrected in |
//! |---|---|
//! | miscounts the T-states of a third of the opcodes | `timing` |
//! | never advances R, and stops time in HALT | this file |
//! | gets registers, flags or port addresses wrong in some opcodes | `reference` |
//! | has no WZ and no Q, which show in flag bits 3 and 5 | `hidden` |
//! | has only one of the three interrupt modes, and gets NMI wrong | `interrupts` |
//!
//! [`Cpu::run`] uses `fast`, and lends the registers to iz80 for a rare instruction. Interrupts and
//! HALT are the same code for both.

mod disassemble;
mod fast;
mod hidden;
mod interrupts;
mod iz80_core;
pub mod memory;
mod opcode;
mod reference;
mod registers;
#[cfg(test)]
mod tests;
mod timing;

pub use disassemble::{Instruction, disassemble};
use hidden::{Hidden, Previous};
use memory::Memory;
pub use registers::Registers;

/// What a board gives its CPU: memory, ports and the interrupt lines.
pub trait Bus {
    fn memory(&mut self) -> &mut Memory;

    fn port_in(&mut self, address: u16) -> u8;

    fn port_out(&mut self, address: u16, value: u8);

    /// While INT is active, what is on the data bus when the CPU acknowledges it: a whole
    /// instruction for mode 0, or the low byte of the vector's address for mode 2.
    fn interrupt(&self) -> Option<&[u8]> {
        None
    }

    /// Whether NMI has become active since this was last asked.
    fn take_nmi(&mut self) -> bool {
        false
    }
}

/// A halted Z80 executes NOPs, so time and R go on.
const HALTED_CYCLE: u64 = 4;
/// The most of them in one run, so that a run with no end cannot overflow the counts.
const LONGEST_HALT: u64 = 1 << 30;
/// R counts in its low seven bits; the top bit only changes when it is loaded.
const REFRESH_COUNTER: u8 = 0x7F;

#[derive(Clone)]
pub struct Cpu {
    registers: Registers,
    hidden: Hidden,
    tstates: u64,
    instructions: u64,
}

impl Default for Cpu {
    /// A CPU just out of reset.
    fn default() -> Self {
        Self::with(Registers { af: 0xFFFF, sp: 0xFFFF, ..Registers::default() })
    }
}

impl Cpu {
    pub fn with(registers: Registers) -> Self {
        Self { registers, hidden: Hidden::default(), tstates: 0, instructions: 0 }
    }

    /// Takes an interrupt, or else executes one instruction, or one round of a repeating one.
    #[inline]
    pub fn step(&mut self, bus: &mut impl Bus) {
        self.run(bus, 0);
    }

    /// Does what [`Cpu::step`] does, and then perhaps more, up to the T-state `until`.
    ///
    /// The interrupt lines must not change before then, unless a port is used. An instruction that
    /// could use one is always a run of its own. So the caller knows the time of each access and
    /// can act on it at once, and the loop has nothing else to check.
    #[inline]
    pub fn run(&mut self, bus: &mut impl Bus, until: u64) {
        let tstates = match self.hidden.previous {
            // These hold back an interrupt for one instruction only.
            Previous::Ei | Previous::Prefix => 0,
            _ => until.saturating_sub(self.tstates),
        };
        if !self.interrupt_or_halt(bus, tstates) && !self.run_fast(bus, tstates) {
            self.execute_on_iz80(bus, &[]);
        }
    }

    /// Takes an interrupt, or else stays in a HALT for `tstates`. Says whether it did either.
    #[inline]
    fn interrupt_or_halt(&mut self, bus: &mut impl Bus, tstates: u64) -> bool {
        if self.take_interrupt(bus) {
            return true;
        }
        if self.is_halted() {
            let nops = tstates.div_ceil(HALTED_CYCLE).clamp(1, LONGEST_HALT);
            self.count(nops, 0, nops * HALTED_CYCLE);
        }
        self.is_halted()
    }

    /// The fetch of each opcode, and of each prefix, advances R.
    #[inline]
    fn count(&mut self, instructions: u64, prefixes: u64, tstates: u64) {
        self.instructions += instructions;
        self.tstates += tstates;
        let r = &mut self.registers.r;
        let advanced = r.wrapping_add((instructions + prefixes) as u8);
        *r = *r & !REFRESH_COUNTER | advanced & REFRESH_COUNTER;
    }

    /// Lets time pass with no instruction and no refresh, as while a device holds WAIT.
    pub fn stall(&mut self, tstates: u64) {
        self.tstates += tstates;
    }

    /// Whether the CPU has come to a HALT, which only an interrupt could end.
    #[inline]
    pub fn is_halted(&self) -> bool {
        self.hidden.previous == Previous::Halt
    }

    pub fn registers(&self) -> Registers {
        self.registers
    }

    pub fn pc(&self) -> u16 {
        self.registers.pc
    }

    pub fn sp(&self) -> u16 {
        self.registers.sp
    }

    pub fn bc(&self) -> u16 {
        self.registers.bc
    }

    pub fn tstates(&self) -> u64 {
        self.tstates
    }

    pub fn instructions(&self) -> u64 {
        self.instructions
    }
}
