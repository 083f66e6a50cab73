//! Running one routine on ranges, and rewriting it for what they show.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::known::{KnownRanges, Thresholds};
use super::{Range, Summary};
use crate::compiler::Version;
use crate::compiler::facts::CellSet;
use crate::compiler::front::{BlockId, CELL_COUNT, Format, LETTERS, Letter, RoutineId};
use crate::compiler::middle::promote::frame_at;
use crate::compiler::middle::{
    ALWAYS_CLAIMED_CELLS, Action, Address, Block, Call, CellKind, Exit, Expr, Liveness, Place,
    Routine, Target, UNCHECKED_CELLS, UNCHECKED_GUARDED_CELLS,
};

/// How often a loop is run before its bounds jump to thresholds, and before they jump to the
/// limits.
const PLAIN_ROUNDS: usize = 1;
const THRESHOLD_ROUNDS: usize = 40;
/// Nothing is assumed in a routine that takes more runs of its blocks than this.
const MOST_RUNS_PER_BLOCK: usize = 200;
const MOST_RUNS: usize = 60_000;

/// What is known at the start of each block that can be reached.
pub type Starts = Vec<Option<KnownRanges>>;

/// What a routine takes from the [`Summary`], and what it adds.
#[derive(Default)]
pub struct Findings {
    pub contents_read: HashMap<Range, Range>,
    pub results_read: HashMap<RoutineId, Range>,
    /// For each macro that it calls, the main program's variables and the arguments.
    pub calls: HashMap<RoutineId, (KnownRanges, Vec<Range>)>,
    /// Array cells, with the values stored in them.
    pub stores: BTreeMap<Range, Range>,
    pub result: Range,
}

pub struct Analysis<'a> {
    summary: &'a Summary<'a>,
    id: RoutineId,
    thresholds: &'a mut Thresholds,
    pub findings: Findings,
    /// At the point that has been reached.
    known: KnownRanges,
    /// While rewriting, every value that each temp has been given.
    given: Vec<Option<Range>>,
    is_below_floor: bool,
}

impl<'a> Analysis<'a> {
    pub(super) fn new(summary: &'a Summary, id: RoutineId, thresholds: &'a mut Thresholds) -> Self {
        let (findings, known, given) = Default::default();
        Self { summary, id, thresholds, findings, known, given, is_below_floor: false }
    }

    pub fn settle(&mut self, routine: &Routine, liveness: &Liveness) -> Starts {
        let count = routine.blocks.len();
        let (mut starts, mut rounds): (Starts, _) = (vec![None; count], vec![0; count]);
        starts[0].clone_from(&self.summary.entries[self.id]);
        let predecessors = routine.predecessors();
        let mut waiting = BTreeSet::from([0]);
        for _ in 0..MOST_RUNS.min(MOST_RUNS_PER_BLOCK * count) {
            let Some(index) = waiting.pop_first() else { return starts };
            self.known = starts[index].clone().unwrap_or_default();
            for (target, mut known) in self.run(&mut routine.blocks[index].clone()) {
                let live = liveness.at_start(target);
                known.forget(|place| place.is_temp() && live.binary_search(&place).is_err());
                known.keep_small();
                if let Some(old) = &starts[target]
                    && predecessors[target].len() > 1
                {
                    known = old.join(&known);
                    rounds[target] += usize::from(target <= index && known != *old);
                    match rounds[target] {
                        round if target > index || round <= PLAIN_ROUNDS => {}
                        ..=THRESHOLD_ROUNDS => known.widen(old, self.thresholds),
                        _ => known.widen(old, &Thresholds::new()),
                    }
                }
                if starts[target].as_ref() != Some(&known) {
                    starts[target] = Some(known);
                    waiting.insert(target);
                }
            }
        }
        starts[1..].fill(Some(KnownRanges::default()));
        for (block, start) in routine.blocks.iter().zip(&starts) {
            self.known = start.clone().unwrap_or_default();
            self.run(&mut block.clone());
        }
        starts
    }

