//! What goes into a view's display list and its node. The `viewroot` crate checks the pixels.

use viewroot_display_list::{Canvas, Color, Paint, Section, irect, rect};
use viewroot_ui_thread::{
    Build, DrawCx, Gravity, Key, OutlineSource, TreeError, View, ViewId, dp,
    drawable::{RippleDrawable, ShapeDrawable},
    px,
    testing::Harness,
    widgets::FrameLayout,
};

use crate::probe::{block, column};

fn drawn_children(ui: &Harness, view: impl Into<ViewId>) -> Vec<viewroot_display_list::NodeId> {
    let list = ui.nodes().node(view).unwrap().display_list.unwrap();
    [list.children().nodes.clone(), list.children().overlay.clone()].concat()
}

struct Painter;

impl View for Painter {
    fn on_draw(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.save();
        canvas.draw_rect(rect(0.0, 0.0, 1.0, 1.0), &Paint::fill(Color::GREEN));
    }

    fn on_draw_over_children(&self, _: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.restore();
        canvas.draw_rect(rect(0.0, 0.0, 2.0, 2.0), &Paint::fill(Color::BLUE));
    }

    fn child_drawing_order(&self, children: &mut [ViewId]) {
        children.reverse();
    }
}

#[test]
fn a_view_draws_its_parts_in_androids_order() {
    let mut ui = Harness::new(10, 10).strict();
    let view = ui.set_view(Painter.background(Color::RED).with(|cx| {
        cx.set_foreground(Some(Color::YELLOW.into()), Gravity::FILL);
        cx.set_autofilled(true);
        cx.set_focusable(true);
    }));
    ui.settle();
    ui.press_key(Key::Tab);
    let printed = ui.display_list(view).to_string();
    let colors: Vec<_> = printed.split_whitespace().filter(|word| word.starts_with('#')).collect();
    let highlights = ("#4dffeb3b", "#1f1a1c20");
    assert_eq!(
        colors,
        ["#ffff0000", "#ff00ff00", highlights.0, "#ff0000ff", "#ffffff00", highlights.1]
    );
}

#[test]
fn a_container_with_nothing_of_its_own_records_only_its_children() {
    let (mut ui, column, [a, b]) = column();
    assert_eq!(ui.display_list(column).op_count(), 0);
    assert_eq!(drawn_children(&ui, column), [a.node(), b.node()]);
    assert_eq!(ui.display_list(column).children().clip, None);

    ui.edit(column).set_padding(px(5));
    assert_eq!(ui.display_list(column).children().clip, Some(irect(5, 5, 95, 95)));
    ui.edit(column).set_clip_to_padding(false);
    ui.edit(column).set_clip_children(false);
    assert_eq!(ui.display_list(column).children().clip, None);
    assert!(!ui.state(a).properties().clip_to_bounds);
}

#[test]
fn guests_are_drawn_in_their_places_and_are_not_children() {
    // Not strict: a `Painter` lays out no children.
    let mut ui = Harness::new(100, 100);
    let [a, b] = [(); 2].map(|()| ui.create(block(10, 10)).id());
    let host = ui.set_view(Painter.children([a, b]));
    let inner = ui.create(block(5, 5).layout_gravity(Gravity::CENTER));
    let over = ui.add_overlay(host, FrameLayout::new().child(inner), irect(0, 0, 15, 15)).unwrap();
    let between = ui.add_transient_view(host, 1, block(1, 1), irect(0, 0, 9, 9)).unwrap();
    ui.settle();
    assert_eq!(drawn_children(&ui, host), [b, between.id(), a, over.id()].map(ViewId::node));
    assert_eq!(*ui.state(host).children(), [a, b]);
    assert_eq!(ui.frame_of(inner), [5, 5, 10, 10]);

    ui.remove_view(over);
    ui.remove_view(between);
    ui.settle();
    assert_eq!(drawn_children(&ui, host), [b.node(), a.node()]);
}

#[test]
fn a_ghost_draws_a_view_in_its_parents_stead() {
    let (mut ui, column, [_]) = column();
    let view = ui.create(block(10, 10));
    let parent = ui.add_view(column, FrameLayout::new().child(view)).unwrap();
    assert_eq!(ui.add_ghost(view, parent), Err(TreeError::Cycle(parent.id())));
    let ghost = ui.add_ghost(column, view).unwrap();
    ui.settle();
    assert_eq!(
        (drawn_children(&ui, parent), drawn_children(&ui, ghost)),
        (vec![], vec![view.id().node()])
    );
    assert_eq!(ui.frame_of(ghost), [0, 20, 10, 30]);

    ui.remove_view(ghost);
    ui.settle();
    assert_eq!(drawn_children(&ui, parent), [view.id().node()]);
    let ghost = ui.add_ghost(column, view).unwrap();
    ui.remove_view(view);
    ui.settle();
    assert!(ui.view(ghost).is_none());
}

#[test]
fn a_raised_views_outline_follows_its_background_and_size() {
    let (mut ui, _, [view]) = column();
    let outline = |ui: &mut Harness| {
        ui.settle();
        ui.nodes()
            .node(view)
            .unwrap()
            .properties
            .outline
            .map(|it| (it.shape.rect.width(), it.shape.radii[0]))
    };
    assert_eq!(outline(&mut ui), None);
    ui.edit(view).set_elevation(dp(2));
    assert_eq!(outline(&mut ui), Some((100.0, 0.0)));
    ui.edit(view).set_background(ShapeDrawable::rectangle().corner_radius(dp(4)).fill(Color::RED));
    ui.edit(view).edit_layout_params(|params| params.width = px(50).into());
    assert_eq!(outline(&mut ui), Some((50.0, 4.0)));
    ui.edit(view).set_outline(OutlineSource::Circle);
    assert_eq!(outline(&mut ui), Some((20.0, 10.0)));
}

#[test]
fn a_press_is_recorded_as_a_ripple_that_needs_no_more_frames() {
    let (mut ui, _, [view]) = column();
    ui.edit(view).set_background(RippleDrawable::default());
    ui.edit(view).set_clickable(true);
    ui.settle();
    assert!(ui.state(view).properties().project_background);
    ui.click(view);
    assert_eq!(ui.settle().recorded(), [view]);
    assert!(ui.display_list(view).animates_until().unwrap() > ui.now());
}

#[test]
fn layout_bounds_are_drawn_by_the_parent() {
    let (mut ui, column, [view]) = column();
    ui.edit(view).edit_layout_params(|params| params.margins = px(3).into());
    ui.set_show_layout_bounds(true);
    ui.settle();
    let list = ui.nodes().node(column).unwrap().display_list.unwrap();
    assert_eq!(list.bounds(Section::Overlay), rect(0.0, 0.0, 106.0, 26.0));
}
