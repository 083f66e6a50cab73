//! One example in the slideshow. Its source is shown, it runs, and its result stays for a while.
//!
//! A slide counts time in ticks and never reads the wall clock, so that tests can run it at once.

use std::time::Duration;

use ratatui::text::Line;

use super::captions::Caption;
use super::scripted_input::ScriptedInput;
use crate::cli::options::Speed;
use crate::cli::run::Options;
use crate::computer::{Guest, Launch, Pause, Session};
use crate::console::rows_used;
use crate::examples::Example;
use crate::machine::clock::NOMINAL_HERTZ;

pub const TICK: Duration = Duration::from_millis(1000 / SECOND as u64);

const SECOND: u32 = 25;
const PAUSE_BEFORE_RUN: u32 = 6 * SECOND;
pub const LONGEST_RUN: u32 = 45 * SECOND;
const PAUSE_AFTER_RUN: u32 = 4 * SECOND;
const BETWEEN_KEYS: u32 = SECOND / 4;
const BETWEEN_LINES_OF_SOURCE: u32 = SECOND * 3 / 2;
/// At a higher speed, emulating one tick could take so long that a key press is noticed late.
const FASTEST_HERTZ: f64 = 400e6;

pub struct Slide {
    pub session: Session,
    pub input: ScriptedInput,
    /// The tick at which the run ended, or was cut short.
    ended_at: Option<u32>,
    ticks: u32,
    ticks_waited: u32,
    hertz: f64,
    max_tstates: u64,
    pub title: String,
    pub caption: &'static str,
    pub source: Vec<Line<'static>>,
    /// Whether it is compiled, and the clock speed.
    pub run_description: String,
    /// The most rows that the output has filled. It never shrinks, so the layout stays steady.
    pub rows_used: u16,
}

impl Slide {
    /// `--cells` and `--compile` are ignored for an example whose dialect does not support them.
    pub fn new(example: &'static Example, options: &Options) -> Result<Self, String> {
        let (caption, machine) = (Caption::of(example), &options.machine);
        let script = super::script_of(example, options.dialect)
            .or_else(|_| super::script_of(example, Default::default()))?;
        let launch = Launch::mouse(&script, options.compile || caption.is_compiled)
            .unwrap_or_else(|_| Launch::interpreted(&script));
        let mut session = machine.drives.start(launch, None)?;
        let how = if let Guest::Compiled(..) = session.guest { "Compiled" } else { "Interpreted" };
        let hertz = match machine.mhz {
            Some(Speed::Hertz(hertz)) => hertz.min(FASTEST_HERTZ),
            Some(Speed::Max) => FASTEST_HERTZ,
            None => NOMINAL_HERTZ,
        };
        if let Some(baud) = machine.baud {
            session.machine.set_baud(baud, hertz);
        }
        Ok(Self {
            input: ScriptedInput::new(caption.keys, &session.guest, machine.terminal),
            session,
            ended_at: None,
            ticks: 0,
            ticks_waited: 0,
            hertz,
            max_tstates: machine.max_tstates.unwrap_or(u64::MAX),
            title: format!("{}: {}", example.name(), example.summary()),
            caption: caption.text,
            source: super::card::source_lines(&script),
            run_description: format!("{how}, on a Z80 at {} MHz", hertz / 1e6),
            rows_used: 0,
        })
    }

    pub fn has_begun(&self) -> bool {
        self.ticks > PAUSE_BEFORE_RUN
    }

    pub fn is_over(&self) -> bool {
        self.ended_at.is_some_and(|ended| self.ticks >= ended + PAUSE_AFTER_RUN)
    }

    pub fn tick(&mut self) {
        self.ticks += 1;
        if !self.has_begun() || self.ended_at.is_some() {
            return;
        }
        let tstates_per_tick = (self.hertz * TICK.as_secs_f64()) as u64;
        let until = self.max_tstates.min(self.session.tstates() + tstates_per_tick);
        let pause = self.session.run(&mut self.input, until);
        if let Pause::Waiting(_) = pause {
            self.ticks_waited += 1;
            self.input.may_type = self.ticks_waited.is_multiple_of(BETWEEN_KEYS);
        }
        let is_out_of_time = self.ticks >= PAUSE_BEFORE_RUN + LONGEST_RUN
            || self.session.tstates() >= self.max_tstates;
        if is_out_of_time || matches!(pause, Pause::Over(_)) {
            self.ended_at = Some(self.ticks);
        }
        self.rows_used = self.rows_used.max(rows_used(self.input.screen()));
    }

    /// How far to scroll a source that does not fit.
    pub fn lines_scrolled(&self) -> usize {
        (self.ticks.saturating_sub(PAUSE_BEFORE_RUN) / BETWEEN_LINES_OF_SOURCE) as usize
    }
}
