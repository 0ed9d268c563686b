//! Every feature of `Canvas` and `Paint`, on a bitmap, on software and on GL.

use viewroot_display_list::{kurbo::BezPath, *};
use viewroot_render_thread::Bitmap;

use crate::support::{
    art,
    dice::{Dice, seeds},
    pictures::{assert_alike, at, differing, is_near},
    stage::{BACKENDS, ROOT, Stage},
};

const SIDE: i32 = 40;
const INNER: Rect = rect(10.0, 10.0, 30.0, 30.0);
const INK: Paint = Paint::fill(Color::RED);
const ON: Color = Color::RED;
const OFF: Color = Color::TRANSPARENT;

/// Draws on transparent pictures, on every path.
struct Easel([Stage; 2]);

impl Easel {
    fn new() -> Self {
        Self(BACKENDS.map(|backend| Stage::on(backend, SIDE, SIDE)))
    }

    fn pictures(&mut self, draw: impl Fn(&mut dyn Canvas)) -> [(&'static str, Image); 3] {
        let mut bitmap = Bitmap::new(Size::splat(SIDE)).unwrap();
        draw(&mut bitmap);
        let [software, gl] = self.0.each_mut().map(|stage| {
            stage.frame.background = OFF;
            stage.draw(ROOT, Section::Content, &draw);
            stage.show();
            stage.pixels()
        });
        [("bitmap", bitmap.image()), ("software", software), ("gl", gl)]
    }

    #[track_caller]
    fn check(&mut self, expected: &[(i32, i32, Color)], draw: impl Fn(&mut dyn Canvas)) {
        for (path, picture) in self.pictures(draw) {
            for &(x, y, color) in expected {
                let actual = at(&picture, x, y);
                assert!(is_near(actual, color), "{path}: ({x}, {y}) is {actual}, not {color}");
            }
        }
    }
}

fn point(x: i16, y: i16) -> Point {
    Point::new(x.into(), y.into())
}

#[test]
fn shapes_fill_their_insides() {
    let mut easel = Easel::new();
    easel.check(&[(10, 10, ON), (29, 29, ON), (9, 20, OFF), (30, 20, OFF)], |c| {
        c.draw_rect(INNER, &INK)
    });
    easel.check(&[(10, 10, OFF), (10, 20, ON), (13, 13, ON)], |c| {
        c.draw_round_rect(INNER, 6.0, &INK)
    });
    let one_corner = Shape::RoundRect(RoundRect { rect: INNER, radii: [0.0, 9.0, 0.0, 0.0] });
    easel.check(&[(10, 10, ON), (29, 10, OFF), (29, 29, ON)], |c| c.draw_shape(&one_corner, &INK));
    easel.check(&[(2, 19, ON), (20, 11, ON), (3, 11, OFF)], |c| {
        c.draw_oval(INNER.inflate(10.0, 0.0), &INK)
    });
    easel.check(&[(21, 21, ON), (18, 22, OFF), (22, 18, OFF)], |c| {
        c.draw_arc(INNER, 0.0, 90.0, true, &INK)
    });
    easel.check(&[(21, 21, OFF), (25, 25, ON)], |c| c.draw_arc(INNER, 0.0, 90.0, false, &INK));
    let nested = BezPath::from_svg("M5 5H35V35H5Z M15 15H25V25H15Z").unwrap();
    for (rule, middle) in [(FillRule::NonZero, ON), (FillRule::EvenOdd, OFF)] {
        easel.check(&[(9, 9, ON), (20, 20, middle)], |c| {
            c.draw_path(&Path::new(nested.clone(), rule), &INK)
        });
    }
}

#[test]
fn edges_are_smoothed_unless_the_paint_says_not() {
    let (mut easel, uneven) = (Easel::new(), rect(10.25, 10.0, 30.0, 30.0));
    easel.check(&[(10, 20, ON.faded(0.75))], |c| c.draw_rect(uneven, &INK));
    easel.check(&[(10, 20, ON)], |c| c.draw_rect(uneven, &INK.with_anti_alias(false)));
}

#[test]
fn strokes_have_caps_joins_and_dashes() {
    let (mut easel, pen) = (Easel::new(), Stroke::new(12.0));
    easel.check(&[(8, 20, ON), (11, 20, ON), (12, 20, OFF)], |c| {
        c.draw_rect(INNER, &Paint::stroke(ON, 4.0))
    });
    let row = |c: &mut dyn Canvas, y, paint: &Paint| {
        c.draw_line(Point::new(10.0, y), Point::new(30.0, y), paint)
    };
    easel.check(&[(20, 20, ON), (20, 19, OFF)], |c| row(c, 20.5, &Paint::stroke(ON, 0.0)));
    for (cap, tip, corner) in [(Cap::Butt, OFF, OFF), (Cap::Round, ON, OFF), (Cap::Square, ON, ON)]
    {
        let paint = Paint::stroke(ON, pen.clone().with_cap(cap));
        easel.check(&[(6, 20, tip), (4, 14, corner)], |c| row(c, 20.0, &paint));
    }
    let bend = Path::polyline([point(10, 35), point(10, 10), point(35, 10)]);
    for (join, near, far) in
        [(Join::Bevel, OFF, OFF), (Join::Round, ON, OFF), (Join::Miter, ON, ON)]
    {
        let paint = Paint::stroke(ON, pen.clone().with_join(join));
        easel.check(&[(6, 6, near), (4, 4, far)], |c| c.draw_path(&bend, &paint));
    }
    let dashed = Paint::stroke(ON, pen.with_dash([5.0], 2.0));
    easel.check(&[(12, 20, ON), (13, 20, OFF), (17, 20, OFF), (18, 20, ON)], |c| {
        row(c, 20.0, &dashed)
    });
}

#[test]
fn gradients_run_between_their_stops_and_tile_beyond() {
    let (mut easel, colors) = (Easel::new(), [Color::BLACK, Color::WHITE]);
    let gray = |level: f32| Color::BLACK.mix(Color::WHITE, level);
    let mut check = |gradient: Gradient, expected: &[(i32, i32, Color)]| {
        easel.check(expected, |c| {
            c.draw_rect(EVERYWHERE, &Paint::default().with_shader(gradient.clone()))
        });
    };
    for (tile, beyond) in
        [(TileMode::Clamp, 1.0), (TileMode::Repeat, 0.25), (TileMode::Mirror, 0.75)]
    {
        let linear = Gradient::linear(point(0, 0), point(10, 0), &colors).with_tile(tile);
        check(linear, &[(2, 9, gray(0.25)), (12, 9, gray(beyond))]);
    }
    let center = Point::splat(20.5);
    check(Gradient::radial(center, 10.0, &colors), &[(20, 20, gray(0.0)), (23, 24, gray(0.5))]);
    check(Gradient::sweep(center, &colors), &[(20, 30, gray(0.25)), (20, 10, gray(0.75))]);
}

#[test]
fn a_fade_to_transparent_keeps_its_colour_in_every_kind_of_gradient() {
    let (mut easel, colors, center) = (Easel::new(), [ON, OFF], Point::splat(20.5));
    for gradient in [
        Gradient::linear(Point::new(0.5, 0.0), Point::new(20.5, 0.0), &colors),
        Gradient::radial(center, 20.0, &colors),
        Gradient::sweep(center, &colors),
    ] {
        easel.check(&[(10, 20, Color::rgb(0xff8080))], |c| {
            c.draw_color(Color::WHITE);
            c.draw_rect(EVERYWHERE, &Paint::default().with_shader(gradient.clone()));
        });
    }
}

#[test]
fn images_are_cut_stretched_faded_and_tiled() {
    let (mut easel, image, blue) = (Easel::new(), art::checkers(8, Color::BLUE), Color::BLUE);
    let plain = Paint::default();
    easel.check(&[(3, 3, ON), (4, 3, blue), (8, 3, OFF)], |c| {
        c.draw_image(&image, image.bounds(), &plain)
    });
    easel.check(&[(12, 12, ON.faded(0.5)), (27, 12, blue.faded(0.5))], |c| {
        c.draw_image(&image, INNER, &Paint::opacity(0.5));
    });
    easel.check(&[(10, 10, blue), (29, 29, blue), (9, 9, OFF)], |c| {
        c.draw_image_rect(&image, rect(4.0, 0.0, 8.0, 4.0), INNER, &plain);
    });
    let (tile, transform) = ((TileMode::Repeat, TileMode::Mirror), Transform::scale(2.0, 2.0));
    let tiled = plain.with_shader(Shader::Image { image, tile, transform });
    easel.check(&[(19, 3, ON), (27, 3, blue), (3, 19, blue)], |c| c.draw_rect(EVERYWHERE, &tiled));
}

#[test]
fn colour_filters_tint_and_mix_channels() {
    let mut easel = Easel::new();
    let mut red_to_green = [0.0; 20];
    (red_to_green[5], red_to_green[18]) = (1.0, 1.0);
    for filter in
        [ColorFilter::Blend(Color::GREEN, BlendMode::SrcIn), ColorFilter::Matrix(red_to_green)]
    {
        let paint = INK.with_color_filter(filter);
        easel.check(&[(20, 20, Color::GREEN), (10, 10, OFF)], |c| c.draw_oval(INNER, &paint));
    }
    let flood = Paint::default().with_color_filter(ColorFilter::Blend(ON, BlendMode::SrcOver));
    easel.check(&[(10, 10, ON), (9, 9, OFF)], |c| {
        c.save_layer(INNER, &flood);
        c.restore();
    });
}

/// One premultiplied channel of the result, by the definitions of CSS compositing.
fn blended(mode: BlendMode, (s, sa): (f32, f32), (d, da): (f32, f32), is_alpha: bool) -> f32 {
    use BlendMode::*;
    let separable =
        |both: f32| s * (1.0 - da) + d * (1.0 - sa) + if is_alpha { sa * da } else { both };
    match mode {
        Clear => 0.0,
        Src => s,
        Dst => d,
        SrcOver => s + d * (1.0 - sa),
        DstOver => d + s * (1.0 - da),
        SrcIn => s * da,
        DstIn => d * sa,
        SrcOut => s * (1.0 - da),
        DstOut => d * (1.0 - sa),
        SrcAtop => s * da + d * (1.0 - sa),
        DstAtop => d * sa + s * (1.0 - da),
        Xor => s * (1.0 - da) + d * (1.0 - sa),
        Plus => (s + d).min(1.0),
        Modulate => s * d,
        Screen => s + d - s * d,
        Overlay if 2.0 * d <= da => separable(2.0 * s * d),
        Overlay => separable(sa * da - 2.0 * (da - d) * (sa - s)),
        Darken => separable((s * da).min(d * sa)),
        Lighten => separable((s * da).max(d * sa)),
        Difference => separable((s * da - d * sa).abs()),
        Multiply => separable(s * d),
        _ => unreachable!(),
    }
}

#[test]
fn every_blend_mode_follows_its_formula() {
    use BlendMode::*;
    let (mut easel, source, under) =
        (Easel::new(), Color::argb(0x99e0_8020), Color::argb(0xcc30_60f0));
    let channel = |color: Color, index: usize| {
        let (rgba, alpha) = (color.with_alpha(255).to_rgba(), f32::from(color.alpha()) / 255.0);
        (f32::from(rgba[index]) / 255.0 * alpha, alpha)
    };
    let modes = [
        Clear, Src, Dst, SrcOver, DstOver, SrcIn, DstIn, SrcOut, DstOut, SrcAtop, DstAtop, Xor,
        Plus, Modulate, Screen, Overlay, Darken, Lighten, Difference, Multiply,
    ];
    crate::every_kind::assert_has_every_variant(&modes);
    for mode in modes {
        for (path, picture) in easel.pictures(|canvas| {
            canvas.draw_color(under);
            canvas.draw_circle(point(0, 0), 9.0, &Paint::fill(source).with_blend_mode(mode));
        }) {
            for (index, &actual) in picture.premultiplied()[..4].iter().enumerate() {
                let expected = 255.0
                    * blended(mode, channel(source, index), channel(under, index), index == 3);
                assert!(
                    (f32::from(actual) - expected).abs() < 3.0,
                    "{path} {mode:?}: {actual}, not {expected}"
                );
            }
            assert!(
                is_near(at(&picture, 8, 8), under),
                "{path} {mode:?} reaches outside its shape"
            );
        }
    }
}

#[test]
fn transforms_clips_and_layers_last_until_the_restore() {
    let mut easel = Easel::new();
    easel.check(&[(25, 19, ON), (25, 20, OFF), (30, 9, OFF), (1, 1, ON)], |c| {
        c.save();
        c.translate(30.0, 0.0);
        c.rotate(90.0);
        c.scale(2.0, 1.0);
        c.draw_rect(rect(0.0, 0.0, 10.0, 10.0), &INK);
        c.restore();
        c.draw_rect(rect(0.0, 0.0, 5.0, 5.0), &INK);
    });
    easel.check(&[(15, 20, ON), (10, 10, OFF), (25, 20, OFF)], |c| {
        c.clip(&Shape::Oval(INNER));
        c.clip_rect(rect(0.0, 0.0, 20.0, 40.0));
        c.draw_color(ON);
    });
    let both = Color::BLUE.mix(ON, 0.5);
    easel.check(&[(11, 11, both), (20, 20, Color::BLUE), (5, 5, Color::BLUE)], |c| {
        c.draw_color(Color::BLUE);
        c.save_layer(INNER, &Paint::opacity(0.5));
        c.draw_color(ON);
        c.draw_circle(INNER.center(), 5.0, &INK.with_blend_mode(BlendMode::Clear));
        c.restore();
    });
}

#[test]
fn text_can_be_faked_bold_or_italic_be_huge_and_have_colours_of_its_own() {
    let (mut easel, blank) = (Easel::new(), Bitmap::new(Size::splat(SIDE)).unwrap().image());
    let mut ink = |run: GlyphRun| {
        let pictures = easel.pictures(|c| c.draw_glyphs(&run, point(2, 32), &INK));
        let [bitmap, software, gl] =
            pictures.each_ref().map(|(_, picture)| differing(picture, &blank, 40));
        assert!(bitmap == software && software.inflate(1, 1).contains_box(&gl) && !gl.is_empty());
        (software, at(&pictures[1].1, software.center().x, software.center().y))
    };
    let capital_i = art::text("I", 1.0).glyphs()[0].id;
    let stem = |size, fake_bold, fake_italic| {
        art::glyphs(
            GlyphStyle { fake_bold, fake_italic, ..art::style(&art::ROBOTO, size) },
            [capital_i],
            1.0,
        )
    };
    let (plain, color) = ink(stem(36.0, false, false));

    assert_eq!((plain.height(), plain.max.y, color), (26, 32, ON), "capitals are 0.71 em high");
    assert!(ink(stem(36.0, true, false)).0.width() > plain.width());
    assert!(ink(stem(36.0, false, true)).0.width() >= plain.width() + 5);
    assert_eq!(ink(stem(300.0, false, false)).0.min.y, 0);
    assert_ne!(ink(art::emoji(24.0)).1.with_alpha(255), ON);
}

#[test]
fn no_op_touches_a_pixel_outside_its_recorded_bounds() {
    let (size, blank) = (Size::splat(64), Bitmap::new(Size::splat(64)).unwrap().image());
    for seed in seeds(300) {
        let (mut recorder, mut bitmap) = (Recorder::new(), Bitmap::new(size).unwrap());
        art::op(&mut Dice::new(seed), size, &mut recorder);
        art::op(&mut Dice::new(seed), size, &mut bitmap);
        let list = recorder.finish();
        // Under a transform or a clip, smoothing may spread by a pixel, which damage allows for.
        let slack = i32::from(list.op_count() > 1);
        let bounds = round_out(list.bounds(Section::Content)).inflate(slack, slack);

        assert!(bounds.contains_box(&differing(&bitmap.image(), &blank, 0)), "seed {seed}: {list}");
    }
}

#[test]
fn a_drawing_cut_into_strips_has_no_seams() {
    let size = Size::splat(60);
    for seed in seeds(40) {
        let [whole, strips] = [60, 7].map(|width| {
            let mut bitmap = Bitmap::new(size).unwrap();
            for left in (0..60).step_by(width as usize) {
                let mut dice = Dice::new(seed);
                bitmap.save();
                bitmap.clip_rect(irect(left, 0, left + width, 60).to_f32());
                (0..4).for_each(|_| art::op(&mut dice, size, &mut bitmap));
                bitmap.restore();
            }
            bitmap.image()
        });
        assert_alike(&strips, &whole, &format!("seed {seed}"));
    }
}
