use proptest::prelude::*;

use super::{DIRECTORY, noise};
use crate::common::Folder;

/// A and B have an entry each, and C has two.
fn with_disk(change: impl FnOnce(&mut [u8])) -> Folder {
    let folder = Folder::new().with("A", "a").with("B", "b").with("C", noise(17_000));
    folder.zmouse("disk put X.DSK A B C", "").ok();
    let mut image = folder.read("X.DSK");
    change(&mut image[DIRECTORY..]);
    Folder::new().with("X.DSK", image)
}

#[test]
fn sound_files_are_saved_from_a_damaged_disk_which_is_never_written() {
    let folder = with_disk(|directory| directory[16] = 250);
    let message = "directory entry 0 (A) has a block that is not one for files";
    for command in ["disk list X.DSK", "disk get X.DSK -o out"] {
        folder.zmouse(command, "").fails(1, message);
    }
    assert!(folder.read("out/C") == noise(17_000) && !folder.path("out/A").exists());
    for command in ["disk put X.DSK MOUSE", "boot --drive C=X.DSK"] {
        folder.zmouse(command, "").fails(2, message);
    }
    let zeros = Folder::new().with("X.DSK", [0; 256_256]);
    zeros.zmouse("disk list X.DSK", "").fails(2, "no CP/M directory");
}

#[test]
fn passwords_and_labels_are_no_damage_and_are_kept() {
    let entries: [&[u8]; 4] = [
        b"\x10A          \x80\xC6\0\0\xE6\xE6\x92\x83\x94\x85\x83\x95",
        b"\x10B          \0\0\0\0        ",
        b"\x20CPM3       \x01",
        b"\x81CDOS2.58\0\0\0\x08\0\0\x10\0\x01",
    ];
    // The directory's second record is six sectors on.
    const SECOND: std::ops::Range<usize> = 6 * 128..7 * 128;
    let mut record = [0; 128];
    for (slot, entry) in record.chunks_mut(32).zip(entries) {
        slot[..entry.len()].copy_from_slice(entry);
    }
    let folder = with_disk(|directory| directory[SECOND].copy_from_slice(&record));
    let listing = folder.zmouse("disk list X.DSK", "").ok();
    assert!(listing.ends_with("3 files; 222K and 56 directory entries free\n"), "{listing}");
    folder.zmouse("disk put X.DSK MOUSE", "").ok();
    folder.zmouse("boot --drive C=X.DSK", "USER 16\nSAVE 1 C:A\nERA C:A\n").ok();
    assert_eq!(folder.read("X.DSK")[DIRECTORY..][SECOND], record);

    // This label gives the directory 128 entries, so blocks 2 and 3 would not be free.
    record[3 * 32 + 15] = 32;
    let folder = with_disk(|directory| directory[SECOND].copy_from_slice(&record));
    folder.zmouse("disk put X.DSK MOUSE", "").fails(2, "directory entry 7");
}

#[test]
#[cfg(unix)]
fn get_follows_no_link() {
    let folder = with_disk(|directory| directory[32] = 1).with("away/A", "mine").with("out/x", "");
    std::os::unix::fs::symlink("../away/A", folder.path("out/A")).unwrap();
    std::os::unix::fs::symlink("../away", folder.path("out/1")).unwrap();
    folder.zmouse("disk get X.DSK -o out --force", "").fails(1, "not a plain");
    assert!(folder.read("away/A") == b"mine" && !folder.path("away/B").exists());
}

proptest! {
    #![proptest_config(crate::common::fixed_cases(32, 3740))]

    #[test]
    fn no_directory_crashes_a_command_or_leads_out_of_the_folder(
        name in r"(\.\./|\./|\.\.|\.|\\|x/|\x1B|\x00| |A){1,5}",
        changes in prop::collection::vec((0..128_usize, any::<u8>()), 0..6),
    ) {
        let folder = with_disk(|directory| {
            directory[1..12].copy_from_slice(&format!("{name:11}").as_bytes()[..11]);
            changes.iter().for_each(|&(at, byte)| directory[at] = byte);
        });
        let before = folder.read("X.DSK");
        for command in ["disk list X.DSK", "disk get X.DSK -o out", "boot --read-only --drive C=X.DSK"] {
            let ran = folder.zmouse(command, "DIR C:\nTYPE C:B\n");
            prop_assert!(ran.code <= 1 && !(ran.out.clone() + &ran.err).contains('\x1B'), "{ran:?}");
        }
        prop_assert_eq!(folder.names(), ["X.DSK", "out"]);
        prop_assert!(folder.read("X.DSK") == before);
    }
}
