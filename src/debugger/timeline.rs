//! A machine that can be moved to any moment of its past.
//!
//! A moment is a count of instructions. To reach one, the machine goes back to the checkpoint
//! before it and runs forward against the journal.

use std::ops::Range;

use super::breakpoints::Breakpoints;
use super::history::{History, ReplayRun, StopTest};
use super::journal::{CONSOLE_BYTES, Positions};
use crate::computer::{Pause, Session, SessionState};
use crate::cpu::Cpu;
use crate::machine::{Mark, Memory, Screen};

/// What keeps the history's memory bounded.
#[derive(Clone, Copy)]
pub struct Limits {
    pub checkpoint_instructions: u64,
    pub checkpoints: usize,
    pub journal_bytes: usize,
}

pub const LIMITS: Limits =
    Limits { checkpoint_instructions: 100_000, checkpoints: 128, journal_bytes: 16 << 20 };

/// A change to the machine that the guest did not ask for. A replay must do it at the same moment.
#[derive(Clone, Copy)]
pub enum Intervention {
    Write {
        address: u16,
        byte: u8,
    },
    /// A key for a guest that is not waiting for one.
    Key(u8),
    Baud {
        baud: u32,
        hertz: f64,
    },
}

/// The state at one moment, from which the moments after it can be replayed.
struct Checkpoint {
    moment: u64,
    session: SessionState,
    journal: Positions,
    step_start: u64,
}

pub struct Timeline {
    pub session: Session,
    pub history: History,
    /// In order, and never empty. All but the first lie at the start of a step.
    checkpoints: Vec<Checkpoint>,
    /// In order, each with its moment.
    interventions: Vec<(u64, Intervention)>,
    /// Whether it has run on the fast path, which does not note where steps start.
    has_lost_step_start: bool,
    limits: Limits,
}

impl Timeline {
    /// `steps` says for each address whether a step begins there.
    pub fn new(session: Session, steps: Vec<bool>, limits: Limits) -> Self {
        let mut timeline = Self {
            history: History::new(steps, session.guest.key_rules()),
            session,
            checkpoints: Vec::new(),
            interventions: Vec::new(),
            has_lost_step_start: false,
            limits,
        };
        timeline.start_history_here();
        timeline
    }

    pub fn now(&self) -> u64 {
        self.session.machine.cpu().instructions()
    }

    pub fn earliest(&self) -> u64 {
        self.checkpoints[0].moment
    }

    pub fn step_start(&self) -> u64 {
        self.history.step_start
    }

    pub fn start_history_here(&mut self) {
        self.checkpoints = vec![self.checkpoint()];
    }

    /// The latest output, as of now.
    pub fn output(&self) -> impl Iterator<Item = (u8, Mark)> {
        self.output_positions().filter_map(|at| self.history.journal.output.get(at).copied())
    }

    /// Sends some of the output to a screen. A byte's position counts all the bytes since the start.
    pub fn send_output(&self, positions: Range<usize>, screen: &mut dyn Screen) {
        for &(byte, mark) in positions.filter_map(|at| self.history.journal.output.get(at)) {
            screen.put(byte, mark);
        }
    }

    /// The positions of the bytes of [`Self::output`].
    pub fn output_positions(&self) -> Range<usize> {
        let end = self.history.journal.output.position;
        end.saturating_sub(CONSOLE_BYTES)..end
    }

    /// Whether it has gone back, so that going forward is a replay.
    pub fn is_in_past(&self) -> bool {
        self.now() < self.history.latest
    }

    /// The index of the last checkpoint that is not after `moment`.
    fn checkpoint_before(&self, moment: u64) -> usize {
        self.checkpoints.partition_point(|it| it.moment <= moment).saturating_sub(1)
    }

    fn checkpoint_due(&self) -> u64 {
        let previous = &self.checkpoints[self.checkpoint_before(self.now())];
        previous.moment + self.limits.checkpoint_instructions
    }

    /// Runs until the T-state count reaches `tstates`, on the fast path if it is not replaying.
    pub fn run(&mut self, tstates: u64) -> Pause {
        if self.is_in_past() {
            return self.advance(u64::MAX, &mut |cpu, _, _| cpu.tstates() >= tstates);
        }
        if self.now() >= self.checkpoint_due() {
            let pause =
                self.advance(u64::MAX, &mut |cpu, _, is_step| is_step || cpu.tstates() >= tstates);
            if pause != Pause::Running {
                return pause;
            }
        }
        self.has_lost_step_start = true;
        match self.session.run(&mut ReplayRun::new(&mut self.history, None), tstates) {
            Pause::Waiting(wait) if !wait.is_certain() => Pause::Running,
            pause => pause,
        }
    }

    /// Makes [`Self::step_start`] right after [`Self::run`], by replaying from the last checkpoint.
    pub fn find_step_start(&mut self) {
        if std::mem::take(&mut self.has_lost_step_start) {
            let now = self.now();
            self.restore(self.checkpoint_before(now));
            self.advance(now, &mut |_, _, _| false);
        }
    }

