//! Makes a program of random file calls on drive B, for the differential test.
//!
//! It follows the files' sizes only to avoid holes, two files of one name, and a full disk.

use std::collections::BTreeMap;

use super::differential::START;
use super::program::*;

const NAMES: [&str; 5] =
    ["A       DAT", "AB      DAT", "B       X  ", "CP/M    DOC", "$1         "];
const PATTERNS: [&str; 3] = ["A???????DAT", "????????X  ", "???????????"];
const USERS: [u8; 4] = [0, 0, 1, 17];
const MOST_RECORDS: u16 = 1200;

pub struct Step {
    pub name: String,
    pub answer: Answer,
}

pub enum Answer {
    Parts {
        count: usize,
        length: usize,
    },
    /// The directory entries that a search found, in any order.
    Entries,
    /// The message that ends the program.
    Error,
}

#[derive(Default)]
pub struct Sequence {
    random: u64,
    program: Program,
    steps: Vec<Step>,
    sizes: BTreeMap<(u8, &'static str), u16>,
    user: u8,
}

impl Sequence {
    pub fn generate(seed: u64) -> (Vec<u8>, Vec<Step>) {
        let mut this = Self { random: seed, ..Self::default() };
        this.emit(|p| p.poke(DMA, START).send(DMA, START.len() as u8).bdos(14, 1));
        while this.program.here() < FCB - 0x1400 {
            let name = this.pick(&NAMES);
            match this.below(10) {
                0..=4 => this.use_file(name),
                5 | 6 => this.use_directory(name),
                7 => this.search(),
                8 => this.use_drives(),
                _ => this.change_user(),
            }
        }
        this.read_every_file();
        this.break_a_rule();
        (this.program.image(), this.steps)
    }

