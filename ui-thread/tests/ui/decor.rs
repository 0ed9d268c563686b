//! A window's decor, and the stub that keeps its action bar lazy.

use viewroot_ui_thread::{
    Build, MATCH_PARENT, PlainView, TreeError, Visibility, Window,
    inflate::Inflater,
    px,
    testing::Harness,
    widgets::{LinearLayout, ViewStub},
};

use crate::app_files::AppFiles;

const BADGE: &str =
    "<View android:id='@+id/badge' android:layout_width='30px' android:layout_height='20px'/>";

#[test]
fn the_action_bar_is_made_when_it_is_first_needed() {
    let mut ui = Harness::new(360, 640).strict();
    let window = Window::new(&mut ui);
    let page = window.set_content_view(&mut ui, PlainView).unwrap();
    window.show_action_bar(&mut ui, false);
    ui.settle();
    assert_eq!(ui.find_in(window.decor_view(), "action_bar"), None);
    assert_eq!((window.title(&ui), ui.frame_of(page)), (None, [0, 0, 360, 640]));

    window.set_title(&mut ui, "Notes");
    ui.settle();
    assert_eq!(window.title(&ui), Some("Notes"));
    assert_eq!(ui.frame_of(ui.by_name("action_bar")), [0, 0, 360, 56]);
    assert_eq!(ui.frame_of(window.content_frame()), [0, 56, 360, 640]);

    window.show_action_bar(&mut ui, false);
    ui.settle();
    assert_eq!(ui.frame_of(window.content_frame()), [0, 0, 360, 640]);
}

#[test]
fn content_is_replaced_by_a_view_or_a_layout_and_kept_when_that_fails() {
    let app = AppFiles::new().xml("layout/badge.xml", BADGE);
    let (mut ui, inflater) = (Harness::new(100, 100).strict(), Inflater::new(app.open()));
    let window = Window::new(&mut ui);
    let first = window.set_content_view(&mut ui, PlainView).unwrap();

    let badge = window.set_content_layout(&mut ui, &inflater, "badge").unwrap().root;
    ui.settle();
    assert!(ui.view(first).is_none());
    assert_eq!(ui.frame_of(badge), [0, 0, 30, 20]);

    assert!(window.set_content_layout(&mut ui, &inflater, "absent").is_err());
    assert_eq!(window.set_content_view(&mut ui, first).unwrap_err(), TreeError::Stale(first.id()));
    assert_eq!(*ui.state(window.content_frame()).children(), [badge]);
}

#[test]
fn a_stub_takes_no_room_and_then_hands_over_its_place_and_params() {
    let mut ui = Harness::new(100, 100).strict();
    let stub = ui.create(ViewStub::new(PlainView.size(px(1), px(1))).size(MATCH_PARENT, px(30)));
    let after = ui.create(PlainView.size(px(10), px(10)));
    ui.set_view(LinearLayout::vertical().child(stub).child(after));
    ui.settle();
    assert_eq!((ui.frame_of(after), ui.view_count()), ([0, 0, 10, 10], 3));

    let content = ViewStub::inflate(&mut ui, stub).unwrap();
    ui.settle();
    assert_eq!((ui.frame_of(content), ui.frame_of(after)), ([0, 0, 100, 30], [0, 30, 10, 40]));
    let again = ViewStub::inflate(&mut ui, stub).unwrap_err();
    assert_eq!(again.to_string(), "the ViewStub has been inflated already");
}

#[test]
fn showing_a_stub_inflates_its_layout() {
    let app = AppFiles::new().xml("layout/badge.xml", BADGE);
    let mut ui = app.show(
        "<FrameLayout android:layout_width='match_parent' android:layout_height='match_parent'>
           <ViewStub android:id='@+id/stub' android:inflatedId='@+id/shown' android:layout='@layout/badge'
               android:layout_width='50px' android:layout_height='5px' android:visibility='visible'/>
         </FrameLayout>",
    );
    let stub = ui.by_name("stub");
    assert!(ui.state(stub).is_gone());

    ui.edit(stub).set_visibility(Visibility::Invisible);
    ui.settle();
    assert!(ui.view(stub).is_none());
    let shown = ui.by_name("shown");
    assert_eq!(
        (ui.frame_of(shown), ui.state(shown).visibility()),
        ([0, 0, 50, 5], Visibility::Invisible)
    );
}
