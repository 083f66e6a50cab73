//! The real binary in a pseudo-terminal.
#![cfg(unix)]

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::boards::ring_echo;
use crate::common::{BINARY, Folder, PATIENCE};
use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize};

struct Terminal {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    screen: vt100::Parser,
    child: Box<dyn Child + Send + Sync>,
    modes_before: String,
}

impl Terminal {
    fn start(folder: &Folder, arguments: &str) -> Self {
        let mut command = CommandBuilder::new(BINARY);
        command.args(arguments.split_whitespace());
        Self::start_command(folder, command)
    }

    fn start_command(folder: &Folder, mut command: CommandBuilder) -> Self {
        let pair = portable_pty::native_pty_system().openpty(PtySize::default()).unwrap();
        let modes_before = format!("{:?}", pair.master.get_termios().unwrap());
        command.cwd(folder.path(""));
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            master: pair.master,
            keyboard,
            output,
            screen: vt100::Parser::default(),
            child,
            modes_before,
        }
    }

    fn modes(&self) -> String {
        format!("{:?}", self.master.get_termios().unwrap())
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Self {
        while !self.screen.screen().contents().contains(text) {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.screen.process(&bytes),
                Err(_) => panic!("no {text:?} in:\n{}", self.screen.screen().contents()),
            }
        }
        self
    }

    fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        let command = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(
            std::process::Command::new("sh").args(["-c", &command]).status().unwrap().success()
        );
        self
    }

    /// Waits for the end, and checks that the terminal is as it was.
    #[track_caller]
    fn ends_with(&mut self, code: u32) {
        assert_eq!(self.end(), format!("{}", ExitStatus::with_exit_code(code)));
    }

    /// The same, for a death by the signal of this description.
    #[track_caller]
    fn dies_by(&mut self, signal: &str) {
        let end = self.end();
        assert!(end.contains(&format!("by {signal}")), "{end}");
    }

    #[track_caller]
    fn end(&mut self) -> String {
        while let Ok(bytes) = self.output.recv_timeout(PATIENCE) {
            self.screen.process(&bytes);
        }
        let status = self.child.wait().unwrap();
        assert_eq!(self.modes(), self.modes_before);
        assert!(!self.screen.screen().hide_cursor() && !self.screen.screen().alternate_screen());
        status.to_string()
    }
}

fn holding(source: &str) -> Folder {
    Folder::new().with("t.mou", source)
}

#[test]
fn boot_run_interrupt_and_leave() {
    let folder = holding("\"looping\" ( )");
    let mut terminal = Terminal::start(&folder, "");
    assert_ne!(terminal.expect("A>").modes(), terminal.modes_before);
    terminal.send("mouse b:hellp\x7Fo\r").expect("A>mouse b:hello\nHello, world!\nA>");
    terminal.send("mouse t\r").expect("looping").send("\x03").expect("interrupted");
    terminal.expect("^\nA>").send("exit\r").ends_with(0);
}

#[test]
fn keys_typed_ahead_at_a_mouse_program_are_shown_when_they_are_read() {
    let folder = holding("\"wait\" 3000 n: ( n. ^ n. 1 - n: ) \"!n? \" ? 2 * !");
    let mut terminal = Terminal::start(&folder, "");
    terminal.expect("A>").send("mouse t\r").expect("wait").send("29\x7F1\rmouse b:hello\r");
    terminal.expect("wait\nn? 21\n42\nA>mouse b:hello\nHello").send("exit\r").ends_with(0);
}

#[test]
fn the_mouse_prompt_survives_ctrl_c_and_leaves_at_ctrl_d() {
    let folder = Folder::new();
    let mut terminal = Terminal::start(&folder, "repl");
    terminal.expect(">").send("5\r").expect("stack: 5\n>").send("\x03").expect("interrupted\n>");
    terminal.send("6\r").expect("stack: 5 6\n>").send("\x04").ends_with(0);
}

