//! A run against the process's own input and output, for every command that has one.
//!
//! `stdio_frontend` joins the session to the terminal or the pipes, and `conclusion` reports on it.

mod conclusion;
mod stdio_frontend;

use std::path::Path;

use stdio_frontend::StdioFrontend;

use super::exit::CommandResult;
use super::files::current_folder;
use super::images::DiskOptions;
use super::options::MachineOptions;
use crate::computer::Launch;
use crate::language::diagnostic::Diagnostic;

/// How a command wants its launch to be run.
pub struct TerminalRun<'a> {
    pub options: &'a MachineOptions,
    /// Drive A, unless `--drive` gives another. With `None` it is empty.
    pub folder: Option<&'a Path>,
    /// The floppy images, if the board may have any.
    pub disks: Option<&'a DiskOptions>,
    /// Whether it runs at period speed when its output is a screen.
    pub is_paced: bool,
    pub is_profiled: bool,
    /// What the user has already been told about the Mouse program.
    pub warnings: Vec<Diagnostic>,
}

impl<'a> TerminalRun<'a> {
    pub fn new(options: &'a MachineOptions) -> Self {
        let (folder, warnings) = (Some(current_folder()), Vec::new());
        Self { options, folder, disks: None, is_paced: false, is_profiled: false, warnings }
    }

    /// Runs a launch to its end, and reports on it.
    pub fn run(&self, launch: Launch) -> CommandResult {
        let mut session = self.options.drives.start(launch, self.folder)?;
        if self.is_profiled {
            session.start_profile();
        }
        let mut frontend = StdioFrontend::attach(&mut session, self.options, self.is_paced);
        let end = frontend.run(&mut session, self.options.max_tstates.unwrap_or(u64::MAX));
        if let Some(disks) = self.disks {
            disks.check_stored(&session.machine)?;
        }
        self.conclude(session, frontend, end)
    }
}
