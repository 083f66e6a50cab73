//! The range of every value, found by running each routine on ranges until they settle.
//!
//! Ranges drop the checks of addresses, show which variables an address cannot reach, choose
//! cheaper comparisons and divisions, and turn variables that hold one value into numbers.

mod known;
mod range;

pub use range::Range;

use std::collections::BTreeSet;

use super::promote_locals::frame_at;
use super::{Action, Block, Call, Exit, Expr, Place, Routine, Target};
use crate::compiler::facts::{CellSet, Facts};
use crate::compiler::front::{BlockId, Format, Letter, MAIN, Operator, RoutineId, StackCode};
use crate::compiler::graph;
use known::{KnownRanges, Thresholds};

/// How often a loop is run before its bounds jump to thresholds, and before they jump to the limits.
const PLAIN_ROUNDS: usize = 2;
const THRESHOLD_ROUNDS: usize = 30;
/// A routine that takes more runs of a block than this is left as it is.
const MOST_RUNS_PER_BLOCK: usize = 200;
const MOST_RUNS: usize = 100_000;

/// A statement that moves a place one way, without wrapping, and so cannot be repeated for ever.
pub struct Counter {
    pub place: Place,
    pub most_steps: usize,
}

struct Analysis<'a> {
    program: &'a StackCode,
    facts: &'a Facts,
    id: RoutineId,
    thresholds: Thresholds,
}

/// What one run of a block finds.
#[derive(Default)]
struct Findings {
    edges: Vec<(BlockId, KnownRanges)>,
    /// Each macro that it calls, with the main program's variables and the arguments.
    calls: Vec<(RoutineId, KnownRanges, Vec<Range>)>,
    counters: Vec<Counter>,
}

/// Gives the counters of each block of each routine. Blocks keep their numbers.
pub fn apply(
    routines: &mut [Routine],
    program: &StackCode,
    facts: &Facts,
) -> Vec<Vec<Vec<Counter>>> {
    let mut counters: Vec<Vec<Vec<Counter>>> = routines.iter().map(|_| Vec::new()).collect();
    let mut entries: Vec<Option<KnownRanges>> = vec![None; routines.len()];
    let zeros = entries[MAIN].insert(KnownRanges::default());
    let Range { low, high } = frame_at(program, 0);
    (low..=high).for_each(|cell| zeros.set(Place::Cell(cell as u16), Range::only(0)));
    for &id in &facts.graph.order {
        let entry = entries[id].take().filter(|_| !facts.graph.is_recursive(id));
        let mut analysis = Analysis { program, facts, id, thresholds: Thresholds::new() };
        let count = routines[id].blocks.len();
        let starts = (analysis.settle(&routines[id], entry.unwrap_or_default()))
            .unwrap_or_else(|| vec![Some(KnownRanges::default()); count]);
        for (index, start) in starts.into_iter().enumerate() {
            let block = &mut routines[id].blocks[index];
            let findings = match start {
                Some(known) => analysis.run(block, known),
                None => {
                    (block.statements, block.exit) = (Vec::new(), Exit::End);
                    Findings::default()
                }
            };
            counters[id].push(findings.counters);
            for (callee, mut known, arguments) in findings.calls {
                for (&input, range) in routines[callee].inputs.iter().zip(arguments) {
                    known.set(Place::Temp(input), range);
                }
                entries[callee] = Some(entries[callee].as_ref().unwrap_or(&known).join(&known));
            }
        }
    }
    counters
}

