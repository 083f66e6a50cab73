//! `zmouse check`.

mod common;

use common::{Folder, Ran, run};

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
        ("t.mse", "& 1", 1, "1:1: error: & needs a name"),
    ];
    for (name, source, code, message) in table {
        let ran = check(name, source);
        ran.fails(code, &format!("{name}:{message}"));
        assert_eq!(headlines(&ran).len(), 1, "{}", ran.err);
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
fn the_report_on_one_long_line_grows_only_with_the_number_of_mistakes() {
    let ran = check("t.mou", &"(".repeat(20_000));
    assert_eq!(headlines(&ran).len(), 20_000);
    assert!(ran.err.lines().all(|line| line.len() < 250));
}
