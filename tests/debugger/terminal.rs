//! Each key of the debugger, and its screens.

use std::time::Duration;

use proptest::prelude::*;
use ratatui::style::{Color, Modifier};
use zmouse::testing::{Folder, dialects};
use zmouse::{Computer, Status};

use super::*;

const FACTORIAL: &str = "\
~ Factorials
\"n? \" ? N:
( N. ^ #F,N.; ! \"!\" N. 1 - N: )
$F 1% n:
  n. 1 > [ n. #F,n. 1 -; * @ ]
  1 @";
/// LD B,3; then three times CALL a routine that stores B and prints a star; RET.
const STARS: &[u8] = &[
    0x06, 3, 0xCD, 0x08, 0x01, 0x10, 0xFB, 0xC9, 0x78, 0x32, 0x00, 0x02, 0x3E, b'*', 0xD3, 0x11,
    0xC9,
];

#[test]
fn screens() {
    let table = [
        ("start", ""),
        ("waiting_for_input", "ss3"),
        ("step", "ss3\nss"),
        ("step_over", "ss3\nssssssn"),
        ("step_instruction", "siii"),
        ("breakpoint", "↓↓↓↓bc3\n"),
        ("step_back", "↓↓↓↓bc3\nSSS"),
        ("instruction_back", "sII"),
        ("back_to_breakpoint", "↓↓↓↓bc3\nccC"),
        ("rewind", "c3\nr"),
        ("watch_prompt", "wN"),
        ("watch", "wN\nc3\nc"),
        ("memory_follows_de", "ss3\nm"),
        ("memory_at_label", "gcells\n⇟⇟⇞"),
        ("whole_console", "c5\no"),
        ("typing_ahead", "\t4"),
        ("help", "?"),
    ];
    for (name, keys) in table {
        insta::assert_snapshot!(name, mouse(FACTORIAL).after(keys).screen());
    }
    insta::assert_snapshot!("error", mouse("#A,0;\n$A 7 1% / @").after("c").screen());
    let reals = debugger_on(
        Drive::default(),
        "2 &SQRT A: 1.5_ 30 &FACT 1 3 / 0 &LN",
        Dialect::Mouse2002,
        SMALL,
    );
    insta::assert_snapshot!("reals", reals.after("c").screen());
    insta::assert_snapshot!("com", com(STARS, Drive::default()).after("sn↓bw200\n").screen());
    insta::assert_snapshot!(
        "large",
        mouse(FACTORIAL).after("↓↓↓↓bc3\n").drawn(132, 40).to_string()
    );
}

#[test]
fn s_shows_every_symbol_with_the_stack_before_it() {
    for dialect in [Dialect::Mouse83, Dialect::Cpm, Dialect::Mouse2002] {
        let mut ui = debugger_on(Drive::default(), "12 B: b. #M,c; $M 1% + @", dialect, SMALL);
        let mut seen = Vec::new();
        for _ in 0..12 {
            seen.push(format!("{}[{}]", ui.symbol(), ui.stack()));
            ui = ui.after("s");
        }
        let expected =
            "12[] B[12] :[12 1] b[] .[1] #[12] 1[12] %[12 1] c[12] ;[12 2] +[12 2] @[14]";
        assert_eq!(seen.join(" "), expected, "{dialect}");
    }
}

#[test]
fn every_dialect_can_be_stepped() {
    for &dialect in dialects::ALL {
        let ui = debugger_on(Drive::default(), "6 7 * !", dialect, LIMITS).after("sss");
        assert_eq!((ui.symbol(), ui.stack()), ("!".into(), "42".into()), "{dialect}");
    }
}

#[test]
fn the_marked_symbol_is_the_current_one_and_needs_no_colour() {
    let mut ui = mouse("1 234 +").after("s");
    ui.uses_colour = false;
    let backend = ui.drawn(80, 24);
    let cells = &backend.buffer().content;
    let marked = cells[80..160].iter().filter(|cell| cell.modifier.contains(Modifier::REVERSED));
    assert_eq!(marked.map(|cell| cell.symbol()).collect::<String>(), "234");
    assert!(cells.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
}

#[test]
fn the_cursor_moves_by_symbol_and_a_breakpoint_on_a_definition_stops_in_the_macro() {
    assert_eq!(mouse("1 #A; 2 3 $A @").after("→→→→←bc").symbol(), "2");
    assert_eq!(mouse("1\n#A; 2\n$A\n5 @").after("↓↓↓↑bc").symbol(), "5");
    assert_eq!(mouse("1 2").after("→bbc").debugger.message, "The program has ended");
}

#[test]
fn a_animates_until_a_key_and_q_quits() {
    let mut ui = mouse("1 2 3 4");
    "a+".chars().for_each(|key| ui.press_once(key));
    assert_eq!(ui.next_work(), Some(Duration::from_millis(80)));
    ui.work();
    insta::assert_snapshot!("animate", ui.screen());
    ui = ui.after(" ");
    assert_eq!((ui.symbol(), ui.next_work()), ("3".into(), None));
    assert!(ui.after("q").has_quit);
}

#[test]
fn a_watch_stops_a_run_in_either_direction() {
    let ui = com(STARS, Drive::default()).after("w200\nccc");
    assert_eq!(ui.debugger.timeline.session.machine.memory().read(0x200), 1);
    assert_eq!(ui.after("C").debugger.timeline.session.machine.memory().read(0x200), 2);
    assert!(mouse("1").after("w40000\n").debugger.message.starts_with("Cannot watch"));
}

#[test]
fn debugging_changes_neither_output_nor_tstates() {
    let mut computer = Computer::with_mouse(FACTORIAL, Dialect::Mouse83).unwrap();
    computer.type_keys("4\n");
    assert_eq!(computer.run(u64::MAX), Status::Finished);
    let (_, tstates, _, sent) = mouse(FACTORIAL).after("ss\x1BSs4\nsisnSSIcrc").whole_state();
    let sent: Vec<u8> = sent.into_iter().map(|(byte, _)| byte).collect();
    assert_eq!((tstates, &sent[..]), (computer.tstates(), &b"n? 4\r\n24\r\n6\r\n2\r\n1\r\n"[..]));
}

#[test]
fn replay_does_not_touch_the_host_again() {
    let folder = tempfile::tempdir().unwrap();
    // Makes the file that the tail names.
    let ui = com(
        &[0x11, 0x5C, 0, 0x0E, 22, 0xC3, 5, 0],
        Drive::on(Folder::open(folder.path()).unwrap()),
    )
    .after("c");
    let state = ui.whole_state();
    std::fs::remove_file(folder.path().join("NEW")).unwrap();
    assert!(ui.after("rc").whole_state() == state);
    assert!(!folder.path().join("NEW").exists());
}

#[test]
fn the_source_follows_a_chain_there_and_back() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("b.mse"), "77 !").unwrap();
    let ui =
        debugger_on(Drive::on(Folder::open(folder.path()).unwrap()), "&B&", Dialect::Cpm, SMALL)
            .after("s");
    assert_eq!(ui.symbol(), "77");
    assert_eq!(ui.after("S").symbol(), "&");
}

#[test]
fn history_stays_within_its_limits() {
    let limits = Limits { journal_bytes: 200_000, ..SMALL };
    let source = format!("300 n: ( n. ^ \"{}\" n. 1 - n: )", "x".repeat(500));
    let ui = debugger_on(Drive::default(), &source, Dialect::Mouse83, limits).after("c");
    let (checkpoints, bytes) = ui.debugger.timeline.history_size();
    assert!(
        checkpoints <= limits.checkpoints && bytes <= limits.journal_bytes,
        "{checkpoints}, {bytes}"
    );
    let end = ui.whole_state();
    let rewound = ui.after("r");
    assert_ne!(rewound.symbol(), "300");
    assert!(rewound.after("c").whole_state() == end);
}

#[test]
fn ctrl_c_pauses_a_run_even_while_keys_go_to_the_program() {
    let mut ui = mouse("? ( )");
    "c1\n\x03".chars().for_each(|key| {
        ui.press_once(key);
        ui.work();
    });
    assert_eq!((ui.debugger.message.as_str(), ui.next_work()), ("Paused", None));
    assert!(!ui.has_quit);
}

#[test]
fn f_finishes_the_running_call() {
    let source = "#A,7 8; 9 $A ( 1% #B; 0 ^ ) @ $B 5 @";
    for (steps, then) in [(1, "9"), (2, "9"), (4, "#"), (8, "0")] {
        assert_eq!(mouse(source).after(&"s".repeat(steps)).after("f").symbol(), then, "{steps}");
    }
    assert!(mouse(source).after("f").debugger.message.contains("main program"));
    let ui = com(STARS, Drive::default()).after("sssf");
    assert_eq!(ui.debugger.timeline.session.machine.cpu().pc(), 0x105);
}

#[test]
fn a_cell_that_was_set_is_set_again_on_replay() {
    let ui = mouse("1 a: a. ! 40 n: ( n. ^ n. 1 - n: ) a. !").after("sssea=-7\nc");
    assert_eq!(ui.printed(), "-7-7");
    assert_eq!(ui.after("rc").printed(), "-7-7");
    let reals = debugger_on(Drive::default(), "a. !", Dialect::Mouse2002, SMALL);
    assert_eq!(reals.after("ea 2.5\nc").printed(), "2.5");
    let ui = com(STARS, Drive::default()).after("e101=2\nc");
    assert_eq!(ui.printed(), "**");
    for (typed, why) in [("a=65536", "16 bits"), ("a", "then ="), ("$=1", "Cannot set")] {
        assert!(mouse("1").after(&format!("e{typed}\n")).debugger.message.contains(why));
    }
}

#[test]
fn setting_a_cell_can_undo_an_error() {
    let failed = mouse("6 n. / !").after("c");
    assert!(failed.screen().contains("division by zero"));
    let mended = failed.after("SSen=2\nc");
    assert_eq!(
        (mended.printed(), &*mended.debugger.message),
        ("3".into(), "The program has ended")
    );
}

#[test]
fn typing_in_the_past_starts_a_new_history() {
    let ui = mouse("? ? + !").after("c1\n2\n");
    assert_eq!(ui.printed(), "1\r\n2\r\n3");
    let ui = ui.after("rs\t50\n\x1Bc");
    assert_eq!(ui.printed(), "1\r\n50\r\n51");
    assert_eq!(ui.after("rc").printed(), "1\r\n50\r\n51");
}

#[test]
fn a_new_history_reads_piped_input_again() {
    let mut ui = mouse("? a. + !");
    ui.debugger.take_input_from(Box::new(&b"5\n"[..]));
    assert_eq!(ui.after("crea=10\nc").printed(), "5\r\n15");
}

#[test]
fn a_long_line_takes_the_width_and_the_symbol_stays_in_view() {
    let line = format!("1 {} \"the end\"", " ".repeat(60));
    assert!(mouse(&line).screen().contains(&line));
    let wide = format!("\"{}\" {}\"the whole of it\"", "日本".repeat(30), " ".repeat(50));
    assert!(mouse(&wide).after("s").screen().contains("\"the whole of it\""));
}

proptest! {
    #![proptest_config(crate::common::fixed_cases(64, 1986))]

    #[test]
    fn going_back_and_forward_again_restores_the_same_state(
        route in "[sssnniSI]{0,120}",
        back in 1..60usize,
        by_symbol: bool,
    ) {
        let there = mouse(FACTORIAL).after("\t6\n\x1B").after(&"s".repeat(130)).after(&route).after("s");
        let (state, screen) = (there.whole_state(), there.screen());
        let (backward, forward) = if by_symbol { ("S", "s") } else { ("I", "i") };
        let earlier = there.after(&backward.repeat(back));
        prop_assert!(earlier.whole_state().1 < state.1);
        let again = earlier.after(&forward.repeat(back));
        prop_assert!(again.whole_state() == state);
        prop_assert_eq!(again.screen(), screen);
    }

    #[test]
    fn no_keys_and_no_size_of_screen_can_panic_it(
        source in prop::sample::select(&["", "~", FACTORIAL, "\"日本\x1B[99;99H\" { 1 ?' } `", "#R; $R ( #R,1%;"][..]),
        keys in "[snfe=iSICrbwgmo?1a\t\n\x1B↑↓←→⇞⇟]{0,40}",
        size in (0..200u16, 0..70u16),
    ) {
        for mut ui in [mouse(source), com(STARS, Drive::default())] {
            for key in keys.chars() {
                ui.press_once(key);
                ui.work();
            }
            prop_assert_eq!(ui.drawn(size.0, size.1).buffer().area.width, size.0);
        }
    }
}
