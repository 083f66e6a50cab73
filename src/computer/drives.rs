//! The drives and devices that our CP/M is given, and the files that come with the machine.

use crate::cpm::{ComFile, Cpm, Devices, Drive};
use crate::interpreter::advice;
use crate::{examples, rom};

const EXAMPLES_DRIVE: usize = 1;

#[derive(Default)]
pub struct Drives {
    /// Drive A.
    pub first: Drive,
    /// Each with its number, from 1 for B. A later one replaces an earlier one of that number.
    pub others: Vec<(usize, Drive)>,
    pub devices: Devices,
    /// Whether every drive is read-only.
    pub read_only: bool,
}

impl Drives {
    /// Drive A alone, with nothing added to it.
    pub fn only(first: Drive) -> Self {
        Self { first, ..Self::default() }
    }

    /// Drive A with our own programs added to it, and the examples as B.
    pub fn usual(mut first: Drive) -> Self {
        for interpreter in rom::INTERPRETERS {
            first.add_built_in(interpreter.file_name, interpreter.image);
        }
        // Other editors have this name too, so the user's own file comes first.
        first.add_fallback(rom::EDIT.file_name, rom::EDIT.image);
        Self { others: vec![(EXAMPLES_DRIVE, examples_drive())], ..Self::only(first) }
    }

    pub(super) fn into_system(self, program: Option<ComFile>) -> Cpm {
        let mut system = Cpm::new(program);
        for (number, mut drive) in std::iter::once((0, self.first)).chain(self.others) {
            drive.read_only |= self.read_only;
            system.mount(number, drive);
        }
        system.devices = self.devices;
        system.add_file_function(advice::F_ADVISE, advice::on_file);
        system
    }
}

fn examples_drive() -> Drive {
    let mut drive = Drive::default();
    drive.read_only = true;
    for example in examples::ALL {
        drive.add_built_in(example.file_name, example.cpm_text().as_bytes());
    }
    drive
}
