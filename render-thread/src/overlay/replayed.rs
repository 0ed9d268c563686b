//! What the threaded paths know of a frame, for the debug overlays.

use viewroot_display_list::{Color, IRect, Image, Size};

use super::recorder::FrameFacts;
use crate::{
    canvas::DeviceCanvas,
    rects::RectExt,
    region::Region,
    replay::PreparedScene,
    software::{Caches, Overdraw, PixelBuffer},
    sync::NodeGeometry,
};

/// Android's tints, by how many times a pixel was drawn. The last stands for any more.
const OVERDRAW_TINTS: [u32; 6] = [0, 0, 0x2f00_00ff, 0x2f00_ff00, 0x3fff_0000, 0x7fff_0000];

/// A frame that has just been replayed.
pub(crate) struct ReplayedFrame<'a> {
    pub(crate) prepared: &'a PreparedScene<'a>,
    pub(crate) repaint: &'a Region,
    pub(crate) caches: &'a Caches,
}

impl FrameFacts for ReplayedFrame<'_> {
    fn painted(&self) -> &[IRect] {
        self.repaint.rects()
    }

    fn updated_layers(&self) -> Vec<IRect> {
        let tree = &self.prepared.scene.tree;
        let mut areas = Vec::new();
        for (owner, mut area) in self.prepared.layers.updated() {
            for id in tree.self_and_ancestors(owner) {
                let properties = tree[id].properties();
                area = properties.map_to_parent(area.intersect(properties.pixel_clip()));
                if let Some(parent) = tree.parent(id) {
                    area = area.moved_back(tree[parent].properties().scroll.to_vector());
                }
            }
            areas.push(area);
        }
        areas
    }

    /// Replays the whole window again, on the processor, counting instead of colouring.
    fn overdraw(&self, size: Size) -> Option<Image> {
        let window = IRect::from_size(size);
        let mut counts = PixelBuffer::new(size);
        let device = Overdraw::new(counts.as_render_target(), self.caches);
        let mut canvas = DeviceCanvas::new(device, window, self.prepared.time());
        self.prepared.paint(&mut canvas, [window]);
        drop(canvas);

        let mut tints = Vec::with_capacity(window.pixel_count() as usize);
        for count in Overdraw::counts(&counts) {
            let index = (count as usize).min(OVERDRAW_TINTS.len() - 1);
            tints.push(Color::argb(OVERDRAW_TINTS[index]).to_rgba());
        }
        Image::from_rgba(size, tints.into_flattened()).ok()
    }
}
