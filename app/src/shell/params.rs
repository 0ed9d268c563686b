//! What a program asks of a window.

use viewroot_ui_thread::{Length, WRAP_CONTENT, dp};

/// A window's title, size and visibility: Android's `WindowManager.LayoutParams`.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct WindowParams {
    pub(super) title: String,
    pub(super) width: Length,
    pub(super) height: Length,
    pub(super) visible: bool,
    pub(super) dialog: bool,
}

/// A window of 800 by 600 dp, titled "viewroot".
impl Default for WindowParams {
    fn default() -> Self {
        let (width, height) = (dp(800).into(), dp(600).into());
        Self { title: "viewroot".into(), width, height, visible: true, dialog: false }
    }
}

impl WindowParams {
    /// A window that wraps its content, opens over the middle of the one that added it, and closes
    /// with that one.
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

    pub(super) fn wraps_content(&self) -> bool {
        self.width == WRAP_CONTENT || self.height == WRAP_CONTENT
    }
}
