//! `zmouse compile`, and `--compile`.

use crate::common::Folder;

const SQUARE: &str = "~ Squares\n? N:\nN. N. * ! 9 N. / !";

#[test]
fn a_com_file_runs_by_itself_and_names_the_line_of_an_error() {
    let folder = Folder::new().with("sq.mou", SQUARE);
    assert_eq!(folder.zmouse("compile sq -o SQ.COM", "").ok(), "");
    assert_eq!(folder.zmouse("exec SQ.COM", "3\n").ok(), "93");
    let failed = folder.zmouse("exec SQ.COM", "0\n");
    assert_eq!((failed.code, &*failed.out), (1, "0\nerror: division by zero\nin sq.mou, line 3\n"));
    let failed = folder.zmouse("exec SQ.COM", "");
    assert_eq!(failed.out, "error: the input has ended\nin sq.mou, line 2\n");
    assert!(folder.boot("SQ\n4\nSQ\n5\n").contains("251"));
}

#[test]
fn a_listing_goes_where_it_is_sent_and_shows_the_source() {
    let folder = Folder::new().with("sq.mou", SQUARE);
    let listing = folder.zmouse("compile sq.mou --listing", "").ok();
    assert!(listing.contains("; 3: N. N. * ! 9 N. / !\n"), "{listing}");
    for arguments in [
        "sq.mou --listing -o A.ASM",
        "--listing sq.mou -o A.ASM",
        "sq.mou -o A.COM --listing A.ASM",
    ] {
        assert_eq!(folder.zmouse(&format!("compile {arguments}"), "").ok(), "");
        assert_eq!(folder.read("A.ASM"), listing.as_bytes());
    }
    assert_eq!(folder.zmouse("compile sq.mou -o B.COM --listing", "").ok(), listing);
    assert_eq!(folder.read("A.COM"), folder.read("B.COM"));
}

#[test]
fn bad_usage_writes_nothing() {
    let folder = Folder::new().with("sq.mou", SQUARE).with("mine.c", "int main(void) {}\n");
    for (arguments, message) in [
        ("compile sq.mou", "-o OUT.COM"),
        ("compile sq.mou -o sq.mou", "the program itself"),
        ("compile sq.mou --listing sq.mou", "the program itself"),
        ("compile sq.mou -o A --listing A", "a file each"),
        ("compile sq.mou --to c --listing", "--listing"),
        ("compile sq.mou --to c -o mine.c", "source text"),
        ("--compile", "FILE"),
    ] {
        folder.zmouse(arguments, "").fails(2, message);
    }
    assert_eq!(folder.names(), ["mine.c", "sq.mou"]);
    assert_eq!(folder.read("sq.mou"), SQUARE.as_bytes());
}

#[test]
fn what_cannot_be_compiled_is_refused_by_name() {
    let large = "? A: A. . A. 1 + : ".repeat(7000);
    for (name, source, flags, message) in [
        ("t.mou", "1 ! { 2 ! }", "", "t.mou:1:5: error: tracing"),
        ("t.mse", "1 ! &NEXT&", "", "t.mse:1:5: error: chaining"),
        ("t.m02", "1.5 !", "", "t.m02: error: dialect 2002"),
        ("t.mou", &large, "", "t.mou: error: the compiled code is too large"),
        ("t.mou", &"[".repeat(95_000), "", "t.mou:1:30001: error: brackets are nested more than"),
    ] {
        let folder = Folder::new().with(name, source);
        for command in ["compile -o T.COM", "run --compile"] {
            let ran = folder.zmouse(&format!("{command} {name} {flags}"), "");
            ran.fails(1, message);
            assert!(ran.err.contains("zmouse pack") && ran.out.is_empty(), "{ran:?}");
        }
        assert_eq!(folder.names(), [name]);
    }
}

