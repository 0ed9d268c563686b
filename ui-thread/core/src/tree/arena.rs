//! Owns every view of a window.
//!
//! # Invariant
//! Indexing never panics. A callback may remove any view, so every id that a pass holds can go
//! stale under it. A stale id reads as an empty, detached view, and what is written to it is lost.

use std::{
    hint::cold_path,
    ops::{Index, IndexMut},
    ptr,
    rc::Rc,
};

use slotmap::{DefaultKey, SlotMap};
use viewroot_display_list::{Rect, Transform};
use viewroot_style::Context;

use super::{Popup, ViewState};
use crate::protocol::{ViewId, WindowTag};

/// About how many leaves are laid out in the time that one takes to arrive from memory.
const PREFETCH_DISTANCE: usize = 10;

#[repr(C)]
struct Slot<V: ?Sized> {
    state: ViewState,
    /// `None` while it is lent to one of its own callbacks.
    view: Option<Box<V>>,
}

/// The views of one window: for each, a [`ViewState`] and a boxed `V`.
pub(crate) struct Tree<V: ?Sized> {
    slots: SlotMap<DefaultKey, Slot<V>>,
    pub(crate) window: WindowTag,
    /// The view that fills the window.
    pub(crate) top: Option<ViewId>,
    /// The view that draws the top view and the popups, once there has been a popup.
    pub(crate) popup_layer: Option<ViewId>,
    /// Back to front.
    pub(crate) popups: Vec<Popup>,
    /// The views that have left the window and are yet to hear of it. The last is the next to.
    pub(crate) leaving: Vec<ViewId>,
    /// What the views with no parent inherit.
    pub(crate) context: Rc<Context>,
    /// Set for good by the first view that does, so that other windows do not pay to look.
    pub(crate) uses_optical_bounds: bool,
    /// Whether the keyboard was in use when focus last moved or changed its look.
    pub(crate) highlights_focus: bool,
    read_by_stale_ids: ViewState,
    written_by_stale_ids: ViewState,
}

impl<V: ?Sized> Tree<V> {
    pub(crate) fn new(context: Context) -> Self {
        let context = Rc::new(context);
        let window = WindowTag::unique();
        let no_view = ViewId { key: DefaultKey::default(), window };
        Self {
            slots: SlotMap::new(),
            window,
            top: None,
            popup_layer: None,
            popups: Vec::new(),
            leaving: Vec::new(),
            uses_optical_bounds: false,
            highlights_focus: false,
            read_by_stale_ids: ViewState::new(no_view, "", &context),
            written_by_stale_ids: ViewState::new(no_view, "", &context),
            context,
        }
    }

    pub(crate) fn insert(&mut self, view: Box<V>, class_name: &'static str) -> ViewId {
        let window = self.window;
        let key = self.slots.insert_with_key(|key| Slot {
            state: ViewState::new(ViewId { key, window }, class_name, &self.context),
            view: Some(view),
        });
        ViewId { key, window }
    }

