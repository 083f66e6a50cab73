//! The Z80 back end. `z80/compiled/runtime.asm` gives the registers' uses and the memory map.
//!
//! A macro takes its first two arguments in HL and DE, and the rest in its own temps. A value is
//! returned in HL.

mod assembly;
mod calls;
mod conditions;
mod instruction;
mod label;
mod layout;
mod listing;
mod registers;
mod statements;
mod values;

pub use assembly::{Assembly, Role, Site, Sites};

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::facts::Facts;
use super::front::{At, BlockId, CELL_COUNT, MAIN, RoutineId, StackCode};
use super::graph;
use super::middle::{Exit, Routine, Temp};
use crate::language::Source;
use crate::rom::RUNTIME;
use assembly::Line;
use instruction::Instruction::{self, *};
use instruction::{Condition, Pair};
use label::{Label, runtime};
use registers::Known;

const _: () = assert!(CELL_COUNT == RUNTIME.symbol("MOST_CELLS"));
const LONGEST_PERIOD: u8 = RUNTIME.symbol("LONGEST_PERIOD") as u8;
/// Of a line of the source, in a comment.
const LONGEST_COMMENT: usize = 200;

struct Generator<'a> {
    routines: &'a [Routine],
    program: &'a StackCode,
    facts: &'a Facts,
    source: &'a Source,
    /// For each node of the call graph, whether it needs IX to be right.
    needs_frames: Vec<bool>,
    lines: Vec<Line>,
    /// The routines that some code leads to, and the texts among them whose closures never change.
    wanted: BTreeSet<RoutineId>,
    fixed_closures: BTreeSet<RoutineId>,
    /// Of the other texts.
    closures: HashMap<RoutineId, calls::Closure>,
    /// The lines that are of no use unless something refers to a name: a label, or a store to a temp.
    optional: HashMap<usize, Label>,
    referred_to: HashSet<Label>,
    temps_read: BTreeSet<(RoutineId, Temp)>,
    strings: BTreeMap<Vec<u8>, usize>,
    needs: layout::Needs,

    id: RoutineId,
    /// The symbol being translated, and the last line of the source to be shown.
    at: At,
    line_shown: Option<usize>,
    known: Known,
    /// The bytes that the routine has on the stack.
    pushed: u16,
}

pub fn generate(
    routines: &[Routine],
    program: &StackCode,
    facts: &Facts,
    source: &Source,
) -> Assembly {
    let framed = (0..routines.len()).filter(|&id| routines[id].uses_its_frame());
    let mut generator = Generator {
        routines,
        program,
        facts,
        source,
        needs_frames: facts.graph.leading_to(framed),
        lines: Vec::new(),
        wanted: BTreeSet::from([MAIN]),
        fixed_closures: BTreeSet::new(),
        closures: HashMap::new(),
        optional: HashMap::new(),
        referred_to: HashSet::new(),
        temps_read: BTreeSet::new(),
        strings: BTreeMap::new(),
        needs: layout::Needs::default(),
        id: MAIN,
        at: 0,
        line_shown: None,
        known: Known::default(),
        pushed: 0,
    };
    let mut done = vec![false; routines.len()];
    while let Some(id) = generator.wanted.pop_first() {
        if !std::mem::replace(&mut done[id], true) {
            generator.routine(id);
        }
    }
    generator.lay_out()
}

impl Generator<'_> {
    fn routine(&mut self, id: RoutineId) {
        let routine = &self.routines[id];
        (self.id, self.known, self.pushed, self.line_shown) = (id, Known::default(), 0, None);
        self.lines.extend([Line::Comment(String::new()), Line::Label(self.routine_label(id))]);
        self.enter();
        let predecessors = graph::predecessors(&routine.successors());
        let mut known_after: Vec<Known> = Vec::new();
        for (index, block) in routine.blocks.iter().enumerate() {
            if index > 0 {
                let earlier = predecessors[index].iter().map(|&before| known_after.get(before));
                self.known = Known::in_all(earlier);
            }
            self.add_optional(Line::Label(self.block_label(index)), self.block_label(index));
            for statement in &block.statements {
                self.move_to(statement.at);
                self.action(&statement.action);
            }
            if !matches!(block.exit, Exit::Jump(next) if next == index + 1) {
                self.move_to(block.exit_at);
                self.exit(&block.exit, index + 1);
            }
            known_after.push(self.known.clone());
        }
    }

    fn exit(&mut self, exit: &Exit, next: BlockId) {
        match *exit {
            Exit::Jump(target) => self.jump(None, target),
            Exit::Branch(ref condition, then, otherwise) => {
                let when = self.test(condition);
                if then == next {
                    return self.jump(Some(when.opposite()), otherwise);
                }
                self.jump(Some(when), then);
                if otherwise != next {
                    self.jump(None, otherwise);
                }
            }
            Exit::Return(ref value) => {
                value.iter().for_each(|value| self.value_in(Pair::Hl, value));
                self.leave();
            }
            Exit::Leave(ref mark) => {
                self.value_in(Pair::Hl, mark);
                self.emit([LdSpHl, Pop(Pair::Ix), Ret]);
            }
            Exit::End => self.emit([Jp(0_u16.into())]),
            Exit::Fail(ref message) => {
                self.call_that_may_fail(Call(runtime!("error_in_program")), self.at);
                self.lines.push(Line::Bytes([message.as_bytes(), &[0]].concat()));
            }
        }
    }

    fn jump(&mut self, when: Option<Condition>, target: BlockId) {
        let label = self.block_label(target);
        self.emit([when.map_or(Jp(label.into()), |when| JpIf(when, label.into()))]);
        self.referred_to.insert(label);
    }

    fn emit(&mut self, instructions: impl IntoIterator<Item = Instruction>) {
        for instruction in instructions {
            self.known.follow(instruction);
            self.lines.push(Line::Instruction(instruction));
        }
    }

    fn add_optional(&mut self, line: Line, name: Label) {
        self.optional.insert(self.lines.len(), name);
        self.lines.push(line);
    }

    fn call_that_may_fail(&mut self, instruction: Instruction, at: At) {
        self.emit([instruction]);
        self.add_site(at, Role::MayFail);
    }

    fn add_site(&mut self, at: At, role: Role) {
        let at = Some(at).filter(|&at| at < self.source.text.len());
        let within = self.program.routines[self.id].kind;
        self.lines.push(Line::Site(Site { at, within, pushed: self.pushed, role }));
    }

    /// Shows the source's line, if it is a new one.
    fn move_to(&mut self, at: At) {
        self.at = at;
        let line = self.source.line_of(at);
        if self.line_shown.replace(line) != Some(line) {
            let span = self.source.line_span(line);
            let text =
                self.source.printable(span.start..span.end.min(span.start + LONGEST_COMMENT));
            self.lines.push(Line::Comment(format!("{}: {}", line + 1, text.trim())));
        }
    }

    fn routine_label(&self, id: RoutineId) -> Label {
        Label::Routine(self.program.name_of(id))
    }

    fn block_label(&self, block: BlockId) -> Label {
        Label::Block(self.program.name_of(self.id), block)
    }

    fn temp_label(&self, id: RoutineId, temp: Temp) -> Label {
        Label::Temp(self.program.name_of(id), temp)
    }
}
