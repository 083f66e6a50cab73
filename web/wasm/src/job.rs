//! What the page can ask the machine to do, and setting it up for each.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::internals::compiler;
use zmouse::internals::computer::{Guest, Session};
use zmouse::internals::debugger::Debugger;
use zmouse::internals::interpreter::Script;
use zmouse::internals::machine::Board;

use crate::drive::DriveA;
use crate::failure::Failure;
use crate::live::{Live, Subject};
use crate::program::Program;
use crate::stepping::Stepping;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Job {
    Run {
        program: Program,
        compiled: bool,
    },
    Debug {
        program: Program,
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
        let (session, subject) = match self {
            Self::Run { program, compiled } => run(program.script()?, compiled, drive)?,
            Self::Debug { program } => return debug(program.script()?, drive),
            Self::Boot => (
                Session::new(Board::cpm(), Some(drive.at_prompt()), Guest::Console),
                Subject::Prompt,
            ),
            Self::Disk { user, name } => {
                let floppies = drive.floppies(user, &name)?;
                let session =
                    Session::new(Board::tarbell(floppies.media, hertz), None, Guest::Console);
                (session, Subject::Disks { label: floppies.label })
            }
        };
        Ok(Activity::Live(Box::new(Live::new(session, subject))))
    }
}

fn run(script: Script, compiles: bool, drive: &DriveA) -> Result<(Session, Subject), Failure> {
    let guest = Guest::mouse(script.dialect);
    if !compiles {
        let system = drive.mounted_in(|drive| script.system(drive));
        return Ok((Session::new(Board::cpm(), Some(system), guest), Subject::Interpreted(script)));
    }
    let compiled = compiler::compile(&script)
        .map_err(|refusal| Failure::placed(refusal.report(&script), &script))?;
    let system = drive.mounted_in(|drive| compiled.system(drive));
    Ok((
        Session::new(Board::cpm(), Some(system), guest),
        Subject::Compiled(script, Box::new(compiled)),
    ))
}

fn debug(script: Script, drive: &DriveA) -> Result<Activity, Failure> {
    let system = drive.mounted_in(|drive| script.system(drive));
    let name = script.source.name.clone();
    let debugger =
        Debugger::for_mouse(script, system).map_err(|why| format!("{name}: error: {why}"))?;
    Ok(Activity::Stepping(Box::new(Stepping::new(debugger))))
}
