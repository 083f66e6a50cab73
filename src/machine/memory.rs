//! The 64K that the CPU addresses: RAM, and a ROM at the bottom.
//!
//! A boot ROM lies over RAM. While it is switched in, reads see it and writes go to the RAM beneath.
//! A fixed ROM has no RAM beneath it, and there may be a gap between the two.

pub const SIZE: usize = 0x10000;
const PAGE: usize = 0x100;

#[derive(Clone, PartialEq, Eq)]
pub struct Memory {
    /// What a read sees. The ROM is copied in here, so that reading needs no test.
    visible: [u8; SIZE],
    /// The RAM under the ROM; empty while the ROM is out.
    covered: Vec<u8>,
    rom: &'static [u8],
    /// Writes below this are ignored.
    ram_start: u16,
}

impl Memory {
    /// Cleared RAM, with `rom` switched in.
    pub fn with_rom(rom: &'static [u8]) -> Self {
        let mut memory = Self { visible: [0; SIZE], covered: Vec::new(), rom, ram_start: 0 };
        memory.switch_rom(true);
        memory
    }

    /// `rom`, then FFh up to `ram_start`, and then cleared RAM.
    pub fn with_fixed_rom(rom: &[u8], ram_start: u16) -> Self {
        let mut memory = Self { ram_start, ..Self::with_rom(&[]) };
        memory.visible[..ram_start.into()].fill(0xFF);
        memory.visible[..rom.len()].copy_from_slice(rom);
        memory
    }

    #[inline]
    pub fn ram_start(&self) -> u16 {
        self.ram_start
    }

    pub fn switch_rom(&mut self, switched_in: bool) {
        self.visible[..self.covered.len()].copy_from_slice(&self.covered);
        self.covered.clear();
        if switched_in {
            let window: &mut [u8] = &mut self.visible[..self.rom.len()];
            self.covered.extend_from_slice(window);
            window.copy_from_slice(self.rom);
        }
    }

    #[inline]
    pub fn read(&self, address: u16) -> u8 {
        self.visible[usize::from(address)]
    }

    #[inline]
    pub fn write(&mut self, address: u16, value: u8) {
        match self.covered.get_mut(usize::from(address)) {
            Some(covered) => *covered = value,
            None if address < self.ram_start => {}
            None => self.visible[usize::from(address)] = value,
        }
    }

    /// All of memory, unless the boot ROM makes reading and writing differ.
    #[inline]
    pub fn plain_ram(&mut self) -> Option<&mut [u8; SIZE]> {
        self.covered.is_empty().then_some(&mut self.visible)
    }

    pub fn read_word(&self, address: u16) -> u16 {
        u16::from_le_bytes(self.read_array(address))
    }

    /// Like the CPU, wraps at the top of memory.
    pub fn read_array<const N: usize>(&self, address: u16) -> [u8; N] {
        std::array::from_fn(|offset| self.read(address.wrapping_add(offset as u16)))
    }

    /// Like the CPU, wraps at the top of memory.
    pub fn write_slice(&mut self, address: u16, bytes: &[u8]) {
        for (offset, &byte) in bytes.iter().enumerate() {
            self.write(address.wrapping_add(offset as u16), byte);
        }
    }

    /// Runs `change`, and also returns the writes that would do the same to this memory again.
    pub fn recording<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> (T, Vec<(u16, u8)>) {
        let before = self.clone();
        let result = change(self);
        let mut writes = Vec::new();
        for (old, new) in
            [(&before.visible[..], &self.visible[..]), (&before.covered, &self.covered)]
        {
            let pages = old.chunks(PAGE).zip(new.chunks(PAGE)).enumerate();
            for (page, (old, new)) in pages.filter(|(_, (old, new))| old != new) {
                let changed = (0..new.len()).filter(|&offset| old[offset] != new[offset]);
                writes.extend(changed.map(|offset| ((page * PAGE + offset) as u16, new[offset])));
            }
        }
        (result, writes)
    }

    pub fn bytes(&self) -> &[u8; SIZE] {
        &self.visible
    }
}
