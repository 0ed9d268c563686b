//! Pixels, scaled for the screen's density.

use viewroot_display_list::{Canvas, Image, Outline, Paint, Shader, Size, TileMode, Transform};

use super::{
    Draw, DrawableCx,
    geometry::{image_scale, mirrored, scale_size},
};
use crate::values::{Gravity, LayoutDirection};

/// An image, stretched to its bounds unless it is given a gravity or tiled.
#[derive(Clone, Debug)]
pub struct BitmapDrawable {
    image: Image,
    density: Option<f32>,
    gravity: Gravity,
    tile: Option<(TileMode, TileMode)>,
    alpha: f32,
    smooth: bool,
    auto_mirrored: bool,
}

impl BitmapDrawable {
    /// An image whose intrinsic size is its size in pixels, at every density.
    pub fn new(image: Image) -> Self {
        Self {
            image,
            density: None,
            gravity: Gravity::FILL,
            tile: None,
            alpha: 1.0,
            smooth: true,
            auto_mirrored: false,
        }
    }

    /// Says how many of the image's pixels make one dp.
    #[must_use]
    pub fn density(self, density: f32) -> Self {
        Self { density: Some(density), ..self }
    }

    /// Places it at its intrinsic size.
    #[must_use]
    pub fn gravity(self, gravity: Gravity) -> Self {
        Self { gravity, ..self }
    }

    /// Covers the bounds with copies at its intrinsic size.
    #[must_use]
    pub fn tiled(self, x: TileMode, y: TileMode) -> Self {
        Self { tile: Some((x, y)), ..self }
    }

    /// Sets its opacity, from 0 to 1.
    #[must_use]
    pub fn alpha(self, alpha: f32) -> Self {
        Self { alpha, ..self }
    }

    /// Turns interpolation between pixels on or off. It is on by default.
    #[must_use]
    pub fn filter(self, smooth: bool) -> Self {
        Self { smooth, ..self }
    }

    /// Reflects it when its owner is right-to-left.
    #[must_use]
    pub fn auto_mirrored(self, auto_mirrored: bool) -> Self {
        Self { auto_mirrored, ..self }
    }

    fn draw_as(&self, direction: LayoutDirection, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let paint = cx.tinted(Paint::opacity(self.alpha).with_anti_alias(self.smooth));
        let Some(tile) = self.tile else {
            let target = self.gravity.apply(self.intrinsic_size(cx), cx.bounds, direction);
            return canvas.draw_image(&self.image, target.to_f32(), &paint);
        };
        let scale = image_scale(self.density, cx);
        let transform = Transform::scale(scale, scale);
        let shader = Shader::Image { image: self.image.clone(), tile, transform };
        canvas.draw_rect(cx.bounds.to_f32(), &paint.with_shader(shader));
    }
}

impl Draw for BitmapDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let mirror = self.auto_mirrored && cx.direction.is_rtl();
        // The reflection already takes the start to the right.
        let direction = if mirror { LayoutDirection::Ltr } else { cx.direction };
        mirrored(mirror, cx.bounds, canvas, |canvas| self.draw_as(direction, cx, canvas));
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        scale_size(self.image.size(), image_scale(self.density, cx))
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.is_opaque(cx).then(|| Outline::round_rect(cx.bounds.to_f32(), 0.0))
    }

    fn is_opaque(&self, _cx: &DrawableCx) -> bool {
        let covers = self.tile.is_some() || self.gravity.contains(Gravity::FILL);
        covers && self.alpha >= 1.0 && self.image.is_opaque()
    }
}

impl From<Image> for super::Drawable {
    fn from(image: Image) -> Self {
        BitmapDrawable::new(image).into()
    }
}
