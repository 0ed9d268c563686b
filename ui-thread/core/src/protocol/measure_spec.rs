//! A parent's question and a child's answer.

use std::fmt;

use viewroot_display_list::{Axis, Size};

use super::ChildSize;

const MODE_SHIFT: u32 = 30;
const SIZE_MASK: u32 = (1 << MODE_SHIFT) - 1;

/// How binding a [`MeasureSpec`]'s size is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeasureMode {
    /// The child may be any size. The spec's size is only a hint.
    Unspecified,
    /// The child will be this size, whatever it wants.
    Exactly,
    /// The child may be any size up to this one.
    AtMost,
}

/// What a parent allows a child along one axis.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct MeasureSpec(u32);

impl MeasureSpec {
    /// No constraint and no hint.
    pub const UNSPECIFIED: Self = Self(0);

    /// A spec of any mode. As in Android the size has 30 bits, so a negative one wraps.
    #[inline]
    pub const fn new(mode: MeasureMode, size: i32) -> Self {
        Self((mode as u32) << MODE_SHIFT | size as u32 & SIZE_MASK)
    }

    /// This size and no other.
    #[inline]
    pub const fn exactly(size: i32) -> Self {
        Self::new(MeasureMode::Exactly, size)
    }

    /// Any size up to this one.
    #[inline]
    pub const fn at_most(size: i32) -> Self {
        Self::new(MeasureMode::AtMost, size)
    }

    /// A spec from Android's packed integer. `None` if its two mode bits are both set.
    pub fn from_packed(packed: i32) -> Option<Self> {
        (packed as u32 >> MODE_SHIFT != 3).then_some(Self(packed as u32))
    }

    /// This spec as Android's packed integer.
    pub const fn to_packed(self) -> i32 {
        self.0 as i32
    }

    /// How binding the size is.
    #[inline]
    pub const fn mode(self) -> MeasureMode {
        match self.0 >> MODE_SHIFT {
            0 => MeasureMode::Unspecified,
            1 => MeasureMode::Exactly,
            _ => MeasureMode::AtMost,
        }
    }

    /// The size in pixels.
    #[inline]
    pub const fn size(self) -> i32 {
        (self.0 & SIZE_MASK) as i32
    }

    /// Whether the mode is [`MeasureMode::Exactly`].
    #[inline]
    pub fn is_exact(self) -> bool {
        self.mode() == MeasureMode::Exactly
    }

    /// The size nearest to `wanted` that the spec allows.
    #[inline]
    pub fn resolve(self, wanted: i32) -> i32 {
        match self.mode() {
            MeasureMode::Unspecified => wanted,
            MeasureMode::Exactly => self.size(),
            MeasureMode::AtMost => wanted.min(self.size()),
        }
    }

    /// All the room on offer, or `fallback` if there is no limit.
    #[inline]
    pub fn default_size(self, fallback: i32) -> i32 {
        if self.mode() == MeasureMode::Unspecified { fallback } else { self.size() }
    }

    /// The spec for a child that asks for `asked`, when `used` pixels of this one are taken by
    /// padding, margins and siblings: Android's `getChildMeasureSpec`.
    #[inline]
    pub fn for_child(self, used: i32, asked: ChildSize) -> Self {
        let room = self.size().saturating_sub(used).max(0);
        match (asked, self.mode()) {
            (ChildSize::Px(size), _) => Self::exactly(size),
            (ChildSize::WrapContent, MeasureMode::Exactly) => Self::at_most(room),
            (_, mode) => Self::new(mode, room),
        }
    }

    #[inline]
    pub(crate) fn grown(self, by: i32) -> Self {
        match self.mode() {
            MeasureMode::Unspecified => self,
            mode => Self::new(mode, self.size().saturating_add(by).max(0)),
        }
    }
}

impl fmt::Debug for MeasureSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}({})", self.mode(), self.size())
    }
}

/// What a parent allows a child along both axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MeasureSpecs {
    pub(crate) width: MeasureSpec,
    pub(crate) height: MeasureSpec,
}

impl MeasureSpecs {
    #[inline]
    pub(crate) fn exactly(size: Size) -> Self {
        Self { width: MeasureSpec::exactly(size.width), height: MeasureSpec::exactly(size.height) }
    }
}

bitflags::bitflags! {
    /// The axes along which a view got less than it wanted: Android's `MEASURED_STATE_TOO_SMALL`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct TooSmall: u8 {
        /// The view is too narrow.
        const WIDTH = 1;
        /// The view is too short.
        const HEIGHT = 2;
    }
}

/// What a view answers when it is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Measured {
    /// How large the view wants to be.
    pub size: Size,
    /// Where the view, or a descendant, was cut short.
    pub too_small: TooSmall,
    /// How far below the view's top its text sits, if it has any to line up.
    pub baseline: Option<i32>,
}

impl Measured {
    /// A size, with no complaint and no baseline.
    #[inline]
    pub fn new(width: i32, height: i32) -> Self {
        Size::new(width, height).into()
    }

    /// The size nearest to `wanted` that the specs allow, noting where it was cut short: Android's
    /// `resolveSizeAndState`.
    #[inline]
    pub fn resolve(wanted: Size, width: MeasureSpec, height: MeasureSpec) -> Self {
        let cut =
            |spec: MeasureSpec, wanted| spec.mode() == MeasureMode::AtMost && spec.size() < wanted;
        let mut measured = Self::new(width.resolve(wanted.width), height.resolve(wanted.height));
        measured.too_small.set(TooSmall::WIDTH, cut(width, wanted.width));
        measured.too_small.set(TooSmall::HEIGHT, cut(height, wanted.height));
        measured
    }

    /// Passes on the complaints of children.
    #[inline]
    #[must_use]
    pub fn with_too_small(self, children: TooSmall) -> Self {
        Self { too_small: self.too_small | children, ..self }
    }

    /// Sets the baseline.
    #[inline]
    #[must_use]
    pub fn with_baseline(self, baseline: impl Into<Option<i32>>) -> Self {
        Self { baseline: baseline.into(), ..self }
    }

    /// The width or the height.
    #[inline]
    pub fn along(&self, axis: Axis) -> i32 {
        axis.pick(self.size.width, self.size.height)
    }
}

impl From<Size> for Measured {
    #[inline]
    fn from(size: Size) -> Self {
        Self { size, ..Self::default() }
    }
}
