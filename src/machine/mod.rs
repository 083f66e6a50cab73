//! The microcomputer: a Z80 on a [`Board`].
//!
//! `boards/` says which chips each board has and where, `bus` carries the CPU's accesses to them,
//! and each chip has a file. Nothing here knows of terminals or files, and nothing blocks: when
//! `waiting` finds that the guest waits for a key, [`Machine::run`] returns and says so.

mod boards;
mod bus;
pub mod clock;
mod cycle;
pub mod floppy;
mod host_adapter;
mod mc6850;
pub mod memory;
mod screen;
mod stuck;
mod waiting;

pub use boards::Board;
use bus::{Bus, Event};
pub use host_adapter::{Host, Reply};
pub use memory::Memory;
pub use screen::{Mark, Screen};
use stuck::LoopWatcher;
pub use stuck::Stuck;
use waiting::{Poll, Watcher};
pub use waiting::{TSTATES_PER_MINUTE, USUAL_PATIENCE_MINUTES, Wait, WaitRules};

use crate::cpu::{self, Cpu};
use crate::rom::{BOOT, system_constants};

system_constants!(u8: MODE_RECALL, MODE_ONLY_CTRL_C);

/// Why the machine stopped running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// It reached the T-state that it was given, or its observer asked it to pause.
    Paused,
    Waiting(Wait),
    Stuck(Stuck),
    PoweredOff,
}

pub struct Machine {
    cpu: Cpu,
    bus: Box<Bus>,
    watchers: Watchers,
    slots: Vec<floppy::Slot>,
    pub wait_rules: WaitRules,
}

/// What the machine has noticed about its guest.
#[derive(Clone)]
struct Watchers {
    console: Watcher,
    loops: LoopWatcher,
    stuck: Option<Stuck>,
}

/// All of a machine's state, to go back to.
#[derive(Clone)]
pub struct Snapshot {
    cpu: cpu::State,
    bus: Box<Bus>,
    watchers: Watchers,
}

impl Machine {
    /// A machine just switched on.
    pub fn new(Board { bus, slots }: Board) -> Self {
        let loops = LoopWatcher::new(!bus.has_our_bdos);
        let watchers = Watchers { console: Watcher::default(), loops, stuck: None };
        Self { cpu: Cpu::new(), bus, watchers, slots, wait_rules: WaitRules::default() }
    }

    /// Makes the serial line as slow as `baud` is for a CPU clocked at `hertz`.
    pub fn set_baud(&mut self, baud: u32, hertz: f64) {
        let tstates = hertz * mc6850::BITS_PER_BYTE / f64::from(baud);
        self.bus.serial.tstates_per_byte = tstates.round() as u64;
    }

    /// Runs whole instructions until the T-state count reaches `until`, or something stops it.
    pub fn run(&mut self, screen: &mut dyn Screen, host: &mut dyn Host, until: u64) -> Stop {
        self.run_by(screen, host, until, |cpu, bus, until| {
            cpu.run(bus, until);
            false
        })
    }

    /// The same, but after each instruction `pause` sees the state and says whether to pause.
    pub fn run_observed(
        &mut self,
        screen: &mut dyn Screen,
        host: &mut dyn Host,
        until: u64,
        mut pause: impl FnMut(&Cpu, &Memory) -> bool,
    ) -> Stop {
        self.run_by(screen, host, until, |cpu, bus, _| {
            cpu.step(bus);
            pause(cpu, &bus.memory)
        })
    }

    /// `advance` moves the CPU on towards a T-state, and says whether to pause.
    fn run_by(
        &mut self,
        screen: &mut dyn Screen,
        host: &mut dyn Host,
        until: u64,
        mut advance: impl FnMut(&mut Cpu, &mut Bus, u64) -> bool,
    ) -> Stop {
        let mut paused = false;
        loop {
            if self.has_disks()
                && let Some(stop) = self.update_disks()
            {
                return stop;
            }
            if self.bus.host_adapter.has_switched_off() {
                return Stop::PoweredOff;
            }
            if self.cpu.is_halted() {
                return Stop::Stuck(Stuck::Halted { address: self.cpu.pc().wrapping_sub(1) });
            }
            if self.cpu.tstates() >= self.watchers.loops.due {
                self.look_for_loop(None);
            }
            if let Some(stuck) = self.watchers.stuck {
                return Stop::Stuck(stuck);
            }
            if paused || self.cpu.tstates() >= until {
                return Stop::Paused;
            }
            self.bus.now = self.cpu.tstates();
            paused = advance(&mut self.cpu, &mut self.bus, until.min(self.watchers.loops.due));
            self.cpu.stall(std::mem::take(&mut self.bus.wait_states));
            if let Some(event) = self.bus.event.take()
                && let Some(wait) = self.handle(event, screen, host)
            {
                return Stop::Waiting(wait);
            }
        }
    }

