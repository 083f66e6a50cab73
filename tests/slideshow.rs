//! The slideshow's slides, ticked without waiting for the wall clock.

use clap::Parser;
use ratatui::Terminal;
use ratatui::backend::TestBackend;

use zmouse::testing::{Caption, DemoArguments, EXAMPLES, LONGEST_RUN, Slide, example_named};

#[derive(Parser)]
struct Line {
    #[command(flatten)]
    arguments: DemoArguments,
}

fn slide(words: &str) -> Slide {
    let Line { arguments } = Line::parse_from(format!("demo --loop {words}").split(' '));
    Slide::new(example_named(&arguments.names[0]).unwrap(), &arguments.options).unwrap()
}

/// Returns how many ticks the machine ran in.
fn finish(slide: &mut Slide) -> u32 {
    let mut busy = 0;
    while !slide.is_over() {
        let before = slide.session.tstates();
        slide.tick();
        busy += u32::from(slide.session.tstates() > before);
    }
    busy
}

fn picture(slide: &Slide, columns: u16, rows: u16) -> String {
    let mut terminal = Terminal::new(TestBackend::new(columns, rows)).unwrap();
    terminal.draw(|frame| slide.draw(frame, (2, 7))).unwrap();
    terminal.backend().to_string()
}

#[test]
fn every_example_ends_by_itself_with_its_card_above_it() {
    for example in EXAMPLES {
        let mut slide = slide(example.name());
        assert!(finish(&mut slide) < LONGEST_RUN, "{}", example.name());
        let picture = picture(&slide, 80, 24);
        let screen = slide.input.screen().rows(0, 80).collect::<Vec<_>>().join("\n");
        let last_line = screen.lines().rfind(|line| !line.trim().is_empty()).unwrap();
        for text in [example.summary(), Caption::of(example).text, "2/7", last_line.trim()] {
            assert!(picture.contains(text), "no {text:?} in\n{picture}");
        }
        assert!(!screen.contains("\nerror: "), "{screen}");
        let ending = match example.name() {
            "gcd" => "gcd(1071, 462) = 21",
            "calc" => "(2 + 3) * 4 = 20",
            "lander" => "A perfect landing",
            "snake" | "blocks" => "Game over",
            _ => continue,
        };
        assert!(picture.contains(ending), "{picture}");
    }
}

#[test]
fn the_source_comes_first_and_stays_where_there_is_room() {
    let mut slide = slide("hello");
    let source = "\"Hello, world\" '! !' \"!\"";
    let before = picture(&slide, 80, 24);
    assert!(before.contains(source) && !before.contains("world!"), "{before}");
    finish(&mut slide);
    let after = picture(&slide, 120, 50);
    assert!(after.find(source).unwrap() < after.find("Hello, world!").unwrap(), "{after}");
    for (columns, rows) in [(1, 0), (1, 1), (5, 2), (20, 3), (14, 4)] {
        let fits = rows > 2;
        assert_eq!(picture(&slide, columns, rows).contains("world!"), fits, "{columns}x{rows}");
    }
}

#[test]
fn a_long_run_is_cut_short() {
    assert_eq!(finish(&mut slide("fib --mhz 0.1")), LONGEST_RUN);
    let mut limited = slide("fib --max-tstates 1e6");
    finish(&mut limited);
    assert_eq!(limited.session.tstates() / 100, 10_000);
}

#[test]
fn flags_apply_to_the_examples_that_can_have_them() {
    for (words, caption) in [
        ("hello --compile --mhz 2", "Compiled, on a Z80 at 2 MHz"),
        ("wave --compile --cells 32", "Interpreted, on a Z80 at 4 MHz"),
        ("life --cells 32", "Compiled"),
    ] {
        assert!(picture(&slide(words), 80, 24).contains(caption), "{words}");
    }
}
