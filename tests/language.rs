//! What the interpreters do at the edges of the language.

use crate::common::{Folder, run};

#[test]
fn each_mistake_is_named_and_placed() {
    let table = [
        ("t.mou", "!", "1:1: error: stack underflow"),
        ("t.mou", "1 +", "1:3: error: stack underflow"),
        ("t.mou", ".", "1:1: error: stack underflow"),
        ("t.mou", "a:", "1:2: error: stack underflow"),
        ("t.mou", "7 :", "1:3: error: stack underflow"),
        ("t.mou", "[ ]", "1:1: error: stack underflow"),
        ("t.mou", "( a. )", "1:3: error: stack overflow"),
        ("t.mou", "( 'x )", "1:3: error: stack overflow"),
        ("t.mou", "300 0 \\", "1:7: error: division by zero"),
        ("t.mou", "1 ^", "1:3: error: ^ is outside a loop"),
        ("t.mou", " )", "1:2: error: ) is outside a loop"),
        ("t.mou", "( #A; )\n$A 0 ^ @", "2:6: error: ^ is outside a loop"),
        ("t.mou", "( 0 ^", "1:1: error: ( is never closed"),
        ("t.mou", "1 [ 2 | 3", "1:7: error: | is never closed"),
        ("t.mou", "0 [ $A ] @", "1:3: error: [ is never closed"),
        ("t.mou", "1,", "1:2: error: , is out of place"),
        ("t.mou", "#A;\n$A ; @", "2:4: error: ; is out of place"),
        ("t.mou", "1%", "1:2: error: % is outside a macro"),
        ("t.mou", "#A,2%;\n$A 1% @", "1:5: error: % is outside a macro"),
        ("t.mou", "#A,@;\n$A 1% @", "1:4: error: @ is outside a macro"),
        ("t.mou", "#A,1\n$A @", "1:1: error: this call is never closed"),
        ("t.mou", "#A,1\n$A 2% @", "1:1: error: this call is never closed"),
        ("t.mou", "#1;", "1:1: error: # needs a letter"),
        ("t.mou", "1 '", "1:3: error: ' needs a character"),
        ("t.mou", "?' ?'", "1:4: error: the input has ended"),
        ("t.mou", "\"é\" 5 − 3", "1:7: error: illegal character − (U+2212): a typographic minus"),
        ("t.mou", "'€", "1:1: error: illegal character € (U+20AC): it has no one-byte code"),
        ("t.mou", "1 & 2", "1:3: error: illegal character & in dialect 83; try --dialect cpm"),
        ("t.mse", "&NOWHERE&", "1:1: error: no such file"),
        ("t.mse", "&A?&", "1:1: error: & needs a name"),
        ("t.m79", " %A", "1:2: error: % is outside a macro"),
        ("t.m79", "#A;\n$A 1% @", "2:5: error: % needs a letter"),
        ("t.m79", "1 2 <", "1:5: error: illegal character <"),
        ("t.m79", "30000 1 =", "1:9: error: address out of range"),
    ];
    for (name, source, message) in table {
        run(name, source, "").fails(1, &format!("{name}:{message}"));
    }
}

#[test]
fn corners_of_the_language() {
    let table = [
        ("t.mou", "65 ! 'a !", "", "6597"),
        ("t.mou", "1 ~ c\n2 + ! # A ; $A \"x\" @", "", "3x"),
        ("t.mou", "\"a\" $ A \"b\" @", "", "a"),
        ("t.mou", "#A; $A 1 ! @ $a 2 ! @", "", "2"),
        ("t.mou", "#A,1; $A 0% 256% 0 1 - % \"ok\" @", "", "ok"),
        ("t.mou", "#A; 3 ! $A #B,1 ! @; 9 ! @ $B 1% 8 ! @", "", "13"),
        ("t.mou", "0 [ $ ] \"a\" 1 [ $ ] \"b\"", "", "a"),
        ("t.mou", "\"a\" $ ` ] ) “ \"open", "", "a"),
        ("t.mou", "0 32768 - ! 0 32768 - 0 1 - / ! 65536 !", "", "-32768-327680"),
        ("t.mou", "\"a\tb\" 9 !' '\t ! 'é !", "", "a\tb\t9233"),
        ("t.mou", "13 !' \"x\" 13 !' \"!\" 10 !'", "", "\rx\r\n\n"),
        ("t.mou", "? ! ?' !' ? !", "12+34", "12+34"),
        ("t.mou", "? ! ?' !'", "5 \r\ny", "5y"),
        ("t.mou", "?' ! ?' ! ?' !", "\r\n\n", "131326"),
        ("t.mou", "?' 10 !'", "\n", "\n"),
        ("t.mou", "? ! ?' !", "7", "726"),
        ("t.mou", "? !", "19\x082\n", "12"),
        ("t.mse", "? ! ? ! ? !", "-12,x7\n", "-1207"),
        ("t.mse", "0 [ 1 | 2 ] ! '\t !", "", "232"),
        ("t.m79", "A ! #M; $M A ! @ $$ $M 9 ! @", "", "127"),
    ];
    for (name, source, input, output) in table {
        assert_eq!(run(name, source, input).out, output, "{source}");
    }
}

