//! A file's user and name, exactly as a directory has them.

use std::fmt;

use crate::cpm::store::FileId;
use crate::cpm::{Name, Pattern};

/// Unlike a [`FileId`], it may have a name that CP/M could not have made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RawFileId {
    pub user: u8,
    pub name: [u8; 11],
}

impl RawFileId {
    pub fn proper_name(&self) -> Option<Name> {
        Pattern::new(self.name).name()
    }

    /// A host file name with no path separator or `..` in it, whatever the directory holds.
    pub fn for_host(&self) -> String {
        let safe = || self.spelt(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
        self.proper_name().map_or_else(|| format!("_{}", safe()), |name| name.for_host())
    }

    fn spelt(&self, character: impl Fn(char) -> char) -> String {
        let text = |part: &[u8]| -> String {
            let length = part.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1);
            part[..length].iter().map(|&byte| character(byte.into())).collect()
        };
        let (stem, file_type) = self.name.split_at(8);
        match (text(stem), text(file_type)) {
            (stem, file_type) if file_type.is_empty() => stem,
            (stem, file_type) => format!("{stem}.{file_type}"),
        }
    }
}

impl From<FileId> for RawFileId {
    fn from(file: FileId) -> Self {
        Self { user: file.user, name: *file.name.bytes() }
    }
}

/// The name without the user, and with no control codes.
impl fmt::Display for RawFileId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.spelt(|c| if c.is_control() { '?' } else { c }))
    }
}
