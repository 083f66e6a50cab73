use super::program::*;
use crate::common::Folder;

const DATA: &str = "DATA    BIN";

/// Each record is filled with its own number.
pub fn records(count: usize) -> Vec<u8> {
    (0..count).flat_map(|record| [record as u8; 128]).collect()
}

pub fn holding(contents: impl AsRef<[u8]>) -> Folder {
    Folder::new().with("data.bin", contents)
}

pub fn opened() -> Program {
    Program::new().fcb(0, DATA).bdos(15, FCB)
}

#[test]
fn a_short_last_record_reads_as_ending_in_ctrl_z() {
    let program = opened().send(RC, 1).ask(20, FCB).send(DMA, 4).ask(20, FCB);
    assert_eq!(program.on(&holding("abc")), b"\x01\0abc\x1A\x01");
}

#[test]
fn sequential_access_crosses_extents() {
    let program =
        opened().poke(CR, &[127]).bdos(20, FCB).ask(20, FCB).send(DMA, 1).send(EX, 4).send(CR, 1);
    assert_eq!(program.on(&holding(records(130))), [0, 128, 1, 0, 0x80, 2, 1]);
}

#[test]
fn random_access_sets_the_sequential_position() {
    let read = opened().poke(RANDOM, &[0x85, 0x10, 0]).ask(33, FCB).send(EX, 3).send(CR, 1);
    let program = read.bdos(20, FCB).send(DMA, 1).bdos(36, FCB).send(RANDOM, 3);
    assert_eq!(program.on(&holding(records(0x1090))), [0, 1, 0, 0x81, 5, 0x85, 0x86, 0x10, 0]);
}

#[test]
fn a_read_past_the_end_says_so_and_grows_nothing() {
    let folder = holding(records(2));
    let at = |record: [u8; 3]| opened().poke(RANDOM, &record).ask(33, FCB).on(&folder)[0];
    assert_eq!([[2, 0, 0], [0, 1, 0], [0, 0, 1]].map(at), [1, 4, 6]);
    assert_eq!(folder.read("data.bin"), records(2));
}

#[test]
fn a_random_write_fills_the_gap() {
    for function in [34, 40] {
        let folder = holding("a");
        let program = opened().poke(DMA, &[7; 128]).poke(RANDOM, &[2, 0, 0]).ask(function, FCB);
        assert_eq!(program.on(&folder), [0]);
        assert_eq!(
            folder.read("data.bin"),
            [&b"a"[..], &[0x1A; 127], &[0; 128], &[7; 128]].concat()
        );
    }
}

#[test]
fn size_rounds_up_and_searches_carry_record_counts() {
    let folder = holding(vec![0; 130 * 128 + 1]);
    assert_eq!(
        Program::new().fcb(0, DATA).ask(35, FCB).send(RANDOM, 3).on(&folder),
        [0, 131, 0, 0]
    );
    let first = Program::new().fcb(0, "D???????B??").poke(EX, b"?").ask(17, FCB).send(DMA, 16);
    let sent = first.ask(18, 0).send(DMA + 12, 10).ask(18, 0).on(&folder);
    assert_eq!(sent, b"\0\0DATA    BIN\0\0\0\x80\0\x01\0\0\x03\x10\0\0\0\0\0\xFF");
}

#[test]
fn what_is_written_is_on_the_host_without_a_close() {
    let folder = Folder::new();
    let written = Program::new()
        .fcb(0, DATA)
        .ask(22, FCB)
        .bdos(26, 0x5000)
        .poke(0x5000, &[9; 128])
        .ask(21, FCB);
    assert_eq!(written.code(&[0x76]).on(&folder), [0, 0]);
    assert_eq!(folder.read("DATA.BIN"), [9; 128]);
}

#[test]
fn fcbs_can_be_copied_and_a_stale_one_truncates_nothing() {
    let folder = holding(records(2));
    let copied = opened().bdos(20, FCB).copy(FCB, OTHER_FCB, 36).bdos(20, OTHER_FCB).send(DMA, 1);
    assert_eq!(copied.ask(21, OTHER_FCB).poke(RC, &[1]).ask(16, FCB).on(&folder), [1, 0, 0]);
    assert_eq!(folder.read("data.bin").len(), 3 * 128);
}

#[test]
fn a_33_byte_fcb_is_not_overrun() {
    let program =
        Program::new().fcb(0, DATA).poke(RANDOM, b"abc").bdos(15, FCB).bdos(20, FCB).bdos(21, FCB);
    assert_eq!(program.send(RANDOM, 3).on(&holding("x")), b"abc");
}

#[test]
fn names_match_in_any_case_with_a_fixed_tie_break_and_without_attributes() {
    let folder = holding("lower").with("Data.bin", "mixed");
    let program = Program::new().fcb(0, "data    BIN").poke(FCB + 10, &[b'I' | 0x80]).ask(15, FCB);
    assert_eq!(program.bdos(20, FCB).send(DMA, 5).on(&folder), b"\0mixed");
}

#[test]
fn bad_calls_return_error_codes() {
    for (drive, name) in [
        (0, "NONE       "),
        (9, DATA),
        (30, DATA),
        (0, "           "),
        (0, "\0\0\0\0\0\0\0\0\0\0\0"),
    ] {
        let ask = |program: Program, function| program.ask(function, FCB);
        let program = [15, 16, 17, 19, 23, 30, 35, 20, 21]
            .into_iter()
            .fold(Program::taking_errors().fcb(drive, name), ask);
        assert_eq!(program.on(&holding("")), [0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 1, 2]);
    }
    assert_eq!(
        Program::taking_errors().ask(15, 0xFFFA).ask(14, 9).ask(25, 0).given(""),
        [0xFF, 0xFF, 0]
    );
}

