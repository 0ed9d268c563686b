//! Which subtrees are kept as pixels, and which of those pixels are out of date.
//!
//! A node has a layer if it asks for one or has an effect, or if its alpha needs one anyway: keeping
//! that costs nothing more and changes no pixel, and a fading or moving node is then a single blend.

use std::{
    any::Any,
    sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed},
};

use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use viewroot_display_list::{IRect, NodeId, check_pixel_size};

use crate::{
    rects::RectExt,
    region::Region,
    sync::{Node, NodeGeometry},
};

/// What a layer holds. Evicting it leaves this as it was when new.
#[derive(Default)]
pub(crate) struct LayerContents {
    /// The pixels, in whatever form the back end that drew them keeps them.
    store: Option<Box<dyn Any + Send + Sync>>,
    /// In the layer's own pixels.
    pub(crate) dirty: Region,
    /// What it has taken from the budget.
    bytes: usize,
}

impl LayerContents {
    /// The pixels, if they are there in this form.
    pub(crate) fn store<T: Any>(&self) -> Option<&T> {
        self.store.as_ref()?.downcast_ref()
    }

    /// Takes the pixels out to draw on them, if they are there in this form.
    pub(crate) fn take_store<T: Any>(&mut self) -> Option<Box<T>> {
        self.store.take()?.downcast().ok()
    }

    pub(crate) fn set_store<T: Any + Send + Sync>(&mut self, store: Box<T>) {
        self.store = Some(store);
    }
}

pub(crate) struct Layer {
    /// What it holds, in the node's local coordinates.
    pub(crate) area: IRect,
    /// The first thread to need the layer brings it up to date.
    pub(crate) contents: RwLock<LayerContents>,
    last_used: AtomicU64,
    /// The frame in which its pixels were last drawn.
    last_updated: AtomicU64,
}

impl Layer {
    fn new(area: IRect) -> Self {
        Self {
            area,
            contents: RwLock::default(),
            last_used: AtomicU64::new(0),
            last_updated: AtomicU64::new(0),
        }
    }
}

#[derive(Default)]
pub(crate) struct Layers {
    all: FxHashMap<NodeId, Layer>,
    budget: usize,
    bytes: AtomicUsize,
    /// Whether a layer found no room in this frame.
    ran_out_of_room: AtomicBool,
    /// Counts from 1.
    frame: u64,
}

impl Layers {
    pub(crate) fn bytes(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    /// Starts a frame in which the layers may hold `budget` bytes.
    pub(crate) fn begin_frame(&mut self, budget: usize) {
        self.frame += 1;
        self.budget = budget;
        if self.bytes() > budget {
            self.discard_pixels();
        }
    }

    /// Notes that a node was edited, and which of its local pixels that changed.
    pub(super) fn update(&mut self, id: NodeId, node: &Node, damage: &[IRect], window: IRect) {
        let old = match (self.all.get_mut(&id), wanted_area(node, window)) {
            (None, None) => return,
            (Some(layer), Some(area)) if layer.area == area => {
                let dirty = &mut layer.contents.get_mut().dirty;
                for rect in damage {
                    dirty.add(rect.intersect(area).moved_back(area.min.to_vector()));
                }
                return;
            }
            (_, Some(area)) => self.all.insert(id, Layer::new(area)),
            (Some(_), None) => self.all.remove(&id),
        };
        if let Some(old) = old {
            *self.bytes.get_mut() -= old.contents.into_inner().bytes;
        }
    }

    /// The node's layer, which counts as used in this frame.
    pub(crate) fn get(&self, id: NodeId) -> Option<&Layer> {
        let layer = self.all.get(&id)?;
        layer.last_used.store(self.frame, Relaxed);
        Some(layer)
    }

    pub(crate) fn note_update(&self, layer: &Layer) {
        layer.last_updated.store(self.frame, Relaxed);
    }

    /// The nodes whose layers were drawn again in this frame, each with its layer's local area.
    pub(crate) fn updated(&self) -> impl Iterator<Item = (NodeId, IRect)> {
        let updated =
            self.all.iter().filter(|(_, layer)| layer.last_updated.load(Relaxed) == self.frame);
        updated.map(|(&id, layer)| (id, layer.area))
    }

    /// Makes `contents`, which are about to be drawn, account for `bytes` of the budget. If there is
    /// no room, it empties them and returns false.
    pub(crate) fn reserve(&self, contents: &mut LayerContents, bytes: usize) -> bool {
        self.bytes.fetch_sub(contents.bytes, Relaxed);
        let add_if_it_fits = |used: usize| (used + bytes <= self.budget).then_some(used + bytes);
        let fits = self.bytes.fetch_update(Relaxed, Relaxed, add_if_it_fits).is_ok();
        if fits {
            contents.bytes = bytes;
        } else {
            *contents = LayerContents::default();
            self.ran_out_of_room.fetch_or(bytes <= self.budget, Relaxed);
        }
        fits
    }

    /// If a layer went without, evicts those that this frame did not use. Those in use stay, so
    /// more layers than the budget holds do not evict each other in turn.
    pub(crate) fn end_frame(&mut self) {
        let frame = self.frame;
        if std::mem::take(self.ran_out_of_room.get_mut()) {
            self.evict(|last_used| last_used < frame);
        }
    }

    pub(crate) fn discard_pixels(&mut self) {
        self.evict(|_| true);
    }

    fn evict(&mut self, should_evict: impl Fn(u64) -> bool) {
        for layer in self.all.values_mut() {
            if should_evict(layer.last_used.load(Relaxed)) {
                let evicted = std::mem::take(layer.contents.get_mut());
                *self.bytes.get_mut() -= evicted.bytes;
            }
        }
    }
}

/// What the node's layer should hold, in local coordinates, if it should have one.
fn wanted_area(node: &Node, window: IRect) -> Option<IRect> {
    let properties = node.properties();
    let area = if properties.asks_for_layer() {
        IRect::from_size(properties.size())
    } else if properties.needs_alpha_group() && node.ink.pixel_count() <= window.pixel_count() {
        // Keeping more than the window can show would draw more than it saves.
        node.ink
    } else {
        return None;
    };
    let output_size = properties.effect_bounds(area).to_i64().size().try_cast()?;
    let is_usable = properties.visible && !area.is_empty() && check_pixel_size(output_size).is_ok();
    is_usable.then_some(area)
}
