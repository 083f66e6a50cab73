//! Moving values between registers and places, and finding a pair to work in.

use super::allocate::{Home, is_live};
use super::instruction::Byte::{self, *};
use super::instruction::Instruction::{self, *};
use super::label::{CELLS, Word};
use super::{Generator, Pair};
use crate::compiler::front::BlockId;
use crate::compiler::middle::{Expr, Place};

/// The places that HL and A are known to have a copy of. A has only the low byte.
#[derive(Clone, Copy, Default)]
pub struct Copies {
    pub hl: Option<Place>,
    pub a: Option<Place>,
}

impl Copies {
    pub fn in_both(self, other: Self) -> Self {
        Self {
            hl: self.hl.filter(|_| self.hl == other.hl),
            a: self.a.filter(|_| self.a == other.a),
        }
    }

    pub fn forget(&mut self, is_changed: impl Fn(Place) -> bool) {
        self.hl.take_if(|place| is_changed(*place));
        self.a.take_if(|place| is_changed(*place));
    }

    /// Forgets what an instruction overwrites.
    pub fn follow(&mut self, instruction: Instruction) {
        self.hl.take_if(|_| instruction.changes(H) || instruction.changes(L));
        self.a.take_if(|_| instruction.changes(A));
    }
}

impl Generator<'_> {
    pub(super) fn home(&self, place: Place) -> Option<Home> {
        self.residents[self.region].iter().find(|each| each.place == place).map(|each| each.home)
    }

    /// Whether it is a temp that is always from 0 to 255. The high byte of its memory stays 0.
    pub(super) fn is_byte(&self, place: Place) -> bool {
        place.temp().is_some_and(|temp| self.routine.temp_ranges[temp].is_byte())
    }

    /// The registers that hold any of the `live` places.
    pub(super) fn registers_of(&self, live: &[Place]) -> u8 {
        let residents = self.residents[self.region].iter().filter(|each| is_live(each.place, live));
        residents.fold(0, |mask, each| mask | each.home.mask())
    }

    /// The low and the high byte of a value, if instructions can name them with no help from HL.
    pub(super) fn operand_bytes(&self, value: &Expr) -> Option<[Byte; 2]> {
        match *value {
            Expr::Number(number) => Some(number.to_le_bytes().map(Value)),
            Expr::Load(place) => match (self.home(place), place) {
                (Some(home), _) => Some(home.bytes()),
                (None, Place::Local(index)) => Some(in_frame(index)),
                _ => None,
            },
            _ => None,
        }
    }

    /// BC or DE, if that is a value's home.
    pub(super) fn operand_pair(&self, value: &Expr) -> Option<Pair> {
        if let Home::Pair(pair) = self.home(value.place()?)? { Some(pair) } else { None }
    }

    /// Gives the pair that has the value: its home, or else HL.
    pub(super) fn in_any_pair(&mut self, value: &Expr) -> Pair {
        self.operand_pair(value).unwrap_or_else(|| {
            self.word(value);
            Pair::Hl
        })
    }

    pub(super) fn is_in_hl(&self, value: &Expr) -> bool {
        value.place().is_some() && value.place() == self.copies.hl
    }

    /// `None` for a place in a frame that moves.
    pub(super) fn memory_of(&mut self, place: Place) -> Option<Word> {
        match place {
            Place::Cell(number) => {
                self.needs.note_cell(number);
                Some(CELLS.plus(self.cell_size() * number))
            }
            Place::Temp(temp) => Some(self.temp_label(self.id, temp).into()),
            Place::Local(_) => None,
        }
    }

    /// Puts a number or a place's value in a pair. Changes no other register.
    pub(super) fn load_pair(&mut self, pair: Pair, value: &Expr) {
        match (value, self.operand_bytes(value)) {
            (&Expr::Number(number), _) => self.emit([LdPair(pair, number.into())]),
            _ if self.operand_pair(value) == Some(pair) => {}
            _ if self.is_in_hl(value) => self.copy(pair, Pair::Hl.halves()),
            (_, Some(bytes)) => self.copy(pair, bytes),
            (&Expr::Load(place), None) => self.read_memory(place, Home::Pair(pair)),
            _ => unreachable!("any other value must be calculated"),
        }
        if pair == Pair::Hl {
            self.copies.hl = value.place();
        }
    }

    /// Puts the low (0) or the high (1) byte of a number or of a place's value in A.
    pub(super) fn load_a(&mut self, value: &Expr, half: usize) {
        match (value.place(), self.operand_bytes(value)) {
            (Some(place), _) if half == 0 && self.copies.a == Some(place) => {}
            _ if self.is_in_hl(value) => self.emit([Ld(A, Pair::Hl.halves()[half])]),
            (_, Some(bytes)) => self.emit([Ld(A, bytes[half])]),
            (Some(place), None) if half == 1 && self.is_byte(place) => self.emit([Ld(A, Value(0))]),
            (place, None) => {
                let low = place.and_then(|place| self.memory_of(place)).expect("it is in memory");
                self.emit([LdAFrom(low.plus(half as u16))]);
            }
        }
        self.copies.a = value.place().filter(|_| half == 0);
    }

    pub(super) fn copy(&mut self, to: Pair, from: [Byte; 2]) {
        let moves = to.halves().into_iter().zip(from).filter(|(to, from)| to != from);
        self.emit(moves.map(|(to, from)| Ld(to, from)));
    }

    pub(super) fn read_memory(&mut self, place: Place, home: Home) {
        match (self.memory_of(place), home, place) {
            (Some(address), Home::Pair(pair), _) => self.emit([LdPairFrom(pair, address)]),
            (Some(address), Home::Byte(register), _) => {
                self.emit([LdAFrom(address), Ld(register, A)])
            }
            (None, Home::Pair(pair), Place::Local(index)) => self.copy(pair, in_frame(index)),
            _ => unreachable!("only a temp is kept as a byte"),
        }
    }

    /// Keeps every register but A.
    fn write_memory(&mut self, place: Place, from: Home) {
        let [low, high] = from.bytes();
        match (self.memory_of(place), from, place) {
            (Some(address), Home::Pair(pair), _) if !self.is_byte(place) => {
                self.emit([LdFromPair(address, pair)]);
            }
            (Some(address), ..) => {
                self.emit((low != A).then_some(Ld(A, low)));
                self.emit([LdFromA(address)]);
            }
            (None, _, Place::Local(index)) => {
                self.emit([Ld(in_frame(index)[0], low), Ld(in_frame(index)[1], high)]);
            }
            _ => unreachable!("any other place has an address"),
        }
    }

    /// Gives a place the value of a pair, or of A if the place is a byte. Keeps HL.
    pub(super) fn save(&mut self, place: Place, from: Home) {
        match self.home(place) {
            Some(Home::Pair(pair)) => self.copy(pair, from.bytes()),
            Some(Home::Byte(register)) if register == from.bytes()[0] => {}
            Some(Home::Byte(register)) => self.emit([Ld(register, from.bytes()[0])]),
            None => self.write_memory(place, from),
        }
        self.copies.forget(|held| held.may_be(place));
        match from {
            Home::Pair(Pair::Hl) => self.copies.hl = Some(place),
            Home::Byte(A) => self.copies.a = Some(place),
            _ => {}
        }
    }

    /// Moves values between registers and memory, on the way from one block to another. Keeps HL.
    pub(super) fn move_between(&mut self, from: BlockId, to: BlockId) {
        let [stored, loaded] = self.moves(from, to);
        stored.into_iter().for_each(|each| self.write_memory(each.place, each.home));
        loaded.into_iter().for_each(|each| self.read_memory(each.place, each.home));
    }

    pub(super) fn is_free(&self, pair: Pair) -> bool {
        self.busy & Home::Pair(pair).mask() == 0
    }

    pub(super) fn free_pair(&self) -> Option<Pair> {
        [Pair::De, Pair::Bc].into_iter().find(|&pair| self.is_free(pair))
    }

    /// Writes code during which some registers hold a value that must be kept.
    pub(super) fn holding<T>(&mut self, held: Home, write: impl FnOnce(&mut Self) -> T) -> T {
        self.with_busy(self.busy | held.mask(), write)
    }

    pub(super) fn with_busy<T>(&mut self, busy: u8, write: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.busy, busy);
        let result = write(self);
        self.busy = before;
        result
    }

    /// Writes code that overwrites a pair. If the pair is in use, it waits on the stack meanwhile.
    pub(super) fn borrowing<T>(&mut self, pair: Pair, write: impl FnOnce(&mut Self) -> T) -> T {
        if self.is_free(pair) {
            return write(self);
        }
        self.push(pair);
        let result = self.with_busy(self.busy & !Home::Pair(pair).mask(), write);
        self.pop(pair);
        result
    }

    pub(super) fn push(&mut self, pair: Pair) {
        self.emit([Push(pair)]);
        self.pushed = self.pushed.saturating_add(2);
        self.code.most_pushed = self.code.most_pushed.max(self.pushed);
    }

    pub(super) fn pop(&mut self, pair: Pair) {
        self.emit([Pop(pair)]);
        self.pushed = self.pushed.saturating_sub(2);
    }
}

/// The low and the high byte of a letter of the running macro.
fn in_frame(index: u8) -> [Byte; 2] {
    [AtIx(index.wrapping_mul(2)), AtIx(index.wrapping_mul(2) + 1)]
}
