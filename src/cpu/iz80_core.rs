//! Handing one instruction to iz80, which keeps nothing from one to the next.

use std::cell::RefCell;

use super::{Bus, Registers};

thread_local! {
    /// Its tables of opcodes are slow to build, and many programs never need them.
    static CORE: RefCell<iz80::Cpu> = RefCell::new(iz80::Cpu::new_z80());
}

// iz80's serialized state is the only way to reach some of its registers. It starts with twelve
// pairs, high byte first. The zeros that we leave at its end take it out of HALT.
const PAIRS: usize = 12;
const PC_OFFSET: usize = 32;
const STATE_SIZE: usize = 53;

pub fn execute(registers: &mut Registers, bus: &mut Iz80Bus) {
    CORE.with_borrow_mut(|core| {
        core.deserialize(&to_state(registers)).expect("the state has the length that iz80 gives");
        core.execute_instruction(bus);
        *registers = from_state(&core.serialize());
    });
}

fn to_state(registers: &Registers) -> [u8; STATE_SIZE] {
    let Registers { af, bc, de, hl, ix, iy, sp, iff1, iff2, interrupt_mode, .. } = *registers;
    let [af2, bc2, de2, hl2] = registers.alternate;
    let ir = u16::from_be_bytes([registers.i, registers.r]);
    let pairs = [af, bc, de, hl, ir, ix, iy, sp, af2, bc2, de2, hl2].map(u16::to_be_bytes);
    let [pc_low, pc_high] = registers.pc.to_le_bytes();
    let others = [pc_low, pc_high, iff1.into(), iff2.into(), interrupt_mode];
    let mut state = [0; STATE_SIZE];
    state[..2 * PAIRS].copy_from_slice(pairs.as_flattened());
    state[PC_OFFSET..][..others.len()].copy_from_slice(&others);
    state
}

fn from_state(state: &[u8]) -> Registers {
    let [af, bc, de, hl, ir, ix, iy, sp, alternate @ ..]: [u16; PAIRS] =
        std::array::from_fn(|pair| u16::from_be_bytes([state[2 * pair], state[2 * pair + 1]]));
    let [i, r] = ir.to_be_bytes();
    let others = &state[PC_OFFSET..];
    let pc = u16::from_le_bytes([others[0], others[1]]);
    let (iff1, iff2, interrupt_mode) = (others[2] != 0, others[3] != 0, others[4]);
    Registers { af, bc, de, hl, alternate, ix, iy, sp, pc, i, r, iff1, iff2, interrupt_mode }
}

/// The bus as iz80 wants it.
pub struct Iz80Bus<'a> {
    pub bus: &'a mut dyn Bus,
    /// In interrupt mode 0, the device answers with these bytes in place of memory at `pc`.
    pub supplied: &'a [u8],
    pub pc: u16,
}

impl iz80::Machine for Iz80Bus<'_> {
    fn peek(&mut self, address: u16) -> u8 {
        let supplied = self.supplied.get(usize::from(address.wrapping_sub(self.pc)));
        supplied.copied().unwrap_or_else(|| self.bus.memory().read(address))
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.bus.memory().write(address, value);
    }

    fn port_in(&mut self, address: u16) -> u8 {
        self.bus.port_in(address)
    }

    fn port_out(&mut self, address: u16, value: u8) {
        self.bus.port_out(address, value);
    }
}
