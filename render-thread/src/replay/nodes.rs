//! Draws one node, and those below it. The numbered steps are those of "How a node is drawn", on the
//! display-list crate's page.

use viewroot_display_list::{
    Canvas, Color, DisplayList, IPoint, IRect, NodeId, Paint, RenderProperties, RenderWork,
    Section, Timestamp, round_out,
};

use super::{
    cull::{self, Child, VisibleChildren},
    layers::{self, LayerDevice},
};
use crate::{
    canvas::{DeviceCanvas, ShadowCaster},
    prepare::{Layers, hides_own_background, hides_own_shadow},
    rects::{RectExt, UNBOUNDED},
    sync::{ChildIndex, MAX_DEPTH, Node, NodeGeometry, Scene, fades_need_layer},
};

/// Everything that a frame is drawn from.
pub(crate) struct PreparedScene<'a> {
    pub(crate) scene: &'a Scene,
    pub(crate) layers: &'a Layers,
    pub(crate) background: Color,
}

impl PreparedScene<'_> {
    pub(crate) fn time(&self) -> Timestamp {
        self.scene.animator.time
    }

    /// Paints rectangles of the window afresh.
    pub(crate) fn paint<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        rects: impl IntoIterator<Item = IRect>,
    ) -> RenderWork {
        let mut replay = Replay { prepared: self, work: RenderWork::default(), depth: 0 };
        let root = self.scene.tree.root;
        let opaque = root.map_or(IRect::zero(), |root| self.scene.tree[root].opaque_in_parent());
        for rect in rects.into_iter().filter(|rect| !rect.is_empty()) {
            canvas.start(rect);
            if !opaque.contains_box(&rect) {
                canvas.clear(self.background);
            }
            if let Some(root) = root {
                replay.work.nodes_visited += 1;
                replay.draw_shadow(canvas, root, IPoint::zero());
                replay.draw_node(canvas, root, IPoint::zero());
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

    fn draw_shadow<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
        parent_scroll: IPoint,
    ) {
        let node = &self.prepared.scene.tree[id];
        let properties = node.properties();
        if properties.shows()
            && let Some(shadow) = properties.shadow()
        {
            canvas.save();
            apply_transform(canvas, properties, parent_scroll);
            canvas.draw_shadow_of(ShadowCaster {
                shadow,
                path: properties.outline_path.as_ref(),
                is_opaque: hides_own_shadow(node),
            });
            canvas.restore();
        }
    }

    /// Steps 1 and 2: the node's transform and clips.
    fn draw_node<D: LayerDevice>(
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
        apply_transform(canvas, properties, parent_scroll);
        if canvas.cull_rect().overlaps(node.ink) {
            if let Some(clip) = properties.clip() {
                canvas.clip_rect(clip);
            }
            if let Some(outline) = properties.outline_clip() {
                canvas.clip(&outline);
            }
            self.draw_group(canvas, id, node);
        }
        canvas.restore();
        self.depth -= 1;
    }

    /// Step 3: from the node's layer, through a group for its alpha, or straight on the canvas.
    fn draw_group<D: LayerDevice>(
        &mut self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
        node: &Node,
    ) {
        let properties = node.properties();
        if properties.asks_for_layer() || properties.needs_alpha_group() {
            if layers::draw(self, canvas, id, node) {
                return;
            }
            canvas.begin_group(node.ink, properties.alpha);
        } else {
            canvas.fade(properties.alpha.min(1.0));
        }
        self.draw_contents(canvas, id);
    }

    /// Steps 4 to 7: all that a layer would hold.
    pub(super) fn draw_contents<D: LayerDevice>(
        &mut self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
    ) {
        let node = &self.prepared.scene.tree[id];
        let Some(list) = node.list() else { return };
        let properties = node.properties();
        let scroll = properties.scroll;
        let fades = properties.fades();

        // The children are found first, since they may hide what is drawn before them.
        let mut visible = VisibleChildren::default();
        if let Some(indexes) = &node.indexes {
            visible = self.find_visible(canvas, &indexes.children, node.children_clip(), scroll);
        }
        let occluders: &[Child] = if fades.is_empty() { &visible.children } else { &[] };
        let children_hide_all = fades.is_empty() && visible.hides_all;

        // Step 4.
        if !children_hide_all {
            self.draw_background(canvas, id, node, occluders);
            self.draw_projections(canvas, id);
        }

        // Step 5.
        let has_fade_layer = fades_need_layer(properties, &fades);
        if has_fade_layer {
            canvas.save_layer(properties.bounds(), &Paint::default());
        }
        if !children_hide_all {
            draw_section(canvas, list, Section::Content, scroll);
        }
        self.draw_children(canvas, &visible.children, list.children().clip, scroll);
        draw_section(canvas, list, Section::AboveChildren, scroll);
        for fade in &fades {
            canvas.draw_rect(fade.rect, &fade.paint);
        }
        if has_fade_layer {
            canvas.restore();
        }

        // Step 6.
        draw_section(canvas, list, Section::Overlay, scroll);
        if node.has_overlay_nodes()
            && let Some(indexes) = &node.indexes
        {
            let visible = self.find_visible(canvas, &indexes.overlay, UNBOUNDED, scroll);
            self.draw_children(canvas, &visible.children, None, scroll);
        }

        // Step 7.
        if let Some(scrolling) = &properties.scrolling {
            scrolling.draw_bars(properties, canvas);
        }
        draw_section(canvas, list, Section::Foreground, scroll);
    }

    /// Draws the node's background, less what its content or one of the `occluders` hides of it.
    #[inline]
    fn draw_background<D: LayerDevice>(
        &self,
        canvas: &mut DeviceCanvas<D>,
        id: NodeId,
        node: &Node,
        occluders: &[Child],
    ) {
        let scene = self.prepared.scene;
        let Some(list) = node.list() else { return };
        let is_projected =
            node.properties().project_background && scene.projections.is_projected(id);
        let is_hidden = canvas.can_occlude_edges() && hides_own_background(node);
        if is_projected || is_hidden {
            return;
        }

        let hidden = match cull::hidden_rows(scene, node, occluders) {
            Some(hidden) if canvas.can_occlude_in(hidden) => hidden,
            _ => return draw_section(canvas, list, Section::Background, IPoint::zero()),
        };
        for part in round_out(list.bounds(Section::Background)).subtract(hidden) {
            canvas.save();
            canvas.clip_rect(part.to_f32());
            draw_section(canvas, list, Section::Background, IPoint::zero());
            canvas.restore();
        }
    }

    fn find_visible<D: LayerDevice>(
        &mut self,
        canvas: &DeviceCanvas<D>,
        index: &ChildIndex,
        clip: IRect,
        scroll: IPoint,
    ) -> VisibleChildren {
        let cull = canvas.cull_rect();
        let area = cull.intersect(clip).moved(scroll.to_vector());
        let mut visible =
            cull::visible_children(self.prepared.scene, index, area, canvas.can_occlude());
        visible.hides_all &= clip.contains_box(&cull);
        self.work.nodes_visited += visible.looked_at;
        visible
    }

    fn draw_children<D: LayerDevice>(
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
        for same_z in children.chunk_by(|a, b| a.z_order == b.z_order) {
            // The shadows come first, so that neighbours do not shade each other.
            if same_z[0].z_order > 0.0 {
                for child in same_z {
                    self.draw_shadow(canvas, child.id, scroll);
                }
            }
            for child in same_z {
                self.draw_node(canvas, child.id, scroll);
            }
        }
        canvas.restore();
    }

    /// Draws the backgrounds that are projected on `receiver`.
    fn draw_projections<D: LayerDevice>(&self, canvas: &mut DeviceCanvas<D>, receiver: NodeId) {
        let scene = self.prepared.scene;
        for projection in scene.projections.on(receiver) {
            if !projection.bounds.overlaps(canvas.cull_rect()) {
                continue;
            }
            canvas.save();
            let mut owner = &scene.tree[receiver];
            for &id in &projection.path {
                apply_transform(canvas, scene.tree[id].properties(), owner.properties().scroll);
                owner = &scene.tree[id];
            }
            if let Some(list) = owner.list() {
                draw_section(canvas, list, Section::Background, IPoint::zero());
            }
            canvas.restore();
        }
    }
}

/// Moves from the parent's coordinates into the node's.
#[inline]
fn apply_transform<D: LayerDevice>(
    canvas: &mut DeviceCanvas<D>,
    properties: &RenderProperties,
    parent_scroll: IPoint,
) {
    match properties.integer_origin() {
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
