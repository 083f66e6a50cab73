//! The front end: from text to a [`StackCode`], which has Mouse's own stack operations, in
//! blocks that end with jumps. A mistake in the text becomes a block that fails.

mod inline;
mod print;
mod read;
mod symbols;

pub use inline::{MOST_INLINED_FRAMES, inline};
pub use read::{DEEPEST_NESTING, read};

use std::collections::BTreeSet;

use super::graph;
use crate::language::{Cells, Dialect};

/// The position of a symbol: an index in the source, or after inlining, the number of an
/// [`Origin`].
pub type At = usize;
pub type RoutineId = usize;
pub type BlockId = usize;

pub const MAIN: RoutineId = 0;
pub const LETTERS: u16 = 26;
/// The most cells that a compiled program can have.
pub const CELL_COUNT: u16 = 0x6000;

pub struct StackCode {
    pub dialect: Dialect,
    pub cells: Cells,
    /// Only what can be reached. A text comes after the routine that it is written in.
    pub routines: Vec<Routine>,
    pub calls: Vec<Call>,
    origins: Vec<Origin>,
}

/// Where a step came from, if it was moved by inlining.
#[derive(Clone, Copy)]
pub struct Origin {
    /// An index in the source.
    pub at: usize,
    /// The inlined macro that it is written in, and the position of the call of that.
    pub called: Option<(char, At)>,
    /// How many frames of inlined macros are in use while it runs.
    pub frames: u8,
}

/// Positions from here on are origins, since no source is this long.
const FIRST_ORIGIN: At = 1 << 30;

/// The main program, a macro, or the text of a parameter.
pub struct Routine {
    pub name: RoutineName,
    /// The macro, or the main program, whose variables and parameters it uses.
    pub owner: RoutineId,
    /// Only [`Exit::Repeat`] leads backwards.
    pub blocks: Vec<Block>,
}

/// What a routine is called in listings, in C and in `--to ir`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RoutineName {
    Main,
    Macro(char),
    Text(RoutineId),
}

pub struct Call {
    pub callee: RoutineId,
    pub texts: Vec<RoutineId>,
    /// If the call has no `;`, the text that fails in place of any further parameter.
    pub unclosed: Option<RoutineId>,
}

pub struct Block {
    pub steps: Vec<Step>,
    pub exit: Exit,
    pub exit_at: At,
}

pub struct Step {
    pub op: Op,
    pub at: At,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Op {
    Number(i32),
    Letter(Letter),
    Binary(Operator),
    Swap,
    Drop,
    Fetch,
    Store,
    Read(Format),
    Print(Format),
    Text(Vec<u8>),
    /// An index in [`StackCode::calls`].
    Call(usize),
    /// Runs the parameter of this number, counted from 1.
    Parameter(u8),
    ComputedParameter,
}

/// A variable, by its place in the alphabet: A is 0. The letters of inlined macros follow Z.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Letter {
    Global(u8),
    Local(u8),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Number,
    Character,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    /// A product of two values that are each known to be 0 or 1.
    Both,
    Quotient(Sign),
    Remainder(Sign),
    Less(Order),
    Greater(Order),
    Equal,
}

/// Where the result of a division takes its sign from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Dividend,
    Both,
    /// Neither operand can be negative.
    Neither,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Exact,
    /// By the sign of the wrapped difference, as in `cpm`.
    Wrapped,
    /// The difference cannot wrap, so the two agree.
    Near,
    /// Both operands are from 0 to 255.
    Bytes,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Exit {
    Jump(BlockId),
    /// Back to the start of a loop.
    Repeat(BlockId),
    /// Pops, and takes the first if the value is above zero.
    Branch(BlockId, BlockId),
    Return,
    /// `@` in a text, which returns from its owner.
    Leave,
    End,
    Fail(String),
}

impl StackCode {
    fn empty(dialect: Dialect, cells: Cells) -> Self {
        Self { dialect, cells, routines: Vec::new(), calls: Vec::new(), origins: Vec::new() }
    }

    /// Adds the main program or a macro, with no blocks yet.
    fn add_owner(&mut self, name: RoutineName) -> RoutineId {
        self.routines.push(Routine { name, owner: self.routines.len(), blocks: Vec::new() });
        self.routines.len() - 1
    }

