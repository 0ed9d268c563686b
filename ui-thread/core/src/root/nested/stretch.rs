//! Overscroll: a view that is dragged or flung past its end stretches, as in Android 12.
//!
//! The view is kept in a layer, scaled about the edge that was reached, and clipped to the bounds
//! that it had. So a stretch records nothing and changes no scroll offset. A view that has a
//! transform or a clip of its own is not stretched.

use std::f32::consts::E;

use viewroot_display_list::{Axis, IRect, LayerType, Point, RenderProperties, Timestamp, Vector};

use super::NestedScrollState;
use crate::{
    protocol::{OverScrollMode, ViewId},
    root::ViewRoot,
};

/// How much each of the two terms of Android's curve adds to the scale, at the most.
const INTENSITY: f32 = 0.016;
/// The pull by which the second term has all but reached its most.
const EARLY_PULL: f32 = 0.33;
/// The spring's natural frequency, in radians a second.
const FREQUENCY: f32 = 24.657;
/// How much faster than the fling the spring starts.
const FLING_BOOST: f32 = 13.0;
/// A stretch of fewer pixels than this is over.
const UNSEEN: f32 = 0.25;

#[derive(Clone, Copy)]
pub(super) struct Stretch {
    view: ViewId,
    axis: Axis,
    /// How far past the end the view is pulled, in lengths of the view. Negative at the start.
    pull: f32,
    spring: Option<Spring>,
    scale: f32,
    layer_before: LayerType,
}

/// A critically damped return to rest.
#[derive(Clone, Copy)]
struct Spring {
    start: Timestamp,
    pull: f32,
    velocity: f32,
}

impl NestedScrollState {
    pub(crate) fn stretch_of(&self, view: ViewId, axis: Axis) -> f32 {
        let mut all = self.stretches.iter();
        let stretch = all.find(|stretch| stretch.view == view && stretch.axis == axis);
        stretch.map_or(1.0, |stretch| stretch.scale)
    }

    fn take_stretch(&mut self, view: ViewId) -> Option<Stretch> {
        let index = self.stretches.iter().position(|stretch| stretch.view == view)?;
        Some(self.stretches.remove(index))
    }
}

impl ViewRoot {
    /// Follows a step of a drag, of which `unused` went past the end. A step back eases the stretch
    /// while the content scrolls.
    pub(super) fn pull_stretch(&mut self, id: ViewId, axis: Axis, distance: i32, unused: i32) {
        let old = self.nested.take_stretch(id);
        let new = || if unused == 0 { None } else { self.new_stretch(id, axis) };
        let Some(mut stretch) = old.or_else(new) else { return };

        let length = self.length_of(id, axis);
        let is_step_back = distance as f32 * stretch.pull < 0.0;
        if is_step_back {
            let eased = stretch.pull.abs() - distance.unsigned_abs() as f32 / length;
            stretch.pull = eased.max(0.0).copysign(stretch.pull);
        } else {
            stretch.pull = (stretch.pull + unused as f32 / length).clamp(-1.0, 1.0);
        }
        stretch.spring = None;
        self.show_stretch(stretch);
    }

    pub(super) fn release_stretch(&mut self, id: ViewId) {
        let start = self.now();
        let mut all = self.nested.stretches.iter_mut();
        if let Some(stretch) = all.find(|stretch| stretch.view == id && stretch.spring.is_none()) {
            stretch.spring = Some(Spring { start, pull: stretch.pull, velocity: 0.0 });
            self.post_nested_step();
        }
    }

    /// For a fling that has hit the end at `velocity`.
    pub(super) fn absorb_fling(&mut self, id: ViewId, axis: Axis, velocity: f32) {
        let is_stretched = self.nested.stretches.iter().any(|stretch| stretch.view == id);
        if velocity == 0.0 || is_stretched {
            return;
        }
        let Some(mut stretch) = self.new_stretch(id, axis) else { return };
        let velocity = velocity * FLING_BOOST / self.length_of(id, axis);
        stretch.spring = Some(Spring { start: self.now(), pull: 0.0, velocity });
        self.nested.stretches.push(stretch);
        self.post_nested_step();
    }

