//! Draws one node, and those below it.

use viewroot_display_list::{
    Canvas, Color, DisplayList, IPoint, IRect, NodeId, Paint, RenderProperties, RenderWork,
    Section, Timestamp, round_out,
};

use super::{
    cull::{self, Child, Visible},
    kept::{self, LayerDevice},
};
use crate::{
    canvas::{DeviceCanvas, ShadowCaster},
    prepare::{Layers, hides_own_background, hides_own_shadow},
    rects::{ALL, RectExt},
    sync::{ChildIndex, MAX_DEPTH, Node, Placement, Scene, layered_fades},
};

/// Everything that a frame is drawn from.
pub(crate) struct PreparedScene<'a> {
    pub(crate) scene: &'a Scene,
    pub(crate) layers: &'a Layers,
    pub(crate) background: Color,
}

impl PreparedScene<'_> {
    pub(crate) fn time(&self) -> Timestamp {
        self.scene.motion.time
    }

    /// Paints rectangles of the window afresh.
    pub(crate) fn paint<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        rects: impl IntoIterator<Item = IRect>,
    ) -> RenderWork {
        let mut replay = Replay { prepared: self, work: RenderWork::default(), depth: 0 };
        let root = self.scene.tree.root;
        let covered = root.map_or(IRect::zero(), |root| self.scene.tree[root].cover());
        for rect in rects.into_iter().filter(|rect| !rect.is_empty()) {
            canvas.start(rect);
            if !covered.contains_box(&rect) {
                canvas.clear(self.background);
            }
            if let Some(root) = root {
                replay.work.nodes_visited += 1;
                replay.shadow(canvas, root, IPoint::zero());
                replay.node(canvas, root, IPoint::zero());
            }
            replay.work.pixels_painted += rect.pixel_count() as usize;
        }
        replay.work.ops_replayed += canvas.finish();
        replay.work
    }
}

/// One thread's walk down the tree.
pub(crate) struct Replay<'a> {
    pub(crate) prepared: &'a PreparedScene<'a>,
    pub(super) work: RenderWork,
    depth: usize,
}

