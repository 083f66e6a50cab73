//! Running at full speed with the history kept, so that a run can be paused and stepped back.
//!
//! The playground runs Mouse programs this way, a few T-states at a time to keep to its clock.

use super::timeline::Intervention;
use super::{Debugger, Goal};
use crate::computer::{End, Pause};

impl Debugger {
    /// Runs towards a breakpoint until the T-state count reaches `tstates`. If the program ends,
    /// the caller can use [`Self::stop_at`] to show where.
    pub fn run(&mut self, tstates: u64) -> Option<End> {
        (self.goal, self.needs_key) = (Some(Goal::Breakpoint), false);
        let mut is_hit = false;
        let pause = if self.breakpoints.is_empty() {
            self.timeline.run(tstates)
        } else {
            self.timeline.advance(u64::MAX, &mut |cpu, memory, is_step| {
                is_hit = is_step && self.breakpoints.is_at_breakpoint(cpu, memory);
                is_hit || cpu.tstates() >= tstates
            })
        };
        match pause {
            Pause::Running if is_hit => {
                self.stop("");
                self.refresh();
            }
            Pause::Running => self.offer_key(),
            Pause::Waiting(_) => self.needs_key = true,
            Pause::Over(end) => return Some(end),
        }
        None
    }

    /// Lets a typed ^C or ^S reach a program that is busy.
    fn offer_key(&mut self) {
        let timeline = &mut self.timeline;
        if !timeline.is_in_past()
            && let Some(key) = timeline.history.typed.take_for_busy(&timeline.session.machine)
        {
            timeline.intervene(Intervention::Key(key));
        }
    }

    /// As [`crate::machine::Machine::set_baud`], but a replay changes the speed here too.
    pub fn set_baud(&mut self, baud: u32, hertz: f64) {
        self.timeline.intervene(Intervention::Baud { baud, hertz });
    }

    /// Stops at the next symbol, or where it is if the current one waits for a key.
    pub fn pause_with(&mut self, message: &str) {
        if self.goal.is_some() {
            self.start(Goal::Step);
        }
        // If the program ended in that step, keep the message that says so.
        if self.goal.is_some() || self.message.is_empty() {
            self.stop(message);
        }
    }

    /// The address of the symbol that ran before the current one, and the T-states that it took.
    pub fn last_symbol(&mut self) -> Option<(u16, u64)> {
        let timeline = &mut self.timeline;
        let (now, start) = (timeline.now(), timeline.step_start());
        if start <= timeline.earliest() {
            return None;
        }
        timeline.seek(start - 1);
        timeline.seek(timeline.step_start());
        let cpu = timeline.session.machine.cpu();
        let (address, before) = (cpu.bc().wrapping_sub(1), cpu.tstates());
        timeline.seek(start);
        let cost = timeline.session.tstates() - before;
        timeline.seek(now);
        Some((address, cost))
    }
}
