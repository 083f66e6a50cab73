//! Why a file function failed. CP/M's result says only that it did; the CCP asks for this too.

use std::io;

use crate::rom::system_constants;

system_constants!(u8: FAULT_NO_FILE, FAULT_NO_DRIVE, FAULT_READ_ONLY, FAULT_EXISTS);
system_constants!(u8: FAULT_BAD_NAME, FAULT_NO_SPACE, FAULT_HOST);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Fault {
    NoFile = FAULT_NO_FILE,
    NoDrive = FAULT_NO_DRIVE,
    ReadOnly = FAULT_READ_ONLY,
    Exists = FAULT_EXISTS,
    BadName = FAULT_BAD_NAME,
    NoSpace = FAULT_NO_SPACE,
    Host = FAULT_HOST,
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
