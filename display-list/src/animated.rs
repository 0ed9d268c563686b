//! Drawings that move by themselves, so that they go on while the UI thread is busy.
//!
//! This and `canvas` import each other by design: a canvas takes an animated drawing as one op, and
//! the drawing then draws each moment of itself on a canvas.

use std::time::Duration;

use crate::{Canvas, Cap, Color, Interpolator, Paint, Point, Rect, Stroke, Timestamp, rect};

/// A drawing that is a function of time.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AnimatedDrawing {
    /// Touch feedback.
    Ripple(Ripple),
    /// Circular progress of unknown length.
    Spinner(Spinner),
    /// Linear progress of unknown length.
    SweepingBar(SweepingBar),
}

impl AnimatedDrawing {
    /// A rectangle that holds the drawing at every time.
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Ripple(ripple) => {
                let circle = Rect::new(ripple.center, ripple.center);
                circle.inflate(ripple.radius, ripple.radius)
            }
            Self::Spinner(spinner) => spinner.bounds,
            Self::SweepingBar(bar) => bar.bounds,
        }
    }

    /// When the drawing stops changing: [`Timestamp::NEVER`] if it never does.
    pub fn end(&self) -> Timestamp {
        match self {
            Self::Ripple(ripple) => match ripple.fade_start() {
                Some(fade_start) => fade_start + Ripple::FADE_OUT,
                None => ripple.pressed + Ripple::GROW,
            },
            Self::Spinner(_) | Self::SweepingBar(_) => Timestamp::NEVER,
        }
    }

    /// Draws the drawing as it is at `time`, with ordinary shapes.
    pub fn draw_at(&self, time: Timestamp, canvas: &mut (impl Canvas + ?Sized)) {
        match self {
            Self::Ripple(ripple) => ripple.draw_at(time, canvas),
            Self::Spinner(spinner) => spinner.draw_at(time, canvas),
            Self::SweepingBar(bar) => bar.draw_at(time, canvas),
        }
    }
}

/// A circle that spreads from a touch, and fades after the release.
#[derive(Clone, Debug, PartialEq)]
pub struct Ripple {
    /// The point from which the circle spreads.
    pub touch: Point,
    /// The circle's centre when it is fully grown.
    pub center: Point,
    /// The circle's radius when it is fully grown.
    pub radius: f32,
    /// The circle's colour at its strongest.
    pub color: Color,
    /// When the press began.
    pub pressed: Timestamp,
    /// When the press ended, if it has.
    pub released: Option<Timestamp>,
}

impl Ripple {
    const FADE_IN: Duration = Duration::from_millis(75);
    const GROW: Duration = Duration::from_millis(225);
    const FADE_OUT: Duration = Duration::from_millis(150);
    const START_SIZE: f32 = 0.3;

    /// Even the quickest tap grows in full before it fades.
    fn fade_start(&self) -> Option<Timestamp> {
        self.released.map(|released| released.max(self.pressed + Self::GROW))
    }

    fn draw_at(&self, time: Timestamp, canvas: &mut (impl Canvas + ?Sized)) {
        let through = |start, length| (time - start).div_duration_f32(length).min(1.0);
        let faded = self.fade_start().map_or(0.0, |start| through(start, Self::FADE_OUT));
        let color = self.color.faded(through(self.pressed, Self::FADE_IN) * (1.0 - faded));
        let grown = Interpolator::FAST_OUT_SLOW_IN.at(through(self.pressed, Self::GROW));
        let radius = self.radius * (Self::START_SIZE + (1.0 - Self::START_SIZE) * grown);
        // The young circle stays inside the grown one, and so inside the bounds.
        let offset = (self.touch - self.center) * (1.0 - grown);
        let center = self.center + offset.with_max_length((self.radius - radius).max(0.0));
        if color.alpha() > 0 {
            canvas.draw_circle(center, radius, &Paint::fill(color));
        }
    }
}

/// An arc that chases its tail round a circle.
#[derive(Clone, Debug, PartialEq)]
pub struct Spinner {
    /// The square that the ring's outer edge fits.
    pub bounds: Rect,
    /// The ring's thickness.
    pub thickness: f32,
    /// The arc's colour.
    pub color: Color,
}

impl Spinner {
    const CYCLE: Duration = Duration::from_millis(1333);
    const SHORTEST_DEGREES: f32 = 12.0;
    /// How far the head runs ahead in the first half of a cycle, and the tail in the second.
    const RUN_DEGREES: f32 = 260.0;
    const DRIFT_DEGREES: f32 = 244.0;

    fn draw_at(&self, time: Timestamp, canvas: &mut (impl Canvas + ?Sized)) {
        // From the middle of a cycle, so that a still at time zero shows the arc at its longest.
        let cycles = cycles(time, Self::CYCLE) + 0.5;
        let phase = cycles.fract() as f32;
        let run = |t: f32| Self::RUN_DEGREES * Interpolator::FAST_OUT_SLOW_IN.at(t);
        let (head, tail) = (run(2.0 * phase), run(2.0 * phase - 1.0));
        let earlier = cycles.floor() * f64::from(Self::RUN_DEGREES + Self::DRIFT_DEGREES) % 360.0;
        let start = earlier as f32 + phase * Self::DRIFT_DEGREES + tail - 90.0;
        let oval = self.bounds.inflate(-self.thickness / 2.0, -self.thickness / 2.0);
        let paint = Paint::stroke(self.color, Stroke::new(self.thickness).with_cap(Cap::Round));
        canvas.draw_arc(oval, start, head - tail + Self::SHORTEST_DEGREES, false, &paint);
    }
}

/// A segment that crosses a track again and again.
#[derive(Clone, Debug, PartialEq)]
pub struct SweepingBar {
    /// The track, which is not drawn.
    pub bounds: Rect,
    /// The segment's colour.
    pub color: Color,
}

impl SweepingBar {
    const CYCLE: Duration = Duration::from_millis(1500);
    /// The fraction of a cycle by which the tail follows the head.
    const LAG: f32 = 0.25;

    fn draw_at(&self, time: Timestamp, canvas: &mut (impl Canvas + ?Sized)) {
        // Time zero falls in mid-sweep, so that a still picture shows the segment.
        let phase = (cycles(time, Self::CYCLE) + 0.4).fract() as f32;
        let Rect { min, max } = self.bounds;
        let at = |t: f32| {
            min.x + (max.x - min.x) * Interpolator::AccelerateDecelerate.at(t / (1.0 - Self::LAG))
        };
        let segment = rect(at(phase - Self::LAG), min.y, at(phase), max.y);
        canvas.draw_rect(segment, &Paint::fill(self.color));
    }
}

fn cycles(time: Timestamp, cycle: Duration) -> f64 {
    (time - Timestamp::default()).div_duration_f64(cycle)
}
