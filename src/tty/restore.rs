//! Changing the terminal's modes, and putting them back on every way out: a return, a panic or a
//! signal.

use std::io::{self, Write};
use std::mem::take;
use std::sync::{LazyLock, Mutex, MutexGuard, Once, PoisonError};

use crossterm::{cursor, execute, style, terminal};

/// What is to be done on the way out, besides leaving raw mode.
#[derive(Default)]
pub struct AtExit {
    /// The codes that close a guest's full-screen picture.
    pub closing_codes: String,
    pub has_alternate_screen: bool,
    /// Whether the colours may have been changed, or the cursor hidden.
    pub needs_reset: bool,
    /// For standard error, if a signal ends the run. It must be printable.
    #[cfg_attr(not(unix), allow(dead_code, reason = "only Unix has signals"))]
    pub last_message: Option<String>,
}

pub fn at_exit() -> MutexGuard<'static, AtExit> {
    static AT_EXIT: LazyLock<Mutex<AtExit>> = LazyLock::new(Mutex::default);
    AT_EXIT.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The terminal is in raw mode for as long as this lives.
pub struct RawMode(());

impl RawMode {
    pub fn enter() -> io::Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                restore();
                report(panic);
            }));
        });
        terminal::enable_raw_mode().map(|()| Self(()))
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        restore();
    }
}

/// Errors are ignored: they mean that the terminal is gone.
pub fn restore() {
    let _ = terminal::disable_raw_mode();
    let closing_codes = take(&mut at_exit().closing_codes);
    let _ = io::stdout().write_all(closing_codes.as_bytes());
    if take(&mut at_exit().has_alternate_screen) {
        let _ = execute!(io::stdout(), terminal::LeaveAlternateScreen);
    }
    if take(&mut at_exit().needs_reset) {
        let _ = execute!(io::stdout(), style::ResetColor, cursor::Show);
    }
}

/// From now on a signal restores the terminal and then ends the process.
/// With no terminal to restore, only an interrupt does, so `nohup` keeps its effect.
#[cfg(unix)]
pub fn exit_on_signals(has_terminal: bool) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::iterator::Signals;

    let others: &[i32] = if has_terminal { &[SIGHUP, SIGQUIT, SIGTERM] } else { &[] };
    let mut signals = Signals::new([SIGINT, SIGXFSZ].iter().chain(others))?;
    std::thread::Builder::new().spawn(move || {
        // With SIGXFSZ caught, a file-size limit is a full disk to the guest.
        if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
            restore();
            if let Some(message) = at_exit().last_message.take() {
                let _ = writeln!(io::stderr(), "zmouse: {message}");
            }
            die_by(signal);
        }
    })?;
    Ok(())
}

/// Ends the process as ^C would have, had the terminal not been in raw mode. A shell stops a loop
/// only for a program that died by the signal, and still reports it as 130.
pub fn die_interrupted() {
    #[cfg(unix)]
    die_by(signal_hook::consts::SIGINT);
}

#[cfg(unix)]
fn die_by(signal: i32) {
    // SIGQUIT would leave a core dump.
    if signal != signal_hook::consts::SIGQUIT {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    signal_hook::low_level::exit(128 + signal);
}

#[cfg(not(unix))]
pub fn exit_on_signals(_has_terminal: bool) -> io::Result<()> {
    Ok(())
}
