//! Truncation, and conversions between doubles and binary integers.

use proptest::prelude::*;

use super::library::{Library, apply};
use super::numbers::{assert_same, check, edges, sized};

#[test]
fn truncate() {
    let test = |x: f64| assert_same(apply("float_truncate", &[x]), x.trunc() + 0.0, x);
    edges().for_each(test);
    check(2000, sized(-3..60), test);
}

#[test]
fn push_word() {
    let test = |word: u16| {
        assert_same(Library::with(&[]).hl(word).call("float_push_word").value(), word.into(), word);
    };
    (0..600).chain([32767, 32768, 65535]).for_each(test);
    check(1000, any::<u16>(), test);
}

#[test]
fn pop_word() {
    let test = |x: f64| {
        let outcome = Library::with(&[x]).call("float_pop_word");
        let expected = (0.0..=65535.0).contains(&x.round()).then_some(x.round() as u16);
        assert_eq!(
            ((!outcome.carry).then_some(outcome.hl), outcome.cells),
            (expected, vec![]),
            "{x}"
        );
    };
    edges().chain([65535.49, 65535.5, 65536.0, -0.49]).for_each(test);
    check(3000, sized(-3..40), test);
}

#[test]
fn to_integer() {
    let test = |x: f64| {
        let outcome = Library::with(&[x]).call("float_to_integer");
        let expected = (x.abs() < 2f64.powi(53)).then_some(x.round() as i64);
        assert_eq!((!outcome.carry).then_some(outcome.value().to_bits() as i64), expected, "{x}");
    };
    edges().for_each(test);
    check(2000, sized(-3..56), test);
}

#[test]
fn from_integer() {
    check(2000, (any::<i64>(), 2..64), |(bits, shift)| {
        let integer = bits >> shift;
        assert_same(
            apply("float_from_integer", &[f64::from_bits(integer as u64)]),
            integer as f64,
            integer,
        );
    });
}
