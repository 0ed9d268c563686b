//! What the threaded paths can tell an overlay about a frame.

use viewroot_display_list::{Color, IRect, Image, NodeId, Size};

use super::annotator::Findings;
use crate::{
    canvas::DeviceCanvas,
    rects::RectExt,
    region::Region,
    replay::PreparedScene,
    software::{Caches, Overdraw, PixelBuffer},
    sync::Placement,
};

/// Android's tints, by how many times a pixel was drawn. The last stands for any more.
const OVERDRAW_TINTS: [u32; 6] = [0, 0, 0x2f00_00ff, 0x2f00_ff00, 0x3fff_0000, 0x7fff_0000];

/// A frame that has just been replayed.
pub(crate) struct Drawn<'a> {
    pub(crate) prepared: &'a PreparedScene<'a>,
    pub(crate) repaint: &'a Region,
    pub(crate) caches: &'a Caches,
}

impl Findings for Drawn<'_> {
    fn painted(&self) -> &[IRect] {
        self.repaint.rects()
    }

    fn updated_layers(&self) -> Vec<IRect> {
        let tree = &self.prepared.scene.tree;
        let rise = |rect: IRect, id: NodeId| {
            let properties = tree[id].properties();
            let rect = properties.in_parent(rect.intersect(properties.clip_box()));
            let parent = tree.parent(id).map(|parent| tree[parent].properties().scroll);
            rect.moved_back(parent.unwrap_or_default().to_vector())
        };
        self.prepared.layers.updated().map(|(id, area)| tree.lineage(id).fold(area, rise)).collect()
    }

    /// Replays the whole window again, on the processor, counting instead of colouring.
    fn overdraw(&self, size: Size) -> Option<Image> {
        let window = IRect::from_size(size);
        let mut counts = PixelBuffer::new(size);
        let device = Overdraw::new(counts.sheet(), self.caches);
        self.prepared.paint(&mut DeviceCanvas::new(device, window, self.prepared.time()), [window]);
        let tint = |count: u32| OVERDRAW_TINTS[(count as usize).min(OVERDRAW_TINTS.len() - 1)];
        let tints = Overdraw::counts(&counts).map(|count| Color::argb(tint(count)).to_rgba());
        Image::from_rgba(size, tints.collect::<Vec<_>>().into_flattened()).ok()
    }
}
