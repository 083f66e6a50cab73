//! A debugger that shows a Mouse program and the Z80 beneath it, and runs either way in time.
//!
//! It moves the machine and draws nothing: `tty::debugger` and the playground are its screens.
//!
//! A step is a Mouse symbol, or in a .COM file an instruction. A run heads for a `goal`, unless it
//! meets one of the `breakpoints`. The `timeline` can reach any earlier moment, because `history`
//! replays the input and output that are in the `journal`.

pub mod breakpoints;
mod cells;
mod goal;
mod history;
mod journal;
mod labels;
pub mod program;
#[cfg_attr(not(feature = "playground"), allow(dead_code, reason = "only the playground uses it"))]
mod running;
pub mod timeline;

use std::io::Read;

use breakpoints::Breakpoints;
pub use goal::Goal;
use labels::Labels;
use program::MouseProgram;
use timeline::{LIMITS, Limits, Timeline};

use crate::computer::{End, Guest, Pause, Session};
use crate::cpm::TPA;
use crate::cpu::{self, Instruction};
use crate::interpreter::{Interpreter, failure};
use crate::language::report::Report;
use crate::machine::{Machine, Mark, memory};

/// How far a long run goes between looks at the keyboard.
const INSTRUCTIONS_PER_TURN: u64 = 1_000_000;

pub struct Debugger {
    pub timeline: Timeline,
    /// `None` for a plain .COM.
    pub program: Option<MouseProgram>,
    pub labels: Labels,
    pub breakpoints: Breakpoints,
    pub goal: Option<Goal>,
    pub needs_key: bool,
    /// The moment at which the symbol that failed began, and its error.
    pub fault: Option<(u64, Report)>,
    pub message: String,
}

impl Debugger {
    /// Stopped at a Mouse program's first symbol, at a .COM file's first instruction, or at reset.
    /// An error is the reason why a Mouse program could not be loaded.
    pub fn new(session: Session) -> Result<Self, Box<Report>> {
        Self::within(session, LIMITS)
    }

    pub fn within(session: Session, limits: Limits) -> Result<Self, Box<Report>> {
        let script = match &session.guest {
            Guest::Interpreted(script) => Some(script.clone()),
            _ => None,
        };
        let symbol_entries = script.as_ref().map(|script| script.interpreter().symbol_entries());
        let steps = symbol_entries.unwrap_or_else(|| vec![true; memory::SIZE]);
        let mut timeline = Timeline::new(session, steps, limits);
        // A system may be anybody's, so none of its addresses has a name.
        let (mut program, mut labels, mut breakpoints) = Default::default();
        if let Some(script) = script {
            if timeline.advance(u64::MAX, &mut |_, _, is_step| is_step) != Pause::Running {
                let error = failure::diagnostic(&failure_text(&timeline), None);
                return Err(Box::new(Report::new(error, &script.source)));
            }
            let rom = script.interpreter().rom;
            labels = Labels::new(Some(rom));
            breakpoints = Breakpoints::for_mouse(rom.symbol("source_name"));
            program = Some(MouseProgram::read(script, &mut timeline));
        } else if !timeline.session.guest.is_system() {
            timeline.advance(u64::MAX, &mut |cpu, _, _| cpu.pc() == TPA);
            let image = &timeline.session.machine.memory().bytes()[TPA.into()..];
            labels = Labels::new(Interpreter::found_in(image));
        }
        timeline.start_history_here();
        let (goal, needs_key, fault, message) = (None, false, None, String::new());
        Ok(Self { timeline, program, labels, breakpoints, goal, needs_key, fault, message })
    }

    pub fn machine(&self) -> &Machine {
        &self.timeline.session.machine
    }

    /// Gives the program keys from here whenever none has been typed.
    pub fn take_input_from(&mut self, input: Box<dyn Read>) {
        self.timeline.history.input = Some(input);
    }

    /// Whether `work` has more to do without a key.
    pub fn is_busy(&self) -> bool {
        self.goal.is_some() && !self.needs_key
    }

    /// Typing after going back discards the old future, since the run may now differ.
    pub fn type_keys(&mut self, keys: &[u8]) {
        if !keys.is_empty() && self.timeline.branch() {
            self.fault = None;
        }
        self.timeline.history.typed.push(keys);
        self.needs_key = false;
    }

    /// Runs a short way towards the goal.
    pub fn work(&mut self) {
        let Some(goal) = self.goal else { return };
        let (cpu, memory) = (self.machine().cpu(), self.machine().memory());
        let (mut hit_test, mut goal_test) =
            (self.breakpoints.hit_test(memory), goal.test(cpu, memory));
        let (mut is_hit, mut is_reached) = (false, false);
        // Watches compare values from one step's start to the next, so a turn must end at one.
        let turn_end = self.timeline.now() + INSTRUCTIONS_PER_TURN;
        let until = turn_end + INSTRUCTIONS_PER_TURN;
        let pause = self.timeline.advance(until, &mut |cpu, memory, is_step| {
            is_hit = is_step && hit_test(cpu, memory);
            is_reached = goal_test(cpu, memory, is_step);
            let is_turn_over = goal == Goal::Animate || cpu.instructions() >= turn_end;
            is_reached || is_hit || is_step && is_turn_over
        });
        match pause {
            Pause::Running if is_hit => self.stop(self.breakpoint_message()),
            Pause::Running if is_reached => self.stop(""),
            Pause::Running => {}
            Pause::Waiting(_) => self.needs_key = true,
            Pause::Over(end) => self.stop_at(end),
        }
        if let Some((number, error)) = self.machine().failed_disk_write() {
            let drive = char::from(b'A' + number as u8);
            self.stop(&format!("The image in {drive}: cannot be written: {error}"));
        }
        self.refresh();
    }

