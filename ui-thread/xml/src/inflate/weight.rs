//! `layout_weight` under a parent that has no use for it.
//!
//! Android ignores the attribute there, and real layouts are full of it. So the inflater leaves the
//! weight at zero, and the view is not taken for a program's mistake.

use viewroot_core::{ViewId, ViewRoot};

/// Takes an inflated view's weight away, if `parent` would not read it.
pub(crate) fn clear_unread_weight(ui: &mut ViewRoot, parent: ViewId, child: ViewId) {
    let has_weight = ui.view(child).is_some_and(|child| child.layout_params().weight != 0.0);
    if has_weight && !ui.reads_weight(parent) {
        ui.edit(child).edit_layout_params(|params| params.weight = 0.0);
    }
}
