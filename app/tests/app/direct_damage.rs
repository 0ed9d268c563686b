//! The direct path repaints all that a change touches, and no more.

use std::time::Duration;

use viewroot::{
    LayoutTransition,
    drawable::{RippleDrawable, ShapeDrawable},
    graphics::{EdgeTreatment, LayerType, RenderEffect},
    prelude::*,
    testing::Harness,
};

use crate::strict::on_each_path;

/// Where the small view is, in a window of 200 x 200.
const PLACE: IRect = irect(100, 100, 130, 130);

fn small() -> Element<PlainView> {
    PlainView.size(px(30), px(30)).margin(px(100)).background(Color::RED)
}

/// A settled window on `path`, whose top view holds a backdrop and then the small view.
fn window(path: RenderPath, clips: bool) -> (Harness, ViewId, ViewId) {
    let mut ui = Harness::with_renderer(200, 200, path).strict();
    let view = ui.create(small()).id();
    let backdrop = PlainView.size(px(120), px(120)).background(Color::BLUE);
    let top = ui.set_view(FrameLayout::new().background(Color::WHITE).child(backdrop).child(view));
    ui.edit(top).set_clip_children(clips);
    ui.settle();
    (ui, top.id(), view)
}

/// The bounds of all that is repainted until the window is at rest, which must be enough.
#[track_caller]
fn repainted(ui: &mut Harness) -> IRect {
    let damage = ui.settle().damage();
    ui.assert_matches_full_repaint();
    damage.iter().fold(IRect::zero(), |all, part| all.union(part))
}

#[test]
fn removing_a_raised_view_repaints_what_the_other_paths_do() {
    for clips in [true, false] {
        let [software, direct] = [RenderPath::Software, RenderPath::Direct].map(|path| {
            let (mut ui, _, view) = window(path, clips);
            ui.edit(view).set_elevation(dp(6));
            ui.settle();
            ui.remove_view(view);
            repainted(&mut ui)
        });
        assert_eq!(direct, software);
    }
}

