//! Menus, drop-downs, dialogs, snackbars and tooltips, as a user works them.

use std::{cell::RefCell, rc::Rc, time::Duration};

use viewroot_display_list::{Color, Point, Size};
use viewroot_ui_thread::{
    AccessAction, Build, Dismissal, Gravity, Id, IntoView, Key, LayoutDirection, MATCH_PARENT,
    Modifiers, MotionAction, MouseButton, PlainView, Role, TreeError, ViewId, dp,
    inflate::Inflater, testing::Harness, widgets::*,
};

use crate::app_files::AppFiles;

/// What listeners have heard.
#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    fn push(&self, line: impl ToString) {
        self.0.borrow_mut().push(line.to_string());
    }

    fn take(&self) -> Vec<String> {
        self.0.take()
    }
}

/// A window with `view` in its top corner.
fn window<T: IntoView>(view: T) -> (Harness, T::Id) {
    let mut ui = Harness::new(600, 600).strict();
    let id = ui.create(view);
    ui.set_view(FrameLayout::new().child(id.into()));
    ui.settle();
    (ui, id)
}

fn wait(ui: &mut Harness, millis: u64) {
    ui.advance(Duration::from_millis(millis));
}

fn click_text(ui: &mut Harness, text: &str) {
    ui.click(ui.by_text(text));
    ui.settle();
}

fn keys(ui: &mut Harness, keys: &[Key]) {
    for &key in keys {
        ui.press_key(key);
        ui.settle();
    }
}

fn focused_text(ui: &Harness) -> &str {
    ui.text_of(ui.focused().unwrap()).unwrap_or_default()
}

/// The texts of the frontmost popup.
fn popup_texts(ui: &Harness) -> Vec<&str> {
    let views = ui.popups().next_back().into_iter().flat_map(|popup| ui.descendants(popup));
    views.filter_map(|id| ui.text_of(id)).collect()
}

fn mail_menu() -> Menu {
    let folders = [MenuItem::new("work", "Work"), MenuItem::new("home", "Home")];
    let sorting = [("date", "Date", true), ("size", "Size", false)]
        .map(|(id, title, on)| MenuItem::new(id, title).checked(on).checkable(Checkable::Single));
    Menu::new()
        .item(MenuItem::new("reply", "Reply").shortcut(Shortcut::control('r')))
        .item(MenuItem::new("print", "Print").enabled(false))
        .item(MenuItem::new("debug", "Debug").visible(false))
        .item(MenuItem::new("move", "Move to").sub_menu(folders.into_iter().collect()))
        .divider()
        .item(MenuItem::new("star", "Starred").checked(false))
        .group("sort", sorting)
}

/// A button whose context menu is `mail_menu`.
fn context_menu() -> (Harness, ViewId, Log) {
    let log = Log::default();
    let heard = log.clone();
    let menu = PopupMenu::new(mail_menu())
        .on_item_click(move |_, item| heard.push(format!("{} {}", item.id, item.checked)));
    let (ui, row) = window(Button::new("Row").on_context_click(move |ui, click| {
        menu.show_at(ui, click.view, click.position);
    }));
    (ui, row.id(), log)
}

fn right_click(ui: &mut Harness, at: impl Into<Point>) {
    ui.click_button(MouseButton::Secondary, at);
    ui.settle();
}

#[test]
fn a_context_menu_opens_at_the_pointer_and_remembers_its_marks() {
    let (mut ui, _, log) = context_menu();
    right_click(&mut ui, (20.0, 10.0));
    assert_eq!(popup_texts(&ui), ["Reply", "Print", "Move to", "Starred", "Date", "Size"]);
    assert_eq!(ui.frame_of(ui.popups().next().unwrap())[..2], [20, 10]);
    click_text(&mut ui, "Print");
    assert_eq!((log.take().len(), ui.popups().count()), (0, 1));

    for title in ["Starred", "Size"] {
        click_text(&mut ui, title);
        assert_eq!(ui.popups().count(), 0);
        right_click(&mut ui, (20.0, 10.0));
    }
    assert_eq!(log.take(), ["star true", "size true"]);
    let described =
        ["Reply", "Starred", "Date", "Size"].map(|title| ui.semantics(ui.by_text(title)));
    let expected = [
        (Role::MenuItem, None),
        (Role::MenuItem, Some(true)),
        (Role::MenuItemRadio, Some(false)),
        (Role::MenuItemRadio, Some(true)),
    ];
    assert_eq!(described.map(|it| (it.role, it.checked)), expected);
}

