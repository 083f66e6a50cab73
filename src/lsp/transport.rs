//! Reading messages so that a malformed one loses nothing but itself.
//!
//! `lsp_server`'s own reader gives up at the first bad header, and allocates whatever length a
//! header claims.

use std::io::{self, BufRead, Read, Write};

use lsp_server::ErrorCode;

const LENGTH_HEADER: &str = "content-length:";
/// A header that claims more than this is taken to be malformed.
const LONGEST_MESSAGE: u64 = 1 << 28;

/// The body of the next message; `None` at the end of the input.
pub fn read(input: &mut impl BufRead) -> io::Result<Option<String>> {
    let mut length: Option<u64> = None;
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // What is left of a malformed message may come before the header, on the same line.
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok().filter(|&length| length <= LONGEST_MESSAGE);
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            // An editor sends the bytes of a binary file as they are.
            return Ok(Some(String::from_utf8_lossy(&body).into_owned()));
        }
    }
}

/// The reply to a message that could not be read. Its id is null, which `lsp_server` cannot write.
pub fn write_parse_error(output: &mut impl Write, error: &serde_json::Error) -> io::Result<()> {
    let error =
        serde_json::json!({ "code": ErrorCode::ParseError as i32, "message": error.to_string() });
    let body = serde_json::json!({ "jsonrpc": "2.0", "id": null, "error": error }).to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
