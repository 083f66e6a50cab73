//! A program parsed into one tree of brackets and macros.
//!
//! The tree is flat: each token has links to other tokens, by their indices. So parsing takes one
//! pass, and no depth of nesting needs recursion.
//!
//! Any text parses. Brackets are matched as the interpreter's scanner matches them
//! (`z80/mouse/scan.asm`): each kind is counted on its own, so kinds may interleave, and no match
//! reaches past the start of a macro, or out of a quotation.
//!
//! | Construct | Opener | Divider | Closer |
//! |---|---|---|---|
//! | Condition | `[` | `\|` | `]` |
//! | Loop | `(` | | `)` |
//! | Call, in a dialect with macros | `#` | `,` | `;` |
//! | Quotation, in one without | `{` | | `}` |
//! | Name of a file to run | `&` | | `&` |
//!
//! The scanner counts a bracket in a file's name too, as in `&GAME#2&`. So that is matched with its
//! own kind, but as it never runs, it is the parent of nothing.

use std::ops::Range;

use super::dialect::DialectSpec;
use super::lexer::{Kind, Token};
use super::{Dialect, Source};
use Construct::{Call, Condition, Loop};
use Part::{Closer, Divider};

const LONGEST_FILE_NAME: usize = 8;

/// The index of a token. A source has at most a million.
type Link = Option<u32>;

#[derive(Default)]
struct Node {
    parent: Link,
    quotation: Link,
    opener: Link,
    next_part: Link,
    closer: Link,
    enclosing_loop: Link,
}

/// Get one from [`Source::syntax`].
pub struct Syntax {
    pub dialect: Dialect,
    pub tokens: Vec<Token>,
    /// One for each token.
    nodes: Vec<Node>,
    /// The tokens of each `Section`.
    pub(super) bodies: Vec<Range<usize>>,
}

/// A macro, or a quotation that is bound to a name where it is written, as in `{$*} s:`.
pub struct Macro {
    pub name: char,
    /// The token that names it: `$A`, or `s:`.
    pub definition: usize,
    /// From `$A` up to the next macro, or from after `{` to its `}`.
    pub tokens: Range<usize>,
}

impl Syntax {
    pub(super) fn parse(source: &Source, dialect: Dialect) -> Self {
        let tokens = (dialect.spec().tokens)(&source.text, source.code_start(), dialect);
        let mut parser = Parser::default();
        for index in 0..tokens.len() {
            parser.accept(&tokens[index..], dialect.spec());
        }
        let bodies = match dialect.spec().has_macros {
            true => bodies(&tokens, &parser.nodes),
            false => std::iter::once(0..tokens.len()).collect(),
        };
        Self { dialect, tokens, nodes: parser.nodes, bodies }
    }

    pub fn kind(&self, index: usize) -> Option<Kind> {
        self.tokens.get(index).map(|token| token.kind)
    }

    /// The token that holds the character at an index in the source.
    pub fn token_at(&self, character: usize) -> Option<usize> {
        let index = self.tokens.partition_point(|token| token.span.end <= character);
        self.tokens.get(index).filter(|token| token.span.start <= character).map(|_| index)
    }

    /// Whether the program has a `$A` of this name, or binds it with `:`.
    pub fn defines(&self, name: char) -> bool {
        self.tokens.iter().any(|token| token.defined_name() == Some(name))
    }

    /// The opener of the innermost construct that is open when a token is reached.
    pub fn parent(&self, index: usize) -> Option<usize> {
        follow(self.nodes[index].parent)
    }

    /// The `{` of the innermost quotation that is open when a token is reached.
    pub fn quotation(&self, index: usize) -> Option<usize> {
        follow(self.nodes[index].quotation)
    }

    /// The opener that a divider or a closer belongs to.
    pub fn opener(&self, index: usize) -> Option<usize> {
        follow(self.nodes[index].opener)
    }

    /// From an opener or a divider, the next divider or the closer of the same construct.
    pub fn next_part(&self, index: usize) -> Option<usize> {
        follow(self.nodes[index].next_part)
    }

    /// From any part of a construct, its closer. A `|` with no `[` skips to the next unmatched `]`.
    pub fn closer(&self, index: usize) -> Option<usize> {
        follow(self.nodes[self.opener(index).unwrap_or(index)].closer)
    }

    /// The `(` of the loop that a `^` would leave. A parameter cannot leave a loop around its call.
    pub fn enclosing_loop(&self, index: usize) -> Option<usize> {
        follow(self.nodes[index].enclosing_loop)
    }

