//! The date and time.

use chrono::{Datelike, Local, NaiveDate, NaiveDateTime, Timelike};
use zmouse::Computer;

use super::{MOST_TSTATES, run};

const TPA: usize = 0x100;

/// What the prompt prints for a line, when BDOS 105 gives `time`. With `None`, BDOS 105 does
/// nothing, as on a system with no clock.
fn at_time(time: Option<NaiveDateTime>, line: &str) -> String {
    let mut image = include_bytes!("../../roms/MOUSE02.COM").to_vec();
    let mut fake_bdos = Vec::new();
    if let Some(time) = time {
        let bcd = |number: u32| (number / 10 * 16 + number % 10) as u8;
        let days = (time.date() - NaiveDate::from_ymd_opt(1977, 12, 31).unwrap()).num_days() as u16;
        for byte in days.to_le_bytes().into_iter().chain([bcd(time.hour()), bcd(time.minute())]) {
            fake_bdos.extend([0x36, byte, 0x23]); // ld (hl),byte / inc hl
        }
        fake_bdos.extend([0x3E, bcd(time.second())]); // ld a,second
    }
    fake_bdos.push(0xC9); // ret

    // The fake overwrites a routine that these tests do not use.
    let place = symbol("float_tan");
    image[place - TPA..][..fake_bdos.len()].copy_from_slice(&fake_bdos);
    let call = symbol("clock_call_bdos") + 1 - TPA;
    image[call..][..2].copy_from_slice(&(place as u16).to_le_bytes());

    let mut computer = Computer::with_com(&image, &[]).unwrap();
    computer.type_keys(format!("{line}\n"));
    computer.run(MOST_TSTATES);
    String::from_utf8_lossy(computer.output()).into()
}

fn symbol(name: &str) -> usize {
    let mut words =
        include_str!("../../roms/MOUSE02.SYM").split_whitespace().skip_while(|&word| word != name);
    usize::from_str_radix(words.nth(2).unwrap().trim_end_matches('H'), 16).unwrap()
}

#[test]
fn every_field_follows_the_calendar() {
    let days =
        "1978-01-01 1980-02-29 1980-12-31 1999-12-31 2000-02-29 2023-03-01 2100-03-01 2157-06-05";
    for (day, clock) in days.split(' ').zip(["00:00:00", "23:59:59", "09:10:47"].iter().cycle()) {
        let time: NaiveDateTime = format!("{day}T{clock}").parse().unwrap();
        let weekday = time.weekday().number_from_sunday();
        let fields = [
            time.year() as u32,
            time.month(),
            time.day(),
            weekday,
            time.ordinal(),
            time.hour(),
            time.minute(),
            time.second(),
        ];
        let expected = format!(
            "{}{}\n",
            fields.map(|field| format!("{field}\n")).concat(),
            time.and_utc().timestamp()
        );
        let output = at_time(Some(time), "&YEAR &MONTH &DOM &DOW &DOY &HOUR &MIN &SEC &TIME &!STK");
        assert!(output.contains(&expected), "{time}: {output}");
    }
}

#[test]
fn a_system_with_no_clock_is_an_error() {
    assert!(at_time(None, "&YEAR").contains("error: this CP/M has no clock for &YEAR"));
}

#[test]
fn the_machine_has_the_time_of_the_host() {
    let now = || Local::now().naive_local().and_utc().timestamp();
    let (before, time, after) = (now(), run("&TIME !", "").1.parse().unwrap(), now());
    assert!((before..=after).contains(&time));
}
