//! How a view makes room for what covers its window.

use crate::{
    protocol::WindowInsets,
    root::ViewRoot,
    view::{Listener, UpdateCx},
};

impl UpdateCx<'_> {
    /// Sets whether the view pads itself by the [window's insets](ViewRoot::set_window_insets), in
    /// place of its own padding, so that its descendants need not.
    #[track_caller]
    pub fn set_fits_system_windows(&mut self, fits: bool) {
        let extras = self.state_mut().extras_mut();
        extras.fits_system_windows = fits;
        if !fits {
            extras.system_padding = None;
            self.refresh_insets();
        }
        self.ui.request_apply_insets();
    }

    /// Sets a listener to be called in place of the view's `on_apply_window_insets`. It returns
    /// what the view's children must still make room for.
    pub fn set_on_apply_window_insets(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, WindowInsets) -> WindowInsets + 'static,
    ) {
        self.edit_listeners(|listeners| listeners.apply_insets = Listener::new(listener));
        self.ui.request_apply_insets();
    }

    /// The default `on_apply_window_insets`. A view that
    /// [fits the system's windows](Self::set_fits_system_windows) takes the insets as its padding and
    /// passes none on; where there are none, it has its own padding. Any other passes them all on.
    #[track_caller]
    pub fn fit_system_windows(&mut self, insets: WindowInsets) -> WindowInsets {
        if !self.extras.fits_system_windows {
            return insets;
        }
        let is_covered = insets != WindowInsets::default();
        self.state_mut().extras_mut().system_padding = is_covered.then(|| insets.total());
        self.refresh_insets();
        WindowInsets::default()
    }
}
