//! A machine that is simply running, with the user at its terminal.

use zmouse::frontend::{
    Cpm, End, Frontend, Guest, Input, KeyQueue, Machine, Pause, Session, Stop, Wait,
};

use crate::failure::Failure;
use crate::frame::{Frame, Pace, RunState};
use crate::terminal::Terminal;

struct User {
    terminal: Terminal,
    typed: KeyQueue,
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
        machine.run(&mut self.terminal.output, system, until)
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
}

impl Live {
    pub fn new(session: Session, note: Option<String>) -> Self {
        let user = User {
            terminal: Terminal::new(session.guest),
            typed: KeyQueue::new(session.guest.key_rules()),
        };
        Self { session, user, note, pause: Pause::Running }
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
            Pause::Running | Pause::Waiting(Wait::Likely { .. }) => RunState::Running,
            Pause::Waiting(_) => RunState::Waiting,
            Pause::Over(_) => RunState::Off,
        }
    }

    pub fn frame(&mut self) -> Frame {
        let state = self.state();
        let status = match &self.note {
            Some(note) => format!("{} · {note}", self.status()),
            None => self.status(),
        };
        Frame {
            output: self.user.terminal.take_output(state == RunState::Off),
            failure: self.failure(),
            ..Frame::of(&self.session, state, &status)
        }
    }

    fn status(&self) -> String {
        if let Some((_, error)) = self.session.machine.failed_disk_write() {
            return format!("Cannot write {error}");
        }
        match self.pause {
            Pause::Running | Pause::Waiting(Wait::Likely { .. }) => "Running".into(),
            Pause::Waiting(_) => "Waiting for a key".into(),
            Pause::Over(End::Quit | End::InputEnded | End::GaveUp { .. } | End::LimitReached) => {
                "Stopped".into()
            }
            Pause::Over(End::Stuck(stuck)) => stuck.to_string(),
            Pause::Over(_) if self.session.guest == Guest::Console => "Switched off".into(),
            Pause::Over(End::Exited(0)) => "Finished".into(),
            Pause::Over(End::Exited(code)) => format!("Finished with code {code}"),
            Pause::Over(End::Failed) => "Failed".into(),
            Pause::Over(End::Interrupted) => "Interrupted".into(),
        }
    }

    fn failure(&mut self) -> Option<Failure> {
        let Pause::Over(end) = self.pause else { return None };
        let outcome = self.session.outcome(end, self.user.terminal.output.failure());
        Failure::of_run(&outcome, self.session.subject.script()?)
    }
}