    pub(crate) fn remove(&mut self, id: ViewId) {
        if id.window == self.window {
            self.slots.remove(id.key);
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(crate) fn ids(&self) -> Vec<ViewId> {
        self.slots.values().map(|slot| slot.state.id).collect()
    }

    #[inline]
    pub(crate) fn get(&self, id: ViewId) -> Option<&ViewState> {
        self.slot(id).map(|slot| &slot.state)
    }

    /// Starts fetching a view that a pass, now at `id`, is likely to reach soon. A large tree does
    /// not fit the processor's cache, and views are mostly made in the order that they are visited.
    /// A wrong guess changes nothing but the time.
    #[inline(always)]
    pub(crate) fn prefetch_after(&self, id: ViewId) {
        if let Some(slot) = self.slot(id) {
            prefetch(ptr::from_ref(slot).wrapping_add(PREFETCH_DISTANCE));
        }
    }

    pub(crate) fn contains(&self, id: ViewId) -> bool {
        self.slot(id).is_some()
    }

    pub(crate) fn view(&self, id: ViewId) -> Option<&V> {
        self.slot(id)?.view.as_deref()
    }

    /// Takes a view out, so that it and the rest of the tree can be borrowed together.
    #[inline]
    pub(crate) fn lend(&mut self, id: ViewId) -> Option<Box<V>> {
        self.slot_mut(id)?.view.take()
    }

    /// Puts a view back, or drops it if it was removed meanwhile.
    #[inline(always)]
    pub(crate) fn give_back(&mut self, id: ViewId, view: Box<V>) {
        if let Some(slot) = self.slot_mut(id) {
            slot.view = Some(view);
        }
    }

    /// `id`, its parent, and so on to the top.
    pub(crate) fn ancestry(&self, id: ViewId) -> impl Iterator<Item = ViewId> + '_ {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    /// `id`, the view that draws it, and so on to the top. A ghost takes the place of a parent.
    pub(crate) fn drawing_ancestry(&self, id: ViewId) -> impl Iterator<Item = ViewId> + '_ {
        std::iter::successors(Some(id), |&id| self[id].drawn_by())
    }

    pub(crate) fn is_within(&self, id: ViewId, ancestor: ViewId) -> bool {
        self.ancestry(id).any(|id| id == ancestor)
    }

    /// `id` and its descendants, parents first. Guests are left out.
    pub(crate) fn descendants(&self, id: ViewId) -> impl Iterator<Item = ViewId> + '_ {
        let mut stack = vec![id];
        std::iter::from_fn(move || {
            let next = stack.pop()?;
            stack.extend(self[next].children.iter().rev());
            Some(next)
        })
    }

    /// From a view's coordinates to the unscrolled coordinates of its parent.
    pub(crate) fn to_parent(&self, id: ViewId) -> Transform {
        let scroll = self[id].parent.map(|parent| self[parent].scroll()).unwrap_or_default();
        self[id].properties.to_parent(scroll)
    }

    /// From a view's coordinates to the window's.
    pub(crate) fn to_window(&self, id: ViewId) -> Transform {
        let mut transform = Transform::default();
        for ancestor in self.ancestry(id) {
            transform = transform.then(&self.to_parent(ancestor));
        }
        transform
    }

    pub(crate) fn bounds_in_window(&self, id: ViewId) -> Rect {
        self.to_window(id).map_rect(self[id].bounds())
    }

    /// Sorts by Z, keeping the order of equals.
    pub(crate) fn sort_by_z(&self, views: &mut [ViewId]) {
        // Adding zero turns -0 into 0, which `total_cmp` would tell apart.
        let z = |id: ViewId| self[id].properties.z() + 0.0;
        views.sort_by(|&a, &b| z(a).total_cmp(&z(b)));
    }

    /// A view as a message names it.
    pub(crate) fn describe(&self, id: ViewId) -> String {
        let Some(view) = self.get(id) else { return "a removed view".into() };
        match view.name() {
            Some(name) => format!("{} #{name}", view.class_name()),
            None => format!("{} ({})", view.class_name(), id.node()),
        }
    }

    #[inline]
    fn slot(&self, id: ViewId) -> Option<&Slot<V>> {
        self.slots.get(id.key).filter(|_| id.window == self.window)
    }

    #[inline]
    fn slot_mut(&mut self, id: ViewId) -> Option<&mut Slot<V>> {
        self.slots.get_mut(id.key).filter(|_| id.window == self.window)
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn prefetch<T>(slot: *const T) {
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    const CACHE_LINE: usize = 64;
    for line in 0..size_of::<T>().div_ceil(CACHE_LINE) {
        let address = slot.wrapping_byte_add(line * CACHE_LINE);
        // SAFETY: every x86-64 processor has SSE. A prefetch is only a hint: it gives the program
        // no data and cannot fault, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn prefetch<T>(_: *const T) {}

impl<V: ?Sized> Index<ViewId> for Tree<V> {
    type Output = ViewState;

    #[inline]
    fn index(&self, id: ViewId) -> &ViewState {
        // As a branch, the check does not hold up the reads that follow it.
        self.get(id).unwrap_or_else(|| {
            cold_path();
            &self.read_by_stale_ids
        })
    }
}

impl<V: ?Sized> IndexMut<ViewId> for Tree<V> {
    #[inline]
    fn index_mut(&mut self, id: ViewId) -> &mut ViewState {
        match self.slots.get_mut(id.key) {
            Some(slot) if id.window == self.window => &mut slot.state,
            _ => {
                cold_path();
                &mut self.written_by_stale_ids
            }
        }
    }
}
