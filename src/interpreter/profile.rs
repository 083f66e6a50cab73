//! Where a program's T-states go.
//!
//! The profiler only watches. Each T-state is charged to the symbol that was last to start, or to
//! the overhead of starting, loading and ending, so the rows add up to the machine's own count.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::source_map::SourceMap;
use super::{Interpreter, LoadedText, Script};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::language::lexer::Kind;
use crate::language::syntax::Syntax;
use crate::language::{Dialect, printable};
use crate::machine::Memory;

const BAR_WIDTH: usize = 12;
const OVERHEAD: &str = "start-up, loading and exit";

/// What it means when the Z80 reaches an address.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Event {
    Nothing,
    Symbol,
    OverheadBegins,
    TextIsLoaded,
}

#[derive(Clone, Copy, Default)]
struct Cost {
    tstates: u64,
    runs: u64,
}

/// The costs of one file, by offset in its loaded text.
struct FileCosts {
    text: LoadedText,
    costs: Vec<Cost>,
}

pub struct Profiler {
    interpreter: Interpreter,
    /// By address.
    events: Vec<Event>,
    /// The file that is running comes last.
    files: Vec<FileCosts>,
    /// The running symbol's offset, and the T-state at which it started.
    running: Option<(usize, u64)>,
}

impl Profiler {
    pub fn new(script: &Script) -> Self {
        let interpreter = script.interpreter();
        let mut events: Vec<Event> = (interpreter.symbol_entries().into_iter())
            .map(|is_entry| if is_entry { Event::Symbol } else { Event::Nothing })
            .collect();
        for (name, event) in [
            ("load_text", Event::OverheadBegins),
            (interpreter.finish_label(), Event::OverheadBegins),
            ("error_report_with_code", Event::OverheadBegins),
            ("start_text", Event::TextIsLoaded),
        ] {
            events[usize::from(interpreter.rom.symbol(name))] = event;
        }
        Self { interpreter, events, files: Vec::new(), running: None }
    }

    /// Call after every instruction.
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

    /// `total` is the machine's T-state count.
    pub fn report(mut self, total: u64, script: &Script, system: &mut Option<Cpm>) -> String {
        self.charge(total);
        let mut report = Report { total, charged: 0, lines: String::new(), macros: String::new() };
        for file in &self.files {
            if let Some(source) = script.source_named(&file.text.name, system) {
                let map = SourceMap::new(source, script.dialect, &file.text);
                report.add(file, &map, script.dialect);
            }
        }
        let overhead = report.columns(total - report.charged);
        let heading = format!("{:>14} {:>6} {:BAR_WIDTH$}", "T-states", "share", "");
        let sum = format!("{total:>14} {:>6} {:BAR_WIDTH$}", "100.0%", "");
        format!(
            "{heading}  line\n{}{overhead}        {OVERHEAD}\n{sum}        total\n\n\
             {heading}      calls  macro\n{}",
            report.lines, report.macros
        )
    }
}

/// The name of the macro that each token is in; `None` for the main program.
fn owners(syntax: &Syntax) -> Vec<Option<char>> {
    let mut owners = vec![None; syntax.tokens.len()];
    syntax.macros().into_iter().for_each(|it| owners[it.tokens].fill(Some(it.name)));
    owners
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

struct Report {
    total: u64,
    charged: u64,
    lines: String,
    macros: String,
}

impl Report {
    fn add(&mut self, file: &FileCosts, map: &SourceMap, dialect: Dialect) {
        let source = &map.source;
        let mut by_token = vec![Cost::default(); map.tokens.len()];
        for (offset, cost) in file.costs.iter().enumerate().filter(|(_, cost)| cost.runs > 0) {
            if let Some(index) = map.index_at(file.text.start + offset as u16) {
                by_token[index].tstates += cost.tstates;
                by_token[index].runs += cost.runs;
            }
        }

        let mut by_line = vec![0; source.line_count()];
        let mut by_macro: BTreeMap<Option<char>, Cost> = BTreeMap::new();
        let syntax = source.syntax(dialect);
        by_macro.entry(None).or_default().runs = 1;
        for (index, name) in
            calls(syntax).into_iter().filter(|&(index, _)| by_token[index].runs > 0)
        {
            by_macro.entry(Some(name)).or_default().runs += by_token[index].runs;
        }
        for ((token, cost), owner) in map.tokens.iter().zip(&by_token).zip(owners(syntax)) {
            by_macro.entry(owner).or_default().tstates += cost.tstates;
            by_line[source.line_of(token.span.start)] += cost.tstates;
            self.charged += cost.tstates;
        }

        let indent = self.columns(0).chars().count();
        let _ = writeln!(self.lines, "{:indent$}        {}", "", source.name);
        for (line, &tstates) in by_line.iter().enumerate() {
            let text = source.printable(source.line_span(line));
            let _ = writeln!(self.lines, "{} {:>5}  {text}", self.columns(tstates), line + 1);
        }
        let mut macros: Vec<(Option<char>, Cost)> = by_macro.into_iter().collect();
        macros.sort_by_key(|(_, cost)| std::cmp::Reverse(cost.tstates));
        let sign = if dialect.spec().has_macros() { "$" } else { "" };
        for (name, cost) in macros {
            let name = name.map_or(format!("main program of {}", source.name), |name| {
                printable(&format!("{sign}{name}"))
            });
            let _ =
                writeln!(self.macros, "{} {:>10}  {name}", self.columns(cost.tstates), cost.runs);
        }
    }

    /// The count, the share and a bar; blanks for nothing.
    fn columns(&self, tstates: u64) -> String {
        let share = tstates as f64 / self.total.max(1) as f64;
        let bar = "#".repeat((share * BAR_WIDTH as f64).round() as usize);
        let columns = format!("{tstates:>14} {:>5.1}% {bar:BAR_WIDTH$}", share * 100.0);
        if tstates == 0 { " ".repeat(columns.len()) } else { columns }
    }
}
