mod disassembly;
mod interrupts;
mod lockstep;
mod manual;
mod vectors;
mod z80test;

use super::{Bus, Cpu, Memory};

/// Moves a CPU on, towards a T-state.
type Path = fn(&mut Cpu, &mut TestBus, u64);
const PATHS: [(&str, Path); 2] =
    [("iz80", |cpu, bus, _| step_on_iz80(cpu, bus)), ("the fast path", Cpu::run)];

/// [`Cpu::step`], without the fast path.
fn step_on_iz80(cpu: &mut Cpu, bus: &mut TestBus) {
    if !cpu.interrupt_or_halt(bus, 0) {
        cpu.execute_on_iz80(bus, &[]);
    }
}

/// Memory, ports that record their traffic, and interrupt lines.
#[derive(Clone)]
struct TestBus {
    memory: Box<Memory>,
    port_value: u8,
    traffic: Vec<(u16, u8, char)>,
    /// What is on the bus while INT is active, and otherwise nothing.
    int: Vec<u8>,
    nmi: bool,
}

impl TestBus {
    fn holding(code: &[u8]) -> Self {
        let mut memory = Box::new(Memory::with_rom(&[]));
        memory.write_slice(0, code);
        Self { memory, port_value: 0, traffic: Vec::new(), int: Vec::new(), nmi: false }
    }
}

impl Bus for TestBus {
    fn memory(&mut self) -> &mut Memory {
        &mut self.memory
    }

    fn port_in(&mut self, address: u16) -> u8 {
        self.traffic.push((address, self.port_value, 'r'));
        self.port_value
    }

    fn port_out(&mut self, address: u16, value: u8) {
        self.traffic.push((address, value, 'w'));
    }

    fn interrupt(&self) -> Option<&[u8]> {
        (!self.int.is_empty()).then_some(&self.int)
    }

    fn take_nmi(&mut self) -> bool {
        std::mem::take(&mut self.nmi)
    }
}
