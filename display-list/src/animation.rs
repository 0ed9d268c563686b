//! Animations of a node's properties.
//!
//! An animation is a pure function of time. Each thread evaluates its own copy: the render thread
//! for the pixels, and the UI thread, when it is not busy, for hit tests and listeners.

use std::time::Duration;

use crate::{Axis, Fling, Interpolator, RenderProperties, Timestamp};

/// A number in [`RenderProperties`] that can be animated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnimatedProperty {
    /// Movement along x, in pixels.
    TranslationX,
    /// Movement along y, in pixels.
    TranslationY,
    /// Z on top of the elevation, in pixels.
    TranslationZ,
    /// Scale along x.
    ScaleX,
    /// Scale along y.
    ScaleY,
    /// Rotation in the plane of the screen, in degrees clockwise.
    Rotation,
    /// Rotation about the x axis, in degrees.
    RotationX,
    /// Rotation about the y axis, in degrees.
    RotationY,
    /// The node's opacity, from 0 to 1.
    Alpha,
    /// The opacity of the scrollbars.
    ScrollbarAlpha,
    /// The scroll offset along an axis.
    Scroll(Axis),
}

impl AnimatedProperty {
    /// The property's value. An `f64` holds every scroll offset exactly.
    pub fn get(self, node: &RenderProperties) -> f64 {
        f64::from(match self {
            Self::TranslationX => node.transform.translation.x,
            Self::TranslationY => node.transform.translation.y,
            Self::TranslationZ => node.translation_z,
            Self::ScaleX => node.transform.scale.x,
            Self::ScaleY => node.transform.scale.y,
            Self::Rotation => node.transform.rotation,
            Self::RotationX => node.transform.tilt.x,
            Self::RotationY => node.transform.tilt.y,
            Self::Alpha => node.alpha,
            Self::ScrollbarAlpha => node.scrollbar_alpha,
            Self::Scroll(axis) => return axis.pick(node.scroll.x, node.scroll.y).into(),
        })
    }

    /// Sets the property. Opacities are held between 0 and 1; a value that is not finite is ignored.
    pub fn set(self, node: &mut RenderProperties, value: f64) {
        let number = value as f32;
        if !number.is_finite() {
            return;
        }
        match self {
            Self::TranslationX => node.transform.translation.x = number,
            Self::TranslationY => node.transform.translation.y = number,
            Self::TranslationZ => node.translation_z = number,
            Self::ScaleX => node.transform.scale.x = number,
            Self::ScaleY => node.transform.scale.y = number,
            Self::Rotation => node.transform.rotation = number,
            Self::RotationX => node.transform.tilt.x = number,
            Self::RotationY => node.transform.tilt.y = number,
            Self::Alpha => node.alpha = number.clamp(0.0, 1.0),
            Self::ScrollbarAlpha => node.scrollbar_alpha = number.clamp(0.0, 1.0),
            Self::Scroll(axis) => {
                *axis.pick(&mut node.scroll.x, &mut node.scroll.y) = value.round() as i32;
            }
        }
    }
}

/// What an animation does when it reaches its end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repeat {
    /// The animation stops after one run.
    #[default]
    Never,
    /// The animation starts again this many times.
    Restart(u32),
    /// The animation turns round and runs the other way this many times.
    Reverse(u32),
    /// The animation starts again, without end.
    RestartForever,
    /// The animation turns round and runs the other way, without end.
    ReverseForever,
}

/// How an animation's progress follows the clock.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// The length of one run.
    pub duration: Duration,
    /// The easing of each run.
    pub interpolator: Interpolator,
    /// What follows the first run.
    pub repeat: Repeat,
}

impl Default for Timing {
    /// Android's: one run of 300 ms that starts and ends slowly.
    fn default() -> Self {
        Self::once(Duration::from_millis(300), Interpolator::default())
    }
}

impl Timing {
    /// The timing of a single run.
    pub const fn once(duration: Duration, interpolator: Interpolator) -> Self {
        Self { duration, interpolator, repeat: Repeat::Never }
    }

    /// The length of all runs together: `Duration::MAX` if they never end.
    pub fn total(&self) -> Duration {
        match self.repeat {
            Repeat::Never => self.duration,
            Repeat::Restart(more) | Repeat::Reverse(more) => {
                self.duration.saturating_mul(more.saturating_add(1))
            }
            _ if self.duration.is_zero() => Duration::ZERO,
            Repeat::RestartForever | Repeat::ReverseForever => Duration::MAX,
        }
    }

    /// The eased fraction of the change after `elapsed`.
    pub fn progress(&self, elapsed: Duration) -> f32 {
        let t = self.fraction_of_run(elapsed);
        match self.interpolator {
            // Android's last parabola misses 1 by 0.00005, which would leave a view not quite home.
            Interpolator::Bounce if t == 1.0 => 1.0,
            interpolator => interpolator.at(t),
        }
    }

    /// How far through its present run the animation is, before easing. It falls in a backward run.
    fn fraction_of_run(&self, elapsed: Duration) -> f32 {
        if elapsed >= self.total() {
            let ends_at_start = matches!(self.repeat, Repeat::Reverse(turns) if turns % 2 == 1);
            return if ends_at_start { 0.0 } else { 1.0 };
        }
        let runs = elapsed.div_duration_f64(self.duration);
        let reverses = matches!(self.repeat, Repeat::Reverse(_) | Repeat::ReverseForever);
        let is_backward = reverses && runs as u64 % 2 == 1;
        let fraction = runs.fract() as f32;
        if is_backward { 1.0 - fraction } else { fraction }
    }
}

/// The way that an animated value goes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Curve {
    /// The value goes to a set value in a set time.
    Tween {
        /// The final value.
        to: f64,
        /// How the value's progress follows the clock.
        timing: Timing,
    },
    /// The value coasts to a stop.
    Fling(Fling),
}

/// One property of one node, over time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Animation {
    /// The property that changes.
    pub property: AnimatedProperty,
    /// When the property starts to change. Until then its value is `from`.
    pub start: Timestamp,
    /// The property's first value.
    pub from: f64,
    /// How the value goes on from `from`.
    pub curve: Curve,
}

impl Animation {
    /// When the value comes to rest.
    pub fn end(&self) -> Timestamp {
        let length = match &self.curve {
            Curve::Tween { timing, .. } => timing.total(),
            Curve::Fling(fling) => fling.duration(),
        };
        self.start + length
    }

    /// The value at `time`, with no regard to scroll limits.
    pub fn value_at(&self, time: Timestamp) -> f64 {
        if time < self.start {
            return self.from;
        }
        let elapsed = time - self.start;
        match &self.curve {
            Curve::Tween { to, timing } => {
                let progress = f64::from(timing.progress(elapsed));
                self.from * (1.0 - progress) + to * progress
            }
            Curve::Fling(fling) => self.from + f64::from(fling.offset_at(elapsed)),
        }
    }

    /// Sets the property to its value at `time`. A scroll is [held](crate::ScrollAxis::hold) to
    /// what can be shown.
    pub fn apply(&self, time: Timestamp, node: &mut RenderProperties) {
        let mut value = self.value_at(time);
        if let AnimatedProperty::Scroll(axis) = self.property
            && let Some(scrolling) = &node.scrolling
        {
            value = scrolling.axis(axis).hold(value.round() as i32).into();
        }
        self.property.set(node, value);
    }
}