#[test]
fn keys_walk_a_menu_and_its_sub_menu_in_either_direction() {
    let ways = [
        (LayoutDirection::Ltr, Key::Right, Key::Left),
        (LayoutDirection::Rtl, Key::Left, Key::Right),
    ];
    for (direction, inwards, outwards) in ways {
        let (mut ui, row, log) = context_menu();
        ui.edit(row).set_layout_direction(Some(direction));
        ui.press_key_with(Modifiers::SHIFT, Key::Function(10));
        ui.settle();
        assert_eq!(focused_text(&ui), "Reply");

        let steps = [
            (Key::Up, "Size"),
            (Key::Tab, "Reply"),
            (Key::Down, "Move to"),
            (inwards, "Work"),
            (outwards, "Move to"),
            (Key::Enter, "Work"),
            (Key::Escape, "Move to"),
            (inwards, "Work"),
            (Key::End, "Home"),
            (Key::Enter, "Row"),
        ];
        for (key, expected) in steps {
            keys(&mut ui, &[key]);
            assert_eq!(focused_text(&ui), expected, "after {key:?}");
        }
        assert_eq!(log.take(), ["home false"]);
        assert_eq!(ui.popups().count(), 0);
    }
}

#[test]
fn typing_finds_an_item_and_its_shortcut_chooses_it() {
    let (mut ui, _, log) = context_menu();
    keys(&mut ui, &[Key::Menu]);
    for (typed, expected) in [("s", "Starred"), ("s", "Size"), ("p", "Size"), ("st", "Starred")] {
        ui.type_text(typed);
        assert_eq!(focused_text(&ui), expected);
        wait(&mut ui, 1100);
    }
    ui.press_key_with(Modifiers::CONTROL, Key::Character('r'));
    assert_eq!(log.take(), ["reply false"]);
}

#[test]
fn a_sub_menu_follows_the_mouse_but_lets_it_cut_a_corner() {
    let (mut ui, _, _) = context_menu();
    right_click(&mut ui, (20.0, 10.0));
    let hover = |ui: &mut Harness, title, millis| {
        ui.hover(ui.center_of(ui.by_text(title)));
        wait(ui, millis);
        ui.popups().count()
    };
    assert_eq!(hover(&mut ui, "Move to", 400), 2);
    assert_eq!(hover(&mut ui, "Starred", 50), 2);
    assert_eq!(hover(&mut ui, "Home", 400), 2);
    assert_eq!(focused_text(&ui), "Home");
    assert_eq!(hover(&mut ui, "Reply", 400), 1);
    assert_eq!(focused_text(&ui), "Reply");

    assert_eq!(hover(&mut ui, "Move to", 400), 2);
    ui.mouse_click((590.0, 590.0));
    assert_eq!(ui.popups().count(), 0);
}

#[test]
fn a_menu_that_is_too_tall_scrolls_to_its_highlight() {
    let (mut ui, button) = window(Button::new("Open"));
    let menu = (0..40).map(|n| MenuItem::new("", format!("Item {n}"))).collect();
    let popup = PopupMenu::new(menu).show(&mut ui, button).unwrap();
    ui.settle();
    keys(&mut ui, &[Key::End]);
    let [_, top, _, bottom] = ui.frame_of(popup);
    assert_eq!([top, bottom], [48, 596]);
    let last = ui.bounds_in_window(ui.by_text("Item 39"));
    assert!(last.max.y <= 596.0 && last.min.y > 500.0, "{last:?}");
    assert_eq!(PopupMenu::new(Menu::new()).show(&mut ui, button), None);
}

