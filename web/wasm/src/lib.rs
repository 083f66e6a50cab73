//! zmouse's core, as the playground's TypeScript sees it.
//!
//! The page calls `catalogue`, `text` and `names` itself. Only its worker has a `machine`, which
//! is either `live` or `stepping`. The types that cross over are declared once, here, and tsify
//! writes their TypeScript.

#![forbid(unsafe_code)]

mod catalogue;
mod disks;
mod drive;
mod failure;
mod frame;
mod job;
mod live;
mod machine;
mod names;
mod program;
mod stepping;
mod terminal;
mod text;
mod tour;
mod view;
