//! The order in which a view's children are drawn, and so are hit by a touch.

use super::ViewTree;
use crate::protocol::ViewId;

impl ViewTree {
    /// Back to front, before Z is considered. An order that loses or invents a child is ignored.
    pub(crate) fn children_in_drawing_order(&self, id: ViewId) -> Vec<ViewId> {
        let natural = &*self[id].children;
        let mut order = natural.to_vec();
        if !natural.is_empty()
            && let Some(view) = self.view(id)
        {
            view.child_drawing_order(&mut order);
        }
        if order != natural && sorted(&order) != sorted(natural) {
            tracing::warn!("{}'s drawing order is not of its children", self[id].class_name());
            order.copy_from_slice(natural);
        }
        order
    }
}

fn sorted(views: &[ViewId]) -> Vec<ViewId> {
    let mut views = views.to_vec();
    views.sort_unstable();
    views
}
