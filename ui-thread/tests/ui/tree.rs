//! Adding, moving and removing views, and ids that outlive them.

use viewroot_display_list::Color;
use viewroot_ui_thread::{
    Build, ColorRole, Configuration, Context, Edges, LayoutDirection, MAX_DEPTH, PlainView, Theme,
    TreeError, UpdateCx, View, dp, testing::Harness, widgets::FrameLayout,
};

use crate::probe::{Log, block, column};

#[test]
fn children_can_be_inserted_moved_and_removed() {
    let (mut ui, column, [a, b]) = column();
    let c = ui.insert_view(column, 0, block(100, 10)).unwrap().id();
    ui.move_view(a, 9);
    ui.settle();
    assert_eq!(*ui.state(column).children(), [c, b, a]);
    assert_eq!(ui.frame_of(a), [0, 30, 100, 50]);

    ui.remove_view(b);
    ui.settle();
    assert_eq!(ui.frame_of(a), [0, 10, 100, 30]);
    ui.remove_all_views(column);
    ui.settle();
    assert_eq!((ui.view_count(), ui.nodes().count()), (1, 1));
}

#[test]
fn a_stale_id_names_nothing_even_after_its_slot_is_reused() {
    let (mut ui, column, [old]) = column();
    let typed = ui.downcast::<PlainView>(old).unwrap();
    ui.remove_view(old);
    let new = ui.add_view(column, block(10, 10)).unwrap();
    ui.settle();
    assert_eq!(new.id().node(), old.node());

    ui.edit(old).set_alpha(0.5);
    ui.edit(old).set_background(Color::BLUE);
    ui.edit(old).request_layout();
    ui.animate(old).alpha(0.0).start();
    ui.remove_view(old);
    assert!(ui.view(old).is_none());
    assert_eq!(ui.update(typed, |_, _| ()), None);
    assert_eq!(ui.add_view(old, PlainView), Err(TreeError::Stale(old)));
    assert_eq!((ui.view_count(), ui.state(new).properties().alpha), (2, 1.0));
    ui.assert_idle();
}

#[test]
fn an_id_from_another_window_is_stale() {
    let (mut first, _, [_]) = column();
    let (_second, _, [foreign]) = column();
    first.remove_view(foreign);
    assert!(first.view(foreign).is_none());
    assert_eq!(first.view_count(), 2);
}

#[test]
fn a_second_parent_and_a_cycle_are_refused() {
    let (mut ui, column, [a, b]) = column();
    assert_eq!(ui.add_view(a, b), Err(TreeError::HasParent(b)));
    assert_eq!(ui.add_view(a, column), Err(TreeError::HasParent(column)));
    let inner = ui.create(FrameLayout::new());
    let outer = ui.create(FrameLayout::new().child(inner));
    assert_eq!(ui.add_view(inner, outer), Err(TreeError::Cycle(outer.id())));
    assert_eq!(*ui.state(column).children(), [a, b]);
}

#[test]
fn a_tree_at_the_depth_limit_works_and_one_more_level_is_refused() {
    let mut ui = Harness::new(100, 100).strict();
    let top = ui.set_view(FrameLayout::new());
    let mut levels = vec![top];
    while levels.len() < MAX_DEPTH {
        levels.push(ui.add_view(levels[levels.len() - 1], FrameLayout::new()).unwrap());
    }
    assert_eq!(ui.add_view(levels[MAX_DEPTH - 1], PlainView), Err(TreeError::TooDeep));
    assert_eq!(ui.next_frame().recorded().len(), MAX_DEPTH);

    // The limit is on the whole tree, however it is put together.
    let two = ui.create(FrameLayout::new().child(PlainView));
    assert_eq!(ui.add_view(levels[MAX_DEPTH - 2], two), Err(TreeError::TooDeep));
    ui.remove_all_views(two);
    assert_eq!(ui.add_view(levels[MAX_DEPTH - 2], two), Ok(two));
    ui.remove_view(top);
    ui.settle();
    assert_eq!((ui.view_count(), ui.nodes().count()), (0, 0));
}

#[test]
fn a_listener_may_remove_its_own_view_or_the_whole_tree() {
    let (mut ui, column, [a, b]) = column();
    ui.edit(a).set_on_click(|ui, me| ui.remove_view(me));
    ui.edit(b).set_on_click(|ui, _| _ = ui.set_view(PlainView));
    ui.click(a);
    ui.settle();
    assert_eq!(*ui.state(column).children(), [b]);
    ui.click(b);
    ui.settle();
    assert_eq!((ui.view_count(), ui.nodes().count()), (1, 1));
}

struct Witness(Log);

impl View for Witness {
    fn on_attached(&mut self, _: &mut UpdateCx) {
        self.0.push("attached");
    }

    fn on_detached(&mut self, _: &mut UpdateCx) {
        self.0.push("detached");
    }

    fn on_state_changed(&mut self, _: &mut UpdateCx) {
        self.0.push("state");
    }
}

#[test]
fn news_for_a_view_that_is_being_updated_waits_until_the_update_ends() {
    let ((mut ui, column, []), log) = (column(), Log::new());
    let witness = ui.add_view(column, Witness(log.clone())).unwrap();
    ui.update(witness, |view, cx| {
        cx.set_enabled(false);
        cx.ui().detach_view(witness);
        view.0.push("updated");
    });
    assert_eq!(log.take(), ["attached", "updated", "state", "detached"]);
}

#[test]
fn a_view_moves_between_parents_even_when_the_old_one_is_hidden() {
    let (mut ui, column, []) = column();
    let moved = ui.create(block(10, 10));
    let old = ui.add_view(column, FrameLayout::new().child(moved)).unwrap();
    ui.settle();
    ui.detach_view(old);
    ui.detach_view(moved);
    ui.add_view(column, moved).unwrap();
    ui.settle();
    let names = |id| ui.nodes().node(id).unwrap().display_list.unwrap().children().nodes.clone();
    assert_eq!(names(column), [moved.id().node()]);
    assert_eq!(names(old.id()), []);
}

#[test]
fn density_direction_and_theme_flow_down_and_can_change() {
    let (mut ui, column, []) = column();
    let leaf = ui.create(PlainView.size(dp(10), dp(10)).padding(Edges::new().start(dp(2))));
    let middle = ui.add_view(column, FrameLayout::new().child(leaf)).unwrap();
    let mut configuration = Configuration::default();
    configuration.density = 2.0;
    ui.set_context(Context::new(configuration));
    ui.edit(middle).set_layout_direction(Some(LayoutDirection::Rtl));
    ui.edit(middle).set_theme(Some(Theme::light().with(ColorRole::Primary, Color::GREEN)));
    ui.settle();

    let leaf = ui.state(leaf);
    assert_eq!((leaf.size().width, leaf.padding().left, leaf.padding().right), (20, 0, 4));
    assert_eq!(leaf.color(ColorRole::Primary), Color::GREEN);
    assert_ne!(ui.state(column).color(ColorRole::Primary), Color::GREEN);
}
