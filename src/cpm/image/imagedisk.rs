//! Reads the ImageDisk (.IMD) format, which records each track's layout as well as its data.
//!
//! A line of text and a comment end at a ^Z. Then each track has:
//!
//! | Bytes | Hold |
//! |---|---|
//! | 5 | the mode, cylinder, head, number of sectors, and size of a sector as a power of 2 over 128 |
//! | 1 a sector | the sectors' numbers, in the order of their records |
//! | 1 a sector, twice | their cylinders and heads, if bits 7 and 6 of the head say so |
//! | a record a sector | a kind, and then no data, all of it, or one byte that fills the sector |

use super::{BLANK, ImageError};
use crate::cpm::CTRL_Z;
use crate::machine::floppy::{IMAGE_SIZE, SECTOR_SIZE, SECTORS, TRACKS};

pub const SIGNATURE: &[u8] = b"IMD ";

/// Modes from this one on are double density.
const FIRST_MFM_MODE: u8 = 3;
const HEAD_MAPS: u8 = 0xC0;

/// The kinds of record are 0, or else 1 plus the bits below and a bit for a deleted-data mark.
const NO_DATA: u8 = 0;
const FILLED: u8 = 1;
const READ_ERROR: u8 = 4;
const LAST_KIND: u8 = 8;

/// The raw image, and the places in it of the sectors that the file lacks or marks as misread.
pub fn decode(file: &[u8]) -> Result<(Vec<u8>, Vec<usize>), ImageError> {
    let comment_end = file.iter().position(|&byte| byte == CTRL_Z);
    let mut rest = &file[comment_end.ok_or(ImageError::BrokenImageDisk)? + 1..];
    let mut image = vec![BLANK; IMAGE_SIZE];
    let mut lost: Vec<_> = (0..IMAGE_SIZE).step_by(SECTOR_SIZE).collect();
    let mut most_sectors = 0;
    while !rest.is_empty() {
        let (cylinder, numbers) = track_header(&mut rest)?;
        most_sectors = most_sectors.max(numbers.len());
        for &number in numbers {
            let offset = (cylinder * SECTORS + usize::from(number - 1)) * SECTOR_SIZE;
            let Some((data, is_sound)) = sector_record(&mut rest)? else { continue };
            // A track can have a sector twice, and a sound copy is the one to keep.
            if lost.contains(&offset) {
                image[offset..][..SECTOR_SIZE].copy_from_slice(&data);
            }
            if is_sound {
                lost.retain(|&other| other != offset);
            }
        }
    }
    match most_sectors {
        SECTORS.. => Ok((image, lost)),
        count => Err(ImageError::OtherImageDisk(format!("{count} sectors to a track"))),
    }
}

/// A track's cylinder, and the numbers of its sectors. An unformatted track has none.
fn track_header<'a>(rest: &mut &'a [u8]) -> Result<(usize, &'a [u8]), ImageError> {
    let header = take(rest, 5)?;
    let [mode, cylinder, head, count, size] = std::array::from_fn(|index| header[index]);
    let numbers = take(rest, count.into())?;
    take(rest, numbers.len() * (head & HEAD_MAPS).count_ones() as usize)?;
    let odd_number = numbers.iter().find(|&&number| !(1..=SECTORS).contains(&number.into()));
    let difference = match odd_number {
        _ if numbers.is_empty() => None,
        _ if head & !HEAD_MAPS != 0 => Some("two sides".to_owned()),
        _ if mode >= FIRST_MFM_MODE => Some("double density".to_owned()),
        _ if size != 0 => Some(format!("sectors of over {SECTOR_SIZE} bytes")),
        _ if usize::from(cylinder) >= TRACKS => Some(format!("over {TRACKS} tracks")),
        number => number.map(|number| format!("a sector numbered {number}")),
    };
    difference.map_or(Ok((cylinder.into(), numbers)), |what| Err(ImageError::OtherImageDisk(what)))
}

/// A sector's data, if there is any, and whether it was read without error.
fn sector_record(rest: &mut &[u8]) -> Result<Option<(Vec<u8>, bool)>, ImageError> {
    let flags = match take(rest, 1)?[0] {
        NO_DATA => return Ok(None),
        kind @ ..=LAST_KIND => kind - 1,
        _ => return Err(ImageError::BrokenImageDisk),
    };
    let data = match flags & FILLED {
        0 => take(rest, SECTOR_SIZE)?.to_vec(),
        _ => take(rest, 1)?.repeat(SECTOR_SIZE),
    };
    Ok(Some((data, flags & READ_ERROR == 0)))
}

fn take<'a>(rest: &mut &'a [u8], length: usize) -> Result<&'a [u8], ImageError> {
    rest.split_off(..length).ok_or(ImageError::BrokenImageDisk)
}
