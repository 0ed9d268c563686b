//! Has inflated views follow their window's theme, night mode, locale and direction.
//!
//! # Invariant
//! After a change, a layout looks as a new inflation would, but for what has been set on its views
//! since. No view is replaced, so ids, listeners and state stay. `app/tests/app/follow.rs` checks both.
//!
//! # How
//! The layout is inflated again in a scratch window, as it was and as it should be, so no tag needs
//! to know of any of this. Then:
//!
//! | What | Gets there by |
//! | --- | --- |
//! | Colours and drawables, in any widget | Being replaced in place: see `resources/live.rs` |
//! | The settings that all views have | A three-way merge, in the core |
//! | A widget's strings and other settings | A three-way merge for its type, in `widgets` |
//!
//! `window` works out which resources a window needs, and `copy` takes one layout there.

mod copy;
mod fields;
mod widgets;
mod window;

use std::rc::Rc;

use viewroot_core::{UpdateCx, View, ViewId, ViewRoot};

pub(super) use copy::LayoutCopy;
pub(super) use widgets::{built_in_merges, merge_text};
pub(super) use window::{Follower, Uses};

/// A view in a scratch window.
#[derive(Clone, Copy)]
pub(super) struct Model<'a> {
    ui: &'a ViewRoot,
    id: ViewId,
}

impl<'a> Model<'a> {
    fn get<V: View>(self) -> Option<&'a V> {
        self.ui.get(self.ui.downcast(self.id)?)
    }
}

/// Takes a view from its old model to its new one. Returns whether it was of the right type.
pub(super) type Merge = Rc<dyn Fn(&mut ViewRoot, ViewId, Model, Model) -> bool>;

pub(super) fn merge_of<V: View>(merge: impl Fn(&mut V, &mut UpdateCx, &V, &V) + 'static) -> Merge {
    Rc::new(move |ui, id, old, new| {
        let (Some(id), Some(old), Some(new)) = (ui.downcast(id), old.get(), new.get()) else {
            return false;
        };
        ui.update(id, |view, cx| merge(view, cx, old, new));
        true
    })
}
