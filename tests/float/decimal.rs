//! Decimal input and output.

use proptest::prelude::*;

use super::library::{Library, Outcome, SINK, SOURCE, symbol};
use super::numbers::{assert_same, check, edges, finite, sized};

fn print(style: &str, width: u8, precision: u8, x: f64) -> String {
    let library = Library::with(&[x]).a(symbol(style) as u8).hl(SINK);
    let outcome = library.bc(u16::from_be_bytes([width, precision])).call("float_print");
    assert!(outcome.cells.is_empty());
    outcome.output
}

fn scientific(precision: usize, x: f64) -> (String, i32) {
    let text = format!("{x:.precision$e}");
    let (digits, power) = text.split_once('e').unwrap();
    (digits.into(), power.parse().unwrap())
}

fn c_fixed(precision: usize, x: f64) -> String {
    format!("{x:.precision$}")
}

fn c_scientific(precision: usize, x: f64) -> String {
    let (digits, power) = scientific(precision, x);
    format!("{digits}E{power:+03}")
}

fn c_general(precision: usize, x: f64) -> String {
    let strip = |text: String| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').into(),
        false => text,
    };
    let precision = precision.max(1) as i32;
    match scientific(precision as usize - 1, x) {
        (_, power) if (-4..precision).contains(&power) => {
            strip(c_fixed((precision - 1 - power) as usize, x))
        }
        (digits, power) => format!("{}E{power:+03}", strip(digits)),
    }
}

fn prints_as(style: &str, expected: fn(usize, f64) -> String) {
    let test = |(x, width, precision): (f64, u8, u8)| {
        let expected = format!("{:>1$}", expected(precision.into(), x), width.into());
        assert_eq!(print(style, width, precision, x), expected, "{x:e} to {precision}");
    };
    edges().filter(|x| x.is_finite()).for_each(|x| test((x, 0, 99)));
    check(30, (finite(), any::<u8>(), 0..100u8), test);
    check(1000, (sized(-20..70), 0..25u8, 0..20u8), test);
    let ties = (-2000..2000, 0..8)
        .prop_map(|(numerator, halvings)| f64::from(numerator) / f64::from(1 << halvings));
    check(1000, (ties, Just(0), 0..8u8), test);
    let nines = (-8..20, 1..18)
        .prop_map(|(power, nines)| 10f64.powi(power) * (1.0 - 0.5 * 0.1f64.powi(nines)));
    check(500, (nines, Just(0), 0..18u8), test);
}

#[test]
fn fixed() {
    prints_as("FLOAT_FIXED", c_fixed);
}

#[test]
fn scientific_style() {
    prints_as("FLOAT_SCIENTIFIC", c_scientific);
}

#[test]
fn general() {
    prints_as("FLOAT_GENERAL", c_general);
}

#[test]
fn infinity_and_nan_are_named() {
    assert_eq!(print("FLOAT_FIXED", 0, 2, f64::INFINITY), "INF");
    assert_eq!(print("FLOAT_GENERAL", 6, 15, f64::NEG_INFINITY), "  -INF");
    assert_eq!(print("FLOAT_SCIENTIFIC", 4, 3, -f64::NAN), " NAN");
}

fn read(routine: &str, text: &str) -> Outcome {
    let text = text.as_bytes();
    Library::with(&[]).a(text[0]).input(&text[1..]).hl(SOURCE).call(routine)
}

fn read_all(text: &str) -> f64 {
    let outcome = read("float_read", &format!("{text};"));
    assert_eq!((outcome.a, outcome.carry), (b';', false), "{text}");
    outcome.value()
}

#[test]
fn reading_rounds_correctly_while_the_power_of_ten_is_exact() {
    check(2000, (0..10u64.pow(18), 0..18u32, -26..=22), |(digits, dropped, power)| {
        let text = format!("{}e{power}", digits / 10u64.pow(dropped));
        assert_same(read_all(&text), text.parse().unwrap(), text);
    });
}

#[test]
fn reading_is_within_one_place_of_any_number() {
    check(1000, (finite(), 0..30usize), |(x, precision)| {
        let text = format!("{x:.precision$E}");
        let expected: f64 = text.parse().unwrap();
        assert!(read_all(&text).to_bits().abs_diff(expected.to_bits()) <= 1, "{text}");
    });
}

#[test]
fn fifteen_digits_survive_being_read() {
    check(1000, sized(-1021..1023), |x| {
        let text = format!("{x:.14e}");
        assert_eq!(format!("{:.14e}", read_all(&text)), text);
    });
}

#[test]
fn every_form_of_number_is_read() {
    let long = format!("1{}", "0".repeat(300));
    let small = format!("0.{}25", "0".repeat(300));
    for text in [
        "0", "-0", "+7", "5.", ".5", "-.5E+1", "007.250", "1e999", "-1e-999", "0e99999", "1e99999",
        &long, &small,
    ] {
        assert_same(read_all(text), text.parse().unwrap(), text);
    }
}

#[test]
fn a_number_needs_a_digit() {
    for text in ["x", "-x", ".x", "+.e"] {
        let outcome = read("float_read", text);
        assert!(outcome.carry && outcome.cells.is_empty(), "{text}");
    }
}

#[test]
fn a_plain_number_stops_at_an_e() {
    let outcome = read("float_read_plain", "2.5E");
    assert_eq!((outcome.value(), outcome.a), (2.5, b'E'));
}
