//! Touch feedback, and the highlights that show hover and focus.
//!
//! The spreading circle is recorded once for the press and once for the release, as a function of
//! time. The render thread moves it, so it stays smooth while the UI thread is busy.

use viewroot_display_list::{
    AnimatedDrawing, BlendMode, Canvas, Color, Insets, Outline, Paint, Ripple, Shape, Size,
};

use super::{Draw, Drawable, DrawableCx, PathOutline};
use crate::values::{ColorRole, Dimension, DrawableState, StateColor};

/// A ripple never hides what is under it, whatever colour it is given.
const MAX_ALPHA: u8 = 0x80;
/// Material's hover layer is two thirds as strong as its focus and press layers.
const HOVER_STRENGTH: f32 = 2.0 / 3.0;

/// Content that answers hover, focus and presses with a highlight.
///
/// The highlight stays inside the mask, or else inside the content. With neither it is borderless: a
/// circle that, as a background, is projected onto the nearest ancestor that has a background.
#[derive(Clone, Debug)]
pub struct RippleDrawable {
    color: StateColor,
    content: Option<Drawable>,
    mask: Option<Drawable>,
    radius: Option<Dimension>,
}

impl Default for RippleDrawable {
    /// A borderless ripple that shows on the theme's surfaces.
    fn default() -> Self {
        Self::new(ColorRole::OnSurface.faded(0.12))
    }
}

impl RippleDrawable {
    /// A borderless ripple whose colour at its strongest is `color`.
    pub fn new(color: impl Into<StateColor>) -> Self {
        Self { color: color.into(), content: None, mask: None, radius: None }
    }

    /// Sets the drawable that is drawn under the ripple.
    #[must_use]
    pub fn content(self, content: impl Into<Drawable>) -> Self {
        Self { content: Some(content.into()), ..self }
    }

    /// Keeps the ripple inside a drawable that is not itself drawn.
    #[must_use]
    pub fn mask(self, mask: impl Into<Drawable>) -> Self {
        Self { mask: Some(mask.into()), ..self }
    }

    /// Keeps the ripple inside its bounds: the usual background of a row that can be clicked.
    #[must_use]
    pub fn bounded(self) -> Self {
        self.mask(Color::WHITE)
    }

    /// Sets how far the ripple spreads. By default it just reaches the corners.
    #[must_use]
    pub fn radius(self, radius: Dimension) -> Self {
        Self { radius: Some(radius), ..self }
    }

    fn limit(&self) -> Option<&Drawable> {
        self.mask.as_ref().or(self.content.as_ref())
    }

    fn draw_highlight(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let color = cx.color(&self.color);
        let color = color.with_alpha(color.alpha().min(MAX_ALPHA));
        let bounds = cx.bounds.to_f32();
        let center = bounds.center();
        let to_corner = bounds.size().to_vector().length() / 2.0;
        let radius = self.radius.map_or(to_corner, |radius| cx.context.px_exact(radius).max(0.0));
        if let Some(strength) = resting_strength(cx) {
            canvas.draw_circle(center, radius, &Paint::fill(color.faded(strength)));
        }
        if let Some(press) = cx.press {
            let ripple = Ripple {
                touch: press.hotspot,
                center,
                radius,
                color,
                pressed: press.down,
                released: press.up,
            };
            canvas.draw_animated(&AnimatedDrawing::Ripple(ripple));
        }
    }

    /// A clip is much cheaper than layers, and serves whenever the mask has an outline.
    fn draw_masked_highlight(&self, mask: &Drawable, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let untinted = DrawableCx { tint: None, press: None, ..*cx };
        if let Some(outline) = mask.outline(&untinted) {
            canvas.save();
            if outline.shape.radii == [0.0; 4] {
                canvas.clip(&Shape::Rect(outline.shape.rect));
            } else {
                canvas.clip(&Shape::RoundRect(outline.shape));
            }
            self.draw_highlight(cx, canvas);
        } else {
            let bounds = cx.bounds.to_f32();
            canvas.save_layer(bounds, &Paint::default());
            self.draw_highlight(cx, canvas);
            canvas.save_layer(bounds, &Paint::default().with_blend_mode(BlendMode::DstIn));
            // At rest, so that a mask that is itself a ripple draws no highlight of its own.
            let state = untinted.state - INTERACTIONS;
            mask.draw(&DrawableCx { state, ..untinted }, canvas);
            canvas.restore();
        }
        canvas.restore();
    }
}

const INTERACTIONS: DrawableState =
    DrawableState::PRESSED.union(DrawableState::FOCUSED).union(DrawableState::HOVERED);

/// How strong the highlight that does not move is, if there is one.
fn resting_strength(cx: &DrawableCx) -> Option<f32> {
    let spreading = cx.press.is_some_and(|press| press.up.is_none());
    let held = cx.state.contains(DrawableState::PRESSED) && !spreading;
    if held || cx.state.contains(DrawableState::FOCUSED) {
        Some(1.0)
    } else {
        cx.state.contains(DrawableState::HOVERED).then_some(HOVER_STRENGTH)
    }
}

impl Draw for RippleDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if let Some(content) = &self.content {
            content.draw(cx, canvas);
        }
        let active = cx.press.is_some() || cx.state.intersects(INTERACTIONS);
        if active && cx.state.contains(DrawableState::ENABLED) && !cx.bounds.is_empty() {
            match self.limit() {
                Some(mask) => self.draw_masked_highlight(mask, cx, canvas),
                None => self.draw_highlight(cx, canvas),
            }
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        let parts = self.content.iter().chain(&self.mask);
        parts.fold(Size::zero(), |size, part| size.max(part.intrinsic_size(cx)))
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        let part = self.content.as_ref().or(self.mask.as_ref());
        part.map_or(Insets::zero(), |part| part.padding(cx))
    }

    fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        self.content.as_ref().map_or(Insets::zero(), |content| content.optical_insets(cx))
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.content.as_ref()?.outline(cx)
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.content.as_ref()?.path_outline(cx)
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        self.content.as_ref().is_some_and(|content| content.is_opaque(cx))
    }

    fn is_stateful(&self) -> bool {
        true
    }

    fn has_large_image(&self) -> bool {
        self.content.iter().chain(&self.mask).any(Drawable::has_large_image)
    }

    fn is_projected(&self) -> bool {
        self.limit().is_none()
    }
}
