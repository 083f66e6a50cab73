//! Calls and parameters.
//!
//! A parameter by name is passed as a closure: the address of its text's code, and what the text
//! needs of the caller. A text that is only `n%` needs none of its own: the caller's is handed on.

use super::Lowering;
use crate::compiler::facts::{CellSet, Need, Node, StackEffect};
use crate::compiler::front::{self, Op, Operator, Order, RoutineId};
use crate::compiler::middle::{Action, Call, Exit, Expr, Place, Target};

impl Lowering<'_> {
    pub(super) fn call(&mut self, index: usize) {
        let (program, facts, at) = (self.program, self.facts, self.at);
        let call = &program.calls[index];
        let writes = facts.written_by_call(call);
        self.prepare(call.callee, writes);
        let (mut arguments, mut closures, mut handed_on) = (Vec::new(), Vec::new(), Vec::new());
        for number in facts.needs.parameters(call.callee) {
            arguments.push(match call.text(number) {
                Some(text) if facts.is_by_value[facts.parameter(call.callee, number)] => {
                    self.value_of(text)
                }
                Some(text) if let Some(own) = self.only_parameter(text) => {
                    handed_on.push((number, own));
                    self.input(Need::Parameter(own))
                }
                Some(text) => {
                    let held: Vec<Expr> =
                        self.needs_of(text).into_iter().map(|need| self.input(need)).collect();
                    closures.extend((!held.is_empty()).then_some((text, held)));
                    Expr::Closure(Some(text))
                }
                None => Expr::Closure(None),
            });
        }
        self.at = at;
        let (node, target) = (call.callee, Target::Macro(program.name_of(call.callee), handed_on));
        let (result, frames) = (None, program.origin(at).frames);
        self.finish(Call { target, node, arguments, closures, result, writes, frames });
    }

    pub(super) fn parameter(&mut self, number: u8) {
        let node = self.facts.parameter(self.owner, number);
        let (input, writes) = (self.input(Need::Parameter(number)), self.facts.writes[node]);
        if self.facts.is_by_value[node] {
            return self.push(input);
        }
        self.prepare(node, writes);
        let (target, arguments) = (Target::Parameter(number), vec![input]);
        let (closures, result, frames) = (Vec::new(), None, self.program.origin(self.at).frames);
        self.finish(Call { target, node, arguments, closures, result, writes, frames });
    }

    /// Tries each number in turn. The last parameter stands for all the rest, up to 255.
    pub(super) fn computed_parameter(&mut self) {
        let [entry] = self.pop();
        self.flush();
        let (chosen, at) = (self.routine.new_temp(), self.at);
        self.add(Action::Set(Place::Temp(chosen), entry.value));
        let done = self.routine.add_block(Vec::new(), Exit::End, at);
        let count = self.program.last_choice(self.owner);
        let test = |lowering: &mut Self, operator: Operator, bound: i16, otherwise: usize| {
            let then = lowering.routine.add_block(Vec::new(), Exit::End, at);
            let condition = Expr::binary(operator, Expr::temp(chosen), Expr::Number(bound), at);
            lowering.close(Exit::Branch(condition, then, otherwise));
            lowering.block = then;
        };
        for number in 1..count {
            let next = self.routine.add_block(Vec::new(), Exit::End, at);
            test(self, Operator::Equal, number.into(), next);
            self.parameter(number);
            self.close(Exit::Jump(done));
            self.block = next;
        }
        test(self, Operator::Greater(Order::Exact), 0, done);
        test(self, Operator::Less(Order::Exact), i16::from(u8::MAX) + 1, done);
        self.parameter(count);
        self.close(Exit::Jump(done));
        self.block = done;
    }

    fn prepare(&mut self, node: Node, writes: CellSet) {
        match self.facts.effects[node] {
            StackEffect::Varies => self.flush(),
            _ => self.evaluate_now(|waiting| writes != CellSet::NONE && waiting.reads_cells()),
        }
        if !self.facts.graph.is_leaf(node) {
            self.add(Action::Tick(1));
        }
    }

    fn finish(&mut self, call: Call) {
        let has_result = self.facts.effects[call.node] == StackEffect::OneValue;
        let result = has_result.then(|| self.routine.new_temp());
        self.add(Action::Call(Call { result, ..call }));
        result.into_iter().for_each(|temp| self.push(Expr::temp(temp)));
    }

    /// The expression for a text that is passed by value.
    fn value_of(&mut self, text: RoutineId) -> Expr {
        let program = self.program;
        program.routines[text].blocks[0].steps.iter().for_each(|step| self.step(step));
        let [entry] = self.pop();
        entry.value
    }

    /// The parameter by name that a text does nothing but run, if it has the effect that is wanted.
    fn only_parameter(&self, text: RoutineId) -> Option<u8> {
        let [block] = &self.program.routines[text].blocks[..] else { return None };
        let [front::Step { op: Op::Parameter(number), .. }] = block.steps[..] else { return None };
        let (node, effects) = (self.facts.parameter(self.owner, number), &self.facts.effects);
        let is_alike = !self.facts.is_by_value[node] && effects[node] == effects[text];
        (is_alike && block.exit == front::Exit::Return).then_some(number)
    }
}
