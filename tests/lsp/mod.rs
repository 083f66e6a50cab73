//! `zmouse lsp`, given a whole conversation at once. `.ci/checks/neovim` tries a real client.

use serde_json::{Value, json};

use crate::common::Folder;

fn frame(body: impl ToString) -> String {
    let body = body.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

fn open(name: &str, text: &str) -> String {
    let document = json!({ "uri": format!("file:///{name}"), "version": 1, "text": text });
    frame(json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }))
}

/// Has the parameters of every kind of request, since each ignores those of the others.
fn request(method: &str, name: &str, line: u32, character: u32) -> String {
    let position = json!({ "line": line, "character": character });
    let params = json!({
        "textDocument": { "uri": format!("file:///{name}") },
        "position": position,
        "range": { "start": position, "end": position },
        "context": { "includeDeclaration": false, "diagnostics": [], "triggerKind": 1 },
    });
    frame(json!({ "id": 1, "method": format!("textDocument/{method}"), "params": params }))
}

/// The replies to `messages`. The server must then still shut down properly.
fn talk(messages: &[String]) -> Vec<Value> {
    let goodbye = frame(r#"{"id":9,"method":"shutdown"}"#) + &frame(r#"{"method":"exit"}"#);
    let output = Folder::new().zmouse("lsp", messages.concat() + &goodbye).ok();
    let bodies = output.split("Content-Length: ").filter_map(|part| part.split_once("\r\n\r\n"));
    let mut replies: Vec<Value> = bodies.map(|(_, body)| body.parse().unwrap()).collect();
    assert_eq!(replies.pop().unwrap()["id"], 9);
    replies
}

fn ask(name: &str, text: &str, method: &str, line: u32, character: u32) -> Value {
    talk(&[open(name, text), request(method, name, line, character)])[1]["result"].take()
}

fn corners(range: &Value) -> [u64; 4] {
    [("start", "line"), ("start", "character"), ("end", "line"), ("end", "character")]
        .map(|(corner, part)| range[corner][part].as_u64().unwrap())
}

#[test]
fn positions_are_in_utf_16_with_any_line_ends() {
    for end in ["\n", "\r\n", "\r"] {
        let text = format!("~ é{end}{end}\"🐭\" #Q;{end}");
        let found = &talk(&[open("t.mou", &text)])[0]["params"]["diagnostics"][0];
        assert_eq!(corners(&found["range"]), [2, 5, 2, 6]);
        assert_eq!(found["code"], "undefined-macro");
        assert!(!found["message"].as_str().unwrap().contains("--"));
        assert_eq!(corners(&ask("t.mou", &text, "hover", 2, 6)["range"]), [2, 5, 2, 7]);
    }
}

#[test]
fn macros_are_found_in_each_grammar() {
    for (name, text, call, definition) in [
        ("t.mou", "#s,7; !\n~ Squares.\n$S 1% 1% * @", [0, 0, 0, 2], [2, 0, 2, 2]),
        ("t.m79", "#S,7; !\n' Squares.\n$S %A %A * @ $$", [0, 0, 0, 2], [2, 0, 2, 2]),
        ("t.m16", "7s!\n¶ Squares.\n{$*} s:", [0, 1, 0, 2], [2, 5, 2, 7]),
    ] {
        let ask = |method: &str| ask(name, text, method, 0, 1);
        assert!(ask("hover")["contents"]["value"].as_str().unwrap().ends_with("\n\nSquares."));
        assert_eq!(corners(&ask("definition")["range"]), definition);
        assert_eq!(corners(&ask("references")[0]["range"]), call);
        let symbol = &ask("documentSymbol")[0];
        assert_eq!(
            (corners(&symbol["selectionRange"]), &symbol["detail"]),
            (definition, &json!("Squares."))
        );
    }
}

#[test]
fn a_token_never_spans_lines() {
    let tokens = ask("t.mou", "1 \"a\nbc\" ~ d\n\n~ e", "semanticTokens/full", 0, 0);
    let wanted =
        [[0, 0, 1, 1, 0], [0, 2, 2, 2, 0], [1, 0, 3, 2, 0], [0, 4, 3, 0, 0], [2, 0, 3, 0, 0]];
    assert_eq!(tokens["data"], json!(wanted.concat()));
}

#[test]
fn functions_are_completed_only_in_mouse_2002() {
    assert_eq!(ask("t.m02", "2 &", "completion", 0, 3).as_array().unwrap().len(), 131);
    assert_eq!(ask("t.m02", "2 &hy &fa", "completion", 0, 9)[0]["label"], "&FACT");
    assert_eq!(ask("t.mse", "2 &", "completion", 0, 3), Value::Null);
}

#[test]
fn a_quick_fix_gives_a_program_that_works() {
    for (text, output) in [
        ("2 + 3 !", "5"),
        ("-5 !", "-5"),
        ("3 4 <= !", "1"),
        ("5 n= n. !", "5"),
        ("5 n: n 1 + !", "6"),
        ("6 7 *", "42"),
        ("$S 1% 1% * @ #S,7; !", "49"),
        ("#S,7; ! $Square 1% 1% * @", "49"),
        ("70000 !", "70000"),
        ("2.5 2 * !", "5"),
    ] {
        let edit =
            &ask("t.mou", text, "codeAction", 0, 0)[0]["edit"]["changes"]["file:///t.mou"][0];
        let ([_, from, _, to], mut fixed) = (corners(&edit["range"]), text.to_owned());
        fixed.replace_range(from as usize..to as usize, edit["newText"].as_str().unwrap());
        assert_eq!(crate::common::run("t.mou", &fixed, "").ok(), output, "{fixed}");
    }
}

#[test]
fn nothing_that_a_client_sends_ends_the_server() {
    let replies = talk(&[
        frame("{ not JSON"),
        "Content-Length: 99999999999999\r\n\r\n{}".into(),
        "rubbish\r\n\r\n".into(),
        frame(r#"{"id":1,"method":"no/such"}"#),
        frame(r#"{"id":1,"method":"textDocument/hover","params":7}"#),
        frame(r#"{"method":"textDocument/didOpen","params":[]}"#),
        request("hover", "never-opened.mou", 0, 0),
        open("binary.mou", "\0\u{1}\u{2}x"),
        open("large.mou", &"1 ".repeat(600_000)),
        request("hover", "large.mou", 0, 0),
    ]);
    let codes: Vec<_> = replies[..3].iter().map(|reply| &reply["error"]["code"]).collect();
    assert_eq!(codes, [-32700, -32601, -32602]);
    let message = |index: usize| replies[index]["params"]["diagnostics"][0]["message"].to_string();
    assert!(message(4).contains("binary") && message(5).contains("1 MB"));
    assert!(replies[3]["result"].is_null() && replies[6]["result"].is_null());
}

#[test]
fn every_request_is_answered_for_half_typed_text() {
    let program = "#!x\n~ c\nab: -5 <= #S,(2%1;&SQ \"é🐭\n\" '{[|]}g: ¶ $S n=^ @ #S; $$";
    let methods = [
        "hover",
        "definition",
        "references",
        "completion",
        "codeAction",
        "documentSymbol",
        "semanticTokens/full",
    ];
    let mut messages = Vec::new();
    for name in ["t.mou", "t.mse", "t.m79", "t.m02", "t.m16"] {
        for (cut, _) in program.char_indices() {
            let line = program[..cut].matches('\n').count() as u32;
            messages.push(open(name, &program[..cut]));
            messages.extend(methods.map(|method| request(method, name, line, cut as u32 % 24)));
        }
    }
    let replies = talk(&messages);
    assert_eq!(replies.len(), messages.len());
    assert!(replies.iter().all(|reply| reply.get("error").is_none()));
}
