//! Telling a guest that waits for a key from a busy one that only checks for ^C.
//!
//! Interpreters poll the keyboard as they work and throw other keys away, so piped input must be
//! kept from them. A guest that really waits should cost the host no time. The evidence comes from
//! the guest's state alone, which keeps T-state counts the same from run to run.

use super::Memory;
use super::clock::NOMINAL_HERTZ;
use super::cycle::CycleFinder;
use crate::cpu::Registers;

/// How a guest is waiting. The first two are known, and the next two are guesses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// It spins on the status port, as the BIOS does, or has halted until a key interrupts it.
    Reading,
    /// It has come back to exactly the same state, so only a key can change anything.
    Polling,
    /// It has done little but poll for `tstates` more, though it may be counting to a time-out.
    /// It is overdue once that has gone on for longer than any time-out should.
    Likely { tstates: u64, is_overdue: bool },
    /// It works between its polls, but has had no input or output for all of the patience.
    Possible,
    /// It may not be waiting at all, but a real serial line is free for the next byte of a paste.
    LineFree,
}

impl Wait {
    /// Whether the guest cannot go on without a key.
    pub fn is_certain(self) -> bool {
        matches!(self, Self::Reading | Self::Polling)
    }
}

/// Which waits the machine stops for.
#[derive(Clone, Copy)]
pub struct WaitRules {
    /// Only [`Wait::Reading`]. It is for a guest that is known to wait in no other way, so that an
    /// endless loop which checks for ^C is not taken for waiting.
    pub only_reading: bool,
    /// A few polls are enough for [`Wait::Likely`], as a file transfer with time-outs needs.
    pub is_eager: bool,
    pub reports_possible: bool,
    /// The T-states before [`Wait::Possible`]. The other guesses take a share of it.
    pub patience: u64,
}

pub const TSTATES_PER_MINUTE: u64 = 60 * NOMINAL_HERTZ as u64;
pub const USUAL_PATIENCE_MINUTES: u64 = 30;

impl Default for WaitRules {
    fn default() -> Self {
        let patience = USUAL_PATIENCE_MINUTES * TSTATES_PER_MINUTE;
        Self { only_reading: false, is_eager: false, reports_possible: true, patience }
    }
}

impl WaitRules {
    /// The T-states before [`Wait::Likely`] is overdue: usually five minutes.
    fn longest_time_out(self) -> u64 {
        self.patience / 6
    }

    /// The T-states that a system has in which to first use its console: usually 20 seconds.
    pub(super) fn longest_silence(self) -> u64 {
        self.patience / 90
    }
}

/// A loop this short has no time for work of its own.
const READING_LOOP_TSTATES: u64 = 48;
/// Enough for a call through the BDOS and a counter, but less than an interpreter's statement.
const LIGHT_LOOP_TSTATES: u64 = 550;
/// Enough to stir a random number generator as well, as Zork does.
const STEADY_LOOP_TSTATES: u64 = 5000;
/// A guest that leaves the keyboard for longer than this is busy.
const LONGEST_INTERVAL: u64 = 100_000;
const IDLE_POLLS: u64 = 1024;
/// More than the BDOS makes to print a character.
const EAGER_POLLS: u64 = 8;

/// One read of the serial status that found nothing to do.
pub struct Poll<'a> {
    pub now: u64,
    /// Whether the guest asked for the key itself, and not just whether there is one.
    pub wants_key: bool,
    pub registers: Registers,
    pub memory: &'a Memory,
}

/// What the guest has done since its last input or output.
#[derive(Clone, Default)]
pub struct Watcher {
    cycle: CycleFinder,
    previous: Option<(u64, Registers)>,
    interval: u64,
    /// How many polls in a row came at short intervals, and how many at the same interval.
    light_polls: u64,
    steady_polls: u64,
    /// How many came with no long break, and the T-states that they took.
    polls: u64,
    tstates: u64,
    has_outlasted_patience: bool,
    /// The interval of a loop that outlasted the patience and then took a key. It outlives a
    /// restart, so that the same loop has its next key sooner.
    waiting_interval: Option<u64>,
}

impl Watcher {
    /// Call for any input or output.
    pub fn restart(&mut self) {
        *self = Self { waiting_interval: self.waiting_interval, ..Self::default() };
    }

    pub fn note_key_given(&mut self) {
        if self.has_outlasted_patience && self.steady_polls >= IDLE_POLLS {
            self.waiting_interval = Some(self.interval);
        }
    }

    pub fn note_poll(&mut self, poll: Poll, rules: WaitRules) -> Option<Wait> {
        let registers = Registers { r: 0, ..poll.registers };
        let (then, earlier) = self.previous.replace((poll.now, registers)).unwrap_or_default();
        let interval = poll.now - then;
        if interval <= READING_LOOP_TSTATES && registers == earlier {
            return Some(Wait::Reading);
        }
        if rules.only_reading {
            return None;
        }
        if self.cycle.repeats(registers, poll.memory) {
            return Some(Wait::Polling);
        }
        self.count(interval);
        self.guess(poll.wants_key, rules)
    }

    fn count(&mut self, interval: u64) {
        let is_steady = std::mem::replace(&mut self.interval, interval) == interval
            && interval <= STEADY_LOOP_TSTATES;
        let add = |total: &mut u64, more: u64, goes_on: bool| {
            *total = if goes_on { *total + more } else { 0 };
        };
        add(&mut self.light_polls, 1, interval <= LIGHT_LOOP_TSTATES);
        add(&mut self.steady_polls, 1, is_steady);
        add(&mut self.polls, 1, interval <= LONGEST_INTERVAL);
        add(&mut self.tstates, interval, interval <= LONGEST_INTERVAL);
    }

    fn guess(&mut self, wants_key: bool, rules: WaitRules) -> Option<Wait> {
        // A BASIC's empty FOR loop is steady too, so that alone is not enough.
        let trusts_steady = wants_key || self.waiting_interval == Some(self.interval);
        let idle_polls = self.light_polls.max(if trusts_steady { self.steady_polls } else { 0 });
        let likely =
            |polls: u64, is_overdue| Wait::Likely { tstates: polls * self.interval, is_overdue };
        if idle_polls >= IDLE_POLLS {
            let is_overdue = idle_polls * self.interval >= rules.longest_time_out();
            return idle_polls.is_multiple_of(IDLE_POLLS).then(|| likely(IDLE_POLLS, is_overdue));
        }
        let is_due = self.polls > 0 && self.polls.is_multiple_of(IDLE_POLLS);
        if is_due && rules.reports_possible && self.tstates >= rules.patience {
            self.has_outlasted_patience = true;
            return Some(Wait::Possible);
        }
        let is_early = self.polls >= EAGER_POLLS && self.polls.is_power_of_two();
        (rules.is_eager && (is_due || is_early)).then(|| likely(self.polls.min(IDLE_POLLS), false))
    }
}
