//! The CP/M machine: 64K of RAM under a boot ROM, and the ports of `z80/cpm/hardware.inc`.
//! It boots our own CP/M, or with a Tarbell controller fitted, whatever is on a floppy disk.

use super::Board;
use crate::machine::Memory;
use crate::machine::bus::{Bus, Port};
use crate::machine::clock::NOMINAL_HERTZ;
use crate::machine::floppy::{self, Medium, Slot, Tarbell};
use crate::rom::{self, system_constants};

system_constants!(u8: PORT_SERIAL_STATUS, PORT_SERIAL_DATA, PORT_ROM, PORT_MARK);
system_constants!(u8: PORT_HOST_LOW, PORT_HOST_HIGH, PORT_HOST_CALL);

impl Board {
    /// Boots our CP/M from ROM. Its files are behind the host adapter.
    pub fn cpm() -> Self {
        let bus = Bus { has_our_bdos: true, ..Bus::new(Memory::with_rom(rom::BOOT.image), ports) };
        Self { bus: Box::new(bus), slots: Vec::new(), hertz: NOMINAL_HERTZ }
    }

    /// Boots from the first of `media`. `hertz` is the CPU's clock, which says how many T-states
    /// the disks take.
    pub fn tarbell(media: Vec<Box<dyn Medium>>, hertz: f64) -> Self {
        let mut bus = Bus::new(Memory::with_rom(rom::FLOPPY_BOOT.image), ports_with_disks);
        bus.disks = Some(Box::new(Tarbell::holding(&media, hertz)));
        let slots = media.into_iter().map(Slot::new).collect();
        Self { bus: Box::new(bus), slots, hertz: NOMINAL_HERTZ }
    }
}

fn ports(number: u8) -> Option<Port> {
    Some(match number {
        PORT_SERIAL_STATUS => Port::SerialControl,
        PORT_SERIAL_DATA => Port::SerialData,
        PORT_ROM => Port::RomSwitch,
        PORT_MARK => Port::Mark,
        PORT_HOST_LOW => Port::HostData(0),
        PORT_HOST_HIGH => Port::HostData(1),
        PORT_HOST_CALL => Port::HostFunction,
        _ => return None,
    })
}

fn ports_with_disks(number: u8) -> Option<Port> {
    match number {
        floppy::FIRST_PORT..=floppy::LAST_PORT => Some(Port::Disks),
        _ => ports(number),
    }
}
