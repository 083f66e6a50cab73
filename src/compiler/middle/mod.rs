//! The middle of the compiler: routines as statements and expressions, and the passes over them.

mod control_flow;
mod expression;
mod liveness;
mod loops;
mod lower;
mod print;
mod promote_locals;
mod ranges;

pub use expression::{Address, Expr, Place, Temp};
pub use ranges::Range;

use super::Trace;
use super::facts::{CellSet, Facts};
use super::front::{At, BlockId, Format, RoutineId, StackCode};

/// An address below this needs no check: the program takes the memory for it when it starts.
pub const UNCHECKED_CELLS: i32 = 0x2000;

#[derive(Clone)]
pub struct Routine {
    /// What a macro's caller passes, or a text's closure holds.
    pub inputs: Vec<Temp>,
    pub temp_count: Temp,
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
    Text(Vec<u8>),
    /// Counts down, by this much, to a look at the keyboard and at the memory that is left.
    Tick(usize),
    Call(Call),
}

#[derive(Clone)]
pub struct Call {
    pub target: Target,
    /// The target's node in the call graph.
    pub node: usize,
    /// For a parameter, its closure.
    pub arguments: Vec<Expr>,
    /// The texts that need something of the caller, with those things.
    pub closures: Vec<(RoutineId, Vec<Expr>)>,
    pub result: Option<Temp>,
    pub writes: CellSet,
    /// The temps that must wait on the Z80's stack, since the caller may run again meanwhile.
    pub saved: Vec<Temp>,
}

#[derive(Clone)]
pub enum Target {
    /// With each parameter that is one of the caller's own, handed on: its new and old numbers.
    Macro(RoutineId, Vec<(u8, u8)>),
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

/// The routines, in the order of the program's.
pub fn translate(program: &StackCode, facts: &Facts, trace: &mut Trace) -> Vec<Routine> {
    let mut show = |pass: &str, routines: &[Routine]| {
        trace.show(pass, || print::routines(routines, program, &facts.graph.can_run));
    };
    let mut routines: Vec<Routine> =
        (0..program.routines.len()).map(|id| lower::routine(program, facts, id)).collect();
    routines.iter_mut().for_each(control_flow::blocks);
    show("lower", &routines);
    let counters = ranges::apply(&mut routines, program, facts);
    show("ranges", &routines);
    promote_locals::promote_locals(&mut routines, program, facts);
    show("promote_locals", &routines);
    for (routine, counters) in routines.iter_mut().zip(&counters) {
        loops::improve(routine, counters);
    }
    show("loops", &routines);
    for routine in &mut routines {
        control_flow::blocks(routine);
        routine.blocks.iter_mut().for_each(control_flow::join_texts);
        control_flow::test_at_the_bottom(routine);
    }
    show("control_flow", &routines);
    for (id, routine) in routines.iter_mut().enumerate() {
        liveness::choose_saved(routine, |node| facts.graph.can_reenter(id, node));
    }
    show("liveness", &routines);
    routines
}

impl Routine {
    fn new_temp(&mut self) -> Temp {
        self.temp_count += 1;
        self.temp_count - 1
    }

    fn add_block(&mut self, actions: Vec<Action>, exit: Exit, at: At) -> BlockId {
        let statements = actions.into_iter().map(|action| Statement { action, at }).collect();
        self.blocks.push(Block { statements, exit, exit_at: at });
        self.blocks.len() - 1
    }

    pub fn successors(&self) -> Vec<Vec<BlockId>> {
        self.blocks.iter().map(|block| block.exit.targets()).collect()
    }

    pub fn uses_its_frame(&self) -> bool {
        self.blocks.iter().any(|block| {
            block.places().any(|place| matches!(place, Place::Local(_)))
                || block.nodes().any(|node| matches!(node, Expr::Letter(_)))
        })
    }
}

impl Block {
    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        self.statements.iter().map(|statement| &statement.action)
    }

    /// Every part of every expression.
    fn nodes(&self) -> impl Iterator<Item = &Expr> {
        self.actions().flat_map(Action::operands).chain(self.exit.operand()).flat_map(Expr::nodes)
    }

    /// Once for each time that it is read or set.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        self.nodes().filter_map(Expr::place).chain(self.actions().filter_map(Action::target))
    }

    /// Of each fetch and store whose address is worked out.
    pub fn addresses(&self) -> impl Iterator<Item = &Address> {
        let stored = self.actions().filter_map(|action| match action {
            Action::Store(_, address) => Some(address),
            _ => None,
        });
        self.nodes().filter_map(Expr::fetched).chain(stored)
    }

    /// Temps that a call, `Pop` or `Read` sets are not changed.
    fn rename(&mut self, new: &impl Fn(Place) -> Place) {
        for statement in &mut self.statements {
            if let Action::Set(place, _) = &mut statement.action {
                *place = new(*place);
            }
            statement.action.operands_mut().into_iter().for_each(|operand| operand.rename(new));
        }
        self.exit.operand_mut().into_iter().for_each(|operand| operand.rename(new));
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
            Action::Pop(_) | Action::Read(..) | Action::Text(_) | Action::Tick(_) => Vec::new(),
        }
    };
}

impl Action {
    fn operands(&self) -> Vec<&Expr> {
        operands!(self, iter)
    }

    fn operands_mut(&mut self) -> Vec<&mut Expr> {
        operands!(self, iter_mut, mut)
    }

    fn target(&self) -> Option<Place> {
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

    fn redirect(&mut self, mut new: impl FnMut(BlockId) -> BlockId) {
        match self {
            Self::Jump(target) => *target = new(*target),
            Self::Branch(_, then, otherwise) => (*then, *otherwise) = (new(*then), new(*otherwise)),
            _ => {}
        }
    }

    fn operand(&self) -> Option<&Expr> {
        match self {
            Self::Branch(value, ..) | Self::Return(Some(value)) | Self::Leave(value) => Some(value),
            _ => None,
        }
    }

    fn operand_mut(&mut self) -> Option<&mut Expr> {
        match self {
            Self::Branch(value, ..) | Self::Return(Some(value)) | Self::Leave(value) => Some(value),
            _ => None,
        }
    }
}
