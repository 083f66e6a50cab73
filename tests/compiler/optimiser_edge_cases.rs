//! Programs that would catch out one proof or another. Each is right as it is interpreted.

use zmouse::testing::{Version, compile_as};
use zmouse::{Computer, Dialect, Status};

use super::generated::{compiled, finish, interpreted};
use crate::common::script;

/// In `83` and `cpm`.
pub const PROGRAMS: &[&str] = &[
    // Parameters by name.
    "1 A: #P,A.; $ $P 1% ! 5 0 : 1% ! @",
    "1 A: #P,A.,7 A:; $ $P 1% ! 2% 1% ! @",
    "#P,0; $ $P 1% z: #Q,z.,z; @ $Q 1% ! 9 2% : 1% ! @",
    "#P,1 0 /; $ $P \"before\" 1% ! @",
    "#P,1 0 /,30000 .; \"unused\" $ $P @",
    "#P,\"x\" 1; $ $P 1% 1% + ! @",
    "#S,I,1,10,I. I. *; ! $ $S 0 s: 2% 1% : ( 1% . 3% > 0 = ^ s. 4% + s: 1% . 1 + 1% : ) s. @",
    "#P,26 .; $ $P 5 a: 1% ! @",
    "#P,#P,#P,1;;; ! $ $P a ! \" \" 1% 1 + @",
    "#P,3,1 0 /; $ $P 1% [ #P,1% 1 -,2%; | #Q,2%; ] @ $Q \"q\" 1% @",
    "#P,3,7; $ $P 1% [ #P,1% 1 -,2% 1% 2 - /; | \"z\" 2% ! ] @",
    "#P,4,1,2,3; $ $P 1% [ 2% ! 3% ! 4% ! #P,1% 1 -,4%,2%,3%; 2% ! 4% ! ] @",
    "#P,3,1,2; $ $P 1% a: a. [ #P,a. 1 -,2% a. + 3% +,3% b. 1 + b: 2% - a. 2 = [ @ ]; ] 3% ! 2% ! @",
    "1 i: #P,i.,i. 1 + i:; $ $P #Q,1%,2%; @ $Q #R,1% 1 +,2%; @ $R 1% ! 2% 1% ! @",
    // Computed numbers, and parameters that are missing.
    "0 I: ( I. 6 < ^ #P,I. ,\"a\",\"b\",\"c\"; I. 1 + I: ) $ $P 1% 2 + % @",
    "#P,\"a\"; $ $P 0 % 256 % 0 1 - % 2 % 255 % 65537 % 257 z: z. % @",
    "#P,5; ! #P; ! $ $P 1% @",
    "#P,5,6 $P 1% ! 3% @",
    "#P junk ,5; $ $P 1% ! @",
    // @ in a parameter.
    "#P,2; ! #P,0; ! a ! $ $P 7 #Q,1% [ 8 @ ] 9; + @ $Q 1 b: 100 1% + @",
    "#P,3; ! $ $P 1% n: n. [ #Q,#P,n. 1 -; n. + @; \"never\" ] a @ $Q ( 1% ) @",
    "#P,@; $ $P 1% @",
    // Cells that persist, and addresses that reach variables.
    "#P; #P; #Q; #P; $ $P n. 1 + n: n. ! @ $Q n. 10 * n: @",
    "#P,3; #P,3; $ $P 1% [ k. 1 + k: k. ! #P,1% 1 -; ] @",
    "#P,2; 26 . ! 52 . ! 78 . ! $ $P 1% a: a. [ #P,a. 1 -; ] @",
    "0 I: ( I. 20 < ^ I. ! 9 I. : I. 1 + I: )",
    "0 I: ( I. 9 < ^ I. . ! I. 1 + I: )",
    "#P,2; $ $P 1% n: n. [ #P,n. 1 -; n. ! | 7 n 26 - : ] @",
    "#P; #Q; $ $Q #P; @ $P 0 i: ( i. 3 < ^ i. 1 + i: 34 . ! ) @",
    "5 A: A. 6 A: ! A. 7 ? 12 - : ! A. !",
    "? I: I. . ! 20000 I: I. . ! 0 1 - I: I. . !",
    "32760 I: ( I. ^ I. 1 + I: ) I. ! I. .",
    // Depths that vary.
    "0 1 2 3 ( X: X. ^ X. ! ) !",
    "1 2 #P; ! ! $ $P x: y: x. y. @",
    "3 I: ( I. ^ I. I. 1 - I: ) ! ! ! !",
    "1 2 3 I: ( I. ^ X: Y: X. Y. I. 1 - I: ) ! !",
    "1 0 / +",
    "30000 . 1 0 / \"late\"",
    // Brackets that overlap, or never close.
    "3 I: ( I. 1 - I: I. ! I. [ ) ] \"out\"",
    "1 [ 2 I: ( I. ^ I. ! I. 1 - I: ] ) \"out\"",
    "0 [ ( ] \"x\" )",
    "( 0 [ ) \"after\" 5 ! $ ] ? 12 - ^",
    "1 [ \"a\" 0 [ \"b\"",
    "\"a\" | \"b\" ] \"c\" | \"d\"",
    "( \"a\" 0 ^",
    "#P,0 [ 1, 2 ] 3; $ $P 1% ! @",
    "( #P,0 ^; ) $ $P 1% @",
    "#P,( 1; $ $P 1% @",
    "#P; $ $P \"falls\" $Q \"no\" @",
    "\"$a$$bc$\" 36 !' 0 !' 32768 ! \"!\" 10 !' 1 0 /",
    "} 1 [ \"a\" ] 5 %",
    "'\n ! '\t ! \"a\nb\tc\u{e9}\" #z; #",
];

