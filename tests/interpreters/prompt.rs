//! The Mouse prompt, and `run -e`.

use crate::common::{Folder, project, zmouse_in};

/// What the prompt answers, without its greeting and its prompt strings.
fn answers(folder: &Folder, flags: &str, lines: &str) -> Vec<String> {
    let shown =
        folder.zmouse(&format!("repl {flags}"), lines).ok().replace("> ", "").replace("... ", "");
    shown
        .lines()
        .skip(1)
        .map(|line| line.trim().to_owned())
        .filter(|line| !line.is_empty())
        .collect()
}

#[test]
fn macros_variables_and_the_stack_stay_and_an_error_empties_the_stack() {
    let lines = "6 A: $S 1% 1% * @\n#S,A.;\n2\n!\n1 0 /\n? !\n8\n#S,3;\nclear\n\nA. !";
    assert_eq!(
        answers(&Folder::new(), "", lines),
        [
            "stack: 36",
            "stack: 36 2",
            "2",
            "stack: 36",
            "error: division by zero",
            "1 0/",
            "^",
            "8",
            "stack: 9",
            "6"
        ]
    );
}

#[test]
fn every_dialect_has_it() {
    let table = [
        ("--cells 32", "$A\n1% 1000 *\n@\n0 #A,1000; -", "stack: -1000000"),
        ("--dialect cpm", "$A\nA @\n#A;", "stack: 0"),
        ("--dialect 79", "$A %A ' [\n2 - @ $$\n#A,5;", "stack: 3"),
        ("--dialect 79r --cells 32", "100000 1 -", "stack: -99999"),
        ("--dialect 2002", "$A 1% &SQRT\n@\n#A,2.25; 1_", "stack: 1.5 -1"),
    ];
    for (flags, lines, answer) in table {
        assert_eq!(answers(&Folder::new(), flags, lines), [answer]);
    }
}

#[test]
fn an_entry_goes_on_until_it_is_whole() {
    let table = [
        "$A 1% [ 1 @ ]\n7 @\n#A,0; !",
        "$A 1% [ 1 @ | 7 @ ]\n#A,0; !",
        "$A 1% [ 1 @ | 2 ]\n7 @\n#A,0; ! A:",
        "$A ( 7 @ )\n\n#A; !",
        "$A \"@\" '@ ~ @\n7 @\n$A 7 @\n#A; !",
        "0 [\n1 |\n7 ] !",
        "#A,\n7; ! $A 1% @",
    ];
    for lines in table {
        assert_eq!(answers(&Folder::new(), "", lines)[0], "7", "{lines}");
    }
    assert_eq!(answers(&Folder::new(), "", "\"a\nb\""), ["a b"]);
}

#[test]
fn macros_are_listed_saved_and_loaded_as_they_were_written() {
    let source = "~ Squares.\n$S\n  1% 1% * ~ twice\n@\n\n~ Cubes.\n$C 1% #S,1%; * @ $b 1 @\n";
    let folder = Folder::new().with("in.mou", source).with("main.mou", "\"ran\" $ $Z 5 @");
    let shown = answers(&folder, "", "load in\n$B 2 @\nsave out\nLOAD main.mou\nlist");
    assert_eq!(shown[..4], ["macros: B C S", "saved OUT.MOU", "macros: B C S Z", "$B 2 @"]);
    let expected = "$B 2 @\n~ Cubes.\n$C 1% #S,1%; * @\n~ Squares.\n$S\n  1% 1% * ~ twice\n@\n";
    assert_eq!(
        String::from_utf8(folder.read("OUT.MOU")).unwrap().replace(['\r', '\x1A'], ""),
        expected
    );
    assert_eq!(answers(&folder, "", "load out\n#C,#B;; !")[1], "8");
    assert_eq!(folder.names(), ["OUT.MOU", "in.mou", "main.mou"]);
}

#[test]
fn loading_again_and_again_takes_no_more_memory() {
    let folder = Folder::new()
        .with("big.mou", format!("$A {} 7 @", "~ a long comment\n".repeat(500)))
        .with("ws.mou", b"$\xD7 \xB4 @\r\n\x1A")
        .with("huge.mou", format!("$A {} @", "1 ".repeat(14_000)));
    let lines = format!("load ws\n{}load huge\n#A; #W;", "load big\n".repeat(8));
    assert_eq!(
        answers(&folder, "", &lines)[8..],
        ["macros: A W", "error: program too large", "stack: 7 4"]
    );
}

#[test]
fn a_command_that_fails_loses_nothing() {
    let folder = Folder::new().with("old.mou", "precious");
    let table = [
        ("save old\nn", "OLD.MOU was not saved"),
        ("save", "give a file's name"),
        ("save *", "give a file's name"),
        ("save old.mouse", "too long"),
        ("save b:x", "error: "),
        ("save h:x", "X.MOU was not saved"),
        ("load none", "no such file"),
        ("load h:none", "no such file"),
    ];
    for (command, message) in table {
        let shown = answers(&folder, "", &format!("1 $A 2 @\n{command}\n#A;"));
        assert!(shown[1].contains(message) && shown[2] == "stack: 1 2", "{shown:?}");
    }
    assert_eq!(answers(&folder, "", "save old"), ["error: there are no macros"]);
    assert!(answers(&folder, "--read-only", "$A @\nsave old\ny\nlist").contains(&"$A @".into()));
    assert_eq!(
        (folder.names(), folder.read("old.mou")),
        (vec!["old.mou".into()], b"precious".into())
    );
    answers(&folder, "", "$A @\nsave old\ny");
    assert!(folder.read(&folder.names()[0]).starts_with(b"$A @\r\n"));
}

#[test]
fn save_says_what_replacing_a_file_would_lose() {
    let folder = Folder::new().with("t.mou", "#A; ! $A 1 @");
    let shown = answers(&folder, "", "load t\nsave t\nn");
    assert!(shown[1].starts_with("Replace T.MOU, and lose any main program (y/n)?"), "{shown:?}");
}

#[test]
fn there_are_many_ways_out_and_help_names_them() {
    for way in ["exit", " QUIT ", "\x04", "\x1A", "$"] {
        assert_eq!(answers(&Folder::new(), "", &format!("1 !\n{way}\n2 !\n")), ["1"]);
    }
    assert!(answers(&Folder::new(), "", "help").concat().contains("exit, quit, ^D"));
    assert!(Folder::new().boot("mouse\n1\nexit\nmouse b:hello\n").ends_with("world!\nA>"));
}

#[test]
fn run_takes_a_text_in_place_of_a_file() {
    let run = |arguments: &[&str]| zmouse_in(&project(""), &[&["run"], arguments].concat(), "6");
    assert_eq!(run(&["-e", "? 7 * !"]).ok(), "42");
    assert_eq!(run(&["--dialect", "2002", "-e", "? 4 / !"]).ok(), "1.5");
    run(&["-e", "-"]).fails(1, "<text>:1:1: error: stack underflow");
    run(&["-e", "1", "t.mou"]).fails(2, "cannot be used with");
}
