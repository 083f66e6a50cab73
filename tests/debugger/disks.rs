//! A floppy disk under the debugger.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use zmouse::testing::{Board, Debugger, Drives, Goal, Launch, Medium, NOMINAL_HERTZ};

use crate::disks::boot_sector::{KEY_WRITER, disk_with};

/// For each store, the first bytes of sectors 3 and 4.
type Stores = Rc<RefCell<Vec<[u8; 2]>>>;

struct Spy(Vec<u8>, Stores);

impl Medium for Spy {
    fn image(&self) -> &[u8] {
        &self.0
    }

    fn is_protected(&self) -> bool {
        false
    }

    fn store(&mut self, image: &[u8]) -> io::Result<()> {
        self.1.borrow_mut().push([image[256], image[384]]);
        Ok(())
    }
}

fn run_with(debugger: &mut Debugger, keys: &[u8]) -> u64 {
    debugger.type_keys(keys);
    debugger.start(Goal::Breakpoint);
    assert!(debugger.needs_key);
    debugger.timeline.session.tstates()
}

#[test]
fn a_disk_goes_back_with_the_machine_and_a_replay_writes_nothing() {
    let stores = Stores::default();
    let board =
        Board::tarbell(vec![Box::new(Spy(disk_with(KEY_WRITER), stores.clone()))], NOMINAL_HERTZ);
    let mut debugger = Debugger::new(Launch::board(board).start(Drives::default())).ok().unwrap();
    run_with(&mut debugger, b"a");
    let between = debugger.timeline.now();
    let end = run_with(&mut debugger, b"b");
    debugger.go_back_to(0);
    assert_eq!(run_with(&mut debugger, b""), end);
    assert_eq!(*stores.borrow(), [[b'a', 0xE5], *b"ab"]);

    debugger.go_back_to(between);
    run_with(&mut debugger, b"c");
    assert_eq!(stores.borrow()[2..], [[b'a', 0xE5], *b"ac"]);
}
