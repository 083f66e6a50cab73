//! CP/M, tested from inside by Z80 programs and from its prompt.

mod bdos_console;
mod bdos_files;
mod ccp;
mod devices;
mod differences;
mod differential;
mod errors;
mod keys;
mod open_fcbs;
mod program;
mod resident;
mod safety;
mod saving;
mod sequence;
mod text;
mod waiting;
