use super::program::*;
use crate::common::Folder;

/// A program that prints its command tail.
fn echo() -> Vec<u8> {
    // LD HL,80h; LD E,(HL); LD D,0; ADD HL,DE; INC HL; LD (HL),'$'
    Program::new()
        .code(&[0x21, 0x80, 0, 0x5E, 0x16, 0, 0x19, 0x23, 0x36, b'$'])
        .bdos(9, 0x81)
        .image()
}

#[test]
fn it_signs_on_and_runs_a_piped_script() {
    let shown = Folder::new().zmouse("", "dir b:h*.mou\nmouse b:hello").ok();
    assert!(shown.starts_with("zmouse Z80"));
    assert!(
        shown.ends_with("B: HANOI    MOU : HELLO    MOU\nA>mouse b:hello\nHello, world!\nA>"),
        "{shown}"
    );
}

#[test]
fn dir_shows_four_to_a_line_and_only_names_that_fit() {
    let folder = ["a.t", "b.t", "c.t", "d.t", "e.t", "far-too-long.t", "sub.t/x"]
        .iter()
        .fold(Folder::new(), |f, n| f.with(n, ""));
    assert_eq!(
        folder.boot("dir *.t\n"),
        "A>dir *.t\nA: A        T   : B        T   : C        T   : D        T  \nA: E        T  \nA>"
    );
}

#[test]
fn dir_leaves_out_system_files() {
    let hide = Program::new().fcb(3, "B          ").poke(FCB + 10, &[0xA0]).bdos(30, FCB);
    let folder =
        Folder::new().with("hide.com", hide.image()).with("c.dsk", vec![0xE5; 77 * 26 * 128]);
    let shown =
        folder.zmouse("boot --drive c=c.dsk", "save 0 c:a\nsave 0 c:b\nsave 0 c:c\nhide\ndir c:\n");
    assert!(shown.ok().ends_with("dir c:\nC: A            : C           \nA>"));
}

#[test]
fn type_stops_at_ctrl_z_and_takes_any_line_end() {
    let folder = Folder::new().with("t", "one\ntwo\r\n\x1Ajunk");
    assert!(folder.zmouse("boot --raw", "type t\n").out.ends_with("type t\r\none\r\ntwo\r\nA>"));
}

#[test]
fn ren_era_save_and_user_change_the_host() {
    let folder = Folder::new().with("old.txt", "x").with("junk.bak", "").with("echo.com", echo());
    let shown = folder.boot(
        "ren new.txt=old.txt\nera *.bak\necho\nsave 1 copy.com\ncopy hi\nuser 12\nsave 0 e\n",
    );
    assert!(shown.ends_with("A>copy hi\n HI\nA>user 12\nA12>save 0 e\nA12>"), "{shown}");
    assert_eq!(folder.names(), ["12", "COPY.COM", "NEW.TXT", "echo.com"]);
    assert_eq!((folder.read("COPY.COM").len(), folder.read("12/E").len()), (256, 0));
}

#[test]
fn each_failure_names_its_cause() {
    let folder = Folder::new()
        .with("a", "")
        .with("b", "")
        .with("longname.txt", "")
        .with("big.com", [0; 0xF101]);
    for (command, message) in [
        ("nothing here", "NOTHING?"),
        ("type none", "NO FILE"),
        ("type *", "BAD FILE NAME"),
        ("era longnames.txt", "BAD FILE NAME"),
        ("era a b", "B?"),
        ("era", "BAD FILE NAME"),
        ("ren a=b", "FILE EXISTS"),
        ("ren a b", "USE REN NEW=OLD, ON ONE DRIVE"),
        ("ren b:c=a:a", "USE REN NEW=OLD, ON ONE DRIVE"),
        ("save 256 x", "256?"),
        ("save 1 b:x", "READ-ONLY DRIVE OR FILE"),
        ("era mouse.com", "READ-ONLY DRIVE OR FILE"),
        ("user 16", "16?"),
        ("p:", "NO SUCH DRIVE"),
        ("z:x", "NO SUCH DRIVE"),
        ("big", "PROGRAM TOO LARGE"),
        ("submit none", "NO FILE"),
        ("help me", "USE HELP, OR HELP MOUSE"),
    ] {
        assert_eq!(folder.boot(&format!("{command}\n")), format!("A>{command}\n{message}\nA>"));
    }
    assert_eq!(folder.names().len(), 4);
}

#[test]
fn erasing_everything_asks_first() {
    let folder = Folder::new().with("a", "");
    assert_eq!(folder.boot("era *.*\nn\n"), "A>era *.*\nALL (Y/N)?n\nA>");
    folder.boot("era ????????.*\n");
    assert_eq!(folder.names(), ["a"]);
    folder.boot("era *.*\ny\n");
    assert!(folder.names().is_empty());
}

