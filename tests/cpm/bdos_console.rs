use super::program::*;
use crate::common::Folder;

const LINE: u16 = 0x5000;

/// The echo, and the line that BDOS 10 gives.
fn read_line(capacity: u8, keys: &str) -> (String, String) {
    let program = Program::new().poke(LINE, &[capacity]).bdos(10, LINE).code(&[0xAF]).send_a();
    let sent = program.send(LINE + 1, capacity + 1).given(keys);
    let (echo, rest) = sent.split_at(sent.iter().position(|&byte| byte == 0).unwrap());
    let line = &rest[2..][..rest[1].into()];
    (String::from_utf8_lossy(echo).into(), String::from_utf8_lossy(line).into())
}

#[test]
fn every_function_returns_a_as_l_and_b_as_h_and_keeps_the_index_registers() {
    for function in (1..=41).chain([45, 99, 105, 108, 109, 0xF2, 0xFF]) {
        // LD IX,1234h; LD IY,5678h
        let before = Program::taking_errors().fcb(0, "NONE       ").poke(FCB + 20, b"$");
        let called =
            before.code(&[0xDD, 0x21, 0x34, 0x12, 0xFD, 0x21, 0x78, 0x56]).bdos(function, FCB);
        // SBC A,L sends 0 only if the carry is clear too. LD A,B; SUB H. Then IX and IY by the stack.
        let compared = called.code(&[0x9D]).send_a().code(&[0x78, 0x94]).send_a();
        let sent = compared
            .code(&[0xDD, 0xE5, 0xE1])
            .send_hl()
            .code(&[0xFD, 0xE5, 0xE1])
            .send_hl()
            .given("x\n");
        assert!(sent.ends_with(&[0, 0, 0x34, 0x12, 0x78, 0x56]), "function {function}: {sent:?}");
    }
}

#[test]
fn function_0_ends_the_program() {
    assert_eq!(Program::new().ask(12, 0).bdos(0, 0).ask(12, 0).given(""), [0x22]);
}

#[test]
fn console_input_echoes_but_the_reader_and_direct_input_do_not() {
    assert_eq!(Program::new().ask(1, 0).ask(3, 0).given("ab"), b"aab");
    // Loops until BDOS 6 has a key: OR A; JR Z back.
    assert_eq!(Program::new().bdos(6, 0xFF).code(&[0xB7, 0x28, 0xF5]).send_a().given("c"), b"c");
}

#[test]
fn output_expands_tabs_unless_it_is_direct() {
    let program = Program::new().poke(LINE, b"ab\tc$").bdos(9, LINE).bdos(6, 9);
    assert_eq!(program.given(""), b"ab      c\t");
}

#[test]
fn tabs_count_from_the_last_line_feed() {
    let program = Program::new().poke(LINE, b"abc\n\tx\r\ty$").bdos(9, LINE);
    assert_eq!(program.given(""), b"abc\n        x\r       y");
}

#[test]
fn direct_io_with_fe_asks_for_a_key_and_sends_nothing() {
    assert_eq!(Program::new().ask(6, 0xFE).given(""), [0]);
    let until_key = Program::new().bdos(6, 0xFE).code(&[0xB7, 0x28, 0xF5]).send_a();
    assert_eq!(until_key.ask(3, 0).given("k"), b"\xFFk");
}

#[test]
fn the_iobyte_is_kept_in_page_zero() {
    assert_eq!(Program::new().bdos(8, 0x95).ask(7, 0).send(3, 1).given(""), [0x95, 0x95]);
}

#[test]
fn line_input_edits() {
    let table = [
        ("abc\x08\x7Fd\n", "abc\x08 \x08\x08 \x08d\r", "ad"),
        ("a\x01\x18b\n", "a^A\x08 \x08\x08 \x08\x08 \x08b\r", "b"),
        ("ab\x15c\n", "ab#\r\nc\r", "c"),
        ("ab\x12c\n", "ab#\r\nabc\r", "abc"),
        ("a\x05b\x10\n", "a\r\nb\r", "ab"),
        ("aé\x08\x08\x08b\n", "aé\x08 \x08\x08 \x08b\r", "b"),
        ("a\x03\n", "a^C\r", "a\x03"),
        ("0123456789more", "0123456789\r", "0123456789"),
    ];
    for (keys, echo, line) in table {
        assert_eq!(read_line(10, keys), (echo.into(), line.into()));
    }
}

