//! Drawables that follow a level: `<clip>`, `<scale>`, `<rotate>` and `<level-list>`.

use std::ops::RangeInclusive;

use viewroot_display_list::{Axis, Canvas, IRect, Insets, Outline, Size};

use super::{Draw, Drawable, DrawableCx, Extent, PathOutline};
use crate::values::Gravity;

/// The level as a fraction from 0 to 1.
fn progress(cx: &DrawableCx) -> f32 {
    f32::from(cx.level.min(Drawable::MAX_LEVEL)) / f32::from(Drawable::MAX_LEVEL)
}

/// The bounds with up to `shares` of their width and height taken away, as the level falls to zero.
fn reduced(cx: &DrawableCx, shares: (f32, f32), gravity: Gravity) -> IRect {
    let missing = f64::from(Drawable::MAX_LEVEL.saturating_sub(cx.level));
    let side = |length: i32, share: f32| {
        let lost = f64::from(length) * missing * f64::from(share) / f64::from(Drawable::MAX_LEVEL);
        length - (lost as i32).clamp(0, length.max(0))
    };
    let size = Size::new(side(cx.bounds.width(), shares.0), side(cx.bounds.height(), shares.1));
    gravity.apply(size, cx.bounds, cx.direction)
}

/// The answers that a wrapper passes on unchanged from the drawable inside it.
macro_rules! sized_like_inner {
    () => {
        fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
            self.inner.intrinsic_size(cx)
        }

        fn padding(&self, cx: &DrawableCx) -> Insets {
            self.inner.padding(cx)
        }

        fn is_stateful(&self) -> bool {
            self.inner.is_stateful()
        }

        fn has_large_image(&self) -> bool {
            self.inner.has_large_image()
        }
    };
}

/// A drawable that shows as much of another as the level says.
#[derive(Clone, Debug)]
pub struct ClipDrawable {
    inner: Drawable,
    axis: Axis,
    gravity: Gravity,
}

impl ClipDrawable {
    /// Reveals `inner` along `axis`, from the side that `gravity` names.
    pub fn new(inner: impl Into<Drawable>, axis: Axis, gravity: Gravity) -> Self {
        Self { inner: inner.into(), axis, gravity }
    }
}

impl Draw for ClipDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let shown = reduced(cx, self.axis.pack(1.0, 0.0), self.gravity);
        if cx.level > 0 && !shown.is_empty() {
            canvas.save();
            canvas.clip_rect(shown.to_f32());
            self.inner.draw(cx, canvas);
            canvas.restore();
        }
    }

    sized_like_inner!();
}

/// A drawable that gives another bounds that grow with the level. At level zero nothing is drawn.
#[derive(Clone, Debug)]
pub struct ScaleDrawable {
    inner: Drawable,
    shares: (f32, f32),
    gravity: Gravity,
}

impl ScaleDrawable {
    /// Scales `inner`. `width` and `height` are the fractions of the bounds that depend on the
    /// level.
    pub fn new(inner: impl Into<Drawable>, width: f32, height: f32, gravity: Gravity) -> Self {
        Self { inner: inner.into(), shares: (width, height), gravity }
    }
}

impl Draw for ScaleDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let bounds = reduced(cx, self.shares, self.gravity);
        if cx.level > 0 && !bounds.is_empty() {
            self.inner.draw(&cx.with_bounds(bounds), canvas);
        }
    }

    sized_like_inner!();
}

/// A drawable that turns another by an angle that follows the level.
#[derive(Clone, Debug)]
pub struct RotateDrawable {
    inner: Drawable,
    from: f32,
    to: f32,
    pivot: (Extent, Extent),
}

impl RotateDrawable {
    /// Turns `inner` clockwise about its centre: `from` degrees at level zero, `to` at the top.
    pub fn new(inner: impl Into<Drawable>, from: f32, to: f32) -> Self {
        let middle = Extent::Fraction(0.5);
        Self { inner: inner.into(), from, to, pivot: (middle, middle) }
    }

    /// Sets the point that the drawable turns about, from the top left of the bounds.
    #[must_use]
    pub fn pivot(self, x: impl Into<Extent>, y: impl Into<Extent>) -> Self {
        Self { pivot: (x.into(), y.into()), ..self }
    }
}

impl Draw for RotateDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let bounds = cx.bounds.to_f32();
        let x = bounds.min.x + self.pivot.0.of(cx, bounds.width());
        let y = bounds.min.y + self.pivot.1.of(cx, bounds.height());
        canvas.save();
        canvas.translate(x, y);
        canvas.rotate(self.from + (self.to - self.from) * progress(cx));
        canvas.translate(-x, -y);
        self.inner.draw(cx, canvas);
        canvas.restore();
    }

    sized_like_inner!();
}

/// A drawable that draws the first choice whose range holds the level, or nothing if none does.
#[derive(Clone, Debug, Default)]
pub struct LevelListDrawable {
    choices: Vec<(RangeInclusive<u16>, Drawable)>,
}

impl LevelListDrawable {
    /// A list with no choices yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a drawable to show at the levels in `levels`.
    #[must_use]
    pub fn when(mut self, levels: RangeInclusive<u16>, drawable: impl Into<Drawable>) -> Self {
        self.choices.push((levels, drawable.into()));
        self
    }

    fn current(&self, cx: &DrawableCx) -> Option<&Drawable> {
        self.choices.iter().find(|(levels, _)| levels.contains(&cx.level)).map(|(_, choice)| choice)
    }
}

impl Draw for LevelListDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if let Some(current) = self.current(cx) {
            current.draw(cx, canvas);
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.current(cx).map_or(Size::zero(), |current| current.intrinsic_size(cx))
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        self.current(cx).map_or(Insets::zero(), |current| current.padding(cx))
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.current(cx)?.outline(cx)
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.current(cx)?.path_outline(cx)
    }

    fn is_stateful(&self) -> bool {
        self.choices.iter().any(|(_, choice)| choice.is_stateful())
    }

    fn has_large_image(&self) -> bool {
        self.choices.iter().any(|(_, choice)| choice.has_large_image())
    }
}