#[test]
fn with_piped_output_a_ctrl_d_that_only_finishes_a_line_does_not_end_the_input() {
    let folder = Folder::new();
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", "\"$0\" boot | cat", BINARY]);
    let mut terminal = Terminal::start_command(&folder, command);
    terminal.expect("A>").send("mouse b:hello\x04\x04").expect("Hello, world!");
    terminal.send("user 1\n").expect("A1>").send("\x04").ends_with(0);
}

#[test]
fn the_arrows_recall_lines_and_never_enter_or_spoil_one() {
    let folder = Folder::new();
    for arguments in ["repl", "repl --arrows wordstar", "repl --terminal ansi"] {
        let mut terminal = Terminal::start(&folder, arguments);
        terminal.expect(">").send("1").expect("> 1").send("\x1B[B\x1B[C2\r").expect("stack: 12\n>");
        terminal.send("3").expect("> 3").send("\x1B[A4\r").expect("stack: 12 124\n>");
        terminal.send("\x04").ends_with(0);
    }
}

#[test]
fn keys_act_at_once_and_numbers_can_be_edited() {
    let folder = holding("\"key \" ?' ! \" number \" ? 2 * !");
    let mut terminal = Terminal::start(&folder, "t");
    terminal.expect("key").send("A").expect("key A65 number").send("29\x7F1\r").expect("21\n42");
    terminal.ends_with(0);
}

#[test]
fn typing_ahead_is_kept_while_a_program_is_busy() {
    let folder = holding("\"go \" 9000 n: ( n. ^ n. 1 - n: ) ? 1 + !");
    Terminal::start(&folder, "t --mhz 40").expect("go").send("41\r").expect("41\n42").ends_with(0);
}

#[test]
fn ctrl_c_stops_an_endless_program() {
    for source in
        ["\"go\" ( )", "\"go\" ?", "\"go\" #R,40; $R 1% n: n. [ #R,n. 1 -; #R,n. 1 -; ] @"]
    {
        Terminal::start(&holding(source), "t").expect("go").send("\x03").dies_by("Interrupt");
    }
}

#[test]
fn ctrl_backslash_leaves_a_guest_that_never_reads() {
    // Prints *, and then jumps to itself.
    let folder = Folder::new().with("t.com", [0x3E, b'*', 0xD3, 0x11, 0x18, 0xFE]);
    Terminal::start(&folder, "exec t").expect("*").send("ab\x1C").dies_by("Interrupt");
}

#[test]
fn signals_restore_the_terminal_and_the_cursor() {
    let folder = holding("27 !' \"[?25lgo\" ( )");
    for (signal, description) in [("TERM", "Terminated"), ("INT", "Interrupt"), ("HUP", "Hangup")] {
        Terminal::start(&folder, "t").expect("go").signal(signal).dies_by(description);
    }
}

#[test]
fn period_codes_are_translated_for_mse_files_and_arrows_send_period_keys() {
    let folder = Folder::new()
        .with("t.mse", "\"old\" 26 !' 27 !' \"=\" 33 !' 34 !' \"at\" ?' ! ?' ! ?' \" \" !");
    let mut terminal = Terminal::start(&folder, "t.mse");
    terminal
        .expect("\n  at")
        .send("\x1B[A\x1B[C")
        .expect("at1112")
        .send("\x7F")
        .expect("at111 8")
        .ends_with(0);
    assert!(!terminal.screen.screen().contents().contains("old"));
}

#[test]
fn a_full_screen_program_gets_wordstars_arrows() {
    let folder = holding("27 !' \"[Hgo\" ?' !");
    let mut terminal = Terminal::start(&folder, "--mhz max");
    terminal.expect("A>").send("mouse t\r").expect("go").send("\x1B[B").expect("go24");
    terminal.send("\x1C").dies_by("Interrupt");
}

