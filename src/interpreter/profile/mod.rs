//! Where a program's T-states go.
//!
//! The profiler only watches. Each T-state is charged to the symbol that was last to start, or to
//! the overhead of starting, loading and ending, so the rows add up to the machine's own count.

mod sections;

use std::collections::BTreeMap;
use std::fmt::Write;

use sections::Sections;

use super::source_map::SourceMap;
use super::{Interpreter, LoadedText, Script};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::language::{Dialect, printable};
use crate::machine::Memory;

const BAR_WIDTH: usize = 12;
const OVERHEAD: &str = "start-up, loading and exit";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Landmark {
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
struct Tally {
    text: LoadedText,
    costs: Vec<Cost>,
}

pub struct Profiler {
    interpreter: Interpreter,
    /// By address.
    landmarks: Vec<Landmark>,
    /// The running file's comes last.
    tallies: Vec<Tally>,
    /// The running symbol's offset, and the T-state at which it started.
    running: Option<(usize, u64)>,
}

impl Profiler {
    pub fn new(script: &Script) -> Self {
        let interpreter = script.interpreter();
        let mut landmarks: Vec<Landmark> = (interpreter.symbol_entries().into_iter())
            .map(|is_entry| if is_entry { Landmark::Symbol } else { Landmark::Nothing })
            .collect();
        for (name, landmark) in [
            ("load_text", Landmark::OverheadBegins),
            (
                if interpreter.is_mouse_16() { "start_finish" } else { "op_end" },
                Landmark::OverheadBegins,
            ),
            ("error_report_with_code", Landmark::OverheadBegins),
            ("start_text", Landmark::TextIsLoaded),
        ] {
            landmarks[usize::from(interpreter.rom.symbol(name))] = landmark;
        }
        Self { interpreter, landmarks, tallies: Vec::new(), running: None }
    }

    /// Call after every instruction.
    #[inline]
    pub fn observe(&mut self, cpu: &Cpu, memory: &Memory) {
        match self.landmarks[usize::from(cpu.pc())] {
            Landmark::Nothing => {}
            Landmark::OverheadBegins => self.charge(cpu.tstates()),
            Landmark::TextIsLoaded => self.switch_to(self.interpreter.loaded_text(memory)),
            Landmark::Symbol => {
                let Some(Tally { text, .. }) = self.tallies.last() else { return };
                let offset = usize::from(cpu.bc().wrapping_sub(text.start + 1));
                // A string that Mouse16 runs is no part of the text, and counts for what ran it.
                if offset <= text.bytes.len() {
                    self.charge(cpu.tstates());
                    self.running = Some((offset, cpu.tstates()));
                }
            }
        }
    }

    fn charge(&mut self, now: u64) {
        if let (Some((offset, since)), Some(tally)) = (self.running.take(), self.tallies.last_mut())
            && let Some(cost) = tally.costs.get_mut(offset)
        {
            *cost = Cost { tstates: cost.tstates + now - since, runs: cost.runs + 1 };
        }
    }

    fn switch_to(&mut self, text: LoadedText) {
        let tally = match self.tallies.iter().position(|tally| tally.text == text) {
            Some(index) => self.tallies.remove(index),
            None => Tally { costs: vec![Cost::default(); text.bytes.len()], text },
        };
        self.tallies.push(tally);
    }

    /// `total` is the machine's T-state count.
    pub fn report(mut self, total: u64, script: &Script, system: &mut Option<Cpm>) -> String {
        self.charge(total);
        let mut report = Report { total, charged: 0, lines: String::new(), macros: String::new() };
        for tally in &self.tallies {
            if let Some(source) = script.source_named(&tally.text.name, system) {
                let map = SourceMap::new(source, script.dialect, &tally.text);
                report.add(tally, &map, script.dialect);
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

struct Report {
    total: u64,
    charged: u64,
    lines: String,
    macros: String,
}

impl Report {
    fn add(&mut self, tally: &Tally, map: &SourceMap, dialect: Dialect) {
        let source = &map.source;
        let mut by_token = vec![Cost::default(); map.tokens.len()];
        for (offset, cost) in tally.costs.iter().enumerate().filter(|(_, cost)| cost.runs > 0) {
            if let Some(index) = map.index_at(tally.text.start + offset as u16) {
                by_token[index].tstates += cost.tstates;
                by_token[index].runs += cost.runs;
            }
        }

        let mut by_line = vec![0; source.line_count()];
        let mut by_macro: BTreeMap<Option<char>, Cost> = BTreeMap::new();
        let Sections { owners, calls } = Sections::of(&map.tokens, dialect);
        by_macro.entry(None).or_default().runs = 1;
        for (index, name) in calls.into_iter().filter(|&(index, _)| by_token[index].runs > 0) {
            by_macro.entry(Some(name)).or_default().runs += by_token[index].runs;
        }
        for ((token, cost), owner) in map.tokens.iter().zip(&by_token).zip(owners) {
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
        let sign = if dialect == Dialect::Mouse16 { "" } else { "$" };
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
