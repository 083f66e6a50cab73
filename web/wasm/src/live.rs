//! A machine that keeps no history: a compiled or profiled program, or a system with its prompt.

use zmouse::frontend::{
    Cpm, End, Frontend, Input, KeyQueue, Machine, Pause, Profiler, Session, Stop, Wait,
};

use crate::frame::{Frame, Pace, RunState};
use crate::report::RunReport;
use crate::terminal::Terminal;

struct User {
    terminal: Terminal,
    typed: KeyQueue,
    profiler: Option<Profiler>,
}

impl User {
    /// What has been typed, followed by the terminal's replies.
    fn keys(&mut self) -> &mut KeyQueue {
        self.typed.push(&self.terminal.output.take_replies());
        &mut self.typed
    }
}

impl Frontend for User {
    fn advance(&mut self, machine: &mut Machine, system: &mut Option<Cpm>, until: u64) -> Stop {
        let screen = &mut self.terminal.output;
        let Some(profiler) = &mut self.profiler else { return machine.run(screen, system, until) };
        machine.run_observed(screen, system, until, |cpu, memory| {
            profiler.observe(cpu, memory);
            false
        })
    }

    fn answer(&mut self, _: Wait, machine: &Machine) -> Input {
        self.keys().take_for_waiting(machine)
    }
}

pub struct Live {
    pub session: Session,
    user: User,
    /// Shown after the status, such as which disks are in the drives.
    note: Option<String>,
    pause: Pause,
    /// Whether the user has paused it.
    pub is_paused: bool,
    /// On a board, the guest sets the line's speed, and the page must not.
    pub has_own_baud: bool,
}

impl Live {
    pub fn new(session: Session, note: Option<String>) -> Self {
        let user = User {
            terminal: Terminal::new(session.guest),
            typed: KeyQueue::new(session.guest.key_rules()),
            profiler: None,
        };
        Self { session, user, note, pause: Pause::Running, is_paused: false, has_own_baud: false }
    }

    /// Makes it count the T-states of each line of its program.
    pub fn profiled(mut self) -> Self {
        self.user.profiler = self.session.subject.profiler();
        self
    }

    pub fn type_keys(&mut self, text: &str) {
        self.user.typed.push(&self.user.terminal.keys_for(text, &self.session.machine));
        if let Pause::Waiting(_) = self.pause {
            self.pause = Pause::Running;
        }
    }

    pub fn is_over(&self) -> bool {
        self.state() == RunState::Off
    }

    pub fn stop(&mut self) {
        if !self.is_over() {
            self.pause = Pause::Over(End::Quit);
        }
    }

    pub fn advance(&mut self, tstates: u64) -> Pace {
        if self.state() == RunState::Running {
            let until = self.session.tstates() + tstates;
            self.pause = self.session.run(&mut self.user, until);
        }
        match self.pause {
            _ if self.is_paused => Pace::Still,
            Pause::Running => {
                if let Some(key) = self.user.keys().take_for_busy(&self.session.machine) {
                    self.session.press_key(key);
                }
                Pace::Busy
            }
            Pause::Waiting(Wait::Likely { .. }) => Pace::Idling,
            Pause::Waiting(_) | Pause::Over(_) => Pace::Still,
        }
    }

    fn state(&self) -> RunState {
        match self.pause {
            Pause::Over(_) => RunState::Off,
            _ if self.is_paused => RunState::Paused,
            Pause::Running | Pause::Waiting(Wait::Likely { .. }) => RunState::Running,
            Pause::Waiting(_) => RunState::Waiting,
        }
    }

    pub fn frame(&mut self) -> Frame {
        let end = if let Pause::Over(end) = self.pause { Some(end) } else { None };
        let mut frame = Frame {
            output: self.user.terminal.take_output(end.is_some()),
            reports: end.and_then(|end| self.reports(end)).unwrap_or_default(),
            profile: self.profile(),
            ..Frame::of(&self.session, self.state(), end)
        };
        if let Some((_, error)) = self.session.machine.failed_disk_write() {
            frame.status = format!("Cannot write {error}");
        }
        if let lost @ 1.. = self.session.machine.lost_keys() {
            frame.status += &format!(" · keys lost by the serial chip: {lost}");
        }
        if let Some(note) = &self.note {
            frame.status += &format!(" · {note}");
        }
        frame
    }

    fn profile(&mut self) -> Option<Vec<f64>> {
        let (now, Session { system, subject, .. }) = (self.session.tstates(), &mut self.session);
        let files = self.user.profiler.as_ref()?.profile(now, system).files;
        let name = &subject.script()?.source.name;
        let file = files.into_iter().find(|file| file.source.name == *name)?;
        Some(file.lines.into_iter().map(|tstates| tstates as f64).collect())
    }

    fn reports(&mut self, end: End) -> Option<Vec<RunReport>> {
        let outcome = self.session.outcome(end, self.user.terminal.output.failure());
        Some(RunReport::all_of(&outcome, self.session.subject.script()?))
    }
}
