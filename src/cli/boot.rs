//! `zmouse boot`.

use super::exit::Outcome;
use super::options::MachineOptions;
use super::session::{End, Guest, Session};
use crate::cpm::Cpm;

pub fn boot(options: &MachineOptions) -> Outcome {
    let system: Cpm = options.drives.mount_all(Cpm::new(None))?;
    let mut session: Session = Session::new(system, Guest::Console, options, true);
    let end: End = session.run(None);
    session.conclude(end)
}
