//! The Motorola MC6850 ACIA, which is every board's console.
//!
//! | Register | Read | Write |
//! |---|---|---|
//! | control | status: bit 0, a byte has arrived; bit 1, it can take a byte to send | bits 0 and 1 both set are a master reset |
//! | data | the byte that arrived; clears bit 0 | a byte to send |
//!
//! The transmitter is double-buffered: a byte waits in the data register, with bit 1 clear, only
//! while the one before it is being shifted out. A master reset drops the byte that arrived, and
//! keeps the status 0 until another control word is written.
//!
//! Not modelled: interrupts, word formats, modem lines, and errors. The host offers a key only
//! when the last one has been read, so the receiver never overruns.

use crate::rom::system_constants;

system_constants!(u8: SERIAL_RECEIVED, SERIAL_CAN_SEND, SERIAL_RESET);

/// A start bit, eight data bits and a stop bit.
pub const BITS_PER_BYTE: f64 = 10.0;

#[derive(Clone, Default)]
pub struct Mc6850 {
    received: u8,
    has_received: bool,
    /// 0 for a line that is as fast as the CPU.
    pub tstates_per_byte: u64,
    /// When the data register hands its byte to the shift register, and when that has sent it.
    data_free_at: u64,
    line_free_at: u64,
    is_in_reset: bool,
}

impl Mc6850 {
    pub fn status(&self, now: u64) -> u8 {
        let received = if self.has_received { SERIAL_RECEIVED } else { 0 };
        let can_send = if now >= self.data_free_at { SERIAL_CAN_SEND } else { 0 };
        if self.is_in_reset { 0 } else { received | can_send }
    }

    pub fn write_control(&mut self, value: u8) {
        self.is_in_reset = value & SERIAL_RESET == SERIAL_RESET;
        if self.is_in_reset {
            (self.has_received, self.data_free_at, self.line_free_at) = (false, 0, 0);
        }
    }

    /// Whether a guest that reads the status now could only be hoping for a key.
    pub fn is_idle(&self, now: u64) -> bool {
        self.status(now) == SERIAL_CAN_SEND
    }

    pub fn has_received(&self) -> bool {
        self.has_received
    }

    pub fn receive(&mut self, byte: u8) {
        self.received = byte;
        self.has_received = true;
    }

    pub fn read_data(&mut self) -> u8 {
        self.has_received = false;
        self.received
    }

    /// A byte written while the data register is full takes no more time on the line.
    pub fn start_sending(&mut self, now: u64) {
        if now >= self.data_free_at {
            self.data_free_at = now.max(self.line_free_at);
            self.line_free_at = self.data_free_at.saturating_add(self.tstates_per_byte);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_byte_waits_for_the_first() {
        let mut serial = Mc6850 { tstates_per_byte: 100, ..Mc6850::default() };
        serial.start_sending(0);
        assert_eq!(serial.status(1), SERIAL_CAN_SEND);
        serial.start_sending(10);
        assert_eq!([99, 100].map(|now| serial.status(now)), [0, SERIAL_CAN_SEND]);
        serial.start_sending(150);
        assert_eq!([199, 200].map(|now| serial.status(now)), [0, SERIAL_CAN_SEND]);
    }

    #[test]
    fn a_master_reset_clears_the_status_until_the_next_control_word() {
        let mut serial = Mc6850::default();
        serial.receive(b'k');
        serial.write_control(0x03);
        assert_eq!(serial.status(0), 0);
        serial.write_control(0x15);
        assert_eq!(serial.status(0), SERIAL_CAN_SEND);
    }
}
