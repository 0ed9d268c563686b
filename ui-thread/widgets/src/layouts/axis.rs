//! Geometry along one axis, so that a container is written once for rows and for columns.

use std::ops::{Index, IndexMut};

use viewroot_core::{MeasureCx, MeasureSpec, Measured, TooSmall, ViewId, ViewState};
use viewroot_display_list::{Axis, IRect, Insets, Size, irect};
use viewroot_style::{Align, Dimension};

/// The two sides of some padding or margins that lie on one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sides {
    /// Left or top.
    pub(crate) near: i32,
    /// Right or bottom.
    pub(crate) far: i32,
}

impl Sides {
    #[inline]
    pub(crate) fn along(insets: Insets, axis: Axis) -> Self {
        Self {
            near: axis.pick(insets.left, insets.top),
            far: axis.pick(insets.right, insets.bottom),
        }
    }

    #[inline]
    pub(crate) fn sum(self) -> i32 {
        self.near.saturating_add(self.far)
    }
}

/// A stretch of one axis. It may run backwards, as Android's frames sometimes do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) from: i32,
    pub(crate) to: i32,
}

impl Span {
    #[inline]
    pub(crate) fn new(from: i32, length: i32) -> Self {
        Self { from, to: from.saturating_add(length) }
    }

    /// What is left of `size` within `padding`.
    #[inline]
    pub(crate) fn inside(size: Size, padding: Insets, axis: Axis) -> Self {
        let padding = Sides::along(padding, axis);
        Self { from: padding.near, to: extent(size, axis).saturating_sub(padding.far) }
    }

    #[inline]
    pub(crate) fn length(self) -> i32 {
        self.to.saturating_sub(self.from)
    }

    #[inline]
    pub(crate) fn moved(self, distance: i32) -> Self {
        Self { from: self.from.saturating_add(distance), to: self.to.saturating_add(distance) }
    }

    /// Where something of `length` goes in this span. Margins push a centred child by their whole
    /// difference, not half of it, and `Fill` does not stretch: both as in Android.
    #[inline]
    pub(crate) fn place(self, align: Align, length: i32, margins: Sides) -> Self {
        let from = match align {
            Align::Near | Align::Fill => self.from.saturating_add(margins.near),
            Align::Far => self.to.saturating_sub(length).saturating_sub(margins.far),
            Align::Center => {
                let centered = self.from.saturating_add(self.length().saturating_sub(length) / 2);
                centered.saturating_add(margins.near - margins.far)
            }
        };
        Self::new(from, length)
    }

    /// The rectangle that has this span along `axis`, and `across` along the other.
    #[inline]
    pub(crate) fn to_rect(self, axis: Axis, across: Self) -> IRect {
        let (x, y) = axis.pack(self, across);
        irect(x.from, y.from, x.to, y.to)
    }
}

/// The width and the height that `insets` take up.
#[inline]
pub(crate) fn size_of_insets(insets: Insets) -> Size {
    Size::new(insets.horizontal(), insets.vertical())
}

/// The width or the height.
#[inline]
pub(crate) fn extent(size: Size, axis: Axis) -> i32 {
    axis.pick(size.width, size.height)
}

/// The size that the parent will be told of: `wanted` within `spec`, cut to Android's 24 bits.
#[inline]
pub(crate) fn resolved_size(spec: MeasureSpec, wanted: i32) -> i32 {
    spec.resolve(wanted) & 0x00ff_ffff
}

/// The too-small flag for `axis`.
#[inline]
pub(crate) fn too_small(axis: Axis) -> TooSmall {
    axis.pick(TooSmall::WIDTH, TooSmall::HEIGHT)
}

/// Both axes, widths first.
pub(crate) const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

/// A value for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PerAxis<T>([T; 2]);

impl<T> PerAxis<T> {
    pub(crate) const fn new(horizontal: T, vertical: T) -> Self {
        Self([horizontal, vertical])
    }

    pub(crate) fn from_fn(value: impl FnMut(Axis) -> T) -> Self {
        Self(AXES.map(value))
    }
}

impl<T> Index<Axis> for PerAxis<T> {
    type Output = T;

    #[inline]
    fn index(&self, axis: Axis) -> &T {
        &self.0[axis.pick(0, 1)]
    }
}

impl<T> IndexMut<Axis> for PerAxis<T> {
    #[inline]
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        &mut self.0[axis.pick(0, 1)]
    }
}

/// Measures a child under a spec for each axis.
pub(crate) fn measure_with(
    cx: &mut MeasureCx,
    child: ViewId,
    specs: PerAxis<MeasureSpec>,
) -> Measured {
    cx.measure_child(child, specs[Axis::Horizontal], specs[Axis::Vertical])
}

/// The nearest whole number, with halves going up as in Java.
pub(crate) fn round_half_up(value: f32) -> i32 {
    (f64::from(value) + 0.5).floor() as i32
}

/// A length cut down to whole pixels: Android's `getDimensionPixelOffset`.
pub(crate) fn truncated_px(view: &ViewState, length: Dimension) -> i32 {
    view.context().px_exact(length) as i32
}
