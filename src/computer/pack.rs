//! One .COM file that holds an interpreter and a program.

use super::{Drives, Launch, Session};
use crate::console::{Output, OutputStyle};
use crate::cpm::TPA;
use crate::cpu::Cpu;
use crate::interpreter::Script;
use crate::machine::{Memory, Stop};

/// The interpreter's own loader prepares the text, so a packed program runs just as its source does.
/// `None` if the program is too large to load.
pub(super) fn loaded_text(script: &Script) -> Option<Vec<u8>> {
    let interpreter = script.interpreter();
    let ready_to_run = interpreter.rom.symbol(interpreter.ready_label);
    let Session { mut machine, mut system, .. } =
        Launch::interpreted(script).start(Drives::default());
    let mut screen = Output::new(Vec::new(), OutputStyle::FILTER);
    let is_ready = |cpu: &Cpu, _: &Memory| cpu.pc() == ready_to_run;
    if machine.run_observed(&mut screen, &mut system, u64::MAX, is_ready) != Stop::Paused {
        return None;
    }
    Some(interpreter.loaded_text(machine.memory()).bytes)
}

/// `None` if the program is too large to load.
pub fn pack(script: &Script) -> Option<Vec<u8>> {
    let (interpreter, text) = (script.interpreter(), loaded_text(script)?);
    let resident = usize::from(interpreter.rom.symbol("start_packed_text") - TPA);
    let mut image = [&interpreter.rom.image[..resident], &text].concat();
    let mut set = |name: &str, value: &[u8]| {
        let offset = usize::from(interpreter.rom.symbol(name) - TPA);
        image[offset..][..value.len()].copy_from_slice(value);
    };
    set("start_packed_length", &(text.len() as u16).to_le_bytes());
    if script.dialect.spec().is_variant {
        set("dialect_is_variant", &[1]);
    }
    Some(image)
}
