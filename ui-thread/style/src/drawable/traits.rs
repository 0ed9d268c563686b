//! What a kind of drawable must be able to do.

use std::fmt::Debug;

use viewroot_display_list::{
    BlendMode, Canvas, Color, ColorFilter, IRect, Insets, Outline, Paint, Path, Point, Size,
    Timestamp, Transform,
};

use super::stretch::greatest_stretch;
use crate::values::{Context, DrawableState, LayoutDirection, StateColor};

/// The latest press on a view, from which a ripple spreads.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Press {
    /// Where the press is, in the view's coordinates.
    pub hotspot: Point,
    /// When the press began.
    pub down: Timestamp,
    /// When the press ended, if it has.
    pub up: Option<Timestamp>,
}

impl Press {
    /// A press that began at `down`, and has not ended.
    pub fn new(hotspot: Point, down: Timestamp) -> Self {
        Self { hotspot, down, up: None }
    }
}

/// What the owner lends a drawable. Copy it and change a field to draw a part or a child.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DrawableCx<'a> {
    /// The density and theme.
    pub context: &'a Context,
    /// Where to draw.
    pub bounds: IRect,
    /// The owner's state.
    pub state: DrawableState,
    /// The owner's direction.
    pub direction: LayoutDirection,
    /// From 0 to [`Drawable::MAX_LEVEL`](super::Drawable::MAX_LEVEL).
    pub level: u16,
    /// A colour to blend onto everything drawn.
    pub tint: Option<(Color, BlendMode)>,
    /// The latest press on the owner.
    pub press: Option<Press>,
    /// The most pixels of the screen that one unit of `bounds` covers, or zero if the owner is far
    /// out of sight. `None` if that is not known.
    #[doc(hidden)]
    pub screen_scale: Option<f32>,
}

impl<'a> DrawableCx<'a> {
    /// A context for an enabled, left-to-right owner that is not pressed.
    pub fn new(context: &'a Context, bounds: IRect) -> Self {
        Self {
            context,
            bounds,
            state: DrawableState::ENABLED,
            direction: LayoutDirection::Ltr,
            level: 0,
            tint: None,
            press: None,
            screen_scale: None,
        }
    }

    /// This context with other bounds.
    #[must_use]
    #[inline]
    pub fn with_bounds(mut self, bounds: IRect) -> Self {
        self.bounds = bounds;
        self
    }

    /// This context, for a canvas that has been given `transform`. A large image is then decoded
    /// finely enough for it: see `UpdateCx::fit_images_to_screen`.
    #[must_use]
    pub fn under_transform(mut self, transform: &Transform) -> Self {
        if let Some(scale) = &mut self.screen_scale
            && *scale > 0.0
        {
            *scale *= greatest_stretch(transform, self.bounds.to_f32());
        }
        self
    }

    /// A colour in the owner's theme and state, not tinted.
    #[inline]
    pub fn color(&self, color: &StateColor) -> Color {
        color.resolve(&self.context.theme, self.state)
    }

    /// `paint` with the tint applied, for an image or a shader.
    pub fn tinted(&self, paint: Paint) -> Paint {
        match self.tint {
            Some((color, mode)) => paint.with_color_filter(ColorFilter::Blend(color, mode)),
            None => paint,
        }
    }

    /// A paint that fills with `color`, tinted.
    pub fn fill(&self, color: &StateColor) -> Paint {
        let color = self.color(color);
        match self.tint {
            // The usual tint needs no filter, which keeps the fill on the renderers' fast path.
            Some((tint, BlendMode::SrcIn)) => {
                Paint::fill(tint.faded(f32::from(color.alpha()) / 255.0))
            }
            _ => self.tinted(Paint::fill(color)),
        }
    }
}

/// A silhouette of any shape: see [`Draw::path_outline`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PathOutline {
    /// The shape, in the coordinates of the drawable's bounds.
    pub path: Path,
    /// How much light the silhouette stops, from 0 to 1.
    pub alpha: f32,
}

impl PathOutline {
    /// A silhouette that stops this much light, from 0 to 1.
    pub fn new(path: Path, alpha: f32) -> Self {
        Self { path, alpha }
    }
}

/// A kind of drawable. Wrap one in a [`Drawable`](super::Drawable) to use it.
pub trait Draw: Debug {
    /// Draws into `cx.bounds`.
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas);

    /// The size that the drawable has when nothing stretches it. A side of zero means that it has
    /// none.
    fn intrinsic_size(&self, _cx: &DrawableCx) -> Size {
        Size::zero()
    }

    /// The padding that the drawable gives a view whose background it is.
    fn padding(&self, _cx: &DrawableCx) -> Insets {
        Insets::zero()
    }

    /// How far inside the drawable's bounds its visible edges lie, a baked-in shadow aside.
    fn optical_insets(&self, _cx: &DrawableCx) -> Insets {
        Insets::zero()
    }

    /// The drawable's silhouette, for a shadow or a clip.
    fn outline(&self, _cx: &DrawableCx) -> Option<Outline> {
        None
    }

    /// The drawable's silhouette, where that is no rounded rectangle. A view asks for it only if
    /// there is no [`outline`](Self::outline).
    fn path_outline(&self, _cx: &DrawableCx) -> Option<PathOutline> {
        None
    }

    /// Whether the drawable is sure to cover all of its bounds with opaque pixels.
    fn is_opaque(&self, _cx: &DrawableCx) -> bool {
        false
    }

    /// Whether the owner's state, or a press, can change how the drawable looks.
    fn is_stateful(&self) -> bool {
        false
    }

    /// Whether, as a background, the drawable spills out of its view and onto an ancestor's
    /// background.
    fn is_projected(&self) -> bool {
        false
    }

    /// Whether the drawable holds an image resource that is worth decoding at less than its full
    /// size.
    ///
    /// The images inside a drawable that says no are decoded whole. One that says yes must pass on
    /// any scale that it gives the canvas, with [`DrawableCx::under_transform`].
    fn has_large_image(&self) -> bool {
        false
    }
}