impl Replay<'_> {
    /// A walk from the same place, whose work is not counted as this one's.
    pub(crate) fn uncounted(&self) -> Self {
        Self { work: RenderWork::default(), ..*self }
    }

    fn shadow<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
        parent_scroll: IPoint,
    ) {
        let node = &self.prepared.scene.tree[id];
        let properties = node.properties();
        if let Some(shadow) = properties.shadow().filter(|_| properties.shows()) {
            canvas.save();
            enter(canvas, properties, parent_scroll);
            let path = properties.outline_path.as_ref();
            canvas.draw_shadow_of(ShadowCaster { shadow, path, is_opaque: hides_own_shadow(node) });
            canvas.restore();
        }
    }

    /// Steps 1 to 3: the node's transform, clips and group.
    fn node<D: LayerDevice>(
        &mut self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
        parent_scroll: IPoint,
    ) {
        let node = &self.prepared.scene.tree[id];
        let properties = node.properties();
        if !properties.shows() || self.depth > MAX_DEPTH {
            return;
        }
        self.depth += 1;
        canvas.save();
        enter(canvas, properties, parent_scroll);
        if canvas.cull().overlaps(node.ink) {
            if let Some(clip) = properties.clip() {
                canvas.clip_rect(clip);
            }
            if let Some(outline) = properties.outline_clip() {
                canvas.clip(&outline);
            }
            self.group(canvas, id, node);
        }
        canvas.restore();
        self.depth -= 1;
    }

    fn group<D: LayerDevice>(&mut self, canvas: &mut DeviceCanvas<D>, id: NodeId, node: &Node) {
        let properties = node.properties();
        if properties.asks_for_layer() || properties.is_group() {
            if kept::draw(self, canvas, id, node) {
                return;
            }
            canvas.begin_group(node.ink, properties.alpha);
        } else {
            canvas.fade(properties.alpha.min(1.0));
        }
        self.contents(canvas, id);
    }

    /// Steps 4 to 7: all that a layer would hold.
    pub(super) fn contents<D: LayerDevice>(&mut self, canvas: &mut DeviceCanvas<D>, id: NodeId) {
        let scene = self.prepared.scene;
        let node = &scene.tree[id];
        let (Some(list), properties) = (node.list(), node.properties()) else { return };
        let section = |canvas: &mut DeviceCanvas<D>, section| {
            draw_section(canvas, list, section, properties.scroll)
        };
        let fades = properties.fades();
        let family = node.family.as_deref();

        let children = family.map(|family| {
            self.find(canvas, &family.children, node.children_clip(), properties.scroll)
        });
        let hidden = fades.is_empty() && children.as_ref().is_some_and(|found| found.hides_all);
        if !hidden {
            let is_projected = properties.project_background && scene.projections.is_projected(id);
            let is_covered = canvas.can_occlude_edges() && hides_own_background(node);
            if !is_projected && !is_covered {
                let covering = children.as_ref().filter(|_| fades.is_empty());
                self.background(canvas, node, covering.map_or(&[], |found| &found.children));
            }
            self.projections(canvas, id);
        }

        let faded_in_layer = layered_fades(properties, &fades);
        if faded_in_layer {
            canvas.save_layer(properties.bounds(), &Paint::default());
        }
        if !hidden {
            section(canvas, Section::Content);
        }
        if let Some(found) = &children {
            self.children(canvas, &found.children, list.children().clip, properties.scroll);
        }
        section(canvas, Section::AboveChildren);
        fades.iter().for_each(|fade| canvas.draw_rect(fade.rect, &fade.paint));
        if faded_in_layer {
            canvas.restore();
        }

        section(canvas, Section::Overlay);
        if let Some(family) = family.filter(|family| !family.overlay.leaves().is_empty()) {
            let found = self.find(canvas, &family.overlay, ALL, properties.scroll);
            self.children(canvas, &found.children, None, properties.scroll);
        }
        if let Some(scrolling) = &properties.scrolling {
            scrolling.draw_bars(properties, canvas);
        }
        section(canvas, Section::Foreground);
    }

    /// Draws the node's background, less what one of the `covering` children hides of it.
    #[inline]
    fn background<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        node: &Node,
        covering: &[Child],
    ) {
        let Some(list) = node.list() else { return };
        let hidden = cull::hidden_rows(self.prepared.scene, node, covering);
        let Some(hidden) = hidden.filter(|&hidden| canvas.can_occlude_in(hidden)) else {
            return draw_section(canvas, list, Section::Background, IPoint::zero());
        };
        for part in round_out(list.bounds(Section::Background)).subtract(hidden) {
            canvas.save();
            canvas.clip_rect(part.to_f32());
            draw_section(canvas, list, Section::Background, IPoint::zero());
            canvas.restore();
        }
    }

    fn find<D: LayerDevice>(
        &mut self,
        canvas: &DeviceCanvas<D>,
        index: &ChildIndex,
        clip: IRect,
        scroll: IPoint,
    ) -> Visible {
        let cull = canvas.cull();
        let area = cull.intersect(clip).moved(scroll.to_vector());
        let mut found = cull::visible(self.prepared.scene, index, area, canvas.can_occlude());
        found.hides_all &= clip.contains_box(&cull);
        self.work.nodes_visited += found.looked_at;
        found
    }

    fn children<D: LayerDevice>(
        &mut self,
        canvas: &mut DeviceCanvas<D>,
        children: &[Child],
        clip: Option<IRect>,
        scroll: IPoint,
    ) {
        if children.is_empty() {
            return;
        }
        canvas.save();
        if let Some(clip) = clip {
            canvas.clip_rect(clip.to_f32());
        }
        for level in children.chunk_by(|a, b| a.height == b.height) {
            if level[0].height > 0.0 {
                level.iter().for_each(|child| self.shadow(canvas, child.id, scroll));
            }
            level.iter().for_each(|child| self.node(canvas, child.id, scroll));
        }
        canvas.restore();
    }

    fn projections<D: LayerDevice>(&self, canvas: &mut DeviceCanvas<D>, receiver: NodeId) {
        let scene = self.prepared.scene;
        for projection in scene.projections.on(receiver) {
            if !projection.bounds.overlaps(canvas.cull()) {
                continue;
            }
            canvas.save();
            let mut owner = &scene.tree[receiver];
            for &id in &projection.path {
                enter(canvas, scene.tree[id].properties(), owner.properties().scroll);
                owner = &scene.tree[id];
            }
            if let Some(list) = owner.list() {
                draw_section(canvas, list, Section::Background, IPoint::zero());
            }
            canvas.restore();
        }
    }
}

#[inline]
fn enter<D: LayerDevice>(
    canvas: &mut DeviceCanvas<D>,
    properties: &RenderProperties,
    parent_scroll: IPoint,
) {
    match properties.whole_origin() {
        Some(origin) => canvas.shift(origin.to_i64() - parent_scroll.to_vector().to_i64()),
        None => canvas.concat(&properties.to_parent(parent_scroll)),
    }
}

#[inline]
fn draw_section<D: LayerDevice>(
    canvas: &mut DeviceCanvas<D>,
    list: &DisplayList,
    section: Section,
    scroll: IPoint,
) {
    if list.ops(section).is_empty() {
        return;
    }
    let scrolled = section.scrolls() && scroll != IPoint::zero();
    if scrolled {
        canvas.save();
        canvas.shift(-scroll.to_vector().to_i64());
    }
    // The spare pixel is the same that the damage pass allows an op under a transform.
    list.replay(section, canvas.clip_bounds().inflate(1.0, 1.0), canvas);
    if scrolled {
        canvas.restore();
    }
}
