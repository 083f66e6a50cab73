//! The printer, the tape punch and the tape reader.

use std::io::{self, BufReader, Bytes, Read, Write};

use super::CTRL_Z;
use crate::rom::system_constants;

system_constants!(u16: NO_READER);

#[derive(Default)]
pub struct Devices {
    pub printer: Sink,
    pub punch: Sink,
    pub reader: Reader,
}

/// A printer or a punch.
#[derive(Default)]
pub struct Sink {
    writer: Option<Box<dyn Write>>,
    /// Whether the guest used it with nothing attached.
    pub was_missed: bool,
    /// The first failure, after which it takes nothing more.
    pub error: Option<io::Error>,
}

#[derive(Default)]
pub struct Reader {
    bytes: Option<Bytes<BufReader<Box<dyn Read>>>>,
    pub error: Option<io::Error>,
}

impl Sink {
    pub fn on(writer: impl Write + 'static) -> Self {
        Self { writer: Some(Box::new(writer)), ..Self::default() }
    }

    pub(super) fn put(&mut self, byte: u8) {
        match &mut self.writer {
            Some(writer) if self.error.is_none() => self.error = writer.write_all(&[byte]).err(),
            Some(_) => {}
            None => self.was_missed = true,
        }
    }
}

impl Reader {
    pub fn on(reader: impl Read + 'static) -> Self {
        let reader: Box<dyn Read> = Box::new(reader);
        Self { bytes: Some(BufReader::new(reader).bytes()), error: None }
    }

    /// The next byte, or ^Z after the end of the tape.
    pub(super) fn get(&mut self) -> u16 {
        let Some(bytes) = &mut self.bytes else { return NO_READER };
        let byte = bytes.next().transpose().unwrap_or_else(|error| {
            self.error = Some(error);
            None
        });
        byte.unwrap_or(CTRL_Z).into()
    }
}
