//! Menus, dialogs and whatever else pops up.

use std::time::Duration;

use viewroot::{
    MouseButton, PopupPlace,
    drawable::{Drawable, VectorDrawable, VectorGroup, VectorPath, parse_path_data},
    prelude::*,
    testing::Harness,
};

super::specimens! {
    popup_window: 220 x 130,
    popup_menu: 400 x 260,
    toolbar_menu: 360 x 180,
    spinner: 200 x 220,
    auto_complete: 220 x 190,
    edit_menu: 260 x 260,
    alert_dialog: 380 x 240,
    choice_dialog: 340 x 310,
    snackbar: 300 x 130,
    tooltip: 160 x 100,
}

#[test]
fn popups_are_drawn_on_each_path_and_leave_no_trace() {
    Harness::on_each_path(300, 200, |ui| {
        ui.set_view(PlainView.background(Color::WHITE).elevation(dp(50)));
        ui.settle();
        let red = PlainView.size(dp(40), dp(40)).background(Color::RED);
        let window = PopupWindow::new(FrameLayout::new().child(red)).modal();
        let popup = window.place(PopupPlace::InWindow(Gravity::CENTER)).show(ui, None).unwrap();
        ui.settle();
        assert_eq!(ui.pixel_of(popup), Color::RED);
        assert_ne!(ui.pixel((5, 5)), Color::WHITE, "the scrim");
        ui.assert_matches_full_repaint();

        ui.press_key(Key::Escape);
        ui.settle();
        assert_eq!([ui.pixel((150, 100)), ui.pixel((5, 5))], [Color::WHITE; 2]);

        let bar = Snackbar::new("Sent").show(ui);
        let damage = ui.settle().damage();
        assert!(bar.view(ui).is_some() && !damage.is_empty());
        assert!(damage.iter().all(|area| area.min.y > 100), "{damage:?}");
    });
}

fn icon(path: &str) -> Drawable {
    let path = VectorPath::new(parse_path_data(path).unwrap());
    let group = VectorGroup::new().path(path.stroke(ColorRole::OnSurfaceVariant, 2.0));
    VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), group).auto_mirrored(true).into()
}

/// Puts `view` in the top corner of a window.
fn show<T: IntoView>(ui: &mut Harness, view: T) -> T::Id {
    let id = ui.create(view);
    ui.set_view(FrameLayout::new().padding(dp(8)).child(id.into()));
    ui.next_frame();
    id
}

/// Shows a button that opens something, and clicks it.
fn open_with_button(ui: &mut Harness, text: &str, open: fn(&mut ViewRoot, ViewId)) {
    let button = show(ui, Button::new(text.to_owned()).on_click(open));
    ui.click(button);
    ui.next_frame();
}

fn popup_window(ui: &mut Harness) {
    open_with_button(ui, "Help", |ui, button| {
        let note = TextView::new("Drag a row to move it.").padding(dp(16));
        PopupWindow::new(note).show(ui, Some(button)).unwrap();
    });
}

fn popup_menu(ui: &mut Harness) {
    let sorting = [("Date", true), ("Sender", false)]
        .map(|(by, on)| MenuItem::new(by, by).checked(on).checkable(Checkable::Single));
    let reply = MenuItem::new("reply", "Reply").icon(icon("M10 6l-6 6l6 6M4 12h16"));
    let menu = Menu::new()
        .item(reply.shortcut(Shortcut::control('r')))
        .item(MenuItem::new("add", "Add note").icon(icon("M12 5v14M5 12h14")).enabled(false))
        .divider()
        .item(MenuItem::new("sort", "Sort by").sub_menu(sorting.into_iter().collect()))
        .item(MenuItem::new("star", "Starred").checked(true));
    let menu = PopupMenu::new(menu);
    let page = PlainView.on_context_click(move |ui, click| {
        menu.show_at(ui, click.view, click.position);
    });
    let page = show(ui, page);
    let x = if ui.state(page).layout_direction().is_rtl() { ui.size().width - 20 } else { 20 };
    ui.click_button(MouseButton::Secondary, (x as f32, 20.0));
    ui.next_frame();
    let target = ui.by_text("Sort by");
    ui.click(target);
}

fn toolbar_menu(ui: &mut Harness) {
    let add = MenuItem::new("add", "Add").icon(icon("M12 5v14M5 12h14"));
    let menu = Menu::new()
        .item(add.show_as_action(ShowAsAction::IfRoom))
        .item(MenuItem::new("send", "Send").show_as_action(ShowAsAction::IfRoom))
        .item(MenuItem::new("settings", "Settings"))
        .item(MenuItem::new("help", "Help"));
    let back = icon("M11 5l-7 7l7 7M4 12h16");
    let toolbar = Toolbar::new("Drafts").menu(menu).navigation_icon(back, "Back");
    let toolbar = toolbar.width(MATCH_PARENT).background(ColorRole::Surface);
    ui.set_view(FrameLayout::new().child(toolbar));
    ui.next_frame();
    let target = ui.by_text("More options");
    ui.click(target);
}

fn spinner(ui: &mut Harness) {
    let sizes = ["Small", "Medium", "Large", "Extra large", "Custom"];
    let spinner = show(ui, Spinner::new(sizes).selection(1));
    ui.click(spinner);
}

fn auto_complete(ui: &mut Harness) {
    let cities = ["Lagos", "La Paz", "Lima", "Paris", "Tokyo", "Taipei", "Accra"];
    let field = AutoCompleteTextView::new("").suggestions(cities).threshold(1);
    show(ui, field.width(MATCH_PARENT));
    ui.type_text("La");
    ui.press_key(Key::Down);
}

fn edit_menu(ui: &mut Harness) {
    let field = show(ui, EditText::new("Lunch at noon").width(MATCH_PARENT));
    ui.update(field, |field, cx| field.set_selection(cx, 0..5));
    ui.press_key(Key::Menu);
}

fn alert_dialog(ui: &mut Harness) {
    open_with_button(ui, "Close", |ui, _| {
        AlertDialog::new("Discard draft?")
            .message("Your changes will be lost.")
            .neutral_button("Save", |_| {})
            .negative_button("Cancel", |_| {})
            .positive_button("Discard", |_| {})
            .show(ui);
    });
}

fn choice_dialog(ui: &mut Harness) {
    open_with_button(ui, "Sync", |ui, _| {
        AlertDialog::new("Check for mail")
            .single_choice_items(["Every hour", "Every day"], Some(0), |_, _| {})
            .positive_button("Done", |_| {})
            .show(ui);
    });
}

fn snackbar(ui: &mut Harness) {
    open_with_button(ui, "Delete", |ui, _| {
        Snackbar::new("Message deleted").action("Undo", |_| {}).show(ui);
    });
}

fn tooltip(ui: &mut Harness) {
    let button = ImageView::button().image(icon("M12 5v14M5 12h14")).tooltip_text("New message");
    let button = show(ui, button.layout_gravity(Gravity::CENTER_HORIZONTAL));
    let middle = ui.center_of(button);
    ui.hover(middle);
    ui.advance(Duration::from_millis(500));
}
