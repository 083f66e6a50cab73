//! The form that the middle end works on: routines of blocks of statements.

use super::{Address, Expr, Place, Range, Temp};
use crate::compiler::facts::{CellSet, Node};
use crate::compiler::front::{At, BlockId, Format, RoutineId, RoutineName};
use crate::compiler::graph;

#[derive(Default)]
pub struct Routine {
    /// What a macro's caller passes, or a text's closure holds.
    pub inputs: Vec<Temp>,
    /// For each temp, every value that it may be given.
    pub temp_ranges: Vec<Range>,
    /// The entry comes first. After `control_flow`, only the end of a loop leads backwards.
    pub blocks: Vec<Block>,
}

#[derive(Clone)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub exit: Exit,
    pub exit_at: At,
}

#[derive(Clone)]
pub struct Statement {
    pub action: Action,
    pub at: At,
}

#[derive(Clone)]
pub enum Action {
    Set(Place, Expr),
    /// The value is worked out before the address.
    Store(Expr, Address),
    /// To and from the calculation stack that exists at run time.
    Push(Expr),
    Pop(Temp),
    Read(Format, Temp),
    Print(Format, Expr),
    /// Prints characters, which stand for this many of the source's prints.
    Text(Vec<u8>, u8),
    /// Counts down, by this much, to a look at the keyboard and at the memory that is left.
    Tick(usize),
    Call(Call),
}

#[derive(Clone)]
pub struct Call {
    pub target: Target,
    /// For a macro, this is also the number of its routine.
    pub node: Node,
    /// A parameter's only argument is its closure.
    pub arguments: Vec<Expr>,
    /// The texts that need something of the caller, with those things.
    pub closures: Vec<(RoutineId, Vec<Expr>)>,
    pub result: Option<Temp>,
    pub writes: CellSet,
    /// How many frames of inlined macros are in use.
    pub frames: u8,
}

#[derive(Clone)]
pub enum Target {
    /// The list has each of the caller's own parameters that is handed on: its new and old numbers.
    Macro(RoutineName, Vec<(u8, u8)>),
    Parameter(u8),
}

#[derive(Clone)]
pub enum Exit {
    Jump(BlockId),
    /// Takes the first unless the value is 0.
    Branch(Expr, BlockId, BlockId),
    Return(Option<Expr>),
    /// Returns from the call that this [`Expr::Mark`] was taken in.
    Leave(Expr),
    End,
    Fail(String),
}

impl Routine {
    pub(super) fn new_temp(&mut self) -> Temp {
        self.temp_ranges.push(Range::ANY);
        self.temp_ranges.len() - 1
    }

    pub(super) fn rename(&mut self, mut new: impl FnMut(Place) -> Place) {
        self.blocks.iter_mut().for_each(|block| block.rename(&mut |place, _| new(place)));
    }

    pub(super) fn rename_temps(&mut self, mut new: impl FnMut(Temp) -> Temp) {
        self.inputs.iter_mut().for_each(|input| *input = new(*input));
        self.rename(|place| place.temp().map_or(place, |temp| Place::Temp(new(temp))));
    }

    pub(super) fn add_block(&mut self, actions: Vec<Action>, exit: Exit, at: At) -> BlockId {
        let statements = actions.into_iter().map(|action| Statement { action, at }).collect();
        self.blocks.push(Block { statements, exit, exit_at: at });
        self.blocks.len() - 1
    }

    pub fn successors(&self) -> Vec<Vec<BlockId>> {
        self.blocks.iter().map(|block| block.exit.targets()).collect()
    }

    pub fn predecessors(&self) -> Vec<Vec<BlockId>> {
        graph::predecessors(&self.successors())
    }

    pub fn uses_its_frame(&self) -> bool {
        self.blocks.iter().any(|block| {
            block.places().any(|place| matches!(place, Place::Local(_)))
                || block.nodes().any(|node| matches!(node, Expr::Letter(_)))
        })
    }
}

impl Block {
    /// The position of its first symbol.
    pub fn start_at(&self) -> At {
        self.statements.first().map_or(self.exit_at, |first| first.at)
    }

    /// Adds a statement before its exit.
    pub(super) fn append(&mut self, action: Action) {
        self.statements.push(Statement { action, at: self.exit_at });
    }

    pub fn actions(&self) -> impl DoubleEndedIterator<Item = &Action> {
        self.statements.iter().map(|statement| &statement.action)
    }

    /// The operands of its statements and of its exit.
    pub(super) fn values(&self) -> impl Iterator<Item = &Expr> {
        self.actions().flat_map(Action::operands).chain(self.exit.operand())
    }

