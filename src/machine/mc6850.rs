//! The Motorola MC6850 ACIA, which is every board's console.
//!
//! | Control bits | Mean |
//! |---|---|
//! | 1, 0 | divide the clock by 1, 16 or 64; or 11, a master reset |
//! | 4 to 2 | the word: 7E2, 7O2, 7E1, 7O1, 8N2, 8N1, 8E1 or 8O1 |
//! | 6, 5 | 01 interrupts when it can take a byte to send; 10 raises RTS |
//! | 7 | interrupt when a byte has arrived |
//!
//! | Status bit | Means |
//! |---|---|
//! | 0 | a byte has arrived; reading the data register clears it |
//! | 1 | it can take a byte to send |
//! | 5 | overrun: a byte was lost, after the one that has just been read |
//! | 7 | it is interrupting |
//!
//! The transmitter is double-buffered: a byte waits in the data register, with bit 1 clear, only
//! while the one before it is being shifted out. A master reset drops what both data registers
//! hold, and keeps the status 0 and RTS high until another control word is written.
//!
//! The CP/M machine has an [ideal](Mc6850::ideal) one, which ignores all of the control word but
//! the master reset, and loses nothing.
//!
//! Not modelled: break; CTS and DCD, which the boards tie low; and parity and framing errors,
//! since the terminal is taken to use whatever word and speed the chip does.

use crate::rom::system_constants;

system_constants!(u8: SERIAL_RECEIVED, SERIAL_CAN_SEND, SERIAL_RESET, SERIAL_8N1);

const OVERRUN: u8 = 0x20;
const INTERRUPTING: u8 = 0x80;

const EIGHT_BITS: u8 = 0x10;
const TRANSMIT_CONTROL: u8 = 0x60;
const TRANSMIT_INTERRUPT: u8 = 0x20;
const RTS_HIGH: u8 = 0x40;
const RECEIVE_INTERRUPT: u8 = 0x80;

/// By control bits 1 and 0. The chip has the CPU's clock, so these are T-states.
const BIT_TSTATES: [u64; 4] = [1, 16, 64, 64];
/// By control bits 4 to 2: the start, data, parity and stop bits.
const WORD_BITS: [u8; 8] = [11, 11, 10, 10, 11, 10, 11, 11];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Overrun {
    #[default]
    None,
    /// The status shows it only once the byte that came before it has been read.
    Pending,
    Shown,
}

#[derive(Clone, Default)]
pub struct Mc6850 {
    is_ideal: bool,
    control: u8,
    /// The CPU's clock and a speed in baud, in place of the speed that the control word gives.
    pub forced_speed: Option<(f64, u32)>,
    /// The byte that is being shifted in, and when it will be whole.
    arriving: Option<(u8, u64)>,
    received: u8,
    has_received: bool,
    overrun: Overrun,
    /// How many bytes overruns have lost.
    pub lost: u64,
    /// The byte in the transmit data register.
    unsent: Option<u8>,
    /// When the data register hands its byte to the shift register, and when that has sent it.
    data_free_at: u64,
    line_free_at: u64,
}

impl Mc6850 {
    /// A real chip is held in reset from switching on.
    pub fn real() -> Self {
        Self { control: SERIAL_RESET, ..Self::default() }
    }

    /// Bytes pass at once. Only sending can be slowed, by `forced_speed`.
    pub fn ideal() -> Self {
        Self { is_ideal: true, control: SERIAL_8N1, ..Self::default() }
    }

    pub fn status(&self, now: u64) -> u8 {
        let bit = |is_set: bool, bit: u8| if is_set && !self.is_in_reset() { bit } else { 0 };
        bit(self.has_received, SERIAL_RECEIVED)
            | bit(now >= self.data_free_at, SERIAL_CAN_SEND)
            | bit(self.overrun == Overrun::Shown, OVERRUN)
            | bit(self.is_interrupting(now), INTERRUPTING)
    }

    pub fn write_control(&mut self, value: u8) {
        self.control = value;
        if self.is_in_reset() {
            (self.has_received, self.overrun, self.unsent) = (false, Overrun::None, None);
            (self.data_free_at, self.line_free_at) = (0, 0);
        } else if self.is_ideal {
            self.control = SERIAL_8N1;
        }
    }

    pub fn read_data(&mut self) -> u8 {
        self.has_received = self.overrun == Overrun::Pending;
        self.overrun = if self.has_received { Overrun::Shown } else { Overrun::None };
        self.received
    }

    /// Returns the byte if the terminal has it at once; otherwise [`Self::update`] will. A byte
    /// written too soon replaces the one in the data register.
    pub fn write_data(&mut self, byte: u8, now: u64) -> Option<u8> {
        if now >= self.data_free_at {
            self.data_free_at = now.max(self.line_free_at);
            self.line_free_at = self.data_free_at.saturating_add(self.word_tstates());
        }
        if !self.is_ideal && !self.is_in_reset() {
            self.unsent = Some(self.data_bits(byte));
        }
        self.is_ideal.then_some(byte)
    }

    /// The terminal begins to send a byte at `start`. Returns when it will have arrived.
    pub fn receive(&mut self, byte: u8, start: u64) -> u64 {
        if self.is_ideal {
            (self.received, self.has_received) = (byte, true);
            return start;
        }
        let end = start.saturating_add(self.word_tstates());
        self.arriving = Some((byte, end));
        end
    }

    /// When [`Self::update`] must next be called.
    pub fn due(&self) -> u64 {
        let arrival = self.arriving.map_or(u64::MAX, |(_, end)| end);
        arrival.min(if self.unsent.is_some() { self.data_free_at } else { u64::MAX })
    }

