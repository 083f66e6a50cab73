//! How long the language server takes to answer, on a program of 50K.

use std::io::BufReader;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use lsp_server::{Message, Notification, Request};
use serde_json::json;

use crate::{PROJECT, ZMOUSE};

const SIZE: usize = 50 * 1024;
const ROUNDS: usize = 21;
const REQUESTS: [&str; 7] = [
    "semanticTokens/full",
    "hover",
    "definition",
    "references",
    "documentSymbol",
    "completion",
    "codeAction",
];

/// An example's main program over and over, and then its macros.
fn program() -> String {
    let text =
        std::fs::read_to_string(Path::new(PROJECT).join("examples/life.mou")).expect("it exists");
    let (main, macros) = text.split_at(text.find("\n$").expect("it has macros"));
    format!("#A;\n{}{macros}\n$A @", format!("{main}\n").repeat(SIZE.div_ceil(main.len())))
}

pub fn table() {
    let mut command = Command::new(ZMOUSE);
    let mut server =
        command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("it starts");
    let mut input = server.stdin.take().expect("a pipe");
    let mut output = BufReader::new(server.stdout.take().expect("a pipe"));
    let mut row = |name: &str, message: Message| {
        let mut times: Vec<Duration> = (0..ROUNDS)
            .map(|_| {
                let start = Instant::now();
                message.write(&mut input).expect("it is listening");
                let reply = Message::read(&mut output).expect("it answers").expect("it goes on");
                assert!(!matches!(reply, Message::Response(it) if it.response_result.is_err()));
                start.elapsed()
            })
            .collect();
        times.sort();
        println!("| {name} | {:.1?} | {:.1?} |", times[ROUNDS / 2], times[ROUNDS - 1]);
    };

    println!("\n| Language server | Median | Slowest |\n|---|--:|--:|");
    let (document, start) =
        (json!({ "uri": "file:///t.mou" }), json!({ "line": 0, "character": 1 }));
    let change = json!({ "textDocument": document, "contentChanges": [{ "text": program() }] });
    row("diagnostics", Notification::new("textDocument/didChange".into(), change).into());
    let params = json!({
        "textDocument": document,
        "position": start,
        "range": { "start": start, "end": start },
        "context": { "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 },
    });
    for name in REQUESTS {
        row(name, Request::new(1.into(), format!("textDocument/{name}"), &params).into());
    }
    drop(input);
    server.wait().expect("it ends with its input");
}
