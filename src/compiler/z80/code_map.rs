//! Which part of the source each address of the code was made from, for the profile.

use super::assembly::{Assembly, Line};
use super::instruction::Instruction::Call;
use super::label::Label;
use crate::compiler::front::RoutineName;
use crate::cpm::TPA;
use crate::interpreter::profile::CodeMap;

impl Assembly {
    pub fn code_map(&self) -> CodeMap {
        let exits = ["finish", "error_report_with_code"].map(|name| self.runtime.symbol(name));
        let mut map = CodeMap { exits: exits.into(), ..CodeMap::default() };
        let mut here = TPA + self.runtime.image.len() as u16;
        for line in &self.lines {
            let next = here + line.size() as u16;
            match (line, map.runs.last_mut()) {
                (&Line::Source(at), _) => map.runs.push((here..here, at)),
                (Line::Instruction(_), Some((addresses, _))) => addresses.end = next,
                _ => {}
            }
            if let Line::Instruction(Call(target)) = line
                && let Some(Label::Routine(RoutineName::Macro(name))) = target.label
            {
                map.calls.push((here, name));
            }
            here = next;
        }
        map
    }
}
