//! Keeping a user's text as text on a terminal.

/// Replaces the characters that would move a terminal's cursor, or reorder the text after them.
/// Each is replaced by one character, so columns stay the same.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if is_command(c) { char::REPLACEMENT_CHARACTER } else { c }).collect()
}

fn is_command(c: char) -> bool {
    let is_layout = matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    is_layout || c.is_control() && c != '\t'
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_commands_to_the_terminal_are_replaced() {
        assert_eq!(super::printable("\x1B[2J\u{9B}\r\n\u{202E}\té日"), "�[2J����\té日");
    }
}
