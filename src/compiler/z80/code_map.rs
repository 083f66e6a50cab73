//! Which part of the source each address of the code was made from, for the profile.

use super::assembly::{Assembly, Line, Site};
use super::instruction::CALL_SIZE;
use crate::compiler::front::RoutineName::Macro;
use crate::compiler::middle::Target;
use crate::interpreter::profile::CodeMap;

impl Assembly {
    pub fn code_map(&self) -> CodeMap {
        let exits = ["finish", "error_report_with_code"].map(|name| self.runtime.symbol(name));
        let mut map = CodeMap { exits: exits.into(), ..CodeMap::default() };
        for (here, line) in self.placed_lines() {
            match *line {
                Line::Source(at) => map.runs.push((here..here, at)),
                Line::Instruction(_) if let Some((addresses, _)) = map.runs.last_mut() => {
                    addresses.end = here + line.size() as u16;
                }
                Line::Site(Site { target: Some(Target::Macro(Macro(name), _)), .. }) => {
                    map.calls.push((here - CALL_SIZE as u16, name));
                }
                _ => {}
            }
        }
        map
    }
}
