//! Arithmetic and logic. A function takes operands and perhaps F, and gives the result and the new F.

use crate::cpu::registers::{CARRY, COPIED, HALF_CARRY, PARITY, SIGN, SUBTRACT, ZERO, when};

/// The flags that rotating A, adding to HL and setting the carry leave unchanged.
const KEPT: u8 = SIGN | ZERO | PARITY;

/// The flags for each value of `$index`, worked out at compile time.
macro_rules! table {
    (|$index:ident| $flags:expr) => {{
        let mut table = [0; 256];
        let mut at = 0;
        while at < table.len() {
            let $index = at as u8;
            table[at] = $flags;
            at += 1;
        }
        table
    }};
}

/// S, Z and the copied bits of a result.
const RESULT: [u8; 256] = table!(|result| result & (SIGN | COPIED) | when(result == 0, ZERO));
/// The same, and its parity.
const LOGIC: [u8; 256] =
    table!(|result| RESULT[result as usize] | when(result.count_ones().is_multiple_of(2), PARITY));
/// H, V and C, given the carries into bits 1 to 8 of a sum.
const CARRIES: [u8; 256] = table!(|carries| {
    let (into_4, into_7, into_8) = (carries & 0x08 != 0, carries & 0x40 != 0, carries & 0x80 != 0);
    when(into_4, HALF_CARRY) | when(into_7 != into_8, PARITY) | when(into_8, CARRY)
});
const INCREMENTED: [u8; 256] = table!(|result| add(result.wrapping_sub(1), 1, 0).1 & !CARRY);
const DECREMENTED: [u8; 256] = table!(|result| subtract(result.wrapping_add(1), 1, 0).1 & !CARRY);

/// The low byte of a sum or a difference, and all its flags except N.
#[inline(always)]
const fn result_and_flags(left: u8, right: u8, wide: u32) -> (u8, u8) {
    let carries = ((left ^ right) as u32 ^ wide) >> 1;
    (wide as u8, RESULT[wide as u8 as usize] | CARRIES[carries as u8 as usize])
}

#[inline(always)]
const fn add(left: u8, right: u8, carry: u8) -> (u8, u8) {
    result_and_flags(left, right, left as u32 + right as u32 + carry as u32)
}

#[inline(always)]
pub const fn subtract(left: u8, right: u8, borrow: u8) -> (u8, u8) {
    let wide = (left as u32).wrapping_sub(right as u32 + borrow as u32);
    let (result, f) = result_and_flags(left, right, wide);
    (result, f | SUBTRACT)
}

#[inline(always)]
fn logic(result: u8, other_flags: u8) -> (u8, u8) {
    (result, LOGIC[usize::from(result)] | other_flags)
}

/// The eight operations on A, by their code.
#[inline(always)]
pub fn accumulate(operation: u8, a: u8, operand: u8, f: u8) -> (u8, u8) {
    match operation {
        0 => add(a, operand, 0),                                          // ADD
        1 => add(a, operand, f & CARRY),                                  // ADC
        2 => subtract(a, operand, 0),                                     // SUB
        3 => subtract(a, operand, f & CARRY),                             // SBC
        4 => logic(a & operand, HALF_CARRY),                              // AND
        5 => logic(a ^ operand, 0),                                       // XOR
        6 => logic(a | operand, 0),                                       // OR
        _ => (a, subtract(a, operand, 0).1 & !COPIED | operand & COPIED), // CP
    }
}

/// INC, or DEC if `down`.
#[inline(always)]
pub fn increment_or_decrement(value: u8, down: bool, f: u8) -> (u8, u8) {
    let result = if down { value.wrapping_sub(1) } else { value.wrapping_add(1) };
    let flags = if down { &DECREMENTED } else { &INCREMENTED };
    (result, flags[usize::from(result)] | f & CARRY)
}

/// The eight rotations and shifts, by their code.
#[inline(always)]
pub fn shift(operation: u8, value: u8, f: u8) -> (u8, u8) {
    let (top, bottom, carry) = (value >> 7, value & 1, f & CARRY);
    match operation {
        0 => logic(value << 1 | top, top),            // RLC
        1 => logic(value >> 1 | bottom << 7, bottom), // RRC
        2 => logic(value << 1 | carry, top),          // RL
        3 => logic(value >> 1 | carry << 7, bottom),  // RR
        4 => logic(value << 1, top),                  // SLA
        5 => logic(value >> 1 | top << 7, bottom),    // SRA
        6 => logic(value << 1 | 1, top),              // SLL, which is not in the manual
        _ => logic(value >> 1, bottom),               // SRL
    }
}

