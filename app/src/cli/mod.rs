//! The command line: a file for each command, and a few that they share.
//!
//! # Promises
//! Results go to standard output and everything else to standard error. The exit status is 0 when
//! done, 1 for bad input or a failed run, 2 for bad usage and 130 after a signal. With many files, a
//! bad one does not stop the rest. `tests/app/cli.rs` and `cli_window.rs` check these.

mod batch;
// It reads Unix's clocks.
#[cfg(unix)]
mod bench;
mod compare;
mod demo;
mod dump;
mod error;
mod files;
mod layout;
mod options;
mod recording;
mod render;
mod replay;
mod session;
mod shaders;
mod show;

use std::{path::PathBuf, process::ExitCode};

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use error::{Result, print};

/// Android's view pipeline in Rust: draws layout files, times frames and compares renderers.
#[derive(Parser)]
#[command(
    name = "viewroot",
    version,
    after_help = "\
Examples:
  viewroot demo                                   Open the sample app
  viewroot render res/layout/main.xml -o out.png  Draw a layout
  viewroot demo --headless --trace trace.json     Make a trace for ui.perfetto.dev
  viewroot compare res/layout/main.xml            Time it on gl, software and direct

RUST_LOG=debug says more about what is going on."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Write a trace of every thread, as JSON that Perfetto opens
    #[arg(long, value_name = "FILE", global = true, help_heading = "Recording")]
    trace: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    Demo(demo::Demo),
    Show(show::Show),
    Render(render::Render),
    Dump(dump::Dump),
    Compare(compare::Compare),
    #[cfg(unix)]
    Bench(bench::Bench),
    Replay(replay::Replay),
    /// Print a script that completes these commands in a shell
    #[command(after_help = "\
Examples:
  source <(viewroot completions bash)
  viewroot completions fish > ~/.config/fish/completions/viewroot.fish")]
    Completions {
        /// The shell to print it for
        shell: Shell,
    },
}

pub(crate) fn main() -> ExitCode {
    let Cli { command, trace } = Cli::parse();
    let outcome = session::run(trace.as_deref(), || match command {
        Command::Demo(command) => command.run(),
        Command::Show(command) => command.run(),
        Command::Render(command) => command.run(),
        Command::Dump(command) => command.run(),
        Command::Compare(command) => command.run(),
        #[cfg(unix)]
        Command::Bench(command) => command.run(),
        Command::Replay(command) => command.run(),
        Command::Completions { shell } => completions(shell),
    });
    outcome.map_or_else(|error| error.report(), |()| ExitCode::SUCCESS)
}

fn completions(shell: Shell) -> Result {
    // Made in memory, because clap_complete panics if a write fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "viewroot", &mut script);
    print(String::from_utf8_lossy(&script).trim_end())
}
