//! How a call from TypeScript fails: it throws an `Error` whose message is for the user.

use std::fmt::Display;

use wasm_bindgen::prelude::*;

pub type Result<T> = std::result::Result<T, Refusal>;

pub struct Refusal(pub String);

impl<E: Display> From<E> for Refusal {
    fn from(reason: E) -> Self {
        Self(reason.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(Refusal(reason): Refusal) -> Self {
        JsError::new(&reason).into()
    }
}
