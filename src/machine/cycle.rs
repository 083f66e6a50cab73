//! Finding that a guest has come back to a state that it was in before. The machine is
//! deterministic, so such a guest goes round for ever unless something outside it changes.

use std::rc::Rc;

use super::Memory;
use crate::cpu::Registers;

/// Printing polls the console too, and a copy of memory for each character would be a waste.
const FIRST_COPY: u64 = 4;
const LONGEST_CYCLE: u64 = 1 << 17;

/// Brent's method: copies of the state, taken ever further apart, find a cycle of any length.
#[derive(Clone, Default)]
pub struct CycleFinder {
    samples: u64,
    copy: Option<Rc<(Registers, Memory)>>,
    /// Where memory last differed from the copy, and so most likely will again.
    last_difference: usize,
}

impl CycleFinder {
    /// Takes one more sample of the state, and says whether it is a repeat. R is left out.
    pub fn repeats(&mut self, registers: Registers, memory: &Memory) -> bool {
        let registers = Registers { r: 0, ..registers };
        self.samples += 1;
        if self.matches_copy(&registers, memory) {
            return true;
        }
        if self.samples >= FIRST_COPY
            && (self.samples.is_power_of_two() || self.samples.is_multiple_of(LONGEST_CYCLE))
        {
            self.copy = Some(Rc::new((registers, memory.clone())));
        }
        false
    }

    fn matches_copy(&mut self, registers: &Registers, memory: &Memory) -> bool {
        let Some((then, old_memory)) = self.copy.as_deref() else { return false };
        let (old, new) = (old_memory.bytes(), memory.bytes());
        if then != registers || old[self.last_difference] != new[self.last_difference] {
            return false;
        }
        if old == new {
            return true;
        }
        self.last_difference = old.iter().zip(new).position(|(a, b)| a != b).unwrap_or(0);
        false
    }
}
