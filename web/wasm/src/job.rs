//! What the page can ask the machine to do, and setting it up for each.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Board, Debugger, Launch};

use crate::boards;
use crate::drive::DriveA;
use crate::live::Live;
use crate::machine::{LineSpeed, NotStarted, Run};
use crate::program::EditorProgram;
use crate::refusal::Result;
use crate::report::RunReport;
use crate::stepping::Stepping;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Job {
    #[serde(rename_all = "camelCase")]
    Run {
        program: EditorProgram,
        mode: RunMode,
        is_profiled: bool,
        /// Places in the editor.
        breakpoints: Vec<usize>,
    },
    Boot,
    /// Boots a floppy image that is on drive A.
    Disk {
        user: u8,
        name: String,
    },
    Board {
        name: String,
        /// A file of drive A, and which 8K of it. With none, the ROM is Mouse.
        rom: Option<(String, usize)>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum RunMode {
    Interpreted,
    /// Interpreted, and paused at the first symbol.
    Stepped,
    Compiled,
}

impl Job {
    pub fn begin(self, drive: &DriveA, line: LineSpeed) -> Result<Box<dyn Run>> {
        let start = |launch| {
            let mut session = drive.start(launch);
            session.machine.set_baud(line.baud, line.hertz);
            session
        };
        Ok(Box::new(match self {
            Self::Run { program, mode, is_profiled, breakpoints } => {
                let (script, compiles) = (program.script()?, mode == RunMode::Compiled);
                // A program that cannot be loaded has no history, and fails as any other run does.
                if !compiles
                    && !is_profiled
                    && let Ok(debugger) = Debugger::new(start(Launch::interpreted(&script)))
                {
                    let is_paused = mode == RunMode::Stepped;
                    return Ok(Box::new(Stepping::new(debugger, breakpoints, is_paused)));
                }
                let mut session = match Launch::mouse(&script, compiles) {
                    Ok(launch) => start(launch),
                    Err(refusal) => {
                        let mut report = refusal.report(&script);
                        report.diagnostic.message =
                            format!("{refusal}; turn Compile off to run it").into();
                        return Ok(Box::new(NotStarted(Some(RunReport::new(&report, &script)))));
                    }
                };
                if is_profiled {
                    session.start_profile();
                }
                Live::new(session, compiles.then(|| "compiled".to_owned()))
            }
            Self::Board { name, rom } => {
                let rom = rom.map(|(file, bank)| drive.rom(&file, bank)).transpose()?;
                let session = drive.start(Launch::board(boards::build(&name, rom)?));
                Live::new(session, Some(name)).with_own_baud()
            }
            Self::Boot => Live::new(start(Launch::prompt()), None),
            Self::Disk { user, name } => {
                let disks = drive.floppies(user, &name)?;
                let board = Board::tarbell(disks.media, line.hertz);
                Live::new(start(Launch::board(board)), Some(disks.label))
            }
        }))
    }
}
