use super::*;

const PROGRAM: &str = "¶ λ\n{$*}²: \"é\"s:\n1.5 ~ 70000² \"1 2\"` s 0 0/";

fn mouse_16(source: &str) -> Ui {
    debugger_on(Drive::default(), source, Dialect::Mouse16, LIMITS)
}

#[test]
fn both_stacks_and_the_names_are_shown() {
    let ui = mouse_16(PROGRAM).after("sssssssss");
    assert_eq!((ui.symbol(), ui.stack()), ("*".into(), "70000 70000".into()));
    let screen = ui.screen();
    let shown = ["Stack 2", "Other 1", "1.5│", "{$*}│", "\"é\"│", "call  ²    at 3:12"];
    assert!(shown.iter().all(|text| screen.contains(text)), "{screen}");
}

#[test]
fn a_call_can_be_stepped_over_and_out_of() {
    for keys in ["sssssssn", "ssssssssf"] {
        let ui = mouse_16(PROGRAM).after(keys);
        assert_eq!((ui.symbol(), ui.stack()), ("\"1 2\"".into(), "4900000000".into()));
    }
}

#[test]
fn in_a_string_the_symbol_that_ran_it_stays_marked() {
    let ui = mouse_16("\"1 2\"` 3").after("sss");
    assert_eq!((ui.symbol(), ui.stack()), ("`".into(), "1".into()));
}

#[test]
fn an_error_stops_at_its_symbol_with_its_operands() {
    let ui = mouse_16(PROGRAM).after("c");
    assert_eq!(ui.stack(), "4900000000 1 2 \"é\" 0 0");
    assert!(ui.screen().contains("Error at 3:26: division by zero"));
}

#[test]
fn a_watch_sees_a_new_value_and_not_a_collection() {
    let source = "\"x\"9*{$}_. \"a\"s: 9$i:(\"x\"9000*t: i1-$i:) 7s: 8";
    assert_eq!(mouse_16(source).after("ws\ncc").symbol(), "8");
}

#[test]
fn a_name_can_be_set() {
    assert_eq!(mouse_16("1x: x 0").after("ssex=-5\ns").stack(), "-5");
}
