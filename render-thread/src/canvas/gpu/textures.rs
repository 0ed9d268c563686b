//! The GPU's copies of images, masks and layers. Each lives as long as what it stands for.

use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;
use skia_safe::{self as sk, gpu};
use viewroot_display_list::{Image, ImageId, Size, WeakImage};

use crate::canvas::{
    convert::{image_info, rgba_info, surface_props},
    mask::Mask,
};

/// Names a layer's GL surface, which is freed after the last handle. Unlike the surface, the handle
/// can be kept in things that threads share.
#[derive(Clone)]
pub(crate) struct Texture(Arc<Size>);

impl Texture {
    pub(crate) fn size(&self) -> Size {
        *self.0
    }
}

/// Masks and layers are keyed by address, which the weak reference keeps from being reused.
pub(crate) struct Textures {
    images: FxHashMap<ImageId, (WeakImage, sk::Image)>,
    masks: FxHashMap<*const Mask, (Weak<Mask>, sk::Image)>,
    layers: FxHashMap<*const Size, (Weak<Size>, sk::Surface)>,
    /// Last, so that it is dropped after the textures.
    pub(crate) context: gpu::DirectContext,
}

impl Textures {
    pub(crate) fn new(context: gpu::DirectContext) -> Self {
        Self {
            images: FxHashMap::default(),
            masks: FxHashMap::default(),
            layers: FxHashMap::default(),
            context,
        }
    }

    /// Frees the textures of whatever has been dropped.
    pub(crate) fn sweep(&mut self) {
        self.images.retain(|_, (image, _)| image.is_alive());
        self.masks.retain(|_, (mask, _)| mask.strong_count() > 0);
        self.layers.retain(|_, (layer, _)| layer.strong_count() > 0);
    }

    /// A surface with undefined pixels, unless the GPU cannot make one so large.
    pub(crate) fn new_surface(&mut self, size: Size) -> Option<sk::Surface> {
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

    pub(crate) fn new_layer(&mut self, size: Size) -> Option<Texture> {
        let (handle, surface) = (Arc::new(size), self.new_surface(size)?);
        self.layers.insert(Arc::as_ptr(&handle), (Arc::downgrade(&handle), surface));
        Some(Texture(handle))
    }

    pub(crate) fn layer(&self, texture: &Texture) -> Option<sk::Surface> {
        Some(self.layers.get(&Arc::as_ptr(&texture.0))?.1.clone())
    }

    pub(super) fn image(&mut self, image: &Image) -> Option<sk::Image> {
        if let Some((_, texture)) = self.images.get(&image.id()) {
            return Some(texture.clone());
        }
        let row_bytes = image.size().width as usize * 4;
        let texture = self.upload(&rgba_info(image.size()), image.premultiplied(), row_bytes)?;
        self.images.insert(image.id(), (image.downgrade(), texture.clone()));
        Some(texture)
    }

    pub(super) fn mask(&mut self, mask: &Arc<Mask>) -> Option<sk::Image> {
        if let Some((_, texture)) = self.masks.get(&Arc::as_ptr(mask)) {
            return Some(texture.clone());
        }
        let info = image_info(mask.size(), sk::ColorType::Alpha8);
        let texture = self.upload(&info, mask.bytes(), mask.stride())?;
        self.masks.insert(Arc::as_ptr(mask), (Arc::downgrade(mask), texture.clone()));
        Some(texture)
    }

    /// An image too large for a texture stays in memory, and Skia draws it in tiles.
    fn upload(
        &mut self,
        info: &sk::ImageInfo,
        bytes: &[u8],
        row_bytes: usize,
    ) -> Option<sk::Image> {
        let copy = sk::images::raster_from_data(info, sk::Data::new_copy(bytes), row_bytes)?;
        gpu::images::texture_from_image(
            &mut self.context,
            &copy,
            gpu::Mipmapped::No,
            gpu::Budgeted::No,
        )
        .or(Some(copy))
    }
}
