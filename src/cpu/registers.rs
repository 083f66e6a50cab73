//! The whole register file as plain data, and the bits of F.

pub const SIGN: u8 = 0x80;
pub const ZERO: u8 = 0x40;
pub const HALF_CARRY: u8 = 0x10;
/// Parity after logic, and overflow after arithmetic.
pub const PARITY: u8 = 0x04;
pub const SUBTRACT: u8 = 0x02;
pub const CARRY: u8 = 0x01;
/// Bits 5 and 3, which the manual leaves undefined. Most instructions copy them from the result.
pub const COPIED: u8 = 0x28;

#[inline(always)]
pub const fn when(condition: bool, flag: u8) -> u8 {
    if condition { flag } else { 0 }
}

/// Whether a condition holds, by its code: NZ, Z, NC, C, PO, PE, P or M.
#[inline(always)]
pub fn holds(cc: u8, f: u8) -> bool {
    let flag = [ZERO, CARRY, PARITY, SIGN][usize::from(cc / 2)];
    (f & flag != 0) == (cc % 2 == 1)
}

/// Every register that a program can observe.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Registers {
    pub af: u16,
    pub bc: u16,
    pub de: u16,
    pub hl: u16,
    /// AF', BC', DE' and HL'.
    pub alternate: [u16; 4],
    pub ix: u16,
    pub iy: u16,
    pub sp: u16,
    pub pc: u16,
    pub i: u8,
    pub r: u8,
    pub iff1: bool,
    pub iff2: bool,
    pub interrupt_mode: u8,
}

impl Registers {
    pub(super) fn a(&self) -> u8 {
        (self.af >> 8) as u8
    }

    pub(super) fn f(&self) -> u8 {
        self.af as u8
    }

    /// Copies the flags in `mask` from `source`.
    pub(super) fn set_flags(&mut self, mask: u8, source: u8) {
        self.af = self.af & !u16::from(mask) | u16::from(source & mask);
    }
}