    /// `None` if an address is sure to be below the floor.
    pub fn rewrite(mut self, routine: &mut Routine, starts: Starts) -> Option<()> {
        self.given = vec![None; routine.temp_ranges.len()];
        for &input in &routine.inputs {
            self.given[input] = starts[0].as_ref().map(|known| known.get(Place::Temp(input)));
        }
        for (block, start) in routine.blocks.iter_mut().zip(starts) {
            match start {
                Some(known) => {
                    self.known = known;
                    self.run(block);
                }
                None => (block.statements, block.exit) = (Vec::new(), Exit::End),
            }
        }
        routine.temp_ranges = self.given.iter().map(|range| range.unwrap_or(Range::ANY)).collect();
        (!self.is_below_floor).then_some(())
    }

    /// Rewrites a block for what is known at its start. Gives what is known on each way out.
    fn run(&mut self, block: &mut Block) -> Vec<(BlockId, KnownRanges)> {
        block.statements.iter_mut().for_each(|statement| self.run_action(&mut statement.action));
        let (condition, then, otherwise) = match &mut block.exit {
            Exit::Branch(condition, then, otherwise) => (condition, *then, *otherwise),
            Exit::Jump(target) => return vec![(*target, std::mem::take(&mut self.known))],
            Exit::Return(Some(value)) => {
                self.findings.result = self.findings.result.join(self.simplify(value));
                return Vec::new();
            }
            _ => return Vec::new(),
        };
        self.known.note_thresholds(condition, self.thresholds);
        self.simplify(condition);
        self.known.simplify_condition(condition);
        let edge = |(target, is_true): (BlockId, bool)| {
            let mut known = self.known.clone();
            known.assume(condition, is_true).map(|()| (target, known))
        };
        let edges: Vec<_> =
            [(then, true), (otherwise, false)].into_iter().filter_map(edge).collect();
        if let [(only, _)] = edges[..]
            && !condition.can_fail()
        {
            block.exit = Exit::Jump(only);
        }
        edges
    }

    fn run_action(&mut self, action: &mut Action) {
        match action {
            Action::Set(place, value) => {
                let range = self.simplify(value);
                self.set(*place, range);
            }
            Action::Store(value, address) => {
                let range = self.simplify(value);
                if let Some(place) = self.locate(address) {
                    self.set(place, range);
                    *action = Action::Set(place, value.clone());
                } else {
                    self.note_store(address.reach, range);
                    self.known.forget(|place| address.may_be(place));
                }
            }
            Action::Push(value) | Action::Print(_, value) => drop(self.simplify(value)),
            Action::Read(Format::Character, temp) => self.set(Place::Temp(*temp), Range::BYTE),
            Action::Pop(temp) | Action::Read(_, temp) => self.set(Place::Temp(*temp), Range::ANY),
            Action::Text(..) | Action::Tick(_) => {}
            Action::Call(call) => self.call(call),
        }
    }

    fn set(&mut self, place: Place, range: Range) {
        self.known.set(place, range);
        match place {
            Place::Temp(temp) if let Some(given) = self.given.get_mut(temp) => {
                *given = Some(given.unwrap_or(range).join(range));
            }
            Place::Cell(number) => self.note_store(Range::only(number), range),
            _ => {}
        }
    }

    fn note_store(&mut self, cells: Range, values: Range) {
        if self.summary.floor.is_some_and(|floor| cells.low >= floor.cell) {
            let known = self.findings.stores.entry(cells).or_insert(values);
            *known = known.join(values);
        }
    }

