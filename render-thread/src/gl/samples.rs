//! One drawing of each kind that needs a GL program of its own, for the warm-up.

use skia_safe as sk;
use viewroot_display_list::{
    BlendMode, Canvas, Cap, Color, ColorFilter, EdgeTreatment, Gradient, Image, Paint, Path, Rect,
    RenderEffect, RoundRect, Shader, Shadow, Shape, Size, Stroke, Vector, rect,
};

use super::device::GlCanvas;
use crate::{canvas::Caster, skia::draw_with_effect};

pub(super) type Sample = fn(&mut GlCanvas<'_>);

const AREA: Rect = rect(8.0, 8.0, 56.0, 56.0);
/// Its edges cut through pixels.
const UNEVEN: Rect = rect(8.5, 8.5, 56.5, 48.5);
const INK: Paint = Paint::fill(Color::argb(0x8020_4060));

/// What nearly every view draws, and so is met under every transform and clip.
pub(super) const EVERYDAY: &[Sample] = &[
    |canvas| canvas.draw_rect(AREA, &INK),
    |canvas| canvas.draw_rect(AREA, &Paint::fill(Color::WHITE)),
    |canvas| canvas.draw_rect(UNEVEN, &INK),
    |canvas| text(canvas, 'W'),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &INK),
    |canvas| canvas.draw_oval(AREA, &INK),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &pen(Cap::Butt)),
    |canvas| canvas.draw_image(&picture(Color::RED), AREA, &Paint::default()),
    |canvas| canvas.draw_image(&picture(Color::RED), AREA, &INK),
    |canvas| canvas.draw_image(&picture(Color::RED), UNEVEN, &Paint::default()),
    |canvas| canvas.draw_path(&star(AREA), &INK),
    |canvas| canvas.draw_rect(AREA, &shaded(linear(2))),
    |canvas| shadow(canvas, Shape::RoundRect(RoundRect::new(AREA, 6.0))),
    |canvas| in_layer(canvas, &INK),
];

/// What is common only upright and unclipped.
pub(super) const OCCASIONAL: &[Sample] = &[
    |canvas| canvas.draw_rect(AREA, &pen(Cap::Butt)),
    |canvas| canvas.draw_oval(AREA, &pen(Cap::Butt)),
    |canvas| canvas.draw_oval(UNEVEN, &INK),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &pen(Cap::Butt)),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &pen(Cap::Round)),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &INK),
    |canvas| canvas.draw_arc(AREA, 0.0, 200.0, false, &pen(Cap::Round)),
    |canvas| canvas.draw_arc(AREA, 0.0, 100.0, true, &INK),
    |canvas| canvas.draw_path(&star(AREA * 8.0), &INK),
    |canvas| {
        let corners = RoundRect { rect: AREA, radii: [6.0, 6.0, 0.0, 0.0] };
        canvas.draw_shape(&Shape::RoundRect(corners), &INK);
    },
    |canvas| canvas.draw_rect(AREA, &shaded(linear(3))),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &shaded(linear(2))),
    |canvas| canvas.draw_path(&star(AREA), &shaded(linear(2))),
    |canvas| canvas.draw_rect(AREA, &shaded(Gradient::radial(AREA.center(), 20.0, &COLORS[..2]))),
    |canvas| canvas.draw_rect(AREA, &shaded(linear(2)).with_blend_mode(BlendMode::DstOut)),
    |canvas| canvas.draw_image_rect(&picture(Color::RED), rect(1.0, 1.0, 3.0, 3.0), AREA, &INK),
    |canvas| canvas.draw_image(&picture(INK.color), AREA, &tinted()),
    |canvas| in_layer(canvas, &tinted()),
    |canvas| text(canvas, '😀'),
    |canvas| shadow(canvas, Shape::Path(star(AREA))),
    |canvas| effect(canvas, &RenderEffect::color_filter(ColorFilter::Matrix([0.25; 20]))),
];

/// Skia has a program for each range of a blur's widths, and for each way of finding what lies beyond
/// its edges. These radii fall one in each range.
pub(super) const BLUR_RADII: [f32; 7] = [0.2, 1.0, 2.0, 3.0, 4.5, 6.0, 12.0];
pub(super) const BLUR_EDGES: [EdgeTreatment; 2] = [EdgeTreatment::Clamp, EdgeTreatment::Decal];

const COLORS: [Color; 3] = [Color::RED, Color::BLUE, Color::GREEN];

fn linear(stops: usize) -> Gradient {
    Gradient::linear(AREA.min, AREA.max, &COLORS[..stops])
}

fn shaded(shader: impl Into<Shader>) -> Paint {
    Paint::default().with_shader(shader)
}

fn tinted() -> Paint {
    Paint::default().with_color_filter(ColorFilter::Blend(INK.color, BlendMode::SrcIn))
}

fn pen(cap: Cap) -> Paint {
    Paint::stroke(INK.color, Stroke::new(3.0).with_cap(cap))
}

fn picture(color: Color) -> Image {
    Image::from_rgba(Size::splat(4), color.to_rgba().repeat(16)).expect("there are 16 pixels")
}

/// A path that is neither convex nor short.
pub(super) fn star(bounds: Rect) -> Path {
    let corner = |index: u8| {
        let (sin, cos) = (f32::from(index) * 30.0).to_radians().sin_cos();
        let reach = bounds.width() * if index.is_multiple_of(2) { 0.5 } else { 0.3 };
        bounds.center() + Vector::new(sin, cos) * reach
    };
    Path::polyline((0..12).map(corner))
}

/// Draws a character in whichever of the system's fonts has it. The program does not depend on which.
fn text(canvas: &mut GlCanvas<'_>, character: char) {
    let style = sk::FontStyle::normal();
    let face = sk::FontMgr::new().match_family_style_character("", style, &[], character as i32);
    let (Some(face), Some(place)) = (face, canvas.admit(AREA)) else { return };
    let font = sk::Font::from_typeface(face, 30.0);
    canvas.device.placed(&place, |canvas| {
        canvas.draw_str(character.to_string(), (9, 40), &font, &sk::Paint::default());
    });
}

fn shadow(canvas: &mut GlCanvas<'_>, outline: Shape) {
    let (caster, path) = match &outline {
        Shape::RoundRect(round) => (*round, None),
        Shape::Path(path) => (RoundRect::new(path.bounds(), 0.0), Some(path)),
        other => (RoundRect::new(other.bounds(), 0.0), None),
    };
    let shadow = Shadow { caster, z: 4.0, opacity: 1.0 };
    canvas.draw_shadow_of(Caster { shadow, path, is_opaque: false });
}

fn in_layer(canvas: &mut GlCanvas<'_>, paint: &Paint) {
    canvas.save_layer(AREA, paint);
    canvas.draw_oval(AREA, &INK);
    canvas.draw_oval(UNEVEN, &INK);
    canvas.restore();
}

/// Passes one texture through `effect` into another, as a layer's is.
pub(super) fn effect(canvas: &mut GlCanvas<'_>, effect: &RenderEffect) {
    let mut textures = canvas.device.gpu.textures.borrow_mut();
    let [input, output] = [100, 200].map(|side| textures.new_surface(Size::splat(side)));
    if let (Some(mut input), Some(mut output)) = (input, output) {
        input.canvas().clear(sk::Color::RED);
        draw_with_effect(output.canvas(), &input.image_snapshot(), effect);
    }
}
