//! One drawing of each kind that needs a GL program of its own, for the warm-up.

use std::sync::LazyLock;

use skia_safe as sk;
use viewroot_display_list::{
    BlendMode, Canvas, Cap, Color, ColorFilter, EdgeTreatment, Gradient, IRect, Image, Paint, Path,
    Rect, RenderEffect, RoundRect, Shader, Shadow, Shape, Size, Stroke, TileMode, Transform,
    Vector, kurbo::BezPath, rect,
};

use super::device::GlCanvas;
use crate::{
    canvas::ShadowCaster,
    skia::{blurring, draw_with_effect, sk_path},
};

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
    |canvas| text(canvas, &LETTER),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &INK),
    |canvas| canvas.draw_oval(AREA, &INK),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &pen(Cap::Butt)),
    |canvas| canvas.draw_image(&prepared(Color::RED), AREA, &Paint::default()),
    |canvas| canvas.draw_image(&prepared(Color::RED), AREA, &INK),
    |canvas| canvas.draw_image(&prepared(Color::RED), UNEVEN, &Paint::default()),
    |canvas| canvas.draw_oval(UNEVEN, &INK),
    |canvas| canvas.draw_path(&star(AREA), &INK),
    |canvas| canvas.draw_path(&star(AREA), &shaded(linear(2))),
    |canvas| canvas.draw_image(&prepared(INK.color), AREA, &Paint::default()),
    |canvas| canvas.draw_rect(AREA, &shaded(linear(2))),
    |canvas| shadow(canvas, RoundRect::new(AREA, 6.0), None, 4.0),
    |canvas| shadow(canvas, RoundRect::new(AREA, 0.0), Some(&triangle()), 4.0),
    |canvas| canvas.draw_path(&triangle(), &INK),
    |canvas| canvas.draw_path(&star(AREA.inflate(150.0, 150.0)), &INK),
    |canvas| in_layer(canvas, &INK),
    |canvas| canvas.draw_rect(AREA, &shaded(tiles())),
];

/// What is common only upright and unclipped.
pub(super) const OCCASIONAL: &[Sample] = &[
    |canvas| canvas.draw_rect(AREA, &pen(Cap::Butt)),
    |canvas| canvas.draw_oval(AREA, &pen(Cap::Butt)),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &pen(Cap::Butt)),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &pen(Cap::Round)),
    |canvas| canvas.draw_line(AREA.min, AREA.max, &INK),
    |canvas| canvas.draw_arc(AREA, 0.0, 200.0, false, &pen(Cap::Round)),
    |canvas| canvas.draw_arc(AREA, 0.0, 100.0, true, &INK),
    |canvas| {
        let corners = RoundRect { rect: AREA, radii: [6.0, 6.0, 0.0, 0.0] };
        canvas.draw_shape(&Shape::RoundRect(corners), &INK);
    },
    |canvas| canvas.draw_rect(AREA, &shaded(linear(3))),
    |canvas| canvas.draw_round_rect(AREA, 6.0, &shaded(linear(2))),
    |canvas| canvas.draw_arc(AREA, 0.0, 100.0, false, &pen(Cap::Round)),
    |canvas| canvas.draw_arc(AREA, 0.0, 200.0, false, &pen(Cap::Butt)),
    |canvas| canvas.draw_arc(AREA, 0.0, 100.0, false, &pen(Cap::Butt)),
    |canvas| canvas.draw_arc(UNEVEN, 0.0, 200.0, false, &pen(Cap::Round)),
    |canvas| canvas.draw_arc(UNEVEN * 4.0, 0.0, 300.0, false, &pen(Cap::Round)),
    // Skia fills its atlas of paths in another way once that is large and holds many curves.
    |canvas| {
        for scale in [3.5, 4.0, 4.5, 5.0] {
            canvas.draw_path(&flower(AREA * scale), &INK);
        }
    },
    |canvas| canvas.draw_rect(AREA, &shaded(Gradient::radial(AREA.center(), 20.0, &COLORS[..2]))),
    |canvas| canvas.draw_rect(AREA, &shaded(linear(2)).with_blend_mode(BlendMode::DstOut)),
    |canvas| canvas.draw_image_rect(&prepared(Color::RED), rect(1.0, 1.0, 3.0, 3.0), AREA, &INK),
    |canvas| canvas.draw_image(&prepared(INK.color), AREA, &tinted()),
    |canvas| in_layer(canvas, &tinted()),
    |canvas| text(canvas, &Character::find('🎉')),
    // Skia falls back on a small blur for a card that is nearly edge on.
    |canvas| concave_shadow(canvas, 2.0, 1.0),
    |canvas| concave_shadow(canvas, 2.0, 2.0),
    blurred_convex_path,
];

/// Skia has a program for each range of a blur's widths. These radii, and the shadows of these heights,
/// fall in each.
const BLUR_RADII: [f32; 11] = [0.2, 1.0, 2.0, 3.0, 3.7, 4.5, 5.2, 6.0, 8.0, 12.0, 26.0];
const HEIGHTS: [f32; 9] = [1.0, 2.0, 3.0, 4.0, 4.6, 5.3, 6.0, 9.0, 16.0];
/// It also has one for each way that what is blurred can fill the textures that it passes through.
const BLURRED_SIZES: [Size; 4] =
    [Size::new(100, 100), Size::new(201, 75), Size::new(100, 64), Size::new(64, 100)];
const CASTER_SCALES: [f32; 5] = [1.0, 1.5, 2.0, 2.5, 4.0];

