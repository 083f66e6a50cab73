//! INT and NMI, which the CPU looks at between instructions. Taking one counts as an instruction.
//!
//! | Interrupt | Does | T-states | Clears |
//! |---|---|---|---|
//! | NMI | Calls 0066h | 11 | IFF1 |
//! | INT, mode 0 | Executes the instruction on the data bus | Its own, and 2 | IFF1, IFF2 |
//! | INT, mode 1 | Calls 0038h | 13 | IFF1, IFF2 |
//! | INT, mode 2 | Calls the address that I and the byte on the bus point to | 19 | IFF1, IFF2 |

use iz80::Flag;

use super::hidden::{Hidden, Previous};
use super::{Bus, Cpu, RamBus, Registers};

const NMI_HANDLER: u16 = 0x0066;
const MODE_1_HANDLER: u16 = 0x0038;
const NMI_TSTATES: u64 = 11;
const MODE_0_EXTRA_TSTATES: u64 = 2;
const MODE_1_TSTATES: u64 = 13;
const MODE_2_TSTATES: u64 = 19;

impl Cpu {
    /// Takes an interrupt if there is one that may be taken now, and says whether it did.
    #[inline]
    pub(super) fn take_interrupt(&mut self, bus: &mut impl RamBus) -> bool {
        if self.hidden.previous == Previous::Prefix {
            return false;
        }
        if bus.take_nmi() {
            let registers = Registers { iff1: false, ..self.registers() };
            self.call_handler(bus, registers, NMI_TSTATES, |_| NMI_HANDLER);
            return true;
        }
        if self.interrupts_enabled()
            && self.hidden.previous != Previous::Ei
            && let Some(supplied) = bus.interrupt()
        {
            let supplied = supplied.to_vec();
            self.acknowledge(bus, &supplied);
            return true;
        }
        false
    }

    /// `bytes` are those that the device puts on the data bus.
    fn acknowledge(&mut self, bus: &mut dyn Bus, bytes: &[u8]) {
        let mut registers = Registers { iff1: false, iff2: false, ..self.registers() };
        if self.hidden.previous == Previous::LoadedIOrR {
            // On Zilog's NMOS chips, IFF2 is cleared before the load has copied it to P/V.
            registers.af &= !(Flag::P as u16);
        }
        match registers.interrupt_mode {
            0 => {
                // PC must not advance, so the instruction is run as if it ended where PC is.
                registers.pc = registers.pc.wrapping_sub(bytes.len() as u16);
                self.fast_registers = Some(registers);
                self.tstates += MODE_0_EXTRA_TSTATES;
                self.execute_on_iz80(&mut Supplied { bus, address: registers.pc, bytes });
            }
            1 => self.call_handler(bus, registers, MODE_1_TSTATES, |_| MODE_1_HANDLER),
            _ => {
                let vector = u16::from_be_bytes([registers.i, bytes[0]]);
                self.call_handler(bus, registers, MODE_2_TSTATES, |bus| bus.peek16(vector));
            }
        }
    }

    /// `handler` is asked only once PC has been pushed, which may overwrite a vector.
    fn call_handler(
        &mut self,
        bus: &mut dyn Bus,
        registers: Registers,
        tstates: u64,
        handler: impl FnOnce(&mut dyn Bus) -> u16,
    ) {
        let sp = registers.sp.wrapping_sub(2);
        bus.poke16(sp, registers.pc);
        let pc = handler(bus);
        self.fast_registers = Some(Registers { sp, pc, ..registers });
        self.hidden = Hidden { wz: pc, previous: Previous::Other };
        self.tstates += tstates;
        self.instructions += 1;
    }
}

/// The bus in mode 0: the device answers in place of memory at `address`, with `bytes`.
struct Supplied<'a> {
    bus: &'a mut dyn Bus,
    address: u16,
    bytes: &'a [u8],
}

impl Bus for Supplied<'_> {
    fn peek(&mut self, address: u16) -> u8 {
        let supplied = self.bytes.get(usize::from(address.wrapping_sub(self.address)));
        supplied.copied().unwrap_or_else(|| self.bus.peek(address))
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.bus.poke(address, value);
    }

    fn port_in(&mut self, address: u16) -> u8 {
        self.bus.port_in(address)
    }

    fn port_out(&mut self, address: u16, value: u8) {
        self.bus.port_out(address, value);
    }
}
