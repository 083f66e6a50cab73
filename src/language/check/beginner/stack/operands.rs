//! What was meant by a symbol that has too few values on the stack.

use super::{Walk, words};
use crate::language::Dialect;
use crate::language::diagnostic::{Code, Diagnostic};
use crate::language::lexer::Kind;

/// Advice quotes an operand of at most this many tokens.
const LONGEST_QUOTE: usize = 7;

impl Walk<'_> {
    /// The last token of a number or of a fetched variable that starts at `first`, and its text.
    fn operand_at(&self, first: usize) -> Option<(usize, String)> {
        let text = self.text;
        Some(match (text.kind(first)?, text.symbol(first + 1)) {
            (Kind::Number | Kind::Symbol('?'), _) => (first, text.text(first, first)),
            (Kind::Letter(letter), Some('.')) => (first + 1, format!("{letter}.")),
            (Kind::Letter(letter), _) if words::word_end(text, first).is_none() => {
                (first, format!("{letter}."))
            }
            _ => return None,
        })
    }

    /// What was meant by the symbol at `index`, which needs more values than there are.
    pub(super) fn underflow(&self, index: usize, needed: usize) -> Option<Diagnostic> {
        let (text, symbol) = (self.text, self.text.text(index, index));
        let top = self.items.last().filter(|item| index - item.first <= LONGEST_QUOTE);
        let variable = top.and_then(|item| item.address).filter(|at| at + 1 == index);
        let explain = |why: &str| Some(text.warning(Code::OperandOrder, index, index, why.into()));
        if let Some(negative) = self.negative_number(index) {
            return Some(negative);
        }
        if symbol == "[" || symbol == "^" {
            return explain(&format!("the test comes before the {symbol}, as in n. 5 < {symbol}"));
        }
        if symbol == "!" && index > 0 && matches!(text.kind(index - 1), Some(Kind::String { .. })) {
            return explain("a string prints itself; for a new line, put the ! inside the quotes");
        }
        let is_assignment = symbol == ":" && text.symbol(index + 1) == Some('=');
        let (last, right) = self.operand_at(index + 1 + usize::from(is_assignment))?;
        let (first, why, new) = match (variable, top) {
            (Some(at), _) if matches!(&symbol[..], ":" | "=") && !text.dialect().is_1979() => {
                let new = format!("{right} {}:", text.text(at, at));
                (at, "the value comes first, and then the variable and :", new)
            }
            (Some(at), _) if symbol != "=" => (
                at,
                "an operator follows its values",
                format!("{}. {right} {symbol}", text.text(at, at)),
            ),
            (_, Some(left)) => {
                let new = format!("{} {right} {symbol}", text.text(left.first, index - 1));
                (left.first, "an operator follows its values", new)
            }
            _ if needed == 1 && symbol != "." => {
                (index, "a symbol follows its value", format!("{right} {symbol}"))
            }
            _ => return None,
        };
        Some(text.correction(Code::OperandOrder, (first, last), why, &new))
    }

    /// `-5`, where the `-` has nothing to subtract from.
    fn negative_number(&self, index: usize) -> Option<Diagnostic> {
        let text = self.text;
        let is_sign = text.symbol(index) == Some('-')
            && text.touches_next(index)
            && text.kind(index + 1) == Some(Kind::Number)
            && (text.follows_blank(index) || text.symbol(index - 1) == Some(','));
        let size = is_sign.then(|| text.text(index + 1, index + 1))?;
        let new = match text.dialect() {
            Dialect::Mouse2002 => format!("{size}_"),
            Dialect::Mouse79Reversed => format!("{size} 0 -"),
            _ => format!("0 {size} -"),
        };
        Some(text.correction(Code::ForeignSyntax, (index, index + 1), "a number has no sign", &new))
    }

    /// `%1`, where nothing before the `%` can be its number.
    pub(super) fn reversed_parameter(&self, index: usize) -> Option<Diagnostic> {
        let text = self.text;
        let may_push = index > 0 && matches!(text.symbol(index - 1), Some('%' | ';' | ']' | ')'));
        let is_reversed = self.items.is_empty()
            && !may_push
            && !text.dialect().is_1979()
            && text.touches_next(index)
            && text.kind(index + 1) == Some(Kind::Number);
        let new = is_reversed.then(|| text.text(index + 1, index + 1) + "%")?;
        Some(text.correction(
            Code::OperandOrder,
            (index, index + 1),
            "the number comes before the %",
            &new,
        ))
    }

    /// Two symbols that other languages read as one. Here they would need three values.
    pub(super) fn foreign_pair(&self, index: usize) -> Option<Diagnostic> {
        let text = self.text;
        if index > 0
            && text.symbol(index - 1) == Some(',')
            && let Some(negative) = self.negative_number(index)
        {
            return Some(negative);
        }
        let pair = [text.symbol(index)?, text.symbol(index + 1)?];
        let values = self.depth().unwrap_or(self.items.len());
        if !text.touches_next(index) || values >= 3 || text.dialect().is_1979() {
            return None;
        }
        let has_functions = text.dialect().spec().has_functions;
        let (plain, function) = match pair {
            ['<', '='] | ['=', '<'] => ("> 0 =", "&LE"),
            ['>', '='] | ['=', '>'] => ("< 0 =", "&GE"),
            ['!', '='] | ['<', '>'] => ("= 0 =", "&NE"),
            ['=', '='] => ("=", "="),
            ['+', '+' | '='] | ['-', '-' | '='] if self.depth().is_some() => {
                let name =
                    self.items.last().and_then(|item| text.variable(item.first)).unwrap_or('n');
                let (written, sign) = (text.text(index, index + 1), pair[0]);
                let message =
                    format!("Mouse has no {written}; write it out, as in {name}. 1 {sign} {name}:");
                return Some(text.warning(Code::ForeignSyntax, index, index + 1, message));
            }
            _ => return None,
        };
        let new = if has_functions { function } else { plain };
        let why = format!("Mouse has no {}", text.text(index, index + 1));
        Some(match values < 2 && self.depth().is_some() {
            true => text.warning(
                Code::ForeignSyntax,
                index,
                index + 1,
                format!("{why}; write {new} after both values"),
            ),
            false => text.correction(Code::ForeignSyntax, (index, index + 1), &why, new),
        })
    }
}
