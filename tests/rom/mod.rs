//! Mouse in ROM: `zmouse rom`, and what its ROMs do on the boards.

mod command;
#[cfg(unix)]
mod mame;
mod prompt;

use crate::common::{Folder, project};

const BOARDS: [&str; 2] = ["rc2014", "searle"];

fn example(name: &str) -> Vec<u8> {
    std::fs::read(project(&format!("examples/{name}"))).unwrap()
}

/// Every byte that the board sends.
#[track_caller]
fn sent(folder: &Folder, flags: &str, keys: impl AsRef<[u8]>) -> String {
    folder.zmouse(&format!("boot --binary --max-tstates 2e9 {flags}"), keys).ok()
}

/// 16K of program, nearly all of which stays in the loaded text. It prints 1 to 800.
fn dense_program() -> String {
    let program: String = (1..=800).map(|number| format!("{number:015} !\"!\"\n")).collect();
    assert!(program.len() >= 16 << 10);
    program
}

/// A ROM that does as a monitor would with a file of Intel HEX: it copies it to RAM, and runs it.
/// First it fills the RAM with rubbish, as switching on a real board does.
fn monitor_with(hex: &[u8], address: u16) -> Vec<u8> {
    let records = str::from_utf8(hex).unwrap().lines().map(|line| {
        let byte = |at| u8::from_str_radix(&line[at..at + 2], 16).unwrap();
        (1..line.len()).step_by(2).map(byte).collect::<Vec<_>>()
    });
    let mut code = Vec::new();
    for record in records.filter(|record| record[3] == 0) {
        assert_eq!(u16::from_be_bytes([record[1], record[2]]), address + code.len() as u16);
        code.extend(&record[4..record.len() - 1]);
    }
    let ([low, high], [count_low, count_high]) =
        (address.to_le_bytes(), (code.len() as u16).to_le_bytes());
    // LD HL,2000h; then until H is 0: LD (HL),L; INC HL
    let fill = [0x21, 0, 0x20, 0x75, 0x23, 0x7C, 0xB7, 0x20, 0xFA];
    // LD HL,23; LD DE,address; LD BC,count; LDIR; JP address
    let copy =
        [0x21, 23, 0, 0x11, low, high, 1, count_low, count_high, 0xED, 0xB0, 0xC3, low, high];
    let mut rom = [&fill[..], &copy, &code].concat();
    assert!(rom.len() <= 0x2000);
    rom.resize(0x2000, 0xFF);
    rom
}
