//! Which rows of a very tall field are recorded.
//!
//! A field that is as tall as its text, in a scrolling parent, would record all of that text at each
//! keystroke and blink. So it records what the window shows and a window's height more each way, and
//! looks before each frame whether it has been scrolled near the edge of that.

use std::ops::Range;

use viewroot_core::{Id, ListenerId, UpdateCx, ViewRoot, ViewState};
use viewroot_display_list::Rect;

use super::EditText;

/// A field that is no taller than this is recorded whole.
const TALL: i32 = 4096;

#[derive(Debug, Default)]
pub(super) struct Band {
    /// Runs before each frame, while the field is tall.
    watcher: Option<ListenerId>,
    rows: Option<Range<i32>>,
}

impl Band {
    pub(super) fn rows(&self, view: &ViewState) -> Range<i32> {
        self.rows.clone().unwrap_or(0..view.size().height)
    }

    /// Starts or stops following the window, as the field's new size calls for.
    pub(super) fn size_changed(&mut self, cx: &mut UpdateCx) {
        if cx.size().height <= TALL {
            if let Some(watcher) = std::mem::take(self).watcher {
                cx.ui().remove_listener(watcher);
            }
        } else if self.watcher.is_none() {
            let view = cx.id();
            self.watcher = Some(cx.ui().on_pre_draw(move |ui, watcher| {
                match ui.downcast(view) {
                    Some(field) => follow_window(ui, field),
                    None => ui.remove_listener(watcher),
                }
                true
            }));
        }
    }
}

fn follow_window(ui: &mut ViewRoot, field: Id<EditText>) {
    let Some(to_field) = ui.transform_to_window(field).inverse() else { return };
    let Some(height) = ui.view(field).map(|view| view.size().height as f32) else { return };
    let window = to_field.map_rect(Rect::from_size(ui.size().to_f32()));
    let with_margin = |share: f32| {
        let margin = share * window.height();
        let top = (window.min.y - margin).max(0.0).min(height);
        let bottom = (window.max.y + margin).max(0.0).min(height);
        top as i32..bottom as i32
    };
    let needed = with_margin(0.5);
    let recorded = ui.get(field).and_then(|field| field.band.rows.clone());
    if !recorded.is_some_and(|rows| rows.start <= needed.start && needed.end <= rows.end) {
        ui.update(field, |field, cx| {
            field.band.rows = Some(with_margin(1.0));
            cx.invalidate();
        });
    }
}
