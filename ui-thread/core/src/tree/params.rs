//! What a child asks of its parent.

use std::{any::Any, rc::Rc};

use viewroot_style::{Context, Dimension, Edges, Gravity};

/// As large as the parent, less its padding.
pub const MATCH_PARENT: Length = Length::MatchParent;
/// Just large enough for the content.
pub const WRAP_CONTENT: Length = Length::WrapContent;

/// The width or height that a view asks for. A [`Dimension`] converts to one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Length {
    /// See [`MATCH_PARENT`].
    MatchParent,
    /// See [`WRAP_CONTENT`].
    #[default]
    WrapContent,
    /// This long.
    Fixed(Dimension),
}

impl From<Dimension> for Length {
    fn from(length: Dimension) -> Self {
        Self::Fixed(length)
    }
}

impl Length {
    /// In pixels. As in Android, -1 and -2 pixels mean `match_parent` and `wrap_content`; other
    /// negative lengths count as zero.
    pub fn resolve(self, context: &Context) -> ChildSize {
        match self {
            Self::MatchParent => ChildSize::MatchParent,
            Self::WrapContent => ChildSize::WrapContent,
            Self::Fixed(length) => match context.px(length) {
                -1 => ChildSize::MatchParent,
                -2 => ChildSize::WrapContent,
                pixels => ChildSize::Px(pixels.max(0)),
            },
        }
    }
}

/// A [`Length`] in pixels, as a container sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChildSize {
    /// See [`MATCH_PARENT`].
    MatchParent,
    /// See [`WRAP_CONTENT`].
    WrapContent,
    /// This many pixels.
    Px(i32),
}

/// The `layout_*` attributes of a view. By default it wraps its content both ways.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LayoutParams {
    /// The width asked for.
    pub width: Length,
    /// The height asked for.
    pub height: Length,
    /// Space to keep clear around the view.
    pub margins: Edges,
    /// Where it goes in the space that it is given. `None` leaves that to the parent.
    pub gravity: Option<Gravity>,
    /// Its share of a linear layout's spare space.
    pub weight: f32,
    extra: Option<Rc<dyn Any>>,
}

impl LayoutParams {
    /// Asks for a size and nothing else.
    pub fn new(width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { width: width.into(), height: height.into(), ..Self::default() }
    }

    /// Sets what only one kind of parent understands, such as a relative layout's rules.
    pub fn set_extra(&mut self, extra: impl Any) {
        self.extra = Some(Rc::new(extra));
    }

    /// What [`set_extra`](Self::set_extra) set, if it is a `T`.
    pub fn extra<T: Any>(&self) -> Option<&T> {
        self.extra.as_deref()?.downcast_ref()
    }
}
