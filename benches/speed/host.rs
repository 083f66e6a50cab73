//! The host's table: zmouse and a peer emulator take turns at the same `.COM` files.

use std::fs;
use std::path::{Path, PathBuf, absolute};
use std::process::Command;

use crate::measure::typical_round;
use crate::{Benchmark, Options, PROJECT, ZMOUSE, hitech, zmouse};

const RUNS: usize = 41;
const LONG_RUNS: usize = 3;

/// The folder that the programs run in, and the emulator to compare with.
struct Table<'a> {
    scratch: &'a Path,
    peer: Option<PathBuf>,
}

pub fn table(benchmarks: &[Benchmark], options: &Options) {
    println!("\n| Program | zmouse | Peer | Times as fast |\n|---|--:|--:|--:|");
    let folder = tempfile::tempdir().expect("a scratch folder");
    let (scratch, programs) = (folder.path(), Path::new(PROJECT).join("benches/programs"));
    let table = Table { scratch, peer: options.peer.as_deref().map(absolute_command) };
    let bring = |program: &Path, name: &str| {
        fs::copy(program, scratch.join(name)).expect("the program should be readable")
    };
    for Benchmark { name, path, .. } in benchmarks {
        let packed = scratch.join("PACKED.COM");
        assert!(zmouse(&["pack"], path).arg("-o").arg(packed).status().is_ok_and(|s| s.success()));
        let expected = fs::read_to_string(path.with_extension("out")).expect("the right output");
        table.row(name, &["PACKED.COM"], expected.trim(), RUNS);
    }
    if let Some(mbasic) = &options.mbasic {
        bring(mbasic, "MBASIC.COM");
        hitech::copy_as_cpm_text(&programs.join("mixture.bas"), scratch);
        let expected = "primes 550 sum 1626 palindromes 108";
        table.row("MBASIC", &["MBASIC.COM", "MIXTURE"], expected, RUNS);
    }
    if let Some(compiler) = &options.hitech_c {
        hitech::compile(compiler, &programs.join("mixture.c"), scratch);
        table.row("HI-TECH C", &["MIXTURE.COM"], "depth 11464 ways 368", RUNS);
    }
    if let Some(zexdoc) = &options.zexdoc {
        bring(zexdoc, "ZEXDOC.COM");
        table.row("ZEXDOC", &["ZEXDOC.COM"], "Tests complete", LONG_RUNS);
        if let Some(zextest) = &options.z80emu {
            // It takes no notice of its arguments, and loads this file.
            fs::create_dir(scratch.join("testfiles")).expect("a folder");
            bring(zexdoc, "testfiles/zexdoc.com");
            let table = Table { scratch, peer: Some(absolute_command(zextest)) };
            table.row("ZEXDOC, against z80emu", &["ZEXDOC.COM"], "Tests complete", LONG_RUNS);
        }
    }
}

/// Makes a path absolute, but leaves a bare name to be found on the PATH.
fn absolute_command(command: &Path) -> PathBuf {
    match command.components().count() {
        1 => command.to_owned(),
        _ => absolute(command).expect("a current folder"),
    }
}

impl Table<'_> {
    fn row(&self, name: &str, command_line: &[&str], expected: &str, runs: usize) {
        let mut commands = vec![Command::new(ZMOUSE)];
        commands[0].arg("exec");
        commands.extend(self.peer.as_ref().map(Command::new));
        for command in &mut commands {
            command.args(command_line).current_dir(self.scratch);
        }
        let times = typical_round(runs, &mut commands, expected);
        let ours = times[0].as_secs_f64();
        let theirs = times.get(1).map_or("- | -".to_owned(), |time| {
            format!("{:.3} s | {:.1}", time.as_secs_f64(), time.as_secs_f64() / ours)
        });
        println!("| {name} | {ours:.3} s | {theirs} |");
    }
}
