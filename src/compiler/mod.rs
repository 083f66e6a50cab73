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
//! | `z80/outline` | Makes subroutines of repeated code, if the program fits in no other way |
//! | `z80/wide/` | Writes the statements for 32-bit cells, which skip inlining and every pass between `lower` and `z80/` |
//! | `c/` | Writes C, straight from the front end |
//!
//! A *routine* is the main program, a macro, or the *text* of one parameter of one call. A *frame*
//! is the 26 cells of a running macro. A *temp* is a variable of the compiler's own. A *tick*
//! counts down to the next check for ^C and for lack of memory.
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
use z80::Section;

/// A longer program needs the room that inlining and a fallback would take.
const MOST_STEPS_TO_SPEED_UP: usize = 6000;
/// A larger `.COM` file leaves under 16K for the cells and the stack.
const LARGEST_WITH_ROOM: usize = LARGEST_IMAGE - 0x3800;
/// How much of a line of the source a listing or C shows.
const LONGEST_COMMENT: usize = 200;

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
    inlined_macros: BTreeSet<char>,
}

/// One way to translate a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    /// Inlined, and with guards in place of proofs: see `middle/guards.rs`.
    Guarded,
    /// The plain version that takes over if a guard fails.
    Fallback,
    Inlined,
    Plain,
    /// With registers chosen for size, and loops left as they are written.
    Small,
    /// The same, with repeated code outlined, and with the short run-time routines.
    Smallest,
    /// The same, but it checks addresses rather than claim every cell that they may reach.
    SmallestChecked,
}

impl Version {
    /// Each suits some programs that those before it do not.
    const FASTEST_FIRST: [Self; 6] = [
        Self::Guarded,
        Self::Inlined,
        Self::Plain,
        Self::Small,
        Self::Smallest,
        Self::SmallestChecked,
    ];

    fn is_inlined(self) -> bool {
        matches!(self, Self::Guarded | Self::Inlined)
    }

    fn saves_room(self) -> bool {
        self == Self::Small || self.is_smallest()
    }

    fn is_smallest(self) -> bool {
        matches!(self, Self::Smallest | Self::SmallestChecked)
    }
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
    run_passes(script, &Version::FASTEST_FIRST, &mut Trace(None))
}

/// Compiles one version, and tries no other.
pub fn compile_as(script: &Script, version: Version) -> Result<Compiled, Refusal> {
    run_passes(script, &[version], &mut Trace(None))
}

/// The program after each pass, for people to read.
pub fn to_ir(script: &Script) -> Result<String, Refusal> {
    let mut trace = Trace(Some("; A Mouse program after each pass of zmouse's compiler.\n".into()));
    run_passes(script, &Version::FASTEST_FIRST, &mut trace)?;
    Ok(trace.0.unwrap_or_default())
}

/// Gives the first of the `versions` that fits in memory. A large program that takes memory as it
/// runs gets the first that leaves it room, or else the smallest.
fn run_passes(
    script: &Script,
    versions: &[Version],
    trace: &mut Trace,
) -> Result<Compiled, Refusal> {
    let plain = read(script)?;
    trace.show("front", || plain.to_string());
    if Needs::of(&plain).least_code(&plain) > LARGEST_IMAGE {
        return Err(Refusal::TooLarge);
    }
    let blocks = plain.routines.iter().flat_map(|routine| &routine.blocks);
    let is_long = blocks.map(|block| 1 + block.steps.len()).sum::<usize>() > MOST_STEPS_TO_SPEED_UP;
    let is_wanted = versions.iter().any(|version| version.is_inlined());
    let inlined = (is_wanted && !is_long && !plain.is_wide()).then(|| front::inline(&plain));
    inlined.iter().for_each(|inlined| trace.show("inline", || inlined.to_string()));
    let mut compiled = Err(Refusal::TooLarge);
    for &version in versions {
        let program = if version.is_inlined() { inlined.as_ref() } else { Some(&plain) };
        let Some(program) = program else { continue };
        let Some(first) = translate(script, program, version, trace) else { continue };
        let mut fallback = None;
        if first.needs_fallback {
            let Some(second) = translate(script, &plain, Version::Fallback, trace) else {
                continue;
            };
            fallback = Some(second);
        }
        let wants_room =
            first.takes_memory_as_it_runs && matches!(version, Version::Plain | Version::Small);
        let assembly = z80::link(first, fallback);
        trace.show("z80", || assembly.program_text());
        let Some(image) = assembly.assemble() else { continue };
        let is_short_of_room = wants_room && image.len() > LARGEST_WITH_ROOM;
        compiled = Ok(Compiled { image, assembly, inlined_macros: program.inlined_macros() });
        if !is_short_of_room {
            break;
        }
    }
    compiled
}

/// `None` if the version does not suit the program.
fn translate(
    script: &Script,
    program: &StackCode,
    version: Version,
    trace: &mut Trace,
) -> Option<Section> {
    let facts = Facts::of(program, version == Version::Guarded);
    if version == Version::Guarded && !facts.is_guarded {
        return None;
    }
    let pass = if version != Version::Fallback { "facts" } else { "facts, for the fallback" };
    trace.show(pass, || facts.text());
    z80::generate(&middle::translate(&facts, version, trace)?, &script.source)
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
    match script.dialect.spec().can_be_compiled {
        true => front::read(script),
        false => Err(Refusal::Dialect(script.dialect)),
    }
}

impl Compiled {
    /// The image for a board where CP/M's page zero is elsewhere. `None` if it needs memory
    /// beyond `top`.
    pub fn image_at(&self, page_zero: usize, top: usize) -> Option<Vec<u8>> {
        self.assembly.assemble_at(page_zero, top)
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
    /// The message, with the place if there is one, and what to do about it.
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