    fn call(&mut self, call: &mut Call) {
        let Summary { facts, floor, results, .. } = self.summary;
        let program = facts.program;
        // The back end may work the arguments out in any order, so none may learn from another.
        let before = self.known.clone();
        let mut arguments = Vec::new();
        for value in &mut call.arguments {
            arguments.push(self.simplify(value));
            self.known.clone_from(&before);
        }
        let is_in = |cell: u16, depth: u16| frame_at(program, depth.into()).contains(cell.into());
        let mut result = Range::ANY;
        if let Call { target: Target::Macro(..), node: callee, .. } = *call {
            let mut globals = before;
            globals.forget(|place| !matches!(place, Place::Cell(cell) if is_in(cell, 0)));
            let known =
                self.findings.calls.entry(callee).or_insert((globals.clone(), arguments.clone()));
            known.0 = known.0.join(&globals);
            known.1.iter_mut().zip(arguments).for_each(|(known, range)| *known = known.join(range));
            result = results[callee];
            self.findings.results_read.insert(callee, result);
        }
        let depth = facts.graph.depths[program.routines[self.id].owner];
        self.known.forget(|place| match place {
            Place::Cell(cell) if is_in(cell, 0) => {
                call.writes.meets(CellSet::of(Letter::Global((cell - program.first_cell()) as u8)))
            }
            Place::Cell(cell) if floor.is_some_and(|floor| i32::from(cell) >= floor.cell) => true,
            Place::Cell(cell) if !depth.is_some_and(|depth| is_in(cell, depth)) => true,
            Place::Local(index) if u16::from(index) >= LETTERS => true,
            Place::Cell(_) | Place::Local(_) => call.writes.meets(CellSet::OWN),
            Place::Temp(_) => false,
        });
        call.result.into_iter().for_each(|temp| self.set(Place::Temp(temp), result));
    }

    /// Rewrites an expression as what is known allows, and gives its range.
    fn simplify(&mut self, value: &mut Expr) -> Range {
        let range = match value {
            Expr::Number(number) => return Range::only(*number),
            Expr::Load(place) => self.known.get(*place),
            Expr::Letter(_) => Range::new(LETTERS.into(), i32::from(CELL_COUNT) - 1),
            Expr::WideNumber(_) | Expr::Closure(_) | Expr::Mark => Range::ANY,
            Expr::Fetch(address) => {
                let (place, contents) = (self.locate(address), address.contents);
                place.map_or(contents, |place| {
                    *value = Expr::Load(place);
                    self.known.get(place).meet(contents).unwrap_or(contents)
                })
            }
            Expr::Binary(operator, operands, _) => {
                let [y, x] = operands.each_mut().map(|operand| self.simplify(operand));
                *operator = Range::cheapest(*operator, y, x);
                let range = Range::of(*operator, y, x);
                value.fold();
                value.number().map_or(range, Range::only)
            }
        };
        if range.low == range.high && !value.can_fail() {
            *value = Expr::Number(range.low as i16);
        }
        range
    }

    /// Finds an address's reach, and drops its check if it can. Gives its place, if it has but one.
    fn locate(&mut self, address: &mut Address) -> Option<Place> {
        let range = self.simplify(&mut address.cell);
        let last = i32::from(CELL_COUNT) - 1;
        let (valid, unchecked) = match (address.kind, self.summary.floor) {
            (CellKind::Array, Some(floor)) => {
                (Range::new(floor.cell.min(last), last), UNCHECKED_GUARDED_CELLS)
            }
            (CellKind::Variable, Some(floor)) => (Range::new(LETTERS.into(), floor.cell - 1), 0),
            (CellKind::Variable, None) => (Range::new(LETTERS.into(), last), 0),
            _ if self.summary.version == Version::SmallestChecked => {
                (Range::new(0, last), ALWAYS_CLAIMED_CELLS)
            }
            _ => (Range::new(0, last), UNCHECKED_CELLS),
        };
        let reach = range.meet(valid).unwrap_or(valid);
        address.reach = reach.meet(address.reach).unwrap_or(reach);
        address.is_claimed = address.reach.high < unchecked;
        if address.kind == CellKind::Variable {
            return None;
        }
        if range.is_within(Range::new(valid.low, unchecked - 1))
            || self.known.note_check(&address.cell)
        {
            address.check = None;
        }
        address.is_guarded &= address.check.is_some() && range.low < valid.low;
        self.is_below_floor |= address.is_guarded && range.is_within(Range::new(0, valid.low - 1));
        if address.kind == CellKind::Array {
            address.contents = self.summary.contents(address.reach);
            self.findings.contents_read.insert(address.reach, address.contents);
        }
        // If the address is sure to fail, what is known after it does not matter.
        self.known.narrow(&address.cell, valid);
        Place::of_cell(&address.cell).filter(|_| address.check.is_none())
    }
}
