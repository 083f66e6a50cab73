//! The debugger's state, as the panes that the page draws.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;
use zmouse::frontend::meaning::{self, Occurrence};
use zmouse::frontend::{Debugger, MouseProgram, Value};

use crate::text::{Offsets, Span};
use crate::z80_view::Z80View;

const MOST_ROWS: usize = 100;
const MOST_OPERANDS: usize = 3;
const LONGEST_SYMBOL: usize = 24;
const VALUE_COLUMNS: usize = 16;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// The symbol about to run, or nothing at the end of the text.
    symbol: String,
    /// `None` also if the program has chained to another file.
    span: Option<Span>,
    /// What the symbol will do with its operands, or what has happened there.
    sentence: String,
    is_error: bool,
    /// `FILE:LINE:COLUMN`.
    place: String,
    /// The symbol that ran before it, and its T-states.
    last: Option<(String, f64)>,
    panes: Vec<Pane>,
    z80: Z80View,
}

#[derive(Serialize, Tsify)]
pub struct Pane {
    title: String,
    rows: Vec<(String, String)>,
}

impl View {
    pub fn of(debugger: &mut Debugger, memory_place: &str) -> Option<Self> {
        let last = debugger.last_symbol();
        let program = debugger.program.as_ref()?;
        let (source, values) = (&program.map.source, program.state.stack());
        let (span, meaning) = symbol_at(program, program.state.symbol_address()).unzip();
        let operands: Vec<String> = values.iter().take(MOST_OPERANDS).map(shown).collect();
        let fault = debugger.fault_message();
        let sentence = (fault.clone())
            .or_else(|| Some(debugger.message.clone()).filter(|message| !message.is_empty()))
            .or_else(|| Some(meaning.flatten()?.sentence(&operands)))
            .unwrap_or_else(|| if span.is_some() { "" } else { "The text ends here" }.to_owned());
        let text_of =
            |span| source.printable(span).chars().take(LONGEST_SYMBOL).collect::<String>();
        let is_in_editor = source.text == program.script.source.text;
        let mut panes = vec![stack("Stack", &values)];
        panes.extend(program.state.other_stack().map(|values| stack("Other stack", &values)));
        panes.extend([variables(program), calls(program)]);
        Some(Self {
            symbol: span.clone().map(text_of).unwrap_or_default(),
            place: span.as_ref().map(|span| source.place(span.start)).unwrap_or_default(),
            span: span.filter(|_| is_in_editor).map(|span| Offsets::of(source).span(&span)),
            sentence,
            is_error: fault.is_some(),
            last: last.and_then(|(address, tstates)| {
                Some((text_of(symbol_at(program, address)?.0), tstates as f64))
            }),
            panes,
            z80: Z80View::of(debugger, program.script.interpreter().rom.file_name, memory_place),
        })
    }
}

/// The symbol that was loaded at an address: its place in the source, and its meaning if it has one.
fn symbol_at(program: &MouseProgram, address: u16) -> Option<(Range<usize>, Option<Occurrence>)> {
    let token = program.map.token_at(address)?;
    let meaning = meaning::at(&program.map.source, program.script.dialect, token.span.start);
    Some((meaning.as_ref().map_or(&token.span, |it| &it.span).clone(), meaning))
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
    let row = |record| {
        let (text, (line, column)) = program.origin_of(&record)?;
        Some((text, format!("{line}:{column}")))
    };
    Pane::new("Calls, loops", program.state.records().into_iter().filter_map(row))
}
