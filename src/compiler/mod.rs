//! Mouse to Z80 code, and to C. `docs/compiler.md` tells what users are promised.
//!
//! A compiled program means what the interpreted one means, so each pass starts from a translation
//! that is always right, and improves on it only where it has a proof, or a check at run time.
//! `zmouse compile --to ir` prints what each makes. In order:
//!
//! | Pass | Does |
//! |---|---|
//! | `front/read/` | Reads the text into routines of stack operations. A mistake becomes an exit that fails, if it is reached |
//! | `front/inline` | Copies small macros into their callers, and their texts into them |
//! | `facts/needs` | Finds which parameters and variables each routine uses |
//! | `facts/stack_effects` | Finds the routines whose stack depths are fixed |
//! | `facts/writes` | Finds the cells that a call may change |
//! | `facts/by_value` | Finds the parameters that may be passed by value |
//! | `facts/calls` | Finds recursion, and the macros whose cells are at a fixed address |
//! | `middle/lower/` | Turns stack operations into statements, and texts into closures |
//! | `middle/promote` | Turns the variables that no address reaches into temps |
//! | `middle/temps` | Splits temps, merges copies, and removes what is never read |
//! | `middle/control_flow` | Orders the blocks, takes tests apart, and joins texts |
//! | `middle/guards` | Chooses the floor that keeps arrays apart from variables |
//! | `middle/ranges/` | Finds the range of every value, and drops the checks that cannot fail |
//! | `middle/common_values` | Works out a fetch, a product or a quotient only once |
//! | `middle/loops/` | Moves ticks and invariant values out of loops, and tests to their ends |
//! | `z80/` | Allocates registers, writes instructions, and assembles them after `z80/compiled/` |
//! | `z80/wide/` | Writes the statements for 32-bit cells, which skip inlining and go straight from `lower` to here |
//! | `c/` | Writes C, straight from the front end |
//!
//! A *routine* is the main program, a macro, or the *text* of one parameter of one call. A *frame*
//! is the 26 cells of a running macro. A *temp* is a variable of the compiler's own. A *tick* counts
//! down to the next check for ^C and for lack of memory.
//!
//! Nothing here runs Mouse, or uses the operating system.

mod c;
mod facts;
mod failure;
mod front;
mod graph;
mod middle;
mod z80;

use std::collections::BTreeSet;

use crate::cpm::{LARGEST_IMAGE, TPA};
use crate::interpreter::Script;
use crate::interpreter::profile::CodeMap;
use crate::language::Dialect;
use crate::language::diagnostic::{Code, Diagnostic, Severity};
use crate::language::report::Report;
use crate::rom::{RUNTIME, Rom};
use facts::{Facts, Needs};
use front::{At, DEEPEST_NESTING, StackCode};
use middle::Version;
use z80::{Replay, Section};

/// A longer program needs the room that inlining and a fallback would take.
const MOST_STEPS_TO_SPEED_UP: usize = 6000;

/// Why a program cannot be compiled. The interpreter has none of these limits.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("dialect {0} cannot be compiled")]
    Dialect(Dialect),
    #[error("tracing with {{ cannot be compiled")]
    Tracing(At),
    #[error("chaining with &NAME& cannot be compiled")]
    Chaining(At),
    #[error("brackets are nested more than {DEEPEST_NESTING} deep")]
    TooDeep(At),
    #[error("the compiled code is too large for memory")]
    TooLarge,
}

/// A program as Z80 code for any CP/M 2.2.
pub struct Compiled {
    /// The `.COM` file.
    pub image: Vec<u8>,
    assembly: z80::Assembly,
    sites: z80::Sites,
    inlined_macros: BTreeSet<char>,
}

/// How much is done for speed. Each takes less room than the one before, and suits more programs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Effort {
    /// Inlined, and with guards in place of proofs: see `middle/guards.rs`.
    Guarded,
    Inlined,
    Plain,
    Smallest,
}

impl Effort {
    const ALL: [Self; 4] = [Self::Guarded, Self::Inlined, Self::Plain, Self::Smallest];
}

/// Collects what each pass made, if that is wanted.
struct Trace(Option<String>);

impl Trace {
    fn show(&mut self, pass: &str, text: impl FnOnce() -> String) {
        if let Some(shown) = &mut self.0 {
            *shown += &format!("\n; After {pass}\n{}", text());
        }
    }
}

pub fn compile(script: &Script) -> Result<Compiled, Refusal> {
    run_passes(script, &Effort::ALL, &mut Trace(None))
}

/// With no inlining and no second version, for where room matters more than speed.
pub fn compile_small(script: &Script) -> Result<Compiled, Refusal> {
    run_passes(script, &[Effort::Smallest], &mut Trace(None))
}

