//! Reading standard input with a time limit. A `timeout` of `None` waits for as long as it takes.

use std::io;
use std::time::Duration;

use crate::console::{Arrows, READ_SIZE};

/// The keys typed within `timeout` at a terminal in raw mode.
///
/// It reads the terminal's own bytes, since a parser of events would keep its replies, and would
/// take two Escs for one key.
#[cfg(unix)]
pub fn read_keys(timeout: Option<Duration>, arrows: Arrows) -> io::Result<Vec<u8>> {
    use crate::console::typing::take_keys;

    /// The bytes of one key come closer together than this.
    const REST_OF_KEY: Duration = Duration::from_millis(50);

    let read = |timeout| read_bytes(timeout)?.ok_or(io::Error::other("the terminal has gone"));
    let mut typed = read(timeout)?;
    let mut keys = take_keys(&mut typed, arrows);
    while !typed.is_empty() {
        match read(Some(REST_OF_KEY))? {
            more if more.is_empty() => keys.append(&mut typed),
            more => typed.extend(more),
        }
        keys.extend(take_keys(&mut typed, arrows));
    }
    Ok(keys)
}

/// The keys typed within `timeout` at a terminal in raw mode.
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

/// The bytes that come within `timeout`, or `None` at the end of the input.
#[cfg(unix)]
pub fn read_bytes(timeout: Option<Duration>) -> io::Result<Option<Vec<u8>>> {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::io::{read, retry_on_intr};

    let input = io::stdin();
    let timeout = timeout.and_then(|timeout| Timespec::try_from(timeout).ok());
    if retry_on_intr(|| poll(&mut [PollFd::new(&input, PollFlags::IN)], timeout.as_ref()))? == 0 {
        return Ok(Some(Vec::new()));
    }
    let mut bytes = vec![0; READ_SIZE];
    let length = retry_on_intr(|| read(&input, &mut bytes[..]))?;
    bytes.truncate(length);
    Ok((length > 0).then_some(bytes))
}

/// The bytes that come within `timeout`, or `None` at the end of the input.
///
/// A thread does the read, and one that outlasts its time is kept for the next call.
#[cfg(not(unix))]
pub fn read_bytes(timeout: Option<Duration>) -> io::Result<Option<Vec<u8>>> {
    use std::cell::Cell;
    use std::io::Read;
    use std::sync::mpsc::{self, Receiver};

    /// Time for a new thread to fetch bytes that are already there.
    const THREAD_START: Duration = Duration::from_millis(50);
    thread_local!(static PENDING: Cell<Option<Receiver<io::Result<Vec<u8>>>>> = Cell::default());

    let (receiver, least) = match PENDING.take() {
        Some(receiver) => (receiver, Duration::ZERO),
        None => {
            let (sender, receiver) = mpsc::channel();
            std::thread::Builder::new().spawn(move || {
                let mut bytes = [0; READ_SIZE];
                sender.send(io::stdin().read(&mut bytes).map(|length| bytes[..length].to_vec()))
            })?;
            (receiver, THREAD_START)
        }
    };
    match receiver.recv_timeout(timeout.unwrap_or(Duration::MAX).max(least)) {
        Ok(bytes) => Ok(Some(bytes?).filter(|bytes| !bytes.is_empty())),
        Err(_) => {
            PENDING.set(Some(receiver));
            Ok(Some(Vec::new()))
        }
    }
}
