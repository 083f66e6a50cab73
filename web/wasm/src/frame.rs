//! What the page is told about the machine, many times a second.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::Session;

use crate::failure::Failure;
use crate::view::View;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum RunState {
    Running,
    /// For a key.
    Waiting,
    /// By the debugger.
    Paused,
    #[default]
    Off,
}

/// How a burst of running ended.
#[derive(Clone, Copy, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Pace {
    Busy,
    /// It does little but look for a key, so hurrying it would be a waste.
    Idling,
    /// It can do nothing until the user does something.
    Still,
}

#[derive(Default, Serialize, Tsify)]
pub struct Frame {
    /// For an ANSI terminal; all that is new since the last frame.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    pub output: Vec<u8>,
    pub tstates: f64,
    pub address: u16,
    pub state: RunState,
    pub status: String,
    pub failure: Option<Failure>,
    pub view: Option<View>,
}

impl Frame {
    pub fn of(session: &Session, state: RunState, status: &str) -> Self {
        Self {
            tstates: session.tstates() as f64,
            address: if state == RunState::Off { 0 } else { session.machine.cpu().pc() },
            state,
            status: status.to_owned(),
            ..Self::default()
        }
    }
}
