//! What a program asks of a window.

use viewroot_display_list::Image;
use viewroot_ui_thread::{Dimension, Length, WRAP_CONTENT, dp};

/// A window's title, size and state: Android's `WindowManager.LayoutParams`.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct WindowParams {
    pub(super) title: String,
    pub(super) width: Length,
    pub(super) height: Length,
    pub(super) visible: bool,
    pub(super) dialog: bool,
    pub(super) modal: bool,
    pub(super) fullscreen: bool,
    pub(super) min_size: Option<(Dimension, Dimension)>,
    pub(super) icon: Option<Image>,
}

/// A window of 800 by 600 dp, titled "viewroot".
impl Default for WindowParams {
    fn default() -> Self {
        Self {
            title: "viewroot".into(),
            width: dp(800).into(),
            height: dp(600).into(),
            visible: true,
            dialog: false,
            modal: false,
            fullscreen: false,
            min_size: None,
            icon: None,
        }
    }
}

impl WindowParams {
    /// A window that wraps its content, opens over the middle of the one that added it, and stays
    /// over and closes with that one, its *owner*.
    pub fn dialog() -> Self {
        Self { dialog: true, ..Self::default() }.size(WRAP_CONTENT, WRAP_CONTENT)
    }

    /// Sets the title.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// Sets the size. `MATCH_PARENT` is the display's. With `WRAP_CONTENT` on either side the window
    /// follows its views, and the user cannot resize it.
    pub fn size(self, width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { width: width.into(), height: height.into(), ..self }
    }

    /// Shows or hides it. A hidden window runs its tasks and draws nothing.
    pub fn visible(self, visible: bool) -> Self {
        Self { visible, ..self }
    }

    /// Sets whether a [dialog](Self::dialog), while it shows, keeps the user from its owner: that gets
    /// no input and no request to close. It does not by default. Other windows ignore this.
    pub fn modal(self, modal: bool) -> Self {
        Self { modal, ..self }
    }

    /// Sets the least size that the window can have. One that wraps its content ignores this.
    pub fn min_size(self, width: Dimension, height: Dimension) -> Self {
        Self { min_size: Some((width, height)), ..self }
    }

    /// Sets whether the window covers its whole display, with no frame.
    pub fn fullscreen(self, fullscreen: bool) -> Self {
        Self { fullscreen, ..self }
    }

    /// Sets the icon of the title bar and the task bar, on X11 and Windows. Wayland takes it from the
    /// `.desktop` file that [`App::id`](crate::App::id) names, and macOS from the bundle.
    pub fn icon(self, icon: Image) -> Self {
        Self { icon: Some(icon), ..self }
    }

    pub(super) fn wraps_content(&self) -> bool {
        self.width == WRAP_CONTENT || self.height == WRAP_CONTENT
    }
}
