//! The host adapter, through which our CP/M reaches the host's files. It is no period chip.
//!
//! | Register | Read | Write |
//! |---|---|---|
//! | Low, High | the last function's result | the next one's argument |
//! | Function | why the last function to fail did so | a function to perform |

use super::Memory;
use crate::rom::system_constants;

system_constants!(u8: HOST_POWER_OFF);

/// What performs the adapter's functions. It reads and writes memory directly, and takes no time.
pub trait Host {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply;
}

/// With no host behind it, the adapter can only switch the machine off.
impl<H: Host> Host for Option<H> {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply {
        match self {
            Some(host) => host.call(function, argument, memory),
            None => Reply { power_off: function == HOST_POWER_OFF, ..Reply::default() },
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Reply {
    pub value: u16,
    /// Why the last function to fail did so.
    pub fault: u8,
    pub power_off: bool,
}

#[derive(Clone, Copy)]
pub enum Register {
    Low,
    High,
    Function,
}

#[derive(Clone, Default)]
pub struct HostAdapter {
    argument: [u8; 2],
    reply: Reply,
}

impl HostAdapter {
    pub fn read(&self, register: Register) -> u8 {
        let [low, high] = self.reply.value.to_le_bytes();
        match register {
            Register::Low => low,
            Register::High => high,
            Register::Function => self.reply.fault,
        }
    }

    /// Returns the function to [`call`](Self::call), if the write names one.
    pub fn write(&mut self, register: Register, value: u8) -> Option<u8> {
        match register {
            Register::Low => self.argument[0] = value,
            Register::High => self.argument[1] = value,
            Register::Function => return Some(value),
        }
        None
    }

    pub fn call(&mut self, function: u8, host: &mut dyn Host, memory: &mut Memory) {
        self.reply = host.call(function, u16::from_le_bytes(self.argument), memory);
    }

    pub fn has_switched_off(&self) -> bool {
        self.reply.power_off
    }
}
