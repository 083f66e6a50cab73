//! Digital Research's CP/M, from the disks in the folder that `TARBELL_DISKS` names.

use crate::common::{Folder, outside, project};

/// The system is A.DSK, and B.DSK has our interpreter and a program.
fn with_system(name: &str) -> Folder {
    let folder = Folder::new().with("A.DSK", std::fs::read(outside(name)).unwrap());
    let folder = folder.with("hanoi.mou", std::fs::read(project("examples/hanoi.mou")).unwrap());
    folder.zmouse("disk put B.DSK MOUSE.COM hanoi.mou", "").ok();
    folder
}

fn type_in(folder: &Folder, keys: &str) -> String {
    folder.zmouse("boot --disk A.DSK --disk B.DSK --max-tstates 4e9", keys).ok()
}

#[track_caller]
fn assert_shows(shown: &str, part: &str) {
    assert!(shown.contains(part), "{part:?} is not in {shown}");
}

#[test]
#[ignore = "needs OUTSIDE"]
fn our_interpreter_runs_on_both_systems() {
    let moves = std::fs::read_to_string(project("tests/examples/hanoi.out")).unwrap();
    for (name, drives) in [("TDISK02.DSK", ""), ("TDISK01.DSK", "2")] {
        assert_shows(&type_in(&with_system(name), &format!("{drives}B:\nMOUSE HANOI\n")), &moves);
    }
}

#[test]
#[ignore = "needs OUTSIDE"]
fn version_1_3_copies_between_two_drives() {
    let folder = with_system("TDISK01.DSK");
    let shown = type_in(&folder, "2PIP A:COPY.MOU=B:HANOI.MOU\nTYPE COPY.MOU");
    assert_shows(&shown, "CPM V1.3");
    assert_shows(&shown, "Move disc");
    folder.zmouse("disk get A.DSK COPY.MOU --text", "").ok();
    assert_eq!(folder.read("COPY.MOU"), folder.read("hanoi.mou"));
}

#[test]
#[ignore = "needs OUTSIDE"]
fn the_1986_interpreter_runs() {
    let original = std::fs::read(outside("MOUSE.COM")).unwrap();
    let folder = with_system("TDISK02.DSK").with("MOUSE.COM", original);
    let folder = folder.with("sum.mse", "\"Sum \" 1000 234 + ! \"!\"\n$\n");
    folder.zmouse("disk put B.DSK MOUSE.COM sum.mse", "").ok();
    assert_shows(&type_in(&folder, "B:\nMOUSE SUM.MSE\n"), "Sum 1234");
}

#[test]
#[ignore = "needs OUTSIDE"]
fn ed_asm_pip_stat_and_xsub_make_a_program() {
    let folder = with_system("TDISK02.DSK").with("JOB.SUB", "XSUB\nPIP\nB:COPY.COM=B:HI.COM\n");
    folder.zmouse("disk put A.DSK JOB.SUB --text", "").ok();
    let source = " ORG 256\n MVI C,2\n MVI E,126\n JMP 5\n END\n";
    let keys = format!(
        "ED B:HI.ASM\nI\n{source}\x1AE\nASM HI.BBB\nLOAD B:HI\nSUBMIT JOB\n\nB:COPY\nSTAT B:\n"
    );
    let shown = type_in(&folder, &keys);
    assert_shows(&shown, "\n~");
    let free = shown.split("Bytes Remaining On B: ").nth(1).unwrap().split('k').next().unwrap();
    assert_shows(&folder.zmouse("disk list B.DSK", "").ok(), &format!("; {free}K"));
}

#[test]
#[ignore = "needs OUTSIDE"]
fn format_and_sysgen_make_a_disk_that_boots() {
    let folder = with_system("TDISK02.DSK");
    assert_shows(&type_in(&folder, "FORMAT\nFQ\n"), "FORMATTING COMPLETE");
    assert!(folder.read("B.DSK") == [0xE5; 256_256]);
    type_in(&folder, "SYSGEN\nA\nB\n\nPIP B:=STAT.COM[V]\n");
    assert_shows(&folder.zmouse("boot --disk B.DSK", "STAT\n").ok(), "A: R/W, Space: 236k");
}
