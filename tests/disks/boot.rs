use std::io::{Read, Write};
use std::process::{Command, Stdio};

use super::boot_sector::{KEY_WRITER, disk_with};
use crate::common::{BINARY, Folder};

fn with_key_writer() -> Folder {
    Folder::new().with("A.DSK", disk_with(KEY_WRITER))
}

fn after_typing(keys: &[u8]) -> Vec<u8> {
    let mut image = disk_with(KEY_WRITER);
    image[256..].chunks_mut(128).zip(keys).for_each(|(sector, &key)| sector.fill(key));
    image
}

#[test]
fn the_rom_starts_the_boot_sector_and_writes_reach_the_file() {
    let folder = with_key_writer();
    assert_eq!(folder.zmouse("boot --disk A.DSK", "xy").ok(), "Ready:000");
    assert!(folder.read("A.DSK") == after_typing(b"xy\r"));
}

#[test]
fn a_program_on_a_disk_can_use_the_host_adapter() {
    #[rustfmt::skip]
    let code = [
        0x3E, 7, 0xD3, 0x30,    // ld a,7 / out (HOST_LOW),a
        0x3E, 108, 0xD3, 0x32,  // ld a,P_CODE / out (HOST_CALL),a
        0x3E, 0xF2, 0xD3, 0x32, // ld a,POWER_OFF / out (HOST_CALL),a
    ];
    let ran = Folder::new().with("A.DSK", disk_with(&code)).zmouse("boot --disk A.DSK", "");
    assert_eq!((ran.code, ran.err.as_str()), (7, ""));
}

#[test]
fn the_disk_takes_its_time_whatever_the_clock() {
    let folder = with_key_writer();
    let tstates =
        |flags| folder.zmouse(&format!("boot --disk A.DSK --stats {flags}"), "").tstates();
    // Sector 1 is missed while the head loads, and sector 2 while it settles.
    let bytes = 2.0 * 5208.333 + 104.0 + 188.0 + 130.0;
    for (flags, per_byte) in [("", 128.0), ("--mhz 40", 1280.0), ("--mhz 1", 64.0)] {
        let spare = tstates(flags) as f64 - bytes * per_byte;
        assert!((0.0..100.0).contains(&spare), "{flags}: {spare}");
    }
    assert_eq!(tstates("--mhz max"), tstates(""));
}

#[test]
fn a_protected_disk_is_not_written() {
    let folder = with_key_writer();
    assert_eq!(folder.zmouse("boot --disk A.DSK --read-only", "x\n").ok(), "Ready:pp");
    let mut permissions = folder.path("A.DSK").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(folder.path("A.DSK"), permissions).unwrap();
    assert_eq!(folder.zmouse("boot --disk A.DSK", "\n").ok(), "Ready:p");
    folder.zmouse("disk put A.DSK MOUSE.COM", "").fails(2, "read-only");
    assert!(folder.read("A.DSK") == disk_with(KEY_WRITER));
}

#[test]
fn an_image_in_use_is_refused_and_a_kill_loses_no_sector() {
    let folder = with_key_writer();
    let mut child = (Command::new(BINARY).args(["boot", "--disk"]).arg(folder.path("A.DSK")))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.as_mut().unwrap().write_all(b"ab").unwrap();
    let mut shown = [0; 8];
    child.stdout.as_mut().unwrap().read_exact(&mut shown).unwrap();
    let commands =
        ["boot --disk A.DSK", "boot --drive C=A.DSK", "disk list A.DSK", "disk put A.DSK MOUSE"];
    let refusals = commands.map(|command| folder.zmouse(command, ""));
    child.kill().unwrap();
    child.wait().unwrap();
    refusals.iter().for_each(|ran| ran.fails(2, "in use by another zmouse"));
    assert_eq!(&shown, b"Ready:00");
    assert!(folder.read("A.DSK") == after_typing(b"ab"));
}

#[test]
fn readers_share_an_image_and_keep_writers_out() {
    let folder = with_key_writer();
    let reader = std::fs::File::open(folder.path("A.DSK")).unwrap();
    reader.lock_shared().unwrap();
    assert_eq!(folder.zmouse("boot --disk A.DSK --read-only", "").ok(), "Ready:");
    folder.zmouse("disk put A.DSK MOUSE", "").fails(2, "in use");
}

#[test]
fn an_image_is_mounted_once_under_any_name() {
    let folder = with_key_writer();
    std::fs::hard_link(folder.path("A.DSK"), folder.path("B.DSK")).unwrap();
    for flags in ["--disk A.DSK --disk B.DSK", "--read-only --drive A=A.DSK --drive D=./A.DSK"] {
        folder.zmouse(&format!("boot {flags}"), "").fails(2, "mounted twice");
    }
    folder.zmouse(&format!("boot{}", " --disk A.DSK".repeat(5)), "").fails(2, "4 drives");
    folder.zmouse("boot --disk A.DSK --drive C=.", "").fails(2, "cannot be used with");
}

