//! Each limit, from both sides.

use num_bigint::BigUint;

use super::properties::room_beside;
use super::{fails, prints, run};

#[test]
fn the_interpreter_is_under_20k_and_leaves_over_30k() {
    assert!(include_bytes!("../../roms/MOUSE16.COM").len() <= 20 * 1024);
    assert!(room_beside(0) >= 30 * 1024);
}

#[test]
fn counting_to_1000_and_100_factorial_each_take_under_a_second_at_4_mhz() {
    let factorial = (1..=100u32).product::<BigUint>().to_string();
    let table = [
        (include_str!("../../benches/mouse16/count.m16"), "1000"),
        (include_str!("../../benches/mouse16/factorial.m16"), &factorial),
    ];
    for (source, expected) in table {
        let ran = run(source, "");
        assert!(ran.output == expected && ran.tstates < 4_000_000, "{ran:?}");
    }
}

#[test]
fn an_integer_has_255_bytes() {
    let largest = (BigUint::from(1u8) << 2040u32) - 1u8;
    prints(&[(&format!("{largest}_ 1*"), &format!("-{largest}"))]);
    fails(&format!("{largest}\n1+"), "2:2: error: number too large");
    fails(&format!("{largest}\n2*"), "2:2: error: number too large");
    fails(&format!(" {}", largest + 1u8), "1:2: error: number too large");
    fails("2 2040\"pow\"🐭.", "1:13: error: number too large");
}

#[test]
fn each_stack_holds_256_values() {
    let full = "1 ".repeat(256);
    prints(&[(&format!("{full}~{full}+"), "2")]);
    for one_more in ["1", "12", "123456", "1.5", "$", "^", "\"\"", "{}", "'a", "x"] {
        fails(&format!("1x:{full}\n{one_more}"), "2:1: error: stack overflow");
    }
}

#[test]
fn there_may_be_256_runs_and_loops() {
    prints(&[("{1-$[f]}f: 256f", "0"), ("{1(1-$[f]0)}f: 128f", "0")]);
    fails("{1-$[f]}f: 257f", "1:6: error: nesting too deep");
    fails("{1(1-$[f]0)}f: 1(128f 0)", "1:3: error: nesting too deep");
    fails("\"$`\"$`", "1:6: error: nesting too deep");
}

#[test]
fn there_may_be_64_names_beyond_ascii() {
    let names: String = ('а'..).take(64).map(|name| format!("\"{name}\"{name}:")).collect();
    prints(&[(&format!("{names} 1б: ая+"), "ая")]);
    fails(&format!("{names}\n1λ:"), "2:2: error: too many names");
}

#[test]
fn the_heap_and_the_program_share_what_is_left() {
    fails("\"x\" 1(\n$+ 1)", "2:2: error: out of memory");
    fails("\"ab\"99999999999*", "1:16: error: out of memory");
    let blanks = " ".repeat(room_beside(300));
    prints(&[(&(blanks.clone() + "7"), "7")]);
    fails(&(blanks + &" ".repeat(300)), " error: program too large");
}

#[test]
fn a_line_of_input_survives_a_collection() {
    let source = format!("\"x\"{}*Z: \"y\"300*{{$}}_. ?", room_beside(500));
    let line = "0123456789".repeat(40);
    assert_eq!(run(&source, &line).output, line);
    assert!(run(&source, line.repeat(2)).error.contains("out of memory"));
}

#[test]
fn short_lived_strings_take_no_room() {
    let source = include_str!("../../benches/mouse16/strings.m16").replace("1000", "30");
    prints(&[(&source, "ab2700")]);
}
