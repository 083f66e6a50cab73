//! The ROM's prompt.

use super::{BOARDS, dense_program, example, sent};
use crate::common::{Folder, project};

/// What follows the banner, with LF line ends.
#[track_caller]
fn shown(flags: &str, keys: impl AsRef<[u8]>) -> String {
    let all = sent(&Folder::new(), &format!("--board rc2014 {flags}"), keys).replace("\r\n", "\n");
    all.split_once("bytes free\n").unwrap().1.to_owned()
}

fn loading(program: impl AsRef<[u8]>, then: &str) -> Vec<u8> {
    [b"load\r", program.as_ref(), b"\x04", then.as_bytes()].concat()
}

/// What the last command of this name printed.
fn after<'a>(command: &str, shown: &'a str) -> &'a str {
    let rest = shown.rsplit_once(&format!("> {command}\n")).unwrap().1;
    rest.strip_suffix("> ").unwrap_or(rest)
}

#[test]
fn the_banner_gives_the_free_memory_that_the_manual_does() {
    let manual = std::fs::read_to_string(project("docs/rom.md")).unwrap().replace(',', "");
    for (board, least) in BOARDS.into_iter().zip([22 << 10, 46 << 10]) {
        let banner = sent(&Folder::new(), &format!("--board {board}"), "");
        let free = banner.lines().nth(1).unwrap().strip_suffix(" bytes free").unwrap();
        assert!(
            banner.starts_with("Mouse-83") && free.parse::<u32>().unwrap() >= least,
            "{banner}"
        );
        assert!(manual.contains(&format!("{free} bytes")), "{free}");
    }
}

#[test]
fn a_line_can_be_edited() {
    for keys in [
        "19\x7F2 !",
        "19\x082 !",
        "5 5\x1512 !",
        "5\x1812 !",
        "1\u{e9}\x7F2 !",
        "1\x1B[A\x1B[3~2\t!",
    ] {
        assert!(shown("", format!("{keys}\r")).ends_with("\n12\n> "), "{keys:?}");
    }
}

#[test]
fn examples_print_what_they_print_under_cpm() {
    for name in ["hanoi", "byname", "sieve", "sort", "pi"] {
        let expected = std::fs::read_to_string(project(&format!("tests/examples/{name}.out")));
        let all = shown("", loading(example(&format!("{name}.mou")), "run\r"));
        assert_eq!(after("run", &all), expected.unwrap(), "{name}");
    }
    let all = shown("", loading("? ? * ! ?' !", "run\r6 7\nx"));
    assert_eq!(after("run", &all), "6 7\n42x120\n");
}

#[test]
fn list_prints_back_a_paste_with_any_line_ends() {
    let program = "#!/usr/bin/env zmouse\n~ caf\u{e9}\n\n\t\"\u{20ac}\"\u{a0}1 !\n";
    for (line_end, file_end) in [("\n", "\x04"), ("\r", "\x1A"), ("\r\n", "\x1A\x1A\x1A\0")] {
        let keys = format!("load\n{program}{file_end}list\n").replace('\n', line_end);
        assert_eq!(after("list", &shown("", &keys)), program);
        assert_eq!(after("run", &shown("", keys + "run\r")), "\u{20ac}1\n");
    }
}

#[test]
fn an_error_gives_its_place() {
    let all = shown("", loading("#A;\n$A 1\n  0 / @", "run\r1 +\r#A;\r"));
    assert_eq!(all.matches("error: division by zero\nin line 3, column 5\n").count(), 2, "{all}");
    assert!(all.contains("> 1 +\nerror: stack underflow\n    "), "{all}");
}

#[test]
fn control_c_stops_a_program_a_line_and_a_paste() {
    let all = shown("", loading("( )", "run\rtyped ahead\x031 2\x03load\rnew\x03list\r"));
    assert_eq!(all.matches("error: interrupted").count(), 3, "{all}");
    assert!(!all.contains("typed ahead") && after("list", &all) == "( )\n", "{all}");
}

#[test]
fn each_run_starts_afresh_and_shares_its_macros_with_the_prompt() {
    let keys = loading("#A; a. + ! 5 a: $A 1 @", "9\rrun\rrun\r#A; !\r$A 2 @\rrun\rlist\r");
    let all = shown("", keys);
    assert!(all.contains("> run\n1\n> run\n1\n> #A; !\n1\n> $A 2 @\n> run\n2\n"), "{all}");
    assert_eq!(after("list", &all), "#A; a. + ! 5 a: $A 1 @\n$A 2 @\n");
}

#[test]
fn a_reset_keeps_the_program_and_new_erases_it() {
    // Keys that are on their way at a reset are lost, so each is sent only when it is wanted.
    let keys = loading("#B; !", "$B 7 @\rexit\rrun\rnew\rexit\rrun\r");
    let all = shown("--flow wait", keys);
    assert_eq!((all.matches("Mouse-83").count(), all.matches("still here").count()), (2, 1));
    assert!(all.contains("> run\n7\n") && after("run", &all).contains("no program"), "{all}");
}

#[test]
fn a_paste_of_16k_loses_nothing_with_rts_or_without_and_runs() {
    let program = dense_program();
    for flow in ["rts", "none"] {
        let all = shown(&format!("--flow {flow}"), loading(&program, "list\r"));
        assert!(after("list", &all) == program, "{flow}");
    }
    let all = shown("", loading(&program, "run\rrun\rlist\r"));
    let numbers: String = (1..=800).map(|number| format!("{number}\n")).collect();
    assert_eq!((all.matches(&numbers).count(), all.matches("have been dropped").count()), (2, 1));
    assert_eq!(after("list", &all).trim_end(), program.replace([' ', '\n'], ""));
}

#[test]
fn a_refused_paste_is_never_taken_for_commands() {
    let large = "1234 !\n".repeat(5000);
    let all = shown("", [loading("7 !", ""), loading(&large, "run\r")].concat());
    assert!(all.ends_with("^D.\nerror: program too large\n> run\n7\n> "), "{all}");
    let all = shown("", [loading(dense_program(), ""), loading(&large, "2 !\r")].concat());
    assert!(all.ends_with("was overwritten.\nerror: program too large\n> 2 !\n2\n> "), "{all}");
    let all = shown("", [loading("7 !", ""), loading("", "run\r")].concat());
    assert!(all.ends_with("error: nothing was pasted\n> run\n7\n> "), "{all}");
}

#[test]
fn a_loss_of_input_is_reported_and_no_broken_line_is_run() {
    let lines = "123456789 123456789 - !\r".repeat(200);
    assert_eq!(shown("", &lines).matches("\n0\n").count(), 200);
    let all = shown("--flow none", &lines);
    assert!(all.contains("Input was lost"), "{all}");
    let is_result = |line: &&str| line.parse::<i32>().is_ok();
    assert!(
        all.lines().filter(is_result).all(|line| line == "0") && !all.contains("stack"),
        "{all}"
    );

    // The loop keeps the prompt busy while the ring fills.
    let busy = "500 n: ( n. ^ n. 1 - n: )\r";
    let all = shown("--flow none", [busy.as_bytes(), &loading(dense_program(), "list\r")].concat());
    assert!(all.contains("input was lost, so nothing was loaded") && all.contains("no program"));
}
