//! The debugger's state, as the panes that the page draws.

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::{Debugger, MouseProgram, Record, Value};

use crate::text::{Offsets, Span};

const MOST_ROWS: usize = 100;
const LONGEST_SYMBOL: usize = 24;
const VALUE_COLUMNS: usize = 16;

#[derive(Serialize, Tsify)]
pub struct View {
    /// The symbol about to run, or nothing at the end of the text.
    symbol: String,
    /// `None` also if the program has chained to another file.
    span: Option<Span>,
    /// Where the symbol is, or what has happened there.
    place: String,
    panes: Vec<Pane>,
}

#[derive(Serialize, Tsify)]
pub struct Pane {
    title: String,
    rows: Vec<(String, String)>,
}

impl View {
    pub fn of(debugger: &Debugger) -> Option<Self> {
        let program = debugger.program.as_ref()?;
        let source = &program.map.source;
        let span = program.current().map(|index| program.map.tokens[index].span.clone());
        let is_in_editor = source.text == program.script.source.text;
        let place = match (debugger.fault_message(), &span) {
            (Some(message), _) => message,
            _ if !debugger.message.is_empty() && !is_at_cursor(debugger) => {
                debugger.message.clone()
            }
            (_, Some(span)) => format!("is next, at {}", source.place(span.start)),
            (_, None) => "At the end of the program".to_owned(),
        };
        let symbol = span.clone().map(|span| source.printable(span)).unwrap_or_default();
        Some(Self {
            symbol: symbol.chars().take(LONGEST_SYMBOL).collect(),
            span: span.filter(|_| is_in_editor).map(|span| Offsets::of(source).span(&span)),
            place,
            panes: [
                Some(stack("Stack", &program.state.stack())),
                program.state.other_stack().map(|values| stack("Other stack", &values)),
                Some(variables(program)),
                Some(calls(program)),
            ]
            .into_iter()
            .flatten()
            .collect(),
        })
    }
}

/// The page's only breakpoint is the cursor, and coming to that is no news.
fn is_at_cursor(debugger: &Debugger) -> bool {
    let machine = &debugger.timeline.session.machine;
    debugger.breakpoints.is_at_breakpoint(machine.cpu(), machine.memory())
}

impl Pane {
    fn new(title: &str, rows: impl Iterator<Item = (String, String)>) -> Self {
        let mut rows: Vec<(String, String)> = rows.collect();
        if rows.len() > MOST_ROWS {
            let more = rows.drain(MOST_ROWS..).len();
            rows.push((format!("and {more} more"), String::new()));
        }
        Self { title: title.to_owned(), rows }
    }
}

fn shown(value: &Value) -> String {
    format!("{value:.VALUE_COLUMNS$}")
}

fn stack(title: &str, values: &[Value]) -> Pane {
    let names = std::iter::once("top").chain(std::iter::repeat(""));
    Pane::new(title, names.zip(values).map(|(name, value)| (name.to_owned(), shown(value))))
}

fn variables(program: &MouseProgram) -> Pane {
    let variables = program.variables().into_iter();
    Pane::new("Variables", variables.map(|(name, value)| (name.to_string(), shown(&value))))
}

fn calls(program: &MouseProgram) -> Pane {
    let row = |record: Record| {
        let (text, (line, column)) = program.origin_of(&record)?;
        Some((text, format!("{line}:{column}")))
    };
    Pane::new("Calls, loops", program.state.records().into_iter().filter_map(row))
}