    /// The name of the macro that a `#` calls, as a capital.
    pub fn called(&self, index: usize) -> Option<char> {
        match (self.kind(index)?, self.kind(index + 1)?) {
            (Kind::Symbol('#'), Kind::Letter(name)) if self.dialect.spec().has_macros => {
                Some(name.to_ascii_uppercase())
            }
            _ => None,
        }
    }

    /// Whether a token is the letter of `#A`, or of Mouse-79's `%A`, and so is not a variable.
    pub fn is_name(&self, index: usize) -> bool {
        match index.checked_sub(1).and_then(|before| self.kind(before)) {
            Some(Kind::Symbol('#')) => self.dialect.spec().has_macros,
            Some(Kind::Symbol('%')) => self.dialect.is_1979(),
            _ => false,
        }
    }

    /// In the order in which they start.
    pub fn macros(&self) -> Vec<Macro> {
        let named = |definition: usize, tokens: Range<usize>| {
            Some(Macro { name: self.tokens.get(definition)?.defined_name()?, definition, tokens })
        };
        if self.dialect.spec().has_macros {
            let starts = self.bodies[1..].iter().map(|body| body.start - 1);
            let ends = starts.clone().skip(1).chain([self.tokens.len()]);
            return starts.zip(ends).filter_map(|(start, end)| named(start, start..end)).collect();
        }
        (0..self.tokens.len())
            .filter(|&index| self.tokens[index].kind == Kind::Symbol('{'))
            .filter_map(|open| self.closer(open).and_then(|end| named(end + 1, open + 1..end + 1)))
            .collect()
    }
}

fn follow(link: Link) -> Option<usize> {
    link.map(|index| index as usize)
}

/// Cuts the program at each `$A`, and each piece after its first `$` or `@` outside all brackets.
fn bodies(tokens: &[Token], nodes: &[Node]) -> Vec<Range<usize>> {
    let mut start = 0;
    let body = |piece: &[Token]| {
        let is_last = |&index: &usize| match tokens[index].kind {
            Kind::Symbol('$') => nodes[index].parent.is_none(),
            Kind::Symbol('@') => nodes[index].parent.is_none() && start > 0,
            _ => false,
        };
        let end = start + piece.len();
        let body = start..(start..end).find(is_last).map_or(end, |last| last + 1);
        start = end + 1;
        body
    };
    tokens.split(|token| token.defined_name().is_some()).map(body).collect()
}

/// How many of the tokens `after` an `&` make a file's name, if another `&` follows them.
fn file_name_length(after: &[Token]) -> Option<u32> {
    let mut characters = 0;
    for (count, token) in (0..).zip(after) {
        if token.kind == Kind::Symbol('&') && count > 0 {
            return Some(count);
        }
        characters += token.span.len();
        if characters > LONGEST_FILE_NAME || token.defined_name().is_some() {
            break;
        }
    }
    None
}

/// A construct whose closer has not been seen yet.
struct Open {
    opener: u32,
    /// Its latest divider, or else its opener.
    last_part: u32,
    /// Its opener; or if that is in a file's name, the nearest one of its kind that is not.
    parent: Link,
}

#[derive(Clone, Copy, PartialEq)]
enum Construct {
    Condition,
    Loop,
    Call,
}

#[derive(PartialEq)]
enum Part {
    Divider,
    Closer,
}

#[derive(Default)]
struct Parser {
    nodes: Vec<Node>,
    /// A stack for each kind of [`Construct`].
    open: [Vec<Open>; 3],
    /// Each open quotation's `{`, with the stacks of the text around it.
    quotations: Vec<(u32, [Vec<Open>; 3])>,
    /// Each `|` that has no `[`, until an unmatched `]` is seen.
    stray_bars: Vec<u32>,
    /// The first `&` of the name that is being read.
    file_name: Link,
}

