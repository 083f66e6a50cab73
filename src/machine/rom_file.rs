//! A ROM as a file: a binary image, or Intel HEX. Either may hold several banks of 8K.

use ihex::{ReaderError, Record};

use super::ROM_SIZE;

/// What an erased EPROM holds.
pub const BLANK: u8 = 0xFF;
/// The largest EPROM holds this much.
const LARGEST: usize = 1 << 20;
const RECORD_SIZE: usize = 16;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum RomError {
    #[error("it has {0} bytes, and a ROM is at most 8K, or a multiple of 8K up to 1024K")]
    Size(usize),
    #[error("it holds {0} banks of 8K, so choose one from 0 to {last} with --bank", last = .0 - 1)]
    NeedsBank(usize),
    #[error("it has no bank {0}: its last is {1}")]
    NoSuchBank(usize, usize),
    #[error("it is blank")]
    Blank,
    #[error("its bank {0} is blank")]
    BlankBank(usize),
    #[error(
        "its first byte is at {0:04X}h, and a ROM starts at 0000h; it may be for a monitor to load into RAM"
    )]
    ForRam(usize),
    #[error("line {0} has a bad checksum: it says {1:02X}h, and its bytes need {2:02X}h")]
    Checksum(usize, u8, u8),
    #[error("line {0} is not an Intel HEX record: {1}")]
    Record(usize, ReaderError),
    #[error("line {0} is for an address past 1024K")]
    Address(usize),
    #[error("its Intel HEX has no end record, so it may have been cut short")]
    NoEnd,
}

/// The bytes for a board's ROM socket, which may be fewer than [`ROM_SIZE`].
pub fn read(file: &[u8], bank: Option<usize>) -> Result<Vec<u8>, RomError> {
    let hex = as_hex_text(file);
    let image = hex.map_or(Ok(file.to_vec()), from_hex)?;
    let is_whole = hex.is_some() || image.len() <= ROM_SIZE || image.len().is_multiple_of(ROM_SIZE);
    if !is_whole || image.len() > LARGEST {
        return Err(RomError::Size(image.len()));
    }
    let first = image.iter().position(|&byte| byte != BLANK).ok_or(RomError::Blank)?;
    let banks = image.len().div_ceil(ROM_SIZE);
    let number = match bank {
        None if hex.is_some() && first >= ROM_SIZE => return Err(RomError::ForRam(first)),
        None if banks > 1 => return Err(RomError::NeedsBank(banks)),
        _ => bank.unwrap_or(0),
    };
    match image.chunks(ROM_SIZE).nth(number) {
        None => Err(RomError::NoSuchBank(number, banks - 1)),
        Some(rom) if rom.iter().all(|&byte| byte == BLANK) => Err(RomError::BlankBank(number)),
        Some(rom) => Ok(rom.to_vec()),
    }
}

/// Intel HEX with CR LF line ends, for `bytes` at `origin`. They must end within 64K.
pub fn to_hex(bytes: &[u8], origin: u16) -> String {
    let offsets = (origin..=u16::MAX).step_by(RECORD_SIZE);
    let data = offsets.zip(bytes.chunks(RECORD_SIZE));
    (data.map(|(offset, value)| Record::Data { offset, value: value.to_vec() }))
        .chain([Record::EndOfFile])
        .map(|record| record.to_record_string().expect("a record holds 16 bytes") + "\r\n")
        .collect()
}

/// A colon is also the opcode of `LD A,(nn)`, but machine code is not all text.
fn as_hex_text(file: &[u8]) -> Option<&[u8]> {
    const CTRL_Z: u8 = 0x1A;
    let text = file.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(file);
    let text = text.split(|&byte| byte == CTRL_Z).next()?;
    let is_text = text.iter().all(|byte| !byte.is_ascii_control() || byte.is_ascii_whitespace());
    let has_record = |line: &[u8]| line.len() >= ":00000001FF".len() && line.starts_with(b":");
    (is_text && text.split(|byte| b"\r\n".contains(byte)).any(|it| has_record(it.trim_ascii())))
        .then_some(text)
}

