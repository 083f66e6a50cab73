//! Generators of numbers that are likely to expose faults, and a seeded runner for them.

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

pub const EDGES: [f64; 16] = [
    0.0,
    5e-324,
    1.5e-323,
    f64::MIN_POSITIVE.next_down(),
    f64::MIN_POSITIVE,
    f64::EPSILON / 2.0,
    0.5,
    1f64.next_down(),
    1.0,
    1f64.next_up(),
    3.0,
    9007199254740992.0,
    f64::MAX / 2.0,
    f64::MAX,
    f64::INFINITY,
    f64::NAN,
];

pub fn edges() -> impl Iterator<Item = f64> {
    EDGES.into_iter().flat_map(|edge| [edge, -edge])
}

/// Checks the same cases on every run. `FLOAT_CASES=100` checks a hundred times as many.
pub fn check<S: Strategy>(cases: u32, strategy: S, test: impl Fn(S::Value)) {
    let factor = std::env::var("FLOAT_CASES").map_or(1, |text| text.parse().unwrap());
    let mut runner = TestRunner::new(crate::common::fixed_cases(cases * factor, 2002));
    let result = runner.run(&strategy, |value| {
        test(value);
        Ok(())
    });
    result.unwrap();
}

/// Fractions with long runs of zeros or ones, which make ties and carries.
fn fraction() -> impl Strategy<Value = u64> {
    let bits = prop_oneof![
        any::<u64>(),
        (any::<u64>(), 0..53u32).prop_map(|(bits, zeros)| bits << zeros),
        (any::<u64>(), 0..53u32).prop_map(|(bits, ones): (u64, u32)| !(bits << ones)),
        (0..53u32, 0..53u32).prop_map(|(one, other): (u32, u32)| 1u64 << one | 1 << other),
        (0..53u32, 0..53u32).prop_map(|(one, other): (u32, u32)| !(1u64 << one | 1 << other)),
    ];
    bits.prop_map(|bits: u64| bits & ((1 << 52) - 1))
}

/// Numbers of either sign, spread evenly over these powers of two; -1023 gives subnormals.
pub fn sized(powers: impl Strategy<Value = i32>) -> impl Strategy<Value = f64> {
    (any::<bool>(), powers, fraction()).prop_map(|(negative, power, fraction)| {
        let exponent = (power + 1023).clamp(0, 2046) as u64;
        f64::from_bits(u64::from(negative) << 63 | exponent << 52 | fraction)
    })
}

fn any_power() -> impl Strategy<Value = i32> {
    prop_oneof![-1023..1024, -60..60, -1026..-1015, 1015..1024]
}

pub fn finite() -> impl Strategy<Value = f64> {
    sized(any_power())
}

/// Pairs that are unrelated, that overlap when added, or whose product or quotient is barely in range.
pub fn pairs() -> impl Strategy<Value = (f64, f64)> {
    let powers = prop_oneof![
        (any_power(), any_power()),
        (any_power(), -2..3).prop_map(|(power, gap)| (power, power + gap)),
        (any_power(), -66..67).prop_map(|(power, gap)| (power, power + gap)),
        (-1023..0, -1080..-1018).prop_map(|(power, product)| (power, product - power)),
        (-1023..0, -1080..-1018).prop_map(|(power, quotient)| (power, power - quotient)),
        (0..1023, 1021..1025).prop_map(|(power, product)| (power, product - power)),
    ];
    powers.prop_flat_map(|(y, x)| (sized(Just(y)), sized(Just(x))))
}

#[track_caller]
pub fn assert_same(got: f64, expected: f64, what: impl std::fmt::Debug) {
    let same = got.to_bits() == expected.to_bits() || got.is_nan() && expected.is_nan();
    assert!(same, "{what:?} gave {got:e}, not {expected:e}");
}
