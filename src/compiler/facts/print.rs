//! The facts as text, for `compile --to ir`.

use super::Facts;

impl Facts<'_> {
    /// A line for each routine.
    pub fn text(&self) -> String {
        let program = self.program;
        let line = |id| {
            let effect = self.effects[id];
            let mut line = format!("{}: stack effect {effect:?}", program.name_of(id));
            if let Some(depth) = self.graph.depths[id] {
                line += &format!(", at depth {depth}");
            }
            if self.graph.is_recursive(id) {
                line += ", recursive";
            }
            for number in self.needs.parameters(id) {
                let node = self.parameter(program.routines[id].owner, number);
                let how = if self.is_by_value[node] { "value" } else { "name" };
                line += &format!(", parameter {number} by {how}");
            }
            line + "\n"
        };
        (0..program.routines.len()).map(line).collect()
    }
}
