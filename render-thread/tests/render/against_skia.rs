//! Each kind of op, upright and transformed, as both back ends draw it and as plain Skia does.

use std::sync::Arc;

use skia_safe as sk;
use viewroot_display_list::{kurbo::BezPath, *};

use crate::support::{
    art,
    pictures::{mean_difference, save, worst_difference, worst_stray},
    plain_skia::{self, PlainSkia},
    stage::{BACKENDS, ROOT, Stage},
};

const SIZE: Size = Size::new(96, 96);
const BOX: Rect = rect(20.0, 24.0, 76.0, 70.0);
const INK: Paint = Paint::fill(Color::rgb(0x2050c0));

/// How far a picture may be from Skia's, in 255ths.
#[derive(Clone, Copy)]
struct Tolerance {
    mean: f64,
    /// For one pixel, beyond the values that Skia's picture has round it.
    stray: u8,
}

const SHAPES: Tolerance = Tolerance { mean: 0.5, stray: 12 };
/// These are mostly edge, and have slivers in which no pixel is wholly covered.
const STROKES: Tolerance = Tolerance { mean: 0.9, stray: 12 };
const CLIPS: Tolerance = Tolerance { mean: 0.6, stray: 32 };
const TEXT: Tolerance = Tolerance { mean: 2.0, stray: 12 };

pub(crate) type Drawing = Box<dyn Fn(&mut dyn Canvas)>;

