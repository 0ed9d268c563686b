//! The parent of a popup's view. It is as large as the window, and puts that view beside its anchor.

use viewroot_display_list::{Axis, IRect, Size};
use viewroot_style::{Align, Gravity};

use super::{LayoutCx, View};
use crate::{
    protocol::{ChildSize, MeasureSpec, PopupParams, PopupPlace, ViewId},
    tree::ViewState,
};

/// The part of the window that a popup's place depends on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Surroundings {
    /// The window, less what the system covers.
    pub(crate) area: IRect,
    /// The anchor's bounds or the popup's point. `None` while there is no anchor to be seen.
    pub(crate) anchor: Option<IRect>,
}

pub(crate) struct PopupFrame {
    pub(crate) view: ViewId,
    pub(crate) params: PopupParams,
    pub(crate) surroundings: Surroundings,
}

impl View for PopupFrame {
    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let window = cx.size();
        for child in cx.children() {
            if child == self.view {
                self.place_view(cx);
            } else {
                let width = MeasureSpec::exactly(window.width);
                cx.measure_child(child, width, MeasureSpec::exactly(window.height));
                cx.place_child(child, 0, 0);
            }
        }
    }
}

impl PopupFrame {
    fn place_view(&self, cx: &mut LayoutCx) {
        let view = cx.child(self.view);
        let across = self.track(cx, view, Axis::Horizontal);
        let down = self.track(cx, view, Axis::Vertical);
        let asked_width = match view.asked_size(Axis::Horizontal) {
            ChildSize::MatchParent if matches!(across.rule, Rule::Aligned(_)) => {
                ChildSize::Px(across.anchor.length())
            }
            asked => asked,
        };
        let width = spec(asked_width, across.most());
        let height = spec(view.asked_size(Axis::Vertical), down.most());

        let mut size = cx.measure_child(self.view, width, height).size;
        let least_width = across.anchor.length().min(across.most());
        if self.params.spans_anchor && size.width < least_width {
            size = cx.measure_child(self.view, MeasureSpec::exactly(least_width), height).size;
        }
        // A view that wraps its content may answer with more than it was offered.
        let fitted = size.min(Size::new(across.most(), down.most()));
        if fitted != size {
            let width = MeasureSpec::exactly(fitted.width);
            cx.measure_child(self.view, width, MeasureSpec::exactly(fitted.height));
        }
        cx.place_child(self.view, across.start(fitted.width), down.start(fitted.height));
    }

    fn track(&self, frame: &ViewState, view: &ViewState, axis: Axis) -> Track {
        let Surroundings { area, anchor } = self.surroundings;
        let direction = frame.layout_direction();
        let is_vertical = axis == Axis::Vertical;
        let forwards = is_vertical || !direction.is_rtl();
        let align = |gravity: Gravity| match gravity.along(axis, direction) {
            Some(Align::Fill) | None => Align::Center,
            Some(align) => align,
        };

        let margins = view.margins();
        let mut room = Span::of(area, axis);
        room.from = room.from.saturating_add(axis.pick(margins.left, margins.top));
        room.to = room.to.saturating_sub(axis.pick(margins.right, margins.bottom));
        let rule = match self.params.place {
            PopupPlace::InWindow(gravity) => Rule::InRoom(align(gravity)),
            PopupPlace::InWindowAbove(gravity) => {
                if is_vertical && let Some(anchor) = anchor {
                    let limit = anchor.min.y.saturating_sub(margins.bottom);
                    // An anchor at the very top must not squeeze the popup out of sight.
                    room.to = room.to.min(limit.max(room.from + room.length() / 3));
                }
                Rule::InRoom(align(gravity))
            }
            PopupPlace::Below(_) if is_vertical => Rule::Clear { after: true },
            PopupPlace::Above(_) if is_vertical => Rule::Clear { after: false },
            PopupPlace::Over(_) | PopupPlace::Beside if is_vertical => Rule::Aligned(Align::Near),
            PopupPlace::Below(gravity) | PopupPlace::Above(gravity) | PopupPlace::Over(gravity) => {
                Rule::Aligned(align(gravity))
            }
            PopupPlace::Beside | PopupPlace::At(_) => Rule::Next { after: forwards },
        };
        room.to = room.to.max(room.from);

        let mut offset = frame.px(axis.pick(self.params.offset_x, self.params.offset_y));
        if !forwards && matches!(rule, Rule::Aligned(_) | Rule::InRoom(_)) {
            offset = -offset;
        }
        Track { room, anchor: Span::of(anchor.unwrap_or(area), axis), rule, offset }
    }
}

fn spec(asked: ChildSize, most: i32) -> MeasureSpec {
    match asked {
        ChildSize::MatchParent => MeasureSpec::exactly(most),
        ChildSize::WrapContent => MeasureSpec::at_most(most),
        ChildSize::Px(length) => MeasureSpec::exactly(length.clamp(0, most)),
    }
}

/// What a rectangle covers of one axis.
#[derive(Clone, Copy)]
struct Span {
    from: i32,
    to: i32,
}

impl Span {
    /// Far beyond any window, and small enough that sums cannot overflow.
    const LIMIT: i32 = 1 << 26;

    fn of(area: IRect, axis: Axis) -> Self {
        let from = axis.pick(area.min.x, area.min.y).clamp(-Self::LIMIT, Self::LIMIT);
        Self { from, to: axis.pick(area.max.x, area.max.y).clamp(from, Self::LIMIT) }
    }

    fn length(self) -> i32 {
        (self.to - self.from).max(0)
    }

    fn start_of(self, length: i32, align: Align) -> i32 {
        match align {
            Align::Near => self.from,
            Align::Far => self.to - length,
            Align::Center | Align::Fill => self.from + (self.length() - length) / 2,
        }
    }
}

/// How a popup is placed along one axis.
#[derive(Clone, Copy)]
enum Rule {
    InRoom(Align),
    /// Lined up with the anchor.
    Aligned(Align),
    /// On one side of the anchor or the other. It shrinks rather than cover the anchor.
    Clear {
        after: bool,
    },
    /// On one side of the anchor or the other. It covers the anchor rather than shrink.
    Next {
        after: bool,
    },
}

struct Track {
    room: Span,
    anchor: Span,
    rule: Rule,
    offset: i32,
}

impl Track {
    /// The longest that the popup may be.
    fn most(&self) -> i32 {
        let whole = self.room.length();
        let larger_side = self.room_on(true).max(self.room_on(false)).min(whole);
        // An anchor that nearly fills the window leaves no side worth having.
        let keeps_clear = matches!(self.rule, Rule::Clear { .. }) && larger_side >= whole / 4;
        if keeps_clear { larger_side } else { whole }
    }

    fn start(&self, length: i32) -> i32 {
        let wanted = match self.rule {
            Rule::InRoom(align) => self.room.start_of(length, align) + self.offset,
            Rule::Aligned(align) => self.anchor.start_of(length, align) + self.offset,
            Rule::Clear { after } | Rule::Next { after } => {
                let room = self.room_on(after);
                let flips = length > room && self.room_on(!after) > room;
                if after != flips {
                    self.anchor.to + self.offset
                } else {
                    self.anchor.from - self.offset - length
                }
            }
        };
        wanted.min(self.room.to - length).max(self.room.from)
    }

    fn room_on(&self, after: bool) -> i32 {
        let room =
            if after { self.room.to - self.anchor.to } else { self.anchor.from - self.room.from };
        (room - self.offset).max(0)
    }
}
