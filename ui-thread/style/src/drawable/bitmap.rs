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
    style: BitmapStyle,
}

/// How an image is placed and painted.
#[derive(Clone, Debug)]
pub struct BitmapStyle {
    /// How many of the image's pixels make one dp. `None` means one for each of the screen's.
    pub density: Option<f32>,
    /// Where the image goes in its bounds.
    pub gravity: Gravity,
    /// How the image repeats across and down, if it does.
    pub tile: Option<(TileMode, TileMode)>,
    /// The image's opacity, from 0 to 1.
    pub alpha: f32,
    /// Whether the image is filtered when scaled.
    pub smooth: bool,
    /// Whether the image is flipped for right to left.
    pub auto_mirrored: bool,
}

impl BitmapDrawable {
    /// An image whose intrinsic size is its size in pixels, at every density.
    pub fn new(image: Image) -> Self {
        Self { image, style: BitmapStyle::default() }
    }

    /// Says how many of the image's pixels make one dp.
    #[must_use]
    pub fn density(mut self, density: f32) -> Self {
        self.style.density = Some(density);
        self
    }

    /// Places the image at its intrinsic size.
    #[must_use]
    pub fn gravity(mut self, gravity: Gravity) -> Self {
        self.style.gravity = gravity;
        self
    }

    /// Covers the bounds with copies of the image, each at its intrinsic size.
    #[must_use]
    pub fn tiled(mut self, x: TileMode, y: TileMode) -> Self {
        self.style.tile = Some((x, y));
        self
    }

    /// Sets the image's opacity, from 0 to 1.
    #[must_use]
    pub fn alpha(mut self, alpha: f32) -> Self {
        self.style.alpha = alpha;
        self
    }

    /// Turns interpolation between pixels on or off. It is on by default.
    #[must_use]
    pub fn filter(mut self, smooth: bool) -> Self {
        self.style.smooth = smooth;
        self
    }

    /// Reflects the image when its owner is right-to-left.
    #[must_use]
    pub fn auto_mirrored(mut self, auto_mirrored: bool) -> Self {
        self.style.auto_mirrored = auto_mirrored;
        self
    }
}

impl Draw for BitmapDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        self.style.draw(&self.image, self.image.size(), cx, canvas);
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.style.intrinsic_size(self.image.size(), cx)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.is_opaque(cx).then(|| Outline::round_rect(cx.bounds.to_f32(), 0.0))
    }

    fn is_opaque(&self, _cx: &DrawableCx) -> bool {
        self.style.keeps_opaque() && self.image.is_opaque()
    }
}

impl Default for BitmapStyle {
    fn default() -> Self {
        Self {
            density: None,
            gravity: Gravity::FILL,
            tile: None,
            alpha: 1.0,
            smooth: true,
            auto_mirrored: false,
        }
    }
}

impl BitmapStyle {
    /// Draws `image` in the place of one of `full_size`, of which it may be a smaller copy.
    pub(super) fn draw(
        &self,
        image: &Image,
        full_size: Size,
        cx: &DrawableCx,
        canvas: &mut dyn Canvas,
    ) {
        let paint = cx.tinted(Paint::opacity(self.alpha).with_anti_alias(self.smooth));
        let mirror = self.auto_mirrored && cx.direction.is_rtl();
        // The reflection already takes the start to the right.
        let direction = if mirror { LayoutDirection::Ltr } else { cx.direction };
        mirrored(mirror, cx.bounds, canvas, |canvas| {
            let Some(tile) = self.tile else {
                let size = self.intrinsic_size(full_size, cx);
                let target = self.gravity.apply(size, cx.bounds, direction);
                canvas.draw_image(image, target.to_f32(), &paint);
                return;
            };
            let scale = image_scale(self.density, cx);
            let (full, own) = (full_size.to_f32(), image.size().to_f32());
            let transform =
                Transform::scale(full.width / own.width * scale, full.height / own.height * scale);
            let shader = Shader::Image { image: image.clone(), tile, transform };
            canvas.draw_rect(cx.bounds.to_f32(), &paint.with_shader(shader));
        });
    }

    pub(super) fn intrinsic_size(&self, full_size: Size, cx: &DrawableCx) -> Size {
        scale_size(full_size, image_scale(self.density, cx))
    }

    /// The size at which an image of `full_size`, or one tile of it, is drawn.
    pub(super) fn shown_size(&self, full_size: Size, cx: &DrawableCx) -> Size {
        let size = self.intrinsic_size(full_size, cx);
        match self.tile {
            Some(_) => size,
            None => self.gravity.apply(size, cx.bounds, cx.direction).size(),
        }
    }

    pub(super) fn fills_bounds(&self) -> bool {
        self.tile.is_some() || self.gravity.contains(Gravity::FILL)
    }

    /// Whether an opaque image hides all that is behind the bounds.
    pub(super) fn keeps_opaque(&self) -> bool {
        self.fills_bounds() && self.alpha >= 1.0
    }
}

impl From<Image> for super::Drawable {
    fn from(image: Image) -> Self {
        BitmapDrawable::new(image).into()
    }
}
