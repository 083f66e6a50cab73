//! What goes round the code: the header before it, and the tables and the variables after.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::assembly::{Assembly, Line, Site};
use super::label::{CELLS, Label, Word};
use super::outline::outline;
use super::{Generator, LONGEST_PERIOD};
use crate::compiler::front::{LETTERS, MAIN, MOST_INLINED_FRAMES, RoutineId};
use crate::rom::{RUNTIME, RUNTIME_SMALL, RUNTIME_WIDE, Rom};

/// The stack that the run-time routines, and an interrupt, may use.
const STACK_FOR_ROUTINES: usize = 0x80;
/// Ticks come sooner if the calls between two could take more stack than this.
const STACK_BETWEEN_TICKS: usize = 0x800;
/// Frames of 32-bit cells are so large that fewer must be claimed ahead.
const LONGEST_WIDE_PERIOD: u8 = 16;
const WORDS_IN_A_CLAIM: usize = 0x100;
/// The largest that the run-time routines can print.
const LAST_LINE: usize = 0x8000;
/// The log of input has what a fallback's code leaves of this, so that all the cells still fit.
const LOG_AND_FALLBACK: usize = 0x2400;
const SMALLEST_LOG: usize = 0x200;

const CALCULATION_STACK: Label = Label::Table("calculation_stack");
const SOURCE_NAME: Label = Label::Table("source_name");
const SOURCE_LINES: Label = Label::Table("source_lines");
const TABLES_END: Label = Label::Table("tables_end");

/// What the code turns out to need.
#[derive(Default)]
pub struct Requirements {
    last_unchecked_cell: u16,
    pub has_calculation_stack: bool,
    pub has_moving_frames: bool,
    pub reads: bool,
    /// The texts whose closures never change.
    pub fixed_closures: BTreeSet<RoutineId>,
    /// Each with the number of its label.
    pub strings: BTreeMap<Vec<u8>, usize>,
}

/// One version of a program.
pub struct Section {
    runtime: &'static Rom,
    header: Vec<Line>,
    /// The code and its tables.
    body: Vec<Line>,
    /// Memory after the end of the file.
    variables: Vec<Line>,
    room_needed: usize,
    reads: bool,
    pub needs_fallback: bool,
    pub takes_memory_as_it_runs: bool,
}

impl Requirements {
    /// Has a cell claimed at the start, since it is used with no check.
    pub fn note_cell(&mut self, number: u16) {
        self.last_unchecked_cell = self.last_unchecked_cell.max(number);
    }
}

/// The first version lies where the fallback's variables and cells will be, so that the fallback
/// has as much room as it would have alone.
pub fn link(first: Section, fallback: Option<Section>) -> Assembly {
    let fallback_size = fallback.as_ref().map(|each| each.body.iter().map(Line::size).sum());
    let log = (fallback_size.filter(|_| first.reads))
        .map_or(0, |size| LOG_AND_FALLBACK.saturating_sub(size).max(SMALLEST_LOG));
    let mut lines = described(&[("the size of the log of input", (log as u16).into())]);
    let mut room_needed = first.room_needed;
    lines.extend(first.header);
    if let Some(fallback) = fallback {
        let heading = "The fallback, which takes over if an address reaches a variable.";
        lines.extend(["", heading].map(|text| Line::Comment(text.into())));
        lines.push(Line::Prefix("fallback_"));
        lines.extend(fallback.header.into_iter().chain(fallback.body));
        lines.extend([Line::Label(TABLES_END)].into_iter().chain(fallback.variables));
        lines.extend([Line::Origin(TABLES_END), Line::Prefix("")]);
        room_needed = room_needed.max(fallback.room_needed);
    }
    lines.extend(first.body.into_iter().chain(first.variables));
    Assembly { runtime: first.runtime, lines, room_needed: room_needed + log }
}

fn described(words: &[(&str, Word)]) -> Vec<Line> {
    let lines = |&(meaning, word): &(&str, Word)| [Line::Comment(meaning.into()), Line::Word(word)];
    words.iter().flat_map(lines).collect()
}

