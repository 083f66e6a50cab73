//! A Z80 interpreter seen from outside: setting it up, and reading its state out of memory.
//!
//! `z80/mouse/core.inc` describes the structures. Nothing here changes the machine.

pub mod advice;
pub mod failure;
pub mod mouse16;
pub mod numbers;
pub mod profile;
mod script;
pub mod source_map;
pub mod state;

pub use script::Script;

use crate::cpm::{Pattern, TPA};
use crate::language::{Cells, Dialect};
use crate::machine::Memory;
use crate::rom::{self, Rom};

/// The distance from the `#` of a call to the text after the macro's name.
const CALL_LENGTH: u16 = 2;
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
}

impl Interpreter {
    pub fn of(dialect: Dialect, cells: Cells) -> Self {
        let wide = dialect.spec().wide_interpreter.filter(|_| cells == Cells::Bits32);
        let command = wide.unwrap_or(dialect.spec().interpreter);
        let is_it = |rom: &&Rom| rom.file_name.strip_suffix(".COM") == Some(command);
        let rom = rom::INTERPRETERS.iter().copied().find(is_it);
        Self { rom: rom.expect("the dialect table names only interpreters that exist") }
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

    pub fn is_mouse_16(&self) -> bool {
        std::ptr::eq(self.rom, &rom::MOUSE_16)
    }

    /// The label that is reached when the text is loaded and its first symbol is about to run.
    pub fn ready_label(&self) -> &'static str {
        if self.is_mouse_16() { "start_text" } else { "dispatch_next" }
    }

    /// The label that is reached when the program ends without an error.
    fn finish_label(&self) -> &'static str {
        if self.is_mouse_16() { "start_finish" } else { "op_end" }
    }

    pub fn cell_size(&self) -> u16 {
        self.rom.symbol("CELL_SIZE")
    }

    /// The value of a word variable.
    pub fn word(&self, name: &str, memory: &Memory) -> u16 {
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

    /// The address of the symbol at fault, once an error has been reported.
    pub fn error_address(&self, memory: &Memory) -> Option<u16> {
        Some(self.word("error_position", memory)).filter(|&address| address != 0)
    }

    /// The address of each call that led to the running text, innermost first.
    pub fn call_addresses(&self, memory: &Memory) -> Vec<u16> {
        if self.is_mouse_16() {
            return mouse16::View { memory }.call_addresses();
        }
        let main = self.rom.symbol("calls_main_program");
        let [caller, text] = ["CONTEXT_CALL", "CONTEXT_TEXT"].map(|field| self.rom.symbol(field));
        let first = self.word("calls_current", memory);
        // A caller's record lies above its callee's, so even a broken chain comes to an end.
        let next = |&context: &u16| {
            Some(memory.read_word(context.wrapping_add(caller))).filter(|&next| next > context)
        };
        std::iter::successors(Some(first), next)
            .filter(|&context| context != main)
            .map(|context| memory.read_word(context.wrapping_add(text)).wrapping_sub(CALL_LENGTH))
            .collect()
    }
}

fn banner_at(image: &[u8], address: u16) -> Option<&[u8]> {
    image.get(usize::from(address - TPA)..)?.split(|&byte| byte == 0).next()
}
