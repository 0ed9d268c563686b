//! `CoordinatorLayout`, and the app bars that scroll in it.

use std::time::Duration;

use viewroot_display_list::{Axis, Color};
use viewroot_ui_thread::{
    AccessAction, Build, Design, Element, Gravity, Id, Key, MATCH_PARENT, NestedScroll, PlainView,
    Theme, UpdateCx, View, ViewId, dp,
    testing::Harness,
    widgets::{
        AppBarLayout, Behavior, CollapseMode, CollapsingToolbarLayout, CoordinatorLayout,
        CoordinatorParams, FloatingActionButton, HideBottomViewOnScrollBehavior, LinearLayout,
        ListView, ScrollFlags, ScrollView, ScrollingViewBehavior, Toolbar,
    },
};

use crate::probe::Log;

const SCROLL: ScrollFlags = ScrollFlags::SCROLL;

struct Screen {
    ui: Harness,
    layout: Id<CoordinatorLayout>,
    bar: Id<AppBarLayout>,
    content: ViewId,
}

fn block(height: i32) -> Element<PlainView> {
    PlainView.size(MATCH_PARENT, dp(height))
}

/// A section 100 high that can shrink to 40, over one of 20 that stays.
fn bar_with(flags: ScrollFlags) -> Element<AppBarLayout> {
    let section = block(100).layout_extra(flags).with(|cx| cx.set_min_height(dp(40)));
    AppBarLayout::new().child(section).child(block(20))
}

impl Screen {
    fn new(bar: Element<AppBarLayout>) -> Self {
        let mut ui = Harness::new(200, 400).strict();
        let page = LinearLayout::vertical()
            .child(block(330).name("first").on_click(|_, _| {}))
            .child(block(30).name("second").on_click(|_, _| {}))
            .child(block(2000));
        let below = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
        let content = ScrollView::new().size(MATCH_PARENT, MATCH_PARENT).layout_extra(below);
        let content = ui.create(content.child(page)).id();
        let bar = ui.create(bar.width(MATCH_PARENT).name("bar"));
        let layout = ui.set_view(CoordinatorLayout::new().child(content).child(bar));
        ui.settle();
        Self { ui, layout, bar, content }
    }

    fn add(&mut self, view: Element<impl View>) -> ViewId {
        let id = self.ui.add_view(self.layout, view).unwrap().id();
        self.ui.settle();
        id
    }

    /// Drags the content, and returns what is then hidden of the bar, and the content's offset.
    fn drag(&mut self, distance: i32) -> [i32; 2] {
        let travel = distance + 8 * distance.signum();
        self.ui.drag((100.0, 300.0), (100.0, 300.0 - travel as f32));
        self.offsets()
    }

    fn offsets(&mut self) -> [i32; 2] {
        self.ui.settle();
        let [_, top, _, bottom] = self.ui.frame_of(self.bar);
        assert_eq!(self.ui.get(self.bar).unwrap().offset(), top);
        assert_eq!(self.ui.frame_of(self.content)[1], bottom);
        [-top, self.ui.state(self.content).scroll().y]
    }
}

#[test]
fn each_scroll_flag_says_when_a_section_leaves_and_comes_back() {
    let quick = SCROLL | ScrollFlags::ENTER_ALWAYS;
    let cases = [
        (ScrollFlags::empty(), [0, 250], [0, 180]),
        (SCROLL, [100, 150], [100, 80]),
        (SCROLL | ScrollFlags::EXIT_UNTIL_COLLAPSED, [60, 190], [60, 120]),
        (quick, [100, 150], [30, 150]),
        (quick | ScrollFlags::ENTER_ALWAYS_COLLAPSED, [100, 150], [60, 120]),
    ];
    for (flags, on, back) in cases {
        let mut screen = Screen::new(bar_with(flags));
        assert_eq!([screen.drag(250), screen.drag(-70)], [on, back], "{flags:?}");
        screen.drag(3000);
        assert_eq!(screen.ui.frame_of(screen.content)[3], 400, "{flags:?}");
        assert_eq!(screen.drag(-4000), [0, 0], "{flags:?}");
    }
}

#[test]
fn a_bar_that_moves_is_neither_measured_nor_laid_out_nor_recorded() {
    let mut screen = Screen::new(bar_with(SCROLL));
    screen.ui.wheel((100.0, 300.0), (0.0, 80.0));
    let work = screen.ui.settle();
    assert_eq!([work.measured(), work.laid_out(), work.recorded()], [[], [], []]);
    assert_eq!(screen.offsets(), [80, 0]);
    screen.ui.assert_idle();
}

