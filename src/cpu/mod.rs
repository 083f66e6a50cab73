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
//! [`Cpu::run`] uses `fast`, and falls back to iz80 for rare instructions. Each core has its own
//! copy of the registers, which is passed to the other only when that one must run. Interrupts and
//! HALT are the same code for both.

mod disassemble;
mod fast;
mod hidden;
mod interrupts;
mod opcode;
mod reference;
mod registers;
#[cfg(test)]
mod tests;
mod timing;

pub use disassemble::{Instruction, disassemble};
use hidden::{Hidden, Previous};
/// Memory and ports, as the CPU sees them.
pub use iz80::Machine as Bus;
use opcode::{EI, IN_A, OUT_A};
pub use registers::Registers;

pub type Ram = [u8; 0x10000];

/// The rest of what a board gives its CPU: direct access to memory, and the interrupt lines.
pub trait RamBus: Bus {
    /// All of memory as a read sees it, unless a write can go somewhere else.
    fn plain_ram(&mut self) -> Option<&mut Ram>;

    /// Writes below this address are ignored, as a ROM ignores them.
    fn ram_start(&self) -> u16 {
        0
    }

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

pub struct Cpu {
    core: iz80::Cpu,
    /// The current registers unless iz80 ran last, when those in `core` are.
    /// R is in neither: see `refresh`.
    fast_registers: Option<Registers>,
    hidden: Hidden,
    tstates: u64,
    instructions: u64,
    /// R, less the instruction count, so that an instruction with no prefix need not touch it.
    refresh_offset: u8,
    refresh_top_bit: u8,
}

/// A CPU's registers and counts, to restore later.
#[derive(Clone, Copy)]
pub struct State {
    registers: Registers,
    hidden: Hidden,
    tstates: u64,
    instructions: u64,
}

impl Cpu {
    /// A CPU just out of reset.
    pub fn new() -> Self {
        Self {
            core: iz80::Cpu::new_z80(),
            fast_registers: None,
            hidden: Hidden::default(),
            tstates: 0,
            instructions: 0,
            refresh_offset: 0,
            refresh_top_bit: 0,
        }
    }

    /// Takes an interrupt, or else executes one instruction, or one round of a repeating one.
    #[inline]
    pub fn step(&mut self, bus: &mut impl RamBus) {
        self.run(bus, 0);
    }

    /// Does what [`Cpu::step`] does, and then perhaps more, up to the T-state `until`.
    ///
    /// The interrupt lines must not change before then, unless a port is used. An instruction that
    /// could use one is always a run of its own. So the caller knows the time of each access and
    /// can act on it at once, and the loop has nothing else to check.
    #[inline]
    pub fn run(&mut self, bus: &mut impl RamBus, until: u64) {
        let tstates = match self.hidden.previous {
            // These hold back an interrupt for one instruction only.
            Previous::Ei | Previous::Prefix => 0,
            _ => until.saturating_sub(self.tstates),
        };
        if self.interrupt_or_halt(bus, tstates) {
            return;
        }
        let ram_start = bus.ram_start();
        let Some(ram) = bus.plain_ram() else {
            return self.execute_on_iz80(bus);
        };
        let registers = self.fast_registers.get_or_insert_with(|| Registers::read_from(&self.core));
        let hidden = &mut self.hidden;
        let totals = match ram[usize::from(registers.pc)] {
            opcode @ (IN_A | OUT_A) => fast::use_port(opcode, registers, hidden, bus),
            EI => fast::enable_interrupts(registers, hidden),
            _ => fast::run(registers, hidden, ram, ram_start, tstates),
        };
        self.tstates += totals.tstates;
        self.instructions += totals.instructions;
        self.refresh_offset = self.refresh_offset.wrapping_add(totals.prefixes as u8);
        if totals.instructions == 0 {
            self.execute_on_iz80(bus);
        }
    }

    /// Takes an interrupt, or else stays in a HALT for `tstates`. Says whether it did either.
    #[inline]
    fn interrupt_or_halt(&mut self, bus: &mut impl RamBus, tstates: u64) -> bool {
        if self.take_interrupt(bus) {
            return true;
        }
        if self.is_halted() {
            let nops = tstates.div_ceil(HALTED_CYCLE).clamp(1, LONGEST_HALT);
            self.tstates += nops * HALTED_CYCLE;
            self.instructions += nops;
        }
        self.is_halted()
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

    /// IFF1, which lets INT in.
    #[inline]
    pub fn interrupts_enabled(&self) -> bool {
        match &self.fast_registers {
            Some(registers) => registers.iff1,
            None => self.core.immutable_registers().get_interrupt_mode().0,
        }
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

    /// Also ends a HALT, and clears WZ and Q.
    pub fn set_registers(&mut self, registers: &Registers) {
        self.fast_registers = Some(*registers);
        self.hidden = Hidden::default();
        self.set_refresh(registers.r);
    }

    pub fn state(&self) -> State {
        State {
            registers: self.registers(),
            hidden: self.hidden,
            tstates: self.tstates,
            instructions: self.instructions,
        }
    }

    pub fn restore(&mut self, state: &State) {
        (self.tstates, self.instructions) = (state.tstates, state.instructions);
        self.set_registers(&state.registers);
        self.hidden = state.hidden;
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
