//! Running at full speed, as the playground does.

use zmouse::Dialect;
use zmouse::testing::{CTRL_C, Debugger, Drives, End, Goal, Launch};

use crate::common::script;

const BURST: u64 = 30_000;

fn debugger(text: &str) -> Debugger {
    let launch = Launch::interpreted(&script(text, Dialect::Mouse83));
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
