//! The tutorial's lessons, and the checking of answers.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use zmouse::frontend;

use crate::refusal::Result;

/// Its texts are in Markdown.
#[derive(Serialize, Tsify)]
pub struct Lesson {
    title: &'static str,
    text: &'static str,
    exercise: Option<Exercise>,
}

#[derive(Serialize, Tsify)]
pub struct Exercise {
    task: &'static str,
    hint: &'static str,
    solution: &'static str,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Verdict {
    Right { tstates: f64 },
    Wrong { input: String, expected: String, printed: String, error: Option<String> },
}

#[wasm_bindgen]
pub fn lessons() -> Result<Vec<Ts<Lesson>>> {
    let copy = |frontend::Exercise { task, hint, solution }| Exercise { task, hint, solution };
    let convert = |frontend::Lesson { title, text, exercise }| {
        Ok(Lesson { title, text, exercise: exercise.map(copy) }.into_ts()?)
    };
    frontend::lessons().map(convert).collect()
}

/// `lesson` counts from 0.
#[wasm_bindgen(js_name = checkAnswer)]
pub fn check_answer(lesson: usize, answer: &str) -> Result<Ts<Verdict>> {
    let verdict = match exercise(lesson)?.check(answer) {
        Ok(tstates) => Verdict::Right { tstates: tstates as f64 },
        Err(frontend::Mismatch { input, expected, printed, error }) => {
            Verdict::Wrong { input, expected, printed, error }
        }
    };
    Ok(verdict.into_ts()?)
}

#[wasm_bindgen(js_name = tstatesToBeat)]
pub fn tstates_to_beat(lesson: usize) -> Result<f64> {
    Ok(exercise(lesson)?.tstates_to_beat().ok_or("The solution is wrong")? as f64)
}

fn exercise(lesson: usize) -> Result<frontend::Exercise> {
    let exercise = frontend::lessons().nth(lesson).and_then(|lesson| lesson.exercise);
    Ok(exercise.ok_or("That lesson has no exercise")?)
}
