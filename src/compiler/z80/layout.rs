//! What goes round the code: the header before it, and the tables and the variables after.

use super::assembly::{Assembly, Line, Role, Site};
use super::calls::FRAME_SIZE;
use super::label::{CELLS, Label, Word};
use super::{Generator, LONGEST_PERIOD};
use crate::compiler::front::LETTERS;

/// The stack that the run-time routines, and an interrupt, may use.
const STACK_FOR_ROUTINES: usize = 0x80;
/// Ticks come sooner if the calls between two could take more stack than this.
const STACK_BETWEEN_TICKS: usize = 0x800;
const CELLS_IN_A_CLAIM: usize = 0x100;
/// The largest that the run-time routines can print.
const LAST_LINE: usize = 0x8000;

const CALCULATION_STACK: Label = Label::Table("calculation_stack");
const SOURCE_NAME: Label = Label::Table("source_name");
const SOURCE_LINES: Label = Label::Table("source_lines");

/// What the code turns out to need.
#[derive(Default)]
pub struct Needs {
    last_unchecked_cell: u16,
    pub most_pushed: u16,
    pub has_calculation_stack: bool,
    pub has_moving_frames: bool,
}

impl Needs {
    /// For a cell that is used with no check.
    pub fn note_cell(&mut self, number: u16) {
        self.last_unchecked_cell = self.last_unchecked_cell.max(number);
    }
}

impl Generator<'_> {
    pub(super) fn lay_out(mut self) -> Assembly {
        let largest_call = usize::from(self.needs.most_pushed) + 2;
        let period = (STACK_BETWEEN_TICKS / largest_call).clamp(1, LONGEST_PERIOD.into());
        // Only the call of a leaf has no tick before it, and the main program has a frame too.
        let calls_between_ticks = period + 2;
        let stack_margin = calls_between_ticks * largest_call + STACK_FOR_ROUTINES;
        let mut frame_margin = 0;
        if self.needs.has_moving_frames {
            // A tick among the fixed frames sees an old IX, so they are all claimed at the start.
            frame_margin = (calls_between_ticks + 1) * usize::from(FRAME_SIZE);
            self.needs.note_cell((LETTERS + 1) * LETTERS + frame_margin as u16 / 2);
        }
        let header: [(&str, Word); 8] = [
            ("where the cells start", CELLS.into()),
            ("the last cell that is used with no check", self.needs.last_unchecked_cell.into()),
            ("where the calculation stack is, if there is one", CALCULATION_STACK.into()),
            ("the countdown from one tick to the next", (period as u16 - 1).into()),
            ("the most that SP can fall in that time", (stack_margin as u16).into()),
            ("the most that IX can rise", (frame_margin as u16).into()),
            ("for an error: the source's name", SOURCE_NAME.into()),
            ("and the first address of each of its lines", SOURCE_LINES.into()),
        ];
        let mut lines: Vec<Line> = (header.into_iter())
            .flat_map(|(meaning, word)| [Line::Comment(meaning.into()), Line::Word(word)])
            .collect();
        let line_table = self.add_code(&mut lines);
        lines.extend(self.tables(line_table).into_iter().chain(self.variables()));
        let cells =
            (usize::from(self.needs.last_unchecked_cell) + 1).next_multiple_of(CELLS_IN_A_CLAIM);
        Assembly { lines, room_needed: 2 * cells + stack_margin + STACK_FOR_ROUTINES }
    }

    /// Gives a label for each run of calls that can fail in one line of the source, with that line.
    fn add_code(&mut self, lines: &mut Vec<Line>) -> Vec<(Label, usize)> {
        let mut table: Vec<(Label, usize)> = Vec::new();
        for (index, line) in std::mem::take(&mut self.lines).into_iter().enumerate() {
            if let Line::Site(Site { at: Some(at), role: Role::MayFail, .. }) = line
                && let number = LAST_LINE.min(self.source.line_of(at) + 1)
                && table.last().is_none_or(|&(_, last)| last != number)
            {
                table.push((Label::Place(table.len()), number));
                lines.extend(table.last().map(|(label, _)| Line::Label(*label)));
            }
            if self.optional.get(&index).is_none_or(|name| self.referred_to.contains(name)) {
                lines.push(line);
            }
        }
        table
    }

    fn tables(&self, line_table: Vec<(Label, usize)>) -> Vec<Line> {
        let mut lines = vec![Line::Comment(String::new())];
        for name in self.fixed_closures.iter().map(|&text| self.program.name_of(text)) {
            lines.extend([
                Line::Label(Label::Closure(name)),
                Line::Word(Label::Routine(name).into()),
            ]);
        }
        for (text, number) in &self.strings {
            let bytes = [text, &b"$"[..]].concat();
            lines.extend([Line::Label(Label::String(*number)), Line::Bytes(bytes)]);
        }
        let name = self.source.name.rsplit(['/', '\\']).next().unwrap_or_default();
        lines.extend([
            Line::Label(SOURCE_NAME),
            Line::Bytes([name.as_bytes(), &[0]].concat()),
            Line::Label(SOURCE_LINES),
        ]);
        let pairs = line_table
            .into_iter()
            .rev()
            .flat_map(|(label, line)| [label.into(), (line as u16).into()]);
        lines.extend(pairs.map(Line::Word));
        lines
    }

    fn variables(&self) -> Vec<Line> {
        let mut lines = vec![Line::Comment(String::new())];
        for &(id, temp) in &self.temps_read {
            lines.extend([Line::Label(self.temp_label(id, temp)), Line::Reserve(2)]);
        }
        lines.extend([Line::Align, Line::Label(CALCULATION_STACK)]);
        lines.extend(self.needs.has_calculation_stack.then_some(Line::Reserve(0x200)));
        lines.push(Line::Label(CELLS));
        lines
    }
}
