//! The file's header, and the records that follow it.

use super::wire::tagged;

/// As in PNG, the first and last bytes catch a file that was copied as text.
pub(super) const MAGIC: [u8; 8] = *b"\x89VRCAP\r\n";
/// The version that is written. Every earlier one is read too.
pub(super) const VERSION: u32 = 2;
/// Twice the largest image.
pub(super) const MAX_RECORD_BYTES: u32 = 1 << 30;

/// What a record holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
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

tagged! { Kind {
    0 => End, 1 => Frame, 2 => Pulse, 3 => Stopped,
    4 => FontFile, 5 => Font, 6 => Image, 7 => ForgetImage, 8 => Queued, 9 => ForgetQueue,
} }

pub(super) fn checksum(head: &[u8], body: &[u8]) -> u32 {
    let mut crc = crc32fast::Hasher::new();
    crc.update(head);
    crc.update(body);
    crc.finalize()
}
