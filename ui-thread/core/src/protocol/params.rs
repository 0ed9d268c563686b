//! What a child asks of its parent.

use std::{any::Any, cell::Cell, rc::Rc};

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
    /// This length in pixels. As in Android, -1 and -2 pixels mean `match_parent` and
    /// `wrap_content`; other negative lengths count as zero.
    #[inline]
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
    /// Where the view goes in the space that it is given. `None` leaves that to the parent.
    pub gravity: Option<Gravity>,
    /// The view's share of a linear layout's spare space.
    pub weight: f32,
    extra: Option<Rc<Extra<dyn Any>>>,
}

/// The layout params that only one kind of parent understands.
#[derive(Debug)]
struct Extra<T: ?Sized> {
    type_name: &'static str,
    /// Whether anything has asked for a value of this type since the view was given its parent.
    was_read: Cell<bool>,
    value: T,
}

impl LayoutParams {
    /// Asks for a size and nothing else.
    pub fn new(width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { width: width.into(), height: height.into(), ..Self::default() }
    }

    /// Sets what only one kind of parent understands, such as a relative layout's rules.
    pub fn set_extra(&mut self, extra: impl Any) {
        let type_name = std::any::type_name_of_val(&extra);
        self.extra = Some(Rc::new(Extra { type_name, was_read: Cell::new(false), value: extra }));
    }

    /// What [`set_extra`](Self::set_extra) set, if it is a `T`.
    pub fn extra<T: Any>(&self) -> Option<&T> {
        let extra = self.extra.as_deref()?;
        let value = extra.value.downcast_ref()?;
        extra.was_read.set(true);
        Some(value)
    }

    /// The type of the extra params, if there are any and nothing has read them.
    pub(crate) fn unread_extra(&self) -> Option<&'static str> {
        let extra = self.extra.as_deref()?;
        (!extra.was_read.get()).then_some(extra.type_name)
    }

    pub(crate) fn mark_extra_unread(&self) {
        if let Some(extra) = &self.extra {
            extra.was_read.set(false);
        }
    }
}
