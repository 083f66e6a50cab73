//! zmouse's core, as the playground's TypeScript sees it.
//!
//! The page calls `catalogue`, `text`, `help` and `names` itself. Only its worker has a `machine`, which
//! is `stepping` for an interpreted program and `live` for anything else.
//! The types that cross over are declared once, here, and tsify
//! writes their TypeScript.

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
mod report;
mod stepping;
mod terminal;
mod text;
mod tour;
mod view;
mod z80_view;
