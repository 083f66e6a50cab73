//! The opcodes that need a name, and the fields of the others.

pub const BIT_PREFIX: u8 = 0xCB;
pub const IX_PREFIX: u8 = 0xDD;
pub const EXTENDED_PREFIX: u8 = 0xED;
pub const IY_PREFIX: u8 = 0xFD;
pub const SCF: u8 = 0x37;
pub const CCF: u8 = 0x3F;
pub const HALT: u8 = 0x76;
pub const EI: u8 = 0xFB;
/// `IN A,(n)`
pub const IN_A: u8 = 0xDB;
/// `OUT (n),A`
pub const OUT_A: u8 = 0xD3;

/// Bits 7-6, 5-3 and 2-0, as the manual divides them: `LD r,r'` is `01 r r'`. If this were a
/// function, each of the fast path's copies would start out with every opcode's code, and take far
/// longer to compile.
macro_rules! fields {
    ($opcode:expr) => {
        ($opcode >> 6, $opcode >> 3 & 7, $opcode & 7)
    };
}
pub(super) use fields;
