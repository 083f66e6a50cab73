//! A debugger that shows a Mouse program and the Z80 beneath it, and runs either way in time.
//!
//! It moves the machine and draws nothing: `tty::debugger` and the playground are its screens.

pub mod breakpoints;
mod cells;
mod disks;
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

use crate::computer::{End, Pause, Session, Subject};
use crate::cpm::TPA;
use crate::cpu::{self, Cpu, Instruction};
use crate::interpreter::{Interpreter, Script, failure};
use crate::language::report::Report;
use crate::machine::{Mark, Memory, memory};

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
        if let Subject::Interpreted(script) = &session.subject {
            return Self::at_first_symbol(script.clone(), session, limits);
        }
        let mut timeline = Timeline::new(session, vec![true; memory::SIZE].into(), limits);
        if matches!(timeline.session.subject, Subject::System) {
            // It may be anybody's system, so no address has a name.
            return Ok(Self::stopped(timeline, Labels::default()));
        }
        timeline.advance(u64::MAX, |cpu, _, _| cpu.pc() == TPA);
        let image = &timeline.session.machine.memory().bytes()[TPA.into()..];
        let labels = Labels::new(Interpreter::found_in(image));
        Ok(Self::stopped(timeline, labels))
    }

    fn at_first_symbol(
        script: Script,
        session: Session,
        limits: Limits,
    ) -> Result<Self, Box<Report>> {
        let interpreter = script.interpreter();
        let mut timeline = Timeline::new(session, interpreter.symbol_entries().into(), limits);
        if timeline.advance(u64::MAX, |_, _, is_step| is_step) != Pause::Running {
            let error = failure::diagnostic(&failure_text(&timeline), None);
            return Err(Box::new(Report::new(error, &script.source)));
        }
        let program = Some(MouseProgram::read(script, &mut timeline));
        let breakpoints = Breakpoints::for_mouse(interpreter.rom.symbol("source_name"));
        Ok(Self {
            program,
            breakpoints,
            ..Self::stopped(timeline, Labels::new(Some(interpreter.rom)))
        })
    }

    fn stopped(mut timeline: Timeline, labels: Labels) -> Self {
        timeline.start_history_here();
        Self {
            timeline,
            program: None,
            labels,
            breakpoints: Breakpoints::default(),
            goal: None,
            needs_key: false,
            fault: None,
            message: String::new(),
        }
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
        let machine = &self.timeline.session.machine;
        let (mut hit_test, mut test) = (
            self.breakpoints.hit_test(machine.memory()),
            goal.test(machine.cpu(), machine.memory()),
        );
        let mut is_hit = false;
        // Watches compare values from one step's start to the next, so a turn must end at one.
        let turn_end = self.timeline.now() + INSTRUCTIONS_PER_TURN;
        let mut is_reached = false;
        let pause =
            self.timeline.advance(turn_end + INSTRUCTIONS_PER_TURN, |cpu, memory, is_step| {
                is_hit = is_step && hit_test(cpu, memory);
                is_reached = test(cpu, memory, is_step);
                is_reached
                    || is_hit
                    || is_step && (goal == Goal::Animate || cpu.instructions() >= turn_end)
            });
        match pause {
            Pause::Running if is_hit => self.stop(self.breakpoint_message()),
            Pause::Running if is_reached => self.stop(""),
            Pause::Running => {}
            Pause::Waiting(_) => self.needs_key = true,
            Pause::Over(end) => self.stop_at(end),
        }
        if let Some(message) = self.disk_message() {
            self.stop(&message);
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

    fn breakpoint_message(&self) -> &'static str {
        match self.breakpoints.is_at_breakpoint(
            self.timeline.session.machine.cpu(),
            self.timeline.session.machine.memory(),
        ) {
            true => "Breakpoint",
            false => "A watched value has changed",
        }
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
        self.arrive_from_later("");
    }

    pub fn go_back_a_step(&mut self) {
        self.timeline.seek(self.timeline.now().saturating_sub(1));
        self.go_back_to(self.timeline.step_start());
    }

    pub fn go_back_to_breakpoint(&mut self) {
        if self.breakpoints.is_empty() {
            return self.go_back_to(0);
        }
        let breakpoints = &self.breakpoints;
        let found = self.timeline.search_back(|memory| {
            let mut hit_test = breakpoints.hit_test(memory);
            move |cpu: &Cpu, memory: &Memory, is_step: bool| is_step && hit_test(cpu, memory)
        });
        self.arrive_from_later(if found { self.breakpoint_message() } else { "" });
    }

    fn arrive_from_later(&mut self, message: &str) {
        let is_earliest = self.timeline.now() == self.timeline.earliest();
        self.stop(if is_earliest { "This is as far back as it goes" } else { message });
        self.refresh();
    }

    pub fn instruction_at(&self, address: u16) -> Instruction {
        let label = |address: u16| self.labels.at(address).map(str::to_owned);
        cpu::disassemble(
            address,
            self.timeline.session.machine.memory().read_array(address),
            &label,
        )
    }

    /// The addresses of the current instruction and those that follow it.
    pub fn code_addresses(&self) -> impl Iterator<Item = u16> {
        std::iter::successors(Some(self.timeline.session.machine.cpu().pc()), |&address| {
            Some(address.wrapping_add(self.instruction_at(address).length))
        })
    }
}

/// What the program printed after it said that it had failed.
fn failure_text(timeline: &Timeline) -> Vec<u8> {
    timeline.output().filter(|(_, mark)| *mark == Mark::Failure).map(|(byte, _)| byte).collect()
}
