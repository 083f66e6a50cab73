//! Noticing a program that was written for the other rule about capitals.
//!
//! Inside a macro they are local in dialect 83 and global in others. The wrong rule gives wrong
//! numbers and no error, so these warnings are given by `run` as well as by `check`.

use crate::language::Dialect;
use crate::language::diagnostic::{Code, Diagnostic, Message};
use crate::language::lexer::letter_index;
use crate::language::section::Section;

/// A bit for each of `A` to `Z`.
type Letters = u32;

fn bit(letter: char) -> Letters {
    1 << letter_index(letter)
}

/// Each mention of a variable: its index, its letter, and the symbol that follows it.
fn mentions(section: &Section) -> impl Iterator<Item = (usize, char, Option<char>)> {
    section.indices().filter_map(|at| Some((at, section.variable(at)?, section.symbol(at + 1))))
}

/// The letters that pass a test, which is also given the symbol that follows each.
fn letters(section: &Section, test: fn(char, Option<char>) -> bool) -> Letters {
    let wanted = mentions(section).filter(|&(_, letter, next)| test(letter, next));
    wanted.fold(0, |all, (_, letter, _)| all | bit(letter))
}

const FETCH: Option<char> = Some('.');
const STORE: Option<char> = Some(':');

/// The letters that are in any of the sets, and those that are in several.
fn any_and_several(sets: impl Iterator<Item = Letters>) -> (Letters, Letters) {
    sets.fold((0, 0), |(any, several), set| (any | set, several | any & set))
}

fn capitals(section: &Section) -> Letters {
    letters(section, |letter, _| letter.is_ascii_uppercase())
}

fn capitals_set(section: &Section) -> Letters {
    letters(section, |letter, next| letter.is_ascii_uppercase() && next == STORE)
}

pub fn warnings(sections: &[Section], dialect: Dialect) -> Vec<Diagnostic> {
    let [main, macros @ ..] = sections else { return Vec::new() };
    if dialect.spec().capitals_are_global {
        // A capital that several sections use is meant to be global.
        let (_, shared) = any_and_several(sections.iter().map(capitals));
        macros.iter().filter_map(|section| expects_local(section, shared)).collect()
    } else if dialect.spec().is_1979 {
        Vec::new()
    } else {
        let set_in_main = letters(main, |_, next| next == STORE);
        let (set, set_by_several) =
            any_and_several(macros.iter().map(capitals_set).chain([set_in_main]));
        let in_main = capitals(main);
        let only_read_in_main = in_main & !letters(main, |_, next| next != FETCH);
        let uses = Uses { set, set_by_several, only_read_in_main, in_main };
        macros.iter().filter_map(|section| expects_global(section, &uses)).collect()
    }
}

/// What the program as a whole does with its capitals.
struct Uses {
    /// Those that any section sets, and those that several do.
    set: Letters,
    set_by_several: Letters,
    /// Those that the main program reads, and has no way to set.
    only_read_in_main: Letters,
    in_main: Letters,
}

/// Warns if a macro uses a capital in a way that makes sense only if it is the main program's.
fn expects_global(section: &Section, uses: &Uses) -> Option<Diagnostic> {
    let name = section.name()?;
    let small = letters(section, |letter, _| letter.is_ascii_lowercase());
    let only_set = !letters(section, |_, next| next != STORE);
    let set_elsewhere = uses.set_by_several | uses.set & !capitals_set(section);
    let mut seen: Letters = 0;
    for (index, letter, next) in mentions(section) {
        let is = |letters: Letters| letter.is_ascii_uppercase() && letters & bit(letter) != 0;
        // Only a first mention counts: an earlier one may have set it, by its address.
        let usage = if is(set_elsewhere & !seen) && next == FETCH {
            format!("reads {letter}, which so far is set only outside it")
        } else if is(uses.only_read_in_main & only_set) {
            format!("sets {letter}, which only the main program reads")
        } else if is(uses.in_main & small) {
            format!("uses {letter} and {} as if they were two", letter.to_ascii_lowercase())
        } else {
            seen |= bit(letter);
            continue;
        };
        let text = format!(
            "macro {name} {usage}, but in dialect 83 a macro has its own {letter}; for global capitals use "
        );
        let message = Message::suggesting(text, Dialect::Cpm, " or 2002");
        return Some(section.warning(Code::CapitalScope, index, message));
    }
    None
}

/// Warns if a macro keeps a parameter in a capital, calls itself, and then reads the capital.
fn expects_local(section: &Section, shared: Letters) -> Option<Diagnostic> {
    let name = section.name()?;
    let call = section.indices().find(|&index| section.syntax.called(index) == Some(name))?;
    let after_call = section.syntax.closer(call)?;
    let mut suspects: Letters = 0;
    for (index, letter, next) in mentions(section).filter(|mention| mention.1.is_ascii_uppercase())
    {
        if index < after_call {
            if next == STORE && section.symbol_before(index) == Some('%') {
                suspects |= bit(letter) & !shared;
            }
        } else if next != FETCH {
            suspects &= !bit(letter);
        } else if suspects & bit(letter) != 0 {
            let text = format!(
                "macro {name} reads {letter} after calling itself, but here capitals are global and \
                 the call has changed it; write {}, or use ",
                letter.to_ascii_lowercase()
            );
            let message = Message::suggesting(text, Dialect::Mouse83, "");
            return Some(section.warning(Code::CapitalScope, index, message));
        }
    }
    None
}
