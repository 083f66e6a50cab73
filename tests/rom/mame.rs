//! Each kind of ROM in MAME, whose boards owe nothing to ours. `.ci/checks/mame` runs this.

use std::io::{Read, Write};
use std::os::unix::net::UnixListener;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::{dense_program, example, monitor_with, sent};
use crate::common::{Folder, PATIENCE};

const MAME: &str = "/usr/games/mame";

struct Driver {
    board: &'static str,
    name: &'static str,
    serial_slot: &'static str,
    rom_name: &'static str,
    banks: usize,
}

const DRIVERS: [Driver; 2] = [
    Driver {
        board: "rc2014",
        name: "rc2014mini",
        serial_slot: "board:mini:rs232",
        rom_name: "r0000009.bin",
        banks: 8,
    },
    Driver {
        board: "searle",
        name: "gsz80",
        serial_slot: "rs232",
        rom_name: "gsz80.bin",
        banks: 1,
    },
];

impl Driver {
    fn configuration(&self, has_rts: bool) -> String {
        const BAUD_115200: u8 = 13;
        let Self { name, serial_slot, .. } = self;
        let ports = [
            ("RS232_RXBAUD", 255, 7, BAUD_115200),
            ("RS232_TXBAUD", 255, 7, BAUD_115200),
            ("FLOW_CONTROL", 7, 0, has_rts.into()),
        ]
        .map(|(tag, mask, default, value)| {
            format!(
                r#"<port tag=":{serial_slot}:null_modem:{tag}" type="CONFIG" mask="{mask}" defvalue="{default}" value="{value}"/>"#
            )
        })
        .concat();
        format!(
            r#"<mameconfig version="10"><system name="{name}"><input>{ports}</input></system></mameconfig>"#
        )
    }

    /// What the ROM sends, until it has sent `length` bytes and gone quiet. The serial line is a
    /// socket file in a scratch folder.
    fn run(&self, rom: &[u8], keys: &[u8], has_rts: bool, length: usize) -> String {
        let folder = Folder::new()
            .with(&format!("roms/{}/{}", self.name, self.rom_name), rom.repeat(self.banks))
            .with(&format!("cfg/{}.cfg", self.name), self.configuration(has_rts));
        let listener = UnixListener::bind(folder.path("line")).unwrap();
        let flags = format!(
            "{} -noreadconfig -rompath roms -cfg_directory cfg -video none -sound none -nothrottle \
             -skip_gameinfo -seconds_to_run 100 -{} null_modem -bitb domain.line",
            self.name, self.serial_slot
        );
        let mut mame = Command::new(MAME)
            .args(flags.split_whitespace())
            .current_dir(folder.path(""))
            .envs([("SDL_VIDEODRIVER", "dummy"), ("SDL_AUDIODRIVER", "dummy")])
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        listener.set_nonblocking(true).unwrap();
        let mut line = loop {
            match listener.accept() {
                Ok((line, _)) => break line,
                Err(_) => assert!(mame.try_wait().unwrap().is_none(), "MAME did not start"),
            }
            std::thread::sleep(Duration::from_millis(20));
        };
        line.set_read_timeout(Some(PATIENCE)).unwrap();
        // A key that is sent before the ROM has set up its serial chip would be lost.
        let mut output = vec![0];
        line.read_exact(&mut output).unwrap();
        line.write_all(keys).unwrap();
        // Each of these ends at a time-out, and keeps what it has read.
        let _ = (&line).take(length as u64 - 1).read_to_end(&mut output);
        line.set_read_timeout(Some(Duration::from_millis(300))).unwrap();
        let _ = line.read_to_end(&mut output);
        mame.kill().unwrap();
        mame.wait().unwrap();
        String::from_utf8_lossy(&output).into()
    }
}

#[test]
#[ignore = "needs Debian's mame"]
fn each_kind_of_rom_prints_the_same_there() {
    let session =
        [b"help\r12\x7F 0 /\rload\r", &example("hanoi.mou")[..], b"\x1Arun\rlist\r"].concat();
    let paste = format!("load\r{}\x04list\rrun\r", dense_program());
    let kinds: [(&str, &[u8], bool); 7] = [
        ("", &session, true),
        ("", paste.as_bytes(), true),
        ("", paste.as_bytes(), false),
        ("gcd", b"12 18\r", true),
        ("gcd --compile", b"12 18\r", true),
        ("--ram 8000", &session, true),
        ("gcd --compile --ram 9000", b"", true),
    ];
    for driver in DRIVERS {
        for (arguments, keys, has_rts) in kinds {
            let (folder, board) = (Folder::new().with("gcd.mou", example("gcd.mou")), driver.board);
            folder.zmouse(&format!("rom --board {board} {arguments} -o made"), "").ok();
            let rom = match arguments.split_once("--ram ") {
                Some((_, address)) => {
                    monitor_with(&folder.read("made"), u16::from_str_radix(address, 16).unwrap())
                }
                None => folder.read("made"),
            };
            let flow = if has_rts { "rts" } else { "none" };
            let flags = format!("--board {board} --rom P.ROM --flow {flow}");
            let ours = sent(&folder.with("P.ROM", &rom), &flags, keys);
            assert!(!ours.contains("lost"), "{ours}");
            let theirs = driver.run(&rom, keys, has_rts, ours.len());
            assert!(theirs == ours, "{board} {arguments} {flow}:\n{theirs}\nbut here:\n{ours}");
        }
    }
}
