//! Copying the bodies of small macros into their callers, and texts into the places that use them.
//!
//! The result is exact. An inlined macro keeps the cells that it would have had: its letters count
//! on from its caller's, 26 for each frame. An [`Origin`] records the calls that a step stands in.

use super::{
    At, Block, BlockId, Call, Exit, LETTERS, Letter, MAIN, Op, Origin, Routine, RoutineId,
    RoutineName, StackCode, Step, reorder, successors,
};
use crate::compiler::graph;

/// The most steps in a copy, with its texts: where it may run often, elsewhere, and in itself.
const LARGEST_HOT_COPY: usize = 160;
const LARGEST_OTHER_COPY: usize = 24;
const LARGEST_RECURSIVE_COPY: usize = 36;
/// The most steps in all the copies together.
const MOST_GROWTH: usize = 900;
pub const MOST_INLINED_FRAMES: u8 = 6;

/// What is known of a routine of the original program, with the texts that are written in it.
#[derive(Clone, Default)]
struct Measure {
    steps: usize,
    /// The number of a parameter, for each time that it is mentioned.
    uses: Vec<u8>,
    /// It computes a parameter's number, or one of its texts returns from it.
    needs_real_call: bool,
}

/// One inlined call, which gives letters and parameters their meaning.
struct Scope {
    /// How many frames its cells are above those of the routine that it is copied into.
    level: u8,
    /// The macro's name, and the position of the call.
    called: (char, At),
    call: usize,
    caller: Option<usize>,
    /// The steps in a copy of each of the call's texts.
    text_sizes: Vec<usize>,
}

/// A copy that is still to be made.
#[derive(Clone, Copy, Default)]
struct Job {
    original: RoutineId,
    /// Set if only its prologue is wanted: so many steps at its start.
    prologue: Option<usize>,
    scope: Option<usize>,
    /// How many inlined frames are in use while it runs.
    frames: u8,
    /// The routine that it is copied into, and the block that its first one becomes.
    host: RoutineId,
    entry: BlockId,
    on_return: Option<BlockId>,
    /// Whether it may run often.
    is_hot: bool,
}

struct Inliner<'a> {
    old: &'a StackCode,
    new: StackCode,
    measures: Vec<Measure>,
    is_recursive: Vec<bool>,
    scopes: Vec<Scope>,
    jobs: Vec<Job>,
    growth: usize,
}

pub fn inline(old: &StackCode) -> StackCode {
    let mut inliner = Inliner {
        old,
        new: StackCode::empty(old.dialect, old.cells),
        measures: measure(old),
        is_recursive: find_recursion(old),
        scopes: Vec::new(),
        jobs: Vec::new(),
        growth: 0,
    };
    inliner.copy_of_owner(MAIN);
    while let Some(job) = inliner.jobs.pop() {
        inliner.copy(job);
    }
    inliner.new.routines.iter_mut().for_each(join_blocks);
    inliner.new
}

fn measure(program: &StackCode) -> Vec<Measure> {
    let mut measures = vec![Measure::default(); program.routines.len()];
    for (id, routine) in program.routines.iter().enumerate().rev() {
        let mut own = Measure {
            steps: routine.blocks.len() + routine.ops().count(),
            uses: Vec::new(),
            needs_real_call: routine.blocks.iter().any(|block| block.exit == Exit::Leave),
        };
        for op in routine.ops() {
            match *op {
                Op::Text(ref text) => own.steps += text.len() / 16,
                Op::Parameter(number) => own.uses.push(number),
                Op::ComputedParameter => own.needs_real_call = true,
                Op::Call(call) => {
                    for text in program.calls[call].all_texts().map(|text| &measures[text]) {
                        own.steps += text.steps;
                        own.needs_real_call |= text.needs_real_call;
                        own.uses.extend(&text.uses);
                    }
                }
                _ => {}
            }
        }
        measures[id] = own;
    }
    measures
}

fn find_recursion(program: &StackCode) -> Vec<bool> {
    let mut callees = vec![Vec::new(); program.routines.len()];
    for routine in &program.routines {
        for op in routine.ops() {
            if let Op::Call(call) = *op {
                callees[routine.owner].push(program.calls[call].callee);
            }
        }
    }
    let leads_back = |id: RoutineId| graph::reached_from(&callees[id], &callees)[id];
    (0..callees.len()).map(|id| !callees[id].is_empty() && leads_back(id)).collect()
}

impl<'a> Inliner<'a> {
    /// The new number of the main program, or of a macro that is still called.
    fn copy_of_owner(&mut self, original: RoutineId) -> RoutineId {
        let name = self.old.name_of(original);
        self.new.routines.iter().position(|each| each.name == name).unwrap_or_else(|| {
            let host = self.new.add_owner(name);
            self.start(Job { original, host, is_hot: host != MAIN, ..Job::default() });
            host
        })
    }

