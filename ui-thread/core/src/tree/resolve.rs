//! Turns what a view was given in dp and by start and end into pixels on each side.

use viewroot_display_list::{Insets, Size};

use super::ViewState;

impl ViewState {
    /// Follows a change to the layout params, the context or the direction.
    pub(crate) fn resolve_params(&mut self) {
        self.asked_width = self.params.width.resolve(&self.context);
        self.asked_height = self.params.height.resolve(&self.context);
        self.margins = self.params.margins.resolve_margins(&self.context, self.direction);
    }

    /// Works out the padding and the minimum size, in both of which the background has a say.
    pub(crate) fn resolve_insets(&mut self) {
        let mut background_padding = Insets::zero();
        let mut background_size = Size::zero();
        if let Some(background) = &self.background {
            let cx = self.drawable_cx();
            background_padding = background.padding(&cx);
            background_size = background.intrinsic_size(&cx);
        }
        self.padding =
            self.extras.padding.resolve(&self.context, self.direction, background_padding);
        if let Some(system_padding) = self.extras.system_padding {
            self.padding = system_padding;
        }
        self.minimum = self.minimum_size().max(background_size);
    }
}
