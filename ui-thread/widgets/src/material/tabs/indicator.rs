//! The line under the current tab, and its way from one tab to another.

use std::f32::consts::FRAC_PI_2;

use viewroot_core::ViewState;
use viewroot_display_list::{BlendMode, Canvas, Color, irect};
use viewroot_style::{
    ColorRole, dp,
    drawable::{Drawable, ShapeDrawable},
};

use super::{IndicatorGravity, TabStyle};
use crate::material::parts::is_material2;

/// The left and right ends of the indicator.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Span {
    pub(super) left: f32,
    pub(super) right: f32,
}

impl Span {
    /// Part of the way to `to`. An elastic indicator's leading end starts fast, and its trailing
    /// end slowly.
    pub(super) fn towards(self, to: Self, fraction: f32, is_elastic: bool) -> Self {
        let angle = fraction * FRAC_PI_2;
        let (leading, trailing) =
            if is_elastic { (angle.sin(), 1.0 - angle.cos()) } else { (fraction, fraction) };
        let (left, right) =
            if to.left > self.left { (trailing, leading) } else { (leading, trailing) };
        Self {
            left: self.left + (to.left - self.left) * left,
            right: self.right + (to.right - self.right) * right,
        }
    }
}

pub(super) fn draw(view: &ViewState, canvas: &mut dyn Canvas, style: &TabStyle, span: Span) {
    let mut cx = view.drawable_cx();
    let is_rounded = !is_material2(view) && !style.is_full_width(view);
    let height = match (style.indicator_height, &style.indicator) {
        (Some(height), _) => view.px(height),
        (None, Some(shape)) => shape.intrinsic_size(&cx).height,
        (None, None) => view.px(dp(if is_rounded { 3 } else { 2 })),
    };
    let content = view.content_bounds();
    let (top, height) = match style.indicator_gravity {
        IndicatorGravity::Bottom => (content.max.y - height, height),
        IndicatorGravity::Center => (content.center().y - height / 2, height),
        IndicatorGravity::Top => (content.min.y, height),
        IndicatorGravity::Stretch => (content.min.y, content.height()),
    };
    cx.bounds = irect(span.left.round() as i32, top, span.right.round() as i32, top + height);
    let color = view.color(style.indicator_color.clone().unwrap_or(ColorRole::Primary.into()));

    let shape: Drawable = match &style.indicator {
        Some(shape) => {
            cx.tint = (color != Color::TRANSPARENT).then_some((color, BlendMode::SrcIn));
            shape.clone()
        }
        None if is_rounded => {
            cx.bounds = cx.bounds.inflate(-view.px(dp(2)), 0);
            ShapeDrawable::rectangle().corner_radii([3, 3, 0, 0].map(dp)).fill(color).into()
        }
        None => color.into(),
    };
    if !cx.bounds.is_empty() {
        shape.draw(&cx, canvas);
    }
}
