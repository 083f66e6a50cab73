//! Following every path that the interpreter could take through the text.
//!
//! Within a routine, where the interpreter goes next depends only on where it is and on which loops
//! it has entered. So each such pair starts a block, and brackets need not nest, or even close.

mod calls;

use std::collections::HashMap;

use super::symbols;
use super::{
    At, Block, BlockId, Exit, MAIN, RoutineId, RoutineName, StackCode, Step, reorder, successors,
};
use crate::compiler::{Refusal, graph};
use crate::interpreter::Script;
use crate::language::illegal;
use crate::language::lexer::{Kind as Symbol, Token};
use crate::language::syntax::Syntax;

/// More than the interpreter can load. Brackets that overlap can have a symbol read many times.
const MOST_SYMBOLS: usize = 100_000;
/// Each reading of a string copies it, so a long one counts for more.
const CHARACTERS_AS_A_SYMBOL: usize = 16;

/// More brackets than a program can enter in the interpreter, whose memory holds 26,751 of `1[`.
pub const DEEPEST_NESTING: usize = 30_000;

/// Where a block starts: at a token within a loop, or at a skip that has no end.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Start {
    Token(usize, Option<usize>),
    Failure(At, String),
}

#[derive(Clone, Copy)]
struct Loop {
    /// The token after its `(`.
    first: usize,
    outer: Option<usize>,
}

struct Reader<'a> {
    script: &'a Script,
    syntax: &'a Syntax,
    /// The first token of each macro.
    definitions: HashMap<char, usize>,
    macros: HashMap<char, RoutineId>,
    program: StackCode,
    /// Where each routine starts.
    entries: Vec<Start>,
    loops: Vec<Loop>,
    /// Where each block of the routine being read starts, in the order that they were found.
    starts: Vec<Start>,
    blocks: HashMap<Start, BlockId>,
    /// The block being read: its steps so far, and its next token.
    steps: Vec<Step>,
    next: usize,
    symbols_read: usize,
}

pub fn read(script: &Script) -> Result<StackCode, Refusal> {
    let syntax = script.source.syntax(script.dialect);
    refuse_deep_nesting(&syntax.tokens)?;
    let mut reader = Reader {
        script,
        syntax,
        definitions: syntax.macros().iter().map(|each| (each.name, each.definition + 1)).collect(),
        macros: HashMap::new(),
        program: StackCode::empty(script.dialect, script.cells),
        entries: vec![Start::Token(0, None)],
        loops: Vec::new(),
        starts: Vec::new(),
        blocks: HashMap::new(),
        steps: Vec::new(),
        next: 0,
        symbols_read: 0,
    };
    let mut id = reader.program.add_owner(RoutineName::Main);
    while id < reader.entries.len() {
        reader.program.routines[id].blocks = reader.routine(id)?;
        id += 1;
    }
    Ok(reader.program)
}

fn refuse_deep_nesting(tokens: &[Token]) -> Result<(), Refusal> {
    let mut depth: usize = 0;
    for token in tokens {
        depth = match token.kind {
            Symbol::Symbol('[' | '(' | '#') => depth + 1,
            Symbol::Symbol(']' | ')' | ';') => depth.saturating_sub(1),
            Symbol::Definition(_) => 0,
            _ => depth,
        };
        if depth > DEEPEST_NESTING {
            return Err(Refusal::TooDeep(token.span.start));
        }
    }
    Ok(())
}

