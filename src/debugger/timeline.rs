//! A machine that can be moved to any moment of its past.
//!
//! A moment is a count of instructions. To reach one, the machine goes back to the checkpoint
//! before it and runs forward against the journal.

use std::collections::BTreeMap;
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

pub struct Timeline {
    pub session: Session,
    pub history: History,
    /// By moment. All but the first lie at the start of a step.
    checkpoints: BTreeMap<u64, (Checkpoint, Position)>,
    /// What the user has written to memory, by the moment that it was done.
    writes: BTreeMap<u64, Vec<(u16, u8)>>,
    limits: Limits,
}

impl Timeline {
    pub fn new(session: Session, steps: Rc<[bool]>, limits: Limits) -> Self {
        let mut timeline = Self {
            history: History::new(steps, session.guest.key_rules()),
            session,
            checkpoints: BTreeMap::new(),
            writes: BTreeMap::new(),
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
        let end = self.history.position.logs.output;
        (end.saturating_sub(CONSOLE_BYTES)..end)
            .filter_map(|at| self.history.journal.output.get(at).copied())
    }

    /// Runs until `goal` is true after an instruction, or the moment `until`. The goal is told
    /// whether a step is about to begin. Either way the result is [`Pause::Running`].
    pub fn advance(
        &mut self,
        until: u64,
        mut goal: impl FnMut(&Cpu, &Memory, bool) -> bool,
    ) -> Pause {
        while self.now() < until {
            let previous = self.checkpoints.range(..=self.now()).next_back().map_or(0, |c| *c.0);
            let checkpoint_due = previous + self.limits.checkpoint_instructions;
            let next_write = self.writes.range(self.now() + 1..).next().map(|(&moment, _)| moment);
            let mut run = ReplayRun {
                history: &mut self.history,
                goal: &mut goal,
                until: next_write.unwrap_or(until).min(until),
                checkpoint_due,
                has_arrived: false,
                is_over: false,
            };
            let pause = self.session.run(&mut run, u64::MAX);
            let arrived = run.has_arrived;
            if next_write == Some(self.now()) {
                self.repeat_writes();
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
        let now = self.now();
        let is_past = now < self.history.latest;
        if is_past {
            self.history.forget_after(now, &mut self.session.system);
            self.session.machine.make_disks_present();
            self.checkpoints.split_off(&(now + 1));
            self.writes.split_off(&(now + 1));
        }
        is_past
    }

    /// Changes memory, now and whenever this moment is reached again.
    pub fn write(&mut self, address: u16, bytes: &[u8]) {
        self.branch();
        let bytes = (0..).zip(bytes).map(|(offset, &byte)| (address.wrapping_add(offset), byte));
        self.writes.entry(self.now()).or_default().extend(bytes);
        self.repeat_writes();
        self.add_checkpoint();
    }

    fn repeat_writes(&mut self) {
        for &(address, byte) in self.writes.get(&self.now()).into_iter().flatten() {
            self.session.machine.memory_mut().write(address, byte);
        }
    }

    /// Goes to a moment that has been reached before, or the earliest that is still known.
    pub fn seek(&mut self, moment: u64) {
        let moment = moment.max(self.earliest());
        if let Some((&start, (checkpoint, position))) =
            self.checkpoints.range(..=moment).next_back()
            && !(start..=moment).contains(&self.now())
        {
            self.session.restore(checkpoint);
            self.history.position = *position;
        }
        self.advance(moment, |_, _, _| false);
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

    #[cfg(all(test, feature = "cli"))]
    pub fn history_size(&self) -> (usize, usize) {
        (self.checkpoints.len(), self.history.journal.bytes())
    }
}