/// Each operator on values that the compiler cannot foresee, and with each as a number too.
fn arithmetic(values: &[u16]) -> String {
    let table: String =
        values.iter().zip(100..).map(|(v, cell)| format!("{v} {cell} : ")).collect();
    let all = |y: &str, x: &str| {
        let plain = ["+", "-", "*", "<", "=", ">"].map(|op| format!("{y} {x} {op} ! \" \" "));
        format!("{}{x} 0 = [ | {y} {x} / ! \" \" {y} {x} \\ ! \"!\" ]\n", plain.concat())
    };
    let with_numbers: String =
        values.iter().map(|v| all("Y.", &v.to_string()) + &all(&v.to_string(), "Y.")).collect();
    let (end, with_variables) = (100 + values.len(), all("Y.", "X."));
    format!(
        "{table} 100 I: ( I. {end} < ^ I.. Y: {with_numbers}
         100 J: ( J. {end} < ^ J.. X: {with_variables} J. 1 + J: ) I. 1 + I: )"
    )
}

#[test]
fn edge_cases_mean_the_same() {
    for source in PROGRAMS {
        for dialect in [Dialect::Mouse83, Dialect::Cpm] {
            let expected = interpreted(source, dialect, "12 ", 9_000_000);
            assert_ne!(expected.1, Status::Running, "{source}");
            assert_eq!(
                compiled(source, dialect, "12 ", 9_000_000),
                expected,
                "{dialect}: {source}"
            );
        }
    }
}

#[test]
fn arithmetic_is_the_same_at_every_edge() {
    let source = arithmetic(&[
        0, 1, 2, 7, 8, 63, 127, 128, 129, 255, 256, 1009, 16384, 32767, 32768, 32769, 65279, 65280,
        65408, 65535,
    ]);
    for dialect in [Dialect::Mouse83, Dialect::Cpm] {
        let expected = interpreted(&source, dialect, "", u64::MAX);
        assert_eq!(expected.1, Status::Finished);
        assert_eq!(compiled(&source, dialect, "", u64::MAX), expected);
        // The smallest version has its own routines to multiply and divide.
        let smallest = compile_as(&script(&source, dialect), Version::Smallest).unwrap().image;
        assert_eq!(finish(Computer::with_com(&smallest, &[]).unwrap(), "", u64::MAX), expected);
    }
}