impl Analysis<'_> {
    /// What is known at the start of each block that can be reached.
    fn settle(
        &mut self,
        routine: &Routine,
        entry: KnownRanges,
    ) -> Option<Vec<Option<KnownRanges>>> {
        let count = routine.blocks.len();
        let (mut starts, mut rounds) = (vec![None; count], vec![0; count]);
        starts[0] = Some(entry);
        let predecessors = graph::predecessors(&routine.successors());
        let mut waiting = BTreeSet::from([0]);
        for _ in 0..MOST_RUNS.min(MOST_RUNS_PER_BLOCK * count) {
            let Some(index) = waiting.pop_first() else { return Some(starts) };
            let findings = self.run(&mut routine.blocks[index].clone(), starts[index].clone()?);
            for (target, mut known) in findings.edges {
                if let Some(old) =
                    starts[target].as_ref().filter(|_| predecessors[target].len() > 1)
                {
                    known = known.join(old);
                    if known == *old {
                        continue;
                    }
                    rounds[target] += usize::from(target <= index);
                    match rounds[target] {
                        round if target > index || round <= PLAIN_ROUNDS => {}
                        ..=THRESHOLD_ROUNDS => known.widen(old, &self.thresholds),
                        _ => known.widen(old, &Thresholds::new()),
                    }
                }
                starts[target] = Some(known);
                waiting.insert(target);
            }
        }
        None
    }

    /// Rewrites a block for what is known at its start.
    fn run(&mut self, block: &mut Block, mut known: KnownRanges) -> Findings {
        let mut findings = Findings::default();
        for statement in &mut block.statements {
            self.act(&mut statement.action, &mut known, &mut findings);
        }
        known.keep_small();
        if let Exit::Branch(condition, then, otherwise) = &mut block.exit {
            known.note_thresholds(condition, &mut self.thresholds);
            known.simplify_condition(condition);
            for (target, is_true) in [(*then, true), (*otherwise, false)] {
                let mut known = known.clone();
                if known.assume(condition, is_true).is_some() {
                    findings.edges.push((target, known));
                }
            }
            if let [(only, _)] = findings.edges[..]
                && !condition.can_fail()
            {
                block.exit = Exit::Jump(only);
            }
        } else {
            block.exit.operand_mut().map(|value| known.simplify(value));
            findings.edges.extend(block.exit.targets().pop().map(|target| (target, known)));
        }
        findings
    }

    fn act(&self, action: &mut Action, known: &mut KnownRanges, findings: &mut Findings) {
        match action {
            Action::Set(place, value) => {
                let range = known.simplify(value);
                findings.counters.extend(counter(*place, value, known));
                known.set(*place, range);
            }
            Action::Store(value, address) => {
                let range = known.simplify(value);
                match known.locate(address) {
                    Some(place) => {
                        known.set(place, range);
                        *action = Action::Set(place, value.clone());
                    }
                    None => known.forget(|place| place.is_within(address.reach)),
                }
            }
            Action::Push(value) | Action::Print(_, value) => drop(known.simplify(value)),
            Action::Read(Format::Character, temp) => {
                known.set(Place::Temp(*temp), Range::new(0, u8::MAX.into()));
            }
            Action::Pop(temp) | Action::Read(_, temp) => known.set(Place::Temp(*temp), Range::ANY),
            Action::Text(_) | Action::Tick(_) => {}
            Action::Call(call) => self.call(call, known, findings),
        }
    }

    fn call(&self, call: &mut Call, known: &mut KnownRanges, findings: &mut Findings) {
        // The back end may work the arguments out in any order, so none may learn from another.
        let arguments = call.arguments.iter_mut().map(|value| known.clone().simplify(value));
        let (arguments, globals) = (arguments.collect(), frame_at(self.program, 0));
        let is_global = |place: Place| matches!(place, Place::Cell(_)) && place.is_within(globals);
        if let Target::Macro(callee, _) = call.target {
            let mut entry = known.clone();
            entry.forget(|place| !is_global(place));
            findings.calls.push((callee, entry, arguments));
        }
        let depth = self.facts.graph.depths[self.program.routines[self.id].owner];
        let own = depth.map(|depth| frame_at(self.program, depth.into()));
        known.forget(|place| match place {
            Place::Cell(number) if is_global(place) => {
                let index = (number - self.program.first_cell()) as u8;
                call.writes.meets(CellSet::of(Some(Letter::Global(index))))
            }
            Place::Cell(_) if !own.is_some_and(|own| place.is_within(own)) => true,
            Place::Cell(_) | Place::Local(_) => call.writes.meets(CellSet::OWN),
            _ => call.result.map(Place::Temp) == Some(place),
        });
    }
}

fn counter(place: Place, value: &Expr, known: &KnownRanges) -> Option<Counter> {
    let Expr::Binary(Operator::Add, operands, _) = value else { return None };
    let side = operands.iter().position(|operand| operand.place() == Some(place))?;
    let step = known.range_of(&operands[1 - side]);
    let before = known.get(place);
    let least_step = if step.low > 0 { step.low } else { -step.high };
    (least_step > 0 && before.plus(step).fits()).then(|| Counter {
        place,
        most_steps: ((before.high - before.low) / least_step + 1) as usize,
    })
}