#[test]
fn a_drag_snaps_to_the_nearer_side_and_a_wheel_the_way_that_it_went() {
    let mut screen = Screen::new(bar_with(SCROLL | ScrollFlags::SNAP));
    assert_eq!([screen.drag(40), screen.drag(60)], [[0, 0], [100, 0]]);
    for (delta, hidden) in [(-10.0, 0), (10.0, 100)] {
        screen.ui.wheel((100.0, 300.0), (0.0, delta));
        assert_eq!(screen.offsets(), [hidden, 0]);
    }
}

#[test]
fn the_bar_itself_is_dragged_and_flung() {
    let mut screen = Screen::new(bar_with(SCROLL));
    screen.ui.drag((100.0, 110.0), (100.0, 72.0));
    assert_eq!(screen.offsets(), [30, 0]);
    screen.ui.swipe((100.0, 80.0), (100.0, 50.0), Duration::from_millis(33));
    assert_eq!(screen.offsets(), [100, 0]);
}

#[test]
fn a_program_or_a_screen_reader_expands_the_bar_and_the_listener_hears() {
    let heard = Log::new();
    let log = heard.clone();
    let bar = AppBarLayout::new().expanded(false);
    let bar = bar.on_offset_changed(move |_, offset| log.push(offset.to_string()));
    let mut screen = Screen::new(bar.child(block(100).name("it").layout_extra(SCROLL)));
    assert_eq!((screen.offsets(), heard.take()), ([100, 0], vec!["-100".into()]));

    let section = screen.ui.by_name("it");
    screen.ui.edit(section).edit_layout_params(|params| params.height = dp(150).into());
    assert_eq!(screen.offsets(), [150, 0]);

    assert_eq!(screen.ui.semantics(screen.bar).expanded, Some(false));
    assert!(screen.ui.perform_access_action(screen.bar, &AccessAction::Custom(0)));
    assert_eq!(screen.offsets(), [0, 0]);
    let steps = heard.take();
    assert!(steps.len() > 5 && steps.last().unwrap() == "0", "{steps:?}");

    screen.ui.update(screen.bar, |bar, cx| bar.set_expanded(cx, false, false));
    assert_eq!(screen.offsets(), [150, 0]);
}

#[test]
fn the_bar_makes_way_for_focus_that_it_has_pushed_off_the_screen() {
    let mut screen = Screen::new(bar_with(SCROLL));
    screen.ui.press_key(Key::Tab);
    screen.ui.press_key(Key::Tab);
    assert_eq!(screen.offsets(), [100, 0]);
    assert_eq!(screen.ui.focused(), Some(screen.ui.by_name("second")));
}

#[test]
fn the_bar_lifts_however_the_content_is_scrolled() {
    let bar = AppBarLayout::new().lift_on_scroll(true).child(block(56));
    let mut screen = Screen::new(bar);
    let mut context = screen.ui.context().clone();
    context.theme = Theme::light().with_design(Design::Material2);
    screen.ui.set_context(context);
    for (offset, z) in [(0, 0.0), (5, 4.0), (0, 0.0)] {
        screen.ui.edit(screen.content).scroll_to(Axis::Vertical, offset);
        screen.ui.settle();
        let properties = screen.ui.state(screen.bar).properties();
        assert_eq!(properties.elevation + properties.translation_z, z);
        assert_eq!(screen.ui.get(screen.bar).unwrap().is_lifted(), offset > 0);
    }
}

#[test]
fn a_collapsing_toolbar_pins_lags_and_covers_its_children_and_takes_the_title() {
    let header = CollapsingToolbarLayout::new()
        .content_scrim(Color::BLACK)
        .size(MATCH_PARENT, dp(200))
        .name("header")
        .layout_extra(SCROLL | ScrollFlags::EXIT_UNTIL_COLLAPSED)
        .child(block(200).name("picture").layout_extra(CollapseMode::Parallax(0.5)))
        .child(
            Toolbar::new("Alps")
                .size(MATCH_PARENT, dp(56))
                .name("toolbar")
                .layout_extra(CollapseMode::Pin),
        );
    let mut screen = Screen::new(AppBarLayout::new().child(header));
    let [header, picture, toolbar] =
        ["header", "picture", "toolbar"].map(|it| screen.ui.by_name(it));
    assert_eq!([screen.ui.text_of(header), screen.ui.text_of(toolbar)], [Some("Alps"), None]);

    let typed = screen.ui.downcast::<Toolbar>(toolbar).unwrap();
    screen.ui.update(typed, |toolbar, cx| toolbar.set_title(cx, "Andes"));
    screen.ui.settle();
    assert_eq!(screen.ui.text_of(header), Some("Andes"));

    let views = screen.ui.view_count();
    for (distance, hidden, scrims) in [(80, 80, 0), (100, 144, 1)] {
        assert_eq!(screen.drag(distance)[0], hidden);
        let top = |view| screen.ui.bounds_in_window(view).min.y as i32;
        assert_eq!([top(picture), top(toolbar)], [-hidden / 2, 0]);
        assert_eq!(screen.ui.view_count(), views + scrims);
    }
}