#[test]
fn a_popup_window_refuses_a_view_that_is_elsewhere() {
    let (mut ui, button) = window(Button::new("Open"));
    let count = ui.view_count();
    assert_eq!(
        PopupWindow::new(button).show(&mut ui, None),
        Err(TreeError::HasParent(button.id()))
    );
    assert_eq!(ui.view_count(), count);
}

#[test]
fn a_spinner_is_worked_by_pointer_keys_and_screen_reader() {
    let log = Log::default();
    let heard = log.clone();
    let spinner =
        Spinner::new(["Red", "Green", "Blue"]).on_item_selected(move |_, at| heard.push(at));
    let (mut ui, spinner) = window(spinner);
    click_text(&mut ui, "Red");
    assert_eq!(ui.semantics(spinner).expanded, Some(true));
    click_text(&mut ui, "Blue");

    keys(&mut ui, &[Key::Space, Key::Up, Key::Enter]);
    keys(&mut ui, &[Key::Space, Key::Home, Key::Escape]);
    ui.type_text("r");
    assert_eq!(log.take(), ["2", "1", "0"]);
    let said = ui.semantics(spinner);
    assert_eq!(
        (said.role, said.value.as_deref(), said.expanded),
        (Role::ComboBox, Some("Red"), Some(false))
    );

    ui.perform_access_action(spinner, &AccessAction::Click);
    ui.settle();
    let green = ui.by_text("Green");
    ui.perform_access_action(green, &AccessAction::Click);
    assert_eq!(log.take(), ["1"]);
    assert_eq!(ui.popups().count(), 0);
}

#[test]
fn a_long_spinner_costs_what_is_shown_and_leaves_nothing() {
    let items = (0..100_000).map(|n| format!("Item {n}"));
    let (mut ui, spinner) = window(Spinner::new(items).selection(70_000));
    ui.click(spinner);
    let work = ui.settle();
    assert!(ui.view_count() < 50 && work.measured().len() < 100, "{}", work.measured().len());
    assert!(popup_texts(&ui).contains(&"Item 70000"));

    keys(&mut ui, &[Key::End]);
    click_text(&mut ui, "Item 99999");
    assert_eq!(ui.get(spinner).unwrap().selected_position(), Some(99_999));
    wait(&mut ui, 200);
    assert_eq!(ui.view_count(), 3);
}

const CITIES: [&str; 4] = ["Lagos", "La Paz", "Paris", "Lima"];

#[test]
fn a_field_offers_what_matches_while_the_user_types() {
    let log = Log::default();
    let heard = log.clone();
    let field = AutoCompleteTextView::new("").suggestions(CITIES);
    let (mut ui, field) = window(field.on_suggestion_click(move |_, index| heard.push(index)));
    let steps: [(&str, &[&str]); 3] = [("p", &[]), ("A", &["La Paz", "Paris"]), ("r", &["Paris"])];
    for (typed, offered) in steps {
        ui.type_text(typed);
        ui.settle();
        assert_eq!(popup_texts(&ui), offered);
    }
    keys(&mut ui, &[Key::Down, Key::Enter]);
    assert_eq!((ui.text_of(field), log.take()), (Some("Paris"), vec!["2".into()]));

    ui.update(field, |field, cx| field.set_text(cx, "La"));
    assert_eq!(ui.popups().count(), 0, "the program's text calls for no suggestions");
    for is_open in [true, false] {
        ui.update(field, EditText::toggle_drop_down);
        assert_eq!(ui.get(field).unwrap().is_drop_down_showing(), is_open);
    }
    ui.type_text("g");
    keys(&mut ui, &[Key::Escape]);
    assert_eq!((ui.text_of(field), ui.popups().count()), (Some("Lag"), 0));
}

