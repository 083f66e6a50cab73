//! The control codes of period terminals, as ANSI. ANSI's own pass through, unless the period
//! terminal has a meaning for them.

use super::keys::ESCAPE;
use super::{adm3a, ansi, vt52};

/// Rows and columns are sent as characters, counted from a blank.
pub(super) const ORIGIN: u8 = b' ';
const INSERT_BLANK: &[u8] = b"\x1B[@";

/// A terminal that a guest may be written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// The Lear Siegler ADM-3A, with the Kaypro's additions.
    Adm3a,
    /// The DEC VT52, with the Heath H19's additions.
    Vt52,
    /// The host's own.
    Ansi,
}

/// A question that a terminal answers as if by typing. It gives the answer, from the cursor's row
/// and column.
pub type Query = fn(u16, u16) -> String;

/// What the bytes gathered so far mean.
pub(super) enum Meaning {
    Incomplete,
    Ansi(String),
    Query(Query),
    /// It is none of this terminal's codes.
    Foreign,
    /// The sequence is not valid: drop it, and read its last byte afresh.
    LastByteAlone,
}

impl Meaning {
    pub(super) fn ansi(codes: &str) -> Self {
        Self::Ansi(codes.to_owned())
    }
}

/// The modes that earlier codes have set.
#[derive(Default)]
pub(super) struct Modes {
    /// Whether a character pushes the rest of its line along, as on an H19.
    pub inserts: bool,
    /// Whether the guest has drawn pixels, as on a Kaypro.
    pub has_drawn: bool,
}

pub struct Translator {
    model: Model,
    modes: Modes,
    /// The bytes so far of an escape sequence or a UTF-8 character.
    partial: Vec<u8>,
    /// Whether the guest has sent ANSI sequences of its own.
    pub has_seen_ansi: bool,
    /// The question that the last byte completed.
    pub query: Option<Query>,
}

impl Translator {
    pub fn new(model: Model) -> Self {
        Self {
            model,
            modes: Modes::default(),
            partial: Vec::new(),
            has_seen_ansi: false,
            query: None,
        }
    }

    pub fn translate(&mut self, byte: u8, out: &mut Vec<u8>) {
        self.partial.push(byte);
        if self.partial[0].is_ascii() {
            return self.translate_ascii(out);
        }
        match std::str::from_utf8(&self.partial) {
            Ok(_) => self.pass(out),
            Err(error) if error.error_len().is_none() => {}
            Err(_) => self.drop_top_bit(out),
        }
    }

    pub fn finish(&mut self, out: &mut Vec<u8>) {
        while self.partial.first().is_some_and(|first| !first.is_ascii()) {
            self.drop_top_bit(out);
        }
        self.partial.clear();
    }

    /// Period terminals ignore bit 7, and WordStar for one leaves it set. Only UTF-8 keeps it.
    fn drop_top_bit(&mut self, out: &mut Vec<u8>) {
        let mut bytes = std::mem::take(&mut self.partial);
        bytes[0] &= 0x7F;
        bytes.into_iter().for_each(|byte| self.translate(byte, out));
    }

    fn translate_ascii(&mut self, out: &mut Vec<u8>) {
        let mut meaning = match (self.model, &self.partial[..]) {
            (Model::Ansi, _) => return self.pass(out),
            (_, [ESCAPE]) => return,
            (Model::Adm3a, codes) => adm3a::meaning(codes, &mut self.modes),
            (Model::Vt52, codes) => vt52::meaning(codes, &mut self.modes),
        };
        if let Meaning::Foreign = meaning {
            self.has_seen_ansi |= self.partial.starts_with(b"\x1B[");
            meaning = foreign(&self.partial);
        }
        match meaning {
            Meaning::Incomplete => return,
            Meaning::Ansi(codes) => out.extend(codes.bytes()),
            Meaning::Query(query) => self.query = Some(query),
            Meaning::Foreign => self.pass(out),
            Meaning::LastByteAlone => {
                let last = std::mem::take(&mut self.partial).pop();
                return last.into_iter().for_each(|byte| self.translate(byte, out));
            }
        }
        self.partial.clear();
    }

    fn pass(&mut self, out: &mut Vec<u8>) {
        if self.modes.inserts && !self.partial[0].is_ascii_control() {
            out.extend(INSERT_BLANK);
        }
        out.append(&mut self.partial);
    }
}

/// For a code that is not the period terminal's own. ANSI's pass through. Any other is dropped,
/// since the host's terminal might take it for the start of a string, and swallow all that follows.
fn foreign(codes: &[u8]) -> Meaning {
    let [ESCAPE, rest @ ..] = codes else { return Meaning::Foreign };
    match rest {
        [ESCAPE] | [b'[' | b'(' | b')' | b'#', .., ..b' '] => Meaning::LastByteAlone,
        [b']', other] if !other.is_ascii_digit() => Meaning::LastByteAlone,
        [b'[' | b']' | b'(' | b')' | b'#', ..] if !ansi::is_whole(codes) => Meaning::Incomplete,
        // The terminal's status, the cursor's position, and what kind of terminal it is.
        b"[5n" => Meaning::Query(|_, _| "\x1B[0n".into()),
        b"[6n" => Meaning::Query(|row, column| format!("\x1B[{};{}R", row + 1, column + 1)),
        b"[c" | b"[0c" => Meaning::Query(|_, _| "\x1B[?1;0c".into()),
        [b'[' | b']' | b'(' | b')' | b'#' | b'7' | b'8' | b'D' | b'M' | b'c', ..] => {
            Meaning::Foreign
        }
        _ => Meaning::ansi(""),
    }
}

pub(super) fn move_to(row: u8, column: u8) -> Meaning {
    let [row, column] = [row, column].map(|code| (code & 0x7F).saturating_sub(ORIGIN).into());
    Meaning::Ansi(ansi::move_to(row, column))
}