impl Parser {
    /// Links the first of `tokens` into the tree.
    fn accept(&mut self, tokens: &[Token], spec: &DialectSpec) {
        let index = self.nodes.len() as u32;
        let [conditions, loops, calls] = self.open.each_ref().map(|stack| stack.last()?.parent);
        let quotation = self.quotations.last().map(|(opener, _)| *opener);
        let parent = conditions.max(loops).max(calls).max(quotation).max(self.file_name);
        let enclosing_loop = loops.filter(|_| loops > calls);
        self.nodes.push(Node { parent, quotation, enclosing_loop, ..Node::default() });
        match (tokens[0].kind, spec.has_macros) {
            (Kind::Symbol('['), _) => self.begin(Condition, index),
            (Kind::Symbol(']'), _) => self.add_part(Condition, index, Closer),
            (Kind::Symbol('('), _) => self.begin(Loop, index),
            (Kind::Symbol(')'), _) => self.add_part(Loop, index, Closer),
            (Kind::Symbol('{'), false) => {
                self.quotations.push((index, std::mem::take(&mut self.open)));
            }
            (Kind::Symbol('}'), false) => {
                if let Some((opener, around)) = self.quotations.pop() {
                    self.open = around;
                    self.link(opener, opener, index, Closer);
                }
            }
            (_, false) => {}
            (Kind::Symbol('|'), _) if !spec.is_1979 => self.add_part(Condition, index, Divider),
            (Kind::Symbol('#'), _) => self.begin(Call, index),
            (Kind::Symbol(','), _) => self.add_part(Call, index, Divider),
            (Kind::Symbol(';'), _) => self.add_part(Call, index, Closer),
            (Kind::Symbol('&'), _) if spec.symbols.contains('&') => {
                self.ampersand(index, &tokens[1..])
            }
            (Kind::Definition(_), _) => (self.open, self.stray_bars) = Default::default(),
            _ => {}
        }
    }

    fn begin(&mut self, construct: Construct, index: u32) {
        let stack = &mut self.open[construct as usize];
        let parent = match self.file_name {
            Some(_) => stack.last().and_then(|outer| outer.parent),
            None => Some(index),
        };
        stack.push(Open { opener: index, last_part: index, parent });
    }

    fn ampersand(&mut self, index: u32, after: &[Token]) {
        if let Some(first) = self.file_name {
            self.file_name.take_if(|_| self.nodes[first as usize].closer == Some(index));
        } else if let Some(length) = file_name_length(after) {
            self.nodes[index as usize].closer = Some(index + length + 1);
            self.file_name = Some(index);
        }
    }

    fn add_part(&mut self, construct: Construct, index: u32, part: Part) {
        if let Some(open) = self.open[construct as usize].pop() {
            if part == Divider {
                self.open[construct as usize].push(Open { last_part: index, ..open });
            }
            self.link(open.opener, open.last_part, index, part);
        } else if construct == Condition && part == Divider {
            self.stray_bars.push(index);
        } else if construct == Condition {
            self.stray_bars.drain(..).for_each(|bar| self.nodes[bar as usize].closer = Some(index));
        }
    }

    fn link(&mut self, opener: u32, last_part: u32, index: u32, part: Part) {
        self.nodes[index as usize].opener = Some(opener);
        self.nodes[last_part as usize].next_part = Some(index);
        self.nodes[opener as usize].closer = (part == Closer).then_some(index);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The link from each token, which here is one character, as a digit; `.` for none.
    fn links(text: &str, dialect: Dialect, link: fn(&Syntax, usize) -> Option<usize>) -> String {
        let source = Source::from_bytes("t", text.as_bytes()).unwrap();
        let syntax = source.syntax(dialect);
        let digit = |index| link(syntax, index).map_or(".".into(), |to| to.to_string());
        (0..syntax.tokens.len()).map(digit).collect()
    }

    #[test]
    fn each_kind_of_bracket_is_matched_on_its_own() {
        assert_eq!(links("[(|])", Dialect::Mouse83, Syntax::closer), "34334");
        assert_eq!(links("[(|])", Dialect::Mouse83, Syntax::parent), ".0111");
        assert_eq!(links("#A,#B,;,;", Dialect::Mouse83, Syntax::next_part), "2.75.6.8.");
        assert_eq!(links("|[]]", Dialect::Mouse83, Syntax::closer), "322.");
        assert_eq!(links("[|]", Dialect::Mouse79, Syntax::next_part), "2..");
    }

    #[test]
    fn no_match_leaves_a_macro_or_a_quotation() {
        assert_eq!(links("[$A]", Dialect::Mouse83, Syntax::closer), "...");
        assert_eq!(links("[{]}]", Dialect::Mouse16, Syntax::closer), "43.34");
    }

    #[test]
    fn deep_nesting_needs_no_stack() {
        let text = "[(".repeat(100_000) + &")]".repeat(100_000);
        let source = Source::from_bytes("t", text.as_bytes()).unwrap();
        assert_eq!(source.syntax(Dialect::Mouse83).closer(0), Some(399_999));
    }
}
