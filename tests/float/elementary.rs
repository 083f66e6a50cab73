//! The elementary functions, within a relative error of the host's.

use std::f64::consts::{FRAC_PI_2, PI};

use proptest::prelude::*;

use super::library::{Library, apply};
use super::numbers::{assert_same, check, edges, finite, sized};

/// Two units in the last place: one for our error, and one for the host's.
const BOUND: f64 = 2.0 * f64::EPSILON;
/// A power carries the error of a logarithm that may be as large as 745.
const POWER_BOUND: f64 = 3e-15;

/// `expected` is `None` where the routine should refuse its arguments.
#[track_caller]
fn assert_near(routine: &str, arguments: &[f64], expected: Option<f64>, bound: f64) {
    let outcome = Library::with(arguments).call(routine);
    let (got, what) = (outcome.value(), (routine, arguments));
    assert_eq!(outcome.carry, expected.is_none(), "{what:?} gave {got:e}");
    match expected {
        Some(expected) if expected.is_finite() && expected != 0.0 => {
            let allowed = bound * expected.abs().max(f64::MIN_POSITIVE);
            assert!((got - expected).abs() <= allowed, "{what:?} gave {got:e}, not {expected:e}");
        }
        _ => assert_same(got, expected.unwrap_or(f64::NAN), what),
    }
}

fn real(x: f64) -> Option<f64> {
    (!x.is_nan()).then_some(x)
}

fn assert_matches_host(routine: &str, expected: impl Fn(f64) -> Option<f64>) {
    let test = |x: f64| assert_near(routine, &[x], expected(x), BOUND);
    edges().for_each(test);
    check(20, finite(), test);
    check(100, sized(-30..11), test);
    check(150, -4.0..4.0, test);
    check(60, sized(-53..0), |offset| test(1.0 + offset));
}

#[test]
fn exponential() {
    assert_matches_host("float_exp", |x| real(x.exp()));
    check(100, -750.0..712.0, |x: f64| assert_near("float_exp", &[x], Some(x.exp()), BOUND));
}

#[test]
fn logarithms() {
    assert_matches_host("float_ln", |x| (x > 0.0).then(|| x.ln()));
    assert_matches_host("float_log2", |x| (x > 0.0).then(|| x.log2()));
    assert_matches_host("float_log10", |x| (x > 0.0).then(|| x.log10()));
}

#[test]
fn trigonometry() {
    assert_matches_host("float_sin", |x| real(x.sin()));
    assert_matches_host("float_cos", |x| real(x.cos()));
    assert_matches_host("float_tan", |x| real(x.tan()));
}

#[test]
fn trigonometry_near_its_zeros() {
    let test = |x: f64| {
        assert_near("float_sin", &[x], Some(x.sin()), BOUND);
        assert_near("float_cos", &[x], Some(x.cos()), BOUND);
    };
    check(100, 1..100_000, |multiple| test(f64::from(multiple) * FRAC_PI_2));
    // The double nearest of all to a multiple of pi/2, and its cosine worked to 2,000 bits.
    assert_eq!(apply("float_cos", &[6381956970095103.0 * 2f64.powi(797)]), -4.687165924254628e-19);
}

#[test]
fn inverse_trigonometry() {
    assert_matches_host("float_asin", |x| real(x.asin()));
    assert_matches_host("float_acos", |x| real(x.acos()));
    assert_matches_host("float_atan", |x| real(x.atan()));
    let test = |(y, x): (f64, f64)| assert_near("float_atan2", &[y, x], real(y.atan2(x)), BOUND);
    edges().step_by(3).for_each(|y| edges().for_each(|x| test((y, x))));
    check(300, (sized(-4..4), sized(-4..4)), test);
}

#[test]
fn hyperbolics() {
    assert_matches_host("float_sinh", |x| real(x.sinh()));
    assert_matches_host("float_cosh", |x| real(x.cosh()));
    assert_matches_host("float_tanh", |x| real(x.tanh()));
}

/// Rust's own inverses overflow early and lose digits near 1, so these are spelt out.
#[test]
fn inverse_hyperbolics() {
    let far = |x: f64| x.ln() + 2f64.ln();
    assert_matches_host("float_asinh", |x| {
        real(if x.abs() > 1e10 { far(x.abs()).copysign(x) } else { x.asinh() })
    });
    assert_matches_host("float_acosh", |x| {
        let t = x - 1.0;
        (x >= 1.0).then(|| if x > 1e10 { far(x) } else { (t + (t * (t + 2.0)).sqrt()).ln_1p() })
    });
    assert_matches_host("float_atanh", |x| {
        (x.abs() < 1.0).then(|| (0.5 * (x.abs().ln_1p() - (-x.abs()).ln_1p())).copysign(x))
    });
}

fn assert_power((y, x): (f64, f64)) {
    let bad = y.is_nan() || x.is_nan() || y == 0.0 && x <= 0.0 || y < 0.0 && x != x.trunc();
    assert_near("float_power", &[y, x], (!bad).then(|| y.powf(x)), POWER_BOUND);
}

#[test]
fn powers() {
    edges().for_each(|y| edges().for_each(|x| assert_power((y, x))));
    check(200, (sized(-8..8), -20.0..20.0), assert_power);
    check(200, (sized(-2..2), (-3000..3000).prop_map(f64::from)), assert_power);
}

#[test]
fn powers_with_results_of_any_size() {
    let base =
        prop_oneof![finite().prop_map(f64::abs), sized(-50..-1).prop_map(|offset| 1.0 + offset)];
    check(300, (base, -745.0..709.0), |(y, logarithm): (f64, f64)| {
        assert_power((y, logarithm / y.ln()))
    });
}

#[test]
fn roots() {
    check(100, finite(), |y| {
        assert_near("float_root", &[y.abs(), 3.0], Some(y.abs().cbrt()), POWER_BOUND)
    });
    for arguments in [[8.0, 0.0], [-8.0, 3.0], [0.0, -2.0]] {
        assert_near("float_root", &arguments, None, 0.0);
    }
}

#[test]
fn results_that_should_be_exact_are() {
    for n in 0..=22 {
        let (n, power) = (f64::from(n), format!("1e{n}").parse().unwrap());
        assert_eq!(apply("float_power", &[10.0, n]), power);
        assert_eq!(apply("float_log10", &[power]), n);
    }
    for n in (-1074..1024).step_by(37).map(f64::from) {
        assert_eq!(apply("float_power", &[2.0, n]), n.exp2());
        assert_eq!(apply("float_log2", &[n.exp2()]), n);
    }
    for n in (1..100).chain([1000, 12345, 100_000]).map(f64::from) {
        assert_eq!(apply("float_root", &[n * n * n, 3.0]), n);
        assert_eq!(apply("float_power", &[n * n, 0.5]), n);
    }
    assert_eq!(apply("float_exp", &[0.0]), 1.0);
    assert_eq!(apply("float_cos", &[0.0]), 1.0);
    assert_eq!(apply("float_sin", &[FRAC_PI_2]), 1.0);
    assert_eq!(apply("float_acos", &[-1.0]), PI);
    assert_eq!(apply("float_atan", &[1.0]), PI / 4.0);
}
