//! The worker's machine: drive A, and whichever job is using it.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::NOMINAL_HERTZ;

use crate::drive::{Changes, DriveA, DriveFile};
use crate::frame::Frame;
use crate::job::Job;
use crate::refusal::Result;
use crate::report::RunReport;
use crate::stepping::Motion;

/// A line this fast takes less than half a T-state for a byte.
const NO_DELAY: u32 = u32::MAX;

/// The serial line's speed, and the CPU's clock, by which it is timed.
#[derive(Clone, Copy)]
pub struct LineSpeed {
    pub baud: u32,
    pub hertz: f64,
}

/// A job that has been started. [`Machine`] describes the methods, and forwards them.
pub trait Run {
    fn frame(&mut self, memory_place: &str) -> Frame;
    fn advance(&mut self, _tstates: u64, _has_clock: bool) -> bool {
        false
    }
    fn tstates(&self) -> u64 {
        0
    }
    fn type_keys(&mut self, _: &str) {}
    fn go(&mut self, _: Motion) {}
    fn stop(&mut self) {}
    fn set_line(&mut self, _: LineSpeed) {}
    fn set_breakpoints(&mut self, _: Vec<usize>) {}
    fn is_paced(&self) -> bool {
        true
    }
    fn rescue_notice(&self) -> Option<String> {
        None
    }
}

/// No job, with the reason if one could not start.
pub struct NotStarted(pub Option<RunReport>);

impl Run for NotStarted {
    fn frame(&mut self, _: &str) -> Frame {
        let reports = self.0.iter().cloned().collect();
        Frame { status: "Failed".to_owned(), reports, ..Frame::default() }
    }
}

#[wasm_bindgen]
pub struct Machine {
    drive: DriveA,
    run: Box<dyn Run>,
    line: LineSpeed,
    memory_place: String,
}

#[wasm_bindgen]
impl Machine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        let line = LineSpeed { baud: NO_DELAY, hertz: NOMINAL_HERTZ };
        let run = Box::new(NotStarted(None));
        Self { drive: DriveA::new(), run, line, memory_place: "BC".to_owned() }
    }

    /// If the job cannot start, the next frame says why.
    pub fn start(&mut self, job: Ts<Job>) -> Result<()> {
        let begun = job.to_rust()?.begin(&self.drive, self.line);
        self.run = begun.unwrap_or_else(|why| Box::new(NotStarted(Some(why.into()))));
        Ok(())
    }

    pub fn stop(&mut self) {
        self.run.stop();
    }

    /// Where EDIT's unsaved text is kept, if the running job has any.
    #[wasm_bindgen(js_name = rescueNotice)]
    pub fn rescue_notice(&self) -> Option<String> {
        self.run.rescue_notice()
    }

    /// A `baud` of 0 is no delay. With no clock, the line is timed as for 4 MHz.
    #[wasm_bindgen(js_name = setLine)]
    pub fn set_line(&mut self, baud: u32, hertz: Option<f64>) {
        let baud = if baud == 0 { NO_DELAY } else { baud };
        self.line = LineSpeed { baud, hertz: hertz.unwrap_or(NOMINAL_HERTZ) };
        self.run.set_line(self.line);
    }

    /// `offsets` are places in the editor.
    #[wasm_bindgen(js_name = setBreakpoints)]
    pub fn set_breakpoints(&mut self, offsets: Vec<usize>) {
        self.run.set_breakpoints(offsets);
    }

    /// Chooses what the Z80 pane's memory shows: a register, a label or a hex address.
    #[wasm_bindgen(js_name = showMemoryAt)]
    pub fn show_memory_at(&mut self, place: String) {
        self.memory_place = place;
    }

    #[wasm_bindgen(js_name = typeKeys)]
    pub fn type_keys(&mut self, text: &str) {
        self.run.type_keys(text);
    }

    pub fn go(&mut self, motion: Ts<Motion>) -> Result<()> {
        self.run.go(motion.to_rust()?);
        Ok(())
    }

    /// Whether it is held to the clock. A step is not.
    #[wasm_bindgen(js_name = isPaced)]
    pub fn is_paced(&self) -> bool {
        self.run.is_paced()
    }

    /// Returns whether there is more to do before the next frame. A guest that does little but look
    /// for a key has more only if it is held to a clock: to run it flat out would be a waste.
    pub fn advance(&mut self, tstates: u32, has_clock: bool) -> bool {
        self.run.advance(tstates.into(), has_clock)
    }

    pub fn tstates(&self) -> f64 {
        self.run.tstates() as f64
    }

    pub fn frame(&mut self) -> Result<Ts<Frame>> {
        Ok(self.run.frame(&self.memory_place).into_ts()?)
    }

    pub fn put(&self, file: Ts<DriveFile>) -> Result<()> {
        self.drive.put(&file.to_rust()?)
    }

    pub fn erase(&self, user: u8, name: &str) -> Result<()> {
        self.drive.erase(user, name)
    }

    pub fn changes(&self) -> Result<Ts<Changes>> {
        Ok(self.drive.changes().into_ts()?)
    }
}
