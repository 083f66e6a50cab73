//! The assembled Z80 code, and the values that the assembler gave to its names.

use std::ops::Range;

/// A Z80 binary with its symbol file, whose lines read `name EQU 0ABCDH` and are sorted.
#[derive(Debug)]
pub struct Rom {
    pub file_name: &'static str,
    pub image: &'static [u8],
    symbol_file: &'static str,
    /// For code that can be moved, a second build: see [`Rom::moved`].
    second_build: &'static [u8],
}

macro_rules! rom {
    ($stem:literal, $extension:literal) => {
        Rom {
            file_name: concat!($stem, ".", $extension),
            image: include_bytes!(concat!("../roms/", $stem, ".", $extension)),
            symbol_file: include_str!(concat!("../roms/", $stem, ".SYM")),
            second_build: &[],
        }
    };
    ($stem:literal, $extension:literal, movable) => {
        Rom {
            second_build: include_bytes!(concat!("../roms/", $stem, ".MOV")),
            ..rom!($stem, $extension)
        }
    };
}

pub static BOOT: Rom = rom!("BOOT", "ROM");
pub static FLOPPY_BOOT: Rom = rom!("FLOPPY", "ROM");
pub static MOUSE: Rom = rom!("MOUSE", "COM");
pub static MOUSE_WIDE: Rom = rom!("MOUSE32", "COM");
pub static MOUSE_79_WIDE: Rom = rom!("MOUSE79W", "COM");
pub static MOUSE_79: Rom = rom!("MOUSE79", "COM");
pub static MOUSE_2002: Rom = rom!("MOUSE02", "COM");
pub static MOUSE_16: Rom = rom!("MOUSE16", "COM");
pub static EDIT: Rom = rom!("EDIT", "COM");
/// The first part of every compiled program.
pub static RUNTIME: Rom = rom!("RUNTIME", "BIN", movable);
/// The same, and more, for 32-bit cells.
pub static RUNTIME_WIDE: Rom = rom!("RUNTIME32", "BIN", movable);
/// Shorter and slower, for a program that fits in no other way.
pub static RUNTIME_SMALL: Rom = rom!("RUNTIME_SMALL", "BIN", movable);
/// Mouse for a board with no CP/M, as `z80/board/board.inc` lays it out.
pub static BOARD: Rom = rom!("BOARD", "BIN", movable);

pub static INTERPRETERS: &[&Rom] =
    &[&MOUSE, &MOUSE_WIDE, &MOUSE_79, &MOUSE_79_WIDE, &MOUSE_2002, &MOUSE_16];

/// The .COM files that come with the machine.
pub fn programs() -> impl Iterator<Item = &'static Rom> {
    INTERPRETERS.iter().copied().chain([&EDIT])
}

/// Declares constants that take their values from the boot ROM's symbols of the same names.
macro_rules! system_constants {
    ($visibility:vis $type:ty: $($name:ident),+ $(,)?) => {
        $($visibility const $name: $type = $crate::rom::BOOT.symbol(stringify!($name)) as $type;)+
    };
}
pub(crate) use system_constants;

impl Rom {
    /// A binary search. Hundreds of constants call this, and the compiler evaluates them so slowly
    /// that reading each line would add many seconds to the build.
    ///
    /// # Panics
    /// If the ROM has no such symbol. In a constant, that fails the build.
    pub const fn symbol(&self, name: &str) -> u16 {
        let (text, name) = (self.symbol_file.as_bytes(), name.as_bytes());
        let (mut low, mut high) = (0, text.len());
        while low < high {
            let middle = (low + high) / 2;
            let mut line = middle;
            while line > 0 && text[line - 1] != b'\n' {
                line -= 1;
            }
            let mut same = 0;
            while same < name.len() && text[line + same] == name[same] {
                same += 1;
            }
            if same < name.len() && text[line + same] < name[same] {
                low = middle + 1;
            } else if same == name.len() && text[line + same].is_ascii_whitespace() {
                return value_after_name(self.symbol_file.split_at(line + same).1);
            } else {
                high = line;
            }
        }
        panic!("the ROM has no such symbol")
    }

    /// Part of the image, with its addresses in ROM and in RAM each raised by whole pages.
    ///
    /// In the second build, the ROM is one page higher and the RAM two. So a byte that differs is
    /// the high byte of an address, and the difference tells of which kind. `second_start` is
    /// where the part starts in the second build's file.
    pub fn moved(&self, part: Range<usize>, second_start: usize, rom: u16, ram: u16) -> Vec<u8> {
        let pages = [0, rom, ram].map(|distance| (distance >> 8) as u8);
        (self.image[part].iter().zip(&self.second_build[second_start..]))
            .map(|(&byte, &other)| byte.wrapping_add(pages[usize::from(other.wrapping_sub(byte))]))
            .collect()
    }

    /// Every name with its value, in alphabetical order.
    pub fn symbols(&self) -> impl Iterator<Item = (&'static str, u16)> + use<> {
        let entries = self.symbol_file.lines().filter_map(|line| line.split_once([' ', '\t']));
        entries.map(|(name, rest)| (name, value_after_name(rest)))
    }
}

const fn value_after_name(rest: &str) -> u16 {
    let digits = rest.trim_ascii_start().split_at("EQU 0".len()).1.split_at(4).0;
    match u16::from_str_radix(digits, 16) {
        Ok(value) => value,
        Err(_) => panic!("a symbol's value is four hex digits"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_finds_every_symbol() {
        for rom in
            programs().chain([&BOOT, &FLOPPY_BOOT, &RUNTIME, &RUNTIME_SMALL, &RUNTIME_WIDE, &BOARD])
        {
            assert_eq!(rom.symbols().count(), rom.symbol_file.lines().count());
            for (name, value) in rom.symbols() {
                assert_eq!(rom.symbol(name), value, "{name} in {}", rom.file_name);
            }
        }
    }
}
