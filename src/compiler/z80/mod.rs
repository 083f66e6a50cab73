//! The Z80 back end. `z80/compiled/runtime.asm` gives the registers' uses and the memory map.
//!
//! Values are worked out in HL (`words.rs`) or in A (`bytes.rs`). Each temp has a fixed address,
//! and `allocate.rs` moves the busiest into the other registers.

mod addresses;
mod allocate;
mod assembly;
mod bytes;
mod calls;
mod code_map;
mod conditions;
mod instruction;
mod label;
mod layout;
mod listing;
mod outline;
mod places;
mod statements;
mod wide;
mod width;
mod words;

pub use assembly::{Assembly, Line, Site};
pub use layout::{Section, link};

use std::collections::{BTreeSet, HashMap};

use super::facts::Facts;
use super::front::{At, BlockId, CELL_COUNT, LETTERS, MAIN, RoutineId, RoutineName, StackCode};
use super::middle::{Exit, Floor, Place, Routine, Target, Temp, Translation};
use super::{LONGEST_COMMENT, Version};
use crate::language::Source;
use crate::rom::RUNTIME;
use allocate::{Flow, Resident};
use instruction::Instruction::{self, *};
use instruction::Pair;
use label::{Label, runtime};
use places::Copies;

const _: () = assert!(CELL_COUNT == RUNTIME.symbol("MOST_CELLS"));
const LONGEST_PERIOD: u8 = RUNTIME.symbol("LONGEST_PERIOD") as u8;
/// The last letter that an offset from IX can reach.
const LAST_INDEXED_LETTER: u8 = 63;

/// The code that has been written.
#[derive(Default)]
struct Code {
    lines: Vec<Line>,
    /// What seldom runs. It goes after the routine.
    out_of_line: Vec<Line>,
    most_pushed: u16,
    /// Whether it is only being timed.
    is_trial: bool,
}

struct Generator<'a> {
    routines: &'a [Routine],
    program: &'a StackCode,
    facts: &'a Facts<'a>,
    source: &'a Source,
    floor: Option<Floor>,
    version: Version,
    /// If so, it counts its prints and logs its input: see `z80/compiled/replay.asm`.
    has_fallback: bool,
    is_wide: bool,
    /// For each node of the call graph, whether it needs IX to be right.
    needs_frames: Vec<bool>,
    code: Code,
    /// The routines that some code leads to.
    wanted: BTreeSet<RoutineId>,
    /// The closures that have been pushed, by their texts.
    closures: HashMap<RoutineId, calls::Closure>,
    labels_made: usize,
    needs: layout::Requirements,

    id: RoutineId,
    routine: &'a Routine,
    flow: &'a Flow,
    /// For each region of the routine, the places that live in registers.
    residents: Vec<Vec<Resident>>,
    /// For each block, what HL and A hold at its end.
    copies_after: Vec<Copies>,

    region: usize,
    /// The symbol being translated, and the last line of the source to be shown.
    at: At,
    line_shown: Option<usize>,
    copies: Copies,
    /// The registers that must be kept, as [`allocate::Home::mask`] gives them.
    busy: u8,
    /// The bytes that the routine has on the stack.
    pushed: u16,
}

