//! `zmouse lsp`.

use std::io;

use clap::Args;

use super::exit::{self, CommandResult, Exit};

#[derive(Args)]
#[command(
    after_help = "An editor starts this command, and talks to it on standard input and output.

Example, in Helix's languages.toml:
  language-server.zmouse = { command = \"zmouse\", args = [\"lsp\"] }"
)]
pub struct Arguments {
    /// Changes nothing; some editors pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

pub fn lsp() -> CommandResult {
    match crate::lsp::serve(io::stdin().lock(), io::stdout().lock()) {
        Ok(was_shut_down) => Ok(if was_shut_down { Exit::DONE } else { Exit::FAILED }),
        Err(error) => exit::after_output(Err(error)),
    }
}
