//! The files of the library's `Computer`.

use zmouse::{Computer, Dialect, Status};

#[test]
fn a_program_writes_to_the_drive_in_memory() {
    // Makes the file that the tail names, and writes the tail's record to it.
    let image = [0x11, 0x5C, 0, 0x0E, 22, 0xCD, 5, 0, 0x11, 0x5C, 0, 0x0E, 21, 0xC3, 5, 0];
    let mut computer = Computer::with_com(&image, &["new.txt"]).unwrap();
    assert_eq!((computer.file("new.txt"), computer.run(u64::MAX)), (None, Status::Finished));
    let file = computer.file("new.txt").unwrap();
    assert_eq!((file.len(), &file[..9]), (128, &b"\x08 NEW.TXT"[..]));
}

#[test]
fn a_file_that_cannot_be_added_is_named_with_the_cause() {
    let mut computer = Computer::with_mouse("", Dialect::Mouse83).unwrap();
    let mut refusal = |name, size| computer.add_file(name, vec![0; size]).unwrap_err().to_string();
    assert_eq!(refusal("a.mouse", 1), "cannot add \"a.mouse\": it is not an 8.3 name");
    assert_eq!(refusal("big", 5 << 20), "cannot add \"big\": the drive is full");
}
