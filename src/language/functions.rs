//! The names of Mouse-2002's functions. A test holds them to the interpreter's own table.

use super::Source;
use super::lexer::Token;

const NAMES: &str = r#"
    !DEC !HEX !OCT !STK 10X 2X 4TH 4THRT ?HEX ?OCT ABS ACOS ACOSH AND ASIN ASINH ATAN ATAN2
    ATANH AU BEEP C C>F CLRSTK CM>IN CNR CONT COS COSH CUBE CUBERT D>R DEG DOM DOW DOY DROP DUP
    E EEX EPS0 EXIT EXP F! F!' F" F>C F? F?' FACT FCLOSE FEOF FIX FOPEN FRAC FREWIND G G0 GAL>L
    GE GEN GMEARTH GMSUN GRAD H H>HMS HALFPI HBAR HMS>H HOUR IN>CM INT KB KG>LB L>GAL LB>KG LE
    LN LOG LOG10 LOG2 ME MIN MN MONTH MP MU0 NA NE NIP NOT OR OVER P>R PI PNR POW QUIT R>D R>P
    RAD RAND RCL REARTH RECIP REV ROOT ROT ROUND SCI SEC SEED SHL SHR SIN SINH SQR SQRT STO SWAP
    TAN TANH TIME TUCK TWOPI VER WIDTH WSIZE XOR Y2X YEAR
"#;

pub fn names() -> impl Iterator<Item = &'static str> {
    NAMES.split_ascii_whitespace()
}

pub fn exists(name: &str) -> bool {
    names().any(|known| known.eq_ignore_ascii_case(name))
}

/// What follows the `&` of a function's token. A quote that touches it is part of the name.
pub fn name_at(source: &Source, token: &Token) -> String {
    let has_quote = source.text.get(token.span.end) == Some(&'"');
    source.printable(token.span.start + 1..token.span.end + usize::from(has_quote))
}
