//! The 64K that the CPU addresses: RAM, and a ROM at the bottom. An access of several bytes wraps
//! at the top, as the CPU's do.
//!
//! Reads see the ROM, and writes go to the RAM beneath it. A boot ROM is switched out once it has
//! filled that RAM. A fixed ROM never is, so for the guest there is no RAM beneath it.

use std::hint::{black_box, cold_path};

pub const SIZE: usize = 0x10000;
const PAGE: usize = 0x100;

#[derive(Clone, PartialEq, Eq)]
pub struct Memory {
    /// What a read sees. The ROM is copied in here, so that reading needs no test.
    pub(super) visible: [u8; SIZE],
    /// The RAM under the ROM; empty while the ROM is out.
    pub(super) covered: Vec<u8>,
    boot_rom: &'static [u8],
}

impl Memory {
    /// Cleared RAM, with `rom` switched in.
    pub fn with_rom(rom: &'static [u8]) -> Self {
        let mut memory = Self { visible: [0; SIZE], covered: Vec::new(), boot_rom: rom };
        memory.switch_rom(true);
        memory
    }

    /// `rom`, then FFh up to `ram_start`, and then cleared RAM.
    pub fn with_fixed_rom(rom: &[u8], ram_start: u16) -> Self {
        let mut memory = Self { covered: vec![0; ram_start.into()], ..Self::with_rom(&[]) };
        memory.visible[..ram_start.into()].fill(0xFF);
        memory.visible[..rom.len()].copy_from_slice(rom);
        memory
    }

    /// 0, unless the ROM is fixed.
    pub fn ram_start(&self) -> u16 {
        if self.boot_rom.is_empty() { self.covered.len() as u16 } else { 0 }
    }

    pub fn switch_rom(&mut self, switched_in: bool) {
        self.visible[..self.covered.len()].copy_from_slice(&self.covered);
        self.covered.clear();
        if switched_in {
            let window: &mut [u8] = &mut self.visible[..self.boot_rom.len()];
            self.covered.extend_from_slice(window);
            window.copy_from_slice(self.boot_rom);
        }
    }

    #[inline(always)]
    pub fn read(&self, address: u16) -> u8 {
        self.visible[usize::from(address)]
    }

    #[inline(always)]
    pub fn write(&mut self, address: u16, value: u8) {
        if let Some(covered) = self.covered.get_mut(usize::from(address)) {
            cold_path();
            *covered = value;
            // Keeps this a branch. Otherwise every write would work out both addresses.
            black_box(());
        } else {
            self.visible[usize::from(address)] = value;
        }
    }

    #[inline(always)]
    pub fn read_word(&self, address: u16) -> u16 {
        match self.visible[usize::from(address)..].first_chunk() {
            Some(&bytes) => u16::from_le_bytes(bytes),
            None => {
                cold_path();
                u16::from_le_bytes([self.read(address), self.read(0)])
            }
        }
    }

    #[inline(always)]
    pub fn write_word(&mut self, address: u16, value: u16) {
        let is_covered = usize::from(address) < self.covered.len();
        match self.visible[usize::from(address)..].first_chunk_mut() {
            Some(bytes) if !is_covered => *bytes = value.to_le_bytes(),
            _ => {
                cold_path();
                self.write(address, value as u8);
                self.write(address.wrapping_add(1), (value >> 8) as u8);
            }
        }
    }

    pub fn read_array<const N: usize>(&self, address: u16) -> [u8; N] {
        std::array::from_fn(|offset| self.read(address.wrapping_add(offset as u16)))
    }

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
