//! A slider's track, ticks and thumbs: their sizes, and how they are drawn.

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, Color, IRect, Paint, Point, Rect, Size, irect};
use viewroot_style::{
    ColorRole, Dimension, DrawableState, StateColor, dp,
    drawable::{Drawable, ShapeDrawable},
    px,
};

use crate::{material::parts::is_material2, text::dimmed_when_disabled};

/// The look of a slider. What is `None` follows the theme.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SliderStyle {
    /// The colour of the track up to the thumb, or between the two.
    pub active_track_color: Option<StateColor>,
    /// The colour of the rest of the track.
    pub inactive_track_color: Option<StateColor>,
    /// The colour of the ticks on the active track.
    pub active_tick_color: Option<StateColor>,
    /// The colour of the other ticks.
    pub inactive_tick_color: Option<StateColor>,
    /// The colour of the thumbs.
    pub thumb_color: Option<StateColor>,
    /// The colour of the circle around a thumb that is held or has focus.
    pub halo_color: Option<StateColor>,
    /// How thick the track is.
    pub track_height: Option<Dimension>,
    /// The width of a thumb.
    pub thumb_width: Option<Dimension>,
    /// The height of a thumb.
    pub thumb_height: Option<Dimension>,
    /// The space between a thumb and the track on each side of it.
    pub thumb_track_gap: Option<Dimension>,
    /// The size of the dot at the end of the track.
    pub stop_indicator_size: Option<Dimension>,
}

/// A slider's sizes and places, in pixels.
pub(super) struct Geometry {
    track_height: i32,
    pub(super) thumb: Size,
    gap: i32,
    stop: i32,
    /// The space between each side of the view's content and the track.
    pub(super) inset: i32,
    /// The x of the minimum.
    start: f32,
    /// The x of the maximum.
    end: f32,
    pub(super) center_y: i32,
}

impl Geometry {
    /// `label_room` is kept free above the track.
    pub(super) fn new(view: &ViewState, style: &SliderStyle, label_room: i32) -> Self {
        let length = |given: Option<Dimension>, material2, material3| {
            let default = if is_material2(view) { material2 } else { material3 };
            view.px(given.unwrap_or(dp(default))).max(0)
        };
        let track_height = length(style.track_height, 4, 16);
        let thumb = Size::new(length(style.thumb_width, 20, 4), length(style.thumb_height, 20, 44));
        let for_thumb = thumb.width / 2 - view.px(dp(10));
        let for_track = (track_height - view.px(dp(4))) / 2;
        let inset = view.px(dp(16)) + for_thumb.max(for_track).max(0);
        let content = view.content_bounds();
        let left = content.min.x + inset;
        let right = (content.max.x - inset).max(left);
        let (start, end) = view.layout_direction().to_left_right(left as f32, right as f32);
        Self {
            track_height,
            thumb,
            gap: length(style.thumb_track_gap, 0, 6),
            stop: length(style.stop_indicator_size, 0, 4),
            inset,
            start,
            end,
            center_y: (content.min.y + label_room + content.max.y) / 2,
        }
    }

    /// The height of the slider, without its padding and labels.
    pub(super) fn height(&self, view: &ViewState) -> i32 {
        view.px(dp(48)).max(self.thumb.height).max(self.track_height)
    }

    pub(super) fn x_at(&self, fraction: f64) -> i32 {
        (self.start + (self.end - self.start) * fraction as f32).round() as i32
    }

    pub(super) fn fraction_at(&self, x: f32) -> f64 {
        f64::from((x - self.start) / (self.end - self.start))
    }
}

/// One slider at one moment.
pub(super) struct Picture<'a> {
    pub(super) view: &'a ViewState,
    pub(super) style: &'a SliderStyle,
    pub(super) geometry: Geometry,
    /// How far along the track each thumb is, in order.
    pub(super) thumbs: &'a [f64],
    pub(super) active_thumb: usize,
    /// How many intervals the ticks mark.
    pub(super) intervals: Option<f64>,
}

