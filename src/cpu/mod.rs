//! A Z80: iz80 executes the instructions, and this layer makes them exact.
//!
//! | iz80 0.5.1 | Corrected in |
//! |---|---|
//! | miscounts the T-states of a third of the opcodes | `timing` |
//! | never advances R, and stops time in HALT | this file |
//! | gets registers, flags or port addresses wrong in some prefixed opcodes | `prefixed` |
//!
//! [`Cpu::step`] always uses iz80. [`Cpu::run`] uses `fast`, a second core that is tested against
//! iz80 and falls back to it for rare instructions. Each core has its own copy of the registers,
//! which is passed to the other only when that one must run.
//!
//! Not modelled: interrupts, because the machine has no source of one; and the hidden WZ and Q
//! latches, which show only in flag bits 3 and 5 (see `docs/machine.md`).

mod disassemble;
mod fast;
mod opcode;
mod prefixed;
mod registers;
#[cfg(test)]
mod tests;
mod timing;

pub use disassemble::{Instruction, disassemble};
/// Memory and ports, as the CPU sees them.
pub use iz80::Machine as Bus;
use opcode::{IN_A, OUT_A};
pub use registers::Registers;

pub type Ram = [u8; 0x10000];

/// A bus that can give the fast path direct access to its memory.
pub trait RamBus: Bus {
    /// All of memory, if every byte of it can simply be read and written.
    fn plain_ram(&mut self) -> Option<&mut Ram>;
}

/// A halted Z80 executes NOPs, so time and R go on.
const HALTED_CYCLE: u64 = 4;
/// R counts in its low seven bits; the top bit only changes when it is loaded.
const REFRESH_COUNTER: u8 = 0x7F;

pub struct Cpu {
    core: iz80::Cpu,
    /// The current registers if the fast path ran last, when those in `core` are out of date.
    /// R is in neither: see `refresh`.
    fast_registers: Option<Registers>,
    tstates: u64,
    instructions: u64,
    /// R, less the instruction count, so that an instruction with no prefix need not touch it.
    refresh_offset: u8,
    refresh_top_bit: u8,
}

/// A CPU's registers and counts, to restore later. Whether it had halted is not saved.
#[derive(Clone, Copy)]
pub struct State {
    registers: Registers,
    tstates: u64,
    instructions: u64,
}

impl Cpu {
    /// A CPU just out of reset.
    pub fn new() -> Self {
        Self {
            core: iz80::Cpu::new_z80(),
            fast_registers: None,
            tstates: 0,
            instructions: 0,
            refresh_offset: 0,
            refresh_top_bit: 0,
        }
    }

    /// Executes one instruction, or one round of a repeating one.
    pub fn step(&mut self, bus: &mut impl Bus) {
        if let Some(registers) = self.fast_registers.take() {
            registers.write_to(&mut self.core);
        }
        let opcode = bus.peek(self.pc());
        self.instructions += 1;
        match timing::unprefixed(opcode, self.core.immutable_registers()) {
            _ if self.is_halted() => self.tstates += HALTED_CYCLE,
            0 => self.execute_prefixed(bus, opcode),
            tstates => self.execute(bus, tstates),
        }
    }

    /// Executes one instruction, and then perhaps more, up to the T-state `until`.
    ///
    /// An instruction that could use a port is always a run of its own. So the caller knows the
    /// time of each access and can act on it at once, and the loop has nothing else to check.
    #[inline]
    pub fn run(&mut self, bus: &mut impl RamBus, until: u64) {
        let Some(ram) = bus.plain_ram().filter(|_| !self.is_halted()) else {
            return self.step(bus);
        };
        let registers = self.fast_registers.get_or_insert_with(|| Registers::read_from(&self.core));
        let totals = match ram[usize::from(registers.pc)] {
            opcode @ (IN_A | OUT_A) => fast::use_port(opcode, registers, bus),
            _ => fast::run(registers, ram, until.saturating_sub(self.tstates)),
        };
        self.tstates += totals.tstates;
        self.instructions += totals.instructions;
        self.refresh_offset = self.refresh_offset.wrapping_add(totals.prefixes as u8);
        if totals.instructions == 0 {
            self.step(bus);
        }
    }

    /// Lets time pass with no instruction and no refresh, as while a device holds WAIT.
    pub fn stall(&mut self, tstates: u64) {
        self.tstates += tstates;
    }

    /// This is the only call into iz80's core.
    fn execute(&mut self, bus: &mut impl Bus, tstates: u8) {
        self.tstates += u64::from(tstates);
        self.core.execute_instruction(bus);
    }

    /// Whether the CPU has come to a HALT, which only an interrupt could end.
    #[inline]
    pub fn is_halted(&self) -> bool {
        self.core.is_halted()
    }

    #[inline]
    pub fn pc(&self) -> u16 {
        match &self.fast_registers {
            Some(registers) => registers.pc,
            None => self.core.immutable_registers().pc(),
        }
    }

    pub fn sp(&self) -> u16 {
        match &self.fast_registers {
            Some(registers) => registers.sp,
            None => self.core.immutable_registers().get16(iz80::Reg16::SP),
        }
    }

    pub fn bc(&self) -> u16 {
        match &self.fast_registers {
            Some(registers) => registers.bc,
            None => self.core.immutable_registers().get16(iz80::Reg16::BC),
        }
    }

    #[inline]
    pub fn tstates(&self) -> u64 {
        self.tstates
    }

    pub fn instructions(&self) -> u64 {
        self.instructions
    }

    pub fn registers(&self) -> Registers {
        let registers = self.fast_registers.unwrap_or_else(|| Registers::read_from(&self.core));
        Registers { r: self.refresh(), ..registers }
    }

    pub fn set_registers(&mut self, registers: &Registers) {
        self.fast_registers = None;
        registers.write_to(&mut self.core);
        self.set_refresh(registers.r);
    }

    pub fn state(&self) -> State {
        State {
            registers: self.registers(),
            tstates: self.tstates,
            instructions: self.instructions,
        }
    }

    pub fn restore(&mut self, state: &State) {
        (self.tstates, self.instructions) = (state.tstates, state.instructions);
        self.set_registers(&state.registers);
    }

    fn refresh(&self) -> u8 {
        let count = self.refresh_offset.wrapping_add(self.instructions as u8);
        self.refresh_top_bit | count & REFRESH_COUNTER
    }

    fn set_refresh(&mut self, r: u8) {
        self.refresh_offset = r.wrapping_sub(self.instructions as u8);
        self.refresh_top_bit = r & !REFRESH_COUNTER;
    }
}
