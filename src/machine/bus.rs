//! What the CPU reaches: memory, and the chips at the ports where a board has put them.
//!
//! Only the low byte of a port's address is decoded. A port with nothing on it reads as FFh.

use super::cable::{Cable, FlowControl};
use super::floppy::Tarbell;
use super::host_adapter::HostAdapter;
use super::mc6850::Mc6850;
use super::{Mark, Memory};
use crate::cpu;

const UNCONNECTED: u8 = 0xFF;

/// What a board can wire to a port.
#[derive(Clone, Copy)]
pub enum Port {
    /// The MC6850's control register, which reads as its status.
    SerialControl,
    SerialData,
    /// A latch whose bit 0 switches the boot ROM in.
    RomSwitch,
    /// A latch that holds the [`Mark`].
    Mark,
    /// The host adapter's Low register is 0, and High is 1.
    HostData(usize),
    HostFunction,
    /// The Tarbell controller, which tells its own ports apart.
    Disks,
}

/// A port access that the machine must act on once the instruction is over.
#[derive(Clone, Copy)]
pub enum Event {
    /// The guest read the serial status, and found no key and nothing being sent.
    Polled,
    KeyRead,
    /// It wrote a byte to send. This holds the byte if the terminal has it at once.
    Sent(Option<u8>),
    SerialControlled,
    HostCall(u8),
    EmptyPortRead(u8),
    EmptyPortWritten(u8),
    /// It did something else with a chip.
    ChipUsed,
}

#[derive(Clone)]
pub struct Bus {
    pub memory: Memory,
    /// The board's address decoder.
    pub ports: fn(u8) -> Option<Port>,
    pub serial: Mc6850,
    pub cable: Cable,
    pub mark: Mark,
    pub host_adapter: HostAdapter,
    pub disks: Option<Box<Tarbell>>,
    /// Whether the ROM holds our BDOS, which sets the mark and has its variables where we expect.
    pub has_our_bdos: bool,
    pub event: Option<Event>,
    /// The T-state at which an instruction that uses a port began.
    pub now: u64,
    /// How long a device holds the CPU in that instruction.
    pub wait_states: u64,
}

impl Bus {
    pub fn new(memory: Memory, ports: fn(u8) -> Option<Port>) -> Self {
        Self {
            memory,
            ports,
            serial: Mc6850::ideal(),
            cable: Cable::new(FlowControl::Wait),
            mark: Mark::Output,
            host_adapter: HostAdapter::default(),
            disks: None,
            has_our_bdos: false,
            event: None,
            now: 0,
            wait_states: 0,
        }
    }
}

impl cpu::Bus for Bus {
    #[inline]
    fn memory(&mut self) -> &mut Memory {
        &mut self.memory
    }

    /// Nothing drives the data bus when the CPU acknowledges.
    #[inline]
    fn interrupt(&self) -> Option<&[u8]> {
        self.serial.is_interrupting(self.now).then_some(&[UNCONNECTED])
    }

    fn port_in(&mut self, address: u16) -> u8 {
        let number = address as u8;
        self.event = Some(Event::ChipUsed);
        match ((self.ports)(number), &mut self.disks) {
            (Some(Port::SerialControl), _) => {
                if self.serial.is_idle(self.now) {
                    self.event = Some(Event::Polled);
                }
                self.serial.status(self.now)
            }
            (Some(Port::SerialData), _) => {
                self.event = Some(Event::KeyRead);
                self.serial.read_data()
            }
            (Some(Port::HostData(byte)), _) => self.host_adapter.reply.value.to_le_bytes()[byte],
            (Some(Port::HostFunction), _) => self.host_adapter.reply.fault,
            (Some(Port::Disks), Some(disks)) => {
                let value;
                (value, self.wait_states) = disks.read(number, self.now);
                value
            }
            _ => {
                self.event = Some(Event::EmptyPortRead(number));
                UNCONNECTED
            }
        }
    }

    fn port_out(&mut self, address: u16, value: u8) {
        let number = address as u8;
        match ((self.ports)(number), &mut self.disks) {
            (Some(Port::SerialControl), _) => {
                self.serial.write_control(value);
                self.event = Some(Event::SerialControlled);
            }
            (Some(Port::SerialData), _) => {
                self.event = Some(Event::Sent(self.serial.write_data(value, self.now)));
            }
            (Some(Port::RomSwitch), _) => self.memory.switch_rom(value & 1 != 0),
            (Some(Port::Mark), _) => self.mark = Mark::from_port(value),
            (Some(Port::HostData(byte)), _) => self.host_adapter.argument[byte] = value,
            (Some(Port::HostFunction), _) => self.event = Some(Event::HostCall(value)),
            (Some(Port::Disks), Some(disks)) => {
                disks.write(number, value, self.now);
                self.event = Some(Event::ChipUsed);
            }
            _ => self.event = Some(Event::EmptyPortWritten(number)),
        }
    }
}
