//! Lines of assembly, and the `.COM` file that they make after the run-time routines.

use std::collections::HashMap;

use super::instruction::Instruction::{self, LdFromA, LdFromPair};
use super::label::{Label, Word};
use crate::compiler::front::{At, RoutineName};
use crate::compiler::middle::Target;
use crate::cpm::{LARGEST_IMAGE, TPA};
use crate::rom::{BOOT, Rom};

pub enum Line {
    Comment(String),
    Label(Label),
    Instruction(Instruction),
    Bytes(Vec<u8>),
    Word(Word),
    /// Room after the end of the file: so many bytes, or up to the next page.
    Reserve(u16),
    Align,
    /// Goes back to a label, after lines that only set room aside.
    Origin(Label),
    /// Starts the labels of another version of the program. In a listing they have this before
    /// them.
    Prefix(&'static str),
    /// The code after it is made from this index in the source.
    Source(At),
    /// Describes the call before it.
    Site(Site),
}

/// A call, which is known by the address that it returns to.
pub struct Site {
    pub at: Option<At>,
    /// The name and the call of each inlined macro that it is in, innermost first.
    pub inlined: Vec<(char, At)>,
    pub within: RoutineName,
    /// How many bytes its routine has on the stack.
    pub pushed: u16,
    /// `None` for a run-time routine that may fail.
    pub target: Option<Target>,
}

pub struct Assembly {
    pub runtime: &'static Rom,
    pub lines: Vec<Line>,
    /// The bytes that the program needs after its last line, to start.
    pub room_needed: usize,
}

impl Assembly {
    /// `None` if it is too large to load, or to start.
    pub fn assemble(&self) -> Option<Vec<u8>> {
        self.assemble_at(0, BOOT.symbol("BDOS_BASE").into())
    }

    /// The same, with CP/M's page zero at the start of any page, and memory up to `top`.
    pub fn assemble_at(&self, page_zero: usize, top: usize) -> Option<Vec<u8>> {
        let mut labels: HashMap<(&str, Label), u16> = HashMap::new();
        let mut prefix = "";
        let mut here = page_zero + usize::from(TPA) + self.runtime.image.len();
        for line in &self.lines {
            match line {
                Line::Label(name) => drop(labels.insert((prefix, *name), here as u16)),
                Line::Reserve(size) => here += usize::from(*size),
                Line::Align => here = here.next_multiple_of(0x100),
                Line::Origin(name) => here = labels[&(prefix, *name)].into(),
                Line::Prefix(new) => prefix = new,
                _ => here += line.size(),
            }
            if here > usize::from(u16::MAX) {
                return None;
            }
        }
        if here + self.room_needed > top {
            return None;
        }
        let page_zero = page_zero as u16;
        let mut image = self.runtime.moved(0..self.runtime.image.len(), 0, 0, page_zero);
        let symbols: HashMap<&str, u16> = self.runtime.symbols().collect();
        for line in &self.lines {
            let here = page_zero + TPA + image.len() as u16;
            if let Line::Prefix(new) = line {
                prefix = new;
            }
            let address = |label: Label| match label {
                Label::Here => here,
                Label::Runtime(name) => page_zero + symbols[name],
                _ => labels[&(prefix, label)],
            };
            let resolve = |word: Word| word.label.map_or(0, address).wrapping_add(word.offset);
            line.encode(&mut image, &resolve);
        }
        (image.len() <= LARGEST_IMAGE).then_some(image)
    }

    /// Each line, with its address once the `.COM` file is loaded.
    pub fn placed_lines(&self) -> Vec<(u16, &Line)> {
        let (mut placed, mut here) = (Vec::new(), TPA + self.runtime.image.len() as u16);
        for line in &self.lines {
            placed.push((here, line));
            here += line.size() as u16;
        }
        placed
    }
}

impl Line {
    /// The bytes that it takes in the file.
    pub fn size(&self) -> usize {
        let mut code = Vec::new();
        self.encode(&mut code, &|_| 0);
        code.len()
    }

    /// The label of the memory that it stores to.
    pub fn label_stored(&self) -> Option<Label> {
        match self {
            Self::Instruction(LdFromA(to) | LdFromPair(to, _)) => to.label,
            _ => None,
        }
    }

    pub fn temp_stored(&self) -> Option<Label> {
        self.label_stored().filter(|label| matches!(label, Label::Temp(..)))
    }

    /// The label that it uses in any other way.
    pub fn label_read(&self) -> Option<Label> {
        match self {
            Self::Instruction(each) if self.label_stored().is_none() => each.word()?.label,
            _ => None,
        }
    }

    fn encode(&self, code: &mut Vec<u8>, resolve: &dyn Fn(Word) -> u16) {
        match self {
            Self::Instruction(instruction) => instruction.encode(code, resolve),
            Self::Bytes(bytes) => code.extend(bytes),
            Self::Word(word) => code.extend(resolve(*word).to_le_bytes()),
            _ => {}
        }
    }
}
