//! What each kind of drawable draws, and the size and padding that it reports.

use std::io::Cursor;

use image::{ImageFormat, Rgba, RgbaImage};
use viewroot_display_list::{Color, IRect, Insets, Op, Recorder, Section, Size};
use viewroot_ui_thread::{
    Context, DrawableState, LayoutDirection,
    drawable::{Drawable, DrawableCx, parse_path_data},
};

use crate::app_files::AppFiles;

fn read(xml: &str) -> Drawable {
    AppFiles::new().xml("drawable/it.xml", xml).open().drawable("it").unwrap()
}

/// Asks about a drawable that fills 100 x 40 pixels at density 2.
fn ask<T>(question: impl FnOnce(&mut DrawableCx) -> T) -> T {
    let mut context = Context::default();
    context.configuration.density = 2.0;
    question(&mut DrawableCx::new(&context, IRect::from_size(Size::new(100, 40))))
}

fn ops(drawable: &Drawable, change: impl FnOnce(&mut DrawableCx)) -> Vec<Op> {
    let mut recorder = Recorder::new();
    recorder.begin(Section::Content);
    ask(|cx| {
        change(cx);
        drawable.draw(cx, &mut recorder);
    });
    recorder.finish().ops(Section::Content).iter().map(|recorded| recorded.op.clone()).collect()
}

/// The colour and the left, top, right and bottom of each shape drawn.
fn shapes(drawable: &Drawable, change: impl FnOnce(&mut DrawableCx)) -> Vec<(Color, [f32; 4])> {
    let shape = |op| match op {
        Op::Shape(shape, paint) => Some((paint.color, shape.bounds())),
        _ => None,
    };
    let shapes = ops(drawable, change).into_iter().filter_map(shape);
    shapes.map(|(color, at)| (color, [at.min.x, at.min.y, at.max.x, at.max.y])).collect()
}

