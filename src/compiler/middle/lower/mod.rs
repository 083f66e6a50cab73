//! From stack operations to statements, by running each block on a stack of expressions.

mod calls;
mod stack;

use super::{Action, Address, CellKind, Exit, Expr, Place, Range, Routine, Statement, Temp};
use crate::compiler::facts::{Facts, Need, StackEffect};
use crate::compiler::front::{
    self, At, BlockId, LETTERS, Letter, Op, Operator, Order, RoutineId, StackCode, Step,
};
use stack::Entry;

/// Beyond so many, entries go to the real stack. Only a routine whose stack effect varies has more.
const MOST_WAITING: usize = 32;

struct Lowering<'a> {
    program: &'a StackCode,
    facts: &'a Facts<'a>,
    id: RoutineId,
    owner: RoutineId,
    routine: Routine,
    /// What the routine needs. The temp of the same index holds each.
    needs: Vec<Need>,
    /// For each of the program's blocks that has been reached, where the stack is at its start.
    arrivals: Vec<Option<Vec<Temp>>>,
    /// The block being filled, and the symbol being translated.
    block: BlockId,
    at: At,
    /// The top of the calculation stack. What is under it is on the real one.
    stack: Vec<Entry>,
}

pub fn routine(facts: &Facts, id: RoutineId) -> Routine {
    let (program, source) = (facts.program, &facts.program.routines[id]);
    let mut lowering = Lowering {
        program,
        facts,
        id,
        owner: source.owner,
        routine: Routine::default(),
        needs: Vec::new(),
        arrivals: vec![None; source.blocks.len()],
        block: 0,
        at: source.blocks[0].steps.first().map_or(source.blocks[0].exit_at, |step| step.at),
        stack: Vec::new(),
    };
    for block in &source.blocks {
        lowering.routine.add_block(Vec::new(), Exit::End, block.exit_at);
    }
    lowering.arrivals[0] = facts.graph.can_run[id].then(Vec::new);
    lowering.take_inputs();
    source.blocks.iter().enumerate().for_each(|(index, block)| lowering.lower_block(index, block));
    lowering.routine
}

