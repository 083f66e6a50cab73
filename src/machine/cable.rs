//! The terminal's end of the serial line, which decides when the next key is sent.
//!
//! A paste begins when the guest first waits. From then on each byte follows the last with no
//! gap, until the front end has no more.

use super::mc6850::Mc6850;

/// What holds the terminal back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FlowControl {
    /// It begins no byte while RTS is high.
    #[default]
    Rts,
    /// Nothing does, as with the many cables that have no wire for RTS.
    None,
    /// It sends a key only when the guest waits for one, which no real terminal can know.
    Wait,
}

/// How often an idle line offers to send, for a guest that is never seen to wait: about a second.
const OFFER_TSTATES: u64 = 7_000_000;
/// The machine notices an arrival only at the end of an instruction, up to this many T-states late.
const LATENESS: u64 = 32;

#[derive(Clone)]
pub struct Cable {
    flow: FlowControl,
    last_arrival: u64,
    /// When to ask the front end for another key.
    next_offer: u64,
}

impl Cable {
    pub fn new(flow: FlowControl) -> Self {
        Self { flow, last_arrival: 0, next_offer: OFFER_TSTATES }
    }

    /// Whether the chip would get a key that was sent now, or has shut the terminal out.
    pub fn is_open(&self, chip: &Mc6850) -> bool {
        chip.requests_to_send() || self.flow == FlowControl::None && !chip.is_in_reset()
    }

    pub fn can_send(&self, chip: &Mc6850) -> bool {
        let is_held = self.flow == FlowControl::Wait && chip.has_received();
        self.is_open(chip) && !chip.is_receiving() && !is_held
    }

    pub fn send(&mut self, key: u8, chip: &mut Mc6850, now: u64) {
        let follows_last = now < self.last_arrival.saturating_add(LATENESS);
        self.last_arrival = chip.receive(key, if follows_last { self.last_arrival } else { now });
        self.next_offer = self.last_arrival;
    }

    /// When it will next want a key, unless the guest changes RTS first.
    pub fn due(&self, chip: &Mc6850) -> u64 {
        if self.flow != FlowControl::Wait && self.is_open(chip) {
            self.next_offer
        } else {
            u64::MAX
        }
    }

    /// Says that the front end is being asked for a key. It may have none.
    pub fn note_offer(&mut self, now: u64) {
        self.next_offer = now + OFFER_TSTATES;
    }
}