#[test]
fn a_number_may_straddle_the_end_of_the_line_buffer() {
    let input = "12345 ".repeat(100);
    assert_eq!(run("t.mou", "100 n: ( n. ^ ? ! \" \" n. 1 - n: )", &input).ok(), input);
}

#[test]
fn an_error_shows_its_line_and_the_chain_of_calls() {
    let ran = run("t.mou", "\"a\" #A,2;\n$A 1% [ #A,1% 1 -; ]\n\t1 0 / @", "");
    let expected = "t.mou:3:6: error: division by zero\n    \t1 0 / @\n    \t    ^\n  \
        in macro A, called at t.mou:2:9 (2 times)\n  in macro A, called at t.mou:1:5\n";
    assert_eq!((ran.code, ran.out.as_str(), ran.err.as_str()), (1, "a", expected));
}

#[test]
fn a_chained_file_is_found_beside_the_first_and_has_its_own_positions() {
    let folder = (Folder::new().with("in/a.mse", "5 9000 : #A; $A &b& @"))
        .with("in/b.mse", "\u{feff}( 9000 . ! 0 ↑ )\n  +");
    let ran = folder.zmouse("run in/a.mse", "");
    assert_eq!(ran.out, "5");
    ran.fails(1, "in/b.mse:2:3: error: stack underflow");
}

#[test]
fn a_program_may_be_32k_after_its_comments() {
    let source = format!("0 {} ! #A; $A 1 ! @", "1+ ~ one more\n".repeat(16 * 1024));
    assert_eq!(run("t.mou", source, "").ok(), "163841");
    run("t.mou", "1+".repeat(32 * 1024), "").fails(1, "t.mou: error: program too large");
}

#[test]
fn calls_nest_500_deep_even_with_a_loop_and_a_parameter_at_each_level() {
    assert_eq!(run("t.mou", "#D,500; ! $D ( 1% ^ #D,1% 1 -; 1 + @ ) 0 @", "").ok(), "500");
    run("t.mou", "#R; $R (((((((((( #R;", "").fails(1, "nesting too deep");
    run("t.mou", "(".repeat(20_000), "").fails(1, "nesting too deep");
}

#[test]
fn the_stack_holds_254_values() {
    assert_eq!(run("t.mou", "1 ".repeat(254) + &"+".repeat(253) + "!", "").ok(), "254");
    run("t.mou", "1 ".repeat(255), "").fails(1, "t.mou:1:509: error: stack overflow");
}

#[test]
fn every_cell_starts_at_zero_and_can_be_used() {
    let ran = run(
        "t.mou",
        "1 a: ( a. . 0 = ^ 0 1 - a. : a. 1 + a: a. 20000 = [ \"far\" ] ) \"dirty\"",
        "",
    );
    assert_eq!(ran.out, "far");
    ran.fails(1, "t.mou:1:11: error: address out of range");
}

#[test]
fn skips_that_share_a_cache_entry_do_not_confuse_each_other() {
    // Each block loads as exactly 256 characters, so its addresses match the other's in the low byte.
    let block = |a: char, b: char| format!("0[\"no\"]#A,\"{a}\",\"{b}\";{}", "]".repeat(238));
    let source = format!("3n:(n.^{}{}n.1-n:)$A2%1%@", block('a', 'b'), block('c', 'd'));
    assert_eq!(block('a', 'b').len(), 256);
    assert_eq!(run("t.mou", source, "").out, "badc".repeat(3));
}

/// The characters that the trace's carets point at.
fn traced(output: &str) -> String {
    let lines: Vec<_> = output.lines().collect();
    let carets = lines.windows(2).filter(|pair| pair[1].trim() == "^");
    carets.map(|pair| pair[0].as_bytes()[pair[1].len() - 1] as char).collect()
}

#[test]
fn a_trace_points_at_each_symbol() {
    let output = run("t.mou", "1 { 23 a: a. + } !", "").ok();
    assert_eq!(traced(&output), "2a:a.+}");
    assert!(output.ends_with("^\n24"));
}

#[test]
fn a_cpm_trace_waits_and_ends_at_another_key() {
    let output = run("t.mse", "{ 1 2 + A: A. !", " \nx").ok();
    assert_eq!(traced(&output), "12+");
    assert!(output.ends_with("^\n3"));
}