/// Each about the middle of the picture. The first four keep angles as they are.
fn transforms() -> [(&'static str, Transform); 6] {
    [
        ("upright", Transform::default()),
        ("scaled", Transform::scale(1.23, 1.23)),
        ("turned", Transform::rotation(23.0)),
        ("quarter-turned", Transform::rotation(90.0)),
        ("squashed", Transform::scale(1.3, -0.7)),
        ("tilted", Transform::tilt(20.0, 30.0, 300.0)),
    ]
    .map(|(name, transform)| {
        let middle = SIZE.to_f32().to_vector() / 2.0;
        (
            name,
            Transform::translation(-middle).then(&transform).then(&Transform::translation(middle)),
        )
    })
}

fn shapes() -> Vec<(&'static str, Shape)> {
    let curves =
        BezPath::from_svg("M20 70C20 10 76 10 76 70Q48 40 20 70Z M40 34h16v10h-16Z").unwrap();
    vec![
        ("rectangle", Shape::Rect(BOX.inflate(-0.3, -0.6))),
        ("round rectangle", Shape::RoundRect(RoundRect::new(BOX, 12.0))),
        (
            "uneven corners",
            Shape::RoundRect(RoundRect { rect: BOX, radii: [0.0, 20.0, 6.0, 12.0] }),
        ),
        ("oval", Shape::Oval(BOX)),
        ("star", Shape::Path(art::star(BOX))),
        ("curves", Shape::Path(Path::new(curves, FillRule::EvenOdd))),
    ]
}

fn paints() -> Vec<(&'static str, Paint)> {
    let colors = [Color::RED, Color::BLUE.faded(0.5), Color::YELLOW];
    let (from, down) = (BOX.min, Point::new(BOX.min.x, BOX.max.y));
    let tile = (TileMode::Repeat, TileMode::Mirror);
    let tiled =
        Shader::Image { image: art::photo(16), tile, transform: Transform::scale(1.5, 1.5) };
    let mut swap_channels = [0.0; 20];
    for entry in [2, 5, 11, 18] {
        swap_channels[entry] = 1.0;
    }
    vec![
        ("translucent", Paint::fill(Color::RED.faded(0.4))),
        ("gradient down", INK.with_shader(Gradient::linear(from, down, &colors))),
        (
            "gradient across",
            Paint::opacity(0.8).with_shader(Gradient::linear(from, BOX.max, &colors)),
        ),
        (
            "mirrored gradient",
            INK.with_shader(
                Gradient::linear(from, BOX.center(), &colors).with_tile(TileMode::Mirror),
            ),
        ),
        (
            "repeated gradient",
            INK.with_shader(Gradient::radial(from, 33.3, &colors).with_tile(TileMode::Repeat)),
        ),
        ("radial gradient", INK.with_shader(Gradient::radial(BOX.center(), 25.0, &colors))),
        ("sweep", INK.with_shader(Gradient::sweep(BOX.center(), &colors))),
        ("image shader", INK.with_shader(tiled)),
        (
            "tint",
            Paint::opacity(0.7).with_color_filter(ColorFilter::Blend(colors[1], BlendMode::SrcIn)),
        ),
        ("colour matrix", INK.with_color_filter(ColorFilter::Matrix(swap_channels))),
        ("multiplied", INK.with_blend_mode(BlendMode::Multiply)),
    ]
}

/// Fails unless both back ends draw each of `drawings` as Skia does, under every transform. Each may
/// smooth edges in its own way, so there a pixel need only lie between its neighbours in Skia's picture.
fn check(drawings: Vec<(String, Drawing)>, tolerance: Tolerance) {
    check_under(&transforms(), drawings, tolerance);
}

/// Fails unless both back ends draw each of `drawings` as Skia does, with no transform.
pub(crate) fn check_upright(drawings: Vec<(String, Drawing)>) {
    check_under(&transforms()[..1], drawings, TEXT);
}

fn check_under(
    transforms: &[(&str, Transform)],
    drawings: Vec<(String, Drawing)>,
    tolerance: Tolerance,
) {
    let mut stages = BACKENDS.map(|backend| Stage::on(backend, SIZE.width, SIZE.height));
    let mut faults = Vec::new();
    for (name, drawing) in &drawings {
        for (how, transform) in transforms {
            let draw = |canvas: &mut dyn Canvas| {
                canvas.concat(transform);
                drawing(canvas);
            };
            let expected = PlainSkia::picture(SIZE, Color::WHITE, |canvas| draw(canvas));
            let blank = PlainSkia::picture(SIZE, Color::WHITE, |_| {});
            assert!(worst_difference(&expected, &blank) > 40, "{name} draws next to nothing");
            for (stage, backend) in stages.iter_mut().zip(BACKENDS) {
                stage.draw(ROOT, Section::Content, draw);
                stage.show();
                let actual = stage.pixels();
                let (mean, stray) =
                    (mean_difference(&actual, &expected), worst_stray(&actual, &expected));
                if mean > tolerance.mean || stray > tolerance.stray {
                    let case = format!("{name}-{how}-{backend}");
                    let files =
                        [save(&actual, &case), save(&expected, &format!("{name}-{how}-skia"))];
                    faults.push(format!(
                        "{case}: a mean of {mean:.2}, and {stray} past its neighbours; see {files:?}"
                    ));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

pub(crate) fn case(
    name: impl Into<String>,
    draw: impl Fn(&mut dyn Canvas) + 'static,
) -> (String, Drawing) {
    (name.into(), Box::new(draw))
}

#[test]
fn filled_shapes() {
    let fill = |(name, shape): (&str, Shape)| {
        [INK, INK.with_anti_alias(false)].map(|paint| {
            let shape = shape.clone();
            case(format!("{name} {}", paint.anti_alias), move |canvas| {
                canvas.draw_shape(&shape, &paint)
            })
        })
    };
    check(shapes().into_iter().flat_map(fill).collect(), SHAPES);
}

#[test]
fn stroked_shapes() {
    let pens = [
        ("mitred", Stroke::new(4.0)),
        ("rounded", Stroke::new(5.0).with_cap(Cap::Round).with_join(Join::Round)),
        (
            "dashed",
            Stroke::new(3.0)
                .with_cap(Cap::Square)
                .with_join(Join::Bevel)
                .with_dash([9.0, 8.0], 2.0),
        ),
    ];
    let arc =
        |start, sweep| Shape::Path(Path::arc(rect(22.0, 22.0, 74.0, 74.0), start, sweep, false));
    let open_shapes = [
        ("line", Shape::Line(BOX.min, BOX.max)),
        ("short arc", arc(200.0, 70.0)),
        ("long arc", arc(30.0, -290.0)),
        ("arc of an ellipse", Shape::Path(Path::arc(BOX, 10.0, 200.0, false))),
    ];
    let mut cases = Vec::new();
    for (name, shape) in shapes().into_iter().chain(open_shapes) {
        for (kind, pen) in &pens {
            let (shape, paint) = (shape.clone(), Paint::stroke(INK.color, pen.clone()));
            cases.push(case(format!("{kind} {name}"), move |canvas| {
                canvas.draw_shape(&shape, &paint)
            }));
        }
    }
    check(cases, STROKES);
}

#[test]
fn shaders_filters_and_blend_modes() {
    let fill =
        |(name, paint): (&str, Paint)| case(name, move |canvas| canvas.draw_oval(BOX, &paint));
    check(paints().into_iter().map(fill).collect(), SHAPES);
}

#[test]
fn images() {
    let draw = |name, source: Rect, target: Rect, paint: Paint| {
        let image = art::photo(40);
        case(name, move |canvas| canvas.draw_image_rect(&image, source, target, &paint))
    };
    let whole = rect(0.0, 0.0, 40.0, 40.0);
    let tint = INK.with_color_filter(ColorFilter::Blend(Color::YELLOW, BlendMode::Multiply));
    let cases = vec![
        draw("unstretched", whole, whole.translate(Vector::splat(28.0)), INK),
        draw("stretched", whole, BOX, INK),
        draw("shrunk", whole, rect(30.0, 30.0, 61.0, 59.0), INK),
        draw("cut and faded", rect(8.0, 4.0, 30.0, 20.0), BOX, Paint::opacity(0.6)),
        draw("not smoothed", whole, BOX.inflate(0.3, 0.3), INK.with_anti_alias(false)),
        draw("filtered", whole, BOX, tint),
    ];
    check(cases, SHAPES);
}

fn texts() -> [(&'static str, GlyphRun, Point); 2] {
    [
        ("small", art::text("Wavy", 28.0), Point::new(14.0, 56.0)),
        ("huge", art::text("g", 140.0), Point::new(8.0, 70.0)),
    ]
}

#[test]
fn text() {
    let draw = |(name, run, origin): (&str, GlyphRun, Point)| {
        case(name, move |canvas| canvas.draw_glyphs(&run, origin, &INK))
    };
    check(texts().map(draw).into(), TEXT);
}

/// Skia blurs and resamples on the device, so only there does it give what the glyphs' own space would.
#[test]
fn text_shadows_and_emoji_under_transforms_that_keep_angles() {
    let shadow = TextShadow::new(4.0, Vector::new(2.0, 3.0), Color::BLACK);
    let draw = |(name, run, origin): (&str, GlyphRun, Point)| {
        case(name, move |canvas| canvas.draw_glyph_shadow(&run, origin, &shadow))
    };
    let mut cases = Vec::from(texts().map(draw));
    let emoji = art::emoji(40.0);
    cases.push(case("emoji", move |canvas| {
        canvas.draw_glyphs(&emoji, Point::new(22.0, 60.0), &INK)
    }));
    check_under(&transforms()[..4], cases, TEXT);
}

#[test]
fn clips_layers_and_animated_drawings() {
    let clip = |(name, shape): (&str, Shape)| {
        case(format!("clip to {name}"), move |canvas| {
            canvas.clip(&shape);
            canvas.draw_color(Color::RED);
            canvas.clip(&Shape::Oval(BOX.translate(Vector::splat(15.0))));
            canvas.draw_rect(BOX.inflate(9.0, 9.0), &INK);
        })
    };
    // A rectangle is left out: as on Android, an upright one clips to whole pixels.
    let mut cases: Vec<_> = shapes().into_iter().skip(1).map(clip).collect();
    cases.push(case("layer", |canvas| {
        canvas.save_layer(BOX.inflate(9.0, 9.0), &Paint::opacity(0.5));
        canvas.draw_oval(BOX, &INK);
        canvas.draw_circle(BOX.center(), 12.0, &Paint::fill(Color::RED));
        canvas.restore();
    }));
    let spinner =
        AnimatedDrawing::Spinner(Spinner { bounds: BOX, thickness: 5.0, color: INK.color });
    cases.push(case("spinner", move |canvas| canvas.draw_animated(&spinner)));
    check(cases, CLIPS);
}

/// In software a shadow is two blurs. On GL it is Skia's own shadow, sized to match.
#[test]
fn shadows() {
    let outline = Outline::round_rect(rect(0.0, 0.0, 150.0, 110.0), 12.0);
    let size = Size::new(260, 240);
    let turns = [(0.0, 1.0), (0.0, 1.2), (17.0, 1.0)];
    for ((rotation, scale), elevation) in
        turns.into_iter().flat_map(|turn| [(turn, 3.0), (turn, 16.0)])
    {
        for (backend, tolerance) in BACKENDS.into_iter().zip([4, 9]) {
            let mut stage = Stage::on(backend, size.width, size.height);
            let card = stage.add(ROOT, irect(55, 55, 205, 165));
            stage.set(card, |node| {
                (node.outline, node.elevation) = (Some(Arc::new(outline)), elevation);
                (node.transform.rotation, node.transform.scale) = (rotation, Vector::splat(scale));
            });
            stage.show();
            let node = &stage.nodes[&card].properties;
            let expected = PlainSkia::picture(size, Color::WHITE, |canvas| {
                canvas.concat(&node.to_parent(IPoint::zero()));
                for layer in node.shadow().unwrap().layers() {
                    let paint: sk::Paint =
                        plain_skia::blurred(Color::BLACK.faded(layer.alpha), layer.sigma);
                    canvas
                        .skia()
                        .draw_path(&plain_skia::path(&Shape::RoundRect(layer.shape)), &paint);
                }
            });

            let worst = worst_difference(&stage.pixels(), &expected);
            assert!(
                worst <= tolerance,
                "{backend}, {elevation} high, at {rotation} degrees and {scale} times: {worst}"
            );
        }
    }
}
