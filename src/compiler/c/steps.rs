//! Stack operations as C statements.
//!
//! Values wait as expressions, and are pushed only if a statement comes before their use. C leaves
//! the order of operands open, so at most one of an operation's may fail or read the input.

use super::{Writer, literal};
use crate::compiler::front::{At, Format, Letter, Op, Operator, Order, RoutineName, Sign, Step};
use crate::language::Dialect;

const LONGEST_EXPRESSION: usize = 100;
const LONGEST_LITERAL: usize = 80;

pub struct Waiting {
    text: String,
    at: At,
    has_effect: bool,
    form: Form,
}

enum Form {
    /// The address of this variable.
    AddressOf(String),
    Truth,
    Other,
}

impl Writer<'_> {
    pub(super) fn step(&mut self, &Step { ref op, at }: &Step) {
        let place = self.place(at);
        match *op {
            Op::Number(number) => self.wait(number.to_string(), at, false, Form::Other),
            Op::Letter(letter) => {
                let (frame, index) = match letter {
                    Letter::Global(index) => ("global", index),
                    Letter::Local(index) => ("local", index),
                };
                let variable = format!("{frame}[{}]", char::from(b'A' + index));
                self.wait(format!("address(&{variable})"), at, false, Form::AddressOf(variable));
            }
            Op::Binary(operator) => {
                let [left, right] = self.operands(at);
                let place = if operator.divides() { format!(", {place}") } else { String::new() };
                let text =
                    format!("{}({}, {}{place})", function_for(operator), left.text, right.text);
                let form = if operator.compares() { Form::Truth } else { Form::Other };
                let has_effect = left.has_effect || right.has_effect || operator.divides();
                self.wait(text, at, has_effect, form);
            }
            Op::Swap => {
                let [under, top] = self.operands(at);
                self.waiting.extend([top, under]);
            }
            Op::Drop => {
                let [value] = self.operands(at);
                self.statement(at, &format!("(void){};", value.text));
            }
            Op::Fetch => {
                let [cell] = self.operands(at);
                let (text, can_fail) = match cell.form {
                    Form::AddressOf(variable) => (variable, false),
                    _ => (format!("fetch({}, {place})", cell.text), true),
                };
                self.wait(text, at, can_fail, Form::Other);
            }
            Op::Store => {
                let [value, cell] = self.operands(at);
                let statement = match cell.form {
                    Form::AddressOf(variable) if variable == value.text => return,
                    Form::AddressOf(variable) => format!("{variable} = {};", value.text),
                    _ => format!("store({}, {}, {place});", value.text, cell.text),
                };
                self.statement(at, &statement);
            }
            Op::Read(format) => {
                let is_1986 = format == Format::Number && self.program.dialect == Dialect::Cpm;
                let suffix = if is_1986 { "_1986" } else { "" };
                self.wait(format!("read_{format}{suffix}({place})"), at, true, Form::Other);
            }
            Op::Print(format) => {
                let [value] = self.operands(at);
                self.statement(at, &format!("print_{format}({});", value.text));
            }
            Op::Text(ref text) => self.text(text, at),
            Op::Call(call) => self.call(call, at),
            Op::Parameter(number) => self.statement(at, &format!("parameter({number}, {place});")),
            Op::ComputedParameter => {
                let [number] = self.operands(at);
                self.statement(at, &format!("parameter({}, {place});", number.text));
            }
        }
    }

    fn text(&mut self, text: &[u8], at: At) {
        for (index, run) in text.split(|&byte| byte == 0).enumerate() {
            if index > 0 {
                self.statement(at, "print_character(0);");
            }
            for piece in run.chunks(LONGEST_LITERAL) {
                self.statement(at, &format!("print({});", literal(piece)));
            }
        }
    }

    fn call(&mut self, call: usize, at: At) {
        let (program, call) = (self.program, &self.program.calls[call]);
        let RoutineName::Macro(name) = program.name_of(call.callee) else { return };
        let mut texts: Vec<String> =
            call.all_texts().map(|text| program.name_of(text).to_string()).collect();
        texts.extend(call.unclosed.is_none().then(|| "missing".into()));
        let (callee, place, texts) =
            (program.name_of(call.callee), self.place(at), texts.join(", "));
        self.statement(at, &format!("call({callee}, '{name}', {place}, TEXTS({texts}));"));
    }

    /// Pops the value that a branch tests.
    pub(super) fn condition(&mut self, at: At) -> String {
        let [value] = self.operands(at);
        self.flush();
        if matches!(value.form, Form::Truth) { value.text } else { format!("{} > 0", value.text) }
    }

    fn wait(&mut self, text: String, at: At, has_effect: bool, form: Form) {
        let is_long = text.len() > LONGEST_EXPRESSION;
        self.waiting.push(Waiting { text, at, has_effect, form });
        if is_long {
            self.flush();
        }
    }

    fn operands<const COUNT: usize>(&mut self, at: At) -> [Waiting; COUNT] {
        let (first, missing) =
            (self.waiting.len().saturating_sub(COUNT), COUNT.saturating_sub(self.waiting.len()));
        let effects = self.waiting[first..].iter().filter(|value| value.has_effect).count();
        let pop = format!("pop({})", self.place(at));
        let plain = |text: String, has_effect| Waiting { text, at, has_effect, form: Form::Other };
        if missing + effects > 1 {
            self.statement(at, &format!("x = {pop}; y = {pop};"));
            self.waiting = vec![plain("y".into(), false), plain("x".into(), false)];
        } else if missing == 1 {
            self.waiting.insert(0, plain(pop, true));
        }
        let first = self.waiting.len() - COUNT;
        std::array::from_fn(|_| self.waiting.remove(first))
    }

    fn statement(&mut self, at: At, text: &str) {
        self.flush();
        self.write_for(at, text);
    }

    pub(super) fn flush(&mut self) {
        for Waiting { text, at, .. } in std::mem::take(&mut self.waiting) {
            self.write_for(at, &format!("push({text}, {});", self.place(at)));
        }
    }
}

fn function_for(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "add",
        Operator::Subtract => "subtract",
        Operator::Multiply | Operator::Both => "multiply",
        Operator::Quotient(_) => "divide",
        Operator::Remainder(Sign::Both) => "modulo_1986",
        Operator::Remainder(_) => "modulo",
        Operator::Less(Order::Wrapped) => "less_1986",
        Operator::Less(_) => "less",
        Operator::Greater(Order::Wrapped) => "greater_1986",
        Operator::Greater(_) => "greater",
        Operator::Equal => "equal",
    }
}
