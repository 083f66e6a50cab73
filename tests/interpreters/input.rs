//! What `?` takes, and what it says of the rest.

use crate::common::{Folder, run};

#[test]
fn a_number_must_fit_a_cell_signed_or_not() {
    let folder = Folder::new().with("t.mou", "? !");
    for bits in [16, 32] {
        let read =
            |number: i128| folder.zmouse(&format!("t.mou --cells {bits}"), number.to_string());
        let half = 1i128 << (bits - 1);
        for (number, value) in [(2 * half - 1, -1), (-half, -half), (half - 1, half - 1), (0, 0)] {
            assert_eq!(read(number).ok(), value.to_string());
        }
        for number in [2 * half, -half - 1, -2 * half + 1, 20 * half] {
            read(number)
                .fails(1, &format!("1:1: error: the input does not fit {bits} bits: {number}"));
        }
    }
    folder.zmouse("t.mou", "70000").fails(1, "try --cells 32");
    assert_eq!(folder.zmouse("t.mou", "-0").ok(), "0");
    assert_eq!(run("t.mse", "? !", "100000\n").ok(), "-31072");
}

#[test]
fn an_error_shows_the_word_that_was_found() {
    let straddling = " ".repeat(177) + "twelve";
    let table = [
        ("t.mou", "-x1 2", "-x1\n"),
        ("t.mou", ",1", ",1\n"),
        ("t.mou", "1,,2", ",2\n"),
        ("t.mou", "douzé\x1B[2J", "douzé\n"),
        ("t.mou", &straddling, "twelve\n"),
        ("t.m79", "abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrstuvwx...\n"),
        ("t.m02", "1 -.e", "-.e\n"),
    ];
    for (name, input, word) in table {
        run(name, "? ?", input).fails(1, &format!("error: the input is not a number: {word}"));
    }
}

#[test]
fn one_comma_may_separate_two_numbers() {
    for name in ["t.mou", "t.m79", "t.m02"] {
        assert_eq!(run(name, "? ? ? ? + + + !", "1, 2,+3 ,\n4").ok(), "10");
    }
    assert_eq!(run("t.mou", "? ! ?' !'", "1,2").ok(), "1,");
}

#[test]
fn a_script_for_the_prompt_may_have_a_byte_order_mark() {
    assert_eq!(
        Folder::new().with("t.mou", "? !").boot("\u{feff}mouse t\n7\n"),
        "A>mouse t\n7\n7\nA>"
    );
}

#[test]
fn a_packed_program_takes_a_byte_order_mark_too() {
    let folder = Folder::new().with("t.mou", "? !");
    folder.zmouse("pack t.mou -o T.COM", "").ok();
    assert_eq!(folder.zmouse("exec T.COM", b"\xFE\xFF\x004\x002").ok(), "42");
}

#[test]
fn a_number_that_is_read_only_in_part_gets_a_warning() {
    let table = [
        ("t.mou", "1,000", "1", "1,000 is not read as one number"),
        ("t.m02", "-12,345.5\n", "-12", "-12,345.5 is not read as one number"),
        ("t.mou", "\n 2.5", "2", "2.5 is read as 2; only --dialect 2002"),
        ("t.m02", "2,5", "2", "2,5 is not read as one number"),
        ("t.m79", "1e3\n", "1", "1e3 is read as 1\n"),
        ("t.mou --compile", "0x10", "0", "0x10 is read as 0\n"),
    ];
    for (words, input, output, warning) in table {
        let ran = Folder::new().with(&words[..5], "? !").zmouse(words, input);
        assert_eq!(ran.out, output);
        ran.fails(0, &format!("warning: the input {warning}"));
    }
    for input in ["12,18", "12, 180", "2.0", "3-4", "7\n2.5", "2.5\x08\x08"] {
        run("t.mou", "? !", input).ok();
    }
    assert_eq!(run("t.m02", "? !", "2.5").ok(), "2.5");
    assert_eq!(run("t.mou", "? ?' ? + + !", "2.5").ok(), "53");
}

#[test]
fn a_comma_in_a_number_is_noticed_however_much_is_read_after_it() {
    let four = "? ? ? ? + + + !";
    let far = " ".repeat(100) + "1 2,000\n7";
    for (words, input, word) in [
        ("t.m02", "2,5\n3,5\n", "2,5"),
        ("t.mou", "1,2\n-31,000\n", "-31,000"),
        ("t.mou --cells 32", "1,000,000\n7\n", "1,000,000"),
        ("t.mou --compile", &far, "2,000"),
        // The byte before the buffer holds the line's length, which here is a digit's code.
        ("t.m79", &format!("{:47}\n1 2", "100,000"), "100,000"),
    ] {
        let ran = Folder::new().with(&words[..5], four).zmouse(words, input);
        ran.fails(0, &format!("warning: the input {word} is not read as one number"));
    }
    assert_eq!(run("t.mou", four, "1000,2000,3,4").ok(), "3007");
}
