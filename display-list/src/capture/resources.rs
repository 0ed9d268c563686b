//! The fonts, images and buffer queues that a writer has numbered, and that a reader keeps.

use std::{collections::HashMap, sync::Arc};

use super::surfaces::Surfaces;
use crate::{BufferQueue, Font, FontId, Image, ImageId, WeakImage};

/// The numbers that a writer has given out.
#[derive(Default)]
pub(super) struct Numbering {
    pub(super) fonts: HashMap<FontId, u32>,
    pub(super) images: HashMap<ImageId, (u64, WeakImage)>,
    pub(super) images_seen: u64,
    pub(super) surfaces: Surfaces,
    /// Numbered, and not yet written.
    pub(super) new_fonts: Vec<Font>,
    pub(super) new_images: Vec<(u64, Image)>,
}

impl Numbering {
    /// The numbers of the images that the program has dropped since this was last asked.
    pub(super) fn take_dropped_images(&mut self) -> Vec<u64> {
        let dropped = self.images.extract_if(|_, (_, image)| !image.is_alive());
        let mut numbers: Vec<_> = dropped.map(|(_, (number, _))| number).collect();
        numbers.sort_unstable();
        numbers
    }
}

/// What a reader has been given to keep.
#[derive(Default)]
pub(super) struct Resources {
    /// The file's format version.
    pub(super) version: u32,
    pub(super) font_files: Vec<Arc<[u8]>>,
    pub(super) fonts: Vec<Font>,
    pub(super) images: HashMap<u64, Image>,
    pub(super) queues: HashMap<u64, BufferQueue>,
    pub(super) node_ids_read: u64,
}
