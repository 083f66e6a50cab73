//! The panes for the calculation stack, the variables and the environment stack.

use ratatui::layout::Rect;
use ratatui::style::{Color, Stylize};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::Pane;
use crate::debugger::program::MouseProgram;
use crate::interpreter::cell::Value;
use crate::interpreter::state::{Record, RecordKind};
use crate::language::printable;
use crate::tty::debugger::DebuggerUi;

/// A second stack, if there is one, gets at most half of the rows.
pub fn stack_pane(program: &MouseProgram, area: Rect) -> Pane {
    let (values, width, height) =
        (program.state.stack(), area.width.into(), usize::from(area.height));
    let line = |value: &Value| Line::from(format!("{value:>width$.width$}"));
    let others = program.state.other_stack().map_or(Vec::new(), |values| {
        let heading = Line::from(format!("Other {}", values.len())).bold();
        std::iter::once(heading).chain(values.iter().map(line)).collect()
    });
    let room = height - others.len().min(height / 2);
    let lines = values.iter().map(line).take(room).chain(others).take(height);
    Pane::new(format!("Stack {}", values.len()), lines)
}

pub fn calls_pane(program: &MouseProgram, area: Rect) -> Pane {
    let records = program.state.records();
    let describe = |record: &Record| -> Option<Line<'static>> {
        let (text, (line, column)) = program.origin_of(record)?;
        let kind = match record.kind {
            RecordKind::Call => "call",
            RecordKind::Parameter => "param",
            RecordKind::Loop => "loop",
        };
        Some(format!("{kind:<6}{text:<4} at {line}:{column}").into())
    };
    let lines = records.iter().filter_map(describe).chain([Line::from("main program")]);
    Pane::new(format!("Calls and loops {}", records.len()), lines.take(area.height.into()))
}

impl DebuggerUi {
    /// The watches, then the letters in scope. If they do not all fit, those that hold 0 go last.
    pub(super) fn variable_pane(&self, program: &MouseProgram, area: Rect) -> Pane {
        let row = |name: &str, value: &Value| {
            let width = usize::from(area.width).saturating_sub(name.width() + 1);
            format!("{name} {value:>width$.width$}")
        };
        let watches = self.debugger.breakpoints.watches.iter().map(|watch| {
            let text = row(&watch.name, &watch.value(program.state.memory()));
            Line::styled(text, self.coloured(Color::Red).bold())
        });
        let mut variables = program.variables();
        if variables.len() + watches.len() > area.height.into() {
            variables.sort_by_key(|(_, value)| value.is_initial());
        }
        let letters = variables
            .iter()
            .map(|(letter, value)| row(&printable(&letter.to_string()), value).into());
        Pane::new("Variables", watches.chain(letters))
    }
}
