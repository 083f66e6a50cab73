//! The lessons of `docs/tutorial.md`, and the checking of answers to their exercises.
//!
//! The page is read as it is written for people. A lesson is a `##` heading. Its `### Exercise` has
//! a program to start from, a table of inputs and outputs, and a hint and a solution in `<details>`.

use crate::{Computer, Dialect, Status};

const PAGE: &str = include_str!("../../docs/tutorial.md");
/// Ten seconds at 4 MHz, which is far more than any exercise needs.
const MOST_TSTATES: u64 = 40_000_000;

pub struct Lesson {
    pub title: &'static str,
    /// In Markdown.
    pub text: &'static str,
    pub exercise: Option<Exercise>,
}

pub struct Exercise {
    /// In Markdown, with the program to start from and the table of trials.
    pub task: &'static str,
    /// In Markdown.
    pub hint: &'static str,
    /// In Markdown: one block of code.
    pub solution: &'static str,
}

/// A trial that an answer did not pass.
#[derive(Debug)]
pub struct Mismatch {
    pub input: String,
    pub expected: String,
    pub printed: String,
    /// Why the program did not finish, if it did not.
    pub error: Option<String>,
}

pub fn lessons() -> impl Iterator<Item = Lesson> {
    PAGE.split("\n## ").skip(1).map(|section| {
        let (title, body) = section.split_once('\n').unwrap_or((section, ""));
        let (text, exercise) = body.split_once("\n### Exercise\n").unwrap_or((body, ""));
        Lesson { title, text, exercise: Exercise::read(exercise) }
    })
}

impl Exercise {
    fn read(text: &'static str) -> Option<Self> {
        let details = |name: &str| {
            Some(text.split_once(&format!("{name}</summary>"))?.1.split_once("</details>")?.0)
        };
        let task = text.split_once("<details>")?.0;
        Some(Self { task, hint: details("Hint")?, solution: details("Solution")? })
    }

    /// Runs an answer on each input. If all are right, gives the T-states that they took together.
    pub fn check(&self, answer: &str) -> Result<u64, Mismatch> {
        let compile = self.task.contains("```mouse compiled");
        // What an empty program takes is spent on starting CP/M, and is not counted.
        let (start_up, mut tstates) = (trial("", compile, "", "")?, 0);
        for row in table_rows(self.task) {
            let [input, expected] = &row[..] else { continue };
            tstates += trial(answer, compile, input, expected)?.saturating_sub(start_up);
        }
        Ok(tstates)
    }

    /// What the solution scores. It is measured, so that it stays true as the interpreter changes.
    pub fn tstates_to_beat(&self) -> Option<u64> {
        self.check(code_blocks(self.solution).next()?.1).ok()
    }
}

/// Gives the T-states of a run that prints what is expected.
pub fn trial(program: &str, compile: bool, input: &str, expected: &str) -> Result<u64, Mismatch> {
    let mismatch = |printed: String, error: Option<String>| Mismatch {
        input: input.to_owned(),
        expected: expected.to_owned(),
        printed,
        error,
    };
    let computer = match compile {
        true => Computer::with_compiled_mouse(program, Dialect::Mouse83),
        false => Computer::with_mouse(program, Dialect::Mouse83),
    };
    let mut computer =
        computer.map_err(|error| mismatch(String::new(), Some(error.to_string())))?;
    computer.type_keys(format!("{input}\n"));
    computer.end_input();
    let error = match computer.run(MOST_TSTATES) {
        Status::Finished => None,
        Status::Failed(report) => Some(report),
        _ => Some("It was still running after ten seconds of the Z80's time.".to_owned()),
    };
    let printed = String::from_utf8_lossy(computer.output());
    // Nobody can see blanks at the end of a line, or blank lines at the end.
    let lines = printed.trim_end().lines().map(str::trim_end);
    if error.is_some() || !lines.eq(expected.trim_end().lines()) {
        return Err(mismatch(printed.into_owned(), error));
    }
    Ok(computer.tstates())
}

/// Each fenced block's language and text.
pub fn code_blocks(markdown: &str) -> impl Iterator<Item = (&str, &str)> {
    markdown.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// For each row of a table, those of its cells that are code.
pub fn table_rows(markdown: &str) -> impl Iterator<Item = Vec<String>> {
    let code =
        |cell: &str| Some(cell.trim().strip_prefix('`')?.strip_suffix('`')?.replace('⏎', "\n"));
    (markdown.lines().filter(|line| line.starts_with('|')))
        .map(move |line| line.split('|').filter_map(code).collect())
}
