//! What HL and DE hold, and moving values between registers and places.

use super::assembly::Line;
use super::instruction::Byte::AtIx;
use super::instruction::Instruction::{self, *};
use super::label::{CELLS, Word};
use super::{Generator, Pair};
use crate::compiler::front::RoutineId;
use crate::compiler::middle::{Expr, Place, Temp};

/// More are seldom of use, and each one makes every look-up slower.
const MOST_KNOWN: usize = 6;

/// The expressions whose value HL has, and those whose value DE has.
#[derive(Clone, Default)]
pub struct Known([Vec<Expr>; 2]);

impl Pair {
    /// Its place in [`Known`].
    fn index(self) -> Option<usize> {
        [Self::Hl, Self::De].iter().position(|&pair| pair == self)
    }

    /// A pair that is free while this one is in use.
    pub fn other(self) -> Self {
        if self == Self::Hl { Self::De } else { Self::Hl }
    }
}

impl Known {
    /// What holds on every way in. `None` is a way whose code is not written yet.
    pub fn in_all<'a>(ways: impl Iterator<Item = Option<&'a Self>>) -> Self {
        let common = |mut all: Self, way: Self| {
            for (values, others) in all.0.iter_mut().zip(&way.0) {
                values.retain_mut(|value| {
                    let same = others.iter().find(|other| other.is_same(value));
                    same.inspect(|same| value.join_reaches(same)).is_some()
                });
            }
            all
        };
        ways.map(|way| way.cloned().unwrap_or_default()).reduce(common).unwrap_or_default()
    }

    pub fn holder(&self, value: &Expr) -> Option<Pair> {
        [Pair::Bc, Pair::Hl, Pair::De].into_iter().find(|&pair| self.is_in(pair, value))
    }

    pub fn is_in(&self, pair: Pair, value: &Expr) -> bool {
        match pair.index().map(|index| &self.0[index]) {
            Some(values) => values.iter().any(|held| held.is_same(value)),
            None => value.place() == Some(Place::Register),
        }
    }

    pub fn learn(&mut self, pair: Pair, value: &Expr) {
        if let Some(index) = pair.index()
            && !self.is_in(pair, value)
        {
            self.0[index].truncate(MOST_KNOWN - 1);
            self.0[index].insert(0, value.clone());
        }
    }

    pub fn forget(&mut self, is_changed: impl Fn(&Expr) -> bool) {
        self.0.iter_mut().for_each(|values| values.retain(|value| !is_changed(value)));
    }

    /// Forgets what an instruction overwrites. The routines that are called on a condition keep both.
    pub fn follow(&mut self, instruction: Instruction) {
        match (instruction, instruction.changed_pair().and_then(Pair::index)) {
            (ExDeHl, _) => self.0.swap(0, 1),
            (Call(_), _) => *self = Self::default(),
            (_, Some(index)) => self.0[index].clear(),
            _ => {}
        }
    }
}

impl Generator<'_> {
    /// Changes no other pair.
    pub(super) fn copy(&mut self, to: Pair, from: Pair) {
        if to != from {
            let ([low, high], [from_low, from_high]) = (to.halves(), from.halves());
            self.emit([Ld(low, from_low), Ld(high, from_high)]);
            let values = from.index().map(|index| self.known.0[index].clone());
            for value in values.unwrap_or_else(|| vec![Expr::Load(Place::Register)]) {
                self.known.learn(to, &value);
            }
        }
    }

    /// May change HL and DE.
    pub(super) fn shift(&mut self, to: Pair, from: Pair) {
        match (to, from) {
            (Pair::Hl, Pair::De) | (Pair::De, Pair::Hl) => self.emit([ExDeHl]),
            _ => self.copy(to, from),
        }
    }

    /// Puts the first in HL and the second in DE.
    pub(super) fn arrange(&mut self, [first, second]: [Pair; 2]) {
        match (first, second) {
            (Pair::De, Pair::Hl) => self.emit([ExDeHl]),
            (_, Pair::Hl) => {
                self.copy(Pair::De, second);
                self.copy(Pair::Hl, first);
            }
            _ => {
                self.copy(Pair::Hl, first);
                self.copy(Pair::De, second);
            }
        }
    }

    /// For a number, a place, or a value that a pair holds. Changes no other pair.
    pub(super) fn load(&mut self, pair: Pair, value: &Expr) {
        let [low, high] = pair.halves();
        match (self.known.holder(value), value) {
            _ if self.known.is_in(pair, value) => return,
            (Some(holder), _) => return self.copy(pair, holder),
            (_, &Expr::Number(number)) => self.emit([LdPair(pair, number.into())]),
            (_, &Expr::Load(Place::Local(index))) => {
                self.emit([Ld(low, AtIx(2 * index)), Ld(high, AtIx(2 * index + 1))]);
            }
            (_, &Expr::Load(Place::Cell(number))) => {
                let cell = self.cell(number);
                self.emit([LdPairFrom(pair, cell)]);
            }
            (_, &Expr::Load(Place::Temp(temp))) => {
                self.temps_read.insert((self.id, temp));
                self.referred_to.insert(self.temp_label(self.id, temp));
                self.emit([LdPairFrom(pair, self.temp_label(self.id, temp).into())]);
            }
            _ => unreachable!("any other value must be calculated"),
        }
        self.known.learn(pair, value);
    }

    pub(super) fn save(&mut self, place: Place, pair: Pair) {
        let [low, high] = pair.halves();
        match place {
            Place::Register => self.copy(Pair::Bc, pair),
            Place::Local(index) => {
                self.emit([Ld(AtIx(2 * index), low), Ld(AtIx(2 * index + 1), high)]);
            }
            Place::Cell(number) => {
                let cell = self.cell(number);
                self.emit([LdFromPair(cell, pair)]);
            }
            Place::Temp(temp) => self.save_temp(self.id, temp, pair),
        }
        self.known.forget(|value| value.reads(place));
        self.known.learn(pair, &Expr::Load(place));
    }

    /// The store is left out if the temp is only ever used while a register still holds it.
    pub(super) fn save_temp(&mut self, id: RoutineId, temp: Temp, pair: Pair) {
        let label = self.temp_label(id, temp);
        self.add_optional(Line::Instruction(LdFromPair(label.into(), pair)), label);
    }

    fn cell(&mut self, number: u16) -> Word {
        self.needs.note_cell(number);
        CELLS.plus(2 * number)
    }

    pub(super) fn push(&mut self, pair: Pair) {
        self.emit([Push(pair)]);
        self.pushed = self.pushed.saturating_add(2);
        self.needs.most_pushed = self.needs.most_pushed.max(self.pushed);
    }

    pub(super) fn pop(&mut self, pair: Pair) {
        self.emit([Pop(pair)]);
        self.pushed = self.pushed.saturating_sub(2);
    }
}
