//! Where a program's T-states go.
//!
//! A [`Profiler`] only watches. It charges each T-state to a place in the source, or to the
//! overhead of starting, loading and ending, so a [`Profile`] adds up to the machine's own count.

mod compiled;
mod interpreted;
mod table;

pub use compiled::CodeMap;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Script;
use crate::cpm::Cpm;
use crate::cpu::Cpu;
use crate::language::{Dialect, Source};
use crate::machine::Memory;
use compiled::AddressCosts;
use interpreted::SymbolCosts;

/// Its `Display` is the table that `--profile` prints.
pub struct Profile {
    /// The machine's count of T-states.
    pub total: u64,
    /// The program, and any that it chained to.
    pub files: Vec<FileProfile>,
}

pub struct FileProfile {
    pub source: Source,
    pub dialect: Dialect,
    /// The T-states of each line.
    pub lines: Vec<u64>,
    /// The dearest comes first.
    pub macros: Vec<MacroProfile>,
}

pub struct MacroProfile {
    /// `None` for the main program.
    pub name: Option<char>,
    /// Of its own text, not of the macros that it calls.
    pub tstates: u64,
    /// `None` if the compiler inlined it, so that its calls cannot be counted.
    pub calls: Option<u64>,
}

pub struct Profiler {
    script: Script,
    costs: Costs,
}

enum Costs {
    Interpreted(SymbolCosts),
    Compiled(AddressCosts),
}

#[derive(Clone, Copy, Default)]
struct Cost {
    tstates: u64,
    runs: u64,
}

impl Profiler {
    pub fn interpreted(script: &Script) -> Self {
        let costs = Costs::Interpreted(SymbolCosts::new(script.interpreter()));
        Self { script: script.clone(), costs }
    }

    pub fn compiled(script: &Script, map: CodeMap) -> Self {
        Self { script: script.clone(), costs: Costs::Compiled(AddressCosts::new(map)) }
    }

    /// Call after every instruction.
    #[inline]
    pub fn observe(&mut self, cpu: &Cpu, memory: &Memory) {
        match &mut self.costs {
            Costs::Interpreted(costs) => costs.observe(cpu, memory),
            Costs::Compiled(costs) => costs.observe(cpu),
        }
    }

    /// The profile up to `now`, the machine's count of T-states. The run may go on afterwards.
    /// `system` has the source of any file that the program chained to.
    pub fn profile(&self, now: u64, system: &mut Option<Cpm>) -> Profile {
        let files = match &self.costs {
            Costs::Interpreted(costs) => costs.files(now, &self.script, system),
            Costs::Compiled(costs) => vec![costs.file(&self.script)],
        };
        Profile { total: now, files }
    }
}

impl Profile {
    /// The T-states of starting, loading and ending.
    pub fn overhead(&self) -> u64 {
        self.total - self.files.iter().flat_map(|file| &file.lines).sum::<u64>()
    }
}

impl FileProfile {
    /// Adds up T-states by their index in the source, and calls by the macro's name.
    fn new(
        source: &Source,
        dialect: Dialect,
        costs: impl Iterator<Item = (usize, u64)>,
        calls: impl Iterator<Item = (char, u64)>,
    ) -> Self {
        let syntax = source.syntax(dialect);
        let mut owners = vec![None; syntax.tokens.len()];
        syntax.macros().into_iter().for_each(|it| owners[it.tokens].fill(Some(it.name)));

        let mut lines = vec![0; source.line_count()];
        let mut by_macro: BTreeMap<Option<char>, u64> = owners.iter().map(|&it| (it, 0)).collect();
        let mut counts = BTreeMap::from([(None, 1)]);
        for (at, tstates) in costs {
            let following = syntax.tokens.partition_point(|token| token.span.start <= at);
            let Some(index) = following.checked_sub(1) else { continue };
            lines[source.line_of(syntax.tokens[index].span.start)] += tstates;
            *by_macro.entry(owners[index]).or_default() += tstates;
        }
        calls.for_each(|(name, count)| *counts.entry(Some(name)).or_default() += count);
        by_macro.entry(None).or_default();

        let with_calls = |(name, tstates): (Option<char>, u64)| {
            let calls = Some(counts.get(&name).copied().unwrap_or_default());
            MacroProfile { name, tstates, calls }
        };
        let mut macros: Vec<MacroProfile> = by_macro.into_iter().map(with_calls).collect();
        macros.sort_by_key(|it| Reverse(it.tstates));
        Self { source: source.clone(), dialect, lines, macros }
    }
}
