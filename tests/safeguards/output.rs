//! The files that commands write.

use crate::common::Folder;

const PROGRAM: &str = "6 7 * !";

fn folder() -> Folder {
    Folder::new().with("a.mou", PROGRAM)
}

fn packed() -> Vec<u8> {
    folder().zmouse("pack a -o -", "").bytes
}

#[test]
fn standard_output_gets_what_a_file_would() {
    let folder = folder();
    folder.zmouse("pack a -o A.COM", "").ok();
    assert_eq!(folder.read("A.COM"), folder.zmouse("pack a -o -", "").bytes);
    assert_eq!(folder.names(), ["A.COM", "a.mou"]);
}

#[test]
fn source_text_is_replaced_only_by_force() {
    let texts: [(&str, &[u8]); 4] = [
        ("b.mou", b"1 !"),
        ("notes", b"1 !"),
        ("b.c", b"\xFF\xFEi\0n\0t\0"),
        ("B.MSE", b"\0\x01\0"),
    ];
    for (name, text) in texts {
        let folder = folder().with(name, text);
        folder.zmouse(&format!("pack a -o {name}"), "").fails(2, "it holds source text");
        assert_eq!(folder.read(name), text);
        folder.zmouse(&format!("pack a -o {name} --force"), "").ok();
        assert_eq!(folder.read(name), packed());
    }
}

#[test]
fn old_output_and_an_empty_file_need_no_force() {
    for (name, old) in [("out", packed()), ("out", Vec::new()), ("A.COM", b"old".into())] {
        let folder = folder().with(name, old);
        folder.zmouse(&format!("pack a -o {name}"), "").ok();
        assert_eq!(folder.read(name), packed());
    }
}

#[test]
fn a_disk_image_is_not_written_over_or_added_to() {
    let folder = folder();
    folder.zmouse("disk put A.DSK MOUSE.COM", "").ok();
    let image = folder.read("A.DSK");
    for words in ["pack a -o", "compile a -o", "run a --printer", "run a --punch"] {
        folder.zmouse(&format!("{words} A.DSK"), "").fails(2, "it is a disk image");
    }
    assert!(folder.read("A.DSK") == image);
}

#[test]
fn a_listing_does_not_replace_its_program() {
    let folder = folder();
    folder.zmouse("compile a -o A.COM --listing ./A.COM", "").fails(2, "a file each");
    assert_eq!(folder.zmouse("exec A.COM", "").ok(), "42");
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::{Command, Output};

    use super::*;
    use crate::common::BINARY;

    fn shell(folder: &Folder, script: &str) -> Output {
        Command::new("sh")
            .args(["-c", script, BINARY])
            .current_dir(folder.path(""))
            .output()
            .unwrap()
    }

    #[test]
    fn the_program_is_known_by_any_link() {
        let folder = folder();
        fs::hard_link(folder.path("a.mou"), folder.path("HARD.COM")).unwrap();
        symlink("a.mou", folder.path("SOFT.COM")).unwrap();
        for name in ["HARD.COM", "SOFT.COM", "./a.mou"] {
            folder.zmouse(&format!("pack A -o {name}"), "").fails(2, "this is the program itself");
        }
        assert_eq!(shell(&folder, "\"$0\" pack - -o HARD.COM < a.mou").status.code(), Some(2));
        assert_eq!(folder.read("a.mou"), PROGRAM.as_bytes());
    }

    #[test]
    fn a_failed_write_leaves_the_old_file_and_no_other() {
        let folder = folder().with("A.COM", [0xC9]);
        let output = shell(&folder, "ulimit -f 1; \"$0\" pack a -o A.COM");
        assert_eq!(output.status.code(), Some(2), "{output:?}");
        assert_eq!((folder.read("A.COM"), folder.names().len()), (vec![0xC9], 2));
    }

    #[test]
    fn links_and_permissions_are_kept() {
        let folder = folder().with("in/keep", "");
        symlink("real", folder.path("in/link")).unwrap();
        let real = folder.path("in/real");
        folder.zmouse("pack a -o in/link", "").ok();
        fs::set_permissions(&real, Permissions::from_mode(0o440)).unwrap();
        folder.zmouse("pack a -o in/link", "").fails(2, "it is read-only");
        folder.zmouse("pack a -o in/link --force", "").ok();
        assert_eq!(fs::metadata(real).unwrap().permissions().mode() & 0o777, 0o440);
        assert!(folder.path("in/link").is_symlink() && folder.read("in/real") == packed());
    }

    #[test]
    fn a_pipe_is_written_to_and_not_replaced() {
        let script = "mkfifo pipe; \"$0\" pack a -o pipe & cat pipe; wait; test -p pipe";
        let output = shell(&folder(), script);
        assert!(output.status.success() && output.stdout == packed());
    }
}