    fn handle(
        &mut self,
        event: Event,
        screen: &mut dyn Screen,
        host: &mut dyn Host,
    ) -> Option<Wait> {
        let (bus, watchers) = (&mut self.bus, &mut self.watchers);
        match event {
            Event::Polled | Event::KeyRead | Event::Sent(_) => watchers.loops.note_console_use(),
            Event::ChipUsed | Event::HostCall(_) => watchers.loops.note_chip_use(bus.now),
            Event::EmptyPortRead(port) | Event::EmptyPortWritten(port) => {
                watchers.loops.note_empty_port(port, bus.now);
            }
        }
        match event {
            Event::Polled => return self.note_poll(),
            Event::EmptyPortRead(port) => {
                self.look_for_loop(Some(port));
                return None;
            }
            Event::ChipUsed | Event::EmptyPortWritten(_) => return None,
            Event::KeyRead => {}
            Event::Sent(byte) => {
                screen.put(byte, bus.mark);
                if bus.mark == Mark::Tab {
                    bus.mark = Mark::TabFill;
                }
            }
            Event::HostCall(function) => bus.host_adapter.call(function, host, &mut bus.memory),
        }
        watchers.console.restart();
        None
    }

    /// `polled` is the empty port that the last instruction read, if it read one.
    fn look_for_loop(&mut self, polled: Option<u8>) {
        let (now, pc, loops) = (self.cpu.tstates(), self.cpu.pc(), &mut self.watchers.loops);
        let repeats = loops.sample(now, self.cpu.registers(), &self.bus.memory);
        let seconds = clock::nominal_seconds(loops.silence(now)) as u64;
        self.watchers.stuck = match polled {
            Some(port) if repeats => Some(Stuck::EmptyPort { address: pc.wrapping_sub(2), port }),
            None if repeats => Some(Stuck::Loop { address: pc, ports: loops.ports() }),
            _ if loops.silence(now) >= self.wait_rules.longest_silence() => {
                Some(Stuck::Silent { seconds, ports: loops.ports() })
            }
            _ => None,
        };
    }

    fn note_poll(&mut self) -> Option<Wait> {
        let (now, wants_key) = (self.bus.now, self.bus.mark == Mark::KeyWanted);
        let mut rules = self.wait_rules;
        // Such a program has said that it polls only for ^C.
        rules.reports_possible &= !self.has_console_mode(MODE_ONLY_CTRL_C);
        let poll =
            Poll { now, wants_key, registers: self.cpu.registers(), memory: &self.bus.memory };
        self.watchers.console.note_poll(poll, rules)
    }

    /// Whether the guest has read the last key, so that it can be given another.
    pub fn can_take_key(&self) -> bool {
        !self.bus.serial.has_received()
    }

    pub fn press_key(&mut self, key: u8) {
        self.bus.serial.receive(key);
        self.watchers.console.note_key_given();
    }

    /// Whether the board runs our own CP/M. No other system says what it is doing with the console.
    pub fn has_our_bdos(&self) -> bool {
        self.bus.has_our_bdos
    }

    /// Whether our BDOS is reading a whole line.
    pub fn is_reading_line(&self) -> bool {
        self.bus.mark == Mark::LineEcho
    }

    /// Whether it is reading a line that Up and Down can replace with an earlier one.
    pub fn is_recalling_lines(&self) -> bool {
        self.is_reading_line() && self.has_console_mode(MODE_RECALL)
    }

    /// Whether the program has set this bit by our BDOS's function 109.
    fn has_console_mode(&self, bit: u8) -> bool {
        const MODE: u16 = BOOT.symbol("bdos_mode");
        self.has_our_bdos() && self.memory().read(MODE) & bit != 0
    }

    pub fn cpu(&self) -> &Cpu {
        &self.cpu
    }

    pub fn memory(&self) -> &Memory {
        &self.bus.memory
    }

    pub fn memory_mut(&mut self) -> &mut Memory {
        &mut self.bus.memory
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { cpu: self.cpu.state(), bus: self.bus.clone(), watchers: self.watchers.clone() }
    }

    pub fn restore(&mut self, snapshot: &Snapshot) {
        self.cpu.restore(&snapshot.cpu);
        self.bus = snapshot.bus.clone();
        self.watchers = snapshot.watchers.clone();
    }
}
