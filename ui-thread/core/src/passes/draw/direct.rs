//! Android's `drawSoftware`: walks the tree, and has the views in the dirty rectangle draw
//! straight onto the surface.
//!
//! It follows the steps that `viewroot_display_list` sets out, and shares no code for them with
//! the render thread, so each is a check on the other.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use viewroot_display_list::{
    DirectSurface, FrameId, FrameReport, IPoint, IRect, Image, ImmediateCanvas, LayerType, Paint,
    Rect, RenderEffect, RenderError, RenderTimes, Scrolling, Section, Size, UiTimes,
};
use viewroot_style::ColorRole;

use super::{DrawCx, ink::extent, projection::Projection, sections::Scene, watch::WatchedCanvas};
use crate::{
    root::{Stage, ViewRoot, WorkLog},
    tree::{Flags, ViewId, ViewState},
};

impl ViewRoot {
    pub(super) fn draw_direct(
        &mut self,
        surface: &mut dyn DirectSurface,
        id: FrameId,
        mut ui: UiTimes,
    ) -> Result<FrameReport, RenderError> {
        let (size, drawing) = (self.size(), &mut self.drawing);
        let whole = IRect::from_size(size);
        let dirty = std::mem::take(&mut drawing.dirty).intersection(&whole).unwrap_or_default();
        let dirty = if drawing.repaint_all || drawing.drawn_size != size { whole } else { dirty };
        let (shows_layout_bounds, highlight) = (drawing.shows_layout_bounds, drawing.highlight);
        let mut walk = Walk {
            scene: Scene { tree: &self.tree, time: ui.vsync, shows_layout_bounds, highlight },
            projections: &drawing.projections,
            layers: &mut drawing.layers,
            moving: &mut drawing.moving,
            work: &mut self.work,
            with_content: Vec::new(),
            exact: true,
            layers_updated: 0,
        };
        let mut drawn = ui.draw_start;
        let mut work = Default::default();
        if !dirty.is_empty() {
            surface.set_times(&ui);
            work = surface.draw(size, dirty, ui.vsync, &mut |canvas| {
                canvas.draw_color(self.context.theme.color(ColorRole::Background));
                walk.views(canvas, self.top.as_slice(), IPoint::zero());
                drawn = self.clock.stamp();
            })?;
        }
        work.layers_updated = walk.layers_updated;
        for id in walk.with_content {
            self.tree[id].flags.insert(Flags::DRAWS_CONTENT);
        }
        ui.sync_queued = drawn;
        let mut report = FrameReport::new(id, ui);
        report.render = RenderTimes::at(drawn);
        report.render.completed = self.clock.stamp();
        report.damage.extend((!dirty.is_empty()).then_some(dirty));
        report.work = work;
        Ok(report)
    }
}

/// A subtree that is kept as pixels. A change to what a view in it draws throws it away.
pub(super) struct Layer {
    /// With the view's effect applied, if it has one.
    image: Image,
    /// What the image covers, in the view's coordinates.
    area: Rect,
    inside: Inside,
}

/// The properties that change a layer's own pixels. The others say only how those are put down.
#[derive(PartialEq)]
struct Inside {
    size: Size,
    scroll: IPoint,
    scrolling: Option<Arc<Scrolling>>,
    scrollbar_alpha: f32,
    effect: Option<Arc<RenderEffect>>,
}

impl Inside {
    fn of(view: &ViewState) -> Self {
        Self {
            size: view.size(),
            scroll: view.scroll(),
            scrolling: view.properties.scrolling.clone(),
            scrollbar_alpha: view.properties.scrollbar_alpha,
            effect: view.properties.effect.clone(),
        }
    }
}

struct Walk<'a> {
    scene: Scene<'a>,
    projections: &'a [Projection],
    layers: &'a mut FxHashMap<ViewId, Layer>,
    moving: &'a mut Vec<ViewId>,
    work: &'a mut WorkLog,
    /// The views that must be given [`Flags::DRAWS_CONTENT`].
    with_content: Vec<ViewId>,
    /// Whether views land on whole pixels at full strength, so that an opaque one hides all behind it.
    exact: bool,
    layers_updated: usize,
}

