//! The facts as text, for `compile --to ir`.

use super::Facts;
use crate::compiler::front::StackCode;

impl Facts {
    /// A line for each routine.
    pub fn text(&self, program: &StackCode) -> String {
        let line = |id| {
            let effect = self.effects.routines[id];
            let mut line = format!("{}: stack effect {effect:?}", program.name_of(id));
            if let Some(depth) = self.graph.depths[id] {
                line += &format!(", at depth {depth}");
            }
            if self.graph.is_recursive(id) {
                line += ", recursive";
            }
            for number in self.needs.parameters(id) {
                let slot = (program.routines[id].owner, number);
                let how = if self.by_value.contains(&slot) { "value" } else { "name" };
                line += &format!(", parameter {number} by {how}");
            }
            line + "\n"
        };
        (0..program.routines.len()).map(line).collect()
    }
}
