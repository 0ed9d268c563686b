//! Draws a node from its layer, first bringing the layer up to date.

use parking_lot::RwLockWriteGuard;
use tracing::info_span;
use viewroot_display_list::{Canvas, Color, IRect, LayerType, NodeId, Paint};

use super::{
    layers::{Contents, Layer, Store},
    nodes::Replay,
};
use crate::{
    canvas::{Device, Gpu, Overdraw, Pixels, Raster, SkiaCanvas},
    rects::RectExt,
    region::Region,
    sync::Node,
};

/// One drawing of one layer.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    id: NodeId,
    layer: &'a Layer,
    alpha: f32,
}

/// A device that layers can be drawn on.
pub(crate) trait KeepsLayers: Device + Sized {
    /// Draws a layer with its corner at the origin. Returns false, having drawn nothing, if the
    /// node should be drawn as a passing group instead.
    fn draw_layer(replay: &mut Replay<'_>, canvas: &mut SkiaCanvas<Self>, job: Job<'_>) -> bool;
}

/// Draws the node from its layer, and returns whether it could.
pub(super) fn draw<D: KeepsLayers>(
    replay: &mut Replay<'_>,
    canvas: &mut SkiaCanvas<D>,
    id: NodeId,
    node: &Node,
) -> bool {
    // A layer that was not asked for is used only where it changes no pixel.
    if node.properties().layer == LayerType::None && !canvas.is_aligned() {
        return false;
    }
    let Some(layer) = replay.picture.layers.get(id) else { return false };
    canvas.save();
    canvas.shift(layer.area.min.to_vector().to_i64());
    let drawn = D::draw_layer(replay, canvas, Job { id, layer, alpha: node.properties().alpha });
    canvas.restore();
    drawn
}

impl KeepsLayers for Raster<'_> {
    fn draw_layer(replay: &mut Replay<'_>, canvas: &mut SkiaCanvas<Self>, job: Job<'_>) -> bool {
        let stretched = canvas.is_transformed();
        let layers = replay.picture.layers;
        from_memory(replay, job, stretched, |contents| match &contents.store {
            Store::Memory(pixels, _) if !stretched => {
                canvas.draw_pixels(pixels, layers.patches(job.layer, contents, pixels), job.alpha);
            }
            store => draw_image(canvas, store, job.alpha),
        })
    }
}

impl KeepsLayers for Gpu<'_> {
    fn draw_layer(replay: &mut Replay<'_>, canvas: &mut SkiaCanvas<Self>, job: Job<'_>) -> bool {
        if job.layer.kind == LayerType::Software {
            return from_memory(replay, job, true, |kept| {
                draw_image(canvas, &kept.store, job.alpha)
            });
        }
        let (textures, area) = (canvas.device().textures(), job.layer.area);
        let (mut kept, mut passing) = (job.layer.contents.write(), Contents::default());
        let contents = match replay.picture.layers.reserve(&mut kept, job.bytes()) {
            true => &mut *kept,
            false if job.layer.kind == LayerType::None => return false,
            false => &mut passing,
        };
        if !matches!(contents.store, Store::Gpu(_)) {
            let Some(texture) = textures.borrow_mut().new_layer(area.size()) else { return false };
            (contents.store, contents.dirty) = (Store::Gpu(texture), job.whole().into());
        }
        let Store::Gpu(texture) = &contents.store else { return false };
        if !contents.dirty.is_empty() {
            let Some(mut surface) = textures.borrow().layer(texture) else { return false };
            let (caches, time) = (replay.picture.caches, replay.picture.time());
            let device = Gpu::new(surface.canvas(), textures, caches);
            redraw(
                replay,
                SkiaCanvas::new(device, job.whole(), caches, time),
                job,
                &mut contents.dirty,
            );
        }
        canvas.draw_texture(texture, job.alpha);
        true
    }
}

/// What a layer holds is not drawn again, so it counts once.
impl KeepsLayers for Overdraw<'_> {
    fn draw_layer(_: &mut Replay<'_>, canvas: &mut SkiaCanvas<Self>, job: Job<'_>) -> bool {
        canvas.draw_rect(job.whole().to_f32(), &Paint::default());
        true
    }
}

impl Job<'_> {
    fn whole(&self) -> IRect {
        IRect::from_size(self.layer.area.size())
    }

    fn bytes(&self) -> usize {
        self.whole().pixels() as usize * 4
    }
}

fn draw_image(canvas: &mut impl Canvas, store: &Store, alpha: f32) {
    if let Store::Memory(_, Some(image)) = store {
        canvas.draw_image(image, image.bounds(), &Paint::opacity(alpha));
    }
}

/// Gives `blend` the layer's pixels, drawn by the processor. A layer that was asked for is drawn
/// even when there is no room to keep it, since stretching one does not look like stretching its ops.
fn from_memory(
    replay: &mut Replay<'_>,
    job: Job<'_>,
    as_image: bool,
    blend: impl FnOnce(&Contents),
) -> bool {
    let is_ready = |contents: &Contents| {
        contents.dirty.is_empty()
            && matches!(&contents.store, Store::Memory(_, image) if image.is_some() || !as_image)
    };
    let mut contents = job.layer.contents.read();
    if !is_ready(&contents) {
        drop(contents);
        let mut kept = job.layer.contents.write();
        if replay.picture.layers.reserve(&mut kept, job.bytes() * (1 + usize::from(as_image))) {
            refresh(replay, job, as_image, &mut kept);
            contents = RwLockWriteGuard::downgrade(kept);
        } else if job.layer.kind == LayerType::None {
            return false;
        } else {
            drop(kept);
            let mut passing = Contents::default();
            refresh(replay, job, as_image, &mut passing);
            blend(&passing);
            return true;
        }
    }
    blend(&contents);
    true
}

fn refresh(replay: &mut Replay<'_>, job: Job<'_>, as_image: bool, contents: &mut Contents) {
    let (mut pixels, mut image) = match std::mem::take(&mut contents.store) {
        Store::Memory(pixels, image) => (pixels, image),
        _ => {
            contents.dirty = job.whole().into();
            (Pixels::new(job.whole().size()), None)
        }
    };
    if !contents.dirty.is_empty() {
        let canvas =
            SkiaCanvas::on_sheet(pixels.sheet(), replay.picture.caches, replay.picture.time());
        redraw(replay, canvas, job, &mut contents.dirty);
        image = None;
    }
    let image = as_image.then(|| image.unwrap_or_else(|| pixels.to_image()));
    contents.store = Store::Memory(pixels, image);
}

fn redraw<D: KeepsLayers>(
    replay: &mut Replay<'_>,
    mut canvas: SkiaCanvas<D>,
    job: Job<'_>,
    dirty: &mut Region,
) {
    let (width, height) = job.whole().size().to_tuple();
    let _span = info_span!("drawLayer", node = job.id.index(), width, height).entered();
    for &rect in dirty.rects() {
        canvas.start(rect);
        canvas.clear(Color::TRANSPARENT);
        canvas.shift(-job.layer.area.min.to_vector().to_i64());
        replay.contents(&mut canvas, job.id);
    }
    dirty.clear();
    replay.work.ops_replayed += canvas.finish();
    replay.work.layers_updated += 1;
    replay.picture.layers.note_update(job.layer);
}
