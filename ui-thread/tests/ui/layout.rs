//! Frames, layout requests, and holding layout back.

use viewroot_display_list::{Size, irect};
use viewroot_ui_thread::{
    Build, LayoutParams, MeasureSpec, UpdateCx, View, px,
    testing::Harness,
    widgets::{FrameLayout, LinearLayout},
};

use crate::probe::{Log, block, column, grid, on_layout};

#[test]
fn a_request_visits_only_the_path_to_the_view() {
    let (mut ui, cells) = grid();
    let row = ui.state(cells[4321]).parent().unwrap();
    ui.edit(cells[4321]).request_layout();
    let frame = ui.next_frame();
    let path = [cells[4321], row, ui.top_view().unwrap()];
    assert_eq!((frame.measured(), frame.laid_out()), (path.into(), path.into()));
    assert_eq!(frame.recorded(), []);
}

struct Resized(Log<(Size, Size)>);

impl View for Resized {
    fn on_size_changed(&mut self, cx: &mut UpdateCx, old: Size) {
        self.0.push((old, cx.size()));
    }
}

#[test]
fn a_view_hears_of_a_new_size_and_its_listener_of_any_new_frame() {
    let (mut ui, column, [above, other]) = column();
    let (sizes, frames) = (Log::new(), Log::new());
    let view = ui.insert_view(column, 1, Resized(sizes.clone()).size(px(10), px(10))).unwrap();
    ui.settle();
    assert_eq!(sizes.take(), [(Size::zero(), Size::new(10, 10))]);
    let log = frames.clone();
    ui.edit(view).add_on_layout_change(move |_, change| log.push((change.old, change.new)));

    ui.edit(other).request_layout();
    ui.settle();
    assert_eq!(frames.take(), []);

    ui.edit(above).set_layout_params(LayoutParams::new(px(100), px(25)));
    assert_eq!(ui.settle().recorded(), [above], "the views that only moved keep their lists");
    assert_eq!(frames.take(), [(irect(0, 20, 10, 30), irect(0, 25, 10, 35))]);
    assert_eq!(sizes.take(), []);
}

#[test]
fn a_frame_need_not_be_the_measured_size() {
    let mut ui = Harness::new(100, 100).strict();
    let child = ui.create(block(10, 10));
    let parent = on_layout(move |cx| {
        cx.measure_child(child.id(), MeasureSpec::exactly(10), MeasureSpec::exactly(10));
        cx.layout_child(child.id(), irect(1, 2, 33, 44));
    });
    ui.set_view(parent.child(child));
    ui.settle();
    assert_eq!(ui.frame_of(child), [1, 2, 33, 44]);
}

#[test]
fn a_request_during_layout_is_met_in_the_same_frame() {
    let (mut ui, _, [first, second]) = column();
    let mut once = Some(LayoutParams::new(px(100), px(5)));
    ui.edit(second).add_on_layout_change(move |ui, _| {
        once.take().into_iter().for_each(|params| ui.edit(first).set_layout_params(params));
    });
    ui.edit(second).request_layout();
    assert_eq!(ui.next_frame().traversals().len(), 1);
    assert_eq!(ui.frame_of(second), [0, 5, 100, 25]);
    ui.assert_idle();
}

#[test]
fn a_view_that_always_asks_gets_two_passes_a_frame() {
    let (mut ui, _, [greedy]) = column();
    ui.edit(greedy).add_on_layout_change(|ui, change| ui.edit(change.view).request_layout());
    ui.edit(greedy).request_layout();
    for _ in 0..3 {
        assert_eq!(ui.next_frame().laid_out().iter().filter(|&&id| id == greedy).count(), 2);
    }
}

#[test]
#[should_panic(expected = "never settled: Layout of View #greedy at ui-thread/tests/ui/layout.rs")]
fn the_harness_says_who_keeps_asking() {
    let (mut ui, _, [greedy]) = column();
    ui.edit(greedy).set_name("greedy");
    ui.edit(greedy).add_on_layout_change(|ui, change| ui.edit(change.view).request_layout());
    ui.settle();
}

#[test]
fn suppressed_layout_is_replayed() {
    let mut ui = Harness::new(100, 100).strict();
    let child = ui.create(block(10, 10));
    let held = ui.create(LinearLayout::vertical().child(child));
    ui.set_view(FrameLayout::new().child(held));
    ui.settle();

    ui.edit(held).suppress_layout(true);
    ui.edit(child).set_layout_params(LayoutParams::new(px(30), px(30)));
    ui.settle();
    assert_eq!([ui.frame_of(held), ui.frame_of(child)], [[0, 0, 10, 10]; 2]);
    ui.edit(held).suppress_layout(false);
    ui.settle();
    assert_eq!([ui.frame_of(held), ui.frame_of(child)], [[0, 0, 30, 30]; 2]);
}

#[test]
fn a_child_layout_request_leaves_the_ancestors_alone() {
    let (mut ui, column, []) = column();
    let inner = ui.add_view(column, FrameLayout::new()).unwrap();
    ui.settle();
    ui.edit(inner).request_child_layout();
    let frame = ui.next_frame();
    assert_eq!((frame.measured(), frame.laid_out()), (vec![], vec![inner.id()]));
    ui.assert_idle();
}
