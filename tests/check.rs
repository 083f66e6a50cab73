//! `zmouse check`.

use crate::common::{Folder, Ran, run};

const FIBONACCI: &str = "#F,10; ! $F 1% N: N. 2 < [ N. @ ] #F,N. 1 -; #F,N. 2 -; + @";

fn check(name: &str, source: &str) -> Ran {
    Folder::new().with(name, source).zmouse(&format!("check {name}"), "")
}

fn headlines(ran: &Ran) -> Vec<&str> {
    ran.err.lines().filter(|line| !line.starts_with(' ')).collect()
}

#[test]
fn each_mistake_is_found_once() {
    let table = [
        ("t.mou", "1 [ 2", 1, "1:3: error: [ is never closed"),
        ("t.mou", "1 ]", 1, "1:3: error: ] is out of place"),
        ("t.mou", "( 1 [ ) ]", 1, "1:7: error: brackets are interleaved"),
        ("t.mou", "1 \"a", 1, "1:3: error: this string is never closed"),
        ("t.mou", "#Q;", 1, "1:1: error: undefined macro Q"),
        ("t.mse", "#Q;", 0, "1:1: warning: undefined macro Q"),
        ("t.mou", "$A @\n$a @", 1, "2:1: error: macro A is defined twice"),
        ("t.mou", "$A 1 !", 1, "1:1: error: macro A has no @"),
        ("t.mou", "$A 1 ! $", 0, "1:1: warning: macro A has no @"),
        ("t.mou", "$A 1 [ @ ]", 0, "1:1: warning: macro A does not end with @"),
        ("t.mou", "@", 1, "1:1: error: @ is outside a macro"),
        ("t.mou", "1%", 1, "1:2: error: % is outside a macro"),
        ("t.mou", "( #A,0 ^; ) $A @", 1, "1:8: error: ^ is outside a loop"),
        ("t.mou", "1, 2", 1, "1:2: error: , is out of place"),
        ("t.mou", "1 | 2", 1, "1:3: error: | is out of place"),
        ("t.mou", "#A,1 $A @", 1, "1:1: error: this call is never closed"),
        ("t.mou", "65536", 1, "1:1: error: this number is too large"),
        ("t.mou", "40000", 0, "1:1: warning: 40000 is too large for a signed cell"),
        ("t.mou", "$A 1 x: X %A @", 1, "1:11: error: % needs a number before it"),
        ("t.m79", "1 A :", 1, "1:5: error: illegal character : in dialect 79; try --dialect 83"),
        ("t.mou", "1 – 2", 1, "1:3: error: illegal character – (U+2013): a typographic minus"),
        ("t.m02", "1 &cont", 1, "1:3: error: &CONT is outside a loop"),
        ("t.m02", "( #A,&CONT; ) $A @", 1, "1:6: error: &CONT is outside a loop"),
        ("t.mou", "1 N: #A; $A N. 1 + N: @", 0, "1:13: warning: macro A reads N, which so far"),
        ("t.mou", "#A; #B; $A 1 N: @ $B N. ! @", 0, "1:22: warning: macro B reads N, which so far"),
        ("t.mou", "#A; N. ! $A 1 N: @", 0, "1:15: warning: macro A sets N, which only the main"),
        ("t.mou", "1 N: #A; $A 2 n: N. @", 0, "1:18: warning: macro A uses N and n as if"),
        ("t.mou", "2.5 !", 0, "1:1: warning: this looks like a fraction"),
        ("t.mse", "& 1", 1, "1:1: error: & needs a name"),
        ("t.mou", "0 [ ; $ ] 1 !", 1, "1:5: error: ; is out of place"),
    ];
    for (name, source, code, message) in table {
        let ran = check(name, source);
        ran.fails(code, &format!("{name}:{message}"));
        assert_eq!(headlines(&ran).len(), 1, "{}", ran.err);
    }
}

#[test]
fn a_bracket_in_a_files_name_is_a_mistake_only_if_it_upsets_the_interpreter() {
    for (source, error) in [
        ("0 [ &G[2& ]", Some("1:3: error: [ is never closed")),
        ("( 0 ^ &G(2& )", Some("1:1: error: ( is never closed")),
        ("#A,&G#2&; $A @", Some("1:1: error: this call is never closed")),
        ("( 0 [ &G#2& &G(2& &G)2& ] 0 ^ )", None),
        ("0 [ &G(2& ] $ notes ]", None),
    ] {
        for ran in [check("t.mse", source), run("t.mse", source, "")] {
            match error {
                Some(error) => ran.fails(1, error),
                None => assert_eq!(ran.ok(), "", "{source}"),
            }
        }
    }
}

