//! Floppy images, which are files of drive A and are written in place.

use std::io;

use wasm_bindgen::prelude::*;
use zmouse::frontend::{FLOPPY_DRIVES, FileId, IMAGE_SIZE, Image, Medium, RamDisk};

struct Diskette {
    image: Image,
    drive: RamDisk,
    file: FileId,
    /// The file as it was last read or written, to notice if something else changes it.
    stored: Vec<u8>,
}

impl Diskette {
    fn open(drive: &RamDisk, file: FileId) -> Result<Self, String> {
        let stored = drive.contents(file).ok_or("it is not on drive A:")?;
        let image = Image::from_bytes(&stored).map_err(|error| error.to_string())?;
        Ok(Self { image, drive: drive.clone(), file, stored })
    }

    fn description(&self) -> String {
        let name = self.file.name;
        match self.image.warning() {
            Some(warning) => format!("{name} (write-protected: {warning})"),
            None if self.is_protected() => format!("{name} (write-protected)"),
            None => name.to_string(),
        }
    }
}

impl Medium for Diskette {
    fn image(&self) -> &[u8] {
        self.image.image()
    }

    fn is_protected(&self) -> bool {
        self.image.is_protected()
    }

    fn store(&mut self, image: &[u8]) -> io::Result<()> {
        let refusal = |why: &str| io::Error::other(format!("{}: {why}", self.file.name));
        if self.drive.contents(self.file).as_ref() != Some(&self.stored) {
            return Err(refusal("it has been replaced or erased"));
        }
        self.drive.put(self.file, image).map_err(|_| refusal("drive A: is full"))?;
        self.stored = image.to_vec();
        self.image.store(image)
    }
}

/// The diskettes for drives A, B and so on.
pub struct FloppySet {
    pub media: Vec<Box<dyn Medium>>,
    /// Says which is in which drive.
    pub label: String,
}

impl FloppySet {
    /// `first`, which must have a system, and then the other images in order of name.
    pub fn of(drive: &RamDisk, first: FileId) -> Result<Self, String> {
        let refusal = |why: String| format!("Cannot boot {}: {why}", first.name);
        let system = Diskette::open(drive, first).map_err(refusal)?;
        system.image.check_system().map_err(|error| refusal(error.to_string()))?;
        let others = (drive.list().into_iter())
            .filter(|&(file, length)| file != first && may_be_disk(&file.name.to_string(), length))
            .filter_map(|(file, _)| Diskette::open(drive, file).ok());
        let (mut labels, mut media) = (Vec::new(), Vec::<Box<dyn Medium>>::new());
        for (letter, disk) in ('A'..).zip([system].into_iter().chain(others)).take(FLOPPY_DRIVES) {
            labels.push(format!("{letter}: {}", disk.description()));
            media.push(Box::new(disk));
        }
        Ok(Self { media, label: labels.join(", ") })
    }
}

/// Whether a file gets a Boot button. An image in another format does, so that the user learns why
/// it cannot boot.
#[wasm_bindgen(js_name = mayBeDisk)]
pub fn may_be_disk(name: &str, length: usize) -> bool {
    length == IMAGE_SIZE || [".DSK", ".IMG", ".IMD", ".TD0"].iter().any(|end| name.ends_with(end))
}
