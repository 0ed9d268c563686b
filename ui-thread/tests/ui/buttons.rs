//! Material's buttons, chips, cards and floating buttons, built in Rust.

use std::time::Duration;

use viewroot_display_list::{Color, Rect, RoundRect, Shape, Size, rect};
use viewroot_ui_thread::{
    AccessAction, Build, Context, Design, Key, LayoutDirection, MotionAction, PlainView, Role,
    Theme, ViewId, Visibility, dp, testing::Harness, widgets::*,
};

use crate::{
    controls::listener,
    text_view::{content, ink, shown, shown_in},
};

fn outline(ui: &Harness, view: impl Into<ViewId>) -> RoundRect {
    let view = ui.state(view);
    view.background().unwrap().outline(&view.drawable_cx()).unwrap().shape
}

fn use_design(ui: &mut Harness, design: Design) {
    let top = ui.top_view().unwrap();
    ui.edit(top).set_theme(Some(Theme::light().with_design(design)));
    ui.settle();
}

fn texts(ui: &Harness, views: &[ViewId]) -> Vec<String> {
    views.iter().map(|&view| ui.text_of(view).unwrap().to_owned()).collect()
}

#[test]
fn corners_take_percentages_of_the_shorter_side_and_shrink_to_fit() {
    let bounds = rect(0.0, 0.0, 100.0, 40.0);
    let shape = |appearance: ShapeAppearance| appearance.to_shape(&Context::default(), bounds);
    let rounded = |radius| Shape::RoundRect(RoundRect::new(bounds, radius));
    assert_eq!(shape(ShapeAppearance::rounded(CornerSize::Fraction(0.25))), rounded(10.0));
    assert_eq!(shape(ShapeAppearance::rounded(dp(80))), rounded(20.0));
    assert_eq!(
        shape(ShapeAppearance::rounded(CornerSize::Fraction(f32::NAN))),
        Shape::Rect(bounds)
    );

    let Shape::Path(cut) = shape(ShapeAppearance::cut(dp(10))) else { panic!("not a path") };
    let area = viewroot_display_list::kurbo::Shape::area(cut.curves());
    assert_eq!(area, 4000.0 - 4.0 * 50.0);
}

#[test]
fn a_button_follows_the_design_and_keeps_what_the_program_set() {
    let (mut ui, plain) = shown(Button::new("Save"));
    let row = ui.top_view().unwrap();
    let own = Button::new("Own").padding(dp(3)).background(Color::RED).elevation(dp(9));
    let own = ui.add_view(row, own).unwrap();
    let look = |ui: &Harness| {
        let all_caps = ui.get(plain).unwrap().label().block().style().all_caps;
        (outline(ui, plain).radii[0], ui.state(plain).properties().z(), all_caps)
    };

    use_design(&mut ui, Design::Material2);
    assert_eq!(look(&ui), (4.0, 2.0, true));
    assert_eq!((ui.state(own).padding().left, ui.state(own).properties().z()), (3, 9.0));
    assert_eq!(outline(&ui, own).radii[0], 0.0);

    use_design(&mut ui, Design::Material3);
    assert_eq!(look(&ui), (20.0, 0.0, false));
}

#[test]
fn a_raised_button_rises_while_pressed_and_lies_flat_while_disabled() {
    let (mut ui, button) = shown(Button::new("Save"));
    use_design(&mut ui, Design::Material2);
    let z = |ui: &Harness| ui.state(button).properties().z();
    let middle = ui.center_of(button);

    ui.touch(MotionAction::Down, middle);
    assert!(ui.advance(Duration::from_millis(200)).measured().is_empty());
    assert_eq!(z(&ui), 8.0);
    ui.touch(MotionAction::Up, middle);
    ui.settle();
    assert_eq!(z(&ui), 2.0);
    ui.edit(button).set_enabled(false);
    ui.settle();
    assert_eq!(z(&ui), 0.0);
    ui.assert_idle();
}

#[test]
fn only_a_checkable_button_toggles() {
    let (on_change, heard) = listener();
    let (mut ui, button) = shown(Button::new("Mute").on_checked_change(on_change));
    ui.click(button);
    assert_eq!(ui.semantics(button).checked, None);

    ui.update(button, |button, cx| button.set_checkable(cx, true));
    ui.click(button);
    assert_eq!(ui.semantics(button).checked, Some(true));
    ui.perform_access_action(button, &AccessAction::Click);
    assert_eq!(*heard.borrow(), [true, false]);
}

fn spans() -> MaterialButtonToggleGroup {
    MaterialButtonToggleGroup::horizontal().single_selection(true)
}

fn segments() -> [Button; 3] {
    ["Day", "Week", "Year"].map(|text| Button::new(text).look(ButtonLook::Outlined))
}

