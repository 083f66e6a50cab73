//! The interpreters as programs: their command at `A>`, their prompt, their input and their limits.

mod command;
mod input;
mod inside;
mod limits;
mod overflow;
mod prompt;
mod wide;
