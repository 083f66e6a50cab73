use proptest::prelude::*;
use proptest::test_runner::RngSeed;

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
#[cfg(unix)]
fn get_follows_no_link() {
    let folder = with_disk(|directory| directory[32] = 1).with("away/A", "mine").with("out/x", "");
    std::os::unix::fs::symlink("../away/A", folder.path("out/A")).unwrap();
    std::os::unix::fs::symlink("../away", folder.path("out/1")).unwrap();
    folder.zmouse("disk get X.DSK -o out --force", "").fails(1, "not a plain");
    assert!(folder.read("away/A") == b"mine" && !folder.path("away/B").exists());
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32,
        rng_seed: RngSeed::Fixed(3740),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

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