#[test]
fn a_warm_boot_repairs_page_zero_and_the_ccp_and_keeps_drive_and_user() {
    // Takes the warm boot's address, fills memory from 200h to the BDOS, spoils both jumps, and goes.
    let fill =
        Program::new().poke(0x200, &[0x76]).copy(0x200, 0x201, 0xFA00 - 0x201).code(&[0x2A, 1, 0]);
    let vandal = fill.poke(0, &[0x76; 3]).poke(5, &[0x76; 3]).code(&[0xE9]).image();
    let folder = Folder::new().with("c/2/v.com", vandal).with("c/2/echo.com", echo());
    let shown =
        folder.zmouse("boot --drive c=c", "c:\nuser 2\nv\necho ok\n\x03mouse b:hello\n").ok();
    assert!(
        shown.ends_with("C2>v\nC2>echo ok\n OK\nC2>^C\nC2>mouse b:hello\nHello, world!\nC2>"),
        "{shown}"
    );
}

#[test]
fn submit_files_take_arguments_and_may_nest() {
    let folder = (Folder::new().with("echo.com", echo()).with("inner.sub", "echo $1$$$3\n"))
        .with("job.sub", "; note\r\n\r\ninner $2\r\necho $1");
    assert_eq!(
        folder.boot("submit job one two\n"),
        "A>submit job one two\nA>; note\nA>inner TWO\nA>echo TWO$\n TWO\nA>echo ONE\n ONE\nA>"
    );
    assert_eq!(folder.names(), ["echo.com", "inner.sub", "job.sub"]);
}

#[test]
fn the_batch_shrinks_as_it_is_read_and_a_failure_ends_it() {
    let size = Program::new()
        .fcb(1, "$$$     SUB")
        .bdos(35, FCB)
        .code(&[0x3A, 0x21, 0x40, 0xC6, b'0'])
        .send_a();
    let folder =
        Folder::new().with("size.com", size.image()).with("job.sub", "size\nsize\noops\ndir");
    assert_eq!(folder.boot("job\n"), "A>job\nA>size\n3A>size\n2A>oops\nOOPS?\nA>");
    assert_eq!(folder.names(), ["job.sub", "size.com"]);
}

#[test]
fn a_batch_that_another_run_left_is_never_run() {
    let record =
        |line: &str| [&[line.len() as u8], line.as_bytes(), &vec![0; 127 - line.len()]].concat();
    // Adds a line to the batch, as some SUBMITs do.
    let add = Program::new().fcb(1, "$$$     SUB").bdos(15, FCB).poke(CR, &[1]);
    let add = add.poke(DMA, b"\x04; ok").bdos(21, FCB).bdos(16, FCB).image();
    let folder = || {
        let files = Folder::new().with("job.sub", "; job").with("add.com", &add);
        files.with("$$$.SUB", record("era job.sub"))
    };
    let left = folder();
    assert_eq!(left.boot("oops\n"), "A>oops\nOOPS?\nA>");
    assert_eq!(left.read("$$$.SUB"), record("era job.sub"));
    assert_eq!(folder().boot("job\n"), "A>job\nA>; job\nA>");
    assert_eq!(folder().boot("add\n"), "A>add\nA>; ok\nA>");
}

#[test]
fn the_mouse_card_fits_a_screen_and_its_examples_are_right() {
    let card = Folder::new().boot("help mouse\n");
    assert!(card.lines().count() <= 24 && card.lines().all(|line| line.len() < 80), "{card}");
    let examples: Vec<_> = card.lines().filter_map(|line| line.split_once("  prints ")).collect();
    assert_eq!(examples.len(), 3);
    for (source, printed) in examples {
        assert_eq!(crate::common::run("t.mou", source, "").ok().trim(), printed);
    }
}

#[test]
fn help_lists_the_commands_and_exit_leaves_with_the_last_status() {
    let shown = Folder::new().boot("help\nexit\ndir\n");
    assert!(shown.contains("REN new=old") && shown.ends_with("A>exit\n"));
    assert_eq!(Folder::new().zmouse("boot", "mouse none\nexit\n").code, 1);
}

#[test]
fn a_folder_of_ten_thousand_files_is_listed_and_erased_whole() {
    let folder = (0..10_000).fold(Folder::new(), |folder, n| folder.with(&format!("f{n}.x"), ""));
    assert_eq!(folder.boot("dir *.x\nera *.x\n").matches(": F").count(), 10_000);
    assert!(folder.names().is_empty());
}
