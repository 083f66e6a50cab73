//! The floating-point routines of `MOUSE02.COM`, called directly and compared with Rust's `f64`.

mod arithmetic;
mod decimal;
mod elementary;
mod integers;
mod library;
mod numbers;
