//! The host adapter, through which our CP/M reaches the host's files. It is no period chip.
//!
//! | Register | Read | Write |
//! |---|---|---|
//! | Low, High | the last function's result | the next one's argument |
//! | Function | why the last function to fail did so | a function to perform |

use super::Memory;

/// What performs the adapter's functions. It reads and writes memory directly, and takes no time.
pub trait Host {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply;
}

/// A board with no host adapter has no host.
impl<H: Host> Host for Option<H> {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply {
        self.as_mut().map(|host| host.call(function, argument, memory)).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Reply {
    pub value: u16,
    /// Why the last function to fail did so.
    pub fault: u8,
    pub power_off: bool,
}

#[derive(Clone, Default)]
pub struct HostAdapter {
    /// Low byte first.
    pub argument: [u8; 2],
    pub reply: Reply,
}

impl HostAdapter {
    pub fn call(&mut self, function: u8, host: &mut dyn Host, memory: &mut Memory) {
        self.reply = host.call(function, u16::from_le_bytes(self.argument), memory);
    }
}
