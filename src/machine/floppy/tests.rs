//! The controller at its ports, against the data sheet. The clock is 4 MHz.

use super::track::{CELLS, Crc};
use super::*;

const STATUS: u8 = 0xF8;
const TRACK: u8 = 0xF9;
const SECTOR: u8 = 0xFA;
const DATA: u8 = 0xFB;
const WAIT: u8 = 0xFC;
const MILLISECOND: u64 = 4000;
const BYTE: u64 = 128;
const REVOLUTION: u64 = 666_667;

/// A is writable, B is protected, and C and D are empty.
struct Fixture {
    board: Tarbell,
    now: u64,
}

fn pattern() -> Vec<u8> {
    (0..IMAGE_SIZE).map(|at| (at / SECTOR_SIZE * 7 + at) as u8).collect()
}

fn sector_of(image: &[u8], track: usize, sector: usize) -> &[u8] {
    &image[track * TRACK_SIZE + (sector - 1) * SECTOR_SIZE..][..SECTOR_SIZE]
}

impl Fixture {
    fn new() -> Self {
        let a = Drive::holding(&pattern(), false);
        let mut drives = [a.clone(), a, Drive::default(), Drive::default()];
        drives[1].is_protected = true;
        Self { board: Tarbell::new(drives, 4e6), now: 0 }
    }

    fn get(&mut self, port: u8) -> u8 {
        let (value, held) = self.board.read(port, self.now);
        self.now += 11 + held;
        value
    }

    fn set(&mut self, port: u8, value: u8) -> &mut Self {
        self.board.write(port, value, self.now);
        self.now += 11;
        self
    }

    /// The status, less the index pulse, and the whole milliseconds taken.
    fn position(&mut self, command: u8) -> (u8, u64) {
        let start = self.now;
        assert_eq!(self.set(STATUS, command).get(WAIT), 0x7F);
        (self.get(STATUS) & !2, (self.now - start) / MILLISECOND)
    }

    fn read(&mut self, command: u8) -> (u8, Vec<u8>) {
        self.set(STATUS, command);
        let bytes =
            std::iter::from_fn(|| (self.get(WAIT) > 0x7F).then(|| self.get(DATA))).collect();
        (self.get(STATUS), bytes)
    }

    /// FFh follows the bytes.
    fn write(&mut self, command: u8, bytes: &[u8]) -> u8 {
        self.set(STATUS, command);
        let mut bytes = bytes.iter();
        while self.get(WAIT) > 0x7F {
            self.set(DATA, *bytes.next().unwrap_or(&0xFF));
        }
        self.get(STATUS)
    }

    fn image(&self) -> Vec<u8> {
        self.board.drives[0].image()
    }
}

/// What a formatter sends for track 0. Each sector is filled with its number.
fn format(order: impl Iterator<Item = u8>, length: u8) -> Vec<u8> {
    let sector = |number: u8| {
        let id = [&[0; 6][..], &[0xFE, 0, 0, number, length, 0xF7], &[0xFF; 11]].concat();
        [id, vec![0; 6], vec![0xFB], vec![number; 128 << length], vec![0xF7], vec![0xFF; 27]]
    };
    [0xFF; 73].into_iter().chain(order.flat_map(sector).flatten()).collect()
}

#[test]
fn the_crc_is_ccitts() {
    let crc = b"23456789".iter().copied().fold(Crc::after_mark(b'1'), Crc::with);
    assert_eq!(crc.bytes(), [0x29, 0xB1]);
}

#[test]
fn the_head_moves_at_each_step_rate_and_then_settles() {
    let mut fixture = Fixture::new();
    for (rate, step) in [6, 6, 10, 20].into_iter().enumerate() {
        assert_eq!(fixture.set(DATA, 40).position(0x10 | rate as u8), (0, 40 * step + 10));
        assert_eq!(fixture.get(TRACK), 40);
        assert_eq!(fixture.position(rate as u8), (0x04, 40 * step + 10));
        assert_eq!(fixture.get(TRACK), 0);
    }
    for (command, register, track) in [(0x50, 1, 1), (0x30, 2, 2), (0x40, 2, 3), (0x70, 1, 2)] {
        assert_eq!(fixture.position(command), (0, 16));
        assert_eq!((fixture.get(TRACK), fixture.read(0xC4).1[0]), (register, track));
    }
    assert_eq!(fixture.set(DATA, 1).position(0x14).0, 0x30, "the register is a track out");
    fixture.set(DATA, 200).position(0x10);
    assert_eq!(fixture.read(0xC4).1[0], 76);
}