#[test]
fn rename_and_delete() {
    let folder = holding("x").with("other", "y");
    let rename =
        |new: &[u8]| Program::new().fcb(0, DATA).poke(FCB + 17, new).ask(23, FCB).on(&folder);
    assert_eq!([rename(b"OTHER      "), rename(b"NEW     A  ")], [[0xFF], [0]]);
    assert_eq!(folder.names(), ["NEW.A", "other"]);
    assert_eq!(Program::new().fcb(0, "N??????????").ask(19, FCB).on(&folder), [0]);
    assert_eq!(folder.names(), ["other"]);
}

#[test]
fn the_read_only_attribute_is_the_hosts() {
    let folder = holding("x");
    let protected =
        Program::taking_errors().fcb(0, DATA).poke(FCB + 9, &[b'B' | 0x80]).ask(30, FCB);
    assert_eq!(protected.ask(21, FCB).ask(19, FCB).ask(22, FCB).on(&folder), [0, 2, 0xFF, 0xFF]);
    assert!(folder.path("data.bin").metadata().unwrap().permissions().readonly());
    assert_eq!(
        opened().send(FCB + 9, 1).fcb(0, DATA).ask(30, FCB).ask(19, FCB).on(&folder),
        [b'B' | 0x80, 0, 0]
    );
}

#[test]
fn drives_are_selected_protected_and_reset() {
    let selected = Program::new().ask(14, 1).ask(25, 0).ask(24, 0).ask(13, 0).ask(25, 0).ask(24, 0);
    assert_eq!(selected.given(""), [0, 1, 3, 0, 0, 1]);
    let protected = Program::taking_errors().fcb(0, DATA).bdos(28, 0).ask(29, 0).ask(22, FCB);
    assert_eq!(protected.bdos(37, 1).ask(29, 0).ask(22, FCB).given(""), [3, 0xFF, 2, 0]);
}

#[test]
fn the_disk_parameters_describe_4_mb() {
    // LD BC; OTIR
    let sent = Program::new()
        .bdos(31, 0)
        .code(&[0x01, 0x11, 7, 0xED, 0xB3])
        .bdos(27, 0)
        .code(&[0x01, 0x11, 3, 0xED, 0xB3]);
    assert_eq!(sent.given(""), [64, 0, 4, 15, 0, 0xFF, 7, 0xFF, 0xFF, 0]);
}

#[test]
fn user_areas_are_subfolders() {
    let folder = holding("x");
    let program = Program::new().fcb(0, DATA).bdos(32, 5).ask(32, 0xFF).ask(15, FCB).ask(22, FCB);
    assert_eq!(program.on(&folder), [5, 0xFF, 0]);
    assert_eq!((folder.read("5/DATA.BIN"), folder.read("data.bin")), (vec![], b"x".into()));
}

#[test]
fn a_file_stops_at_8_mb() {
    let program = opened().poke(RANDOM, &[0xFF, 0xFF, 0]).ask(34, FCB).ask(21, FCB).ask(21, FCB);
    assert_eq!(program.ask(35, FCB).send(RANDOM, 3).on(&holding("")), [0, 0, 1, 0, 0, 0, 1]);
}

#[test]
fn a_file_that_is_saved_by_renaming_or_made_again_keeps_its_spelling() {
    let folder = Folder::new().with("hi.mou", "old").with("Two.c", "");
    folder.boot("save 1 hi.$$$\nren hi.bak=hi.mou\nren hi.mou=hi.$$$\nera two.c\nsave 1 two.c\n");
    assert_eq!(folder.names(), ["HI.BAK", "Two.c", "hi.mou"]);
    assert_eq!(folder.read("hi.mou").len(), 256);
}

#[test]
fn a_slash_in_a_name_has_a_stand_in_on_the_host() {
    let folder = Folder::new().with("CP/M.DOC", "safe");
    assert_eq!(
        Program::new().fcb(0, "CP/M    DOC").ask(15, FCB).ask(22, FCB).on(&folder),
        [0xFF, 0]
    );
    assert_eq!(folder.names(), ["CP", "CP／M.DOC"]);
    assert!(folder.boot("dir *.doc\n").contains("A: CP/M     DOC"));
}

#[test]
fn users_16_to_31_have_areas_of_their_own() {
    let folder = holding("x");
    let program = Program::new().fcb(0, DATA).bdos(32, 16).ask(32, 0xFF).ask(19, FCB).ask(22, FCB);
    assert_eq!(program.on(&folder), [16, 0xFF, 0]);
    assert_eq!(folder.names(), ["16", "data.bin"]);
}

#[test]
fn a_search_with_no_drive_shows_every_user() {
    let folder = Folder::new().with("c/a", "").with("c/17/b", "");
    let program = Program::new().bdos(14, 2).fcb(b'?', "NONE       ").search().send(FCB, 1);
    let sent = program.exec_in(&folder, "--drive c=c", "").bytes;
    assert_eq!(sent, b"\0\0A          \0\0\0\0\0\x11B          \0\0\0\0\xFF\0");
}

#[test]
fn a_reset_says_whether_there_is_a_batch() {
    assert_eq!(Program::new().ask(13, 0).on(&Folder::new().with("$$$.SUB", "")), [0xFF]);
}
