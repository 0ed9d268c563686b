//! Walks the tree, and has the views inside the canvas's clip draw onto it.
//!
//! It follows the steps that `viewroot_display_list` sets out, and shares no code for them with
//! the render thread, so each is a check on the other.

use rustc_hash::FxHashMap;
use viewroot_display_list::{
    IPoint, ImmediateCanvas, LayerType, Paint, Rect, RenderProperties, Section,
};

use super::{
    ink::bounds_by_clip,
    layer::Layer,
    projection::{Projection, receiver_of},
    watch::WatchedCanvas,
};
use crate::{
    passes::{draw::ViewPainter, work_log::WorkLog},
    protocol::{Stage, ViewId},
    tree::{Flags, ViewState},
};

pub(super) struct Walk<'a> {
    pub(super) painter: ViewPainter<'a>,
    pub(super) projections: &'a [Projection],
    pub(super) layers: &'a mut FxHashMap<ViewId, Layer>,
    pub(super) animating: &'a mut Vec<ViewId>,
    pub(super) work: &'a mut WorkLog,
    /// The views that must be given [`Flags::DRAWS_CONTENT`].
    pub(super) with_content: Vec<ViewId>,
    /// Whether views land on whole pixels at full strength, so that an opaque one hides all behind
    /// it.
    pub(super) is_pixel_exact: bool,
    pub(super) layers_updated: usize,
}

impl Walk<'_> {
    /// Draws siblings that are sorted by Z. Those with the same Z cast their shadows first.
    pub(super) fn draw_siblings(
        &mut self,
        canvas: &mut dyn ImmediateCanvas,
        siblings: &[ViewId],
        scroll: IPoint,
    ) {
        let tree = self.painter.tree;
        for same_z in siblings.chunk_by(|&a, &b| tree[a].properties.z() == tree[b].properties.z()) {
            let showing = same_z.iter().map(|&id| &tree[id]).filter(|view| view.properties.shows());
            for view in showing.clone() {
                draw_shadow(canvas, &view.properties, scroll);
            }
            let clip = canvas.clip_bounds().inflate(1.0, 1.0);
            for view in showing {
                if may_touch(view, scroll, clip) {
                    self.draw_view(canvas, view, scroll);
                }
            }
        }
    }

    fn draw_view(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState, scroll: IPoint) {
        let properties = &view.properties;
        canvas.save();
        canvas.concat(&properties.to_parent(scroll));
        if let Some(clip) = properties.clip() {
            canvas.clip_rect(clip);
        }
        if let Some(outline) = properties.outline_clip() {
            canvas.clip(&outline);
        }
        if !is_rejected(properties, canvas.clip_bounds()) {
            let was_pixel_exact = self.is_pixel_exact;
            self.is_pixel_exact &= is_pixel_exact(view);
            self.composite(canvas, view);
            self.is_pixel_exact = was_pixel_exact;
        }
        canvas.restore();
    }

    /// Draws a view's contents at its alpha, through a layer if it needs one.
    fn composite(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState) {
        let properties = &view.properties;
        let opacity = Paint::opacity(properties.alpha);
        if let Some(layer) = self.updated_layer(canvas, view) {
            canvas.draw_image(&layer.image, layer.area, &opacity);
        } else if properties.effect.is_some() {
            // Too large for a layer, so it goes without its effect.
            canvas.save_layer(view.bounds(), &opacity);
            self.draw_contents(canvas, view);
            canvas.restore();
        } else if properties.alpha < 1.0 && properties.overlapping {
            canvas.save_layer(canvas.clip_bounds(), &opacity);
            self.draw_contents(canvas, view);
            canvas.restore();
        } else {
            canvas.fade(properties.alpha);
            self.draw_contents(canvas, view);
        }
    }

    /// The view's pixels, brought up to date, if it is kept as pixels and is not too large for
    /// that.
    fn updated_layer(
        &mut self,
        canvas: &mut dyn ImmediateCanvas,
        view: &ViewState,
    ) -> Option<&Layer> {
        if view.properties.layer == LayerType::None && view.properties.effect.is_none() {
            return None;
        }
        let is_up_to_date =
            self.layers.get(&view.id).is_some_and(|layer| layer.is_up_to_date(view));
        if !is_up_to_date {
            let contents =
                canvas.rasterize(view.size(), &mut |canvas| self.draw_contents(canvas, view))?;
            self.layers.insert(view.id, Layer::new(view, contents, canvas));
            self.layers_updated += 1;
        }
        self.layers.get(&view.id)
    }

    fn draw_contents(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState) {
        let stopwatch = self.work.start();
        let tree = self.painter.tree;
        let properties = &view.properties;
        let scrolling = properties.scrolling.as_deref();
        let fading_edges =
            scrolling.map(|scrolling| scrolling.fades(properties)).unwrap_or_default();
        let children = self.children_back_to_front(view);
        let mut occluder = None;
        if fading_edges.is_empty() {
            occluder = self.find_occluder(view, &children, canvas.clip_bounds());
        }

        if occluder.is_none() {
            if receiver_of(tree, view.id).is_none() {
                self.draw_section(canvas, view, Section::Background);
            }
            self.draw_projected_backgrounds(canvas, view.id);
        }

        let has_solid_color = scrolling.is_some_and(|scrolling| scrolling.solid_color.is_some());
        let fades_need_layer = !fading_edges.is_empty() && !has_solid_color;
        if fades_need_layer {
            canvas.save_layer(view.bounds(), &Paint::default());
        }
        if occluder.is_none() {
            self.draw_section(canvas, view, Section::Content);
        }
        canvas.save();
        if let Some(clip) = self.painter.children_clip(view) {
            canvas.clip_rect(clip.to_f32());
        }
        let first_visible = occluder.unwrap_or(0);
        self.draw_siblings(canvas, &children[first_visible..], view.scroll());
        canvas.restore();
        self.draw_section(canvas, view, Section::AboveChildren);
        for edge in &fading_edges {
            canvas.draw_rect(edge.rect, &edge.paint);
        }
        if fades_need_layer {
            canvas.restore();
        }

        self.draw_section(canvas, view, Section::Overlay);
        let mut overlay = self.painter.overlay(view);
        tree.sort_by_z(&mut overlay);
        self.draw_siblings(canvas, &overlay, view.scroll());
        if let Some(scrolling) = scrolling {
            scrolling.draw_bars(properties, canvas);
        }
        self.draw_section(canvas, view, Section::Foreground);
        self.work.stop(stopwatch, view.id, Stage::Draw);
    }

    fn children_back_to_front(&mut self, view: &ViewState) -> Vec<ViewId> {
        let tree = self.painter.tree;
        let in_order = tree.children_in_drawing_order(view.id);
        if in_order != *view.children {
            self.note_content(view);
        }
        let mut children = self.painter.drawn_children(view, in_order);
        tree.sort_by_z(&mut children);
        children
    }

    /// The index of the topmost child that hides everything behind it within `clip`.
    fn find_occluder(&self, view: &ViewState, children: &[ViewId], clip: Rect) -> Option<usize> {
        let children_clip = self.painter.children_clip(view);
        let children_reach_all =
            children_clip.is_none_or(|inner| inner.to_f32().contains_box(&clip));
        if !(self.is_pixel_exact && children_reach_all) {
            return None;
        }
        children.iter().rposition(|&child| occludes(&self.painter.tree[child], view.scroll(), clip))
    }

    fn draw_projected_backgrounds(&mut self, canvas: &mut dyn ImmediateCanvas, receiver: ViewId) {
        let tree = self.painter.tree;
        for projection in self.projections {
            if projection.receiver == receiver {
                canvas.save();
                canvas.concat(&projection.transform);
                self.draw_section(canvas, &tree[projection.view], Section::Background);
                canvas.restore();
            }
        }
    }

    fn draw_section(
        &mut self,
        canvas: &mut dyn ImmediateCanvas,
        view: &ViewState,
        section: Section,
    ) {
        let scroll = view.scroll();
        let mut drew_content = false;
        let is_animating = canvas.isolated(&mut |canvas| {
            if section.scrolls() && scroll != IPoint::zero() {
                canvas.translate(-(scroll.x as f32), -(scroll.y as f32));
            }
            if section.scrolls() && !view.has(Flags::DRAWS_CONTENT) {
                let mut watched = WatchedCanvas::new(canvas);
                self.painter.draw(view, section, &mut watched);
                drew_content = watched.drew;
            } else {
                self.painter.draw(view, section, canvas);
            }
        });
        if drew_content {
            self.note_content(view);
        }
        if is_animating {
            self.animating.push(view.id);
        }
    }

    fn note_content(&mut self, view: &ViewState) {
        if !view.has(Flags::DRAWS_CONTENT) {
            self.with_content.push(view.id);
        }
    }
}