/// The eight operations on A and the carry alone, by their code. Only SCF and CCF look at `q`.
#[inline(always)]
pub fn adjust(operation: u8, a: u8, f: u8, q: u8) -> (u8, u8) {
    let (kept, carry) = (f & KEPT, f & CARRY);
    let (result, flags) = match operation {
        0 | 2 => (shift(operation, a, f).0, kept | a >> 7), // RLCA, RLA
        1 | 3 => (shift(operation, a, f).0, kept | a & 1),  // RRCA, RRA
        4 => decimal_adjust(a, f),                          // DAA
        5 => (!a, kept | HALF_CARRY | SUBTRACT | carry),    // CPL
        6 => (a, kept | CARRY),                             // SCF
        _ => (a, kept | if carry == 0 { CARRY } else { HALF_CARRY }), // CCF
    };
    let leaked = if operation >= 6 { a | f ^ q } else { result };
    (result, flags | leaked & COPIED)
}

#[inline(always)]
fn decimal_adjust(a: u8, f: u8) -> (u8, u8) {
    let carry = f & CARRY != 0 || a > 0x99;
    let correction = when(carry, 0x60) | when(f & HALF_CARRY != 0 || a & 0x0F > 9, 0x06);
    let result =
        if f & SUBTRACT == 0 { a.wrapping_add(correction) } else { a.wrapping_sub(correction) };
    logic(result, (a ^ result) & HALF_CARRY | f & SUBTRACT | when(carry, CARRY))
}

/// A after RLD or RRD has given it a new low digit.
#[inline(always)]
pub fn take_digit(a: u8, digit: u8, f: u8) -> (u8, u8) {
    logic(a & 0xF0 | digit & 0x0F, f & CARRY)
}

/// F after BIT. Bits 5 and 3 come from `leaked`.
#[inline(always)]
pub fn test_bit(bit: u8, value: u8, leaked: u8, f: u8) -> u8 {
    LOGIC[usize::from(value & 1 << bit)] & KEPT | leaked & COPIED | HALF_CARRY | f & CARRY
}

/// ADD HL,ss
#[inline(always)]
pub fn add_words(left: u16, right: u16, f: u8) -> (u16, u8) {
    let (sum, carry) = left.overflowing_add(right);
    let (high, carries) = ((sum >> 8) as u8, ((left ^ right ^ sum) >> 8) as u8);
    (sum, f & KEPT | high & COPIED | carries & HALF_CARRY | when(carry, CARRY))
}

/// ADC HL,ss, or SBC if `down`. The flags are those of the high bytes, except Z.
#[inline(always)]
pub fn add_words_with_carry(left: u16, right: u16, down: bool, f: u8) -> (u16, u8) {
    let (base, change) = (u32::from(left), u32::from(right) + u32::from(f & CARRY));
    let wide = if down { base.wrapping_sub(change) } else { base + change };
    let (_, flags) = result_and_flags((left >> 8) as u8, (right >> 8) as u8, wide >> 8);
    (wide as u16, flags & !ZERO | when(wide as u16 == 0, ZERO) | when(down, SUBTRACT))
}

/// F after LDI or one of its variants has moved `byte`.
#[inline(always)]
pub fn block_move(a: u8, byte: u8, bc: u16, f: u8) -> u8 {
    f & (SIGN | ZERO | CARRY) | block_flags(a.wrapping_add(byte), bc)
}

/// F after CPI or one of its variants has looked at `byte`.
#[inline(always)]
pub fn block_compare(a: u8, byte: u8, bc: u16, f: u8) -> u8 {
    let (difference, flags) = subtract(a, byte, 0);
    let leaked = difference.wrapping_sub(when(flags & HALF_CARRY != 0, 1));
    flags & (SIGN | ZERO | HALF_CARRY | SUBTRACT) | f & CARRY | block_flags(leaked, bc)
}

/// F after a round of a block instruction that is to be repeated from `pc`.
#[inline(always)]
pub fn block_repeat(pc: u16, f: u8) -> u8 {
    f & !COPIED | (pc >> 8) as u8 & COPIED
}

/// P/V says whether there is more to do. Bits 5 and 3 come from bits 1 and 3 of `leaked`.
#[inline(always)]
fn block_flags(leaked: u8, bc: u16) -> u8 {
    when(bc != 0, PARITY) | leaked << 4 & 0x20 | leaked & 0x08
}
