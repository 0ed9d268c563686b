//! viewroot's shapes and paints as Skia's.

use std::sync::Once;

use skia_safe::{self as sk, gradient};
use viewroot_display_list::{
    BlendMode, Cap, Color, ColorFilter, FillRule, Gradient, GradientShape, IRect, Image, Join,
    Paint, Rect, RoundRect, Shader, Shape, Size, Stroke, TileMode, Transform,
    kurbo::{self, PathEl},
};

/// Has Skia choose the vector routines for this processor.
pub(crate) fn init_skia() {
    static INIT: Once = Once::new();
    INIT.call_once(sk::graphics::init);
}

pub(crate) fn sk_rect(Rect { min, max }: Rect) -> sk::Rect {
    sk::Rect::new(min.x, min.y, max.x, max.y)
}

pub(crate) fn sk_irect(IRect { min, max }: IRect) -> sk::IRect {
    sk::IRect::new(min.x, min.y, max.x, max.y)
}

pub(crate) fn sk_matrix(transform: &Transform) -> sk::Matrix {
    let [a, b, c, d, e, f, g, h, i] = transform.to_rows();
    sk::Matrix::new_all(a, b, c, d, e, f, g, h, i)
}

pub(crate) fn sk_rrect(round: &RoundRect) -> sk::RRect {
    // Shrinking radii one by one leaves them a little unequal, and Skia's ways for those are slower.
    if round.radii == [round.radii[0]; 4] {
        return sk::RRect::new_rect_xy(sk_rect(round.rect), round.radii[0], round.radii[0]);
    }
    let radii = round.radii.map(|radius| sk::Vector::new(radius, radius));
    sk::RRect::new_rect_radii(sk_rect(round.rect), &radii)
}

pub(crate) fn sk_color(color: Color) -> sk::Color {
    sk::Color::new(color.to_argb())
}

pub(crate) fn image_info(size: Size, color_type: sk::ColorType) -> sk::ImageInfo {
    sk::ImageInfo::new(size.to_tuple(), color_type, sk::AlphaType::Premul, None)
}

/// The layout of an [`Image`]'s pixels.
pub(crate) fn rgba_info(size: Size) -> sk::ImageInfo {
    image_info(size, sk::ColorType::RGBA8888)
}

/// Text with no contrast boost and no gamma, so that a glyph's coverage is the same in every colour.
pub(crate) fn surface_props() -> sk::SurfaceProps {
    let flags = sk::SurfacePropsFlags::default();
    sk::SurfaceProps::new_with_text_properties(flags, sk::PixelGeometry::Unknown, 0.0, 1.0)
}

#[deny(clippy::wildcard_enum_match_arm, reason = "a new kind must be drawn too")]
pub(crate) fn sk_path(shape: &Shape) -> sk::Path {
    let point = |point: kurbo::Point| (point.x as f32, point.y as f32);
    match shape {
        Shape::Rect(rect) => sk::Path::rect(sk_rect(*rect), None),
        Shape::RoundRect(round) => sk::Path::rrect(sk_rrect(round), None),
        Shape::Oval(oval) => sk::Path::oval(sk_rect(*oval), None),
        Shape::Line(from, to) => sk::Path::line(from.to_tuple(), to.to_tuple()),
        Shape::Path(path) => {
            let mut builder = sk::PathBuilder::new_with_fill_type(match path.fill_rule() {
                FillRule::NonZero => sk::PathFillType::Winding,
                FillRule::EvenOdd => sk::PathFillType::EvenOdd,
            });
            for element in path.curves().elements() {
                match *element {
                    PathEl::MoveTo(to) => builder.move_to(point(to)),
                    PathEl::LineTo(to) => builder.line_to(point(to)),
                    PathEl::QuadTo(a, to) => builder.quad_to(point(a), point(to)),
                    PathEl::CurveTo(a, b, to) => builder.cubic_to(point(a), point(b), point(to)),
                    PathEl::ClosePath => builder.close(),
                };
            }
            builder.detach()
        }
        _ => sk::Path::default(),
    }
}

pub(crate) fn set_stroke(paint: &mut sk::Paint, stroke: &Stroke) {
    paint.set_stroke(true).set_stroke_width(stroke.drawn_width());
    paint.set_stroke_miter(stroke.miter_limit.max(1.0));
    paint.set_stroke_cap(match stroke.cap {
        Cap::Butt => sk::PaintCap::Butt,
        Cap::Round => sk::PaintCap::Round,
        Cap::Square => sk::PaintCap::Square,
    });
    paint.set_stroke_join(match stroke.join {
        Join::Miter => sk::PaintJoin::Miter,
        Join::Round => sk::PaintJoin::Round,
        Join::Bevel => sk::PaintJoin::Bevel,
    });
    if let Some(dash) = &stroke.dash {
        // Skia wants pairs. An odd pattern said twice is the same pattern, as in SVG.
        let intervals = dash.intervals.repeat(1 + dash.intervals.len() % 2);
        paint.set_path_effect(sk::PathEffect::dash(&intervals, dash.phase));
    } else {
        paint.set_path_effect(None);
    }
}

