//! Breakpoints and watches. They only look at the machine, and change nothing in it.

use crate::cpu::Cpu;
use crate::interpreter::cell::Cell;
use crate::machine::Memory;

/// The stem of a file's name, as the interpreter keeps it.
type FileName = [u8; 8];

#[derive(Clone, Default)]
pub struct Breakpoints {
    /// Where the interpreter keeps the name of the running file; `None` for a plain .COM. A
    /// program can chain to another, which is loaded at the same addresses.
    file_name_address: Option<u16>,
    /// The addresses of Mouse symbols, or of instructions in a .COM.
    addresses: Vec<(u16, FileName)>,
    pub watches: Vec<Cell>,
}

impl Breakpoints {
    pub fn for_mouse(file_name_address: u16) -> Self {
        Self { file_name_address: Some(file_name_address), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.addresses.is_empty() && self.watches.is_empty()
    }

    fn key(&self, address: u16, memory: &Memory) -> (u16, FileName) {
        (address, self.file_name_address.map(|at| memory.read_array(at)).unwrap_or_default())
    }

    pub fn has_breakpoint(&self, address: u16, memory: &Memory) -> bool {
        !self.addresses.is_empty() && self.addresses.contains(&self.key(address, memory))
    }

    /// Returns whether it is now set.
    pub fn toggle_breakpoint(&mut self, address: u16, memory: &Memory) -> bool {
        let key = self.key(address, memory);
        toggle(&mut self.addresses, key, PartialEq::eq)
    }

    /// Sets a breakpoint at each of `addresses`, and clears all others.
    #[cfg(feature = "playground")]
    pub fn replace(&mut self, addresses: &[u16], memory: &Memory) {
        self.addresses = addresses.iter().map(|&address| self.key(address, memory)).collect();
    }

    /// Returns whether it is now set.
    pub fn toggle_watch(&mut self, watch: Cell) -> bool {
        toggle(&mut self.watches, watch, |one, other| one.address == other.address)
    }

    /// Whether the step that is about to begin has a breakpoint.
    pub fn is_at_breakpoint(&self, cpu: &Cpu, memory: &Memory) -> bool {
        // As a symbol's routine starts, BC points just past the symbol.
        let address = self.file_name_address.map_or(cpu.pc(), |_| cpu.bc().wrapping_sub(1));
        // During a HALT, PC is already at the next instruction.
        !cpu.is_halted() && self.has_breakpoint(address, memory)
    }

    /// A test for the start of each step: is there a breakpoint, or has a watched value changed?
    pub fn hit_test(&self, memory: &Memory) -> impl FnMut(&Cpu, &Memory) -> bool + use<> {
        let breakpoints = self.clone();
        let mut values: Vec<_> = self.watches.iter().map(|watch| watch.value(memory)).collect();
        move |cpu: &Cpu, memory: &Memory| {
            let mut changed = false;
            for (watch, value) in breakpoints.watches.iter().zip(&mut values) {
                changed |= std::mem::replace(value, watch.value(memory)) != *value;
            }
            changed || breakpoints.is_at_breakpoint(cpu, memory)
        }
    }
}

/// Adds `item` to `list`, or takes it out if it is there. Returns whether it was added.
fn toggle<T>(list: &mut Vec<T>, item: T, is_same: fn(&T, &T) -> bool) -> bool {
    let found = list.iter().position(|other| is_same(other, &item));
    match found {
        Some(index) => _ = list.remove(index),
        None => list.push(item),
    }
    found.is_none()
}
