//! The names of addresses, from the symbol files.

use std::collections::HashMap;

use crate::rom::{self, Rom};

#[derive(Default)]
pub struct Labels {
    by_address: HashMap<u16, &'static str>,
}

/// No routine is this long, so an address this far from a label is not in it.
const LONGEST_ROUTINE: u16 = 0x100;

impl Labels {
    pub fn new(interpreter: Option<&Rom>) -> Self {
        // In the assembly source, addresses are in lower case and other constants in capitals.
        let labels = (rom::BOOT.symbols().chain(interpreter.into_iter().flat_map(Rom::symbols)))
            .filter(|&(name, address)| name.starts_with(char::is_lowercase) && address != 0);
        Self { by_address: labels.map(|(name, address)| (address, name)).collect() }
    }

    pub fn at(&self, address: u16) -> Option<&'static str> {
        self.by_address.get(&address).copied()
    }

    /// The label before an address, with the distance from it.
    pub fn near(&self, address: u16) -> Option<String> {
        (0..LONGEST_ROUTINE).find_map(|offset| {
            let name = self.at(address.checked_sub(offset)?)?;
            Some(if offset == 0 { name.to_owned() } else { format!("{name}+{offset}") })
        })
    }

    /// A label, or a number in hex.
    pub fn parse(&self, text: &str) -> Option<u16> {
        let named = self.by_address.iter().filter(|(_, name)| **name == text).map(|it| *it.0);
        named.min().or_else(|| u16::from_str_radix(text.trim_end_matches(['h', 'H']), 16).ok())
    }
}