    fn below(&mut self, limit: u16) -> u16 {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ((self.random >> 33) % u64::from(limit)) as u16
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.below(choices.len() as u16))]
    }

    fn emit(&mut self, code: impl FnOnce(Program) -> Program) {
        self.program = code(std::mem::take(&mut self.program));
    }

    fn expect(&mut self, name: String, count: u16, length: usize) {
        self.steps.push(Step { name, answer: Answer::Parts { count: count.into(), length } });
    }

    fn fresh_fcb(&mut self, name: &str) {
        let drive = self.pick(&[0, 2]);
        self.emit(|p| p.fcb(drive, name));
    }

    fn show_fcb(&mut self) {
        self.emit(|p| p.send(FCB, 16).send(CR, 4));
        self.expect("the FCB".into(), 1, 20);
    }

    /// It does not matter which of four places a directory entry has in its record: AND FCh.
    fn call(&mut self, function: u8, fcb: u16) {
        self.emit(|p| p.bdos(function, fcb).code(&[0xE6, 0xFC]).send_a());
        self.expect(format!("function {function}"), 1, 1);
        self.show_fcb();
    }

    /// Each record that is written starts differently: LD HL,DMA; INC (HL).
    fn transfer(&mut self, function: u8, count: u16) {
        let (stamp, once) = ([self.steps.len() as u8], [0x21, DMA as u8, 0, 0x34]);
        let each = |p: Program| p.code(&once).ask(function, FCB).send(DMA, 2);
        self.emit(|p| p.poke(DMA + 1, &stamp).repeat(count, each));
        self.expect(format!("function {function}, {count} times"), count, 3);
        self.show_fcb();
    }

    fn use_file(&mut self, name: &'static str) {
        self.fresh_fcb(name);
        let key = (self.user, name);
        let others: u16 = self.sizes.iter().filter(|file| *file.0 != key).map(|file| file.1).sum();
        self.call(15, FCB);
        if !self.sizes.contains_key(&key) {
            self.call(22, FCB);
        }
        let mut size = *self.sizes.entry(key).or_default();
        // Where sequential access has come to, while writing there would leave no hole.
        let mut place = Some(0);
        for _ in 0..self.below(7) {
            let to_boundary = 128 - place.unwrap_or(0) % 128;
            let count =
                self.pick(&[1, 2, 9, 130, to_boundary, to_boundary + 1, to_boundary.max(2) - 1]);
            let anywhere = self.below(size + 1);
            let record = self.pick(&[size, size.max(1) - 1, anywhere, anywhere & !127]);
            match (self.below(7), place) {
                (0, Some(at)) => {
                    let count = count.min(size - at + 1);
                    self.transfer(20, count);
                    let end = size.min(at + count);
                    place = Some(end).filter(|end| *end == at || end % 128 != 0);
                    if place.is_none() && at + count == end {
                        self.transfer(21, 1);
                    }
                }
                (1 | 2, Some(at)) if others + at + count < MOST_RECORDS => {
                    self.transfer(21, count);
                    (place, size) = (Some(at + count), size.max(at + count));
                }
                (3, _) if record < size || size % 128 != 127 => {
                    let function = self.pick(&[34, 40]);
                    self.emit(|p| p.poke(RANDOM, &record.to_le_bytes()));
                    self.transfer(function, 1);
                    (place, size) = (Some(record), size.max(record + 1));
                }
                (4, _) => {
                    self.emit(|p| p.bdos(36, FCB));
                    self.show_fcb();
                }
                (5, _) => {
                    let overflow = self.pick(&[0, 0, 0, 1]);
                    // After result 6, the real close would drop what had been written.
                    if overflow != 0 {
                        self.call(16, FCB);
                    }
                    let beyond = size + self.pick(&[1, 128, 4096]);
                    self.emit(|p| {
                        p.poke(RANDOM, &beyond.to_le_bytes()).poke(RANDOM + 2, &[overflow])
                    });
                    self.transfer(33, 1);
                    self.emit(|p| p.poke(RANDOM + 2, &[0]));
                    place = None;
                }
                _ => {
                    self.emit(|p| p.poke(RANDOM, &record.to_le_bytes()));
                    self.transfer(33, 1);
                    place = Some(record);
                }
            }
        }
        self.sizes.insert(key, size);
        self.call(16, FCB);
    }

    fn use_directory(&mut self, name: &'static str) {
        let (user, other) = (self.user, self.pick(&NAMES));
        let (exists, pattern) = (self.sizes.contains_key(&(user, name)), self.pick(&PATTERNS));
        self.fresh_fcb(name);
        match self.below(8) {
            0 => {
                let pattern = self.pick(&[name, name, PATTERNS[0]]);
                let fits = |name: &str| {
                    pattern.bytes().zip(name.bytes()).all(|(a, b)| a == b || a == b'?')
                };
                self.fresh_fcb(pattern);
                self.call(19, FCB);
                self.sizes.retain(|file, _| file.0 != user || !fits(file.1));
            }
            1 | 2 if name == other || !self.sizes.contains_key(&(user, other)) => {
                self.call(15, FCB);
                self.emit(|p| {
                    p.copy(FCB, OTHER_FCB, 16)
                        .poke(OTHER_FCB + 16, &[0])
                        .poke(OTHER_FCB + 17, other.as_bytes())
                });
                self.call(23, OTHER_FCB);
                self.transfer(20, 129);
                self.call(16, FCB);
                let size = self.sizes.remove(&(user, name));
                self.sizes.extend(size.map(|size| ((user, other), size)));
            }
            3 if exists => {
                self.call(15, FCB);
                self.change_user();
                self.transfer(20, 129);
            }
            4 => {
                self.emit(|p| p.bdos(35, FCB).send(RANDOM, 3));
                self.expect("function 35".into(), 1, 3);
                // With its RC of 0, the real close would empty a file that is there.
                if !exists {
                    self.call(16, FCB);
                }
            }
            5 => {
                self.emit(|p| p.poke(FCB + 9, &[name.as_bytes()[8] | 0x80]));
                self.call(30, FCB);
                self.fresh_fcb(name);
                self.call(15, FCB);
                self.search();
                self.fresh_fcb(name);
                self.call(30, FCB);
            }
            _ => {
                // Which file a pattern opens depends on the directory's order.
                let is_alone = exists && self.sizes.len() == 1;
                let fields =
                    [self.pick(&[0, 1, 2]), 0, self.pick(&[0, 1, 0xFF]), self.pick(&[0, 9])];
                self.fresh_fcb(if is_alone { pattern } else { name });
                self.emit(|p| p.poke(EX, &fields));
                self.call(15, FCB);
            }
        }
    }

    fn search(&mut self) {
        let pattern = self.pick(&[&NAMES[..], &PATTERNS, &PATTERNS].concat());
        let drive = self.pick(&[0, 2, b'?']);
        let fields = [self.pick(&[0, 1, b'?', b'?']), 0, self.pick(&[0, 1, b'?'])];
        self.emit(|p| p.fcb(drive, pattern).poke(EX, &fields).search().poke(DMA, &[0]));
        let name = format!("search {drive} {pattern} {fields:?}");
        self.steps.push(Step { name, answer: Answer::Entries });
        self.show_fcb();
    }

    fn use_drives(&mut self) {
        let calls = [(13, 0), (24, 0), (25, 0), (28, 0), (29, 0), (37, 1), (12, 0), (38, 0)];
        for (function, argument) in
            [self.pick(&calls), self.pick(&calls), (24, 0), (29, 0), (13, 0)]
        {
            self.emit(|p| p.bdos(function, argument).send_hl());
            self.expect(format!("function {function}"), 1, 2);
        }
        self.emit(|p| p.bdos(14, 1));
    }

    fn change_user(&mut self) {
        self.user = self.pick(&USERS);
        let asked = u16::from(self.user + self.pick(&[0, 32]));
        self.emit(|p| p.bdos(32, asked).ask(32, 0xFF));
        self.expect(format!("user {asked}"), 1, 1);
    }

    fn read_every_file(&mut self) {
        for ((user, name), size) in self.sizes.clone() {
            self.emit(|p| p.bdos(32, user.into()).fcb(0, name));
            self.call(15, FCB);
            self.transfer(20, size + 1);
        }
    }

    fn break_a_rule(&mut self) {
        self.emit(|p| {
            p.fcb(0, "LAST       ").bdos(22, FCB).bdos(16, FCB).poke(FCB + 16, b"\0NEW        ")
        });
        let function = self.pick(&[19, 21, 23, 34, 40]);
        match self.below(4) {
            0 => self.emit(|p| p.bdos(28, 0)),
            1 => self.emit(|p| p.poke(FCB + 9, &[0xA0]).bdos(30, FCB)),
            2 => self.emit(|p| p.poke(FCB, &[16])),
            _ => self.emit(|p| p.bdos(14, 9)),
        }
        self.emit(|p| p.bdos(function, FCB).poke(DMA, b"went on").send(DMA, 7));
        self.steps.push(Step { name: format!("the last, {function}"), answer: Answer::Error });
    }
}
