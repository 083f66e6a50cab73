//! Prints the tables of `docs/performance.md`.
//!
//! `cargo bench --bench speed -- --help` lists the outside programs that it can be given.

mod compiler;
mod hitech;
mod host;
mod lsp;
mod measure;
mod mouse_16;
mod sdcc;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use clap::{Parser, ValueEnum};
use measure::{Usage, tstates};

const ZMOUSE: &str = env!("CARGO_BIN_EXE_zmouse");
const PROJECT: &str = env!("CARGO_MANIFEST_DIR");
const PACED_SECONDS: f64 = 10.0;

#[derive(Parser)]
struct Options {
    /// The tables to print; all, if none is named
    tables: Vec<Table>,
    /// Also run the programs on this copy of the 1986 interpreter
    #[arg(long)]
    mouse_1986: Option<PathBuf>,
    /// Also time this emulator, which is run as `PEER PROGRAM.COM`
    #[arg(long)]
    peer: Option<PathBuf>,
    /// Also time this copy of ZEXDOC
    #[arg(long)]
    zexdoc: Option<PathBuf>,
    /// Also time ZEXDOC on this build of z80emu's `zextest`, less its line that runs ZEXALL
    #[arg(long, requires = "zexdoc")]
    z80emu: Option<PathBuf>,
    /// Also time a program on this copy of MBASIC.COM
    #[arg(long)]
    mbasic: Option<PathBuf>,
    /// Also time a program built by the HI-TECH C 3.09 in this folder
    #[arg(long)]
    hitech_c: Option<PathBuf>,
    /// Passed by cargo
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    Interpreter,
    Compiler,
    Mouse16,
    Host,
    StartUp,
    Pacing,
    Lsp,
}

struct Benchmark {
    name: String,
    path: PathBuf,
    tstates_1986: u64,
}

fn main() {
    let options = Options::parse();
    let benchmarks = benchmarks();
    let tables = if options.tables.is_empty() { Table::value_variants() } else { &options.tables };
    for table in tables {
        match table {
            Table::Interpreter => interpreter_table(&benchmarks, options.mouse_1986.as_deref()),
            Table::Compiler => compiler::tables(),
            Table::Mouse16 => mouse_16::table(),
            Table::Host => host::table(&benchmarks, &options),
            Table::StartUp => start_up_table(),
            Table::Lsp => lsp::table(),
            Table::Pacing => pacing_table(),
        }
    }
}

fn programs() -> PathBuf {
    Path::new(PROJECT).join("benches/programs")
}

fn benchmarks() -> Vec<Benchmark> {
    let folder = programs();
    let table = fs::read_to_string(folder.join("tstates-1986.txt")).expect("the table");
    let rows = table.lines().filter(|line| !line.starts_with('#'));
    (rows.filter_map(|row| row.split_once(' ')))
        .map(|(name, tstates)| Benchmark {
            name: name.to_owned(),
            path: folder.join(name).with_extension("mse"),
            tstates_1986: tstates.parse().expect("a count"),
        })
        .collect()
}

fn zmouse(arguments: &[&str], path: &Path) -> Command {
    let mut command = Command::new(ZMOUSE);
    command.args(arguments).arg(path);
    command
}

fn interpreter_table(benchmarks: &[Benchmark], original: Option<&Path>) {
    println!("| Program | Our T-states | 1986, free BDOS | Ratio | 1986 on zmouse | Ratio |");
    println!("|---|--:|--:|--:|--:|--:|");
    for Benchmark { name, path, tstates_1986 } in benchmarks {
        let expected = fs::read(path.with_extension("out")).expect("the right output");
        let ours = tstates(&mut zmouse(&["run"], path), &expected);
        let cells = |theirs: u64| format!("{theirs} | {:.1}", theirs as f64 / ours as f64);
        let hosted = original.map_or("- | -".to_owned(), |original| {
            cells(tstates(zmouse(&["run"], path).arg("--interpreter").arg(original), &expected))
        });
        println!("| {name} | {ours} | {} | {hosted} |", cells(*tstates_1986));
    }
}

fn start_up_table() {
    let hello = Path::new(PROJECT).join("examples/hello.mou");
    let mut runs: Vec<Usage> = (0..101).map(|_| Usage::of(&mut zmouse(&["run"], &hello))).collect();
    runs.sort_by_key(|usage| usage.wall);
    let peak = runs.iter().map(|usage| usage.peak_kilobytes).max().unwrap_or_default();
    println!("\n| Hello world | Median time | Peak memory |\n|---|--:|--:|");
    println!(
        "| {} runs | {:.1?} | {:.1} MB |",
        runs.len(),
        runs[runs.len() / 2].wall,
        peak as f64 / 1024.0
    );
}

fn pacing_table() {
    println!("\n| --mhz | Due | Wall time | Error | Host CPU |\n|--:|--:|--:|--:|--:|");
    let sieve = programs().join("sieve.mse");
    for megahertz in [1.0, 4.0] {
        let limit = (megahertz * 1e6 * PACED_SECONDS).to_string();
        let usage = Usage::of(&mut zmouse(
            &["run", "--mhz", &megahertz.to_string(), "--max-tstates", &limit],
            &sieve,
        ));
        let wall = usage.wall.as_secs_f64();
        let (error, busy): (f64, f64) =
            (wall / PACED_SECONDS - 1.0, usage.cpu.as_secs_f64() / wall);
        println!(
            "| {megahertz} | {PACED_SECONDS} s | {wall:.3} s | {:+.2}% | {:.1}% |",
            error * 100.0,
            busy * 100.0
        );
    }
}
