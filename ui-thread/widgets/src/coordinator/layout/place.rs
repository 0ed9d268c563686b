//! Where each child goes: by its gravity or its anchor, then by its behaviour, and then clear of
//! the edges that it dodges.

use viewroot_core::{UpdateCx, ViewId, ViewState, Visibility};
use viewroot_display_list::{Axis, IRect};
use viewroot_style::{Align, Gravity, LayoutDirection};

use super::members::{Anchor, Member};
use crate::layouts::axis::{Sides, Span};

const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

/// Works out frames, in the order of dependency.
pub(super) struct Placer {
    /// Along each of [`AXES`], what the children so far have left uncovered.
    clear: [Span; 2],
}

impl Placer {
    pub(super) fn new(layout: &ViewState) -> Self {
        Self { clear: AXES.map(|axis| span_of(IRect::from_size(layout.size()), axis)) }
    }

    /// `cx` is the layout's.
    pub(super) fn frame_of(&mut self, cx: &mut UpdateCx, member: &Member, all: &[Member]) -> IRect {
        let anchor = member.anchor.and_then(|anchor| Some((anchor, anchor_bounds(cx, anchor)?)));
        let child = cx.child(member.view);
        let [x, y] = AXES.map(|axis| match anchor {
            Some((anchor, bounds)) => by_anchor(cx, child, axis, anchor.gravity, bounds),
            None => by_gravity(cx, child, axis),
        });
        let mut frame = x.to_rect(Axis::Horizontal, y);
        if let Some((anchor, _)) = anchor
            && let Some(sibling) = all.iter().find(|sibling| sibling.view == anchor.view)
            && let Some(behavior) = &sibling.behavior
            && let Ok(mut behavior) = behavior.try_borrow_mut()
        {
            frame = behavior.place_anchored(&mut cx.ui().edit(anchor.view), member.view, frame);
        }
        if let Some(behavior) = &member.behavior
            && let Ok(mut behavior) = behavior.try_borrow_mut()
        {
            frame = behavior.place(&mut cx.ui().edit(member.view), frame);
        }

        let child = cx.child(member.view);
        let [x, y] = AXES.map(|axis| self.dodge(member, child, axis, span_of(frame, axis)));
        let frame = x.to_rect(Axis::Horizontal, y);
        if child.visibility() == Visibility::Visible && !frame.is_empty() {
            self.cover(member, cx.layout_direction(), translated(frame, child));
        }
        frame
    }

    fn dodge(&self, member: &Member, child: &ViewState, axis: Axis, span: Span) -> Span {
        let clear = self.clear[axis.pick(0, 1)];
        let margins = Sides::along(child.margins(), axis);
        let forward = clear.from.saturating_add(margins.near).saturating_sub(span.from).max(0);
        let back = clear.to.saturating_sub(margins.far).saturating_sub(span.to).min(0);
        match member.dodged_edges.along(axis, child.layout_direction()) {
            Some(Align::Near) => span.moved(forward),
            Some(Align::Far) => span.moved(back),
            Some(Align::Fill) => span.moved(if back < 0 { back } else { forward }),
            _ => span,
        }
    }

    fn cover(&mut self, member: &Member, direction: LayoutDirection, bounds: IRect) {
        for (axis, clear) in AXES.into_iter().zip(&mut self.clear) {
            let covered = span_of(bounds, axis);
            match member.inset_edge.along(axis, direction) {
                Some(Align::Near) => clear.from = clear.from.max(covered.to),
                Some(Align::Far) => clear.to = clear.to.min(covered.from),
                _ => {}
            }
        }
    }
}

/// The layout's bounds, less its padding and a child's margins.
fn room_for(layout: &ViewState, child: &ViewState, axis: Axis) -> Span {
    Span::inside(layout.size(), layout.padding() + child.margins(), axis)
}

/// With no gravity along the axis, the start or the top.
fn align_of(gravity: Gravity, axis: Axis, direction: LayoutDirection) -> Align {
    let default = (Gravity::START | Gravity::TOP).along(axis, direction);
    gravity.along(axis, direction).or(default).unwrap_or(Align::Near)
}

fn by_gravity(layout: &ViewState, child: &ViewState, axis: Axis) -> Span {
    let room = room_for(layout, child, axis);
    let gravity = child.layout_params().gravity.unwrap_or_default();
    match align_of(gravity, axis, layout.layout_direction()) {
        Align::Fill => room,
        align => room.place(align, child.measured().along(axis), Sides::default()),
    }
}

fn by_anchor(
    layout: &ViewState,
    child: &ViewState,
    axis: Axis,
    on: Gravity,
    anchor: IRect,
) -> Span {
    let direction = layout.layout_direction();
    let anchor = span_of(anchor, axis);
    let point = match align_of(on, axis, direction) {
        Align::Center => anchor.from.saturating_add(anchor.length() / 2),
        Align::Far => anchor.to,
        Align::Near | Align::Fill => anchor.from,
    };
    let own = child.layout_params().gravity.filter(|gravity| !gravity.is_empty());
    let length = child.measured().along(axis);
    let before_point = match own.unwrap_or(Gravity::CENTER).along(axis, direction) {
        Some(Align::Center) => length / 2,
        Some(Align::Far) => 0,
        _ => length,
    };
    let room = room_for(layout, child, axis);
    let from = point.saturating_sub(before_point);
    Span::new(from.min(room.to.saturating_sub(length)).max(room.from), length)
}

/// Where an anchor is seen in the layout. `None` if it has left that.
fn anchor_bounds(cx: &UpdateCx, anchor: Anchor) -> Option<IRect> {
    let mut bounds = IRect::from_size(cx.child(anchor.view).size());
    let mut id: ViewId = anchor.view;
    loop {
        let view = cx.child(id);
        bounds = translated(moved(bounds, view.frame().min.x, view.frame().min.y), view);
        id = view.parent()?;
        if id == cx.id() {
            return Some(bounds);
        }
        let scroll = cx.child(id).scroll();
        bounds = moved(bounds, scroll.x.saturating_neg(), scroll.y.saturating_neg());
    }
}

fn translated(frame: IRect, view: &ViewState) -> IRect {
    let translation = view.translation().round();
    moved(frame, translation.x as i32, translation.y as i32)
}

pub(in crate::coordinator) fn moved(rect: IRect, x: i32, y: i32) -> IRect {
    let across = span_of(rect, Axis::Horizontal).moved(x);
    across.to_rect(Axis::Horizontal, span_of(rect, Axis::Vertical).moved(y))
}

fn span_of(rect: IRect, axis: Axis) -> Span {
    Span { from: axis.pick(rect.min.x, rect.min.y), to: axis.pick(rect.max.x, rect.max.y) }
}
