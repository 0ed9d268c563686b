//! Things to draw: text, images, and random ops of every kind.

use std::{
    path::{Path as FilePath, PathBuf},
    sync::{Arc, LazyLock},
};

use viewroot_display_list::{kurbo::BezPath, *};

use super::dice::Dice;

pub(crate) static ROBOTO: LazyLock<Font> = LazyLock::new(|| system_font("Roboto-Regular.ttf"));
pub(crate) static EMOJI: LazyLock<Font> = LazyLock::new(|| system_font("NotoColorEmoji.ttf"));

fn system_font(name: &str) -> Font {
    fn find(folder: &FilePath, name: &str) -> Option<PathBuf> {
        let mut paths = std::fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path());
        paths.find_map(|path| if path.ends_with(name) { Some(path) } else { find(&path, name) })
    }
    let path = find(FilePath::new("/usr/share/fonts"), name);
    let path = path.unwrap_or_else(|| panic!("{name} is not installed; `make test` installs it"));
    Font::new(std::fs::read(path).unwrap(), 0, Vec::new())
}

pub(crate) fn style(font: &Font, size: f32) -> GlyphStyle {
    GlyphStyle { font: font.clone(), size, fake_bold: false, fake_italic: false }
}

/// Evenly spaced glyphs, with an ink rectangle that holds any Latin letter or emoji.
pub(crate) fn glyphs(
    style: GlyphStyle,
    ids: impl IntoIterator<Item = u16>,
    advance: f32,
) -> GlyphRun {
    let em = style.size;
    let glyph = |(id, index): (u16, u16)| Glyph {
        id,
        position: Point::new(f32::from(index) * advance * em, 0.0),
    };
    let all: Arc<[Glyph]> = ids.into_iter().zip(0..).map(glyph).collect();
    let ink = rect(-0.2 * em, -1.1 * em, (all.len() as f32 * advance + 0.8) * em, 0.4 * em);
    GlyphRun::new(style, Arc::clone(&all), 0..all.len(), ink)
}

/// ASCII in Roboto, whose glyphs are in that order.
pub(crate) fn text(text: &str, size: f32) -> GlyphRun {
    glyphs(style(&ROBOTO, size), text.bytes().map(|byte| u16::from(byte) - 27), 0.57)
}

pub(crate) fn emoji(size: f32) -> GlyphRun {
    glyphs(style(&EMOJI, size), [400], 1.25)
}

/// Red at the top left and the bottom right, and `other` elsewhere.
pub(crate) fn checkers(side: i32, other: Color) -> Image {
    let color = |index: i32| {
        if (index % side < side / 2) == (index / side < side / 2) { Color::RED } else { other }
    };
    Image::from_rgba(
        Size::splat(side),
        (0..side * side).flat_map(|index| color(index).to_rgba()).collect(),
    )
    .unwrap()
}

/// An opaque picture whose colours change smoothly, and differently along each axis.
pub(crate) fn photo(side: i32) -> Image {
    let level = |at: i32| (at * 255 / (side - 1)) as u8;
    let pixel = |index: i32| [level(index % side), level(index / side), 90, 255];
    Image::from_rgba(Size::splat(side), (0..side * side).flat_map(pixel).collect()).unwrap()
}

/// A star with five points, in the ellipse that fits `bounds`.
pub(crate) fn star(bounds: Rect) -> Path {
    let corner = |index: u8| {
        let (sin, cos) = (f32::from(index) * 36.0).to_radians().sin_cos();
        let reach = bounds.size() * if index.is_multiple_of(2) { 0.5 } else { 0.2 };
        bounds.center() + Vector::new(sin * reach.width, -cos * reach.height)
    };
    let mut outline = Path::polyline((0..10).map(corner)).curves().clone();
    outline.close_path();
    outline.into()
}

