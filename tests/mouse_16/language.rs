//! The rules that the model leaves out, and those that are ours alone.

use super::{fails, prints, run};

#[test]
fn powers_are_exact_for_integers_and_otherwise_doubles() {
    let table = [
        ("0 0", "1"),
        ("3_ 3", "-27"),
        ("1_ 99999999999999999999", "-1"),
        ("2 2_", "0.25"),
        ("0.0 0", "1.0"),
        ("9 .5", "3.0"),
        ("2.0_ 3", "-8.0"),
        ("10.0 400", "inf"),
        ("\"1e999\"0+$- 2", "nan"),
    ];
    for (operands, power) in table {
        prints(&[(&format!("{operands} \"pow\"🐭."), power)]);
    }
    fails("0 1_\"pow\"🐭.", "1:11: error: no such power");
    fails("8_ .5\"pow\"🐭.", "1:12: error: no such power");
}

#[test]
fn doubles_are_right_at_their_edges() {
    let table = [
        ("1e23", "1e+23"),
        ("5e-324", "5e-324"),
        ("2.4703282292062327e-324", "0.0"),
        ("2.4703282292062328e-324", "5e-324"),
        ("2.2250738585072014e-308", "2.2250738585072014e-308"),
        ("1.7976931348623158e308", "1.7976931348623157e+308"),
        ("1.7976931348623159e308", "inf"),
        ("9007199254740993", "9007199254740992.0"),
        ("1125899906842624.25", "1125899906842624.2"),
        ("-1e-99999", "-0.0"),
        ("1e99999", "inf"),
        ("0e99999", "0.0"),
    ];
    for (text, shown) in table {
        prints(&[(&format!("\"{text}\"0-"), shown)]);
    }
    let just_over_half = format!("9007199254740993.{}1", "0".repeat(300));
    prints(&[(&just_over_half, "9007199254740994.0")]);
}

#[test]
fn integers_beyond_any_double_still_have_a_quotient() {
    prints(&[("{\"pow\"🐭.}p: 2 2000p 2 1990p/;", "<2> 0, 1024.01024.0")]);
}

#[test]
fn the_list_of_symbols_takes_in_what_is_bound() {
    let symbols = "!\"#$%&'()*+,-./0123456789:;<=>?@[\\]^_`x{}~¶🐭⌨λ";
    prints(&[("1x: 2λ: #", symbols)]);
}

#[test]
fn a_jump_counts_characters_of_the_running_text() {
    prints(&[
        ("9\\\"é\n🐭\"! 1!", "1"),
        ("0 {1+ $! $3<[0\\]}. \".\"", "123."),
        ("#!/usr/bin/env zmouse é\n29\\1!2!", "2"),
    ]);
}

#[test]
fn a_line_of_input_may_be_long_or_empty_or_not_utf_8() {
    let long = "λx".repeat(400);
    assert_eq!(run("?! ?; ?!", format!("{long}\n\nlast")).output, format!("{long}<1> ''last"));
    assert_eq!(run("?_;0", b"\xE9a\x80\n").output, "<1> '\\x80aé'0");
    fails("?", "1:1: error: the input has ended");
}

#[test]
fn python_is_refused() {
    fails("1 ⌨", "1:3: error: Python cannot run on a Z80");
    fails("\"!!PY!!print(1)\"`", "1:17: error: Python cannot run on a Z80");
    prints(&[("{7}⌨: ⌨", "7")]);
}

#[test]
fn a_warning_has_its_place_and_the_program_goes_on() {
    let ran = run("\"é\"!\n\"λ\" q \"r\"` !", "");
    let heads: Vec<_> = ran.warnings.lines().step_by(3).collect();
    assert_eq!(
        heads,
        ["program:2:5: warning: undefined symbol", "program:2:10: warning: undefined symbol"]
    );
    assert_eq!((&*ran.output, &*ran.error), ("éλ", ""));
}

#[test]
fn an_error_names_what_ran_each_open_quotation() {
    let error = run("{1 0/}f:\n{1(\"f\"`)}g:\n  g", "").error;
    let lines: Vec<_> = error.lines().collect();
    assert_eq!(lines[0], "program:1:5: error: division by zero");
    assert_eq!(lines[3..], ["  run by ` at program:2:7", "  run by g at program:3:3"]);
    fails("4\\¶é+¶", "1:5: error: stack underflow");
    fails("1 {} \"add\"🐭..", "1:12: error: stack underflow");
}
