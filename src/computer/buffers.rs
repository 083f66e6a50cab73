//! A front end in memory, for the library and the playground: keys come from a queue, and output
//! goes to a buffer.

use super::{Attachment, Frontend, Guest, Session};
use crate::console::typing::take_keys;
use crate::console::{Input, KeyQueue, Output, PERIOD_SIZE};
use crate::interpreter::warnings::{WarningFilter, Warnings};
use crate::language::report::Report;
use crate::machine::{Stop, Wait};

pub struct Buffers {
    pub output: Output<Vec<u8>>,
    pub typed: KeyQueue,
    warnings: Option<Warnings>,
    /// The warnings that have been taken out of the output.
    pub warned: String,
}

impl Buffers {
    /// As if the guest were in a pipe.
    pub fn pipe(guest: &Guest) -> Self {
        Self {
            output: Output::new(Vec::new(), guest.output_style(Attachment::default())),
            typed: KeyQueue::new(guest.key_rules()),
            warnings: guest.script().and_then(Warnings::of),
            warned: String::new(),
        }
    }

    /// What has been typed, followed by the terminal's replies.
    pub fn keys(&mut self) -> &mut KeyQueue {
        self.typed.push(&self.output.take_replies());
        &mut self.typed
    }

    /// Brings the buffer up to date, and returns it.
    pub fn flush(&mut self, is_last: bool) -> &mut Vec<u8> {
        // Writing to a Vec cannot fail.
        let _ = if is_last { self.output.finish() } else { self.output.flush() };
        self.output.writer_mut()
    }
}

#[cfg_attr(not(feature = "playground"), allow(dead_code, reason = "only the playground uses it"))]
impl Buffers {
    /// For an ANSI terminal of 80 by 24, which it begins by clearing. Warnings stay in the output.
    pub fn screen(guest: &Guest) -> Self {
        const FULL_RESET: &[u8] = b"\x1Bc";
        let attachment = Attachment { on_screen: true, is_interactive: true, terminal: None };
        let mut output = Output::new(FULL_RESET.into(), guest.output_style(attachment));
        output.fit_window(PERIOD_SIZE);
        Self { output, warnings: None, ..Self::pipe(guest) }
    }

    /// What a period keyboard would send for whole keys from an ANSI terminal.
    pub fn period_keys(&self, typed: &str, session: &Session) -> Vec<u8> {
        let arrows = session.guest.arrows(None, self.output.is_full_screen(), &session.machine);
        let mut rest = typed.as_bytes().to_vec();
        [take_keys(&mut rest, arrows), rest].concat()
    }
}

impl Frontend for Buffers {
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop {
        let deliver = |_: &mut _, warning: Report| self.warned += &warning.to_string();
        let (screen, warnings) = (&mut self.output, self.warnings.as_mut());
        session.run_machine(&mut WarningFilter { screen, warnings, deliver }, until)
    }

    fn answer(&mut self, _: Wait, session: &Session) -> Input {
        self.keys().take_for_waiting(&session.machine)
    }
}
