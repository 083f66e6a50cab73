//! The Z80 instructions that the compiler writes, with their machine code and their text for pasmo.

use std::fmt::{self, Display, Formatter};

use super::label::{Label, Word};

/// An 8-bit operand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Byte {
    B,
    C,
    D,
    E,
    H,
    L,
    /// `(hl)`
    AtHl,
    A,
    /// `(ix+offset)`
    AtIx(u8),
    Value(u8),
    LowOf(Word),
    HighOf(Word),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Pair {
    Bc,
    De,
    Hl,
    Sp,
    Ix,
    Af,
}

/// In the order of their codes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Condition {
    NotZero,
    Zero,
    NoCarry,
    Carry,
    NoOverflow,
    Overflow,
    Plus,
    Minus,
}

/// Named after Zilog's mnemonics. The destination comes first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Instruction {
    Ld(Byte, Byte),
    LdAFrom(Word),
    LdFromA(Word),
    LdPair(Pair, Word),
    LdPairFrom(Pair, Word),
    LdFromPair(Word, Pair),
    LdSpHl,
    Push(Pair),
    Pop(Pair),
    ExDeHl,
    ExAf,
    ExSpHl,
    Exx,
    Add(Byte),
    Adc(Byte),
    Sub(Byte),
    Sbc(Byte),
    And(Byte),
    Xor(Byte),
    Or(Byte),
    Cp(Byte),
    Inc(Byte),
    Dec(Byte),
    Scf,
    Rlca,
    Rrca,
    AddPair(Pair, Pair),
    AdcHl(Pair),
    SbcHl(Pair),
    IncPair(Pair),
    DecPair(Pair),
    Rr(Byte),
    Sra(Byte),
    Srl(Byte),
    Bit7(Byte),
    Jp(Word),
    JpIf(Condition, Word),
    Call(Word),
    CallIf(Condition, Word),
    Ret,
}

/// In bytes.
pub const CALL_SIZE: usize = 3;
const JUMP_SIZE: u16 = 3;

const INDEX_PREFIX: u8 = 0xDD;