fn encoded(image: RgbaImage, format: ImageFormat) -> Vec<u8> {
    let (mut bytes, image) = (Cursor::new(Vec::new()), image::DynamicImage::from(image));
    let image = if format == ImageFormat::Jpeg { image.into_rgb8().into() } else { image };
    image.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

const RED: Color = Color::rgb(0xff0000);
const BLUE: Color = Color::rgb(0x0000ff);
const ALL: [f32; 4] = [0.0, 0.0, 100.0, 40.0];

#[test]
fn a_shape_keeps_its_stroke_inside_and_reports_size_padding_and_outline() {
    let shape = read(
        "<shape><solid android:color='#f00'/><stroke android:width='2dp' android:color='#00f'/>
           <corners android:radius='3dp'/><size android:width='5dp' android:height='6dp'/>
           <padding android:left='1dp' android:bottom='4dp'/></shape>",
    );
    let inside = [2.0, 2.0, 98.0, 38.0];
    assert_eq!(shapes(&shape, |_| {}), [(RED, inside), (BLUE, inside)]);
    assert_eq!(ask(|cx| shape.intrinsic_size(cx)), Size::new(10, 12));
    assert_eq!(ask(|cx| shape.padding(cx)), Insets::new(0, 0, 8, 2));
    assert_eq!(ask(|cx| shape.outline(cx)).unwrap().shape.radii, [6.0; 4]);
}

#[test]
fn a_selector_draws_the_first_match() {
    let list = read(
        "<selector><item android:state_pressed='true' android:drawable='#f00'/><item><color android:color='#00f'/></item></selector>",
    );
    assert_eq!(shapes(&list, |_| {}), [(BLUE, ALL)]);
    assert_eq!(shapes(&list, |cx| cx.state |= DrawableState::PRESSED), [(RED, ALL)]);
    assert_eq!(shapes(&list.with_tint(RED), |_| {}), [(RED, ALL)]);
}

#[test]
fn layers_are_inset_sized_and_placed_by_direction() {
    let layers = read(
        "<layer-list><item android:drawable='#f00' android:top='1dp'/>
           <item android:drawable='#00f' android:gravity='end' android:width='5dp'/></layer-list>",
    );
    assert_eq!(
        shapes(&layers, |_| {}),
        [(RED, [0.0, 2.0, 100.0, 40.0]), (BLUE, [90.0, 0.0, 100.0, 40.0])]
    );
    assert_eq!(
        shapes(&layers, |cx| cx.direction = LayoutDirection::Rtl)[1].1,
        [0.0, 0.0, 10.0, 40.0]
    );
}

#[test]
fn an_inset_is_also_padding() {
    let inset =
        read("<inset android:drawable='#f00' android:inset='1dp' android:insetLeft='5dp'/>");
    assert_eq!(shapes(&inset, |_| {}), [(RED, [10.0, 2.0, 98.0, 38.0])]);
    assert_eq!(ask(|cx| inset.padding(cx)), Insets::new(2, 2, 2, 10));
}

#[test]
fn a_ripple_shows_its_content_at_rest_and_never_its_mask() {
    let ripple = read(
        "<ripple android:color='#400000ff'><item android:drawable='#f00'/>
           <item android:id='@android:id/mask' android:drawable='#fff'/></ripple>",
    );
    assert_eq!(shapes(&ripple, |_| {}), [(RED, ALL)]);
    let pressed = shapes(&ripple, |cx| cx.state |= DrawableState::PRESSED);
    assert_eq!(
        pressed.iter().map(|(color, _)| *color).collect::<Vec<_>>(),
        [RED, Color::argb(0x400000ff)]
    );
    assert!(!ripple.is_projected() && read("<ripple android:color='#000'/>").is_projected());
}

#[test]
fn the_level_clips_scales_turns_and_chooses() {
    let at_half = |xml| read(xml).with_level(5000);
    let printed = |xml| ops(&at_half(xml), |_| {}).iter().map(Op::to_string).collect::<Vec<_>>();
    assert!(
        printed("<clip android:drawable='#f00'/>").contains(&"clip rect [0, 0, 50, 40]".into())
    );
    let scaled = at_half(
        "<scale android:drawable='#f00' android:scaleWidth='100%' android:scaleGravity='right'/>",
    );
    assert_eq!(shapes(&scaled, |_| {}), [(RED, [50.0, 0.0, 100.0, 40.0])]);
    let chosen = at_half(
        "<level-list><item android:maxLevel='1' android:drawable='#f00'/><item android:maxLevel='5000' android:drawable='#00f'/></level-list>",
    );
    assert_eq!(shapes(&chosen, |_| {}), [(BLUE, ALL)]);
    let mut recorder = Recorder::new();
    recorder.begin(Section::Content);
    ask(|cx| {
        at_half("<rotate android:drawable='#f00' android:toDegrees='180'/>").draw(cx, &mut recorder)
    });
    let upright = recorder.finish().bounds(Section::Content);
    assert!(
        (upright.width() - 40.0).abs() < 5.0 && (upright.height() - 100.0).abs() < 5.0,
        "{upright:?}"
    );
}

#[test]
fn a_vector_is_scaled_from_its_viewport_and_tinted() {
    let vector = read(
        "<vector android:width='25dp' android:height='10dp' android:viewportWidth='10' android:viewportHeight='4' android:tint='#00f'>
           <group android:translateX='5'><path android:fillColor='#f00' android:pathData='M0,0h2v2H0z'/></group></vector>",
    );
    assert_eq!(ask(|cx| vector.intrinsic_size(cx)), Size::new(50, 20));
    let mut recorder = Recorder::new();
    recorder.begin(Section::Content);
    ask(|cx| vector.draw(cx, &mut recorder));
    let list = recorder.finish();
    let path = list
        .ops(Section::Content)
        .iter()
        .find(|recorded| matches!(recorded.op, Op::Shape(..)))
        .unwrap();
    assert_eq!(path.op.paint().unwrap().color, BLUE);
    assert!(
        (path.bounds.center().x - 60.0).abs() <= 1.0 && (path.bounds.width() - 20.0).abs() <= 4.0,
        "{path:?}"
    );
}

#[test]
fn path_data_may_be_as_loose_as_android_allows() {
    let tidy = parse_path_data("M0 0 L1 .5 h-2 a1 1 0 0 1 2 0 z");
    assert_eq!(parse_path_data("L1.0.5ch-2a1,1,0,0.0,1.0,2,0zm"), tidy);
    assert_eq!(parse_path_data("M0,0L1e0,.5h-2a1 1 0 012 0z"), tidy);
}

#[test]
fn bad_path_data_is_an_error_at_its_line() {
    let app = AppFiles::new().xml(
        "drawable/it.xml",
        "<vector android:width='1dp' android:height='1dp' android:viewportWidth='1' android:viewportHeight='1'>
           <path android:pathData='M0,0 X'/></vector>",
    );
    let error = app.open().drawable("it").unwrap_err();
    assert!(error.message().starts_with("bad path data") && error.line() == Some(2), "{error}");
}

#[test]
fn images_of_each_format_are_scaled_by_density() {
    for (file, format, side) in [
        ("drawable/it.png", ImageFormat::Png, 24),
        ("drawable-xxhdpi/it.jpg", ImageFormat::Jpeg, 8),
        ("drawable-nodpi/it.webp", ImageFormat::WebP, 12),
    ] {
        let app = AppFiles::new().bytes(file, encoded(RgbaImage::new(12, 12), format));
        let image = app.open().drawable("it").unwrap();
        assert_eq!(ask(|cx| image.intrinsic_size(cx)), Size::new(side, side), "{file}");
    }
}

#[test]
fn a_nine_patch_stretches_its_marked_part_and_reports_its_insets() {
    let mut image = RgbaImage::new(7, 7);
    for (x, y) in [(3, 0), (0, 3), (2, 6), (3, 6), (6, 3)] {
        image.put_pixel(x, y, Rgba([0, 0, 0, 255]));
    }
    image.put_pixel(5, 6, Rgba([255, 0, 0, 255]));
    let app = AppFiles::new().bytes("drawable/it.9.png", encoded(image, ImageFormat::Png));
    let patch = app.open().drawable("it").unwrap();
    assert_eq!(ask(|cx| patch.padding(cx)), Insets::new(4, 4, 4, 2));
    assert_eq!(ask(|cx| patch.optical_insets(cx)), Insets::new(0, 2, 0, 0));
    let drawn = ops(&patch, |_| {});
    assert_eq!(drawn.len(), 9);
    assert!(drawn[4].to_string().contains("[2, 2, 3, 3] to [4, 4, 96, 36]"), "{}", drawn[4]);
}
