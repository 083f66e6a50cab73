//! A Mouse program's stacks and variables, read from the machine as a symbol is about to run.

use std::fmt;

use super::Dialect;
use super::interpreter::Interpreter;
use crate::cpu::Registers;
use crate::machine::Memory;

/// Where a letter has run, and HL stands for the address that it pushed. See `operands.asm`.
const SHORTCUTS: [&str; 3] = ["op_fetch_global", "op_fetch_local", "op_store_variable"];
const INTEGER_SIZE: u16 = 2;
const STACK_PAGE: u16 = 0x100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Integer(i16),
    Real(f64),
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(value) => formatter.pad(&value.to_string()),
            Self::Real(value) => {
                // As many digits as fit in the precision, which here is a number of columns.
                let room: usize = formatter.precision().unwrap_or(usize::MAX);
                let shorter = (0..15).rev().map(|digits: usize| format!("{value:.digits$e}"));
                let mut forms = std::iter::once(value.to_string()).chain(shorter);
                formatter.pad(&forms.find(|form: &String| form.len() <= room).unwrap_or_default())
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecordKind {
    Call,
    Loop,
    Parameter,
}

/// An entry of the environment stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Record {
    pub kind: RecordKind,
    /// The address of the last character of the `#A`, `(` or `%` that pushed it.
    pub address: u16,
}

#[derive(Clone)]
pub struct State {
    interpreter: Interpreter,
    dialect: Dialect,
    registers: Registers,
    memory: Memory,
}

impl State {
    pub fn new(dialect: Dialect, registers: Registers, memory: &Memory) -> Self {
        Self { interpreter: Interpreter::of(dialect), dialect, registers, memory: memory.clone() }
    }

    fn symbol(&self, name: &str) -> u16 {
        self.interpreter.rom.symbol(name)
    }

    pub fn symbol_address(&self) -> u16 {
        self.registers.bc.wrapping_sub(1)
    }

    pub fn environment_top(&self) -> u16 {
        self.registers.sp
    }

    /// The calculation stack, from the top.
    pub fn stack(&self) -> Vec<Value> {
        let size: u16 = self.interpreter.cell_size();
        let (empty, top): (u16, u16) = (self.symbol("STACK_EMPTY"), self.registers.de);
        if size != INTEGER_SIZE {
            let entries = (empty + size..=top).step_by(size.into());
            return entries.rev().map(|address: u16| self.value_at(address)).collect();
        }
        let halves =
            |low: u16| -> [u8; 2] { [low, low + STACK_PAGE].map(|at| self.memory.read(at)) };
        let mut values: Vec<Value> = (empty + 1..=top)
            .rev()
            .map(|low| Value::Integer(i16::from_le_bytes(halves(low))))
            .collect();
        let is_shortcut =
            |(name, at): (&str, u16)| at == self.registers.pc && SHORTCUTS.contains(&name);
        if let Some(top) =
            values.first_mut().filter(|_| self.interpreter.rom.symbols().any(is_shortcut))
        {
            *top = Value::Integer(self.cell_number(self.registers.hl) as i16);
        }
        values
    }

    /// The environment stack, from the top.
    pub fn records(&self) -> Vec<Record> {
        let [call, parameter, text, context]: [u16; 4] =
            ["RECORD_CALL", "RECORD_PARAMETER", "CONTEXT_TEXT", "CONTEXT_SIZE"]
                .map(|name| self.symbol(name));
        // The lowest word is not a record: it only stops a search.
        let bottom: u16 = self.interpreter.word("text_start", &self.memory) - 2;
        let (mut records, mut top): (Vec<Record>, u16) = (Vec::new(), self.registers.sp);
        while top < bottom {
            let (kind, text, size): (RecordKind, u16, u16) =
                match u16::from(self.memory.read(top + 1)) {
                    code if call == code => (RecordKind::Call, text, context),
                    code if parameter == code => (RecordKind::Parameter, text, context),
                    _ => (RecordKind::Loop, 0, 2),
                };
            records.push(Record {
                kind,
                address: self.memory.read_word(top + 2 + text).wrapping_sub(1),
            });
            top += 2 + size;
        }
        records
    }

    /// The number of the cell that a letter means here.
    pub fn cell_of(&self, letter: char) -> u16 {
        let index: u16 = u16::from(letter.to_ascii_uppercase() as u8 - b'A');
        if letter.is_ascii_uppercase() && self.dialect.traits().capitals_are_global {
            return index;
        }
        let before_a: u16 = self.interpreter.word("calls_locals", &self.memory);
        self.cell_number(before_a + self.interpreter.cell_size()) + index
    }

    /// Where a cell is in memory, if there is such a cell.
    pub fn cell_address(&self, cell: u16) -> Option<u16> {
        let address: u16 =
            cell.checked_mul(self.interpreter.cell_size())?.checked_add(self.symbol("cells"))?;
        (address < self.interpreter.word("memory_cells_end", &self.memory)).then_some(address)
    }

    pub fn value_at(&self, address: u16) -> Value {
        match self.interpreter.cell_size() {
            INTEGER_SIZE => Value::Integer(i16::from_le_bytes(self.memory.read_array(address))),
            _ => Value::Real(f64::from_le_bytes(self.memory.read_array(address))),
        }
    }

    fn cell_number(&self, address: u16) -> u16 {
        (address - self.symbol("cells")) / self.interpreter.cell_size()
    }
}
