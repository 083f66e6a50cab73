//! Breakpoints and watches. They only look at the machine, and change nothing in it.

use std::collections::BTreeSet;

use crate::cpu::Cpu;
use crate::interpreter::mouse16::Value;
use crate::machine::Memory;

/// The stem of a file's name, as the interpreter keeps it.
type FileName = [u8; 8];

#[derive(Clone)]
pub struct Watch {
    pub name: String,
    pub address: u16,
    pub size: u16,
    /// A Mouse16 cell changes when the heap is collected, though its value does not.
    pub is_tagged: bool,
}

#[derive(Clone, Default)]
pub struct Breakpoints {
    /// Where the interpreter keeps the name of the running file; `None` for a plain .COM. A
    /// program can chain to another, which is loaded at the same addresses.
    pub file_name_address: Option<u16>,
    /// The addresses of Mouse symbols, or of instructions in a .COM.
    addresses: BTreeSet<(u16, FileName)>,
    pub watches: Vec<Watch>,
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
        !self.addresses.remove(&key) && self.addresses.insert(key)
    }

    /// Returns whether it is now set.
    pub fn toggle_watch(&mut self, watch: Watch) -> bool {
        let count = self.watches.len();
        self.watches.retain(|other| other.address != watch.address);
        let is_new = self.watches.len() == count;
        self.watches.extend(is_new.then_some(watch));
        is_new
    }

    /// Whether the step that is about to begin has a breakpoint.
    pub fn is_at_breakpoint(&self, cpu: &Cpu, memory: &Memory) -> bool {
        let address = self.file_name_address.map_or(cpu.pc(), |_| cpu.bc().wrapping_sub(1));
        // During a HALT, PC is already at the next instruction.
        !cpu.is_halted() && self.has_breakpoint(address, memory)
    }

    /// A test for the start of each step: is there a breakpoint, or has a watched value changed?
    pub fn hit_test(&self, memory: &Memory) -> impl FnMut(&Cpu, &Memory) -> bool + use<> {
        let breakpoints = self.clone();
        let (tagged, plain): (Vec<&Watch>, Vec<&Watch>) =
            self.watches.iter().partition(|watch| watch.is_tagged);
        let mut values: Vec<(u16, Option<Value>)> =
            tagged.iter().map(|watch| (watch.address, Value::at(watch.address, memory))).collect();
        let mut seen: Vec<(u16, u8)> = (plain.iter())
            .flat_map(|watch| (0..watch.size).map(|offset| watch.address.wrapping_add(offset)))
            .map(|address| (address, memory.read(address)))
            .collect();
        move |cpu: &Cpu, memory: &Memory| {
            let mut changed = false;
            for (address, value) in &mut seen {
                changed |= std::mem::replace(value, memory.read(*address)) != *value;
            }
            for (address, value) in &mut values {
                changed |= std::mem::replace(value, Value::at(*address, memory)) != *value;
            }
            changed || breakpoints.is_at_breakpoint(cpu, memory)
        }
    }
}
