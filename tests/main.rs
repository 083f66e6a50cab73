//! Every test from outside the library. They are one program, because each program costs a build.

mod boards;
mod cases;
mod check;
mod command_line;
mod common;
mod compiler;
mod cpm;
mod debugger;
mod disks;
mod editor;
mod examples;
mod float;
mod games;
mod interpreters;
mod language;
mod library;
mod lsp;
mod meanings;
mod mouse_16;
mod mouse_2002;
mod properties;
mod rom;
mod safeguards;
mod slideshow;
mod terminal;
mod tutorial;
