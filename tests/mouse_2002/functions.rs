//! The & functions, except those for files and the clock.

use std::f64::consts::PI;

use super::{assert_fails, assert_leaves, assert_prints, run};

#[test]
fn stack_array_and_control() {
    assert_leaves(&[
        ("1 2 &DUP 3 &DROP", "1 2 2"),
        ("1 2 &SWAP &OVER", "2 1 2"),
        ("1 2 &NIP 3 &TUCK", "3 2 3"),
        ("1 2 3 &ROT", "2 3 1"),
        ("1 2 &CLRSTK", "Stack empty"),
        ("2.5 999 &STO 999 &RCL 0 &RCL", "2.5 0"),
        ("( I. 1 + I: I. 6 < ^ I. 2 \\ [ &CONT ] I. )", "2 4"),
        ("1 1 &LE 2 1 &LE 1 1 &GE 1 2 &GE 1 1 &NE 1 2 &NE", "1 0 1 0 0 1"),
        ("&VER", "20"),
    ]);
    assert_prints(&[("1 ! &EXIT 2 !", "1"), ("1 ! &QUIT 2 !", "1")]);
}

#[test]
fn parts_powers_and_logarithms() {
    assert_leaves(&[
        ("2.75_ &INT 0.5_ &INT 2.75_ &FRAC 3_ &ABS", "-2 0 -0.75 3"),
        ("2.5 &ROUND 2.5_ &ROUND 0.4_ &ROUND 30 &10X &ROUND", "3 -3 0 1E+30"),
        ("3 &SQR 3 &CUBE 3 &4TH 4 &RECIP", "9 27 81 0.25"),
        ("2 &SQRT 27 &CUBERT 81 &4THRT 32 5 &ROOT 2_ 0.5 &ROOT", "1.4142135623731 3 3 2 4"),
        ("2 10 &POW 2_ 3 &POW 4 0.5_ &POW 0 2 &POW", "1024 -8 0.5 0"),
        (
            "1 &EXP 0.5 &2X 3_ &10X 3 4 &Y2X 1.5 3 &EEX",
            "2.71828182845905 1.4142135623731 0.001 48 1500",
        ),
        ("2 &LN 2 &LOG 8 &LOG2 1000 &LOG10", "0.693147180559945 0.693147180559945 3 3"),
        ("1 &SINH 1 &COSH 1 &TANH", "1.1752011936438 1.54308063481524 0.761594155955765"),
        ("1 &ASINH 2 &ACOSH 0.5 &ATANH", "0.881373587019543 1.31695789692482 0.549306144334055"),
    ]);
}

#[test]
fn angles() {
    assert_leaves(&[
        ("1 &SIN 1 &COS 1 &TAN", "0.841470984807897 0.54030230586814 1.5574077246549"),
        ("&DEG 30 &SIN 0.5 &ASIN 0.5 &ACOS 1 &ATAN 1 1_ &ATAN2", "0.5 30 60 45 135"),
        ("&GRAD 1 &ATAN &REV 1 &ATAN &RAD 1 &ATAN", "50 0.125 0.785398163397448"),
        ("&DEG 30 2 &P>R 4 3 &R>P", "1.73205080756888 1 53.130102354156 5"),
        ("180 &D>R &HALFPI &R>D", "3.14159265358979 90"),
    ]);
}

#[test]
fn counting() {
    assert_leaves(&[
        ("0 &FACT 5.4 &FACT 170 &FACT 171 &FACT 9 &10X &FACT", "1 120 7.257415615308E+306 INF INF"),
        ("5 2 &PNR 5 0 &PNR 52 5 &CNR 5 5 &CNR 255 8 &CNR", "20 1 2598960 1 396861704798625"),
        (
            "9 &10X &DUP 1 - &CNR 1029 514 &CNR 5000 2500 &CNR",
            "1000000000 1.4298206864989E+308 INF",
        ),
    ]);
}

#[test]
fn bits() {
    assert_leaves(&[
        ("12 10 &AND 12 10 &OR 12 10 &XOR 5 &NOT 1_ 255 &AND", "8 14 6 -6 255"),
        ("4294967295 65536 &XOR 2.6 1 &AND", "4294901759 1"),
        (
            "3 0 &SHL 1 40 &SHL 3_ 2 &SHL 1024 3 &SHR 5_ 1 &SHR 7 0 &SHR",
            "3 1099511627776 -12 128 -3 7",
        ),
    ]);
}

