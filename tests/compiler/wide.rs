//! With `--cells 32`, a compiled program means what the 32-bit interpreter means.

use zmouse::{Cells, Computer, Dialect, Status};

use super::generated::{Ending, LIMIT, compare_seeds, finish, judge};
use crate::common::Folder;

/// Round each carry, each sign, and each choice between a short routine and a long one.
const EDGES: [i32; 24] = [
    0,
    1,
    2,
    3,
    10,
    128,
    255,
    256,
    1000,
    32767,
    32768,
    65535,
    65536,
    65537,
    0x100_0000,
    123_456_789,
    0x4000_0000,
    i32::MAX,
    i32::MIN,
    -1,
    -2,
    -7,
    -32768,
    -65536,
];

/// Interpreted, and then compiled.
fn run(source: &str, dialect: Dialect, input: &str, limit: u64) -> [Ending; 2] {
    [Computer::with_mouse_cells, Computer::with_compiled_mouse_cells]
        .map(|start| finish(start(source, dialect, Cells::Bits32).unwrap(), input, limit))
}

#[track_caller]
fn agreed(source: &str, input: &str) -> Ending {
    let [expected, result] = run(source, Dialect::Mouse83, input, 1000 * LIMIT);
    assert_eq!(result, expected, "{source}");
    result
}

/// Moves the grammars' edges, such as 32767 and 65535, to where they are at 32 bits.
fn widen(text: &str) -> String {
    let digits_together = |a: &u8, b: &u8| a.is_ascii_digit() == b.is_ascii_digit();
    let widen = |piece: &[u8]| {
        let piece = String::from_utf8_lossy(piece);
        match piece.parse::<u64>() {
            Ok(number @ 32_700..=32_800) => (number + (1 << 31) - (1 << 15)).to_string(),
            Ok(number @ 65_000..=65_535) => (number + (1 << 32) - (1 << 16)).to_string(),
            _ => piece.into_owned(),
        }
    };
    text.as_bytes().chunk_by(digits_together).map(widen).collect()
}

#[test]
fn generated_programs_mean_the_same() {
    compare_seeds(100, |mut sample, seed| {
        if seed % 4 != 0 {
            (sample.source, sample.input) = (widen(&sample.source), widen(&sample.input));
        }
        // Only a compiled program has cells 9,984 to 12,287, so this index must step over them.
        sample.source = sample.source.replace(" 300 * + .", " 4100 * + .");
        if sample.dialect == Dialect::Cpm {
            sample.dialect = Dialect::Mouse83;
        }
        judge(&sample, run(&sample.source, sample.dialect, &sample.input, LIMIT))
    });
}

#[test]
fn every_operator_is_right_on_every_pair_of_edges() {
    type Calculate = fn(i32, i32) -> i32;
    let operators: [(&str, Calculate); 8] = [
        ("+", i32::wrapping_add),
        ("-", i32::wrapping_sub),
        ("*", i32::wrapping_mul),
        ("/", i32::wrapping_div),
        ("\\", i32::wrapping_rem),
        ("<", |y, x| (y < x).into()),
        (">", |y, x| (y > x).into()),
        ("=", |y, x| (y == x).into()),
    ];
    for (symbol, calculate) in operators {
        for y in EDGES {
            let (mut source, mut input) = ("? a:".to_owned(), format!("{y}\n"));
            let mut expected = String::new();
            for x in EDGES.into_iter().filter(|&x| x != 0 || !"/\\".contains(symbol)) {
                let (left, right) = (y.cast_unsigned(), x.cast_unsigned());
                source += " ? b:";
                input += &format!("{x}\n");
                for operands in ["a. b.".into(), format!("a. {right}"), format!("{left} b. 0 +")] {
                    source += &format!(" {operands} {symbol} ! \" \"");
                    expected += &format!("{} ", calculate(y, x));
                }
            }
            assert_eq!(agreed(&source, &input), (expected, Status::Finished));
        }
    }
}

#[test]
fn it_has_the_interpreters_cells_calls_and_stack() {
    for (source, output) in [
        ("100000 9983 : 9983 . !", "100000"),
        ("#R,382; ! $ $R 1% n: n. [ #R,n. 1 -; n. n. * n. * + | 0 ] @", "1056394113"),
        ("0 i: ( i. 250 < ^ 70000 i. 1 + i: ) ( i. 1 > ^ + i. 1 - i: ) !", "17500000"),
    ] {
        assert_eq!(agreed(source, ""), (output.into(), Status::Finished));
    }
}

#[test]
fn an_error_has_the_interpreters_words_and_place() {
    for (source, input, message) in [
        ("#A,65536; $\n$A #B,1%; @\n$B 1% . @", "", "address out of range"),
        ("1 32768 :", "", "address out of range"),
        ("1 16384 :", "", "address out of range"),
        ("0 1 - .", "", "address out of range"),
        ("100000 ? /", "0\n", "division by zero"),
        ("#A; $ $A 7 4294967296 \\ @", "", "division by zero"),
        ("?", "4294967296\n", "does not fit 32 bits"),
        ("? [ 1 ] +", "1\n", "stack underflow"),
    ] {
        let (_, status) = agreed(source, input);
        assert!(matches!(&status, Status::Failed(it) if it.contains(message)), "{status:?}");
    }
}

#[test]
fn a_standalone_program_gives_its_line() {
    let folder = Folder::new().with("f.mou", "479001600 ! \"!\"\n1 ? / !");
    folder.zmouse("compile f.mou --cells 32 -o F.COM", "").ok();
    let ran = folder.zmouse("exec F.COM", "0\n");
    assert_eq!(ran.code, 1);
    assert!(ran.out.starts_with("479001600\n") && ran.out.contains("in f.mou, line 2"), "{ran:?}");
}
