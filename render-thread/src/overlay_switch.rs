//! Turns overlays on and off from any thread.

use std::{
    fmt,
    sync::{Arc, Weak},
};

use parking_lot::Mutex;
use viewroot_display_list::Waker;

/// Which debug overlays show: by default, none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlays {
    /// Tints red what each frame painted. Pixels that a scroll only moved stay clear.
    pub damage: bool,
    /// Tints each pixel by how often a drawing of the whole window touches it: twice blue, three
    /// times green, four times pink, and more red. Not on the direct path, which keeps no ops.
    pub overdraw: bool,
    /// Tints green the layers that each frame drew again. Not on the direct path.
    pub layer_updates: bool,
    /// A bar for each recent frame, coloured by stage, with a lime line at the deadline.
    pub frame_bars: bool,
}

/// A handle that switches the [`Overlays`] of every renderer whose
/// [options](crate::RendererOptions::overlays) hold a clone of it.
///
/// A threaded renderer shows a change at once, and the direct one when it next draws.
///
/// ```
/// # mod viewroot { pub use viewroot_render_thread as render; }
/// use viewroot::render::{OverlaySwitch, RendererOptions};
///
/// let switch = OverlaySwitch::default();
/// let options = RendererOptions::default().with_overlays(switch.clone());
///
/// switch.update(|overlays| overlays.damage = true);
/// assert!(options.overlays.get().damage);
/// ```
#[derive(Clone, Default)]
pub struct OverlaySwitch(Arc<Mutex<Shared>>);

#[derive(Default)]
struct Shared {
    overlays: Overlays,
    watchers: Vec<Weak<dyn Fn() + Send + Sync>>,
}

impl OverlaySwitch {
    /// Which overlays are on.
    pub fn get(&self) -> Overlays {
        self.0.lock().overlays
    }

    /// Turns on exactly the given overlays, in every renderer that has this switch.
    pub fn set(&self, overlays: Overlays) {
        let mut shared = self.0.lock();
        shared.overlays = overlays;
        let watchers: Vec<_> = shared.watchers.iter().filter_map(Weak::upgrade).collect();
        drop(shared);
        for wake in watchers {
            wake();
        }
    }

    /// Changes which overlays are on: `edit` is given the present ones.
    pub fn update(&self, edit: impl FnOnce(&mut Overlays)) {
        let mut overlays = self.get();
        edit(&mut overlays);
        self.set(overlays);
    }

    /// Calls `waker` after each change, for as long as the caller keeps it.
    pub(crate) fn watch(&self, waker: &Waker) {
        let watchers = &mut self.0.lock().watchers;
        watchers.retain(|watcher| watcher.strong_count() > 0);
        watchers.push(Arc::downgrade(waker));
    }
}

/// Switches are equal while they are set alike.
impl PartialEq for OverlaySwitch {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl Eq for OverlaySwitch {}

impl fmt::Debug for OverlaySwitch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OverlaySwitch").field(&self.get()).finish()
    }
}