    /// Runs until `goal` is true or the moment `until` comes, and then returns [`Pause::Running`].
    /// It returns sooner if the guest ends, or cannot go on without a key.
    pub fn advance(&mut self, until: u64, goal: StopTest) -> Pause {
        let mut has_arrived = false;
        while self.now() < until && !has_arrived {
            // It also stops for each intervention to repeat, and for each checkpoint to take.
            let checkpoint_due = self.checkpoint_due();
            let mut next = self.interventions.partition_point(|it| it.0 <= self.now());
            let end = self.interventions.get(next).map_or(until, |it| it.0.min(until));
            let mut should_stop = |cpu: &Cpu, memory: &Memory, is_step| {
                let now = cpu.instructions();
                has_arrived = goal(cpu, memory, is_step);
                has_arrived || now >= end || is_step && now >= checkpoint_due
            };
            let mut run = ReplayRun::new(&mut self.history, Some(&mut should_stop));
            let pause = self.session.run(&mut run, u64::MAX);
            while let Some(&(moment, intervention)) = self.interventions.get(next)
                && moment == self.now()
            {
                self.apply(intervention);
                next += 1;
            }
            match pause {
                Pause::Over(_) => return pause,
                Pause::Waiting(wait) if wait.is_certain() => return pause,
                Pause::Waiting(_) | Pause::Running => {}
            }
            if self.now() >= checkpoint_due && self.now() == self.step_start() {
                self.add_checkpoint();
            }
        }
        Pause::Running
    }

    /// Whether going forward would replay a key.
    pub fn has_keys_ahead(&self) -> bool {
        self.history.journal.keys.upcoming().is_some()
    }

    /// Makes now the latest moment, so that what follows can go another way. Returns whether there
    /// was a later one.
    pub fn branch(&mut self) -> bool {
        let (now, is_past) = (self.now(), self.is_in_past());
        if is_past {
            self.history.forget_after(now, &mut self.session.system);
            self.session.machine.store_disks();
            self.checkpoints.retain(|it| it.moment <= now);
            self.interventions.retain(|it| it.0 <= now);
        }
        is_past
    }

    /// Does something to the machine, now and whenever this moment is reached again.
    pub fn intervene(&mut self, intervention: Intervention) {
        self.branch();
        self.interventions.push((self.now(), intervention));
        self.apply(intervention);
        // A checkpoint holds the state after the interventions of its moment.
        if self.checkpoints.iter().any(|it| it.moment == self.now()) {
            self.add_checkpoint();
        }
    }

    fn apply(&mut self, intervention: Intervention) {
        match intervention {
            Intervention::Write { address, byte } => {
                self.session.machine.memory_mut().write(address, byte);
            }
            Intervention::Key(key) => self.session.press_key(key),
            Intervention::Baud { baud, hertz } => self.session.machine.set_baud(baud, hertz),
        }
    }

    /// Goes to a moment that has been reached before, or the earliest that is still known.
    pub fn seek(&mut self, moment: u64) {
        let moment = moment.max(self.earliest());
        let index = self.checkpoint_before(moment);
        if !(self.checkpoints[index].moment..=moment).contains(&self.now()) {
            self.restore(index);
        }
        self.advance(moment, &mut |_, _, _| false);
    }

    fn checkpoint(&self) -> Checkpoint {
        let (session, journal) = (self.session.state(), self.history.journal.positions());
        Checkpoint { moment: self.now(), session, journal, step_start: self.step_start() }
    }

    fn restore(&mut self, index: usize) {
        let checkpoint = &self.checkpoints[index];
        self.session.restore(&checkpoint.session);
        self.history.journal.seek(checkpoint.journal);
        self.history.step_start = checkpoint.step_start;
    }

    /// Goes back to the last step that hit a breakpoint or a watch, or else to the earliest moment.
    /// Returns whether there was such a step.
    pub fn search_back(&mut self, breakpoints: &Breakpoints) -> bool {
        let mut end = self.now().saturating_sub(1);
        while end > self.earliest() {
            let start = self.checkpoints[self.checkpoint_before(end - 1)].moment;
            self.seek(start);
            let mut is_hit = breakpoints.hit_test(self.session.machine.memory());
            let mut found = None;
            self.advance(end, &mut |cpu, memory, is_step| {
                if is_step && is_hit(cpu, memory) {
                    found = Some(cpu.instructions());
                }
                false
            });
            if let Some(moment) = found {
                self.seek(moment);
                return true;
            }
            end = start;
        }
        self.seek(0);
        false
    }

    /// It replaces any checkpoint of this moment.
    fn add_checkpoint(&mut self) {
        let now = self.now();
        self.checkpoints.retain(|it| it.moment != now);
        let index = self.checkpoints.partition_point(|it| it.moment < now);
        self.checkpoints.insert(index, self.checkpoint());
        if self.checkpoints.len() > self.limits.checkpoints {
            // Drop the one that leaves the smallest gap for its distance from now. So distant
            // checkpoints thin out first, and short steps back stay quick.
            let moment = |index: usize| self.checkpoints[index].moment;
            let loss = |&index: &usize| {
                let gap = u128::from(moment(index + 1) - moment(index - 1));
                (gap << 32) / u128::from(moment(index).abs_diff(now) + 1)
            };
            if let Some(index) = (1..self.checkpoints.len() - 1).min_by_key(loss) {
                self.checkpoints.remove(index);
            }
        }
        while now == self.history.latest
            && self.history.journal.bytes() > self.limits.journal_bytes
            && self.checkpoints.len() > 1
        {
            self.checkpoints.remove(0);
            self.history.journal.forget_before(self.checkpoints[0].journal);
        }
    }

    #[cfg(feature = "testing")]
    pub fn history_size(&self) -> (usize, usize) {
        (self.checkpoints.len(), self.history.journal.bytes())
    }
}