    pub fn start(&mut self, goal: Goal) {
        (self.goal, self.needs_key) = (Some(goal), false);
        self.message.clear();
        self.work();
    }

    pub fn stop(&mut self, message: &str) {
        (self.goal, self.needs_key) = (None, false);
        self.message = message.to_owned();
    }

    fn refresh(&mut self) {
        self.timeline.find_step_start();
        if let Some(program) = &mut self.program {
            program.refresh(&mut self.timeline);
        }
    }

    pub fn is_at_breakpoint(&self) -> bool {
        self.breakpoints.is_at_breakpoint(self.machine().cpu(), self.machine().memory())
    }

    fn breakpoint_message(&self) -> &'static str {
        if self.is_at_breakpoint() { "Breakpoint" } else { "A watched value has changed" }
    }

    /// After an error, goes back to the symbol at fault, where the operands are still to be seen.
    pub fn stop_at(&mut self, end: End) {
        self.refresh();
        let printed = failure_text(&self.timeline);
        match (end, self.timeline.session.outcome(end, &printed).failure) {
            (_, Some(failure)) => {
                let start = self.timeline.step_start();
                self.fault = Some((start, failure));
                self.timeline.seek(start);
                self.stop("");
            }
            (End::Stuck(stuck), _) => self.stop(&stuck.to_string()),
            (End::Interrupted, _) => self.stop("The program was interrupted"),
            _ => self.stop("The program has ended"),
        }
    }

    /// The error that the current symbol ends in, if it does.
    pub fn fault_message(&self) -> Option<String> {
        let (moment, Report { diagnostic, source }) = self.fault.as_ref()?;
        let (line, column) = source.line_and_column(diagnostic.at().unwrap_or(0));
        (*moment == self.timeline.step_start())
            .then(|| format!("Error at {line}:{column}: {}", diagnostic.message))
    }

    pub fn go_back_to(&mut self, moment: u64) {
        self.timeline.seek(moment);
        self.stop_in_past("");
    }

    pub fn go_back_an_instruction(&mut self) {
        self.go_back_to(self.timeline.now().saturating_sub(1));
    }

    pub fn go_back_a_step(&mut self) {
        self.timeline.seek(self.timeline.now().saturating_sub(1));
        self.go_back_to(self.timeline.step_start());
    }

    pub fn go_back_to_breakpoint(&mut self) {
        if self.breakpoints.is_empty() {
            return self.go_back_to(0);
        }
        let found = self.timeline.search_back(&self.breakpoints);
        self.stop_in_past(if found { self.breakpoint_message() } else { "" });
    }

    fn stop_in_past(&mut self, message: &str) {
        let is_earliest = self.timeline.now() == self.timeline.earliest();
        self.stop(if is_earliest { "This is as far back as it goes" } else { message });
        self.refresh();
    }

    /// The name and value of each register pair.
    pub fn registers(&self) -> Vec<(&'static str, u16)> {
        let now = self.machine().cpu().registers();
        let values = [now.af, now.bc, now.de, now.hl, now.ix, now.iy, now.sp, now.pc];
        let names = ["AF", "BC", "DE", "HL", "IX", "IY", "SP", "PC", "AF'", "BC'", "DE'", "HL'"];
        names.into_iter().zip(values.into_iter().chain(now.alternate)).collect()
    }

    /// The address that a register pair holds, or else that a label or a hex number stands for.
    pub fn address_named(&self, place: &str) -> Option<u16> {
        let register = self.registers().into_iter().find(|it| it.0.eq_ignore_ascii_case(place));
        register.map(|(_, value)| value).or_else(|| self.labels.parse(place))
    }

    pub fn instruction_at(&self, address: u16) -> Instruction {
        let label = |address: u16| self.labels.at(address).map(str::to_owned);
        cpu::disassemble(address, self.machine().memory().read_array(address), &label)
    }

    /// The addresses of the current instruction and those that follow it.
    pub fn code_addresses(&self) -> impl Iterator<Item = u16> {
        std::iter::successors(Some(self.machine().cpu().pc()), |&address| {
            Some(address.wrapping_add(self.instruction_at(address).length))
        })
    }
}

/// What the program printed after it said that it had failed.
fn failure_text(timeline: &Timeline) -> Vec<u8> {
    timeline.output().filter(|(_, mark)| *mark == Mark::Failure).map(|(byte, _)| byte).collect()
}
