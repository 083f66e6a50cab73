//! Which dialect `zmouse run` would choose for a file, for an interpreter that was started at `A>`.
//!
//! `z80/mouse/startup/advice.asm` asks for it.

use super::script::GUEST_NAME;
use crate::cpm::{Answer, Name};
use crate::language::{Dialect, Source, detect, is_wordstar};
use crate::rom::system_constants;

system_constants!(pub u8: F_ADVISE);
system_constants!(u8: ADVICE_83, ADVICE_CPM, ADVICE_79, ADVICE_2002, ADVICE_16, ADVICE_DOCUMENT);

pub fn on_file(name: &Name, bytes: &[u8]) -> Option<Answer> {
    // The front end has already chosen this one's dialect, and checked it.
    if name.stem_for_host() == GUEST_NAME {
        return None;
    }
    let source = Source::from_bytes("", bytes).ok()?;
    let dialect = detect::choose(&source, None, None).dialect;
    let note = (dialect != Dialect::Mouse83)
        .then(|| format!("This is not Mouse-83; running it as {}\r\n", dialect.spec().title));
    // The interpreter cannot add a switch to its own command, so the user must.
    let needs_switch = dialect.spec().required_switch().map(|_| dialect);
    let warning = detect::suggested(&source, dialect).or(needs_switch).map(|other| {
        format!("This may be {}; try {}\r\n", other.spec().title, command(other, name))
    });
    let ignored = source.has_text_after_end.then(|| "Text after the ^Z is ignored\r\n".to_owned());
    let text = [ignored, note, warning].into_iter().flatten().collect();
    let document = if is_wordstar(bytes) { ADVICE_DOCUMENT } else { 0 };
    Some(Answer { code: code(dialect) | document, text })
}

fn code(dialect: Dialect) -> u8 {
    match dialect {
        Dialect::Mouse83 => ADVICE_83,
        Dialect::Cpm => ADVICE_CPM,
        Dialect::Mouse79 | Dialect::Mouse79Reversed => ADVICE_79,
        Dialect::Mouse2002 => ADVICE_2002,
        Dialect::Mouse16 => ADVICE_16,
    }
}

/// The CP/M command that runs a file in a dialect, whatever the file's type.
fn command(dialect: Dialect, name: &Name) -> String {
    let switch = dialect.spec().switch.map(|switch| format!(" {switch}")).unwrap_or_default();
    format!("{} {name}{switch}", dialect.spec().interpreter)
}