impl Lowering<'_> {
    fn is_text(&self) -> bool {
        self.program.name_of(self.id).is_text()
    }

    fn take_inputs(&mut self) {
        self.needs = self.needs_of(self.id);
        for need in self.needs.clone() {
            let temp = self.routine.new_temp();
            match need {
                Need::Frame if !self.is_text() => {}
                Need::Return if !self.is_text() => {
                    self.add(Action::Set(Place::Temp(temp), Expr::Mark))
                }
                _ => self.routine.inputs.push(temp),
            }
        }
    }

    /// What a routine needs, less a frame at a fixed depth, which need not be passed.
    fn needs_of(&self, id: RoutineId) -> Vec<Need> {
        let is_fixed = self.facts.graph.depths[self.owner].is_some();
        (self.facts.needs.of_routine(id).iter().copied())
            .filter(|&need| !(need == Need::Frame && is_fixed))
            .collect()
    }

    fn input(&self, need: Need) -> Expr {
        match need {
            Need::Frame if !self.is_text() => Expr::Letter(0),
            _ => Expr::temp(self.needs.binary_search(&need).expect("every need was found")),
        }
    }

    fn add(&mut self, action: Action) {
        self.routine.blocks[self.block].statements.push(Statement { action, at: self.at });
    }

    fn close(&mut self, exit: Exit) {
        let block = &mut self.routine.blocks[self.block];
        (block.exit, block.exit_at) = (exit, self.at);
        block.statements.shrink_to_fit();
    }

    fn lower_block(&mut self, index: BlockId, block: &front::Block) {
        let Some(temps) = self.arrivals[index].clone() else { return };
        self.block = index;
        self.stack.clear();
        temps.into_iter().for_each(|temp| self.push(Expr::temp(temp)));
        for step in &block.steps {
            if self.stack.len() > MOST_WAITING {
                self.flush();
            }
            self.step(step);
            if self.facts.never_returns(self.owner, &step.op) {
                return self.close(Exit::End);
            }
        }
        self.at = block.exit_at;
        let exit = self.exit(&block.exit);
        self.close(exit);
    }

    fn step(&mut self, step: &Step) {
        self.at = step.at;
        match step.op {
            Op::Number(number) => {
                self.push(i16::try_from(number).map_or(Expr::WideNumber(number), Expr::Number))
            }
            Op::Letter(letter) => self.letter(letter),
            Op::Binary(operator) => {
                let [left, right] = self.pop();
                self.push(match self.program.is_wide() {
                    // Folding works at 16 bits.
                    true => Expr::Binary(operator, Box::new([left.value, right.value]), step.at),
                    false => Expr::binary(operator, left.value, right.value, step.at),
                });
            }
            Op::Swap => self.swap(),
            Op::Drop => {
                self.evaluate_failing();
                self.pop::<1>();
            }
            Op::Fetch => {
                let [cell] = self.pop();
                self.push(match self.place_of(&cell) {
                    Some(place) => Expr::Load(place),
                    None => Expr::Fetch(Box::new(self.address(cell))),
                });
            }
            Op::Store => self.store(),
            Op::Read(format) => {
                let temp = self.routine.new_temp();
                self.evaluate_failing();
                self.add(Action::Read(format, temp));
                self.push(Expr::temp(temp));
            }
            Op::Print(format) => {
                let [entry] = self.pop();
                self.evaluate_failing();
                self.add(Action::Print(format, entry.value));
            }
            Op::Text(ref text) => {
                self.evaluate_failing();
                self.add(Action::Text(text.clone(), 1));
            }
            Op::Call(call) => self.call(call),
            Op::Parameter(number) => self.parameter(number),
            Op::ComputedParameter => self.computed_parameter(),
        }
    }

    fn letter(&mut self, letter: Letter) {
        let (index, depth) = match letter {
            Letter::Global(index) => (index, Some(0)),
            Letter::Local(index) => (index, self.facts.graph.depths[self.owner]),
        };
        let offset = |first: u16| Expr::Number((first + u16::from(index)).cast_signed());
        let value = match depth {
            Some(depth) => offset(self.program.first_cell() + depth * LETTERS),
            None if !self.is_text() => Expr::Letter(index),
            None => Expr::binary(Operator::Add, self.input(Need::Frame), offset(0), self.at),
        };
        self.stack.push(Entry { value, at: self.at, is_letter: true });
    }

    /// In a guarded program, a number may stand for a variable only if it came from a letter.
    fn place_of(&self, cell: &Entry) -> Option<Place> {
        Place::of_cell(&cell.value).filter(|_| cell.is_letter || !self.facts.is_guarded)
    }

    fn address(&self, cell: Entry) -> Address {
        let kind = match self.facts.is_guarded {
            _ if cell.is_letter => CellKind::Variable,
            true => CellKind::Array,
            false => CellKind::Anything,
        };
        Address {
            cell: cell.value,
            kind,
            check: (kind != CellKind::Variable).then_some(self.at),
            is_guarded: kind == CellKind::Array,
            reach: Range::ANY,
            is_claimed: false,
            contents: Range::ANY,
        }
    }

    fn store(&mut self) {
        let [value, cell] = self.pop();
        if let Some(place) = self.place_of(&cell) {
            self.evaluate_now(|waiting| waiting.reads(place));
            self.add(Action::Set(place, value.value));
        } else {
            self.evaluate_now(Expr::reads_cells);
            self.add(Action::Store(value.value, self.address(cell)));
        }
    }

    fn exit(&mut self, exit: &front::Exit) -> Exit {
        let varies = self.facts.effects[self.id] == StackEffect::Varies;
        if let front::Exit::Branch(then, otherwise) = *exit {
            let [entry] = self.pop();
            let above_zero = Operator::Greater(Order::Exact);
            let condition = Expr::binary(above_zero, entry.value, Expr::Number(0), self.at);
            match varies {
                true => self.flush(),
                false => self.evaluate_now(|waiting| waiting.size() > 1),
            }
            return Exit::Branch(condition, self.edge(then), self.edge(otherwise));
        }
        match exit {
            front::Exit::End | front::Exit::Fail(_) => self.evaluate_failing(),
            _ if varies => self.flush(),
            _ => {}
        }
        match *exit {
            front::Exit::Jump(target) => Exit::Jump(self.edge(target)),
            front::Exit::Repeat(target) => {
                self.add(Action::Tick(1));
                Exit::Jump(self.edge(target))
            }
            front::Exit::Return => Exit::Return(self.stack.pop().map(|entry| entry.value)),
            front::Exit::Leave => Exit::Leave(self.input(Need::Return)),
            front::Exit::Fail(ref message) => Exit::Fail(message.clone()),
            front::Exit::End | front::Exit::Branch(..) => Exit::End,
        }
    }
}