#[test]
fn the_end_of_a_list_under_the_bar_comes_into_sight() {
    let mut screen = Screen::new(bar_with(SCROLL));
    screen.ui.remove_view(screen.content);
    let list = ListView::from_fn(1000, |ui| ui.create(block(50)), |_, _, _| {});
    let below = CoordinatorParams::new().behavior(ScrollingViewBehavior::new());
    screen.content = screen.add(list.size(MATCH_PARENT, MATCH_PARENT).layout_extra(below));
    screen.ui.press_key(Key::Tab);
    screen.ui.press_key(Key::End);
    assert_eq!(screen.offsets()[0], 100);
    assert!(!screen.ui.state(screen.content).can_scroll(Axis::Vertical, 1));
}

#[test]
fn an_anchored_view_follows_its_anchor_and_stays_in_the_layout() {
    let mut screen = Screen::new(bar_with(SCROLL));
    let anchor = CoordinatorParams::new().anchor("bar", Gravity::BOTTOM | Gravity::END);
    let button = screen.add(PlainView.size(dp(60), dp(60)).layout_extra(anchor));
    assert_eq!(screen.ui.frame_of(button), [140, 90, 200, 150]);
    screen.drag(50);
    assert_eq!(screen.ui.frame_of(button), [140, 40, 200, 100]);
    screen.drag(50);
    assert_eq!(screen.ui.frame_of(button), [140, 0, 200, 60]);
}

#[test]
fn a_floating_button_leaves_a_bar_that_has_no_room_for_it() {
    let mut screen = Screen::new(bar_with(SCROLL));
    let anchor = CoordinatorParams::new().anchor("bar", Gravity::BOTTOM | Gravity::END);
    let button = screen.add(FloatingActionButton::new(Color::BLACK).layout_extra(anchor));
    for (distance, is_shown) in [(70, true), (20, false), (-20, true)] {
        screen.drag(distance);
        assert_eq!(screen.ui.state(button).is_shown(), is_shown);
    }
    assert_eq!(screen.ui.center_of(button).y, 50.0);
}

#[test]
fn a_view_dodges_a_bottom_bar_that_hides_on_scroll() {
    let mut screen = Screen::new(bar_with(ScrollFlags::empty()));
    let dodges = CoordinatorParams::new().dodge_inset_edges(Gravity::BOTTOM);
    let button = PlainView.size(dp(20), dp(20)).margin(dp(10)).layout_gravity(Gravity::BOTTOM);
    let button = screen.add(button.layout_extra(dodges));
    let hides = CoordinatorParams::new().behavior(HideBottomViewOnScrollBehavior::new());
    let bottom = block(50).layout_gravity(Gravity::BOTTOM);
    let bottom = screen.add(bottom.layout_extra(hides.inset_edge(Gravity::BOTTOM)));

    for (distance, top) in [(100, 400), (-20, 350)] {
        screen.drag(distance);
        assert_eq!(screen.ui.bounds_in_window(bottom).min.y, top as f32);
        assert_eq!(screen.ui.frame_of(button)[3], top - 10);
    }
}

#[test]
fn a_programs_own_behaviour_takes_its_share_of_a_scroll() {
    struct Toll(i32);

    impl Behavior for Toll {
        fn accepts_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll) -> bool {
            true
        }

        fn before_scroll(&mut self, _: &mut UpdateCx, _: &NestedScroll, distance: i32) -> i32 {
            let taken = distance.min(self.0);
            self.0 -= taken;
            taken
        }
    }

    let mut screen = Screen::new(bar_with(ScrollFlags::empty()));
    let view = screen.add(block(1).layout_extra(CoordinatorParams::new().behavior(Toll(30))));
    assert_eq!(screen.drag(100), [0, 70]);
    let left =
        CoordinatorLayout::update_behavior(&mut screen.ui, view, |toll: &mut Toll, _| toll.0);
    assert_eq!(left, Some(0));
}

#[test]
fn views_that_are_anchored_to_each_other_or_to_nothing_are_still_placed() {
    let mut screen = Screen::new(bar_with(SCROLL));
    for (name, anchor) in [("a", "b"), ("b", "a"), ("c", "nobody")] {
        let params = CoordinatorParams::new().anchor(anchor, Gravity::BOTTOM);
        screen.add(PlainView.size(dp(20), dp(20)).name(name).layout_extra(params));
    }
    assert_eq!(screen.ui.frame_of(screen.ui.by_name("c")), [0, 0, 20, 20]);
    screen.ui.assert_idle();
}
