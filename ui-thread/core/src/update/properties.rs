//! Changes that record nothing: the render thread applies them to the list that it already has.
//!
//! Lengths here are pixels, as in Android. A value that is not finite is ignored.

use std::sync::Arc;

use viewroot_display_list::{
    AnimatedProperty, IPoint, IRect, LayerType, Point, RenderEffect, RenderProperties,
};
use viewroot_style::Dimension;

use crate::{protocol::ViewId, root::ViewRoot, tree::Flags, view::UpdateCx};

impl UpdateCx<'_> {
    /// Sets any property that can be animated, ending an animation of it.
    pub fn set_property(&mut self, property: AnimatedProperty, value: f32) {
        self.ui.animation_pass().cancel(self.id, property);
        self.ui.set_property(self.id, property, value.into());
    }

    /// Sets the view's opacity, from 0 to 1.
    pub fn set_alpha(&mut self, alpha: f32) {
        self.set_property(AnimatedProperty::Alpha, alpha);
    }

    /// Moves the view from its frame.
    pub fn set_translation(&mut self, x: f32, y: f32) {
        self.set_property(AnimatedProperty::TranslationX, x);
        self.set_property(AnimatedProperty::TranslationY, y);
    }

    /// Moves the view's frame with no layout, as Android's `offsetLeftAndRight` and
    /// `offsetTopAndBottom` do. Its parent's next layout places it afresh.
    pub fn offset_frame(&mut self, x: i32, y: i32) {
        if x != 0 || y != 0 {
            let IRect { min, max } = self.frame();
            let moved = |at: IPoint| IPoint::new(at.x.saturating_add(x), at.y.saturating_add(y));
            self.ui.set_frame(self.id, IRect::new(moved(min), moved(max)));
            // Even if this view cannot be seen, one that follows it before each frame may be.
            self.ui.scheduler.schedule_traversal();
        }
    }

    /// Raises the view above its elevation.
    pub fn set_translation_z(&mut self, z: f32) {
        self.set_property(AnimatedProperty::TranslationZ, z);
    }

    /// Scales the view about its pivot.
    pub fn set_scale(&mut self, x: f32, y: f32) {
        self.set_property(AnimatedProperty::ScaleX, x);
        self.set_property(AnimatedProperty::ScaleY, y);
    }

    /// Turns the view clockwise about its pivot.
    pub fn set_rotation(&mut self, degrees: f32) {
        self.set_property(AnimatedProperty::Rotation, degrees);
    }

    /// Turns the view about the horizontal line through its pivot.
    pub fn set_rotation_x(&mut self, degrees: f32) {
        self.set_property(AnimatedProperty::RotationX, degrees);
    }

    /// Turns the view about the vertical line through its pivot.
    pub fn set_rotation_y(&mut self, degrees: f32) {
        self.set_property(AnimatedProperty::RotationY, degrees);
    }

    /// Sets the point that the view is scaled and turned about. `None`, the default, is its centre.
    pub fn set_pivot(&mut self, pivot: Option<Point>) {
        if pivot.is_none_or(Point::is_finite) {
            self.assign(|properties| &mut properties.transform.pivot, pivot);
        }
    }

    /// Sets how far away the camera is that sees the view turn about x and y.
    pub fn set_camera_distance(&mut self, distance: f32) {
        if distance.is_finite() && distance > 0.0 {
            self.assign(|properties| &mut properties.transform.camera_distance, distance);
        }
    }

    /// Sets the view's resting Z above its parent, which orders it and gives it a shadow.
    pub fn set_elevation(&mut self, elevation: Dimension) {
        if self.extras.elevation != elevation {
            self.state_mut().extras_mut().elevation = elevation;
        }
        let pixels = self.context.px_exact(elevation);
        self.assign(|properties| &mut properties.elevation, pixels);
    }

    /// Sets whether the view is clipped to its outline.
    pub fn set_clip_to_outline(&mut self, clip: bool) {
        self.assign(|properties| &mut properties.clip_to_outline, clip);
    }

    /// Clips the view to a rectangle in its own coordinates, or stops doing so.
    pub fn set_clip_bounds(&mut self, clip: Option<IRect>) {
        self.assign(|properties| &mut properties.clip_bounds, clip);
    }

    /// Sets whether the view and its descendants are kept as pixels between frames.
    pub fn set_layer_type(&mut self, layer: LayerType) {
        self.assign(|properties| &mut properties.layer, layer);
        self.ui.direct.discard_layer(self.id);
    }

    /// Draws the view and its descendants through a blur or a colour filter, or stops doing so.
    ///
    /// They are drawn into a layer of the view's size first, so nothing outside its bounds is kept.
    /// A blur with [`Decal`](viewroot_display_list::EdgeTreatment::Decal) edges spreads past the
    /// bounds only if the parent does not [clip its children](Self::set_clip_children).
    pub fn set_render_effect(&mut self, effect: Option<RenderEffect>) {
        if self.render_effect() != effect.as_ref() {
            self.ui
                .invalidator()
                .change_properties(self.id, |properties| properties.effect = effect.map(Arc::new));
            self.ui.direct.discard_layer(self.id);
        }
    }

    /// Passing `false` promises that nothing in the view is drawn over anything else in it, so that
    /// alpha needs no layer.
    pub fn set_overlapping_rendering(&mut self, overlaps: bool) {
        self.assign(|properties| &mut properties.overlapping, overlaps);
    }

    fn assign<T: PartialEq>(&mut self, field: fn(&mut RenderProperties) -> &mut T, value: T) {
        if *field(&mut self.state_mut().properties) != value {
            self.ui
                .invalidator()
                .change_properties(self.id, |properties| *field(properties) = value);
        }
    }
}

impl ViewRoot {
    pub(crate) fn set_property(&mut self, id: ViewId, property: AnimatedProperty, value: f64) {
        self.watching_scroll(id, |ui| ui.invalidator().set_property(id, property, value));
    }

    pub(super) fn inherit_clip(&mut self, id: ViewId) {
        let view = &self.tree[id];
        let clips = view.parent.is_none_or(|parent| self.tree[parent].has(Flags::CLIP_CHILDREN));
        // A ghost stands in for a parent, and its view may be anywhere around it.
        let clips = clips && view.extras.ghost_of.is_none();
        if view.properties.clip_to_bounds != clips {
            self.invalidator()
                .change_properties(id, |properties| properties.clip_to_bounds = clips);
        }
    }
}