#[test]
fn the_head_takes_35_ms_to_load_and_lifts_after_two_idle_revolutions() {
    let mut fixture = Fixture::new();
    fixture.position(0x08);
    let mut is_loaded_at = |now: u64| {
        fixture.now = now;
        fixture.get(STATUS) & 0x20 != 0
    };
    let times = [34 * MILLISECOND, 36 * MILLISECOND, 2 * REVOLUTION - 99, 2 * REVOLUTION + 99];
    assert_eq!(times.map(&mut is_loaded_at), [false, true, true, false]);
    assert_eq!(fixture.get(STATUS) & 2, 2, "the index hole is passing");
}

#[test]
fn a_sector_comes_when_the_disk_brings_it_round() {
    let mut fixture = Fixture::new();
    // Its first byte is the track's 105th, and has passed while the head was loading.
    fixture.set(STATUS, 0x8C).get(WAIT);
    assert_eq!(fixture.now, REVOLUTION + 105 * BYTE + 1);
    fixture.get(DATA);
    fixture.get(WAIT);
    assert_eq!(fixture.now, REVOLUTION + 106 * BYTE + 1);
    fixture.set(STATUS, 0xD0);
    assert_eq!(fixture.set(SECTOR, 2).read(0x88), (0, sector_of(&pattern(), 0, 2).into()));
    assert_eq!((fixture.now - REVOLUTION) / BYTE, 104 + 188 + 130);
}

#[test]
fn reads_report_what_went_wrong() {
    let mut fixture = Fixture::new();
    assert_eq!(fixture.set(SECTOR, 27).read(0x88), (0x10, vec![]));
    assert_eq!(fixture.now / MILLISECOND, 333);
    let last_two = pattern()[24 * SECTOR_SIZE..TRACK_SIZE].to_vec();
    assert_eq!(fixture.set(SECTOR, 25).read(0x9C), (0x10, last_two));
    let (status, bytes) = fixture.set(SECTOR, 1).read(0x84);
    assert_eq!((status, bytes.len()), (0x08, 4096), "the length is not IBM's");
    assert_eq!(fixture.set(STATUS, 0x8C).get(STATUS), 0x01);
    fixture.now += 2 * REVOLUTION;
    assert_eq!(fixture.get(STATUS), 0x06, "nobody took the bytes");
    assert_eq!(fixture.set(WAIT, 0xD2).read(0x8C), (0x80, vec![]));
    assert_eq!(fixture.position(0x04).0, 0xB4, "there is no ID to verify");
}

#[test]
fn ids_and_whole_tracks_can_be_read() {
    let mut fixture = Fixture::new();
    assert_eq!(fixture.set(SECTOR, 9).read(0xC0), (0, vec![0, 0, 1, 0, 0xD2, 0xC3]));
    assert_eq!(fixture.get(SECTOR), 1);
    let (status, track) = fixture.read(0xE4);
    assert_eq!(
        (status, track.len(), track[46], track[79], track[103]),
        (0, CELLS, 0xFC, 0xFE, 0xFB)
    );
    assert_eq!(&track[104 + 25 * 188..][..128], sector_of(&pattern(), 0, 26));
}

#[test]
fn a_write_changes_one_sector_and_keeps_its_mark() {
    let mut fixture = Fixture::new();
    let mut expected = pattern();
    fixture.set(DATA, 76).position(0x14);
    for mark in 0..4 {
        assert_eq!(fixture.set(SECTOR, 26).write(0xAC | mark, &[0xF7 + mark; 128]), 0);
        assert_eq!(fixture.read(0x8C), (mark << 5, vec![0xF7 + mark; 128]));
    }
    expected[IMAGE_SIZE - 128..].fill(0xFA);
    assert!(fixture.image() == expected);
    assert_eq!(fixture.set(SECTOR, 25).write(0xBC, &[3; 256]), 0x10);
    expected[IMAGE_SIZE - 256..].fill(3);
    assert!(fixture.image() == expected);
}

