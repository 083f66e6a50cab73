//! Random programs.

use proptest::prelude::*;
use proptest::sample::select;

use super::values::shortest;

type Pieces = BoxedStrategy<String>;

fn one_of(pieces: &'static str) -> Pieces {
    select(pieces.split(' ').collect::<Vec<_>>()).prop_map(str::to_owned).boxed()
}

fn joined(piece: Pieces, count: std::ops::Range<usize>, between: &'static str) -> Pieces {
    prop::collection::vec(piece, count).prop_map(move |pieces| pieces.join(between)).boxed()
}

/// Only literals whose end the Python interpreter finds correctly.
fn literal() -> Pieces {
    prop_oneof![
        6 => (0..12u8).prop_map(|value| value.to_string()),
        2 => one_of("127 128 255 256 3071 3072 32767 32768 65535 65536 16777216"),
        2 => (0..1u64 << 50, 0..50u8).prop_map(|(value, shift)| (value >> shift).to_string()),
        1 => joined(one_of("1 7 9 99999999 1234567890123"), 1..8, ""),
        3 => (0..100_000u32, 0..5i32).prop_map(|(value, places)| {
            shortest(f64::from(value) / 10f64.powi(places))
        }),
        1 => one_of("'a 'λ '🐭 '0"),
        2 => one_of(r#""12" "-.5e2" "3." "+7" "1e" "-" "." "1e22" "2.5e-7" "67""#),
        4 => joined(one_of("a a b ab é λ 🐭 1 '"), 0..6, "").prop_map(|text| format!("\"{text}\"")),
    ]
    .boxed()
}

fn operator() -> Pieces {
    one_of("+ + + - - - * * / < > = _ $ $ % ^ ^ @ & ! ;")
}

/// Literals and operators, with no jump and no name.
pub fn straight_line() -> Pieces {
    let body = joined(prop_oneof![literal(), operator()].boxed(), 5..30, " ");
    (joined(literal(), 5..8, " "), body)
        .prop_map(|(first, body)| format!("{first} {body} ;"))
        .boxed()
}

fn simple_piece() -> Pieces {
    prop_oneof![
        9 => literal(),
        9 => operator(),
        4 => one_of("a b é f a: b: é: $a: $é: ~ a~"),
        2 => one_of("{$}_. {%}_. {^}_. {@}_. {&}_. {%}_$.. 007 1.50 45. .5 1.2.3 'hello' 10, ,"),
        2 => one_of(r#""flr"🐭. "TUCK"🐭. 3"pow"🐭. 40"pow"🐭! "put"🐭 "add"🐭 "1e300"0+"#),
        1 => one_of("¶a\"¶\"]¶ \n¶line\n \"a\\\"b\" \"\t\n\" c! K! q . ` 7$\\: 9+: 2\t5:"),
    ]
    .boxed()
}

fn piece() -> Pieces {
    let nested = |inner: Pieces| {
        let body = || joined(inner.clone(), 0..7, " ");
        prop_oneof![
            body().prop_map(|body| format!("$[{body}]")),
            body().prop_map(|body| format!("0[{body}]")),
            (body(), 0..9).prop_map(|(body, n)| format!("{n}$n:({body} n1-$n:)")),
            body().prop_map(|body| format!("{{{body}}}")),
            body().prop_map(|body| format!("{{{body}}}f:")),
            (body(), body()).prop_map(|(one, other)| format!("{{{one}}}{{{other}}}..")),
            body().prop_map(|body| format!("\"{}\"`", body.replace('"', ""))),
            body().prop_map(|body| format!("\"{{{}}}$f:.\"`", body.replace('"', ""))),
        ]
    };
    prop_oneof![4 => simple_piece(), 1 => simple_piece().prop_recursive(3, 30, 6, nested)].boxed()
}

/// Well-formed, with loops, names, quotations and strings that are run.
pub fn structured() -> Pieces {
    (joined(literal(), 8..12, " "), joined(piece(), 5..40, " "))
        .prop_map(|(first, body)| format!("\"x\"a: 2.5b: 70000é: {{a}}f: 1 2 3~ {first} {body} ;"))
        .boxed()
}

/// Brackets, quotes and jumps in any order, as a program or as a string that is run.
pub fn ill_formed() -> Pieces {
    let scrap = one_of("0 1 0 1 7 9 23 [ ] ( ) { } { } \" ' ¶ \n . : ` \\ a b a: + ! ; \t é 'ab");
    (joined(scrap, 1..40, ""), any::<bool>())
        .prop_map(|(ill_formed, is_run)| match is_run {
            true => format!("1 0 1 0 2 3 \"{}\"` ;", ill_formed.replace('"', "")),
            false => format!("1 0 1 0 2 3 {ill_formed} ;"),
        })
        .boxed()
}
