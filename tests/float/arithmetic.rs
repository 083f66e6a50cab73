//! The basic operations, bit for bit.

use std::cmp::Ordering;

use super::library::{Library, apply, symbol};
use super::numbers::{assert_same, check, edges, finite, pairs, sized};

fn for_pairs(cases: u32, test: impl Fn(f64, f64)) {
    edges().for_each(|y| edges().for_each(|x| test(y, x)));
    check(cases, pairs(), |(y, x)| test(y, x));
}

fn matches(routine: &str, cases: u32, expected: fn(f64, f64) -> f64) {
    for_pairs(cases, |y, x| assert_same(apply(routine, &[y, x]), expected(y, x), (routine, y, x)));
}

#[test]
fn add() {
    matches("float_add", 8000, |y, x| y + x);
}

#[test]
fn subtract() {
    matches("float_subtract", 8000, |y, x| y - x);
}

#[test]
fn multiply() {
    matches("float_multiply", 8000, |y, x| y * x);
}

#[test]
fn divide() {
    matches("float_divide", 4000, |y, x| y / x);
}

#[test]
fn remainder() {
    matches("float_remainder", 1000, |y, x| y % x);
}

#[test]
fn square_root() {
    let test = |x: f64| assert_same(apply("float_sqrt", &[x]), x.sqrt(), x);
    edges().for_each(test);
    check(1500, finite(), |x| test(x.abs()));
    check(500, sized(-500..500), |x| {
        [(x * x).next_down(), x * x, (x * x).next_up()].into_iter().for_each(test)
    });
}

#[test]
fn compare() {
    let test = |y: f64, x: f64| {
        let expected = match y.partial_cmp(&x) {
            Some(Ordering::Less) => "FLOAT_LESS",
            Some(Ordering::Equal) => "FLOAT_EQUAL",
            Some(Ordering::Greater) => "FLOAT_GREATER",
            None => "FLOAT_UNORDERED",
        };
        let outcome = Library::with(&[y, x]).call("float_compare");
        assert_eq!(
            (outcome.a.into(), outcome.cells),
            (symbol(expected), vec![]),
            "{y:e} and {x:e}"
        );
    };
    for_pairs(2000, test);
    check(500, finite(), |x| test(x, x.next_up()));
}
