//! Working out a fetch, a product or a quotient only once, where it is wanted again unchanged.
//!
//! Each of those gets a temp, in the order that they are worked out. `temps::substitute` then puts
//! back the ones that were read only once.

use super::{Action, Expr, Place, Range, Routine, Statement, Temp};
use crate::compiler::front::{At, Operator};

/// How many values are remembered. More are seldom of use, and make every look-up slower.
const MOST_AVAILABLE: usize = 10;

struct Search<'a> {
    temp_ranges: &'a mut Vec<Range>,
    /// The values that temps hold, on every path to this point.
    available: Vec<(Temp, Expr)>,
    statements: Vec<Statement>,
}

pub fn share(routine: &mut Routine) {
    let predecessors = routine.predecessors();
    let mut at_ends: Vec<Vec<(Temp, Expr)>> = Vec::new();
    for (block, predecessors) in routine.blocks.iter_mut().zip(&predecessors) {
        // Nothing is available from the end of a loop, which has not been seen yet.
        let ways =
            || predecessors.iter().map(|&way| at_ends.get(way).map_or(&[][..], Vec::as_slice));
        let mut available = ways().next().unwrap_or_default().to_vec();
        available.retain(|(temp, _)| ways().all(|way| way.iter().any(|(other, _)| other == temp)));
        let temp_ranges = &mut routine.temp_ranges;
        let mut search = Search { temp_ranges, available, statements: Vec::new() };
        for mut statement in std::mem::take(&mut block.statements) {
            for operand in statement.action.operands_mut() {
                search.name_parts(operand, statement.at);
            }
            search.available.retain(|(_, value)| !statement.action.may_change(value));
            search.statements.push(statement);
        }
        if let Some(value) = block.exit.operand_mut() {
            search.name_parts(value, block.exit_at);
        }
        search.statements.shrink_to_fit();
        block.statements = search.statements;
        at_ends.push(search.available);
    }
}

impl Search<'_> {
    fn name_parts(&mut self, value: &mut Expr, at: At) {
        value.rewrite(&mut |node| {
            if is_costly(node) {
                let known = self.available.iter().find(|(_, known)| known.is_same(node));
                *node = Expr::temp(match known {
                    Some(&(temp, _)) => temp,
                    None => self.name(node, at),
                });
            }
        });
    }

    fn name(&mut self, value: &Expr, at: At) -> Temp {
        let temp = self.temp_ranges.len();
        self.temp_ranges.push(value.range(self.temp_ranges));
        let action = Action::Set(Place::Temp(temp), value.clone());
        self.statements.push(Statement { action, at });
        self.available.truncate(MOST_AVAILABLE - 1);
        self.available.insert(0, (temp, value.clone()));
        temp
    }
}

/// Whether a value gets a temp. Every value that can fail does, so failures keep their order.
fn is_costly(value: &Expr) -> bool {
    match value {
        Expr::Fetch(_) => true,
        Expr::Binary(Operator::Multiply, sides, _) => !matches!(sides[1].number(), Some(2 | 4)),
        Expr::Binary(operator, sides, _) => operator.divides() && sides[1].number() != Some(2),
        _ => false,
    }
}
