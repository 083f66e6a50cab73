//! Calls routines by name on a bare processor.

use std::sync::LazyLock;

use zmouse::testing::rom::MOUSE_2002;
use zmouse::testing::{Bus, Cpu, Memory, Registers, TPA};

/// Holds a `HALT`.
const RETURN: u16 = 0x0000;
/// `IN A,(0)` and `RET`: a source of characters.
pub const SOURCE: u16 = 0x0010;
/// `OUT (0),A` and `RET`: a sink for characters.
pub const SINK: u16 = 0x0020;
const CELLS: u16 = 0xE000;
const STACK: u16 = 0xF000;
/// Fills the memory outside the image, to catch a routine that reads a variable before setting it.
const JUNK: u8 = 0xA5;
/// In T-states.
const LONGEST_CALL: u64 = 100_000_000;

pub fn symbol(name: &str) -> u16 {
    MOUSE_2002.symbol(name)
}

pub struct Library {
    registers: Registers,
    memory: Box<Memory>,
    input: std::vec::IntoIter<u8>,
    output: String,
}

impl Bus for Library {
    fn memory(&mut self) -> &mut Memory {
        &mut self.memory
    }
    fn port_in(&mut self, _: u16) -> u8 {
        self.input.next().expect("read past the end of the text")
    }
    fn port_out(&mut self, _: u16, value: u8) {
        self.output.push(value.into());
    }
}

static LOADED: LazyLock<Memory> = LazyLock::new(|| {
    let mut memory = Memory::with_rom(&[]);
    memory.write_slice(0, &[JUNK; 0x10000]);
    memory.write_slice(TPA, MOUSE_2002.image);
    memory.write(RETURN, 0x76);
    memory.write_slice(SOURCE, &[0xDB, 0, 0xC9]);
    memory.write_slice(SINK, &[0xD3, 0, 0xC9]);
    memory.write_word(STACK - 2, RETURN);
    memory
});

impl Library {
    /// A fresh machine with these numbers on the stack, the last on top.
    pub fn with(cells: &[f64]) -> Self {
        let (mut memory, mut top) = (Box::new(LOADED.clone()), CELLS - 8);
        for cell in cells {
            top += 8;
            memory.write_slice(top, &cell.to_le_bytes());
        }
        let registers = Registers { ix: top, sp: STACK - 2, ..Cpu::default().registers() };
        Self { registers, memory, input: Vec::new().into_iter(), output: String::new() }
    }

    pub fn a(mut self, value: u8) -> Self {
        self.registers.af = u16::from_be_bytes([value, self.registers.af as u8]);
        self
    }

    pub fn bc(mut self, value: u16) -> Self {
        self.registers.bc = value;
        self
    }

    pub fn hl(mut self, value: u16) -> Self {
        self.registers.hl = value;
        self
    }

    pub fn input(mut self, text: &[u8]) -> Self {
        self.input = Vec::from(text).into_iter();
        self
    }

    /// Runs a routine, and checks that it stays within the memory it is allowed.
    pub fn call(mut self, routine: &str) -> Outcome {
        let ceiling = self.registers.ix + symbol("FLOAT_HEADROOM");
        let mut cpu = Cpu::with(Registers { pc: symbol(routine), ..self.registers });
        while !cpu.is_halted() {
            assert!(cpu.tstates() < LONGEST_CALL, "{routine} does not return");
            cpu.run(&mut self, LONGEST_CALL);
        }
        let Registers { af, hl, ix, sp, pc, .. } = cpu.registers();
        assert_eq!((pc, sp), (RETURN + 1, STACK));
        for fence in [CELLS - 64, ceiling] {
            assert!(
                self.memory.read_array(fence) == [JUNK; 64],
                "{routine} wrote outside the stack"
            );
        }
        let cell = |address| f64::from_le_bytes(self.memory.read_array(address));
        Outcome {
            cells: (CELLS..ix + 8).step_by(8).map(cell).collect(),
            a: (af >> 8) as u8,
            hl,
            carry: af & 1 != 0,
            output: self.output,
        }
    }
}

pub struct Outcome {
    pub cells: Vec<f64>,
    pub a: u8,
    pub hl: u16,
    pub carry: bool,
    pub output: String,
}

impl Outcome {
    /// The one number left on the stack.
    pub fn value(&self) -> f64 {
        assert_eq!(self.cells.len(), 1);
        self.cells[0]
    }
}

pub fn apply(routine: &str, arguments: &[f64]) -> f64 {
    Library::with(arguments).call(routine).value()
}