pub(crate) fn effect(dice: &mut Dice) -> RenderEffect {
    match dice.int(0..5) {
        0 => RenderEffect::chain(effect(dice), effect(dice)),
        1 => {
            let mode = dice.pick(&[BlendMode::SrcIn, BlendMode::SrcOver, BlendMode::Modulate]);
            RenderEffect::color_filter(ColorFilter::Blend(color(dice), mode))
        }
        _ => {
            let edges = dice.pick(&[EdgeTreatment::Clamp, EdgeTreatment::Decal]);
            RenderEffect::blur(dice.length(0.0..14.0), dice.length(0.0..6.0), edges)
        }
    }
}

pub(crate) fn color(dice: &mut Dice) -> Color {
    let color = Color::rgb(dice.int(0..0x0100_0000) as u32);
    if dice.one_in(3) { color.with_alpha(dice.int(30..255) as u8) } else { color }
}

fn point(dice: &mut Dice, size: Size) -> Point {
    Point::new(dice.length(-8.0..size.width as f32), dice.length(-8.0..size.height as f32))
}

pub(crate) fn area(dice: &mut Dice, size: Size) -> Rect {
    let corner = point(dice, size);
    Rect::new(corner, corner + Vector::new(dice.length(2.0..50.0), dice.length(2.0..40.0)))
}

pub(crate) fn shape(dice: &mut Dice, size: Size) -> Shape {
    let area = area(dice, size);
    match dice.int(0..8) {
        0 | 1 => Shape::Rect(area),
        2 => Shape::RoundRect(RoundRect::new(area, dice.length(0.0..14.0))),
        3 => Shape::RoundRect(RoundRect {
            rect: area,
            radii: [(); 4].map(|()| dice.length(0.0..20.0)),
        }),
        4 => Shape::Oval(area),
        5 => Shape::Line(area.min, point(dice, size)),
        6 => Shape::Path(Path::arc(
            area,
            dice.float(0.0..360.0),
            dice.float(-360.0..360.0),
            dice.one_in(2),
        )),
        _ => {
            let rule = dice.pick(&[FillRule::NonZero, FillRule::EvenOdd]);
            let mut next = || point(dice, size).to_f64().to_tuple();
            let mut curves = BezPath::new();
            curves.move_to(next());
            curves.curve_to(next(), next(), next());
            curves.line_to(next());
            curves.quad_to(next(), next());
            Shape::Path(Path::new(curves, rule))
        }
    }
}

pub(crate) fn transform(dice: &mut Dice) -> Transform {
    match dice.int(0..9) {
        7 | 8 => {
            let turn = Transform::rotation(dice.pick(&[90.0, 180.0, 270.0]));
            let pivot = Vector::new(dice.length(10.0..30.0), dice.length(10.0..30.0));
            Transform::translation(-pivot).then(&turn).then(&Transform::translation(pivot))
        }
        0 | 1 => {
            Transform::translation(Vector::new(dice.length(-9.0..9.0), dice.length(-9.0..9.0)))
        }
        2 => Transform::scale(dice.float(0.3..2.0), dice.float(0.3..2.0)),
        3 => Transform::scale(1.5, 1.5),
        4 => Transform::tilt(dice.float(-40.0..40.0), dice.float(-40.0..40.0), 300.0),
        _ => Transform::rotation(dice.length(-45.0..45.0)),
    }
}

fn shader(dice: &mut Dice, size: Size) -> Shader {
    let tile = dice.pick(&[TileMode::Clamp, TileMode::Repeat, TileMode::Mirror]);
    let (colors, from) = ([color(dice), color(dice), color(dice)], point(dice, size));
    match dice.int(0..4) {
        0 => Gradient::linear(from, point(dice, size), &colors).with_tile(tile).into(),
        1 => Gradient::radial(from, dice.float(5.0..40.0), &colors).with_tile(tile).into(),
        2 => Gradient::sweep(from, &colors).into(),
        _ => Shader::Image {
            image: checkers(6, colors[0]),
            tile: (tile, tile),
            transform: transform(dice),
        },
    }
}

