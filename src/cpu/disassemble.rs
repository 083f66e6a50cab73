//! Instructions as text. iz80's own disassembly gives no lengths and misnames index registers.
//!
//! An opcode is read as the octal digits x, y and z, which is how the Z80 decodes it.

const REGISTERS: [&str; 8] = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
const CONDITIONS: [&str; 8] = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];
const ARITHMETIC: [&str; 8] = ["add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "];
const SHIFTS: [&str; 8] = ["rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"];
const ON_A: [&str; 8] = ["rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"];
const SPECIAL: [&str; 8] = ["ld i,a", "ld r,a", "ld a,i", "ld a,r", "rrd", "rld", "nop", "nop"];
const BLOCK: [[&str; 4]; 4] = [
    ["ldi", "cpi", "ini", "outi"],
    ["ldd", "cpd", "ind", "outd"],
    ["ldir", "cpir", "inir", "otir"],
    ["lddr", "cpdr", "indr", "otdr"],
];

pub struct Instruction {
    pub text: String,
    pub length: u16,
}

/// `bytes` are those at `address`. `label` gives the name of an address, if it has one.
pub fn disassemble(
    address: u16,
    bytes: [u8; 4],
    label: &dyn Fn(u16) -> Option<String>,
) -> Instruction {
    let mut decoder = Decoder { address, bytes, length: 0, pair: "hl", label };
    let text = decoder.instruction();
    Instruction { text, length: decoder.length }
}

struct Decoder<'a> {
    address: u16,
    bytes: [u8; 4],
    length: u16,
    /// The name that stands for HL: an index prefix makes it IX or IY.
    pair: &'static str,
    label: &'a dyn Fn(u16) -> Option<String>,
}

fn octal(opcode: u8) -> (usize, usize, usize) {
    (usize::from(opcode >> 6), usize::from(opcode >> 3 & 7), usize::from(opcode & 7))
}