impl Picture<'_> {
    pub(super) fn draw(&self, canvas: &mut dyn Canvas) {
        self.draw_track(canvas);
        self.draw_ticks(canvas);
        for (index, &fraction) in self.thumbs.iter().enumerate() {
            self.draw_thumb(canvas, fraction, index == self.active_thumb);
        }
    }

    /// The stretches between the ends and the thumbs, each in its colour.
    fn draw_track(&self, canvas: &mut dyn Canvas) {
        let geometry = &self.geometry;
        let radius = geometry.track_height / 2;
        let top = geometry.center_y - radius;
        let clearance = if geometry.gap > 0 { geometry.gap + geometry.thumb.width / 2 } else { 0 };
        let inner_radius = if geometry.gap > 0 { self.view.px(dp(2)).min(radius) } else { 0 };
        let is_rtl = self.view.layout_direction().is_rtl();
        let sign = if is_rtl { -1 } else { 1 };

        for index in 0..=self.thumbs.len() {
            let (from, from_radius) = match index.checked_sub(1) {
                Some(before) => {
                    (geometry.x_at(self.thumbs[before]) + sign * clearance, inner_radius)
                }
                None => (geometry.x_at(0.0) - sign * radius, radius),
            };
            let (to, to_radius) = match self.thumbs.get(index) {
                Some(&after) => (geometry.x_at(after) - sign * clearance, inner_radius),
                None => (geometry.x_at(1.0) + sign * radius, radius),
            };
            let direction = self.view.layout_direction();
            let (left, right) = direction.to_left_right(from, to);
            let (left_radius, right_radius) = direction.to_left_right(from_radius, to_radius);
            let bounds = irect(left, top, right, top + geometry.track_height);
            if bounds.width() < radius.max(1) {
                continue;
            }
            let is_active = index + 1 == self.thumbs.len();
            let radii = [left_radius, right_radius, right_radius, left_radius].map(px);
            let shape =
                ShapeDrawable::rectangle().corner_radii(radii).fill(self.track_color(is_active));
            Drawable::from(shape).draw(&self.view.drawable_cx().with_bounds(bounds), canvas);
        }
    }

    /// Ticks that would be too close together are thinned out. Without ticks, a dot marks each end
    /// of the inactive track.
    fn draw_ticks(&self, canvas: &mut dyn Canvas) {
        let geometry = &self.geometry;
        let Some(intervals) = self.intervals else {
            let first = if self.thumbs.len() > 1 { 0 } else { 1 };
            for end in first..=1 {
                self.draw_tick(canvas, end.into(), geometry.stop as f32 / 2.0);
            }
            return;
        };
        let radius = match geometry.stop {
            0 => self.view.px(dp(1)) as f32,
            stop => stop as f32 / 2.0,
        };
        let length = (geometry.end - geometry.start).abs();
        let most = f64::from(length / self.view.px(dp(8)).max(1) as f32).floor().max(1.0);
        let stride = (intervals / most).ceil();
        for tick in 0..=(intervals / stride) as u32 {
            self.draw_tick(canvas, f64::from(tick) * stride / intervals, radius);
        }
    }

    fn draw_tick(&self, canvas: &mut dyn Canvas, fraction: f64, radius: f32) {
        let geometry = &self.geometry;
        let x = geometry.x_at(fraction);
        let reach = geometry.gap + geometry.thumb.width / 2 + radius as i32;
        let is_hidden = |&thumb: &f64| (geometry.x_at(thumb) - x).abs() < reach;
        if radius <= 0.0 || self.thumbs.iter().any(is_hidden) {
            return;
        }
        let thumbs_before = self.thumbs.iter().filter(|&&thumb| thumb < fraction).count();
        let color = self.tick_color(thumbs_before + 1 == self.thumbs.len());
        let center = Point::new(x as f32, geometry.center_y as f32);
        canvas.draw_circle(center, radius, &Paint::fill(color));
    }

    fn draw_thumb(&self, canvas: &mut dyn Canvas, fraction: f64, is_active: bool) {
        let (view, geometry) = (self.view, &self.geometry);
        let state = view.drawable_state();
        let center = Point::new(geometry.x_at(fraction) as f32, geometry.center_y as f32);
        let color = self.style.thumb_color.clone().unwrap_or(ColorRole::Primary.into());
        let is_held =
            is_active && state.intersects(DrawableState::PRESSED | DrawableState::FOCUSED);
        let is_hovered = is_active && state.contains(DrawableState::HOVERED);

        let mut size = geometry.thumb.to_f32();
        let is_bar = geometry.gap > 0;
        if is_bar && is_active && view.is_pressed() {
            size.width /= 2.0;
        }
        let thumb = Rect::new(center, center).inflate(size.width / 2.0, size.height / 2.0);
        if view.is_enabled() && (is_held || is_hovered) {
            let halo = view.color(self.style.halo_color.clone().unwrap_or(color.faded(0.24)));
            let paint = Paint::fill(halo.faded(if is_held { 1.0 } else { 0.5 }));
            if is_bar {
                let around = thumb.inflate(view.px(dp(4)) as f32, view.px(dp(2)) as f32);
                canvas.draw_round_rect(around, around.width() / 2.0, &paint);
            } else {
                canvas.draw_circle(center, view.px(dp(24)) as f32, &paint);
            }
        }
        let radius = size.width.min(size.height) / 2.0;
        if !view.is_enabled() && !is_bar {
            // The track must not show through.
            canvas.draw_round_rect(thumb, radius, &Paint::fill(view.color(ColorRole::Surface)));
        }
        canvas.draw_round_rect(thumb, radius, &Paint::fill(self.dimmed(color)));
    }

    /// A colour with no states of its own turns grey when the slider is disabled.
    fn dimmed(&self, color: StateColor) -> Color {
        self.view.color(if color.is_stateful() { color } else { dimmed_when_disabled(color) })
    }

    fn track_color(&self, is_active: bool) -> Color {
        if is_active {
            let given = self.style.active_track_color.clone();
            return self.dimmed(given.unwrap_or(ColorRole::Primary.into()));
        }
        let color = match &self.style.inactive_track_color {
            Some(color) if color.is_stateful() => return self.view.color(color.clone()),
            Some(color) => color.clone(),
            None if is_material2(self.view) => self.accent().faded(0.24),
            None => ColorRole::SecondaryContainer.into(),
        };
        self.view.color(color.or_disabled(ColorRole::OnSurface.faded(0.12)))
    }

    fn tick_color(&self, is_active: bool) -> Color {
        let style = self.style;
        let strength = if is_material2(self.view) { 0.54 } else { 1.0 };
        if is_active {
            let default = ColorRole::OnPrimary.faded(strength);
            return self.view.color(style.active_tick_color.clone().unwrap_or(default));
        }
        self.dimmed(match &style.inactive_tick_color {
            Some(color) => color.clone(),
            None if is_material2(self.view) => self.accent().faded(strength),
            None => ColorRole::OnSecondaryContainer.into(),
        })
    }

    fn accent(&self) -> StateColor {
        self.style.active_track_color.clone().unwrap_or(ColorRole::Primary.into())
    }
}

/// Where a label of this size goes, over the thumb at `fraction`.
pub(super) fn label_frame(
    view: &ViewState,
    geometry: &Geometry,
    fraction: f64,
    size: Size,
) -> IRect {
    let bottom = geometry.center_y - geometry.thumb.height / 2 - view.px(dp(4));
    let left = geometry.x_at(fraction) - size.width / 2;
    irect(left, bottom - size.height, left + size.width, bottom)
}
