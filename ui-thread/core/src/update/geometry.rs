//! Changes that can alter a view's size or place.

use viewroot_style::{Dimension, Edges};

use super::UpdateCx;
use crate::{
    root::{Notice, ViewRoot},
    tree::{Flags, LayoutChange, LayoutParams, Listener, Visibility},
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

    /// Sets the space inside its edges. A side that is not given comes from the background.
    #[track_caller]
    pub fn set_padding(&mut self, padding: impl Into<Edges>) {
        let padding = padding.into();
        if self.extras.padding != padding {
            self.state_mut().extras_mut().padding = padding;
            self.refresh_insets();
        }
    }

    /// The padding as it was set, to change one side of.
    pub fn asked_padding(&self) -> Edges {
        self.extras.padding.clone()
    }

    /// Sets the least width that it suggests for itself.
    #[track_caller]
    pub fn set_min_width(&mut self, width: Dimension) {
        self.state_mut().extras_mut().min_width = width;
        self.refresh_insets();
    }

    /// Sets the least height that it suggests for itself.
    #[track_caller]
    pub fn set_min_height(&mut self, height: Dimension) {
        self.state_mut().extras_mut().min_height = height;
        self.refresh_insets();
    }

    /// Works out the padding and the minimum size again, and lays out if they changed.
    #[track_caller]
    pub(super) fn refresh_insets(&mut self) {
        let before = (self.padding, self.minimum);
        self.state_mut().resolve_insets();
        if before != (self.padding, self.minimum) {
            self.ui.restyle_scrolling(self.id);
            self.request_layout();
            self.invalidate();
        }
    }

    /// Sets whether it shows, and whether it takes up room.
    #[track_caller]
    pub fn set_visibility(&mut self, visibility: Visibility) {
        let old = std::mem::replace(&mut self.state_mut().visibility, visibility);
        if old == visibility {
            return;
        }
        if Visibility::Gone == old || Visibility::Gone == visibility {
            self.request_layout();
            if let Some(parent) = self.parent {
                self.ui.request_layout(parent);
                // It may draw dividers between the children that take up room.
                self.ui.regroup(parent, Flags::empty());
            }
        }
        if Visibility::Visible == old || Visibility::Visible == visibility {
            self.ui.transition_visibility(self.id);
            self.ui.refresh_shown(self.id);
        }
        self.ui.notify(self.id, Notice::VisibilityChanged);
    }

    /// Sets whether its children are lined up by their visible edges, leaving out the shadows and
    /// glows that their backgrounds mark as optical insets. Descendants do not inherit this.
    #[track_caller]
    pub fn set_optical_bounds(&mut self, optical: bool) {
        self.state_mut().flags.set(Flags::OPTICAL_BOUNDS, optical);
        self.ui.uses_optical_bounds |= optical;
        self.request_layout();
        self.children().into_iter().for_each(|child| self.ui.request_layout(child));
    }

    /// Holds back its layout, or lets it go and replays what was missed.
    pub fn suppress_layout(&mut self, suppress: bool) {
        if suppress {
            self.state_mut().flags.insert(Flags::LAYOUT_SUPPRESSED);
        } else {
            self.ui.release_layout(self.id, Flags::LAYOUT_SUPPRESSED);
        }
    }

    /// Adds a listener that hears of each time that it is laid out.
    pub fn add_on_layout_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, LayoutChange) + 'static,
    ) {
        self.state_mut().extras_mut().on_layout_change.push(Listener::new(listener));
    }
}