impl Decoder<'_> {
    fn next(&mut self) -> u8 {
        self.length += 1;
        self.bytes[usize::from(self.length - 1)]
    }

    fn byte(&mut self) -> String {
        format!("{:02X}h", self.next())
    }

    fn name(&self, value: u16) -> String {
        (self.label)(value).unwrap_or_else(|| format!("{value:04X}h"))
    }

    fn word(&mut self) -> String {
        let value = u16::from_le_bytes([self.next(), self.next()]);
        self.name(value)
    }

    fn relative(&mut self) -> String {
        let offset: i16 = (self.next() as i8).into();
        self.name(self.address.wrapping_add(self.length).wrapping_add_signed(offset))
    }

    fn register(&mut self, number: usize) -> String {
        match (number, self.pair) {
            (4 | 5, "ix" | "iy") => format!("{}{}", self.pair, REGISTERS[number]),
            (6, pair @ ("ix" | "iy")) => format!("({pair}{:+})", self.next() as i8),
            _ => REGISTERS[number].to_owned(),
        }
    }

    fn instruction(&mut self) -> String {
        match (self.next(), self.bytes[1]) {
            (0xDD | 0xFD, 0xDD | 0xED | 0xFD) => "nop".to_owned(),
            (prefix @ (0xDD | 0xFD), _) => {
                self.pair = if prefix == 0xDD { "ix" } else { "iy" };
                self.instruction()
            }
            (0xCB, _) => self.bit_operation(),
            (0xED, _) => self.extended(),
            (opcode, _) => match octal(opcode) {
                (0, y, z) => self.first_quarter(y, z),
                (1, 6, 6) => "halt".to_owned(),
                (1, 6, z) => format!("ld {},{}", self.register(6), REGISTERS[z]),
                (1, y, 6) => format!("ld {},{}", REGISTERS[y], self.register(6)),
                (1, y, z) => format!("ld {},{}", self.register(y), self.register(z)),
                (2, y, z) => format!("{}{}", ARITHMETIC[y], self.register(z)),
                (_, y, z) => self.last_quarter(y, z),
            },
        }
    }

    fn first_quarter(&mut self, y: usize, z: usize) -> String {
        let (hl, pair) = (self.pair, ["bc", "de", self.pair, "sp"][y / 2]);
        match (z, y) {
            (0, 0) => "nop".to_owned(),
            (0, 1) => "ex af,af'".to_owned(),
            (0, 2) => format!("djnz {}", self.relative()),
            (0, 3) => format!("jr {}", self.relative()),
            (0, _) => format!("jr {},{}", CONDITIONS[y - 4], self.relative()),
            (1, 0 | 2 | 4 | 6) => format!("ld {pair},{}", self.word()),
            (1, _) => format!("add {hl},{pair}"),
            (2, 0 | 2) => format!("ld ({pair}),a"),
            (2, 1 | 3) => format!("ld a,({pair})"),
            (2, 4) => format!("ld ({}),{hl}", self.word()),
            (2, 5) => format!("ld {hl},({})", self.word()),
            (2, 6) => format!("ld ({}),a", self.word()),
            (2, _) => format!("ld a,({})", self.word()),
            (3, _) => format!("{} {pair}", ["inc", "dec"][y % 2]),
            (4 | 5, _) => format!("{} {}", ["inc", "dec"][z - 4], self.register(y)),
            (6, _) => format!("ld {},{}", self.register(y), self.byte()),
            _ => ON_A[y].to_owned(),
        }
    }

    fn last_quarter(&mut self, y: usize, z: usize) -> String {
        let (hl, pair) = (self.pair, ["bc", "de", self.pair, "af"][y / 2]);
        match (z, y) {
            (0, _) => format!("ret {}", CONDITIONS[y]),
            (1, 1) => "ret".to_owned(),
            (1, 3) => "exx".to_owned(),
            (1, 5) => format!("jp ({hl})"),
            (1, 7) => format!("ld sp,{hl}"),
            (1, _) => format!("pop {pair}"),
            (2, _) => format!("jp {},{}", CONDITIONS[y], self.word()),
            (3, 0) => format!("jp {}", self.word()),
            (3, 2) => format!("out ({}),a", self.byte()),
            (3, 3) => format!("in a,({})", self.byte()),
            (3, 4) => format!("ex (sp),{hl}"),
            (3, 5) => "ex de,hl".to_owned(),
            (3, _) => ["di", "ei"][y % 2].to_owned(),
            (4, _) => format!("call {},{}", CONDITIONS[y], self.word()),
            (5, 1) => format!("call {}", self.word()),
            (5, _) => format!("push {pair}"),
            (6, _) => format!("{}{}", ARITHMETIC[y], self.byte()),
            _ => format!("rst {:02X}h", y * 8),
        }
    }

    fn bit_operation(&mut self) -> String {
        let indexed = (self.pair != "hl").then(|| self.register(6));
        let (x, y, z) = octal(self.next());
        let operand = match indexed {
            Some(memory) if z == 6 || x == 1 => memory,
            Some(memory) => format!("{memory},{}", REGISTERS[z]),
            None => REGISTERS[z].to_owned(),
        };
        match x {
            0 => format!("{} {operand}", SHIFTS[y]),
            _ => format!("{} {y},{operand}", ["bit", "res", "set"][x - 1]),
        }
    }

    fn extended(&mut self) -> String {
        let (x, y, z) = octal(self.next());
        let pair = ["bc", "de", "hl", "sp"][y / 2];
        match (x, z, y) {
            (1, 0, 6) => "in (c)".to_owned(),
            (1, 0, _) => format!("in {},(c)", REGISTERS[y]),
            (1, 1, 6) => "out (c),0".to_owned(),
            (1, 1, _) => format!("out (c),{}", REGISTERS[y]),
            (1, 2, _) => format!("{} hl,{pair}", ["sbc", "adc"][y % 2]),
            (1, 3, 0 | 2 | 4 | 6) => format!("ld ({}),{pair}", self.word()),
            (1, 3, _) => format!("ld {pair},({})", self.word()),
            (1, 4, _) => "neg".to_owned(),
            (1, 5, 1) => "reti".to_owned(),
            (1, 5, _) => "retn".to_owned(),
            (1, 6, _) => format!("im {}", [0, 0, 1, 2][y % 4]),
            (1, _, _) => SPECIAL[y].to_owned(),
            (2, 0..=3, 4..) => BLOCK[y - 4][z].to_owned(),
            _ => "nop".to_owned(),
        }
    }
}
