//! What a session runs, and what follows from that for its input and output.

use crate::compiler::is_compiled;
use crate::console::{Arrows, AtEnd, KeyRules, LineEnds, Model, OutputStyle};
use crate::interpreter::Interpreter;
use crate::language::Dialect;
use crate::machine::{Machine, WaitRules};

/// What the machine is switched on for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guest {
    /// The CP/M prompt.
    Console,
    /// Any CP/M program.
    Program { at_end: AtEnd },
    /// A Mouse program. If `is_period`, it is from the CP/M era and sends an ADM-3A's codes.
    Mouse { is_period: bool, has_our_interpreter: bool },
}

/// What the far end of the serial line is joined to.
#[derive(Clone, Copy, Default)]
pub struct Attachment {
    pub on_screen: bool,
    /// Whether the keys are typed by somebody who sees that screen.
    pub is_interactive: bool,
    /// The terminal that the user chose to imitate, if any.
    pub terminal: Option<Model>,
}

impl Guest {
    pub fn mouse(dialect: Dialect) -> Self {
        Self::Mouse { is_period: dialect == Dialect::Cpm, has_our_interpreter: true }
    }

    /// A packed or compiled program should meet the end of its input as it does under `run`.
    pub fn program(image: &[u8]) -> Self {
        let is_mouse = Interpreter::is_any_release(image) || is_compiled(image);
        Self::Program { at_end: if is_mouse { AtEnd::CtrlZ } else { AtEnd::Stop } }
    }

    pub fn is_mouse(self) -> bool {
        matches!(self, Self::Mouse { .. })
    }

    pub fn is_our_mouse(self) -> bool {
        matches!(self, Self::Mouse { has_our_interpreter: true, .. })
    }

    pub fn is_period(self) -> bool {
        !matches!(self, Self::Mouse { is_period: false, .. })
    }

    pub fn key_rules(self) -> KeyRules {
        let at_end = match self {
            Self::Console => AtEnd::Stop,
            Self::Program { at_end } => at_end,
            Self::Mouse { .. } => AtEnd::CtrlZ,
        };
        let wants_text = self == Self::Console || at_end == AtEnd::CtrlZ;
        KeyRules { at_end, wants_text, discards_when_busy: self.is_mouse() }
    }

    /// A Mouse program reads its keys through the BDOS, and polls only for ^C.
    pub fn wait_rules(self) -> WaitRules {
        let reports_possible = self.key_rules().at_end != AtEnd::CtrlZ;
        WaitRules { only_reading: self.is_our_mouse(), reports_possible, ..WaitRules::default() }
    }

    pub fn output_style(self, attachment: Attachment) -> OutputStyle {
        let Attachment { on_screen, is_interactive, terminal } = attachment;
        let is_period = on_screen && self.is_period();
        OutputStyle {
            as_written: !is_interactive && self != Self::Console,
            withhold_failure: self.is_our_mouse(),
            line_ends: match self {
                _ if is_period => LineEnds::AsSent,
                _ if on_screen => LineEnds::NewLine,
                Self::Console => LineEnds::Transcript,
                _ => LineEnds::Unix,
            },
            translate: terminal.or(is_period.then_some(Model::Adm3a)),
        }
    }

    /// Most full-screen CP/M programs know WordStar's keys and not the terminal's: to WordStar
    /// itself, an ADM-3A's up arrow opens the block menu.
    pub fn arrows(self, chosen: Option<Arrows>, is_full_screen: bool, machine: &Machine) -> Arrows {
        let is_editor = is_full_screen && !machine.is_reading_line() && !self.is_mouse();
        match chosen {
            _ if machine.is_recalling_lines() => Arrows::Recall,
            Some(chosen) => chosen,
            None if is_editor => Arrows::WordStar,
            None => Arrows::Adm3a,
        }
    }
}
