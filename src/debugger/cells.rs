//! Finding a cell by what the user calls it, and setting one.

use super::Debugger;
use super::timeline::Intervention;
use crate::interpreter::cell::{Cell, Format};

impl Debugger {
    /// Tells the user which names `cell_named` accepts.
    pub fn cell_names(&self) -> &'static str {
        self.program.as_ref().map_or("a hex address", |program| program.state.cell_names())
    }

    pub fn cell_named(&self, text: &str) -> Option<Cell> {
        if let Some(program) = &self.program {
            return program.state.cell_named(text);
        }
        let address = self.labels.parse(text)?;
        Some(Cell { name: format!("{address:04X}h"), address, format: Format::Byte })
    }

    /// Acts on `NAME=VALUE`, as of the start of the current step. Either result is a message for the user.
    pub fn set_cell(&mut self, assignment: &str) -> Result<String, String> {
        let (name, value) = (assignment.trim().split_once(['=', ' ']))
            .map(|(name, value)| (name, value.trim_start_matches(['=', ' '])))
            .ok_or_else(|| format!("Give {}, then = and a value", self.cell_names()))?;
        let cell = (self.cell_named(name))
            .ok_or_else(|| format!("Cannot set \"{name}\": give {}", self.cell_names()))?;
        let bytes = cell.encode(value).map_err(|kind| format!("\"{value}\" is not {kind}"))?;
        self.timeline.seek(self.timeline.step_start());
        for (offset, byte) in (0..).zip(bytes) {
            let address = cell.address.wrapping_add(offset);
            self.timeline.intervene(Intervention::Write { address, byte });
        }
        self.fault = None;
        if let Some(program) = &mut self.program {
            program.reread(&self.timeline);
        }
        Ok(format!("{} is now {value}", cell.name))
    }
}
