//! Telling an IBM 3740 image from other files, and saying what those are.

use super::directory::{self, Directory};
use super::{BLANK, IMAGE_SIZE, Image, ImageError, Protection, SYSTEM_SIZE, imagedisk};
use crate::machine::floppy::{self, SECTOR_SIZE};
use crate::rom::FLOPPY_BOOT;

const ARCHIVES: [(&[u8], &str); 2] =
    [(b"PK\x03\x04", "a ZIP archive"), (b"\x1F\x8B\x08", "compressed by gzip")];

const SIGNATURES: [(&[u8], &str); 9] = [
    (b"TD\0", "a Teledisk (.TD0) image"),
    (b"td\0", "a Teledisk (.TD0) image"),
    (b"CQ\x14", "a CopyQM image"),
    (b"MV - CPC", "an Amstrad CPC image"),
    (b"EXTENDED CPC", "an Amstrad CPC image"),
    (b"HXCPICFE", "an HxC (.HFE) image"),
    (b"WOZ1\xFF", "an Apple II (.WOZ) image"),
    (b"WOZ2\xFF", "an Apple II (.WOZ) image"),
    (b"2IMG", "an Apple II (.2MG) image"),
];

/// Raw images have nothing but their size to tell them apart.
const SIZES: [(u64, &str); 15] = [
    (76_800, "an Altair minidisk image"),
    (89_600, "a North Star image"),
    (92_160, "a Xerox 820 or Atari image"),
    (102_400, "an Osborne 1 image"),
    (143_360, "an Apple II image"),
    (163_840, "an IBM PC image"),
    (179_200, "a North Star image"),
    (184_320, "an IBM PC or Amstrad image"),
    (204_800, "a Kaypro II or Osborne image"),
    (337_568, "an Altair 8-inch image"),
    (368_640, "an IBM PC image"),
    (409_600, "a Kaypro 4 image"),
    (512_512, "a double-sided 8-inch image"),
    (625_920, "a Cromemco double-density image"),
    (1_256_704, "a Cromemco double-density image"),
];
/// Some tools add a header or padding to a raw image.
const MOST_EXTRA_BYTES: u64 = 1024;

const ENTRY: usize = FLOPPY_BOOT.symbol("BOOT_SECTOR_ENTRY") as usize;
const IN: u8 = 0xDB;
const OUT: u8 = 0xD3;
const NOP: u8 = 0x00;

/// The image in a file of `length` bytes, which starts with `bytes`.
pub fn decode(mut bytes: Vec<u8>, length: u64) -> Result<Image, ImageError> {
    let named_in = |table: &[(&[u8], &'static str)]| {
        table.iter().find(|(start, _)| bytes.starts_with(start)).map(|&(_, name)| name)
    };
    let (archive, other) = (named_in(&ARCHIVES), named_in(&SIGNATURES));
    if let Some(error) = archive.map(ImageError::Archive).or(other.map(ImageError::Format)) {
        return Err(error);
    }
    if bytes.starts_with(imagedisk::SIGNATURE) {
        let (bytes, lost) = imagedisk::decode(&bytes)?;
        return Ok(Image { bytes, lost, protection: Some(Protection::ImageDisk), file: None });
    }
    let lost = (bytes.len()..IMAGE_SIZE).step_by(SECTOR_SIZE).collect();
    bytes.resize(IMAGE_SIZE, BLANK);
    let image = Image { bytes, lost, protection: None, file: None };
    let may_be_short = (directory::END as u64..IMAGE_SIZE as u64).contains(&length)
        && length.is_multiple_of(SECTOR_SIZE as u64)
        && Directory::of(&image.bytes).is_recognisable();
    let has_size = |(size, _): &&(u64, &str)| (*size..=size + MOST_EXTRA_BYTES).contains(&length);
    match SIZES.iter().find(has_size) {
        _ if length == IMAGE_SIZE as u64 => Ok(image),
        _ if may_be_short && is_surely_short(&image, length) => Ok(image),
        Some((_, name)) => Err(ImageError::OtherSize(length, name)),
        None if may_be_short => Ok(Image { protection: Some(Protection::Guess(length)), ..image }),
        None => Err(ImageError::Size(length)),
    }
}

/// Whether a short file is a 3740 image that stops after its last written sector, as cpmtools'
/// images do.
///
/// Blank sectors on track 2 prove nothing, since another machine's disk can have them there. They
/// are enough only if the file ends with that track, as a new one does.
fn is_surely_short(image: &Image, length: u64) -> bool {
    let directory = Directory::of(&image.bytes);
    match image.bytes[SYSTEM_SIZE..directory::END].iter().all(|&byte| byte == BLANK) {
        true => length == directory::END as u64,
        false => {
            directory.has_3740_layout(&image.bytes) && directory.damage(&image.lost).is_empty()
        }
    }
}

/// A boot sector is for this machine if it has code where the ROM jumps to, or uses the ports of
/// the Tarbell controller.
pub fn check_boot_sector(image: &[u8]) -> Result<(), ImageError> {
    let sector = &image[..SECTOR_SIZE];
    let uses_controller = sector
        .windows(2)
        .any(|pair| matches!(pair, [IN | OUT, floppy::FIRST_PORT..=floppy::LAST_PORT]));
    let has_entry = sector[ENTRY..].iter().any(|byte| ![NOP, BLANK].contains(byte));
    match sector {
        [first, rest @ ..] if rest.iter().all(|byte| byte == first) => Err(ImageError::NoSystem),
        _ if has_entry || uses_controller => Ok(()),
        _ => Err(ImageError::OtherSystem),
    }
}
