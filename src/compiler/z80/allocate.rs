//! Choosing which places live in B, C, D and E.
//!
//! HL and A are kept for working in. A *region* is a loop without the loops inside it, or the rest
//! of a routine. Each has its own choice, innermost first, and values move between registers and
//! memory on the way from one region to the next. The Z80's registers are so unlike each other that
//! no rule foretells what a choice is worth. So each is tried: the region's code is written, and
//! timed.

use std::collections::{HashMap, HashSet};

use super::assembly::Line;
use super::instruction::Byte::{self, B, C, D, E};
use super::label::Label;
use super::{Generator, Pair};
use crate::compiler::front::BlockId;
use crate::compiler::middle::{Action, Exit, Liveness, Loops, Place, Routine};

/// How many of a region's busiest places are tried.
const CANDIDATES: usize = 6;
/// A guess at how many rounds a loop makes.
const ROUNDS: f32 = 8.0;
/// A region with more statements keeps everything in memory, except in the smallest version.
const LARGEST_REGION: usize = 600;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Home {
    Pair(Pair),
    /// For a temp that is always from 0 to 255.
    Byte(Byte),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Resident {
    pub place: Place,
    pub home: Home,
}

/// How control and values flow through a routine.
pub struct Flow {
    pub liveness: Liveness,
    /// For each block, the temps that are live before each statement, before the exit, and after
    /// it.
    pub live: Vec<Vec<Vec<Place>>>,
    pub predecessors: Vec<Vec<BlockId>>,
    loops: Loops,
    /// A guess at how often each block runs.
    weights: Vec<f32>,
}

impl Home {
    /// One bit for each register that it takes.
    pub fn mask(self) -> u8 {
        match self {
            Self::Pair(pair) => pair.halves().map(|half| Self::Byte(half).mask()).iter().sum(),
            Self::Byte(B) => 1,
            Self::Byte(C) => 2,
            Self::Byte(D) => 4,
            Self::Byte(E) => 8,
            Self::Byte(_) => 0,
        }
    }

    /// The low one, then the high one.
    pub fn bytes(self) -> [Byte; 2] {
        match self {
            Self::Pair(pair) => pair.halves(),
            Self::Byte(register) => [register, Byte::Value(0)],
        }
    }
}

/// A cell counts as always live.
pub fn is_live(place: Place, live: &[Place]) -> bool {
    !place.is_temp() || live.binary_search(&place).is_ok()
}

impl Flow {
    pub fn of(routine: &Routine) -> Self {
        let (liveness, loops) = (Liveness::of_temps(routine), Loops::of(routine));
        let live =
            routine.blocks.iter().enumerate().map(|(i, block)| liveness.points(i, block)).collect();
        let predecessors = routine.predecessors();
        let weights = vec![0.0; routine.blocks.len()];
        let mut flow = Self { liveness, live, predecessors, loops, weights };
        flow.weights[0] = 1.0;
        for (index, block) in routine.blocks.iter().enumerate() {
            if flow.loops.innermost[index].is_some_and(|id| flow.loops.all[id].head == index) {
                flow.weights[index] *= ROUNDS;
            }
            for target in block.exit.targets().into_iter().filter(|&target| target > index) {
                flow.weights[target] += flow.edge_weight(routine, index, target);
            }
        }
        flow
    }

    /// The loops come first, and then the rest of the routine.
    pub fn region_of(&self, block: BlockId) -> usize {
        self.loops.innermost[block].unwrap_or(self.loops.all.len())
    }

    fn edge_weight(&self, routine: &Routine, from: BlockId, to: BlockId) -> f32 {
        let Exit::Branch(_, then, otherwise) = routine.blocks[from].exit else {
            return self.weights[from];
        };
        let inner = self.loops.innermost[from].map(|id| &self.loops.all[id]);
        let leaves = |block: BlockId| inner.is_some_and(|inner| !inner.contains(block));
        let share = match (leaves(to), leaves(then) == leaves(otherwise)) {
            (_, true) => 0.5,
            (true, false) => 1.0 / ROUNDS,
            (false, false) => 1.0 - 1.0 / ROUNDS,
        };
        self.weights[from] * share
    }
}

impl Generator<'_> {
    pub(super) fn allocate(&mut self) {
        let flow = self.flow;
        let mut regions = vec![Vec::new(); flow.loops.all.len() + 1];
        (0..flow.live.len()).for_each(|block| regions[flow.region_of(block)].push(block));
        self.residents = vec![Vec::new(); regions.len()];
        for (region, blocks) in regions.iter().enumerate() {
            let size: usize = blocks.iter().map(|&block| flow.live[block].len()).sum();
            let is_loop = region < flow.loops.all.len();
            let is_wanted = match self.version.is_smallest() {
                // A text reads its closure through DE as it starts, so no input can live there.
                true => is_loop || !self.name().is_text(),
                false => (is_loop || self.name().is_macro()) && size <= LARGEST_REGION,
            };
            if is_wanted && !self.is_wide {
                self.allocate_region(region, blocks);
            }
        }
    }

    fn allocate_region(&mut self, region: usize, blocks: &[BlockId]) {
        let mut time = self.time_of(blocks);
        for place in self.candidates(region, blocks) {
            let rivals = self.residents[region]
                .iter()
                .filter(|each| self.interfere(place, each.place, blocks));
            let taken = rivals.fold(0, |mask, rival| mask | rival.home.mask());
            let is_free = |home: &Home| home.mask() & taken == 0;
            let bytes = [[C, B], [E, D]].into_iter().filter(|_| self.is_byte(place));
            let bytes = bytes.filter_map(|halves| halves.map(Home::Byte).into_iter().find(is_free));
            let pairs = [Pair::Bc, Pair::De].map(Home::Pair).into_iter().filter(is_free);
            let mut best: Option<(f32, f32, Home)> = None;
            for home in bytes.chain(pairs).collect::<Vec<_>>() {
                self.residents[region].push(Resident { place, home });
                let gain = time - self.time_of(blocks);
                self.residents[region].pop();
                // A single register leaves one over for another place.
                let merit = if matches!(home, Home::Byte(_)) { gain * 1.3 } else { gain };
                if merit > best.map_or(0.0, |(merit, ..)| merit) {
                    best = Some((merit, gain, home));
                }
            }
            if let Some((_, gain, home)) = best {
                self.residents[region].push(Resident { place, home });
                time -= gain;
            }
        }
    }

    /// The places that might be given a register, the most used first.
    fn candidates(&self, region: usize, blocks: &[BlockId]) -> Vec<Place> {
        let (routine, flow) = (self.routine, self.flow);
        let mut uses: HashMap<Place, f32> = HashMap::new();
        for &block in blocks {
            for place in routine.blocks[block].places() {
                // A temp that is set and used within one block is often in HL or A anyway.
                let stays = is_live(place, flow.liveness.at_start(block))
                    || flow.live[block].last().is_some_and(|live| is_live(place, live));
                *uses.entry(place).or_default() +=
                    flow.weights[block] * if stays { 1.0 } else { 0.5 };
            }
        }
        let mut ranked: Vec<(Place, f32)> = uses.into_iter().collect();
        ranked.sort_unstable_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        let can_move = |&place: &Place| {
            place.is_temp()
                || flow.loops.all.get(region).is_some_and(|l| l.has_no_alias(routine, place))
        };
        let busiest = ranked.into_iter().map(|(place, _)| place).take(2 * CANDIDATES);
        busiest.filter(can_move).take(CANDIDATES).collect()
    }

    /// Whether the two are ever live at once in these blocks.
    fn interfere(&self, one: Place, other: Place, blocks: &[BlockId]) -> bool {
        let mut points = blocks.iter().flat_map(|&block| &self.flow.live[block]);
        !one.is_temp()
            || !other.is_temp()
            || points.any(|live| is_live(one, live) && is_live(other, live))
    }

    /// The T-states that a region takes with the present choice, with the ways in and out. Where
    /// room matters most, it gives the bytes.
    fn time_of(&mut self, blocks: &[BlockId]) -> f32 {
        let (routine, flow, kept) = (self.routine, self.flow, std::mem::take(&mut self.code));
        self.code.is_trial = true;
        let mut weights: Vec<f32> = Vec::new();
        let mut weigh =
            |generator: &Self, weight: f32| weights.resize(generator.code.lines.len(), weight);
        for &block in blocks {
            self.block(block);
            weigh(self, flow.weights[block]);
            let is_outside = |&other: &BlockId| flow.region_of(other) != flow.region_of(block);
            let ways_in =
                flow.predecessors[block].iter().copied().filter(is_outside).map(|b| (b, block));
            let ways_out = routine.blocks[block].exit.targets().into_iter().filter(is_outside);
            for (from, to) in ways_in.chain(ways_out.map(|b| (block, b))) {
                self.move_between(from, to);
                weigh(self, flow.edge_weight(routine, from, to));
            }
        }
        let lines = std::mem::replace(&mut self.code, kept).lines;
        // A store to a temp is left out in the end, unless this region or a later one reads it.
        let mut read: HashSet<Label> = lines.iter().filter_map(Line::label_read).collect();
        for &block in blocks {
            let temps = flow.live[block].last().into_iter().flatten().filter_map(|it| it.temp());
            read.extend(temps.map(|temp| self.temp_label(self.id, temp)));
        }
        let is_dropped = |line: &Line| line.temp_stored().is_some_and(|temp| !read.contains(&temp));
        let time = |(line, weight): (&Line, f32)| match line {
            _ if self.version.saves_room() && !is_dropped(line) => line.size() as f32,
            Line::Instruction(each) if !is_dropped(line) => f32::from(each.tstates()) * weight,
            _ => 0.0,
        };
        lines.iter().zip(weights).map(time).sum()
    }

    /// The places that must be stored on the way from one block to another, and those to be loaded.
    pub(super) fn moves(&self, from: BlockId, to: BlockId) -> [Vec<Resident>; 2] {
        let [old, new] = [from, to].map(|block| self.flow.region_of(block));
        let live = self.flow.liveness.at_start(to);
        let only_in = |one: usize, other: usize| {
            (self.residents[one].iter().copied()).filter(move |each| {
                is_live(each.place, live) && !self.residents[other].contains(each)
            })
        };
        let stored = only_in(old, new).filter(|each| self.may_be_newer(old, each.place));
        [stored.collect(), only_in(new, old).collect()]
    }

    /// Whether a place's register may hold a value that its memory lacks. It does not in a loop
    /// that only reads the place, unless another region has it in a register too, or a call may run
    /// the routine again and overwrite its memory.
    fn may_be_newer(&self, region: usize, place: Place) -> bool {
        let Some(inner) = self.flow.loops.all.get(region) else { return true };
        let has_it = |other: usize| {
            other != region && self.residents[other].iter().any(|r| r.place == place)
        };
        let ways_in = self.flow.predecessors[inner.head].iter();
        ways_in.map(|&block| self.flow.region_of(block)).any(has_it)
            || (inner.actions(self.routine))
                .any(|action| action.target() == Some(place) || matches!(action, Action::Call(_)))
    }
}
