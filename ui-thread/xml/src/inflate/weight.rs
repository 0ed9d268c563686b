//! `layout_weight` under a parent that has no use for it.
//!
//! Android ignores the attribute there, and real layouts are full of it. So the inflater leaves the
//! weight at zero, and the view is not taken for a program's mistake.

use viewroot_core::{View, ViewId, ViewRoot};
use viewroot_widgets::{
    ConstraintLayout, FrameLayout, GridLayout, HorizontalScrollView, ListView, RelativeLayout,
    ScrollView, Toolbar,
};

use super::{cells::Cells, coordinator::Coordinator};

/// Takes an inflated view's weight away, if `parent` would not read it.
pub(crate) fn clear_unread_weight(ui: &mut ViewRoot, parent: ViewId, child: ViewId) {
    let has_weight = ui.view(child).is_some_and(|child| child.layout_params().weight != 0.0);
    if has_weight && ignores_weight(ui, parent) {
        ui.edit(child).edit_layout_params(|params| params.weight = 0.0);
    }
}

/// A view can be asked only by its type, so each built-in container that ignores weights is listed.
fn ignores_weight(ui: &ViewRoot, parent: ViewId) -> bool {
    is_unweighted::<FrameLayout>(ui, parent)
        || is_unweighted::<RelativeLayout>(ui, parent)
        || is_unweighted::<ConstraintLayout>(ui, parent)
        || is_unweighted::<GridLayout>(ui, parent)
        || is_unweighted::<ScrollView>(ui, parent)
        || is_unweighted::<HorizontalScrollView>(ui, parent)
        || is_unweighted::<ListView>(ui, parent)
        || is_unweighted::<Toolbar>(ui, parent)
        || is_unweighted::<Coordinator>(ui, parent)
        || is_unweighted::<Cells>(ui, parent)
}

/// Whether `parent` is a `V` that does not read weights.
fn is_unweighted<V: View>(ui: &ViewRoot, parent: ViewId) -> bool {
    let container = ui.downcast::<V>(parent).and_then(|id| ui.get(id));
    container.is_some_and(|container| !container.reads_weight())
}
