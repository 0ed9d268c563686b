//! The margins that a grid gives its children.

use rustc_hash::FxHashMap;
use viewroot_core::{MeasureCx, ViewId};
use viewroot_display_list::Insets;
use viewroot_style::{Dimension, LayoutDirection};

use super::Child;
use crate::layouts::{
    Space,
    axis::{AXES, PerAxis, Sides, truncated_px},
};

/// The gap that default margins leave between neighbours.
const DEFAULT_GAP: Dimension = Dimension::Dp(8.0);
/// Longer than any length can be.
const UNSET: i32 = i32::MAX;

/// A child's own margins, and perhaps the default on the sides where it has none.
pub(super) fn of_child(cx: &MeasureCx, id: ViewId, with_defaults: bool) -> PerAxis<Sides> {
    let view = cx.child(id);
    let mut margins = view.margins();
    if with_defaults && cx.child_as::<Space>(id).is_none() {
        let default = truncated_px(cx, DEFAULT_GAP) / 2;
        let [ltr, rtl] = [LayoutDirection::Ltr, LayoutDirection::Rtl].map(|direction| {
            let unset = Insets::new_all_same(UNSET);
            view.layout_params().margins.resolve(view.context(), direction, unset)
        });
        let or_default = |given, resolved| if given == UNSET { default } else { resolved };
        margins.top = or_default(ltr.top, margins.top);
        margins.bottom = or_default(ltr.bottom, margins.bottom);
        // A start or end margin, which shows as a difference, settles both the left and the right.
        if ltr == rtl {
            margins.left = or_default(ltr.left, margins.left);
            margins.right = or_default(ltr.right, margins.right);
        }
    }
    PerAxis::from_fn(|axis| Sides::along(margins, axis))
}

/// Gives each child the largest margin of those that start, or end, on the same grid line.
pub(super) fn level(children: &mut [Child]) {
    for axis in AXES {
        let mut largest = FxHashMap::<usize, Sides>::default();
        for child in children.iter().filter(|child| !child.is_gone) {
            let starting = largest.entry(child.tracks[axis].start).or_default();
            starting.near = starting.near.max(child.margins[axis].near);
            let ending = largest.entry(child.tracks[axis].end).or_default();
            ending.far = ending.far.max(child.margins[axis].far);
        }
        for child in children.iter_mut().filter(|child| !child.is_gone) {
            let tracks = &child.tracks[axis];
            child.margins[axis] =
                Sides { near: largest[&tracks.start].near, far: largest[&tracks.end].far };
        }
    }
}
