//! Names and other words on the command line.

use crate::common::Folder;

#[test]
fn a_name_is_tried_in_another_case_and_with_each_extension() {
    let folder = (Folder::new().with("HI.MOU", "1 !").with("in/Half.m02", "1 2 / !"))
        .with("both.mou", "3 !")
        .with("both.m79", "4 !");
    for (name, output) in [("hi.mou", "1"), ("hi", "1"), ("in/half", "0.5"), ("BOTH", "3")] {
        assert_eq!(folder.zmouse(name, "").ok(), output);
    }
    folder.zmouse("pack hi -o Hi.Com", "").ok();
    assert_eq!(folder.zmouse("exec hi", "").ok(), "1");
    folder.zmouse("disk put C.DSK hi", "").ok();
    assert!(folder.zmouse("boot --drive C=c.dsk", "dir c:\n").ok().contains("HI "));
}

#[test]
fn a_name_that_could_be_two_files_is_neither() {
    let folder = Folder::new().with("t.m79", "").with("t.m02", "");
    folder.zmouse("run t", "").fails(2, "t: it could be t.m02 or t.m79");
}

#[test]
fn a_slip_gets_advice() {
    let folder = Folder::new().with("gcd.mou", "").with("rum.mou", "1 !");
    for (words, advice) in [
        ("chek gcd.mou", "did you mean `zmouse check`?"),
        ("pakc gcd -o G.COM", "did you mean `zmouse pack`?"),
        ("Boot", "did you mean `zmouse boot`?"),
        ("gcd 12 18", "standard input, as in `echo 12 18 | zmouse gcd`"),
        ("run gcd -12 18 --stats", "as in `echo -12 18 | zmouse run gcd --stats`"),
        ("--mhz 4 gcd 4", "as in `echo 4 | zmouse --mhz 4 gcd`"),
        ("gcd --stat", "--stats"),
    ] {
        folder.zmouse(words, "").fails(2, advice);
    }
    assert_eq!(folder.zmouse("rum", "").ok(), "1");
}

#[cfg(unix)]
#[test]
fn escape_codes_in_a_name_never_reach_the_terminal() {
    let name = "a\x1B]0;x\x07\u{9B}2J";
    let folder = (Folder::new().with(&format!("{name}.mou"), "] 1 0 /"))
        .with(&format!("{name}/a.mse"), "&B&")
        .with(&format!("{name}/b.mse"), "+");
    for words in [
        "run NAME --profile",
        "run NAME/a --profile",
        "check NAME NAME.txt",
        "pack NAME -o NAME.mou",
        "exec NAME.COM",
        "demo NAME",
        "boot --drive C=NAME.mou",
        "run NAME NAME",
        "run NAME --mhz NAME",
    ] {
        let ran = folder.zmouse(&words.replace("NAME", name), "");
        assert!(ran.code != 0 && ran.err.contains("�2J"), "{words}: {ran:?}");
        assert!(!ran.err.chars().any(|c| c.is_control() && c != '\n'), "{words}: {ran:?}");
    }
}

#[test]
fn a_line_end_in_a_name_starts_no_line() {
    let folder = Folder::new();
    folder.zmouse("disk new A.DSK", "").ok();
    for words in [&["demo"][..], &["disk", "get", "A.DSK"], &["boot", "--drive"], &["help"]] {
        let arguments = [words, &["a\nb"]].concat();
        crate::common::zmouse_in(&folder.path(""), &arguments, "").fails(2, "a�b");
    }
}