fn from_hex(text: &[u8]) -> Result<Vec<u8>, RomError> {
    let text = String::from_utf8_lossy(text).replace("\r\n", "\n");
    let (mut image, mut base) = (Vec::new(), 0);
    for (number, line) in (1..).zip(text.split(['\r', '\n']).map(str::trim)) {
        match Record::from_record_string(line) {
            _ if line.is_empty() => {}
            // CP/M's assemblers end with an empty data record.
            Ok(Record::Data { value, .. }) if value.is_empty() => return Ok(image),
            Ok(Record::EndOfFile) => return Ok(image),
            Ok(Record::Data { offset, value }) => {
                let start = base + u64::from(offset);
                if start + value.len() as u64 > LARGEST as u64 {
                    return Err(RomError::Address(number));
                }
                let place = start as usize..start as usize + value.len();
                image.resize(image.len().max(place.end), BLANK);
                image[place].copy_from_slice(&value);
            }
            Ok(Record::ExtendedSegmentAddress(segment)) => base = u64::from(segment) << 4,
            Ok(Record::ExtendedLinearAddress(high)) => base = u64::from(high) << 16,
            Ok(Record::StartSegmentAddress { .. } | Record::StartLinearAddress(_)) => {}
            Err(ReaderError::ChecksumMismatch(needed, given)) => {
                return Err(RomError::Checksum(number, given, needed));
            }
            Err(error) => return Err(RomError::Record(number, error)),
        }
    }
    Err(RomError::NoEnd)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hex_is_written_as_the_format_gives_it_and_reads_back_however_it_was_saved() {
        assert_eq!(to_hex(&[0xF3, 0x76], 0x8000), ":02800000F37615\r\n:00000001FF\r\n");
        let rom: Vec<u8> = (0..ROM_SIZE).map(|at| (at * 7) as u8).collect();
        let hex = to_hex(&rom, 0);
        for text in [
            hex.replace("\r\n", "\n"),
            hex.replace("\r\n", "\r"),
            hex.replace(":00000001FF", ":0000000000"),
            format!("\u{FEFF}\r\n{}\x1A\0rubbish", hex.to_lowercase()),
        ] {
            assert_eq!(read(text.as_bytes(), None).as_ref(), Ok(&rom));
        }
    }

    #[test]
    fn a_bank_is_found_in_a_binary_and_past_64k_in_hex() {
        let binary: Vec<u8> = (0..8 * ROM_SIZE).map(|at| (at / ROM_SIZE) as u8).collect();
        assert_eq!(read(&binary, Some(7)), Ok(vec![7; ROM_SIZE]));
        let hex = b":020000040001F9\n:012001007668\n:00000001FF";
        assert_eq!(read(hex, Some(9)), Ok(vec![BLANK, 0x76]));
    }

    #[test]
    fn a_binary_may_start_with_a_colon() {
        assert_eq!(read(b":\x00\x80\x76", None), Ok(b":\x00\x80\x76".to_vec()));
    }

    #[test]
    fn each_fault_is_named() {
        let table: [(&[u8], _, _); 11] = [
            (&[], None, RomError::Blank),
            (&[0; 8193], Some(0), RomError::Size(8193)),
            (&[0; 16384], None, RomError::NeedsBank(2)),
            (&[0; 100], Some(1), RomError::NoSuchBank(1, 0)),
            (b":02800000F37615\n:00000001FF", None, RomError::ForRam(0x8000)),
            (b":02800000F37615\n:00000001FF", Some(1), RomError::BlankBank(1)),
            (b"\n:02000000F37615\n", None, RomError::Checksum(2, 0x15, 0x95)),
            (b":02000000F37695\n", None, RomError::NoEnd),
            (b":02000004FFFFFC\n:02000000F37695\n", None, RomError::Address(2)),
            (b"hello\n:02000000F37695", None, RomError::Record(1, ReaderError::MissingStartCode)),
            (
                b":02000000F3\xE9695",
                None,
                RomError::Record(1, ReaderError::ContainsInvalidCharacters),
            ),
        ];
        for (file, bank, error) in table {
            assert_eq!(read(file, bank), Err(error));
        }
    }
}
