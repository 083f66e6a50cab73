//! Blocks as `if` and `for`, wherever they nest. `goto` does the rest.

use std::ops::Range;

use super::{Line, Writer, literal};
use crate::compiler::front::{At, BlockId, Exit};

/// Well within the 127 levels that C99 promises.
const DEEPEST_INDENT: usize = 50;
/// Where running off the end of a function leads.
const NOWHERE: BlockId = BlockId::MAX;

/// Where C's own flow leads from a run of blocks.
#[derive(Clone, Copy)]
struct Around {
    at_end: BlockId,
    on_break: BlockId,
    /// A block whose loop is open already.
    head: BlockId,
}

impl Writer<'_> {
    pub(super) fn routine(&mut self) {
        let blocks = &self.program.routines[self.id].blocks;
        for (index, block) in blocks.iter().enumerate() {
            if let Exit::Repeat(head) = block.exit {
                self.loop_ends[head] = Some(index + 1);
            }
        }
        let around = Around { at_end: NOWHERE, on_break: NOWHERE, head: NOWHERE };
        self.blocks(0..blocks.len(), around);
    }

    fn nested(&mut self, run: Range<BlockId>, around: Around) {
        self.indent += 1;
        self.blocks(run, around);
        self.indent -= 1;
    }

    fn blocks(&mut self, run: Range<BlockId>, around: Around) {
        let blocks = &self.program.routines[self.id].blocks;
        let reached_at = |block: BlockId| if block < run.end { block } else { around.at_end };
        let (mut index, can_nest) = (run.start, self.indent < DEEPEST_INDENT);
        while index < run.end {
            if index != around.head {
                self.lines.push(Line::Label(index));
                if let Some(end) = self.loop_ends[index].filter(|&end| can_nest && end <= run.end) {
                    self.write("for (;;) {");
                    let inside = Around { at_end: index, on_break: reached_at(end), head: index };
                    self.nested(index..end, inside);
                    self.write("}");
                    index = end;
                    continue;
                }
            }
            let block = &blocks[index];
            block.steps.iter().for_each(|step| self.step(step));
            index += 1;
            let Exit::Branch(then, otherwise) = block.exit else {
                self.exit(&block.exit, block.exit_at, reached_at(index), around);
                continue;
            };
            let condition = self.condition(block.exit_at);
            // Where a part that starts at `first` would have to end, to lead on to `next`.
            let end_for = |first: BlockId, next: BlockId| {
                Some(next.min(run.end)).filter(|&end| end > first && reached_at(end) == next)
            };
            let Some(end) = end_for(then, otherwise)
                .filter(|_| can_nest && then == index && otherwise != around.on_break)
            else {
                let jump = self.jump(otherwise, around);
                self.write_for(block.exit_at, &format!("if (!({condition})) {jump}"));
                self.exit(&Exit::Jump(then), block.exit_at, reached_at(index), around);
                continue;
            };
            self.write_for(block.exit_at, &format!("if ({condition}) {{"));
            let (after, last) = match blocks[end - 1].exit {
                Exit::Jump(after) => end_for(otherwise, after).map(|last| (after, last)),
                _ => None,
            }
            .unwrap_or((otherwise, end));
            self.nested(then..end, Around { at_end: after, ..around });
            if last > end {
                self.write("} else {");
                self.nested(end..last, Around { at_end: after, ..around });
            }
            self.write("}");
            index = last;
        }
    }

    fn jump(&mut self, target: BlockId, around: Around) -> String {
        if target == around.on_break {
            return "break;".into();
        }
        self.is_goto_target[target] = true;
        format!("goto block{target};")
    }

    /// `next` is the block that C would run next.
    fn exit(&mut self, exit: &Exit, at: At, next: BlockId, around: Around) {
        self.flush();
        let statement = match *exit {
            Exit::Jump(target) | Exit::Repeat(target) if target == next => return,
            Exit::Jump(target) | Exit::Repeat(target) => self.jump(target, around),
            Exit::Return if next == NOWHERE => return,
            Exit::Return => "return;".into(),
            Exit::Leave => "longjmp(*running->leave, 1);".into(),
            Exit::Fail(ref message) => {
                format!("fail({}, {});", literal(message.as_bytes()), self.place(at))
            }
            Exit::End | Exit::Branch(..) => "finish(0);".into(),
        };
        self.write_for(at, &statement);
    }
}