    fn copy_text(&mut self, original: RoutineId, owner: RoutineId, caller: Job) -> RoutineId {
        let host = self.new.add_text(owner, Vec::new());
        self.start(Job { original, scope: caller.scope, host, is_hot: true, ..Job::default() });
        host
    }

    /// The blocks that a job copies.
    fn blocks_of(&self, job: Job) -> &'a [Block] {
        let blocks = &self.old.routines[job.original].blocks;
        if job.prologue.is_some() { &blocks[..1] } else { blocks }
    }

    fn add_block(&mut self, host: RoutineId) -> BlockId {
        let blocks = &mut self.new.routines[host].blocks;
        blocks.push(Block { steps: Vec::new(), exit: Exit::End, exit_at: 0 });
        blocks.len() - 1
    }

    /// Sets blocks aside for a copy, and gives the first.
    fn start(&mut self, job: Job) -> BlockId {
        let entry = self.new.routines[job.host].blocks.len();
        for _ in self.blocks_of(job) {
            self.add_block(job.host);
        }
        self.jobs.push(Job { entry, ..job });
        entry
    }

    /// Ends `block` with a jump to a copy, and moves it on to where that returns.
    fn run_copy(&mut self, block: &mut BlockId, job: Job, at: At) {
        let after = self.add_block(job.host);
        let entry = self.start(Job { on_return: Some(after), ..job });
        let before = &mut self.new.routines[job.host].blocks[std::mem::replace(block, after)];
        (before.exit, before.exit_at) = (Exit::Jump(entry), at);
    }

    fn position(&mut self, at: At, job: Job) -> At {
        let called = job.scope.map(|scope| self.scopes[scope].called);
        self.new.position(Origin { at, called, frames: job.frames })
    }

    fn copy(&mut self, job: Job) {
        let mut earliest_head = usize::MAX;
        for (index, old) in self.blocks_of(job).iter().enumerate().rev() {
            if let Exit::Repeat(head) = old.exit {
                earliest_head = earliest_head.min(head);
            }
            let is_hot = job.is_hot || earliest_head <= index;
            let mut block = job.entry + index;
            for step in &old.steps[..job.prologue.unwrap_or(old.steps.len())] {
                self.copy_step(step, &mut block, Job { is_hot, prologue: None, ..job });
            }
            let mut exit = if job.prologue.is_some() { Exit::Return } else { old.exit.clone() };
            exit.redirect(|target| job.entry + target);
            let exit_at = self.position(old.exit_at, job);
            let host = &mut self.new.routines[job.host];
            host.blocks[block].exit_at = exit_at;
            host.blocks[block].exit = match exit {
                Exit::Return => job.on_return.map_or(Exit::Return, Exit::Jump),
                Exit::Leave if !host.name.is_text() => Exit::Return,
                exit => exit,
            };
        }
    }

    fn copy_step(&mut self, step: &Step, block: &mut BlockId, job: Job) {
        let at = self.position(step.at, job);
        let op = match (&step.op, job.scope.map(|scope| &self.scopes[scope])) {
            (&Op::Letter(Letter::Local(index)), Some(scope)) => local(scope.level, index),
            (&Op::Parameter(number), Some(&Scope { call, caller, .. })) => {
                if let Some(original) = self.old.calls[call].text(number) {
                    self.run_copy(block, Job { original, scope: caller, ..job }, at);
                }
                return;
            }
            (&Op::Call(call), _) => {
                let Some(call) = self.copy_call(call, block, job, at) else { return };
                self.new.calls.push(call);
                Op::Call(self.new.calls.len() - 1)
            }
            (op, _) => op.clone(),
        };
        self.new.routines[job.host].blocks[*block].steps.push(Step { op, at });
    }

    fn size_of(&self, id: RoutineId, text_sizes: &[usize]) -> usize {
        let Measure { steps, uses, .. } = &self.measures[id];
        let used = uses.iter().filter_map(|&number| text_sizes.get(usize::from(number) - 1));
        used.copied().fold(*steps, usize::saturating_add)
    }

    /// Gives the call that remains to be made, unless the whole macro is inlined.
    fn copy_call(&mut self, index: usize, block: &mut BlockId, job: Job, at: At) -> Option<Call> {
        let call = &self.old.calls[index];
        let Routine { name: host, owner, .. } = self.new.routines[job.host];
        let mut copied = Vec::new();
        // A text runs on top of whichever macro uses it, so the frames of its calls are not known.
        if !host.is_text()
            && let callee @ RoutineName::Macro(name) = self.old.name_of(call.callee)
            && call.unclosed.is_none()
            && !self.measures[call.callee].needs_real_call
            && job.frames < MOST_INLINED_FRAMES
        {
            let outer = job.scope.map_or(&[][..], |scope| &self.scopes[scope].text_sizes);
            let text_sizes: Vec<usize> =
                call.texts.iter().map(|&t| self.size_of(t, outer)).collect();
            let size = self.size_of(call.callee, &text_sizes);
            let largest = match self.is_recursive[call.callee] {
                true if job.frames == 0 && host == callee => LARGEST_RECURSIVE_COPY,
                true => 0,
                false if job.is_hot => LARGEST_HOT_COPY,
                false => LARGEST_OTHER_COPY,
            };
            let (frames, scope) = (job.frames + 1, Some(self.scopes.len()));
            let (called, caller) = ((name, at), job.scope);
            self.scopes.push(Scope { level: frames, called, call: index, caller, text_sizes });
            let body = Job { original: call.callee, scope, frames, ..job };
            if size <= largest.min(MOST_GROWTH - self.growth) {
                self.growth += size;
                self.run_copy(block, body, at);
                return None;
            }
            let (steps, parameters) = self.prologue(call.callee);
            let mut texts = parameters.iter().filter_map(|&(number, _)| call.text(number));
            if texts.any(|text| !self.is_plain(text)) {
                self.run_copy(block, Job { prologue: Some(steps), ..body }, at);
                copied = parameters;
            }
        }
        let texts = (call.texts.iter().zip(1..=u8::MAX))
            .map(|(&text, number)| match copied.iter().find(|&&(n, _)| n == number) {
                Some(&(_, letter)) => self.add_fetch(owner, local(job.frames + 1, letter), at),
                None => self.copy_text(text, owner, job),
            })
            .collect();
        let unclosed = call.unclosed.map(|text| self.copy_text(text, owner, job));
        Some(Call { callee: self.copy_of_owner(call.callee), texts, unclosed })
    }

    /// The steps such as `1% a: 2% b:` at a macro's start, for parameters that it uses only there:
    /// how many they are, and each parameter with its letter. A caller can run them itself, and
    /// then give the texts `a.` and `b.`, which can be passed by value whatever its own texts do.
    fn prologue(&self, id: RoutineId) -> (usize, Vec<(u8, u8)>) {
        let steps = &self.old.routines[id].blocks[0].steps;
        let given = self.old.calls_of(id).map(|call| call.texts.len()).min().unwrap_or(0);
        let (mut length, mut parameters) = (0, Vec::new());
        loop {
            let ops: Vec<&Op> = steps[length..].iter().take(4).map(|step| &step.op).collect();
            let (count, number, letter) = match ops[..] {
                [&Op::Parameter(n), &Op::Letter(Letter::Local(l)), Op::Store, ..] => (3, n, l),
                [&Op::Letter(Letter::Local(l)), &Op::Parameter(n), Op::Swap, Op::Store] => {
                    (4, n, l)
                }
                _ => return (length, parameters),
            };
            if self.measures[id].uses.iter().filter(|&&used| used == number).count() > 1
                || usize::from(number) > given
                || parameters.iter().any(|&(_, other)| other == letter)
            {
                return (length, parameters);
            }
            length += count;
            parameters.push((number, letter));
        }
    }

    /// Whether a text only calculates from variables and parameters, and cannot fail.
    fn is_plain(&self, text: RoutineId) -> bool {
        let [block] = &self.old.routines[text].blocks[..] else { return false };
        block.steps.iter().enumerate().all(|(index, step)| match step.op {
            Op::Number(_) | Op::Letter(_) | Op::Swap | Op::Parameter(_) => true,
            Op::Binary(operator) => !operator.divides(),
            Op::Fetch => index > 0 && matches!(block.steps[index - 1].op, Op::Letter(_)),
            _ => false,
        })
    }

    /// Adds a text that fetches a variable.
    fn add_fetch(&mut self, owner: RoutineId, letter: Op, at: At) -> RoutineId {
        let steps = [letter, Op::Fetch].map(|op| Step { op, at }).into();
        self.new.add_text(owner, vec![Block { steps, exit: Exit::Return, exit_at: at }])
    }
}

fn local(level: u8, index: u8) -> Op {
    Op::Letter(Letter::Local(level * LETTERS as u8 + index))
}

/// Joins the blocks that always follow each other, and orders the rest so that only a repeat leads
/// backwards. Those that cannot be reached go last: their calls are still part of the program.
fn join_blocks(routine: &mut Routine) {
    let blocks = &mut routine.blocks;
    let predecessors = graph::predecessors(&successors(blocks));
    let mut is_placed = vec![false; blocks.len()];
    for index in graph::reverse_postorder([0], &successors(blocks)) {
        while let Exit::Jump(next) = blocks[index].exit
            && predecessors[next].len() == 1
        {
            let steps = std::mem::take(&mut blocks[next].steps);
            blocks[index].steps.extend(steps);
            blocks[index].exit = std::mem::replace(&mut blocks[next].exit, Exit::End);
            blocks[index].exit_at = blocks[next].exit_at;
            is_placed[next] = true;
        }
    }
    let mut order = graph::reverse_postorder([0], &successors(blocks));
    order.iter().for_each(|&block| is_placed[block] = true);
    order.extend((0..blocks.len()).filter(|&block| !is_placed[block]));
    reorder(blocks, &order);
}
