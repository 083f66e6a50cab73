//! How long the language server takes to answer, on a program of 50K.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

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

fn read_reply(output: &mut impl BufRead) -> Value {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        assert!(output.read_line(&mut header).expect("it answers") > 0);
    }
    let length = header.trim().trim_start_matches("Content-Length: ").parse().expect("a length");
    let mut body = vec![0; length];
    output.read_exact(&mut body).expect("it goes on");
    serde_json::from_slice(&body).expect("it is JSON")
}

pub fn table() {
    let mut command = Command::new(ZMOUSE);
    let mut server =
        command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("it starts");
    let mut input = server.stdin.take().expect("a pipe");
    let mut output = BufReader::new(server.stdout.take().expect("a pipe"));
    let mut row = |name: &str, message: Value| {
        let message = format!("Content-Length: {}\r\n\r\n{message}", message.to_string().len());
        let mut times: Vec<Duration> = (0..ROUNDS)
            .map(|_| {
                let start = Instant::now();
                input.write_all(message.as_bytes()).expect("it is listening");
                assert!(read_reply(&mut output)["error"].is_null());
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
    row("diagnostics", json!({ "method": "textDocument/didChange", "params": change }));
    let params = json!({
        "textDocument": document,
        "position": start,
        "range": { "start": start, "end": start },
        "context": { "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 },
    });
    for name in REQUESTS {
        row(name, json!({ "id": 1, "method": format!("textDocument/{name}"), "params": params }));
    }
    drop(input);
    server.wait().expect("it ends with its input");
}
