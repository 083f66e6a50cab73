//! The tutorial: its programs, exercises and costs.

use zmouse::testing::{Lesson, Source, check, code_blocks, lessons, table_rows, trial};
use zmouse::{Cells, Dialect};

use crate::common::{Folder, project};

fn lesson(title: &str) -> Lesson {
    lessons().find(|lesson| lesson.title.ends_with(title)).unwrap()
}

fn assert_has_no_warning(program: &str) {
    let source = Source::from_bytes("lesson", program.as_bytes()).unwrap();
    assert_eq!(check(&source, Dialect::Mouse83, Cells::Bits16), [], "{program}");
}

#[test]
fn every_lessons_program_prints_what_the_lesson_says() {
    let numbered: Vec<_> = lessons().filter(|lesson| lesson.title != "Idioms").collect();
    assert_eq!(numbered.len(), 15);
    for Lesson { title, text, .. } in numbered {
        let blocks: Vec<_> = code_blocks(text).filter(|(language, _)| *language != "z80").collect();
        let [(language, program), ("text", expected)] = blocks[..] else { panic!("{title}") };
        let input = text.split_once("With the input `").and_then(|it| it.1.split('`').next());
        trial(program, language.ends_with("compiled"), input.unwrap_or(""), expected).expect(title);
        // That lesson shows a mistake on purpose.
        if title != "3. Variables" {
            assert_has_no_warning(program);
        }
    }
}

#[test]
fn every_solution_passes_and_no_starting_point_does_as_well() {
    for Lesson { title, exercise, .. } in lessons().filter(|lesson| lesson.title != "Idioms") {
        let exercise = exercise.expect(title);
        assert!(table_rows(exercise.task).filter(|row| row.len() == 2).count() >= 3, "{title}");
        assert!(!exercise.hint.trim().is_empty(), "{title}");
        let [start, solution] =
            [exercise.task, exercise.solution].map(|text| code_blocks(text).next().unwrap().1);
        let tstates = exercise.check(solution).expect(title);
        assert_eq!(exercise.tstates_to_beat(), Some(tstates));
        assert!(exercise.check(start).unwrap_or(u64::MAX) > tstates, "{title}");
        assert_has_no_warning(solution);
    }
}

#[test]
fn a_wrong_answer_is_told_its_input_and_what_went_wrong() {
    let exercise = lesson("The stack").exercise.unwrap();
    let wrong = exercise.check("212 !").unwrap_err();
    assert_eq!([wrong.input, wrong.expected, wrong.printed], ["0", "32", "212"]);
    let error = |answer| exercise.check(answer).unwrap_err().error.unwrap();
    assert!(error("212 ! !").contains("stack underflow"));
    assert!(error("212 ! ( )").contains("still running"));
}

#[test]
fn every_idioms_example_prints_what_the_table_says() {
    let rows: Vec<_> = table_rows(lesson("Idioms").text).skip(2).collect();
    assert_eq!(rows.len(), 11);
    for row in rows {
        let [idiom, example, expected] = &row[..] else { panic!("{row:?}") };
        assert!(example.contains(idiom.trim_matches('"')), "{row:?}");
        trial(example, false, "", expected).unwrap();
    }
}

#[test]
fn the_z80_code_is_the_interpreters() {
    let text = lesson("How a symbol runs").text;
    let lines = code_blocks(text).next().unwrap().1.lines().filter(|line| !line.starts_with(';'));
    let code: String = lines.map(|line| format!("        {line}\n")).collect();
    assert!(include_str!("../z80/mouse/core.inc").contains(&code), "{code}");
}

#[test]
fn the_table_of_costs_is_what_the_profile_says() {
    let page = std::fs::read_to_string(project("docs/tutorial.md")).unwrap();
    let table = page.split_once("| Text | T-states |\n|---|--:|\n").unwrap().1;
    let rows: Vec<_> = table.lines().take_while(|line| line.starts_with('|')).collect();
    let measure = |row: &&str| {
        let text = row.split('`').nth(1).unwrap();
        let folder = Folder::new().with("t.mou", format!("{text}\n$\n$E@"));
        let profile = folder.zmouse("run --profile t.mou", "").err;
        let cost = |source: &str| {
            let mut lines = profile.lines().filter(|line| line.contains('%'));
            let line = lines.find(|line| line.ends_with(&format!("  {source}")));
            line.map_or(0, |line| line.split_whitespace().next().unwrap().parse::<u32>().unwrap())
        };
        format!("| `{text}` | {} |", cost(text) + cost("$E@"))
    };
    assert!(rows.len() > 5);
    assert_eq!(rows.iter().map(measure).collect::<Vec<_>>(), rows);
}
