//! Layers whose pixels are in textures.

use std::sync::Arc;

use viewroot_display_list::{LayerType, Paint, RenderEffect};

use super::{
    device::{GlCanvas, GlDevice, Gpu},
    seams,
    textures::Texture,
};
use crate::{
    prepare::LayerContents,
    replay::{LayerDevice, LayerJob, Replay},
    skia::draw_with_effect,
    software::draw_layer_as_image,
};

struct Store {
    drawn: Texture,
    /// The same pixels through the node's effect, if it has one.
    filtered: Option<(Arc<RenderEffect>, Texture)>,
}

impl LayerDevice for GlDevice<'_> {
    fn draw_layer(replay: &mut Replay<'_>, canvas: &mut GlCanvas<'_>, job: LayerJob<'_>) -> bool {
        let gpu = canvas.device.gpu;
        if job.properties.layer == LayerType::Software {
            return draw_layer_as_image(replay, canvas, job, gpu.caches);
        }
        // With no room to keep it, it is still drawn whole: a passing group would cut its ops.
        let (mut kept, mut passing) = (job.layer.contents.write(), LayerContents::default());
        let has_room = replay.prepared.layers.reserve(&mut kept, job.bytes());
        let contents = if has_room { &mut *kept } else { &mut passing };
        let Some(store) = refresh(replay, gpu, job, contents) else { return false };

        let output = store.filtered.as_ref().map_or(&store.drawn, |(_, texture)| texture);
        let (surface, bounds) = (gpu.textures.borrow().layer(output), job.output().to_f32());
        if let Some(mut surface) = surface
            && let Some(place) = canvas.begin_op(bounds)
        {
            let paint = Paint::opacity(job.properties.alpha);
            let paint = canvas.faded(&paint);
            canvas.device.draw_texture(&place, &surface.image_snapshot(), [bounds; 2], &paint);
        }
        contents.set_store(store);
        true
    }
}

/// Takes the textures out of `contents`, and brings them up to date. `None` if the GPU cannot make
/// them so large.
fn refresh(
    replay: &mut Replay<'_>,
    gpu: Gpu<'_>,
    job: LayerJob<'_>,
    contents: &mut LayerContents,
) -> Option<Box<Store>> {
    let mut dirty = std::mem::take(&mut contents.dirty);
    let mut store = match contents.take_store::<Store>() {
        Some(store) => store,
        None => {
            dirty = job.whole().into();
            let drawn = gpu.textures.borrow_mut().new_layer(job.whole().size())?;
            Box::new(Store { drawn, filtered: None })
        }
    };
    let mut drawn = gpu.textures.borrow().layer(&store.drawn)?;
    if !dirty.is_empty() {
        let (time, mut probing) = (replay.prepared.time(), replay.uncounted());
        let bleed = gpu.textures.borrow().seen.bleed;
        let rects = seams::grow(&dirty, bleed, job.whole(), time, |probe, rect| {
            job.paint(&mut probing, probe, rect);
        });
        job.update(replay, &mut gpu.canvas(&mut drawn, job.whole(), time), &rects);
    }

    let old = store.filtered.take();
    let Some(effect) = job.effect() else { return Some(store) };
    let is_current = dirty.is_empty() && old.as_ref().is_some_and(|(old, _)| old == effect);
    let fits = |(old, _): &(Arc<RenderEffect>, _)| {
        old.output_bounds(job.whole()) == effect.output_bounds(job.whole())
    };
    let output = match old.filter(fits) {
        Some((_, texture)) => texture,
        None => gpu.textures.borrow_mut().new_layer(job.output().size())?,
    };
    if !is_current {
        gpu.textures.borrow_mut().seen.blur = true;
        // All of it, because a wide blur shrinks its input first, on a grid that a clip would move.
        let mut surface = gpu.textures.borrow().layer(&output)?;
        draw_with_effect(surface.canvas(), &drawn.image_snapshot(), effect);
    }
    store.filtered = Some((Arc::clone(effect), output));
    Some(store)
}
