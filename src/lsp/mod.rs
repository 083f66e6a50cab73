//! A language server, on any pair of streams. `docs/editors.md` lists what it offers.
//!
//! It is a thin front end: all that it knows of Mouse comes from `language`. It answers one message
//! at a time, and works each answer out afresh from the document's text.
//!
//! Messages are plain JSON values, as version 3.17 of the protocol lays them out. The crate
//! `lsp-types` has types for them, but takes several seconds to build, and we would use few.

mod document;
mod features;
mod transport;

use std::collections::HashMap;
use std::io::{self, BufRead, Write};

use document::{Document, Position};
use serde_json::{Value, json};

/// The error codes of JSON-RPC.
const PARSE_ERROR: i32 = -32700;
const INVALID_REQUEST: i32 = -32600;
const METHOD_NOT_FOUND: i32 = -32601;
const INVALID_PARAMS: i32 = -32602;

/// A request's result, or an error code with its reason.
type Answer = Result<Option<Value>, (i32, &'static str)>;

/// Serves until the client says `exit` or closes `input`. Returns whether it had asked for a
/// shutdown first, as the protocol requires.
pub fn serve(mut input: impl BufRead, mut output: impl Write) -> io::Result<bool> {
    let mut server = Server::default();
    while let Some(body) = transport::read(&mut input)? {
        let message: Value = serde_json::from_str(&body).unwrap_or_default();
        let (id, params) = (&message["id"], &message["params"]);
        let reply = match (message["method"].as_str(), id.is_null()) {
            (Some(method), false) => Some(match server.answer(method, params) {
                Ok(result) => Value::from_iter([("id", id.clone()), ("result", result.into())]),
                Err((code, why)) => error(id, code, &format!("{method}: {why}")),
            }),
            (Some("exit"), true) => break,
            (Some(method), true) => server.update(method, params),
            // A response, though the server asks nothing.
            (None, false) => None,
            (None, true) => Some(error(id, PARSE_ERROR, "this is not a message of JSON-RPC")),
        };
        reply.map_or(Ok(()), |reply| transport::write(&mut output, reply))?;
    }
    Ok(server.is_shut_down)
}

fn error(id: &Value, code: i32, message: &str) -> Value {
    json!({ "id": id, "error": { "code": code, "message": message } })
}

#[derive(Default)]
struct Server {
    /// The open documents that are Mouse programs, by URI.
    documents: HashMap<String, Document>,
    is_shut_down: bool,
}

impl Server {
    fn answer(&mut self, method: &str, params: &Value) -> Answer {
        // About a document that is not open, every answer is null.
        let document = match params["textDocument"]["uri"].as_str() {
            Some(uri) => Ok(self.documents.get(uri)),
            None => Err((INVALID_PARAMS, "it needs a document's URI")),
        };
        let position = |value: &Value| {
            Position::read(value).ok_or((INVALID_PARAMS, "it needs a line and a character"))
        };
        let at_cursor = |feature: &dyn Fn(&Document, usize) -> Option<Value>| {
            let cursor = position(&params["position"])?;
            Ok(document?.and_then(|it| feature(it, it.index(cursor))))
        };
        match method {
            _ if self.is_shut_down => Err((INVALID_REQUEST, "the server has shut down")),
            "initialize" => Ok(Some(features::capabilities())),
            "shutdown" => {
                self.is_shut_down = true;
                Ok(None)
            }
            "textDocument/hover" => at_cursor(&features::hover),
            "textDocument/definition" => at_cursor(&features::definition),
            "textDocument/completion" => at_cursor(&features::completion),
            "textDocument/references" => {
                let with_definitions = params["context"]["includeDeclaration"] == true;
                at_cursor(&|it, at| features::references(it, at, with_definitions))
            }
            "textDocument/codeAction" => {
                let range = &params["range"];
                let (start, end) = (position(&range["start"])?, position(&range["end"])?);
                Ok(document?.map(|it| features::fixes(it, start, end)))
            }
            "textDocument/documentSymbol" => Ok(document?.map(features::outline)),
            "textDocument/semanticTokens/full" => Ok(document?.map(features::colours)),
            _ => Err((METHOD_NOT_FOUND, "no such method")),
        }
    }

    /// Takes in a document's new text, and returns its diagnostics. Other notifications are ignored.
    fn update(&mut self, method: &str, params: &Value) -> Option<Value> {
        let about = &params["textDocument"];
        let uri = about["uri"].as_str()?;
        let text = match method {
            "textDocument/didOpen" => Some(about["text"].as_str()?),
            // We asked for the whole text with each change.
            "textDocument/didChange" => {
                Some(params["contentChanges"].as_array()?.last()?["text"].as_str()?)
            }
            "textDocument/didClose" => None,
            _ => return None,
        };
        self.documents.remove(uri);
        let diagnostics = match text.map(|text| Document::new(uri, text)) {
            Some(Ok(document)) => {
                let diagnostics = features::diagnostics(&document);
                self.documents.insert(uri.to_owned(), document);
                diagnostics
            }
            Some(Err(why)) => vec![features::unreadable(&why)],
            None => Vec::new(),
        };
        let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
        if about["version"].is_i64() {
            params["version"] = about["version"].clone();
        }
        Some(json!({ "method": "textDocument/publishDiagnostics", "params": params }))
    }
}
