//! `ListView` with real pixels.

use viewroot::{prelude::*, testing::Harness};

use crate::strict::on_each_path;

const COLORS: [Color; 3] = [Color::RED, Color::GREEN, Color::BLUE];

fn stripes() -> ListView {
    ListView::from_fn(
        1_000_000,
        |ui| ui.create(PlainView),
        |ui, &row, position| {
            let mut row = ui.edit(row);
            row.set_background(COLORS[position % 3]);
            row.edit_layout_params(|params| {
                params.height = px(20 + (position % 7) as u8 * 9).into()
            });
        },
    )
}

#[test]
fn recycled_rows_and_dividers_leave_no_stale_pixels() {
    on_each_path(60, 160, |ui| {
        let list = stripes().divider(Color::BLACK, px(2));
        let list = ui
            .set_view(list.with(|cx| cx.edit_scroll_setup(|it| it.vertical_fading_edge = px(12))));
        ui.settle();
        for distance in [7, 31, -5, 150, 900, -44, 40_000_000, 3] {
            ui.edit(list).scroll_by(Axis::Vertical, distance);
            ui.next_frame();
            ui.assert_matches_full_repaint();
        }
    });
}

#[test]
fn a_fling_goes_on_for_half_a_second_without_the_ui_thread_and_shows_no_blank() {
    let mut ui = Harness::new(60, 160).strict();
    let list = ui.set_view(stripes());
    ui.settle();
    ui.edit(list).fling(Axis::Vertical, 5000.0);
    ui.next_frame();

    // The clock moves and the render thread gets its vsyncs, but no frame runs on this thread.
    let mut previous = Vec::new();
    for frame in 0..120 {
        let vsync = ui.now().next_vsync(ui.frame_interval());
        ui.clock().advance_to(vsync);
        ui.pulse_renderer(vsync);
        let picture = ViewRoot::screenshot(&mut ui).unwrap();
        let column: Vec<_> = (0..160).filter_map(|y| picture.pixel(IPoint::new(10, y))).collect();
        assert!(column.iter().all(|color| COLORS.contains(color)), "frame {frame} has a blank");
        assert!(frame >= 30 || column != previous, "frame {frame} did not move");
        previous = column;
    }
}
