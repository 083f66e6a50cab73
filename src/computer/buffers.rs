//! The front end of a [`super::Computer`]: keys from a queue, and output to a buffer.

use super::{Attachment, Frontend, Session};
use crate::console::{Input, KeyQueue, Output};
use crate::cpm::Cpm;
use crate::interpreter::warnings::{WarningFilter, Warnings};
use crate::language::report::Report;
use crate::machine::{Machine, Stop, Wait};

pub struct Buffers {
    pub output: Output<Vec<u8>>,
    pub keys: KeyQueue,
    pub warnings: Option<Warnings>,
    /// The warnings so far.
    pub warned: String,
}

impl Buffers {
    pub fn new(session: &Session) -> Self {
        let guest = session.guest;
        Self {
            output: Output::new(Vec::new(), guest.output_style(Attachment::default())),
            keys: KeyQueue::new(guest.key_rules()),
            warnings: session.subject.script().and_then(Warnings::of),
            warned: String::new(),
        }
    }
}

impl Frontend for Buffers {
    fn advance(&mut self, machine: &mut Machine, system: &mut Option<Cpm>, until: u64) -> Stop {
        let deliver = |_: &mut _, warning: Report| self.warned += &warning.to_string();
        let (screen, warnings) = (&mut self.output, self.warnings.as_mut());
        machine.run(&mut WarningFilter { screen, warnings, deliver }, system, until)
    }

    fn answer(&mut self, _: Wait, machine: &Machine) -> Input {
        self.keys.take_for_waiting(machine)
    }
}