/// `None` if inlining has put a variable out of the reach of IX.
pub fn generate(translation: &Translation, source: &Source) -> Option<Section> {
    let &Translation { facts, version, ref routines, floor } = translation;
    let mut places = translation.blocks().flat_map(|block| block.places());
    if places.any(|place| matches!(place, Place::Local(index) if index > LAST_INDEXED_LETTER)) {
        return None;
    }
    let flows: Vec<Flow> = routines.iter().map(Flow::of).collect();
    let framed: Vec<_> = (0..routines.len()).filter(|&id| routines[id].uses_its_frame()).collect();
    let mut generator = Generator {
        routines,
        program: facts.program,
        facts,
        source,
        floor,
        version,
        has_fallback: translation.needs_fallback(),
        is_wide: facts.program.is_wide(),
        needs_frames: facts.graph.leading_to(&framed),
        code: Code::default(),
        wanted: BTreeSet::from([MAIN]),
        closures: HashMap::new(),
        labels_made: 0,
        needs: layout::Requirements::default(),
        id: MAIN,
        routine: &routines[MAIN],
        flow: &flows[MAIN],
        residents: Vec::new(),
        copies_after: Vec::new(),
        region: 0,
        at: 0,
        line_shown: None,
        copies: Copies::default(),
        busy: 0,
        pushed: 0,
    };
    let mut done = vec![false; routines.len()];
    while let Some(id) = generator.wanted.pop_first() {
        if !std::mem::replace(&mut done[id], true) {
            (generator.id, generator.routine, generator.flow) = (id, &routines[id], &flows[id]);
            generator.routine();
        }
    }
    let has_unclaimed_cells = translation.addresses().any(|address| !address.is_claimed);
    Some(generator.lay_out(has_unclaimed_cells || facts.graph.has_recursion()))
}

