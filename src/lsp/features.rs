//! Each request's answer, in the protocol's types.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, CompletionItem,
    CompletionItemKind, CompletionOptions, CompletionParams, CompletionResponse,
    DiagnosticSeverity, DocumentSymbol, DocumentSymbolResponse, Documentation,
    GotoDefinitionParams, GotoDefinitionResponse, Hover, HoverContents, HoverParams, Location,
    MarkupContent, MarkupKind, NumberOrString, OneOf, Position, ReferenceParams, SemanticToken,
    SemanticTokenType, SemanticTokens, SemanticTokensFullOptions, SemanticTokensLegend,
    SemanticTokensOptions, SemanticTokensResult, ServerCapabilities, SymbolKind,
    TextDocumentSyncKind, TextEdit, WorkspaceEdit,
};

use super::Document;
use crate::language::diagnostic::{Diagnostic, Fix, Severity};
use crate::language::highlight::{self, Role};
use crate::language::lexer::Kind;
use crate::language::meaning::{self, Meaning};
use crate::language::references::{self, Mention};
use crate::language::settings_line;

const TOKEN_TYPES: [(Role, SemanticTokenType); 7] = [
    (Role::Comment, SemanticTokenType::COMMENT),
    (Role::Number, SemanticTokenType::NUMBER),
    (Role::String, SemanticTokenType::STRING),
    (Role::Variable, SemanticTokenType::VARIABLE),
    (Role::Macro, SemanticTokenType::MACRO),
    (Role::Function, SemanticTokenType::FUNCTION),
    (Role::Control, SemanticTokenType::KEYWORD),
];

pub fn capabilities() -> ServerCapabilities {
    let token_types = TOKEN_TYPES.map(|(_, token_type)| token_type).into();
    let colours = SemanticTokensOptions {
        legend: SemanticTokensLegend { token_types, token_modifiers: Vec::new() },
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    };
    let trigger_characters = Some(vec!["&".into()]);
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        semantic_tokens_provider: Some(colours.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        completion_provider: Some(CompletionOptions { trigger_characters, ..Default::default() }),
        code_action_provider: Some(true.into()),
        ..Default::default()
    }
}

pub fn diagnostics(document: &Document) -> Vec<lsp_types::Diagnostic> {
    document.diagnostics.iter().map(|it| convert(document, it)).collect()
}

fn convert(document: &Document, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    let span = diagnostic.span.clone().unwrap_or_default();
    let notes = diagnostic.notes.iter().map(|note| format!("\n{}", note.text));
    lsp_types::Diagnostic {
        // A diagnostic that gives only a position is shown on the character there.
        range: document.range(&(span.start..span.end.max(span.start + 1))),
        severity: Some(match diagnostic.severity {
            Severity::Note => DiagnosticSeverity::INFORMATION,
            Severity::Warning => DiagnosticSeverity::WARNING,
            Severity::Error => DiagnosticSeverity::ERROR,
        }),
        code: Some(NumberOrString::String(diagnostic.code.to_string())),
        source: Some("zmouse".into()),
        message: std::iter::once(diagnostic.message.without_flags()).chain(notes).collect(),
        ..Default::default()
    }
}

pub fn unreadable(why: &str) -> lsp_types::Diagnostic {
    lsp_types::Diagnostic {
        severity: Some(DiagnosticSeverity::ERROR),
        source: Some("zmouse".into()),
        message: format!("this file cannot be checked: {why}"),
        ..Default::default()
    }
}

/// The fixes for the diagnostics on the lines that are asked about.
pub fn fixes(document: &Document, params: CodeActionParams) -> Option<CodeActionResponse> {
    let mut actions = Vec::new();
    for diagnostic in &document.diagnostics {
        let shown = convert(document, diagnostic);
        if shown.range.end.line < params.range.start.line
            || params.range.end.line < shown.range.start.line
        {
            continue;
        }
        let setting = (diagnostic.suggests())
            .and_then(|setting| settings_line::fix(&document.source, document.dialect, setting));
        for fix in diagnostic.fix.iter().chain(&setting) {
            let edit = TextEdit::new(document.range(&fix.span), fix.replacement.clone());
            let action = CodeAction {
                title: title(document, fix),
                kind: Some(CodeActionKind::QUICKFIX),
                diagnostics: Some(vec![shown.clone()]),
                edit: Some(WorkspaceEdit::new([(document.uri.clone(), vec![edit])].into())),
                ..Default::default()
            };
            actions.push(action.into());
        }
    }
    Some(actions)
}

fn title(document: &Document, fix: &Fix) -> String {
    match fix.replacement.trim() {
        "" => format!("Remove {}", document.source.printable(fix.span.clone())),
        new if new.contains('\n') => "Put these lines in order".into(),
        new => format!("Write {new}"),
    }
}

