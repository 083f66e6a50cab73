//! What the symbols that only calculate, read or print mean in each dialect.

use super::{Format, Letter, Op, Operator, Order, Sign};
use crate::interpreter::Script;
use crate::language::Dialect;
use crate::language::lexer::{Kind, Token, letter_index};

/// `None` for a symbol that changes the flow, or is a mistake.
pub fn ops(token: &Token, script: &Script, in_macro: bool) -> Option<Vec<Op>> {
    let (text, dialect) = (&script.source.text[token.span.clone()], script.dialect);
    Some(vec![match token.kind {
        Kind::Number => Op::Number(number(text, script.cells.bits())),
        Kind::Letter(c) => Op::Letter(letter(c, dialect, in_macro)),
        Kind::String { closed: true } => Op::Text(string(&text[1..text.len() - 1], dialect)),
        Kind::Character(b'\n') => Op::Number(b' '.into()),
        Kind::Character(b'\t') if dialect == Dialect::Cpm => Op::Number(b' '.into()),
        Kind::Character(code) => Op::Number(code.into()),
        Kind::CharacterIo('?') => Op::Read(Format::Character),
        Kind::CharacterIo(_) => Op::Print(Format::Character),
        Kind::Symbol('?') => Op::Read(Format::Number),
        Kind::Symbol('!') => Op::Print(Format::Number),
        Kind::Symbol('.') => Op::Fetch,
        Kind::Symbol(':') => Op::Store,
        Kind::Symbol('=') if dialect.is_1979() => return Some(vec![Op::Swap, Op::Store]),
        Kind::Symbol(c @ ('-' | '/')) if dialect == Dialect::Mouse79Reversed => {
            return Some(vec![Op::Swap, Op::Binary(operator(c, dialect)?)]);
        }
        Kind::Symbol('}') => return Some(Vec::new()),
        Kind::Symbol(c) => Op::Binary(operator(c, dialect)?),
        _ => return None,
    }])
}

fn letter(c: char, dialect: Dialect, in_macro: bool) -> Letter {
    match in_macro && !(c.is_ascii_uppercase() && dialect.spec().capitals_are_global) {
        true => Letter::Local(letter_index(c)),
        false => Letter::Global(letter_index(c)),
    }
}

/// Wraps at the width of a cell.
fn number(digits: &[char], bits: u32) -> i32 {
    let add_digit =
        |sum: i32, &digit: &char| sum.wrapping_mul(10).wrapping_add(digit as i32 - '0' as i32);
    let unused = i32::BITS - bits;
    (digits.iter().fold(0, add_digit) << unused) >> unused
}

fn string(text: &[char], dialect: Dialect) -> Vec<u8> {
    let line_break = if dialect == Dialect::Mouse83 { " " } else { "\r\n" };
    text.iter().collect::<String>().replace('\n', line_break).replace('!', "\r\n").into_bytes()
}

fn operator(symbol: char, dialect: Dialect) -> Option<Operator> {
    let (order, sign) = match dialect {
        Dialect::Cpm => (Order::Wrapped, Sign::Both),
        _ => (Order::Exact, Sign::Dividend),
    };
    Some(match symbol {
        '+' => Operator::Add,
        '-' => Operator::Subtract,
        '*' => Operator::Multiply,
        '/' => Operator::Quotient(Sign::Both),
        '\\' => Operator::Remainder(sign),
        '<' => Operator::Less(order),
        '>' => Operator::Greater(order),
        '=' => Operator::Equal,
        _ => return None,
    })
}
