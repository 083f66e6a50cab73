//! ^C, pressed in the middle of a compiled run.

use zmouse::Dialect;
use zmouse::testing::{CTRL_C, Drives, End, Launch, Mark, Screen, Stop};

use crate::common::script;

const SECOND: u64 = 4_000_000;

struct Unwatched;

impl Screen for Unwatched {
    fn put(&mut self, _: u8, _: Mark) {}
}

#[test]
fn ctrl_c_stops_every_kind_of_long_program_within_a_second() {
    let line = "Seventy characters to a line, which the BDOS takes its time over.....!";
    for text in [
        "( )",
        "( 1 ^ 0 [ ) ] )",
        "( #P; ) $ $P @",
        "#P,( ); $ $P 1% @",
        "( #P; ) $ $P #Q,@; @ $Q 1% @",
        "#R,40; $ $R 1% n: n. [ #R,n. 1 -; #R,n. 1 -; ] @",
        "#R,40,a. 1 + a:; $ $R 1% n: n. [ #R,n. 1 -,2% 2%; | 2% ] @",
        // Loops that are sure to end, but not soon.
        "( 0 i: ( i. 2000 < ^ i. 1 + i: ) )",
        "( 1 i: ( i. 1000 < ^ 32768 i. 999 + / i. * i. \\ a: i. 1 + i: ) )",
        &format!("0 i: ( i. 2000 < ^ \"{line}\" i. 1 + i: )"),
        &format!("( \"{line}\" )"),
    ] {
        let launch = Launch::mouse(&script(text, Dialect::Mouse83), true).unwrap();
        let mut session = launch.start(Drives::default());
        let (machine, system) = (&mut session.machine, &mut session.system);
        assert!(matches!(machine.run(&mut Unwatched, system, SECOND / 20), Stop::Paused));
        machine.press_key(CTRL_C);
        machine.run(&mut Unwatched, system, SECOND);
        assert_eq!(session.last_program_end(), End::Interrupted, "{text}");
    }
}
