//! The dialects of Mouse, and the table of how they differ.

use std::fmt;
use std::path::Path;

use super::diagnostic::Diagnostic;
use super::lexer::{self, Token};
use super::{Cells, Source, check, mouse16};

/// A dialect of Mouse. It displays as the name that `--dialect` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The 1983 book's Pascal interpreter.
    Mouse83,
    /// The book's Z80 interpreter, as it survives in the 1986 `MOUSE.COM`.
    Cpm,
    /// BYTE, July 1979, with Tom Lane's corrections.
    Mouse79,
    /// Mouse-79 with the operands of `-` and `/` exchanged.
    Mouse79Reversed,
    /// David Simpson's, with floating point and `&` functions.
    Mouse2002,
    /// catb0t's, with strings, exact integers and quotations.
    Mouse16,
}

pub struct DialectSpec {
    /// What `--dialect` takes.
    pub name: &'static str,
    /// What a sentence calls it.
    pub title: &'static str,
    pub summary: &'static str,

    /// Its files' extension, as CP/M spells it.
    pub file_type: &'static str,
    /// Whether the interpreter chooses this dialect for every file of that type.
    pub file_type_decides: bool,
    /// The word in a CP/M command that chooses it, whatever the file's type.
    pub switch: Option<&'static str>,
    /// The CP/M command that runs it.
    pub interpreter: &'static str,
    /// The command that runs it with 32-bit cells.
    pub wide_interpreter: Option<&'static str>,
    /// Whether it is the second of two dialects that one interpreter runs.
    pub is_variant: bool,
    /// The symbol of the code that names it to an interpreter that asks for advice at `A>`.
    pub advice_code: &'static str,

    /// Splits a text into tokens, from an index in it.
    pub tokens: fn(&[char], usize, Dialect) -> Vec<Token>,
    /// Finds the mistakes in the code, in no order. It gives no advice to beginners.
    pub check: fn(&Source, Dialect, Cells) -> Vec<Diagnostic>,
    /// Whether it has `$A`, `#A` and `%`. If not, it has quotations, and any character can be a name.
    pub has_macros: bool,
    /// Whether `=` stores, `%A` is a parameter and `$$` ends the text.
    pub is_1979: bool,
    pub comment_mark: char,
    /// Every symbol of one character, apart from letters and digits.
    pub symbols: &'static str,
    pub has_fractions: bool,
    /// Whether `&` starts the name of a function.
    pub has_functions: bool,
    pub capitals_are_global: bool,
    pub skips_undefined_macros: bool,
    /// Whether `?` reads a number out of a line, and leaves the rest for the next `?`.
    pub reads_numbers_from_lines: bool,
    /// Whether the loader keeps the text as it is, in UTF-8. If not, it drops blanks and comments.
    pub keeps_text_whole: bool,
    /// Whether the interpreter prints warnings of its own.
    pub warns_as_it_runs: bool,
    pub can_be_compiled: bool,
}

const MOUSE_83: DialectSpec = DialectSpec {
    name: "83",
    title: "Mouse-83",
    summary: "the 1983 book (.mou)",
    file_type: "MOU",
    // People save every dialect as .MOU, so the interpreter also looks at the text.
    file_type_decides: false,
    switch: Some("/83"),
    interpreter: "MOUSE",
    wide_interpreter: Some("MOUSE32"),
    is_variant: false,
    advice_code: "ADVICE_83",
    tokens: lexer::tokens,
    check: check::symbols::check,
    has_macros: true,
    is_1979: false,
    comment_mark: '~',
    symbols: r"+-*/\<=>:.?![|]()^#%,;@{}$",
    has_fractions: false,
    has_functions: false,
    capitals_are_global: false,
    skips_undefined_macros: false,
    reads_numbers_from_lines: true,
    keeps_text_whole: false,
    warns_as_it_runs: false,
    can_be_compiled: true,
};

const CPM: DialectSpec = DialectSpec {
    name: "cpm",
    title: "the 1986 dialect",
    summary: "the 1986 CP/M interpreter (.mse)",
    file_type: "MSE",
    file_type_decides: true,
    switch: Some("/CPM"),
    wide_interpreter: None,
    is_variant: true,
    advice_code: "ADVICE_CPM",
    symbols: r"+-*/\<=>:.?![|]()^#%,;@{}$&",
    capitals_are_global: true,
    skips_undefined_macros: true,
    reads_numbers_from_lines: false,
    ..MOUSE_83
};

