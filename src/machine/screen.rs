//! The console's output: each byte that the guest sends, and the mark that says what it is for.

use crate::rom::system_constants;

system_constants!(u8: MARK_KEY_ECHO, MARK_LINE_ECHO, MARK_TAB, MARK_FAILURE, MARK_KEY_WANTED);
system_constants!(u8: MARK_WARNING);

/// What the BDOS says that it is doing with the console. Every byte is sent, whatever its mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Output,
    /// The echo of a single key.
    KeyEcho,
    /// The echo of a line as it is edited.
    LineEcho,
    /// The first of the blanks that stand for a tab.
    Tab,
    /// The other blanks of a tab.
    TabFill,
    /// What a program prints once it has said that it failed.
    Failure,
    /// What a program prints while it says that it is warning.
    Warning,
    /// Nothing is sent: the BDOS is polling for a program that will take any key it finds.
    KeyWanted,
}

impl Mark {
    pub(super) fn from_port(value: u8) -> Self {
        match value {
            MARK_KEY_ECHO => Self::KeyEcho,
            MARK_LINE_ECHO => Self::LineEcho,
            MARK_TAB => Self::Tab,
            MARK_FAILURE => Self::Failure,
            MARK_WARNING => Self::Warning,
            MARK_KEY_WANTED => Self::KeyWanted,
            _ => Self::Output,
        }
    }
}

/// Whatever receives the bytes that the guest sends.
pub trait Screen {
    fn put(&mut self, byte: u8, mark: Mark);
}
