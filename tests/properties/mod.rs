//! Seeded tests on generated input.

mod model;
mod programs;

use proptest::prelude::*;
use zmouse::{Cells, Computer, Dialect, Status};

const INTERPRETERS: &[(Dialect, Cells)] = &[
    (Dialect::Mouse83, Cells::Bits16),
    (Dialect::Mouse83, Cells::Bits32),
    (Dialect::Cpm, Cells::Bits16),
    (Dialect::Mouse79, Cells::Bits16),
    (Dialect::Mouse79, Cells::Bits32),
    (Dialect::Mouse79Reversed, Cells::Bits16),
    (Dialect::Mouse79Reversed, Cells::Bits32),
    (Dialect::Mouse2002, Cells::Bits16),
];

proptest! {
    #![proptest_config(crate::common::fixed_cases(300, 1983))]

    #[test]
    fn the_z80_agrees_with_the_model(program in programs::program(), layout: u64) {
        for &(dialect, cells) in INTERPRETERS {
            let source = programs::render(&program, dialect, layout);
            let Some((expected, is_failure)) = model::run(&program, dialect, cells) else { continue };
            let mut computer = Computer::with_mouse_cells(&source, dialect, cells).unwrap();
            let status = computer.run(u64::MAX);
            let context = format!("dialect {dialect}, {cells:?}, {status:?}:\n{source}");
            prop_assert_eq!(String::from_utf8_lossy(computer.output()), expected, "{}", context);
            match status {
                Status::Failed(message) => prop_assert!(is_failure && message.contains("zero"), "{}", context),
                status => prop_assert!(!is_failure && status == Status::Finished, "{}", context),
            }
        }
    }

    #[test]
    fn random_bytes_as_a_program_never_panic_the_host(
        // Calls of the BDOS and the host adapter are mixed in, since noise alone seldom finds them.
        pieces in prop::collection::vec(prop_oneof![
            any::<[u8; 8]>().prop_map(Vec::from),
            (0..=41u8, any::<[u8; 2]>()).prop_map(|(c, [e, d])| vec![0x0E, c, 0x11, e, d, 0xCD, 5, 0]),
            (any::<u8>(), 0x10..0x33u8).prop_map(|(a, port)| vec![0x3E, a, 0xD3, port]),
        ], 1..400),
    ) {
        let mut computer = Computer::with_com(&pieces.concat(), &[]).unwrap();
        computer.type_keys("some keys\n");
        computer.end_input();
        let status = computer.run(1_000_000);
        prop_assert!(status != Status::WaitingForInput && computer.tstates() < 1_000_023);
    }
}
