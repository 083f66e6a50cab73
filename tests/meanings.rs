//! What each symbol is said to mean, against what it does.

use zmouse::testing::meaning::{Meaning, all, at, functions};
use zmouse::testing::{Source, dialects};
use zmouse::{Computer, Dialect, Status};

fn sentence(text: &str, dialect: Dialect, character: usize, stack: &[&str]) -> String {
    let source = Source::from_bytes("t", text.as_bytes()).unwrap();
    at(&source, dialect, character).unwrap().sentence(stack)
}

#[test]
fn a_sentence_has_the_operands_and_the_name() {
    assert_eq!(sentence("7 2 -", Dialect::Mouse83, 4, &["2", "7"]), "Subtract 2 from 7.");
    assert_eq!(sentence("-", Dialect::Mouse79Reversed, 0, &["2"]), "Subtract Y from 2.");
    assert_eq!(sentence("&sqr", Dialect::Mouse2002, 2, &["{Y}"]), "Push the square of {Y}.");
    assert!(sentence("#F;", Dialect::Cpm, 1, &[]).starts_with("Call the macro F."));
    assert_eq!(sentence("1 g :", Dialect::Mouse16, 2, &["1"]), "Give 1 the name g.");
}

#[test]
fn every_symbol_has_a_meaning() {
    for &dialect in dialects::ALL {
        for symbol in dialects::spec(dialect).symbols.chars().chain("1a\"".chars()) {
            let text = if symbol == '&' { "&PI".to_owned() } else { symbol.to_string() };
            assert!(sentence(&text, dialect, 0, &[]).ends_with('.'), "{symbol} in {dialect}");
        }
    }
}

#[test]
fn every_example_prints_what_the_table_says() {
    for &dialect in dialects::ALL {
        for (example, prints) in all(dialect).filter_map(|it| it.example.zip(it.prints)) {
            let mut computer = Computer::with_mouse(example, dialect).unwrap();
            assert_eq!(computer.run(u64::MAX), Status::Finished, "{example} in {dialect}");
            assert_eq!(String::from_utf8_lossy(computer.output()), prints, "{example}");
        }
    }
}

#[test]
fn every_function_has_its_stack_effect() {
    let is_plain = |it: &&Meaning| {
        !it.group.starts_with("File")
            && !["&?", "&CONT", "&EXIT", "&QUIT", "&CLR"].iter().any(|s| it.name.starts_with(s))
    };
    for function in functions().iter().filter(is_plain) {
        let (taken, left) = function.effect.split_once('→').unwrap();
        let operand = if function.name == "&ATANH" { "0 " } else { "1 " };
        let operands = operand.repeat(taken.split_whitespace().count());
        let drops = "&DROP ".repeat(left.split_whitespace().count());
        let program = format!("77 {operands}{} {drops}77 = [ \"same\" ]", function.name);
        let mut computer = Computer::with_mouse(&program, Dialect::Mouse2002).unwrap();
        computer.run(u64::MAX);
        assert!(computer.output().ends_with(b"same"), "{program}");
    }
}