const COLORS: [Color; 3] = [Color::RED, Color::BLUE, Color::GREEN];

fn linear(stops: usize) -> Gradient {
    Gradient::linear(AREA.min, AREA.max, &COLORS[..stops])
}

fn shaded(shader: impl Into<Shader>) -> Paint {
    Paint::default().with_shader(shader)
}

fn tiles() -> Shader {
    let (tile, transform) = ((TileMode::Clamp, TileMode::Clamp), Transform::scale(9.0, 9.0));
    Shader::Image { image: prepared(INK.color), tile, transform }
}

fn tinted() -> Paint {
    Paint::default().with_color_filter(ColorFilter::Blend(INK.color, BlendMode::SrcIn))
}

fn pen(cap: Cap) -> Paint {
    Paint::stroke(INK.color, Stroke::new(3.0).with_cap(cap))
}

fn prepared(color: Color) -> Image {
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

/// A character, and whichever of the system's fonts has it. The program does not depend on which.
struct Character {
    value: char,
    face: Option<sk::Typeface>,
}

/// Finding a font lists the system's, and this one is drawn under every transform and clip.
static LETTER: LazyLock<Character> = LazyLock::new(|| Character::find('W'));

impl Character {
    fn find(value: char) -> Self {
        let style = sk::FontStyle::normal();
        let face = sk::FontMgr::new().match_family_style_character("", style, &[], value as i32);
        Self { value, face }
    }
}

fn text(canvas: &mut GlCanvas<'_>, character: &Character) {
    let (Some(face), Some(place)) = (&character.face, canvas.begin_op(AREA)) else { return };
    let font = sk::Font::from_typeface(face, 30.0);
    canvas.device.placed(&place, |canvas| {
        canvas.draw_str(character.value.to_string(), (9, 40), &font, &sk::Paint::default());
    });
}

fn triangle() -> Path {
    Path::polyline([
        AREA.min,
        (AREA.max.x, AREA.min.y).into(),
        (AREA.center().x, AREA.max.y).into(),
    ])
}

/// A path of many curves.
fn flower(bounds: Rect) -> Path {
    let mut petals = BezPath::new();
    for turn in 0..16_u8 {
        petals.extend(Path::arc(bounds, f32::from(turn) * 22.5, 15.0, true).curves().iter());
    }
    petals.into()
}

fn shadow(canvas: &mut GlCanvas<'_>, caster: RoundRect, path: Option<&Path>, z: f32) {
    let shadow = Shadow { caster, z, opacity: 1.0 };
    canvas.draw_shadow_of(ShadowCaster { shadow, path, is_opaque: false });
}

/// The shadows of concave outlines, which are blurred.
pub(super) fn blurred_shadows() -> impl Iterator<Item = impl Fn(&mut GlCanvas<'_>)> {
    HEIGHTS.into_iter().flat_map(|z| {
        CASTER_SCALES.map(|scale| move |canvas: &mut GlCanvas<'_>| concave_shadow(canvas, scale, z))
    })
}

fn concave_shadow(canvas: &mut GlCanvas<'_>, scale: f32, z: f32) {
    let outline = star(AREA * scale);
    shadow(canvas, RoundRect::new(outline.bounds(), 0.0), Some(&outline), z);
}

/// What Skia falls back on for a convex caster that it cannot make triangles for.
fn blurred_convex_path(canvas: &mut GlCanvas<'_>) {
    let Some(place) = canvas.begin_op(AREA * 4.0) else { return };
    let path = sk_path(&Shape::Path(triangle())).make_scale((4.0, 4.0));
    canvas.device.placed(&place, |canvas| _ = canvas.draw_path(&path, &blurring(3.0)));
}

/// Colour filters and blurs, alone and chained.
pub(super) fn effects() -> impl Iterator<Item = impl Fn(&mut GlCanvas<'_>)> {
    let filter = RenderEffect::color_filter(ColorFilter::Matrix([0.25; 20]));
    let mut all = vec![filter.clone()];
    for edges in [EdgeTreatment::Clamp, EdgeTreatment::Decal] {
        for blur in BLUR_RADII.map(|radius| RenderEffect::blur(radius, radius, edges)) {
            all.push(RenderEffect::chain(filter.clone(), blur.clone()));
            all.push(RenderEffect::chain(blur.clone(), filter.clone()));
            all.push(blur);
        }
    }
    all.into_iter().flat_map(|effect| {
        BLURRED_SIZES.map(|size| {
            let effect = effect.clone();
            move |canvas: &mut GlCanvas<'_>| apply(canvas, &effect, size)
        })
    })
}

fn in_layer(canvas: &mut GlCanvas<'_>, paint: &Paint) {
    canvas.save_layer(AREA, paint);
    canvas.draw_oval(AREA, &INK);
    canvas.draw_oval(UNEVEN, &INK);
    canvas.restore();
}

/// Passes a texture of `size` through `effect` into another, as a layer's is.
fn apply(canvas: &mut GlCanvas<'_>, effect: &RenderEffect, size: Size) {
    let mut textures = canvas.device.gpu.textures.borrow_mut();
    let Some(mut input) = textures.new_surface(size) else { return };
    let output_size = effect.output_bounds(IRect::from_size(size)).size();
    let Some(mut output) = textures.new_surface(output_size) else { return };
    input.canvas().clear(sk::Color::RED);
    draw_with_effect(output.canvas(), &input.image_snapshot(), effect);
}