pub(crate) fn paint(dice: &mut Dice, size: Size) -> Paint {
    use BlendMode::*;
    let mut paint = Paint::fill(color(dice)).with_anti_alias(!dice.one_in(8));
    if dice.one_in(3) {
        let pen = Stroke::new(dice.length(0.0..7.0))
            .with_cap(dice.pick(&[Cap::Butt, Cap::Round, Cap::Square]))
            .with_join(dice.pick(&[Join::Miter, Join::Round, Join::Bevel]));
        paint.stroke = Some(if dice.one_in(4) { pen.with_dash([5.0, 3.0], 1.0) } else { pen });
    }
    if dice.one_in(5) {
        paint = paint.with_shader(shader(dice, size));
    }
    if dice.one_in(10) {
        paint = paint.with_color_filter(ColorFilter::Blend(
            color(dice),
            dice.pick(&[SrcIn, SrcOver, Modulate]),
        ));
    }
    if dice.one_in(10) {
        paint = paint.with_blend_mode(
            dice.pick(&[Clear, Src, DstIn, DstOut, Xor, Plus, Multiply, Screen, Darken]),
        );
    }
    paint
}

/// Draws one thing, about `size`, perhaps under a transform, a clip or a layer.
pub(crate) fn op(dice: &mut Dice, size: Size, canvas: &mut dyn Canvas) {
    let (area, paint) = (area(dice, size), paint(dice, size));
    match dice.int(0..23) {
        20 => {
            let offset = Vector::new(dice.length(-4.0..4.0), dice.length(-4.0..4.0));
            let shadow = TextShadow::new(dice.length(0.0..6.0), offset, paint.color);
            canvas.draw_glyph_shadow(&text("Shade", dice.length(7.0..20.0)), area.min, &shadow);
        }
        21 | 22 => canvas.draw_image(&photo(dice.pick(&[9, 75])), area, &paint),
        0..7 => canvas.draw_shape(&shape(dice, size), &paint),
        7 | 8 => canvas.draw_rect(Rect::from_size(size.to_f32()), &Paint::fill(color(dice))),
        9..12 => canvas.draw_glyphs(&text("Wavy gj 12", dice.length(7.0..20.0)), area.min, &paint),
        12 => canvas.draw_glyphs(&emoji(dice.length(10.0..24.0)), area.min, &paint),
        13 => {
            let image = checkers(12, color(dice));
            let natural = image.bounds().translate(area.min.round().to_vector());
            let source = dice.pick(&[image.bounds(), rect(2.0, 1.5, 9.0, 14.0)]);
            canvas.draw_image_rect(&image, source, dice.pick(&[area, natural]), &paint);
        }
        14 => canvas.draw_animated(&animated(dice, area)),
        kind => {
            match kind {
                15 => canvas.save_layer(area, &paint),
                _ => canvas.save(),
            }
            match kind {
                15 => {}
                16 | 17 => canvas.clip(&shape(dice, size)),
                _ => canvas.concat(&transform(dice)),
            }
            (0..dice.int(1..3)).for_each(|_| op(dice, size, canvas));
            canvas.restore();
        }
    }
}

fn animated(dice: &mut Dice, area: Rect) -> AnimatedDrawing {
    let color = color(dice);
    let moment = |dice: &mut Dice| Timestamp::from_nanos(dice.int(0..400) as u64 * 1_000_000);
    match dice.int(0..3) {
        0 => AnimatedDrawing::Spinner(Spinner { bounds: area, thickness: 1.0, color }),
        1 => AnimatedDrawing::SweepingBar(SweepingBar { bounds: area, color }),
        _ => {
            let (pressed, released) = (moment(dice), dice.one_in(2).then(|| moment(dice)));
            AnimatedDrawing::Ripple(Ripple {
                touch: area.min,
                center: area.center(),
                radius: 20.0,
                color,
                pressed,
                released,
            })
        }
    }
}
