//! The range of every value, found by running the program on ranges until they settle.
//!
//! Ranges drop the checks of addresses, show which variables an address cannot reach, choose bytes
//! and cheaper arithmetic, and turn variables that hold one value into numbers. This file follows
//! them from routine to routine, and `routine.rs` within one.

mod known;
mod range;
mod routine;

pub use range::Range;

use std::collections::BTreeSet;

use super::promote::frame_at;
use super::{Floor, Liveness, Place, Routine, Translation};
use crate::compiler::Version;
use crate::compiler::facts::Facts;
use crate::compiler::front::{MAIN, RoutineId};
use known::{KnownRanges, Thresholds};
use routine::{Analysis, Findings, Starts};

/// How often the program is gone through before bounds jump to thresholds, and before giving up.
const PLAIN_ROUNDS: usize = 2;
const MOST_ROUNDS: usize = 14;
/// A program with more statements is gone through only once.
const LARGEST_REPEATED: usize = 2500;

/// What routines tell each other.
struct Summary<'a> {
    facts: &'a Facts<'a>,
    floor: Option<Floor>,
    version: Version,
    /// For each routine, what is known at its start; `None` if no call of it has been reached.
    entries: Vec<Option<KnownRanges>>,
    results: Vec<Range>,
    /// Runs of cells that do not overlap, each with the values that are stored in it.
    arrays: Vec<(Range, Range)>,
}

/// `None` if an address is sure to be below the floor.
pub fn apply(code: &mut Translation) -> Option<()> {
    let size: usize = code.blocks().map(|block| 1 + block.statements.len()).sum();
    let &mut Translation { facts, version, ref mut routines, floor } = code;
    let liveness: Vec<Liveness> = routines.iter().map(Liveness::of_temps).collect();
    let solve = |is_optimistic: bool| {
        let mut summary = Summary::new(facts, floor, version, is_optimistic);
        Some((summary.solve(routines, &liveness)?, summary))
    };
    let may_repeat = version != Version::Fallback && size <= LARGEST_REPEATED;
    let (starts, summary) = may_repeat.then(|| solve(true)).flatten().or_else(|| solve(false))?;
    for (id, (routine, starts)) in routines.iter_mut().zip(starts).enumerate() {
        Analysis::new(&summary, id, &mut Thresholds::new()).rewrite(routine, starts)?;
    }
    Some(())
}

impl<'a> Summary<'a> {
    /// An optimistic one starts from the least that may happen, and must grow until it settles. Any
    /// other starts from the most, so one round will do.
    fn new(facts: &'a Facts, floor: Option<Floor>, version: Version, is_optimistic: bool) -> Self {
        let program = facts.program;
        let mut entries: Vec<Option<KnownRanges>> = (program.routines.iter().enumerate())
            .map(|(id, routine)| {
                let is_unknown =
                    routine.name.is_text() || !is_optimistic && facts.graph.is_recursive(id);
                (is_unknown && facts.graph.can_run[id]).then(KnownRanges::default)
            })
            .collect();
        let (zeros, globals) = (entries[MAIN].insert(KnownRanges::default()), frame_at(program, 0));
        (globals.low..=globals.high)
            .for_each(|cell| zeros.set(Place::Cell(cell as u16), Range::only(0)));
        let results = vec![if is_optimistic { Range::only(0) } else { Range::ANY }; entries.len()];
        let arrays = if is_optimistic { Vec::new() } else { vec![(Range::ANY, Range::ANY)] };
        Self { facts, floor, version, entries, results, arrays }
    }

    /// The values that array cells may hold.
    fn contents(&self, cells: Range) -> Range {
        let met = self.arrays.iter().filter(|(run, _)| run.meet(cells).is_some());
        met.fold(Range::only(0), |all, &(_, values)| all.join(values))
    }

    fn solve(&mut self, routines: &[Routine], liveness: &[Liveness]) -> Option<Vec<Starts>> {
        let mut starts: Vec<Starts> =
            routines.iter().map(|each| vec![None; each.blocks.len()]).collect();
        let mut latest: Vec<Option<Findings>> = routines.iter().map(|_| None).collect();
        let mut thresholds = vec![Thresholds::new(); routines.len()];
        for round in 0..MOST_ROUNDS {
            let mut is_settled = true;
            for &id in &self.facts.graph.order {
                let is_current = |Findings { contents_read, results_read, .. }: &Findings| {
                    self.entries[id] == starts[id][0]
                        && contents_read.iter().all(|(&cells, &seen)| self.contents(cells) == seen)
                        && results_read.iter().all(|(&callee, &seen)| self.results[callee] == seen)
                };
                if self.entries[id].is_none() || latest[id].as_ref().is_some_and(is_current) {
                    continue;
                }
                is_settled = false;
                let mut analysis = Analysis::new(self, id, &mut thresholds[id]);
                starts[id] = analysis.settle(&routines[id], &liveness[id]);
                let findings = analysis.findings;
                let widening = (round >= PLAIN_ROUNDS).then_some(&thresholds[..]);
                self.add_findings(id, &findings, routines, widening);
                latest[id] = Some(findings);
            }
            if is_settled {
                return Some(starts);
            }
        }
        None
    }

    /// Given the `thresholds` of each routine, it widens whatever grows.
    fn add_findings(
        &mut self,
        id: RoutineId,
        findings: &Findings,
        routines: &[Routine],
        thresholds: Option<&[Thresholds]>,
    ) {
        let grown = |old: Range, more: Range| match thresholds {
            Some(_) => old.join(more).widened(old, &BTreeSet::new()),
            None => old.join(more),
        };
        self.results[id] = grown(self.results[id], findings.result);
        for (&(mut cells), &values) in &findings.stores {
            let values = grown(self.contents(cells), values);
            let (met, apart): (Vec<_>, Vec<_>) =
                self.arrays.iter().partition(|(run, _)| run.meet(cells).is_some());
            cells = met.iter().fold(cells, |all, &(run, _)| all.join(run));
            self.arrays = apart;
            self.arrays.push((cells, values));
        }
        for (&callee, (globals, arguments)) in &findings.calls {
            let mut entry = globals.clone();
            for (&input, &range) in routines[callee].inputs.iter().zip(arguments) {
                entry.set(Place::Temp(input), range);
            }
            if let Some(old) = &self.entries[callee] {
                entry = old.join(&entry);
                thresholds.into_iter().for_each(|all| entry.widen(old, &all[callee]));
            }
            self.entries[callee] = Some(entry);
        }
    }
}
