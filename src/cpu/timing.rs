//! T-states of every opcode, laid out to be read against Zilog's Z80 CPU User Manual.

use super::registers::{Registers, holds};

/// The extra cost of each repetition of a block instruction such as LDIR.
pub const REPEAT: u8 = 5;
/// The fetch of a DD or FD prefix.
pub const INDEX_PREFIX: u8 = 4;

/// Opcodes without a prefix, with no branch taken. The four prefixes are 0.
#[rustfmt::skip]
pub const UNPREFIXED: [u8; 256] = [
//  x0  x1  x2  x3  x4  x5  x6  x7  x8  x9  xA  xB  xC  xD  xE  xF
     4, 10,  7,  6,  4,  4,  7,  4,  4, 11,  7,  6,  4,  4,  7,  4, // 0x
     8, 10,  7,  6,  4,  4,  7,  4, 12, 11,  7,  6,  4,  4,  7,  4, // 1x
     7, 10, 16,  6,  4,  4,  7,  4,  7, 11, 16,  6,  4,  4,  7,  4, // 2x
     7, 10, 13,  6, 11, 11, 10,  4,  7, 11, 13,  6,  4,  4,  7,  4, // 3x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // 4x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // 5x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // 6x
     7,  7,  7,  7,  7,  7,  4,  7,  4,  4,  4,  4,  4,  4,  7,  4, // 7x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // 8x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // 9x
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // Ax
     4,  4,  4,  4,  4,  4,  7,  4,  4,  4,  4,  4,  4,  4,  7,  4, // Bx
     5, 10, 10, 10, 10, 11,  7, 11,  5, 10, 10,  0, 10, 17,  7, 11, // Cx
     5, 10, 10, 11, 10, 11,  7, 11,  5,  4, 10, 11, 10,  0,  7, 11, // Dx
     5, 10, 10, 19, 10, 11,  7, 11,  5,  4, 10,  4, 10,  0,  7, 11, // Ex
     5, 10, 10,  4, 10, 11,  7, 11,  5,  6, 10,  4, 10,  0,  7, 11, // Fx
];

/// The conditional opcodes that cost more when they branch. `JP cc` does not.
#[inline(always)]
pub const fn when_taken(opcode: u8) -> Option<u8> {
    match opcode {
        0x10 => Some(13),                       // DJNZ
        0x20 | 0x28 | 0x30 | 0x38 => Some(12),  // JR cc
        _ if opcode & 0xC7 == 0xC0 => Some(11), // RET cc
        _ if opcode & 0xC7 == 0xC4 => Some(17), // CALL cc
        _ => None,
    }
}

/// Whether a conditional opcode, which is about to run with these registers, will branch.
pub fn is_taken(opcode: u8, registers: &Registers) -> bool {
    match opcode {
        0x10 => registers.bc >> 8 != 1,
        0x20..=0x38 => holds(opcode >> 3 & 3, registers.f()),
        _ => holds(opcode >> 3 & 7, registers.f()),
    }
}

/// The T-states of `opcode`, which is about to run with these registers.
pub fn unprefixed(opcode: u8, registers: &Registers) -> u8 {
    let taken = when_taken(opcode).filter(|_| is_taken(opcode, registers));
    taken.unwrap_or(UNPREFIXED[usize::from(opcode)])
}

/// `CB opcode`.
#[inline(always)]
pub fn bit_operation(opcode: u8) -> u8 {
    match (opcode & 7, opcode) {
        (6, 0x40..=0x7F) => 12, // BIT b,(HL)
        (6, _) => 15,           // shifts, RES and SET on (HL)
        _ => 8,
    }
}

/// `DD CB d opcode`.
#[inline(always)]
pub fn indexed_bit_operation(opcode: u8) -> u8 {
    match opcode {
        0x40..=0x7F => 20, // BIT b,(IX+d)
        _ => 23,
    }
}

/// `ED opcode`.
#[inline(always)]
pub fn extended(opcode: u8) -> u8 {
    /// IN r,(C); OUT (C),r; SBC and ADC HL; LD to and from (nn); NEG; RETN; IM; LD with I and R.
    const BY_COLUMN: [u8; 8] = [12, 12, 15, 20, 8, 14, 8, 9];
    match opcode {
        0x67 | 0x6F => 18, // RRD, RLD
        0x77 | 0x7F => 8,  // no operation
        0x40..=0x7F => BY_COLUMN[usize::from(opcode & 7)],
        0xA0..=0xBF if opcode & 4 == 0 => 16, // block instructions
        _ => 8,                               // no operation
    }
}

/// What it costs to fetch d and add it, where a prefix turns (HL) into (IX+d).
#[inline(always)]
pub fn displacement(opcode: u8) -> u8 {
    match opcode {
        0x76 => 0, // HALT
        0x36 => 5, // LD (IX+d),n adds while it fetches n
        0x34 | 0x35 | 0x70..=0x77 => 8,
        0x40..=0xBF if opcode & 7 == 6 => 8,
        _ => 0,
    }
}
