//! Instructions with a prefix, and the corrections that iz80's results need for some of them.

use iz80::{Flag, Reg8, Reg16};

use super::{Bus, Cpu, Registers, timing};

const BIT_PREFIX: u8 = 0xCB;
const IX_PREFIX: u8 = 0xDD;
const EXTENDED_PREFIX: u8 = 0xED;
const IY_PREFIX: u8 = 0xFD;

impl Cpu {
    #[inline(never)]
    pub(super) fn execute_prefixed(&mut self, bus: &mut impl Bus, prefix: u8) {
        let after_prefix: u16 = self.pc().wrapping_add(1);
        let opcode: u8 = bus.peek(after_prefix);
        if matches!(prefix, IX_PREFIX | IY_PREFIX) {
            self.tstates += u64::from(timing::INDEX_PREFIX);
            // An overruled prefix is a step of its own, so a memory full of them cannot hang us.
            if matches!(opcode, IX_PREFIX | IY_PREFIX | EXTENDED_PREFIX) {
                self.core.registers().set_pc(after_prefix);
                return;
            }
        }
        self.refresh_offset = self.refresh_offset.wrapping_add(1);
        match (prefix, opcode) {
            (BIT_PREFIX, _) => self.execute(bus, timing::bit_operation(opcode)),
            (EXTENDED_PREFIX, _) => self.execute_extended(bus, opcode),
            (IX_PREFIX, BIT_PREFIX) => self.execute_indexed_bit_operation(bus, Reg16::IX),
            (_, BIT_PREFIX) => self.execute_indexed_bit_operation(bus, Reg16::IY),
            _ => {
                self.tstates += u64::from(timing::displacement(opcode));
                self.execute(bus, timing::UNPREFIXED[usize::from(opcode)]);
            }
        }
    }

    fn execute_indexed_bit_operation(&mut self, bus: &mut impl Bus, index: Reg16) {
        let displacement: i8 = bus.peek(self.pc().wrapping_add(2)) as i8;
        let opcode: u8 = bus.peek(self.pc().wrapping_add(3));
        let base: u16 = self.core.registers().get16(index);
        let address: u16 = base.wrapping_add_signed(displacement.into());
        self.execute(bus, timing::indexed_bit_operation(opcode));

        let operand: u8 = bus.peek(address);
        let registers: &mut iz80::Registers = self.core.registers();
        match (opcode, opcode & 7) {
            // Every BIT form tests memory; iz80 tests the register that the opcode names.
            (0x40..=0x7F, _) => {
                let bit: u8 = operand & 1 << (opcode >> 3 & 7);
                set_result_flags(registers, bit, (address >> 8) as u8);
                registers.put_flag(Flag::P, bit == 0);
            }
            // The result is copied to H or L; iz80 copies it to half of the index register.
            (_, target @ (4 | 5)) => {
                registers.set16(index, base);
                registers.set8(if target == 4 { Reg8::H } else { Reg8::L }, operand);
            }
            _ => {}
        }
    }

    fn execute_extended(&mut self, bus: &mut impl Bus, opcode: u8) {
        let timing: timing::Timing = timing::extended(opcode);
        match opcode {
            // RETI restores IFF1, as RETN does.
            0x4D => {
                self.execute(bus, timing);
                let registers: Registers = self.registers();
                self.set_registers(&Registers { iff1: registers.iff2, ..registers });
            }
            // LD R,A
            0x4F => {
                self.execute(bus, timing);
                self.set_refresh(self.core.immutable_registers().a());
            }
            // LD A,I and LD A,R: iz80 sets only P/V.
            0x57 | 0x5F => {
                let refresh: u8 = self.refresh();
                self.core.registers().set8(Reg8::R, refresh);
                self.execute(bus, timing);
                let registers: &mut iz80::Registers = self.core.registers();
                set_result_flags(registers, registers.a(), registers.a());
                registers.clear_flag(Flag::H);
                registers.clear_flag(Flag::N);
            }
            // INI, OUTI and their kin.
            0xA2 | 0xA3 | 0xAA | 0xAB | 0xB2 | 0xB3 | 0xBA | 0xBB => {
                let start: u16 = self.pc();
                self.execute(&mut BlockTransfer(bus), timing);
                if self.pc() == start {
                    adjust_flags_for_repeat(self.core.registers());
                }
            }
            _ => self.execute(bus, timing),
        }
    }
}

/// Sets S and Z from `result`, and the undocumented bits 3 and 5 from `leaked`.
fn set_result_flags(registers: &mut iz80::Registers, result: u8, leaked: u8) {
    registers.put_flag(Flag::S, result & 0x80 != 0);
    registers.put_flag(Flag::Z, result == 0);
    registers.put_flag(Flag::_5, leaked & Flag::_5 as u8 != 0);
    registers.put_flag(Flag::_3, leaked & Flag::_3 as u8 != 0);
}

/// The five extra T-states of a repeating block I/O instruction pass B through the ALU once
/// more, one up or down if there was a carry. That shows in H and P/V.
fn adjust_flags_for_repeat(registers: &mut iz80::Registers) {
    let b: u8 = registers.get8(Reg8::B);
    let adjusted: u8 = match (registers.get_flag(Flag::C), registers.get_flag(Flag::N)) {
        (false, _) => b,
        (true, false) => b.wrapping_add(1),
        (true, true) => b.wrapping_sub(1),
    };
    let odd: bool = (adjusted & 7).count_ones() % 2 == 1;
    registers.put_flag(Flag::P, registers.get_flag(Flag::P) != odd);
    registers.put_flag(Flag::H, (adjusted ^ b) & 0x10 != 0);
}

/// A Z80 decrements B after a block input and before a block output. iz80 does the reverse, so
/// the top half of the port address is one off.
struct BlockTransfer<'a, B: Bus>(&'a mut B);

impl<B: Bus> Bus for BlockTransfer<'_, B> {
    fn peek(&mut self, address: u16) -> u8 {
        self.0.peek(address)
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.0.poke(address, value);
    }

    fn port_in(&mut self, address: u16) -> u8 {
        self.0.port_in(address.wrapping_add(0x100))
    }

    fn port_out(&mut self, address: u16, value: u8) {
        self.0.port_out(address.wrapping_sub(0x100), value);
    }
}