#[test]
fn all_mistakes_are_shown_in_order_with_a_caret() {
    let ran = check("t.mou", "( `\n\"日本\" ]");
    assert_eq!(headlines(&ran).len(), 3);
    assert!(ran.err.starts_with("t.mou:1:1: error: ( is never closed\n    ( `\n    ^\n"));
    assert!(ran.err.ends_with("\n    \"日本\" ]\n           ^\n"), "{}", ran.err);
}

#[test]
fn valid_programs_and_the_junk_after_them_pass() {
    for (name, source) in [
        (
            "t.mou",
            "0 32768 - '[ '\" \"( ~\" ~ ]\n!' #a,1,( 0 ^ ); $ notes ] $A ( 1 [ @ ] ) @ ` ) \"junk",
        ),
        ("t.mse", "1 [ &NEXT2& ]"),
        ("t.m02", "( 1 [ &CONT ] )"),
        ("t.m79", "X 1 = ' it's \"fine\n#A,X.; $A %A ! @ $$ $A"),
    ] {
        assert_eq!(check(name, source).ok(), "");
    }
}

#[test]
fn a_program_that_expects_global_capitals_is_warned_by_check_and_run() {
    let source = "5 N: #P; $P N. ! @";
    for ran in [check("t.mou", source), run("t.mou", source, "")] {
        ran.fails(0, "t.mou:1:13: warning: macro P reads N");
        ran.fails(0, "--dialect cpm");
    }
    assert_eq!(run("t.mse", source, "").ok(), "5");
    assert_eq!(run("t.mou", "5 N: #P; $P #S,N; N. ! @ $S 7 1% : @", "").ok(), "7");
}

#[test]
fn a_program_that_expects_local_capitals_is_warned_too() {
    assert_eq!(run("t.mou", FIBONACCI, "").ok(), "55");
    let ran = run("t.mse", FIBONACCI, "");
    assert_eq!(ran.out, "-80");
    ran.fails(0, "--dialect 83");
    check("t.mse", FIBONACCI).fails(0, "t.mse:1:49: warning: macro F reads N after calling itself");
}

#[test]
fn a_report_stops_after_50_and_counts_the_rest() {
    let ran = check("t.mou", &("40000 ".repeat(51) + &"(".repeat(20_000)));
    assert_eq!((ran.code, headlines(&ran).len()), (1, 51));
    assert!(ran.err.ends_with("t.mou: and 20000 more errors and 1 more warning\n"));
    assert!(ran.err.lines().all(|line| line.len() < 250));
}

#[test]
fn a_program_too_large_to_load_is_an_error() {
    assert_eq!(check("t.mou", &"1!".repeat(20_000)).ok(), "");
    check("t.mou", &"1+".repeat(30_000)).fails(1, "t.mou: error: program too large");
}

#[test]
fn run_warns_of_errors_and_still_runs() {
    let ran = run("t.mou", "#A; 65537 ! $A 1 ! @ $A 2 ! @ $B", "");
    assert_eq!((ran.code, ran.out.as_str()), (0, "21"));
    let places: Vec<_> =
        headlines(&ran).iter().map(|line| line.split_once(": warning").unwrap().0).collect();
    assert_eq!(places, ["t.mou:1:5", "t.mou:1:22", "t.mou:1:31"]);
    let many = run("t.mou", "]".repeat(99), "");
    assert!(many.err.ends_with("t.mou: and 89 more warnings\n"), "{many:?}");
}

#[test]
fn a_failed_run_ends_with_a_hint_about_the_dialect() {
    let folder = Folder::new().with("t.mou", "#A,1; $A %A ! @").with("u.mou", "1 0 /");
    let ran = folder.zmouse("run t --dialect 83", "");
    ran.fails(1, "error: stack underflow");
    let last = ran.err.lines().last().unwrap();
    assert!(last.starts_with("t.mou:1:10: note:") && last.ends_with("try --dialect 79"), "{last}");
    assert!(!folder.zmouse("run u", "").err.contains("dialect"));
}
