//! Layers whose pixels are in memory.

use std::sync::Arc;

use parking_lot::RwLockWriteGuard;
use viewroot_display_list::{Canvas, IRect, Image, Paint, RenderEffect};

use super::{
    buffer::PixelBuffer,
    caches::Caches,
    device::{SoftCanvas, SoftDevice},
    effect,
};
use crate::{
    prepare::LayerContents,
    rects::RectExt,
    replay::{LayerDevice, LayerJob, Replay},
    sync::NodeGeometry,
};

struct LayerPixels {
    drawn: PixelBuffer,
    /// The same pixels through the node's effect, if it has one.
    filtered: Option<Filtered>,
    /// A copy of the output in the form that can be stretched, if that is needed.
    image: Option<Image>,
}

struct Filtered {
    effect: Arc<RenderEffect>,
    output: PixelBuffer,
}

impl LayerPixels {
    fn output(&self) -> &PixelBuffer {
        self.filtered.as_ref().map_or(&self.drawn, |filtered| &filtered.output)
    }

    fn effect(&self) -> Option<&Arc<RenderEffect>> {
        self.filtered.as_ref().map(|filtered| &filtered.effect)
    }
}

/// How a layer is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Pixels,
    Image,
}

impl LayerDevice for SoftDevice<'_> {
    fn draw_layer(replay: &mut Replay<'_>, canvas: &mut SoftCanvas<'_>, job: LayerJob<'_>) -> bool {
        let caches = Arc::clone(&canvas.device.caches);
        if canvas.is_transformed() {
            return draw_layer_as_image(replay, canvas, job, &caches);
        }
        with_updated_pixels(replay, job, Form::Pixels, &caches, |store| {
            canvas.draw_pixels(store.output(), job.properties.alpha);
        })
    }
}

/// Draws a layer with the processor, and puts it on any canvas as an image. It returns what
/// [`LayerDevice::draw_layer`] does.
pub(crate) fn draw_layer_as_image(
    replay: &mut Replay<'_>,
    canvas: &mut impl Canvas,
    job: LayerJob<'_>,
    caches: &Arc<Caches>,
) -> bool {
    with_updated_pixels(replay, job, Form::Image, caches, |store| {
        if let Some(image) = &store.image {
            canvas.draw_image(image, image.bounds(), &Paint::opacity(job.properties.alpha));
        }
    })
}

/// Gives `blend` the layer's pixels, up to date, and returns whether it did. A layer that was asked
/// for is drawn even when there is no room to keep it, since stretching one does not look like
/// stretching its ops.
fn with_updated_pixels(
    replay: &mut Replay<'_>,
    job: LayerJob<'_>,
    form: Form,
    caches: &Arc<Caches>,
    blend: impl FnOnce(&LayerPixels),
) -> bool {
    let is_ready = |contents: &LayerContents| {
        let Some(store) = contents.store::<LayerPixels>() else { return false };
        let has_form = form == Form::Pixels || store.image.is_some();
        contents.dirty.is_empty() && has_form && store.effect() == job.effect()
    };
    let mut contents = job.layer.contents.read();
    if !is_ready(&contents) {
        drop(contents);
        let mut writable = job.layer.contents.write();
        // Another thread may have seen to it meanwhile.
        if !is_ready(&writable) {
            let copy =
                if form == Form::Image { job.output().pixel_count() as usize * 4 } else { 0 };
            if !replay.prepared.layers.reserve(&mut writable, job.bytes() + copy) {
                drop(writable);
                let is_needed = job.properties.asks_for_layer();
                if is_needed {
                    blend(&refresh(replay, job, form, caches, &mut LayerContents::default()));
                }
                return is_needed;
            }
            let store = refresh(replay, job, form, caches, &mut writable);
            writable.set_store(store);
        }
        contents = RwLockWriteGuard::downgrade(writable);
    }
    let Some(store) = contents.store() else { return false };
    blend(store);
    true
}

/// Takes the pixels out of `contents`, and brings them up to date.
fn refresh(
    replay: &mut Replay<'_>,
    job: LayerJob<'_>,
    form: Form,
    caches: &Arc<Caches>,
    contents: &mut LayerContents,
) -> Box<LayerPixels> {
    let (mut drawn, filtered, dirty) = match contents.take_store::<LayerPixels>() {
        Some(store) => (store.drawn, store.filtered, std::mem::take(&mut contents.dirty)),
        None => (PixelBuffer::new(job.whole().size()), None, job.whole().into()),
    };
    contents.dirty.clear();
    if !dirty.is_empty() {
        let mut canvas =
            SoftCanvas::for_render_target(drawn.as_render_target(), caches, replay.prepared.time());
        job.update(replay, &mut canvas, dirty.rects());
    }
    let filtered =
        job.effect().map(|effect| apply_effect(job, effect, &drawn, dirty.bounds(), filtered));
    let mut store = Box::new(LayerPixels { drawn, filtered, image: None });
    if form == Form::Image {
        store.image = Some(store.output().to_image());
    }
    store
}

/// Puts `drawn` through `effect`. If `old` is of the same effect, only what `dirty` reaches is redone.
fn apply_effect(
    job: LayerJob<'_>,
    effect: &Arc<RenderEffect>,
    drawn: &PixelBuffer,
    dirty: IRect,
    old: Option<Filtered>,
) -> Filtered {
    let (mut output, stale) = match old {
        Some(old) if old.effect == *effect => {
            let corner = effect.output_bounds(job.whole()).min.to_vector();
            (old.output, dirty.grown(effect.reach()).moved_back(corner))
        }
        _ => (PixelBuffer::new(job.output().size()), job.output()),
    };
    effect::apply(effect, drawn, &mut output, stale.intersect(job.output()));
    Filtered { effect: Arc::clone(effect), output }
}
