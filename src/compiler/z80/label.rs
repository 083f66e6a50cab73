//! Names for addresses, and the 16-bit operands that are made from them.

use std::fmt::{self, Display, Formatter};

use super::instruction::Byte;
use crate::compiler::front::{BlockId, RoutineName};
use crate::compiler::middle::Temp;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    /// The address of the instruction that it is used in.
    Here,
    /// A routine or a variable of the run-time. `runtime!` makes these.
    Runtime(&'static str),
    /// A table that every program has.
    Table(&'static str),
    Routine(RoutineName),
    Block(RoutineName, BlockId),
    Temp(RoutineName, Temp),
    /// The closure of a text that needs nothing from its caller.
    Closure(RoutineName),
    /// Where two ways through the code of one statement or one branch part or meet.
    Join(usize),
    /// A subroutine that `outline.rs` made.
    Outlined(usize),
    String(usize),
    /// The first return address that belongs to a line of the source.
    Place(usize),
}

pub const CELLS: Label = Label::Table("cells");

/// A number, or a label's address plus a number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word {
    pub label: Option<Label>,
    pub offset: u16,
}

/// The address of a label in `z80/compiled/`. The build fails if there is none of that name.
macro_rules! runtime {
    ($name:literal) => {{
        const { $crate::rom::RUNTIME_WIDE.symbol($name) };
        $crate::compiler::z80::label::Label::Runtime($name).plus(0)
    }};
}
pub(crate) use runtime;

impl Label {
    pub const fn plus(self, offset: u16) -> Word {
        Word { label: Some(self), offset }
    }
}

impl Word {
    pub fn plus(self, more: u16) -> Self {
        Self { offset: self.offset + more, ..self }
    }

    /// The low one, then the high one.
    pub fn bytes(self) -> [Byte; 2] {
        match self.label {
            Some(_) => [Byte::LowOf(self), Byte::HighOf(self)],
            None => self.offset.to_le_bytes().map(Byte::Value),
        }
    }
}

impl From<Label> for Word {
    fn from(label: Label) -> Self {
        label.plus(0)
    }
}

impl From<u16> for Word {
    fn from(number: u16) -> Self {
        Self { label: None, offset: number }
    }
}

impl From<i16> for Word {
    fn from(number: i16) -> Self {
        number.cast_unsigned().into()
    }
}

impl Display for Label {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Here => write!(out, "$"),
            Self::Runtime(name) | Self::Table(name) => write!(out, "{name}"),
            Self::Routine(name) => write!(out, "{name}"),
            Self::Block(name, block) => write!(out, "{name}_{block}"),
            Self::Temp(name, temp) => write!(out, "{name}_temp{temp}"),
            Self::Closure(name) => write!(out, "{name}_closure"),
            Self::Join(number) => write!(out, "join{number}"),
            Self::Outlined(number) => write!(out, "outlined{number}"),
            Self::String(number) => write!(out, "string{number}"),
            Self::Place(number) => write!(out, "place{number}"),
        }
    }
}

impl Display for Word {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match (self.label, self.offset) {
            (None, number) => write!(out, "{}", number.cast_signed()),
            (Some(label), 0) => write!(out, "{label}"),
            (Some(label), offset) => write!(out, "{label}+{offset}"),
        }
    }
}
