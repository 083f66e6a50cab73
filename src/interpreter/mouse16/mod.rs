//! `MOUSE16.COM` seen from outside. `z80/mouse16/core.inc` describes its structures.

mod state;
mod value;

pub use state::Mouse16State;
pub use value::Tagged;

/// Declares constants that take their values from the interpreter's symbols.
macro_rules! constants {
    ($type:ty: $($name:ident),+ $(,)?) => {
        $(const $name: $type = $crate::rom::MOUSE_16.symbol(stringify!($name)) as $type;)+
    };
}
use constants;
