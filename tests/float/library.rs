//! Calls routines by name on a bare processor.

use std::collections::HashMap;
use std::sync::LazyLock;

use iz80::{Cpu, Flag, Machine, Reg8, Reg16};

const IMAGE: &[u8] = include_bytes!("../../roms/MOUSE02.COM");
const SYMBOL_FILE: &str = include_str!("../../roms/MOUSE02.SYM");

const RETURN: u16 = 0x0000;
/// `IN A,(0)` and `RET`: a source of characters.
pub const SOURCE: u16 = 0x0010;
/// `OUT (0),A` and `RET`: a sink for characters.
pub const SINK: u16 = 0x0020;
const CELLS: u16 = 0xE000;
const STACK: u16 = 0xF000;
/// Fills the memory outside the image, to catch a routine that reads a variable before setting it.
const JUNK: u8 = 0xA5;

static SYMBOLS: LazyLock<HashMap<&str, u16>> = LazyLock::new(|| {
    SYMBOL_FILE
        .lines()
        .map(|line| {
            let words: Vec<_> = line.split_whitespace().collect();
            (words[0], u16::from_str_radix(words[2].trim_end_matches('H'), 16).unwrap())
        })
        .collect()
});

pub fn symbol(name: &str) -> u16 {
    *SYMBOLS.get(name).unwrap_or_else(|| panic!("no symbol {name}"))
}

struct Board {
    memory: Vec<u8>,
    input: std::vec::IntoIter<u8>,
    output: String,
}

impl Machine for Board {
    fn peek(&mut self, address: u16) -> u8 {
        self.memory[usize::from(address)]
    }
    fn poke(&mut self, address: u16, value: u8) {
        self.memory[usize::from(address)] = value;
    }
    fn port_in(&mut self, _: u16) -> u8 {
        self.input.next().expect("read past the end of the text")
    }
    fn port_out(&mut self, _: u16, value: u8) {
        self.output.push(value.into());
    }
}

pub struct Library {
    cpu: Cpu,
    board: Board,
}

impl Library {
    /// A fresh machine with these numbers on the stack, the last on top.
    pub fn with(cells: &[f64]) -> Self {
        let mut memory = vec![JUNK; 0x10000];
        memory[0x100..][..IMAGE.len()].copy_from_slice(IMAGE);
        memory[SOURCE.into()..][..3].copy_from_slice(&[0xDB, 0, 0xC9]);
        memory[SINK.into()..][..3].copy_from_slice(&[0xD3, 0, 0xC9]);
        let mut top = CELLS - 8;
        for cell in cells {
            top += 8;
            memory[top.into()..][..8].copy_from_slice(&cell.to_le_bytes());
        }
        let mut cpu = Cpu::new_z80();
        cpu.registers().set16(Reg16::IX, top);
        Self { cpu, board: Board { memory, input: Vec::new().into_iter(), output: String::new() } }
    }

    pub fn a(mut self, value: u8) -> Self {
        self.cpu.registers().set_a(value);
        self
    }

    pub fn pair(mut self, pair: Reg16, value: u16) -> Self {
        self.cpu.registers().set16(pair, value);
        self
    }

    pub fn input(mut self, text: &[u8]) -> Self {
        self.board.input = Vec::from(text).into_iter();
        self
    }

    /// Runs a routine, and checks that it stays within the memory it is allowed.
    pub fn call(mut self, routine: &str) -> Outcome {
        let ceiling = self.cpu.registers().get16(Reg16::IX) + symbol("FLOAT_HEADROOM");
        self.board.poke16(STACK - 2, RETURN);
        self.cpu.registers().set16(Reg16::SP, STACK - 2);
        self.cpu.registers().set_pc(symbol(routine));
        let mut steps = 0;
        while self.cpu.registers().pc() != RETURN {
            self.cpu.execute_instruction(&mut self.board);
            steps += 1;
            assert!(steps < 10_000_000, "{routine} does not return");
        }
        let registers = self.cpu.registers();
        let memory = &self.board.memory;
        assert_eq!(registers.get16(Reg16::SP), STACK);
        for fence in [CELLS - 64, ceiling] {
            assert!(
                memory[fence.into()..][..64].iter().all(|&byte| byte == JUNK),
                "{routine} wrote outside the stack"
            );
        }
        let cells = memory[CELLS.into()..usize::from(registers.get16(Reg16::IX)) + 8].chunks(8);
        Outcome {
            cells: cells.map(|cell| f64::from_le_bytes(cell.try_into().unwrap())).collect(),
            a: registers.get8(Reg8::A),
            hl: registers.get16(Reg16::HL),
            carry: registers.get_flag(Flag::C),
            output: self.board.output,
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