impl Generator<'_> {
    pub(super) fn lay_out(mut self, takes_memory_as_it_runs: bool) -> Section {
        let (runtime, longest_period) = match self.is_wide {
            true => (&RUNTIME_WIDE, LONGEST_WIDE_PERIOD),
            false if self.version.is_smallest() => (&RUNTIME_SMALL, LONGEST_PERIOD),
            false => (&RUNTIME, LONGEST_PERIOD),
        };
        let largest_call = usize::from(self.code.most_pushed) + 2;
        // Where a call takes the frames of inlined macros too, ticks come sooner, so that the room
        // which is kept for frames does not grow.
        let inlined =
            if self.needs.has_moving_frames { self.program.most_inlined_frames() } else { 0 };
        let frames_in_a_call = 1 + usize::from(inlined);
        let longest_period = usize::from(longest_period) / frames_in_a_call;
        let period = (STACK_BETWEEN_TICKS / largest_call).clamp(1, longest_period);
        // Only the call of a leaf has no tick before it, and the main program has a frame too.
        let calls_between_ticks = period + 2;
        let stack_margin = calls_between_ticks * largest_call + STACK_FOR_ROUTINES;
        let mut frame_margin = 0;
        if self.needs.has_moving_frames {
            // A tick among the fixed frames sees an old IX, so they are all claimed at the start.
            frame_margin =
                (calls_between_ticks + 1) * frames_in_a_call * usize::from(self.frame_size());
            // The smallest version inlines nothing, and has no room to spare.
            let spare = if self.version.is_smallest() { 0 } else { MOST_INLINED_FRAMES };
            let fixed = LETTERS + 1 + u16::from(spare);
            self.needs.note_cell(fixed * LETTERS + frame_margin as u16 / self.cell_size());
        }
        let words = (self.needs.last_unchecked_cell + 1) * (self.cell_size() / 2);
        let (floor, spare_frames) = match self.floor.filter(|_| self.has_fallback) {
            Some(floor) => (floor.cell as u16, floor.spare_frames.unwrap_or(0)),
            None => (0, 0),
        };
        let header = described(&[
            ("where the code starts", self.routine_label(MAIN).into()),
            ("where the cells start", CELLS.into()),
            ("the last word of the cells that is used with no check", (words - 1).into()),
            ("where the calculation stack is, if there is one", CALCULATION_STACK.into()),
            ("the countdown from one tick to the next", (period as u16 - 1).into()),
            ("the most that SP can fall in that time", (stack_margin as u16).into()),
            ("the most that IX can rise", (frame_margin as u16).into()),
            ("the floor, if there is a fallback", floor.into()),
            ("the frames that recursion may add below it", spare_frames.into()),
            ("for an error: the source's name", SOURCE_NAME.into()),
            ("and the first address of each of its lines", SOURCE_LINES.into()),
        ]);
        let read: HashSet<Label> = self.code.lines.iter().filter_map(Line::label_read).collect();
        let (mut body, line_table) = self.finish_code(&read);
        if self.version.is_smallest() {
            body = outline(body);
        }
        body.extend(self.tables(line_table));
        let variables = self.variables(&read, &mut body);
        let claimed = usize::from(words).next_multiple_of(WORDS_IN_A_CLAIM);
        let room_needed = 2 * claimed + stack_margin + STACK_FOR_ROUTINES;
        Section {
            runtime,
            header,
            body,
            variables,
            room_needed,
            reads: self.needs.reads,
            needs_fallback: self.has_fallback,
            takes_memory_as_it_runs,
        }
    }

    /// Leaves out the labels that are not used, and the stores to temps that are only ever read
    /// from a register. Gives a label for each run of calls that can fail in one line, with that
    /// line.
    fn finish_code(&mut self, read: &HashSet<Label>) -> (Vec<Line>, Vec<(Label, usize)>) {
        let (mut lines, mut table) = (Vec::new(), Vec::new());
        for line in std::mem::take(&mut self.code.lines) {
            if let Line::Site(Site { at: Some(at), target: None, .. }) = line
                && let number = LAST_LINE.min(self.source.line_of(at) + 1)
                && table.last().is_none_or(|&(_, last)| last != number)
            {
                lines.push(Line::Label(Label::Place(table.len())));
                table.push((Label::Place(table.len()), number));
            }
            let optional = match line {
                Line::Label(label @ (Label::Block(..) | Label::Join(_))) => Some(label),
                _ => line.temp_stored(),
            };
            if optional.is_none_or(|label| read.contains(&label)) {
                lines.push(line);
            }
        }
        (lines, table)
    }

    fn tables(&self, line_table: Vec<(Label, usize)>) -> Vec<Line> {
        let mut lines = vec![Line::Comment(String::new())];
        for name in self.needs.fixed_closures.iter().map(|&text| self.program.name_of(text)) {
            lines.push(Line::Label(Label::Closure(name)));
            lines.push(Line::Word(Label::Routine(name).into()));
        }
        for (text, number) in &self.needs.strings {
            let bytes = [text, &b"$"[..]].concat();
            lines.extend([Line::Label(Label::String(*number)), Line::Bytes(bytes)]);
        }
        let name = self.source.name.rsplit(['/', '\\']).next().unwrap_or_default();
        lines.extend([Line::Label(SOURCE_NAME), Line::Bytes([name.as_bytes(), &[0]].concat())]);
        lines.push(Line::Label(SOURCE_LINES));
        for (label, line) in line_table.into_iter().rev() {
            lines.extend([label.into(), (line as u16).into()].map(Line::Word));
        }
        lines
    }

    /// A temp that is a byte must start with a high byte of 0, so it goes among the `tables`.
    fn variables(&self, read: &HashSet<Label>, tables: &mut Vec<Line>) -> Vec<Line> {
        let mut lines = vec![Line::Comment(String::new())];
        for (id, routine) in self.routines.iter().enumerate() {
            for (temp, range) in routine.temp_ranges.iter().enumerate() {
                match self.temp_label(id, temp) {
                    label if !read.contains(&label) => {}
                    label if range.is_byte() => {
                        tables.extend([Line::Label(label), Line::Word(0_u16.into())])
                    }
                    label => lines.extend([Line::Label(label), Line::Reserve(self.cell_size())]),
                }
            }
        }
        lines.extend([Line::Align, Line::Label(CALCULATION_STACK)]);
        lines.extend(
            self.needs.has_calculation_stack.then_some(Line::Reserve(0x100 * self.cell_size())),
        );
        lines.push(Line::Label(CELLS));
        lines
    }
}
