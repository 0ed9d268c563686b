//! The layout of what frames name by number: fonts, images, buffer queues and nodes.

use super::{
    resources::Numbering,
    wire::{Decoded, Decoder, Encoder, Wire},
};
use crate::{BufferQueue, Font, Image, NodeId};

/// A renderer keeps a slot for every id up to the highest, so an id may run only this far ahead of
/// the number of ids in the file.
const SPARE_NODE_IDS: u64 = 1 << 20;

impl Wire for Font {
    fn put(&self, out: &mut Encoder<'_>) {
        let Numbering { fonts, new_fonts, .. } = out.numbering;
        let next = fonts.len() as u32;
        let number = *fonts.entry(self.id()).or_insert_with(|| {
            new_fonts.push(self.clone());
            next
        });
        number.put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let number: u32 = from.get()?;
        let font = from.resources.fonts.get(number as usize);
        font.cloned().ok_or_else(|| format!("there is no font {number}"))
    }
}

impl Wire for Image {
    fn put(&self, out: &mut Encoder<'_>) {
        let Numbering { images, images_seen, new_images, .. } = out.numbering;
        let &mut (number, _) = images.entry(self.id()).or_insert_with(|| {
            *images_seen += 1;
            new_images.push((*images_seen, self.clone()));
            (*images_seen, self.downgrade())
        });
        number.put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let number: u64 = from.get()?;
        let image = from.resources.images.get(&number);
        image.cloned().ok_or_else(|| format!("there is no image {number}"))
    }
}

/// The first record to name a queue makes it, empty.
impl Wire for BufferQueue {
    fn put(&self, out: &mut Encoder<'_>) {
        out.numbering.surfaces.number_of(self).put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let number: u64 = from.get()?;
        Ok(from.resources.queues.entry(number).or_default().clone())
    }
}

impl Wire for NodeId {
    fn put(&self, out: &mut Encoder<'_>) {
        (self.index() as u32).put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let index: u32 = from.get()?;
        let limit = SPARE_NODE_IDS + from.resources.node_ids_read;
        from.resources.node_ids_read += 1;
        if u64::from(index) > limit {
            return Err(format!("node {index} is past the limit of {limit} for a file this long"));
        }
        Ok(Self::new(index))
    }
}
