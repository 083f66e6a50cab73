//! A keyboard whose keys a [`NumberWatch`] sees too.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use crate::console::{Arrows, Input, Keyboard};
use crate::language::numbers::NumberWatch;
use crate::machine::{Machine, Wait};

pub type SharedWatch = Rc<RefCell<Option<NumberWatch>>>;

pub struct Watched {
    pub keyboard: Box<dyn Keyboard>,
    pub numbers: SharedWatch,
}

impl Watched {
    fn note(&self, input: &Input) {
        if let (Input::Key(key), Some(numbers)) = (input, self.numbers.borrow_mut().as_mut()) {
            numbers.note(*key);
        }
    }
}

impl Keyboard for Watched {
    fn glance(&mut self, machine: &Machine) -> io::Result<Input> {
        self.keyboard.glance(machine).inspect(|input| self.note(input))
    }

    fn wait(&mut self, wait: Wait, machine: &Machine) -> io::Result<Input> {
        self.keyboard.wait(wait, machine).inspect(|input| self.note(input))
    }

    fn is_ready(&self) -> bool {
        self.keyboard.is_ready()
    }

    fn reply(&mut self, bytes: &[u8]) {
        self.keyboard.reply(bytes);
    }

    fn set_arrows(&mut self, arrows: Arrows) {
        self.keyboard.set_arrows(arrows);
    }
}
