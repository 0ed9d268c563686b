//! What a field does for a widget that it is a part of.

use viewroot_core::{Listener, UpdateCx};
use viewroot_style::StateColor;

use super::EditText;

/// What a widget such as a `TextInputLayout` tells its field.
#[derive(Debug, Default)]
pub(crate) struct FieldHost {
    /// What screen readers call the field. If it is empty, they have the hint.
    pub(crate) name: String,
    pub(crate) caret_color: Option<StateColor>,
    /// Hears when what the field shows, or its state, may have changed.
    pub(crate) on_change: Listener<()>,
}

impl EditText {
    /// Whether the text is shown as bullets.
    pub fn hides_text(&self) -> bool {
        self.is_password
    }

    pub(crate) fn set_host(&mut self, cx: &mut UpdateCx, host: FieldHost) {
        if host.name != self.host.name || host.caret_color != self.host.caret_color {
            cx.invalidate();
        }
        self.host = host;
    }

    pub(crate) fn notify_host(&self, cx: &mut UpdateCx) {
        cx.emit(&self.host.on_change, ());
    }
}
