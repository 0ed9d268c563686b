//! Takes an inflated toolbar to another theme or locale, leaving what the program has changed.

use viewroot_core::UpdateCx;

use super::{TitleLine, Toolbar};

/// Changes a setting to `new` if it is still `old`.
pub(super) fn follow<T: PartialEq + Clone>(now: &mut T, old: &T, new: &T) {
    if now == old {
        now.clone_from(new);
    }
}

impl Toolbar {
    /// Changes to `new`'s each setting that is still as in `old`. For the inflater.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        self.title.follow(&old.title, &new.title);
        self.subtitle.follow(&old.subtitle, &new.subtitle);
        follow(&mut self.inset_start, &old.inset_start, &new.inset_start);
        follow(&mut self.inset_end, &old.inset_end, &new.inset_end);
        let keyline = &mut self.inset_with_navigation;
        follow(keyline, &old.inset_with_navigation, &new.inset_with_navigation);
        follow(&mut self.title_margin_start, &old.title_margin_start, &new.title_margin_start);
        follow(&mut self.title_margin_end, &old.title_margin_end, &new.title_margin_end);
        follow(&mut self.max_button_height, &old.max_button_height, &new.max_button_height);
        follow(&mut self.title_centered, &old.title_centered, &new.title_centered);
        self.actions.follow(cx, &old.actions, &new.actions);
        cx.request_layout();
        cx.invalidate();
    }
}

impl TitleLine {
    fn follow(&mut self, old: &Self, new: &Self) {
        if self.block.text() == old.block.text() {
            self.block.set_text(new.block.text().clone());
        }
        follow(self.block.style_mut(), old.block.style(), new.block.style());
        follow(&mut self.color, &old.color, &new.color);
    }
}
