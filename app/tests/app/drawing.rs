//! Android's drawing behaviour as pixels, through views, on all three paths.

use std::time::Duration;

use viewroot::{
    Bitmap, ScrollSetup,
    drawable::RippleDrawable,
    graphics::{BlendMode, LayerType, ScrollLimits},
    prelude::*,
    testing::Harness,
};

use crate::strict::on_each_path;

const WHITE: Color = Color::WHITE;
const RED: Color = Color::RED;
const BLUE: Color = Color::BLUE;

fn block(side: i32, color: Color) -> Element<PlainView> {
    PlainView.size(px(side), px(side)).background(color)
}

/// A frame of a fixed size, this far in from its parent's corner.
fn panel(side: i32, inset: i32) -> Element<FrameLayout> {
    FrameLayout::new().size(px(side), px(side)).margin(px(inset))
}

/// Draws the next frame, checks it against a full repaint, and gives the colours along the diagonal.
#[track_caller]
fn diagonal<const N: usize>(ui: &mut Harness, places: [i32; N]) -> [Color; N] {
    ui.next_frame();
    ui.assert_matches_full_repaint();
    places.map(|at| ui.pixel((at, at)))
}

fn green_of(color: Color) -> u8 {
    color.to_rgba()[1]
}

#[test]
fn the_background_stays_while_children_scroll_and_the_foreground_covers_them() {
    on_each_path(60, 60, |ui| {
        let top =
            ui.set_view(FrameLayout::new().background(BLUE).child(block(20, RED).margin(px(20))));
        assert_eq!(diagonal(ui, [5, 25, 55]), [BLUE, RED, BLUE]);
        ui.edit(top).scroll_to(Axis::Horizontal, 20);
        ui.edit(top).scroll_to(Axis::Vertical, 20);
        assert_eq!(diagonal(ui, [5, 25, 55]), [RED, BLUE, BLUE]);
        ui.edit(top).set_foreground(Some(Color::GREEN.into()), Gravity::FILL);
        assert_eq!(diagonal(ui, [5, 55]), [Color::GREEN; 2]);
    });
}

#[test]
fn clip_children_and_clip_to_padding() {
    on_each_path(60, 60, |ui| {
        let inner = ui.create(panel(20, 0).padding(px(5)).child(block(40, RED)));
        let top = ui.set_view(FrameLayout::new().child(inner));
        assert_eq!(diagonal(ui, [10, 17, 30]), [RED, WHITE, WHITE]);
        ui.edit(inner).set_clip_to_padding(false);
        assert_eq!(diagonal(ui, [10, 17, 30]), [RED, RED, WHITE]);
        ui.edit(top).set_clip_children(false);
        assert_eq!(diagonal(ui, [10, 17, 30]), [RED, RED, RED]);
    });
}

#[test]
fn a_raised_view_comes_to_the_front_and_casts_a_shadow() {
    on_each_path(80, 80, |ui| {
        let low = ui.create(block(30, RED).margin(px(20)));
        ui.set_view(FrameLayout::new().child(low).child(block(30, BLUE)));
        assert_eq!(diagonal(ui, [25]), [BLUE]);
        assert_eq!(ui.pixel((35, 52)), WHITE);
        ui.edit(low).set_elevation(dp(8));
        assert_eq!(diagonal(ui, [25]), [RED]);
        assert!(green_of(ui.pixel((35, 52))) < 245);
    });
}

#[test]
fn alpha_fades_a_group_as_one_unless_nothing_overlaps() {
    on_each_path(20, 20, |ui| {
        let group =
            ui.set_view(FrameLayout::new().alpha(0.5).children([block(20, RED), block(20, RED)]));
        assert!(green_of(diagonal(ui, [10])[0]).abs_diff(127) <= 2);
        ui.edit(group).set_overlapping_rendering(false);
        assert!(green_of(diagonal(ui, [10])[0]).abs_diff(64) <= 2);
    });
}

#[test]
fn what_is_hidden_or_outside_the_clip_is_not_drawn() {
    on_each_path(40, 40, |ui| {
        let mut ops_with = |extra: i32| {
            let behind = (0..extra).map(|_| block(10, BLUE));
            let outside = (0..extra).map(|_| block(10, BLUE).margin(px(100)));
            ui.set_view(
                FrameLayout::new().children(behind).child(block(40, RED)).children(outside),
            );
            ui.next_frame().frames()[0].work.ops_replayed
        };
        assert_eq!(ops_with(50), ops_with(0));
    });
}

