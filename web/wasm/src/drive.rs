//! Drive A, which outlives each run and tells the page what to store.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use zmouse::frontend::{
    Drive, Drives, Fault, FileId, Launch, Name, RamDisk, Session, TextView, rom_file,
};

use crate::disks::FloppySet;
use crate::refusal::Result;

pub const CAPACITY: usize = 4064 << 10;

#[derive(Deserialize, Serialize, Tsify)]
pub struct DriveFile {
    pub user: u8,
    pub name: String,
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    pub bytes: Vec<u8>,
}

#[derive(Default, Serialize, Tsify)]
pub struct Changes {
    written: Vec<DriveFile>,
    /// Each by its user and name.
    erased: Vec<(u8, String)>,
}

pub struct DriveA(RamDisk);

impl DriveA {
    pub fn new() -> Self {
        Self(RamDisk::new(CAPACITY))
    }

    /// Starts a launch with this drive as A.
    pub fn start(&self, launch: Launch) -> Session {
        let drive = Drive::on(TextView::new(self.0.clone(), launch.text_types()));
        launch.start(Drives::usual(drive))
    }

    pub fn floppies(&self, user: u8, name: &str) -> Result<FloppySet> {
        Ok(FloppySet::of(&self.0, id_of(user, name)?)?)
    }

    /// One 8K of a file, which is binary or Intel HEX.
    pub fn rom(&self, name: &str, bank: usize) -> Result<Vec<u8>> {
        let bytes = self.0.contents(id_of(0, name)?).ok_or(format!("{name} is not on drive A:"))?;
        rom_file::read(&bytes, Some(bank)).map_err(|why| format!("Cannot use {name}: {why}").into())
    }

    pub fn put(&self, file: &DriveFile) -> Result<()> {
        self.0.put(id_of(file.user, &file.name)?, &file.bytes).map_err(|fault| {
            let part = if fault == Fault::DirectoryFull { "its directory is" } else { "it is too" };
            format!("Cannot put {} on drive A: {part} full", file.name).into()
        })
    }

    pub fn erase(&self, user: u8, name: &str) -> Result<()> {
        self.0.delete(id_of(user, name)?);
        Ok(())
    }

    /// Since the last call.
    pub fn changes(&self) -> Changes {
        let mut changes = Changes::default();
        for id in self.0.take_changes() {
            let (user, name) = (id.user, id.name.for_host());
            match self.0.contents(id) {
                Some(bytes) => changes.written.push(DriveFile { user, name, bytes }),
                None => changes.erased.push((user, name)),
            }
        }
        changes
    }
}

fn id_of(user: u8, name: &str) -> Result<FileId> {
    let name = Name::from_host(name).ok_or(format!("{name} is not a CP/M file name"))?;
    Ok(FileId { user, name })
}
