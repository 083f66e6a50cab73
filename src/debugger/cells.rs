//! Finding a cell by what the user calls it, and setting one.

use super::Debugger;
use super::breakpoints::Watch;
use super::timeline::Intervention;
use crate::interpreter::mouse16;
use crate::interpreter::state::Value;

impl Debugger {
    /// Tells the user which names `cell_named` accepts.
    pub fn cell_names(&self) -> &'static str {
        match self.program.as_ref().map(|program| program.state.mouse_16()) {
            None => "a hex address",
            Some(None) => "a letter or a cell's number",
            Some(Some(_)) => "a letter, or a bound name beyond ASCII",
        }
    }

    pub fn cell_named(&self, text: &str) -> Option<Watch> {
        let Some(program) = &self.program else {
            let address = self.labels.parse(text)?;
            return Some(Watch {
                name: format!("{address:04X}h"),
                address,
                size: 1,
                is_tagged: false,
            });
        };
        let size = program.state.cell_size();
        if let Some(view) = program.state.mouse_16() {
            let address = view.variable_cell(text.parse().ok()?)?;
            return Some(Watch { name: text.to_owned(), address, size, is_tagged: true });
        }
        let (cell, letter) = match text.parse::<char>() {
            Ok(letter) if letter.is_ascii_alphabetic() => (program.state.cell_of(letter), text),
            _ => (text.parse().ok()?, ""),
        };
        Some(Watch {
            name: format!("{letter}[{cell}]"),
            address: program.state.cell_address(cell)?,
            size,
            is_tagged: false,
        })
    }

    /// Acts on `NAME=VALUE`, as of the start of the current step. Both results are messages.
    pub fn set_cell(&mut self, assignment: &str) -> Result<String, String> {
        let (name, value) = (assignment.trim().split_once(['=', ' ']))
            .map(|(name, value)| (name, value.trim_start_matches(['=', ' '])))
            .ok_or_else(|| format!("Give {}, then = and a value", self.cell_names()))?;
        let cell = (self.cell_named(name))
            .ok_or_else(|| format!("Cannot set \"{name}\": give {}", self.cell_names()))?;
        let bytes =
            self.bytes_for(value, &cell).map_err(|kind| format!("\"{value}\" is not {kind}"))?;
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

    /// The error says what the cell could hold.
    fn bytes_for(&self, value: &str, cell: &Watch) -> Result<Vec<u8>, String> {
        let Some(program) = &self.program else {
            let byte = u8::from_str_radix(value.trim_end_matches(['h', 'H']), 16);
            return byte.map(|byte| vec![byte]).map_err(|_| "a byte in hex".to_owned());
        };
        if cell.is_tagged {
            let integer = value.parse().map_err(|_| "an integer of 16 bits")?;
            return Ok(mouse16::small_cell(integer).into());
        }
        if let Value::Real(_) = program.state.value_at(cell.address) {
            let real = value.parse::<f64>().ok().filter(|real| real.is_finite());
            return real.map(|real| real.to_le_bytes().into()).ok_or("a number".to_owned());
        }
        let bits = cell.size * 8;
        (value.parse::<i64>().ok())
            .filter(|integer| (-1 << (bits - 1)..1 << bits).contains(integer))
            .map(|integer| integer.to_le_bytes()[..cell.size.into()].into())
            .ok_or(format!("an integer of {bits} bits"))
    }
}
