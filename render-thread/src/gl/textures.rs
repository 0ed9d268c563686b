//! The GPU's copies of images and layers. Each lives as long as what it stands for.

use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;
use skia_safe::{self as sk, gpu};
use viewroot_display_list::{Image, ImageId, Size, WeakImage};

use super::paths::Paths;
use crate::skia::{rgba_info, surface_props};

/// Names a layer's GL surface, which is freed after the last handle. Unlike the surface, the handle
/// can be kept in things that threads share.
#[derive(Clone)]
pub(super) struct Texture(Arc<Size>);

/// What a context's frames have held so far.
#[derive(Clone, Copy, Default)]
pub(super) struct Seen {
    /// How far any op may have [bled](super::seams) into a texture or a window.
    pub(super) bleed: i32,
    /// Whether there has been a render effect, or a shadow that is blurred.
    pub(super) blur: bool,
}

/// Layers are keyed by address, which the weak reference keeps from being reused.
pub(super) struct Textures {
    images: FxHashMap<ImageId, (WeakImage, sk::Image)>,
    layers: FxHashMap<*const Size, (Weak<Size>, sk::Surface)>,
    pub(super) paths: Paths,
    pub(super) seen: Seen,
    /// Whether Skia can draw small paths through an atlas, which takes multisampling.
    pub(super) has_path_atlas: bool,
    /// Last, so that it is dropped after the textures.
    pub(super) context: gpu::DirectContext,
}

impl Textures {
    pub(super) fn new(context: gpu::DirectContext) -> Self {
        let (images, layers, paths) = Default::default();
        let samples = context.max_surface_sample_count_for_color_type(sk::ColorType::Alpha8);
        Self { images, layers, paths, seen: Seen::default(), has_path_atlas: samples > 1, context }
    }

    /// Frees the textures of whatever has been dropped.
    pub(super) fn sweep(&mut self) {
        self.images.retain(|_, (image, _)| image.is_alive());
        self.layers.retain(|_, (layer, _)| layer.strong_count() > 0);
        self.paths.sweep();
    }

    /// A surface with undefined pixels, unless the GPU cannot make one so large.
    pub(super) fn new_surface(&mut self, size: Size) -> Option<sk::Surface> {
        let (info, origin, props) = (rgba_info(size), gpu::SurfaceOrigin::TopLeft, surface_props());
        gpu::surfaces::render_target(
            &mut self.context,
            gpu::Budgeted::No,
            &info,
            None,
            origin,
            Some(&props),
            None,
            None,
        )
    }

    pub(super) fn new_layer(&mut self, size: Size) -> Option<Texture> {
        let (handle, surface) = (Arc::new(size), self.new_surface(size)?);
        self.layers.insert(Arc::as_ptr(&handle), (Arc::downgrade(&handle), surface));
        Some(Texture(handle))
    }

    pub(super) fn layer(&self, texture: &Texture) -> Option<sk::Surface> {
        Some(self.layers.get(&Arc::as_ptr(&texture.0))?.1.clone())
    }

    pub(super) fn image(&mut self, image: &Image) -> Option<sk::Image> {
        if let Some((_, texture)) = self.images.get(&image.id()) {
            return Some(texture.clone());
        }
        let texture = self.upload(image)?;
        self.images.insert(image.id(), (image.downgrade(), texture.clone()));
        Some(texture)
    }

    /// An image too large for a texture stays in memory, and Skia draws it in tiles.
    fn upload(&mut self, image: &Image) -> Option<sk::Image> {
        let alpha = if image.is_opaque() { sk::AlphaType::Opaque } else { sk::AlphaType::Premul };
        let info = rgba_info(image.size()).with_alpha_type(alpha);
        let bytes = sk::Data::new_copy(image.premultiplied());
        let copy = sk::images::raster_from_data(&info, bytes, info.min_row_bytes())?;
        let (mipmapped, budgeted) = (gpu::Mipmapped::No, gpu::Budgeted::No);
        gpu::images::texture_from_image(&mut self.context, &copy, mipmapped, budgeted)
            .or(Some(copy))
    }
}
