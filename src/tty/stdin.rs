//! Reading what is typed at the process's terminal, which must be in raw mode.

use std::io;
use std::time::Duration;

use crate::console::Arrows;

/// The keys that come within `timeout`, or for `None`, whenever they do.
///
/// It reads the terminal's own bytes, since a parser of events would keep its replies, and would
/// take two Escs for one key.
#[cfg(unix)]
pub fn read_keys(timeout: Option<Duration>, arrows: Arrows) -> io::Result<Vec<u8>> {
    /// The bytes of one key come closer together than this.
    const REST_OF_KEY: Duration = Duration::from_millis(50);

    let mut typed = read_bytes(timeout)?;
    let mut keys = crate::console::typing::take_keys(&mut typed, arrows);
    while !typed.is_empty() {
        match read_bytes(Some(REST_OF_KEY))? {
            more if more.is_empty() => keys.append(&mut typed),
            more => typed.extend(more),
        }
        keys.extend(crate::console::typing::take_keys(&mut typed, arrows));
    }
    Ok(keys)
}

#[cfg(unix)]
fn read_bytes(timeout: Option<Duration>) -> io::Result<Vec<u8>> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::io::{read, retry_on_intr};

    let (input, mut bytes) = (io::stdin(), [0; 4096]);
    let timeout = timeout.and_then(|timeout| Timespec::try_from(timeout).ok());
    if retry_on_intr(|| poll(&mut [PollFd::new(&input, PollFlags::IN)], timeout.as_ref()))? == 0 {
        return Ok(Vec::new());
    }
    match retry_on_intr(|| read(&input, &mut bytes[..]))? {
        0 => Err(io::Error::other("the terminal has gone")),
        length => Ok(bytes[..length].to_vec()),
    }
}

/// The keys that come within `timeout`, or for `None`, whenever they do.
#[cfg(not(unix))]
pub fn read_keys(mut timeout: Option<Duration>, arrows: Arrows) -> io::Result<Vec<u8>> {
    use crossterm::event;

    let mut keys = Vec::new();
    while timeout.map_or(Ok(true), event::poll)? {
        let key = event::read()?.as_key_press_event();
        keys.extend(key.into_iter().flat_map(|key| super::keys::bytes_for(key, arrows)));
        timeout = Some(Duration::ZERO);
    }
    Ok(keys)
}
