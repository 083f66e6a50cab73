//! Measuring whole processes.

use std::io::{self, Read};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait4::{ResUse, Wait4};

/// Runs a `zmouse` command with `--stats`, and checks what it prints.
pub fn tstates(command: &mut Command, expected: &[u8]) -> u64 {
    let output = command.arg("--stats").output().expect("zmouse should start");
    assert!(output.stdout.trim_ascii_end().ends_with(expected.trim_ascii_end()), "{output:?}");
    let report = String::from_utf8_lossy(&output.stderr).into_owned();
    report.lines().find_map(|line| line.strip_prefix("T-states: ")?.parse().ok()).expect("a count")
}

/// The commands take turns, and the result is each one's processor time in the round with the
/// median ratio of last to first. A host's speed varies, so the best times of different
/// rounds cannot be compared.
pub fn typical_round(rounds: usize, commands: &mut [Command], expected: &str) -> Vec<Duration> {
    let time = |command: &mut Command| {
        let (time, output) = timed_output(command).expect("the emulator should run");
        assert!(output.contains(expected), "{command:?}: {output}");
        time
    };
    let mut all: Vec<Vec<_>> =
        (0..rounds).map(|_| commands.iter_mut().map(time).collect()).collect();
    let ratio = |round: &[Duration]| round[round.len() - 1].div_duration_f64(round[0]);
    all.sort_by(|a, b| ratio(a).total_cmp(&ratio(b)).then(a.cmp(b)));
    all.swap_remove(rounds / 2)
}

fn timed_output(command: &mut Command) -> io::Result<(Duration, String)> {
    let mut child = command.stdin(Stdio::null()).stdout(Stdio::piped()).spawn()?;
    let mut output = Vec::new();
    child.stdout.take().expect("a pipe").read_to_end(&mut output)?;
    let ResUse { rusage, .. } = child.wait4()?;
    Ok((rusage.utime + rusage.stime, String::from_utf8_lossy(&output).into_owned()))
}

pub struct Usage {
    pub wall: Duration,
    pub cpu: Duration,
    pub peak_kilobytes: u64,
}

impl Usage {
    pub fn of(command: &mut Command) -> Self {
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        let start = Instant::now();
        let ResUse { rusage, .. } =
            command.spawn().and_then(|child| child.wait4()).expect("zmouse should run");
        Self {
            wall: start.elapsed(),
            cpu: rusage.utime + rusage.stime,
            peak_kilobytes: rusage.maxrss / 1024,
        }
    }
}
