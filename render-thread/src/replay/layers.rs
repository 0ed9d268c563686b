//! Which subtrees are kept as pixels, and which of those pixels are out of date.
//!
//! A node has a layer if it asks for one, or if its alpha needs one anyway: keeping that costs
//! nothing more and changes no pixel, and a fading or moving node is then a single blend.

use std::sync::{
    OnceLock,
    atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed},
};

use parking_lot::RwLock;
use rustc_hash::FxHashMap;
use viewroot_display_list::{IRect, Image, LayerType, NodeId, check_pixel_size};

use crate::{
    canvas::{Patches, Pixels, Texture},
    rects::RectExt,
    region::Region,
    sync::{Node, Placement},
};

/// Where a layer's pixels are.
#[derive(Default)]
pub(super) enum Store {
    #[default]
    Nowhere,
    /// With a copy in the form that Skia can stretch, once that has been needed.
    Memory(Pixels, Option<Image>),
    Gpu(Texture),
}

#[derive(Default)]
pub(super) struct Contents {
    pub(super) store: Store,
    /// See [`Layers::patches`].
    patches: OnceLock<Option<Patches>>,
    /// In the layer's own pixels.
    pub(super) dirty: Region,
    /// What its store has taken from the budget.
    bytes: usize,
}

impl Contents {
    fn all_bytes(&self) -> usize {
        self.bytes + self.patches.get().and_then(Option::as_ref).map_or(0, Patches::bytes)
    }
}

pub(crate) struct Layer {
    /// What it holds, in the node's local coordinates.
    pub(super) area: IRect,
    pub(super) kind: LayerType,
    /// The first thread to need the layer brings it up to date.
    pub(super) contents: RwLock<Contents>,
    last_used: AtomicU64,
    /// The frame in which its pixels were last drawn.
    last_updated: AtomicU64,
}

pub(crate) struct Layers {
    all: FxHashMap<NodeId, Layer>,
    budget: usize,
    bytes: AtomicUsize,
    /// Whether a layer found no room in this frame.
    starved: AtomicBool,
    frame: u64,
}

impl Layers {
    pub(crate) fn new(budget: usize) -> Self {
        Self {
            all: FxHashMap::default(),
            budget,
            bytes: AtomicUsize::new(0),
            starved: AtomicBool::new(false),
            frame: 1,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    /// Notes that a node was edited, and which of its local pixels that changed.
    pub(crate) fn update(&mut self, id: NodeId, node: &Node, damage: &[IRect], window: IRect) {
        let wanted = wanted_area(node, window).map(|area| (area, node.properties().layer));
        match (self.all.get_mut(&id), wanted) {
            (None, None) => {}
            (Some(layer), Some((area, kind))) if (layer.area, layer.kind) == (area, kind) => {
                let inside =
                    damage.iter().map(|rect| rect.meet(area).moved_back(area.min.to_vector()));
                layer.contents.get_mut().dirty.extend(inside);
            }
            _ => {
                let new = wanted.map(|(area, kind)| Layer {
                    area,
                    kind,
                    contents: RwLock::default(),
                    last_used: AtomicU64::new(0),
                    last_updated: AtomicU64::new(0),
                });
                let old = match new {
                    Some(new) => self.all.insert(id, new),
                    None => self.all.remove(&id),
                };
                *self.bytes.get_mut() -= old.map_or(0, |old| old.contents.into_inner().all_bytes());
            }
        }
    }

    /// The node's layer, which counts as used in this frame.
    pub(super) fn get(&self, id: NodeId) -> Option<&Layer> {
        self.all.get(&id).inspect(|layer| layer.last_used.store(self.frame, Relaxed))
    }

    pub(super) fn note_update(&self, layer: &Layer) {
        layer.last_updated.store(self.frame, Relaxed);
    }

    /// The nodes whose layers were drawn again in this frame, each with its layer's local area.
    pub(crate) fn updated(&self) -> impl Iterator<Item = (NodeId, IRect)> {
        let all = self.all.iter();
        all.filter(|(_, layer)| layer.last_updated.load(Relaxed) == self.frame)
            .map(|(&id, layer)| (id, layer.area))
    }

    /// Makes `contents`, which are about to be drawn, account for `bytes` of the budget if there is
    /// room.
    pub(super) fn reserve(&self, contents: &mut Contents, bytes: usize) -> bool {
        if let Some(patches) = contents.patches.take().flatten() {
            self.bytes.fetch_sub(patches.bytes(), Relaxed);
        }
        let total =
            |used: usize| Some(used - contents.bytes + bytes).filter(|&total| total <= self.budget);
        let fits = self.bytes.fetch_update(Relaxed, Relaxed, total).is_ok();
        if fits {
            contents.bytes = bytes;
        } else if bytes <= self.budget {
            self.starved.store(true, Relaxed);
        }
        fits
    }

    /// The patches of a layer's `pixels`, which are found once those have outlasted the frame that
    /// drew them, and kept if there is room.
    pub(super) fn patches<'a>(
        &self,
        layer: &Layer,
        contents: &'a Contents,
        pixels: &Pixels,
    ) -> Option<&'a Patches> {
        let fits = |patches: &Patches| {
            let total =
                |used: usize| Some(used + patches.bytes()).filter(|&total| total <= self.budget);
            self.bytes.fetch_update(Relaxed, Relaxed, total).is_ok()
        };
        let settled = layer.last_updated.load(Relaxed) < self.frame;
        settled.then(|| contents.patches.get_or_init(|| Patches::of(pixels).filter(fits)))?.as_ref()
    }

    /// If a layer went without, evicts those that this frame did not use. Those in use stay, so
    /// more layers than the budget holds do not evict each other in turn.
    pub(crate) fn end_frame(&mut self) {
        let frame = self.frame;
        if std::mem::take(self.starved.get_mut()) {
            self.evict(|last_used| last_used < frame);
        }
        self.frame += 1;
    }

    pub(crate) fn discard_pixels(&mut self) {
        self.evict(|_| true);
    }

    fn evict(&mut self, goes: impl Fn(u64) -> bool) {
        for layer in self.all.values_mut().filter(|layer| goes(layer.last_used.load(Relaxed))) {
            *self.bytes.get_mut() -= std::mem::take(layer.contents.get_mut()).all_bytes();
        }
    }
}

fn wanted_area(node: &Node, window: IRect) -> Option<IRect> {
    let properties = node.properties();
    let area = match properties.layer {
        _ if !properties.visible => return None,
        // Keeping more than the window can show would draw more than it saves.
        LayerType::None if properties.is_group() && node.ink.pixels() <= window.pixels() => {
            node.ink
        }
        LayerType::None => return None,
        LayerType::Software | LayerType::Hardware => IRect::from_size(properties.size()),
    };
    let size = area.to_i64().size().try_cast()?;
    (!area.is_empty() && check_pixel_size(size).is_ok()).then_some(area)
}
