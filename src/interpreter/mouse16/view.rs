//! The stacks, names and frames of a Mouse16 program, as a symbol is about to run.

use super::value::placed_text;
use super::{Value, constants};
use crate::cpm::TPA;
use crate::interpreter::state::{Record, RecordKind};
use crate::machine::Memory;
use crate::rom::MOUSE_16;

constants!(u8: TAG_END, TAG_LOOP);
constants!(u16: CELL_SIZE, NAME_SIZE, WIDE_NAME_SIZE, FRAME_SIZE, FRAME_OFFSET);
/// The word that points to the newest frame. It is lower the deeper the nesting.
pub const FRAMES_TOP: u16 = MOUSE_16.symbol("frames_top");
const NAMES: u16 = MOUSE_16.symbol("names");
const WIDE_NAMES: u16 = MOUSE_16.symbol("names_wide");
const RUNNING_TEXT: u16 = MOUSE_16.symbol("text_value");
const OTHER_STACK: u16 = MOUSE_16.symbol("stack_other");
const OPERATORS: u16 = MOUSE_16.symbol("symbols_operators");
const WIDE_OPERATORS: u16 = MOUSE_16.symbol("symbols_wide_operators");

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub memory: &'a Memory,
}

impl View<'_> {
    /// The cells of a list that ends with `TAG_END`.
    fn list(&self, first: u16, stride: u16) -> impl Iterator<Item = u16> {
        (first..u16::MAX - stride)
            .step_by(stride.into())
            .take_while(|&cell| self.memory.read(cell) != TAG_END)
    }

    /// A stack, from its top. IY points to the top of the stack in use.
    pub fn stack(&self, top: u16) -> Vec<Value> {
        self.list(top, CELL_SIZE).filter_map(|cell| Value::at(cell, self.memory)).collect()
    }

    pub fn other_stack(&self) -> Vec<Value> {
        self.stack(self.memory.read_word(OTHER_STACK))
    }

    fn name_cells(&self) -> impl Iterator<Item = (char, u16)> {
        let ascii = (0..=0x7F_u8).map(|code| (code.into(), NAMES + u16::from(code) * NAME_SIZE));
        let wide = self.list(WIDE_NAMES, WIDE_NAME_SIZE).filter_map(|cell| {
            let [low, middle, high] = self.memory.read_array(cell + CELL_SIZE);
            Some((char::from_u32(u32::from_le_bytes([low, middle, high, 0]))?, cell))
        });
        ascii.chain(wide)
    }

    /// The cell that holds a variable. `None` for an ASCII operator, whose cell the interpreter may
    /// bypass, and for a name beyond ASCII that has not been bound.
    pub fn variable_cell(&self, name: char) -> Option<u16> {
        let (_, cell) = self.name_cells().find(|(other, _)| *other == name)?;
        (name.is_ascii_alphabetic() || !name.is_ascii()).then_some(cell)
    }

    /// What the program has bound, without the operators that it has left alone.
    pub fn names(&self) -> Vec<(char, Value)> {
        let values = self.name_cells();
        (values.filter_map(|(name, cell)| Some((name, Value::at(cell, self.memory)?))))
            .filter(|(name, value)| initial_value(*name).as_ref() != Some(value))
            .collect()
    }

    /// The runs and loops that are open, innermost first. Those in a string have no place in the
    /// program, and are left out.
    pub fn records(&self) -> Vec<Record> {
        let mut text = placed_text(RUNNING_TEXT, self.memory);
        let record = |frame: u16| {
            let (kind, offset) = if self.memory.read(frame) == TAG_LOOP {
                (RecordKind::Loop, self.memory.read_word(frame + 1))
            } else {
                // An offset of 0 marks a value that has yet to be run.
                let offset = self.memory.read_word(frame + FRAME_OFFSET);
                text = (offset > 0).then(|| placed_text(frame, self.memory))?;
                (RecordKind::Call, offset)
            };
            let address = text.as_ref()?.start.wrapping_add(offset).wrapping_sub(1);
            Some(Record { kind, address, end: frame + FRAME_SIZE })
        };
        self.list(self.memory.read_word(FRAMES_TOP), FRAME_SIZE).filter_map(record).collect()
    }

    /// If a string is being run, the symbol of the program that ran it.
    pub fn string_caller(&self) -> Option<Record> {
        let is_placed = placed_text(RUNNING_TEXT, self.memory).is_some();
        self.records().into_iter().next().filter(|_| !is_placed)
    }

    /// The symbols that ran each open quotation, innermost first, without `string_caller`.
    pub fn call_addresses(&self) -> Vec<u16> {
        let calls = self.records().into_iter().filter(|record| record.kind == RecordKind::Call);
        calls.skip(self.string_caller().is_some().into()).map(|record| record.address).collect()
    }
}

/// What an operator is bound to at the start, from the interpreter's own tables.
fn initial_value(name: char) -> Option<Value> {
    let table = |address: u16| &MOUSE_16.image[usize::from(address - TPA)..];
    let ascii = table(OPERATORS).chunks(3).take_while(|entry| entry[1] != 0);
    let wide = table(WIDE_OPERATORS).chunks(WIDE_NAME_SIZE.into()).take(2).map(|entry| &entry[1..]);
    let code = u32::from(name).to_le_bytes();
    let entry = ascii
        .chain(wide)
        .find(|entry| name.is_ascii() == (entry.len() == 3) && code.starts_with(&entry[2..]))?;
    Some(Value::BuiltIn(u16::from_le_bytes([entry[0], entry[1]])))
}
