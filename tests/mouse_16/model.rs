//! A simple model of Mouse16 as `docs/mouse-16.md` describes it, with no limit on the heap.

use std::collections::HashMap;

use num_bigint::BigInt;

use super::scanning::is_blank;
use super::values::Value::{self, BuiltIn, Double, Integer, Quotation, Str};
use super::values::{self, NO_MEMORY, Text};

/// The program runs too long, or does something that has tests of its own.
pub const BEYOND_THE_MODEL: &str = "beyond the model";
const MOST_STEPS: usize = 1500;
const STACK_SIZE: usize = 256;
const OPERATORS: &str = "+add -sub *mlt /dmd <lss >gtr =equ _neg $dup %swap ^over @rot &roll \
    !put ,emit ;reveal ?get ~~ `` \\\\ ## 🐭🐭 ⌨⌨";
const NAMES: &str = "add sub mlt dmd lss gtr equ neg dup swap over rot roll put emit get reveal \
    drop nip tuck uroll flr urot pow";

type Done = Result<(), &'static str>;

#[derive(Default)]
pub struct Model {
    pub output: String,
    pub warnings: usize,
    pub error: Option<&'static str>,
    /// An upper bound on the bytes that the real interpreter's heap had to hold.
    pub most_bytes: usize,
    /// Whether it ever held an integer that no double equals.
    pub had_long_integer: bool,
    stack: Vec<Value>,
    other: Vec<Value>,
    names: HashMap<char, Value>,
    /// Values that are running or waiting to, and the number of open loops.
    running: Vec<Value>,
    loops: usize,
    steps: usize,
    bytes: usize,
}

