//! What a generated program should print, by the rules in `docs/language.md`.

use std::collections::HashMap;

use zmouse::{Cells, Dialect};

use super::programs::{
    ARRAY, MACROS, Program, Step, Value, counter, is_1979, one_less, operator_in,
};

/// A program that needs more evaluations than this is too slow to be worth running.
const MOST_EVALUATIONS: u32 = 3000;

enum Exit {
    Return(f64),
    DividedByZero,
    OutOfFuel,
}

struct Scope<'a> {
    section: usize,
    first_cell: u16,
    call: Option<(&'a [Value], &'a Scope<'a>)>,
}

struct Model<'a> {
    program: &'a Program,
    dialect: Dialect,
    width: Cells,
    cells: HashMap<u16, f64>,
    free_cell: u16,
    evaluations_left: u32,
    output: String,
}

/// The output, and whether the program fails after it.
pub fn run(program: &Program, dialect: Dialect, width: Cells) -> Option<(String, bool)> {
    let first_cell = u16::from(is_1979(dialect));
    let mut model = Model {
        program,
        dialect,
        width,
        cells: HashMap::new(),
        free_cell: first_cell + 26,
        evaluations_left: MOST_EVALUATIONS,
        output: String::new(),
    };
    match model.section(&Scope { section: 0, first_cell, call: None }) {
        Err(Exit::OutOfFuel) => None,
        result => Some((model.output, result.is_err())),
    }
}

