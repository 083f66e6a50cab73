//! Never a silent wrong answer, and never a lost file.

mod beginners;
mod dialects;
mod mistakes;
mod names;
mod output;
mod settings;
