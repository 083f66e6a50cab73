//! A Mouse program's stacks and variables, read from the machine as a symbol is about to run.

use std::fmt;

use super::mouse16::{self, View};
use super::{Interpreter, Script};
use crate::cpu::Registers;
use crate::language::Dialect;
use crate::machine::Memory;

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
const STACK_PAGE: u16 = 0x100;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Integer(i32),
    Real(f64),
    /// A Mouse16 value; `None` for a name that has not been bound.
    Tagged(Option<mouse16::Value>),
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Tagged(Some(ref value)) => value.fmt(formatter),
            Self::Tagged(None) => formatter.pad("unbound"),
            Self::Integer(value) => formatter.pad(&value.to_string()),
            Self::Real(value) => {
                // As many digits as fit in the precision, which here is a number of columns.
                let room = formatter.precision().unwrap_or(usize::MAX);
                let shorter = (0..15).rev().map(|digits| match value.abs() {
                    0.01..1e5 => format!("{value:.digits$}"),
                    _ => format!("{value:.digits$e}"),
                });
                let mut forms = std::iter::once(value.to_string()).chain(shorter);
                formatter.pad(&forms.find(|form| form.len() <= room).unwrap_or_default())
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
    /// The value of SP, or of Mouse16's `frames_top`, once it is popped.
    pub end: u16,
}

/// A copy of the registers and memory, from which the program's values are read.
#[derive(Clone)]
pub struct Snapshot {
    interpreter: Interpreter,
    dialect: Dialect,
    registers: Registers,
    memory: Box<Memory>,
}

impl Snapshot {
    pub fn new(script: &Script, registers: Registers, memory: &Memory) -> Self {
        Self {
            interpreter: script.interpreter(),
            dialect: script.dialect,
            registers,
            memory: Box::new(memory.clone()),
        }
    }

    /// The same program's state at another moment.
    pub fn as_of(&self, registers: Registers, memory: &Memory) -> Self {
        Self { registers, memory: Box::new(memory.clone()), ..*self }
    }

    pub fn cell_size(&self) -> u16 {
        self.interpreter.cell_size()
    }

    fn symbol(&self, name: &str) -> u16 {
        self.interpreter.rom.symbol(name)
    }

    pub fn mouse_16(&self) -> Option<View<'_>> {
        self.interpreter.is_mouse_16().then_some(View { memory: &self.memory })
    }

    /// The address of the symbol that is about to run. If that is inside a Mouse16 string, this is
    /// the address of the symbol that ran the string.
    pub fn symbol_address(&self) -> u16 {
        let caller = self.mouse_16().and_then(|view| view.string_caller());
        caller.map_or(self.registers.bc.wrapping_sub(1), |caller| caller.address)
    }

    pub fn environment_top(&self) -> u16 {
        self.registers.sp
    }

    /// The calculation stack, from the top.
    pub fn stack(&self) -> Vec<Value> {
        if let Some(view) = self.mouse_16() {
            return tagged(view.stack(self.registers.iy));
        }
        let size = self.interpreter.cell_size();
        let (empty, top) = (self.symbol("STACK_EMPTY"), self.registers.de);
        let depth = top.saturating_sub(empty) / if size == REAL_SIZE { size } else { 1 };
        let mut values: Vec<Value> = (1..=depth).map(|at| self.value_from_bottom(at)).collect();
        let here = self.interpreter.rom.symbols().filter(|(_, at)| *at == self.registers.pc);
        for (name, _) in here {
            if let Some((_, has_entry)) =
                ADDRESS_IN_HL.iter().find(|(shortcut, _)| *shortcut == name)
            {
                values.truncate(values.len() - usize::from(*has_entry));
                let cell = self.cell_number(self.registers.hl);
                values.push(match size {
                    REAL_SIZE => Value::Real(cell.into()),
                    _ => Value::Integer(cell.into()),
                });
            }
        }
        values.reverse();
        values
    }

    /// The value at a depth of the stack, counted from 1 at the bottom. It is still there when the
    /// program has ended, though the register that says how deep the stack was is lost.
    pub fn value_from_bottom(&self, depth: u16) -> Value {
        let empty = self.symbol("STACK_EMPTY");
        match self.cell_size() {
            REAL_SIZE => self.value_at(empty + depth * REAL_SIZE),
            _ => self.integer_at(empty + depth, STACK_PAGE),
        }
    }

    /// Mouse16's second stack, which `~` exchanges with the first.
    pub fn other_stack(&self) -> Option<Vec<Value>> {
        self.mouse_16().map(|view| tagged(view.other_stack()))
    }

    /// The environment stack, from the top.
    pub fn records(&self) -> Vec<Record> {
        if let Some(view) = self.mouse_16() {
            return view.records();
        }
        let [call, parameter, text, context] =
            ["RECORD_CALL", "RECORD_PARAMETER", "CONTEXT_TEXT", "CONTEXT_SIZE"]
                .map(|name| self.symbol(name));
        // The lowest word is not a record: it only stops a search.
        let bottom = self.interpreter.word("text_start", &self.memory) - 2;
        let (mut records, mut top): (Vec<Record>, u16) = (Vec::new(), self.registers.sp);
        while top < bottom {
            let (kind, text, size) = match u16::from(self.memory.read(top + 1)) {
                code if call == code => (RecordKind::Call, text, context),
                code if parameter == code => (RecordKind::Parameter, text, context),
                _ => (RecordKind::Loop, 0, 2),
            };
            records.push(Record {
                kind,
                address: self.memory.read_word(top + 2 + text).wrapping_sub(1),
                end: top + 2 + size,
            });
            top += 2 + size;
        }
        records
    }

    /// The number of the cell that a letter means here.
    pub fn cell_of(&self, letter: char) -> u16 {
        let index = u16::from(letter.to_ascii_uppercase() as u8 - b'A');
        if letter.is_ascii_uppercase() && self.dialect.spec().capitals_are_global {
            return index;
        }
        let before_a = self.interpreter.word("calls_locals", &self.memory);
        self.cell_number(before_a + self.interpreter.cell_size()) + index
    }

    /// Where a cell is in memory, if there is such a cell.
    pub fn cell_address(&self, cell: u16) -> Option<u16> {
        let address =
            cell.checked_mul(self.interpreter.cell_size())?.checked_add(self.symbol("cells"))?;
        (address < self.interpreter.word("memory_cells_end", &self.memory)).then_some(address)
    }

    pub fn value_at(&self, address: u16) -> Value {
        match self.interpreter.cell_size() {
            _ if self.interpreter.is_mouse_16() => {
                Value::Tagged(mouse16::Value::at(address, &self.memory))
            }
            REAL_SIZE => Value::Real(f64::from_le_bytes(self.memory.read_array(address))),
            _ => self.integer_at(address, 1),
        }
    }

    /// `stride` is the distance from each of its bytes to the next.
    fn integer_at(&self, low: u16, stride: u16) -> Value {
        let mut bytes =
            (0..self.cell_size()).map(|index| self.memory.read(low.wrapping_add(index * stride)));
        let highest = bytes.next_back().map_or(0, u8::cast_signed);
        Value::Integer(bytes.rfold(highest.into(), |value, byte| value << 8 | i32::from(byte)))
    }

    fn cell_number(&self, address: u16) -> u16 {
        (address - self.symbol("cells")) / self.interpreter.cell_size()
    }
}

fn tagged(values: Vec<mouse16::Value>) -> Vec<Value> {
    values.into_iter().map(|value| Value::Tagged(Some(value))).collect()
}
