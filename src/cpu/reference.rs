//! The reference path: iz80 executes one instruction, and its results are corrected.

use iz80::{Flag, Reg8, Reg16};

use super::hidden::{self, Previous};
use super::opcode::{BIT_PREFIX, CCF, EXTENDED_PREFIX, IX_PREFIX, IY_PREFIX, SCF};
use super::{Bus, Cpu, Registers, timing};

const BITS_3_AND_5: u8 = Flag::_3 as u8 | Flag::_5 as u8;

impl Cpu {
    pub(super) fn execute_on_iz80(&mut self, bus: &mut impl Bus) {
        if let Some(registers) = self.fast_registers.take() {
            registers.write_to(&mut self.core);
        }
        self.instructions += 1;
        let pc = self.pc();
        let mut byte = |offset| bus.peek(pc.wrapping_add(offset));
        let (first, second, third, fourth) = (byte(0), byte(1), byte(2), byte(3));
        let after_prefix = (second, u16::from_le_bytes([third, fourth]));
        let index = if first == IX_PREFIX { Reg16::IX } else { Reg16::IY };
        match (first, second) {
            // A prefix before another prefix has no effect. It counts as an instruction, so that a
            // memory full of prefixes cannot keep one step from ever ending.
            (IX_PREFIX | IY_PREFIX, IX_PREFIX | IY_PREFIX | EXTENDED_PREFIX) => {
                self.core.registers().set_pc(pc.wrapping_add(1));
                self.tstates += u64::from(timing::INDEX_PREFIX);
                self.hidden.previous = Previous::Prefix;
            }
            (IX_PREFIX | IY_PREFIX, BIT_PREFIX) => {
                self.count_prefix(timing::INDEX_PREFIX);
                self.execute_indexed_bit_operation(bus, index, third as i8, fourth);
            }
            (IX_PREFIX | IY_PREFIX, _) => {
                self.count_prefix(timing::INDEX_PREFIX + timing::displacement(second));
                self.execute_plain(bus, after_prefix, index);
            }
            (BIT_PREFIX, _) => {
                self.count_prefix(0);
                self.execute_bit_operation(bus, second);
            }
            (EXTENDED_PREFIX, _) => {
                self.count_prefix(0);
                self.execute_extended(bus, after_prefix);
            }
            _ => self.execute_plain(bus, (first, u16::from_le_bytes([second, third])), Reg16::HL),
        }
    }

    /// A prefix advances R. `tstates` are those that its opcode's table leaves out.
    fn count_prefix(&mut self, tstates: u8) {
        self.refresh_offset = self.refresh_offset.wrapping_add(1);
        self.tstates += u64::from(tstates);
    }

    /// This is the only call into iz80's core.
    fn execute(&mut self, bus: &mut dyn Bus, tstates: u8) {
        self.tstates += u64::from(tstates);
        self.core.execute_instruction(bus);
    }

    /// An opcode with no prefix, or with one that makes `hl` IX or IY, and the word after it.
    fn execute_plain(&mut self, bus: &mut dyn Bus, (opcode, nn): (u8, u16), hl: Reg16) {
        let registers = self.core.immutable_registers();
        let address = registers.pc().wrapping_add((hl != Reg16::HL).into());
        let wz = hidden::unprefixed_wz((opcode, nn), address, hl, registers, bus);
        let (a, f) = (registers.a(), registers.get8(Reg8::F));
        self.execute(bus, timing::unprefixed(opcode, registers));
        if matches!(opcode, SCF | CCF) && !self.hidden.previous.set_flags() {
            set_bits_3_and_5(self.core.registers(), a | f);
        }
        self.hidden.wz = wz.unwrap_or(self.hidden.wz);
        self.hidden.previous = Previous::unprefixed(opcode);
    }

    fn execute_bit_operation(&mut self, bus: &mut dyn Bus, opcode: u8) {
        self.execute(bus, timing::bit_operation(opcode));
        // BIT n,(HL)
        if opcode & 0xC7 == 0x46 {
            set_bits_3_and_5(self.core.registers(), (self.hidden.wz >> 8) as u8);
        }
        self.hidden.previous = Previous::bit_operation(opcode);
    }

    fn execute_indexed_bit_operation(
        &mut self,
        bus: &mut dyn Bus,
        index: Reg16,
        displacement: i8,
        opcode: u8,
    ) {
        let base = self.core.registers().get16(index);
        let address = base.wrapping_add_signed(displacement.into());
        self.execute(bus, timing::indexed_bit_operation(opcode));
        (self.hidden.wz, self.hidden.previous) = (address, Previous::bit_operation(opcode));

        let operand = bus.peek(address);
        let registers = self.core.registers();
        match (opcode, opcode & 7) {
            // Every BIT form tests memory; iz80 tests the register that the opcode names.
            (0x40..=0x7F, _) => {
                let bit = operand & 1 << (opcode >> 3 & 7);
                set_result_flags(registers, bit);
                set_bits_3_and_5(registers, (address >> 8) as u8);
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

    fn execute_extended(&mut self, bus: &mut dyn Bus, (opcode, nn): (u8, u16)) {
        let (start, tstates) = (self.pc(), timing::extended(opcode));
        let wz = hidden::extended_wz((opcode, nn), self.hidden.wz, self.core.registers(), bus);
        self.hidden.wz = wz.unwrap_or(self.hidden.wz);
        self.hidden.previous = Previous::extended(opcode);
        match opcode {
            // RETI restores IFF1, as RETN does.
            0x4D => {
                self.execute(bus, tstates);
                let registers = self.registers();
                Registers { iff1: registers.iff2, ..registers }.write_to(&mut self.core);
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
                set_result_flags(registers, registers.a());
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
        // A block instruction that repeats takes PC back through WZ.
        if opcode >= 0xB0 && self.pc() == start {
            self.tstates += u64::from(timing::REPEAT);
            self.hidden.wz = start.wrapping_add(1);
            set_bits_3_and_5(self.core.registers(), (start >> 8) as u8);
        }
    }
}

/// Sets S, Z and bits 3 and 5.
fn set_result_flags(registers: &mut iz80::Registers, result: u8) {
    registers.put_flag(Flag::S, result & 0x80 != 0);
    registers.put_flag(Flag::Z, result == 0);
    set_bits_3_and_5(registers, result);
}

/// Copies the two flags that the manual leaves undefined from `source`.
fn set_bits_3_and_5(registers: &mut iz80::Registers, source: u8) {
    registers.set8(Reg8::F, registers.get8(Reg8::F) & !BITS_3_AND_5 | source & BITS_3_AND_5);
}

/// One round of block I/O.
///
/// A Z80 decrements B after it addresses the port for an input, and before it does for an output.
/// iz80 does the reverse, which cannot be mended afterwards.
fn transfer_block_byte(registers: &mut iz80::Registers, bus: &mut dyn Bus, opcode: u8) {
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

    if opcode & 0x10 != 0 && b != 0 {
        // The five extra T-states pass B through the ALU again, one up or down after a carry.
        let again = b.wrapping_add_signed(i8::from(carry) * if byte < 0x80 { 1 } else { -1 });
        (half_carry, parity) = ((again ^ b) & 0x10 != 0, parity ^ again & 7);
    } else {
        registers.set_pc(registers.pc().wrapping_add(2));
    }
    set_result_flags(registers, b);
    registers.put_flag(Flag::H, half_carry);
    registers.put_flag(Flag::P, parity.count_ones().is_multiple_of(2));
    registers.put_flag(Flag::N, byte >= 0x80);
    registers.put_flag(Flag::C, carry);
}
