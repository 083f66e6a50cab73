//! The habits of other languages, and the advice that each gets.

use crate::common::{Folder, project, run, zmouse_in};

/// A mistake, and words of its advice.
const MISTAKES: &[(&str, &str)] = &[
    ("5 n: $S 1% 1% * @ #S,n.; !", "move it above $S"),
    ("3 -5 + !", "write 0 5 -"),
    ("#S,-5; ! $S 1% @", "write 0 5 -"),
    ("3 4 >= !", "write < 0 ="),
    ("3 4 != !", "write = 0 ="),
    ("3 4 <> !", "write = 0 ="),
    ("3 4 == !", "no ==; write ="),
    ("5 n: n. <= 7 !", "write > 0 = after both values"),
    ("print(\"hi\" 0 ^)", "\"hi\" prints text"),
    ("n = 5", "write 5 n:"),
    ("n := 5", "write 5 n:"),
    ("n: 5", "write 5 n:"),
    ("n 5 : n. !", "write 5 n:"),
    ("5 n: n !", "write n."),
    ("5 n: n 1 + n: n. !", "write n."),
    ("2 a: 3 b: a b + !", "write a."),
    ("5 n: n 3 > [ \"yes\" ]", "write n."),
    ("? n n. !", "n: stores"),
    ("3 x 4 !", "* multiplies"),
    ("0 sum: sum. !", "sum is 3 variables"),
    ("Hello world", "text goes in double quotes"),
    ("'hello' !", "text goes in double quotes"),
    ("\"Hello\\n\"", "write ! for a new line"),
    ("1 ! \"Hello\" !", "put the ! inside the quotes"),
    ("! 5", "write 5 !"),
    ("? + ? !", "write ? ? +"),
    ("5 n: n. * 2 !", "write n. 2 *"),
    ("5 n: [ n. 3 > \"big\" ]", "the test comes before the ["),
    ("5 n: if n. 3 > then \"big\"", "n. 5 < [ \"yes\" | \"no\" ]"),
    ("5 n: n. 3 > { \"big\" }", "between [ and ]"),
    ("3 n: while n. do n. !", "( test ^ body )"),
    ("5 n: n++", "n. 1 + n:"),
    ("5 n: n -= 1", "n. 1 - n:"),
    ("( 2 3 + ) 4 * !", "( ) is a loop"),
    ("7 2 % !", "7 2 \\"),
    ("7 2 mod !", "7 2 \\"),
    ("2 8 ^ !", "is no power"),
    ("1 1 && !", "both tests and then *"),
    ("1 0 || !", "both tests and then +"),
    ("5 n: ; n. !", "; only ends a call"),
    ("1, 2 + !", "a blank is enough"),
    ("// add them", "write ~"),
    ("2 3 + ! # the sum", "write ~"),
    ("#S 7; ! $S 1% 1% * @", "#S,7;"),
    ("S,7; ! $S 1% 1% * @", "a call starts with #"),
    ("#S,7; ! $S %1 %1 * @", "write 1%"),
    ("#square,7; ! $square 1% 1% * @", "write $S"),
    ("#S,7; ! $S 1% return @", "@ returns"),
    ("6 × 7 !", "write * instead"),
    ("input n", "? reads a number"),
    ("7 dup * !", "n: n. n."),
];

#[test]
fn check_and_run_say_what_to_write() {
    for (source, advice) in MISTAKES {
        let folder = Folder::new().with("t.mou", source);
        for command in ["check t", "run t --max-tstates 1e6"] {
            let said = folder.zmouse(command, "1 2\n").err;
            assert!(said.contains(advice), "{command}: {source}: {said}");
        }
    }
}

#[test]
fn advice_is_repeated_when_an_endless_loop_is_stopped() {
    let ran = Folder::new().with("t.mou", "print(\"hi\")").zmouse("run t --max-tstates 1e6", "");
    ran.fails(3, "t.mou:1:1: note: Mouse has no word print");
}

#[test]
fn the_advice_is_in_the_dialect() {
    for (name, source, advice) in [
        ("t.m02", "-5 !", "write 5_"),
        ("t.m02", "3 4 <= !", "write &LE"),
        ("t.m02", "2 sqrt !", "write &SQRT"),
        ("t.m79", "// add them", "write '"),
    ] {
        assert!(run(name, source, "").err.contains(advice), "{source}");
    }
}

#[test]
fn dense_and_clever_programs_get_no_advice() {
    for source in [
        "1a:2b:1a.b.<=!",
        "0a: 3i: 7ai.+: ai.+.!",
        "0a: a p: ( p. a 3 + < ^ p. . ! p. 1 + p: )",
        "7 2 #S; ! $S -1* @",
        "#A; #A; #A; ++! $A 1 @",
        "5n: #I,n; n.! $I 1%.1+1%: @",
        "0n: 1 ( n. [ + ! 0 ^ ] 2 1n: ) $",
        "$S 1% 1% * @ squares its parameter",
    ] {
        assert_eq!(Folder::new().with("t.mou", source).zmouse("check t", "").ok(), "", "{source}");
    }
}

#[test]
fn our_own_programs_get_no_advice() {
    for folder in ["examples", "benches/programs"].map(project) {
        for file in std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name()) {
            let name = file.to_str().unwrap();
            if name.contains(".m") {
                let said = zmouse_in(&folder, &["check", name], "").err;
                assert!(!said.contains("; write ") && !said.contains("no word"), "{said}");
            }
        }
    }
}

#[test]
fn the_prompt_gives_a_tip_once() {
    for (line, tip) in [("2 + 3", "2 3 +"), ("-5", "0 5 -"), ("3 4 <=", "> 0 =")] {
        let shown = Folder::new().zmouse("repl", format!("{line}\n1 0 /\n7\n")).out;
        assert!(shown.matches(tip).count() == 1 && shown.contains("stack: 7"), "{shown}");
    }
}

#[test]
fn cpm_points_to_the_program_that_was_meant() {
    let folder = Folder::new().with("squares.mou", "").with("wave2.m02", "");
    for (command, answer) in [
        ("squares", "NO SUCH COMMAND; TRY MOUSE SQUARES.MOU"),
        ("squares.mou", "NO SUCH COMMAND; TRY MOUSE SQUARES.MOU"),
        ("b:hanoi", "NO SUCH COMMAND; TRY MOUSE B:HANOI.MOU"),
        ("type squares", "NO FILE; TRY TYPE SQUARES.MOU"),
        ("type wave2", "NO FILE; TRY TYPE WAVE2.M02"),
        ("type cubes", "NO FILE"),
        ("cubes", "CUBES?"),
    ] {
        assert_eq!(folder.boot(&format!("{command}\n")), format!("A>{command}\n{answer}\nA>"));
    }
}

#[test]
fn a_result_that_is_not_printed_is_shown() {
    for (name, source, flags, said) in [
        ("t.mou", "1 6 7 *", "", "42 is left"),
        ("t.mou", "\"it is \" 999 999 *", "--cells 32", "998001 is left"),
        ("t.m02", "1 4 /", "", "0.25 is left"),
        ("t.mou", "6 7 *", "--compile", "never printed"),
        ("t.mou", "#S,7; $S 1% 1% * @", "", "never printed"),
    ] {
        Folder::new().with(name, source).zmouse(&format!("run {name} {flags}"), "").fails(0, said);
    }
}