const MOUSE_79: DialectSpec = DialectSpec {
    name: "79",
    title: "Mouse-79",
    summary: "BYTE, July 1979 (.m79)",
    file_type: "M79",
    file_type_decides: true,
    switch: None,
    interpreter: "MOUSE79",
    wide_interpreter: Some("MOUSE79W"),
    advice_code: "ADVICE_79",
    is_1979: true,
    comment_mark: '\'',
    symbols: "+-*/=.?![]()^#%,;@$",
    skips_undefined_macros: true,
    ..MOUSE_83
};

const MOUSE_79_REVERSED: DialectSpec = DialectSpec {
    name: "79r",
    title: "Mouse-79, reversed",
    summary: "79, with the operands of - and / exchanged",
    file_type_decides: false,
    switch: Some("/R"),
    is_variant: true,
    ..MOUSE_79
};

const MOUSE_2002: DialectSpec = DialectSpec {
    name: "2002",
    title: "Mouse-2002",
    summary: "floating point and & functions (.m02)",
    file_type: "M02",
    file_type_decides: true,
    switch: None,
    interpreter: "MOUSE02",
    wide_interpreter: None,
    advice_code: "ADVICE_2002",
    symbols: r"+-*/\<=>:.?![|]()^#%,;@{}$&_",
    has_fractions: true,
    has_functions: true,
    capitals_are_global: true,
    can_be_compiled: false,
    ..MOUSE_83
};

const MOUSE_16: DialectSpec = DialectSpec {
    name: "16",
    title: "Mouse16",
    summary: "strings, exact integers and quotations (.m16)",
    file_type: "M16",
    interpreter: "MOUSE16",
    advice_code: "ADVICE_16",
    tokens: |text, start, _| mouse16::tokens(text, start),
    check: |source, _, _| mouse16::check(source),
    has_macros: false,
    comment_mark: mouse16::COMMENT,
    symbols: r"+-*/<=>_$%^@&~!,;?`\#[](){}.",
    has_functions: false,
    reads_numbers_from_lines: false,
    keeps_text_whole: true,
    warns_as_it_runs: true,
    can_be_compiled: false,
    ..MOUSE_2002
};

impl DialectSpec {
    /// The switch to give with a file of this dialect's type, so that nothing is guessed.
    pub fn switch_with_file(&self) -> Option<&'static str> {
        self.switch.filter(|_| !self.file_type_decides)
    }

    /// The switch to give when there is no file.
    pub fn switch_at_prompt(&self) -> Option<&'static str> {
        self.switch.filter(|_| self.is_variant)
    }

    /// The switch without which an interpreter would never choose this dialect.
    pub fn required_switch(&self) -> Option<&'static str> {
        self.switch_with_file().and(self.switch_at_prompt())
    }
}

impl Dialect {
    pub(crate) const ALL: &[Self] = &[
        Self::Mouse83,
        Self::Cpm,
        Self::Mouse79,
        Self::Mouse79Reversed,
        Self::Mouse2002,
        Self::Mouse16,
    ];

    pub(crate) fn spec(self) -> &'static DialectSpec {
        match self {
            Self::Mouse83 => &MOUSE_83,
            Self::Cpm => &CPM,
            Self::Mouse79 => &MOUSE_79,
            Self::Mouse79Reversed => &MOUSE_79_REVERSED,
            Self::Mouse2002 => &MOUSE_2002,
            Self::Mouse16 => &MOUSE_16,
        }
    }

    pub(crate) fn has_wide_cells(self) -> bool {
        self.spec().wide_interpreter.is_some()
    }

    /// Returns `cells` if this dialect can have them, and otherwise a message that says why not.
    pub(crate) fn accept(self, cells: Cells) -> Result<Cells, String> {
        match cells == Cells::Bits16 || self.has_wide_cells() {
            true => Ok(cells),
            false => Err(format!("32-bit cells are for dialects 83, 79 and 79r, not for {self}")),
        }
    }

    pub(crate) fn is_1979(self) -> bool {
        self.spec().is_1979
    }

    /// The dialect of a name that `--dialect` takes, in any case.
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.spec().name.eq_ignore_ascii_case(name))
    }

    /// The dialect that a file's extension stands for.
    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        (Self::ALL.iter().copied())
            .find(|dialect| extension.eq_ignore_ascii_case(dialect.spec().file_type))
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.spec().name)
    }
}