impl Walk<'_> {
    /// Draws siblings that are sorted by Z. Those at one height cast their shadows first.
    fn views(&mut self, canvas: &mut dyn ImmediateCanvas, views: &[ViewId], scroll: IPoint) {
        let tree = self.scene.tree;
        for level in views.chunk_by(|&a, &b| tree[a].properties.z() == tree[b].properties.z()) {
            let showing =
                || level.iter().map(|&id| &tree[id]).filter(|view| view.properties.shows());
            for properties in showing().map(|view| &view.properties) {
                if let Some(shadow) = properties.shadow() {
                    canvas.save();
                    canvas.concat(&properties.to_parent(scroll));
                    match &properties.outline_path {
                        Some(path) => canvas.draw_path_shadow(&shadow, path),
                        None => canvas.draw_shadow(&shadow),
                    }
                    canvas.restore();
                }
            }
            let clip = canvas.clip_bounds().inflate(1.0, 1.0);
            for view in showing().filter(|view| may_touch(view, scroll, clip)) {
                self.view(canvas, view, scroll);
            }
        }
    }

    fn view(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState, scroll: IPoint) {
        let properties = &view.properties;
        canvas.save();
        canvas.concat(&properties.to_parent(scroll));
        if let Some(clip) = properties.clip() {
            canvas.clip_rect(clip);
        }
        if let Some(outline) = properties.outline_clip() {
            canvas.clip(&outline);
        }
        if let Some(output) = extent(properties).filter(|_| properties.effect.is_some())
            && !canvas.clip_bounds().inflate(1.0, 1.0).intersects(&output)
        {
            return canvas.restore();
        }
        let was_exact = self.exact;
        self.exact &= is_plain(view);
        if canvas.clip_bounds().is_empty() {
            // Rejected.
        } else if let Some(layer) = self.layer(canvas, view) {
            canvas.draw_image(&layer.image, layer.area, &Paint::opacity(properties.alpha));
        } else if properties.effect.is_some() {
            // Too large for a layer, so it goes without its effect.
            canvas.save_layer(view.bounds(), &Paint::opacity(properties.alpha));
            self.contents(canvas, view);
            canvas.restore();
        } else if properties.alpha < 1.0 && properties.overlapping {
            canvas.save_layer(canvas.clip_bounds(), &Paint::opacity(properties.alpha));
            self.contents(canvas, view);
            canvas.restore();
        } else {
            canvas.fade(properties.alpha);
            self.contents(canvas, view);
        }
        self.exact = was_exact;
        canvas.restore();
    }

    /// The view's pixels, brought up to date, if it is kept as pixels and is not too large for that.
    fn layer(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState) -> Option<&Layer> {
        if view.properties.layer == LayerType::None && view.properties.effect.is_none() {
            return None;
        }
        let inside = Inside::of(view);
        if self.layers.get(&view.id).is_none_or(|layer| layer.inside != inside) {
            let image = canvas.rasterize(view.size(), &mut |canvas| self.contents(canvas, view))?;
            let mut layer = Layer { image, area: view.bounds(), inside };
            if let Some(effect) = &view.properties.effect
                && let Some(result) = canvas.apply_effect(&layer.image, effect)
            {
                layer.image = result;
                layer.area = effect.output_bounds(IRect::from_size(view.size())).to_f32();
            }
            self.layers.insert(view.id, layer);
            self.layers_updated += 1;
        }
        self.layers.get(&view.id)
    }

    fn contents(&mut self, canvas: &mut dyn ImmediateCanvas, view: &ViewState) {
        let stopwatch = self.work.start();
        let (cx, properties) = (DrawCx::new(self.scene, view.id), &view.properties);
        let fades = properties.scrolling.as_ref().map(|scrolling| scrolling.fades(properties));
        let fades = fades.unwrap_or_default();
        let ordered = cx.ordered_children();
        if ordered != *view.children {
            self.note_content(view);
        }
        let mut children = cx.with_guests(ordered);
        self.scene.tree.sort_by_z(&mut children);
        let cover = self.cover(&cx, &children, canvas.clip_bounds()).filter(|_| fades.is_empty());

        if cover.is_none() {
            if self.scene.tree.receiver_of(view.id).is_none() {
                self.section(canvas, &cx, Section::Background);
            }
            self.projected_backgrounds(canvas, view.id);
        }
        let solid = properties.scrolling.as_ref().is_some_and(|it| it.solid_color.is_some());
        let layered = !fades.is_empty() && !solid;
        if layered {
            canvas.save_layer(view.bounds(), &Paint::default());
        }
        if cover.is_none() {
            self.section(canvas, &cx, Section::Content);
        }
        canvas.save();
        if let Some(clip) = cx.children_clip() {
            canvas.clip_rect(clip.to_f32());
        }
        self.views(canvas, &children[cover.unwrap_or(0)..], view.scroll());
        canvas.restore();
        self.section(canvas, &cx, Section::AboveChildren);
        fades.iter().for_each(|fade| canvas.draw_rect(fade.rect, &fade.paint));
        if layered {
            canvas.restore();
        }

        self.section(canvas, &cx, Section::Overlay);
        let mut overlay = cx.overlay();
        self.scene.tree.sort_by_z(&mut overlay);
        self.views(canvas, &overlay, view.scroll());
        if let Some(scrolling) = &properties.scrolling {
            scrolling.draw_bars(properties, canvas);
        }
        self.section(canvas, &cx, Section::Foreground);
        self.work.stop(stopwatch, view.id, Stage::Draw);
    }

    /// The index of the topmost child that hides everything behind it within `clip`.
    fn cover(&self, cx: &DrawCx, children: &[ViewId], clip: Rect) -> Option<usize> {
        let unclipped = cx.children_clip().is_none_or(|inner| inner.to_f32().contains_box(&clip));
        children.iter().rposition(|&child| {
            let child = cx.child(child);
            let covers = |offset| child.bounds().translate(offset).contains_box(&clip);
            self.exact
                && unclipped
                && child.properties.offset(cx.scroll()).is_some_and(covers)
                && child.properties.visible
                && child.properties.clip_bounds.is_none()
                && is_plain(child)
                && child.background().is_some_and(|it| it.is_opaque(&child.drawable_cx()))
                && !child.properties.project_background
        })
    }

    fn projected_backgrounds(&mut self, canvas: &mut dyn ImmediateCanvas, receiver: ViewId) {
        for projection in self.projections.iter().filter(|it| it.receiver == receiver) {
            canvas.save();
            canvas.concat(&projection.transform);
            self.section(canvas, &DrawCx::new(self.scene, projection.view), Section::Background);
            canvas.restore();
        }
    }

    fn section(&mut self, canvas: &mut dyn ImmediateCanvas, cx: &DrawCx, section: Section) {
        let mut drew = false;
        let moving = canvas.isolated(&mut |canvas| {
            if section.scrolls() && cx.scroll() != IPoint::zero() {
                canvas.translate(-(cx.scroll().x as f32), -(cx.scroll().y as f32));
            }
            if section.scrolls() && !cx.has(Flags::DRAWS_CONTENT) {
                let mut watched = WatchedCanvas::new(canvas);
                cx.draw(section, &mut watched);
                drew = watched.drew;
            } else {
                cx.draw(section, canvas);
            }
        });
        if drew {
            self.note_content(cx);
        }
        if moving {
            self.moving.push(cx.id);
        }
    }

    fn note_content(&mut self, view: &ViewState) {
        if !view.has(Flags::DRAWS_CONTENT) {
            self.with_content.push(view.id);
        }
    }
}

/// Whether a view is drawn on whole pixels, at full strength, with no soft edge or effect.
fn is_plain(view: &ViewState) -> bool {
    let properties = &view.properties;
    properties.transform.only_translates()
        && properties.alpha >= 1.0
        && !properties.clip_to_outline
        && properties.effect.is_none()
}

/// A quick test, which saves going to the canvas for most of a large container's children.
fn may_touch(view: &ViewState, parent_scroll: IPoint, clip: Rect) -> bool {
    match (view.properties.clip(), view.properties.offset(parent_scroll)) {
        (Some(own), Some(offset)) => own.translate(offset).intersects(&clip),
        _ => true,
    }
}
