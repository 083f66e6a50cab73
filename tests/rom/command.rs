//! The kinds of file that `zmouse rom` writes, and what it refuses.

use super::{BOARDS, dense_program, example, monitor_with, sent};
use crate::common::{Folder, outside, project};

#[test]
fn the_rom_is_8k_and_is_what_boot_runs_as_binary_or_as_hex() {
    let folder = Folder::new();
    for board in BOARDS {
        let usual = sent(&folder, &format!("--board {board}"), "6 7 * !\r");
        for name in ["MOUSE.ROM", "mouse.hex"] {
            folder.zmouse(&format!("rom --board {board} -o {name}"), "").ok();
            assert_eq!(sent(&folder, &format!("--board {board} --rom {name}"), "6 7 * !\r"), usual);
        }
        assert!(usual.contains("\n42\r\n") && folder.read("mouse.hex").starts_with(b":10000000"));
        assert_eq!(folder.read("MOUSE.ROM").len(), 8192);
    }
}

#[test]
fn a_program_runs_at_reset_interpreted_or_compiled() {
    for (board, name) in BOARDS.into_iter().cycle().zip(["hanoi", "byname", "sort", "mandel"]) {
        let folder = Folder::new().with("p.mou", example(&format!("{name}.mou")));
        let expected = std::fs::read_to_string(project(&format!("tests/examples/{name}.out")));
        for flag in ["", "--compile"] {
            folder.zmouse(&format!("rom --board {board} p {flag} -o P.ROM"), "").ok();
            let shown = sent(&folder, &format!("--board {board} --rom P.ROM"), "");
            assert_eq!(&shown.replace("\r\n", "\n"), expected.as_ref().unwrap(), "{name} {flag}");
        }
    }
}

#[test]
fn such_a_program_reads_fails_and_can_be_stopped() {
    let folder = Folder::new().with("p.mou", "? n:\n100 n. / ! ( )");
    for flag in ["", "--compile"] {
        folder.zmouse(&format!("rom --board rc2014 p {flag} -o P.ROM"), "").ok();
        let shown = |keys| sent(&folder, "--board rc2014 --rom P.ROM", keys);
        assert!(shown("0\r").starts_with("0\r\nerror: division by zero\r\n"));
        assert!(shown("4\r\x03").starts_with("4\r\n25\r\nerror: interrupted\r\n"));
    }
}

#[test]
fn every_kind_runs_from_ram_at_any_page() {
    let folder =
        Folder::new().with("p.mou", "#F,?; ! \"!\" ?' $F 1% n: n. [ n. #F,n.1-; * @ ] 1 @");
    for (board, address) in [("rc2014", 0x8000), ("rc2014", 0xA700), ("searle", 0x2100)] {
        for (file, keys) in [("", "7 6 * 120 * !\r"), ("p", "7\r"), ("p --compile", "7\r")] {
            folder
                .zmouse(&format!("rom --board {board} {file} --ram {address:X} -o p.hex"), "")
                .ok();
            std::fs::write(folder.path("P.ROM"), monitor_with(&folder.read("p.hex"), address))
                .unwrap();
            let shown = sent(&folder, &format!("--board {board} --rom P.ROM"), keys);
            assert!(shown.contains("\r\n5040\r\n"), "{address:X} {file}: {shown}");
        }
    }
}

#[test]
fn what_cannot_be_made_is_refused_with_the_reason() {
    let long_strings: String = (0..200).map(|number| format!("? ! \"{number:40}\"")).collect();
    let folder = (Folder::new().with("big.mou", dense_program()).with("long.mou", long_strings))
        .with("old.m79", "X 1 = $$")
        .with("trace.mou", "{ 1 }");
    for (arguments, status, message) in [
        ("big", 1, "bytes, and the ROM has 8192"),
        ("long --compile", 1, "bytes, and the ROM has 8192"),
        ("big --ram 8000", 1, "too little RAM"),
        ("--ram E000", 1, "too little RAM"),
        ("trace --compile", 1, "cannot be compiled"),
        ("old.m79", 2, "only for dialect 83"),
        ("--cells 32", 2, "16-bit cells"),
        ("--ram 4000", 2, "starts at 8000h"),
        ("--ram 8001", 2, "ends in 00"),
        ("--compile", 2, "FILE"),
    ] {
        folder
            .zmouse(&format!("rom --board rc2014 {arguments} -o X.ROM"), "")
            .fails(status, message);
    }
    folder.zmouse("rom --board rc2014 trace -o trace.mou", "").fails(2, "the program itself");
    assert!(!folder.path("X.ROM").exists());
}

#[test]
#[ignore = "needs the RC2014's factory ROM"]
fn the_factory_monitor_loads_the_hex_and_is_returned_to() {
    let folder = Folder::new().with("F.ROM", std::fs::read(outside("R0000009.BIN")).unwrap());
    folder.zmouse("rom --board rc2014 --ram 8000 -o m.hex", "").ok();
    let keys =
        [&folder.read("m.hex")[..], b"g 8000\rload\r6 7 * !\x04exit\rg 8000\rrun\r"].concat();
    let shown = sent(&folder, "--board rc2014 --rom F.ROM --bank 7 --flow wait", keys);
    assert_eq!(shown.matches("Small Computer Monitor").count(), 2, "{shown}");
    assert!(shown.contains("still here") && shown.ends_with("run\r\n42\r\n> "), "{shown}");
}

#[test]
fn compiling_takes_other_dialects_and_wide_cells() {
    let folder = Folder::new().with("p.m79", "X 7 = X. ! $$").with("p.mou", "? 99999 * !");
    for (arguments, keys, expected) in
        [("p.m79", "", "7"), ("p.mou --cells 32", "9\r", "9\r\n899991")]
    {
        folder.zmouse(&format!("rom --board rc2014 --compile {arguments} -o P.ROM"), "").ok();
        assert_eq!(sent(&folder, "--board rc2014 --rom P.ROM", keys), expected);
    }
}
