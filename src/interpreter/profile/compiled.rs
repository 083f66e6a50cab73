//! Watching compiled code. Each T-state is charged to the program's own instruction that was last
//! to start, so a statement pays for the run-time routines and the BDOS that it calls.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Cost, FileProfile};
use crate::cpu::Cpu;
use crate::interpreter::Script;

const ADDRESSES: usize = 0x1_0000;

/// What the compiler says of its code.
#[derive(Default)]
pub struct CodeMap {
    /// Each run of code, with the index in the source that it was made from.
    pub runs: Vec<(Range<u16>, usize)>,
    /// The address of each instruction that calls a macro, with the macro's name.
    pub calls: Vec<(u16, char)>,
    /// The macros that also run without a call.
    pub inlined: BTreeSet<char>,
    /// The addresses at which the program has ended, or failed.
    pub exits: Vec<u16>,
}

/// What is at an address.
#[derive(Clone, Copy)]
enum Place {
    Elsewhere,
    Program,
    Exit,
}

pub struct AddressCosts {
    map: CodeMap,
    /// These two are by address.
    places: Vec<Place>,
    costs: Vec<Cost>,
    /// The address that is being charged, and the T-state up to which it has been.
    running: Option<usize>,
    charged_until: u64,
}

impl AddressCosts {
    pub fn new(map: CodeMap) -> Self {
        let mut places = vec![Place::Elsewhere; ADDRESSES];
        for address in map.runs.iter().flat_map(|(addresses, _)| addresses.clone()) {
            places[usize::from(address)] = Place::Program;
        }
        map.exits.iter().for_each(|&address| places[usize::from(address)] = Place::Exit);
        let costs = vec![Cost::default(); ADDRESSES];
        Self { map, places, costs, running: None, charged_until: 0 }
    }

    #[inline]
    pub fn observe(&mut self, cpu: &Cpu) {
        let since = std::mem::replace(&mut self.charged_until, cpu.tstates());
        if let Some(address) = self.running {
            self.costs[address].tstates += cpu.tstates() - since;
        }
        let pc = usize::from(cpu.pc());
        match self.places[pc] {
            Place::Elsewhere => {}
            Place::Exit => self.running = None,
            Place::Program => {
                self.running = Some(pc);
                self.costs[pc].runs += 1;
            }
        }
    }

    pub fn file(&self, script: &Script) -> FileProfile {
        let cost_at = |address: u16| self.costs[usize::from(address)];
        let costs = (self.map.runs.iter())
            .map(|(addresses, at)| (*at, addresses.clone().map(|it| cost_at(it).tstates).sum()));
        let calls = self.map.calls.iter().map(|&(address, name)| (name, cost_at(address).runs));
        let mut file = FileProfile::new(&script.source, script.dialect, costs, calls);
        for each in &mut file.macros {
            each.calls.take_if(|_| each.name.is_some_and(|name| self.map.inlined.contains(&name)));
        }
        file
    }
}
