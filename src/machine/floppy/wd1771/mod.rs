//! Western Digital's FD1771 floppy disk controller, clocked at 2 MHz.
//!
//! | Type | Command | Bits |
//! |---|---|---|
//! | I | restore, seek | `0000 hVrr`, `0001 hVrr` |
//! | I | step, step in, step out | `001u hVrr`, `010u hVrr`, `011u hVrr` |
//! | II | read sector, write sector | `100m bE00`, `101m bEaa` |
//! | III | read address, read track, write track | `1100 0E00`, `1110 010s`, `1111 0100` |
//! | IV | force interrupt | `1101 iiii` |
//!
//! | Flag | Means |
//! |---|---|
//! | `h` | load the head first; else lift it |
//! | `V` | verify the track register against an ID field |
//! | `rr` | 6, 6, 10 or 20 ms a step. The head then settles for 10 ms |
//! | `u` | count the step in the track register |
//! | `m` | go on to the next sector, until there is none |
//! | `b` | an ID's length `n` is 128 × 2ⁿ bytes; else 16 × `n`, and 4,096 for 0 |
//! | `E` | wait 10 ms, and until the head has loaded |
//! | `aa` | the data mark: FBh, FAh, F9h or F8h |
//! | `iiii` | interrupt at once; at each index pulse; when the drive ceases to be ready; when it becomes so |
//!
//! | Status bit | After type I or IV | After a read | After a write |
//! |---|---|---|---|
//! | 7 | not ready | not ready | not ready |
//! | 6 | write protected | the sector's data mark, as `aa` | write protected |
//! | 5 | head loaded | | write fault |
//! | 4 | seek error | record not found | record not found |
//! | 3 | | CRC error | |
//! | 2 | track 0 | lost data | lost data |
//! | 1 | index pulse | data request | data request |
//! | 0 | busy | busy | busy |
//!
//! A search gives up after two revolutions, and the head lifts after two idle ones. In write track,
//! F7h writes a CRC, and F8h to FCh and FEh write marks.
//!
//! A write reaches the diskette when it ends, whole or not at all. One that is interrupted leaves
//! the track as it was. So does one whose result no image could hold, and that is a write fault.
//!
//! Not modelled: bad ID fields, which therefore cannot exist; `s`, as bytes are always in frame;
//! and the microseconds that the chip takes to decode a command.

mod positioning;
mod reading;
mod writing;

use super::drive::{self, Drive, HEAD_LOAD, MILLISECOND, REVOLUTION, Time};
use super::track::{Cell, Crc, ID_SIZE};

const NOT_READY: u8 = 0x80;
const WRITE_PROTECTED: u8 = 0x40;
const HEAD_LOADED: u8 = 0x20;
const WRITE_FAULT: u8 = 0x20;
const NOT_FOUND: u8 = 0x10;
const CRC_ERROR: u8 = 0x08;
const TRACK_ZERO: u8 = 0x04;
const LOST_DATA: u8 = 0x04;
const INDEX: u8 = 0x02;
const DATA_REQUEST: u8 = 0x02;
const BUSY: u8 = 0x01;

const DELAY_FLAG: u8 = 0x04;
const WHEN_READY: u8 = 0x01;
const WHEN_NOT_READY: u8 = 0x02;
const AT_INDEX: u8 = 0x04;
const AT_ONCE: u8 = 0x08;

const SETTLING: Time = 10 * MILLISECOND;
const LONGEST_SEARCH: Time = 2 * REVOLUTION;
const HEAD_HOLD: Time = 2 * REVOLUTION;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Command {
    #[default]
    Restore,
    Seek,
    Step,
    StepIn,
    StepOut,
    ReadSector,
    WriteSector,
    ReadAddress,
    ReadTrack,
    WriteTrack,
    ForceInterrupt,
}

impl Command {
    fn of(bits: u8) -> Self {
        match bits >> 4 {
            0x0 => Self::Restore,
            0x1 => Self::Seek,
            0x2 | 0x3 => Self::Step,
            0x4 | 0x5 => Self::StepIn,
            0x6 | 0x7 => Self::StepOut,
            0x8 | 0x9 => Self::ReadSector,
            0xA | 0xB => Self::WriteSector,
            0xC => Self::ReadAddress,
            0xD => Self::ForceInterrupt,
            0xE => Self::ReadTrack,
            _ => Self::WriteTrack,
        }
    }

    fn is_type_one(self) -> bool {
        matches!(self, Self::Restore | Self::Seek | Self::Step | Self::StepIn | Self::StepOut)
    }
}

/// What a busy chip will do next: a box of the data sheet's flow charts.
type Action = fn(&mut Wd1771, &mut Drive);

#[derive(Clone, Default)]
pub struct Wd1771 {
    pub track: u8,
    pub sector: u8,
    data: u8,
    /// The DRQ pin.
    pub requests_data: bool,
    /// The INTRQ pin.
    pub interrupts: bool,
    command: Command,
    /// The command register.
    flags: u8,
    /// The status bits that stay until the next command.
    outcome: u8,
    interrupt_conditions: u8,
    steps_inward: bool,
    head_engages_at: Time,
    head_lifts_at: Time,

