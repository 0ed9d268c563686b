//! One of every kind of op, shape and paint, through both back ends and the damage pass.
//!
//! These enums are `#[non_exhaustive]` and belong to another crate, so the compiler cannot tell a
//! back end of a new variant. The first test fails until `drawings` has it, and the others until it
//! is drawn and damaged rightly. Captures and printing match on every variant in its own crate.

use std::{collections::BTreeSet, fmt::Debug};

use viewroot_display_list::*;

use crate::{
    against_skia::{Drawing, case, check_upright},
    support::{
        art,
        pictures::differing,
        stage::{BACKENDS, ROOT, Stage},
    },
};

const BOX: Rect = rect(20.0, 24.0, 76.0, 70.0);
const INK: Paint = Paint::fill(Color::rgb(0x2050c0));

fn shapes() -> [Shape; 5] {
    [
        Shape::Rect(BOX),
        Shape::RoundRect(RoundRect::new(BOX, 12.0)),
        Shape::Oval(BOX),
        Shape::Line(BOX.min, BOX.max),
        Shape::Path(art::star(BOX)),
    ]
}

fn paints() -> [Paint; 6] {
    let colors = [Color::RED, Color::BLUE];
    let tile = (TileMode::Repeat, TileMode::Repeat);
    let mut red_to_blue = [0.0; 20];
    for entry in [10, 18] {
        red_to_blue[entry] = 1.0;
    }
    [
        INK.with_shader(
            Gradient::linear(BOX.min, BOX.center(), &colors).with_tile(TileMode::Mirror),
        ),
        INK.with_shader(Gradient::radial(BOX.center(), 13.0, &colors).with_tile(TileMode::Repeat)),
        INK.with_shader(Gradient::sweep(BOX.center(), &colors)),
        INK.with_shader(Shader::Image {
            image: art::photo(16),
            tile,
            transform: Transform::default(),
        }),
        INK.with_color_filter(ColorFilter::Blend(Color::RED, BlendMode::SrcIn)),
        INK.with_color_filter(ColorFilter::Matrix(red_to_blue)),
    ]
}

fn drawings() -> Vec<(String, Drawing)> {
    let mut all = Vec::new();
    for shape in shapes() {
        let pen = Paint::stroke(INK.color, 6.0);
        all.push(case(variant_of(&shape), move |canvas| canvas.draw_shape(&shape, &pen)));
    }
    for (index, paint) in paints().into_iter().enumerate() {
        all.push(case(format!("paint {index}"), move |canvas| canvas.draw_rect(BOX, &paint)));
    }

    all.push(case("transform and clip", |canvas| {
        canvas.save();
        canvas.translate(9.0, 5.0);
        canvas.clip(&Shape::Oval(BOX));
        canvas.draw_color(Color::RED);
        canvas.restore();
    }));
    all.push(case("layer", |canvas| {
        canvas.save_layer(BOX, &Paint::opacity(0.5));
        canvas.draw_oval(BOX, &INK);
        canvas.restore();
    }));

    let image = art::photo(40);
    let queue = BufferQueue::new();
    queue.queue(image.clone());
    all.push(case("image", move |canvas| canvas.draw_image(&image, BOX, &INK)));
    all.push(case("surface", move |canvas| canvas.draw_surface(&queue, BOX)));

    let origin = Point::new(14.0, 56.0);
    let run = art::text("Wavy", 28.0);
    let same_run = run.clone();
    let shadow = TextShadow::new(4.0, Vector::new(2.0, 3.0), Color::BLACK);
    all.push(case("glyphs", move |canvas| canvas.draw_glyphs(&run, origin, &INK)));
    all.push(case("shadow", move |canvas| canvas.draw_glyph_shadow(&same_run, origin, &shadow)));

    let spinner =
        AnimatedDrawing::Spinner(Spinner { bounds: BOX, thickness: 5.0, color: INK.color });
    all.push(case("spinner", move |canvas| canvas.draw_animated(&spinner)));
    all
}

fn variant_of(value: &impl Debug) -> String {
    format!("{value:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

#[track_caller]
pub(crate) fn assert_has_every_variant<'a, T: Variants + Debug + 'a>(
    values: impl IntoIterator<Item = &'a T>,
) {
    let present: BTreeSet<_> = values.into_iter().map(variant_of).collect();
    for &name in T::NAMES {
        assert!(present.contains(name), "nothing draws {}::{name}", std::any::type_name::<T>());
    }
}

#[test]
fn the_drawings_have_every_kind_of_op_shape_and_paint() {
    let mut recorder = Recorder::new();
    for (_, draw) in drawings() {
        draw(&mut recorder);
    }
    let list = recorder.finish();
    assert_has_every_variant(list.ops(Section::Content).iter().map(|recorded| &recorded.op));
    assert_has_every_variant(&shapes());

    let paints = paints();
    assert_has_every_variant(paints.iter().filter_map(|paint| paint.color_filter.as_deref()));
    assert_has_every_variant(paints.iter().filter_map(|paint| paint.shader.as_deref()));
    let mut gradients = Vec::new();
    for paint in &paints {
        if let Some(Shader::Gradient(gradient)) = paint.shader.as_deref() {
            gradients.push(gradient);
        }
    }
    assert_has_every_variant(gradients.iter().map(|gradient| &gradient.shape));
    assert_has_every_variant(gradients.iter().map(|gradient| &gradient.tile));
}

#[test]
fn both_back_ends_draw_each_kind_as_skia_does() {
    check_upright(drawings());
}

#[test]
fn each_kind_is_damaged_where_it_comes_and_where_it_goes() {
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 300, 300);
        stage.show();
        let blank = stage.pixels();
        for (name, draw) in drawings() {
            stage.draw(ROOT, Section::Content, draw);
            stage.show();
            stage.assert_matches_scratch();
            assert!(!differing(&stage.pixels(), &blank, 2).is_empty(), "{name} is not drawn");

            stage.draw(ROOT, Section::Content, |_| {});
            stage.show();
            assert!(differing(&stage.pixels(), &blank, 0).is_empty(), "{name} is left behind");
        }
    }
}
