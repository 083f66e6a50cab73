//! Mouse for a board with no CP/M: its prompt, or one program that runs at reset.
//!
//! `z80/board/board.inc` has the layout. The code is moved to suit the board, and nothing else in
//! it depends on which board that is.

use super::pack::loaded_text;
use crate::compiler::Compiled;
use crate::interpreter::Script;
use crate::machine::ROM_SIZE;
use crate::rom::BOARD;

const PAGE: usize = 0x100;
/// Code in RAM keeps its interrupt vectors in the two pages from here. The RC2014's monitor has
/// the rest.
const TOP_UNDER_A_MONITOR: usize = 0xFA00;

const fn symbol(name: &str) -> usize {
    BOARD.symbol(name) as usize
}

/// Where the code is to be.
#[derive(Clone, Copy)]
pub enum Place {
    /// In the ROM of a board whose RAM runs from this address to FFFFh.
    Rom { ram_start: u16 },
    /// In RAM, from this address, which must start a page.
    Ram(u16),
}

#[derive(Debug, thiserror::Error)]
pub enum DoesNotFit {
    #[error("it needs {0} bytes, and the ROM has {ROM_SIZE}")]
    Rom(usize),
    #[error("there is too little RAM for it")]
    Ram,
}

/// The addresses that follow from a [`Place`] and the code's length.
struct Layout {
    code_start: usize,
    ram_start: usize,
    top: usize,
}

/// Mouse-83 with its prompt.
pub fn prompt(place: Place) -> Result<Vec<u8>, DoesNotFit> {
    let end = const { symbol("board_end") };
    let layout = Layout::new(place, end)?;
    layout.need_above_cells(const { (symbol("PROGRAM_MARGIN") + 2) * PAGE })?;
    Ok(layout.interpreter(end, &[]))
}

/// The interpreter with a program, which must be Mouse-83 with cells of 16 bits.
pub fn interpreted(place: Place, script: &Script) -> Result<Vec<u8>, DoesNotFit> {
    let text = loaded_text(script).ok_or(DoesNotFit::Ram)?;
    let end = const { symbol("start_packed_text") };
    let layout = Layout::new(place, end + text.len())?;
    layout.need_above_cells(const { symbol("MEMORY_MINIMUM") + PAGE } + text.len())?;
    Ok(layout.interpreter(end, &text))
}

pub fn compiled(place: Place, compiled: &Compiled) -> Result<Vec<u8>, DoesNotFit> {
    let layout = Layout::new(place, const { symbol("board_image") } + compiled.image.len())?;
    let page_zero = layout.in_ram(const { symbol("PAGE_ZERO") });
    let image = compiled.image_at(page_zero, layout.top - PAGE).ok_or(DoesNotFit::Ram)?;
    Ok(layout.with_boot_code(&image))
}

impl Layout {
    fn new(place: Place, length: usize) -> Result<Self, DoesNotFit> {
        match place {
            Place::Rom { .. } if length > ROM_SIZE => Err(DoesNotFit::Rom(length)),
            Place::Rom { ram_start } => {
                Ok(Self { code_start: 0, ram_start: ram_start.into(), top: 0x10000 })
            }
            Place::Ram(start) => Ok(Self {
                code_start: start.into(),
                ram_start: (usize::from(start) + length).next_multiple_of(PAGE),
                top: TOP_UNDER_A_MONITOR,
            }),
        }
    }

    /// Where something will be that was assembled for `address`.
    fn in_ram(&self, address: usize) -> usize {
        address + self.ram_start - const { symbol("RAM_START") }
    }

    fn need_above_cells(&self, bytes: usize) -> Result<(), DoesNotFit> {
        let fits = self.in_ram(const { symbol("cells") }) + bytes <= self.top;
        fits.then_some(()).ok_or(DoesNotFit::Ram)
    }

    /// The boot code, the interpreter's image, the ROM's own code up to `end`, and `text`.
    fn interpreter(&self, end: usize, text: &[u8]) -> Vec<u8> {
        let start = const { symbol("TPA") };
        let mut image = self.moved(start, const { symbol("resident_end") });
        set_word(&mut image, const { symbol("start_packed_length") } - start, text.len());
        let rest = self.moved(const { symbol("board_image_end") }, end);
        [&self.with_boot_code(&image), &rest, text].concat()
    }

    fn with_boot_code(&self, image: &[u8]) -> Vec<u8> {
        let mut code = self.moved(0, const { symbol("board_image") });
        set_word(&mut code, const { symbol("board_image_length") }, image.len());
        set_word(&mut code, const { symbol("board_top") }, self.top);
        [&code, image].concat()
    }

    /// The code that was assembled from `start` up to `end`.
    fn moved(&self, start: usize, end: usize) -> Vec<u8> {
        // The second build's file starts with its ROM, so its RAM is one page further in.
        let second_start = if start < const { symbol("RAM_START") } { start } else { start + PAGE };
        let ram_distance =
            (self.ram_start as u16).wrapping_sub(const { symbol("RAM_START") as u16 });
        BOARD.moved(start..end, second_start, self.code_start as u16, ram_distance)
    }
}

/// 10000h is stored as 0, as the Z80 counts.
fn set_word(code: &mut [u8], offset: usize, value: usize) {
    code[offset..][..2].copy_from_slice(&(value as u16).to_le_bytes());
}