#[test]
fn conversions() {
    assert_leaves(&[
        ("2 &IN>CM 127 &CM>IN 2 &LB>KG 1 &KG>LB", "5.08 50 0.90718474 2.20462262184878"),
        ("2 &GAL>L 7.5708236 &L>GAL 100 &C>F 40_ &F>C", "7.5708236 2 212 -40"),
        ("1.5 &HMS>H 2.5625 &H>HMS", "1.83333333333333 2.3345"),
    ]);
}

#[test]
fn constants() {
    let (c, mu0) = (299792458.0, 4e-7 * PI);
    let names = "PI HALFPI TWOPI C E G G0 H HBAR MU0 EPS0 ME MP MN NA KB AU GMEARTH GMSUN REARTH";
    #[rustfmt::skip]
    let values = [
        PI, PI / 2.0, PI * 2.0, c, 1.60217653e-19, 6.6742e-11, 9.80665, 6.6260693e-34, 1.05457168e-34, mu0,
        1.0 / (mu0 * c * c), 9.1093826e-31, 1.67262171e-27, 1.67492728e-27, 6.0221415e23, 1.3806505e-23,
        1.4959787e11, 3.9860005e14, 1.32712438e20, 6378140.0,
    ];
    for (name, value) in names.split(' ').zip(values) {
        assert_eq!(run(&format!("17 &GEN &{name} !"), "").1.parse(), Ok(value), "{name}");
    }
}

#[test]
fn display() {
    assert_prints(&[
        ("2 &FIX 2.5 ! 8 &WIDTH 1 &SCI 1250_ ! 3 &GEN 0.00001 !", "2.50-1.2E+03   1E-05"),
        ("0 &!DEC 3 &WIDTH 7.9 &!DEC 7_ &!DEC 12345 &!DEC", "0007-00712345"),
        ("1_ &!HEX \" \" 8 &!OCT", "FFFFFFFF 00000000010"),
        ("10 &WSIZE 1_ &!HEX \" \" 1_ &!OCT \" \" 1 &WSIZE 3 &!HEX", "3FF 1777 1"),
        ("&BEEP 64.6 !'", "\u{7}A"),
    ]);
}

#[test]
fn random_numbers_follow_their_seed() {
    let draw = |start: &str| -> Vec<f64> {
        let output = run(&format!("{start} 200 N: ( N. ^ &RAND ! \" \" N. 1 - N: )"), "").1;
        output.split_whitespace().map(|number| number.parse().unwrap()).collect()
    };
    let numbers = draw("1766000000 &SEED");
    assert!(numbers.iter().all(|number| (0.0..1.0).contains(number)));
    assert!((numbers.iter().sum::<f64>() / 200.0 - 0.5).abs() < 0.06);
    assert_eq!(numbers, draw("&RAND 1766000000 &SEED"));
    assert_ne!(numbers, draw("1766000001 &SEED"));
    assert_eq!(draw(""), draw("0 &SEED"));
}

#[test]
fn a_bad_argument_names_the_function() {
    let calls = "1_ &SQRT,1_ &4THRT,1_ &CUBERT,0 &LN,1_ &LOG,0 &LOG2,0 &LOG10,0 &RECIP,0 0 &POW,2_ 0.5 &POW,\
        2 0 &ROOT,8_ 3 &ROOT,2 &ASIN,2_ &ACOS,0.5 &ACOSH,1 &ATANH,400 &10X &SIN,1_ &FACT,2 3 &CNR,2 1_ &PNR,\
        20 &10X 1 &AND,1 64 &SHL,1 1_ &SHR,100 &FIX,1_ &SCI,256 &WIDTH,0 &WSIZE,33 &WSIZE,400 &10X &!DEC,\
        20 &10X &!HEX,20 &10X &SEED,1000 0 &FOPEN,1 4 &FOPEN";
    for call in calls.split(',') {
        let at = call.rfind('&').unwrap();
        assert_fails(&[(call, &format!("1:{}: bad argument for {}", at + 1, &call[at..]))]);
    }
}