impl Reader<'_> {
    fn routine(&mut self, id: RoutineId) -> Result<Vec<Block>, Refusal> {
        (self.starts, self.blocks) = Default::default();
        self.block_at(self.entries[id].clone());
        let mut found = Vec::new();
        while let Some(start) = self.starts.get(found.len()).cloned() {
            let (exit, exit_at) = match start {
                Start::Token(first, inside) => {
                    self.next = first;
                    self.read_to_exit(id, inside)?
                }
                Start::Failure(at, message) => (Exit::Fail(message), at),
            };
            found.push(Block { steps: std::mem::take(&mut self.steps), exit, exit_at });
        }
        let mut order: Vec<BlockId> = (0..found.len()).collect();
        order.sort_unstable_by_key(|&block| &self.starts[block]);
        reorder(&mut found, &order);
        // The order of the source will not do if a `^` comes after its loop's `)`, which was
        // skipped.
        let leads_back = |(index, block): (BlockId, &Block)| match block.exit {
            Exit::Branch(_, otherwise) => otherwise <= index,
            _ => false,
        };
        if found.iter().enumerate().any(leads_back) {
            let order = graph::reverse_postorder([0], &successors(&found));
            reorder(&mut found, &order);
        }
        Ok(found)
    }

    fn block_at(&mut self, start: Start) -> BlockId {
        *self.blocks.entry(start.clone()).or_insert_with(|| {
            self.starts.push(start);
            self.starts.len() - 1
        })
    }

    fn read_to_exit(
        &mut self,
        id: RoutineId,
        inside: Option<usize>,
    ) -> Result<(Exit, At), Refusal> {
        let owner = self.program.routines[id].owner;
        let tokens = &self.syntax.tokens;
        while let Some(token) = tokens.get(self.next) {
            let at = token.span.start;
            self.next += 1;
            self.symbols_read += 1 + token.span.len() / CHARACTERS_AS_A_SYMBOL;
            if self.symbols_read + self.entries.len() > MOST_SYMBOLS {
                return Err(Refusal::TooLarge);
            }
            let exit = if let Some(message) = illegal::explain(token, self.script.dialect) {
                Some(Exit::Fail(message.to_string()))
            } else if let Some(ops) = symbols::ops(token, self.script, owner != MAIN) {
                self.steps.extend(ops.into_iter().map(|op| Step { op, at }));
                None
            } else {
                match token.kind {
                    Symbol::Symbol('{') => return Err(Refusal::Tracing(at)),
                    Symbol::Symbol('&') => return Err(Refusal::Chaining(at)),
                    Symbol::Symbol('#') => self.call(owner, at),
                    Symbol::Symbol('%') => self.parameter(owner, at),
                    Symbol::Symbol(c @ ('[' | '|' | ']' | '(' | '^' | ')')) => {
                        Some(self.bracket(c, inside))
                    }
                    symbol => Some(ending(symbol, id != owner, owner, inside.is_some())),
                }
            };
            if let Some(exit) = exit {
                return Ok((exit, at));
            }
        }
        Ok((Exit::End, tokens.last().map_or(0, |token| token.span.start)))
    }

    fn bracket(&mut self, symbol: char, inside: Option<usize>) -> Exit {
        let (next, innermost) = (self.next, inside.map(|index| self.loops[index]));
        match (symbol, innermost) {
            ('[', _) => Exit::Branch(
                self.block_at(Start::Token(next, inside)),
                self.skip(next, self.syntax.next_part(next - 1), inside),
            ),
            ('|', _) => Exit::Jump(self.skip(next, self.syntax.closer(next - 1), inside)),
            (']', _) => Exit::Jump(self.block_at(Start::Token(next, inside))),
            ('(', _) => {
                self.loops.push(Loop { first: next, outer: inside });
                Exit::Jump(self.block_at(Start::Token(next, Some(self.loops.len() - 1))))
            }
            ('^', Some(Loop { first, outer })) => Exit::Branch(
                self.block_at(Start::Token(next, inside)),
                self.skip(first, self.syntax.closer(first - 1), outer),
            ),
            (_, Some(Loop { first, .. })) => {
                Exit::Repeat(self.block_at(Start::Token(first, inside)))
            }
            (_, None) => Exit::Fail(format!("{symbol} is outside a loop")),
        }
    }

    /// The block after a skip from `first` to `end`.
    fn skip(&mut self, first: usize, end: Option<usize>, inside: Option<usize>) -> BlockId {
        let at = self.syntax.tokens[first - 1].span.start;
        self.block_at(match end {
            Some(end) => Start::Token(end + 1, inside),
            None => Start::Failure(at, format!("{} is never closed", self.script.source.text[at])),
        })
    }
}

/// The exit for a symbol after which a routine cannot go on.
fn ending(symbol: Symbol, is_text: bool, owner: RoutineId, in_loop: bool) -> Exit {
    match symbol {
        Symbol::Symbol('@') if owner == MAIN => Exit::Fail("@ is outside a macro".into()),
        Symbol::Symbol('@') if is_text => Exit::Leave,
        Symbol::Symbol('@') => Exit::Return,
        Symbol::Symbol(',' | ';') if is_text && !in_loop => Exit::Return,
        Symbol::Symbol(c @ (',' | ';')) => {
            Exit::Fail(format!("{c} is out of place: no parameter ends here"))
        }
        Symbol::String { .. } => Exit::Fail("this string is never closed".into()),
        _ => Exit::End,
    }
}
