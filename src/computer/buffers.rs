//! The front end of a [`super::Computer`]: keys from a queue, and output to a buffer.

use super::{Attachment, Frontend, Guest};
use crate::console::{Input, KeyQueue, Output};
use crate::cpm::Cpm;
use crate::interpreter::mouse16::{WarningFilter, Warnings};
use crate::machine::{Machine, Stop, Wait};

pub struct Buffers {
    pub output: Output<Vec<u8>>,
    pub keys: KeyQueue,
    pub warnings: Option<Warnings>,
    /// The warnings so far.
    pub warned: String,
}

impl Buffers {
    pub fn new(guest: Guest, warnings: Option<Warnings>) -> Self {
        Self {
            output: Output::new(Vec::new(), guest.output_style(Attachment::default())),
            keys: KeyQueue::new(guest.key_rules()),
            warnings,
            warned: String::new(),
        }
    }
}

impl Frontend for Buffers {
    fn advance(&mut self, machine: &mut Machine, system: &mut Option<Cpm>, until: u64) -> Stop {
        let deliver = |_: &mut _, warning: String| self.warned += &warning;
        let (screen, warnings) = (&mut self.output, self.warnings.as_mut());
        machine.run(&mut WarningFilter { screen, warnings, deliver }, system, until)
    }

    fn answer(&mut self, _: Wait, machine: &Machine) -> Input {
        self.keys.take_for_waiting(machine)
    }
}
