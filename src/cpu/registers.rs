//! The whole register file as plain data.

/// Every register that a program can observe.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Registers {
    pub af: u16,
    pub bc: u16,
    pub de: u16,
    pub hl: u16,
    /// AF', BC', DE' and HL'.
    pub alternate: [u16; 4],
    pub ix: u16,
    pub iy: u16,
    pub sp: u16,
    pub pc: u16,
    pub i: u8,
    pub r: u8,
    pub iff1: bool,
    pub iff2: bool,
    pub interrupt_mode: u8,
}

/// Offsets in iz80's serialized state, which is the only way to reach some of its registers.
mod offset {
    pub const MAIN: usize = 0;
    pub const I: usize = 8;
    pub const R: usize = 9;
    pub const IX: usize = 10;
    pub const IY: usize = 12;
    pub const SP: usize = 14;
    pub const ALTERNATE: usize = 16;
    pub const PC: usize = 32;
    pub const IFF1: usize = 34;
    pub const IFF2: usize = 35;
    pub const INTERRUPT_MODE: usize = 36;
    pub const END: usize = 53;
}

impl Registers {
    pub(super) fn read_from(core: &iz80::Cpu) -> Self {
        let state = core.serialize();
        let pair = |at: usize| u16::from_be_bytes([state[at], state[at + 1]]);
        let bank = |at: usize| -> [u16; 4] { [0, 2, 4, 6].map(|index| pair(at + index)) };
        let [af, bc, de, hl] = bank(offset::MAIN);
        Self {
            af,
            bc,
            de,
            hl,
            alternate: bank(offset::ALTERNATE),
            ix: pair(offset::IX),
            iy: pair(offset::IY),
            sp: pair(offset::SP),
            pc: pair(offset::PC).swap_bytes(),
            i: state[offset::I],
            r: state[offset::R],
            iff1: state[offset::IFF1] != 0,
            iff2: state[offset::IFF2] != 0,
            interrupt_mode: state[offset::INTERRUPT_MODE],
        }
    }

    /// Also clears the state that follows the registers, which takes `core` out of HALT.
    pub(super) fn write_to(&self, core: &mut iz80::Cpu) {
        let mut state = [0; offset::END];
        let mut put = |at: usize, pairs: &[u16]| {
            for (slot, pair) in state[at..].chunks_exact_mut(2).zip(pairs) {
                slot.copy_from_slice(&pair.to_be_bytes());
            }
        };
        put(offset::MAIN, &[self.af, self.bc, self.de, self.hl]);
        put(offset::IX, &[self.ix, self.iy, self.sp]);
        put(offset::ALTERNATE, &self.alternate);
        put(offset::PC, &[self.pc.swap_bytes()]);
        state[offset::I] = self.i;
        state[offset::R] = self.r;
        state[offset::IFF1] = self.iff1.into();
        state[offset::IFF2] = self.iff2.into();
        state[offset::INTERRUPT_MODE] = self.interrupt_mode;
        core.deserialize(&state).expect("the state has the length that iz80 gives");
    }
}