#[test]
fn a_layer_is_drawn_again_only_when_something_inside_changes() {
    for layer in [LayerType::Software, LayerType::Hardware] {
        on_each_path(60, 60, |ui| {
            let inside = ui.create(block(10, RED));
            let kept =
                ui.create(panel(20, 0).child(inside).with(move |cx| cx.set_layer_type(layer)));
            ui.set_view(FrameLayout::new().child(kept));
            let updates = |ui: &mut Harness| ui.next_frame().frames()[0].work.layers_updated;
            assert_eq!(updates(ui), 1);
            ui.edit(kept).set_translation(30.0, 30.0);
            assert_eq!((updates(ui), ui.pixel((35, 35))), (0, RED));
            ui.edit(inside).set_background(BLUE);
            assert_eq!((updates(ui), ui.pixel((35, 35))), (1, BLUE));
        });
    }
}

#[test]
fn a_borderless_ripple_spreads_over_an_ancestors_background_and_is_cleared_away() {
    on_each_path(60, 60, |ui| {
        let ripple = RippleDrawable::new(Color::BLACK).radius(px(25));
        let icon = ui.create(PlainView.background(ripple).on_click(|_, _| {}));
        ui.set_view(FrameLayout::new().background(Color::YELLOW).child(panel(10, 25).child(icon)));
        ui.settle();
        ui.touch(MotionAction::Down, (30.0, 30.0));
        ui.advance(Duration::from_millis(300));
        assert!(green_of(diagonal(ui, [18])[0]) < 200, "outside both the icon and its parent");
        ui.touch(MotionAction::Up, (30.0, 30.0));
        ui.advance(Duration::from_secs(1));
        assert_eq!(diagonal(ui, [18, 30]), [Color::YELLOW; 2]);
        ui.assert_idle();
    });
}

#[test]
fn a_ghost_escapes_its_parents_clip_and_follows_its_view() {
    on_each_path(60, 60, |ui| {
        let view = ui.create(block(30, RED));
        let top = ui.set_view(FrameLayout::new().child(panel(10, 10).child(view)));
        assert_eq!(diagonal(ui, [15, 30]), [RED, WHITE]);
        let ghost = ui.add_ghost(top, view).unwrap();
        assert_eq!(diagonal(ui, [5, 15, 30]), [WHITE, RED, RED]);
        ui.edit(view).set_background(BLUE);
        assert_eq!(diagonal(ui, [15, 30]), [BLUE, BLUE]);
        ui.remove_view(ghost);
        assert_eq!(diagonal(ui, [15, 30]), [BLUE, WHITE]);
    });
}

#[test]
fn an_overlay_covers_the_children_and_a_transient_view_lies_among_them() {
    on_each_path(60, 60, |ui| {
        let top = ui.set_view(FrameLayout::new().child(block(30, RED)));
        let over = ui.add_overlay(top, block(1, BLUE), irect(0, 0, 10, 10)).unwrap();
        ui.add_transient_view(top, 0, block(1, Color::GREEN), irect(0, 0, 50, 50)).unwrap();
        assert_eq!(diagonal(ui, [5, 20, 40]), [BLUE, RED, Color::GREEN]);
        ui.remove_view(over);
        assert_eq!(diagonal(ui, [5]), [RED]);
    });
}

/// A 60 x 60 window onto a red square of 200, scrolled to `offset` both ways.
fn scroller(ui: &mut Harness, offset: i32, setup: impl FnOnce(&mut ScrollSetup)) {
    let top = ui.set_view(FrameLayout::new().child(block(200, RED)));
    ui.next_frame();
    let mut cx = ui.edit(top);
    cx.edit_scroll_setup(setup);
    for axis in [Axis::Horizontal, Axis::Vertical] {
        cx.set_scroll_limits(axis, ScrollLimits::new(0, 140));
        cx.scroll_to(axis, offset);
    }
    diagonal(ui, []);
}

#[test]
fn edges_fade_only_where_there_is_more_beyond() {
    for solid in [None, Some(WHITE)] {
        on_each_path(60, 60, |ui| {
            for (offset, expected) in [(0, [false, true]), (70, [true, true]), (140, [true, false])]
            {
                scroller(ui, offset, |setup| {
                    (setup.horizontal_fading_edge, setup.vertical_fading_edge) = (px(20), px(20));
                    setup.solid_color = solid;
                });
                let mut faded = |at| green_of(ui.pixel(at)) > 200;
                assert_eq!([faded((0, 30)), faded((59, 30))], expected);
                assert_eq!([faded((30, 0)), faded((30, 59))], expected);
                assert_eq!(ui.pixel((30, 30)), RED);
            }
        });
    }
}

#[test]
fn scrollbars_follow_the_offset_fade_when_idle_and_curve_on_a_round_window() {
    on_each_path(60, 60, |ui| {
        let bars = |setup: &mut ScrollSetup| {
            (setup.horizontal_scrollbar, setup.vertical_scrollbar) = (true, true)
        };
        let marked =
            |ui: &mut Harness| [(58, 5), (58, 30), (5, 58), (30, 58)].map(|at| ui.pixel(at) != RED);
        scroller(ui, 1, bars);
        assert_eq!(marked(ui), [true, false, true, false]);
        scroller(ui, 70, bars);
        assert_eq!(marked(ui), [false, true, false, true]);
        ui.settle();
        assert_eq!(marked(ui), [false; 4]);

        let mut configuration = Configuration::default();
        configuration.round = true;
        ui.set_context(Context::new(configuration));
        scroller(ui, 1, bars);
        assert!(ui.pixel((58, 5)) == RED && ui.pixel((54, 20)) != RED);
    });
}

