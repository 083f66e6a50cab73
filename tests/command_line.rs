//! Flags, exit statuses and behaviour in a pipe.

use std::io::Read;
use std::process::{Command, Stdio};

use crate::common::{BINARY, Folder, project, run};

const ASK: &str = "\"n? \" ? ! \"!\"";

fn with_program(source: &str) -> Folder {
    Folder::new().with("t.mou", source)
}

#[test]
fn run_is_the_default_and_mou_is_assumed() {
    assert_eq!(with_program("1 !").with("t/keep", "").zmouse("t", "").ok(), "1");
    assert_eq!(with_program("1 !").with("t", "2 !").zmouse("run t", "").ok(), "2");
    assert_eq!(Folder::new().zmouse("run -", "6 7 * !").ok(), "42");
}

#[test]
fn flags_may_come_before_the_command() {
    assert_eq!(with_program("3 1 - !").zmouse("--dialect 79r run t", "").ok(), "-2");
    assert_eq!(with_program("3 1 - !").zmouse("--dialect 79r t", "").ok(), "-2");
}

#[test]
fn a_flags_value_is_not_taken_for_the_command() {
    let folder = with_program("3 1 - !");
    assert_eq!(folder.zmouse("--printer boot t.mou", "").ok(), "2");
    assert_eq!(folder.zmouse("--printer man run t.mou", "").ok(), "2");
    folder.zmouse("--force -o check pack t.mou", "").ok();
    folder.zmouse("--disk disk boot", "").fails(2, "disk: ");
    assert_eq!(folder.names(), ["boot", "check", "man", "t.mou"]);
    folder.zmouse("--listing compile t.mou", "").ok();
}

#[test]
fn a_pipe_gets_no_echo_and_plain_line_ends_unless_raw() {
    assert_eq!(with_program(ASK).zmouse("run t", "12\n").ok(), "n? 12\n");
    assert_eq!(with_program(ASK).zmouse("run t --raw", "12\n").ok(), "n? 12\r\n12\r\n");
}

#[test]
fn period_codes_are_translated_in_a_pipe_only_on_request() {
    assert_eq!(with_program("26 !'").zmouse("run t", "").ok(), "\x1A");
    assert_eq!(with_program("26 !'").zmouse("run t --terminal adm3a", "").ok(), "\x1B[H\x1B[2J");
}

#[test]
fn the_tstate_limit_stops_an_endless_loop() {
    let ran = with_program("( )").zmouse("run t --max-tstates 5000000 --stats", "");
    ran.fails(3, "--max-tstates");
    assert!((5_000_000..5_000_023).contains(&ran.tstates()));
    for limit in ["5e6", "0.5E+7", "5_000_000"] {
        let same = with_program("( )").zmouse(&format!("run t --max-tstates {limit} --stats"), "");
        assert_eq!(same.tstates(), ran.tstates());
    }
    for limit in ["1.5", "1e-1", "1e20", "e9", "inf", "1e"] {
        with_program("")
            .zmouse(&format!("run t --max-tstates {limit}"), "")
            .fails(2, "a whole number");
    }
}

#[test]
fn tstates_do_not_depend_on_the_clock_speed() {
    let count =
        |flags| with_program(ASK).zmouse(&format!("run t --stats {flags}"), "12\n").tstates();
    assert_eq!([count("--mhz 20"), count("--mhz 300"), count("--profile")], [count(""); 3]);
}

#[test]
fn a_slow_line_makes_the_guest_wait_ten_bits_for_each_byte() {
    let count = |length| {
        let folder = with_program(&format!("\"{}\"", "x".repeat(length)));
        folder.zmouse("run t --stats --baud 300 --mhz max", "").tstates() as f64
    };
    let per_byte = (count(101) - count(1)) / 100.0;
    assert!((per_byte / (4e6 * 10.0 / 300.0) - 1.0).abs() < 0.01, "{per_byte}");
}

