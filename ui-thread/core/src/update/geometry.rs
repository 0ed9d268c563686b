//! Changes that can alter a view's size or place.

use viewroot_style::{Dimension, Edges};

use crate::{
    protocol::{LayoutChange, LayoutParams, Visibility},
    root::{Notification, ViewRoot},
    tree::Flags,
    view::{Listener, UpdateCx},
};

impl UpdateCx<'_> {
    /// Replaces what the view asks of its parent.
    #[track_caller]
    pub fn set_layout_params(&mut self, params: LayoutParams) {
        self.edit_layout_params(|old| *old = params);
    }

    /// Changes what the view asks of its parent. A weight that is not a number counts as none.
    #[track_caller]
    pub fn edit_layout_params(&mut self, edit: impl FnOnce(&mut LayoutParams)) {
        let view = self.state_mut();
        edit(&mut view.params);
        if !view.params.weight.is_finite() {
            view.params.weight = 0.0;
        }
        view.resolve_params();
        self.request_layout();
    }

    /// Sets the space inside the view's edges. A side that is not given comes from the background.
    #[track_caller]
    pub fn set_padding(&mut self, padding: impl Into<Edges>) {
        let padding = padding.into();
        if self.extras.padding != padding {
            self.state_mut().extras_mut().padding = padding;
            self.refresh_insets();
        }
    }

    /// The view's padding as it was set, to change one side of.
    pub fn asked_padding(&self) -> Edges {
        self.extras.padding.clone()
    }

    /// Sets the least width that the view suggests for itself.
    #[track_caller]
    pub fn set_min_width(&mut self, width: Dimension) {
        self.state_mut().extras_mut().min_width = width;
        self.refresh_insets();
    }

    /// Sets the least height that the view suggests for itself.
    #[track_caller]
    pub fn set_min_height(&mut self, height: Dimension) {
        self.state_mut().extras_mut().min_height = height;
        self.refresh_insets();
    }

    /// Works out the padding and the minimum size again, and lays out if they changed.
    #[track_caller]
    pub(super) fn refresh_insets(&mut self) {
        let old_padding = self.padding;
        let old_minimum = self.minimum;
        self.state_mut().resolve_insets();
        if self.padding != old_padding || self.minimum != old_minimum {
            self.ui.restyle_scrolling(self.id);
            self.request_layout();
            self.invalidate_decoration();
        }
    }

    /// Sets whether the view shows, and whether it takes up room.
    #[track_caller]
    pub fn set_visibility(&mut self, visibility: Visibility) {
        let old = std::mem::replace(&mut self.state_mut().visibility, visibility);
        if old == visibility {
            return;
        }
        if old == Visibility::Gone || visibility == Visibility::Gone {
            self.request_layout();
            if let Some(parent) = self.parent {
                self.ui.layout_requester().request(parent);
                // It may draw dividers between the children that take up room.
                self.ui.invalidator().invalidate_children(parent);
            }
        }
        if old == Visibility::Visible || visibility == Visibility::Visible {
            self.ui.transition_visibility(self.id);
            self.ui.refresh_shown(self.id);
        }
        self.ui.notify(self.id, Notification::VisibilityChanged);
    }

    /// Sets whether the view's children are lined up by their visible edges, leaving out the
    /// shadows and glows that their backgrounds mark as optical insets. Descendants do not inherit
    /// this.
    #[track_caller]
    pub fn set_optical_bounds(&mut self, optical: bool) {
        self.state_mut().flags.set(Flags::OPTICAL_BOUNDS, optical);
        self.ui.tree.uses_optical_bounds |= optical;
        self.request_layout();
        for child in self.children() {
            self.ui.layout_requester().request(child);
        }
    }

    /// Holds back the view's layout, or lets it go and replays what was missed.
    pub fn suppress_layout(&mut self, suppress: bool) {
        if suppress {
            self.state_mut().flags.insert(Flags::LAYOUT_SUPPRESSED);
        } else {
            self.ui.layout_requester().release(self.id, Flags::LAYOUT_SUPPRESSED);
        }
    }

    /// Adds a listener that hears of each time that the view is laid out.
    pub fn add_on_layout_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, LayoutChange) + 'static,
    ) {
        self.state_mut().flags.insert(Flags::HAS_LAYOUT_LISTENERS);
        self.edit_listeners(|listeners| listeners.layout_change.push(Listener::new(listener)));
    }
}
