//! `MOUSE16.COM` seen from outside. `z80/mouse16/core.inc` describes its structures.

mod value;
mod view;
mod warnings;

pub use value::{Value, small_cell};
pub use view::{FRAMES_TOP, View};
pub use warnings::{WarningFilter, Warnings};

/// Declares constants that take their values from the interpreter's symbols.
macro_rules! constants {
    ($type:ty: $($name:ident),+ $(,)?) => {
        $(const $name: $type = $crate::rom::MOUSE_16.symbol(stringify!($name)) as $type;)+
    };
}
use constants;
