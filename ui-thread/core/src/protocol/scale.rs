//! Android's `ScaleGestureDetector`: turns two or more fingers into a zoom.

use viewroot_display_list::{Point, Vector};

use super::{MotionAction, MotionEvent};

/// Fingers nearer than this to their midpoint, in pixels, give no usable ratio.
const MIN_RADIUS: f32 = 1.0;

/// Follows a pinch. Keep one in a view, and give it each event of `on_touch_event`.
///
/// ```
/// use viewroot::{MotionEvent, ScaleDetector, UpdateCx, View};
///
/// struct Map {
///     pinch: ScaleDetector,
///     zoom: f32,
/// }
///
/// impl View for Map {
///     fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
///         if let Some(step) = self.pinch.on_touch_event(event) {
///             self.zoom *= step.factor;
///             cx.request_disallow_intercept();
///             cx.invalidate();
///         }
///         true
///     }
/// }
/// ```
#[derive(Clone, Debug, Default)]
pub struct ScaleDetector {
    last: Option<Spread>,
}

/// How a pinch has changed since the event before.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScaleStep {
    /// How far apart the fingers are, over how far apart they were.
    pub factor: f32,
    /// The midpoint of the fingers, in the view's unscrolled coordinates.
    pub focus: Point,
    /// How far that midpoint has moved.
    pub pan: Vector,
}

#[derive(Clone, Copy, Debug)]
struct Spread {
    centre: Point,
    /// The mean distance of the fingers from the centre.
    radius: f32,
}

impl ScaleDetector {
    /// Returns the step that an event makes, if two or more fingers have moved. A finger that joins
    /// or leaves makes none.
    pub fn on_touch_event(&mut self, event: &MotionEvent) -> Option<ScaleStep> {
        let last = std::mem::replace(&mut self.last, Spread::after(event))?;
        let now = self.last.filter(|_| event.action == MotionAction::Move)?;
        Some(ScaleStep {
            factor: now.radius / last.radius,
            focus: now.centre,
            pan: now.centre - last.centre,
        })
    }

    /// Whether two or more fingers are down.
    pub fn is_in_progress(&self) -> bool {
        self.last.is_some()
    }
}

impl Spread {
    /// Of the fingers that stay down after `event`.
    fn after(event: &MotionEvent) -> Option<Self> {
        if event.action == MotionAction::Cancel {
            return None;
        }
        let mut fingers = event.pointers.clone();
        if event.action == MotionAction::PointerUp {
            fingers.retain(|finger| finger.id != event.pointer_id);
        }
        if fingers.len() < 2 {
            return None;
        }
        let count = fingers.len() as f32;
        let sum: Vector = fingers.iter().map(|finger| finger.position.to_vector()).sum();
        let centre = (sum / count).to_point();
        let distances: f32 = fingers.iter().map(|finger| (finger.position - centre).length()).sum();
        let radius = distances / count;
        (radius >= MIN_RADIUS).then_some(Self { centre, radius })
    }
}
