//! INT and NMI, which the CPU looks at between instructions. Taking one counts as an instruction.
//!
//! | Interrupt | Does | T-states | Clears |
//! |---|---|---|---|
//! | NMI | Calls 0066h | 11 | IFF1 |
//! | INT, mode 0 | Executes the instruction on the data bus | Its own, and 2 | IFF1, IFF2 |
//! | INT, mode 1 | Calls 0038h | 13 | IFF1, IFF2 |
//! | INT, mode 2 | Calls the address that I and the byte on the bus point to | 19 | IFF1, IFF2 |

use super::hidden::{Hidden, Previous};
use super::memory::Memory;
use super::registers::PARITY;
use super::{Bus, Cpu};

const NMI_HANDLER: u16 = 0x0066;
const MODE_1_HANDLER: u16 = 0x0038;
const NMI_TSTATES: u64 = 11;
const MODE_0_EXTRA_TSTATES: u64 = 2;
const MODE_1_TSTATES: u64 = 13;
const MODE_2_TSTATES: u64 = 19;

impl Cpu {
    /// Takes an interrupt if there is one that may be taken now, and says whether it did.
    #[inline]
    pub(super) fn take_interrupt(&mut self, bus: &mut impl Bus) -> bool {
        if self.hidden.previous == Previous::Prefix {
            return false;
        }
        if bus.take_nmi() {
            self.registers.iff1 = false;
            self.push_pc(bus.memory());
            self.enter_handler(NMI_HANDLER, NMI_TSTATES);
            return true;
        }
        if self.registers.iff1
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
        let registers = &mut self.registers;
        (registers.iff1, registers.iff2) = (false, false);
        if self.hidden.previous == Previous::LoadedIOrR {
            // On Zilog's NMOS chips, IFF2 is cleared before the load has copied it to P/V.
            registers.set_flags(PARITY, 0);
        }
        match registers.interrupt_mode {
            0 => {
                // PC must not advance, so the instruction is run as if it ended where PC is.
                registers.pc = registers.pc.wrapping_sub(bytes.len() as u16);
                self.tstates += MODE_0_EXTRA_TSTATES;
                self.execute_on_iz80(bus, bytes);
            }
            1 => {
                self.push_pc(bus.memory());
                self.enter_handler(MODE_1_HANDLER, MODE_1_TSTATES);
            }
            _ => {
                // The push comes first, and may overwrite the vector.
                self.push_pc(bus.memory());
                let vector = u16::from_be_bytes([self.registers.i, bytes[0]]);
                self.enter_handler(bus.memory().read_word(vector), MODE_2_TSTATES);
            }
        }
    }

    fn push_pc(&mut self, memory: &mut Memory) {
        self.registers.sp = self.registers.sp.wrapping_sub(2);
        memory.write_word(self.registers.sp, self.registers.pc);
    }

    fn enter_handler(&mut self, address: u16, tstates: u64) {
        self.registers.pc = address;
        self.hidden = Hidden { wz: address, previous: Previous::Other };
        self.count(1, 0, tstates);
    }
}
