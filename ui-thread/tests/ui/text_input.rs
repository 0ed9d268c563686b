//! `TextInputLayout`.

use std::time::Duration;

use viewroot_display_list::{Color, Section};
use viewroot_ui_thread::{
    Build, ColorRole, Id, Key, LayoutDirection, Role, dp,
    testing::Harness,
    widgets::{BoxBackgroundMode, EditText, EndIconMode, TextInputLayout, TextWidget},
};

use crate::{
    app_files::AppFiles,
    material_kit::{
        Heard, M2, M3, MATERIAL, WIDE, find_labelled, labelled, preview, shapes, show, show_in,
    },
};

fn field_of(ui: &Harness, layout: Id<TextInputLayout>) -> Id<EditText> {
    ui.downcast(ui.get(layout).unwrap().edit_text().unwrap()).unwrap()
}

fn floats(ui: &Harness, layout: Id<TextInputLayout>) -> bool {
    ui.get(layout).unwrap().is_hint_floating()
}

fn stroke_color(ui: &Harness, layout: Id<TextInputLayout>) -> Color {
    shapes(ui, layout, Section::Content).last().unwrap().1
}

#[test]
fn the_label_floats_with_focus_or_text_and_its_motion_lays_nothing_out() {
    let (mut ui, layout) = show(TextInputLayout::new("Name").child(EditText::new("")));
    let field = field_of(&ui, layout);
    assert!(!floats(&ui, layout));

    ui.click(field);
    let motion = ui.advance(Duration::from_millis(300));
    assert!(floats(&ui, layout));
    assert!(motion.frames().len() > 5, "the label moves over several frames");
    assert!(motion.measured().is_empty());

    ui.type_text("A");
    ui.edit(field).clear_focus();
    ui.settle();
    assert!(floats(&ui, layout));
    ui.update(field, |field, cx| field.set_text(cx, ""));
    ui.settle();
    assert!(!floats(&ui, layout));
    ui.assert_idle();
}

#[test]
fn a_keystroke_draws_only_the_field_which_keeps_its_own_listener() {
    let heard = Heard::new();
    let field = EditText::new("A").on_text_change(heard.listener());
    let (mut ui, layout) = show(TextInputLayout::new("Name").helper_text("Help").child(field));
    let field = field_of(&ui, layout);
    ui.click(field);
    ui.advance(Duration::from_millis(300));
    ui.type_text("d");
    assert_eq!(ui.next_frame().recorded(), [field.id()]);
    assert_eq!(heard.take(), ["Ad"]);
}

#[test]
fn an_error_replaces_the_help_turns_the_box_red_and_is_read_with_the_field() {
    let (mut ui, layout) =
        show(TextInputLayout::new("").helper_text("Help").child(EditText::new("").hint("Name")));
    let field = field_of(&ui, layout);
    assert_eq!(labelled(&ui, "Name"), field.id(), "the field's hint has become the label");
    let height = ui.state(layout).size().height;

    ui.update(layout, |layout, cx| layout.set_error(cx, "Needed"));
    ui.settle();
    assert_eq!(stroke_color(&ui, layout), ui.context().theme.color(ColorRole::Error));
    assert_eq!(labelled(&ui, "Name, Needed"), field.id());
    assert_eq!(ui.semantics(labelled(&ui, "Error")).role, Role::Image);
    assert_eq!((find_labelled(&ui, "Help"), ui.state(layout).size().height), (None, height));

    ui.update(layout, |layout, cx| layout.set_error(cx, ""));
    ui.settle();
    assert_eq!(stroke_color(&ui, layout), ui.context().theme.color(ColorRole::Outline));
    assert!(find_labelled(&ui, "Help").is_some() && find_labelled(&ui, "Error").is_none());
}

#[test]
fn the_counter_counts_graphemes_and_shows_too_many_as_an_error() {
    let (mut ui, layout) =
        show(TextInputLayout::new("Code").counter(2).child(EditText::new("e\u{301}")));
    ui.by_text("1/2");
    ui.click(field_of(&ui, layout));
    ui.type_text("ab");
    ui.advance(Duration::from_millis(300));
    assert_eq!(ui.frame_of(ui.by_text("3/2"))[2], 360 - 16);
    assert_eq!(stroke_color(&ui, layout), ui.context().theme.color(ColorRole::Error));
}

#[test]
fn the_eye_shows_a_password_and_hides_it_again() {
    let layout = TextInputLayout::new("Password").end_icon_mode(EndIconMode::PasswordToggle);
    let (mut ui, layout) = show(layout.child(EditText::new("abc").password(true)));
    let field = field_of(&ui, layout);
    ui.click(labelled(&ui, "Show password"));
    assert_eq!(ui.text_of(field), Some("abc"));

    ui.press_key(Key::Tab);
    ui.press_key(Key::Tab);
    assert_eq!(ui.focused(), Some(labelled(&ui, "Hide password")));
    ui.press_key(Key::Space);
    assert_eq!(ui.text_of(field), Some("•••"));
}

