//! Registers, conditions and memory, by the codes that opcodes have for them.
//!
//! | Code | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 |
//! |---|---|---|---|---|---|---|---|---|
//! | `r`, a register | B | C | D | E | H | L | (HL) | A |
//! | `ss`, a pair | BC | DE | HL | SP | | | | |
//! | `cc`, a condition | NZ | Z | NC | C | PO | PE | P | M |

use super::Run;
use super::alu::{CARRY, PARITY, SIGN, ZERO};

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

impl Run<'_> {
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
            0 | 2 | 4 => self.set_pair(r / 2, hl, pair & 0x00FF | byte << 8),
            1 | 3 | 5 => self.set_pair(r / 2, hl, pair & 0xFF00 | byte),
            _ => self.a = value,
        }
    }

    #[inline(always)]
    pub(super) fn pair(&self, ss: u8, hl: Pointer) -> u16 {
        match (ss, hl) {
            (0, _) => self.others.bc,
            (1, _) => self.others.de,
            (HL, Pointer::Hl) => self.hl,
            (HL, Pointer::Ix) => self.others.ix,
            (HL, Pointer::Iy) => self.others.iy,
            _ => self.sp,
        }
    }

    #[inline(always)]
    pub(super) fn set_pair(&mut self, ss: u8, hl: Pointer, value: u16) {
        match (ss, hl) {
            (0, _) => self.others.bc = value,
            (1, _) => self.others.de = value,
            (HL, Pointer::Hl) => self.hl = value,
            (HL, Pointer::Ix) => self.others.ix = value,
            (HL, Pointer::Iy) => self.others.iy = value,
            _ => self.sp = value,
        }
    }

    #[inline(always)]
    pub(super) fn af(&self) -> u16 {
        u16::from(self.a) << 8 | u16::from(self.f)
    }

    #[inline(always)]
    pub(super) fn set_af(&mut self, value: u16) {
        (self.a, self.f) = ((value >> 8) as u8, value as u8);
    }

    /// Takes F from an operation's result and flags, and passes the result on.
    #[inline(always)]
    pub(super) fn flagged<T>(&mut self, (result, f): (T, u8)) -> T {
        self.set_flags(f);
        result
    }

    #[inline(always)]
    pub(super) fn set_flags(&mut self, f: u8) {
        self.f = f;
        self.cold.flags_set_at = self.counters;
    }

    /// Whether Q holds F.
    #[inline(always)]
    pub(super) fn has_just_set_flags(&self) -> bool {
        self.counters.since(self.cold.flags_set_at).instructions == 1
    }

    #[inline(always)]
    pub(super) fn holds(&self, cc: u8) -> bool {
        let flag = match cc / 2 {
            0 => ZERO,
            1 => CARRY,
            2 => PARITY,
            _ => SIGN,
        };
        (self.f & flag != 0) == (cc % 2 == 1)
    }

    /// The address of (HL), or of (IX+d), for which it fetches d.
    #[inline(always)]
    pub(super) fn address(&mut self, hl: Pointer) -> u16 {
        match hl {
            Pointer::Hl => self.hl,
            _ => {
                self.cold.wz = self.pair(HL, hl).wrapping_add(self.fetch_offset());
                self.cold.wz
            }
        }
    }

    /// A register, or the byte at (HL).
    #[inline(always)]
    pub(super) fn operand(&mut self, r: u8, hl: Pointer) -> u8 {
        if r == M {
            let address = self.address(hl);
            self.read(address)
        } else {
            self.register(r, hl)
        }
    }

    #[inline(always)]
    pub(super) fn read(&self, address: u16) -> u8 {
        self.memory[usize::from(address)]
    }

    #[inline(always)]
    pub(super) fn write(&mut self, address: u16, value: u8) {
        if address >= self.cold.ram_start {
            self.memory[usize::from(address)] = value;
        }
    }

    #[inline(always)]
    pub(super) fn read_word(&self, address: u16) -> u16 {
        u16::from(self.read(address)) | u16::from(self.read(address.wrapping_add(1))) << 8
    }

    #[inline(always)]
    pub(super) fn write_word(&mut self, address: u16, value: u16) {
        self.write(address, value as u8);
        self.write(address.wrapping_add(1), (value >> 8) as u8);
    }

    #[inline(always)]
    pub(super) fn fetch(&mut self) -> u8 {
        let byte = self.read(self.pc);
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
        let word = self.read_word(self.pc);
        self.pc = self.pc.wrapping_add(2);
        word
    }

    #[inline(always)]
    pub(super) fn push(&mut self, value: u16) {
        self.sp = self.sp.wrapping_sub(2);
        self.write_word(self.sp, value);
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> u16 {
        let value = self.read_word(self.sp);
        self.sp = self.sp.wrapping_add(2);
        value
    }
}
