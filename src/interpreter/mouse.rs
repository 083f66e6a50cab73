//! The state of the interpreters in `z80/mouse/`, whose `core.inc` describes the structures.

use std::collections::BTreeSet;

use super::Interpreter;
use super::cell::{Cell, Format, Value};
use super::state::{Area, Depth, Record, RecordKind, State};
use crate::cpu::Registers;
use crate::language::lexer::letter_index;
use crate::machine::{Machine, Memory};

/// At these labels a letter has just run, and its address is in HL and not yet on the stack (see
/// `operands.asm`). Each says whether the stack already has an empty entry for it.
const ADDRESS_IN_HL: [(&str, bool); 5] = [
    ("op_fetch_global", true),
    ("op_fetch_local", true),
    ("op_fetch_variable", true),
    ("op_store_variable", true),
    ("op_store_unpushed", false),
];
const REAL_SIZE: u16 = 8;
/// The stack keeps each byte of an integer in a page of its own.
const STACK_PAGE: u16 = 0x100;
/// The distance from the `#` of a call to the text after the macro's name.
const CALL_LENGTH: u16 = 2;

pub struct MouseState {
    interpreter: Interpreter,
    registers: Registers,
    memory: Box<Memory>,
    cell_size: u16,
}

impl MouseState {
    pub fn new(interpreter: Interpreter, machine: &Machine) -> Self {
        let (registers, memory) = (machine.cpu().registers(), Box::new(machine.memory().clone()));
        Self { interpreter, registers, memory, cell_size: interpreter.rom.symbol("CELL_SIZE") }
    }

    /// The value at a depth of the stack, counted from 1 at the bottom. It is still there when the
    /// program has ended, though the register that says how deep the stack was is lost.
    pub fn value_from_bottom(&self, depth: u16) -> Value {
        let address = self.symbol("STACK_EMPTY") + depth * self.stack_step();
        self.format().read(address, STACK_PAGE, &self.memory)
    }

    fn symbol(&self, name: &str) -> u16 {
        self.interpreter.rom.symbol(name)
    }

    fn word(&self, name: &str) -> u16 {
        self.interpreter.word(name, &self.memory)
    }

    fn format(&self) -> Format {
        if self.cell_size == REAL_SIZE { Format::Real } else { Format::Integer(self.cell_size) }
    }

    /// How far a push moves the stack's pointer.
    fn stack_step(&self) -> u16 {
        if self.cell_size == REAL_SIZE { REAL_SIZE } else { 1 }
    }

    /// The number of the cell that a letter means here.
    fn cell_of(&self, letter: char) -> u16 {
        let index = u16::from(letter_index(letter));
        if letter.is_ascii_uppercase() && self.interpreter.dialect.spec().capitals_are_global {
            return index;
        }
        let before_a = self.word("calls_locals");
        self.cell_at(before_a + self.cell_size) + index
    }

    fn cell_at(&self, address: u16) -> u16 {
        (address - self.symbol("cells")) / self.cell_size
    }
}

impl State for MouseState {
    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn symbol_address(&self) -> u16 {
        self.registers.bc.wrapping_sub(1)
    }

    fn stack(&self) -> Vec<Value> {
        let Registers { de, hl, pc, .. } = self.registers;
        let depth = de.saturating_sub(self.symbol("STACK_EMPTY")) / self.stack_step();
        let mut values: Vec<_> = (1..=depth).map(|at| self.value_from_bottom(at)).collect();
        for label in self.interpreter.rom.symbols().filter(|&(_, address)| address == pc) {
            if let Some(&(_, has_entry)) = ADDRESS_IN_HL.iter().find(|it| it.0 == label.0) {
                values.truncate(values.len() - usize::from(has_entry));
                values.push(match self.format() {
                    Format::Real => Value::Real(f64::from(self.cell_at(hl)).to_bits()),
                    _ => Value::Integer(self.cell_at(hl).into()),
                });
            }
        }
        values.reverse();
        values
    }

    fn records(&self) -> Vec<Record> {
        let [call, parameter, text, context] =
            ["RECORD_CALL", "RECORD_PARAMETER", "CONTEXT_TEXT", "CONTEXT_SIZE"]
                .map(|name| self.symbol(name));
        // The lowest word is not a record: it only stops a search.
        let bottom = self.word("text_start") - 2;
        let (mut records, mut top) = (Vec::new(), self.registers.sp);
        while top < bottom {
            let (kind, text, size) = match u16::from(self.memory.read(top + 1)) {
                code if call == code => (RecordKind::Call, text, context),
                code if parameter == code => (RecordKind::Parameter, text, context),
                _ => (RecordKind::Loop, 0, 2),
            };
            let address = self.memory.read_word(top + 2 + text).wrapping_sub(1);
            top += 2 + size;
            records.push(Record { kind, address, below: Depth::InSp(top) });
        }
        records
    }

    fn depth(&self) -> Depth {
        Depth::InSp(self.registers.sp)
    }

    fn call_addresses(&self) -> Vec<u16> {
        let [main, caller, text] =
            ["calls_main_program", "CONTEXT_CALL", "CONTEXT_TEXT"].map(|name| self.symbol(name));
        let field = |context: u16, offset: u16| self.memory.read_word(context.wrapping_add(offset));
        // A caller's record lies above its callee's, so even a broken chain comes to an end.
        let next = |&context: &u16| Some(field(context, caller)).filter(|&next| next > context);
        std::iter::successors(Some(self.word("calls_current")), next)
            .filter(|&context| context != main)
            .map(|context| field(context, text).wrapping_sub(CALL_LENGTH))
            .collect()
    }

    fn variables(&self, letters: BTreeSet<char>) -> Vec<(char, Value)> {
        let value = |letter: char| Some(self.cell_named(&letter.to_string())?.value(&self.memory));
        letters.into_iter().filter_map(|letter| Some((letter, value(letter)?))).collect()
    }

    fn cell_named(&self, name: &str) -> Option<Cell> {
        let (cell, letter) = match name.parse::<char>() {
            Ok(letter) if letter.is_ascii_alphabetic() => (self.cell_of(letter), name),
            _ => (name.parse().ok()?, ""),
        };
        let address = cell.checked_mul(self.cell_size)?.checked_add(self.symbol("cells"))?;
        let exists = address < self.word("memory_cells_end");
        exists.then(|| Cell { name: format!("{letter}[{cell}]"), address, format: self.format() })
    }

    fn cell_names(&self) -> &'static str {
        "a letter or a cell's number"
    }

    fn areas(&self, text_start: u16) -> [(u16, Area); 3] {
        let (cells, environment) = (self.symbol("cells"), self.word("memory_cells_end"));
        [(cells, Area::Cells), (environment, Area::Environment), (text_start, Area::Text)]
    }
}
