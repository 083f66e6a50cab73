//! The Z80 instructions that the compiler writes, with their machine code and their text for pasmo.

use std::fmt::{self, Display, Formatter};

use super::label::Word;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    Bit(u8, Byte),
    Jp(Word),
    JpIf(Condition, Word),
    Call(Word),
    CallIf(Condition, Word),
    Ret,
}

/// In bytes.
pub const CALL_SIZE: usize = 3;

const INDEX_PREFIX: u8 = 0xDD;
const BIT_PREFIX: u8 = 0xCB;
const EXTENDED_PREFIX: u8 = 0xED;

impl Byte {
    /// As a field of an opcode. `None` if the operand follows the opcode.
    fn code(self) -> Option<u8> {
        Some(match self {
            Self::B => 0,
            Self::C => 1,
            Self::D => 2,
            Self::E => 3,
            Self::H => 4,
            Self::L => 5,
            Self::AtHl | Self::AtIx(_) => 6,
            Self::A => 7,
            Self::Value(_) | Self::LowOf(_) | Self::HighOf(_) => return None,
        })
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
    fn code(self) -> u8 {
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

/// Appends machine code to a program.
struct Encoder<'a> {
    code: &'a mut Vec<u8>,
    resolve: &'a dyn Fn(Word) -> u16,
}

impl Encoder<'_> {
    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.code.extend(bytes);
        self
    }

    fn word(&mut self, word: Word) -> &mut Self {
        self.bytes(&(self.resolve)(word).to_le_bytes())
    }

    fn on_pair(&mut self, opcode: u8, pair: Pair) -> &mut Self {
        self.code.extend((pair == Pair::Ix).then_some(INDEX_PREFIX));
        self.bytes(&[opcode])
    }

    /// An opcode with the prefix and the further bytes that its operands need.
    fn on_bytes(&mut self, opcode: u8, operands: &[Byte]) -> &mut Self {
        let is_indexed = operands.iter().any(|operand| matches!(operand, Byte::AtIx(_)));
        self.code.extend(is_indexed.then_some(INDEX_PREFIX).into_iter().chain([opcode]));
        self.code.extend(operands.iter().filter_map(|operand| match *operand {
            Byte::AtIx(byte) | Byte::Value(byte) => Some(byte),
            Byte::LowOf(word) => Some((self.resolve)(word).to_le_bytes()[0]),
            Byte::HighOf(word) => Some((self.resolve)(word).to_le_bytes()[1]),
            _ => None,
        }));
        self
    }

    fn arithmetic(&mut self, operation: u8, operand: Byte) -> &mut Self {
        let opcode = operand.code().map_or(0xC6, |code| 0x80 | code);
        self.on_bytes(opcode | operation << 3, &[operand])
    }
}

