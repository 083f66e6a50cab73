//! Messages on a stream, each after a header that gives its length. A malformed one loses nothing
//! but itself.

use std::io::{self, BufRead, Read, Write};

use serde_json::Value;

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

pub fn write(output: &mut impl Write, mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