#[test]
fn the_cross_shows_while_there_is_focus_and_text_and_can_be_undone() {
    let layout = TextInputLayout::new("To").end_icon_mode(EndIconMode::ClearText);
    let (mut ui, layout) = show(layout.child(EditText::new("Ada")));
    let field = field_of(&ui, layout);
    assert_eq!(find_labelled(&ui, "Clear text"), None);
    ui.click(field);
    ui.next_frame();
    ui.press_key(Key::Tab);
    ui.next_frame();
    assert_eq!(ui.focused(), Some(labelled(&ui, "Clear text")));

    ui.press_key(Key::Enter);
    ui.next_frame();
    assert_eq!((ui.text_of(field), ui.focused()), (Some(""), Some(field.id())));
    assert_eq!(find_labelled(&ui, "Clear text"), None);
    ui.update(field, EditText::undo);
    assert_eq!(ui.text_of(field), Some("Ada"));
}

#[test]
fn the_text_keeps_clear_of_icons_and_affixes_in_both_directions() {
    for direction in [LayoutDirection::Ltr, LayoutDirection::Rtl] {
        let heard = Heard::new();
        let layout = TextInputLayout::new("Price")
            .start_icon(Color::RED, "Currency")
            .on_start_icon_click(heard.listener())
            .prefix_text("$")
            .suffix_text("each");
        let (mut ui, layout) = show_in(direction, layout.child(EditText::new("12")));
        let field = field_of(&ui, layout);
        let text = ui.get(field).unwrap().label().text_area(ui.state(field));
        let [icon, prefix, suffix] =
            ["Currency", "$", "each"].map(|name| ui.frame_of(labelled(&ui, name)));
        if direction.is_rtl() {
            assert_eq!([icon[0], prefix[2], suffix[0]], [312, 308, 16]);
            assert_eq!([text.min.x, text.max.x], [suffix[2] + 2, prefix[0] - 2]);
        } else {
            assert_eq!([icon[2], prefix[0], suffix[2]], [48, 52, 344]);
            assert_eq!([text.min.x, text.max.x], [prefix[2] + 2, suffix[0] - 2]);
        }
        ui.click(labelled(&ui, "Currency"));
        assert_eq!(heard.take(), [layout.id()]);
    }
}

#[test]
fn disabling_the_layout_disables_the_field_and_its_buttons() {
    let layout = TextInputLayout::new("Password").end_icon_mode(EndIconMode::PasswordToggle);
    let (mut ui, layout) = show(layout.child(EditText::new("abc").password(true)).enabled(false));
    let parts = [field_of(&ui, layout).id(), labelled(&ui, "Show password")];
    assert_eq!(parts.map(|part| ui.state(part).is_enabled()), [false; 2]);
    ui.edit(layout).set_enabled(true);
    ui.settle();
    assert_eq!(parts.map(|part| ui.state(part).is_enabled()), [true; 2]);
}

#[test]
fn a_field_may_come_late_or_go_and_keeps_padding_of_its_own() {
    let (mut ui, layout) = show(TextInputLayout::new("Name").box_mode(BoxBackgroundMode::Filled));
    let first = ui.add_view(layout, EditText::new("Ada")).unwrap();
    ui.settle();
    assert_eq!((ui.frame_of(first), floats(&ui, layout)), ([0, 0, 360, 56], true));

    ui.remove_view(first);
    let second = ui.add_view(layout, EditText::new("").padding(dp(3))).unwrap();
    ui.settle();
    assert_eq!((field_of(&ui, layout), floats(&ui, layout)), (second, false));
    assert_eq!(ui.state(second).padding().top, 3);
}

fn boxed(name: &str, attributes: &str, field: &str) -> String {
    let tag = format!("{MATERIAL}.textfield.TextInputLayout");
    format!("<{tag} android:id='@+id/{name}' {WIDE} {attributes}>{field}</{tag}>")
}

