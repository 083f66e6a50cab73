use super::boot_sector::{KEY_WRITER, disk_with};
use super::{DIRECTORY, noise};
use crate::common::{Folder, project};

#[test]
fn files_come_back_as_they_went() {
    let sizes = [0, 1, 128, 1025, 16_384, 16_385, 150_000];
    let folder =
        sizes.iter().fold(Folder::new(), |all, &size| all.with(&format!("f{size}"), noise(size)));
    folder.zmouse("disk new A.DSK", "").ok();
    assert!(folder.read("A.DSK") == [0xE5; 256_256]);
    folder.zmouse("disk put A.DSK f0 f1 f128 f1025 f16384 f16385 f150000", "").ok();
    folder.zmouse("disk put A.DSK f1 --user 15 --as one.x", "").ok();
    folder.zmouse("disk get A.DSK -o out", "").ok();
    for size in sizes {
        assert!(folder.read(&format!("out/F{size}")) == noise(size), "{size}");
    }
    assert_eq!(folder.read("out/15/ONE.X"), noise(1));
    let listing = folder.zmouse("disk list A.DSK", "").ok();
    assert!(listing.contains("\n   0  F16385          16385    17K\n"), "{listing}");
    assert!(listing.ends_with("8 files; 56K and 46 directory entries free\n"), "{listing}");
}

#[test]
fn the_layout_is_the_standard_one() {
    let folder = Folder::new().with("A.BIN", noise(1030));
    folder.zmouse("disk put A.DSK A.BIN", "").ok();
    let image = folder.read("A.DSK");
    assert_eq!(&image[DIRECTORY..][..19], b"\0A       BIN\0\x06\0\x09\x02\x03\0");
    for (record, sector) in [20, 26, 6, 12, 18, 24, 4, 10].into_iter().enumerate() {
        assert_eq!(
            image[DIRECTORY + (sector - 1) * 128..][..128],
            noise(1030)[record * 128..][..128]
        );
    }
}

#[test]
fn one_command_makes_a_disk_of_mouse() {
    let folder = Folder::new().with("hi.mou", "\u{feff}\"Hi\"\n$\n").with("a.txt", "a\nb\r\n");
    folder.zmouse("disk put B.DSK mouse MOUSE79.COM hi.mou a.txt --text", "").ok();
    folder.zmouse("disk get B.DSK *.com h?.* -o out", "").ok();
    assert!(folder.read("out/MOUSE.COM") == std::fs::read(project("roms/MOUSE.COM")).unwrap());
    assert_eq!(folder.read("out/HI.MOU"), [&b"\"Hi\"\r\n$\r\n"[..], &[0x1A; 119]].concat());
    assert!(!folder.path("out/A.TXT").exists());
    folder.zmouse("disk get B.DSK a.txt --text -o out", "").ok();
    assert_eq!(folder.read("out/A.TXT"), b"a\nb\n");
}

#[test]
fn a_file_on_the_host_comes_before_a_built_in_one_and_replaces_the_old() {
    let folder = Folder::new();
    folder.zmouse("disk put B.DSK MOUSE.COM", "").ok();
    let folder = folder.with("MOUSE.COM", "1986");
    folder.zmouse("disk put B.DSK MOUSE.COM", "").ok();
    folder.zmouse("disk get B.DSK -o out", "").ok();
    assert_eq!(folder.read("out/MOUSE.COM"), b"1986");
    assert!(folder.zmouse("disk list B.DSK", "").ok().contains("1 file; 240K"));
}

#[test]
fn a_put_that_fails_leaves_the_image_as_it_was() {
    let folder = Folder::new().with("BIG", noise(200_000)).with("new/BIG", noise(250_000));
    let names: Vec<_> = (0..52).map(|number| format!("N{number}")).collect();
    let folder = names.iter().fold(folder.with("a long name", ""), |all, name| all.with(name, ""));
    folder.zmouse("disk put A.DSK BIG", "").ok();
    let before = folder.read("A.DSK");
    for (files, message) in [
        ("N1 new/BIG", "the disk is full: BIG needs 245K, and 241K is left"),
        (&names.join(" "), "the directory is full, with no room for N51"),
        ("N1 MISSING", "MISSING: No such file"),
        ("N1 ./N1", "two of the files would be N1"),
        ("N1 --as ninechars", "up to 8 characters"),
    ] {
        folder.zmouse(&format!("disk put A.DSK {files}"), "").fails(2, message);
        assert!(folder.read("A.DSK") == before);
    }
}

