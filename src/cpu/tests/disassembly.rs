use super::{TestBus, step_on_iz80};
use crate::cpu::{Cpu, Registers, disassemble};

#[test]
fn instructions_read_as_in_zilogs_manual() {
    let label = |address| (address == 0x1234).then(|| "there".to_owned());
    let table: [([u8; 4], &str); 10] = [
        ([0xFA, 0x34, 0x12, 0], "jp m,there"),
        ([0x20, 0xFE, 0, 0], "jr nz,0100h"),
        ([0x2A, 0x06, 0x00, 0], "ld hl,(0006h)"),
        ([0xDD, 0x36, 0xFD, 0x2A], "ld (ix-3),2Ah"),
        ([0xFD, 0x66, 0x05, 0], "ld h,(iy+5)"),
        ([0xDD, 0x29, 0, 0], "add ix,ix"),
        ([0xFD, 0xCB, 0x01, 0x7E], "bit 7,(iy+1)"),
        ([0xCB, 0x3C, 0, 0], "srl h"),
        ([0xED, 0x73, 0x34, 0x12], "ld (there),sp"),
        ([0xED, 0xB8, 0, 0], "lddr"),
    ];
    for (bytes, text) in table {
        assert_eq!(disassemble(0x100, bytes, &label).text, text);
    }
}

#[test]
fn lengths_are_those_that_the_cpu_fetches() {
    for prefix in [&[][..], &[0xCB], &[0xED], &[0xDD], &[0xFD], &[0xDD, 0xCB, 0]] {
        for opcode in 0..=255 {
            let mut bus = TestBus::holding(&[prefix, &[opcode]].concat());
            let instruction = disassemble(0, bus.memory.read_array(0), &|_| None);
            let mut cpu = Cpu::with(Registers { sp: 0x8000, ..Registers::default() });
            step_on_iz80(&mut cpu, &mut bus);
            let may_jump =
                ["jp", "call", "ret", "rst"].iter().any(|j| instruction.text.starts_with(j));
            // A repeating instruction comes back to itself.
            if !may_jump && cpu.pc() != 0 {
                assert_eq!(cpu.pc(), instruction.length, "{}", instruction.text);
            }
        }
    }
}
