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
use viewroot_display_list::Transform;
use viewroot_style::Context;

use super::{View, ViewId, ViewState, WindowTag};

/// About how many leaves are laid out in the time that one takes to arrive from memory.
const READ_AHEAD: usize = 10;

#[repr(C)]
struct Slot {
    state: ViewState,
    /// `None` while it is lent to one of its own callbacks.
    view: Option<Box<dyn View>>,
}

pub(crate) struct Tree {
    slots: SlotMap<DefaultKey, Slot>,
    pub(crate) window: WindowTag,
    /// What stale ids read.
    void: ViewState,
    /// What stale ids write to.
    sink: ViewState,
}

impl Tree {
    pub(crate) fn new(context: &Rc<Context>) -> Self {
        let window = WindowTag::unique();
        let nobody = || ViewState::new(ViewId { key: DefaultKey::default(), window }, "", context);
        Self { slots: SlotMap::new(), window, void: nobody(), sink: nobody() }
    }

    pub(crate) fn insert(&mut self, view: Box<dyn View>, context: &Rc<Context>) -> ViewId {
        let window = self.window;
        let key = self.slots.insert_with_key(|key| Slot {
            state: ViewState::new(ViewId { key, window }, view.class_name(), context),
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
    pub(crate) fn read_ahead(&self, id: ViewId) {
        if let Some(slot) = self.slot(id) {
            prefetch(ptr::from_ref(slot).wrapping_add(READ_AHEAD));
        }
    }

    pub(crate) fn contains(&self, id: ViewId) -> bool {
        self.slot(id).is_some()
    }

    pub(crate) fn view(&self, id: ViewId) -> Option<&dyn View> {
        self.slot(id)?.view.as_deref()
    }

    /// Takes a view out, so that it and the rest of the tree can be borrowed together.
    #[inline]
    pub(crate) fn lend(&mut self, id: ViewId) -> Option<Box<dyn View>> {
        self.slot_mut(id)?.view.take()
    }

    /// Puts a view back, or drops it if it was removed meanwhile.
    #[inline(always)]
    pub(crate) fn give_back(&mut self, id: ViewId, view: Box<dyn View>) {
        if let Some(slot) = self.slot_mut(id) {
            slot.view = Some(view);
        }
    }

    /// `id`, its parent, and so on to the top.
    pub(crate) fn ancestry(&self, id: ViewId) -> impl Iterator<Item = ViewId> + '_ {
        std::iter::successors(Some(id), |&id| self[id].parent)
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
        self.ancestry(id).fold(Transform::default(), |all, id| all.then(&self.to_parent(id)))
    }

    #[inline]
    fn slot(&self, id: ViewId) -> Option<&Slot> {
        self.slots.get(id.key).filter(|_| id.window == self.window)
    }

    #[inline]
    fn slot_mut(&mut self, id: ViewId) -> Option<&mut Slot> {
        self.slots.get_mut(id.key).filter(|_| id.window == self.window)
    }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn prefetch(slot: *const Slot) {
    use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    const CACHE_LINE: usize = 64;
    for line in 0..size_of::<Slot>().div_ceil(CACHE_LINE) {
        let address = slot.wrapping_byte_add(line * CACHE_LINE);
        // SAFETY: every x86-64 processor has SSE. A prefetch is only a hint: it gives the program
        // no data and cannot fault, whatever the address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn prefetch(_: *const Slot) {}

impl Index<ViewId> for Tree {
    type Output = ViewState;

    #[inline]
    fn index(&self, id: ViewId) -> &ViewState {
        // As a branch, the check does not hold up the reads that follow it.
        self.get(id).unwrap_or_else(|| {
            cold_path();
            &self.void
        })
    }
}

impl IndexMut<ViewId> for Tree {
    #[inline]
    fn index_mut(&mut self, id: ViewId) -> &mut ViewState {
        match self.slots.get_mut(id.key) {
            Some(slot) if id.window == self.window => &mut slot.state,
            _ => {
                cold_path();
                &mut self.sink
            }
        }
    }
}
