//! Types recorded keys to a program in the slideshow, and keeps its output on a screen in memory.
//!
//! A program that waits for input gets one key at a time; a line end in the recording is Enter.
//! A game asks for the terminal's status once a frame. It gets the keys up to the recording's next
//! full stop, and then the terminal's reply. So a game's recording has a full stop for each frame,
//! and plays the same at any speed.

use std::str::Bytes;

use crate::computer::{Attachment, Frontend, Guest, Session};
use crate::console::{Input, KeyQueue, Model, Output, OutputStyle, PERIOD_SIZE};
use crate::machine::{Mark, Screen, Stop, Wait};

const END_OF_FRAME: u8 = b'.';

pub struct ScriptedInput {
    /// Whether it is time for the next key, for a program that waits.
    pub may_type: bool,
    output: Output<vt100::Parser>,
    keys: Bytes<'static>,
    /// The rest of this frame's keys, and the terminal's reply.
    queue: KeyQueue,
    /// A game hides its echo as "concealed" text. `vt100` cannot, so the echo is dropped instead.
    hides_echo: bool,
}

impl ScriptedInput {
    pub fn new(keys: &'static str, guest: &Guest, terminal: Option<Model>) -> Self {
        let attachment = Attachment { on_screen: true, is_interactive: true, terminal };
        let style = OutputStyle { withhold_failure: false, ..guest.output_style(attachment) };
        let mut output = Output::new(PERIOD_SIZE.screen(), style);
        output.fit_window(PERIOD_SIZE);
        let (keys, queue) = (keys.bytes(), KeyQueue::new(guest.key_rules()));
        Self { may_type: false, output, keys, queue, hides_echo: false }
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.output.writer().screen()
    }
}

impl Screen for ScriptedInput {
    fn put(&mut self, byte: u8, mark: Mark) {
        if !(self.hides_echo && mark == Mark::KeyEcho && byte.is_ascii_graphic()) {
            self.output.put(byte, mark);
        }
    }
}

impl Frontend for ScriptedInput {
    fn advance(&mut self, session: &mut Session, until: u64) -> Stop {
        let stop = session.run_machine(self, until);
        // Writing to memory cannot fail.
        let _ = self.output.flush();
        stop
    }

    fn answer(&mut self, _: Wait, session: &Session) -> Input {
        let reply = self.output.take_replies();
        if !reply.is_empty() {
            let keys = self.keys.by_ref().take_while(|&key| key != END_OF_FRAME);
            self.queue
                .push(&Vec::from_iter(keys.filter(|key| !key.is_ascii_control()).chain(reply)));
            self.hides_echo = true;
        }
        if self.queue.is_empty() && std::mem::take(&mut self.may_type) {
            let Some(key) = self.keys.next() else { return Input::Ended };
            self.queue.push_text(&[key]);
        }
        self.queue.take_for_waiting(&session.machine)
    }
}
