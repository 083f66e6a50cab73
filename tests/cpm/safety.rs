//! No guest program can harm a host file that is not its own to change.

use super::program::*;
use crate::common::Folder;

#[test]
fn no_name_leads_out_of_the_folder() {
    let folder = Folder::new().with("secret", "x").with("in/a", "y");
    for name in ["../SECRET  ", "../secret  ", "..      /X ", "..\\X       ", ".       .  "] {
        let opened = Program::new().fcb(0, name).ask(15, FCB).ask(22, FCB).ask(19, FCB);
        let program = opened.fcb(0, "A          ").poke(FCB + 17, name.as_bytes()).ask(23, FCB);
        assert_eq!(program.exec_in(&folder, "--drive a=in", "").bytes, [0xFF; 4], "{name}");
    }
    assert_eq!(
        (folder.names(), folder.read("secret")),
        (vec!["in".into(), "secret".into()], b"x".into())
    );
}

#[cfg(unix)]
#[test]
fn symbolic_links_are_neither_followed_nor_replaced() {
    use std::os::unix::fs::symlink;
    let folder = Folder::new().with("out/secret", "hidden").with("in/a", "");
    symlink("../out/secret", folder.path("in/LINK")).unwrap();
    symlink("../out/new", folder.path("in/DANGLING")).unwrap();
    symlink("../out", folder.path("in/1")).unwrap();
    let script = "type link\nsave 1 link\nsave 1 dangling\nren link=a\nera *.*\ny\nuser 1\ntype secret\nsave 1 new\nera secret\n";
    assert!(!folder.zmouse("boot --drive a=in", script).out.contains("hidden"));
    assert_eq!(folder.read("in/LINK"), b"hidden");
    assert!(!folder.path("out/new").exists() && !folder.path("out/NEW").exists());
}

#[test]
fn files_that_dir_does_not_show_cannot_be_harmed() {
    let unseen = [".hidden", "MOUSE.COM", "SUB/x", "a long name", "twin", "verylongname.txt"];
    let folder =
        unseen.iter().fold(Folder::new().with("TWIN", "shown"), |f, name| f.with(name, "safe"));
    folder.boot("save 1 mouse.com\nsave 1 sub\nsave 1 verylong.txt\nsave 1 twin\nren mouse.com=twin\nera *.*\ny\n");
    for name in unseen {
        assert_eq!(folder.read(name), b"safe", "{name}");
    }
    assert!(!folder.path("TWIN").exists());
}

#[test]
fn read_only_protects_every_drive() {
    let folder = Folder::new().with("a", "x").with("c/a", "x");
    for drive in [1, 3] {
        let ask = |program: Program, function| program.ask(function, FCB);
        let fcb = Program::taking_errors()
            .bdos(37, 0xFFFF)
            .fcb(drive, "A          ")
            .poke(FCB + 17, b"B          ");
        let program = [23, 15, 21, 34, 22, 19, 30].into_iter().fold(fcb, ask);
        let sent = program.exec_in(&folder, "--read-only --drive c=c", "").bytes;
        assert_eq!(sent, [0xFF, 0, 2, 2, 0xFF, 0xFF, 0xFF]);
    }
    assert_eq!([folder.read("a"), folder.read("c/a")], [b"x"; 2]);
}

#[cfg(unix)]
#[test]
fn a_read_only_folder_gives_the_error_code() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new();
    std::fs::set_permissions(folder.path(""), std::fs::Permissions::from_mode(0o555)).unwrap();
    assert_eq!(Program::taking_errors().fcb(0, "NEW        ").ask(22, FCB).on(&folder), [0xFF]);
}

#[cfg(unix)]
#[test]
fn a_full_disk_gives_the_error_code() {
    // Writes until it fails: OR A; JR Z back.
    let program = Program::new()
        .fcb(0, "NEW        ")
        .bdos(22, FCB)
        .bdos(21, FCB)
        .code(&[0xB7, 0x28, 0xF5])
        .send_a();
    let folder = Folder::new().with("t.com", program.image());
    let script = format!("ulimit -f 8; exec '{}' exec --raw t.com", crate::common::BINARY);
    let output = std::process::Command::new("sh")
        .args(["-c", &script])
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stdout), (Some(0), vec![2]));
    assert!((1..=8192).contains(&folder.read("NEW").len()));
}