#[test]
fn the_limits_are_no_smaller_and_are_still_checked() {
    let run = |source: &str| compiled(source, Dialect::Mouse83, "", 99_000_000);
    let deep = "7 20223 : #P,770,1; 20223 . ! $ $P 1% n: n. [ #P,n. 1 -,2% n. +; | 2% ! ] @";
    assert_eq!(run(deep), ("-308447".into(), Status::Finished));
    assert_eq!(run("7 24575 : 24575 . !"), ("7".into(), Status::Finished));
    for (source, message) in [
        ("24576 .", "1:7: error: address out of range"),
        ("#P; $ $P #P; @", "1:10: error: nesting too deep"),
        ("#P; $ $P a. 1 + a: #P; @", "1:20: error: nesting too deep"),
        ("#P,1; $ $P #P,1% a. +; 1% @", "1:12: error: nesting too deep"),
        ("( 1 )", "1:3: error: stack overflow"),
    ] {
        let Status::Failed(report) = run(source).1 else { panic!("{source}") };
        assert!(report.starts_with(&format!("program:{message}")), "{source}: {report}");
    }
}

#[test]
fn recursion_with_eight_parameters_goes_as_deep_as_the_interpreters() {
    let texts = ",n. 1 -".repeat(8);
    let source = format!(
        "7 20223 : #P,775; $ $P 1% n: n. [ #P{texts}; | 20223 . ! 2% 3% 4% 5% 6% 7% 8% + + + + + + ! ] @"
    );
    for run in [interpreted, compiled] {
        assert_eq!(run(&source, Dialect::Mouse83, "", 99_000_000), ("70".into(), Status::Finished));
    }
}

#[test]
fn recursion_that_keeps_its_parameters_goes_as_deep_as_the_manual_says() {
    // A store to an address that is worked out might change `n`, so those texts go by name.
    let by_name = (",n. 1 -".repeat(4) + "; 0 c 0 + :", 4);
    let by_value = ((1..=8).map(|n| format!(",{n}% 1 -")).collect::<String>() + ";", 8);
    for (texts, count) in [by_name, by_value] {
        let uses: String = (1..=count).map(|n| format!("{n}% b: ")).collect();
        let source = format!(
            "7 20223 : #P{}; 20223 . ! $ $P 1% n: c. c: n. [ #P{texts} ] {uses}@",
            ",775".repeat(count)
        );
        let ending = compiled(&source, Dialect::Mouse83, "", 99_000_000);
        assert_eq!(ending, ("7".into(), Status::Finished), "{source}");
    }
}

#[test]
fn a_cell_that_the_code_leaves_no_room_for_is_not_the_programs_mistake() {
    let long = format!("\"{}\"", "x".repeat(30_000));
    for (cell, blames_the_compiler) in [(24575, true), (24576, false)] {
        let source = format!("? [ {long} ] {cell} .");
        let ending = compiled(&source, Dialect::Mouse83, "0 ", 9_000_000).1;
        let Status::Failed(report) = ending else { panic!("{cell}") };
        assert!(report.contains("error: address out of range"), "{report}");
        assert_eq!(report.contains("the compiled program has no room"), blames_the_compiler);
    }
}

#[test]
fn the_fallback_takes_over_unseen_after_any_amount_of_input_and_output() {
    // The last number read takes the address down to the variable `n`.
    let source =
        "0 n: ( ?' c: c. 10 > ^ c. '. = 0 = ^ c. !' \"-\" 1 !' n. 1 + n: ) 1000 ? + . ! ?' !' n. !";
    for length in [0, 1, 85, 86, 300, 30_000] {
        let input = "abcdefghij".chars().cycle().take(length).collect::<String>() + ". -987\nz";
        let expected = interpreted(source, Dialect::Mouse83, &input, u64::MAX);
        assert!(expected.0.ends_with(&format!("{length}z{length}")), "{expected:?}");
        assert!(compiled(source, Dialect::Mouse83, &input, u64::MAX) == expected, "{length}");
    }
}

#[test]
fn inlining_does_not_take_room_from_recursion() {
    let source = r##"#Q; #P,2,; $ $P "x" #P,%B; @ $Q 2% @"##;
    let (printed, _) = compiled(source, Dialect::Mouse83, "", 9_000_000);
    assert!(printed.len() >= 850, "{} calls", printed.len());
}
