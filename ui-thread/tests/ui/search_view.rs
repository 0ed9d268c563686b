//! `SearchView`.

use viewroot_ui_thread::{Key, Role, WRAP_CONTENT, widgets::SearchView};

use crate::{
    app_files::AppFiles,
    material_kit::{Heard, M3, WIDE, find_labelled, labelled, preview, show},
};

#[test]
fn typing_changes_the_query_enter_submits_it_and_the_cross_clears_it() {
    let (changes, submissions) = (Heard::new(), Heard::new());
    let search = SearchView::new()
        .query_hint("Search mail")
        .on_query_change(changes.listener())
        .on_query_submit(submissions.listener());
    let (mut ui, search) = show(search);
    let field = labelled(&ui, "Search mail");
    assert_eq!(find_labelled(&ui, "Clear query"), None);

    ui.click(field);
    ui.press_key(Key::Enter);
    ui.type_text("ab");
    ui.press_key(Key::Enter);
    ui.next_frame();
    assert_eq!(submissions.take(), ["ab"], "a blank query is not submitted");
    assert_eq!(ui.get(search).unwrap().current_query(), "ab");

    ui.click(labelled(&ui, "Clear query"));
    assert_eq!(changes.take(), ["a", "ab", ""]);
    assert_eq!(ui.focused(), Some(field));
    ui.update(search, |search, cx| search.set_query(cx, "set"));
    assert_eq!((changes.take(), ui.text_of(field)), (vec!["set".to_owned()], Some("set")));
}

#[test]
fn an_iconified_view_opens_from_the_keyboard_and_escape_clears_then_closes_it() {
    let closings = Heard::new();
    let mut heard = closings.listener();
    let (mut ui, search) =
        show(SearchView::new().iconified_by_default(true).on_close(move |ui| heard(ui, ())));
    ui.edit(search).edit_layout_params(|params| params.width = WRAP_CONTENT);
    ui.settle();
    assert_eq!(ui.frame_of(search), [0, 0, 48, 48]);

    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    ui.next_frame();
    ui.type_text("a");
    assert_eq!(ui.frame_of(search), [0, 0, 320, 48]);
    assert_eq!(ui.semantics(ui.focused().unwrap()).role, Role::TextField);

    ui.press_key(Key::Escape);
    let view = ui.get(search).unwrap();
    assert_eq!((view.current_query(), view.is_iconified()), ("", false));
    ui.press_key(Key::Escape);
    ui.settle();
    assert_eq!((ui.frame_of(search), closings.take().len()), ([0, 0, 48, 48], 1));
    assert_eq!(ui.focused(), Some(labelled(&ui, "Search")));
    assert!(!ui.press_key(Key::Escape), "with nothing to close, the key is for the parent");
}

#[test]
fn a_layout_file_is_iconified_unless_it_says_otherwise() {
    let ui = preview(
        &AppFiles::new(),
        M3,
        &format!(
            "<SearchView android:id='@+id/shut' {WIDE}/>
             <androidx.appcompat.widget.SearchView android:id='@+id/open' {WIDE} app:iconifiedByDefault='false' app:queryHint='Find'/>"
        ),
    );
    let is_iconified = |name| ui.get(ui.find::<SearchView>(name).unwrap()).unwrap().is_iconified();
    assert_eq!(["shut", "open"].map(is_iconified), [true, false]);
    assert_eq!(ui.frame_of(labelled(&ui, "Find")), [48, 0, 360, 48]);
}