    /// Catches up with the CPU. Returns a byte for the terminal, if one has gone out.
    pub fn update(&mut self, now: u64) -> Option<u8> {
        match self.arriving.take_if(|(_, end)| now >= *end) {
            Some(_) if self.is_in_reset() => {}
            Some(_) if self.has_received => {
                self.lost += 1;
                self.overrun = Overrun::Pending;
            }
            Some((byte, _)) => (self.received, self.has_received) = (self.data_bits(byte), true),
            None => {}
        }
        self.unsent.take_if(|_| now >= self.data_free_at)
    }

    /// The IRQ pin.
    pub fn is_interrupting(&self, now: u64) -> bool {
        let for_sending = self.control & TRANSMIT_CONTROL == TRANSMIT_INTERRUPT
            && now >= self.data_free_at
            && !self.is_in_reset();
        for_sending || self.has_received && self.interrupts_for_keys()
    }

    pub fn interrupts_for_keys(&self) -> bool {
        self.control & RECEIVE_INTERRUPT != 0 && !self.is_in_reset()
    }

    /// Whether RTS is low, which asks the terminal to send.
    pub fn requests_to_send(&self) -> bool {
        self.control & TRANSMIT_CONTROL != RTS_HIGH && !self.is_in_reset()
    }

    pub fn is_in_reset(&self) -> bool {
        self.control & SERIAL_RESET == SERIAL_RESET
    }

    pub fn is_ideal(&self) -> bool {
        self.is_ideal
    }

    pub fn has_received(&self) -> bool {
        self.has_received
    }

    pub fn is_receiving(&self) -> bool {
        self.arriving.is_some()
    }

    pub fn has_unsent(&self) -> bool {
        self.unsent.is_some()
    }

    /// Whether a guest that reads the status now could only be hoping for a key.
    pub fn is_idle(&self, now: u64) -> bool {
        !self.has_received && !self.is_receiving() && now >= self.data_free_at
    }

    fn word_tstates(&self) -> u64 {
        let bits = WORD_BITS[usize::from(self.control >> 2 & 7)];
        match self.forced_speed {
            Some((hertz, baud)) => (hertz * f64::from(bits) / f64::from(baud)).round() as u64,
            None if self.is_ideal => 0,
            None => u64::from(bits) * BIT_TSTATES[usize::from(self.control & 3)],
        }
    }

    fn data_bits(&self, byte: u8) -> u8 {
        if self.control & EIGHT_BITS == 0 { byte & 0x7F } else { byte }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set_to(control: u8) -> Mc6850 {
        let mut chip = Mc6850::real();
        chip.write_control(control);
        chip
    }

    fn deliver(chip: &mut Mc6850, byte: u8) {
        let end = chip.receive(byte, 0);
        chip.update(end);
    }

    #[test]
    fn a_second_byte_waits_for_the_first_and_a_third_too_soon_replaces_it() {
        let mut chip = set_to(0x16);
        chip.write_data(b'a', 0);
        assert_eq!((chip.update(11), chip.status(11)), (Some(b'a'), SERIAL_CAN_SEND));
        chip.write_data(b'b', 20);
        chip.write_data(b'c', 40);
        assert_eq!([639, 640].map(|now| chip.status(now)), [0, SERIAL_CAN_SEND]);
        assert_eq!((chip.due(), [639, 640].map(|now| chip.update(now))), (640, [None, Some(b'c')]));
    }

    #[test]
    fn the_control_word_gives_the_time_and_the_width_of_a_byte() {
        for (control, tstates, byte) in [
            (0x16, 640, 0xC1),
            (0x15, 160, 0xC1),
            (0x14, 10, 0xC1),
            (0x12, 704, 0xC1),
            (0x1E, 704, 0xC1),
            (0x0A, 640, 0x41),
            (0x02, 704, 0x41),
        ] {
            let mut chip = set_to(control);
            chip.write_data(0xC1, 0);
            assert_eq!((chip.receive(0xC1, 0), chip.update(tstates - 1)), (tstates, Some(byte)));
            assert!(!chip.has_received());
            chip.update(tstates);
            assert_eq!((chip.has_received(), chip.read_data()), (true, byte));
        }
    }

    #[test]
    fn an_overrun_shows_after_the_good_byte_is_read_and_until_the_next_read() {
        let mut chip = set_to(0x96);
        deliver(&mut chip, b'a');
        deliver(&mut chip, b'b');
        assert_eq!((chip.status(0), chip.read_data()), (0x83, b'a'));
        assert_eq!((chip.status(0), chip.read_data()), (0xA3, b'a'));
        assert_eq!((chip.status(0), chip.lost), (0x02, 1));
    }

    #[test]
    fn bits_5_and_6_give_rts_and_the_transmit_interrupt() {
        let pins = [0x16, 0x36, 0x56, 0x76, 0x37].map(set_to);
        assert_eq!(pins.each_ref().map(Mc6850::requests_to_send), [true, true, false, true, false]);
        assert_eq!(pins.map(|chip| chip.is_interrupting(0)), [false, true, false, false, false]);
    }

    #[test]
    fn a_master_reset_clears_the_status_until_the_next_control_word() {
        for mut chip in [Mc6850::ideal(), set_to(0x16)] {
            deliver(&mut chip, b'k');
            chip.write_control(0x03);
            assert_eq!(chip.status(0), 0);
            chip.write_control(0x15);
            assert_eq!(chip.status(0), SERIAL_CAN_SEND);
        }
    }

    #[test]
    fn an_ideal_chip_ignores_the_word_length_and_never_interrupts() {
        let mut chip = Mc6850::ideal();
        chip.write_control(0xC2);
        deliver(&mut chip, 0xC1);
        assert_eq!(
            (chip.status(0), chip.read_data(), chip.write_data(0xC1, 0)),
            (3, 0xC1, Some(0xC1))
        );
    }
}
