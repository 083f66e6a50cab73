//! A `.COM` file and its arguments, which the system runs in place of its prompt.

use crate::machine::Memory;
use crate::rom::system_constants;

system_constants!(pub u16: TPA, DEFAULT_DMA);
system_constants!(u16: CCP_BASE);

/// The CCP must survive the load, since it is what starts the program.
pub const LARGEST_IMAGE: usize = (CCP_BASE - TPA) as usize;
/// A length byte and a closing 0 share the tail's record.
const LONGEST_TAIL: usize = (TPA - DEFAULT_DMA - 2) as usize;

#[derive(Debug, thiserror::Error)]
pub enum ProgramError {
    #[error("it is empty")]
    Empty,
    #[error("it is larger than the {LARGEST_IMAGE} bytes that CP/M can load")]
    TooLarge,
    #[error("its arguments are longer than the {LONGEST_TAIL} characters that CP/M can pass")]
    TailTooLong,
}

pub struct ComFile {
    image: Vec<u8>,
    tail: Vec<u8>,
}

impl ComFile {
    pub fn new(image: &[u8], arguments: &[impl AsRef<str>]) -> Result<Self, ProgramError> {
        let tail: Vec<u8> = (arguments.iter())
            .flat_map(|argument| {
                format!(" {}", argument.as_ref().to_ascii_uppercase()).into_bytes()
            })
            .collect();
        match image.len() {
            0 => Err(ProgramError::Empty),
            length if length > LARGEST_IMAGE => Err(ProgramError::TooLarge),
            _ if tail.len() > LONGEST_TAIL => Err(ProgramError::TailTooLong),
            _ => Ok(Self { image: image.to_vec(), tail }),
        }
    }

    pub(super) fn load(&self, memory: &mut Memory) {
        memory.write_slice(TPA, &self.image);
        memory.write_slice(DEFAULT_DMA, &[&[self.tail.len() as u8], &self.tail[..], &[0]].concat());
    }
}
