//! Watching an interpreter. Each T-state is charged to the symbol that was last to start.

use super::{Cost, FileProfile};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::interpreter::source_map::SourceMap;
use crate::interpreter::{Interpreter, LoadedText, Script};
use crate::language::Dialect;
use crate::language::lexer::Kind;
use crate::language::syntax::Syntax;
use crate::machine::Memory;

/// What it means when the Z80 reaches an address.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Event {
    Nothing,
    Symbol,
    OverheadBegins,
    TextIsLoaded,
}

/// The costs of one file, by offset in its loaded text.
#[derive(Clone)]
struct FileCosts {
    text: LoadedText,
    costs: Vec<Cost>,
}

#[derive(Clone)]
pub struct SymbolCosts {
    interpreter: Interpreter,
    /// By address.
    events: Vec<Event>,
    /// The file that is running comes last.
    files: Vec<FileCosts>,
    /// The running symbol's offset, and the T-state at which it started.
    running: Option<(usize, u64)>,
}

impl SymbolCosts {
    pub fn new(interpreter: Interpreter) -> Self {
        let mut events: Vec<Event> = (interpreter.symbol_entries().into_iter())
            .map(|is_entry| if is_entry { Event::Symbol } else { Event::Nothing })
            .collect();
        for (name, event) in [
            ("load_text", Event::OverheadBegins),
            (interpreter.finish_label, Event::OverheadBegins),
            ("error_report_with_code", Event::OverheadBegins),
            ("start_text", Event::TextIsLoaded),
        ] {
            events[usize::from(interpreter.rom.symbol(name))] = event;
        }
        Self { interpreter, events, files: Vec::new(), running: None }
    }

    #[inline]
    pub fn observe(&mut self, cpu: &Cpu, memory: &Memory) {
        match self.events[usize::from(cpu.pc())] {
            Event::Nothing => {}
            Event::OverheadBegins => self.charge(cpu.tstates()),
            Event::TextIsLoaded => self.switch_to(self.interpreter.loaded_text(memory)),
            Event::Symbol => {
                let Some(FileCosts { text, .. }) = self.files.last() else { return };
                let offset = usize::from(cpu.bc().wrapping_sub(text.start + 1));
                // A string that Mouse16 runs is no part of the text, so its cost goes to its caller.
                if offset <= text.bytes.len() {
                    self.charge(cpu.tstates());
                    self.running = Some((offset, cpu.tstates()));
                }
            }
        }
    }

    fn charge(&mut self, now: u64) {
        if let (Some((offset, since)), Some(file)) = (self.running.take(), self.files.last_mut())
            && let Some(cost) = file.costs.get_mut(offset)
        {
            *cost = Cost { tstates: cost.tstates + now - since, runs: cost.runs + 1 };
        }
    }

    fn switch_to(&mut self, text: LoadedText) {
        let file = match self.files.iter().position(|file| file.text == text) {
            Some(index) => self.files.remove(index),
            None => FileCosts { costs: vec![Cost::default(); text.bytes.len()], text },
        };
        self.files.push(file);
    }

    /// Leaves out a file whose source cannot be read again.
    pub fn files(&self, now: u64, script: &Script, system: &mut Option<Cpm>) -> Vec<FileProfile> {
        let mut finished = self.clone();
        finished.charge(now);
        let profile = |file: &FileCosts| {
            let source = script.source_named(&file.text.name, system)?;
            Some(file.profile(&SourceMap::new(source, script.dialect, &file.text), script.dialect))
        };
        finished.files.iter().filter_map(profile).collect()
    }
}

impl FileCosts {
    fn profile(&self, map: &SourceMap, dialect: Dialect) -> FileProfile {
        let mut by_token = vec![Cost::default(); map.tokens.len()];
        for (offset, cost) in self.costs.iter().enumerate().filter(|(_, cost)| cost.runs > 0) {
            if let Some(index) = map.index_at(self.text.start + offset as u16) {
                by_token[index].tstates += cost.tstates;
                by_token[index].runs += cost.runs;
            }
        }
        let costs =
            map.tokens.iter().zip(&by_token).map(|(token, cost)| (token.span.start, cost.tstates));
        let calls = calls(map.source.syntax(dialect)).into_iter();
        let counts = calls.map(|(index, name)| (name, by_token[index].runs));
        FileProfile::new(&map.source, dialect, costs, counts)
    }
}

/// The tokens that run once for each call of a macro, with the macro's name.
fn calls(syntax: &Syntax) -> Vec<(usize, char)> {
    if !syntax.dialect.spec().has_macros() {
        return syntax.macros().into_iter().map(|it| (it.tokens.start, it.name)).collect();
    }
    let call = |index: usize| match (syntax.kind(index)?, syntax.kind(index + 1)?) {
        (Kind::Symbol('#'), Kind::Letter(name)) => Some((index, name.to_ascii_uppercase())),
        _ => None,
    };
    (0..syntax.tokens.len()).filter_map(call).collect()
}
