//! Image resources: when they are decoded, at what size, and what is said about a damaged one.

use std::{cell::RefCell, rc::Rc, time::Duration};

use image::{Rgba, RgbaImage};
use viewroot_display_list::{
    AnimatedProperty, Axis, Canvas, IRect, Image, Op, Recorder, Section, Shader, Size, Transform,
};
use viewroot_ui_thread::{
    Context, ViewId,
    drawable::{Draw, Drawable, DrawableCx},
    inflate::Inflater,
    resources::Warning,
    testing::Harness,
    widgets::ImageView,
};

use crate::{
    app_files::{AppFiles, with_namespaces},
    decode::{assert_pixel, two_frame_gif},
    image_files::*,
};

const SIZED: &str = "android:layout_width='100px' android:layout_height='50px'";

/// An app whose `@drawable/photo` is 1600 x 800 pixels.
fn with_photo(folder: &str) -> AppFiles {
    let photo = png(flat(1600, 800, [10, 20, 30]), Metadata::default());
    AppFiles::new().bytes(&format!("{folder}/photo.png"), photo)
}

/// Shows a view of 100 x 50 pixels named `it`, in a frame named `frame`.
fn show(app: &AppFiles, tag_and_attributes: &str) -> Harness {
    app.show(&format!(
        "<FrameLayout android:id='@+id/frame' {SIZED}>
           <{tag_and_attributes} android:id='@+id/it' {SIZED}/></FrameLayout>"
    ))
}

fn image_op(ui: &Harness, view: ViewId) -> Option<Op> {
    let list = ui.nodes().node(view)?.display_list?;
    let mut ops = Section::ALL.into_iter().flat_map(|section| list.ops(section));
    ops.find(|recorded| image_in(&recorded.op).is_some()).map(|recorded| recorded.op.clone())
}

fn image_in(op: &Op) -> Option<Image> {
    match (op, op.paint().and_then(|paint| paint.shader.as_deref())) {
        (Op::Image { image, .. }, _) | (_, Some(Shader::Image { image, .. })) => {
            Some(image.clone())
        }
        _ => None,
    }
}

/// The image that the renderer has been sent for `it`.
fn sent(ui: &Harness) -> Image {
    image_in(&image_op(ui, ui.by_name("it")).unwrap()).unwrap()
}

fn drawn_alone(drawable: &Drawable) -> Image {
    let (context, mut recorder) = (Context::default(), Recorder::new());
    drawable.draw(&DrawableCx::new(&context, IRect::from_size(Size::splat(9))), &mut recorder);
    image_in(&recorder.finish().ops(Section::Content)[0].op).unwrap()
}

#[test]
fn a_gif_resource_shows_its_first_frame() {
    let app = AppFiles::new().bytes("drawable-nodpi/pic.gif", two_frame_gif());
    let ui = show(&app, "ImageView android:src='@drawable/pic'");
    assert_pixel(&sent(&ui), (4, 4), [255, 0, 0, 255]);
}

#[test]
fn a_resource_is_upright_and_in_srgb_at_any_size() {
    let metadata = Metadata { profile: Some(wide_profile(2.2)), orientation: Some(6) };
    let app = AppFiles::new()
        .bytes("drawable-nodpi/pic.png", png(flat(400, 800, [189, 90, 59]), metadata));
    let ui = show(&app, "ImageView android:src='@drawable/pic'");
    assert_eq!(sent(&ui).size(), Size::new(100, 50));
    assert_pixel(&sent(&ui), (4, 4), [216, 90, 54, 255]);
}

