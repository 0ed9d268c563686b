//! Flings and scrollbars look the same on every path.

use std::time::Duration;

use viewroot::{graphics::LayerType, picture::Difference, prelude::*, testing::Harness};

use crate::strict::on_each_path;

#[test]
fn the_scrollbar_of_a_scroller_with_a_layer_comes_and_goes() {
    on_each_path(40, 40, |ui| {
        let page = PlainView.background(Color::RED).with(|cx| cx.set_min_height(px(60)));
        let scroller = ui.set_view(ScrollView::new().child(page));
        ui.edit(scroller).set_layer_type(LayerType::Software);
        ui.settle();
        for persistent in [true, false] {
            ui.edit(scroller).edit_scroll_setup(|setup| setup.persistent_scrollbars = persistent);
            ui.next_frame();
            assert_eq!(ui.pixel((38, 10)) != Color::RED, persistent);
        }

        // It wakes the bar and moves nothing.
        ui.edit(scroller).fling(Axis::Vertical, -500.0);
        ui.next_frame();
        assert_ne!(ui.pixel((38, 10)), Color::RED);
        ui.settle();
        assert_eq!(ui.pixel((38, 10)), Color::RED);
    });
}

#[test]
fn a_lists_fling_is_at_the_same_offset_on_each_path_in_every_frame() {
    let mut windows = [RenderPath::Software, RenderPath::Direct].map(|path| {
        let mut ui = Harness::with_renderer(40, 60, path).strict();
        let list = ui.set_view(ListView::from_fn(
            10_000,
            |ui| ui.create(PlainView.size(MATCH_PARENT, px(14))),
            |ui, &row, position| ui.edit(row).set_background(Color::rgb(position as u32 * 0x3917)),
        ));
        ui.settle();
        // Its first step goes past the rows that exist.
        ui.edit(list).fling(Axis::Vertical, 6000.0);
        (ui, list)
    });
    for frame in 0..8 {
        let [software, direct] = windows.each_mut().map(|(ui, list)| {
            ui.next_frame();
            (ui.state(*list).scroll(), ui.screenshot())
        });
        assert_eq!(software.0, direct.0, "frame {frame}");
        assert!(Difference::between(&software.1, &direct.1).unwrap().max() <= 2, "frame {frame}");
    }
}

#[test]
fn a_fling_that_went_on_out_of_sight_stops_where_it_has_got_to() {
    let hides: [fn(&mut Harness, ViewId); 2] = [
        |ui, scroller| ui.edit(scroller).set_visibility(Visibility::Invisible),
        |ui, _| ui.set_stopped(true),
    ];
    for hide in hides {
        on_each_path(40, 40, |ui| {
            let page = PlainView.with(|cx| cx.set_min_height(px(5000)));
            let scroller = ui.set_view(ScrollView::new().child(page));
            ui.settle();
            ui.edit(scroller).fling(Axis::Vertical, 2000.0);
            ui.next_frame();
            hide(ui, scroller.id());
            ui.advance(Duration::from_millis(100));
            let reached = ui.state(scroller).scroll();
            ui.edit(scroller).stop_scrolling();
            assert_eq!(ui.state(scroller).scroll(), reached);
        });
    }
}
