//! The command line, one file a command.

mod check;
mod diff;
mod explain;
mod history;
mod init;
mod inspect;
mod package;
mod rules;
mod verify;
mod watch;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::{fault, terminal};

/// The exit status when an input cannot be read, there is none, or the call is wrong.
const TROUBLE: u8 = 2;

/// A command's exit status, or why it could not do its work.
type Done = Result<ExitCode, Box<dyn Error>>;

/// Checks ship designs against rule books, and writes check sheets that a surveyor can retrace.
#[derive(Parser)]
#[command(
    name = "hullcheck",
    version,
    after_help = "\
Examples:
  hullcheck check \"Pilot boat\"     Check a project folder once
  hullcheck watch \"Pilot boat\"     Check it again after each save
  hullcheck help check             Say more about one command"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Watch(watch::Watch),
    Init(init::Init),
    Diff(diff::Diff),
    History(history::History),
    Package(package::Package),
    Verify(verify::Verify),
    Inspect(inspect::Inspect),
    Rules(rules::Rules),
    Explain(explain::Explain),
}

impl Command {
    fn run(self) -> Done {
        match self {
            Self::Check(command) => command.run(),
            Self::Watch(command) => command.run(),
            Self::Init(command) => command.run(),
            Self::Diff(command) => command.run(),
            Self::History(command) => command.run(),
            Self::Package(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Inspect(command) => command.run(),
            Self::Rules(command) => command.run(),
            Self::Explain(command) => command.run(),
        }
    }
}

/// Runs the `hullcheck` program on this process's arguments.
pub fn command_line() -> ExitCode {
    let command = Arguments::parse().command;
    // A panic's message may quote an input, so it is printed like any other text, by whoever catches it.
    std::panic::set_hook(Box::new(|panic| {
        let place = panic.location().map_or_else(String::new, |place| format!(" at {place}"));
        terminal::print_error(format_args!("internal fault{place}"));
    }));
    let done = fault::contain(|| command.run()).unwrap_or_else(|why| Err(fault::diagnostic(&why).message.into()));
    done.unwrap_or_else(|error| {
        error.to_string().lines().for_each(terminal::print_error);
        ExitCode::from(TROUBLE)
    })
}

/// Refuses a file given in place of its folder.
fn expect_folder(path: &Path) -> Result<(), String> {
    match path.is_file() {
        true => Err(format!("{} is a file; give the folder that holds it", path.display())),
        false => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_command_has_examples_in_its_help_and_a_place_in_the_manual() {
        let program = Arguments::command();
        program.clone().debug_assert();
        for command in program.get_subcommands() {
            let call = format!("hullcheck {}", command.get_name());
            assert!(command.get_after_help().is_some_and(|help| help.to_string().contains(&call)), "{call}");
            assert!(include_str!("../../docs/commands.md").contains(&call), "{call}");
        }
    }
}
