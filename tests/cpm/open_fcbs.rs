//! How an open FCB moves, as the differential test found it to.

use super::bdos_files::{holding, opened, records};
use super::program::*;

#[test]
fn reading_leaves_the_fcb_at_the_end_of_an_extent() {
    let read = opened().repeat(128, |p| p.bdos(20, FCB)).send(EX, 4).send(CR, 1).ask(21, FCB);
    let program = read.poke(CR, &[127]).ask(20, FCB).send(DMA, 1);
    assert_eq!(program.on(&holding(records(200))), [0, 0, 0x80, 0x80, 0x80, 1, 0, 0x7F]);
}

#[test]
fn writing_moves_the_fcb_on_to_an_empty_extent() {
    let folder = holding("");
    let written = opened().repeat(127, |p| p.bdos(21, FCB)).send(EX, 4).bdos(21, FCB);
    assert_eq!(written.send(EX, 4).send(CR, 1).on(&folder), [0, 0, 0, 127, 1, 0, 0x80, 0, 0]);
    let appended = opened().bdos(35, FCB).ask(33, FCB).ask(21, FCB);
    assert_eq!((appended.on(&folder), folder.read("data.bin").len()), (vec![1, 0], 129 * 128));
}

#[test]
fn only_a_write_that_adds_a_record_marks_the_fcb_as_changed() {
    let program = opened().bdos(21, FCB).send(EX + 2, 2).bdos(21, FCB).send(EX + 2, 2);
    assert_eq!(program.on(&holding(records(1))), [0x80, 1, 0, 2]);
}

#[test]
fn a_record_past_the_disks_end_marks_the_fcb_as_unchanged() {
    let program = opened().bdos(21, FCB).poke(RANDOM, &[0, 0, 1]).ask(33, FCB).send(EX + 2, 1);
    assert_eq!(program.on(&holding("")), [6, 0x80]);
}

#[test]
fn a_random_read_that_finds_no_extent_leaves_the_fcb_on_none() {
    let lost = opened().poke(RANDOM, &[5, 1]).ask(33, FCB).send(EX, 3).ask(21, FCB).ask(16, FCB);
    let program = lost.poke(RANDOM, &[1, 0]).ask(33, FCB).send(DMA, 1);
    assert_eq!(program.on(&holding(records(2))), [4, 2, 0, 0xC0, 1, 0, 0, 1]);
}

#[test]
fn an_open_file_is_read_on_after_a_rename_or_a_change_of_user() {
    let folder = holding(records(3)).with("1/data.bin", "other");
    let renamed =
        opened().copy(FCB, OTHER_FCB, 16).poke(OTHER_FCB + 17, b"DATA    BAK").bdos(23, OTHER_FCB);
    let remade = renamed.bdos(22, OTHER_FCB).bdos(20, FCB).ask(20, FCB).send(DMA, 1);
    assert_eq!(remade.bdos(32, 1).ask(20, FCB).send(DMA, 1).on(&folder), [0, 1, 0, 2]);
}

#[test]
fn an_fcb_that_its_program_rewinds_still_works() {
    let program = opened().repeat(129, |p| p.bdos(20, FCB)).poke(EX, &[0]).poke(CR, &[9]);
    assert_eq!(program.ask(20, FCB).send(DMA, 1).on(&holding(records(130))), [0, 9]);
}