fn draw_shadow(canvas: &mut dyn ImmediateCanvas, properties: &RenderProperties, scroll: IPoint) {
    let Some(shadow) = properties.shadow() else { return };
    canvas.save();
    canvas.concat(&properties.to_parent(scroll));
    match &properties.outline_path {
        Some(path) => canvas.draw_path_shadow(&shadow, path),
        None => canvas.draw_shadow(&shadow),
    }
    canvas.restore();
}

/// Whether nothing of a view can show inside `clip`, which is in the view's own coordinates.
fn is_rejected(properties: &RenderProperties, clip: Rect) -> bool {
    if properties.effect.is_some()
        && let Some(output) = bounds_by_clip(properties)
        && !clip.inflate(1.0, 1.0).intersects(&output)
    {
        return true;
    }
    clip.is_empty()
}

/// Whether a view is drawn on whole pixels, at full strength, with no soft edge or effect.
fn is_pixel_exact(view: &ViewState) -> bool {
    let properties = &view.properties;
    properties.transform.only_translates()
        && properties.alpha >= 1.0
        && !properties.clip_to_outline
        && properties.effect.is_none()
}

/// Whether a view's background fills all of `clip` with opaque pixels.
fn occludes(view: &ViewState, parent_scroll: IPoint, clip: Rect) -> bool {
    let properties = &view.properties;
    let Some(offset) = properties.offset(parent_scroll) else { return false };
    view.bounds().translate(offset).contains_box(&clip)
        && properties.visible
        && properties.clip_bounds.is_none()
        && !properties.project_background
        && is_pixel_exact(view)
        && view.background().is_some_and(|background| background.is_opaque(&view.drawable_cx()))
}

/// A quick test, which saves going to the canvas for most of a large container's children.
fn may_touch(view: &ViewState, parent_scroll: IPoint, clip: Rect) -> bool {
    match (view.properties.clip(), view.properties.offset(parent_scroll)) {
        (Some(own), Some(offset)) => own.translate(offset).intersects(&clip),
        _ => true,
    }
}
