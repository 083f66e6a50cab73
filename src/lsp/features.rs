//! Each request's answer. `None` is the protocol's null.

use serde_json::{Value, json};

use super::{Document, Position};
use crate::language::diagnostic::{Diagnostic, Fix, Severity};
use crate::language::lexer::Kind;
use crate::language::meaning::{self, Meaning};
use crate::language::references::{self, Mention};
use crate::language::syntax::Macro;
use crate::language::{Span, highlight, settings_line};

/// The protocol's name for each [`highlight::Role`], in the order of that enum.
const TOKEN_TYPES: [&str; 7] =
    ["comment", "number", "string", "variable", "macro", "function", "keyword"];
/// The protocol's numbers for the kinds of thing that we send.
const SYNC_WHOLE_TEXT: u8 = 1;
const COMPLETION_FUNCTION: u8 = 3;
const SYMBOL_FUNCTION: u8 = 12;

fn severity_number(severity: Severity) -> u8 {
    match severity {
        Severity::Error => 1,
        Severity::Warning => 2,
        Severity::Note => 3,
    }
}

pub fn capabilities() -> Value {
    let legend = json!({ "tokenTypes": TOKEN_TYPES, "tokenModifiers": [] });
    json!({
        "serverInfo": { "name": "zmouse", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "textDocumentSync": SYNC_WHOLE_TEXT,
            "semanticTokensProvider": { "legend": legend, "full": true },
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentSymbolProvider": true,
            "completionProvider": { "triggerCharacters": ["&"] },
            "codeActionProvider": true,
        },
    })
}

pub fn diagnostics(document: &Document) -> Vec<Value> {
    document.diagnostics.iter().map(|it| convert(document, it)).collect()
}

/// A diagnostic that gives only a position is shown on the character there.
fn shown_span(diagnostic: &Diagnostic) -> Span {
    let span = diagnostic.span.clone().unwrap_or_default();
    span.start..span.end.max(span.start + 1)
}

fn convert(document: &Document, diagnostic: &Diagnostic) -> Value {
    let notes: String = diagnostic.notes.iter().map(|note| format!("\n{}", note.text)).collect();
    json!({
        "range": document.range(&shown_span(diagnostic)),
        "severity": severity_number(diagnostic.severity),
        "code": diagnostic.code.to_string(),
        "source": "zmouse",
        "message": diagnostic.message.without_flags() + &notes,
    })
}

pub fn unreadable(why: &str) -> Value {
    let start = Position::default().to_json();
    json!({
        "range": { "start": start, "end": start },
        "severity": severity_number(Severity::Error),
        "source": "zmouse",
        "message": format!("this file cannot be checked: {why}"),
    })
}

/// The fixes for the diagnostics on the lines from `start` to `end`.
pub fn fixes(document: &Document, start: Position, end: Position) -> Value {
    let mut actions = Vec::new();
    for diagnostic in &document.diagnostics {
        let span = shown_span(diagnostic);
        if document.position(span.end).line < start.line
            || end.line < document.position(span.start).line
        {
            continue;
        }
        let setting = (diagnostic.suggests())
            .and_then(|setting| settings_line::fix(&document.source, document.dialect, setting));
        for fix in diagnostic.fix.iter().chain(&setting) {
            let edit = json!({ "range": document.range(&fix.span), "newText": fix.replacement });
            actions.push(json!({
                "title": title(document, fix),
                "kind": "quickfix",
                "diagnostics": [convert(document, diagnostic)],
                "edit": { "changes": { &document.uri: [edit] } },
            }));
        }
    }
    actions.into()
}

fn title(document: &Document, fix: &Fix) -> String {
    match fix.replacement.trim() {
        "" => format!("Remove {}", document.source.printable(fix.span.clone())),
        new if new.contains('\n') => "Put these lines in order".into(),
        new => format!("Write {new}"),
    }
}

/// Five numbers for each token: its line and its column, both counted from the token before it,
/// and then its length, its type and its modifiers.
pub fn colours(document: &Document) -> Value {
    let (source, mut data, mut previous) = (&document.source, Vec::new(), Position::default());
    for (span, role) in highlight::roles(source, document.dialect) {
        // Not every editor lets a token span lines.
        for line in source.line_of(span.start)..=source.line_of(span.end) {
            let line = source.line_span(line);
            let start = document.position(span.start.max(line.start));
            let length = document.position(span.end.min(line.end)).character - start.character;
            if length > 0 {
                let lines = start.line - previous.line;
                let columns = start.character - if lines == 0 { previous.character } else { 0 };
                data.extend([lines, columns, length, role as usize, 0].map(Value::from));
                previous = start;
            }
        }
    }
    Value::from_iter([("data", data)])
}

pub fn hover(document: &Document, at: usize) -> Option<Value> {
    let symbol = meaning::at(&document.source, document.dialect, at)?;
    let Meaning { name, effect, .. } = symbol.meaning;
    let mut text = match *effect {
        "→" => format!("{name}\n\n"),
        _ => format!("{name}: {effect}\n\n"),
    };
    text += &symbol.sentence(&[] as &[&str]);
    if let Some(comment) = references::name_at(document.syntax(), at)
        .and_then(|name| references::comment_above(&document.source, document.syntax(), name))
    {
        text += &format!("\n\n{comment}");
    }
    // Plain text, since nearly every symbol of Mouse means something in Markdown.
    let contents = json!({ "kind": "plaintext", "value": text });
    Some(json!({ "contents": contents, "range": document.range(&symbol.span) }))
}

fn mentions(document: &Document, at: usize) -> Option<impl Iterator<Item = Mention>> {
    Some(references::mentions(document.syntax(), references::name_at(document.syntax(), at)?))
}

/// The last definition, since that is the one that counts.
pub fn definition(document: &Document, at: usize) -> Option<Value> {
    Some(document.location(&mentions(document, at)?.filter(|it| it.is_definition).last()?.span))
}

pub fn references(document: &Document, at: usize, with_definitions: bool) -> Option<Value> {
    let wanted = mentions(document, at)?.filter(|it| with_definitions || !it.is_definition);
    Some(wanted.map(|it| document.location(&it.span)).collect())
}

pub fn outline(document: &Document) -> Value {
    let (source, syntax) = (&document.source, document.syntax());
    let symbol = |each: &Macro| {
        let definition = &syntax.tokens[each.definition].span;
        let mut symbol = json!({
            "name": source.printable(definition.clone()),
            "kind": SYMBOL_FUNCTION,
            "range": document.range(&references::extent(syntax, each)),
            "selectionRange": document.range(definition),
        });
        if let Some(comment) = references::comment_of(source, syntax, each) {
            symbol["detail"] = comment.lines().next().into();
        }
        symbol
    };
    syntax.macros().iter().map(symbol).collect()
}

/// The functions that start with what has been typed since an `&`.
pub fn completion(document: &Document, cursor: usize) -> Option<Value> {
    let token = &document.syntax().tokens[document.syntax().token_at(cursor.checked_sub(1)?)?];
    let typed = (token.kind == Kind::Function).then_some(token.span.start..cursor)?;
    let start = document.source.printable(typed.clone()).to_ascii_uppercase();
    let item = |function: &Meaning| {
        json!({
            "label": function.spelling,
            "kind": COMPLETION_FUNCTION,
            "detail": function.effect,
            "documentation": function.summary(),
            "textEdit": { "range": document.range(&typed), "newText": function.spelling },
        })
    };
    Some(
        meaning::functions()
            .iter()
            .filter(|it| it.spelling.starts_with(&start))
            .map(item)
            .collect(),
    )
}
