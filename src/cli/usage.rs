//! Better words than clap's for the usual slips on a command line.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::exit::{CommandResult, Exit, report};
use super::lookup;
use crate::language::printable;

/// Lets flags come before the command, where clap would take the command for a FILE.
pub fn put_command_first(words: &mut [OsString], program: &clap::Command) {
    let is_command = |&at: &usize| {
        program.find_subcommand(&words[at]).is_some()
            && !needs_value(&words[at - 1].to_string_lossy(), program)
    };
    if words.get(1).is_some_and(|first| first.as_encoded_bytes().starts_with(b"--"))
        && let Some(at) = (1..words.len()).take_while(|&at| words[at] != "--").find(is_command)
    {
        words[1..=at].rotate_right(1);
    }
}

/// Refuses a misspelt command, which clap would take for a FILE, unless such a file exists.
pub fn check_first_word(words: &[OsString], program: &clap::Command) -> Result<(), String> {
    let Some(word) = words.get(1).and_then(|word| word.to_str()) else { return Ok(()) };
    let commands = program.get_subcommands().map(clap::Command::get_name).chain(["help"]);
    let nearest = commands
        .map(|name| (strsim::osa_distance(&word.to_lowercase(), name), name))
        .filter(|&(distance, name)| distance * 3 <= name.len())
        .min();
    let is_no_file = || lookup::mouse_program(Path::new(word)).is_ok_and(|path| !path.exists());
    match nearest {
        Some((_, name)) if name != word && !word.starts_with('-') && is_no_file() => Err(format!(
            "there is no command or file called {}; did you mean `zmouse {name}`?",
            printable(word)
        )),
        _ => Ok(()),
    }
}

/// Ends the command with an error of clap's, or with its help.
pub fn conclude(error: &clap::Error, words: &[OsString], program: &clap::Command) -> CommandResult {
    let words: Vec<_> =
        words.iter().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    if let Some(advice) = advice_on_input(error, &words, program) {
        return Err(printable(&advice));
    }
    if error.use_stderr() && words.iter().any(|word| printable(word) != *word) {
        // Clap would print the word with any escape codes that it holds.
        let name = program.get_name().to_owned();
        let shown = std::iter::once(name).chain(words.iter().map(|word| printable(word)));
        let again = program.clone().try_get_matches_from(shown).err();
        report(&again.as_ref().unwrap_or(error).to_string());
        return Ok(Exit::BAD_USAGE);
    }
    error.exit()
}

/// What to say if there are words after a Mouse program's name, as if it took arguments.
fn advice_on_input(
    error: &clap::Error,
    words: &[String],
    program: &clap::Command,
) -> Option<String> {
    let is_command = |word: &String| program.find_subcommand(word).is_some();
    let is_flag = |word: &String| word.starts_with('-') && word.parse::<f64>().is_err();
    let ContextValue::String(stray) = (match error.kind() {
        ErrorKind::UnknownArgument => error.get(ContextKind::InvalidArg)?,
        _ => error.get(ContextKind::InvalidSubcommand)?,
    }) else {
        return None;
    };
    let first = words.first()?;
    let is_run = first == "run" || first != "help" && !is_command(first);
    if !is_run || is_flag(stray) || is_command(stray) {
        return None;
    }
    // Clap reports only the first digit of a negative number.
    let is_stray =
        |word: &String| word == stray || stray.starts_with('-') && word.starts_with(stray);
    // The same word may also be a flag's value.
    let at = (1..words.len())
        .find(|&at| is_stray(&words[at]) && !needs_value(&words[at - 1], program))?;
    let (before, rest) = words.split_at(at);
    let (input, after) = rest.split_at(rest.iter().position(is_flag).unwrap_or(rest.len()));
    Some(format!(
        "a Mouse program takes no arguments; its input goes on standard input, as in \
         `echo {} | zmouse {}`",
        input.join(" "),
        [before, after].concat().join(" ")
    ))
}

/// Whether a word is a flag, of any command, that needs the next word as its value.
fn needs_value(word: &str, command: &clap::Command) -> bool {
    let is_it = |flag: &clap::Arg| {
        let long = flag.get_long().map(|name| format!("--{name}"));
        let short = flag.get_short().map(|letter| format!("-{letter}"));
        let is_optional = flag.get_num_args().is_some_and(|count| count.min_values() == 0);
        flag.get_action().takes_values()
            && !is_optional
            && [long, short].contains(&Some(word.to_owned()))
    };
    command.get_arguments().any(is_it) || command.get_subcommands().any(|it| needs_value(word, it))
}
