//! Random keys, against a model of the text and of the screen.

use proptest::prelude::*;
use proptest::sample::select;

use super::Editor;

const CHARACTERS: &[&str] = &["a", "b", "c", " ", "\t", "\u{e9}", "\u{201b}", "\x01", "\n", "\r\n"];
const KEYS: &[&str] = &[
    "a", "\t", "\u{20ac}", "\r", "^?", "^G", "^S", "^D", "^E", "^X", "^R", "^C", "^QS", "^QD",
    "^Y", "^U",
];

#[derive(Default)]
struct Model {
    text: Vec<&'static str>,
    cursor: usize,
    goal: Option<usize>,
    cut: Vec<&'static str>,
    is_cutting: bool,
}

impl Model {
    fn press(&mut self, key: &'static str, line_end: &'static str) {
        let (goal, was_cutting) = (self.goal.take(), std::mem::take(&mut self.is_cutting));
        let (line, at) = (self.line(), self.cursor);
        let goal = goal.unwrap_or(self.column());
        match key {
            "^S" => self.cursor = at.saturating_sub(1),
            "^D" => self.cursor = (at + 1).min(self.text.len()),
            "^E" => self.go_to(line.saturating_sub(1), goal),
            "^X" => self.go_to(line + 1, goal),
            "^R" => self.go_to(line.saturating_sub(20), goal),
            "^C" => self.go_to(line + 20, goal),
            "^QS" => self.cursor = self.start_of(line),
            "^QD" => self.cursor = self.start_of(line) + self.lines()[line].len(),
            "^?" => {
                self.cursor = at.saturating_sub(1);
                self.text.drain(self.cursor..at);
            }
            "^G" => drop(self.text.drain(at..(at + 1).min(self.text.len()))),
            "^Y" => self.cut_line(line, was_cutting),
            "^U" => self.insert(&self.cut.clone()),
            "\r" => self.insert(&[line_end]),
            character => self.insert(&[character]),
        }
    }

    fn insert(&mut self, characters: &[&'static str]) {
        self.text.splice(self.cursor..self.cursor, characters.iter().copied());
        self.cursor += characters.len();
    }

    fn cut_line(&mut self, line: usize, was_cutting: bool) {
        self.cursor = self.start_of(line);
        let end = self.start_of(line + 1).min(self.text.len());
        self.is_cutting = end > self.cursor;
        if self.is_cutting && !was_cutting {
            self.cut.clear();
        }
        self.cut.extend(self.text.drain(self.cursor..end));
    }

    fn go_to(&mut self, line: usize, goal: usize) {
        let lines = self.lines();
        let line = line.min(lines.len() - 1);
        let fits = |&count: &usize| shown(&lines[line][..count]).len() <= goal;
        self.cursor = self.start_of(line) + (0..=lines[line].len()).rfind(fits).unwrap();
        self.goal = Some(goal);
    }

    fn lines(&self) -> Vec<&[&'static str]> {
        self.text.split(|character| character.ends_with('\n')).collect()
    }

    fn line(&self) -> usize {
        self.text[..self.cursor].iter().filter(|character| character.ends_with('\n')).count()
    }

    fn start_of(&self, line: usize) -> usize {
        self.lines().iter().take(line).map(|line| line.len() + 1).sum()
    }

    fn column(&self) -> usize {
        shown(&self.text[self.start_of(self.line())..self.cursor]).len()
    }

    fn check(&self, editor: &mut Editor) {
        let (line, column, lines) = (self.line(), self.column(), self.lines());
        let (cursor_row, cursor_column) = editor.is_at(line + 1, column + 1).cursor();
        for (row, seen) in editor.text_rows().iter().enumerate() {
            let slide = if row == cursor_row { column - cursor_column } else { 0 };
            let whole =
                lines.get(line - cursor_row + row).map_or(String::new(), |line| shown(line));
            let mut expected = whole[slide..].to_owned();
            if expected.len() > 80 {
                expected.replace_range(79.., ">");
            }
            if slide > 0 {
                expected.replace_range(..1, "<");
            }
            assert_eq!(seen, expected.trim_end(), "row {row} of\n{}", editor.screen());
        }
    }
}

fn shown(characters: &[&str]) -> String {
    characters.iter().fold(String::new(), |row, &character| match character {
        "\t" => format!("{row}{}", " ".repeat(8 - row.len() % 8)),
        "\x01" => row + "^A",
        _ => row + if character.is_ascii() { character } else { "?" },
    })
}

fn text() -> impl Strategy<Value = Vec<&'static str>> {
    let run = |choice: &'static [&'static str]| prop::collection::vec(select(choice), 0..70);
    let runs = prop::collection::vec(prop_oneof![run(CHARACTERS), run(&CHARACTERS[..8])], 0..16);
    runs.prop_map(|runs| runs.concat())
}

proptest! {
    #![proptest_config(crate::common::fixed_cases(40, 1976))]

    /// The keys of a burst come at any point of the drawing.
    #[test]
    fn the_screen_and_the_file_follow_the_model(
        text in text(),
        bursts in prop::collection::vec((prop::collection::vec(select(KEYS), 1..8), 0..60_000u64), 12),
    ) {
        let line_end = text.iter().copied().find(|character| character.ends_with('\n'));
        let mut editor = Editor::editing("A.TXT", text.concat());
        let mut model = Model { text, ..Model::default() };
        for (keys, interval) in bursts {
            keys.iter().for_each(|key| model.press(key, line_end.unwrap_or("\r\n")));
            editor.hurry(&keys.concat(), interval);
            model.check(editor.press(""));
        }
        prop_assert_eq!(editor.press("^KX").has_left().file("A.TXT"), model.text.concat().into_bytes());
    }
}
