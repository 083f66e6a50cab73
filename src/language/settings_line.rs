//! The comment in which a file says what it is: `~ zmouse: --dialect 83 --cells 16`.
//!
//! It is the first line, or the line after `#!`. Any dialect's comment mark may start it.

use super::diagnostic::{Code, Diagnostic, Fix, Setting};
use super::{Cells, Dialect, Source};

/// The choices that are made outside a program's code; `None` for one that is left open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Settings {
    pub dialect: Option<Dialect>,
    pub cells: Option<Cells>,
}

/// What the file asks for. A line with a mistake asks for nothing.
pub fn settings(source: &Source) -> Settings {
    read(source).unwrap_or_default()
}

/// An error if the line has a mistake.
pub fn check(source: &Source) -> Option<Diagnostic> {
    let span = source.line_span(line_number(source));
    read(source).err().map(|why| Diagnostic::error(Code::SettingsLine, &span, why))
}

/// An edit that gives a file a settings line with `setting`, if it has none and can have one.
pub fn fix(source: &Source, dialect: Dialect, setting: Setting) -> Option<Fix> {
    let (dialect, flag) = match setting {
        Setting::Dialect(other) => (other, format!("--dialect {other}")),
        Setting::Cells(cells) => {
            (dialect, format!("--cells {}", dialect.accept(cells).ok()?.bits()))
        }
    };
    // In Mouse16, one more comment mark can change where every other comment ends.
    let is_possible = dialect.spec().has_macros && read(source) == Ok(Settings::default());
    let start = source.line_span(line_number(source)).start;
    let replacement = format!("{} zmouse: {flag}\n", dialect.spec().comment_mark);
    is_possible.then_some(Fix { span: start..start, replacement })
}

fn line_number(source: &Source) -> usize {
    usize::from(source.code_start() > 0 && source.line_count() > 1)
}

fn read(source: &Source) -> Result<Settings, String> {
    let (line, mut settings) =
        (source.printable(source.line_span(line_number(source))), Settings::default());
    let is_mark = |c: char| Dialect::ALL.iter().any(|dialect| dialect.spec().comment_mark == c);
    let comment = line.trim().strip_prefix(is_mark).unwrap_or_default();
    let flags = comment.trim_start().strip_prefix("zmouse:").unwrap_or_default();
    // Without a flag after it, "zmouse:" only starts a remark.
    if !flags.trim_start().starts_with('-') {
        return Ok(settings);
    }
    let is_gap = |c: char| c.is_whitespace() || c == '=' || c == '¶';
    let mut words = flags.split(is_gap).filter(|word| !word.is_empty());
    while let Some(flag) = words.next() {
        match (flag, words.next().unwrap_or_default()) {
            ("--cells", "16") => settings.cells = Some(Cells::Bits16),
            ("--cells", "32") => settings.cells = Some(Cells::Bits32),
            ("--dialect", name) if let Some(dialect) = Dialect::named(name) => {
                settings.dialect = Some(dialect);
            }
            (_, value) => {
                let words = format!("{flag} {value}");
                return Err(format!(
                    "this line is ignored, since it has {}; it takes --dialect 83, cpm, 79, 79r, \
                     2002 or 16, and --cells 16 or 32",
                    words.trim_end()
                ));
            }
        }
    }
    if let Some((dialect, cells)) = settings.dialect.zip(settings.cells) {
        dialect.accept(cells).map_err(|why| format!("this line is ignored, since {why}"))?;
    }
    Ok(settings)
}