#[test]
fn no_command_overwrites_a_file_by_accident() {
    let folder = Folder::new().with("NOTES", noise(12_800)).with("X", "new");
    folder.zmouse("disk new NOTES", "").fails(2, "there already");
    folder.zmouse("disk put NOTES X", "").fails(2, "it has 12800 bytes");
    folder.zmouse("disk put A.DSK X --as NOTES", "").ok();
    folder.zmouse("disk put A.DSK X --as A.DSK", "").ok();
    folder.zmouse("disk get A.DSK NOTES", "").fails(1, "use --force");
    assert_eq!(folder.read("NOTES"), noise(12_800));
    folder.zmouse("disk get A.DSK --force", "").fails(1, "is the image itself");
    assert_eq!((folder.read("NOTES"), folder.read("A.DSK").len()), (b"new".into(), 256_256));
    folder.zmouse("disk get A.DSK NONE", "").fails(2, "user 0 has no file NONE");
}

#[test]
fn a_new_image_can_take_the_system_of_another() {
    let folder = Folder::new().with("A.DSK", disk_with(KEY_WRITER));
    folder.zmouse("disk new B.DSK --system A.DSK", "").ok();
    folder.zmouse("disk put B.DSK MOUSE.COM", "").ok();
    assert_eq!(folder.zmouse("boot --disk B.DSK", "").ok(), "Ready:");
}

#[test]
fn a_dash_is_a_standard_stream() {
    let folder = Folder::new();
    assert!(folder.zmouse("disk new -", "").bytes == [0xE5; 256_256]);
    folder.zmouse("disk put A.DSK -", "").fails(2, "--as");
    folder.zmouse("disk put A.DSK - --as a.txt", "a\n").ok();
    folder.zmouse("disk put A.DSK - --as b.mou", "1 !\n").ok();
    assert_eq!(folder.zmouse("disk get A.DSK --text -o -", "").ok(), "a\n1 !\n");
    assert_eq!(folder.names(), ["A.DSK"]);
}

#[test]
fn a_program_is_not_taken_for_the_name_of_a_new_image() {
    let folder = Folder::new().with("a.mou", "1 !");
    folder.zmouse("disk put MOUSE.COM a.mou", "").fails(2, "the image comes first");
    assert_eq!(folder.names(), ["a.mou"]);
}

#[test]
fn get_does_not_hide_a_file_whose_name_is_in_another_case() {
    let folder = Folder::new().with("a.txt", "new");
    folder.zmouse("disk put A.DSK - --as A.TXT", "old").ok();
    folder.zmouse("disk get A.DSK", "").fails(1, "a.txt is there already");
    folder.zmouse("disk get A.DSK --force", "").ok();
    assert_eq!(folder.names(), ["A.DSK", "a.txt"]);
    assert_eq!(folder.read("a.txt"), b"old");
}

#[test]
fn source_of_another_dialect_is_kept_whole_and_warned_of() {
    let folder = Folder::new().with("t.mou", "' a \"\nK 6 = K. ! \"é\" $$");
    folder.zmouse("disk put A.DSK t.mou", "").fails(0, "try --as T.M79");
    assert!(folder.zmouse("disk get A.DSK -o -", "").out.contains("\"é\""));
    folder.zmouse("disk put A.DSK t.mou --as T.M79", "").ok();
}

#[test]
fn text_conversion_spoils_no_binary_and_drops_nothing_in_silence() {
    let binary = [&b"\x01\0\r\n\n\x1A"[..], &[0xC9; 250]].concat();
    let longer = format!("{:\x1A<128}{:128}", "a line of sixteen letters\r\n", "more");
    let folder = Folder::new().with("a.ovr", &binary).with("b.txt", longer);
    folder.zmouse("disk put B.DSK a.ovr --text", "").fails(0, "a.ovr is not text");
    folder.zmouse("disk put B.DSK b.txt", "").ok();
    folder.zmouse("disk get B.DSK a.ovr --text -o out", "").fails(0, "A.OVR is not text");
    folder.zmouse("disk get B.DSK b.txt --text -o out", "").fails(0, "B.TXT goes on after its ^Z");
    assert_eq!(folder.read("out/A.OVR"), binary);
    assert_eq!(folder.read("out/B.TXT"), b"a line of sixteen letters\n");
}
