//! Mouse16 through each command.

use crate::common::{Folder, project, run, zmouse_in};

const SQUARES: &str = "¶ λ\n{$*}²:\n3 i: i( i²! 32, i1-$i: ) \"é\"";

#[test]
fn warnings_go_to_standard_error_only_under_run() {
    let folder = Folder::new().with("t.m16", "1! q 2!");
    let ran = folder.zmouse("run t.m16", "");
    assert_eq!((ran.code, &*ran.out), (0, "12"));
    assert_eq!(ran.err, "t.m16:1:4: warning: undefined symbol\n    1! q 2!\n       ^\n");
    let on_console = "1\nwarning: undefined symbol\nin T.M16, line 1, column 4\n2";
    assert!(folder.boot("mouse16 t\n").contains(on_console));
}

#[test]
fn a_packed_program_runs_as_its_source_does_and_has_places() {
    let folder = Folder::new().with("t.m16", SQUARES).with("e.m16", "\"🐭\"\n\"🐭\" 1 0/");
    folder.zmouse("pack t.m16 -o T.COM", "").ok();
    assert_eq!(folder.zmouse("exec T.COM", "").ok(), "9 4 1 é");
    folder.zmouse("pack e.m16 -o E.COM", "").ok();
    let ran = folder.zmouse("exec E.COM", "");
    let message = "error: division by zero\nin line 2, column 8\n\"🐭\" 1 0/\n        ^\n";
    assert_eq!((ran.code, &*ran.out), (1, message));
}

#[test]
fn at_the_cpm_prompt_a_file_may_be_saved_in_any_way() {
    let folder = (Folder::new().with("a.m16", format!("\u{FEFF}{SQUARES}")))
        .with("b.m16", b"\xB6 Latin-1\r\n{$*}\xB2: 3\xB2! \"\xE9\"")
        .with("c.m16", "#!/bin/é\n14\\1!2!");
    let console = folder.boot("mouse a\nmouse16 b\nmouse c.m16\n");
    assert!(["\n9 4 1 é\n", "\n9é\n", "\n2\n"].iter().all(|it| console.contains(it)), "{console}");
}

#[test]
fn check_finds_each_kind_of_mistake() {
    let table = [
        ("1 \"a", 1, "1:3: error: this string is never closed"),
        ("1 ¶ 2", 1, "1:3: error: this comment is never closed"),
        ("{1[}", 1, "1:3: error: this [ is never closed"),
        ("1({)", 1, "1:3: error: this { is never closed"),
        ("1({)})", 1, "1:4: error: ) is outside a loop"),
        ("1}", 1, "1:2: error: } has no matching {"),
        ("\"os\"🐭", 1, "1:5: error: no such built-in"),
        ("⌨", 1, "1:1: error: Python cannot run"),
        (&"9".repeat(615), 1, "1:1: error: number too large"),
        ("1x: x y", 0, "1:7: warning: undefined symbol: nothing binds y"),
        ("1 12:", 0, "1:5: warning: : needs a name"),
    ];
    for (source, code, message) in table {
        Folder::new().with("t.m16", source).zmouse("check t.m16", "").fails(code, message);
    }
    let sound = "\"1x:\"` x c! ']' 'ab[' {}⌨: ⌨ \"TUCK\"🐭 ¶ \"¶\" ( ¶";
    Folder::new().with("t.m16", sound).zmouse("check t.m16", "").ok();
}

#[test]
fn under_another_name_it_gets_a_hint() {
    let cases = std::fs::read_dir(project("tests/cases/16")).unwrap().map(|it| it.unwrap().path());
    let programs = cases.filter(|path| path.extension().unwrap() == "m16");
    let texts = programs.map(|path| std::fs::read_to_string(path).unwrap());
    // This text is valid in every dialect, so it gets no hint.
    for text in texts.filter(|text| text.trim() != "\"Hello, World!\"") {
        let folder = Folder::new().with("t.mou", &text);
        let ran = folder.zmouse("run t.mou --max-tstates 2000000", "");
        assert!(ran.err.contains("--dialect 16"), "{text}{ran:?}");
    }
    assert!(run("t.m02", "{$*}s: 3s!", "").err.contains("--dialect 16"));
}

#[test]
fn the_profile_adds_up_and_counts_calls_by_name() {
    let folder = Folder::new().with("t.m16", format!("{SQUARES} \"2²\"`"));
    let ran = folder.zmouse("run t.m16 --profile --stats", "");
    let row = |ending: &str| {
        let line = ran.err.lines().find(|line| line.ends_with(ending)).unwrap();
        line.split_whitespace().filter_map(|word| word.parse().ok()).collect::<Vec<u64>>()
    };
    let (square, main, overhead) = (row("  ²"), row("main program of t.m16"), row("and exit"));
    assert_eq!((square[1], square[0] + main[0] + overhead[0]), (4, ran.tstates()));
}

#[test]
fn the_prompt_keeps_names_and_both_stacks() {
    let keys = "1 \"a\" ~ 2 ~\n{$*\n}s:\n0 0/\n7s!\nclear\nq\n";
    let out = zmouse_in(&project(""), &["repl", "--dialect", "16"], keys).out;
    let stacks = "stack: 1 'a'\nother stack: 2\n";
    let answers = [stacks, "error: division by zero", &format!("49\n{stacks}"), "warning: undef"];
    assert!(answers.iter().all(|answer| out.contains(answer)), "{out}");
}

#[test]
fn what_the_prompt_saves_loads_again() {
    let bind = "?a: 5_ b: 0.0 1_* c: \"1e30\"0+ d: \"1e999\"0- e: e$- f: 99999999999g: {1+}λ: \
        \"pow\"🐭↑: {*}+:\nsay \"hi\" \\\n";
    let folder = Folder::new();
    folder.zmouse("repl --dialect 16", format!("{bind}save t\n")).ok();
    let out = folder.zmouse("repl --dialect 16", "load t\nabcdefg 2 3↑ 3λ\n").ok();
    let stack = "stack: 'say \"hi\" \\\\' -5 -0.0 1e+30 inf nan 99999999999 8 3\n";
    assert!(out.contains(stack), "{out}");
}
