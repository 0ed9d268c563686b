//! Writes a capture.

use std::{fmt, io::Write, mem::take};

use super::{
    error::CaptureError,
    format::{Kind, MAGIC, MAX_RECORD_BYTES, VERSION, checksum},
    resources::Numbering,
    surfaces::Shown,
    wire::{Encoder, Wire},
};
use crate::{BufferQueue, Font, Frame, Image, Timestamp};

/// Writes frames in the capture format. To save those of a running window, use a
/// [`Capture`](crate::Capture).
///
/// It makes several small writes a frame, so give it a `BufWriter`. After an error the file is
/// whole up to the last frame written, and the writer should be dropped.
pub struct CaptureWriter<W> {
    out: W,
    numbering: Numbering,
    /// A font for each file written so far. Several faces and weights can share a file.
    font_files: Vec<Font>,
}

impl<W: Write> CaptureWriter<W> {
    /// Begins a capture, by writing its header to `out`.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails.
    pub fn new(mut out: W) -> Result<Self, CaptureError> {
        out.write_all(&MAGIC)?;
        out.write_all(&VERSION.to_le_bytes())?;
        Ok(Self { out, numbering: Numbering::default(), font_files: Vec::new() })
    }

    /// Writes a frame, after any fonts and images that no earlier frame used and the latest image
    /// of each surface, and flushes: a program that crashes leaves every frame before the crash.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails, and [`CaptureError::TooLarge`] if one frame, font
    /// or image takes more than 1 GiB.
    pub fn write_frame(&mut self, frame: &Frame) -> Result<(), CaptureError> {
        self.forget_dropped()?;
        let body = self.encode(frame);
        for font in take(&mut self.numbering.new_fonts) {
            self.write_font(font)?;
        }
        self.write_new_images()?;
        let queued = self.numbering.surfaces.take_changed(Shown::Latest);
        self.write_queued_images(queued)?;
        self.write_record(Kind::Frame, &body)?;
        Ok(self.out.flush()?)
    }

    /// Notes that animations moved on to `vsync` with no frame, after the latest image of each
    /// surface.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails.
    pub fn write_pulse(&mut self, vsync: Timestamp) -> Result<(), CaptureError> {
        self.write_pulse_showing(vsync, Shown::Latest)
    }

    /// Writes a pulse that may have been drawn some time ago.
    pub(super) fn write_pulse_showing(
        &mut self,
        vsync: Timestamp,
        shown: Shown,
    ) -> Result<(), CaptureError> {
        let queued = self.numbering.surfaces.take_changed(shown);
        if !queued.is_empty() {
            // A surface can run for hours with no frame, and a reader must not keep all it showed.
            self.forget_dropped()?;
            self.write_queued_images(queued)?;
        }
        self.write_value(Kind::Pulse, &vsync)
    }

    /// Notes that drawing stopped or resumed.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails.
    pub fn write_stopped(&mut self, stopped: bool) -> Result<(), CaptureError> {
        self.write_value(Kind::Stopped, &stopped)
    }

    /// Marks the file as whole, flushes it, and gives it back.
    ///
    /// # Errors
    /// [`CaptureError::Io`] if the output fails.
    pub fn finish(mut self) -> Result<W, CaptureError> {
        self.write_record(Kind::End, &[])?;
        self.out.flush()?;
        Ok(self.out)
    }

    fn forget_dropped(&mut self) -> Result<(), CaptureError> {
        for number in self.numbering.take_dropped_images() {
            self.write_value(Kind::ForgetImage, &number)?;
        }
        for number in self.numbering.surfaces.take_dropped() {
            self.write_value(Kind::ForgetQueue, &number)?;
        }
        Ok(())
    }

    fn write_new_images(&mut self) -> Result<(), CaptureError> {
        for (number, image) in take(&mut self.numbering.new_images) {
            let described = self.encode(&(number, image.size()));
            self.write_record(Kind::Image, &[&described, image.premultiplied()].concat())?;
        }
        Ok(())
    }

    fn write_queued_images(
        &mut self,
        queued: Vec<(BufferQueue, Image)>,
    ) -> Result<(), CaptureError> {
        for queue_and_image in queued {
            let body = self.encode(&queue_and_image);
            self.write_new_images()?;
            self.write_record(Kind::Queued, &body)?;
        }
        Ok(())
    }

    fn write_font(&mut self, font: Font) -> Result<(), CaptureError> {
        let same_file = |other: &Font| std::ptr::eq(other.file(), font.file());
        let file = self.font_files.iter().position(same_file).unwrap_or(self.font_files.len());
        if file == self.font_files.len() {
            self.write_record(Kind::FontFile, font.file())?;
            self.font_files.push(font.clone());
        }
        self.write_value(Kind::Font, &([file as u32, font.index()], font.variations().to_vec()))
    }

    fn encode(&mut self, value: &impl Wire) -> Vec<u8> {
        let mut out = Encoder { bytes: Vec::new(), numbering: &mut self.numbering };
        value.put(&mut out);
        out.bytes
    }

    fn write_value(&mut self, kind: Kind, value: &impl Wire) -> Result<(), CaptureError> {
        let body = self.encode(value);
        self.write_record(kind, &body)
    }

    fn write_record(&mut self, kind: Kind, body: &[u8]) -> Result<(), CaptureError> {
        if body.len() > MAX_RECORD_BYTES as usize {
            return Err(CaptureError::TooLarge(body.len()));
        }
        let head = self.encode(&(kind, body.len() as u32));
        for part in [&head, body, &checksum(&head, body).to_le_bytes()] {
            self.out.write_all(part)?;
        }
        Ok(())
    }
}

impl<W> fmt::Debug for CaptureWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CaptureWriter").finish_non_exhaustive()
    }
}
