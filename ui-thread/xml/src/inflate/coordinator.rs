//! `CoordinatorLayout` at rest: before anything has scrolled, slid or been dragged.
//!
//! `tests/ui/app_bars.rs` checks where its children go.

use rustc_hash::FxHashMap;
use viewroot_core::{
    ChildSize, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{Axis, IRect, Insets, Size, irect};
use viewroot_style::{Align, Dimension, Gravity};

/// The layout extra of a [`Coordinator`]'s child that is not placed by its gravity alone.
#[derive(Clone, Debug)]
pub(crate) enum Behavior {
    /// It starts where the app bar ends, less an overlap.
    BelowAppBar(Dimension),
    /// Only this much of it shows, at the bottom. By default, what a 16:9 picture would leave.
    BottomSheet(Option<Dimension>),
    /// It sits on a point of the view with this name.
    Anchored(String, Gravity),
}

/// The layout extra of an app bar's child that can scroll away.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScrollsAway {
    pub keeps_minimum_height: bool,
}

/// The tag of an app bar.
pub(crate) struct AppBar {
    /// The children that can scroll away.
    scrolling: FxHashMap<ViewId, ScrollsAway>,
}

impl AppBar {
    /// Makes `bar` an app bar, from the layout params of the children that it has.
    pub(crate) fn mark(bar: &mut UpdateCx) {
        let mut scrolling = FxHashMap::default();
        for child in bar.children() {
            if let Some(&flags) = bar.child(child).layout_params().extra::<ScrollsAway>() {
                scrolling.insert(child, flags);
            }
        }
        bar.set_tag(Self { scrolling });
    }
}

/// A frame whose children may depend on an app bar, or on each other.
pub(crate) struct Coordinator;

fn shown(cx: &MeasureCx) -> Vec<ViewId> {
    cx.children().into_iter().filter(|child| !cx.child(*child).is_gone()).collect()
}

fn app_bar(cx: &MeasureCx) -> Option<ViewId> {
    shown(cx).into_iter().find(|child| cx.child(*child).tag::<AppBar>().is_some())
}

fn behavior(child: &ViewState) -> Option<&Behavior> {
    child.layout_params().extra()
}

/// How much of the app bar is left when it has scrolled as far as it can.
fn pinned_height(cx: &MeasureCx, bar: ViewId) -> i32 {
    let mut left = cx.child(bar).measured().size.height;
    let Some(AppBar { scrolling }) = cx.child(bar).tag() else { return left };
    for id in cx.child(bar).children() {
        let part = cx.child(id);
        if part.is_gone() {
            continue;
        }
        let Some(ScrollsAway { keeps_minimum_height }) = scrolling.get(&id) else { break };
        left = left
            .saturating_sub(part.measured().size.height.saturating_add(part.margins().vertical()));
        if *keeps_minimum_height {
            return left.saturating_add(part.minimum_size().height);
        }
    }
    left
}

/// The frame of the descendant of `parent` with this name, in `parent`'s coordinates.
fn frame_of(cx: &MeasureCx, parent: &ViewState, name: &str) -> Option<IRect> {
    parent.children().into_iter().map(|child| cx.child(child)).find_map(|child| {
        let inside =
            || Some(moved(frame_of(cx, child, name)?, child.frame().min.x, child.frame().min.y));
        if child.name() == Some(name) { Some(child.frame()) } else { inside() }
    })
}

fn moved(rect: IRect, x: i32, y: i32) -> IRect {
    inset(rect, Insets::new(y, x.saturating_neg(), y.saturating_neg(), x))
}

fn inset(IRect { min, max }: IRect, by: Insets) -> IRect {
    let (left, top) = (min.x.saturating_add(by.left), min.y.saturating_add(by.top));
    irect(left, top, max.x.saturating_sub(by.right), max.y.saturating_sub(by.bottom))
}

impl Coordinator {
    fn frame(cx: &MeasureCx, child: &ViewState, bar: Option<ViewId>) -> IRect {
        let size = child.measured().size;
        let direction = cx.layout_direction();
        let room = inset(cx.content_bounds(), child.margins());
        let mut gravity = child.layout_params().gravity.unwrap_or_default();
        if gravity.along(Axis::Horizontal, direction).is_none() {
            gravity |= Gravity::START;
        }
        if gravity.along(Axis::Vertical, direction).is_none() {
            gravity |= Gravity::TOP;
        }
        let frame = gravity.apply(size, room, direction);
        let at_height = |top: i32| moved(frame, 0, top.saturating_sub(frame.min.y));
        match (behavior(child), bar) {
            (Some(Behavior::BelowAppBar(overlap)), Some(bar)) => {
                let below = cx.child(bar).frame().max.y.saturating_add(child.margins().top);
                at_height(below.saturating_sub(cx.px(*overlap)))
            }
            (Some(Behavior::BottomSheet(peek)), _) => {
                let Size { width, height, .. } = cx.size();
                let peek = peek.map_or(height.saturating_sub(width / 16 * 9), |peek| cx.px(peek));
                at_height(height.saturating_sub(peek.min(size.height)))
            }
            (Some(Behavior::Anchored(name, on)), _) => frame_of(cx, cx, name)
                .map_or(frame, |anchor| Self::anchored(child, anchor, *on, room)),
            _ => frame,
        }
    }

    /// The child's own gravity says on which side of the anchor's point it lies: by default, over it.
    fn anchored(child: &ViewState, anchor: IRect, on: Gravity, room: IRect) -> IRect {
        let size = child.measured().size;
        let direction = child.layout_direction();
        let own = child.layout_params().gravity.unwrap_or_default();
        let [left, top] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let ends = |rect: IRect| axis.pick((rect.min.x, rect.max.x), (rect.min.y, rect.max.y));
            let ((near, far), (least, most)) = (ends(anchor), ends(room));
            let length = axis.pick(size.width, size.height);
            let point = match on.along(axis, direction).or(Gravity::START.along(axis, direction)) {
                Some(Align::Center) => near.midpoint(far),
                Some(Align::Far) => far,
                _ => near,
            };
            let before = match own.along(axis, direction) {
                Some(Align::Near) => length,
                Some(Align::Far) => 0,
                _ => length / 2,
            };
            point.saturating_sub(before).min(most.saturating_sub(length)).max(least)
        });
        moved(IRect::from_size(size), left, top)
    }
}

impl View for Coordinator {
    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let bar = app_bar(cx);
        let mut wanted = cx.suggested_minimum();
        let mut children = shown(cx);
        children.sort_by_key(|child| Some(*child) != bar);
        for child in children {
            let view = cx.child(child);
            let follows =
                matches!(behavior(view), Some(Behavior::BelowAppBar(_))) && Some(child) != bar;
            let flexible = !matches!(view.asked_size(Axis::Vertical), ChildSize::Px(_));
            let taken = bar.filter(|_| follows && flexible).map_or(0, |bar| pinned_height(cx, bar));
            let size =
                cx.measure_child_with_margins(child, width, height, Size::new(0, taken)).size;
            let around = cx.padding() + cx.child(child).margins();
            let outer = (
                size.width.saturating_add(around.horizontal()),
                size.height.saturating_add(around.vertical()),
            );
            wanted = wanted.max(outer.into());
        }
        Measured::resolve(wanted, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let bar = app_bar(cx);
        let mut children = shown(cx);
        // Those that depend on another's frame come after it.
        children.sort_by_key(|child| {
            behavior(cx.child(*child)).map(|own| matches!(own, Behavior::Anchored(..)))
        });
        for child in children {
            let corner = Self::frame(cx, cx.child(child), bar).min;
            cx.place_child(child, corner.x, corner.y);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
