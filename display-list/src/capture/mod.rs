//! Frames saved to a file with their fonts and images, to be drawn again with no views.
//!
//! ```
//! # mod viewroot { pub use viewroot_display_list as graphics; }
//! use viewroot::graphics::{CaptureEntry, CaptureReader, CaptureWriter, Frame, FrameId, Size};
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
//! Numbers are little-endian. A file is `MAGIC`, a `u32` version, and records. A record is its
//! `Kind` in a byte, a `u32` length, that many bytes, and the CRC-32 of all three. A font or image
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

mod error;
mod format;
mod numbered;
mod reader;
mod resources;
mod schema;
mod surfaces;
mod tee;
mod wire;
mod writer;

pub use error::CaptureError;
pub use reader::{CaptureEntry, CaptureReader};
pub use tee::{Capture, CapturingRenderer};
pub use writer::CaptureWriter;
