//! The C back end: a function for each routine, after the parts of `runtime/` that they use.
//! It leaves optimising to the C compiler, and aims to be read.

mod flow;
mod runtime;
mod steps;

use super::LONGEST_COMMENT;
use super::facts::{Need, Needs};
use super::front::{At, BlockId, MAIN, RoutineId, StackCode};
use crate::interpreter::Script;
use steps::Waiting;

const C_HEADING: &str = "/* Translated from Mouse by zmouse.";

struct Writer<'a> {
    program: &'a StackCode,
    script: &'a Script,
    id: RoutineId,
    lines: Vec<Line>,
    indent: usize,
    line_shown: Option<usize>,
    /// The top of the calculation stack, as expressions.
    waiting: Vec<Waiting>,
    is_goto_target: Vec<bool>,
    /// For each block that starts a loop, the block after that loop.
    loop_ends: Vec<Option<BlockId>>,
}

enum Line {
    Code(String),
    /// The start of a block, which is shown only if a `goto` leads there.
    Label(BlockId),
}

pub fn generate(program: &StackCode, script: &Script) -> String {
    let needs = Needs::of(program);
    let others = MAIN + 1..program.routines.len();
    let prototypes: String =
        others.clone().map(|id| format!("static routine {};\n", program.name_of(id))).collect();
    let functions: String = (others.chain([MAIN]))
        .map(|id| function(program, script, id, needs.of_routine(id).contains(&Need::Return)))
        .collect();
    format!(
        "{C_HEADING} Dialect {}; any C99 compiler will do. */\n\n\
         #define SOURCE_NAME {}\n#define CELL_BITS {}\n#define FIRST_CELL {}\n\n{}\n\
         /* The program. */\n{prototypes}{functions}",
        script.dialect,
        literal(script.source.name.as_bytes()),
        script.cells.bits(),
        program.first_cell(),
        runtime::used_by(&functions),
    )
}

fn function(program: &StackCode, script: &Script, id: RoutineId, can_be_left: bool) -> String {
    let routine = &program.routines[id];
    let mut writer = Writer {
        program,
        script,
        id,
        lines: Vec::new(),
        indent: 1,
        line_shown: None,
        waiting: Vec::new(),
        is_goto_target: vec![false; routine.blocks.len()],
        loop_ends: vec![None; routine.blocks.len()],
    };
    if can_be_left && !routine.name.is_text() {
        ["jmp_buf leave;", "running->leave = &leave;", "if (setjmp(leave) != 0) return;"]
            .into_iter()
            .for_each(|line| writer.write(line));
    }
    writer.routine();
    let body: String = (writer.lines.iter())
        .map(|line| match *line {
            Line::Code(ref text) => format!("{text}\n"),
            Line::Label(block) if writer.is_goto_target[block] => format!("block{block}:;\n"),
            Line::Label(_) => String::new(),
        })
        .collect();
    let kind = if id == MAIN { "int" } else { "static void" };
    format!("\n{kind} {}(void)\n{{\n{body}}}\n", program.name_of(id))
}

/// A second `?` is escaped, so that it cannot make a trigraph.
fn literal(bytes: &[u8]) -> String {
    let escape = |(index, &byte): (usize, &u8)| match byte {
        b'\n' => "\\n".into(),
        b'\r' => "\\r".into(),
        b'"' | b'\\' => format!("\\{}", char::from(byte)),
        b'?' if bytes[..index].ends_with(b"?") => "\\?".into(),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", bytes.iter().enumerate().map(escape).collect::<String>())
}

impl Writer<'_> {
    fn write(&mut self, text: &str) {
        self.lines.push(Line::Code("    ".repeat(self.indent) + text));
    }

    /// Shows the source's line first, if it is a new one.
    fn write_for(&mut self, at: At, text: &str) {
        let source = &self.script.source;
        let line = source.line_of(at);
        if self.line_shown.replace(line) != Some(line) {
            let shown = |&c: &char| match c {
                ' '..='~' => c,
                _ if c.is_whitespace() => ' ',
                _ => '_',
            };
            let characters = source.text[source.line_span(line)].iter().take(LONGEST_COMMENT);
            let text: String = characters.map(shown).collect();
            // A blank between two of Mouse's symbols changes nothing, outside a string.
            let text = text.replace("*/", "* /").replace("/*", "/ *").replace("??", "? ? ");
            self.write(&format!("/* {}: {} */", line + 1, text.trim()));
        }
        self.write(text);
    }

    fn place(&self, at: At) -> String {
        let (line, column) = self.script.source.line_and_column(at);
        format!("\"{line}:{column}\"")
    }
}
