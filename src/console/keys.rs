//! The bytes that a period keyboard sends.

use super::Model;

pub const CTRL_C: u8 = 0x03;
pub const CTRL_S: u8 = 0x13;
/// Leaves the emulator, and never reaches the guest.
pub const CTRL_BACKSLASH: u8 = 0x1C;
pub const ESCAPE: u8 = 0x1B;
pub const BACKSPACE: u8 = 0x08;
pub const DELETE: u8 = 0x7F;

/// What the arrow keys send, and Backspace with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrows {
    Adm3a,
    Vt52,
    Ansi,
    /// ^E ^X ^D ^S, which most CP/M editors understand.
    WordStar,
    /// For a prompt that recalls earlier lines. These are an ADM-3A's, but Down is ^N, because
    /// the ADM-3A's LF would be taken for Enter.
    Recall,
}

/// A modern keyboard's editing keys, which period keyboards lacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditingKey {
    Delete,
    Home,
    End,
    PageUp,
    PageDown,
}

impl From<Model> for Arrows {
    fn from(model: Model) -> Self {
        match model {
            Model::Adm3a => Self::Adm3a,
            Model::Vt52 => Self::Vt52,
            Model::Ansi => Self::Ansi,
        }
    }
}

impl Arrows {
    /// ^H suits a prompt, since MBASIC echoes DEL as backslashes. DEL suits an editor, where ^H
    /// only moves the cursor.
    pub fn backspace(self) -> &'static [u8] {
        if matches!(self, Self::Adm3a | Self::Recall) { &[BACKSPACE] } else { &[DELETE] }
    }

    pub fn editing(self, key: EditingKey) -> &'static [u8] {
        match (self, key) {
            (Self::WordStar, EditingKey::Delete) => b"\x07",
            (Self::WordStar, EditingKey::Home) => b"\x11\x13",
            (Self::WordStar, EditingKey::End) => b"\x11\x04",
            (Self::WordStar, EditingKey::PageUp) => b"\x12",
            (Self::WordStar, EditingKey::PageDown) => b"\x03",
            (_, EditingKey::Delete) => &[DELETE],
            _ => &[],
        }
    }

    /// Up, down, right and left.
    pub fn codes(self) -> [&'static [u8]; 4] {
        match self {
            Self::Adm3a => [b"\x0B", b"\x0A", b"\x0C", b"\x08"],
            Self::Vt52 => [b"\x1BA", b"\x1BB", b"\x1BC", b"\x1BD"],
            Self::Ansi => [b"\x1B[A", b"\x1B[B", b"\x1B[C", b"\x1B[D"],
            Self::WordStar => [b"\x05", b"\x18", b"\x04", b"\x13"],
            Self::Recall => [b"\x0B", b"\x0E", b"", b"\x08"],
        }
    }
}
