//! A file means the same to every front end, and on every kind of drive.

use zmouse::{Computer, Dialect};

use crate::common::{Folder, project, run};

const WIDE: &str = "~ zmouse: --dialect 83 --cells 32\n999 999 * !";

#[test]
fn the_settings_line_decides_for_run_and_at_the_cpm_prompt() {
    for (name, source, output) in [
        ("t.mou", WIDE, "998001"),
        ("t.m02", WIDE, "998001"),
        ("t.mou", "#!/usr/bin/env zmouse\n~ zmouse: --dialect=2002\n7 2 / !", "3.5"),
        ("t.mou", "~ zmouse: --dialect 83\n7 2: 2.5 + !", "12"),
        ("t.mou", "~ zmouse: --dialect cpm\n5 N: #P; $P N. ! @", "5"),
        ("t.mou", "' zmouse: --dialect 79r --cells 32\n1 70000 - ! $$", "69999"),
        ("t.m79", "' zmouse: --cells 32\n999 999 * ! $$", "998001"),
        ("t.mou", "¶ zmouse: --dialect 16\n7$*!", "49"),
        ("t.mou", "~ zmouse: a remark\n1 !", "1"),
    ] {
        assert_eq!(run(name, source, "").ok(), output, "{source}");
        let shown = Folder::new().with(name, source).boot("mouse t\n");
        assert_eq!(shown, format!("A>mouse t\n{output}\nA>"), "{source}");
    }
}

#[test]
fn flags_and_switches_win_over_the_settings_line() {
    let folder = Folder::new().with("t.mou", WIDE);
    assert_eq!(folder.zmouse("run t --cells 16", "").ok(), "14961");
    assert_eq!(folder.zmouse("run t --dialect cpm", "").ok(), "14961");
    assert!(folder.boot("mouse t /cpm\n").contains("14961"));
}

#[test]
fn the_settings_line_silences_the_warning_of_overflow_and_serves_the_library() {
    assert_eq!(run("t.mou", WIDE.replace("32", "16"), "").ok(), "14961");
    let mut computer = Computer::with_mouse(WIDE, Dialect::Mouse83).unwrap();
    computer.run(u64::MAX);
    assert_eq!(computer.output(), b"998001");
}

#[test]
fn a_wrong_settings_line_is_reported() {
    for flags in ["--cells 8", "--dialect", "--fast", "--dialect cpm --cells 32"] {
        let folder = Folder::new().with("t.mou", format!("~ zmouse: {flags}\n1 !"));
        folder.zmouse("check t", "").fails(1, "t.mou:1:1: error: this line is ignored");
        folder.zmouse("run t", "").fails(0, "t.mou:1:1: warning: this line is ignored");
        assert!(folder.boot("mouse t\n").contains("line is ignored"));
    }
}

#[test]
fn mouse_decides_alike_in_a_folder_on_an_image_and_in_memory() {
    let rom = |name: &str| std::fs::read(project("roms").join(name)).unwrap();
    let table: [(&[u8], &str); 5] = [
        (b"9 &SQRT !", "running it as Mouse-2002\n3"),
        (b"' the sum of two\n2 3 + ! $$", "running it as Mouse-79\n5"),
        (b"2.5 !", "may be Mouse-2002"),
        (b"\xB4 \xB5 * !", "20"),
        (WIDE.as_bytes(), "998001"),
    ];
    for (bytes, words) in table {
        // Under this name, `disk put` copies the bytes as they are.
        let folder = Folder::new().with("t.bin", bytes);
        folder.zmouse("disk put c.dsk t.bin", "");
        let in_folder = folder.zmouse("boot", "mouse a:t.bin\n").out;
        let on_image = folder.zmouse("boot --drive C=c.dsk", "mouse c:t.bin\n").out;
        assert!(in_folder.contains(words), "{in_folder}");
        assert_eq!(on_image.replace("c:t.bin", "a:t.bin"), in_folder);
        let mut computer = Computer::with_com(&rom("MOUSE.COM"), &["T.BIN"]).unwrap();
        computer.add_file("T.BIN", bytes).unwrap();
        for other in ["MOUSE02.COM", "MOUSE32.COM", "MOUSE79.COM"] {
            computer.add_file(other, rom(other)).unwrap();
        }
        computer.run(u64::MAX);
        let in_memory = String::from_utf8_lossy(computer.output()).replace('\r', "");
        assert!(in_memory.contains(words) && in_folder.contains(&in_memory), "{in_memory}");
    }
}

#[test]
fn mouse16_reads_windows_1252_and_no_break_spaces() {
    let table: [(&[u8], &str); 3] = [
        (b"\"\x93\x80 caf\xE9 \x8A\x99\x94\"!", "“€ café Š™”"),
        (b"2\xA03+!", "5"),
        ("2\u{A0}3+!\"\u{A0}\"!".as_bytes(), "5\u{A0}"),
    ];
    for (bytes, output) in table {
        let folder = Folder::new().with("t.m16", bytes);
        assert_eq!(folder.zmouse("check t.m16", "").ok(), "");
        assert_eq!(folder.zmouse("run t.m16", "").ok(), output);
        assert_eq!(folder.boot("mouse t\n"), format!("A>mouse t\n{output}\nA>"));
    }
}