#[test]
fn a_demo_can_be_compiled() {
    let folder = Folder::new();
    let [plain, compiled] =
        ["", "--compile"].map(|f| folder.zmouse(&format!("demo fib --stats {f}"), ""));
    assert_eq!(plain.out, compiled.out);
    assert!(compiled.tstates() < plain.tstates());
}

#[test]
fn no_text_is_too_deep_for_the_compiler() {
    let nest = |open: &str, close: &str| {
        format!("? A: {}1{} $ $P 1% @", open.repeat(3000), close.repeat(3000))
    };
    let overlapping = "A. [ ( ] ".repeat(40);
    let choices = format!("#P{}; $ $P {}@", ",1".repeat(255), "a.% ".repeat(3000));
    let copies = format!("{}\"{}\"", "A. [ ( ] ".repeat(12), "x".repeat(40_000));
    let nests = [nest("A. [ ", " ]"), nest("( ", " ^ )"), nest("#P,", ";"), nest("A. ", " *")];
    for source in nests.into_iter().chain([overlapping, choices, copies]) {
        let folder = Folder::new().with("t.mou", source);
        for command in ["compile t.mou -o T.COM", "compile t.mou --to c"] {
            let ran = folder.zmouse(command, "");
            assert!(ran.code == 0 || ran.err.contains("too large for memory"), "{}", ran.err);
        }
    }
}

#[test]
fn the_deepest_conditions_that_the_interpreter_can_load_are_compiled() {
    let folder = Folder::new().with("t.mou", "1[".repeat(26_740) + "7 !");
    for command in ["run t.mou", "run --compile t.mou"] {
        let ran = folder.zmouse(command, "");
        assert_eq!((ran.code, &*ran.out), (0, "7"), "{command}");
    }
}

#[test]
fn only_its_own_unedited_text_is_replaced_without_force() {
    for (flags, name) in [("--to c", "h.c"), ("--listing", "h.asm")] {
        let folder = Folder::new().with("a.mou", "1 !").with("b.mou", "2 !");
        let command = |file| format!("compile {file} {flags} -o {name}");
        folder.zmouse(&command("a.mou"), "").ok();
        folder.zmouse(&command("b.mou"), "").ok();
        let own = String::from_utf8(folder.read(name)).unwrap();
        for edited in [own.replacen("\n\n", "\n \n", 1), format!("{own}\n")] {
            std::fs::write(folder.path(name), &edited).unwrap();
            folder.zmouse(&command("a.mou"), "").fails(2, "source text");
            assert_eq!(folder.read(name), edited.as_bytes());
        }
        folder.zmouse(&command("a.mou --force"), "").ok();
    }
}

#[test]
fn to_ir_shows_the_program_after_each_pass() {
    let folder = Folder::new().with("t.mou", "6 a: a. 7 * !");
    let ir = folder.zmouse("compile t.mou --to ir", "").ok();
    let after = |pass: &str| ir.split("; After ").find(|part| part.starts_with(pass)).unwrap();
    assert!(after("front").contains("6 global0 store global0 fetch 7 * print_number end"), "{ir}");
    assert!(after("lower").contains("print_number (cell0 * 7)"), "{ir}");
    assert!(after("ranges").contains("print_number 42"), "{ir}");
    assert!(after("z80").contains("\"42$\""), "{ir}");
}

#[test]
fn a_listing_is_replaced_even_if_it_has_the_size_of_a_disk() {
    const APPLE_DISK: usize = 143_360;
    let folder = Folder::new();
    let list = |length: usize| {
        std::fs::write(folder.path("t.mou"), "? !\n".repeat(length)).unwrap();
        assert_eq!(folder.zmouse("compile t.mou --listing T.ASM", "").ok(), "");
        folder.read("T.ASM").len()
    };
    let (mut length, mut size) = (500, list(500));
    while size < APPLE_DISK {
        length += ((APPLE_DISK - size) / 200).max(1);
        size = list(length);
    }
    assert!(size < APPLE_DISK + 1024, "{size}");
    list(1);
}
