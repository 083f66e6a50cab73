//! The microcomputer: a Z80 on a [`Board`].
//!
//! `boards/` says which chips each board has and where, `bus` carries the CPU's accesses to them,
//! each chip has a file, and `run` moves them all on. Nothing here knows of terminals or files, and
//! nothing blocks: when the guest waits for a key, [`Machine::run`] returns and says so.

mod boards;
mod bus;
mod cable;
pub mod clock;
mod cycle;
pub mod floppy;
mod host_adapter;
mod mc6850;
pub mod rom_file;
mod run;
mod screen;
mod stuck;
mod waiting;

pub use boards::{BOARDS, Board, BoardSpec, ROM_SIZE};
use bus::Bus;
pub use cable::FlowControl;
pub use host_adapter::{Host, Reply};
pub use screen::{Mark, Screen};
use stuck::LoopWatcher;
pub use stuck::Stuck;
use waiting::Watcher;
pub use waiting::{TSTATES_PER_MINUTE, USUAL_PATIENCE_MINUTES, Wait, WaitRules};

use crate::cpu::Cpu;
pub use crate::cpu::memory::{self, Memory};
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
    hertz: f64,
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
    cpu: Cpu,
    bus: Box<Bus>,
    watchers: Watchers,
}

impl Machine {
    /// A machine just switched on.
    pub fn new(Board { bus, slots, hertz }: Board) -> Self {
        let loops = match bus.serial.is_ideal() {
            true => LoopWatcher::new(!bus.has_our_bdos),
            false => LoopWatcher::for_interrupts(),
        };
        let watchers = Watchers { console: Watcher::default(), loops, stuck: None };
        Self { cpu: Cpu::default(), bus, watchers, slots, hertz, wait_rules: WaitRules::default() }
    }

    /// Makes the serial line as slow as `baud` is for a CPU clocked at `hertz`.
    pub fn set_baud(&mut self, baud: u32, hertz: f64) {
        self.bus.serial.forced_speed = Some((hertz, baud));
    }

    /// The board's own clock, by which its T-states are given as time.
    pub fn hertz(&self) -> f64 {
        self.hertz
    }

    /// How long the board takes for `tstates`.
    pub fn seconds(&self, tstates: u64) -> f64 {
        tstates as f64 / self.hertz
    }

    /// Whether the serial line is free for a key.
    pub fn can_take_key(&self) -> bool {
        self.bus.cable.can_send(&self.bus.serial)
    }

    pub fn press_key(&mut self, key: u8) {
        let Bus { cable, serial, .. } = &mut *self.bus;
        cable.send(key, serial, self.cpu.tstates());
        self.watchers.console.note_key_given();
    }

    /// How many keys came before the guest had read the last, and so were lost.
    pub fn lost_keys(&self) -> u64 {
        self.bus.serial.lost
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
        Snapshot { cpu: self.cpu.clone(), bus: self.bus.clone(), watchers: self.watchers.clone() }
    }

    pub fn restore(&mut self, snapshot: &Snapshot) {
        Snapshot { cpu: self.cpu, bus: self.bus, watchers: self.watchers } = snapshot.clone();
    }
}
