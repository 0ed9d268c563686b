//! Embedding a `res` folder, and looking up the views of its layouts.

use viewroot_ui_thread::{
    Context, include_res,
    inflate::Inflater,
    resources::Resources,
    testing::Harness,
    widgets::{CheckBox, EditText, TextView},
};

fn greeting(locale: &str) -> Harness {
    let mut context = Context::default();
    context.configuration.locale = locale.into();
    let mut ui = Harness::with_context(300, 100, context).strict();
    let resources = Resources::embedded(include_res!("$CARGO_MANIFEST_DIR/tests/res"), &ui);
    Inflater::new(resources.unwrap()).show(&mut ui, "greeting").unwrap();
    ui
}

#[test]
fn an_embedded_folder_suits_the_window() {
    for (locale, wanted) in [("en", "Hello"), ("fr-CA", "Bonjour")] {
        let ui = greeting(locale);
        let title = ui.require::<TextView>("title").unwrap();
        assert_eq!(ui.text_of(title), Some(wanted));
    }
}

#[test]
fn a_failed_look_up_says_what_is_wrong() {
    let mut ui = greeting("en");
    let fault = |name| ui.require::<CheckBox>(name).unwrap_err().to_string();
    assert_eq!(fault("titel"), "no view has the id `titel`; is it `title`?");
    assert_eq!(fault("userName"), "no view has the id `userName`; is it `user_name`?");
    assert_eq!(fault("ok"), "no view has the id `ok`");
    assert_eq!(fault("title"), "the view `title` has the type TextView, not CompoundButton<Tick>");
    assert!(fault("user_name").contains("EditText (from <androidx.appcompat.widget.AppCompat"));

    let field = ui.require::<EditText>("user_name").unwrap();
    let inside = ui.update(field, |_, cx| cx.ui().require::<EditText>("user_name")).unwrap();
    assert!(inside.unwrap_err().to_string().ends_with("from its own callback"));
    ui.remove_view(field);
    let fault = ui.require_in::<TextView>(field, "title").unwrap_err();
    assert!(fault.to_string().starts_with("there are no views"));
}
