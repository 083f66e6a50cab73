//! Which dialect `zmouse run` would choose for a file, for an interpreter that was started at `A>`.
//!
//! `z80/mouse/startup/advice.asm` asks for it.

use super::Script;
use super::script::GUEST_NAME;
use crate::cpm::{Answer, Name};
use crate::language::diagnostic::Code;
use crate::language::{Cells, Dialect, Settings, Source, detect, is_wordstar, settings_line};
use crate::rom::{BOOT, system_constants};

system_constants!(pub u8: F_ADVISE);
system_constants!(u8: ADVICE_DOCUMENT, ADVICE_REVERSED, ADVICE_WIDE);

pub fn on_file(name: &Name, bytes: &[u8]) -> Option<Answer> {
    // For the program that a front end gave us, it has already chosen the dialect.
    if name.stem_for_host() == GUEST_NAME {
        return None;
    }
    let source = Source::from_bytes("", bytes).ok()?;
    let by_name = Dialect::of_file(name.to_string().as_ref());
    let (Script { source, dialect, cells, .. }, remarks) =
        Script::choose(source, Settings::default(), by_name).ok()?;
    let is_detected = remarks.iter().any(|remark| remark.code == Code::DialectDetected);
    let note = is_detected
        .then(|| format!("This is not Mouse-83; running it as {}\r\n", dialect.spec().title));
    // Only a switch selects some dialects. If we have guessed one of those, the user must type it.
    let needs_switch = dialect.spec().required_switch().filter(|_| is_detected).map(|_| dialect);
    let warning = detect::suggested(&source, dialect).or(needs_switch).map(|other| {
        format!("This may be {}; try {}\r\n", other.spec().title, command(other, name))
    });
    let ignored = source.has_text_after_end.then(|| "Text after the ^Z is ignored\r\n".to_owned());
    let bad_line = settings_line::check(&source).map(|_| "The zmouse: line is ignored\r\n".into());
    let text = [ignored, bad_line, note, warning].into_iter().flatten().collect();
    let flags = [
        (is_wordstar(bytes), ADVICE_DOCUMENT),
        (cells == Cells::Bits32, ADVICE_WIDE),
        (dialect == Dialect::Mouse79Reversed && !is_detected, ADVICE_REVERSED),
    ];
    let code = BOOT.symbol(dialect.spec().advice_code) as u8;
    let code = flags.iter().filter(|(is_set, _)| *is_set).fold(code, |all, it| all | it.1);
    Some(Answer { code, text })
}

/// The CP/M command that runs a file in a dialect, whatever the file's type.
fn command(dialect: Dialect, name: &Name) -> String {
    let switch = dialect.spec().switch.map(|switch| format!(" {switch}")).unwrap_or_default();
    format!("{} {name}{switch}", dialect.spec().interpreter)
}