#[test]
fn a_photo_is_decoded_no_larger_than_its_scale_type_needs() {
    let app = with_photo("drawable-nodpi");
    for (attributes, width) in [
        ("android:scaleType='fitCenter'", 100),
        ("android:scaleType='fitXY'", 100),
        ("android:scaleType='fitCenter' android:paddingLeft='50px'", 50),
        ("android:scaleType='centerCrop' android:paddingLeft='50px'", 100),
        ("android:scaleType='center'", 1600),
        ("android:scaleX='1.5'", 200),
        ("android:rotation='30'", 100),
        ("android:rotationY='40'", 200),
    ] {
        let ui = show(&app, &format!("ImageView android:src='@drawable/photo' {attributes}"));
        assert_eq!(sent(&ui).size(), Size::new(width, width / 2), "{attributes}");
    }
}

#[test]
fn a_background_is_decoded_for_its_bounds_gravity_or_tiles() {
    let bitmap = |attributes| format!("<bitmap android:src='@drawable/photo' {attributes}/>");
    let layers = "<layer-list><item android:drawable='@drawable/photo'/></layer-list>";
    for (xml, width) in [
        (layers.to_owned(), 100),
        (bitmap("android:gravity='top'"), 400),
        (bitmap("android:filter='false'"), 1600),
        (bitmap("android:tileMode='repeat'"), 400),
    ] {
        let app = with_photo("drawable-xxxhdpi").xml("drawable/back.xml", &xml);
        let ui = show(&app, "View android:background='@drawable/back'");
        assert_eq!(sent(&ui).size().width, width, "{xml}");
        let op = image_op(&ui, ui.by_name("it")).unwrap();
        if let Some(Shader::Image { transform, .. }) = op.paint().unwrap().shader.as_deref() {
            assert_eq!(*transform, Transform::scale(1.0, 1.0));
        }
    }
}

#[test]
fn scaling_an_ancestor_decodes_again_and_moving_it_does_not() {
    let app = with_photo("drawable");
    let mut ui = show(&app, "ImageView android:src='@drawable/photo'");
    let (frame, small) = (ui.by_name("frame"), sent(&ui));
    ui.edit(frame).set_translation(7.5, 3.0);
    assert_eq!(ui.next_frame().recorded(), []);

    ui.edit(frame).set_scale(3.0, 3.0);
    ui.next_frame();
    assert_eq!(sent(&ui).size().width, 400);

    ui.edit(frame).set_scale(1.0, 1.0);
    ui.next_frame();
    assert_eq!(sent(&ui), small, "it comes from the cache");
    ui.assert_idle();
}

#[test]
fn a_zoom_has_its_sharpest_image_from_the_first_frame() {
    let app = with_photo("drawable");
    let mut ui = show(&app, "ImageView android:src='@drawable/photo'");
    let it = ui.by_name("it");
    ui.animate(it).scale(8.0).start();
    ui.next_frame();
    assert_eq!(sent(&ui).size().width, 800);
    assert_eq!(ui.settle().recorded(), []);
    ui.assert_idle();
}

#[test]
fn a_drawable_that_may_scale_the_canvas_gets_the_whole_image() {
    #[derive(Debug)]
    struct Magnifier(Drawable);
    impl Draw for Magnifier {
        fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
            canvas.scale(16.0, 16.0);
            self.0.draw(cx, canvas);
        }
    }
    let app = with_photo("drawable");
    let photo = app.open().drawable("photo").unwrap();
    assert_eq!(drawn_alone(&photo).size().width, 1600);

    let mut ui = show(&app, "ImageView android:src='@drawable/photo'");
    let it = ui.find::<ImageView>("it").unwrap();
    ui.update(it, |view, cx| view.set_image(cx, Some(Magnifier(photo).into())));
    ui.next_frame();
    assert_eq!(sent(&ui).size().width, 1600);
}

#[test]
fn shrinking_averages_and_what_is_transparent_tints_nothing() {
    let stripe =
        |x: u32, _| Rgba(if x.is_multiple_of(2) { [200, 0, 0, 255] } else { [0, 255, 0, 0] });
    let stripes = png(RgbaImage::from_fn(801, 403, stripe), Metadata::default());
    let app = AppFiles::new().bytes("drawable/photo.png", stripes);
    let image = sent(&show(&app, "View android:background='@drawable/photo'"));
    assert_eq!(image.size(), Size::new(101, 51));
    assert_pixel(&image, (100, 50), [200, 0, 0, 128]);
}

