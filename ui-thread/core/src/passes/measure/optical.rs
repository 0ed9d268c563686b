//! Measuring under optical bounds, which leave out the shadows and glows in a background.

use viewroot_display_list::Size;

use crate::{
    protocol::{MeasureSpecs, ViewId},
    tree::Flags,
    view::ViewTree,
};

/// How much larger a view measures itself than its parent sees it, when just one of the two goes by
/// optical bounds.
#[inline]
pub(super) fn excess(tree: &ViewTree, id: ViewId) -> Option<Size> {
    if !tree.uses_optical_bounds {
        return None;
    }
    let view = &tree[id];
    let parent_is_optical =
        view.parent.is_some_and(|parent| tree[parent].has(Flags::OPTICAL_BOUNDS));
    if parent_is_optical == view.has(Flags::OPTICAL_BOUNDS) {
        return None;
    }
    let insets = view.optical_insets();
    let size = Size::new(insets.horizontal(), insets.vertical());
    Some(if parent_is_optical { size } else { -size })
}

#[inline]
pub(super) fn grow(specs: MeasureSpecs, by: Size) -> MeasureSpecs {
    MeasureSpecs { width: specs.width.grown(by.width), height: specs.height.grown(by.height) }
}
