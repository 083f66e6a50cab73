//! Noticing a program that was written for the other rule about capitals.
//!
//! Inside a macro they are local in dialect 83 and global in others. The wrong rule gives wrong
//! numbers and no error, so these warnings are given by `run` as well as by `check`.

use crate::language::Dialect;
use crate::language::diagnostic::{Code, Diagnostic, Message, Setting};
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::Section;

/// A bit for each of `A` to `Z`.
type Letters = u32;

fn bit(letter: char) -> Letters {
    1 << (letter.to_ascii_uppercase() as u8 - b'A')
}

/// Each mention of a variable: its index, its letter, and the symbol that follows it.
fn mentions(body: &[Token]) -> impl Iterator<Item = (usize, char, Option<Kind>)> {
    (0..body.len()).filter_map(move |index| {
        let Kind::Letter(letter) = body[index].kind else { return None };
        let names_macro = index > 0 && body[index - 1].kind == Kind::Symbol('#');
        (!names_macro).then(|| (index, letter, body.get(index + 1).map(|next| next.kind)))
    })
}

fn letters(body: &[Token], test: impl Fn(char, Option<Kind>) -> bool) -> Letters {
    let wanted = mentions(body).filter(|&(_, letter, next)| test(letter, next));
    wanted.fold(0, |all, (_, letter, _)| all | bit(letter))
}

const FETCH: Option<Kind> = Some(Kind::Symbol('.'));
const STORE: Option<Kind> = Some(Kind::Symbol(':'));

pub fn warnings(sections: &[Section], dialect: Dialect) -> Vec<Diagnostic> {
    let [main, macros @ ..] = sections else { return Vec::new() };
    if dialect.spec().capitals_are_global {
        let shared = shared_capitals(sections);
        macros.iter().filter_map(|section| expects_local(section, shared)).collect()
    } else if dialect == Dialect::Mouse83 {
        let uses = Uses::of(main, macros);
        macros.iter().filter_map(|section| expects_global(section, &uses)).collect()
    } else {
        Vec::new()
    }
}

/// What the program as a whole does with its variables.
struct Uses {
    /// The capitals that any section sets, and those that several do.
    set: Letters,
    set_by_several: Letters,
    /// The capitals that the main program reads, and has no way to set.
    only_read_in_main: Letters,
    in_main: Letters,
}

impl Uses {
    fn of(main: &Section, macros: &[Section]) -> Self {
        let (mut set, mut set_by_several) = (letters(main.body, |_, next| next == STORE), 0);
        for own in macros.iter().map(capitals_set) {
            set_by_several |= set & own;
            set |= own;
        }
        let in_main = letters(main.body, |letter, _| letter.is_ascii_uppercase());
        Self {
            set,
            set_by_several,
            only_read_in_main: in_main & !letters(main.body, |_, next| next != FETCH),
            in_main,
        }
    }
}

fn capitals_set(section: &Section) -> Letters {
    letters(section.body, |letter, next| letter.is_ascii_uppercase() && next == STORE)
}

/// Warns if a macro uses a capital in a way that makes sense only if it is the main program's.
fn expects_global(section: &Section, uses: &Uses) -> Option<Diagnostic> {
    let (name, body) = (section.name()?, section.body);
    let small = letters(body, |letter, _| letter.is_ascii_lowercase());
    let only_set = !letters(body, |_, next| next != STORE);
    let set_elsewhere = uses.set_by_several | uses.set & !capitals_set(section);
    let mut seen: Letters = 0;
    let (index, letter, usage) = mentions(body).find_map(|(index, letter, next)| {
        let is = |letters: Letters| letter.is_ascii_uppercase() && letters & bit(letter) != 0;
        let usage = match () {
            // Only a first mention counts: an earlier one may have set it, by its address.
            () if is(set_elsewhere & !seen) && next == FETCH => {
                Some(format!("reads {letter}, which so far is set only outside it"))
            }
            () if is(uses.only_read_in_main & only_set) => {
                Some(format!("sets {letter}, which only the main program reads"))
            }
            () if is(uses.in_main & small) => Some(format!(
                "uses {letter} and {} as if they were two",
                letter.to_ascii_lowercase()
            )),
            () => None,
        };
        seen |= bit(letter);
        Some((index, letter, usage?))
    })?;
    let message = Message::from(format!(
        "macro {name} {usage}, but in dialect 83 a macro has its own {letter}; for global capitals use "
    ))
    .suggest(Setting::Dialect(Dialect::Cpm), " or 2002");
    Some(Diagnostic::warning(Code::CapitalScope, &body[index].span, message))
}

/// The capitals that more than one section uses, and so are meant to be global.
fn shared_capitals(sections: &[Section]) -> Letters {
    let (mut seen, mut shared): (Letters, Letters) = (0, 0);
    for section in sections {
        let used = letters(section.body, |letter, _| letter.is_ascii_uppercase());
        shared |= seen & used;
        seen |= used;
    }
    shared
}

/// Warns if a macro keeps a parameter in a capital, calls itself, and then reads the capital.
fn expects_local(section: &Section, shared: Letters) -> Option<Diagnostic> {
    let (name, body) = (section.name()?, section.body);
    let after_call = end_of_first_call(name, section)?;
    let mut suspects: Letters = 0;
    for (index, letter, next) in mentions(body).filter(|mention| mention.1.is_ascii_uppercase()) {
        if index < after_call {
            if next == STORE && index > 0 && body[index - 1].kind == Kind::Symbol('%') {
                suspects |= bit(letter) & !shared;
            }
        } else if next != FETCH {
            suspects &= !bit(letter);
        } else if suspects & bit(letter) != 0 {
            let message = Message::from(format!(
                "macro {name} reads {letter} after calling itself, but here capitals are global and \
                 the call has changed it; write {}, or use ",
                letter.to_ascii_lowercase()
            ))
            .suggest(Setting::Dialect(Dialect::Mouse83), "");
            return Some(Diagnostic::warning(Code::CapitalScope, &body[index].span, message));
        }
    }
    None
}

fn end_of_first_call(name: char, section: &Section) -> Option<usize> {
    let start = section.body.windows(2).position(|pair| {
        pair[0].kind == Kind::Symbol('#')
            && matches!(pair[1].kind, Kind::Letter(letter) if letter.eq_ignore_ascii_case(&name))
    })?;
    section.closer(start)
}
