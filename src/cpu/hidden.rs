//! What a Z80 remembers that no instruction can name. iz80 has none of it.
//!
//! - WZ, also called MEMPTR, holds an address while an instruction works on it. `BIT n,(HL)` shows
//!   two of its bits, as flag bits 3 and 5.
//! - Q holds F if the last instruction set the flags, and otherwise 0. `SCF` and `CCF` take flag
//!   bits 3 and 5 from `A | (F ^ Q)`.
//! - A few instructions change what an interrupt does straight after them.
//!
//! The functions here are for the reference path. Each is given the registers as they are before
//! the instruction, and returns its WZ, or `None` if it leaves WZ alone.

use iz80::Machine;

use super::iz80_core::Iz80Bus;
use super::opcode::{EI, HALT, IN_A, OUT_A, fields};
use super::{Registers, timing};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hidden {
    pub wz: u16,
    pub previous: Previous,
}

/// What the last instruction was, as far as that matters to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Previous {
    /// One that worked out new flags. `POP AF` and `EX AF,AF'` do not count.
    SetFlags,
    /// `LD A,I` or `LD A,R`, which set the flags too. INT straight after one clears P/V.
    LoadedIOrR,
    /// `EI`. INT must wait for one more instruction.
    Ei,
    /// A prefix that another prefix follows. INT and NMI must both wait.
    Prefix,
    /// `HALT`, or one of the NOPs that follow it until an interrupt.
    Halt,
    #[default]
    Other,
}

impl Previous {
    /// Whether Q holds F.
    #[inline]
    pub fn has_q(self) -> bool {
        matches!(self, Self::SetFlags | Self::LoadedIOrR)
    }

    pub fn unprefixed(opcode: u8) -> Self {
        match fields!(opcode) {
            // Arithmetic and logic on A; INC and DEC; RLCA to CCF; ADD HL,ss
            (2, _, _) | (3, _, 6) | (0, _, 4 | 5 | 7) | (0, 1 | 3 | 5 | 7, 1) => Self::SetFlags,
            _ if opcode == EI => Self::Ei,
            _ if opcode == HALT => Self::Halt,
            _ => Self::Other,
        }
    }

    /// `CB opcode`. Only RES and SET leave the flags alone.
    pub fn bit_operation(opcode: u8) -> Self {
        if opcode < 0x80 { Self::SetFlags } else { Self::Other }
    }

    /// `ED opcode`
    pub fn extended(opcode: u8) -> Self {
        match fields!(opcode) {
            (1, 2 | 3, 7) => Self::LoadedIOrR,
            // IN r,(C); SBC and ADC HL,ss; NEG; RRD and RLD; block instructions
            (1, _, 0 | 2 | 4) | (1, 4 | 5, 7) | (2, 4..=7, 0..=3) => Self::SetFlags,
            _ => Self::Other,
        }
    }
}

/// WZ after A is written to memory or to a port. Only the address's low byte is counted up.
#[inline(always)]
pub fn wz_after_writing(a: u8, address: u16) -> u16 {
    u16::from_be_bytes([a, address.wrapping_add(1) as u8])
}

/// An opcode and the word after it. `index` is IX or IY, if a prefix puts one in HL's place.
pub fn unprefixed_wz(
    (opcode, nn): (u8, u16),
    index: Option<u16>,
    registers: &Registers,
    bus: &mut Iz80Bus,
) -> Option<u16> {
    let (a, n, hl) = (registers.a(), nn as u8, index.unwrap_or(registers.hl));
    let is_taken = || timing::is_taken(opcode, registers);
    let pointer = if opcode < 0x10 { registers.bc } else { registers.de };
    Some(match fields!(opcode) {
        // Anything with (IX+d)
        _ if index.is_some() && timing::displacement(opcode) != 0 => {
            hl.wrapping_add(n as i8 as u16)
        }
        // LD A,(BC) and LD A,(DE); LD (BC),A and LD (DE),A
        (0, 1 | 3, 2) => pointer.wrapping_add(1),
        (0, 0 | 2, 2) => wz_after_writing(a, pointer),
        // LD (nn),A; the other loads with (nn)
        (0, 6, 2) => wz_after_writing(a, nn),
        (0, _, 2) => nn.wrapping_add(1),
        // ADD HL,ss
        (0, 1 | 3 | 5 | 7, 1) => hl.wrapping_add(1),
        // DJNZ and JR
        (0, way @ 2..=7, 0) if way == 3 || is_taken() => {
            let length = if index.is_some() { 3 } else { 2 };
            registers.pc.wrapping_add(length).wrapping_add(n as i8 as u16)
        }
        // JP and CALL, whether they are taken or not
        (3, _, 2 | 4) | (3, 0, 3) | (3, 1, 5) => nn,
        // RET cc; RET and EX (SP),HL
        (3, _, 0) if is_taken() => bus.peek16(registers.sp),
        (3, 1, 1) | (3, 4, 3) => bus.peek16(registers.sp),
        // RST p
        (3, p, 7) => u16::from(p) * 8,
        _ if opcode == IN_A => u16::from_be_bytes([a, n]).wrapping_add(1),
        _ if opcode == OUT_A => wz_after_writing(a, nn),
        _ => return None,
    })
}

/// `ED opcode`, with the word `nn` after it. A block instruction's round is taken to be its last.
pub fn extended_wz(
    (opcode, nn): (u8, u16),
    wz: u16,
    registers: &Registers,
    bus: &mut Iz80Bus,
) -> Option<u16> {
    let Registers { bc, hl, .. } = *registers;
    let step = if opcode & 0x08 == 0 { 1 } else { -1 };
    Some(match fields!(opcode) {
        // IN r,(C) and OUT (C),r
        (1, _, 0 | 1) => bc.wrapping_add(1),
        // SBC and ADC HL,ss; RRD and RLD
        (1, _, 2) | (1, 4 | 5, 7) => hl.wrapping_add(1),
        // Loads with (nn)
        (1, _, 3) => nn.wrapping_add(1),
        // RETN and RETI
        (1, _, 5) => bus.peek16(registers.sp),
        // CPI, INI and OUTI, and their variants
        (2, 4..=7, 1) => wz.wrapping_add_signed(step),
        (2, 4..=7, 2) => bc.wrapping_add_signed(step),
        (2, 4..=7, 3) => bc.wrapping_sub(0x100).wrapping_add_signed(step),
        _ => return None,
    })
}
