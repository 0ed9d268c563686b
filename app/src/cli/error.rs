//! How a command fails, and how it speaks without ever panicking on a closed stream.

use std::{
    fmt::Display,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Why a command stopped.
#[derive(Debug)]
pub(crate) enum Error {
    /// Bad input, or a run that failed.
    Failed(String),
    /// Options that make no sense together.
    Usage(String),
    /// Whoever was reading the output has seen enough, which is no failure.
    PipeClosed,
    /// Ctrl-C, a hang-up, or a request to terminate.
    Interrupted,
}

impl Error {
    pub(crate) fn about(path: &Path, cause: impl Display) -> Self {
        Self::Failed(format!("{}: {cause}", path.display()))
    }

    pub(crate) fn writing(path: &Path, error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::PipeClosed,
            _ => Self::Failed(format!("cannot write {}: {error}", path.display())),
        }
    }

    /// Tells the user, and gives the status to exit with.
    pub(crate) fn report(&self) -> ExitCode {
        if let Self::Failed(message) | Self::Usage(message) = self {
            note(format_args!("error: {message}"));
        }
        self.status().into()
    }

    pub(crate) fn status(&self) -> u8 {
        match self {
            Self::PipeClosed => 0,
            Self::Failed(_) => 1,
            Self::Usage(_) => 2,
            Self::Interrupted => 130,
        }
    }
}

impl<E: std::error::Error> From<E> for Error {
    fn from(error: E) -> Self {
        Self::Failed(error.to_string())
    }
}

/// Writes a line to standard output.
pub(crate) fn print(line: impl Display) -> Result {
    writeln!(io::stdout().lock(), "{line}")
        .map_err(|error| Error::writing(Path::new("standard output"), error))
}

/// Writes a line to standard error. If that is closed, there is nowhere left to say so.
pub(crate) fn note(line: impl Display) {
    drop(io::stderr().write_all(format!("{line}\n").as_bytes()));
}
