//! The one run loop. The library, the command line, the debugger and the playground all use it.

use super::{End, Guest};
use crate::console::Input;
use crate::cpm::Cpm;
use crate::interpreter::profile::{Profile, Profiler};
use crate::machine::{Board, Machine, Screen, Snapshot, Stop, Wait};

/// Where a session's keys come from and its output goes.
pub trait Frontend {
    /// Runs the machine towards the T-state `until`, usually by [`Session::run_machine`].
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop;

    /// A key for a guest that is waiting.
    fn answer(&mut self, wait: Wait, session: &Session) -> Input;

    /// Whether an observer, such as a breakpoint, wants the run to pause.
    fn wants_pause(&self) -> bool {
        false
    }
}

/// Why [`Session::run`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// It reached the T-state that it was given, or the front end wanted it to pause.
    Running,
    /// The front end had no key. If the wait is not certain, the guest can go on without one.
    Waiting(Wait),
    Over(End),
}

/// A machine and its system, from switching on to switching off.
pub struct Session {
    pub machine: Machine,
    /// What is behind the host adapter. Only a board that runs our CP/M needs one.
    pub system: Option<Cpm>,
    pub guest: Guest,
    /// Whether a guest that may have been busy was given a key.
    pub has_guessed: bool,
    profiler: Option<Profiler>,
    /// The wait that no key has yet ended. It is kept between runs, so that T-states do not
    /// depend on when a front end has a key to give.
    wait: Option<Wait>,
}

/// A session's state, to go back to. The system is not part of it.
#[derive(Clone)]
pub struct SessionState {
    machine: Snapshot,
    wait: Option<Wait>,
}

impl Session {
    pub(super) fn new(board: Board, system: Option<Cpm>, guest: Guest) -> Self {
        let mut machine = Machine::new(board);
        machine.wait_rules = guest.wait_rules();
        Self { machine, system, guest, has_guessed: false, profiler: None, wait: None }
    }

    /// Runs whole instructions until the T-state count reaches `until`, or something stops it.
    pub fn run(&mut self, frontend: &mut dyn Frontend, until: u64) -> Pause {
        loop {
            if let Some(wait) = self.wait
                && let Some(pause) = self.end_wait(wait, frontend.answer(wait, self))
            {
                return pause;
            }
            match frontend.advance(self, until) {
                Stop::Waiting(wait) => self.wait = Some(wait),
                Stop::Paused => return Pause::Running,
                Stop::Stuck(stuck) => return Pause::Over(End::Stuck(stuck)),
                Stop::PoweredOff => return Pause::Over(self.last_program_end()),
            }
            if self.tstates() >= until || frontend.wants_pause() {
                return Pause::Running;
            }
        }
    }

    /// Runs the machine until it waits or stops, with its output sent to `screen`.
    pub fn run_machine(&mut self, screen: &mut dyn Screen, until: u64) -> Stop {
        let Self { machine, system, profiler, .. } = self;
        let Some(profiler) = profiler else { return machine.run(screen, system, until) };
        machine.run_observed(screen, system, until, |cpu, memory| {
            profiler.observe(cpu, memory);
            false
        })
    }

    /// Acts on the answer to a wait. Returns `None` if the run can go on.
    fn end_wait(&mut self, wait: Wait, input: Input) -> Option<Pause> {
        let end = match (input, wait) {
            (Input::Key(key), _) => {
                self.has_guessed |= wait == Wait::Possible;
                self.press_key(key);
                return None;
            }
            (Input::Nothing, Wait::Possible)
            | (Input::Nothing | Input::Ended, Wait::LineFree)
            | (Input::Ended, Wait::Likely { is_overdue: false, .. }) => {
                self.wait = None;
                return None;
            }
            (Input::Nothing, _) => {
                self.wait.take_if(|wait| !wait.is_certain());
                return Some(Pause::Waiting(wait));
            }
            (Input::Ended, Wait::Reading | Wait::Polling) => End::InputEnded,
            (Input::Ended, _) => End::GaveUp { was_working: wait == Wait::Possible },
            (Input::Quit, _) => End::Quit,
        };
        Some(Pause::Over(end))
    }

    /// For a key typed between runs. The machine must be able to take one.
    pub fn press_key(&mut self, key: u8) {
        self.machine.press_key(key);
        self.wait = None;
    }

    pub fn tstates(&self) -> u64 {
        self.machine.cpu().tstates()
    }

    /// Counts where a Mouse program's T-states go. Call it before the run.
    pub fn start_profile(&mut self) {
        self.profiler = match &self.guest {
            Guest::Interpreted(script) => Some(Profiler::interpreted(script)),
            Guest::Compiled(script, code) => Some(Profiler::compiled(script, code.code_map())),
            _ => None,
        };
    }

    pub fn profile(&mut self) -> Option<Profile> {
        Some(self.profiler.as_ref()?.profile(self.tstates(), &mut self.system))
    }

    /// Says where EDIT's unsaved text is kept, if there is any.
    pub fn rescue_notice(&self) -> Option<String> {
        self.system.as_ref()?.rescue_notice()
    }

    pub fn state(&self) -> SessionState {
        SessionState { machine: self.machine.snapshot(), wait: self.wait }
    }

    pub fn restore(&mut self, state: &SessionState) {
        self.machine.restore(&state.machine);
        self.wait = state.wait;
    }
}
