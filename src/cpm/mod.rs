//! The host's half of CP/M: the BDOS functions from 13 up, on drives whose files a [`store`] keeps.
//!
//! The other half is the Z80 code in `z80/cpm/`. `docs/cpm.md` says how each function behaves.

mod batch;
mod date;
mod devices;
mod drive;
mod entry;
mod extension;
mod fault;
mod fcb;
mod files;
mod handles;
#[cfg(any(test, feature = "cli"))]
pub mod host_file;
pub mod image;
mod name;
mod program;
mod records;
mod rescue;
mod saving;
mod search;
pub mod store;
pub mod text;
mod typing;

use batch::Batch;
pub use devices::{Devices, Reader, Sink};
pub use drive::Drive;
pub use extension::Answer;
use extension::FileFunction;
pub use fault::Fault;
use fcb::Fcb;
use handles::Handles;
pub use name::{Attributes, Name, Pattern};
use program::DEFAULT_DMA;
pub use program::{ComFile, LARGEST_IMAGE, ProgramError, TPA};
use records::{DIRECTORY_FULL, DISK_FULL, NO_RECORD};
use rescue::Rescue;
use search::Search;
pub use store::CTRL_Z;
use typing::{HeldKeys, Histories};

use crate::machine::{Host, Memory, Reply};
use crate::rom::system_constants;

system_constants!(u8: DRV_ALLRESET, DRV_SET, DRV_LOGINVEC, DRV_GET, DRV_SETRO, DRV_ROVEC, DRV_RESET);
system_constants!(u8: F_OPEN, F_CLOSE, F_SFIRST, F_SNEXT, F_DELETE, F_READ, F_WRITE, F_MAKE);
system_constants!(u8: F_RENAME, F_DMAOFF, F_ATTRIB, F_USERNUM, F_READRAND, F_WRITERAND, F_SIZE);
system_constants!(u8: F_RANDREC, F_WRITEZF, T_GET, P_CODE, HOST_START, HOST_DONE, HOST_POWER_OFF);
system_constants!(u8: DRV_ALLOCVEC, DRV_DPB, F_ERRMODE, A_READ, A_WRITE, L_WRITE, HOST_ERROR);
system_constants!(u8: HOST_HAS_BATCH, HOST_END_BATCH, HOST_HOLD_KEY, HOST_TAKE_KEY, HOST_RECALL);
system_constants!(u8: F_LONG_TYPE, F_STAMP, F_DRAFT, F_DRAFT_WRITE, F_REPLACE, F_RESCUE);
system_constants!(u16: START_PROMPT, START_SIGN_ON, START_PROGRAM);

pub const DRIVES: usize = 16;
const DONE: u16 = 0;
const FAILED: u16 = 0xFF;

type BdosResult = Result<u16, Fault>;

#[derive(Default)]
pub struct Cpm {
    drives: [Option<Drive>; DRIVES],
    /// The program to run in place of the prompt. The machine switches off when it ends.
    program: Option<ComFile>,
    pub devices: Devices,
    added_functions: Vec<(u8, FileFunction)>,
    state: SystemState,
}

/// All of the system's state except its files and devices. The debugger saves and restores it.
#[derive(Clone, Default)]
pub struct SystemState {
    has_started: bool,
    current_drive: usize,
    user: u8,
    dma: u16,
    /// A bit for each drive, A lowest.
    logged_in: u16,
    write_protected: u16,
    handles: Handles,
    search: Search,
    batch: Option<Batch>,
    held_keys: HeldKeys,
    histories: Histories,
    /// The records of a text that is being saved.
    draft: Vec<store::Record>,
    rescue: Rescue,
    return_code: u16,
    /// Whether the program has asked, by function 45, not to be stopped by a `Bdos Err`.
    handles_errors: bool,
    /// The `Bdos Err` that the last function met, or 0.
    error: u8,
    last_drive: usize,
    last_fault: u8,
}

impl Cpm {
    /// A system that runs `program` and switches off, or with `None`, gives its prompt.
    pub fn new(program: Option<ComFile>) -> Self {
        let state = SystemState { dma: DEFAULT_DMA, logged_in: 1, ..SystemState::default() };
        Self { program, state, ..Self::default() }
    }

    pub fn state(&self) -> SystemState {
        self.state.clone()
    }

    pub fn restore(&mut self, state: SystemState) {
        self.state = state;
    }

    /// Drive 0 is A.
    pub fn mount(&mut self, number: usize, drive: Drive) {
        self.drives[number] = Some(drive);
    }

    pub fn drive(&mut self, number: usize) -> Result<&mut Drive, Fault> {
        self.state.last_drive = number;
        let drive = self.drives.get_mut(number).and_then(Option::as_mut).ok_or(Fault::NoDrive)?;
        self.state.logged_in |= 1 << number;
        Ok(drive)
    }

    /// What the last program gave BDOS function 108; 0 if it gave nothing.
    pub fn return_code(&self) -> u16 {
        self.state.return_code
    }

    fn read_only_drives(&self) -> u16 {
        (self.drives.iter().enumerate())
            .filter(|(_, drive)| drive.as_ref().is_some_and(|drive| drive.read_only))
            .fold(self.state.write_protected, |bits, (number, _)| bits | 1 << number)
    }

    fn start(&mut self, memory: &mut Memory) -> u16 {
        match (std::mem::replace(&mut self.state.has_started, true), &self.program) {
            (true, _) => START_PROMPT,
            (false, None) => START_SIGN_ON,
            (false, Some(program)) => {
                program.load(memory);
                START_PROGRAM
            }
        }
    }

