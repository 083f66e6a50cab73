mod disassembly;
mod interrupts;
mod lockstep;
mod manual;
mod vectors;
mod z80test;

use super::{Bus, Cpu, Ram, RamBus};

/// Moves a CPU on, towards a T-state.
type Path = fn(&mut Cpu, &mut TestBus, u64);
const PATHS: [(&str, Path); 2] =
    [("iz80", |cpu, bus, _| step_on_iz80(cpu, bus)), ("the fast path", Cpu::run)];

/// [`Cpu::step`], without the fast path.
fn step_on_iz80(cpu: &mut Cpu, bus: &mut TestBus) {
    if !cpu.interrupt_or_halt(bus, 0) {
        cpu.execute_on_iz80(bus);
    }
}

/// Flat memory, ports that record their traffic, and interrupt lines.
struct TestBus {
    memory: Vec<u8>,
    ram_start: u16,
    port_value: u8,
    traffic: Vec<(u16, u8, char)>,
    /// What is on the bus while INT is active, and otherwise nothing.
    int: Vec<u8>,
    nmi: bool,
}

impl TestBus {
    fn holding(code: &[u8]) -> Self {
        let mut memory = code.to_vec();
        memory.resize(0x10000, 0);
        Self {
            memory,
            ram_start: 0,
            port_value: 0,
            traffic: Vec::new(),
            int: Vec::new(),
            nmi: false,
        }
    }
}

impl Bus for TestBus {
    fn peek(&mut self, address: u16) -> u8 {
        self.memory[usize::from(address)]
    }

    fn poke(&mut self, address: u16, value: u8) {
        if address >= self.ram_start {
            self.memory[usize::from(address)] = value;
        }
    }

    fn port_in(&mut self, address: u16) -> u8 {
        self.traffic.push((address, self.port_value, 'r'));
        self.port_value
    }

    fn port_out(&mut self, address: u16, value: u8) {
        self.traffic.push((address, value, 'w'));
    }
}

impl RamBus for TestBus {
    fn plain_ram(&mut self) -> Option<&mut Ram> {
        self.memory.first_chunk_mut()
    }

    fn ram_start(&self) -> u16 {
        self.ram_start
    }

    fn interrupt(&self) -> Option<&[u8]> {
        (!self.int.is_empty()).then_some(&self.int)
    }

    fn take_nmi(&mut self) -> bool {
        std::mem::take(&mut self.nmi)
    }
}
