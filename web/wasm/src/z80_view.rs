//! The Z80 under a paused program: its registers, the code that it is in, and some memory.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::Debugger;

/// How far back from the current instruction the start of its routine is looked for.
const MOST_BYTES_BEFORE: u16 = 48;
const MOST_INSTRUCTIONS_AFTER: usize = 24;
const BYTES_PER_ROW: u16 = 8;
const MEMORY_ROWS: u16 = 6;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Z80View {
    registers: Vec<(&'static str, u16)>,
    /// The interpreter's file, whose comments go with the code.
    rom: &'static str,
    /// The label before the current instruction, and the distance from it.
    routine: Option<String>,
    code: Vec<CodeLine>,
    /// `None` if the place that was asked for is not a register, a label or an address.
    memory: Option<MemoryView>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CodeLine {
    address: u16,
    label: Option<&'static str>,
    text: String,
    is_current: bool,
}

#[derive(Serialize, Tsify)]
pub struct MemoryView {
    marked: u16,
    rows: Vec<(u16, Vec<u8>)>,
}

impl Z80View {
    pub fn of(debugger: &Debugger, rom: &'static str, memory_place: &str) -> Self {
        let pc = debugger.machine().cpu().pc();
        Self {
            registers: debugger.registers(),
            rom,
            routine: debugger.labels.near(pc),
            code: code(debugger, pc),
            memory: debugger.address_named(memory_place).map(|marked| memory(debugger, marked)),
        }
    }
}

/// From the label before `pc`, to the first jump or return after it that is always taken.
fn code(debugger: &Debugger, pc: u16) -> Vec<CodeLine> {
    let next = |&address: &u16| address.checked_add(debugger.instruction_at(address).length);
    let label =
        (pc.saturating_sub(MOST_BYTES_BEFORE)..=pc).rfind(|&at| debugger.labels.at(at).is_some());
    let mut addresses: Vec<u16> =
        std::iter::successors(label, next).take_while(|&at| at < pc).collect();
    // Data between the label and here would put the instructions out of step.
    if addresses.last().and_then(next) != Some(pc) {
        addresses.clear();
    }
    for address in debugger.code_addresses().take(MOST_INSTRUCTIONS_AFTER) {
        addresses.push(address);
        if never_goes_on(debugger.machine().memory().read(address)) {
            break;
        }
    }
    let line = |address| CodeLine {
        address,
        label: debugger.labels.at(address),
        text: debugger.instruction_at(address).text,
        is_current: address == pc,
    };
    addresses.into_iter().map(line).collect()
}

/// JR, JP, RET and JP (HL). What follows one of them may be data.
fn never_goes_on(opcode: u8) -> bool {
    matches!(opcode, 0x18 | 0xC3 | 0xC9 | 0xE9)
}

fn memory(debugger: &Debugger, marked: u16) -> MemoryView {
    let memory = debugger.machine().memory();
    let first = (marked - marked % BYTES_PER_ROW).wrapping_sub(BYTES_PER_ROW);
    let row = |index: u16| {
        let start = first.wrapping_add(index * BYTES_PER_ROW);
        (start, (0..BYTES_PER_ROW).map(|offset| memory.read(start + offset)).collect())
    };
    MemoryView { marked, rows: (0..MEMORY_ROWS).map(row).collect() }
}