#[test]
fn a_layout_file_has_materials_frames_label_icon_and_help() {
    let field = |more| format!("<{MATERIAL}.textfield.TextInputEditText {WIDE} {more}/>");
    let name = boxed("name", "android:hint='Name'", &field("android:text='Ada'"));
    let attributes = "android:hint='Password' app:endIconMode='password_toggle' \
                      app:helperText='Eight or more' app:boxStrokeColor='#f00'";
    let password = boxed("password", attributes, &field("android:inputType='textPassword'"));
    let mut ui = preview(&AppFiles::new(), M3, &(name + &password));
    let [name, password] = ["name", "password"].map(|name| ui.find(name).unwrap());

    // Half of the label's ascent is above each box.
    assert_eq!(ui.frame_of(field_of(&ui, name)), [0, 5, 360, 61]);
    assert_eq!(ui.frame_of(labelled(&ui, "Show password")), [312, 9, 360, 57]);
    assert_eq!(ui.frame_of(ui.by_text("Eight or more"))[..2], [16, 65]);
    assert_eq!([name, password].map(|layout| floats(&ui, layout)), [true, false]);

    assert_ne!(stroke_color(&ui, password), Color::RED);
    ui.click(field_of(&ui, password));
    ui.next_frame();
    assert_eq!(stroke_color(&ui, password), Color::RED);
}

#[test]
fn each_style_gives_its_box_and_its_height() {
    let cases = [
        (M2, "", BoxBackgroundMode::Filled, [0, 56]),
        (
            M2,
            "Widget.MaterialComponents.TextInputLayout.OutlinedBox.Dense",
            BoxBackgroundMode::Outline,
            [5, 53],
        ),
        (
            M3,
            "Widget.Material3.TextInputLayout.FilledBox.Dense",
            BoxBackgroundMode::Filled,
            [0, 54],
        ),
        (M3, "Widget.Design.TextInputLayout", BoxBackgroundMode::None, [11, 57]),
        ("Theme.AppCompat.Light", "", BoxBackgroundMode::None, [11, 57]),
    ];
    for (theme, style, mode, top_and_bottom) in cases {
        let named =
            if style.is_empty() { String::new() } else { format!("style='@style/{style}'") };
        let field = format!("<EditText {WIDE} android:hint='Name'/>");
        let ui = preview(&AppFiles::new(), theme, &boxed("it", &named, &field));
        let layout = ui.find::<TextInputLayout>("it").unwrap();
        let [_, top, _, bottom] = ui.frame_of(labelled(&ui, "Name"));
        let actual = (ui.get(layout).unwrap().current_style().box_mode, [top, bottom]);
        assert_eq!(actual, (mode, top_and_bottom), "{theme} {style}");
    }
}

#[test]
fn the_drop_down_style_has_an_arrow() {
    let style = "style='@style/Widget.Material3.TextInputLayout.OutlinedBox.ExposedDropdownMenu'";
    let field = format!("<AutoCompleteTextView {WIDE} android:inputType='none'/>");
    let ui = preview(
        &AppFiles::new(),
        M3,
        &boxed("it", &format!("{style} android:hint='Size'"), &field),
    );
    assert_eq!(ui.frame_of(labelled(&ui, "Size")), [0, 5, 360, 61]);
    assert_eq!(ui.frame_of(labelled(&ui, "Show the list")), [312, 9, 360, 57]);
}

#[test]
fn the_arrow_opens_the_list_and_closes_it() {
    let layout = TextInputLayout::new("Size").end_icon_mode(EndIconMode::DropdownMenu);
    let field = EditText::new("").suggestions(["Small", "Large"]).editable(false);
    let (mut ui, layout) = show(layout.child(field));
    let is_open = |ui: &Harness| ui.get(field_of(ui, layout)).unwrap().is_drop_down_showing();
    ui.click(labelled(&ui, "Show the list"));
    ui.settle();
    assert!(is_open(&ui));
    ui.click(labelled(&ui, "Hide the list"));
    ui.settle();
    assert!(!is_open(&ui));

    ui.click(labelled(&ui, "Show the list"));
    ui.settle();
    ui.click(ui.by_text("Large"));
    ui.settle();
    assert_eq!(ui.text_of(field_of(&ui, layout)), Some("Large"));
    assert!(find_labelled(&ui, "Show the list").is_some());
}

#[test]
fn androids_underline_is_8_dp_above_the_bottom_and_grows_downwards_with_focus() {
    let xml = format!("<EditText android:id='@+id/it' {WIDE}/>");
    let mut ui = preview(&AppFiles::new(), "Theme.AppCompat.Light", &xml);
    let field = ui.by_name("it");
    let line = |ui: &Harness| {
        let (bounds, _) = shapes(ui, field, Section::Background).pop().unwrap();
        let bottom = ui.state(field).bounds().max.y;
        [bottom - bounds.min.y, bottom - bounds.max.y]
    };
    ui.click(field);
    ui.next_frame();
    assert_eq!(line(&ui), [9.0, 7.0]);
    ui.edit(field).clear_focus();
    ui.next_frame();
    assert_eq!(line(&ui), [9.0, 8.0]);
}
