//! Why a file function failed. The BDOS's result gives no reason, so our CCP reads it from a port.

use std::io;

use crate::rom::system_constants;

system_constants!(u8: FAULT_NO_FILE, FAULT_NO_DRIVE, FAULT_READ_ONLY, FAULT_EXISTS);
system_constants!(u8: FAULT_BAD_NAME, FAULT_NO_SPACE, FAULT_HOST);
system_constants!(u8: ERROR_BAD_SECTOR, ERROR_SELECT, ERROR_READ_ONLY, ERROR_FILE_READ_ONLY);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    NoFile,
    NoDrive,
    /// The whole drive is read-only.
    ReadOnly,
    FileReadOnly,
    Exists,
    BadName,
    NoSpace,
    DirectoryFull,
    /// The medium failed, or is damaged.
    Host,
}

impl Fault {
    /// The `Bdos Err` with which CP/M would stop the program, if it would.
    pub(super) fn error(self) -> Option<u8> {
        match self {
            Self::Host => Some(ERROR_BAD_SECTOR),
            Self::NoDrive => Some(ERROR_SELECT),
            Self::ReadOnly => Some(ERROR_READ_ONLY),
            Self::FileReadOnly => Some(ERROR_FILE_READ_ONLY),
            _ => None,
        }
    }

    /// The `FAULT_` number that the CCP reads from the host adapter.
    pub(super) fn code(self) -> u8 {
        match self {
            Self::NoFile => FAULT_NO_FILE,
            Self::NoDrive => FAULT_NO_DRIVE,
            Self::ReadOnly | Self::FileReadOnly => FAULT_READ_ONLY,
            Self::Exists => FAULT_EXISTS,
            Self::BadName => FAULT_BAD_NAME,
            Self::NoSpace | Self::DirectoryFull => FAULT_NO_SPACE,
            Self::Host => FAULT_HOST,
        }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::*;
        match error.kind() {
            NotFound => Self::NoFile,
            PermissionDenied | ReadOnlyFilesystem => Self::ReadOnly,
            AlreadyExists => Self::Exists,
            StorageFull | QuotaExceeded | FileTooLarge => Self::NoSpace,
            _ => Self::Host,
        }
    }
}
