//! The `viewroot` command. It uses only what the library gives any program.

mod cli;
mod demo;
mod tour;

fn main() -> std::process::ExitCode {
    cli::main()
}
