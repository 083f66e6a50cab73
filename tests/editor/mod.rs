//! EDIT.COM, driven by keys, on a terminal that has only what an ADM-3A has.

mod adm3a;
mod editing;
mod failing;
mod files;
mod random;
mod rescue;
mod running;
mod speed;

use std::collections::VecDeque;

use adm3a::Adm3a;

use zmouse::testing::{
    CTRL_Z, Drive, Drives, FileId, Frontend, Input, Launch, Name, Pause, RamDisk, Session, Stop,
    Wait,
};

/// Only a guard against a hang.
const PATIENCE: u64 = 400_000_000;

#[derive(Default)]
struct Typist {
    terminal: Adm3a,
    keys: VecDeque<u8>,
}

impl Frontend for Typist {
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop {
        session.run_machine(&mut self.terminal, until)
    }

    fn answer(&mut self, _: Wait, _: &Session) -> Input {
        self.keys.pop_front().map_or(Input::Nothing, Input::Key)
    }
}

/// A machine at `A>`, with the examples as B.
struct Editor {
    session: Session,
    typist: Typist,
    disk: RamDisk,
}

impl Editor {
    fn new() -> Self {
        let disk = RamDisk::new(1 << 20);
        Self::on(Drive::on(disk.clone()), disk)
    }

    /// `drive` keeps its files on `disk`.
    fn on(drive: Drive, disk: RamDisk) -> Self {
        let mut session = Launch::prompt().start(Drives::usual(drive));
        session.machine.wait_rules.only_reading = true;
        Self { session, typist: Typist::default(), disk }
    }

    fn editing(name: &str, text: impl AsRef<[u8]>) -> Self {
        let mut editor = Self::new().with(name, text);
        editor.press(&format!("EDIT {name}\r"));
        editor
    }

    fn with(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        self.disk.put(file_id(name), bytes.as_ref()).unwrap();
        self
    }

    /// Types each key when the machine waits for one.
    fn press(&mut self, keys: &str) -> &mut Self {
        self.typist.keys.extend(codes(keys));
        let until = self.session.tstates() + PATIENCE;
        assert_eq!(self.session.run(&mut self.typist, until), Pause::Waiting(Wait::Reading));
        self
    }

    /// Offers a key every `interval` T-states. Returns how many found the last one still unread,
    /// and would have been lost on a real machine.
    fn hurry(&mut self, keys: &str, interval: u64) -> usize {
        let mut overruns = 0;
        for key in codes(keys) {
            overruns += usize::from(!self.session.machine.can_take_key());
            while !self.session.machine.can_take_key() {
                self.run_for(100);
            }
            self.session.press_key(key);
            self.run_for(interval);
        }
        overruns
    }

    fn run_for(&mut self, tstates: u64) {
        let until = self.session.tstates() + tstates;
        self.session.run(&mut self.typist, until);
    }

    fn row(&self, row: usize) -> String {
        self.typist.terminal.row(row)
    }

    fn text_rows(&self) -> Vec<String> {
        (0..22).map(|row| self.row(row)).collect()
    }

    fn screen(&self) -> String {
        (0..24).map(|row| self.row(row) + "\n").collect()
    }

    /// Row and column, from 0.
    fn cursor(&self) -> (usize, usize) {
        self.typist.terminal.cursor
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.screen().contains(text), "no {text:?} in:\n{}", self.screen());
        self
    }

    #[track_caller]
    fn is_at(&mut self, line: usize, column: usize) -> &mut Self {
        self.shows(&format!(" line {line}, column {column} "))
    }

    #[track_caller]
    fn has_left(&mut self) -> &mut Self {
        assert_eq!(self.row(self.cursor().0), "A>", "{}", self.screen());
        self
    }

    /// Without the ^Zs that fill its last record.
    fn file(&self, name: &str) -> Vec<u8> {
        let mut bytes = self.disk.contents(file_id(name)).unwrap();
        while bytes.pop_if(|byte| *byte == CTRL_Z).is_some() {}
        bytes
    }

    fn names(&self) -> Vec<String> {
        self.disk.list().iter().map(|(file, _)| file.name.for_host()).collect()
    }
}

fn file_id(name: &str) -> FileId {
    FileId { user: 0, name: Name::from_host(name).unwrap() }
}

/// `^K` is that control key, and `^?` is DEL.
fn codes(keys: &str) -> Vec<u8> {
    let mut bytes = keys.bytes();
    let next = || bytes.next().map(|b| if b == b'^' { bytes.next().unwrap() ^ 0x40 } else { b });
    std::iter::from_fn(next).collect()
}

fn numbered_lines(count: usize) -> String {
    (1..=count).map(|number| format!("line {number}\r\n")).collect()
}
