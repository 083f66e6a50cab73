//! Holding the machine to the speed of a real one.

use std::time::{Duration, Instant};

/// The machine runs in bursts of this much of its own time: too short to see, and long enough
/// that sleeping between them is cheap.
const BURST: Duration = Duration::from_millis(4);
const UNPACED_BURST_TSTATES: u64 = 2_000_000;
/// A host further behind than this was suspended. It does not catch up, which would show as a
/// burst of speed.
const MOST_LATENESS: Duration = Duration::from_millis(250);

/// Keeps wall time in step with T-states. Every wait is measured from one origin, so the errors
/// of single sleeps do not add up.
pub struct Pacer {
    /// `None` to run as fast as the host can.
    hertz: Option<f64>,
    /// When the machine would have started, had it never waited for a key.
    origin: Instant,
    /// T-states that need not take their time.
    skipped: u64,
}

impl Pacer {
    pub fn new(hertz: Option<f64>) -> Self {
        Self { hertz, origin: Instant::now(), skipped: 0 }
    }

    /// Changes the clock from `tstates` on.
    pub fn set_hertz(&mut self, hertz: Option<f64>, tstates: u64) {
        if std::mem::replace(&mut self.hertz, hertz) != hertz {
            let paced = hertz.unwrap_or(0.0) * self.origin.elapsed().as_secs_f64();
            self.skipped = tstates.saturating_sub(paced as u64);
        }
    }

    /// How far to run before the next call of `wait_for`.
    pub fn burst_tstates(&self) -> u64 {
        self.hertz.map_or(UNPACED_BURST_TSTATES, |hertz| {
            ((hertz * BURST.as_secs_f64()) as u64).clamp(1, UNPACED_BURST_TSTATES)
        })
    }

    /// Sleeps until a real machine would have spent `tstates`.
    pub fn wait_for(&mut self, tstates: u64) {
        let Some(hertz) = self.hertz else { return };
        let due = Duration::from_secs_f64(tstates.saturating_sub(self.skipped) as f64 / hertz);
        let elapsed = self.origin.elapsed();
        if elapsed > due + MOST_LATENESS {
            self.origin += elapsed - due;
        }
        std::thread::sleep(due.saturating_sub(elapsed));
    }

    /// Lets the next `tstates` pass as fast as the host can run them.
    pub fn skip(&mut self, tstates: u64) {
        self.skipped += tstates;
    }

    /// Runs `wait`, whose wall time the machine does not have to make up.
    pub fn stopped_for<T>(&mut self, wait: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = wait();
        self.origin += start.elapsed();
        result
    }

    /// Wall time so far, less the waits for keys.
    pub fn running_time(&self) -> Duration {
        self.origin.elapsed()
    }
}
