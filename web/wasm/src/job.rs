//! What the page can ask the machine to do, and setting it up for each.

use serde::Deserialize;
use tsify::Tsify;
use zmouse::frontend::{Board, Debugger, Launch};

use crate::boards;
use crate::drive::DriveA;
use crate::live::Live;
use crate::program::EditorProgram;
use crate::report::RunReport;
use crate::stepping::Stepping;

#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Job {
    Run {
        program: EditorProgram,
        mode: RunMode,
        #[serde(rename = "isProfiled")]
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

pub enum Activity {
    /// With the reason, if a job could not start.
    None(Option<RunReport>),
    Live(Box<Live>),
    Stepping(Box<Stepping>),
}

impl Job {
    /// `line_speed` is the serial line's baud, and the CPU's hertz.
    pub fn begin(self, drive: &DriveA, line_speed: (u32, f64)) -> Result<Activity, Box<RunReport>> {
        let (baud, hertz) = line_speed;
        let start = |launch: Launch| {
            let mut session = drive.start(launch);
            session.machine.set_baud(baud, hertz);
            session
        };
        let is_profiled = matches!(self, Self::Run { is_profiled: true, .. });
        let (launch, note) = match self {
            Self::Run { program, mode, breakpoints, .. } => {
                let script = program.script().map_err(RunReport::from)?;
                // A program that cannot be loaded has no history, and fails as any other run does.
                if mode != RunMode::Compiled
                    && !is_profiled
                    && let Ok(debugger) = Debugger::new(start(Launch::interpreted(&script)))
                {
                    let paused = Stepping::new(debugger, breakpoints);
                    let stepping = if mode == RunMode::Stepped { paused } else { paused.running() };
                    return Ok(Activity::Stepping(Box::new(stepping)));
                }
                let compiles = mode == RunMode::Compiled;
                let launch = Launch::mouse(&script, compiles).map_err(|refusal| {
                    let mut report = refusal.report(&script);
                    report.diagnostic.message =
                        format!("{refusal}; turn Compile off to run it").into();
                    RunReport::new(&report, &script)
                })?;
                (launch, compiles.then(|| "compiled".to_owned()))
            }
            Self::Board { name, rom } => {
                let rom = rom.map(|(file, bank)| drive.rom(&file, bank)).transpose();
                let board =
                    rom.and_then(|rom| boards::build(&name, rom)).map_err(RunReport::from)?;
                let mut live = Live::new(drive.start(Launch::board(board)), Some(name));
                live.has_own_baud = true;
                return Ok(Activity::Live(Box::new(live)));
            }
            Self::Boot => (Launch::prompt(), None),
            Self::Disk { user, name } => {
                let disks = drive.floppies(user, &name).map_err(RunReport::from)?;
                (Launch::board(Board::tarbell(disks.media, hertz)), Some(disks.label))
            }
        };
        let live = Live::new(start(launch), note);
        Ok(Activity::Live(Box::new(if is_profiled { live.profiled() } else { live })))
    }
}