impl Model {
    pub fn of(source: &str) -> Self {
        let binding = |entry: &'static str| {
            let symbol = entry.chars().next().unwrap();
            (symbol, BuiltIn(&entry[symbol.len_utf8()..]))
        };
        let names = OPERATORS.split(' ').map(binding).collect();
        let mut model = Self { names, ..Self::default() };
        model.error = model.run_text(&Text::of(source)).err();
        if let (None, Some(top)) = (model.error, model.stack.last()) {
            model.output += &top.shown();
        }
        model
    }

    fn warn(&mut self) -> Done {
        self.warnings += 1;
        Ok(())
    }

    fn pop(&mut self) -> Result<Value, &'static str> {
        self.stack.pop().ok_or("stack underflow")
    }

    fn push(&mut self, value: Value) -> Done {
        self.had_long_integer |= matches!(&value, Integer(value) if value.bits() > 53);
        self.stack.push(value);
        self.measure_heap()?;
        if self.stack.len() > STACK_SIZE { Err("stack overflow") } else { Ok(()) }
    }

    /// An operator's operands are on the heap together with its results.
    fn measure_heap(&mut self) -> Done {
        let held = self.stack.iter().chain(&self.other).chain(&self.running);
        let named = self.names.values().filter(|value| !matches!(value, BuiltIn(_)));
        let bytes: usize = held.chain(named).map(Value::bytes).sum();
        self.most_bytes = self.most_bytes.max(self.bytes + 2 * bytes);
        self.bytes = bytes;
        if bytes > 0xFFFF { Err(NO_MEMORY) } else { Ok(()) }
    }

    fn run_text(&mut self, text: &Text) -> Done {
        let (mut at, mut loops, outer_loops) = (0, Vec::new(), self.loops);
        while let Some(symbol) = text.get(at) {
            self.steps += 1;
            self.loops = outer_loops + loops.len();
            if self.steps > MOST_STEPS || self.loops + self.running.len() > STACK_SIZE / 2 {
                return Err(BEYOND_THE_MODEL);
            }
            at = self.step(text, symbol, at + 1, &mut loops)?;
        }
        self.loops = outer_loops;
        Ok(())
    }

    /// Executes one symbol, and returns the position of the next.
    fn step(
        &mut self,
        text: &Text,
        symbol: char,
        after: usize,
        loops: &mut Vec<usize>,
    ) -> Result<usize, &'static str> {
        let between = |end: usize| &text.characters[after..end];
        let is_true = "[(".contains(symbol) && self.pop()?.is_true();
        let end = "\"'¶[({".contains(symbol).then(|| text.end_of(symbol, after));
        match (symbol, end) {
            ('[', _) if is_true => {}
            (_, Some(None)) | ('}' | ':', _) => self.warn()?,
            ('(', _) if is_true => loops.push(after - 1),
            (_, Some(Some(end))) => {
                match symbol {
                    '"' => self.push(Str(between(end - 1).iter().collect()))?,
                    '{' => self.push(Quotation(Text {
                        characters: between(end - 1).into(),
                        ..text.clone()
                    }))?,
                    '\'' => (between(text.characters_end(after).unwrap().0).iter())
                        .try_for_each(|&c| self.push(Integer(u32::from(c).into())))?,
                    _ => {}
                }
                return Ok(end);
            }
            (')', _) => return loops.pop().ok_or(") is outside a loop"),
            ('.', _) if !text.is_digit(after) => return self.dots(text, after - 1),
            ('0'..='9', _) if !text.is_digit(after) && text.get(after) != Some('.') => {
                return self.name(text, symbol, after, loops);
            }
            ('0'..='9' | '.', _) => return self.number(text, after - 1),
            _ if symbol == ']' || is_blank(symbol) => {}
            _ => return self.name(text, symbol, after, loops),
        }
        Ok(after)
    }

    fn number(&mut self, text: &Text, start: usize) -> Result<usize, &'static str> {
        let whole = text.skip(start, |c| c.is_ascii_digit());
        let has_point = text.get(whole) == Some('.');
        let end = if has_point { text.skip(whole + 1, |c| c.is_ascii_digit()) } else { whole };
        let digits = String::from_iter(&text.characters[start..end]);
        self.push(match has_point {
            true => Double(digits.parse().unwrap()),
            false => values::integer(digits.parse().unwrap())?,
        })?;
        Ok(end)
    }

    fn dots(&mut self, text: &Text, start: usize) -> Result<usize, &'static str> {
        let end = text.skip(start, |c| c == '.');
        let end = end - usize::from(text.is_digit(end));
        for _ in start..end {
            let value = self.pop()?;
            self.running.push(value);
        }
        for _ in start..end {
            let value = self.running.pop().unwrap();
            self.run(value)?;
        }
        Ok(end)
    }

    fn name(
        &mut self,
        text: &Text,
        name: char,
        after: usize,
        loops: &mut Vec<usize>,
    ) -> Result<usize, &'static str> {
        let next = text.skip(after, is_blank);
        if text.get(next) == Some(':') {
            let value = self.pop()?;
            self.names.insert(name, value);
            return Ok(next + 1);
        }
        match (self.names.get(&name).cloned(), name) {
            (Some(BuiltIn("\\")), _) => {
                let target = self.pop()?.double().filter(|&target| target > -1.0);
                let Some(target) = target else { return self.warn().map(|()| after) };
                loops.clear();
                return Ok(target as usize);
            }
            (Some(value @ Str(_)), _) => self.push(value)?,
            (Some(value), _) => self.run(value)?,
            (None, '0'..='9') => return self.number(text, after - 1),
            (None, 'a'..='z' | 'A'..='Z') if text.get(after) == Some('!') => {
                let place = name.to_ascii_lowercase() as u32 - 'a' as u32;
                self.output += &(if name < 'a' { 1 << place } else { place }).to_string();
                return Ok(after + 1);
            }
            (None, _) => self.warn()?,
        }
        Ok(after)
    }

    fn run(&mut self, value: Value) -> Done {
        let text = match &value {
            Integer(_) | Double(_) => return self.push(value),
            BuiltIn(name) => return self.built_in(name),
            Str(text) => Text::of(text),
            Quotation(text) => text.clone(),
        };
        self.running.push(value);
        self.run_text(&text)?;
        self.running.pop();
        Ok(())
    }

    fn built_in(&mut self, name: &'static str) -> Done {
        let depth = self.stack.len();
        match name {
            "~" => std::mem::swap(&mut self.stack, &mut self.other),
            "reveal" => {
                let values: Vec<_> = self.stack.iter().map(Value::revealed).collect();
                self.output += &format!("<{depth}> {}", values.join(", "));
            }
            "get" | "#" | "⌨" => return Err(BEYOND_THE_MODEL),
            _ if depth == 0 => return Err("stack underflow"),
            "rot" => self.stack[depth.saturating_sub(3)..].rotate_right(1),
            "urot" => self.stack[depth.saturating_sub(3)..].rotate_left(1),
            "roll" => self.stack.rotate_left(1),
            "uroll" => self.stack.rotate_right(1),
            "dup" | "drop" | "put" | "emit" | "neg" | "`" | "🐭" => return self.unary(name),
            _ => return self.binary(name),
        }
        Ok(())
    }

    fn unary(&mut self, name: &str) -> Done {
        match (name, self.pop()?) {
            ("dup", x) => return self.push(x.clone()).and_then(|()| self.push(x)),
            ("drop", _) => {}
            ("`", x) | ("put", x @ (Quotation(_) | BuiltIn(_))) => return self.run(x),
            ("put", x) => self.output += &x.shown(),
            ("emit", Str(text)) if !text.chars().all(|c| c.is_ascii_digit()) => self.warn()?,
            ("emit", x) => match x.double().filter(|&x| x > -1.0).map(|x| char::from_u32(x as u32))
            {
                Some(Some(c)) => self.output.push(c),
                _ => self.warn()?,
            },
            ("neg", Integer(x)) => self.push(Integer(BigInt::ZERO - x))?,
            ("neg", Double(x)) => self.push(Double(0.0 - x))?,
            ("neg", Str(x)) => self.push(Str(x.chars().rev().collect()))?,
            ("neg", x @ Quotation(_)) => match x.shown().replace(is_blank, "").as_str() {
                "{$}" => self.push(BuiltIn("drop"))?,
                "{%}" => self.push(BuiltIn("rot"))?,
                "{^}" => self.push(BuiltIn("nip"))?,
                "{@}" => self.push(BuiltIn("urot"))?,
                "{&}" => self.push(BuiltIn("uroll"))?,
                _ => self.warn()?,
            },
            ("🐭", Str(x)) => {
                let name = NAMES.split(' ').find(|name| name.eq_ignore_ascii_case(&x));
                self.push(BuiltIn(name.ok_or("no such built-in")?))?;
            }
            _ => self.warn()?,
        }
        Ok(())
    }

    fn binary(&mut self, name: &str) -> Done {
        let (x, y) = (self.pop()?, self.pop()?);
        let results = match (name, &y, &x) {
            ("swap", ..) => Some(vec![x, y]),
            ("over", ..) => Some(vec![y.clone(), x, y]),
            ("tuck", ..) => Some(vec![x.clone(), y, x]),
            ("nip", ..) => Some(vec![x]),
            ("sub", Str(y), Str(x)) => Some(vec![values::without(y, x, self.stack.pop())]),
            _ => values::apply(name, &y, &x)?,
        };
        match results {
            Some(values) => values.into_iter().try_for_each(|value| self.push(value)),
            None => self.warn(),
        }
    }
}