/// An operand of any kind.
#[derive(Clone, Copy)]
enum Operand {
    Single(Byte),
    Double(Pair),
    Constant(Word),
    /// The memory at an address.
    Memory(Word),
    When(Condition),
    /// One that the opcode implies.
    Implied(&'static str),
    Absent,
}

/// A line of the data sheet: the mnemonic, the operands, the opcode with any prefix but that of IX,
/// and the T-states if every 8-bit operand is a register.
type Row = (&'static str, [Operand; 2], u16, u8);

impl Byte {
    /// As the low field of an opcode. A constant has the code of `(hl)`, and flips bit 6.
    fn code(self) -> u16 {
        match self {
            Self::B => 0,
            Self::C => 1,
            Self::D => 2,
            Self::E => 3,
            Self::H => 4,
            Self::L => 5,
            Self::AtHl | Self::AtIx(_) => 6,
            Self::A => 7,
            Self::Value(_) | Self::LowOf(_) | Self::HighOf(_) => 0x46,
        }
    }
}

impl Pair {
    /// The low one, then the high one.
    pub fn halves(self) -> [Byte; 2] {
        match self {
            Self::Bc => [Byte::C, Byte::B],
            Self::De => [Byte::E, Byte::D],
            Self::Hl => [Byte::L, Byte::H],
            _ => unreachable!("no documented instruction uses half of {self}"),
        }
    }

    /// As a field of an opcode. After its prefix, IX takes the place of HL.
    fn code(self) -> u16 {
        match self {
            Self::Bc => 0x00,
            Self::De => 0x10,
            Self::Hl | Self::Ix => 0x20,
            Self::Sp | Self::Af => 0x30,
        }
    }
}

impl Condition {
    pub fn opposite(self) -> Self {
        use Condition::*;
        [Zero, NotZero, Carry, NoCarry, Overflow, NoOverflow, Minus, Plus][self as usize]
    }
}

/// Jumps over the next instruction, which has so many bytes.
pub fn skip_if(when: Condition, size: u16) -> Instruction {
    Instruction::JpIf(when, Label::Here.plus(JUMP_SIZE + size))
}

impl Instruction {
    fn row(self) -> Row {
        use Byte::A;
        use Instruction::*;
        use Operand::*;
        use Pair::{De, Hl, Ix, Sp};
        match self {
            Ld(to, x) => ("ld", [Single(to), Single(x)], (0x40 | to.code() << 3) ^ x.code(), 4),
            LdAFrom(at) => ("ld", [Single(A), Memory(at)], 0x3A, 13),
            LdFromA(at) => ("ld", [Memory(at), Single(A)], 0x32, 13),
            LdPair(to, x) => ("ld", [Double(to), Constant(x)], 0x01 | to.code(), 10),
            LdPairFrom(to @ (Hl | Ix), at) => ("ld", [Double(to), Memory(at)], 0x2A, 16),
            LdFromPair(at, x @ (Hl | Ix)) => ("ld", [Memory(at), Double(x)], 0x22, 16),
            LdPairFrom(to, at) => ("ld", [Double(to), Memory(at)], 0xED4B | to.code(), 20),
            LdFromPair(at, x) => ("ld", [Memory(at), Double(x)], 0xED43 | x.code(), 20),
            LdSpHl => ("ld", [Double(Sp), Double(Hl)], 0xF9, 6),
            Push(x) => ("push", [Double(x), Absent], 0xC5 | x.code(), 11),
            Pop(x) => ("pop", [Double(x), Absent], 0xC1 | x.code(), 10),
            ExDeHl => ("ex", [Double(De), Double(Hl)], 0xEB, 4),
            ExAf => ("ex", [Implied("af"), Implied("af'")], 0x08, 4),
            ExSpHl => ("ex", [Implied("(sp)"), Double(Hl)], 0xE3, 19),
            Exx => ("exx", [Absent; 2], 0xD9, 4),
            Add(x) => ("add", [Single(A), Single(x)], 0x80 ^ x.code(), 4),
            Adc(x) => ("adc", [Single(A), Single(x)], 0x88 ^ x.code(), 4),
            Sub(x) => ("sub", [Single(x), Absent], 0x90 ^ x.code(), 4),
            Sbc(x) => ("sbc", [Single(A), Single(x)], 0x98 ^ x.code(), 4),
            And(x) => ("and", [Single(x), Absent], 0xA0 ^ x.code(), 4),
            Xor(x) => ("xor", [Single(x), Absent], 0xA8 ^ x.code(), 4),
            Or(x) => ("or", [Single(x), Absent], 0xB0 ^ x.code(), 4),
            Cp(x) => ("cp", [Single(x), Absent], 0xB8 ^ x.code(), 4),
            Inc(x) => ("inc", [Single(x), Absent], 0x04 | x.code() << 3, 4),
            Dec(x) => ("dec", [Single(x), Absent], 0x05 | x.code() << 3, 4),
            Scf => ("scf", [Absent; 2], 0x37, 4),
            Rlca => ("rlca", [Absent; 2], 0x07, 4),
            Rrca => ("rrca", [Absent; 2], 0x0F, 4),
            AddPair(to, x) => ("add", [Double(to), Double(x)], 0x09 | x.code(), 11),
            AdcHl(x) => ("adc", [Double(Hl), Double(x)], 0xED4A | x.code(), 15),
            SbcHl(x) => ("sbc", [Double(Hl), Double(x)], 0xED42 | x.code(), 15),
            IncPair(x) => ("inc", [Double(x), Absent], 0x03 | x.code(), 6),
            DecPair(x) => ("dec", [Double(x), Absent], 0x0B | x.code(), 6),
            Rr(x) => ("rr", [Single(x), Absent], 0xCB18 | x.code(), 8),
            Sra(x) => ("sra", [Single(x), Absent], 0xCB28 | x.code(), 8),
            Srl(x) => ("srl", [Single(x), Absent], 0xCB38 | x.code(), 8),
            Bit7(x) => ("bit", [Implied("7"), Single(x)], 0xCB78 | x.code(), 8),
            Jp(to) => ("jp", [Constant(to), Absent], 0xC3, 10),
            JpIf(when, to) => ("jp", [When(when), Constant(to)], 0xC2 | (when as u16) << 3, 10),
            Call(to) => ("call", [Constant(to), Absent], 0xCD, 17),
            CallIf(when, to) => ("call", [When(when), Constant(to)], 0xC4 | (when as u16) << 3, 10),
            Ret => ("ret", [Absent; 2], 0xC9, 10),
        }
    }

    /// Appends its machine code. `resolve` gives the value of a word.
    pub fn encode(self, code: &mut Vec<u8>, resolve: &dyn Fn(Word) -> u16) {
        use Operand::*;
        let (_, operands, opcode, _) = self.row();
        if operands.iter().any(|it| matches!(it, Single(Byte::AtIx(_)) | Double(Pair::Ix))) {
            code.push(INDEX_PREFIX);
        }
        code.extend(&opcode.to_be_bytes()[usize::from(opcode <= 0xFF)..]);
        for operand in operands {
            match operand {
                Single(Byte::AtIx(byte) | Byte::Value(byte)) => code.push(byte),
                Single(Byte::LowOf(word)) => code.push(resolve(word).to_le_bytes()[0]),
                Single(Byte::HighOf(word)) => code.push(resolve(word).to_le_bytes()[1]),
                Constant(word) | Memory(word) => code.extend(resolve(word).to_le_bytes()),
                _ => {}
            }
        }
    }

    /// Its mnemonic and its operands.
    pub fn text(self) -> (&'static str, String) {
        let (mnemonic, operands, ..) = self.row();
        let text = |operand: &Operand| match *operand {
            Operand::Single(byte) => Some(byte.to_string()),
            Operand::Double(pair) => Some(pair.to_string()),
            Operand::Constant(word) => Some(word.to_string()),
            Operand::Memory(word) => Some(format!("({word})")),
            Operand::When(condition) => Some(condition.to_string()),
            Operand::Implied(text) => Some(text.into()),
            Operand::Absent => None,
        };
        (mnemonic, operands.iter().filter_map(text).collect::<Vec<_>>().join(","))
    }

    /// The address or 16-bit constant that it holds.
    pub fn word(self) -> Option<Word> {
        self.row().1.into_iter().find_map(|operand| match operand {
            Operand::Constant(word) | Operand::Memory(word) => Some(word),
            Operand::Single(Byte::LowOf(word) | Byte::HighOf(word)) => Some(word),
            _ => None,
        })
    }

    /// For choosing between two ways to do a thing. It takes a conditional call as not made, and IX
    /// as no slower than HL.
    pub fn tstates(self) -> u8 {
        let (_, [first, second], _, tstates) = self.row();
        let extra = |operand: Operand| match operand {
            Operand::Single(Byte::AtIx(_)) => 15,
            Operand::Single(Byte::AtHl | Byte::Value(_) | Byte::LowOf(_) | Byte::HighOf(_)) => 3,
            _ => 0,
        };
        tstates + extra(first) + extra(second)
    }

    /// Whether it may change A, H or L.
    pub fn changes(self, register: Byte) -> bool {
        use Instruction::*;
        let pair = if register == Byte::A { Pair::Af } else { Pair::Hl };
        match self {
            Ld(to, _) | Inc(to) | Dec(to) | Rr(to) | Sra(to) | Srl(to) => to == register,
            LdPair(to, _) | LdPairFrom(to, _) | Pop(to) => to == pair,
            AddPair(to, _) | IncPair(to) | DecPair(to) => to == pair,
            AdcHl(_) | SbcHl(_) | ExDeHl | ExSpHl | Exx => pair == Pair::Hl,
            Or(Byte::A) => false,
            Add(_) | Adc(_) | Sub(_) | Sbc(_) | And(_) | Xor(_) | Or(_) => register == Byte::A,
            LdAFrom(_) | ExAf | Rlca | Rrca => register == Byte::A,
            Call(_) | CallIf(..) => true,
            _ => false,
        }
    }
}

impl Display for Byte {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        const NAMES: [&str; 8] = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
        match *self {
            Self::AtIx(offset) => write!(out, "(ix+{offset})"),
            Self::Value(value) => write!(out, "{value}"),
            Self::LowOf(word) => write!(out, "low ({word})"),
            Self::HighOf(word) => write!(out, "high ({word})"),
            register => out.write_str(NAMES[usize::from(register.code())]),
        }
    }
}

impl Display for Pair {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(["bc", "de", "hl", "sp", "ix", "af"][*self as usize])
    }
}

impl Display for Condition {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(["nz", "z", "nc", "c", "po", "pe", "p", "m"][*self as usize])
    }
}