    pub(super) fn step_stretches(&mut self, time: Timestamp) {
        for mut stretch in std::mem::take(&mut self.nested.stretches) {
            let Some(spring) = stretch.spring else {
                self.nested.stretches.push(stretch);
                continue;
            };
            let seconds = (time - spring.start).as_secs_f32();
            let undamped = spring.pull + (spring.velocity + FREQUENCY * spring.pull) * seconds;
            stretch.pull = (undamped * (-FREQUENCY * seconds).exp()).clamp(-1.0, 1.0);

            let pixels =
                (scale_for(stretch.pull) - 1.0) * self.length_of(stretch.view, stretch.axis);
            let is_past_peak = seconds * FREQUENCY > 1.0;
            let is_hidden = self.is_stopped() || !self.tree[stretch.view].is_shown();
            if is_hidden || (is_past_peak && pixels < UNSEEN) {
                stretch.pull = 0.0;
                stretch.spring = None;
            } else {
                self.post_nested_step();
            }
            self.show_stretch(stretch);
        }
    }

    /// `None` for a view that must not stretch.
    fn new_stretch(&self, id: ViewId, axis: Axis) -> Option<Stretch> {
        let view = &self.tree[id];
        let limits = view.scroll_limits(axis)?;
        let is_wanted = match view.extras.scroll_setup.over_scroll {
            OverScrollMode::Always => true,
            OverScrollMode::IfContentScrolls => limits.min < limits.max,
            OverScrollMode::Never => false,
        };
        let RenderProperties { transform, clip_bounds, layer, .. } = &view.properties;
        let is_plain = transform.only_translates() && transform.pivot.is_none();
        let stretch =
            Stretch { view: id, axis, pull: 0.0, spring: None, scale: 1.0, layer_before: *layer };
        (is_wanted && is_plain && clip_bounds.is_none()).then_some(stretch)
    }

    /// Gives a view the properties of its stretch, and keeps that unless it is at rest.
    fn show_stretch(&mut self, mut stretch: Stretch) {
        let Stretch { view: id, axis, pull, .. } = stretch;
        if !self.tree.contains(id) {
            return;
        }
        let is_at_rest = pull == 0.0 && stretch.spring.is_none();
        stretch.scale = scale_for(pull);

        let length = self.length_of(id, axis);
        let kept = (length / stretch.scale) as i32;
        let mut clip = IRect::from_size(self.tree[id].size());
        let mut pivot = Point::zero();
        if pull < 0.0 {
            *axis.pick(&mut clip.max.x, &mut clip.max.y) = kept;
        } else {
            *axis.pick(&mut clip.min.x, &mut clip.min.y) = length as i32 - kept;
            *axis.pick(&mut pivot.x, &mut pivot.y) = length;
        }
        self.invalidator().change_properties(id, |properties| {
            properties.transform.scale = Vector::from(axis.pack(stretch.scale, 1.0));
            properties.transform.pivot = (!is_at_rest).then_some(pivot);
            properties.clip_bounds = (!is_at_rest).then_some(clip);
            properties.layer = stretch.layer_before;
            if !is_at_rest && properties.layer == LayerType::None {
                properties.layer = LayerType::Hardware;
            }
        });
        if is_at_rest {
            self.direct.discard_layer(id);
        } else {
            self.nested.stretches.push(stretch);
        }
    }

    fn length_of(&self, id: ViewId, axis: Axis) -> f32 {
        let size = self.tree[id].size();
        axis.pick(size.width, size.height).max(1) as f32
    }
}

/// The first of a pull shows the most.
fn scale_for(pull: f32) -> f32 {
    let early = 1.0 - (-pull.abs() * E / EARLY_PULL).exp();
    1.0 + INTENSITY * (pull.abs() + early)
}
