//! `zmouse man`: one manual page for all the commands, from their definitions.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;

use super::exit::{self, CommandResult};

pub fn man(program: Command) -> CommandResult {
    exit::after_output(write_page(program, &mut io::stdout().lock()))
}

fn write_page(program: Command, page: &mut impl Write) -> io::Result<()> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let man = Man::new(program.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    // clap_mangen's synopsis would repeat every option of `run`.
    writeln!(page, ".SH SYNOPSIS\n.nf")?;
    super::USAGE.lines().try_for_each(|line| writeln!(page, "{}", line.trim_start()))?;
    writeln!(page, ".fi")?;
    program.get_subcommands().try_for_each(|command| write_command(command, page))
}

/// clap_mangen makes a whole page of a command. Here that page's sections become subsections.
fn write_command(command: &Command, page: &mut impl Write) -> io::Result<()> {
    if command.has_subcommands() {
        return command.get_subcommands().try_for_each(|command| write_command(command, page));
    }
    let mut own_page = Vec::new();
    Man::new(command.clone()).render(&mut own_page)?;
    let own_page = String::from_utf8_lossy(&own_page);
    let sections = own_page.find(".SH SYNOPSIS").map_or("", |start| &own_page[start..]);
    // The extra section has the examples, whose line breaks must be kept.
    let sections = sections.replace(".SH EXTRA", ".PP\n.nf").replace(".SH ", ".SS ");
    let heading = command.get_bin_name().unwrap_or_default().to_ascii_uppercase();
    writeln!(page, ".SH \"{heading}\"\n{sections}.fi")
}
