//! Where a macro is defined and called, and the comment that describes it.

use super::lexer::Kind;
use super::syntax::{Macro, Syntax};
use super::{Source, Span};

/// A place that defines a macro or calls it. In a dialect with no macros, any name counts as one.
pub struct Mention {
    pub span: Span,
    pub is_definition: bool,
}

/// The name that the token at an index defines or calls. A call starts at its `#`.
fn mention(syntax: &Syntax, index: usize) -> Option<(char, Mention)> {
    let token = syntax.tokens.get(index)?;
    let (name, end) = match (token.kind, syntax.dialect.spec().has_macros) {
        (Kind::Definition(name), _) | (Kind::Letter(name) | Kind::Symbol(name), false) => {
            (name, token.span.end)
        }
        _ => (syntax.called(index)?, syntax.tokens[index + 1].span.end),
    };
    let is_definition = token.defined_name().is_some();
    Some((name, Mention { span: token.span.start..end, is_definition }))
}

/// The macro that is mentioned at a character of the source.
pub fn name_at(syntax: &Syntax, character: usize) -> Option<char> {
    let index = syntax.token_at(character)?;
    let near = (index.saturating_sub(1)..=index).filter_map(|index| mention(syntax, index));
    near.filter(|(_, it)| it.span.contains(&character)).map(|(name, _)| name).next()
}

/// In the order of the source.
pub fn mentions(syntax: &Syntax, name: char) -> impl Iterator<Item = Mention> {
    let all = (0..syntax.tokens.len()).filter_map(|index| mention(syntax, index));
    all.filter(move |(other, _)| *other == name).map(|(_, mention)| mention)
}

/// All of a macro's text, with its name.
pub fn extent(syntax: &Syntax, of: &Macro) -> Span {
    // A quotation's `{` is just before its tokens, and its name just after them.
    let first = of.tokens.start - usize::from(of.definition != of.tokens.start);
    let last = of.definition.max(of.tokens.end - 1);
    syntax.tokens[first].span.start..syntax.tokens[last].span.end
}

/// The comment above the last macro of a name.
pub fn comment_above(source: &Source, syntax: &Syntax, name: char) -> Option<String> {
    comment_of(source, syntax, syntax.macros().iter().rfind(|it| it.name == name)?)
}

/// The lines of comment directly above a macro that starts its line, without their marks.
pub fn comment_of(source: &Source, syntax: &Syntax, of: &Macro) -> Option<String> {
    let (mark, start) = (syntax.dialect.spec().comment_mark, extent(syntax, of).start);
    let line = source.line_of(start);
    if !source.text[source.line_span(line).start..start].iter().rev().all(|c| c.is_whitespace()) {
        return None;
    }
    let comment = |line: usize| {
        let text = source.printable(source.line_span(line));
        Some(text.trim().strip_prefix(mark)?.trim_end_matches(mark).trim().to_owned())
    };
    let mut lines: Vec<_> = (0..line).rev().map_while(comment).collect();
    lines.reverse();
    Some(lines.join("\n")).filter(|text| !text.trim().is_empty())
}