pub fn colours(document: &Document) -> Option<SemanticTokensResult> {
    let (source, mut data, mut previous) = (&document.source, Vec::new(), Position::default());
    for (span, role) in highlight::roles(source, document.dialect) {
        let token_type = TOKEN_TYPES.iter().position(|(it, _)| *it == role)? as u32;
        // Not every editor lets a token span lines.
        for line in source.line_of(span.start)..=source.line_of(span.end) {
            let line = source.line_span(line);
            let range = document.range(&(span.start.max(line.start)..span.end.min(line.end)));
            if range.start == range.end {
                continue;
            }
            let delta_line = range.start.line - previous.line;
            data.push(SemanticToken {
                delta_line,
                delta_start: range.start.character
                    - if delta_line == 0 { previous.character } else { 0 },
                length: range.end.character - range.start.character,
                token_type,
                token_modifiers_bitset: 0,
            });
            previous = range.start;
        }
    }
    Some(SemanticTokens { result_id: None, data }.into())
}

pub fn hover(document: &Document, params: HoverParams) -> Option<Hover> {
    let at = document.index(params.text_document_position_params.position);
    let symbol = meaning::at(&document.source, document.dialect, at)?;
    let Meaning { name, effect, .. } = symbol.meaning;
    let mut value = match *effect {
        "→" => format!("{name}\n\n"),
        _ => format!("{name}: {effect}\n\n"),
    };
    value += &symbol.sentence(&[] as &[&str]);
    if let Some(comment) = references::name_at(document.syntax(), at)
        .and_then(|name| references::comment_above(&document.source, document.syntax(), name))
    {
        value += &format!("\n\n{comment}");
    }
    // Plain text, since nearly every symbol of Mouse means something in Markdown.
    let contents = HoverContents::Markup(MarkupContent { kind: MarkupKind::PlainText, value });
    Some(Hover { contents, range: Some(document.range(&symbol.span)) })
}

fn mentions(document: &Document, position: Position) -> Option<impl Iterator<Item = Mention>> {
    let name = references::name_at(document.syntax(), document.index(position))?;
    Some(references::mentions(document.syntax(), name))
}

/// The last definition, since that is the one that counts.
pub fn definition(
    document: &Document,
    params: GotoDefinitionParams,
) -> Option<GotoDefinitionResponse> {
    let mentions = mentions(document, params.text_document_position_params.position)?;
    Some(document.location(&mentions.filter(|it| it.is_definition).last()?.span).into())
}

pub fn references(document: &Document, params: ReferenceParams) -> Option<Vec<Location>> {
    let wanted = mentions(document, params.text_document_position.position)?
        .filter(|it| params.context.include_declaration || !it.is_definition);
    Some(wanted.map(|it| document.location(&it.span)).collect())
}

#[expect(deprecated, reason = "the field `deprecated` has to be given")]
pub fn outline(document: &Document) -> Option<DocumentSymbolResponse> {
    let (source, syntax) = (&document.source, document.syntax());
    let symbols = syntax.macros().into_iter().map(|it| {
        let definition = &syntax.tokens[it.definition].span;
        DocumentSymbol {
            name: source.printable(definition.clone()),
            detail: references::comment_of(source, syntax, &it)
                .and_then(|comment| Some(comment.lines().next()?.to_owned())),
            kind: SymbolKind::FUNCTION,
            range: document.range(&references::extent(syntax, &it)),
            selection_range: document.range(definition),
            tags: None,
            deprecated: None,
            children: None,
        }
    });
    Some(DocumentSymbolResponse::Nested(symbols.collect()))
}

/// The functions that start with what has been typed since an `&`.
pub fn completion(document: &Document, params: CompletionParams) -> Option<CompletionResponse> {
    let (syntax, cursor) =
        (document.syntax(), document.index(params.text_document_position.position));
    let token = &syntax.tokens[syntax.token_at(cursor.checked_sub(1)?)?];
    let typed = (token.kind == Kind::Function).then_some(token.span.start..cursor)?;
    let start = document.source.printable(typed.clone()).to_ascii_uppercase();
    let item = |function: &Meaning| CompletionItem {
        label: function.spelling.into(),
        kind: Some(CompletionItemKind::FUNCTION),
        detail: Some(function.effect.into()),
        documentation: Some(Documentation::String(function.summary())),
        text_edit: Some(TextEdit::new(document.range(&typed), function.spelling.into()).into()),
        ..Default::default()
    };
    let functions = meaning::functions().iter().filter(|it| it.spelling.starts_with(&start));
    Some(CompletionResponse::Array(functions.map(item).collect()))
}