    pub(super) fn values_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        let operands = self.statements.iter_mut().flat_map(|each| each.action.operands_mut());
        operands.chain(self.exit.operand_mut())
    }

    /// Every part of every expression.
    pub(super) fn nodes(&self) -> impl Iterator<Item = &Expr> {
        self.values().flat_map(Expr::nodes)
    }

    /// Each read or assignment of a place in turn, and whether it is an assignment.
    pub(super) fn mentions(&self) -> Vec<(Place, bool)> {
        let (mut mentions, read) = (Vec::new(), |place: Place| (place, false));
        for action in self.actions() {
            mentions.extend(action.operands().into_iter().flat_map(Expr::places).map(read));
            mentions.extend(action.target().map(|place| (place, true)));
        }
        mentions.extend(self.exit.operand().into_iter().flat_map(Expr::places).map(read));
        mentions
    }

    /// Once for each time that it is read or set.
    pub fn places(&self) -> impl Iterator<Item = Place> + use<> {
        self.mentions().into_iter().map(|(place, _)| place)
    }

    /// The addresses that its fetches and stores work out.
    pub fn addresses(&self) -> impl Iterator<Item = &Address> {
        self.nodes().filter_map(Expr::fetched).chain(self.actions().filter_map(Action::stored))
    }

    /// Replaces each of its [`Block::mentions`] with what `new` gives.
    pub(super) fn rename(&mut self, new: &mut dyn FnMut(Place, bool) -> Place) {
        for Statement { action, .. } in &mut self.statements {
            for operand in action.operands_mut() {
                operand.rename(&mut |place| new(place, false));
            }
            match action {
                Action::Set(place, _) => *place = new(*place, true),
                Action::Pop(temp)
                | Action::Read(_, temp)
                | Action::Call(Call { result: Some(temp), .. }) => {
                    *temp = new(Place::Temp(*temp), true).temp().expect("a temp stays a temp");
                }
                _ => {}
            }
        }
        self.exit.operand_mut().into_iter().for_each(|value| value.rename(&mut |p| new(p, false)));
    }
}

/// The operands of an action, borrowed in either way.
macro_rules! operands {
    ($action:expr, $iter:ident $(, $mutable:tt)?) => {
        match $action {
            Action::Set(_, value) | Action::Push(value) | Action::Print(_, value) => vec![value],
            Action::Store(value, address) => vec![value, &$($mutable)? address.cell],
            Action::Call(Call { arguments, closures, .. }) => {
                arguments.$iter().chain(closures.$iter().flat_map(|(_, held)| held)).collect()
            }
            Action::Pop(_) | Action::Read(..) | Action::Text(..) | Action::Tick(_) => Vec::new(),
        }
    };
}

impl Action {
    pub fn operands(&self) -> Vec<&Expr> {
        operands!(self, iter)
    }

    pub(super) fn operands_mut(&mut self) -> Vec<&mut Expr> {
        operands!(self, iter_mut, mut)
    }

    pub(super) fn stored(&self) -> Option<&Address> {
        if let Self::Store(_, address) = self { Some(address) } else { None }
    }

    /// Whether a value may be different after it. A call counts as changing everything.
    pub fn may_change(&self, value: &Expr) -> bool {
        match self {
            Self::Call(_) => true,
            Self::Store(_, address) => value.reads_at(address),
            _ => self.target().is_some_and(|place| value.reads(place)),
        }
    }

    pub fn target(&self) -> Option<Place> {
        match *self {
            Self::Set(place, _) => Some(place),
            Self::Pop(temp) | Self::Read(_, temp) => Some(Place::Temp(temp)),
            Self::Call(Call { result, .. }) => result.map(Place::Temp),
            _ => None,
        }
    }
}

impl Exit {
    pub fn targets(&self) -> Vec<BlockId> {
        match *self {
            Self::Jump(target) => vec![target],
            Self::Branch(_, then, otherwise) => vec![then, otherwise],
            _ => Vec::new(),
        }
    }

    pub(super) fn redirect(&mut self, mut new: impl FnMut(BlockId) -> BlockId) {
        match self {
            Self::Jump(target) => *target = new(*target),
            Self::Branch(_, then, otherwise) => (*then, *otherwise) = (new(*then), new(*otherwise)),
            _ => {}
        }
    }

    pub fn operand(&self) -> Option<&Expr> {
        match self {
            Self::Branch(value, ..) | Self::Return(Some(value)) | Self::Leave(value) => Some(value),
            _ => None,
        }
    }

    pub(super) fn operand_mut(&mut self) -> Option<&mut Expr> {
        match self {
            Self::Branch(value, ..) | Self::Return(Some(value)) | Self::Leave(value) => Some(value),
            _ => None,
        }
    }
}