    /// Gives FFh if the user has a file on A whose name starts with `$`, as a batch's does.
    fn reset_drives(&mut self) -> BdosResult {
        (self.state.current_drive, self.state.dma) = (0, DEFAULT_DMA);
        (self.state.logged_in, self.state.write_protected) = (1, 0);
        let (user, pattern) = (self.state.user, Pattern::new(*b"$??????????"));
        Ok(if self.drive(0)?.matching(user, &pattern).is_empty() { DONE } else { 0xFF })
    }

    fn error_and_drive(&self) -> u16 {
        let letter = Some(self.state.last_drive)
            .filter(|&number| number < 26)
            .map_or(b'?', |number| b'A' + number as u8);
        u16::from_le_bytes([self.state.error, letter])
    }

    fn perform(&mut self, function: u8, argument: u16, memory: &mut Memory) -> BdosResult {
        let fcb = &mut Fcb::at(argument, memory);
        let [byte, high] = argument.to_le_bytes();
        match function {
            F_OPEN => return self.open(fcb),
            F_CLOSE => return self.close(fcb),
            F_SFIRST => return self.search_first(fcb),
            F_SNEXT => return self.search_next(memory),
            F_DELETE => return self.erase(fcb),
            F_READ => return self.read(fcb),
            F_WRITE => return self.write(fcb),
            F_MAKE => return self.make(fcb),
            F_RENAME => return self.rename(fcb),
            F_ATTRIB => return self.set_attributes(fcb),
            F_READRAND => return self.read_random(fcb),
            F_WRITERAND | F_WRITEZF => return self.write_random(fcb),
            F_SIZE => return self.file_size(fcb),
            F_STAMP => return self.stamp(fcb),
            F_DRAFT => return self.begin_draft(fcb),
            F_DRAFT_WRITE => return self.write_draft(memory),
            F_REPLACE => return self.replace_with_draft(fcb),
            F_LONG_TYPE => return Ok(self.has_long_type(fcb).into()),
            DRV_LOGINVEC => return Ok(self.state.logged_in),
            DRV_GET => return Ok(self.state.current_drive as u16),
            DRV_ROVEC => return Ok(self.read_only_drives()),
            F_USERNUM if byte == 0xFF => return Ok(self.state.user.into()),
            P_CODE if argument == 0xFFFF => return Ok(self.state.return_code),
            T_GET => return Ok(date::store_now(argument, memory).into()),
            DRV_ALLRESET => return self.reset_drives(),
            A_READ => return Ok(self.devices.reader.get()),
            HOST_START => return Ok(self.start(memory)),
            HOST_ERROR => return Ok(self.error_and_drive()),
            HOST_HAS_BATCH => return Ok(self.has_batch().into()),
            HOST_HOLD_KEY => return Ok(self.state.held_keys.hold(byte, high)),
            HOST_TAKE_KEY => return Ok(self.state.held_keys.take()),
            HOST_RECALL => return Ok(self.state.histories.note_key(argument, memory).into()),

            A_WRITE => self.devices.punch.put(byte),
            L_WRITE => self.devices.printer.put(byte),
            F_ERRMODE => self.state.handles_errors = byte >= 0xFE,
            F_RESCUE => self.rescue(argument, memory),
            HOST_END_BATCH => self.end_batch(),
            DRV_SET => {
                self.drive(byte.into())?;
                self.state.current_drive = byte.into();
            }
            DRV_ALLOCVEC => {
                memory.write_slice(argument, &self.drive(self.state.current_drive)?.allocation())
            }
            DRV_DPB => {
                let geometry = self.drive(self.state.current_drive)?.geometry();
                memory.write_slice(argument, &geometry.parameter_block());
            }
            DRV_SETRO => self.state.write_protected |= 1 << self.state.current_drive,
            DRV_RESET => {
                self.state.logged_in &= !argument;
                self.state.write_protected &= !argument;
            }
            F_DMAOFF => self.state.dma = argument,
            F_RANDREC => fcb.set_random_record(fcb.position()),
            F_USERNUM => self.state.user = byte % store::USERS,
            P_CODE => self.state.return_code = argument,
            _ => return Ok(self.call_added_function(function, fcb).unwrap_or(0)),
        }
        Ok(DONE)
    }
}

impl Host for Cpm {
    fn call(&mut self, function: u8, argument: u16, memory: &mut Memory) -> Reply {
        let result = self.perform(function, argument, memory);
        // A read has no result for a host error, and any other would pass for the end of the file.
        let is_unreadable = matches!(function, F_READ | F_READRAND) && result == Err(Fault::Host);
        let stopping = result.err().filter(|_| is_unreadable || !self.state.handles_errors);
        self.state.error = stopping.and_then(Fault::error).unwrap_or(0);
        let value = result.unwrap_or_else(|fault| {
            self.state.last_fault = fault.code();
            match (function, fault) {
                (F_READ | F_READRAND, _) | (F_WRITE, Fault::DirectoryFull) => NO_RECORD,
                (F_WRITERAND | F_WRITEZF, Fault::DirectoryFull) => DIRECTORY_FULL,
                (F_WRITE | F_WRITERAND | F_WRITEZF, _) | (F_REPLACE, Fault::NoSpace) => DISK_FULL,
                _ => FAILED,
            }
        });
        let power_off = function == HOST_POWER_OFF
            || function == HOST_DONE && self.program.is_some() && !self.has_batch();
        Reply { value, fault: self.state.last_fault, power_off }
    }
}