#[test]
fn a_toggle_group_joins_the_buttons_that_show_in_either_direction() {
    for direction in [LayoutDirection::Ltr, LayoutDirection::Rtl] {
        let (mut ui, _) = shown_in(direction, spans().children(segments()));
        let [day, week, year] = ["Day", "Week", "Year"].map(|text| ui.by_text(text));
        let (first, last) = direction.to_left_right([20.0, 0.0, 0.0, 20.0], [0.0, 20.0, 20.0, 0.0]);
        let radii = [day, week, year].map(|button| outline(&ui, button).radii);
        assert_eq!(radii, [first, [0.0; 4], last]);
        let (left, right) = direction.to_left_right(day, week);
        assert_eq!(ui.frame_of(left)[2] - 1, ui.frame_of(right)[0]);

        ui.edit(day).set_visibility(Visibility::Gone);
        ui.settle();
        assert_eq!(outline(&ui, week).radii, first);
    }
}

#[test]
fn a_required_single_selection_moves_and_never_empties_by_a_click() {
    let (on_change, heard) = listener();
    let group = spans().selection_required(true).on_checked_change(on_change);
    let (mut ui, group) = shown(group.children(segments()));
    let [day, week] = ["Day", "Week"].map(|text| ui.by_text(text));

    for button in [day, week, week] {
        ui.click(button);
    }
    assert_eq!(ui.semantics(day).checked, Some(false));
    assert_eq!(
        (ui.semantics(group).role, ui.semantics(day).role),
        (Role::RadioGroup, Role::RadioButton)
    );
    ui.update(group, |group, cx| group.check(cx, day));
    ui.update(group, |group, cx| group.clear_checked(cx));
    assert_eq!(*heard.borrow(), [vec![day], vec![week], vec![day], vec![]]);
}

#[test]
fn a_chip_group_knows_its_checked_chips_as_they_come_and_go() {
    let (on_change, heard) = listener();
    let chips = ["a", "b", "c"].map(|text| Chip::filter(text).checked(text == "c"));
    let (mut ui, group) = shown(ChipGroup::new().on_checked_change(on_change).children(chips));
    let checked = |ui: &Harness| texts(ui, ui.get(group).unwrap().checked());
    assert_eq!(checked(&ui), ["c"]);

    let [a, c] = ["a", "c"].map(|text| ui.by_text(text));
    ui.click(a);
    assert_eq!(*heard.borrow(), [vec![a, c]]);
    assert_eq!(ui.semantics(a).role, Role::CheckBox);
    ui.remove_view(c);
    ui.settle();
    assert_eq!(checked(&ui), ["a"]);

    ui.update(group, |group, cx| group.set_single_selection(cx, true));
    ui.click(a);
    ui.add_view(group, Chip::filter("d").checked(true)).unwrap();
    ui.settle();
    assert_eq!(checked(&ui), ["d"]);
}

#[test]
fn a_chip_group_wraps_from_the_start() {
    let frames = |direction, single_line| {
        let boxes = [120, 120, 120, 400].map(|width| PlainView.size(dp(width), dp(20)));
        let group = ChipGroup::new().chip_spacing(dp(8), dp(4)).single_line(single_line);
        let (ui, group) = shown_in(direction, group.width(dp(300)).children(boxes));
        let corner = |child| (ui.frame_of(child)[0], ui.frame_of(child)[1]);
        Vec::from_iter(ui.state(group).children().into_iter().map(corner))
    };
    assert_eq!(frames(LayoutDirection::Ltr, false), [(0, 0), (128, 0), (0, 24), (0, 48)]);
    assert_eq!(frames(LayoutDirection::Rtl, false), [(180, 0), (52, 0), (180, 24), (-100, 48)]);
    assert_eq!(frames(LayoutDirection::Ltr, true), [(0, 0), (128, 0), (256, 0), (384, 0)]);
}

#[test]
fn a_chip_is_a_full_touch_target_round_a_smaller_container() {
    let (mut ui, chip) = shown(Chip::filter("i"));
    assert_eq!(ui.state(chip).size(), Size::new(48, 48));
    let container = outline(&ui, chip).rect;
    assert!(container.height() == 32.0 && container.width() < 40.0, "{container:?}");

    ui.set_text(chip, "Unread");
    ui.settle();
    let unchecked = ui.state(chip).size().width;
    assert_eq!(outline(&ui, chip).rect, rect(0.0, 8.0, unchecked as f32, 40.0));
    ui.click(chip);
    ui.settle();
    assert_eq!(ui.state(chip).size().width, unchecked + 18);
}

#[test]
fn a_chip_closes_by_pointer_key_and_screen_reader_without_being_clicked() {
    let (on_close, closed) = listener();
    let (on_click, clicks) = listener();
    let (mut ui, chip) = shown(Chip::input("Alex").on_close(on_close).on_click(on_click));
    let close = ui.state(chip).children().into_iter().next().unwrap();
    assert_eq!(ui.semantics(close).label.as_deref(), Some("Remove"));
    assert!(ui.frame_of(close)[0] as f32 >= ink(&ui, chip).max.x - 2.0);

    ui.press_key(Key::Tab);
    ui.press_key(Key::Delete);
    ui.click(close);
    ui.perform_access_action(close, &AccessAction::Click);
    assert_eq!(*closed.borrow(), [chip.id(); 3]);
    assert!(clicks.borrow().is_empty());

    ui.edit(chip).set_enabled(false);
    ui.click(close);
    assert_eq!(closed.borrow().len(), 3);
    ui.update(chip, |chip, cx| chip.set_icons(cx, |icons| icons.close = None));
    assert!(ui.view(close).is_none());
}

