//! The names in one host folder, as CP/M sees them.
//!
//! Only plain files with 8.3 names are there. Symbolic links are not, so nothing that a guest does
//! can reach past the folder. Of names that differ only in case, the first in ASCII order is used.

use std::collections::HashMap;
use std::fs::{self, Metadata};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use crate::cpm::{Fault, Name};

/// File systems stamp changes with a coarse clock, so a folder changed this recently could change
/// again and keep its stamp.
const STAMP_RESOLUTION: Duration = Duration::from_millis(20);

pub struct Listing {
    path: PathBuf,
    /// The host's spelling of each name. Kept, so that a large folder is not read for every record.
    names: HashMap<Name, String>,
    /// The spellings of erased and renamed files, for the new file that an editor saves in their
    /// place.
    former_names: HashMap<Name, String>,
    /// Whether some names hide others that differ only in case.
    has_case_clash: bool,
    /// The folder's modification time, as of `names`.
    stamp: Option<SystemTime>,
}

impl Listing {
    pub fn new(path: PathBuf) -> Self {
        let (names, former_names) = Default::default();
        Self { path, names, former_names, has_case_clash: false, stamp: None }
    }

    pub fn names(&mut self) -> impl Iterator<Item = Name> {
        self.forget_coarse_stamp();
        self.refresh();
        self.names.keys().copied()
    }

    pub fn find(&mut self, name: &Name) -> Option<(PathBuf, Metadata)> {
        self.look_up(name).or_else(|| self.forget_coarse_stamp().then(|| self.look_up(name))?)
    }

    /// Whether a host file would have this name if its type were cut to three letters. A name with
    /// no type matches any such type.
    pub fn hides_long_type(&self, name: &Name) -> bool {
        let wanted = name.for_host().to_ascii_uppercase();
        let is_meant = |spelling: String| {
            spelling.to_ascii_uppercase().split_once('.').is_some_and(|(stem, file_type)| {
                let cut = file_type.get(..3).filter(|_| file_type.len() > 3);
                cut.is_some_and(|cut| wanted == stem || wanted == format!("{stem}.{cut}"))
            })
        };
        self.plain_files().any(is_meant)
    }

    /// Where a new file goes. The folder is made if need be.
    pub fn new_path(&self, name: &Name) -> Result<PathBuf, Fault> {
        if fs::symlink_metadata(&self.path).is_err() {
            check_writable(self.path.parent().ok_or(Fault::NoDrive)?)?;
            fs::create_dir(&self.path)?;
        }
        Ok(self.path.join(self.spelling(name)))
    }

    /// Changes the folder, and keeps `names` up to date without reading it again.
    pub fn change(
        &mut self,
        removed: Option<&Name>,
        added: Option<&Name>,
        action: impl FnOnce() -> std::io::Result<()>,
    ) -> Result<(), Fault> {
        check_writable(&self.path)?;
        self.refresh();
        action()?;
        self.former_names.extend(removed.and_then(|name| self.names.remove_entry(name)));
        let added = added.map(|name| (*name, self.spelling(name)));
        self.names.extend(added);
        self.stamp = self.modified().filter(|_| !self.has_case_clash);
        Ok(())
    }

    fn look_up(&mut self, name: &Name) -> Option<(PathBuf, Metadata)> {
        self.refresh();
        let path = self.path.join(self.names.get(name)?);
        let metadata = fs::symlink_metadata(&path).ok().filter(Metadata::is_file)?;
        Some((path, metadata))
    }

    /// What a new file is called on the host.
    fn spelling(&self, name: &Name) -> String {
        self.former_names.get(name).cloned().unwrap_or_else(|| name.for_host())
    }

    fn plain_files(&self) -> impl Iterator<Item = String> + use<> {
        let entries = self.modified().and_then(|_| fs::read_dir(&self.path).ok());
        (entries.into_iter().flatten().flatten())
            .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()))
            .filter_map(|entry| entry.file_name().into_string().ok())
    }

    /// `None` unless the path is a real folder.
    fn modified(&self) -> Option<SystemTime> {
        fs::symlink_metadata(&self.path).ok().filter(Metadata::is_dir)?.modified().ok()
    }

    /// FAT counts in steps of two seconds, and may not stamp a folder at all. So a stamp in whole
    /// seconds is no proof that a name is absent. This forgets such a stamp, so that the folder is
    /// read again, and returns whether it did.
    fn forget_coarse_stamp(&mut self) -> bool {
        let fraction = |time: SystemTime| time.duration_since(UNIX_EPOCH).unwrap_or_default();
        self.stamp.take_if(|stamp| fraction(*stamp).subsec_nanos() == 0).is_some()
    }

    fn refresh(&mut self) {
        let modified = self.modified();
        if modified.is_some() && modified == self.stamp {
            return;
        }
        self.stamp =
            modified.filter(|time| !time.elapsed().is_ok_and(|age| age < STAMP_RESOLUTION));
        (self.names, self.has_case_clash) = (HashMap::new(), false);
        for spelling in self.plain_files() {
            let Some(name) = Name::from_host(&spelling) else { continue };
            let other = self.names.get(&name);
            self.has_case_clash |= other.is_some();
            if other.is_none_or(|other| spelling < *other) {
                self.names.insert(name, spelling);
            }
        }
    }
}

/// Checks the permission bits, since the host itself would let a superuser write anywhere.
/// On Windows a folder's read-only attribute forbids nothing, and Documents usually has it.
fn check_writable(folder: &Path) -> Result<(), Fault> {
    match fs::symlink_metadata(folder)? {
        metadata if !metadata.is_dir() => Err(Fault::Exists),
        metadata if cfg!(unix) && metadata.permissions().readonly() => Err(Fault::ReadOnly),
        _ => Ok(()),
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_new_file_is_seen_though_the_folder_keeps_a_stamp_like_fats() {
        let folder = tempfile::tempdir().unwrap();
        let add = |name: &str| {
            fs::write(folder.path().join(name), "").unwrap();
            let stamp = UNIX_EPOCH + Duration::from_secs(1_000_000_000);
            fs::File::open(folder.path()).unwrap().set_modified(stamp).unwrap();
            Name::from_host(name).unwrap()
        };
        let mut listing = Listing::new(folder.path().into());
        for name in ["a", "b"] {
            assert!(listing.find(&add(name)).is_some());
        }
        add("c");
        assert_eq!(listing.names().count(), 3);
    }
}