    fn add_text(&mut self, owner: RoutineId, blocks: Vec<Block>) -> RoutineId {
        self.routines.push(Routine { name: RoutineName::Text(self.routines.len()), owner, blocks });
        self.routines.len() - 1
    }

    fn position(&mut self, origin: Origin) -> At {
        self.origins.push(origin);
        FIRST_ORIGIN + self.origins.len() - 1
    }

    pub fn origin(&self, at: At) -> Origin {
        match at.checked_sub(FIRST_ORIGIN) {
            Some(index) => self.origins[index],
            None => Origin { at, called: None, frames: 0 },
        }
    }

    pub fn most_inlined_frames(&self) -> u8 {
        self.origins.iter().map(|origin| origin.frames).max().unwrap_or(0)
    }

    /// The name and the call of each inlined macro that a position is in, innermost first.
    pub fn inlined_calls(&self, at: At) -> Vec<(char, usize)> {
        std::iter::successors(self.origin(at).called, |&(_, call)| self.origin(call).called)
            .map(|(name, call)| (name, self.origin(call).at))
            .collect()
    }

    pub fn inlined_macros(&self) -> BTreeSet<char> {
        self.origins.iter().filter_map(|origin| Some(origin.called?.0)).collect()
    }

    pub fn is_wide(&self) -> bool {
        self.cells == Cells::Bits32
    }

    /// The number of the cell that is the main program's A.
    pub fn first_cell(&self) -> u16 {
        self.dialect.is_1979().into()
    }

    pub fn name_of(&self, id: RoutineId) -> RoutineName {
        self.routines[id].name
    }

    pub fn calls_of(&self, callee: RoutineId) -> impl Iterator<Item = &Call> {
        self.calls.iter().filter(move |call| call.callee == callee)
    }

    /// A computed `%` may run any parameter that a macro is ever given, or this next one, which
    /// stands for all the rest.
    pub fn last_choice(&self, id: RoutineId) -> u8 {
        let most = self.calls_of(id).map(|call| call.texts.len()).max().unwrap_or(0);
        u8::try_from(most + 1).unwrap_or(u8::MAX)
    }
}

impl RoutineName {
    pub fn is_macro(self) -> bool {
        matches!(self, Self::Macro(_))
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Text(_))
    }
}

impl Routine {
    pub fn ops(&self) -> impl Iterator<Item = &Op> {
        self.blocks.iter().flat_map(|block| &block.steps).map(|step| &step.op)
    }

    /// The index of each [`Letter::Local`] in it.
    pub fn locals(&self) -> impl Iterator<Item = u16> {
        self.ops().filter_map(|op| match *op {
            Op::Letter(Letter::Local(index)) => Some(index.into()),
            _ => None,
        })
    }
}

impl Call {
    /// `None` for a parameter that is missing, and so does nothing.
    pub fn text(&self, number: u8) -> Option<RoutineId> {
        self.texts.get(usize::from(number) - 1).copied().or(self.unclosed)
    }

    pub fn all_texts(&self) -> impl Iterator<Item = RoutineId> {
        self.texts.iter().copied().chain(self.unclosed)
    }
}

impl Operator {
    pub fn divides(self) -> bool {
        matches!(self, Self::Quotient(_) | Self::Remainder(_))
    }

    pub fn compares(self) -> bool {
        matches!(self, Self::Less(_) | Self::Greater(_) | Self::Equal)
    }
}

fn successors(blocks: &[Block]) -> Vec<Vec<BlockId>> {
    blocks.iter().map(|block| block.exit.targets()).collect()
}

/// Keeps the blocks that are in `order`, in that order.
fn reorder(blocks: &mut Vec<Block>, order: &[BlockId]) {
    let rank = graph::rearrange(blocks, order);
    blocks.iter_mut().for_each(|block| block.exit.redirect(|target| rank[target]));
}

impl Exit {
    fn redirect(&mut self, new: impl Fn(BlockId) -> BlockId) {
        match self {
            Self::Jump(target) | Self::Repeat(target) => *target = new(*target),
            Self::Branch(then, otherwise) => (*then, *otherwise) = (new(*then), new(*otherwise)),
            _ => {}
        }
    }

    pub fn targets(&self) -> Vec<BlockId> {
        match *self {
            Self::Jump(target) | Self::Repeat(target) => vec![target],
            Self::Branch(then, otherwise) => vec![then, otherwise],
            _ => Vec::new(),
        }
    }
}
