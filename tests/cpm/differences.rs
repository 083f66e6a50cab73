//! The table of differences in `docs/cpm.md`: what a program sends on each of the two systems.

use super::differential::START;
use super::program::*;
use crate::common::{Folder, outside};

const T: &str = "T       DAT";
const U: &str = "U       DAT";
const LINE: u16 = 0x5000;

struct Difference {
    what: &'static str,
    image: Vec<u8>,
    there: &'static [u8],
    here: &'static [u8],
}

impl Program {
    fn closed(self, name: &str, records: u16) -> Self {
        self.fcb(0, name).bdos(22, FCB).repeat(records, |p| p.bdos(21, FCB)).bdos(16, FCB)
    }

    fn reopened(self) -> Self {
        self.fcb(0, T).bdos(15, FCB)
    }

    fn at(self, record: u16) -> Self {
        self.poke(RANDOM, &record.to_le_bytes())
    }

    fn send_size(self) -> Self {
        self.fcb(0, T).bdos(35, FCB).send(RANDOM, 1)
    }

    fn renaming(self, old: &str, new: &str) -> Self {
        self.fcb(0, old).poke(FCB + 17, new.as_bytes())
    }
}

/// Each program starts on a disk that holds no other file.
#[rustfmt::skip]
fn differences() -> Vec<Difference> {
    let none = || Program::taking_errors().poke(LINE, START).send(LINE, START.len() as u8);
    let one = || none().closed(T, 5);
    let two = || one().closed(U, 1);
    let open = || one().reopened().copy(FCB, OTHER_FCB, 12);
    let protected = || open().poke(OTHER_FCB + 9, b"\xC4").bdos(30, OTHER_FCB);
    let row = |what, program: Program, there, here| Difference { what, image: program.image(), there, here };
    vec![
        row("a line of no room", none().poke(LINE, &[0]).bdos(10, LINE), b"a\r", b"\r"),
        row("no result", none().ask(8, 0x95), &[0], &[0x95]),
        row("the entry's place", two().fcb(0, U).ask(15, FCB), &[2], &[0]),
        row("its neighbours", two().fcb(0, T).bdos(17, FCB).send(DMA + 64, 1), &[0], &[0xE5]),
        row("order", none().closed(U, 1).closed(T, 1).fcb(0, "????????DAT").bdos(15, FCB).send(FCB + 1, 1), b"U", b"T"),
        row("a call in a search", two().fcb(0, "????????DAT").bdos(17, FCB).fcb(0, U).bdos(15, FCB).ask(18, FCB), &[0xFF], &[0]),
        row("? for the extent", one().fcb(0, T).poke(EX, b"?").bdos(15, FCB).send(EX, 1), b"?", &[0]),
        row("case", none().closed("t       dat", 1).fcb(0, T).ask(15, FCB), &[0xFF], &[0]),
        row("a blank in a name", none().fcb(0, "A B     DAT").ask(22, FCB), &[1], &[0xFF]),
        row("not closed", none().fcb(0, T).bdos(22, FCB).bdos(21, FCB).send_size(), &[0], &[1]),
        row("a lowered RC", open().poke(RC - 1, &[0, 2]).bdos(16, FCB).send_size(), &[2], &[5]),
        row("not open", one().fcb(0, T).ask(20, FCB).fcb(0, U).ask(21, FCB), &[1, 0], &[0, 2]),
        row("after a failed seek", open().at(1000).ask(33, FCB).ask(21, FCB), &[4, 0], &[4, 1]),
        row("erased since", open().bdos(19, OTHER_FCB).ask(20, FCB).ask(21, FCB), &[0, 0], &[1, 2]),
        row("read-only since", protected().ask(21, FCB), &[0], &[2]),
        row("made twice", one().closed(T, 1).send_size(), &[5], &[1]),
        row("made over a read-only file", protected().fcb(0, T).ask(22, FCB), &[2], &[0xFF]),
        row("made at a later extent", none().fcb(0, T).poke(EX, &[2]).bdos(22, FCB).fcb(0, T).ask(15, FCB), &[0xFF], &[0]),
        row("a name that is taken", two().renaming(U, T).ask(23, FCB), &[0], &[0xFF]),
        row("two to rename", two().renaming("????????DAT", "V       BAK").bdos(23, FCB).fcb(0, U).ask(15, FCB), &[0xFF], &[0]),
        row("attributes", open().poke(FCB + 10, b"\xC1").bdos(30, FCB).reopened().send(FCB + 10, 1), b"\xC1", b"A"),
        row("holes", open().at(400).bdos(34, FCB).at(10).ask(33, FCB).at(200).ask(33, FCB), &[1, 4], &[0, 0]),
        row("whole extents", open().at(127).bdos(34, FCB).at(128).ask(33, FCB), &[4], &[1]),
        row("a size's result", open().ask(35, FCB), &[0xFF], &[0]),
    ]
}

fn sent(folder: &Folder, arguments: &str, keys: &str) -> Vec<u8> {
    let output = folder.zmouse(arguments, keys).bytes;
    let start = output.windows(START.len()).position(|bytes| bytes == START).expect("it ran");
    output[start + START.len()..].to_vec()
}

#[test]
fn our_column_is_true() {
    for Difference { what, image, here, .. } in differences() {
        assert_eq!(
            sent(&Folder::new().with("p.com", image), "exec --raw p.com", ""),
            here,
            "{what}"
        );
    }
}

#[test]
#[ignore = "needs OUTSIDE"]
fn digital_researchs_column_is_true() {
    let system = std::fs::read(outside("TDISK02.DSK")).unwrap();
    for Difference { what, image, there, .. } in differences() {
        let folder = Folder::new().with("p.com", image).with("system.dsk", &system);
        folder.zmouse("disk new a.dsk --system system.dsk", "");
        folder.zmouse("disk put a.dsk p.com", "");
        let sent = sent(&folder, "boot --raw --disk a.dsk", "p\na");
        assert!(sent.starts_with(&[there, b"\r\nA>"].concat()), "{what}: {sent:02X?}");
    }
}
