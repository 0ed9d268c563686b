//! The sizes and colours of what the framework's and the libraries' themes supply.

use viewroot_display_list::{Color, Section};

use crate::{
    app_files::AppFiles,
    material_kit::{M2, WIDE, preview, shapes},
};

const M2_DARK: &str = "Theme.MaterialComponents.NoActionBar";

#[test]
fn a_fields_underline_has_androids_padding_at_each_density() {
    let xml = format!("<EditText android:id='@+id/it' {WIDE}/>");
    let mut ui = preview(&AppFiles::new(), "Theme.AppCompat.Light", &xml);
    // An inset of 7 dp that is truncated, and a nine-patch's 4 dp that is rounded.
    for (density, padding) in
        [(1.0, 11), (1.5, 16), (2.0, 22), (2.625, 29), (2.75, 30), (3.0, 33), (3.5, 38), (4.0, 44)]
    {
        let mut context = ui.context().clone();
        context.configuration.density = density;
        ui.set_context(context);
        ui.settle();
        assert_eq!(ui.state(ui.by_name("it")).padding().bottom, padding, "at {density}");
    }
}

#[test]
fn material_2_has_none_of_material_3s_tinted_text_colours() {
    for (theme, attribute, expected) in [
        (M2, "colorOnBackground", Color::BLACK),
        (M2_DARK, "colorOnBackground", Color::WHITE),
        (M2_DARK, "colorOnError", Color::BLACK),
    ] {
        let xml = format!("<View android:id='@+id/it' {WIDE} android:background='?{attribute}'/>");
        let ui = preview(&AppFiles::new(), theme, &xml);
        let (_, color) = shapes(&ui, ui.by_name("it"), Section::Background)[0];
        assert_eq!(color, expected, "{attribute} in {theme}");
    }
}

#[test]
fn dialog_and_media_icons_are_white_in_a_light_theme() {
    for icon in ["dialog_email", "dialog_info", "dialog_alert", "media_play", "media_pause"] {
        let source = format!("android:src='@android:drawable/ic_{icon}'");
        let xml = format!("<ImageView android:id='@+id/it' {WIDE} {source}/>");
        let ui = preview(&AppFiles::new(), M2, &xml);
        let (_, color) = shapes(&ui, ui.by_name("it"), Section::Content)[0];
        assert_eq!(color, Color::WHITE, "{icon}");
    }
}