#[test]
fn an_exposed_drop_down_takes_only_its_items() {
    let (mut ui, field) = window(EditText::new("Lima").suggestions(CITIES).editable(false));
    for offered in [&CITIES[..], &[], &CITIES] {
        ui.click(field);
        ui.settle();
        assert_eq!(popup_texts(&ui), offered);
    }
    click_text(&mut ui, "Lagos");
    ui.type_text("x");
    keys(&mut ui, &[Key::Backspace]);
    assert!(!ui.perform_access_action(field, &AccessAction::SetText("Rome".into())));
    assert_eq!(ui.text_of(field), Some("Lagos"));
    keys(&mut ui, &[Key::Down, Key::Down, Key::Enter]);
    assert_eq!(ui.text_of(field), Some("La Paz"));
}

#[test]
fn a_field_has_a_menu_for_editing() {
    let (mut ui, field) = window(EditText::new("one two").width(dp(200)));
    right_click(&mut ui, (20.0, 28.0));
    assert!(!ui.state(ui.by_text("Copy")).is_enabled());
    click_text(&mut ui, "Select all");
    right_click(&mut ui, (20.0, 28.0));
    click_text(&mut ui, "Cut");
    assert_eq!(ui.text_of(field), Some(""));

    keys(&mut ui, &[Key::Menu]);
    assert_eq!(focused_text(&ui), "Paste");
    keys(&mut ui, &[Key::Enter]);
    assert_eq!(ui.text_of(field), Some("one two"));

    wait(&mut ui, 1000);
    ui.touch(MotionAction::Down, (20.0, 28.0));
    wait(&mut ui, 500);
    ui.touch(MotionAction::Up, (20.0, 28.0));
    ui.settle();
    click_text(&mut ui, "Copy");
    assert_eq!(ui.clipboard().text().as_deref(), Some("one"));

    ui.update(field, |field, cx| field.set_password(cx, true));
    keys(&mut ui, &[Key::Menu]);
    assert!(!ui.state(ui.by_text("Copy")).is_enabled());
}

fn rename_dialog(ui: &mut Harness, log: &Log) -> DialogHandle {
    let field = ui.create(EditText::new(""));
    let [saved, dismissed] = [log.clone(), log.clone()];
    let dialog = AlertDialog::new("Rename")
        .view(field)
        .negative_button("Cancel", |_| {})
        .positive_button("Save", move |ui| saved.push(ui.text_of(field).unwrap()))
        .on_dismiss(move |_, why| dismissed.push(format!("{why:?}")))
        .show(ui);
    ui.settle();
    dialog
}

#[test]
fn enter_clicks_a_dialogs_default_button_and_escape_cancels() {
    let (mut ui, button) = window(Button::new("Open"));
    let log = Log::default();
    let dialog = rename_dialog(&mut ui, &log);
    let said = ui.semantics(dialog.view());
    assert_eq!(
        (said.role, said.label.as_deref(), said.is_modal),
        (Role::Dialog, Some("Rename"), true)
    );

    let save = dialog.button(DialogButton::Positive).unwrap();
    ui.edit(save).set_enabled(false);
    ui.type_text("Notes\n");
    assert!(dialog.is_showing(&ui));
    ui.edit(save).set_enabled(true);
    keys(&mut ui, &[Key::Enter]);
    assert_eq!(log.take(), ["Notes", "Requested"]);
    assert_eq!(ui.focused(), Some(button.id()));

    rename_dialog(&mut ui, &log);
    keys(&mut ui, &[Key::Tab, Key::Enter]);
    rename_dialog(&mut ui, &log);
    keys(&mut ui, &[Key::Escape]);
    assert_eq!(log.take(), ["Requested".to_owned(), format!("{:?}", Dismissal::Cancelled)]);
}

