//! Values, qualifiers, styles and themes, and files that are oddly saved or wrong.

use viewroot_display_list::{Color, Size};
use viewroot_ui_thread::{
    ColorRole, Configuration, DrawableState, LayoutDirection, dp, px, resources::Resources, sp,
};

use crate::app_files::AppFiles;

fn color(resources: &Resources, name: &str, state: DrawableState) -> Color {
    resources.color(name).unwrap().resolve(&resources.context().unwrap().theme, state)
}

fn plain_color(resources: &Resources, name: &str) -> Color {
    color(resources, name, DrawableState::ENABLED)
}

/// An app whose string `where` is the name of the folder that it came from.
fn folders(names: &[&str]) -> AppFiles {
    let add = |app: AppFiles, name: &&str| {
        app.values(name, &format!("<string name='where'>{name}</string>"))
    };
    names.iter().fold(AppFiles::new(), add)
}

#[test]
fn strings_follow_the_rules_for_escapes_quotes_and_spaces() {
    for (written, read) in [
        ("  two \n  words ", "two words"),
        (r#""  kept  ""#, "  kept  "),
        (r#"it\'s \"so\"\n\t\@\\"#, "it's \"so\"\n\t@\\"),
        (r"\u00e9\uD83D\uDE00", "é😀"),
        ("a <b>bold <i>word</i></b> &amp; more", "a bold word & more"),
        ("<![CDATA[<b>]]><!-- aside -->!", "<b>!"),
        ("@string/other", "linked"),
        ("? or @ alone", "? or @ alone"),
    ] {
        let entries =
            format!("<string name='s'>{written}</string><string name='other'>linked</string>");
        assert_eq!(AppFiles::new().values("values", &entries).open().string("s").unwrap(), read);
    }
}

#[test]
fn values_of_every_kind_are_read() {
    let app = AppFiles::new().values(
        "values",
        "<color name='a'>#f80</color><color name='b'> #8F80 </color><color name='c'>#80ff8800</color>
         <dimen name='dip'> 4dip </dimen><item type='dimen' name='sp'>1.5sp</item>
         <dimen name='inch'>1in</dimen><dimen name='px'>-2px</dimen>
         <integer name='n'>0x10</integer><bool name='yes'>true</bool>
         <string-array name='list'><item>one</item><item>@android:string/ok</item></string-array>",
    );
    let resources = app.open();
    let colors = ["a", "b", "c"].map(|name| plain_color(&resources, name));
    assert_eq!(colors, [0xffff8800, 0x88ff8800, 0x80ff8800].map(Color::argb));
    let lengths = ["dip", "sp", "inch", "px"].map(|name| resources.dimension(name).unwrap());
    assert_eq!(lengths, [dp(4), sp(1.5), dp(160), px(-2)]);
    assert_eq!((resources.integer("n"), resources.boolean("yes")), (Ok(16), Ok(true)));
    assert_eq!(resources.strings("list").unwrap(), ["one", "OK"]);
}

#[test]
fn plurals_follow_the_language() {
    let forms = ["one", "few", "many", "other"].map(|q| format!("<item quantity='{q}'>{q}</item>"));
    let app = AppFiles::new()
        .values("values", &format!("<plurals name='p'>{}</plurals>", forms.concat()));
    let plurals = |locale: &str| {
        let resources = app.open_with(|device| device.locale = locale.into());
        [0, 1, 3, 21].map(|count| resources.plural("p", count).unwrap())
    };
    assert_eq!(plurals("en"), ["other", "one", "other", "other"]);
    assert_eq!(plurals("ru"), ["many", "one", "few", "one"]);
}

#[test]
fn the_first_qualifier_that_differs_decides() {
    let app = folders(&[
        "values",
        "values-v21",
        "values-v99",
        "values-land",
        "values-sw600dp",
        "values-night",
        "values-ldrtl",
        "values-fr",
        "values-fr-rCA",
        "values-b+zh+Hant",
    ]);
    let chosen = |night, direction, locale: &str| {
        let resources = app.open_with(|device| {
            (device.night, device.layout_direction, device.locale) =
                (night, direction, locale.into());
        });
        resources.string("where").unwrap()
    };
    let (ltr, rtl) = (LayoutDirection::Ltr, LayoutDirection::Rtl);
    assert_eq!(chosen(false, ltr, "en-US"), "values-v21");
    assert_eq!(chosen(true, ltr, "zh-CN"), "values-night");
    assert_eq!(chosen(true, rtl, "en"), "values-ldrtl");
    assert_eq!(chosen(true, rtl, "fr-FR"), "values-fr");
    assert_eq!(chosen(false, ltr, "fr-CA"), "values-fr-rCA");
    assert_eq!(chosen(false, ltr, "zh-TW"), "values-b+zh+Hant");
    for (width, height, folder) in [(640, 360, "values-land"), (1000, 600, "values-sw600dp")] {
        let resources =
            Resources::open([app.path("")], &Configuration::default(), Size::new(width, height));
        assert_eq!(resources.unwrap().string("where").unwrap(), folder);
    }
}

#[test]
fn density_prefers_scaling_down() {
    let app = folders(&["values-mdpi", "values-xhdpi", "values-xxhdpi"]);
    let chosen = [1.0, 1.5, 2.625, 4.0]
        .map(|density| app.open_with(|device| device.density = density).string("where").unwrap());
    assert_eq!(chosen, ["values-mdpi", "values-xhdpi", "values-xxhdpi", "values-xxhdpi"]);
}

#[test]
fn the_earlier_of_two_modules_wins_unless_the_later_fits_better() {
    let app = AppFiles::new()
        .values("values", "<string name='a'>app</string><string name='b'>app</string>");
    let library = AppFiles::new()
        .values("values", "<string name='a'>library</string>")
        .values("values-port", "<string name='b'>library</string>");
    let both = Resources::open(
        [app.path(""), library.path("")],
        &Configuration::default(),
        Size::new(1, 2),
    )
    .unwrap();
    assert_eq!(["a", "b"].map(|name| both.string(name).unwrap()), ["app", "library"]);
}

#[test]
fn the_manifest_names_a_theme_that_inherits_both_ways() {
    let app = AppFiles::new()
        .xml(
            "../AndroidManifest.xml",
            "<manifest><application android:theme='@style/Mine.Red'/></manifest>",
        )
        .values(
            "values",
            "<style name='Mine' parent='Theme.AppCompat.DayNight.NoActionBar'>
               <item name='colorPrimary'>#00f</item><item name='colorAccent'>#0f0</item></style>
             <style name='Mine.Red'><item name='colorAccent'>#f00</item></style>",
        );
    let (day, night) = (app.open(), app.open_with(|device| device.night = true));
    assert_eq!(plain_color(&day, "?colorPrimary"), Color::rgb(0x0000ff));
    assert_eq!(plain_color(&day, "?android:attr/colorControlActivated"), Color::rgb(0xff0000));
    assert_eq!(day.context().unwrap().theme.color(ColorRole::Primary), Color::rgb(0xff0000));
    let background =
        |resources: &Resources| resources.context().unwrap().theme.color(ColorRole::Background);
    assert_eq!([background(&day), background(&night)], [0xfafafa, 0x303030].map(Color::rgb));
    let other = day.clone().with_theme("Mine").unwrap();
    assert_eq!(plain_color(&other, "?colorAccent"), Color::rgb(0x00ff00));
    assert_eq!(day.with_theme("Mien").err().unwrap().message(), "there is no theme named `Mien`");
}

#[test]
fn a_colour_list_follows_state_and_theme() {
    let app = AppFiles::new().xml(
        "color/ink.xml",
        "<selector><item android:state_enabled='false' android:color='#000' android:alpha='0.2'/>
           <item android:state_drag_hovered='true' android:color='#f00'/>
           <item android:color='?colorPrimary'/></selector>",
    );
    let resources = app.open().with_theme("Theme.MaterialComponents.Light").unwrap();
    assert_eq!(color(&resources, "ink", DrawableState::empty()), Color::argb(0x33000000));
    assert_eq!(plain_color(&resources, "ink"), Color::rgb(0x6200ee));
}

#[test]
fn every_built_in_drawable_and_colour_reads_in_every_theme() {
    let defaults = include_str!("../../xml/src/resources/defaults/values.xml");
    let names = |kind: &str| -> Vec<_> {
        let named = |rest: &str| match rest.split('"').next().unwrap().split_once('.') {
            Some((_, library)) => format!("@{kind}/{library}"),
            None => format!("@android:{kind}/{}", rest.split('"').next().unwrap()),
        };
        defaults.split(&format!("<{kind} name=\"")).skip(1).map(named).collect()
    };
    let (app, names) = (AppFiles::new(), [names("drawable"), names("color")].concat());
    assert!(names.len() > 50);
    for theme in [
        "android:Theme.Holo",
        "Theme.AppCompat.Light",
        "Theme.MaterialComponents",
        "Theme.Material3.Light",
    ] {
        let resources = app.open().with_theme(theme).unwrap();
        for name in &names {
            resources.drawable(name).unwrap_or_else(|error| panic!("{name} in {theme}: {error}"));
        }
    }
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let text = "<resources>\n<string name='s'>café\nnoir</string>\n</resources>";
    let declared = |encoding| format!("<?xml version='1.0' encoding='{encoding}'?>\n{text}");
    let utf16 =
        |text: String, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let variants: [Vec<u8>; 7] = [
        format!("\u{feff}{}", declared("utf-8")).into(),
        utf16(format!("\u{feff}{}", declared("utf-8")), u16::to_le_bytes),
        utf16(declared("UTF-16"), u16::to_be_bytes),
        declared("ISO-8859-1").chars().map(|c| c as u8).collect(),
        declared("utf-8").replace('\n', "\r\n").into(),
        format!("\n\n{}", declared("utf-8")).into(),
        format!("<!DOCTYPE resources><!-- é -->{text}").into(),
    ];
    for bytes in variants {
        assert_eq!(
            AppFiles::new().bytes("values/s.xml", bytes).open().string("s").unwrap(),
            "café noir"
        );
    }
}

#[test]
fn a_bad_value_is_shown_with_a_caret() {
    let app = AppFiles::new()
        .bytes("values/d.xml", "<resources>\n  <dimen name='d'>4 furlongs</dimen>\n</resources>");
    let error = app.open().dimension("d").unwrap_err();
    assert_eq!((error.file(), error.line()), (Some(&*app.path("values/d.xml")), Some(2)));
    let shown = "found `4 furlongs`\n 2 | <dimen name='d'>4 furlongs</dimen>\n   | ^";
    assert!(error.to_string().ends_with(shown), "{error}");
}

#[test]
fn a_broken_file_fails_only_what_it_defines() {
    let app = folders(&["values"])
        .bytes("values/broken.xml", "<resources>\n<string name=\"lost\">a</strin>\n</resources>")
        .bytes("drawable/unused.png", "not a picture");
    assert_eq!(app.open().string("where").unwrap(), "values");
    let error = app.open().string("lost").unwrap_err();
    assert!(error.message().starts_with("malformed XML") && error.line() == Some(2), "{error}");
    assert!(app.open().drawable("unused").unwrap_err().message().starts_with("cannot be decoded"));
}

#[test]
fn cycles_are_refused_by_name() {
    let app = AppFiles::new()
        .values("values", "<string name='a'>@string/b</string><string name='b'>@string/a</string><style name='A' parent='B'/><style name='B' parent='A'/>")
        .xml("drawable/x.xml", "<inset android:drawable='@drawable/y'/>")
        .xml("drawable/y.xml", "<inset android:drawable='@drawable/x'/>");
    let errors = [
        app.open().string("a").err(),
        app.open().with_theme("A").err(),
        app.open().drawable("x").err(),
    ];
    assert_eq!(
        errors.map(|error| error.unwrap().message().to_owned()),
        [
            "a cycle of references: @string/b -> @string/a -> @string/b",
            "a cycle of styles: A -> B -> A",
            "a cycle of drawables or colours: x.xml -> y.xml -> x.xml",
        ]
    );
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let doubling = |app: AppFiles, level| {
        let item = format!("<item android:drawable='@drawable/d{}'/>", level + 1);
        app.xml(
            &format!("drawable/d{level}.xml"),
            &format!("<layer-list>{item}{item}</layer-list>"),
        )
    };
    let app = (0..40)
        .fold(AppFiles::new(), doubling)
        .xml("drawable/d40.xml", "<shape/>")
        .bytes("drawable/deep.xml", "<inset>".repeat(100_000) + &"</inset>".repeat(100_000))
        .bytes("drawable/long.xml", " ".repeat((16 << 20) + 1))
        .bytes("drawable/entity.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><shape/>");
    for (name, limit) in [
        ("d0", "10000 parts"),
        ("deep", "256 levels"),
        ("long", "16 MiB"),
        ("entity", "DTD entities"),
    ] {
        let error = app.open().drawable(name).unwrap_err();
        assert!(error.message().contains(limit), "{error}");
    }
}

#[test]
fn files_may_be_inside_the_program() {
    let files = [
        ("values/s.xml", "<resources><string name='s'>any</string></resources>"),
        ("values-land/s.xml", "<resources><string name='s'>wide</string></resources>"),
    ];
    let resources =
        Resources::from_files(files, &Configuration::default(), Size::new(2, 1)).unwrap();
    assert_eq!(resources.string("s").unwrap(), "wide");
    assert_eq!(resources.string("t").unwrap_err().message(), "@string/t is not defined");
}