#[test]
fn only_photos_near_the_window_are_in_display_lists() {
    let row = "<ImageView android:src='@drawable/photo'
                 android:layout_width='match_parent' android:layout_height='300px'/>";
    let app = with_photo("drawable");
    let ui = &mut app.show(&format!(
        "<ScrollView android:id='@+id/scroll' {SIZED}>
           <LinearLayout android:id='@+id/rows' android:orientation='vertical' {SIZED}>{}
         </LinearLayout></ScrollView>",
        row.repeat(30)
    ));
    let rows: Vec<_> = ui.state(ui.by_name("rows")).children().into_iter().collect();
    let drawn =
        |ui: &Harness| Vec::from_iter((0..30).filter(|&row| image_op(ui, rows[row]).is_some()));
    assert_eq!(drawn(ui), [0, 1, 2, 3, 4]);

    let scroll = ui.by_name("scroll");
    ui.animate(scroll)
        .property(AnimatedProperty::Scroll(Axis::Vertical), 6000.0)
        .duration(Duration::from_secs(1))
        .start();
    while ui.is_animating(scroll, AnimatedProperty::Scroll(Axis::Vertical)) {
        ui.next_frame();
        let top_row = ui.state(scroll).scroll().y as usize / 300;
        assert!((top_row..top_row + 3).all(|row| drawn(ui).contains(&row)), "at row {top_row}");
    }
    ui.settle();
    assert_eq!(drawn(ui), [17, 18, 19, 20, 21, 22, 23, 24]);
}

#[test]
fn the_cache_drops_the_oldest_image_when_it_is_over_its_budget() {
    // Three of 48 MB do not fit in 128 MiB.
    let photo = png(image::GrayImage::new(4000, 3000), Metadata::default());
    let names = ["a", "b", "c"];
    let app = names
        .iter()
        .fold(AppFiles::new(), |app, name| app.bytes(&format!("drawable/{name}.png"), &photo));
    let resources = app.open();
    let images = names.map(|name| drawn_alone(&resources.drawable(name).unwrap()).downgrade());
    assert_eq!(images.map(|image| image.is_alive()), [false, true, true]);
}

#[test]
fn damage_past_the_header_is_one_warning_when_it_is_drawn_or_checked() {
    let half = |file: Vec<u8>| file[..file.len() / 2].to_vec();
    for (file, fault) in [
        (half(png(noisy(64), Metadata::default())), "cannot be decoded"),
        (half(jpeg(noisy(64), Metadata::default())), "is damaged"),
        (jpeg(noisy(8), with_profile(b"no profile".into())), "without its colour profile"),
    ] {
        for check in [false, true] {
            let app = AppFiles::new().bytes("drawable/bad.png", &file);
            let late = Rc::new(RefCell::new(Vec::<Warning>::new()));
            let heard = late.clone();
            let inflater = Inflater::new(app.open())
                .check_images(check)
                .on_image_warning(move |warning| heard.borrow_mut().push(warning.clone()));
            let mut ui = Harness::new(100, 50).strict();
            let layout =
                with_namespaces(&format!("<ImageView {SIZED}\n\nandroid:src='@drawable/bad'/>"));
            let inflated = inflater.inflate_str(&mut ui, &layout).unwrap();
            assert_eq!((inflated.warnings.len(), late.borrow().len()), (usize::from(check), 0));

            ui.set_view(inflated.root);
            ui.settle();
            ui.invalidate_all();
            ui.settle();
            let all = [inflated.warnings, late.take()].concat();
            let [warning] = &all[..] else { panic!("{all:?}") };
            assert!(warning.to_string().starts_with("<layout>:3: "), "{warning}");
            assert!(
                warning.message.contains("bad.png") && warning.message.contains(fault),
                "{warning}"
            );
        }
    }
}
