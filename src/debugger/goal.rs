//! Where a run forward is heading, and knowing when it is there.

use super::Debugger;
use crate::cpu::{Cpu, Instruction};
use crate::interpreter::state::{Depth, RecordKind};
use crate::language::lexer::Kind;
use crate::machine::Memory;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Instruction,
    /// The next symbol, or in a .COM, the next instruction.
    Step,
    /// In a .COM, the first step at `pc` with the stack back up to `sp`.
    Return {
        sp: u16,
        pc: u16,
    },
    /// In a .COM, the first RET whose address lay at `sp` or above.
    Leave {
        sp: u16,
    },
    /// In a Mouse program, the first step with its calls and loops no deeper than this.
    Unwind(Depth),
    Breakpoint,
    /// Step after step, slowly.
    Animate,
}

impl Goal {
    /// A test to make after every instruction from now on.
    pub(super) fn test(
        self,
        cpu: &Cpu,
        memory: &Memory,
    ) -> impl FnMut(&Cpu, &Memory, bool) -> bool + use<> {
        let look = |cpu: &Cpu, memory: &Memory| (memory.read_array(cpu.pc()), cpu.sp());
        let mut before = look(cpu, memory);
        move |cpu, memory, is_step| match self {
            Self::Instruction => true,
            Self::Step => is_step,
            Self::Return { sp, pc } => {
                is_step && !cpu.is_halted() && cpu.sp() >= sp && cpu.pc() == pc
            }
            Self::Unwind(depth) => is_step && depth.is_reached(cpu, memory),
            Self::Leave { sp } => {
                let (code, top) = std::mem::replace(&mut before, look(cpu, memory));
                // The return may not have been taken, or an interrupt may have come first.
                is_return(code) && cpu.sp() == top.wrapping_add(2) && top >= sp
            }
            Self::Breakpoint | Self::Animate => false,
        }
    }
}

/// RET, with a condition or without, RETI or RETN.
fn is_return([opcode, next]: [u8; 2]) -> bool {
    opcode == 0xC9 || opcode & 0xC7 == 0xC0 || opcode == 0xED && next & 0xC7 == 0x45
}

impl Debugger {
    /// The goal that passes over the call about to be made, or else just takes a step.
    pub fn goal_over_call(&self) -> Goal {
        let cpu = self.machine().cpu();
        let Some(program) = &self.program else {
            if cpu.is_halted() {
                return Goal::Return { sp: cpu.sp(), pc: cpu.pc() };
            }
            let Instruction { text, length } = self.instruction_at(cpu.pc());
            let comes_back = ["call", "rst", "djnz", "ldir", "lddr", "cpir", "cpdr", "halt"]
                .iter()
                .any(|mnemonic| text.starts_with(mnemonic));
            let pc = cpu.pc().wrapping_add(length);
            return if comes_back { Goal::Return { sp: cpu.sp(), pc } } else { Goal::Step };
        };
        let may_call = match program.current().map(|index| program.map.tokens[index].kind) {
            Some(Kind::Symbol('#' | '%')) => true,
            Some(Kind::Symbol('(')) => false,
            // Where there are no macros, any name may run a quotation.
            _ => !program.script.dialect.spec().has_macros,
        };
        if may_call { Goal::Unwind(program.state.depth()) } else { Goal::Step }
    }

    /// The goal that leaves the running macro, parameter or routine; `None` in a main program.
    pub fn goal_out_of_call(&self) -> Option<Goal> {
        let Some(program) = &self.program else {
            return Some(Goal::Leave { sp: self.machine().cpu().sp() });
        };
        let call =
            program.state.records().into_iter().find(|record| record.kind != RecordKind::Loop)?;
        Some(Goal::Unwind(call.below))
    }
}
