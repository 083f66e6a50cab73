//! What was meant by a symbol that has too few values on the stack.

use super::{Item, Walk, words};
use crate::language::Dialect;
use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;

/// Advice quotes an operand of at most this many tokens.
const LONGEST_QUOTE: usize = 7;

impl Walk<'_> {
    /// The last token of a number or of a fetched variable that starts at `first`, and its text.
    fn operand_at(&self, first: usize) -> Option<(usize, String)> {
        let section = self.section;
        Some(match (section.kind(first)?, section.symbol(first + 1)) {
            (Kind::Number | Kind::Symbol('?'), _) => (first, section.spelling(first)),
            (Kind::Letter(letter), Some('.')) => (first + 1, format!("{letter}.")),
            (Kind::Letter(letter), _) if words::word_end(section, first).is_none() => {
                (first, format!("{letter}."))
            }
            _ => return None,
        })
    }

    /// What was meant by the symbol at `index`, which needs more values than there are.
    pub(super) fn underflow(&self, index: usize, needed: usize) -> Option<Diagnostic> {
        let (section, symbol) = (self.section, self.section.spelling(index));
        let explain = |why: &str| Some(section.warning(Code::OperandOrder, index, why));
        if let Some(negative) = self.negative_number(index) {
            return Some(negative);
        }
        if symbol == "[" || symbol == "^" {
            return explain(&format!("the test comes before the {symbol}, as in n. 5 < {symbol}"));
        }
        if symbol == "!" && matches!(section.kind_before(index), Some(Kind::String { .. })) {
            return explain("a string prints itself; for a new line, put the ! inside the quotes");
        }
        let top = self.items.last().filter(|item| index - item.first <= LONGEST_QUOTE);
        let variable = top.and_then(|item| item.address).filter(|(at, _)| at + 1 == index);
        let is_assignment = symbol == ":" && section.symbol(index + 1) == Some('=');
        let (last, right) = self.operand_at(index + 1 + usize::from(is_assignment))?;
        let postfix = "an operator follows its values";
        let (first, why, new) = match (variable, top) {
            (Some((at, name)), _)
                if matches!(&symbol[..], ":" | "=") && !section.spec().is_1979 =>
            {
                (
                    at,
                    "the value comes first, and then the variable and :",
                    format!("{right} {name}:"),
                )
            }
            (Some((at, name)), _) if symbol != "=" => {
                (at, postfix, format!("{name}. {right} {symbol}"))
            }
            (_, Some(&Item { first, .. })) => {
                (first, postfix, format!("{} {right} {symbol}", section.text(first..=index - 1)))
            }
            _ if needed == 1 && symbol != "." => {
                (index, "a symbol follows its value", format!("{right} {symbol}"))
            }
            _ => return None,
        };
        Some(section.correction(Code::OperandOrder, first..=last, why, &new))
    }

    /// The number that the symbol at `index` touches.
    fn number_after(&self, index: usize) -> Option<String> {
        (self.section.touches_next(index) && self.section.kind(index + 1) == Some(Kind::Number))
            .then(|| self.section.spelling(index + 1))
    }

    /// `-5`, where the `-` has nothing to subtract from.
    fn negative_number(&self, index: usize) -> Option<Diagnostic> {
        let section = self.section;
        let is_sign = section.symbol(index) == Some('-')
            && (section.follows_blank(index) || section.symbol_before(index) == Some(','));
        let size = self.number_after(index).filter(|_| is_sign)?;
        let new = match section.syntax.dialect {
            Dialect::Mouse2002 => format!("{size}_"),
            Dialect::Mouse79Reversed => format!("{size} 0 -"),
            _ => format!("0 {size} -"),
        };
        Some(section.correction(
            Code::ForeignSyntax,
            index..=index + 1,
            "a number has no sign",
            &new,
        ))
    }

    /// `%1`, where nothing before the `%` can be its number.
    pub(super) fn reversed_parameter(&self, index: usize) -> Option<Diagnostic> {
        let section = self.section;
        let may_push = matches!(section.symbol_before(index), Some('%' | ';' | ']' | ')'));
        let is_reversed = self.items.is_empty() && !may_push && !section.spec().is_1979;
        let new = self.number_after(index).filter(|_| is_reversed)? + "%";
        let why = "the number comes before the %";
        Some(section.correction(Code::OperandOrder, index..=index + 1, why, &new))
    }

    /// Two symbols that other languages read as one. Here they would need three values.
    pub(super) fn foreign_pair(&self, index: usize) -> Option<Diagnostic> {
        let (section, both) = (self.section, index..=index + 1);
        if section.symbol_before(index) == Some(',')
            && let Some(negative) = self.negative_number(index)
        {
            return Some(negative);
        }
        let pair @ [first, second] = [section.symbol(index)?, section.symbol(index + 1)?];
        let values = self.depth().unwrap_or(self.items.len());
        if !section.touches_next(index) || values >= 3 || section.spec().is_1979 {
            return None;
        }
        let why = format!("Mouse has no {first}{second}");
        let (plain, function) = match pair {
            ['<', '='] | ['=', '<'] => ("> 0 =", "&LE"),
            ['>', '='] | ['=', '>'] => ("< 0 =", "&GE"),
            ['!', '='] | ['<', '>'] => ("= 0 =", "&NE"),
            ['=', '='] => ("=", "="),
            ['+', '+' | '='] | ['-', '-' | '='] if self.depth().is_some() => {
                let name =
                    self.items.last().and_then(|it| section.variable(it.first)).unwrap_or('n');
                let advice = format!("{why}; write it out, as in {name}. 1 {first} {name}:");
                return Some(section.foreign(both, &advice));
            }
            _ => return None,
        };
        let new = if section.spec().has_functions { function } else { plain };
        Some(match values < 2 && self.depth().is_some() {
            true => section.foreign(both, &format!("{why}; write {new} after both values")),
            false => section.correction(Code::ForeignSyntax, both, &why, new),
        })
    }
}
