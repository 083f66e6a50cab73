//! Three counts in one word, so that an instruction costs one addition and one test of a bit.
//!
//! | Bits | Count |
//! |---|---|
//! | 59-40 | prefixes |
//! | 39-20 | instructions |
//! | 19-0 | T-states, from a start that brings them to `TIME_UP` when the run must end |

const FIELD_BITS: u32 = 20;
const INSTRUCTION: u64 = 1 << FIELD_BITS;
const PREFIX: u64 = INSTRUCTION << FIELD_BITS;
/// The top bit of the T-states. No count can outgrow its field in a run that is this long.
const TIME_UP: u64 = INSTRUCTION / 2;

#[derive(Clone, Copy)]
pub struct Counters(u64);

impl Counters {
    #[inline(always)]
    pub fn allowing(tstates: u64) -> Self {
        Self(TIME_UP.saturating_sub(tstates))
    }

    /// The counts of so many instructions before.
    #[inline(always)]
    pub fn earlier(self, instructions: u64) -> Self {
        Self(self.0.wrapping_sub(instructions * INSTRUCTION))
    }

    /// Whether just one instruction has been counted since `earlier`.
    #[inline(always)]
    pub fn is_just_after(self, earlier: Self) -> bool {
        let (instructions, ..) = self.since(earlier);
        instructions == 1
    }

    #[inline(always)]
    pub fn has_time(self) -> bool {
        self.0 & TIME_UP == 0
    }

    #[inline(always)]
    pub fn count(&mut self, tstates: u8) {
        self.0 = self.0.wrapping_add(INSTRUCTION + u64::from(tstates));
    }

    #[inline(always)]
    pub fn count_prefixed(&mut self, tstates: u8) {
        self.0 = self.0.wrapping_add(PREFIX);
        self.count(tstates);
    }

    /// The instructions, prefixes and T-states that have been counted since `start`.
    #[inline(always)]
    pub fn since(self, start: Self) -> (u64, u64, u64) {
        let counts = self.0.wrapping_sub(start.0);
        (counts % PREFIX / INSTRUCTION, counts / PREFIX, counts % INSTRUCTION)
    }
}
