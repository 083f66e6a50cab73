//! A language server, on any pair of streams. `docs/editors.md` lists what it offers.
//!
//! It is a thin front end: all that it knows of Mouse comes from `language`. It answers one message
//! at a time, and works each answer out afresh from the document's text.

mod document;
mod features;
mod transport;

use std::collections::HashMap;
use std::io::{self, BufRead, Write};

use document::Document;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, Notification as _,
    PublishDiagnostics,
};
use lsp_types::request::{
    self, CodeActionRequest, Completion, DocumentSymbolRequest, GotoDefinition, HoverRequest,
    Initialize, References, Request as _, SemanticTokensFullRequest, Shutdown,
};
use lsp_types::{InitializeResult, PublishDiagnosticsParams, ServerInfo, Uri};
use serde_json::Value;

/// Serves until the client says `exit` or closes `input`. Returns whether it had asked for a
/// shutdown first, as the protocol requires.
pub fn serve(mut input: impl BufRead, mut output: impl Write) -> io::Result<bool> {
    let mut server = Server::default();
    while let Some(body) = transport::read(&mut input)? {
        let reply = match serde_json::from_str(&body) {
            Ok(Message::Request(request)) => Some(server.answer(request).into()),
            Ok(Message::Notification(notice)) if notice.method == Exit::METHOD => break,
            Ok(Message::Notification(notice)) => server.update(notice).map(Message::from),
            Ok(Message::Response(_)) => None,
            Err(error) => {
                transport::write_parse_error(&mut output, &error)?;
                None
            }
        };
        reply.iter().try_for_each(|reply: &Message| reply.write(&mut output))?;
    }
    Ok(server.is_shut_down)
}

#[derive(Default)]
struct Server {
    /// The open documents that are Mouse programs, by URI.
    documents: HashMap<String, Document>,
    is_shut_down: bool,
}

impl Server {
    fn answer(&mut self, request: Request) -> Response {
        match request.method.as_str() {
            _ if self.is_shut_down => {
                refuse(request, ErrorCode::InvalidRequest, "the server has shut down")
            }
            Initialize::METHOD => {
                let version = Some(env!("CARGO_PKG_VERSION").into());
                let server_info = Some(ServerInfo { name: "zmouse".into(), version });
                let capabilities = features::capabilities();
                Response::new_ok(request.id, InitializeResult { capabilities, server_info })
            }
            Shutdown::METHOD => {
                self.is_shut_down = true;
                Response::new_ok(request.id, ())
            }
            HoverRequest::METHOD => self.ask::<HoverRequest>(request, features::hover),
            GotoDefinition::METHOD => self.ask::<GotoDefinition>(request, features::definition),
            References::METHOD => self.ask::<References>(request, features::references),
            Completion::METHOD => self.ask::<Completion>(request, features::completion),
            CodeActionRequest::METHOD => self.ask::<CodeActionRequest>(request, features::fixes),
            DocumentSymbolRequest::METHOD => {
                self.ask::<DocumentSymbolRequest>(request, |it, _| features::outline(it))
            }
            SemanticTokensFullRequest::METHOD => {
                self.ask::<SemanticTokensFullRequest>(request, |it, _| features::colours(it))
            }
            _ => refuse(request, ErrorCode::MethodNotFound, "no such method"),
        }
    }

    /// Answers a request about a document. For one that is not open, the answer is null.
    fn ask<R: request::Request>(
        &self,
        request: Request,
        feature: fn(&Document, R::Params) -> R::Result,
    ) -> Response {
        let uri = request.params["textDocument"]["uri"].as_str().unwrap_or_default();
        match (serde_json::from_value(request.params.clone()), self.documents.get(uri)) {
            (Ok(params), Some(document)) => Response::new_ok(request.id, feature(document, params)),
            (Ok(_), None) => Response::new_ok(request.id, Value::Null),
            (Err(error), _) => refuse(request, ErrorCode::InvalidParams, &error.to_string()),
        }
    }

    /// Takes in a document's new text, and returns its diagnostics. Other notifications are ignored.
    fn update(&mut self, Notification { method, params }: Notification) -> Option<Notification> {
        let about = &params["textDocument"];
        let uri: Uri = about["uri"].as_str()?.parse().ok()?;
        let text = match method.as_str() {
            DidOpenTextDocument::METHOD => Some(about["text"].as_str()?),
            // We asked for the whole text with each change.
            DidChangeTextDocument::METHOD => {
                Some(params["contentChanges"].as_array()?.last()?["text"].as_str()?)
            }
            DidCloseTextDocument::METHOD => None,
            _ => return None,
        };
        self.documents.remove(uri.as_str());
        let diagnostics = match text.map(|text| Document::new(uri.clone(), text)) {
            Some(Ok(document)) => {
                let diagnostics = features::diagnostics(&document);
                self.documents.insert(uri.as_str().to_owned(), document);
                diagnostics
            }
            Some(Err(why)) => vec![features::unreadable(&why)],
            None => Vec::new(),
        };
        let version = about["version"].as_i64().and_then(|version| version.try_into().ok());
        let params = PublishDiagnosticsParams { uri, diagnostics, version };
        Some(Notification::new(PublishDiagnostics::METHOD.into(), params))
    }
}

fn refuse(request: Request, code: ErrorCode, why: &str) -> Response {
    Response::new_err(request.id, code as i32, format!("{}: {why}", request.method))
}
