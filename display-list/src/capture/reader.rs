//! Reads a capture.

use std::{fmt, io::Read, mem::take, sync::Arc};

use super::{
    error::CaptureError,
    format::{Kind, MAGIC, MAX_RECORD_BYTES, VERSION, checksum},
    resources::Resources,
    wire::{Decoded, Decoder},
};
use crate::{BufferQueue, Font, Frame, Image, RenderError, Renderer, Size, Timestamp};

/// One thing that a captured renderer was told, or did by itself.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum CaptureEntry {
    /// A frame from the UI thread.
    Frame(Frame),
    /// Animations moved on to this vsync with no frame.
    Pulse(Timestamp),
    /// Drawing stopped, or resumed.
    Stopped(bool),
    /// A surface was given an image, which shows at the next frame or pulse.
    Queued(BufferQueue, Image),
}

impl CaptureEntry {
    /// Hands the entry to a renderer, which must be on a [manual clock](crate::Clock::manual) to
    /// show animations as they were. [Fence](Renderer::fence) after each, or frames may merge.
    ///
    /// # Errors
    /// The renderer's own error, if it does not [take](Renderer::submit) a frame.
    pub fn play(self, renderer: &mut dyn Renderer) -> Result<(), RenderError> {
        match self {
            Self::Frame(frame) => renderer.submit(frame)?,
            Self::Pulse(vsync) => renderer.pulse(vsync),
            Self::Stopped(stopped) => renderer.set_stopped(stopped),
            Self::Queued(queue, image) => queue.queue(image),
        }
        Ok(())
    }
}

/// Yields the entries of a capture, one at a time, and ends after the first error.
///
/// It keeps the fonts, and the images and surfaces that the captured program still had. It makes
/// several small reads a frame, so give it a `BufReader`.
pub struct CaptureReader<R> {
    input: R,
    resources: Resources,
    offset: u64,
    frames: u64,
    done: bool,
}

impl<R: Read> CaptureReader<R> {
    /// Begins to read a capture, with its header.
    ///
    /// # Errors
    /// [`CaptureError::Foreign`] if `input` is not a capture, [`CaptureError::Version`] if its
    /// format is not known, [`CaptureError::Truncated`] if it ends within the header, and
    /// [`CaptureError::Io`] if it cannot be read.
    pub fn new(input: R) -> Result<Self, CaptureError> {
        let resources = Resources::default();
        let mut reader = Self { input, resources, offset: 0, frames: 0, done: false };
        let magic = reader.read_up_to(MAGIC.len() as u32)?;
        if magic.is_empty() || !MAGIC.starts_with(&magic) {
            return Err(CaptureError::Foreign);
        }
        let version = u32::from_le_bytes(reader.read_array()?);
        if !(1..=VERSION).contains(&version) {
            return Err(CaptureError::Version(version));
        }
        reader.resources.version = version;
        Ok(reader)
    }

    /// The length is not trusted: the buffer grows only as bytes really come.
    fn read_up_to(&mut self, length: u32) -> Result<Vec<u8>, CaptureError> {
        let mut bytes = Vec::new();
        let count = self.input.by_ref().take(length.into()).read_to_end(&mut bytes)?;
        self.offset += count as u64;
        Ok(bytes)
    }

    fn read_array<const N: usize>(&mut self) -> Result<[u8; N], CaptureError> {
        let bytes = self.read_up_to(N as u32)?.try_into();
        bytes.map_err(|_| CaptureError::Truncated { offset: self.offset, frames: self.frames })
    }

    /// Reads records up to the next that is an entry, or to the end.
    fn read_entry(&mut self) -> Result<Option<CaptureEntry>, CaptureError> {
        loop {
            let offset = self.offset;
            let damaged = |cause: String| CaptureError::Damaged { offset, cause };
            let (kind, body) = self.read_record()?;
            let from = Decoder { bytes: &body, resources: &mut self.resources };
            if let Some(entry) = decode(kind, from).map_err(damaged)? {
                if kind == Kind::Frame {
                    self.frames += 1;
                }
                return Ok(Some(entry));
            }
            if kind == Kind::End {
                let rest = self.read_up_to(1)?;
                if !rest.is_empty() {
                    return Err(damaged("it ends the capture, yet the file goes on".into()));
                }
                return Ok(None);
            }
        }
    }

    /// Reads one record, and checks its length and its checksum.
    fn read_record(&mut self) -> Result<(Kind, Vec<u8>), CaptureError> {
        let offset = self.offset;
        let damaged = |cause: String| CaptureError::Damaged { offset, cause };
        let head: [u8; 5] = self.read_array()?;
        let mut from = Decoder { bytes: &head, resources: &mut self.resources };
        let (kind, length): (Kind, u32) = from.get().map_err(damaged)?;
        if length > MAX_RECORD_BYTES {
            return Err(damaged(format!("its {length} bytes are past the limit of 1 GiB")));
        }
        // If the body is short, so is the checksum.
        let body = self.read_up_to(length)?;
        let stored_checksum = u32::from_le_bytes(self.read_array()?);
        if stored_checksum != checksum(&head, &body) {
            return Err(damaged("its checksum is wrong".into()));
        }
        Ok((kind, body))
    }
}

/// Makes an entry of a record, or adds it to the resources.
fn decode(kind: Kind, mut from: Decoder<'_>) -> Decoded<Option<CaptureEntry>> {
    let mut entry = None;
    match kind {
        Kind::End => {}
        Kind::Frame => entry = Some(CaptureEntry::Frame(from.get()?)),
        Kind::Pulse => entry = Some(CaptureEntry::Pulse(from.get()?)),
        Kind::Stopped => entry = Some(CaptureEntry::Stopped(from.get()?)),
        Kind::FontFile => from.resources.font_files.push(take(&mut from.bytes).into()),
        Kind::Font => {
            let ([number, index], variations): ([u32; 2], _) = from.get()?;
            let file = from.resources.font_files.get(number as usize).map(Arc::clone);
            let file = file.ok_or_else(|| format!("there is no font file {number}"))?;
            from.resources.fonts.push(Font::new(file, index, variations));
        }
        Kind::Image => {
            let (number, size): (u64, Size) = from.get()?;
            let image = Image::from_premultiplied(size, take(&mut from.bytes).to_vec());
            from.resources.images.insert(number, image.map_err(|error| error.to_string())?);
        }
        Kind::ForgetImage => {
            let number = from.get()?;
            from.resources.images.remove(&number);
        }
        Kind::Queued => entry = Some(CaptureEntry::Queued(from.get()?, from.get()?)),
        Kind::ForgetQueue => {
            let number = from.get()?;
            from.resources.queues.remove(&number);
        }
    }
    match from.bytes.len() {
        0 => Ok(entry),
        extra => Err(format!("it has {extra} bytes too many")),
    }
}

impl<R: Read> Iterator for CaptureReader<R> {
    type Item = Result<CaptureEntry, CaptureError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.done {
            return None;
        }
        let next = self.read_entry().transpose();
        self.done = !matches!(next, Some(Ok(_)));
        next
    }
}

impl<R> fmt::Debug for CaptureReader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CaptureReader").field("offset", &self.offset).finish_non_exhaustive()
    }
}
