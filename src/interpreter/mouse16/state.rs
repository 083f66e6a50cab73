//! The stacks, names and frames of a Mouse16 program, as a symbol is about to run.

use std::collections::BTreeSet;

use super::value::placed_text;
use super::{Tagged, constants};
use crate::cpm::TPA;
use crate::cpu::Registers;
use crate::interpreter::cell::{Cell, Format, Value};
use crate::interpreter::state::{Area, Depth, Record, RecordKind, State};
use crate::machine::{Machine, Memory};
use crate::rom::MOUSE_16;

constants!(u8: TAG_END, TAG_LOOP);
constants!(u16: CELL_SIZE, NAME_SIZE, WIDE_NAME_SIZE, FRAME_SIZE, FRAME_OFFSET);
/// The word that points to the newest frame. It is lower the deeper the nesting.
const FRAMES_TOP: u16 = MOUSE_16.symbol("frames_top");
const NAMES: u16 = MOUSE_16.symbol("names");
const WIDE_NAMES: u16 = MOUSE_16.symbol("names_wide");
const RUNNING_TEXT: u16 = MOUSE_16.symbol("text_value");
const OTHER_STACK: u16 = MOUSE_16.symbol("stack_other");
const OPERATORS: u16 = MOUSE_16.symbol("symbols_operators");
const WIDE_OPERATORS: u16 = MOUSE_16.symbol("symbols_wide_operators");

pub struct Mouse16State {
    registers: Registers,
    memory: Box<Memory>,
}

impl Mouse16State {
    pub fn new(machine: &Machine) -> Self {
        Self { registers: machine.cpu().registers(), memory: Box::new(machine.memory().clone()) }
    }

    /// The cells of a list that ends with `TAG_END`.
    fn list(&self, first: u16, stride: u16) -> impl Iterator<Item = u16> {
        (first..u16::MAX - stride)
            .step_by(stride.into())
            .take_while(|&cell| self.memory.read(cell) != TAG_END)
    }

    fn stack_from(&self, top: u16) -> Vec<Value> {
        let values = self.list(top, CELL_SIZE).filter_map(|cell| Tagged::at(cell, &self.memory));
        values.map(|value| Value::Tagged(Some(value))).collect()
    }

    fn name_cells(&self) -> impl Iterator<Item = (char, u16)> {
        let ascii = (0..=0x7F_u8).map(|code| (code.into(), NAMES + u16::from(code) * NAME_SIZE));
        let wide = self.list(WIDE_NAMES, WIDE_NAME_SIZE).filter_map(|cell| {
            let [low, middle, high] = self.memory.read_array(cell + CELL_SIZE);
            Some((char::from_u32(u32::from_le_bytes([low, middle, high, 0]))?, cell))
        });
        ascii.chain(wide)
    }

    /// If a string is being run, the symbol of the program that ran it.
    fn string_caller(&self) -> Option<Record> {
        let is_placed = placed_text(RUNNING_TEXT, &self.memory).is_some();
        self.records().into_iter().next().filter(|_| !is_placed)
    }
}

impl State for Mouse16State {
    fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Inside a string, this is the address of the symbol that ran the string.
    fn symbol_address(&self) -> u16 {
        self.string_caller().map_or(self.registers.bc.wrapping_sub(1), |caller| caller.address)
    }

    fn stack(&self) -> Vec<Value> {
        self.stack_from(self.registers.iy)
    }

    fn other_stack(&self) -> Option<Vec<Value>> {
        Some(self.stack_from(self.memory.read_word(OTHER_STACK)))
    }

    /// The runs and loops that are open, innermost first. Those in a string have no place in the
    /// program, and are left out.
    fn records(&self) -> Vec<Record> {
        let mut text = placed_text(RUNNING_TEXT, &self.memory);
        let record = |frame: u16| {
            let (kind, offset) = if self.memory.read(frame) == TAG_LOOP {
                (RecordKind::Loop, self.memory.read_word(frame + 1))
            } else {
                // An offset of 0 marks a value that has yet to be run.
                let offset = self.memory.read_word(frame + FRAME_OFFSET);
                text = (offset > 0).then(|| placed_text(frame, &self.memory))?;
                (RecordKind::Call, offset)
            };
            let address = text.as_ref()?.start.wrapping_add(offset).wrapping_sub(1);
            let below = Depth::InMemory { address: FRAMES_TOP, pointer: frame + FRAME_SIZE };
            Some(Record { kind, address, below })
        };
        self.list(self.memory.read_word(FRAMES_TOP), FRAME_SIZE).filter_map(record).collect()
    }

    fn depth(&self) -> Depth {
        Depth::InMemory { address: FRAMES_TOP, pointer: self.memory.read_word(FRAMES_TOP) }
    }

    /// Leaves out `string_caller`, which is the place of the error itself.
    fn call_addresses(&self) -> Vec<u16> {
        let calls = self.records().into_iter().filter(|record| record.kind == RecordKind::Call);
        calls.skip(self.string_caller().is_some().into()).map(|record| record.address).collect()
    }

    /// Names are global, so these are all that the program has bound.
    fn variables(&self, _: BTreeSet<char>) -> Vec<(char, Value)> {
        let if_bound = |(name, cell): (char, u16)| {
            let value = Tagged::at(cell, &self.memory);
            (value.is_some() && value != initial_value(name))
                .then_some((name, Value::Tagged(value)))
        };
        self.name_cells().filter_map(if_bound).collect()
    }

    /// Refuses an ASCII operator, since the interpreter may run that without reading its cell.
    fn cell_named(&self, name: &str) -> Option<Cell> {
        let wanted =
            name.parse().ok().filter(|c: &char| c.is_ascii_alphabetic() || !c.is_ascii())?;
        let (_, address) = self.name_cells().find(|(other, _)| *other == wanted)?;
        Some(Cell { name: name.to_owned(), address, format: Format::Tagged })
    }

    fn cell_names(&self) -> &'static str {
        "a letter, or a bound name beyond ASCII"
    }

    fn areas(&self, text_start: u16) -> [(u16, Area); 3] {
        let word = |name: &str| self.memory.read_word(MOUSE_16.symbol(name));
        [(text_start, Area::Text), (word("text_end"), Area::Heap), (word("heap_free"), Area::Free)]
    }
}

/// What an operator is bound to at the start, from the interpreter's own tables.
fn initial_value(name: char) -> Option<Tagged> {
    let table = |address: u16| &MOUSE_16.image[usize::from(address - TPA)..];
    let ascii = table(OPERATORS).chunks(3).take_while(|entry| entry[1] != 0);
    let wide = table(WIDE_OPERATORS).chunks(WIDE_NAME_SIZE.into()).take(2).map(|entry| &entry[1..]);
    let code = u32::from(name).to_le_bytes();
    let entry = ascii
        .chain(wide)
        .find(|entry| name.is_ascii() == (entry.len() == 3) && code.starts_with(&entry[2..]))?;
    Some(Tagged::BuiltIn(u16::from_le_bytes([entry[0], entry[1]])))
}
