//! zmouse's core, as the playground's TypeScript sees it.
//!
//! The page calls `catalogue`, `text`, `help`, `names` and `tour` itself. Only its worker has a
//! `machine`, which starts a `job`: `stepping` for an interpreted program, and `live` for any other.
//! The types that cross over are declared once, here, and tsify writes their TypeScript.

#![forbid(unsafe_code)]

mod boards;
mod catalogue;
mod disks;
mod drive;
mod frame;
mod help;
mod job;
mod live;
mod machine;
mod names;
mod program;
mod refusal;
mod report;
mod stepping;
mod text;
mod tour;
mod view;
mod z80_view;