impl Instruction {
    /// `resolve` gives the value of a word.
    pub fn encode(self, code: &mut Vec<u8>, resolve: &dyn Fn(Word) -> u16) {
        let field = |operand: Byte| operand.code().expect("a constant cannot be changed");
        let mut out = Encoder { code, resolve };
        match self {
            Self::Ld(to, from) => {
                let opcode = from.code().map_or(0x06, |code| 0x40 | code);
                out.on_bytes(opcode | field(to) << 3, &[to, from])
            }
            Self::LdAFrom(address) => out.bytes(&[0x3A]).word(address),
            Self::LdFromA(address) => out.bytes(&[0x32]).word(address),
            Self::LdPair(pair, value) => out.on_pair(0x01 | pair.code(), pair).word(value),
            Self::LdPairFrom(pair @ (Pair::Hl | Pair::Ix), address) => {
                out.on_pair(0x2A, pair).word(address)
            }
            Self::LdFromPair(address, pair @ (Pair::Hl | Pair::Ix)) => {
                out.on_pair(0x22, pair).word(address)
            }
            Self::LdPairFrom(pair, address) => {
                out.bytes(&[EXTENDED_PREFIX, 0x4B | pair.code()]).word(address)
            }
            Self::LdFromPair(address, pair) => {
                out.bytes(&[EXTENDED_PREFIX, 0x43 | pair.code()]).word(address)
            }
            Self::LdSpHl => out.bytes(&[0xF9]),
            Self::Push(pair) => out.on_pair(0xC5 | pair.code(), pair),
            Self::Pop(pair) => out.on_pair(0xC1 | pair.code(), pair),
            Self::ExDeHl => out.bytes(&[0xEB]),
            Self::ExAf => out.bytes(&[0x08]),
            Self::ExSpHl => out.bytes(&[0xE3]),
            Self::Exx => out.bytes(&[0xD9]),
            Self::Add(operand) => out.arithmetic(0, operand),
            Self::Adc(operand) => out.arithmetic(1, operand),
            Self::Sub(operand) => out.arithmetic(2, operand),
            Self::Sbc(operand) => out.arithmetic(3, operand),
            Self::And(operand) => out.arithmetic(4, operand),
            Self::Xor(operand) => out.arithmetic(5, operand),
            Self::Or(operand) => out.arithmetic(6, operand),
            Self::Cp(operand) => out.arithmetic(7, operand),
            Self::Inc(operand) => out.on_bytes(0x04 | field(operand) << 3, &[operand]),
            Self::Dec(operand) => out.on_bytes(0x05 | field(operand) << 3, &[operand]),
            Self::Scf => out.bytes(&[0x37]),
            Self::Rlca => out.bytes(&[0x07]),
            Self::Rrca => out.bytes(&[0x0F]),
            Self::AddPair(to, pair) => out.on_pair(0x09 | pair.code(), to),
            Self::AdcHl(pair) => out.bytes(&[EXTENDED_PREFIX, 0x4A | pair.code()]),
            Self::SbcHl(pair) => out.bytes(&[EXTENDED_PREFIX, 0x42 | pair.code()]),
            Self::IncPair(pair) => out.on_pair(0x03 | pair.code(), pair),
            Self::DecPair(pair) => out.on_pair(0x0B | pair.code(), pair),
            Self::Rr(register) => out.bytes(&[BIT_PREFIX, 0x18 | field(register)]),
            Self::Sra(register) => out.bytes(&[BIT_PREFIX, 0x28 | field(register)]),
            Self::Srl(register) => out.bytes(&[BIT_PREFIX, 0x38 | field(register)]),
            Self::Bit(bit, register) => out.bytes(&[BIT_PREFIX, 0x40 | bit << 3 | field(register)]),
            Self::Jp(target) => out.bytes(&[0xC3]).word(target),
            Self::JpIf(when, target) => out.bytes(&[0xC2 | (when as u8) << 3]).word(target),
            Self::Call(target) => out.bytes(&[0xCD]).word(target),
            Self::CallIf(when, target) => out.bytes(&[0xC4 | (when as u8) << 3]).word(target),
            Self::Ret => out.bytes(&[0xC9]),
        };
    }

    /// The address or 16-bit constant that it holds.
    pub fn word(self) -> Option<Word> {
        match self {
            Self::LdAFrom(word)
            | Self::LdFromA(word)
            | Self::LdPair(_, word)
            | Self::LdPairFrom(_, word)
            | Self::LdFromPair(word, _)
            | Self::Jp(word)
            | Self::JpIf(_, word)
            | Self::Call(word)
            | Self::CallIf(_, word) => Some(word),
            _ => match self.byte_operand()? {
                Byte::LowOf(word) | Byte::HighOf(word) => Some(word),
                _ => None,
            },
        }
    }

    /// The 8-bit operand that it reads.
    fn byte_operand(self) -> Option<Byte> {
        use Instruction::*;
        match self {
            Ld(_, byte)
            | Add(byte)
            | Adc(byte)
            | Sub(byte)
            | Sbc(byte)
            | And(byte)
            | Xor(byte)
            | Or(byte)
            | Cp(byte)
            | Inc(byte)
            | Dec(byte) => Some(byte),
            _ => None,
        }
    }

    fn changes_byte(self, register: Byte) -> bool {
        use Instruction::*;
        match self {
            Ld(to, _) | Inc(to) | Dec(to) | Rr(to) | Sra(to) | Srl(to) => to == register,
            Call(_) | CallIf(..) => true,
            _ => false,
        }
    }

    pub fn changes_hl(self) -> bool {
        use Instruction::*;
        match self {
            LdPair(to, _)
            | LdPairFrom(to, _)
            | Pop(to)
            | AddPair(to, _)
            | IncPair(to)
            | DecPair(to) => to == Pair::Hl,
            AdcHl(_) | SbcHl(_) | ExDeHl | ExSpHl | Exx => true,
            _ => self.changes_byte(Byte::H) || self.changes_byte(Byte::L),
        }
    }