#[test]
fn a_file_that_will_not_boot_is_told_why() {
    let mut foreign = disk_with(&[0xD3, 0x34]);
    foreign[0x7D] = 0;
    for (bytes, message) in [
        (vec![0xE5; 256_256], "no system on it"),
        (foreign, "not for a Tarbell controller"),
        (vec![0; 337_568], "an Altair 8-inch image"),
        (b"IMD 1.18: 01/01/2001".into(), "ImageDisk"),
        (vec![0xE5; 512_512], "it has 512512 bytes"),
        (vec![b'x'; 12_800], "it has 12800 bytes"),
        (vec![], "it has 0 bytes"),
    ] {
        Folder::new().with("A.DSK", bytes).zmouse("boot --disk A.DSK", "").fails(2, message);
    }
}

#[test]
fn a_short_image_boots_and_grows_when_written() {
    let folder = Folder::new().with("A.DSK", &disk_with(KEY_WRITER)[..9984]);
    assert_eq!(folder.zmouse("boot --disk A.DSK", "").ok(), "Ready:");
    assert_eq!(folder.read("A.DSK").len(), 9984);
    folder.zmouse("boot --disk A.DSK", "\n").ok();
    assert!(folder.read("A.DSK") == after_typing(b"\r"));
}

#[test]
fn waiting_for_an_idle_controller_ends_the_run() {
    let folder = Folder::new().with("A.DSK", disk_with(&[0x00, 0xDB, 0xFC]));
    folder.zmouse("boot --disk A.DSK", "").fails(1, "IN at 0001h waits for the disk controller");
}

#[test]
fn a_system_for_another_console_is_told_which_port_it_polls() {
    // in a,(0) / rlca / jr c,back
    let folder = Folder::new().with("A.DSK", disk_with(&[0xDB, 0x00, 0x07, 0x38, 0xFB]));
    folder.zmouse("boot --disk A.DSK", "").fails(1, "polls port 00h for ever: nothing is fitted");
}

#[test]
fn a_system_that_never_reaches_the_console_is_stopped_and_its_ports_are_named() {
    for (code, message) in [
        // out (FDh),a / jr $
        (&[0xD3, 0xFD, 0x18, 0xFE][..], "at 0002h that nothing can end. It used port FDh, where"),
        // in a,(4) / in a,(5) / in a,(STATUS) / jr back
        (
            &[0xDB, 4, 0xDB, 5, 0xDB, 0xF8, 0x18, 0xF8],
            "in 20 s of its time. It used ports 04h, 05h,",
        ),
    ] {
        Folder::new()
            .with("A.DSK", disk_with(code))
            .zmouse("boot --disk A.DSK", "")
            .fails(1, message);
    }
}

#[test]
fn a_write_ends_even_if_the_guest_halts() {
    // ld a,3 / out (SECTOR),a / ld a,WRITE / out (COMMAND),a / in a,(WAIT) / out (DATA),a / halt
    let code = [0x3E, 3, 0xD3, 0xFA, 0x3E, 0xAC, 0xD3, 0xF8, 0xDB, 0xFC, 0xD3, 0xFB, 0x76];
    let folder = Folder::new().with("A.DSK", disk_with(&code));
    folder.zmouse("boot --disk A.DSK", "").fails(1, "HALT");
    assert_eq!(folder.read("A.DSK")[256..259], [0xFF, 0, 0]);
}

#[test]
#[cfg(unix)]
fn a_write_that_the_host_refuses_ends_the_run() {
    let short = &disk_with(KEY_WRITER)[..9984];
    let folder = Folder::new().with("A.DSK", short);
    let ran = assert_cmd::Command::new("sh")
        .args(["-c", "ulimit -f 40; exec \"$0\" boot --disk A.DSK", BINARY])
        .current_dir(folder.path(""))
        .write_stdin("xy\n")
        .assert()
        .code(2);
    assert!(String::from_utf8_lossy(&ran.get_output().stderr).contains("cannot write A.DSK"));
    assert!(folder.read("A.DSK").starts_with(short));
}

#[test]
fn a_machine_without_disks_has_nothing_at_their_ports() {
    // For each port: xor a / out (port),a / in a,(port) / out (SERIAL),a
    let probe = |port| [0xAF, 0xD3, port, 0xDB, port, 0xD3, 0x11];
    let program: Vec<u8> = (0xF8..=0xFC).flat_map(probe).chain([0xC9]).collect();
    assert_eq!(
        Folder::new().with("P.COM", program).zmouse("exec --raw P.COM", "").bytes,
        [0xFF; 5]
    );
}
