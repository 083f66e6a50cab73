//! The symbols, and the limits of memory.

use zmouse::Status;

use super::{assert_fails, assert_leaves, assert_prints, run};

#[test]
fn numbers_in_the_text() {
    assert_leaves(&[
        ("0 7 6399 6400 63999 65535 65536 007", "0 7 6399 6400 63999 65535 65536 7"),
        ("1.5 2. 0.001 123456789012345678901234", "1.5 2 0.001 1.23456789012346E+23"),
        ("0.1 0.2 + 0.3 = 0.5 0.25 + 0.75 =", "0 1"),
        ("4 100 : 100 . 5", "4 5"),
        ("9 E: 1.5E.", "1.5 9"),
        ("3_ 0_", "-3 -0"),
    ]);
}

#[test]
fn remembered_numbers_are_never_confused() {
    let sum: String = (0..300).map(|n| format!("{n}.5+ ")).collect();
    assert_leaves(&[(&format!("0 3 N: ( N. ^ {sum} N. 1 - N: )"), "135000")]);
}

#[test]
fn operators() {
    assert_leaves(&[
        ("7.9 2.9 \\ 7_ 2 \\ 7 2_ \\ 4_ 2 \\ 10 20 &POW 7 \\", "1 -1 1 0 2"),
        ("1 2 < 2 2 < 2_ 1_ < 0 0_ = 2.5 2 >", "1 0 1 1 1"),
        ("0.001 [ 1 | 2 ] 0 [ 1 | 2 ] 0.5_ [ 1 | 2 ] 1074_ &2X [ 1 | 2 ]", "1 2 2 1"),
        ("400 &10X &DUP _ &OVER &DUP -", "INF -INF NAN"),
        ("'A ' ", "65 32"),
    ]);
}

#[test]
fn capitals_are_global_and_addresses_are_rounded() {
    assert_leaves(&[("A z 5 B: 0.6 . 1.4 .", "0 25 5 5")]);
    assert_prints(&[("#M,2.5; $M A ! \" \" b ! \" \" 1% ! @", "0 27 2.5")]);
}

#[test]
fn a_name_hides_what_is_in_it_from_every_skip() {
    assert_prints(&[
        ("0 [ 0 &F\" ]|;\" 0 &F?' | \"else\" ]", "else"),
        ("0 [ &X]'y ] \"after\"", "after"),
        ("#M,0 [ 0 &F\" ,\" ],9 &sqrt; $M 2% ! @", "3"),
        ("16 &SQRT~ a comment\n&Sqrt\t! 2 &DUP$", "2"),
    ]);
}

#[test]
fn reading() {
    let program = "? ! ?' !' ? ! \" \" &?HEX ! \" \" &?HEX ! \" \" &?OCT !";
    assert_eq!(
        run(program, " -1.5e3\nx+.25\nfF\n-0x10 017\n"),
        (Status::Finished, "-1500x0.25 255 -16 15".into())
    );
    for (program, input) in [("?", "pi\n"), ("&?HEX", "g\n"), ("&?OCT", "8\n")] {
        assert!(
            matches!(run(program, input).0, Status::Failed(report) if report.contains("1:1: error: the input is not a number"))
        );
    }
}

#[test]
fn errors_have_positions() {
    assert_fails(&[
        ("1 0 /", "1:5: division by zero"),
        ("1\n 0.5 \\", "2:6: division by zero"),
        ("1 +", "1:3: stack underflow"),
        ("_", "1:1: stack underflow"),
        ("A:", "1:2: stack underflow"),
        ("1 2 &ROT", "1:5: stack underflow"),
        ("( 1.5 )", "1:3: stack overflow"),
        ("( A. )", "1:3: stack overflow"),
        ("( &PI )", "1:3: stack overflow"),
        ("1_ .", "1:4: address out of range"),
        ("1 8000 :", "1:8: address out of range"),
        ("1 1000 &STO", "1:8: array index out of range"),
        ("1_ &RCL", "1:4: array index out of range"),
        ("2 &sine !", "1:3: unknown function &sine"),
        ("& ", "1:1: unknown function &"),
        ("&CONT", "1:1: &CONT is outside a loop"),
        ("30 &10X !'", "1:9: this number is no character"),
        ("#M; $M #M; @", "1:8: nesting too deep"),
    ]);
    assert_fails(&[(&format!("&C{}", "x".repeat(256)), "1:1: unknown function &Cxxxxxxxxxxxxxxx")]);
}

#[test]
fn fifty_calls_fit_beside_16k_of_program_and_a_full_array() {
    let filler = "1+".repeat(8192);
    let program = format!(
        "0 I: ( I. 1000 < ^ I. I. &STO I. 1 + I: ) #D,50; ! \" \" 999 &RCL ! \" \" 0 {filler} ! \
         $D 1% z: z. 1 = [ 1 @ ] #D,z. 1 -; z. + @"
    );
    assert_prints(&[(&program, "1275 999 8192")]);
}
