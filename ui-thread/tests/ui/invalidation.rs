//! How much is recorded and sent for each kind of change.

use viewroot_display_list::{Color, LayerType, NodeChange, Point, Size, irect};
use viewroot_ui_thread::{Build, UpdateCx, Visibility, dp, widgets::FrameLayout};

use crate::probe::{block, column, grid};

#[test]
fn among_ten_thousand_views_invalidating_one_records_one_list() {
    let (mut ui, cells) = grid();
    ui.edit(cells[7919]).invalidate();
    ui.edit(cells[7919]).set_background(Color::BLUE);
    let frame = ui.next_frame();
    assert_eq!((frame.measured(), frame.recorded()), (vec![], vec![cells[7919]]));
    assert!(matches!(ui.nodes().latest_frame().changes[..], [(_, NodeChange::DisplayList(_))]));
    ui.assert_idle();
}

#[test]
fn among_ten_thousand_views_changing_a_property_records_none() {
    let (mut ui, cells) = grid();
    let changes: [fn(&mut UpdateCx); 11] = [
        |cx| cx.set_translation(3.0, 4.0),
        |cx| cx.set_alpha(0.5),
        |cx| cx.set_scale(2.0, 1.0),
        |cx| cx.set_rotation(10.0),
        |cx| cx.set_rotation_x(10.0),
        |cx| cx.set_rotation_y(10.0),
        |cx| cx.set_camera_distance(100.0),
        |cx| cx.set_pivot(Some(Point::zero())),
        |cx| cx.set_elevation(dp(4)),
        |cx| cx.set_clip_bounds(Some(irect(0, 0, 5, 5))),
        |cx| cx.set_layer_type(LayerType::Hardware),
    ];
    for change in changes {
        let before = ui.nodes().node(cells[42]).unwrap().properties;
        change(&mut ui.edit(cells[42]));
        assert_eq!(ui.next_frame().recorded(), []);
        let sent = ui.nodes().latest_frame().changes;
        assert!(matches!(&sent[..], [(_, NodeChange::Properties(after))] if *after != before));

        change(&mut ui.edit(cells[42]));
        ui.assert_idle();
    }
}

#[test]
fn among_ten_thousand_views_an_idle_second_draws_nothing_and_never_wakes() {
    let (mut ui, _) = grid();
    assert_eq!(ui.next_wake(), None);
    ui.assert_idle();
}

#[test]
fn values_that_are_not_finite_are_ignored() {
    let (mut ui, _, [view]) = column();
    let before = ui.state(view).properties().clone();
    for value in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        let mut cx = ui.edit(view);
        cx.set_translation(value, value);
        cx.set_alpha(value);
        cx.set_pivot(Some(Point::splat(value)));
        cx.set_camera_distance(value);
        ui.animate(view).scale(value).start();
    }
    ui.settle();
    assert_eq!(*ui.state(view).properties(), before);
}

#[test]
fn a_hidden_view_is_recorded_only_when_it_is_shown_again() {
    let (mut ui, column, []) = column();
    let inner = ui.create(block(10, 10));
    let page = ui.add_view(column, FrameLayout::new().child(inner)).unwrap();
    ui.settle();
    ui.edit(page).set_visibility(Visibility::Invisible);
    assert_eq!(ui.next_frame().recorded(), []);

    ui.edit(inner).set_background(Color::BLUE);
    ui.assert_idle();
    ui.edit(page).set_visibility(Visibility::Visible);
    assert_eq!(ui.next_frame().recorded(), [inner.id()]);
}

#[test]
fn a_stopped_or_empty_window_draws_nothing_and_is_drawn_whole_on_return() {
    type Switch = fn(&mut viewroot_ui_thread::ViewRoot, bool);
    let ways: [Switch; 2] = [
        |ui, away| ui.set_stopped(away),
        |ui, away| ui.set_size(Size::splat(if away { 0 } else { 100 })),
    ];
    for go in ways {
        let (mut ui, _, [view]) = column();
        go(&mut ui, true);
        ui.edit(view).set_background(Color::BLUE);
        assert_eq!(ui.settle().frames().len(), 0);
        go(&mut ui, false);
        assert!(ui.settle().recorded().contains(&view));
        assert!(ui.nodes().latest_frame().repaint_all);
    }
}

#[test]
fn a_request_is_traced_to_the_line_that_made_it() {
    let (mut ui, _, [view]) = column();
    let line = line!() + 1;
    ui.edit(view).set_background(Color::BLUE);
    let frame = ui.next_frame();
    let [request] = frame.traversals()[0].requests[..] else { panic!("not one request") };
    assert_eq!(
        (request.view, request.location.file(), request.location.line()),
        (view, file!(), line)
    );
}

#[test]
fn a_new_subtree_is_traced_to_the_line_that_added_it() {
    let (mut ui, column, []) = column();
    let line = line!() + 1;
    ui.add_view(column, FrameLayout::new().child(block(5, 5))).unwrap();
    let frame = ui.next_frame();
    let lines =
        frame.traversals()[0].requests.iter().map(|it| (it.location.file(), it.location.line()));
    assert_eq!(lines.collect::<Vec<_>>(), [(file!(), line)]);
}
