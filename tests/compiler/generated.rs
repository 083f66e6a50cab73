//! A generated program prints the same compiled as interpreted, and fails with the same report.

use zmouse::{Computer, Dialect, Status};

use super::grammar::Sample;

/// Few of the programs that end need more T-states than this.
pub const LIMIT: u64 = 1_500_000;

/// What a program prints, and how it ends, with the whole report of a failure.
pub type Ending = (String, Status);

pub fn finish(mut computer: Computer, input: &str, limit: u64) -> Ending {
    computer.type_keys(input);
    computer.end_input();
    let status = computer.run(limit);
    (String::from_utf8_lossy(computer.output()).into(), status)
}

pub fn interpreted(source: &str, dialect: Dialect, input: &str, limit: u64) -> Ending {
    finish(Computer::with_mouse(source, dialect).unwrap(), input, limit)
}

pub fn compiled(source: &str, dialect: Dialect, input: &str, limit: u64) -> Ending {
    finish(Computer::with_compiled_mouse(source, dialect).unwrap(), input, limit)
}

/// Whether a run met a limit, which may be larger in a compiled program.
pub fn met_a_limit(status: &Status) -> bool {
    match status {
        Status::Failed(report) => report.contains("overflow") || report.contains("too deep"),
        status => *status == Status::Running,
    }
}

/// Gives how the interpreted run ended, or else describes the difference.
pub fn compare(sample: &Sample) -> Result<Status, String> {
    let Sample { source, dialect, input } = sample;
    judge(sample, [interpreted, compiled].map(|run| run(source, *dialect, input, LIMIT)))
}

/// The same, for an interpreted and a compiled run that have been made.
pub fn judge(sample: &Sample, [expected, result]: [Ending; 2]) -> Result<Status, String> {
    let Sample { source, dialect, input } = sample;
    let agrees = match (&expected.1, &result.1) {
        (Status::Running, Status::Running) if expected.0.starts_with(&result.0) => true,
        (status, _) if met_a_limit(status) => result.0.starts_with(&expected.0),
        _ => result == expected,
    };
    match agrees {
        true => Ok(expected.1),
        false => Err(format!(
            "dialect {dialect}, input {input:?}\n{source}\n\
             interpreted: {expected:?}\ncompiled:    {result:?}"
        )),
    }
}

#[test]
fn generated_programs_mean_the_same() {
    compare_seeds(200, |sample, _| compare(&sample));
}

/// `FIRST_SEED` and `SEEDS` choose other programs, and more. Each grammar is given every seed.
pub fn compare_seeds(usual_count: u64, compare: impl Fn(Sample, u64) -> Result<Status, String>) {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let (first, count): (u64, u64) = (setting("FIRST_SEED", 0), setting("SEEDS", usual_count));
    for grammar in super::grammar::all() {
        let mut finished = 0;
        for seed in first..first + count {
            match compare(grammar.sample(seed), seed) {
                Ok(status) => finished += u64::from(status == Status::Finished),
                Err(difference) => panic!("{}, seed {seed}: {difference}", grammar.name),
            }
        }
        assert!(finished * 20 >= count, "only {finished} of {} run to their end", grammar.name);
    }
}
