//! The debugger's front end, which replays what has happened before and records what is new.

use std::io::Read;

use super::journal::{Journal, Key, RecordingHost};
use crate::computer::{Frontend, Session};
use crate::console::{Input, KeyQueue, KeyRules};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::machine::{Machine, Memory, Stop, Wait};

/// Says after each instruction whether to stop. The `bool` is whether a step is about to begin.
pub type StopTest<'a> = &'a mut dyn FnMut(&Cpu, &Memory, bool) -> bool;

pub struct History {
    /// Keys typed and not yet wanted.
    pub typed: KeyQueue,
    /// Where keys come from when none is typed.
    pub input: Option<Box<dyn Read>>,
    /// Keys read from `input` and not yet wanted.
    piped: KeyQueue,
    /// For each address, whether a step begins there: a Mouse symbol, or any instruction of a .COM.
    steps: Vec<bool>,
    /// The moment at which the running step began.
    pub(super) step_start: u64,
    pub(super) journal: Journal,
    /// The latest moment ever reached.
    pub(super) latest: u64,
}

impl History {
    pub fn new(steps: Vec<bool>, rules: KeyRules) -> Self {
        Self {
            typed: KeyQueue::new(rules),
            input: None,
            piped: KeyQueue::new(rules),
            steps,
            step_start: 0,
            journal: Journal::default(),
            latest: 0,
        }
    }

    /// Forgets what happened after `now`. Typed keys are asked for again; a pipe's are read again.
    pub(super) fn forget_after(&mut self, now: u64, system: &mut Option<Cpm>) {
        let keys = self.journal.forget_future(system);
        for key in keys.iter().rev().filter(|key| !key.was_typed) {
            self.piped.put_back(key.code);
        }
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

/// One stretch of a run forward.
pub struct ReplayRun<'a> {
    history: &'a mut History,
    /// With none, it takes the CPU's fast path, and ends only at the session's T-state limit.
    should_stop: Option<StopTest<'a>>,
    has_stopped: bool,
}

impl<'a> ReplayRun<'a> {
    pub fn new(history: &'a mut History, should_stop: Option<StopTest<'a>>) -> Self {
        Self { history, should_stop, has_stopped: false }
    }
}

impl Frontend for ReplayRun<'_> {
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop {
        let Session { machine, system, .. } = session;
        let History { steps, journal, latest, step_start, .. } = &mut *self.history;
        let screen = &mut journal.output;
        let host = &mut RecordingHost { calls: &mut journal.calls, system };
        let stop = match &mut self.should_stop {
            None => machine.run(screen, host, until),
            Some(test) => machine.run_observed(screen, host, until, |cpu, memory| {
                let is_step = steps[usize::from(cpu.pc())];
                if is_step {
                    *step_start = cpu.instructions();
                }
                self.has_stopped = test(cpu, memory, is_step);
                self.has_stopped
            }),
        };
        *latest = machine.cpu().instructions().max(*latest);
        stop
    }

    fn answer(&mut self, _: Wait, Session { machine, .. }: &Session) -> Input {
        let (history, now) = (&mut *self.history, machine.cpu().instructions());
        if now == history.latest
            && history.journal.keys.upcoming().is_none()
            && let Some(key) = history.new_key(machine)
        {
            history.journal.keys.push(key);
        }
        let keys = &mut history.journal.keys;
        let key = keys.upcoming().filter(|key| key.moment == now).map(|key| key.code);
        keys.position += usize::from(key.is_some());
        key.map_or(Input::Nothing, Input::Key)
    }

    fn wants_pause(&self) -> bool {
        self.has_stopped
    }
}