    pub fn changes_a(self) -> bool {
        use Instruction::*;
        match self {
            Or(Byte::A) => false,
            Add(_) | Adc(_) | Sub(_) | Sbc(_) | And(_) | Xor(_) | Or(_) => true,
            LdAFrom(_) | Pop(Pair::Af) | ExAf | Rlca | Rrca => true,
            _ => self.changes_byte(Byte::A),
        }
    }

    /// For choosing between two ways to do a thing. It takes a conditional call as not made, and IX
    /// as no slower than HL.
    pub fn tstates(self) -> u8 {
        use Instruction::*;
        let extra = |operand: Byte| match operand {
            Byte::AtIx(_) => 15,
            Byte::AtHl | Byte::Value(_) | Byte::LowOf(_) | Byte::HighOf(_) => 3,
            _ => 0,
        };
        match self {
            Ld(to, from) => 4 + extra(to) + extra(from),
            LdAFrom(_) | LdFromA(_) => 13,
            LdPairFrom(Pair::Hl, _) | LdFromPair(_, Pair::Hl) => 16,
            LdPairFrom(..) | LdFromPair(..) => 20,
            LdPair(..) | Pop(_) | Jp(_) | JpIf(..) | CallIf(..) | Ret => 10,
            Push(_) | AddPair(..) => 11,
            IncPair(_) | DecPair(_) | LdSpHl => 6,
            Rr(_) | Sra(_) | Srl(_) | Bit(..) => 8,
            AdcHl(_) | SbcHl(_) => 15,
            Call(_) => 17,
            ExSpHl => 19,
            _ => 4 + self.byte_operand().map_or(0, extra),
        }
    }

    /// Its mnemonic and its operands.
    pub fn text(self) -> (&'static str, String) {
        match self {
            Self::Ld(to, from) => ("ld", format!("{to},{from}")),
            Self::LdAFrom(address) => ("ld", format!("a,({address})")),
            Self::LdFromA(address) => ("ld", format!("({address}),a")),
            Self::LdPair(pair, value) => ("ld", format!("{pair},{value}")),
            Self::LdPairFrom(pair, address) => ("ld", format!("{pair},({address})")),
            Self::LdFromPair(address, pair) => ("ld", format!("({address}),{pair}")),
            Self::LdSpHl => ("ld", "sp,hl".into()),
            Self::Push(pair) => ("push", pair.to_string()),
            Self::Pop(pair) => ("pop", pair.to_string()),
            Self::ExDeHl => ("ex", "de,hl".into()),
            Self::ExAf => ("ex", "af,af'".into()),
            Self::ExSpHl => ("ex", "(sp),hl".into()),
            Self::Exx => ("exx", String::new()),
            Self::Add(operand) => ("add", format!("a,{operand}")),
            Self::Adc(operand) => ("adc", format!("a,{operand}")),
            Self::Sub(operand) => ("sub", operand.to_string()),
            Self::Sbc(operand) => ("sbc", format!("a,{operand}")),
            Self::And(operand) => ("and", operand.to_string()),
            Self::Xor(operand) => ("xor", operand.to_string()),
            Self::Or(operand) => ("or", operand.to_string()),
            Self::Cp(operand) => ("cp", operand.to_string()),
            Self::Inc(operand) => ("inc", operand.to_string()),
            Self::Dec(operand) => ("dec", operand.to_string()),
            Self::Scf => ("scf", String::new()),
            Self::Rlca => ("rlca", String::new()),
            Self::Rrca => ("rrca", String::new()),
            Self::AddPair(to, pair) => ("add", format!("{to},{pair}")),
            Self::AdcHl(pair) => ("adc", format!("hl,{pair}")),
            Self::SbcHl(pair) => ("sbc", format!("hl,{pair}")),
            Self::IncPair(pair) => ("inc", pair.to_string()),
            Self::DecPair(pair) => ("dec", pair.to_string()),
            Self::Rr(register) => ("rr", register.to_string()),
            Self::Sra(register) => ("sra", register.to_string()),
            Self::Srl(register) => ("srl", register.to_string()),
            Self::Bit(bit, register) => ("bit", format!("{bit},{register}")),
            Self::Jp(target) => ("jp", target.to_string()),
            Self::JpIf(when, target) => ("jp", format!("{when},{target}")),
            Self::Call(target) => ("call", target.to_string()),
            Self::CallIf(when, target) => ("call", format!("{when},{target}")),
            Self::Ret => ("ret", String::new()),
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
            register => out.write_str(NAMES[usize::from(register.code().unwrap_or_default())]),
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
