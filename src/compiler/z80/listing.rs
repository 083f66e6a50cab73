//! The assembly as text. The run-time routines come last, as bytes under their labels.

use std::collections::HashSet;

use super::assembly::{Assembly, Line};
use super::label::Label;
use crate::cpm::TPA;

const LISTING_HEADING: &str = "; Compiled from Mouse by zmouse.";
const BYTES_PER_LINE: usize = 16;
const LONGEST_STRING: usize = 56;

impl Assembly {
    pub fn listing(&self) -> String {
        let program = self.program_text();
        let (start, runtime) = (usize::from(TPA) + self.runtime.image.len(), self.runtime_text());
        let [program_start, runtime_start] =
            [start, TPA.into()].map(|address| column("org", &format!("{address:05X}h")));
        format!(
            "{LISTING_HEADING} `pasmo --bin` assembles it.\n\n{program_start}{program}\n\
             ; The run-time routines, whose source is z80/compiled/ in zmouse.\n\
             {runtime_start}{runtime}"
        )
    }

    /// The listing without the run-time routines.
    pub fn program_text(&self) -> String {
        let mut prefix = "";
        let text = |line: &Line| {
            if let Line::Prefix(new) = line {
                prefix = new;
            }
            match line.label().filter(|label| !matches!(label, Label::Here | Label::Runtime(..))) {
                Some(label) => line.text().replace(&label.to_string(), &format!("{prefix}{label}")),
                None => line.text(),
            }
        };
        self.lines.iter().map(text).collect()
    }

    /// The run-time routines as bytes, with the labels that the program uses.
    fn runtime_text(&self) -> String {
        let used: HashSet<Label> = self.lines.iter().filter_map(Line::label).collect();
        let symbols =
            self.runtime.symbols().filter(|(name, _)| used.contains(&Label::Runtime(name)));
        let mut labels: Vec<(u16, &str)> = symbols.map(|(name, address)| (address, name)).collect();
        labels.sort_unstable();
        let (mut text, mut done) = (String::new(), 0);
        for (address, name) in labels {
            let offset = usize::from(address - TPA);
            text += &format!("{}{name}:\n", hexadecimal(&self.runtime.image[done..offset]));
            done = offset;
        }
        text + &hexadecimal(&self.runtime.image[done..])
    }
}

#[cfg(feature = "playground")]
impl crate::compiler::Compiled {
    /// The program's own part of the listing. Code has the index in the source that it comes from.
    pub fn listing_lines(&self) -> Vec<(Option<usize>, String)> {
        let mut source = None;
        let with_source = |line: &Line| {
            match line {
                Line::Source(at) => source = Some(*at),
                // A blank line starts a routine, or the data.
                Line::Comment(text) if text.is_empty() => source = None,
                _ => {}
            }
            (source, line.text())
        };
        self.assembly.lines.iter().map(with_source).filter(|(_, text)| !text.is_empty()).collect()
    }
}

impl Line {
    /// The label that it defines or uses.
    fn label(&self) -> Option<Label> {
        match *self {
            Self::Label(label) | Self::Origin(label) => Some(label),
            Self::Word(word) => word.label,
            _ => self.label_read().or(self.label_stored()),
        }
    }

    fn text(&self) -> String {
        match self {
            Self::Comment(text) if text.is_empty() => "\n".into(),
            Self::Comment(text) => format!("; {text}\n"),
            Self::Label(name) => format!("{name}:\n"),
            Self::Instruction(instruction) => {
                let (mnemonic, operands) = instruction.text();
                column(mnemonic, &operands)
            }
            Self::Bytes(bytes) => bytes.chunks(LONGEST_STRING).map(characters).collect(),
            Self::Word(operand) => column("dw", &operand.to_string()),
            Self::Reserve(size) => column("org", &format!("$+{size}")),
            Self::Align => column("org", "($+0FFh) and 0FF00h"),
            Self::Origin(label) => column("org", &label.to_string()),
            Self::Source(_) | Self::Site(_) | Self::Prefix(_) => String::new(),
        }
    }
}

fn column(mnemonic: &str, operands: &str) -> String {
    format!("        {mnemonic:<8}{operands}").trim_end().to_owned() + "\n"
}

fn hexadecimal(bytes: &[u8]) -> String {
    let line = |bytes: &[u8]| {
        column("db", &bytes.iter().map(|byte| format!("{byte:03X}h")).collect::<Vec<_>>().join(","))
    };
    bytes.chunks(BYTES_PER_LINE).map(line).collect()
}

fn characters(bytes: &[u8]) -> String {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~') && !b"\"\\".contains(byte);
    let item = |run: &[u8]| match is_plain(&run[0]) {
        true => format!("\"{}\"", String::from_utf8_lossy(run)),
        false => run[0].to_string(),
    };
    let runs = bytes.chunk_by(|a, b| is_plain(a) && is_plain(b));
    column("db", &runs.map(item).collect::<Vec<_>>().join(","))
}
