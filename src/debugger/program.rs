//! The Mouse program under the debugger: its source, and its state at the current symbol.

use std::collections::BTreeSet;

use super::timeline::Timeline;
use crate::interpreter::cell::Value;
use crate::interpreter::source_map::SourceMap;
use crate::interpreter::state::{Record, RecordKind, State};
use crate::interpreter::{LoadedText, Script};
use crate::language::lexer::Kind;

pub struct MouseProgram {
    pub script: Script,
    pub text: LoadedText,
    pub map: SourceMap,
    /// The state as the current symbol began. Part way through one, the stacks are inconsistent.
    pub state: Box<dyn State>,
    state_moment: u64,
    /// The token that the user has picked out.
    pub cursor: usize,
}

impl MouseProgram {
    /// The machine must be at the start of a symbol.
    pub fn read(script: Script, timeline: &mut Timeline) -> Self {
        let memory = timeline.session.machine.memory();
        let text = script.interpreter().loaded_text(memory);
        let state = script.interpreter().state(&timeline.session.machine);
        let map = script.map_of(&text, &mut timeline.session.system);
        let cursor = map.index_at(state.symbol_address()).unwrap_or_default();
        Self { script, text, map, state, state_moment: timeline.now(), cursor }
    }

    /// Catches up with wherever the machine now is.
    pub fn refresh(&mut self, timeline: &mut Timeline) {
        let (now, start) = (timeline.now(), timeline.step_start());
        if start == self.state_moment {
            return;
        }
        timeline.seek(start);
        let memory = timeline.session.machine.memory();
        if self.script.interpreter().loaded_text(memory) == self.text {
            self.reread(timeline);
            self.cursor = self.current().unwrap_or(self.map.tokens.len().saturating_sub(1));
        } else {
            *self = Self::read(self.script.clone(), timeline);
        }
        timeline.seek(now);
    }

    /// Reads the state again, but not the text. The machine must be at the start of a symbol.
    pub fn reread(&mut self, timeline: &Timeline) {
        self.state = self.script.interpreter().state(&timeline.session.machine);
        self.state_moment = timeline.now();
    }

    /// The token that is about to run, or running; `None` at the end of the text.
    pub fn current(&self) -> Option<usize> {
        self.map.index_at(self.state.symbol_address())
    }

    /// Whether a token is the letter of `#A` or `%A`, and so no symbol of its own.
    fn is_name(&self, index: usize) -> bool {
        self.map.source.syntax(self.script.dialect).is_name(index)
    }

    /// Moves the cursor to the next symbol, or the one before; if `by_line`, to the first of a line.
    pub fn move_cursor(&mut self, forward: bool, by_line: bool) {
        let line = |index: usize| self.map.source.line_of(self.map.tokens[index].span.start);
        let is_stop = |&index: &usize| {
            let starts_line = index == 0 || line(index - 1) != line(index);
            !self.is_name(index) && (!by_line || starts_line && line(index) != line(self.cursor))
        };
        let found = match forward {
            true => (self.cursor + 1..self.map.tokens.len()).find(is_stop),
            false => (0..self.cursor).rev().find(is_stop),
        };
        self.cursor = found.unwrap_or(self.cursor);
    }

    /// Where a breakpoint on a token goes: on `$A`, that is the macro's first symbol.
    pub fn breakpoint_address(&self, index: usize) -> Option<u16> {
        let on_definition = matches!(self.map.tokens.get(index)?.kind, Kind::Definition(_))
            && self.script.dialect.spec().has_macros;
        self.map.address_of(index + usize::from(on_definition))
    }

    /// The same, for the first symbol at or after a character of the source.
    #[cfg(feature = "playground")]
    pub fn address_from(&self, character: usize) -> Option<u16> {
        let first = self.map.tokens.iter().position(|token| token.span.end > character)?;
        let symbol = (first..self.map.tokens.len()).find(|&index| !self.is_name(index));
        self.breakpoint_address(symbol.unwrap_or(first.saturating_sub(1)))
    }

    /// The symbols that pushed a record, and their line and column.
    pub fn origin_of(&self, record: &Record) -> Option<(String, (usize, usize))> {
        let last = self.map.index_at(record.address)?;
        // A call ends with its macro's name, and a parameter has its number or its name beside it.
        let is_pair = record.kind != RecordKind::Loop && self.script.dialect.spec().has_macros;
        let first = last.checked_sub(is_pair.into())?;
        let (tokens, source) = (&self.map.tokens[first..=last], &self.map.source);
        let text = tokens.iter().map(|token| source.printable(token.span.clone()));
        Some((text.collect(), source.line_and_column(tokens[0].span.start)))
    }

    pub fn variables(&self) -> Vec<(char, Value)> {
        self.state.variables(self.letters_in_scope())
    }

    /// The variables that the current macro, or the main program, names.
    fn letters_in_scope(&self) -> BTreeSet<char> {
        let tokens = &self.map.tokens;
        let is_definition = |&index: &usize| matches!(tokens[index].kind, Kind::Definition(_));
        let here = self.current().unwrap_or(tokens.len());
        let start = (0..here).rfind(is_definition).unwrap_or(0);
        let end = (here..tokens.len()).find(is_definition).unwrap_or(tokens.len());
        (start..end)
            .filter_map(|index| match tokens[index].kind {
                Kind::Letter(letter) if !self.is_name(index) => Some(letter),
                _ => None,
            })
            .collect()
    }
}
