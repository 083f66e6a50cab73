//! The debugger's front end, which replays what has happened before and records what is new.

use std::io::Read;
use std::rc::Rc;

use super::journal::{Journal, Key, LogCursor, LogPositions, RecordingHost};
use crate::computer::Frontend;
use crate::console::{Input, KeyQueue, KeyRules};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::machine::{Machine, Memory, Stop, Wait};

/// The part of a moment's state that is outside the session.
#[derive(Clone, Copy, Default)]
pub struct Position {
    pub logs: LogPositions,
    /// The moment at which the running step began.
    pub step_start: u64,
}

pub struct History {
    /// Keys typed and not yet wanted.
    pub typed: KeyQueue,
    /// Where keys come from when none is typed.
    pub input: Option<Box<dyn Read>>,
    /// Keys read from `input` and not yet wanted.
    piped: KeyQueue,
    /// For each address, whether a step begins there: a Mouse symbol, or any instruction of a .COM.
    steps: Rc<[bool]>,
    pub(super) position: Position,
    pub(super) journal: Journal,
    /// The latest moment ever reached.
    pub(super) latest: u64,
}

impl History {
    pub fn new(steps: Rc<[bool]>, rules: KeyRules) -> Self {
        Self {
            typed: KeyQueue::new(rules),
            input: None,
            piped: KeyQueue::new(rules),
            steps,
            position: Position::default(),
            journal: Journal::default(),
            latest: 0,
        }
    }

    /// Forgets what happened after `now`. Typed keys are asked for again; a pipe's are read again.
    pub(super) fn forget_after(&mut self, now: u64, system: &mut Option<Cpm>) {
        let keys = self.journal.forget_from(self.position.logs, system);
        keys.iter()
            .rev()
            .filter(|key| !key.was_typed)
            .for_each(|key| self.piped.put_back(key.code));
        self.typed.clear();
        self.latest = now;
    }

    fn new_key(&mut self, machine: &Machine) -> Option<Key> {
        let was_typed = !self.typed.is_empty();
        if !was_typed {
            self.piped.fill_from(self.input.as_mut()?).ok()?;
        }
        let queue = if was_typed { &mut self.typed } else { &mut self.piped };
        let Input::Key(code) = queue.take_for_waiting(machine) else { return None };
        Some(Key { code, moment: machine.cpu().instructions(), was_typed })
    }
}

/// One stretch of a run forward. It ends at the goal, at the moment `until`, or at the first step
/// from the moment `checkpoint_due`.
pub struct ReplayRun<'a, G> {
    pub history: &'a mut History,
    /// With none, it takes the CPU's fast path, and ends only at the session's T-state limit.
    pub goal: Option<G>,
    pub until: u64,
    pub checkpoint_due: u64,
    pub has_arrived: bool,
    pub is_over: bool,
}

impl<G: FnMut(&Cpu, &Memory, bool) -> bool> Frontend for ReplayRun<'_, G> {
    fn advance(&mut self, machine: &mut Machine, system: &mut Option<Cpm>, until: u64) -> Stop {
        let History { steps, journal, latest, position, .. } = &mut *self.history;
        let Position { logs, step_start } = position;
        let mut screen = LogCursor { log: &mut journal.output, position: &mut logs.output };
        let cursor = LogCursor { log: &mut journal.calls, position: &mut logs.calls };
        let mut host = RecordingHost { cursor, system };
        let stop = match &mut self.goal {
            None => machine.run(&mut screen, &mut host, until),
            Some(goal) => machine.run_observed(&mut screen, &mut host, until, |cpu, memory| {
                let (now, is_step) = (cpu.instructions(), steps[usize::from(cpu.pc())]);
                *step_start = if is_step { now } else { *step_start };
                self.has_arrived = goal(cpu, memory, is_step);
                self.is_over =
                    self.has_arrived || now >= self.until || is_step && now >= self.checkpoint_due;
                self.is_over
            }),
        };
        *latest = machine.cpu().instructions().max(*latest);
        stop
    }

    fn answer(&mut self, _: Wait, machine: &Machine) -> Input {
        let history = &mut *self.history;
        let (now, number) = (machine.cpu().instructions(), history.position.logs.keys);
        if now == history.latest
            && history.journal.keys.get(number).is_none()
            && let Some(key) = history.new_key(machine)
        {
            history.journal.keys.push(key);
        }
        match history.journal.keys.get(number) {
            Some(key) if key.moment == now => {
                history.position.logs.keys += 1;
                Input::Key(key.code)
            }
            _ => Input::Nothing,
        }
    }

    fn wants_pause(&self) -> bool {
        self.is_over
    }
}
