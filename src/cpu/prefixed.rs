//! Instructions with a prefix, and the corrections that iz80's results need for some of them.

use iz80::{Flag, Reg8, Reg16};

use super::opcode::{BIT_PREFIX, EXTENDED_PREFIX, IX_PREFIX, IY_PREFIX};
use super::{Bus, Cpu, Registers, timing};

impl Cpu {
    #[inline(never)]
    pub(super) fn execute_prefixed(&mut self, bus: &mut impl Bus, prefix: u8) {
        let after_prefix = self.pc().wrapping_add(1);
        let opcode = bus.peek(after_prefix);
        if matches!(prefix, IX_PREFIX | IY_PREFIX) {
            self.tstates += u64::from(timing::INDEX_PREFIX);
            // A prefix before another prefix has no effect. It counts as an instruction, so that a
            // memory full of prefixes cannot keep one step from ever ending.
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
                self.execute(bus, timing::unprefixed(opcode, self.core.immutable_registers()));
            }
        }
    }

    fn execute_indexed_bit_operation(&mut self, bus: &mut impl Bus, index: Reg16) {
        let displacement = bus.peek(self.pc().wrapping_add(2)) as i8;
        let opcode = bus.peek(self.pc().wrapping_add(3));
        let base = self.core.registers().get16(index);
        let address = base.wrapping_add_signed(displacement.into());
        self.execute(bus, timing::indexed_bit_operation(opcode));

        let operand = bus.peek(address);
        let registers = self.core.registers();
        match (opcode, opcode & 7) {
            // Every BIT form tests memory; iz80 tests the register that the opcode names.
            (0x40..=0x7F, _) => {
                let bit = operand & 1 << (opcode >> 3 & 7);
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
        let (start, tstates) = (self.pc(), timing::extended(opcode));
        match opcode {
            // RETI restores IFF1, as RETN does.
            0x4D => {
                self.execute(bus, tstates);
                let registers = self.registers();
                self.set_registers(&Registers { iff1: registers.iff2, ..registers });
            }
            // LD R,A
            0x4F => {
                self.execute(bus, tstates);
                self.set_refresh(self.core.immutable_registers().a());
            }
            // LD A,I and LD A,R: iz80 sets only P/V.
            0x57 | 0x5F => {
                let refresh = self.refresh();
                self.core.registers().set8(Reg8::R, refresh);
                self.execute(bus, tstates);
                let registers = self.core.registers();
                set_result_flags(registers, registers.a(), registers.a());
                registers.clear_flag(Flag::H);
                registers.clear_flag(Flag::N);
            }
            // INI, IND, OUTI, OUTD and their repeating forms.
            0xA2 | 0xA3 | 0xAA | 0xAB | 0xB2 | 0xB3 | 0xBA | 0xBB => {
                transfer_block_byte(self.core.registers(), bus, opcode);
                self.tstates += u64::from(tstates);
            }
            _ => self.execute(bus, tstates),
        }
        if opcode >= 0xB0 && self.pc() == start {
            self.tstates += u64::from(timing::REPEAT);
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

/// One round of block I/O.
///
/// A Z80 decrements B after it addresses the port for an input, and before it does for an output.
/// iz80 does the reverse, which cannot be mended afterwards.
fn transfer_block_byte(registers: &mut iz80::Registers, bus: &mut impl Bus, opcode: u8) {
    let step = if opcode & 0x08 == 0 { 1 } else { -1 };
    let (bc, hl) = (registers.get16(Reg16::BC), registers.get16(Reg16::HL));
    let b = registers.get8(Reg8::B).wrapping_sub(1);
    registers.set8(Reg8::B, b);
    registers.set16(Reg16::HL, hl.wrapping_add_signed(step));
    let (byte, addend) = if opcode & 0x01 == 0 {
        let byte = bus.port_in(bc);
        bus.poke(hl, byte);
        (byte, bc)
    } else {
        let byte = bus.peek(hl);
        bus.port_out(registers.get16(Reg16::BC), byte);
        (byte, hl)
    };
    let (sum, carry) = byte.overflowing_add(addend.wrapping_add_signed(step) as u8);
    let (mut half_carry, mut parity) = (carry, sum & 7 ^ b);

    let repeats = opcode & 0x10 != 0 && b != 0;
    if repeats {
        // The five extra T-states pass B through the ALU again, one up or down after a carry.
        let again = b.wrapping_add_signed(i8::from(carry) * if byte < 0x80 { 1 } else { -1 });
        (half_carry, parity) = ((again ^ b) & 0x10 != 0, parity ^ again & 7);
    } else {
        registers.set_pc(registers.pc().wrapping_add(2));
    }
    set_result_flags(registers, b, if repeats { (registers.pc() >> 8) as u8 } else { b });
    registers.put_flag(Flag::H, half_carry);
    registers.put_flag(Flag::P, parity.count_ones().is_multiple_of(2));
    registers.put_flag(Flag::N, byte >= 0x80);
    registers.put_flag(Flag::C, carry);
}
