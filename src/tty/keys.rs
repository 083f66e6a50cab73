//! From the host's keys to the bytes that a period keyboard sends.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::console::keys::{Arrows, CTRL_BACKSLASH, ESCAPE, EditingKey};

/// Windows reports AltGr as Ctrl and Alt, with the character that it makes.
pub fn without_alt_gr(key: KeyEvent) -> KeyEvent {
    let both = KeyModifiers::CONTROL | KeyModifiers::ALT;
    match key.code {
        KeyCode::Char(c) if key.modifiers.contains(both) && !c.is_ascii_alphabetic() => {
            KeyEvent { modifiers: key.modifiers - both, ..key }
        }
        _ => key,
    }
}

/// The result is empty for a key that no period keyboard had.
pub fn bytes_for(key: KeyEvent, arrows: Arrows) -> Vec<u8> {
    let key = without_alt_gr(key);
    let [up, down, right, left] = arrows.codes();
    let bytes = match key.code {
        KeyCode::Char(c) if key.modifiers.contains(KeyModifiers::CONTROL) => match c {
            // crossterm's names for the control codes after Escape.
            '4'..='7' => vec![c as u8 - b'4' + CTRL_BACKSLASH],
            _ if c.is_ascii() => vec![c as u8 & 0x1F],
            _ => Vec::new(),
        },
        KeyCode::Char(c) => c.to_string().into_bytes(),
        KeyCode::Enter => vec![b'\r'],
        KeyCode::Tab => vec![b'\t'],
        KeyCode::Backspace => arrows.backspace().into(),
        KeyCode::Delete => arrows.editing(EditingKey::Delete).into(),
        KeyCode::Home => arrows.editing(EditingKey::Home).into(),
        KeyCode::End => arrows.editing(EditingKey::End).into(),
        KeyCode::PageUp => arrows.editing(EditingKey::PageUp).into(),
        KeyCode::PageDown => arrows.editing(EditingKey::PageDown).into(),
        KeyCode::Esc => vec![ESCAPE],
        KeyCode::Up => up.into(),
        KeyCode::Down => down.into(),
        KeyCode::Right => right.into(),
        KeyCode::Left => left.into(),
        _ => Vec::new(),
    };
    // Escape with a key close behind it arrives as Alt and that key.
    let after_escape = key.modifiers.contains(KeyModifiers::ALT);
    after_escape.then_some(ESCAPE).into_iter().chain(bytes).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alt_gr_types_its_character_and_ctrl_still_makes_a_control_code() {
        let bytes =
            |c, modifiers| bytes_for(KeyEvent::new(KeyCode::Char(c), modifiers), Arrows::Adm3a);
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        for c in "@[]{}\\|~\u{20ac}".chars() {
            assert_eq!(bytes(c, alt_gr), c.to_string().as_bytes());
        }
        assert_eq!(bytes('\\', KeyModifiers::CONTROL), [CTRL_BACKSLASH]);
        assert_eq!(bytes('a', alt_gr), [ESCAPE, 1]);
    }
}