#[test]
fn a_dialog_keeps_its_buttons_in_sight_and_stacks_them_if_it_must() {
    let mut ui = Harness::new(280, 360).strict();
    let dialog = AlertDialog::new("Terms")
        .message("word ".repeat(400))
        .negative_button("Ask me again later", |_| {})
        .positive_button("I have read all of this", |_| {})
        .cancelable(false)
        .show(&mut ui);
    ui.settle();
    assert_eq!(ui.frame_of(dialog.view()), [24, 24, 256, 336]);
    let [accept, later] = ["I have read all of this", "Ask me again later"]
        .map(|text| ui.bounds_in_window(ui.by_text(text)));
    assert!(accept.max.y <= later.min.y && later.max.y <= 336.0, "{accept:?} {later:?}");

    ui.tap((2.0, 2.0));
    keys(&mut ui, &[Key::Escape]);
    assert!(dialog.is_showing(&ui));
}

#[test]
fn a_dialog_is_as_wide_as_its_widest_part_needs_up_to_a_limit() {
    let width_of = |dialog: AlertDialog| {
        let mut ui = Harness::new(800, 600).strict();
        let dialog = dialog.positive_button("OK", |_| {}).show(&mut ui);
        ui.settle();
        ui.state(dialog.view()).size().width
    };
    let form = FrameLayout::new().with(|cx| cx.set_min_width(dp(400)));
    assert_eq!(width_of(AlertDialog::new("Hi")), 280);
    assert_eq!(width_of(AlertDialog::new("Hi").message("Fill this in.").view(form)), 448);
    assert_eq!(width_of(AlertDialog::new("Hi").message("word ".repeat(90))), 560);
}

#[test]
fn a_dialogs_lists_tell_what_was_chosen() {
    let (mut ui, _) = window(PlainView);
    let log = Log::default();
    let [a, b, c] = [(); 3].map(|()| log.clone());
    let dialogs = [
        AlertDialog::new("").items(CITIES, move |_, at| a.push(at)),
        AlertDialog::new("").single_choice_items(CITIES, Some(0), move |_, at| b.push(at)),
        AlertDialog::new("").multi_choice_items(
            CITIES.map(|city| (city, true)),
            move |_, at, on| {
                c.push(format!("{at} {on}"));
            },
        ),
    ];
    let stays = dialogs.map(|dialog| {
        let dialog = dialog.show(&mut ui);
        ui.settle();
        click_text(&mut ui, "Paris");
        dialog.is_showing(&ui)
    });
    assert_eq!(stays, [false, true, true]);
    assert_eq!(log.take(), ["2", "2", "2 false"]);
}

#[test]
fn escape_closes_a_list_inside_a_dialog_before_the_dialog() {
    let (mut ui, _) = window(PlainView);
    AlertDialog::new("Trip").view(Spinner::new(CITIES)).show(&mut ui);
    ui.settle();
    click_text(&mut ui, "Lagos");
    for left in [1, 0] {
        keys(&mut ui, &[Key::Escape]);
        assert_eq!(ui.popups().count(), left);
    }
}

fn snackbar(text: &'static str, log: &Log) -> Snackbar {
    let [acted, dismissed] = [log.clone(), log.clone()];
    Snackbar::new(text)
        .action("Undo", move |_| acted.push("undone"))
        .on_dismiss(move |_, why| dismissed.push(format!("{text} {why:?}")))
}

#[test]
fn snackbars_replace_or_wait_for_each_other_and_say_why_they_went() {
    let (mut ui, button) = window(Button::new("Open"));
    let log = Log::default();
    snackbar("a", &log).show(&mut ui);
    snackbar("c", &log).duration(Snackbar::LENGTH_INDEFINITE).enqueue(&mut ui);
    let unwanted = snackbar("x", &log).enqueue(&mut ui);
    snackbar("d", &log).enqueue(&mut ui);
    let second = snackbar("b", &log).show(&mut ui);
    unwanted.dismiss(&mut ui);
    ui.settle();
    assert_eq!(ui.semantics(second.view(&ui).unwrap()).role, Role::Status);
    assert_eq!(ui.focused(), Some(button.id()));

    wait(&mut ui, 10_000);
    assert_eq!(popup_texts(&ui), ["c", "Undo"]);
    assert_eq!(ui.next_wake(), None);
    click_text(&mut ui, "Undo");
    let from = ui.center_of(ui.by_text("d"));
    ui.drag(from, (from.x + 300.0, from.y));
    let expected = ["a Consecutive", "x Manual", "b Timeout", "undone", "c Action", "d Swipe"];
    assert_eq!(log.take(), expected);
}

