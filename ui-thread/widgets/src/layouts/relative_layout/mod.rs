//! Children placed against each other and against the layout's edges.
//!
//! Each child is measured twice: once to place it across, and once more to place it down. The
//! measure cache keeps that from doubling with every level of nesting.
//!
//! `tests/ui/conformance.rs` holds it to Android's frames, and `tests/ui/containers.rs` checks the rest.

mod axis_layout;
mod rules;

pub use rules::RelativeRules;

use axis_layout::{AxisLayout, FixedEdges};
use viewroot_core::{LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId};
use viewroot_display_list::{Axis, IRect, Size};
use viewroot_style::{Align, Gravity, LayoutDirection};

use super::{
    axis::{Sides, Span},
    linear_layout::with_both_axes,
    siblings::Names,
};

/// A container that places each child by its [`RelativeRules`]. Where rules form a cycle, one of
/// them is ignored.
///
/// ```
/// use viewroot::{Build, PlainView, dp, widgets::{RelativeLayout, RelativeRules, Side}};
///
/// let beside_the_icon = RelativeRules::new().next_to(Side::End, "icon");
/// let row = RelativeLayout::new()
///     .child(PlainView.name("icon").size(dp(40), dp(40)))
///     .child(PlainView.height(dp(20)).layout_extra(beside_the_icon));
/// ```
#[derive(Clone, Debug, Default)]
pub struct RelativeLayout {
    gravity: Gravity,
    ignore_gravity: Option<String>,
    /// What measuring leaves for layout.
    frames: Vec<(ViewId, IRect)>,
}

impl RelativeLayout {
    /// An empty layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets where the children go as one block, once their rules have placed them.
    #[must_use]
    pub fn gravity(self, gravity: Gravity) -> Self {
        Self { gravity, ..self }
    }

    /// Names a child that the gravity leaves where it is.
    #[must_use]
    pub fn ignore_gravity(self, name: impl Into<String>) -> Self {
        Self { ignore_gravity: Some(name.into()), ..self }
    }

    /// Changes where the children go as one block, once their rules have placed them.
    pub fn set_gravity(&mut self, cx: &mut UpdateCx, gravity: Gravity) {
        if std::mem::replace(&mut self.gravity, gravity) != gravity {
            cx.request_layout();
        }
    }

    /// Changes which child, by name, the gravity leaves where it is.
    pub fn set_ignore_gravity(&mut self, cx: &mut UpdateCx, name: Option<&str>) {
        self.ignore_gravity = name.map(Into::into);
        cx.request_layout();
    }

    /// Whether the gravity moves anything along `axis`. `LEFT` does, and `START` does not.
    fn has_gravity(&self, axis: Axis) -> bool {
        let mask = axis.pick(Gravity::FILL_HORIZONTAL | Gravity::START, Gravity::FILL_VERTICAL);
        with_both_axes(self.gravity) & mask != axis.pick(Gravity::START, Gravity::TOP)
    }

    /// The block that the gravity moves. As in Android, the ignored child counts towards its top
    /// and left if the gravity is vertical, and towards its bottom and right if it is horizontal.
    fn block(&self, axis_layout: &AxisLayout, ignored: Option<usize>) -> Span {
        let counts = |axis| move |index| Some(index) != ignored || self.has_gravity(axis);
        axis_layout.extent(counts(Axis::Vertical), counts(Axis::Horizontal))
    }

    fn gravity_shift(
        &self,
        axis: Axis,
        direction: LayoutDirection,
        block: Span,
        room: Span,
    ) -> i32 {
        if !self.has_gravity(axis) {
            return 0;
        }
        let align = self.gravity.along(axis, direction).unwrap_or(Align::Near);
        let mut from = room.place(align, block.length(), Sides::default()).from;
        if self.gravity.contains(axis.pick(Gravity::CLIP_HORIZONTAL, Gravity::CLIP_VERTICAL)) {
            from = from.max(room.from);
        }
        from.saturating_sub(block.from)
    }
}

impl View for RelativeLayout {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let ids = cx.children();
        let names = Names::of(cx, &ids);
        let ignored = self.ignore_gravity.as_deref().and_then(|name| names.index(name));
        let mut across = AxisLayout::new(cx, &names, Axis::Horizontal, w);
        let mut down = AxisLayout::new(cx, &names, Axis::Vertical, h);
        measure_children(cx, &ids, &mut across, &mut down);

        let baseline = baseline_of_top_left_child(&across, &down);
        let block_across = self.block(&across, ignored);
        let block_down = self.block(&down, ignored);
        let size_of = |index: usize| cx.child(ids[index]).measured().size;
        let width = across.resolve_length(cx, |index| size_of(index).width);
        let height = down.resolve_length(cx, |index| size_of(index).height);
        let size = Size::new(width, height);

        let shift = |axis, block| {
            let room = Span::inside(size, cx.padding(), axis);
            self.gravity_shift(axis, cx.layout_direction(), block, room)
        };
        let dx = shift(Axis::Horizontal, block_across);
        let dy = shift(Axis::Vertical, block_down);
        self.frames.clear();
        for (index, &id) in ids.iter().enumerate() {
            if cx.child(id).is_gone() {
                continue;
            }
            let mut x = across.children[index].span;
            let mut y = down.children[index].span;
            if Some(index) != ignored {
                x = x.moved(dx);
                y = y.moved(dy);
            }
            x = x.moved(across.rtl_shift(width));
            self.frames.push((id, x.to_rect(Axis::Horizontal, y)));
        }
        Measured::from(size).with_baseline(baseline)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for &(id, frame) in &self.frames {
            cx.layout_child(id, frame);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}

fn baseline_of_top_left_child(across: &AxisLayout, down: &AxisLayout) -> Option<i32> {
    let top_left =
        |index: usize| (down.children[index].span.from, across.children[index].span.from);
    let first = down.order.iter().copied().min_by_key(|&index| top_left(index))?;
    down.children[first].baseline
}

fn measure_children(
    cx: &mut MeasureCx,
    ids: &[ViewId],
    across: &mut AxisLayout,
    down: &mut AxisLayout,
) {
    for step in 0..across.order.len() {
        let index = across.order[step];
        let fixed = across.fixed_edges(index);
        let measured =
            cx.measure_child(ids[index], across.spec(index, fixed), down.loose_spec(index));
        across.place(index, fixed, measured.size.width);
        down.children[index].baseline = measured.baseline;
    }
    for step in 0..down.order.len() {
        let index = down.order[step];
        let fixed = down.fixed_edges(index);
        let Span { from, to } = across.children[index].span;
        let width = across.spec(index, FixedEdges { near: Some(from), far: Some(to) });
        let measured = cx.measure_child(ids[index], width, down.spec(index, fixed));
        down.place(index, fixed, measured.size.height);
        down.children[index].baseline = measured.baseline;
    }
}