#[cfg(target_os = "linux")]
#[test]
fn a_guest_that_waits_leaves_the_host_asleep() {
    // Prints *, and then polls BDOS 11 for ever.
    let folder =
        Folder::new().with("t.com", [0x3E, b'*', 0xD3, 0x11, 0x0E, 11, 0xCD, 5, 0, 0x18, 0xF9]);
    let folder = folder.with("HALT.ROM", ring_echo(1, 0x76)).with("LOOP.ROM", ring_echo(1, 0));
    for (arguments, keys, prompt) in [
        ("boot", "", "A>"),
        ("exec t", "", "*"),
        ("boot --board rc2014 --rom HALT.ROM", "hi", "hi"),
        ("boot --board searle --rom LOOP.ROM", "hi", "hi"),
    ] {
        let mut terminal = Terminal::start(&folder, arguments);
        // Keys typed any sooner would be echoed by the host's terminal.
        while terminal.modes() == terminal.modes_before {
            std::thread::sleep(Duration::from_millis(10));
        }
        terminal.send(keys);
        let process = format!("/proc/{}", terminal.expect(prompt).child.process_id().unwrap());
        let sample = || {
            std::thread::sleep(Duration::from_millis(100));
            let status = std::fs::read_to_string(format!("{process}/status")).unwrap();
            status
                .lines()
                .filter(|l| l.contains("ctxt_switches") || l.starts_with("State"))
                .collect::<String>()
        };
        let is_asleep = || {
            [sample(), sample(), sample()]
                .windows(2)
                .all(|s| s[0] == s[1] && s[0].contains("sleeping"))
        };
        assert!((0..20).any(|_| is_asleep()));
        terminal.send("\x1C").dies_by("Interrupt");
    }
}

#[test]
fn the_debugger_runs_survives_a_resize_and_leaves() {
    let folder = holding("? 2 * !");
    let mut terminal = Terminal::start(&folder, "debug t");
    terminal.expect("Stack 0").send("s").expect("waiting for input").send("21\r").expect("Stack 1");
    terminal.master.resize(PtySize { rows: 10, cols: 30, ..PtySize::default() }).unwrap();
    terminal.expect("needs more room").master.resize(PtySize::default()).unwrap();
    terminal.expect("Stack 1").send("c").expect("has ended").expect("│42").send("q").ends_with(0);
}

#[test]
fn the_debugger_replays_a_paste_into_a_board_to_the_same_tstate() {
    let folder = Folder::new().with("T.ROM", ring_echo(200, 0x76)).with("keys", "pasted\n");
    let tstates = folder.zmouse("boot --board rc2014 --rom T --stats", "pasted\n").tstates();
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", "exec \"$0\" debug --board rc2014 --rom T <keys", BINARY]);
    let mut terminal = Terminal::start_command(&folder, command);
    let at_end = format!("T-states {tstates}");
    terminal.expect("at 7.37 MHz").send("c").expect("│pasted").expect(&at_end);
    terminal.send("\x03").expect("Paused").send("r").expect("T-states 0").send("c").expect(&at_end);
    terminal.send("\x1C").ends_with(0);
}

#[test]
fn a_game_is_held_to_4_mhz_by_the_query_that_it_sends_and_not_by_its_text() {
    let game = holding("27 !' \"[\" 5 ! \"n\" ?' ?' ?' ?' 3000 n: ( n. ^ n. 1 - n: )");
    let mut terminal = Terminal::start(&game, "t --stats --terminal adm3a");
    terminal.expect("Host").ends_with(0);
    let text = terminal.screen.screen().contents();
    let speed = text.split("Host speed: ").nth(1).unwrap().split(' ').next().unwrap();
    assert!(speed.parse::<f64>().unwrap() < 5.0, "{text}");

    // At 4 MHz this would take twice as long as a test waits.
    let busy = holding("~ see \"5n\"\n( )");
    Terminal::start(&busy, "t --max-tstates 1e9").expect("stopped by").ends_with(3);
}

