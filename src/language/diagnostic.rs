//! Errors, warnings and notes, as data. A front end puts them into words last.

use std::fmt;

use unicode_width::UnicodeWidthChar;

use super::{Cells, Dialect, Source, Span};

/// How many characters of a long line are shown on either side of the caret.
const CONTEXT: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Note,
    Warning,
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// What kind of thing a diagnostic reports. It displays in kebab case, as in `never-closed`.
/// Editors show that name and filter by it, so a variant is never renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    // Found in the text.
    CapitalScope,
    DuplicateMacro,
    IllegalCharacter,
    InterleavedBrackets,
    MissingName,
    MissingReturn,
    NeverClosed,
    NumberTooLarge,
    OutOfPlace,
    ParameterSyntax,
    SettingsLine,
    TextAfterEnd,
    TooManyNames,
    UndefinedMacro,
    UndefinedSymbol,
    UnknownFunction,
    // Legal, but probably the habit of another language.
    TextAfterMacro,
    EndlessLoop,
    ForeignSyntax,
    MissingFetch,
    NothingPrinted,
    OperandOrder,
    Word,
    // About the choice of dialect.
    DialectDetected,
    DialectInDoubt,
    // From loading, compiling or running.
    FractionInInput,
    Hint,
    NotCompilable,
    OutOfRoom,
    RunTime,
    TooLarge,
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        format!("{self:?}").char_indices().try_for_each(|(index, c)| {
            let dash = if index > 0 && c.is_ascii_uppercase() { "-" } else { "" };
            write!(formatter, "{dash}{}", c.to_ascii_lowercase())
        })
    }
}

/// A choice that is made outside the program: by a flag, or in a menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Dialect(Dialect),
    Cells(Cells),
}

impl From<Dialect> for Setting {
    fn from(dialect: Dialect) -> Self {
        Self::Dialect(dialect)
    }
}

impl From<Cells> for Setting {
    fn from(cells: Cells) -> Self {
        Self::Cells(cells)
    }
}

/// A sentence that may name a [`Setting`]. It displays the setting as a command-line flag.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    text: String,
    /// The setting, and the rest of the sentence.
    suggestion: Option<(Setting, String)>,
}

impl Message {
    /// A sentence that has the name of `setting` between two texts.
    pub fn suggesting(before: impl Into<String>, setting: impl Into<Setting>, after: &str) -> Self {
        Self { text: before.into(), suggestion: Some((setting.into(), after.to_owned())) }
    }

    /// The wording for a front end that has no command line.
    pub fn without_flags(&self) -> String {
        self.worded(|setting| match setting {
            Setting::Dialect(dialect) => format!("dialect {dialect}"),
            Setting::Cells(cells) => format!("{}-bit cells", cells.bits()),
        })
    }

    fn worded(&self, name: fn(Setting) -> String) -> String {
        match &self.suggestion {
            Some((setting, rest)) => format!("{}{}{rest}", self.text, name(*setting)),
            None => self.text.clone(),
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.worded(|setting| match setting {
            Setting::Dialect(dialect) => format!("--dialect {dialect}"),
            Setting::Cells(cells) => format!("--cells {}", cells.bits()),
        }))
    }
}

impl<T: Into<String>> From<T> for Message {
    fn from(text: T) -> Self {
        Self { text: text.into(), suggestion: None }
    }
}

/// A further line under a diagnostic, such as one of the calls that led to an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub text: String,
    /// The place that the text speaks of. It is shown after the text, as "at FILE:LINE:COLUMN".
    pub span: Option<Span>,
    /// How many identical notes this one stands for, as in the calls of a recursion.
    pub times: usize,
}

impl Note {
    pub fn plain(text: String) -> Self {
        Self { text, span: None, times: 1 }
    }
}

/// An edit that corrects the mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub span: Span,
    pub replacement: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    /// `None` if it is about the whole file. An empty span gives only a position.
    pub span: Option<Span>,
    pub message: Message,
    pub notes: Vec<Note>,
    pub fix: Option<Fix>,
}

impl Diagnostic {
    pub fn new(
        severity: Severity,
        code: Code,
        span: Option<Span>,
        message: impl Into<Message>,
    ) -> Self {
        Self { severity, code, span, message: message.into(), notes: Vec::new(), fix: None }
    }

    pub fn error(code: Code, span: &Span, message: impl Into<Message>) -> Self {
        Self::new(Severity::Error, code, Some(span.clone()), message)
    }

    pub fn warning(code: Code, span: &Span, message: impl Into<Message>) -> Self {
        Self::new(Severity::Warning, code, Some(span.clone()), message)
    }

    pub fn of_file(severity: Severity, code: Code, message: impl Into<Message>) -> Self {
        Self::new(severity, code, None, message)
    }

    pub fn with_fix(self, span: Span, replacement: impl Into<String>) -> Self {
        Self { fix: Some(Fix { span, replacement: replacement.into() }), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The index in the source of the character that the caret points to.
    pub fn at(&self) -> Option<usize> {
        self.span.as_ref().map(|span| span.start)
    }

    /// The setting that the message advises.
    pub fn suggests(&self) -> Option<Setting> {
        self.message.suggestion.as_ref().map(|(setting, _)| *setting)
    }

    /// The command line's wording: a headline, the source line with a caret, and the notes.
    pub fn render(&self, source: &Source) -> String {
        self.render_headline(source) + &self.render_excerpt(source) + &self.render_notes(source)
    }

    pub fn render_headline(&self, source: &Source) -> String {
        let place = self.at().map_or_else(|| source.name.clone(), |at| source.place(at));
        format!("{place}: {}: {}\n", self.severity, self.message)
    }

    fn render_excerpt(&self, source: &Source) -> String {
        let Some(at) = self.at() else { return String::new() };
        let line = source.line_span(source.line_of(at));
        let shown = line.start.max(at.saturating_sub(CONTEXT))..line.end.min(at + CONTEXT);
        let blanks = |c: char| match c {
            '\t' => std::iter::repeat_n(c, 1),
            _ => std::iter::repeat_n(' ', c.width().unwrap_or(1)),
        };
        let indent: String =
            source.text[shown.start..at].iter().copied().flat_map(blanks).collect();
        format!("    {}\n    {indent}^\n", source.printable(shown))
    }

    pub fn render_notes(&self, source: &Source) -> String {
        let line = |note: &Note| {
            let place = note.span.as_ref().map(|span| format!(" at {}", source.place(span.start)));
            let times = (note.times > 1).then(|| format!(" ({} times)", note.times));
            format!("  {}{}{}\n", note.text, place.unwrap_or_default(), times.unwrap_or_default())
        };
        self.notes.iter().map(line).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_setting_is_worded_with_or_without_its_flag() {
        let message = Message::suggesting("try ", Cells::Bits32, " here");
        assert_eq!(message.to_string(), "try --cells 32 here");
        assert_eq!(message.without_flags(), "try 32-bit cells here");
    }

    #[test]
    fn codes_are_in_kebab_case() {
        assert_eq!(Code::NumberTooLarge.to_string(), "number-too-large");
    }
}
