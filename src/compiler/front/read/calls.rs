//! Reading `#` and `%`. A macro, and each text of a call, becomes a routine to be read in its turn.

use super::{Reader, Start};
use crate::compiler::front::{At, Call, Exit, MAIN, Op, RoutineId, RoutineName, Step};
use crate::language::lexer::{Kind as Symbol, letter_index};

const MOST_PARAMETERS: usize = u8::MAX as usize;
const UNCLOSED_CALL: &str = "this call is never closed by ;";

impl Reader<'_> {
    fn take_letter(&mut self) -> Option<char> {
        let Symbol::Letter(letter) = self.syntax.kind(self.next)? else { return None };
        self.next += 1;
        Some(letter)
    }

    /// Reads the rest of a call. Like `parameter`, it gives an exit only if it ends the block.
    pub(super) fn call(&mut self, owner: RoutineId, at: At) -> Option<Exit> {
        let opener = self.next - 1;
        let Some(name) = self.take_letter() else {
            return Some(Exit::Fail("# needs a letter after it".into()));
        };
        let end = self.syntax.closer(opener);
        if let Some(callee) = self.macro_named(name.to_ascii_uppercase()) {
            let texts = self.texts(owner, opener);
            let failure = Start::Failure(at, UNCLOSED_CALL.into());
            let unclosed = end.is_none().then(|| self.add_text(owner, failure));
            self.steps.push(Step { op: Op::Call(self.program.calls.len()), at });
            self.program.calls.push(Call { callee, texts, unclosed });
        } else if !self.script.dialect.spec().skips_undefined_macros {
            return Some(Exit::Fail(format!("undefined macro {name}")));
        }
        let Some(end) = end else { return Some(Exit::Fail(UNCLOSED_CALL.into())) };
        self.next = end + 1;
        None
    }

    fn macro_named(&mut self, name: char) -> Option<RoutineId> {
        let entry = Start::Token(*self.definitions.get(&name)?, None);
        if !self.macros.contains_key(&name) {
            self.entries.push(entry);
            self.macros.insert(name, self.program.add_owner(RoutineName::Macro(name)));
        }
        Some(self.macros[&name])
    }

    fn add_text(&mut self, owner: RoutineId, entry: Start) -> RoutineId {
        self.entries.push(entry);
        self.program.add_text(owner, Vec::new())
    }

    /// Adds a routine for each text of the call whose `#` is the token `part`.
    fn texts(&mut self, owner: RoutineId, mut part: usize) -> Vec<RoutineId> {
        let mut texts = Vec::new();
        while let Some(end) = self.syntax.next_part(part)
            && self.syntax.kind(end) == Some(Symbol::Symbol(','))
            && texts.len() < MOST_PARAMETERS
        {
            part = end;
            texts.push(self.add_text(owner, Start::Token(end + 1, None)));
        }
        texts
    }

    pub(super) fn parameter(&mut self, owner: RoutineId, at: At) -> Option<Exit> {
        let number = if self.script.dialect.is_1979() {
            let Some(letter) = self.take_letter() else {
                return Some(Exit::Fail("% needs a letter after it".into()));
            };
            Some(i32::from(letter_index(letter)) + 1)
        } else if let Some(&Step { op: Op::Number(number), .. }) = self.steps.last() {
            self.steps.pop();
            Some(number)
        } else {
            let op = if owner == MAIN { Op::Drop } else { Op::ComputedParameter };
            self.steps.push(Step { op, at });
            None
        };
        if owner == MAIN {
            return Some(Exit::Fail("% is outside a macro".into()));
        }
        let number = u8::try_from(number?).ok().filter(|&number| number > 0)?;
        self.steps.push(Step { op: Op::Parameter(number), at });
        None
    }
}