#[test]
fn bad_usage_and_bad_files_are_refused_by_name() {
    let folder = (with_program("").with("big.mou", " ".repeat((1 << 20) + 1)).with("dir/x", ""))
        .with("bin.mou", [0xC3, 0, 1, 0xFF])
        .with("huge.com", [0; 0xF101])
        .with("empty.com", "");
    for (arguments, message) in [
        ("run nowhere", "nowhere: No such file"),
        ("run big", "big.mou: it is larger than 1 MB"),
        ("check bin.mou t", "bin.mou: it is a binary file"),
        ("pack dir -o X.COM", "dir: it is a folder"),
        ("pack t -o t.mou", "t.mou: this is the program itself"),
        ("debug t", "needs a terminal"),
        ("run t --interpreter none.com", "none.com: No such file"),
        ("run t --mhz 0", "give a number from"),
        ("run t --mhz nan", "give a number from"),
        ("run t --baud 0", "--baud"),
        ("run t --dialect 84", "possible values"),
        ("--profile", "need a FILE"),
        ("boot --drive Q=dir", "a letter from A to P"),
        ("boot --drive C=nowhere", "cannot use nowhere as drive C"),
        ("exec huge.com", "huge.com: it is larger than"),
        ("exec empty", "it is empty"),
        ("demo nothing", "no demo called nothing"),
    ] {
        folder.zmouse(arguments, "").fails(2, message);
    }
    folder
        .zmouse(&format!("exec bin.mou {}", "x".repeat(130)), "")
        .fails(2, "arguments are longer");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = with_program("( \"y!\" )");
    let mut command = Command::new(BINARY);
    command.arg(folder.path("t.mou")).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.stdin(Stdio::null()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 4]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_halt_ends_with_a_message() {
    Folder::new().with("h.com", [0xFB, 0x76]).zmouse("exec h", "").fails(1, "HALT at 0101h");
}

#[test]
fn another_interpreter_gets_a_cpm_text_file() {
    // Opens the default FCB, reads a record, and prints it up to the $.
    let interpreter = [
        0x11, 0x5C, 0, 0x0E, 15, 0xCD, 5, 0, 0x11, 0x5C, 0, 0x0E, 20, 0xCD, 5, 0, 0x11, 0x80, 0,
        0x0E, 9, 0xC3, 5, 0,
    ];
    let folder = with_program("\u{feff}1 ~ one\n↑ $").with("other.com", interpreter);
    assert_eq!(folder.zmouse("run t --raw --interpreter other.com", "").ok(), "1 ~ one\r\n^ ");
}

#[test]
fn a_file_in_another_dialect_says_which_was_used() {
    let ran = run("t.txt", "#D,4; ! $D %A %A + @ $$", "");
    assert_eq!(
        (ran.out.as_str(), ran.err.as_str()),
        ("8", "t.txt: note: this is not Mouse-83; using --dialect 79\n")
    );
    assert_eq!(run("t.mou", "#D,4; ! $D 1%A: A. @ $$", "").ok(), "4");
}

#[test]
fn the_profile_adds_up_to_the_statistics() {
    let folder = Folder::new()
        .with("a.mse", "#F,5; !\n&B&\n$F 1% n:\n n. [ #F,n. 1 -; ] n. @")
        .with("b.mse", "1 0 /");
    let ran = folder.zmouse("run a.mse --profile --stats", "");
    let number = |line: &str| line.get(..14).and_then(|cell| cell.trim().parse::<u64>().ok());
    let (lines, macros) = ran.err.split_once("total\n").unwrap();
    let rows: Vec<u64> = lines.lines().filter_map(number).collect();
    assert_eq!(rows.len(), 7, "five lines, the overhead and the total: {lines}");
    assert_eq!([rows[..6].iter().sum::<u64>(), rows[6]], [ran.tstates(); 2]);
    let row = macros.lines().find(|line| line.ends_with(" 6  $F")).unwrap();
    assert_eq!(number(row), Some(rows[2] + rows[3]));
}

#[test]
fn a_packed_program_runs_alone_in_every_dialect() {
    let table = [
        ("83", "? A: #M; $M A. ! ?' ! @", "026"),
        ("cpm", "? A: #M; $M A. ! @", "7"),
        ("79", "? 2 - !", "5"),
        ("79r", "? 2 - !", "-5"),
        ("2002", "? 2 / !", "3.5"),
    ];
    for (dialect, source, output) in table {
        let folder = with_program(source);
        assert_eq!(folder.zmouse(&format!("pack t --dialect {dialect} -o P.COM"), "").code, 0);
        std::fs::remove_file(folder.path("t.mou")).unwrap();
        assert_eq!(folder.zmouse("exec P.COM", "7\n").ok(), output);
    }
}

#[test]
fn a_packed_program_may_be_large_and_reports_its_own_errors() {
    let folder = with_program(&format!("0 {} ! +", "1+".repeat(20_000)))
        .with("big.mou", "1+".repeat(40_000));
    folder.zmouse("pack t -o P.COM", "").ok();
    let ran = folder.zmouse("exec P.COM", "");
    assert!(ran.code == 1 && ran.out.starts_with("20000\nerror: stack underflow\n"), "{ran:?}");
    folder.zmouse("pack big -o BIG.COM", "").fails(1, "program too large");
    assert!(!folder.path("BIG.COM").exists());
}

#[test]
fn help_fits_one_screen_with_the_next_prompt() {
    for flag in ["--help", "-h", "help"] {
        let help = Folder::new().zmouse(flag, "").ok();
        assert!(help.lines().count() < 24 && help.lines().all(|line| line.len() < 80), "{help}");
    }
}

#[test]
fn help_has_examples_and_completions_know_the_flags() {
    assert!(Folder::new().zmouse("--help", "").ok().contains("zmouse demo life"));
    assert!(Folder::new().zmouse("completions bash", "").ok().contains("--max-tstates"));
}

#[test]
fn the_manual_page_has_each_command_with_its_options() {
    let page = Folder::new().zmouse("man", "").ok();
    let section = |name: &str| page.split(".SH ").find(|text| text.starts_with(name)).unwrap();
    assert!(section("\"ZMOUSE RUN\"").contains(r"\-\-max\-tstates"));
    assert!(section("\"ZMOUSE DISK PUT\"").contains(r"\-\-as"));
    assert_eq!(page.matches(".TH ").count(), 1);
}

#[test]
fn our_own_interpreter_can_be_named() {
    let folder = with_program("+").with("m.com", std::fs::read(project("roms/MOUSE.COM")).unwrap());
    folder.zmouse("run t --interpreter m.com", "").fails(1, "t.mou:1:1: error: stack underflow");
}
