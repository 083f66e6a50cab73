//! What the page can ask the machine to do, and setting it up for each.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Board, Debugger, Launch};

use crate::drive::DriveA;
use crate::failure::Failure;
use crate::live::Live;
use crate::program::EditorProgram;
use crate::stepping::Stepping;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Job {
    Run {
        program: EditorProgram,
        compiled: bool,
    },
    Debug {
        program: EditorProgram,
    },
    Boot,
    /// Boots a floppy image that is on drive A.
    Disk {
        user: u8,
        name: String,
    },
}

pub enum Activity {
    /// With the reason, if a job could not start.
    None(Option<Failure>),
    Live(Box<Live>),
    Stepping(Box<Stepping>),
}

impl Job {
    pub fn begin(self, drive: &DriveA, hertz: f64) -> Result<Activity, Failure> {
        let (launch, note) = match self {
            Self::Run { program, compiled } => {
                let script = program.script()?;
                let launch = Launch::mouse(&script, compiled)
                    .map_err(|refusal| Failure::new(&refusal.report(&script), &script))?;
                (launch, compiled.then(|| "compiled".to_owned()))
            }
            Self::Debug { program } => {
                let script = program.script()?;
                let debugger = Debugger::new(drive.start(Launch::interpreted(&script)))
                    .map_err(|report| Failure::new(&report, &script))?;
                return Ok(Activity::Stepping(Box::new(Stepping::new(debugger))));
            }
            Self::Boot => (Launch::prompt(), None),
            Self::Disk { user, name } => {
                let disks = drive.floppies(user, &name)?;
                (Launch::board(Board::tarbell(disks.media, hertz)), Some(disks.label))
            }
        };
        Ok(Activity::Live(Box::new(Live::new(drive.start(launch), note))))
    }
}
