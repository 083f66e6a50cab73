//! The stack of expressions. Each is evaluated as late as it can be without changing the result.

use super::Lowering;
use crate::compiler::front::{At, BlockId};
use crate::compiler::middle::{Action, Exit, Expr, Place};

/// This bounds the recursion of later passes.
const LARGEST_EXPRESSION: usize = 32;

pub struct Entry {
    pub value: Expr,
    /// The symbol that made it.
    pub at: At,
    /// Whether it is the address of a variable, and so needs no check.
    pub is_letter: bool,
}

impl Lowering<'_> {
    pub(super) fn push(&mut self, value: Expr) {
        let is_large = |value: &Expr| value.size() > LARGEST_EXPRESSION;
        let is_too_large = is_large(&value);
        self.stack.push(Entry { value, at: self.at, is_letter: false });
        if is_too_large {
            self.evaluate_now(is_large);
        }
    }

    /// Pops entries, from the real stack if too few are waiting.
    pub(super) fn pop<const COUNT: usize>(&mut self) -> [Entry; COUNT] {
        while self.stack.len() < COUNT {
            self.evaluate_failing();
            let temp = self.routine.new_temp();
            self.add(Action::Pop(temp));
            self.stack.insert(0, Entry { value: Expr::temp(temp), at: self.at, is_letter: false });
        }
        let first = self.stack.len() - COUNT;
        std::array::from_fn(|_| self.stack.remove(first))
    }

    pub(super) fn swap(&mut self) {
        let entries = self.pop::<2>();
        let order_matters = entries.iter().all(|entry| entry.value.can_fail());
        self.stack.extend(entries);
        if order_matters {
            self.evaluate_failing();
        }
        let depth = self.stack.len();
        self.stack.swap(depth - 2, depth - 1);
    }

    /// Works out the entries that cannot wait past the next statement: those that it would change,
    /// and those that can fail, which must do so in their turn.
    pub(super) fn evaluate_now(&mut self, cannot_wait: impl Fn(&Expr) -> bool) {
        for index in 0..self.stack.len() {
            let value = &self.stack[index].value;
            if !matches!(value, Expr::Number(_) | Expr::Load(Place::Temp(_)))
                && (value.can_fail() || cannot_wait(value))
            {
                let temp = self.routine.new_temp();
                let value = std::mem::replace(&mut self.stack[index].value, Expr::temp(temp));
                self.add(Action::Set(Place::Temp(temp), value));
            }
        }
    }

    /// Works out the entries that can fail. That is enough before a statement that changes no cell.
    pub(super) fn evaluate_failing(&mut self) {
        self.evaluate_now(|_| false);
    }

    /// Moves every entry to the real stack.
    pub(super) fn flush(&mut self) {
        let at = self.at;
        for entry in std::mem::take(&mut self.stack) {
            self.at = entry.at;
            self.add(Action::Push(entry.value));
        }
        self.at = at;
    }

    /// A block that puts the entries where `target` expects them, and goes there.
    pub(super) fn edge(&mut self, target: BlockId) -> BlockId {
        let temps = self.arrivals[target]
            .get_or_insert_with(|| self.stack.iter().map(|_| self.routine.new_temp()).collect());
        let mut moves: Vec<(Place, Expr)> = (temps.iter().zip(&self.stack))
            .map(|(&temp, entry)| (Place::Temp(temp), entry.value.clone()))
            .filter(|(place, value)| value.place() != Some(*place))
            .collect();
        // At the end of a loop, one move might overwrite what the next reads.
        if target <= self.block && moves.len() > 1 {
            for index in 0..moves.len() {
                let between = Place::Temp(self.routine.new_temp());
                let place = std::mem::replace(&mut moves[index].0, between);
                moves.push((place, Expr::Load(between)));
            }
        }
        let actions = moves.into_iter().map(|(place, value)| Action::Set(place, value)).collect();
        self.routine.add_block(actions, Exit::Jump(target), self.at)
    }
}