#[test]
fn a_packed_program_meets_the_end_of_its_input_in_the_debugger_as_under_exec() {
    let folder = holding("?' !");
    folder.zmouse("pack t -o P.COM", "").ok();
    assert_eq!(folder.zmouse("exec P.COM", "").ok(), "26");
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", "exec \"$0\" debug P.COM </dev/null", BINARY]);
    let mut terminal = Terminal::start_command(&folder, command);
    terminal.expect("Console").send("c").expect("The program ").expect("has ended");
    terminal.expect("│26").send("q").ends_with(0);
}

/// Sends `text`, and then prints each key as a number until it gets R.
fn asking(text: &str) -> Folder {
    Folder::new()
        .with("t.mse", format!("27 !' \"{text}\" \"go!\" ( ?' K: \" \" K. ! \" \" K. 'R = 0 = ^ )"))
}

#[test]
fn two_escapes_in_one_read_are_two_keys() {
    let folder = asking("[m");
    Terminal::start(&folder, "t.mse")
        .expect("go")
        .send("\x1B\x1BR")
        .expect(" 27  27 R")
        .ends_with(0);
}

#[test]
fn the_guest_hears_where_the_cursor_is() {
    let folder = asking("[6n");
    Terminal::start(&folder, "t.mse").expect(" 27 [ 91 1 49 ; 59 1 49 R").ends_with(0);
    let mut terminal = Terminal::start(&folder, "t.mse --terminal ansi");
    terminal.expect("go").send("\x1B[7;9R").expect(" 27 [ 91 7 55 ; 59 9 57 R").ends_with(0);
}

#[test]
fn the_cursor_is_left_below_a_picture_however_the_run_ends() {
    let folder = holding("27 !' \"[9Hlow\" 27 !' \"[2Hgo\" ( )");
    for by_key in [true, false] {
        let mut terminal = Terminal::start(&folder, "t");
        terminal.expect("go");
        if by_key { terminal.send("\x1C") } else { terminal.signal("INT") }.dies_by("Interrupt");
        assert_eq!(terminal.screen.screen().cursor_position(), (9, 0));
    }
}

#[test]
fn a_game_at_the_prompt_gets_no_ctrl_s_for_left_and_leaves_nothing_behind_at_ctrl_c() {
    let ask = "27 !' \"[5n\"";
    let folder = holding(&format!(
        "27 !' \"[?25l\" {ask} ?' ?' ?' ?' \"go\" ?' \" key \" ! {ask} \"?\" ( )"
    ));
    let mut terminal = Terminal::start(&folder, "");
    terminal.expect("A>").send("mouse t\r").expect("go").send("\x1B[D").expect("key 8?");
    terminal.send("\x03").expect("^\nA>");
    assert!(!terminal.screen.screen().hide_cursor());
    terminal.send("\x1B[0nexit\r").ends_with(0);
}

#[test]
fn a_key_or_a_signal_ends_the_stand() {
    let folder = Folder::new();
    Terminal::start(&folder, "demo --loop").expect("hello: Says hello").send("x").ends_with(0);
    Terminal::start(&folder, "demo --loop pi").expect("1/1").signal("TERM").dies_by("Terminated");
}

#[test]
fn however_zmouse_ends_the_editors_unsaved_text_is_kept() {
    for way in ["\x1C", "TERM", "HUP", "INT", "KILL"] {
        let folder = holding("1 !");
        let mut terminal = Terminal::start(&folder, "boot --mhz max");
        terminal.expect("A>").send("EDIT T\r").expect("line 1").send("precious").expect("column 9");
        match way {
            "\x1C" => terminal.send(way),
            signal => terminal.signal(signal),
        };
        if way != "KILL" {
            terminal.expect("unsaved text is in /");
        }
        terminal.child.wait().unwrap();
        assert_eq!([folder.read("t.mou"), folder.read("T.SAV")], [&b"1 !"[..], b"precious1 !"]);
    }
}
