//! Tells the views that show large images how large they are on the screen.
//!
//! A list is recorded once and then shown through any transform, but an image in it has been
//! decoded for one size. So before each frame, a view that has asked for it is told its scale, and
//! is recorded again if that has changed. Only those views are looked at.
//!
//! # Invariant
//! The scale follows from the state of the tree and not from its history, so a frame drawn
//! incrementally equals one from scratch. `tests/ui/image_resources.rs` checks the sizes.

use viewroot_display_list::{AnimatedProperty, Curve, Rect, RenderProperties, Transform};
use viewroot_style::internal::greatest_stretch;

use crate::{root::ViewRoot, tree::ViewId, update::UpdateCx};

/// Scales are rounded up to so many steps for each doubling, so that a pinch records seldom.
const STEPS_PER_DOUBLING: f32 = 4.0;
/// The part of a step that is put down to rounding errors.
const STEP_TOLERANCE: f32 = 0.01;

/// Where a view is in the window.
#[derive(Default)]
struct Placement {
    now: Transform,
    /// The same with each scale that is being animated at its greatest.
    largest: Transform,
    is_moving: bool,
}

impl UpdateCx<'_> {
    /// Has the [large images](viewroot_style::drawable::Drawable::has_large_image) that the view draws
    /// decoded at the size that it shows them, and only while it is in or near the window.
    ///
    /// From then on, the view must tell a drawable of any scale that it gives the canvas, with
    /// [`DrawableCx::under_transform`](viewroot_style::drawable::DrawableCx::under_transform).
    pub fn fit_images_to_screen(&mut self) {
        self.ui.drawing.image_views.insert(self.id);
    }
}

impl ViewRoot {
    pub(super) fn update_screen_scales(&mut self) {
        if self.drawing.image_views.is_empty() {
            return;
        }
        let mut views = std::mem::take(&mut self.drawing.image_views);
        views.retain(|&id| self.tree.contains(id));
        let mut any_is_moving = false;
        for &id in &views {
            if !self.tree[id].is_shown() {
                continue;
            }
            let placement = self.placement(id);
            any_is_moving |= placement.is_moving;
            let scale = Some(self.screen_scale(id, &placement));
            if self.tree[id].extras.screen_scale != scale {
                self.tree[id].extras_mut().screen_scale = scale;
                self.invalidate(id);
            }
        }
        self.drawing.image_views = views;
        if any_is_moving {
            // An animation on the render thread asks for no traversals of its own.
            self.defer(Box::new(Self::schedule_traversal));
        }
    }

    /// Zero for a view that is more than a window's width or height out of sight.
    fn screen_scale(&self, id: ViewId, placement: &Placement) -> f32 {
        let (properties, window) = (&self.tree[id].properties, self.size().to_f32());
        let near = Rect::from_size(window).inflate(window.width, window.height);
        if let Some(clip) = properties.clip()
            && !clip.is_empty()
            && !near.intersects(&placement.now.map_rect(clip).inflate(1.0, 1.0))
        {
            return 0.0;
        }
        // A view that is scaled down is likely to come back to its own size.
        let scale = greatest_stretch(&placement.largest, properties.bounds()).max(1.0);
        let steps = (scale.log2() * STEPS_PER_DOUBLING - STEP_TOLERANCE).ceil();
        (steps / STEPS_PER_DOUBLING).exp2()
    }

    fn placement(&self, id: ViewId) -> Placement {
        let mut placement = Placement::default();
        for id in std::iter::successors(Some(id), |&id| self.tree[id].drawn_by()) {
            let view = &self.tree[id];
            let scroll = view.drawn_by().map(|parent| self.tree[parent].scroll());
            let scroll = scroll.unwrap_or_default();
            let now = view.properties.to_parent(scroll);
            let mut largest = now;
            if self.animations.of(id).any(|animation| moves_pixels(animation.property)) {
                placement.is_moving = true;
                largest = self.at_greatest_scale(id).to_parent(scroll);
            }
            placement.now = placement.now.then(&now);
            placement.largest = placement.largest.then(&largest);
        }
        placement
    }

    /// The render thread runs an animation without waiting, so its images must be ready for all of it.
    fn at_greatest_scale(&self, id: ViewId) -> RenderProperties {
        let mut properties = self.tree[id].properties.clone();
        for animation in self.animations.of(id) {
            let property = animation.property;
            if let (AnimatedProperty::ScaleX | AnimatedProperty::ScaleY, Curve::Tween { to, .. }) =
                (property, animation.curve)
            {
                let ends = animation.from.abs().max(to.abs());
                let greatest = ends.max(property.get(&properties).abs());
                property.set(&mut properties, greatest);
            }
        }
        properties
    }
}

fn moves_pixels(property: AnimatedProperty) -> bool {
    use AnimatedProperty::{Alpha, ScrollbarAlpha, TranslationZ};
    !matches!(property, Alpha | ScrollbarAlpha | TranslationZ)
}