/// Whether a paint's colours simply go over what is there.
pub(crate) fn blends_plainly(paint: &Paint) -> bool {
    paint.color_filter.is_none() && paint.blend_mode == BlendMode::SrcOver
}

/// A paint's colour, filter and blend mode, with neither its stroke nor its shader.
pub(crate) fn sk_blending(paint: &Paint) -> sk::Paint {
    let mut converted = sk::Paint::default();
    converted.set_color(sk_color(paint.color)).set_anti_alias(paint.anti_alias);
    converted.set_blend_mode(sk_blend_mode(paint.blend_mode));
    converted.set_color_filter(paint.color_filter.as_deref().and_then(sk_color_filter));
    converted
}

/// `None` if the filter changes nothing. One that makes no sense erases.
pub(crate) fn sk_color_filter(filter: &ColorFilter) -> Option<sk::ColorFilter> {
    match filter {
        ColorFilter::Blend(color, mode) => {
            sk::color_filters::blend(sk_color(*color), sk_blend_mode(*mode))
        }
        ColorFilter::Matrix(rows) if rows.iter().all(|entry| entry.is_finite()) => {
            Some(sk::color_filters::matrix_row_major(rows, None))
        }
        _ => sk::color_filters::blend(sk::Color::TRANSPARENT, sk::BlendMode::Src),
    }
}

/// All of a paint but its stroke; `None` if its shader makes no sense. `lend` supplies any image.
#[deny(clippy::wildcard_enum_match_arm, reason = "a new kind must be drawn too")]
pub(crate) fn sk_fill(
    paint: &Paint,
    lend: impl FnOnce(&Image) -> Option<sk::Image>,
) -> Option<sk::Paint> {
    let mut converted = sk_blending(paint);
    let Some(shader) = paint.shader.as_deref() else { return Some(converted) };
    converted.set_shader(match shader {
        Shader::Gradient(gradient) => sk_gradient(gradient)?,
        Shader::Image { image, tile, transform } => {
            transform.inverse()?;
            let tile = (sk_tile(tile.0), sk_tile(tile.1));
            lend(image)?.to_shader(tile, sampling(paint), &sk_matrix(transform))?
        }
        _ => return None,
    });
    Some(converted)
}

pub(crate) fn sampling(paint: &Paint) -> sk::FilterMode {
    if paint.anti_alias { sk::FilterMode::Linear } else { sk::FilterMode::Nearest }
}

fn sk_gradient(Gradient { shape, stops, tile, .. }: &Gradient) -> Option<sk::Shader> {
    if stops.is_empty() || stops.iter().any(|(position, _)| !position.is_finite()) {
        return None;
    }
    let (positions, colors): (Vec<f32>, Vec<sk::Color4f>) =
        stops.iter().map(|&(at, color)| (at, sk::Color4f::from(sk_color(color)))).unzip();
    let colors = gradient::Colors::new(&colors, Some(&positions), sk_tile(*tile), None);
    // As on Android. A fade to transparent black would otherwise pass through grey.
    let in_premul = gradient::interpolation::InPremul::Yes;
    let interpolation = gradient::Interpolation { in_premul, ..Default::default() };
    let ramp = gradient::Gradient::new(colors, interpolation);
    match *shape {
        GradientShape::Linear { from, to } if from.is_finite() && to.is_finite() => {
            gradient::shaders::linear_gradient((from.to_tuple(), to.to_tuple()), &ramp, None)
        }
        GradientShape::Radial { center, radius } if center.is_finite() && radius.is_finite() => {
            gradient::shaders::radial_gradient((center.to_tuple(), radius), &ramp, None)
        }
        GradientShape::Sweep { center } if center.is_finite() => {
            gradient::shaders::sweep_gradient(center.to_tuple(), (0.0, 360.0), &ramp, None)
        }
        _ => None,
    }
}

#[deny(clippy::wildcard_enum_match_arm, reason = "a new kind must be drawn too")]
fn sk_tile(tile: TileMode) -> sk::TileMode {
    match tile {
        TileMode::Repeat => sk::TileMode::Repeat,
        TileMode::Mirror => sk::TileMode::Mirror,
        TileMode::Clamp | _ => sk::TileMode::Clamp,
    }
}

fn sk_blend_mode(mode: BlendMode) -> sk::BlendMode {
    macro_rules! same_name {
        ($($name:ident)*) => {
            match mode {
                $(BlendMode::$name => sk::BlendMode::$name,)*
                BlendMode::SrcAtop => sk::BlendMode::SrcATop,
                BlendMode::DstAtop => sk::BlendMode::DstATop,
                _ => sk::BlendMode::SrcOver,
            }
        };
    }
    same_name! {
        Clear Src Dst DstOver SrcIn DstIn SrcOut DstOut Xor Plus Modulate Screen
        Overlay Darken Lighten Difference Multiply
    }
}
