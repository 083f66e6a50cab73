//! The core, opened to the playground in `web/`. None of it is part of the library's interface.

macro_rules! opened {
    ($($module:ident),+) => {
        $(pub mod $module {
            pub use crate::$module::*;
        })+
    };
}

opened!(compiler, computer, console, cpm, debugger, examples, interpreter, language, machine, rom);

/// `Dialect` is public, so what it keeps to the crate needs another way out.
pub mod dialects {
    use crate::Dialect;

    pub const ALL: &[Dialect] = Dialect::ALL;

    pub fn summary(dialect: Dialect) -> &'static str {
        dialect.spec().summary
    }

    pub fn file_type(dialect: Dialect) -> &'static str {
        dialect.spec().file_type
    }

    pub fn has_wide_cells(dialect: Dialect) -> bool {
        dialect.has_wide_cells()
    }

    pub fn of_file(name: &str) -> Option<Dialect> {
        Dialect::of_file(name.as_ref())
    }
}
