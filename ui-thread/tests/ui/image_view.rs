//! An image view's size, and where it puts its image.

use viewroot_display_list::{Color, Op, Section, Size, Transform};
use viewroot_ui_thread::{
    Build, Id, Length, WRAP_CONTENT,
    drawable::{Drawable, ShapeDrawable},
    px,
    testing::Harness,
    widgets::{ImageView, ScaleType},
};

use crate::app_files::AppFiles;

fn picture(width: i32, height: i32) -> Drawable {
    ShapeDrawable::rectangle().fill(Color::RED).size(px(width), px(height)).into()
}

/// The colour of the one shape that the top view draws, and its edges.
fn drawn(ui: &Harness) -> (Color, [f32; 4]) {
    let list = ui.nodes().node(ui.top_view().unwrap()).unwrap().display_list.unwrap();
    let mut transform = Transform::default();
    for recorded in list.ops(Section::Content) {
        match &recorded.op {
            Op::Concat(more) => transform = more.then(&transform),
            Op::Shape(shape, paint) => {
                let at = transform.map_rect(shape.bounds());
                return (paint.color, [at.min.x, at.min.y, at.max.x, at.max.y]);
            }
            _ => {}
        }
    }
    panic!("nothing was drawn")
}

#[test]
fn each_scale_type_places_the_image_inside_the_padding() {
    for (scale_type, edges) in [
        (ScaleType::FitCenter, [10, 35, 110, 85]),
        (ScaleType::FitStart, [10, 10, 110, 60]),
        (ScaleType::FitEnd, [10, 60, 110, 110]),
        (ScaleType::FitXy, [10, 10, 110, 110]),
        (ScaleType::Center, [35, 48, 85, 73]),
        (ScaleType::CenterInside, [35, 48, 85, 73]),
        (ScaleType::CenterCrop, [-40, 10, 160, 110]),
        (ScaleType::Matrix(Transform::scale(2.0, 1.0)), [10, 10, 110, 35]),
    ] {
        let mut ui = Harness::new(120, 120).strict();
        ui.set_view(ImageView::new(picture(50, 25)).scale_type(scale_type).padding(px(10)));
        ui.settle();
        assert_eq!(drawn(&ui).1, edges.map(|edge| edge as f32), "{scale_type:?}");
    }
}

#[test]
fn adjusted_bounds_keep_the_aspect_ratio() {
    let size = |view: ImageView, width: Length| {
        let mut ui = Harness::new(300, 300).strict();
        ui.set_window_layout(width, WRAP_CONTENT);
        let view = ui.set_view(view);
        ui.settle();
        ui.state(view).measured().size
    };
    let plain = ImageView::new(picture(40, 20)).max_size(Some(px(10)), None);
    let adjusted = plain.clone().adjust_view_bounds(true);
    assert_eq!(size(plain.clone(), WRAP_CONTENT), Size::new(40, 20));
    assert_eq!(size(plain, px(100).into()), Size::new(100, 20));
    assert_eq!(size(adjusted.clone(), WRAP_CONTENT), Size::new(10, 5));
    assert_eq!(size(adjusted, px(100).into()), Size::new(100, 50));
}

#[test]
fn an_image_of_the_same_size_needs_no_layout() {
    let mut ui = Harness::new(50, 50).strict();
    let view: Id<ImageView> = ui.set_view(ImageView::new(picture(5, 5)));
    ui.settle();
    for (image, measures) in [(picture(5, 5), 0), (picture(6, 5), 1)] {
        ui.update(view, |view, cx| view.set_image(cx, Some(image)));
        let frame = ui.next_frame();
        assert_eq!((frame.measured().len(), frame.recorded()), (measures, vec![view.id()]));
    }
}

#[test]
fn appcompat_attributes_are_read() {
    let ui = AppFiles::new().show(
        "<androidx.appcompat.widget.AppCompatImageButton android:layout_width='match_parent'
           android:layout_height='match_parent' app:srcCompat='#f00' app:tint='#00f'
           android:background='@null' android:baselineAlignBottom='true'/>",
    );
    assert_eq!(drawn(&ui), (Color::rgb(0x0000ff), [0.0, 0.0, 360.0, 640.0]));
    let view = ui.state(ui.top_view().unwrap());
    assert_eq!((view.measured().baseline, view.is_clickable()), (Some(640), true));
}
