//! ImageDisk (.IMD) files.

use super::boot_sector::{KEY_WRITER, disk_with};
use super::noise;
use crate::common::Folder;

const HEADER: &[u8] = b"IMD 1.18: 01/01/2001 00:00:00\r\nA comment\r\n\x1A";

/// A disk that boots, with a file A on track 2 and a file B that reaches track 8.
fn raw_image() -> Vec<u8> {
    let folder = Folder::new().with("X.DSK", disk_with(KEY_WRITER));
    let folder = folder.with("A", "a text").with("B", noise(20_000));
    folder.zmouse("disk put X.DSK A B", "").ok();
    folder.read("X.DSK")
}

/// With the sectors in reverse order, and maps of cylinders and heads on the odd tracks.
/// `kind_of` gives a track's kind of record: 1 for sound, 5 for misread, or 0 for no data.
fn encode(image: &[u8], kind_of: impl Fn(u8) -> u8) -> Vec<u8> {
    let mut file = HEADER.to_vec();
    for (track, data) in (0..).zip(image.chunks(26 * 128)) {
        file.extend([0, track, track % 2 * 0xC0, 26, 0]);
        file.extend((1..=26).rev());
        if track % 2 == 1 {
            file.extend([[track; 26], [0; 26]].concat());
        }
        for sector in data.chunks(128).rev() {
            match kind_of(track) {
                0 => file.push(0),
                kind if sector == [sector[0]; 128] => file.extend([kind + 1, sector[0]]),
                kind => file.extend([&[kind], sector].concat()),
            }
        }
    }
    file
}

#[test]
fn it_is_read_as_the_raw_image_is_and_never_written() {
    let raw = raw_image();
    let file = encode(&raw, |_| 1);
    let folder = Folder::new().with("RAW.DSK", raw).with("X.IMD", &file);
    assert_eq!(folder.zmouse("disk list X", "").ok(), folder.zmouse("disk list RAW", "").ok());
    assert!(folder.zmouse("disk get X.IMD B -o -", "").bytes == noise(20_000));
    let shown = folder.zmouse("boot --drive C=X.IMD", "TYPE C:A\nERA C:A\n").out;
    assert!(shown.contains("a text") && shown.contains("READ-ONLY"), "{shown}");
    assert_eq!(folder.zmouse("boot --disk X.IMD", "\n").ok(), "Ready:p");
    folder.zmouse("disk put X.IMD MOUSE", "").fails(2, "reads but does not write");
    assert!(folder.read("X.IMD") == file);
}

#[test]
fn a_disk_with_no_blank_sector_is_larger_than_its_raw_image() {
    let folder = Folder::new().with("BIG", noise(241 * 1024));
    folder.zmouse("disk put X.DSK BIG", "").ok();
    let mut raw = folder.read("X.DSK");
    raw[..6656].copy_from_slice(&noise(6656));
    let folder = folder.with("X.IMD", encode(&raw, |_| 1));
    assert!(folder.read("X.IMD").len() > raw.len());
    assert!(folder.zmouse("disk get X.IMD -o -", "").bytes == noise(241 * 1024));
}

#[test]
fn a_sector_that_could_not_be_imaged_spoils_only_its_own_file() {
    let raw = raw_image();
    for kind in [0, 5] {
        let spoilt = |bad| encode(&raw, |track| if track == bad { kind } else { 1 });
        let folder = Folder::new().with("X.IMD", spoilt(5)).with("S.IMD", spoilt(1));
        folder.zmouse("disk get X.IMD -o out", "").fails(1, "(B) has data that the image lacks");
        assert!(folder.read("out/A") == b"a text" && !folder.path("out/B").exists());
        let shown = folder.zmouse("boot --drive C=X.IMD", "TYPE C:B\n").out;
        assert!(shown.to_uppercase().contains("BAD SECTOR"), "{shown}");
        let warning = "26 of its sectors could not be imaged, the first on track 5";
        folder.zmouse("boot --disk X.IMD", "").fails(0, warning);
        folder.zmouse("disk new N.DSK --system S.IMD", "").fails(2, "its system tracks");
        folder.with("X.IMD", spoilt(2)).zmouse("disk list X.IMD", "").fails(1, "in a lost sector");
    }
}

#[test]
fn another_kind_of_disk_or_a_broken_file_is_refused() {
    let with_track = |track: &[u8]| [HEADER, track].concat();
    let whole = encode(&raw_image(), |_| 1);
    for (file, message) in [
        (with_track(&[5, 0, 0, 1, 0, 1, 2, 0]), "double density"),
        (with_track(&[0, 0, 1, 1, 0, 1, 2, 0]), "two sides"),
        (with_track(&[0, 0, 0, 1, 1, 1, 2, 0]), "sectors of over 128 bytes"),
        (with_track(&[0, 77, 0, 1, 0, 1, 2, 0]), "over 77 tracks"),
        (with_track(&[0, 0, 0, 1, 0, 0, 2, 0]), "a sector numbered 0"),
        (with_track(&[2, 0, 0, 2, 0, 1, 2, 2, 0, 2, 0]), "2 sectors to a track"),
        (with_track(&[0, 0, 0, 1, 0, 1, 9]), "damaged or cut short"),
        (whole[..whole.len() - 1].to_vec(), "damaged or cut short"),
    ] {
        Folder::new().with("X.IMD", file).zmouse("disk list X.IMD", "").fails(2, message);
    }
}