#[test]
fn a_snackbar_keeps_above_its_anchor_and_stays_for_the_mouse_or_focus() {
    let bar = Button::new("Bar").size(MATCH_PARENT, dp(80)).layout_gravity(Gravity::BOTTOM);
    let (mut ui, bar) = window(bar);
    let log = Log::default();
    let handle = snackbar("a", &log).anchor_view(bar).show(&mut ui);
    ui.settle();
    let view = handle.view(&ui).unwrap();
    assert_eq!(ui.frame_of(view), [140, 464, 460, 512]);

    ui.hover(ui.center_of(view));
    wait(&mut ui, 5000);
    ui.hover((0.0, 0.0));
    keys(&mut ui, &[Key::Tab, Key::Tab]);
    wait(&mut ui, 5000);
    assert_eq!(focused_text(&ui), "Undo");
    keys(&mut ui, &[Key::Enter]);
    assert_eq!(log.take(), ["undone", "a Action"]);
    assert_eq!(ui.focused(), Some(bar.id()));
}

#[test]
fn a_tooltip_comes_to_a_resting_pointer_and_takes_no_input() {
    let log = Log::default();
    let heard = log.clone();
    let button =
        Button::new("Save").tooltip_text("Keep it").on_click(move |_, _| heard.push("click"));
    let (mut ui, button) = window(button.layout_gravity(Gravity::CENTER));
    let middle = ui.center_of(button);
    ui.hover(middle);
    wait(&mut ui, 300);
    assert_eq!(ui.popups().count(), 0);
    wait(&mut ui, 300);
    assert_eq!(popup_texts(&ui), ["Keep it"]);
    ui.mouse_click(middle);
    wait(&mut ui, 1000);
    assert_eq!((ui.popups().count(), log.take().len()), (0, 1));

    ui.touch(MotionAction::Down, middle);
    wait(&mut ui, 3000);
    ui.touch(MotionAction::Up, middle);
    wait(&mut ui, 1000);
    assert!(ui.center_of(ui.by_text("Keep it")).y < middle.y);
    wait(&mut ui, 1000);
    assert_eq!((ui.popups().count(), log.take().len(), ui.next_wake()), (0, 0, None));
}

fn shown_buttons(ui: &Harness, toolbar: Id<Toolbar>) -> Vec<&str> {
    let buttons = ui.state(toolbar).children().into_iter().map(|id| ui.state(id));
    buttons.filter(|it| it.is_shown()).filter_map(|it| it.content_description()).collect()
}

#[test]
fn a_toolbar_moves_actions_to_its_overflow_menu_as_it_narrows() {
    let action =
        |id: &str| MenuItem::new(id, id).icon(Color::RED).show_as_action(ShowAsAction::IfRoom);
    let menu = ["A", "B", "C"].map(action).into_iter().collect::<Menu>();
    let menu = menu.item(action("D").checked(false).shortcut(Shortcut::control('d')));
    let log = Log::default();
    let heard = log.clone();
    let toolbar = Toolbar::new("Mail").menu(menu).width(MATCH_PARENT);
    let toolbar = toolbar.map(|bar| {
        bar.on_menu_item_click(move |_, item| heard.push(format!("{} {}", item.id, item.checked)))
    });
    let (mut ui, toolbar) = window(toolbar);
    assert_eq!(shown_buttons(&ui, toolbar), ["A", "B", "C", "D"]);

    ui.set_size(Size::new(360, 600));
    ui.settle();
    assert_eq!(shown_buttons(&ui, toolbar), ["A", "B", "More options"]);
    click_text(&mut ui, "B");
    click_text(&mut ui, "More options");
    assert_eq!(popup_texts(&ui), ["C", "D"]);
    click_text(&mut ui, "D");
    ui.press_key_with(Modifiers::CONTROL, Key::Character('d'));
    assert_eq!(log.take(), ["B false", "D true", "D false"]);

    ui.detach_view(toolbar);
    assert!(!ui.press_key_with(Modifiers::CONTROL, Key::Character('d')));
}

