//! Tells the views that show large images how large they are on the screen.
//!
//! A list is recorded once and then shown through any transform, but an image in it has been
//! decoded for one size. So before each frame, a view that has asked for it is told its scale, and
//! is recorded again if that has changed. Only those views are looked at.
//!
//! # Invariant
//! The scale follows from the state of the tree and not from its history, so a frame drawn
//! incrementally equals one from scratch. `tests/ui/image_resources.rs` checks the sizes.

use std::collections::BTreeSet;

use viewroot_display_list::{AnimatedProperty, Curve, Rect, RenderProperties, Size, Transform};
use viewroot_style::internal::greatest_stretch;

use super::{
    animation::{AnimationState, moves_pixels},
    invalidate::Invalidator,
};
use crate::{protocol::ViewId, view::ViewTree};

/// Scales are rounded up to so many steps for each doubling, so that a pinch records seldom.
const STEPS_PER_DOUBLING: f32 = 4.0;
/// The part of a step that is put down to rounding errors.
const STEP_TOLERANCE: f32 = 0.01;

/// Where a view is in the window.
#[derive(Default)]
struct Placement {
    now: Transform,
    /// Where it would be with each scale that is being animated at its greatest.
    largest: Transform,
    is_moving: bool,
}

/// The views whose images are decoded to fit the screen.
#[derive(Default)]
pub(crate) struct ScreenScaleState {
    views: BTreeSet<ViewId>,
}

impl ScreenScaleState {
    pub(crate) fn add(&mut self, id: ViewId) {
        self.views.insert(id);
    }

    /// Gives each view its scale. Returns whether an animation is moving any of them.
    pub(crate) fn update(
        &mut self,
        invalidator: &mut Invalidator,
        animations: &AnimationState,
        window: Size,
    ) -> bool {
        self.views.retain(|&id| invalidator.tree.contains(id));
        let mut any_is_moving = false;
        for &id in &self.views {
            let tree = &mut *invalidator.tree;
            if !tree[id].is_shown() {
                continue;
            }
            let placement = Placement::find(tree, animations, id);
            any_is_moving |= placement.is_moving;
            let scale = Some(placement.screen_scale(&tree[id].properties, window));
            if tree[id].extras.screen_scale != scale {
                tree[id].extras_mut().screen_scale = scale;
                invalidator.invalidate(id);
            }
        }
        any_is_moving
    }
}

impl Placement {
    fn find(tree: &ViewTree, animations: &AnimationState, id: ViewId) -> Self {
        let mut placement = Self::default();
        for id in tree.drawing_ancestry(id) {
            let view = &tree[id];
            let scroll = view.drawn_by().map(|parent| tree[parent].scroll()).unwrap_or_default();
            let now = view.properties.to_parent(scroll);
            let mut largest = now;
            if animations.of(id).any(|animation| moves_pixels(&animation)) {
                placement.is_moving = true;
                largest = at_greatest_scale(tree, animations, id).to_parent(scroll);
            }
            placement.now = placement.now.then(&now);
            placement.largest = placement.largest.then(&largest);
        }
        placement
    }

    /// Zero for a view that is more than a window's width or height out of sight.
    fn screen_scale(&self, properties: &RenderProperties, window: Size) -> f32 {
        let window = window.to_f32();
        let near = Rect::from_size(window).inflate(window.width, window.height);
        if let Some(clip) = properties.clip()
            && !clip.is_empty()
            && !near.intersects(&self.now.map_rect(clip).inflate(1.0, 1.0))
        {
            return 0.0;
        }
        // A view that is scaled down is likely to come back to its own size.
        let scale = greatest_stretch(&self.largest, properties.bounds()).max(1.0);
        let steps = (scale.log2() * STEPS_PER_DOUBLING - STEP_TOLERANCE).ceil();
        (steps / STEPS_PER_DOUBLING).exp2()
    }
}

/// The render thread runs an animation without waiting, so its images must be ready for all of it.
fn at_greatest_scale(tree: &ViewTree, animations: &AnimationState, id: ViewId) -> RenderProperties {
    let mut properties = tree[id].properties.clone();
    for animation in animations.of(id) {
        let property = animation.property;
        let is_scale = matches!(property, AnimatedProperty::ScaleX | AnimatedProperty::ScaleY);
        if is_scale && let Curve::Tween { to, .. } = animation.curve {
            let greater_end = animation.from.abs().max(to.abs());
            let greatest = greater_end.max(property.get(&properties).abs());
            property.set(&mut properties, greatest);
        }
    }
    properties
}
