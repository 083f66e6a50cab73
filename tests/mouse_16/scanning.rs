//! How the model finds the end of a literal or a bracket, given the position after its opener.

use super::values::Text;

pub fn is_blank(c: char) -> bool {
    " \t\r\n\x04".contains(c)
}

impl Text {
    pub fn of(source: &str) -> Self {
        let has_line_comments =
            source.match_indices('¶').all(|(at, _)| at == 0 || source[..at].ends_with('\n'));
        Self { characters: source.chars().collect(), has_line_comments }
    }

    pub fn get(&self, at: usize) -> Option<char> {
        self.characters.get(at).copied()
    }

    pub fn skip(&self, at: usize, test: impl Fn(char) -> bool) -> usize {
        at + self.characters[at..].iter().take_while(|&&c| test(c)).count()
    }

    pub fn is_digit(&self, at: usize) -> bool {
        self.get(at).is_some_and(|c| c.is_ascii_digit())
    }

    /// Where the characters of `'c` or `'hello'` end, and where the literal does.
    pub fn characters_end(&self, at: usize) -> Option<(usize, usize)> {
        let is_long =
            self.get(at)? != '\n' && self.get(at + 1).is_some_and(|c| c.is_ascii_alphabetic());
        let closer = self.skip(at + 1, |c| c != '\'' && c != '\n');
        let is_closed = is_long && self.get(closer) == Some('\'');
        Some(if is_closed { (closer, closer + 1) } else { (at + 1, at + 1) })
    }

    /// The place after the closer.
    pub fn end_of(&self, opener: char, mut at: usize) -> Option<usize> {
        let (closer, passed_over) = match opener {
            '\'' => return Some(self.characters_end(at)?.1),
            '¶' if self.has_line_comments => return Some(self.skip(at, |c| c != '\n')),
            '"' => ('"', ""),
            '¶' => ('¶', "\""),
            '(' => (')', "\"'¶{"),
            '[' => (']', "\"'¶{"),
            _ => ('}', "\"'¶"),
        };
        loop {
            let c = self.get(at)?;
            at = match c {
                _ if c == closer => return Some(at + 1),
                _ if c == opener => self.end_of(c, at + 1)?,
                '\\' if opener == '"' => at + 2,
                _ if passed_over.contains(c) => self.end_of(c, at + 1).unwrap_or(at + 1),
                _ => at + 1,
            };
        }
    }
}
