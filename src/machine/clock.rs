//! The CPU's clock, as a measure of T-states. Holding a machine to it is a host's job.

/// A Z80A's clock, which the CP/M machine has.
pub const NOMINAL_HERTZ: f64 = 4_000_000.0;
