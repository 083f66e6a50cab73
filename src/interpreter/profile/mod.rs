//! Where a program's T-states go.
//!
//! A [`Profiler`] only watches. It charges each T-state to the symbol, or the compiled instruction,
//! that was last to start. So a statement pays for the run-time routines and the BDOS that it calls.
//! The rest is the overhead of starting, loading and ending, so a [`Profile`] adds up to the
//! machine's own count.

mod table;
mod totals;

use std::collections::BTreeSet;
use std::ops::Range;

use super::source_map::SourceMap;
use super::{LoadedText, Script};
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::machine::{Memory, memory};
pub use totals::Profile;
use totals::{Cost, FileProfile};

/// What the compiler says of its code.
#[derive(Default)]
pub struct CodeMap {
    /// Each run of code, with the index in the source that it was made from.
    pub runs: Vec<(Range<u16>, usize)>,
    /// The address of each instruction that calls a macro, with the macro's name.
    pub calls: Vec<(u16, char)>,
    /// The macros that also run without a call.
    pub inlined: BTreeSet<char>,
    /// The addresses at which the program has ended, or failed.
    pub exits: Vec<u16>,
}

/// What it means when the Z80 reaches an address.
#[derive(Clone, Copy)]
enum Event {
    Nothing,
    /// The interpreter starts on the symbol before BC.
    Symbol,
    /// One of a compiled program's own instructions starts.
    Instruction,
    OverheadBegins,
    TextIsLoaded,
}

/// A program in memory.
enum Code {
    Text(LoadedText),
    Compiled(CodeMap),
}

pub struct Profiler {
    script: Script,
    /// By address.
    events: Vec<Event>,
    /// The program and any that it chained to, with their costs by address. The last is running.
    files: Vec<(Code, Vec<Cost>)>,
    /// The address that is being charged, and the T-state at which that began.
    running: Option<(u16, u64)>,
}

impl Profiler {
    pub fn interpreted(script: &Script) -> Self {
        let interpreter = script.interpreter();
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
        Self { script: script.clone(), events, files: Vec::new(), running: None }
    }

    pub fn compiled(script: &Script, map: CodeMap) -> Self {
        let mut events = vec![Event::Nothing; memory::SIZE];
        for address in map.runs.iter().flat_map(|(addresses, _)| addresses.clone()) {
            events[usize::from(address)] = Event::Instruction;
        }
        for &address in &map.exits {
            events[usize::from(address)] = Event::OverheadBegins;
        }
        let files = vec![(Code::Compiled(map), no_costs())];
        Self { script: script.clone(), events, files, running: None }
    }

    /// Call after every instruction.
    #[inline]
    pub fn observe(&mut self, cpu: &Cpu, memory: &Memory) {
        match self.events[usize::from(cpu.pc())] {
            Event::Nothing => {}
            Event::Instruction => self.charge_next(Some(cpu.pc()), cpu.tstates()),
            Event::OverheadBegins => self.charge_next(None, cpu.tstates()),
            Event::TextIsLoaded => self.switch_to(self.script.interpreter().loaded_text(memory)),
            Event::Symbol => {
                let address = cpu.bc().wrapping_sub(1);
                // A string that is being run is no part of the text, so its cost goes to its caller.
                if let Some((Code::Text(text), _)) = self.files.last()
                    && usize::from(address.wrapping_sub(text.start)) <= text.bytes.len()
                {
                    self.charge_next(Some(address), cpu.tstates());
                }
            }
        }
    }

    /// Charges the time up to `now` to what was running, and from then on to `address`.
    fn charge_next(&mut self, address: Option<u16>, now: u64) {
        if let Some((_, costs)) = self.files.last_mut() {
            charge(costs, self.running, now);
        }
        self.running = address.map(|address| (address, now));
    }

    fn switch_to(&mut self, text: LoadedText) {
        let is_same = |(code, _): &(Code, _)| matches!(code, Code::Text(other) if *other == text);
        let file = match self.files.iter().position(is_same) {
            Some(index) => self.files.remove(index),
            None => (Code::Text(text), no_costs()),
        };
        self.files.push(file);
    }

    /// The profile up to `now`, the machine's count of T-states. The run may go on afterwards.
    /// A file that the program chained to is left out if `system` no longer has its source.
    pub fn profile(&self, now: u64, system: &mut Option<Cpm>) -> Profile {
        let mut files = Vec::new();
        for (number, (code, costs)) in (1..).zip(&self.files) {
            let mut costs = costs.clone();
            charge(&mut costs, self.running.filter(|_| number == self.files.len()), now);
            files.extend(match code {
                Code::Compiled(map) => Some(FileProfile::of_compiled(&self.script, map, &costs)),
                Code::Text(text) => self.script.source_named(&text.name, system).map(|source| {
                    let map = SourceMap::new(source, self.script.dialect, text);
                    FileProfile::of_text(self.script.dialect, &map, &costs)
                }),
            });
        }
        Profile { total: now, files }
    }
}

fn no_costs() -> Vec<Cost> {
    vec![Cost::default(); memory::SIZE]
}

fn charge(costs: &mut [Cost], running: Option<(u16, u64)>, now: u64) {
    if let Some((address, since)) = running {
        costs[usize::from(address)].add(Cost { tstates: now - since, runs: 1 });
    }
}