impl Model<'_> {
    fn section(&mut self, scope: &Scope) -> Result<(), Exit> {
        let (steps, result) = &self.program[scope.section];
        self.steps(steps, scope, 0)?;
        self.steps(&[Step::Return(result.clone())], scope, 0)
    }

    fn address(&self, name: char, scope: &Scope) -> u16 {
        let is_global =
            name.is_ascii_uppercase() && matches!(self.dialect, Dialect::Cpm | Dialect::Mouse2002);
        (name.to_ascii_lowercase() as u16 - 'a' as u16)
            + if is_global { 0 } else { scope.first_cell }
    }

    fn cell(&self, address: u16) -> f64 {
        self.cells.get(&address).copied().unwrap_or_default()
    }

    fn set(&mut self, address: u16, value: &Value, scope: &Scope) -> Result<(), Exit> {
        let value = self.value(value, scope)?;
        self.cells.insert(address, value);
        Ok(())
    }

    fn steps(&mut self, steps: &[Step], scope: &Scope, depth: u8) -> Result<(), Exit> {
        for step in steps {
            match step {
                Step::Return(value) if scope.section > 0 => {
                    return Err(Exit::Return(self.value(value, scope)?));
                }
                Step::Print(value) | Step::Return(value) => {
                    let value = self.value(value, scope)?;
                    self.output += &format!("{}_", fifteen_digits(value));
                }
                Step::Say(text) => self.output += &text.replace('!', "\n"),
                Step::Set(name, value) => self.set(self.address(*name, scope), value, scope)?,
                Step::SetCell(cell, value) => self.set(ARRAY + cell, value, scope)?,
                Step::If(test, yes, _) if self.value(test, scope)? > 0.0 => {
                    self.steps(yes, scope, depth)?
                }
                Step::If(_, _, no) if !is_1979(self.dialect) => self.steps(no, scope, depth)?,
                Step::If(..) => {}
                Step::Loop(count, body, test) => {
                    let address = self.address(counter(depth), scope);
                    self.set(address, &Value::Number((*count).into()), scope)?;
                    while self.cell(address) > 0.0 {
                        self.set(address, &one_less(counter(depth), self.dialect), scope)?;
                        self.steps(body, scope, depth + 1)?;
                        if self.value(test, scope)? <= 0.0 {
                            break;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn value(&mut self, value: &Value, scope: &Scope) -> Result<f64, Exit> {
        self.evaluations_left = self.evaluations_left.checked_sub(1).ok_or(Exit::OutOfFuel)?;
        Ok(match (value, scope.call) {
            (Value::Number(number), _) if self.dialect == Dialect::Mouse2002 => (*number).into(),
            (Value::Number(number), _) => wrap((*number).into(), self.width) as f64,
            (Value::Variable(name), _) => self.cell(self.address(*name, scope)),
            (Value::Address(name), _) => self.address(*name, scope).into(),
            (Value::Cell(cell), _) => self.cell(ARRAY + cell),
            (Value::Parameter(index), None) => *index as f64,
            (Value::Parameter(index), Some((values, caller))) => {
                self.value(&values[*index], caller)?
            }
            (Value::Operation(y, x, operator), _) => {
                let (y, x) = (self.value(y, scope)?, self.value(x, scope)?);
                match (operator_in(self.dialect, *operator), self.dialect) {
                    (operator, Dialect::Mouse2002) => real_operation(y, x, operator)?,
                    (operator, dialect) => {
                        integer_operation(y as i64, x as i64, operator, dialect, self.width)? as f64
                    }
                }
            }
            (Value::Call(by, values), _) if scope.section + by > MACROS => {
                self.value(&values[0], scope)?
            }
            (Value::Call(by, values), _) => {
                let inner = Scope {
                    section: scope.section + by,
                    first_cell: self.free_cell,
                    call: Some((values, scope)),
                };
                self.free_cell += 26;
                let exit = self.section(&inner).expect_err("every macro returns");
                self.free_cell -= 26;
                let Exit::Return(value) = exit else { return Err(exit) };
                value
            }
        })
    }
}

fn wrap(value: i64, width: Cells) -> i64 {
    if width == Cells::Bits32 { (value as i32).into() } else { (value as i16).into() }
}

fn integer_operation(
    y: i64,
    x: i64,
    operator: char,
    dialect: Dialect,
    width: Cells,
) -> Result<i64, Exit> {
    let is_exchanged = dialect == Dialect::Mouse79Reversed && "-/".contains(operator);
    let (y, x) = if is_exchanged { (x, y) } else { (y, x) };
    let exact = match (operator, dialect == Dialect::Cpm) {
        ('/' | '\\', _) if x == 0 => return Err(Exit::DividedByZero),
        ('+', _) => y + x,
        ('-', _) => y - x,
        ('*', _) => y * x,
        ('/', _) => y / x,
        ('\\', false) => y % x,
        ('\\', true) => y % x * x.signum(),
        ('<', true) => (wrap(y - x, width) < 0).into(),
        ('>', true) => (wrap(x - y, width) < 0).into(),
        ('<', false) => (y < x).into(),
        ('>', false) => (y > x).into(),
        _ => (y == x).into(),
    };
    Ok(wrap(exact, width))
}

fn real_operation(y: f64, x: f64, operator: char) -> Result<f64, Exit> {
    Ok(match operator {
        '/' if x == 0.0 => return Err(Exit::DividedByZero),
        '\\' if x.trunc() == 0.0 => return Err(Exit::DividedByZero),
        '+' => y + x,
        '-' => y - x,
        '*' => y * x,
        '/' => y / x,
        // A whole number has no negative zero.
        '\\' => y.trunc() % x.trunc() + 0.0,
        '<' => (y < x).into(),
        '>' => (y > x).into(),
        _ => (y == x).into(),
    })
}

/// C's `%.15G`.
fn fifteen_digits(value: f64) -> String {
    let scientific = format!("{value:.14e}");
    let (digits, exponent) = scientific.split_once('e').unwrap();
    let trim = |text: &str| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text.to_owned(),
    };
    match exponent.parse::<i32>().unwrap() {
        exponent @ -4..15 => trim(&format!("{value:.*}", (14 - exponent) as usize)),
        exponent => format!("{}E{exponent:+03}", trim(digits)),
    }
}
