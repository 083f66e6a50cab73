//! The core's period terminal, with xterm.js as its window.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use zmouse::frontend::{Attachment, Guest, Machine, Output, PERIOD_SIZE, take_keys};

const FULL_RESET: &[u8] = b"\x1Bc";

/// Bytes on their way to the page.
#[derive(Clone)]
pub struct OutputBuffer(Rc<RefCell<Vec<u8>>>);

impl Write for OutputBuffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub struct Terminal {
    pub output: Output<OutputBuffer>,
    guest: Guest,
}

impl Terminal {
    /// It begins by clearing the page's screen.
    pub fn new(guest: Guest) -> Self {
        let attachment = Attachment { on_screen: true, is_interactive: true, terminal: None };
        let buffer = OutputBuffer(Rc::new(RefCell::new(FULL_RESET.into())));
        let mut output = Output::new(buffer, guest.output_style(attachment));
        output.fit_window(PERIOD_SIZE);
        Self { output, guest }
    }

    pub fn take_output(&mut self, is_last: bool) -> Vec<u8> {
        // Writing to a buffer cannot fail.
        let _ = if is_last { self.output.finish() } else { self.output.flush() };
        self.output.writer().0.take()
    }

    /// What a period keyboard would send for what xterm.js did.
    pub fn keys_for(&self, typed: &str, machine: &Machine) -> Vec<u8> {
        let arrows = self.guest.arrows(None, self.output.is_full_screen(), machine);
        let mut typed = typed.as_bytes().to_vec();
        let keys = take_keys(&mut typed, arrows);
        // xterm.js gives each key whole, so what is left is no part of one.
        [keys, typed].concat()
    }
}
