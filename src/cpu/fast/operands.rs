//! Registers and conditions, by the codes that opcodes have for them.
//!
//! | Code | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 |
//! |---|---|---|---|---|---|---|---|---|
//! | `r`, a register | B | C | D | E | H | L | (HL) | A |
//! | `ss`, a pair | BC | DE | HL | SP | | | | |
//! | `cc`, a condition | NZ | Z | NC | C | PO | PE | P | M |

use super::Run;

/// The register code that means memory.
pub const M: u8 = 6;
/// The pair code that means HL.
pub const HL: u8 = 2;

/// What an opcode's HL stands for: a prefix makes it IX or IY.
#[derive(Clone, Copy)]
pub enum Pointer {
    Hl,
    Ix,
    Iy,
}

/// BC or DE. A host stalls when it loads more than it has just stored at one place, so each half
/// has a whole word of the host's to itself.
pub struct Pair {
    high: u32,
    low: u32,
}

impl Pair {
    #[inline(always)]
    pub fn new(value: u16) -> Self {
        Self { high: (value >> 8).into(), low: (value & 0xFF).into() }
    }

    #[inline(always)]
    pub fn get(&self) -> u16 {
        u16::from(self.high as u8) << 8 | u16::from(self.low as u8)
    }

    #[inline(always)]
    pub fn set(&mut self, value: u16) {
        *self = Self::new(value);
    }
}

/// SP, which is widened for the same reason.
pub struct Word(u32);

impl Word {
    #[inline(always)]
    pub fn new(value: u16) -> Self {
        Self(value.into())
    }

    #[inline(always)]
    pub fn get(&self) -> u16 {
        self.0 as u16
    }

    #[inline(always)]
    pub fn set(&mut self, value: u16) {
        *self = Self::new(value);
    }
}

impl Run<'_, '_> {
    #[inline(always)]
    pub(super) fn register(&self, r: u8, hl: Pointer) -> u8 {
        match r {
            0 | 2 | 4 => (self.pair(r / 2, hl) >> 8) as u8,
            1 | 3 | 5 => self.pair(r / 2, hl) as u8,
            _ => self.a,
        }
    }

    #[inline(always)]
    pub(super) fn set_register(&mut self, r: u8, hl: Pointer, value: u8) {
        let (pair, byte) = (self.pair(r / 2, hl), u16::from(value));
        match r {
            0 => self.rest.bc.high = value.into(),
            1 => self.rest.bc.low = value.into(),
            2 => self.rest.de.high = value.into(),
            3 => self.rest.de.low = value.into(),
            4 => self.set_pair(r / 2, hl, pair & 0x00FF | byte << 8),
            5 => self.set_pair(r / 2, hl, pair & 0xFF00 | byte),
            _ => self.a = value,
        }
    }

    #[inline(always)]
    pub(super) fn pair(&self, ss: u8, hl: Pointer) -> u16 {
        match (ss, hl) {
            (0, _) => self.rest.bc.get(),
            (1, _) => self.rest.de.get(),
            (HL, Pointer::Hl) => self.hl,
            (HL, Pointer::Ix) => self.rest.registers.ix,
            (HL, Pointer::Iy) => self.rest.registers.iy,
            _ => self.rest.sp.get(),
        }
    }

    #[inline(always)]
    pub(super) fn set_pair(&mut self, ss: u8, hl: Pointer, value: u16) {
        match (ss, hl) {
            (0, _) => self.rest.bc.set(value),
            (1, _) => self.rest.de.set(value),
            (HL, Pointer::Hl) => self.hl = value,
            (HL, Pointer::Ix) => self.rest.registers.ix = value,
            (HL, Pointer::Iy) => self.rest.registers.iy = value,
            _ => self.rest.sp.set(value),
        }
    }

    #[inline(always)]
    pub(super) fn af(&self) -> u16 {
        u16::from(self.a) << 8 | u16::from(self.rest.f)
    }

    #[inline(always)]
    pub(super) fn set_af(&mut self, value: u16) {
        (self.a, self.rest.f) = ((value >> 8) as u8, value as u8);
    }

    /// Takes F from an operation's result and flags, and passes the result on.
    #[inline(always)]
    pub(super) fn flagged<T>(&mut self, (result, f): (T, u8)) -> T {
        self.set_flags(f);
        result
    }

    #[inline(always)]
    pub(super) fn set_flags(&mut self, f: u8) {
        self.rest.f = f;
        self.rest.flags_set_at = self.counters;
    }

    /// The address of (HL), or of (IX+d), for which it fetches d.
    #[inline(always)]
    pub(super) fn address(&mut self, hl: Pointer) -> u16 {
        match hl {
            Pointer::Hl => self.hl,
            _ => {
                self.rest.wz = self.pair(HL, hl).wrapping_add(self.fetch_offset());
                self.rest.wz
            }
        }
    }

    /// A register, or the byte at (HL).
    #[inline(always)]
    pub(super) fn operand(&mut self, r: u8, hl: Pointer) -> u8 {
        if r == M {
            let address = self.address(hl);
            self.memory.read(address)
        } else {
            self.register(r, hl)
        }
    }

    #[inline(always)]
    pub(super) fn fetch(&mut self) -> u8 {
        let byte = self.memory.read(self.pc);
        self.pc = self.pc.wrapping_add(1);
        byte
    }

    /// A signed byte, widened so that it can be added to an address.
    #[inline(always)]
    pub(super) fn fetch_offset(&mut self) -> u16 {
        self.fetch() as i8 as u16
    }

    #[inline(always)]
    pub(super) fn fetch_word(&mut self) -> u16 {
        let word = self.memory.read_word(self.pc);
        self.pc = self.pc.wrapping_add(2);
        word
    }

    #[inline(always)]
    pub(super) fn push(&mut self, value: u16) {
        self.rest.sp.set(self.rest.sp.get().wrapping_sub(2));
        self.memory.write_word(self.rest.sp.get(), value);
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> u16 {
        let value = self.memory.read_word(self.rest.sp.get());
        self.rest.sp.set(self.rest.sp.get().wrapping_add(2));
        value
    }
}
