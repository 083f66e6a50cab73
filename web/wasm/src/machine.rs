//! The worker's machine: drive A, and whichever job is using it.

use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend::NOMINAL_HERTZ;

use crate::drive::{Changes, DriveA, DriveFile};
use crate::frame::{Frame, Pace};
use crate::job::{Activity, Job};
use crate::program::refusal;
use crate::stepping::Motion;

/// A line this fast takes less than half a T-state for a byte.
const NO_DELAY: u32 = u32::MAX;

#[wasm_bindgen]
pub struct Machine {
    drive: DriveA,
    activity: Activity,
    /// The serial line's baud, and the CPU's hertz.
    line_speed: (u32, f64),
    memory_place: String,
}

#[wasm_bindgen]
impl Machine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        let (drive, activity) = (DriveA::new(), Activity::None(None));
        Self {
            drive,
            activity,
            line_speed: (NO_DELAY, NOMINAL_HERTZ),
            memory_place: "BC".to_owned(),
        }
    }

    /// If the job cannot start, the next frame says why.
    pub fn start(&mut self, job: Ts<Job>) -> Result<(), JsError> {
        let begun = job.to_rust()?.begin(&self.drive, self.line_speed);
        self.activity = begun.unwrap_or_else(|why| Activity::None(Some(*why)));
        Ok(())
    }

    pub fn stop(&mut self) {
        match &mut self.activity {
            Activity::None(_) => {}
            Activity::Live(live) => live.stop(),
            Activity::Stepping(stepping) => stepping.stop(),
        }
    }

    /// Where EDIT's unsaved text is kept, if the running job has any.
    #[wasm_bindgen(js_name = rescueNotice)]
    pub fn rescue_notice(&self) -> Option<String> {
        let Activity::Live(live) = &self.activity else { return None };
        live.session.system.as_ref().filter(|_| !live.is_over())?.rescue_notice()
    }

    /// A `baud` of 0 is no delay. With no clock, the line is timed as for 4 MHz.
    #[wasm_bindgen(js_name = setLine)]
    pub fn set_line(&mut self, baud: u32, hertz: Option<f64>) {
        let (baud, hertz) =
            (if baud == 0 { NO_DELAY } else { baud }, hertz.unwrap_or(NOMINAL_HERTZ));
        self.line_speed = (baud, hertz);
        match &mut self.activity {
            Activity::None(_) => {}
            Activity::Live(live) if live.has_own_baud => {}
            Activity::Live(live) => live.session.machine.set_baud(baud, hertz),
            Activity::Stepping(stepping) => stepping.new_line_speed = Some((baud, hertz)),
        }
    }

    /// `offsets` are places in the editor.
    #[wasm_bindgen(js_name = setBreakpoints)]
    pub fn set_breakpoints(&mut self, offsets: Vec<usize>) {
        if let Activity::Stepping(stepping) = &mut self.activity {
            stepping.set_breakpoints(offsets);
        }
    }

    /// Chooses what the Z80 pane's memory shows: a register, a label or a hex address.
    #[wasm_bindgen(js_name = showMemoryAt)]
    pub fn show_memory_at(&mut self, place: String) {
        self.memory_place = place;
    }

    #[wasm_bindgen(js_name = typeKeys)]
    pub fn type_keys(&mut self, text: &str) {
        match &mut self.activity {
            Activity::None(_) => {}
            Activity::Live(live) => live.type_keys(text),
            Activity::Stepping(stepping) => stepping.type_keys(text),
        }
    }

    pub fn go(&mut self, motion: Ts<Motion>) -> Result<(), JsError> {
        match (&mut self.activity, motion.to_rust()?) {
            (Activity::None(_), _) => {}
            (Activity::Live(live), motion) => live.is_paused = matches!(motion, Motion::Pause),
            (Activity::Stepping(stepping), motion) => stepping.go(motion),
        }
        Ok(())
    }

    /// A step takes no notice of the clock.
    #[wasm_bindgen(js_name = isPaced)]
    pub fn is_paced(&self) -> bool {
        !matches!(&self.activity, Activity::Stepping(stepping) if !stepping.is_running_freely())
    }

    pub fn advance(&mut self, tstates: u32) -> Result<Ts<Pace>, JsError> {
        let pace = match &mut self.activity {
            Activity::None(_) => Pace::Still,
            Activity::Live(live) => live.advance(tstates.into()),
            Activity::Stepping(stepping) => stepping.advance(tstates.into()),
        };
        Ok(pace.into_ts()?)
    }

    pub fn tstates(&self) -> f64 {
        match &self.activity {
            Activity::None(_) => 0.0,
            Activity::Live(live) => live.session.tstates() as f64,
            Activity::Stepping(stepping) => stepping.debugger.timeline.session.tstates() as f64,
        }
    }

    pub fn frame(&mut self) -> Result<Ts<Frame>, JsError> {
        let frame = match &mut self.activity {
            Activity::None(why) => Frame {
                status: "Failed".to_owned(),
                reports: why.iter().cloned().collect(),
                ..Frame::default()
            },
            Activity::Live(live) => live.frame(),
            Activity::Stepping(stepping) => stepping.frame(&self.memory_place),
        };
        Ok(frame.into_ts()?)
    }

    pub fn put(&self, file: Ts<DriveFile>) -> Result<(), JsError> {
        self.drive.put(&file.to_rust()?).map_err(refusal)
    }

    pub fn erase(&self, user: u8, name: &str) -> Result<(), JsError> {
        self.drive.erase(user, name).map_err(refusal)
    }

    pub fn changes(&self) -> Result<Ts<Changes>, JsError> {
        Ok(self.drive.changes().into_ts()?)
    }
}
