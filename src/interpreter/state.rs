//! A running program's stacks and variables, whichever interpreter keeps them.

use std::collections::BTreeSet;

use super::cell::{Cell, Value};
use crate::cpu::Cpu;
use crate::machine::Memory;

/// A copy of the machine as a symbol is about to run, and how to read a program's values from it.
/// Each kind of interpreter lays them out in its own way. Get one from `Interpreter::state`.
pub trait State {
    fn memory(&self) -> &Memory;

    /// The address of the symbol that is about to run.
    fn symbol_address(&self) -> u16;

    /// The calculation stack, from the top.
    fn stack(&self) -> Vec<Value>;

    /// The second calculation stack, in a dialect that has one.
    fn other_stack(&self) -> Option<Vec<Value>> {
        None
    }

    /// The environment stack, from the top.
    fn records(&self) -> Vec<Record>;

    /// How deep the environment stack is.
    fn depth(&self) -> Depth;

    /// The address of each call that led to the running text, innermost first. Unlike
    /// [`Self::records`], it can still be read after the program has failed.
    fn call_addresses(&self) -> Vec<u16>;

    /// The variables that are worth showing, given the `letters` that the running macro uses.
    fn variables(&self, letters: BTreeSet<char>) -> Vec<(char, Value)>;

    /// The cell that the user means by a name.
    fn cell_named(&self, name: &str) -> Option<Cell>;

    /// Tells the user which names [`Self::cell_named`] accepts.
    fn cell_names(&self) -> &'static str;

    /// Where each part of the memory above the interpreter starts, from the lowest.
    fn areas(&self, text_start: u16) -> [(u16, Area); 3];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecordKind {
    Call,
    Loop,
    Parameter,
}

/// An entry of the environment stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Record {
    pub kind: RecordKind,
    /// The address of the last character of the `#A`, `(` or `%` that pushed it.
    pub address: u16,
    /// The stack's depth once it is popped.
    pub below: Depth,
}

/// A depth of the environment stack, as the value of its pointer. The stack grows downwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    InSp(u16),
    InMemory { address: u16, pointer: u16 },
}

impl Depth {
    /// Whether the stack is now this deep, or less.
    pub fn is_reached(self, cpu: &Cpu, memory: &Memory) -> bool {
        match self {
            Self::InSp(pointer) => cpu.sp() >= pointer,
            Self::InMemory { address, pointer } => memory.read_word(address) >= pointer,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Area {
    Text,
    Cells,
    Environment,
    Heap,
    Free,
}