#[test]
fn each_change_to_the_children_repaints_only_the_child() {
    type Change = fn(&mut Harness, ViewId, ViewId);
    let changes: [(&str, Change); 11] = [
        ("remove", |ui, _, view| ui.remove_view(view)),
        ("detach", |ui, _, view| ui.detach_view(view)),
        ("add", |ui, top, _| _ = ui.add_view(top, small())),
        ("add from within", |ui, top, _| {
            let top = ui.downcast::<FrameLayout>(top).unwrap();
            ui.update(top, |_, cx| cx.add_child(small()));
        }),
        ("reorder", |ui, _, view| ui.move_view(view, 0)),
        ("hide", |ui, _, view| ui.edit(view).set_visibility(Visibility::Invisible)),
        ("take away", |ui, _, view| ui.edit(view).set_visibility(Visibility::Gone)),
        ("overlay", |ui, top, _| _ = ui.add_overlay(top, small(), PLACE)),
        ("transient", |ui, top, _| _ = ui.add_transient_view(top, 1, small(), PLACE)),
        ("ghost", |ui, top, view| {
            let ghost = ui.add_ghost(top, view).unwrap();
            ui.next_frame();
            ui.remove_view(ghost);
        }),
        ("fade out", |ui, top, view| {
            ui.edit(top).set_layout_transition(Some(LayoutTransition::default()));
            ui.remove_view(view);
        }),
    ];
    let mut faults = Vec::new();
    for (name, change) in changes {
        for clips in [true, false] {
            let (mut ui, top, view) = window(RenderPath::Direct, clips);
            change(&mut ui, top, view);
            let area = repainted(&mut ui);
            if area != PLACE {
                faults.push(format!("{name}, with clips {clips}: {area:?}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

/// Marks its corner once it has more than one child.
struct Crowded;

impl View for Crowded {
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if cx.children().len() > 1 {
            canvas.draw_rect(rect(0.0, 0.0, 9.0, 9.0), &Paint::fill(Color::GREEN));
        }
    }
}

#[test]
fn what_a_container_draws_of_its_children_follows_them() {
    // Not strict: `Crowded` lays out no children, so that only its own drawing changes.
    let mut ui = Harness::with_renderer(200, 200, RenderPath::Direct);
    let top = ui.set_view(Crowded.child(small()));
    ui.settle();
    let second = ui.add_view(top, small()).unwrap();
    ui.settle();
    assert_eq!(ui.pixel((4, 4)), Color::GREEN);
    ui.remove_view(second);
    ui.settle();
    assert_eq!(ui.pixel((4, 4)), Color::WHITE);
}

/// Stacks its children, and draws them backwards while there are three.
struct Shuffler(FrameLayout);

impl View for Shuffler {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.0.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.0.on_layout(cx);
    }

    fn child_drawing_order(&self, children: &mut [ViewId]) {
        if children.len() == 3 {
            children.reverse();
        }
    }
}

#[test]
fn a_drawing_order_that_depends_on_the_children_follows_them() {
    let mut ui = Harness::with_renderer(200, 200, RenderPath::Direct).strict();
    let squares = [Color::GREEN, Color::BLUE].map(|it| PlainView.size(px(9), px(9)).background(it));
    let top = ui.set_view(Shuffler(FrameLayout::new()).children(squares));
    ui.settle();
    let third = ui.add_view(top, small()).unwrap();
    ui.settle();
    assert_eq!(ui.pixel((4, 4)), Color::GREEN);
    ui.remove_view(third);
    ui.settle();
    assert_eq!(ui.pixel((4, 4)), Color::BLUE);
}

#[test]
fn a_ripple_that_finds_a_receiver_leaves_the_layer_that_it_was_in() {
    let mut ui = Harness::with_renderer(200, 200, RenderPath::Direct).strict();
    let icon = ui.create(small().background(RippleDrawable::new(Color::BLACK)));
    let top = ui.set_view(FrameLayout::new().child(icon));
    ui.edit(icon).set_layer_type(LayerType::Software);
    ui.edit(icon).press(Point::zero());
    ui.advance(Duration::from_secs(1));
    ui.edit(top).set_background(Color::YELLOW);
    ui.assert_matches_full_repaint();
}

#[test]
fn a_scrollbar_that_is_thicker_than_its_unclipped_view_is_repainted_whole() {
    let (mut ui, top, _) = window(RenderPath::Direct, false);
    let page = PlainView.with(|cx| cx.set_min_height(px(90)));
    let scroller = ScrollView::new().size(px(1), px(30)).margin(px(150)).child(page);
    let scroller = ui.add_view(top, scroller).unwrap();
    ui.settle();
    ui.edit(scroller).scroll_by(Axis::Vertical, 5);
    ui.next_frame();
    assert_ne!(ui.pixel((148, 155)), Color::WHITE);
}

/// The small view, in a panel that reaches 50 pixels past it on each side and is blurred.
fn blurred_window(edges: EdgeTreatment) -> (Harness, ViewId, ViewId, i32) {
    let (mut ui, top, view) = window(RenderPath::Direct, false);
    let panel = FrameLayout::new().size(px(130), px(130)).margin(px(50));
    let panel = ui.add_view(top, panel).unwrap().id();
    ui.detach_view(view);
    ui.add_view(panel, view).unwrap();
    ui.edit(view).edit_layout_params(|params| params.margins = px(50).into());
    let blur = RenderEffect::blur(4.0, 4.0, edges);
    let reach = blur.reach();
    ui.edit(panel).set_render_effect(Some(blur));
    ui.settle();
    (ui, panel, view, reach)
}

#[test]
fn a_change_inside_an_effect_is_repainted_as_far_as_the_effect_reaches() {
    let (mut ui, _, view, reach) = blurred_window(EdgeTreatment::Clamp);
    ui.edit(view).set_background(Color::GREEN);
    assert_eq!(repainted(&mut ui), PLACE.inflate(reach, reach));
}

#[test]
fn removing_a_view_with_an_effect_repaints_the_effects_output() {
    for (edges, spreads) in [(EdgeTreatment::Clamp, 0), (EdgeTreatment::Decal, 1)] {
        let (mut ui, panel, _, reach) = blurred_window(edges);
        ui.remove_view(panel);
        let margin = spreads * reach;
        assert_eq!(repainted(&mut ui), irect(50, 50, 180, 180).inflate(margin, margin));
    }
}

#[test]
fn an_effect_is_applied_again_only_when_something_inside_changes() {
    let (mut ui, panel, view, _) = blurred_window(EdgeTreatment::Decal);
    let updates = |ui: &mut Harness| ui.next_frame().frames()[0].work.layers_updated;
    ui.edit(panel).set_translation(5.0, 5.0);
    ui.edit(panel).set_alpha(0.8);
    assert_eq!(updates(&mut ui), 0);
    ui.edit(view).set_background(Color::GREEN);
    assert_eq!(updates(&mut ui), 1);
}

#[test]
fn the_caret_of_a_scrolled_field_blinks_whole() {
    let mut ui = Harness::with_renderer(200, 200, RenderPath::Direct).strict();
    let field = ui.set_view(EditText::new("Hi"));
    ui.edit(field).request_focus();
    ui.edit(field).scroll_by(Axis::Vertical, 8);
    ui.settle();
    assert!(!ui.advance(Duration::from_millis(600)).damage().is_empty());
    ui.assert_matches_full_repaint();
}

#[test]
fn text_that_is_measured_again_while_layout_is_held_is_not_left_stale() {
    on_each_path(200, 200, |ui| {
        let field = ui.create(EditText::new("Several words that wrap").multi_line());
        let top = ui.set_view(FrameLayout::new().child(field));
        ui.settle();
        ui.edit(top).suppress_layout(true);
        ui.edit(field).edit_layout_params(|params| params.width = px(90).into());
        ui.assert_matches_full_repaint();
    });
}

#[test]
fn dividers_are_not_left_stale_by_a_margin_that_changes_while_layout_is_held() {
    on_each_path(200, 200, |ui| {
        let line = ShapeDrawable::rectangle().size(px(2), px(2)).fill(Color::BLUE);
        let view = ui.create(small());
        let column = LinearLayout::vertical().divider(line, ShowDividers::all()).child(view);
        let column = ui.set_view(column);
        ui.settle();
        ui.edit(column).suppress_layout(true);
        ui.edit(view).edit_layout_params(|params| params.margins = px(9).into());
        ui.assert_matches_full_repaint();
    });
}
