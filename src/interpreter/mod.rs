//! A Z80 interpreter seen from outside: setting it up, and reading its state out of memory.
//!
//! There are two kinds, `z80/mouse/` and `z80/mouse16/`. Each has a module of the same name here,
//! which implements [`State`], and [`Interpreter::of`] chooses between them. Nothing here changes
//! the machine.

pub mod advice;
pub mod cell;
pub mod failure;
mod mouse;
mod mouse16;
pub mod numbers;
pub mod profile;
mod script;
pub mod source_map;
pub mod state;
pub mod warnings;

pub use script::Script;

use crate::cpm::{Pattern, TPA};
use crate::language::{Cells, Dialect};
use crate::machine::{Machine, Memory};
use crate::rom::{self, Rom};
use mouse::MouseState;
use mouse16::Mouse16State;
use state::State;

/// Where the programs that the first release packed have their banners.
const FIRST_RELEASE_BANNERS: [(u16, &[u8]); 3] =
    [(0x0FA6, b"Mouse-83"), (0x0D0A, b"Mouse-79"), (0x35A2, b"Mouse-2002")];

/// The text that the loader has put in memory.
#[derive(Clone, PartialEq, Eq)]
pub struct LoadedText {
    /// The stem of its file's name.
    pub name: String,
    pub start: u16,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy)]
pub struct Interpreter {
    pub rom: &'static Rom,
    dialect: Dialect,
    /// The label that is reached when the text is loaded and its first symbol is about to run.
    pub ready_label: &'static str,
    /// The label that is reached when the program ends without an error.
    finish_label: &'static str,
    read_state: fn(Self, &Machine) -> Box<dyn State>,
}

impl Interpreter {
    pub fn of(dialect: Dialect, cells: Cells) -> Self {
        let wide = dialect.spec().wide_interpreter.filter(|_| cells == Cells::Bits32);
        let command = wide.unwrap_or(dialect.spec().interpreter);
        let is_it = |rom: &&Rom| rom.file_name.strip_suffix(".COM") == Some(command);
        let rom = rom::INTERPRETERS.iter().copied().find(is_it);
        let rom = rom.expect("the dialect table names only interpreters that exist");
        match dialect.spec().has_macros {
            true => Self {
                rom,
                dialect,
                ready_label: "dispatch_next",
                finish_label: "op_end",
                read_state: |interpreter, machine| Box::new(MouseState::new(interpreter, machine)),
            },
            false => Self {
                rom,
                dialect,
                ready_label: "start_text",
                finish_label: "start_finish",
                read_state: |_, machine| Box::new(Mouse16State::new(machine)),
            },
        }
    }

    /// Which of this release's interpreters a .COM file is, with or without a packed program.
    pub fn found_in(image: &[u8]) -> Option<&'static Rom> {
        rom::INTERPRETERS.iter().copied().find(|rom| {
            let address = rom.symbol("dialect_banner");
            banner_at(image, address) == banner_at(rom.image, address)
        })
    }

    /// Whether a .COM file is one of our interpreters, of this release or an earlier one.
    pub fn is_any_release(image: &[u8]) -> bool {
        Self::found_in(image).is_some()
            || (FIRST_RELEASE_BANNERS.iter())
                .any(|&(address, banner)| banner_at(image, address) == Some(banner))
    }

    pub fn state(self, machine: &Machine) -> Box<dyn State> {
        (self.read_state)(self, machine)
    }

    /// The value of a word variable.
    fn word(&self, name: &str, memory: &Memory) -> u16 {
        memory.read_word(self.rom.symbol(name))
    }

    /// For each address, whether it is the start of the routine for a Mouse symbol.
    pub fn symbol_entries(&self) -> Vec<bool> {
        let mut entries = vec![false; crate::machine::memory::SIZE];
        for (_, address) in self.rom.symbols().filter(|(name, _)| name.starts_with("op_")) {
            entries[usize::from(address)] = true;
        }
        entries
    }

    pub fn loaded_text(&self, memory: &Memory) -> LoadedText {
        let (start, end) = (self.word("text_start", memory), self.word("text_end", memory));
        let mut name = [b' '; 11];
        name[..8].copy_from_slice(&memory.read_array::<8>(self.rom.symbol("source_name")));
        LoadedText {
            name: Pattern::new(name).name().map(|name| name.to_string()).unwrap_or_default(),
            start,
            bytes: (start..end).map(|address| memory.read(address)).collect(),
        }
    }
}

fn banner_at(image: &[u8], address: u16) -> Option<&[u8]> {
    image.get(usize::from(address - TPA)..)?.split(|&byte| byte == 0).next()
}
