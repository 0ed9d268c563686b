//! A drawable of any kind, with its tint and level.

use std::rc::Rc;

use viewroot_display_list::{BlendMode, Canvas, Color, Insets, Outline, Size};

use super::{Draw, DrawableCx, PathOutline};
use crate::values::{ColorRole, StateColor};

/// Something to draw at any size. Cheap to clone.
///
/// A colour, or anything that implements [`Draw`], converts to one.
#[derive(Clone, Debug)]
pub struct Drawable(Kind);

#[derive(Clone, Debug)]
enum Kind {
    /// The commonest background of all, held without an allocation.
    Fill(Fill),
    Shared(Rc<Styled>),
}

#[derive(Clone, Debug)]
struct Styled {
    inner: Rc<dyn Draw>,
    tint: Option<(StateColor, BlendMode)>,
    level: Option<u16>,
}

impl Drawable {
    /// The level at which a clipped, scaled or rotated drawable is complete.
    pub const MAX_LEVEL: u16 = 10_000;

    /// A copy of this drawable whose shapes are in the colour `tint`.
    #[must_use]
    pub fn with_tint(&self, tint: impl Into<StateColor>) -> Self {
        self.with_tint_mode(tint, BlendMode::SrcIn)
    }

    /// A copy of this drawable with `tint` blended onto it by `mode`.
    #[must_use]
    pub fn with_tint_mode(&self, tint: impl Into<StateColor>, mode: BlendMode) -> Self {
        self.restyled(|styled| styled.tint = Some((tint.into(), mode)))
    }

    /// A copy of this drawable at another level, up to [`MAX_LEVEL`](Self::MAX_LEVEL).
    #[must_use]
    pub fn with_level(&self, level: u16) -> Self {
        self.restyled(|styled| styled.level = Some(level.min(Self::MAX_LEVEL)))
    }

    /// Draws the drawable into `cx.bounds`.
    pub fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let mut cx = self.styled(cx);
        if cx.screen_scale.is_some() && !self.has_large_image() {
            cx.screen_scale = None;
        }
        self.inner().draw(&cx, canvas);
    }

    /// The size that the drawable has when nothing stretches it. A side of zero means that it has
    /// none.
    pub fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.inner().intrinsic_size(&self.styled(cx))
    }

    /// The padding that the drawable gives a view whose background it is.
    pub fn padding(&self, cx: &DrawableCx) -> Insets {
        self.inner().padding(&self.styled(cx))
    }

    /// How far inside the bounds the drawable's visible edges lie, a baked-in shadow aside.
    pub fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        self.inner().optical_insets(&self.styled(cx))
    }

    /// The drawable's silhouette, for a shadow or a clip, if that is a rounded rectangle.
    pub fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.inner().outline(&self.styled(cx))
    }

    /// The drawable's silhouette, if it has one that is no rounded rectangle.
    pub fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.inner().path_outline(&self.styled(cx))
    }

    /// Whether the drawable is sure to cover all of its bounds with opaque pixels.
    pub fn is_opaque(&self, cx: &DrawableCx) -> bool {
        let cx = self.styled(cx);
        let stays_opaque = |(tint, mode): (Color, _)| tint.is_opaque() && mode == BlendMode::SrcIn;
        cx.tint.is_none_or(stays_opaque) && self.inner().is_opaque(&cx)
    }

    /// Whether the owner's state, or a press, can change how the drawable looks.
    pub fn is_stateful(&self) -> bool {
        let tint = self.style().and_then(|styled| styled.tint.as_ref());
        tint.is_some_and(|(tint, _)| tint.is_stateful()) || self.inner().is_stateful()
    }

    /// Whether the drawable, as a background, spills out of its view and onto an ancestor's
    /// background.
    pub fn is_projected(&self) -> bool {
        self.inner().is_projected()
    }

    /// Whether the drawable holds an image that is worth decoding at less than its full size. See
    /// [`Draw::has_large_image`].
    pub fn has_large_image(&self) -> bool {
        self.inner().has_large_image()
    }

    /// Whether this is a clone of `other`, or the same plain colour.
    #[doc(hidden)]
    pub fn is_copy_of(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Kind::Fill(own), Kind::Fill(other)) => own.0 == other.0,
            (Kind::Shared(own), Kind::Shared(other)) => Rc::ptr_eq(own, other),
            _ => false,
        }
    }

    fn inner(&self) -> &dyn Draw {
        match &self.0 {
            Kind::Fill(fill) => fill,
            Kind::Shared(styled) => &*styled.inner,
        }
    }

    fn style(&self) -> Option<&Styled> {
        match &self.0 {
            Kind::Fill(_) => None,
            Kind::Shared(styled) => Some(styled),
        }
    }

    /// As in Android, a tint or level from outside wins over the drawable's own.
    fn styled<'a>(&self, cx: &DrawableCx<'a>) -> DrawableCx<'a> {
        let mut styled = *cx;
        if let Some(Styled { tint, level, .. }) = self.style() {
            styled.tint = cx.tint.or(tint.as_ref().map(|(tint, mode)| (cx.color(tint), *mode)));
            styled.level = if cx.level > 0 { cx.level } else { level.unwrap_or(0) };
        }
        styled
    }

    fn restyled(&self, change: impl FnOnce(&mut Styled)) -> Self {
        let mut styled = match &self.0 {
            Kind::Fill(fill) => Styled { inner: Rc::new(fill.clone()), tint: None, level: None },
            Kind::Shared(styled) => Styled::clone(styled),
        };
        change(&mut styled);
        Self(Kind::Shared(Rc::new(styled)))
    }
}

impl<D: Draw + 'static> From<D> for Drawable {
    fn from(kind: D) -> Self {
        Self(Kind::Shared(Rc::new(Styled { inner: Rc::new(kind), tint: None, level: None })))
    }
}

impl From<StateColor> for Drawable {
    fn from(color: StateColor) -> Self {
        Self(Kind::Fill(Fill(color)))
    }
}

impl From<Color> for Drawable {
    fn from(color: Color) -> Self {
        StateColor::from(color).into()
    }
}

impl From<ColorRole> for Drawable {
    fn from(role: ColorRole) -> Self {
        StateColor::from(role).into()
    }
}

#[derive(Clone, Debug)]
struct Fill(StateColor);

impl Draw for Fill {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        canvas.draw_rect(cx.bounds.to_f32(), &cx.fill(&self.0));
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        let alpha = f32::from(cx.color(&self.0).alpha()) / 255.0;
        Some(Outline { alpha, ..Outline::round_rect(cx.bounds.to_f32(), 0.0) })
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        cx.color(&self.0).is_opaque()
    }

    fn is_stateful(&self) -> bool {
        self.0.is_stateful()
    }
}