#[test]
fn ctrl_c_reboots_only_at_the_start_of_a_line() {
    let program = Program::new().poke(LINE, &[9]).bdos(10, LINE).ask(12, 0);
    let ran = program.exec_in(&Folder::new(), "", "\x03");
    assert_eq!((ran.code, ran.out.as_str()), (130, "^C"));
    assert_eq!(Program::new().ask(1, 0).given("\x03"), [3]);
}

#[test]
fn piped_input_is_not_lost_to_a_poll() {
    // 2000 times: count, work a little, and throw away any key. Then read two.
    let work = [0x2A, 0x00, 0x50, 0x23, 0x22, 0x00, 0x50, 0x06, 0x20, 0x10, 0xFE];
    let polled = Program::new().code(&work).bdos(11, 0).code(&[0xB7, 0x0E, 1, 0xC4, 5, 0]);
    let program = polled.code(&[0x3A, 0x01, 0x50, 0xFE, 8, 0xC2, 0x00, 0x01]).ask(3, 0).ask(3, 0);
    assert_eq!(program.given("a\n"), b"a\r");
}

#[test]
fn a_guest_that_only_polls_gets_its_key() {
    let until_key = [0xB7, 0xCA, 0x00, 0x01];
    assert_eq!(Program::new().bdos(11, 0).code(&until_key).ask(3, 0).given("k"), b"k");
    // This one counts in 32 bits between its polls, so its state never repeats.
    let stir =
        [0x21, 0, 0x50, 0x34, 0x20, 10, 0x23, 0x34, 0x20, 6, 0x23, 0x34, 0x20, 2, 0x23, 0x34];
    assert_eq!(Program::new().code(&stir).bdos(11, 0).code(&until_key).ask(3, 0).given("k"), b"k");
    let evenly = [0x2A, 0, 0x50, 0x23, 0x22, 0, 0x50, 0x06, 0xC0, 0x10, 0xFE];
    let ran = Program::new().code(&evenly).bdos(6, 0xFF).code(&until_key).send_a();
    assert_eq!(ran.exec_in(&Folder::new(), "--max-tstates 10000000", "k").bytes, b"k");
}

#[test]
fn the_end_of_input_ends_the_run() {
    for function in [1, 3, 6, 11] {
        let forever = Program::new().bdos(function, 0xFF).code(&[0xC3, 0x00, 0x01]);
        assert_eq!(forever.exec_in(&Folder::new(), "", "").ok(), "");
    }
}

#[test]
fn function_108_sets_the_exit_status() {
    for (code, status) in [(0, 0), (7, 7), (0xFF00, 1), (0xFFFE, 130)] {
        let ran = Program::new().bdos(108, code).bdos(108, 0xFFFF).send_hl().exec_in(
            &Folder::new(),
            "",
            "",
        );
        assert_eq!((ran.code, ran.bytes), (status, code.to_le_bytes().into()));
    }
}

#[test]
fn the_tail_is_in_capitals_and_fills_both_fcbs() {
    let ran = Program::new().send(0x5C, 33).send(0x80, 19).exec_in(
        &Folder::new(),
        "b:one.c t*.x more",
        "",
    );
    let expected = b"\x02ONE     C  \0\0\0\0\0T???????X  \0\0\0\0\0\x12 B:ONE.C T*.X MORE";
    assert_eq!(ran.bytes, expected);
}

#[test]
fn an_underscore_ends_a_name_unless_a_file_has_it_and_any_character_is_a_drive() {
    let fcbs =
        |folder, tail| Program::new().send(0x5C, 5).send(0x6C, 5).exec_in(folder, tail, "").bytes;
    let (empty, full) = (Folder::new(), Folder::new().with("a_b.mou", ""));
    assert_eq!(fcbs(&empty, "a_b c"), b"\0A   \0    ");
    assert_eq!(fcbs(&full, "a_b c_d"), b"\0A_B \0C   ");
    assert_eq!(fcbs(&full, "1:x a_b"), b"\xF1X   \0A_B ");
}

#[test]
fn the_bios_has_a_console_and_refuses_sectors() {
    let console = Program::new().bios(2).send_a().bios(3).code(&[0x4F]).bios(4).bios(15).send_a();
    assert_eq!(console.given("k"), [0, b'k', 0xFF]);
    let disk = Program::new().bios(9).send_hl().bios(13).send_a().bios(14).send_a();
    assert_eq!(disk.given(""), [0, 0, 1, 1]);
}

#[test]
fn programs_have_at_least_56k() {
    let top = Program::new().send(6, 2).given("");
    assert!(u16::from_le_bytes([top[0], top[1]]) - 0x100 >= 56 * 1024);
}
