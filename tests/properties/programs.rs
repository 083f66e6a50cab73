//! Random programs that always end, and their text in each dialect.

use proptest::prelude::*;
use zmouse::Dialect;

pub const MACROS: usize = 3;
/// The cells that `Cell` and `SetCell` reach start here, clear of all variables.
pub const ARRAY: u16 = 900;

#[derive(Clone, Debug)]
pub enum Value {
    Number(u32),
    Variable(char),
    Address(char),
    Cell(u16),
    Operation(Box<Value>, Box<Value>, char),
    Parameter(usize),
    /// A macro calls only later ones, so nothing recurses. The number says how much later.
    Call(usize, Vec<Value>),
}

#[derive(Clone, Debug)]
pub enum Step {
    Print(Value),
    Say(String),
    Set(char, Value),
    SetCell(u16, Value),
    If(Value, Vec<Step>, Vec<Step>),
    /// Counts down, and also leaves when the value is not above zero.
    Loop(u16, Vec<Step>, Value),
    Return(Value),
}

/// The main program, then the macros. Each ends with a value.
pub type Program = Vec<(Vec<Step>, Value)>;

fn letter() -> impl Strategy<Value = char> {
    prop::sample::select(&['a', 'b', 'c', 'A', 'B', 'C'][..])
}

fn value() -> impl Strategy<Value = Value> {
    let edges =
        prop::sample::select(&[0, 255, 256, 32767, 32768, 65535, 65536, 1 << 31, u32::MAX][..]);
    let leaf = prop_oneof![
        4 => prop_oneof![4 => 1..10u32, 3 => 10..300u32, 2 => 0..65536u32, 1 => any::<u32>(), 1 => edges].prop_map(Value::Number),
        2 => letter().prop_map(Value::Variable),
        1 => letter().prop_map(Value::Address),
        1 => (0..4u16).prop_map(Value::Cell),
        2 => (0..3usize).prop_map(Value::Parameter),
    ];
    leaf.prop_recursive(3, 10, 3, |inner| {
        let operator = prop::sample::select(&['+', '-', '-', '*', '*', '/', '\\', '<', '=', '>'][..]);
        prop_oneof![
            3 => (inner.clone(), inner.clone(), operator).prop_map(|(y, x, op)| Value::Operation(y.into(), x.into(), op)),
            1 => (1..=MACROS, prop::collection::vec(inner, 3)).prop_map(|(by, values)| Value::Call(by, values)),
        ]
    })
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let leaf = prop_oneof![
        4 => value().prop_map(Step::Print),
        2 => r"[a-c \[\]()|,;#@$~'!]{0,4}".prop_map(Step::Say),
        4 => (letter(), value()).prop_map(|(name, value)| Step::Set(name, value)),
        1 => (0..4u16, value()).prop_map(|(cell, value)| Step::SetCell(cell, value)),
        1 => value().prop_map(Step::Return),
    ];
    let step = leaf.prop_recursive(3, 12, 3, |inner| {
        let block = || prop::collection::vec(inner.clone(), 0..3);
        prop_oneof![
            (value(), block(), block()).prop_map(|(test, yes, no)| Step::If(test, yes, no)),
            (0..4u16, block(), value())
                .prop_map(|(count, body, test)| Step::Loop(count, body, test)),
        ]
    });
    prop::collection::vec(step, 1..6)
}

pub fn program() -> impl Strategy<Value = Program> {
    prop::collection::vec((steps(), value()), MACROS + 1)
}

pub fn is_1979(dialect: Dialect) -> bool {
    matches!(dialect, Dialect::Mouse79 | Dialect::Mouse79Reversed)
}

/// Mouse-79 has only four operators.
pub fn operator_in(dialect: Dialect, operator: char) -> char {
    if is_1979(dialect) && !"+-*/".contains(operator) { '-' } else { operator }
}

/// The variable that counts for a loop inside `depth` others.
pub fn counter(depth: u8) -> char {
    (b'w' + depth) as char
}

