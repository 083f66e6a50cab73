//! The compiler, held to the interpreter.

mod benchmarks;
mod command;
mod ctrl_c;
mod files;
mod generated;
mod grammar;
mod large;
mod optimiser_edge_cases;
mod pasmo_and_cc;
mod profile;
mod wide;
