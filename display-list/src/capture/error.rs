//! Why a capture could not be written or read.

use super::format::VERSION;

/// Why a capture could not be written or read. The caller adds the file's name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CaptureError {
    /// The file could not be read or written.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file does not begin as a capture does.
    #[error("not a viewroot capture")]
    Foreign,
    /// The capture is in a format version that this release does not know.
    #[error("the capture is in format version {0}, and this viewroot reads 1 to {VERSION}")]
    Version(u32),
    /// The capture ends too soon. The entries before this error were whole.
    #[error("the capture is cut short at byte {offset}, after {frames} whole frames")]
    Truncated {
        /// The file's length.
        offset: u64,
        /// How many frames were read.
        frames: u64,
    },
    /// A record makes no sense, or is past a limit.
    #[error("the capture is damaged in the record at byte {offset}: {cause}")]
    Damaged {
        /// Where the record starts.
        offset: u64,
        /// What is wrong with it.
        cause: String,
    },
    /// A frame, font or image is too large to write.
    #[error("a record of {0} bytes is past a capture's limit of 1 GiB")]
    TooLarge(usize),
    /// [`Capture::finish`](crate::Capture::finish) was called twice.
    #[error("the capture is already finished")]
    Finished,
}