/// The program after each pass, for people to read.
pub fn to_ir(script: &Script) -> Result<String, Refusal> {
    let mut trace = Trace(Some("; A Mouse program after each pass of zmouse's compiler.\n".into()));
    run_passes(script, &Effort::ALL, &mut trace)?;
    Ok(trace.0.unwrap_or_default())
}

/// With the first of the `efforts` that gives a program which fits in memory.
fn run_passes(script: &Script, efforts: &[Effort], trace: &mut Trace) -> Result<Compiled, Refusal> {
    let plain = read(script)?;
    trace.show("front", || plain.to_string());
    if Needs::of(&plain).least_code(&plain) > LARGEST_IMAGE {
        return Err(Refusal::TooLarge);
    }
    let blocks = plain.routines.iter().flat_map(|routine| &routine.blocks);
    let is_long = blocks.map(|block| 1 + block.steps.len()).sum::<usize>() > MOST_STEPS_TO_SPEED_UP;
    let inlined = (!is_long && !plain.is_wide()).then(|| front::inline(&plain));
    inlined.iter().for_each(|inlined| trace.show("inline", || inlined.to_string()));
    let attempt = |&effort: &Effort| {
        let program = if effort >= Effort::Plain { &plain } else { inlined.as_ref()? };
        let version = if effort == Effort::Smallest { Version::Smallest } else { Version::First };
        let (first, replay) = translate(script, program, effort, version, trace)?;
        let fallback = match replay {
            Replay::Records => {
                Some(translate(script, &plain, Effort::Plain, Version::Fallback, trace)?.0)
            }
            _ => None,
        };
        let assembly = z80::link(first, fallback);
        trace.show("z80", || assembly.program_text());
        let (image, sites) = assembly.assemble()?;
        Some(Compiled { image, assembly, sites, inlined_macros: program.inlined_macros() })
    };
    efforts.iter().find_map(attempt).ok_or(Refusal::TooLarge)
}

/// Makes one version. `None` if the program does not suit the effort.
fn translate(
    script: &Script,
    program: &StackCode,
    effort: Effort,
    version: Version,
    trace: &mut Trace,
) -> Option<(Section, Replay)> {
    let facts = Facts::of(program, Needs::of(program), effort == Effort::Guarded);
    if effort == Effort::Guarded && !facts.is_guarded {
        return None;
    }
    let pass = if version != Version::Fallback { "facts" } else { "facts, for the fallback" };
    trace.show(pass, || facts.text(program));
    let translation = middle::translate(program, &facts, version, trace)?;
    let replay = match version {
        Version::Fallback => Replay::Repeats,
        _ if translation.needs_fallback() => Replay::Records,
        _ => Replay::Never,
    };
    Some((z80::generate(&translation, program, &facts, &script.source, replay)?, replay))
}

/// One C99 file.
pub fn to_c(script: &Script) -> Result<String, Refusal> {
    Ok(c::generate(&read(script)?, script))
}

/// Whether a `.COM` file is one that `compile` made.
pub fn is_compiled(image: &[u8]) -> bool {
    let [start, end] = ["runtime_banner", "start"].map(|name| RUNTIME.symbol(name) - TPA);
    let banner = usize::from(start)..usize::from(end);
    image.get(banner.clone()) == RUNTIME.image.get(banner)
}

fn read(script: &Script) -> Result<StackCode, Refusal> {
    match script.dialect {
        Dialect::Mouse83 | Dialect::Cpm | Dialect::Mouse79 | Dialect::Mouse79Reversed => {
            front::read(script)
        }
        other => Err(Refusal::Dialect(other)),
    }
}

impl Compiled {
    /// The image for a board where CP/M's page zero is elsewhere. `None` if it needs memory
    /// beyond `top`.
    pub fn image_at(&self, page_zero: usize, top: usize) -> Option<Vec<u8>> {
        Some(self.assembly.assemble_at(page_zero, top)?.0)
    }

    /// The routines that the image starts with.
    pub fn runtime(&self) -> &'static Rom {
        self.assembly.runtime
    }

    pub fn code_map(&self) -> CodeMap {
        CodeMap { inlined: self.inlined_macros.clone(), ..self.assembly.code_map() }
    }

    /// Source for pasmo, which assembles to the same image.
    pub fn listing(&self) -> String {
        self.assembly.listing()
    }
}

impl Refusal {
    /// With the place if there is one, and what to do about it.
    pub fn report(&self, script: &Script) -> Report {
        let at = match *self {
            Self::Tracing(at) | Self::Chaining(at) | Self::TooDeep(at) => Some(at),
            _ => None,
        };
        let message = format!("{self}; `zmouse pack` makes a .COM that interprets the program");
        let span = at.map(|at| at..at);
        Report::new(
            Diagnostic::new(Severity::Error, Code::NotCompilable, span, message),
            &script.source,
        )
    }
}