/// `layout` chooses the blanks, line ends and comments between the symbols.
pub fn render(program: &Program, dialect: Dialect, layout: u64) -> String {
    let mut writer = Writer { dialect, section: 0, symbols: Vec::new() };
    for (section, (steps, result)) in program.iter().enumerate() {
        writer.section = section;
        if section > 0 {
            writer.add(format!("${}", (b'A' + section as u8) as char));
        }
        writer.steps(steps, 0);
        writer.step(&Step::Return(result.clone()), 0);
    }
    let comment = if is_1979(dialect) { " ' [ \"\n" } else { " ~ [ \"\n" };
    let mut text = String::new();
    for (index, symbol) in writer.symbols.iter().enumerate() {
        let gap = ["", "", " ", " ", " ", "\t", "\r\n", comment]
            [layout.rotate_right(index as u32 * 3) as usize % 8];
        let would_join = text.ends_with(|c: char| c.is_ascii_digit())
            && symbol.starts_with(|c: char| c.is_ascii_digit() || c == '.');
        text += if gap.is_empty() && would_join { " " } else { gap };
        text += symbol;
    }
    text
}

struct Writer {
    dialect: Dialect,
    section: usize,
    symbols: Vec<String>,
}

impl Writer {
    fn add(&mut self, symbols: impl ToString) {
        self.symbols.extend(symbols.to_string().split(' ').map(String::from));
    }

    fn value(&mut self, value: &Value) {
        match value {
            Value::Number(number) => self.add(number),
            Value::Variable(name) => self.add(format!("{name} .")),
            Value::Address(name) => self.add(name),
            Value::Cell(cell) => self.add(format!("{ARRAY} {cell} + .")),
            Value::Operation(y, x, operator) => {
                self.value(y);
                self.value(x);
                self.add(operator_in(self.dialect, *operator));
            }
            Value::Parameter(index) if self.section == 0 => self.add(index),
            Value::Parameter(index) if is_1979(self.dialect) => {
                self.add(format!("%{}", (b'A' + *index as u8) as char))
            }
            Value::Parameter(index) => self.add(format!("{} %", index + 1)),
            Value::Call(by, values) if self.section + by > MACROS => self.value(&values[0]),
            Value::Call(by, values) => {
                self.add(format!("#{}", (b'a' + (self.section + by) as u8) as char));
                for value in values {
                    self.add(',');
                    self.value(value);
                }
                self.add(';');
            }
        }
    }

    fn store(&mut self, address: String, value: &Value) {
        if is_1979(self.dialect) {
            self.add(address);
            self.value(value);
            self.add('=');
        } else {
            self.value(value);
            self.add(address + " :");
        }
    }

    fn steps(&mut self, steps: &[Step], depth: u8) {
        steps.iter().for_each(|step| self.step(step, depth));
    }

    fn step(&mut self, step: &Step, depth: u8) {
        match step {
            Step::Return(value) if self.section > 0 => {
                self.value(value);
                self.add('@');
            }
            Step::Print(value) | Step::Return(value) => {
                self.value(value);
                self.add("! \"_\"");
            }
            Step::Say(text) => self.symbols.push(format!("\"{text}\"")),
            Step::Set(name, value) => self.store(name.to_string(), value),
            Step::SetCell(cell, value) => self.store((ARRAY + cell).to_string(), value),
            Step::If(test, yes, no) => {
                self.value(test);
                self.add('[');
                self.steps(yes, depth);
                if !is_1979(self.dialect) {
                    self.add('|');
                    self.steps(no, depth);
                }
                self.add(']');
            }
            Step::Loop(count, body, test) => {
                let name = counter(depth);
                self.store(name.to_string(), &Value::Number((*count).into()));
                self.add(format!("( {name} . ^"));
                self.store(name.to_string(), &one_less(name, self.dialect));
                self.steps(body, depth + 1);
                self.value(test);
                self.add("^ )");
            }
        }
    }
}

pub fn one_less(name: char, dialect: Dialect) -> Value {
    let (variable, one) = (Box::new(Value::Variable(name)), Box::new(Value::Number(1)));
    match dialect {
        Dialect::Mouse79Reversed => Value::Operation(one, variable, '-'),
        _ => Value::Operation(variable, one, '-'),
    }
}