#[test]
fn a_card_keeps_room_for_its_shadow_and_for_corners_that_do_not_clip() {
    let content = || PlainView.size(dp(50), dp(50));
    let compat = CardView::new().compat_padding(dp(4)).content_padding(dp(2));
    let (ui, card) = shown(compat.child(content()));
    // 4 across and 6 down, and 3.5 for a radius of 12, rounded up.
    assert_eq!(ui.state(card).size(), Size::new(54 + 16, 54 + 20));
    assert_eq!(outline(&ui, card).rect, rect(8.0, 10.0, 62.0, 64.0));

    let cut = CardView::new().shape_appearance(ShapeAppearance::cut(dp(12)));
    let (ui, card) = shown(cut.padding(dp(1)).child(content()));
    assert_eq!(ui.state(card).size(), Size::splat(50 + 12 + 2));
    assert!(!ui.state(card).properties().clip_to_outline);
}

#[test]
fn a_checkable_card_toggles_by_keyboard() {
    let (on_change, heard) = listener();
    let card = CardView::new().checkable(true).on_checked_change(on_change);
    let (mut ui, card) = shown(card.size(dp(80), dp(80)));
    ui.press_key(Key::Tab);
    ui.press_key(Key::Space);
    assert_eq!(*heard.borrow(), [true]);
    assert_eq!(ui.semantics(card).checked, Some(true));
}

#[test]
fn a_floating_button_has_its_sizes() {
    for (size, view, container) in
        [(FabSize::Small, 48, 40.0), (FabSize::Normal, 56, 56.0), (FabSize::Large, 96, 96.0)]
    {
        let (ui, button) = shown(FloatingActionButton::new(Color::RED).fab_size(size));
        assert_eq!(ui.state(button).size(), Size::splat(view));
        assert_eq!(Rect::width(&outline(&ui, button).rect), container);
    }
}

#[test]
fn a_floating_button_hides_and_can_turn_back_half_way() {
    let (mut ui, button) = shown(FloatingActionButton::new(Color::RED));
    let presence =
        |ui: &Harness| (ui.state(button).visibility(), ui.state(button).properties().alpha);
    ui.update(button, |button, cx| button.hide(cx));
    assert!(ui.advance(Duration::from_millis(70)).recorded().is_empty());
    ui.update(button, |button, cx| button.show(cx));
    ui.settle();
    assert_eq!(presence(&ui), (Visibility::Visible, 1.0));

    ui.update(button, |button, cx| button.hide(cx));
    ui.settle();
    assert_eq!(presence(&ui).0, Visibility::Gone);
    ui.update(button, |button, cx| button.show(cx));
    assert_eq!(presence(&ui), (Visibility::Visible, 0.0));
    ui.settle();
    assert_eq!(presence(&ui), (Visibility::Visible, 1.0));
}

#[test]
fn an_extended_button_shrinks_to_its_icon_and_back() {
    let (mut ui, button) = shown(ExtendedFloatingActionButton::new("Compose").icon(Color::RED));
    let extended = ui.state(button).size();
    let text = ink(&ui, button);
    ui.update(button, |button, cx| button.shrink(cx));
    ui.advance(Duration::from_millis(70));
    assert!((57..extended.width).contains(&ui.state(button).size().width));
    ui.settle();
    assert_eq!(ui.state(button).size(), Size::splat(56));

    ui.update(button, |button, cx| button.extend(cx));
    ui.settle();
    assert_eq!((ui.state(button).size(), ink(&ui, button)), (extended, text));
}

#[test]
fn a_widget_can_be_looked_up_as_the_one_that_it_builds_on() {
    let (mut ui, chip) = shown(Chip::new("Old").name("it"));
    let button = ui.find::<Button>("it").unwrap();
    ui.set_text(button, "New");
    assert_eq!(ui.text_of(chip), Some("New"));
    assert!(ui.find::<TextView>("it").is_none());
}

#[test]
fn a_mark_that_has_been_changed_draws_as_one_built_that_way() {
    let built = CheckBox::new("Agree").mark_at_end(true).mark_gap(dp(9)).mark_tint(Color::RED);
    let (expected, built) = shown(built);
    let (mut ui, changed) = shown(CheckBox::new("Agree"));
    ui.update(changed, |check, cx| {
        check.set_mark_at_end(cx, true);
        check.set_mark_gap(cx, dp(9));
        check.set_mark_tint(cx, Some(Color::RED.into()));
    });
    ui.settle();
    assert_eq!(ink(&ui, changed), ink(&expected, built));
    assert_eq!(content(&ui, changed).last(), content(&expected, built).last());
}
