//! Frames saved to a file with their fonts and images, to be drawn again with no views.
//!
//! ```
//! use viewroot_display_list::{CaptureEntry, CaptureReader, CaptureWriter, Frame, FrameId, Size};
//!
//! let mut writer = CaptureWriter::new(Vec::new())?;
//! writer.write_frame(&Frame::new(FrameId(1), Size::new(320, 200)))?;
//! let file = writer.finish()?;
//!
//! for entry in CaptureReader::new(&file[..])? {
//!     if let CaptureEntry::Frame(frame) = entry? {
//!         assert_eq!(frame.size.width, 320);
//!     }
//! }
//! # Ok::<(), viewroot_display_list::CaptureError>(())
//! ```
//!
//! # Format
//! Numbers are little-endian. A file is [`MAGIC`], a `u32` version, and records. A record is its
//! [`Kind`] in a byte, a `u32` length, that many bytes, and the CRC-32 of all three. A font or image
//! is written once, before the first frame that uses it. `schema` has the layout of every value.
//!
//! Version 2 is written, and version 1 is still read. Version 2 adds render effects, outline paths,
//! text shadows and surfaces. Before each frame and pulse comes the image that each surface showed
//! in it, if that is new.
//!
//! # Promises
//! Playing a capture gives the pixels of the run that made it. Only a surface whose producer runs
//! freely may differ: it can be an image ahead or behind, and while the UI thread is blocked only
//! its last 64 MiB of images are kept. No file makes the reader panic, and its memory is at worst
//! linear in what it has read. `tests/display_list/capture.rs` checks the format, and the render
//! thread's `tests/render/capture.rs` the pixels.

mod reader;
mod schema;
mod shared;
mod surfaces;
mod tee;
mod wire;
mod writer;

pub use reader::{CaptureEntry, CaptureReader};
pub use tee::{Capture, CapturingRenderer};
pub use writer::CaptureWriter;

/// As in PNG, the first and last bytes catch a file that was copied as text.
const MAGIC: [u8; 8] = *b"\x89VRCAP\r\n";
/// The version that is written. Every earlier one is read too.
const VERSION: u32 = 2;
/// Twice the largest image.
const MAX_RECORD_BYTES: u32 = 1 << 30;

/// What a record holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    /// Nothing. It is the last record, so a file that lacks it was cut short.
    End,
    /// A `Frame`.
    Frame,
    /// The `Timestamp` of a vsync with no frame.
    Pulse,
    /// Whether drawing is stopped.
    Stopped,
    /// The bytes of a font file. These are numbered from 0.
    FontFile,
    /// A font file's number, a face index and variations. These are numbered from 0.
    Font,
    /// An image's number, its size and its premultiplied pixels.
    Image,
    /// The number of an image that no later frame uses.
    ForgetImage,
    /// A buffer queue's number, and the number of the image that it was given.
    Queued,
    /// The number of a buffer queue that no later frame uses.
    ForgetQueue,
}

wire::tagged! { Kind {
    0 => End, 1 => Frame, 2 => Pulse, 3 => Stopped,
    4 => FontFile, 5 => Font, 6 => Image, 7 => ForgetImage, 8 => Queued, 9 => ForgetQueue,
} }

fn checksum(head: &[u8], body: &[u8]) -> u32 {
    let mut crc = crc32fast::Hasher::new();
    crc.update(head);
    crc.update(body);
    crc.finalize()
}

/// Why a capture could not be written or read. The caller adds the file's name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CaptureError {
    /// The file itself failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// It does not begin as a capture does.
    #[error("not a viewroot capture")]
    Foreign,
    /// It is in a format that this release does not know.
    #[error("the capture is in format version {0}, and this viewroot reads 1 to {VERSION}")]
    Version(u32),
    /// It ends too soon. The entries before this error were whole.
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
    /// [`Capture::finish`] was called twice.
    #[error("the capture is already finished")]
    Finished,
}
