//! `view.animate()`: several properties of one view, moved together on the render thread.

use std::{rc::Rc, time::Duration};

use viewroot_display_list::{AnimatedProperty, Animation, Curve, Interpolator, Repeat, Timing};

use crate::{passes::animation::EndActions, protocol::ViewId, root::ViewRoot, view::Task};

/// Describes an animation of a view's properties, from their present values: see
/// [`ViewRoot::animate`]. Lengths are pixels. It lasts 300 ms unless told otherwise.
#[must_use = "call `start` to run the animation"]
pub struct ViewAnimator<'a> {
    ui: &'a mut ViewRoot,
    id: ViewId,
    targets: Vec<(AnimatedProperty, f32)>,
    timing: Timing,
    delay: Duration,
    end_action: Option<Task>,
}

impl ViewRoot {
    /// Animates a view's properties. The render thread moves them, so they record nothing and go
    /// on while the UI thread is busy.
    ///
    /// ```
    /// # use viewroot::{PlainView, testing::Harness};
    /// # let mut ui = Harness::new(100, 100);
    /// # let card = ui.set_view(PlainView);
    /// ui.animate(card).alpha(0.5).translation_x(40.0).start();
    /// # ui.settle();
    /// # assert_eq!(ui.state(card).properties().alpha, 0.5);
    /// ```
    pub fn animate(&mut self, view: impl Into<ViewId>) -> ViewAnimator<'_> {
        let id = view.into();
        self.check_edit(id);
        ViewAnimator {
            ui: self,
            id,
            targets: Vec::new(),
            timing: Timing::default(),
            delay: Duration::ZERO,
            end_action: None,
        }
    }
}

impl ViewAnimator<'_> {
    /// Moves any property to `value`. A value that is not finite is ignored.
    pub fn property(mut self, property: AnimatedProperty, value: f32) -> Self {
        if value.is_finite() {
            self.targets.retain(|(other, _)| *other != property);
            self.targets.push((property, value));
        }
        self
    }

    /// Fades the view.
    pub fn alpha(self, alpha: f32) -> Self {
        self.property(AnimatedProperty::Alpha, alpha)
    }

    /// Moves the view sideways from its frame.
    pub fn translation_x(self, x: f32) -> Self {
        self.property(AnimatedProperty::TranslationX, x)
    }

    /// Moves the view down from its frame.
    pub fn translation_y(self, y: f32) -> Self {
        self.property(AnimatedProperty::TranslationY, y)
    }

    /// Raises the view above its elevation.
    pub fn translation_z(self, z: f32) -> Self {
        self.property(AnimatedProperty::TranslationZ, z)
    }

    /// Scales the view both ways.
    pub fn scale(self, scale: f32) -> Self {
        self.property(AnimatedProperty::ScaleX, scale).property(AnimatedProperty::ScaleY, scale)
    }

    /// Turns the view clockwise.
    pub fn rotation(self, degrees: f32) -> Self {
        self.property(AnimatedProperty::Rotation, degrees)
    }

    /// Turns the view about the x axis.
    pub fn rotation_x(self, degrees: f32) -> Self {
        self.property(AnimatedProperty::RotationX, degrees)
    }

    /// Turns the view about the y axis.
    pub fn rotation_y(self, degrees: f32) -> Self {
        self.property(AnimatedProperty::RotationY, degrees)
    }

    /// Sets how long one run lasts.
    pub fn duration(mut self, duration: Duration) -> Self {
        self.timing.duration = duration;
        self
    }

    /// Sets how long the animation waits before it begins.
    pub fn delay(mut self, delay: Duration) -> Self {
        self.delay = delay;
        self
    }

    /// Sets the easing.
    pub fn interpolator(mut self, interpolator: Interpolator) -> Self {
        self.timing.interpolator = interpolator;
        self
    }

    /// Sets what follows the first run.
    pub fn repeat(mut self, repeat: Repeat) -> Self {
        self.timing.repeat = repeat;
        self
    }

    /// Sets what to do when the animation ends, unless it is cancelled or replaced first.
    pub fn with_end_action(mut self, action: impl FnOnce(&mut ViewRoot) + 'static) -> Self {
        self.end_action = Some(Box::new(action));
        self
    }

    /// Runs the animation, in place of any other animations of the same properties.
    pub fn start(self) {
        self.run(None);
    }

    /// Takes the view out of its parent's layout now, and removes it when the animation is over.
    /// Until then it is still drawn, but gets no input.
    #[track_caller]
    pub fn start_and_remove(self) {
        let id = self.id;
        self.ui.turn_into_guest(id);
        self.run(Some(Box::new(move |ui| ui.remove_view(id))));
    }

    /// `finally` runs however the animation ends.
    fn run(self, finally: Option<Task>) {
        let Self { ui, id, targets, timing, delay, end_action } = self;
        let end_actions = EndActions::new(finally, end_action);
        let start = ui.now() + delay;
        for (property, to) in targets {
            let from = property.get(&ui.tree[id].properties);
            let curve = Curve::Tween { to: to.into(), timing };
            let animation = Animation { property, start, from, curve };
            ui.start_animation(id, animation, Some(Rc::clone(&end_actions)));
        }
        end_actions.release(&mut ui.pending_listeners);
    }
}