#[test]
fn the_accessibility_highlight_is_drawn_last_and_moving_it_damages_both_places() {
    on_each_path(200, 60, |ui| {
        let [a, b] = [(); 2].map(|()| ui.create(block(20, RED).elevation(dp(1))).id());
        ui.set_view(LinearLayout::horizontal().children([a, b]));
        ui.set_accessibility_focus(Some(a));
        ui.settle();
        let ringed = |ui: &mut Harness| [(1, 10), (21, 10)].map(|at| green_of(ui.pixel(at)) > 100);
        assert_eq!(ringed(ui), [true, false]);
        ui.set_accessibility_focus(Some(b));
        let damage = ui.next_frame().damage();
        assert_eq!(ringed(ui), [false, true]);
        assert!(damage.iter().all(|rect| rect.max.x <= 42 && rect.max.y <= 22), "{damage:?}");
    });
}

#[test]
fn the_direct_dirty_rectangle_rises_through_offset_scroll_transform_and_clip() {
    let mut ui = Harness::with_renderer(200, 200, RenderPath::Direct).strict();
    let (leaf, other) = (ui.create(block(20, RED).margin(px(30))), ui.create(block(10, BLUE)));
    let middle = ui.create(panel(40, 100).child(leaf));
    ui.set_view(FrameLayout::new().child(middle).child(other));
    ui.edit(middle).scroll_to(Axis::Vertical, 25);
    ui.settle();
    ui.edit(leaf).invalidate();
    let frame = ui.next_frame();
    assert_eq!(frame.damage(), [irect(130, 105, 140, 125)]);
    assert!(!frame.recorded().contains(&other.id()));

    ui.edit(middle).set_scale(2.0, 2.0);
    ui.settle();
    ui.edit(leaf).invalidate();
    assert_eq!(ui.next_frame().damage(), [irect(140, 90, 160, 130).inflate(3, 3)]);
}

/// The prize is its background, and a finger erases the bitmap that covers that.
struct ScratchCard(Bitmap);

impl View for ScratchCard {
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_image(&self.0.image(), cx.bounds(), &Paint::default());
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.0.draw_circle(
            event.position,
            6.0,
            &Paint::default().with_blend_mode(BlendMode::Clear),
        );
        cx.invalidate();
        true
    }
}

#[test]
fn a_scratch_card_works() {
    on_each_path(60, 60, |ui| {
        let mut cover = Bitmap::new(Size::splat(60)).unwrap();
        cover.draw_color(Color::GRAY);
        ui.set_view(ScratchCard(cover).background(RED));
        ui.settle();
        ui.drag((10.0, 10.0), (30.0, 30.0));
        assert_eq!(diagonal(ui, [20, 50]), [RED, Color::GRAY]);
    });
}

#[test]
fn a_tree_at_the_depth_limit_is_drawn_and_dropped() {
    on_each_path(20, 20, |ui| {
        let mut deepest = ui.set_view(FrameLayout::new());
        for level in 2..viewroot::MAX_DEPTH {
            let alpha = if level % 8 == 0 { 0.999 } else { 1.0 };
            deepest = ui.add_view(deepest, FrameLayout::new().alpha(alpha)).unwrap();
        }
        let leaf = ui.add_view(deepest, block(20, RED)).unwrap();
        assert!(green_of(diagonal(ui, [10])[0]) < 40);
        ui.edit(leaf).set_background(Color::GREEN);
        assert!(green_of(diagonal(ui, [10])[0]) > 215);
    });
}

#[test]
fn a_rounded_clip_does_not_change_the_edges_of_what_is_well_inside_it() {
    on_each_path(120, 80, |ui| {
        let dot = viewroot::drawable::ShapeDrawable::oval().fill(RED);
        let content = LinearLayout::vertical().padding(px(15)).child(TextView::new("Thin text"));
        let card = ui.set_view(content.child(PlainView.size(px(21), px(21)).background(dot)));
        ui.settle();
        let unclipped = ui.screenshot();
        ui.edit(card).set_outline(viewroot::OutlineSource::Rounded(px(10)));
        ui.edit(card).set_clip_to_outline(true);
        ui.invalidate_all();
        ui.settle();
        let difference = viewroot::picture::Difference::between(&unclipped, &ui.screenshot());
        assert_eq!(difference.unwrap().pixels_over(2).count(), 0);
    });
}
