//! The compiler's table: T-states against the interpreter's, and against HI-TECH C's.

use std::fs;
use std::path::Path;

use crate::measure::tstates;
use crate::{Benchmark, PROJECT, hitech, zmouse};

const EXAMPLES: [&str; 3] = ["life", "mandel", "pi"];

/// HI-TECH C's figures are measured if its folder is given, and otherwise read from a file.
pub fn table(benchmarks: &[Benchmark], hitech_c: Option<&Path>) {
    println!("\n| Program | Compiled | Interpreted | Times faster | HI-TECH C | Compiled / C |");
    println!("|---|--:|--:|--:|--:|--:|");
    let examples = EXAMPLES.map(|name| Path::new(PROJECT).join(format!("examples/{name}.mou")));
    let mut ratios = Vec::new();
    for path in benchmarks.iter().map(|benchmark| &benchmark.path).chain(&examples) {
        let name = path.file_stem().expect("a file").to_string_lossy();
        let expected = zmouse(&["run"], path).output().expect("zmouse should start").stdout;
        let [compiled, interpreted] = [&["run", "--compile"][..], &["run"]]
            .map(|run| tstates(&mut zmouse(run, path), &expected));
        let in_c = recorded(&name).map(|recorded| match hitech_c {
            Some(folder) => measured(folder, &path.with_extension("c"), &expected),
            None => recorded,
        });
        let cells = in_c.map_or("- | -".to_owned(), |theirs| {
            let ratio = compiled as f64 / theirs as f64;
            ratios.push(ratio);
            format!("{theirs} | {ratio:.2}")
        });
        let gain = interpreted as f64 / compiled as f64;
        println!("| {name} | {compiled} | {interpreted} | {gain:.1} | {cells} |");
    }
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    println!("| Geometric mean | | | | | {mean:.2} |");
}

fn recorded(name: &str) -> Option<u64> {
    let path = Path::new(PROJECT).join("benches/programs/tstates-hitech.txt");
    let table = fs::read_to_string(path).expect("the table");
    table.lines().find_map(|row| row.strip_prefix(name)?.trim().parse().ok())
}

fn measured(compiler_folder: &Path, source: &Path, expected: &[u8]) -> u64 {
    let scratch = tempfile::tempdir().expect("a scratch folder");
    // CP/M's names have at most eight letters.
    let short = scratch.path().join("BENCH.C");
    fs::copy(source, &short).expect("a copy");
    let program = hitech::compile(compiler_folder, &short, scratch.path());
    tstates(&mut zmouse(&["exec"], &program), expected)
}
