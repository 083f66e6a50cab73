//! Short images, and other machines' images, which a short one must not be mistaken for.

use super::boot_sector::{KEY_WRITER, disk_with};
use super::{DIRECTORY, noise};
use crate::common::Folder;

const TRACK: usize = 26 * 128;
const WRITERS: [&str; 3] = ["disk put X.DSK MOUSE", "boot --drive C=X.DSK", "boot --disk X.DSK"];

/// A disk that boots, with a file A of 3K, whose data ends on track 3.
fn disk_with_a_file() -> Vec<u8> {
    let folder = Folder::new().with("X.DSK", disk_with(KEY_WRITER)).with("A", noise(3072));
    folder.zmouse("disk put X.DSK A", "").ok();
    folder.read("X.DSK")
}

#[track_caller]
fn assert_never_written(image: &[u8], message: &str) -> Folder {
    let folder = Folder::new().with("X.DSK", image).with("a.mou", "1 !");
    for command in WRITERS {
        folder.zmouse(command, "SAVE 1 C:B\n").fails(2, message);
    }
    folder.zmouse("pack a.mou -o X.DSK", "").fails(2, "it is a disk image");
    assert!(folder.read("X.DSK") == image);
    folder
}

#[test]
fn another_machines_disk_is_named_though_it_is_blank_where_our_directory_would_be() {
    for (size, name) in [(143_360, "Apple II"), (204_800, "Kaypro II"), (205_824, "Kaypro II")] {
        let mut image = vec![0xE5; size];
        image[12_288..][..1000].copy_from_slice(&noise(1000));
        assert_never_written(&image, name).zmouse("disk list X.DSK", "").fails(2, name);
    }
}

#[test]
fn a_short_image_with_no_proof_is_only_read_and_with_a_warning() {
    type Change = fn(&mut Vec<u8>);
    let changes: [Change; 6] = [
        // A blank directory, and something after it.
        |image| image[DIRECTORY..][..TRACK].fill(0xE5),
        // A directory that starts elsewhere.
        |image| image[DIRECTORY..][..64].rotate_left(32),
        // Another skew.
        |image| {
            image[DIRECTORY + 128..][..32]
                .copy_from_slice(&[&b"\0B          "[..], &[0; 20]].concat())
        },
        // Blocks of 2K.
        |image| image[DIRECTORY + 18] = 0,
        // A longer directory, which is blank where we would look for the file.
        |image| image[DIRECTORY + 32..].fill(0xE5),
        // A download that stopped early.
        |image| image.truncate(3 * TRACK + 128),
    ];
    for change in changes {
        let mut image = disk_with_a_file()[..4 * TRACK].to_vec();
        change(&mut image);
        let warning = "may be another machine's disk";
        let folder = assert_never_written(&image, warning);
        folder.zmouse("disk list X.DSK", "").fails(1, warning);
        let ran = folder.zmouse("boot --read-only --disk X.DSK", "\n");
        ran.fails(0, warning);
        assert_eq!(ran.out, "Ready:p");
    }
}

#[test]
fn a_file_whose_end_was_cut_off_is_not_copied() {
    let folder = Folder::new().with("X.DSK", &disk_with_a_file()[..3 * TRACK]);
    folder.zmouse("disk get X.DSK A", "").fails(1, "has data that the image lacks");
    assert_eq!(folder.names(), ["X.DSK"]);
}

#[test]
fn a_short_image_with_a_file_or_an_erased_one_is_written_whatever_its_size() {
    for (length, user) in [(4 * TRACK, 0), (143_360, 0), (204_800, 0xE5)] {
        let mut image = disk_with_a_file()[..length].to_vec();
        image[DIRECTORY] = user;
        for command in WRITERS {
            let folder = Folder::new().with("X.DSK", &image);
            folder.zmouse(command, "SAVE 40 C:B\n").ok();
            assert_eq!(folder.read("X.DSK").len(), 256_256, "{command}");
            folder.zmouse("disk get X.DSK -o out", "").ok();
            assert!(user != 0 || folder.read("out/A") == noise(3072));
        }
    }
}
