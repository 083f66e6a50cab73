//! Adding up the costs of addresses, by line and by macro.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::CodeMap;
use crate::interpreter::Script;
use crate::interpreter::source_map::SourceMap;
use crate::language::{Dialect, Source};

#[derive(Clone, Copy, Default)]
pub struct Cost {
    pub tstates: u64,
    pub runs: u64,
}

impl Cost {
    pub fn add(&mut self, other: Self) {
        self.tstates += other.tstates;
        self.runs += other.runs;
    }
}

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

impl FileProfile {
    /// `costs` is by address.
    pub(super) fn of_text(dialect: Dialect, map: &SourceMap, costs: &[Cost]) -> Self {
        let mut by_token = vec![Cost::default(); map.tokens.len()];
        for (address, &cost) in (0..=u16::MAX).zip(costs).filter(|(_, cost)| cost.runs > 0) {
            if let Some(index) = map.index_at(address) {
                by_token[index].add(cost);
            }
        }
        let mut file = Self::new(&map.source, dialect, &by_token);
        let syntax = map.source.syntax(dialect);
        for (index, cost) in by_token.iter().enumerate() {
            if let Some(name) = syntax.called(index) {
                file.count_calls(name, cost.runs);
            }
        }
        // No symbol stands for a call of a quotation, but its first token runs once for each.
        for quotation in syntax.macros().iter().filter(|_| !dialect.spec().has_macros) {
            file.count_calls(quotation.name, by_token[quotation.tokens.start].runs);
        }
        file
    }

    /// `costs` is by address.
    pub(super) fn of_compiled(script: &Script, map: &CodeMap, costs: &[Cost]) -> Self {
        let tokens = &script.source.syntax(script.dialect).tokens;
        let mut by_token = vec![Cost::default(); tokens.len()];
        for (addresses, at) in &map.runs {
            let following = tokens.partition_point(|token| token.span.start <= *at);
            let Some(index) = following.checked_sub(1) else { continue };
            addresses.clone().for_each(|address| by_token[index].add(costs[usize::from(address)]));
        }
        let mut file = Self::new(&script.source, script.dialect, &by_token);
        for &(address, name) in &map.calls {
            file.count_calls(name, costs[usize::from(address)].runs);
        }
        for each in &mut file.macros {
            each.calls.take_if(|_| each.name.is_some_and(|name| map.inlined.contains(&name)));
        }
        file
    }

    /// With no calls counted, but for the one of the main program.
    fn new(source: &Source, dialect: Dialect, by_token: &[Cost]) -> Self {
        let syntax = source.syntax(dialect);
        let mut owners = vec![None; syntax.tokens.len()];
        syntax.macros().into_iter().for_each(|it| owners[it.tokens].fill(Some(it.name)));

        let mut lines = vec![0; source.line_count()];
        let mut by_macro = HashMap::from([(None, 0)]);
        for (index, cost) in by_token.iter().enumerate() {
            lines[source.line_of(syntax.tokens[index].span.start)] += cost.tstates;
            *by_macro.entry(owners[index]).or_default() += cost.tstates;
        }
        let profile = |(name, tstates): (Option<char>, u64)| {
            let calls = Some(name.is_none().into());
            MacroProfile { name, tstates, calls }
        };
        let mut macros: Vec<_> = by_macro.into_iter().map(profile).collect();
        macros.sort_unstable_by_key(|it| (Reverse(it.tstates), it.name));
        Self { source: source.clone(), dialect, lines, macros }
    }

    fn count_calls(&mut self, name: char, count: u64) {
        if let Some(called) = self.macros.iter_mut().find(|it| it.name == Some(name)) {
            called.calls = called.calls.map(|calls| calls + count);
        }
    }
}
