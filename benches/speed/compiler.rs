//! The compiler's tables: T-states against SDCC's and the interpreter's, at each width of cell.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::measure::tstates;
use crate::{programs, sdcc, zmouse};

/// A row of `tstates-sdcc.txt`.
struct Program {
    set: String,
    name: String,
    recorded: u64,
}

pub fn tables() {
    let version = sdcc::version();
    match &version {
        Some(version) => println!("\nThe C is built by SDCC {version}."),
        None => println!("\nSDCC is not installed, so its counts are the recorded ones."),
    }
    let all = read_programs();
    for set in all.chunk_by(|a, b| a.set == b.set) {
        against_sdcc(set, version.is_some());
    }
    at_each_width(&all);
}

fn against_sdcc(set: &[Program], has_sdcc: bool) {
    println!("\n| Set `{}` | Compiled | SDCC | Ratio | Interpreted | Times faster |", set[0].set);
    println!("|---|--:|--:|--:|--:|--:|");
    let mut product = 1.0;
    for program in set {
        let (compiled, interpreted) = (program.run(&["--compile"]), program.run(&[]));
        let in_c = if has_sdcc { program.run_in_c() } else { program.recorded };
        let (ratio, gain) = (compiled as f64 / in_c as f64, interpreted as f64 / compiled as f64);
        let name = &program.name;
        println!("| {name} | {compiled} | {in_c} | {ratio:.2} | {interpreted} | {gain:.1} |");
        product *= ratio;
    }
    println!("| Geometric mean | | | {:.2} | | |", f64::powf(product, 1.0 / set.len() as f64));
}

fn at_each_width(all: &[Program]) {
    println!("\n| Program | Interpreted, 32 bits | Of 16 bits | Compiled | Of interpreted |");
    println!("|---|--:|--:|--:|--:|");
    for program in all {
        let narrow = program.run(&["--dialect", "83", "--cells", "16"]);
        let wide = program.run(&["--dialect", "83", "--cells", "32"]);
        let compiled = program.run(&["--dialect", "83", "--cells", "32", "--compile"]);
        let (cost, share) = (wide as f64 / narrow as f64, compiled as f64 / wide as f64);
        println!("| {} | {wide} | {cost:.2} | {compiled} | {share:.2} |", program.name);
    }
}

fn read_programs() -> Vec<Program> {
    let table = fs::read_to_string(programs().join("tstates-sdcc.txt")).expect("the table");
    let program = |row: &str| {
        let [set, name, count] = row.split(' ').collect::<Vec<_>>()[..] else { panic!("{row}") };
        Program { set: set.into(), name: name.into(), recorded: count.parse().expect("a count") }
    };
    table.lines().filter(|line| !line.starts_with('#')).map(program).collect()
}

impl Program {
    fn file(&self, extension: &str) -> PathBuf {
        programs().join(&self.name).with_extension(extension)
    }

    /// `run` finds the file's extension for itself.
    fn run(&self, flags: &[&str]) -> u64 {
        self.measure(&[&["run"], flags].concat(), &self.file(""))
    }

    fn run_in_c(&self) -> u64 {
        let scratch = tempfile::tempdir().expect("a scratch folder");
        self.measure(&["exec"], &sdcc::compile(&self.file("c"), scratch.path()))
    }

    fn measure(&self, arguments: &[&str], path: &Path) -> u64 {
        let mut command = zmouse(arguments, path);
        if let Ok(input) = File::open(self.file("in")) {
            command.stdin(input);
        }
        tstates(&mut command, &fs::read(self.file("out")).expect("the right output"))
    }
}
