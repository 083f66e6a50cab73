//! A compiled program prints the same, and fails with the same report.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zmouse::Dialect;

use super::programs::{DIALECTS, INPUT, program};
use super::{compiled, interpreted, met_a_limit};

const LIMIT: u64 = 3_000_000;

/// With no regard for grammar, so that brackets overlap and the stack runs dry.
const SYMBOLS: &[&str] = &[
    "1", "0", "2", "3 4 5", "27", "a", "b.", "A", "A.", "a.", "+", "-", "*", "/", ".", ":", "=",
    "!", "!", "\"x\"", "[", "1 [", "0 [", "|", "]", "]", "(", "^", "0 ^", ")", "#P,", "#Q,", "#P;",
    ",", ";", ";", "1%", "2%", "%", "%A", "%B", "@", "?",
];

fn compare(source: &str, dialect: Dialect) -> Result<(), TestCaseError> {
    let expected = interpreted(source, dialect, INPUT, LIMIT);
    let result = compiled(source, dialect, INPUT, LIMIT);
    if met_a_limit(&expected.1) {
        prop_assert!(result.0.starts_with(&expected.0), "dialect {}:\n{}", dialect, source);
    } else {
        prop_assert_eq!(result, expected, "dialect {}:\n{}", dialect, source);
    }
    Ok(())
}

fn jumble() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(SYMBOLS), 0..14)
        .prop_map(|symbols| symbols.join(" "))
}

proptest! {
    // PROPTEST_CASES asks for more.
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1983),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn jumbled_symbols(parts in [jumble(), jumble(), jumble(), jumble()]) {
        let [text, main, p, q] = parts;
        let source = format!("9 8 7 6 5 4 3 2 1 #P,2,{text}; {main} ! $ $P {p} @ $Q {q} @");
        for dialect in DIALECTS {
            compare(&source, dialect)?;
        }
    }

    #[test]
    fn generated_programs(choices in prop::collection::vec(any::<u8>(), 0..900)) {
        for dialect in DIALECTS {
            compare(&program(&choices, dialect), dialect)?;
        }
    }
}
