//! A machine that can be moved to any moment of its past.
//!
//! A moment is a count of instructions. To reach one, the machine goes back to the checkpoint
//! before it and runs forward against the journal.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use super::history::{History, Position, ReplayRun};
use super::journal::CONSOLE_BYTES;
use crate::computer::{Checkpoint, Pause, Session};
use crate::cpu::Cpu;
use crate::machine::{Mark, Memory};

/// What keeps the history's memory bounded.
#[derive(Clone, Copy)]
pub struct Limits {
    pub checkpoint_instructions: u64,
    pub checkpoints: usize,
    pub journal_bytes: usize,
}

pub const LIMITS: Limits =
    Limits { checkpoint_instructions: 100_000, checkpoints: 128, journal_bytes: 16 << 20 };

/// Something that the user does to the machine unasked. A replay must do it at the same moment.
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

pub struct Timeline {
    pub session: Session,
    pub history: History,
    /// By moment. All but the first lie at the start of a step.
    checkpoints: BTreeMap<u64, (Checkpoint, Position)>,
    /// By moment.
    interventions: BTreeMap<u64, Vec<Intervention>>,
    /// Whether it has run on the fast path, which does not note where steps start.
    has_lost_step_start: bool,
    limits: Limits,
}

impl Timeline {
    pub fn new(session: Session, steps: Rc<[bool]>, limits: Limits) -> Self {
        let mut timeline = Self {
            history: History::new(steps, session.guest.key_rules()),
            session,
            checkpoints: BTreeMap::new(),
            interventions: BTreeMap::new(),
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
        self.checkpoints.keys().next().copied().unwrap_or_default()
    }

    pub fn step_start(&self) -> u64 {
        self.history.position.step_start
    }

    pub fn start_history_here(&mut self) {
        self.checkpoints =
            BTreeMap::from([(self.now(), (self.session.checkpoint(), self.history.position))]);
    }

    /// The latest output, as of now.
    pub fn output(&self) -> impl Iterator<Item = (u8, Mark)> {
        self.output_in(self.output_positions())
    }

    /// The part of [`Self::output`] that is given by numbering all bytes since the start.
    pub fn output_in(&self, positions: Range<usize>) -> impl Iterator<Item = (u8, Mark)> {
        positions.filter_map(|at| self.history.journal.output.get(at).copied())
    }

    /// The numbers of the bytes of [`Self::output`].
    pub fn output_positions(&self) -> Range<usize> {
        let end = self.history.position.logs.output;
        end.saturating_sub(CONSOLE_BYTES)..end
    }

    /// Whether it has gone back, so that going forward is a replay.
    pub fn is_in_past(&self) -> bool {
        self.now() < self.history.latest
    }

    fn checkpoint_due(&self) -> u64 {
        let previous = self.checkpoints.range(..=self.now()).next_back().map_or(0, |c| *c.0);
        previous + self.limits.checkpoint_instructions
    }

    /// Runs until the T-state count reaches `tstates`, on the fast path if it is not replaying.
    pub fn run(&mut self, tstates: u64) -> Pause {
        if self.is_in_past() {
            return self.advance(u64::MAX, |cpu, _, _| cpu.tstates() >= tstates);
        }
        if self.now() >= self.checkpoint_due() {
            let pause =
                self.advance(u64::MAX, |cpu, _, is_step| is_step || cpu.tstates() >= tstates);
            if pause != Pause::Running {
                return pause;
            }
        }
        self.has_lost_step_start = true;
        let mut run = ReplayRun::<fn(&Cpu, &Memory, bool) -> bool> {
            history: &mut self.history,
            goal: None,
            until: u64::MAX,
            checkpoint_due: u64::MAX,
            has_arrived: false,
            is_over: false,
        };
        match self.session.run(&mut run, tstates) {
            Pause::Waiting(wait) if !wait.is_certain() => Pause::Running,
            pause => pause,
        }
    }

    /// Makes [`Self::step_start`] right after [`Self::run`], by replaying from the last checkpoint.
    pub fn find_step_start(&mut self) {
        if std::mem::take(&mut self.has_lost_step_start) {
            let now = self.now();
            self.restore_checkpoint_before(now);
            self.advance(now, |_, _, _| false);
        }
    }

    /// Runs until `goal` is true after an instruction, or the moment `until`. The goal is told
    /// whether a step is about to begin. Either way the result is [`Pause::Running`].
    pub fn advance(
        &mut self,
        until: u64,
        mut goal: impl FnMut(&Cpu, &Memory, bool) -> bool,
    ) -> Pause {
        while self.now() < until {
            let checkpoint_due = self.checkpoint_due();
            let next_intervention =
                self.interventions.range(self.now() + 1..).next().map(|it| *it.0);
            let mut run = ReplayRun {
                history: &mut self.history,
                goal: Some(&mut goal),
                until: next_intervention.unwrap_or(until).min(until),
                checkpoint_due,
                has_arrived: false,
                is_over: false,
            };
            let pause = self.session.run(&mut run, u64::MAX);
            let arrived = run.has_arrived;
            if next_intervention == Some(self.now()) {
                for intervention in self.interventions[&self.now()].clone() {
                    self.apply(intervention);
                }
            }
            match pause {
                Pause::Over(_) => return pause,
                Pause::Waiting(wait) if wait.is_certain() => return pause,
                Pause::Waiting(_) | Pause::Running => {}
            }
            if self.now() >= checkpoint_due && self.now() == self.history.position.step_start {
                self.add_checkpoint();
            }
            if arrived {
                break;
            }
        }
        Pause::Running
    }

    /// Whether going forward would replay a key.
    pub fn has_keys_ahead(&self) -> bool {
        self.history.journal.keys.get(self.history.position.logs.keys).is_some()
    }

    /// Makes now the latest moment, so that what follows can go another way. Returns whether there
    /// was a later one.
    pub fn branch(&mut self) -> bool {
        let (now, is_past) = (self.now(), self.is_in_past());
        if is_past {
            self.history.forget_after(now, &mut self.session.system);
            self.session.machine.make_disks_present();
            self.checkpoints.split_off(&(now + 1));
            self.interventions.split_off(&(now + 1));
        }
        is_past
    }

    /// Does something to the machine, now and whenever this moment is reached again.
    pub fn intervene(&mut self, intervention: Intervention) {
        self.branch();
        self.interventions.entry(self.now()).or_default().push(intervention);
        self.apply(intervention);
        // A checkpoint holds the state after the interventions of its moment.
        if self.checkpoints.contains_key(&self.now()) {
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
        let start = self.checkpoints.range(..=moment).next_back().map_or(0, |c| *c.0);
        if !(start..=moment).contains(&self.now()) {
            self.restore_checkpoint_before(moment);
        }
        self.advance(moment, |_, _, _| false);
    }

    fn restore_checkpoint_before(&mut self, moment: u64) {
        if let Some((_, (checkpoint, position))) = self.checkpoints.range(..=moment).next_back() {
            self.session.restore(checkpoint);
            self.history.position = *position;
        }
    }

    /// Goes back to the last moment at which a goal was true, or else to the earliest. `new_goal`
    /// makes the goal afresh for each stretch that is searched. Returns whether there was one.
    pub fn search_back<G>(&mut self, new_goal: impl Fn(&Memory) -> G) -> bool
    where
        G: FnMut(&Cpu, &Memory, bool) -> bool,
    {
        let mut end = self.now().saturating_sub(1);
        while let Some((&start, _)) = self.checkpoints.range(..end).next_back() {
            self.seek(start);
            let (mut goal, mut found): (G, Option<u64>) =
                (new_goal(self.session.machine.memory()), None);
            self.advance(end, |cpu, memory, is_step| {
                found = goal(cpu, memory, is_step).then(|| cpu.instructions()).or(found);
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

    fn add_checkpoint(&mut self) {
        let now = self.now();
        self.checkpoints.insert(now, (self.session.checkpoint(), self.history.position));
        if self.checkpoints.len() > self.limits.checkpoints {
            // Thin out distant checkpoints first, so that short steps back stay quick.
            let moments: Vec<u64> = self.checkpoints.keys().copied().collect();
            let loss = |three: &&[u64]| {
                (u128::from(three[2] - three[0]) << 32) / u128::from(three[1].abs_diff(now) + 1)
            };
            if let Some(three) = moments.windows(3).min_by_key(loss) {
                self.checkpoints.remove(&three[1]);
            }
        }
        while now == self.history.latest
            && self.history.journal.bytes() > self.limits.journal_bytes
            && self.checkpoints.len() > 1
        {
            self.checkpoints.pop_first();
            if let Some((_, (_, position))) = self.checkpoints.first_key_value() {
                self.history.journal.forget_before(position.logs);
            }
        }
    }

    #[cfg(feature = "testing")]
    pub fn history_size(&self) -> (usize, usize) {
        (self.checkpoints.len(), self.history.journal.bytes())
    }
}
