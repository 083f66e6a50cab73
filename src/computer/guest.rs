//! What a session runs, and what follows from that for its input and output.

use crate::compiler::{Compiled, is_compiled};
use crate::console::{Arrows, AtEnd, KeyRules, LineEnds, Model, OutputStyle};
use crate::interpreter::{Interpreter, Script};
use crate::language::Dialect;
use crate::machine::{Machine, WaitRules};

/// What the machine is switched on for, in as much detail as it takes to debug it and report on it.
pub enum Guest {
    /// An operating system or a ROM, with its own prompt.
    System,
    /// Any CP/M program.
    Com {
        at_end: AtEnd,
    },
    /// One of our interpreters, at its own prompt.
    MousePrompt(Dialect),
    Interpreted(Script),
    Compiled(Script, Box<Compiled>),
    /// A Mouse program under somebody else's interpreter, whose memory we cannot read.
    Foreign(Script),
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
    /// A packed or compiled program should meet the end of its input as it does under `run`.
    pub fn com(image: &[u8]) -> Self {
        let is_mouse = Interpreter::is_any_release(image) || is_compiled(image);
        Self::Com { at_end: if is_mouse { AtEnd::CtrlZ } else { AtEnd::Stop } }
    }

    /// The Mouse program, if it is our interpreter or our compiler that runs it.
    pub fn script(&self) -> Option<&Script> {
        match self {
            Self::Interpreted(script) | Self::Compiled(script, _) => Some(script),
            _ => None,
        }
    }

    pub fn is_system(&self) -> bool {
        matches!(self, Self::System)
    }

    pub fn is_mouse(&self) -> bool {
        !matches!(self, Self::System | Self::Com { .. })
    }

    /// The dialect, if it is our own code that runs Mouse.
    fn our_dialect(&self) -> Option<Dialect> {
        match self {
            Self::MousePrompt(dialect) => Some(*dialect),
            _ => self.script().map(|script| script.dialect),
        }
    }

    /// Whether it is from the CP/M era, and so sends an ADM-3A's codes.
    pub fn is_period(&self) -> bool {
        self.our_dialect().is_none_or(|dialect| dialect == Dialect::Cpm)
    }

    pub fn key_rules(&self) -> KeyRules {
        let at_end = match self {
            Self::System => AtEnd::Stop,
            Self::Com { at_end } => *at_end,
            _ => AtEnd::CtrlZ,
        };
        let wants_text = self.is_system() || at_end == AtEnd::CtrlZ;
        KeyRules { at_end, wants_text, discards_when_busy: self.is_mouse() }
    }

    /// A Mouse program reads its keys through the BDOS, and polls only for ^C.
    pub fn wait_rules(&self) -> WaitRules {
        let reports_possible = self.key_rules().at_end != AtEnd::CtrlZ;
        WaitRules {
            only_reading: self.our_dialect().is_some(),
            reports_possible,
            ..WaitRules::default()
        }
    }

    pub fn output_style(&self, attachment: Attachment) -> OutputStyle {
        let Attachment { on_screen, is_interactive, terminal } = attachment;
        let is_period = on_screen && self.is_period();
        OutputStyle {
            as_written: !is_interactive && !self.is_system(),
            withhold_failure: self.our_dialect().is_some(),
            line_ends: match self {
                _ if is_period => LineEnds::AsSent,
                _ if on_screen => LineEnds::NewLine,
                Self::System => LineEnds::Transcript,
                _ => LineEnds::Unix,
            },
            translate: terminal.or(is_period.then_some(Model::Adm3a)),
        }
    }

    /// Most full-screen CP/M programs know WordStar's keys and not the terminal's: to WordStar
    /// itself, an ADM-3A's up arrow opens the block menu.
    pub fn arrows(
        &self,
        chosen: Option<Arrows>,
        is_full_screen: bool,
        machine: &Machine,
    ) -> Arrows {
        let is_editor = is_full_screen && !machine.is_reading_line() && !self.is_mouse();
        match chosen {
            _ if machine.is_recalling_lines() => Arrows::Recall,
            Some(chosen) => chosen,
            None if is_editor => Arrows::WordStar,
            None => Arrows::Adm3a,
        }
    }
}