    action: Option<Action>,
    /// When the next action is due. During an action, that is the present time.
    time: Time,
    gives_up_at: Time,
    /// How many times the action has been repeated.
    count: usize,
    id: [u8; ID_SIZE],
    crc: Crc,
    /// The track with the changes that the current write has made so far.
    draft: Vec<Cell>,
}

impl Wd1771 {
    /// A chip that has done the restore which follows its reset.
    pub fn new() -> Self {
        Self { sector: 1, interrupts: true, ..Self::default() }
    }

    pub fn is_busy(&self) -> bool {
        self.action.is_some()
    }

    /// When [`Self::act`] must next be called.
    pub fn due(&self) -> Option<Time> {
        (self.is_busy() || self.interrupt_conditions & AT_INDEX != 0).then_some(self.time)
    }

    pub fn act(&mut self, drive: &mut Drive) {
        match self.action {
            Some(action) => action(self, drive),
            None => {
                self.interrupts |= drive.is_ready();
                self.interrupt_conditions &= if drive.is_ready() { !0 } else { !AT_INDEX };
                self.time = drive::next_index(self.time);
            }
        }
    }

    pub fn read_status(&mut self, now: Time, drive: &Drive) -> u8 {
        self.interrupts &= self.interrupt_conditions & AT_ONCE != 0;
        let bit = |bit: u8, is_set: bool| if is_set { bit } else { 0 };
        let live = if self.command.is_type_one() || self.command == Command::ForceInterrupt {
            bit(WRITE_PROTECTED, drive.is_protected)
                | bit(HEAD_LOADED, (self.head_engages_at..self.head_lifts_at).contains(&now))
                | bit(TRACK_ZERO, drive.is_at_track_zero())
                | bit(INDEX, drive.is_at_index(now))
        } else {
            bit(DATA_REQUEST, self.requests_data)
        };
        self.outcome | live | bit(NOT_READY, !drive.is_ready()) | bit(BUSY, self.is_busy())
    }

    pub fn read_data(&mut self) -> u8 {
        self.requests_data = false;
        self.data
    }

    pub fn write_data(&mut self, value: u8) {
        self.requests_data = false;
        self.data = value;
    }

    /// A busy chip ignores every command but force interrupt.
    pub fn write_command(&mut self, bits: u8, now: Time, drive: &Drive) {
        let command = Command::of(bits);
        if self.is_busy() && command != Command::ForceInterrupt {
            return;
        }
        // Only another force interrupt clears an immediate one.
        self.interrupt_conditions &= AT_ONCE;
        self.interrupts = self.interrupt_conditions != 0;
        (self.time, self.requests_data) = (now, false);
        if !self.is_busy() {
            (self.command, self.flags, self.outcome) = (command, bits, 0);
        }
        match command {
            Command::ForceInterrupt => self.force_interrupt(bits),
            _ if command.is_type_one() => self.start_positioning(),
            _ if !drive.is_ready() => self.end(0),
            _ => {
                self.load_head();
                let engaged = (now + SETTLING).max(self.head_engages_at);
                self.at(if self.has(DELAY_FLAG) { engaged } else { now }, Self::start_transfer);
            }
        }
    }

    /// A write that is under way is abandoned, and changes nothing.
    pub fn change_drive(&mut self, old: &Drive, new: &Drive) {
        self.draft.clear();
        let change = if new.is_ready() { WHEN_READY } else { WHEN_NOT_READY };
        self.interrupts |=
            old.is_ready() != new.is_ready() && self.interrupt_conditions & change != 0;
    }

    fn force_interrupt(&mut self, conditions: u8) {
        if self.is_busy() {
            self.end(0);
        }
        self.interrupt_conditions = conditions;
        self.interrupts = conditions & AT_ONCE != 0;
        self.time = drive::next_index(self.time);
    }

    fn start_transfer(&mut self, drive: &mut Drive) {
        match self.command {
            Command::WriteSector | Command::WriteTrack if drive.is_protected => {
                self.end(WRITE_PROTECTED);
            }
            Command::WriteTrack => self.start_writing_track(),
            Command::ReadTrack => self.start_reading_track(),
            _ => self.start_search(drive),
        }
    }

    fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    fn load_head(&mut self) {
        if self.time >= self.head_lifts_at {
            self.head_engages_at = self.time + HEAD_LOAD;
        }
        self.head_lifts_at = Time::MAX;
    }

    fn at(&mut self, time: Time, action: Action) {
        (self.time, self.action, self.count) = (time, Some(action), 0);
    }

    fn at_next_cell(&mut self, action: Action) {
        self.at(drive::next_cell(self.time), action);
    }

    fn repeat_at_next_cell(&mut self) {
        self.time = drive::next_cell(self.time);
        self.count += 1;
    }

    fn end(&mut self, outcome: u8) {
        self.outcome |= outcome;
        (self.action, self.interrupts, self.draft) = (None, true, Vec::new());
        self.head_lifts_at = self.head_lifts_at.min(self.time + HEAD_HOLD);
    }
}
