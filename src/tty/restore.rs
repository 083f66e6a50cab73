//! Changing the terminal's modes, and putting them back on every way out: a return, a panic or a
//! signal.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, Once};

use crossterm::{cursor, execute, style, terminal};

static HAS_ALTERNATE_SCREEN: AtomicBool = AtomicBool::new(false);
static NEEDS_RESET: AtomicBool = AtomicBool::new(false);
static CLOSING_CODES: Mutex<String> = Mutex::new(String::new());
static LAST_MESSAGE: Mutex<Option<String>> = Mutex::new(None);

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

    pub fn enter_full_screen() -> io::Result<Self> {
        let mode = Self::enter()?;
        HAS_ALTERNATE_SCREEN.store(true, Ordering::Relaxed);
        reset_attributes_at_exit();
        execute!(io::stdout(), terminal::EnterAlternateScreen).map(|()| mode)
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        restore();
    }
}

/// For when a guest may have changed the colours or hidden the cursor.
pub fn reset_attributes_at_exit() {
    NEEDS_RESET.store(true, Ordering::Relaxed);
}

/// Keeps the codes that close a full-screen picture, to be sent if a signal or panic ends the run.
pub fn send_at_exit(codes: String) {
    if let Ok(mut closing_codes) = CLOSING_CODES.lock() {
        *closing_codes = codes;
    }
}

/// Keeps a message for standard error, in case a signal ends the run. It must be printable.
pub fn say_on_signal(message: Option<String>) {
    if let Ok(mut last_message) = LAST_MESSAGE.lock() {
        *last_message = message;
    }
}

/// Errors are ignored: they mean that the terminal is gone.
pub fn restore() {
    let _ = terminal::disable_raw_mode();
    if let Ok(closing_codes) =
        CLOSING_CODES.lock().map(|mut closing_codes| std::mem::take(&mut *closing_codes))
    {
        let _ = io::stdout().write_all(closing_codes.as_bytes());
    }
    if HAS_ALTERNATE_SCREEN.swap(false, Ordering::Relaxed) {
        let _ = execute!(io::stdout(), terminal::LeaveAlternateScreen);
    }
    if NEEDS_RESET.swap(false, Ordering::Relaxed) {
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
            if let Some(message) = LAST_MESSAGE.lock().ok().and_then(|mut message| message.take()) {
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
