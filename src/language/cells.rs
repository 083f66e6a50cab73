//! The width of a cell, in the dialects whose cells are whole numbers.

/// The width of a cell. Arithmetic wraps at it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cells {
    /// As in the period interpreters. In Mouse-2002 and Mouse16, it means the dialect's own cells.
    #[default]
    Bits16,
    /// For Mouse-83 and Mouse-79 only.
    Bits32,
}

impl Cells {
    pub(crate) fn bits(self) -> u32 {
        match self {
            Self::Bits16 => 16,
            Self::Bits32 => 32,
        }
    }

    /// The largest number that a cell holds, if it is read as unsigned.
    pub(crate) fn largest(self) -> u64 {
        (1 << self.bits()) - 1
    }
}