#[test]
fn a_write_that_fails_changes_nothing() {
    let mut fixture = Fixture::new();
    assert_eq!(fixture.set(WAIT, 0xE2).position(0x00).0, 0x44);
    assert_eq!([fixture.write(0xAC, &[]), fixture.write(0xF4, &[])], [0x40; 2]);
    for command in [0xAC, 0xF4] {
        fixture.set(WAIT, 0xF2).set(STATUS, command).now += 2 * REVOLUTION;
        assert_eq!(fixture.get(STATUS) & !2, 0x04, "the first byte never came");
    }
    fixture.set(STATUS, 0xAC).get(WAIT);
    fixture.set(DATA, 1).now += 60 * BYTE;
    assert_eq!(fixture.set(STATUS, 0xD0).get(STATUS) & 1, 0);
    assert_eq!(fixture.write(0xA4, &[]), 0x20, "4,096 bytes would run over other sectors");
    for track in [format(1..=25, 0), format(0..=25, 0), format(1..=15, 1), vec![]] {
        assert_eq!(fixture.write(0xF4, &track), 0x20);
    }
    assert!(fixture.board.drives[..2].iter().all(|drive| drive.image() == pattern()));
}

#[test]
fn bytes_that_come_late_are_written_as_zeros() {
    let mut fixture = Fixture::new();
    fixture.set(STATUS, 0xAC).get(WAIT);
    fixture.set(DATA, 9).now += REVOLUTION;
    assert_eq!(fixture.get(STATUS), 0x04);
    assert_eq!(fixture.image()[..128], [&[9][..], &[0; 127]].concat());
}

#[test]
fn a_track_can_be_formatted_in_any_order() {
    let mut fixture = Fixture::new();
    assert_eq!(fixture.write(0xF4, &format((1..=26).rev(), 0)), 0);
    assert_eq!(fixture.now / BYTE, 2 * REVOLUTION / BYTE);
    assert_eq!([fixture.read(0xC0).1[2], fixture.read(0xC0).1[2]], [26, 25]);
    assert_eq!(fixture.set(SECTOR, 3).read(0x88), (0, vec![3; 128]));
    assert_eq!(sector_of(&fixture.image(), 0, 3), [3; 128]);
    assert_eq!(sector_of(&fixture.image(), 1, 3), sector_of(&pattern(), 1, 3));
}

#[test]
fn interrupts_are_forced_on_each_condition() {
    let mut fixture = Fixture::new();
    fixture.set(STATUS, 0xD8).get(STATUS);
    assert_eq!(fixture.get(WAIT), 0x7F);
    fixture.set(STATUS, 0xD4);
    for turn in 1..=2 {
        assert_eq!((fixture.get(WAIT), fixture.now / REVOLUTION), (0x7F, turn));
        assert_eq!(fixture.get(STATUS) & 2, 2);
    }
    assert_eq!(fixture.set(STATUS, 0xD2).set(WAIT, 0xC2).get(WAIT), 0x7F);
    assert_eq!(fixture.set(STATUS, 0xD1).set(WAIT, 0xF2).get(WAIT), 0x7F);
    assert!(!fixture.board.is_hung);
    fixture.set(STATUS, 0xD0).get(WAIT);
    assert!(fixture.board.is_hung);
}

#[test]
fn an_immediate_interrupt_outlasts_every_command_but_force_interrupt() {
    let mut fixture = Fixture::new();
    // A step in, with the wait port read while it is still under way.
    fixture.set(STATUS, 0xD8).set(STATUS, 0x43).get(WAIT);
    assert_eq!(fixture.get(STATUS) & 1, 1);
    fixture.set(STATUS, 0xD0).set(STATUS, 0x43).get(WAIT);
    assert_eq!(fixture.get(STATUS) & 1, 0);
}

#[test]
fn no_order_of_accesses_leaves_a_disk_that_is_no_image() {
    let mut fixture = Fixture::new();
    let mut seed = 1_u64;
    for _ in 0..20_000 {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let [port, value, pause, reads, ..] = seed.to_be_bytes();
        match (STATUS + port % 5, reads % 2) {
            (port, 0) => _ = fixture.get(port),
            (port @ (TRACK | SECTOR), _) => _ = fixture.set(port, value % 3),
            (port, _) => _ = fixture.set(port, value),
        }
        fixture.now += 1 << (pause % 17);
    }
    fixture.board.finish_command();
    assert_eq!(fixture.image().len(), IMAGE_SIZE);
    assert!(fixture.board.drives[1].image() == pattern());
}
