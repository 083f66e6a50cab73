//! Going from an opcode to its own copy of the code, and from there to the next.

/// Fetches an opcode and evaluates `$body`, which is compiled 256 times with `$opcode` a constant.
#[allow(unused_macros, reason = "a debug build that chains its handlers has no use for it")]
macro_rules! specialised {
    ($run:expr, |$opcode:ident| $body:expr) => {
        seq_macro::seq!(N in 0..=255 {
            match $run.memory.read($run.pc) {
                #(N => {
                    let $opcode = N;
                    $run.pc = $run.pc.wrapping_add(1);
                    $body
                })*
            }
        })
    };
}

/// The same for the opcode after a prefix. A debug build decodes these as it runs, because they
/// are seldom met, and their copies take longer to compile than the tests would gain.
#[cfg(debug_assertions)]
macro_rules! after_prefix {
    ($run:expr, |$opcode:ident| $body:expr) => {{
        let $opcode = $run.fetch();
        $body
    }};
}
#[cfg(debug_assertions)]
pub(super) use after_prefix;
#[cfg(not(debug_assertions))]
pub(super) use specialised as after_prefix;

#[cfg(not(no_tail_calls))]
pub(super) use chained::{LONGEST_RUN, run};
#[cfg(no_tail_calls)]
pub(super) use looped::{LONGEST_RUN, run};

/// Each opcode has a function, which ends by calling that of the next. The optimiser makes that
/// call a jump. This is faster than a loop, which jumps twice for each instruction, and whose one
/// huge function gets the host's registers allotted badly.
#[cfg(not(no_tail_calls))]
mod chained {
    use std::hint::black_box;

    use crate::cpu::fast::{Counters, Rest, Run};
    use crate::cpu::memory::Memory;

    /// In T-states. Rust does not promise the jump, and this bounds the stack without it.
    pub const LONGEST_RUN: u64 = 1 << 14;

    /// It takes a `Run` field by field, since a whole one would be passed in memory.
    type Handler = fn(u8, u16, u16, Counters, &mut Memory, &mut Rest) -> Counters;

    static HANDLERS: [Handler; 256] = seq_macro::seq!(N in 0..=255 { [#(handler::<N>,)*] });

    #[inline(always)]
    pub(in crate::cpu::fast) fn run(run: Run) -> Counters {
        let handler = HANDLERS[usize::from(run.memory.read(run.pc))];
        handler(run.a, run.hl, run.pc, run.counters, run.memory, run.rest)
    }

    fn handler<const OPCODE: u8>(
        a: u8,
        hl: u16,
        pc: u16,
        counters: Counters,
        memory: &mut Memory,
        rest: &mut Rest,
    ) -> Counters {
        let mut state = Run { a, hl, pc: pc.wrapping_add(1), counters, memory, rest };
        if state.step(OPCODE) {
            return run(state);
        }
        finish(state.a, state.hl, state.pc, state.counters, state.memory, state.rest)
    }

    #[cold]
    #[inline(never)]
    fn finish(
        a: u8,
        hl: u16,
        pc: u16,
        counters: Counters,
        memory: &mut Memory,
        rest: &mut Rest,
    ) -> Counters {
        // If the compiler saw that this is just `counters`, each handler would keep a copy of them
        // and call here, where it can jump.
        black_box(Run { a, hl, pc, counters, memory, rest }.finish())
    }
}

/// For builds in which a call never becomes a jump, such as WebAssembly's.
#[cfg(no_tail_calls)]
mod looped {
    use crate::cpu::fast::{Counters, Run};

    pub const LONGEST_RUN: u64 = u64::MAX;

    #[inline(always)]
    pub(in crate::cpu::fast) fn run(mut run: Run) -> Counters {
        loop {
            specialised!(run, |opcode| if !run.step(opcode) {
                // Stops the compiler from merging the 256 copies of this test.
                std::hint::black_box(());
                break;
            });
        }
        run.finish()
    }
}
