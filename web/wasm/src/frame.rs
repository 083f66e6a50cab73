//! What the page is told about the machine, many times a second.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::{Buffers, End, Session};

use crate::report::RunReport;
use crate::view::View;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum RunState {
    Running,
    /// The guest waits for a key.
    Waiting,
    Paused,
    #[default]
    Off,
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    /// For an ANSI terminal; all that is new since the last frame.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    pub output: Vec<u8>,
    pub tstates: f64,
    /// The board's own clock, by which its T-states are given as time.
    pub hertz: Option<f64>,
    pub address: u16,
    pub state: RunState,
    pub status: String,
    pub reports: Vec<RunReport>,
    /// Whether the run keeps its history, and so can be stepped either way even once it is over.
    pub can_step: bool,
    pub view: Option<View>,
    /// The T-states of each line of the program so far, if they are being counted.
    pub profile: Option<Vec<f64>>,
}

impl Frame {
    /// Takes the terminal's new output. `end` is needed when the state is `Off`.
    pub fn of(
        session: &mut Session,
        terminal: &mut Buffers,
        state: RunState,
        end: Option<End>,
    ) -> Self {
        let status = match (end, state) {
            (Some(end), _) => ending(end, session),
            (_, RunState::Waiting) => "Waiting for a key".into(),
            (_, RunState::Paused) => "Paused".into(),
            _ => "Running".into(),
        };
        let outcome = end.map(|end| session.outcome(end, terminal.output.failure()));
        let reports = match (outcome, session.guest.script()) {
            (Some(outcome), Some(script)) => RunReport::all_of(&outcome, script),
            _ => Vec::new(),
        };
        Self {
            output: std::mem::take(terminal.flush(end.is_some())),
            reports,
            tstates: session.tstates() as f64,
            hertz: Some(session.machine.hertz()),
            address: if state == RunState::Off { 0 } else { session.machine.cpu().pc() },
            state,
            status,
            ..Self::default()
        }
    }
}

fn ending(end: End, session: &Session) -> String {
    match end {
        End::Quit | End::InputEnded | End::GaveUp { .. } | End::LimitReached => "Stopped".into(),
        End::Stuck(stuck) => stuck.to_string(),
        _ if session.guest.is_system() => "Switched off".into(),
        End::Exited(0) => "Finished".into(),
        End::Exited(code) => format!("Finished with code {code}"),
        End::Failed => "Failed".into(),
        End::Interrupted => "Interrupted".into(),
    }
}