const WIDE: &str = "android:layout_width='match_parent' android:layout_height='wrap_content'";

#[test]
fn a_layout_gives_menus_entries_and_tooltips() {
    let app = AppFiles::new()
        .xml(
            "menu/main.xml",
            "<menu>
               <item android:id='@+id/last' android:title='Last' android:orderInCategory='9'
                 android:alphabeticShortcut='Z' app:alphabeticModifiers='CTRL|SHIFT'/>
               <group android:id='@+id/sort' android:checkableBehavior='single' android:enabled='false'>
                 <item android:id='@+id/date' android:checked='true'/>
               </group>
               <item android:title='More'><menu><item android:id='@+id/inner'/></menu></item>
             </menu>",
        )
        .xml(
            "values/arrays.xml",
            "<resources><string-array name='sizes'><item>S</item><item>M</item></string-array></resources>",
        );
    let ui = app.show(&format!(
        "<LinearLayout {WIDE} android:orientation='vertical'>
           <androidx.appcompat.widget.Toolbar android:id='@+id/bar' {WIDE} app:menu='@menu/main'/>
           <Spinner android:id='@+id/size' {WIDE} android:entries='@array/sizes' android:tooltipText='Size'/>
           <AutoCompleteTextView android:id='@+id/pick' {WIDE} android:inputType='none' app:simpleItems='@array/sizes'/>
         </LinearLayout>"
    ));
    let menu = ui.get(ui.find::<Toolbar>("bar").unwrap()).unwrap().current_menu();
    let ids: Vec<_> = menu.items().iter().map(|item| item.id.as_str()).collect();
    assert_eq!(ids, ["date", "", "last"]);
    let date = menu.find("date").unwrap();
    assert_eq!(
        (&*date.group, date.checkable, date.checked, date.enabled),
        ("sort", Checkable::Single, true, false)
    );
    assert_eq!(menu.find("last").unwrap().shortcut.unwrap().to_string(), "Ctrl+Shift+Z");
    assert!(menu.find("inner").is_some());

    let spinner = ui.find::<Spinner>("size").unwrap();
    assert_eq!(ui.get(spinner).unwrap().items(), ["S", "M"]);
    assert_eq!(ui.state(spinner).tooltip_text(), Some("Size"));
    let field = ui.get(ui.find::<EditText>("pick").unwrap()).unwrap();
    assert!(!field.is_editable() && field.suggestion_items() == ["S", "M"]);
}

#[test]
fn a_menu_is_loaded_by_name_and_a_bad_one_names_its_line() {
    let app = AppFiles::new()
        .xml("menu/good.xml", "<menu><item android:id='@+id/open' android:title='Open'/></menu>")
        .xml("menu/bad.xml", "<menu>\n<item app:showAsAction='sometimes'/></menu>")
        .xml("menu/other.xml", "<shape/>");
    let inflater = Inflater::new(app.open());
    assert_eq!(inflater.inflate_menu("good").unwrap().find("open").unwrap().title, "Open");

    let error = inflater.inflate_menu("bad").unwrap_err();
    assert_eq!((error.file(), error.line()), (Some(&*app.path("menu/bad.xml")), Some(2)));
    assert!(error.message().contains("found `sometimes`"), "{error}");
    for (name, cause) in [("other", "expected a menu"), ("none", "@menu/none is not defined")] {
        let error = inflater.inflate_menu(name).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_toolbars_missing_title_is_previewed_as_its_name() {
    let layout = format!("<Toolbar {WIDE} android:title='@string/nowhere'/>");
    let (ui, inflated) = AppFiles::new().try_show(&layout).unwrap();
    assert_eq!(ui.text_of(inflated.root), Some("nowhere"));
    assert_eq!(inflated.warnings.len(), 1);
}
