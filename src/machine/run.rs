//! The machine's inner loop: it runs the CPU up to the next moment at which a chip has something
//! to do, and then looks at whether the guest is waiting or stuck.

use super::bus::{Bus, Event};
use super::waiting::Poll;
use super::{Host, MODE_ONLY_CTRL_C, Machine, Mark, Memory, Screen, Stop, Stuck, Wait};
use crate::cpu::Cpu;

impl Machine {
    /// Runs whole instructions until the T-state count reaches `until`, or something stops it.
    pub fn run(&mut self, screen: &mut dyn Screen, host: &mut dyn Host, until: u64) -> Stop {
        self.run_by(screen, host, until, &mut |cpu, bus, until| {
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
        self.run_by(screen, host, until, &mut |cpu, bus, until| loop {
            cpu.step(bus);
            let paused = pause(cpu, &bus.memory);
            // Going back to `run_by` after every instruction would be much slower.
            let needs_machine = bus.event.is_some() || bus.disks.is_some() || cpu.is_halted();
            if paused || needs_machine || cpu.tstates() >= until {
                return paused;
            }
            bus.now = cpu.tstates();
        })
    }

    /// `advance` moves the CPU on towards a T-state, and says whether to pause.
    ///
    /// A wait is reported only after an instruction, and at most one for each. So the debugger can
    /// name it by the count of instructions.
    fn run_by(
        &mut self,
        screen: &mut dyn Screen,
        host: &mut dyn Host,
        until: u64,
        advance: &mut dyn FnMut(&mut Cpu, &mut Bus, u64) -> bool,
    ) -> Stop {
        let mut paused = false;
        loop {
            if self.bus.disks.is_some()
                && let Some(stop) = self.update_disks()
            {
                return stop;
            }
            if self.bus.host_adapter.reply.power_off {
                return Stop::PoweredOff;
            }
            if let Some(stuck) = self.watchers.stuck {
                return Stop::Stuck(stuck);
            }
            if paused || self.cpu.tstates() >= until {
                return Stop::Paused;
            }
            self.bus.now = self.cpu.tstates();
            let due = self.due();
            paused = advance(&mut self.cpu, &mut self.bus, until.min(due));
            self.cpu.stall(std::mem::take(&mut self.bus.wait_states));
            let event = self.bus.event.take();
            if event.is_none() && self.cpu.tstates() < due && !self.cpu.is_halted() {
                continue;
            }
            let wait = event.and_then(|event| self.handle(event, screen, host));
            match wait.or_else(|| self.catch_up(screen)) {
                Some(wait) if self.bus.cable.is_open(&self.bus.serial) => {
                    return Stop::Waiting(wait);
                }
                Some(wait) if wait.is_certain() => {
                    let is_in_reset = self.bus.serial.is_in_reset();
                    self.watchers.stuck =
                        Some(if is_in_reset { Stuck::SerialInReset } else { Stuck::RtsHigh });
                }
                _ => {}
            }
        }
    }

    /// The next T-state at which [`Self::catch_up`] has something to do.
    fn due(&self) -> u64 {
        let Bus { serial, cable, now, .. } = &*self.bus;
        let is_asleep = self.cpu.is_halted() && serial.due() == u64::MAX;
        let due = serial.due().min(cable.due(serial)).min(self.watchers.loops.due);
        if is_asleep { now + 1 } else { due.max(now + 1) }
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
            Event::SerialControlled => {}
        }
        match event {
            Event::Polled => return self.note_poll(),
            Event::EmptyPortRead(port) => return self.look_for_loop(Some(port)),
            Event::ChipUsed | Event::EmptyPortWritten(_) | Event::SerialControlled => return None,
            Event::KeyRead | Event::Sent(None) => {}
            Event::Sent(Some(byte)) => {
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

    /// Does whatever the passing of time calls for.
    fn catch_up(&mut self, screen: &mut dyn Screen) -> Option<Wait> {
        let now = self.cpu.tstates();
        let Bus { serial, cable, .. } = &mut *self.bus;
        if now >= serial.due() {
            self.watchers.loops.note_chip_use(now);
            serial.update(now).into_iter().for_each(|byte| screen.put(byte, Mark::Output));
        }
        if self.cpu.is_halted() && !serial.has_unsent() {
            let can_wake = serial.interrupts_for_keys() || serial.is_interrupting(now);
            if !can_wake || !self.cpu.registers().iff1 {
                let address = self.cpu.pc().wrapping_sub(1);
                self.watchers.stuck = Some(Stuck::Halted { address });
                return None;
            }
        }
        if now >= cable.due(serial) {
            cable.note_offer(now);
            return Some(Wait::LineFree);
        }
        if self.cpu.is_halted() && serial.is_idle(now) && !serial.is_interrupting(now) {
            return Some(Wait::Reading);
        }
        if now >= self.watchers.loops.due { self.look_for_loop(None) } else { None }
    }

    /// `polled` is the empty port that the last instruction read, if it read one.
    fn look_for_loop(&mut self, polled: Option<u8>) -> Option<Wait> {
        let (now, pc, loops) = (self.cpu.tstates(), self.cpu.pc(), &mut self.watchers.loops);
        let serial = &self.bus.serial;
        let repeats =
            loops.sample(now, self.cpu.registers(), &self.bus.memory) && serial.due() == u64::MAX;
        // If a key does not end the loop, it will be found again with that key unread.
        if repeats && serial.interrupts_for_keys() && !serial.has_received() {
            return Some(Wait::Polling);
        }
        self.watchers.stuck = match polled {
            Some(port) if repeats => Some(Stuck::EmptyPort { address: pc.wrapping_sub(2), port }),
            None if repeats => Some(Stuck::Loop { address: pc, ports: loops.ports() }),
            _ if loops.silence(now) >= self.wait_rules.longest_silence() => {
                let seconds = (loops.silence(now) as f64 / self.hertz) as u64;
                Some(Stuck::Silent { seconds, ports: loops.ports() })
            }
            _ => None,
        };
        None
    }

    fn note_poll(&mut self) -> Option<Wait> {
        let (now, wants_key) = (self.bus.now, self.bus.mark == Mark::KeyWanted);
        let mut rules = self.wait_rules;
        // By this mode, a program says that it polls only for ^C.
        rules.reports_possible &= !self.has_console_mode(MODE_ONLY_CTRL_C);
        let poll =
            Poll { now, wants_key, registers: self.cpu.registers(), memory: &self.bus.memory };
        self.watchers.console.note_poll(poll, rules)
    }
}
