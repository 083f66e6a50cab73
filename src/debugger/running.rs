//! Running at full speed with the history kept, so that a run can be paused and stepped back.
//!
//! The playground runs Mouse programs this way, a few T-states at a time to keep to its clock.

use super::timeline::Intervention;
use super::{Debugger, Goal};
use crate::computer::{End, Pause};

impl Debugger {
    /// Runs towards a breakpoint until the T-state count reaches `tstates`. If the program ends,
    /// it is up to the caller to go into that end with [`Self::stop_at`].
    pub fn run(&mut self, tstates: u64) -> Option<End> {
        (self.goal, self.needs_key) = (Some(Goal::Breakpoint), false);
        let mut is_hit = false;
        let pause = if self.breakpoints.is_empty() {
            self.timeline.run(tstates)
        } else {
            self.timeline.advance(u64::MAX, |cpu, memory, is_step| {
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
        // If the program ended in that step, that is the greater news.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::computer::{Drives, Launch};
    use crate::console::keys::CTRL_C;
    use crate::interpreter::Script;
    use crate::language::{Dialect, Source};

    const BURST: u64 = 30_000;

    fn debugger(text: &str) -> Debugger {
        let source = Source::from_bytes("t.mou", text.as_bytes()).unwrap();
        let launch = Launch::interpreted(&Script::new(source, Dialect::Mouse83));
        Debugger::new(launch.start(Drives::default())).ok().unwrap()
    }

    fn run_bursts(debugger: &mut Debugger, count: usize) -> Option<End> {
        (0..count).find_map(|_| debugger.run(debugger.timeline.session.tstates() + BURST))
    }

    fn state(debugger: &Debugger) -> (u64, Vec<u8>, usize) {
        let timeline = &debugger.timeline;
        let memory = timeline.session.machine.memory().bytes().to_vec();
        (timeline.session.tstates(), memory, timeline.output_positions().end)
    }

    #[test]
    fn a_fast_run_fails_where_a_stepped_one_does() {
        let text = "? n: ( 6 n. / ! n. 1 - n: )";
        let (mut fast, mut stepped) = (debugger(text), debugger(text));
        fast.type_keys(b"900\r");
        stepped.type_keys(b"900\r");
        let end = run_bursts(&mut fast, 1000).unwrap();
        fast.stop_at(end);
        stepped.start(Goal::Breakpoint);
        while stepped.is_busy() {
            stepped.work();
        }
        assert_eq!(fast.fault_message().unwrap(), "Error at 1:13: division by zero");
        assert!(state(&fast) == state(&stepped));
    }

    #[test]
    fn a_replay_repeats_a_change_of_baud_and_a_ctrl_c() {
        let mut debugger = debugger("( \"x\" )");
        run_bursts(&mut debugger, 70);
        debugger.set_baud(9600, 4e6);
        run_bursts(&mut debugger, 70);
        debugger.type_keys(&[CTRL_C]);
        assert_eq!(run_bursts(&mut debugger, 70), Some(End::Interrupted));
        let at_end = state(&debugger);
        debugger.stop_at(End::Interrupted);
        debugger.go_back_to(0);
        assert_eq!(run_bursts(&mut debugger, 300), Some(End::Interrupted));
        assert!(state(&debugger) == at_end);
    }

    #[test]
    fn a_pause_is_at_a_symbol_and_knows_what_the_last_one_cost() {
        let mut debugger = debugger("( n. 1 + n: )");
        run_bursts(&mut debugger, 70);
        debugger.pause_with("");
        let symbol = debugger.program.as_ref().unwrap().state.symbol_address();
        let before = debugger.timeline.session.tstates();
        debugger.start(Goal::Step);
        let after = state(&debugger);
        assert_eq!(debugger.last_symbol(), Some((symbol, after.0 - before)));
        assert!(state(&debugger) == after);
    }
}