impl Generator<'_> {
    fn routine(&mut self) {
        self.copies_after = vec![Copies::default(); self.routine.blocks.len()];
        self.allocate();
        self.line_shown = None;
        self.code.lines.push(Line::Comment(String::new()));
        self.put_label(self.routine_label(self.id));
        self.move_to(self.routine.blocks[0].start_at());
        (0..self.routine.blocks.len()).for_each(|index| self.block(index));
        self.code.lines.append(&mut self.code.out_of_line);
    }

    fn block(&mut self, index: BlockId) {
        let (block, flow) = (&self.routine.blocks[index], self.flow);
        let live = &flow.live[index];
        self.region = flow.region_of(index);
        // The end of a loop has not been written yet, and moving values between regions uses A.
        let copies_from = |&way: &BlockId| match self.copies_after[way] {
            _ if way >= index => Copies::default(),
            copies if flow.region_of(way) != self.region => Copies { a: None, ..copies },
            copies => copies,
        };
        let copies = flow.predecessors[index].iter().map(copies_from);
        self.copies = copies.reduce(Copies::in_both).unwrap_or_default();
        self.pushed = if index > 0 && self.can_be_left_by_a_text() { 2 } else { 0 };
        if index == 0 {
            self.enter(&live[0]);
        }
        self.put_label(self.block_label(index));
        let write_action = if self.is_wide { Self::wide_action } else { Self::action };
        for (statement, live) in block.statements.iter().zip(live.windows(2)) {
            self.move_to(statement.at);
            self.busy = self.registers_of(&live[0]);
            write_action(self, &statement.action, &live[1]);
        }
        if !matches!(block.exit, Exit::Jump(next) if next == index + 1) {
            self.move_to(block.exit_at);
        }
        self.busy = self.registers_of(&live[block.statements.len()]);
        self.exit(&block.exit, index);
    }

    fn exit(&mut self, exit: &Exit, index: BlockId) {
        match *exit {
            Exit::Jump(target) => {
                self.copies_after[index] = self.copies;
                self.go_on(index, target);
            }
            Exit::Branch(ref condition, then, otherwise) => {
                let when = self.condition(condition);
                self.copies_after[index] = self.copies;
                // The conditional jump is for a loop's next round, or for the block that is not
                // next.
                let is_then_last = then > index && (otherwise <= index || then == index + 1);
                let (when, taken, last) = match is_then_last {
                    true => (when.opposite(), otherwise, then),
                    false => (when, then, otherwise),
                };
                let mut label = self.block_label(taken);
                if self.has_moves(index, taken) {
                    label = self.new_label();
                    self.out_of_line(label, |code| {
                        code.move_between(index, taken);
                        code.emit([Jp(code.block_label(taken).into())]);
                    });
                }
                self.emit([JpIf(when, label.into())]);
                self.go_on(index, last);
            }
            Exit::Return(ref value) => {
                value.iter().for_each(|value| self.value(value));
                self.leave();
            }
            Exit::Leave(ref mark) => {
                self.value(mark);
                self.emit([LdSpHl, Pop(Pair::Ix), Ret]);
            }
            Exit::End => self.emit([Jp(runtime!("finish"))]),
            Exit::Fail(ref message) => {
                self.call_that_may_fail(Call(runtime!("error_in_program")), self.at);
                self.code.lines.push(Line::Bytes([message.as_bytes(), &[0]].concat()));
            }
        }
    }

    /// Whether values must move on the way between two blocks. A trial times such moves separately.
    fn has_moves(&self, from: BlockId, to: BlockId) -> bool {
        !self.code.is_trial
            && self.flow.region_of(from) != self.flow.region_of(to)
            && self.moves(from, to).iter().any(|moves| !moves.is_empty())
    }

    fn go_on(&mut self, from: BlockId, to: BlockId) {
        if self.has_moves(from, to) {
            self.move_between(from, to);
        }
        self.emit((to != from + 1).then(|| Jp(self.block_label(to).into())));
    }

    fn emit(&mut self, instructions: impl IntoIterator<Item = Instruction>) {
        for instruction in instructions {
            self.copies.follow(instruction);
            self.code.lines.push(Line::Instruction(instruction));
        }
    }

    /// Writes code that is put after the routine.
    fn out_of_line(&mut self, label: Label, write: impl FnOnce(&mut Self)) {
        if !self.code.is_trial {
            let (start, copies) = (self.code.lines.len(), self.copies);
            self.code.lines.push(Line::Source(self.program.origin(self.at).at));
            self.put_label(label);
            write(self);
            self.code.out_of_line.extend(self.code.lines.drain(start..));
            self.copies = copies;
        }
    }

    fn new_label(&mut self) -> Label {
        self.labels_made += usize::from(!self.code.is_trial);
        Label::Join(self.labels_made)
    }

    /// That of a block or a join is left out in the end, if nothing refers to it.
    fn put_label(&mut self, label: Label) {
        self.code.lines.push(Line::Label(label));
    }

    fn call_that_may_fail(&mut self, instruction: Instruction, at: At) {
        self.emit([instruction]);
        self.add_site(at, None);
    }

    fn add_site(&mut self, position: At, target: Option<Target>) {
        if !self.code.is_trial {
            let at =
                Some(self.program.origin(position).at).filter(|&it| it < self.source.text.len());
            let inlined = self.program.inlined_calls(position);
            let site = Site { at, inlined, within: self.name(), pushed: self.pushed, target };
            self.code.lines.push(Line::Site(site));
        }
    }

    /// Marks the code that follows for the profile, and shows the source's line if it is a new one.
    fn move_to(&mut self, at: At) {
        self.at = at;
        if self.code.is_trial {
            return;
        }
        let index = self.program.origin(at).at;
        self.code.lines.push(Line::Source(index));
        let line = self.source.line_of(index);
        if self.line_shown.replace(line) != Some(line) {
            let span = self.source.line_span(line);
            let text =
                self.source.printable(span.start..span.end.min(span.start + LONGEST_COMMENT));
            self.code.lines.push(Line::Comment(format!("{}: {}", line + 1, text.trim())));
        }
    }

    fn name(&self) -> RoutineName {
        self.program.name_of(self.id)
    }

    fn frame_size(&self) -> u16 {
        LETTERS * self.cell_size()
    }

    fn routine_label(&self, id: RoutineId) -> Label {
        Label::Routine(self.program.name_of(id))
    }

    fn block_label(&self, block: BlockId) -> Label {
        Label::Block(self.name(), block)
    }

    fn temp_label(&self, id: RoutineId, temp: Temp) -> Label {
        Label::Temp(self.program.name_of(id), temp)
    }
}
