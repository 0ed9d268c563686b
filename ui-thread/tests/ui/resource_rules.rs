//! Corners of Android's resource rules, and files that its compiler refuses but viewroot can read.

use viewroot_display_list::Color;
use viewroot_ui_thread::{
    ColorRole, DrawableState, LayoutDirection, Theme, inflate::Inflater, resources::WarningKind,
    testing::Harness,
};

use crate::app_files::{AppFiles, with_namespaces};

const SIZE: &str = "android:layout_width='40px' android:layout_height='40px'";

fn in_frame(children: &str) -> String {
    format!("<FrameLayout {SIZE}>{children}</FrameLayout>")
}

fn warnings(app: &AppFiles, children: &str) -> (Harness, Vec<String>) {
    let (ui, inflated) = app.try_show(&in_frame(children)).unwrap();
    (ui, inflated.warnings.iter().map(|warning| warning.message.clone()).collect())
}

#[test]
fn a_locale_takes_its_nearest_relative() {
    for (device, folders, wanted) in [
        ("es-MX", &["es", "b+es+419"][..], "b+es+419"),
        ("es-AR", &["es", "es-rUS"], "es-rUS"),
        ("es-AR", &["es-rMX", "b+es+419"], "b+es+419"),
        ("es-ES", &["es", "es-rUS"], "es"),
        ("en-NZ", &["en-rCA", "en-rGB"], "en-rGB"),
        ("en-US", &["en-rGB"], "default"),
        ("pt-AO", &["pt-rBR", "pt-rPT"], "pt-rPT"),
        ("fr-BE", &["fr-rCA", "fr-rFR"], "fr-rFR"),
        ("uz-UZ", &["b+uz+Cyrl", "b+uz+Latn"], "b+uz+Latn"),
        ("sr-ME", &["sr", "b+sr+Latn"], "b+sr+Latn"),
        ("zh-HK", &["zh", "zh-rTW"], "zh-rTW"),
        ("zh-Hans-HK", &["zh-rCN", "zh-rHK"], "zh-rCN"),
    ] {
        let entry = |name| format!("<string name='where'>{name}</string>");
        let mut app = AppFiles::new().values("values", &entry("default"));
        for folder in folders {
            app = app.values(&format!("values-{folder}"), &entry(folder));
        }
        let resources = app.open_with(|configuration| configuration.locale = device.into());
        assert_eq!(resources.string("where").unwrap(), wanted, "{device}");
    }
}

#[test]
fn a_colour_list_with_no_match_is_transparent() {
    let list = "<selector ><item android:state_pressed='true' android:color='#f00'/></selector>";
    let color = AppFiles::new().xml("color/c.xml", list).open().color("c").unwrap();
    let states = [DrawableState::ENABLED, DrawableState::PRESSED];
    let colors = states.map(|state| color.resolve(&Theme::light(), state));
    assert_eq!(colors, [Color::TRANSPARENT, Color::RED]);
}

#[test]
fn androids_id_and_the_apps_of_one_name_are_two() {
    let ui = AppFiles::new().show(&format!(
        "<RelativeLayout {SIZE}>
           <View android:id='@android:id/title' android:layout_width='9px' android:layout_height='99px'/>
           <View android:id='@+id/title' {SIZE}/>
           <View android:id='@android:id/list' {SIZE} android:layout_below='@android:id/title'/>
         </RelativeLayout>"
    ));
    assert_eq!(ui.frame_of(ui.by_name("list"))[1], 99);
    assert_eq!(ui.frame_of(ui.by_name("title"))[3], 40);
}

#[test]
fn an_at_sign_before_no_resource_type_is_text() {
    let app = AppFiles::new().values("values", "<string name='s'>@octocat/hello</string>");
    assert_eq!(app.open().string("s").unwrap(), "@octocat/hello");
    let (_, said) = warnings(&app, &format!("<View {SIZE} android:padding='@dimn/gap'/>"));
    assert_eq!(said, ["@dimn/gap is not defined: `dimn` is no type of resource"]);
}

#[test]
fn what_the_compiler_refuses_is_read_with_a_warning() {
    let app = AppFiles::new().values(
        "values",
        r#"<string name='s'>Don't</string><string name='s'>again</string>
           <string name='fine'>"Don't" and don\'t</string>"#,
    );
    let xml = format!(
        "<TextView android:id='@+id/t' {SIZE} android:text='@string/s' android:padding='8DP'
           android:hint='@string/fine' style='android:style/TextAppearance.Large'/>"
    );
    let (ui, inflated) = app.try_show(&xml).unwrap();
    assert_eq!(ui.text_of(inflated.root), Some("Don't"));
    assert_eq!(ui.state(inflated.root).padding().left, 8);
    assert_eq!(inflated.warnings.len(), 4, "{:?}", inflated.warnings);
    for cause in ["defined twice", "apostrophe", "lower case", "not a style"] {
        let warning = inflated.warnings.iter().find(|warning| warning.message.contains(cause));
        assert_eq!(warning.map(|warning| warning.kind), Some(WarningKind::Invalid), "{cause}");
    }
}

#[test]
fn an_empty_value_is_a_warning_and_a_bad_font_feature_is_none() {
    let xml =
        format!("<TextView {SIZE} android:background='' android:fontFeatureSettings='smcp;onum'/>");
    let (_, said) = warnings(&AppFiles::new(), &xml);
    assert_eq!(said, ["android:background is empty, and is ignored"]);
}

#[test]
fn a_view_that_is_no_container_hides_its_children() {
    for tag in ["View", "TextView", "androidx.appcompat.widget.AppCompatImageView"] {
        let xml =
            format!("<{tag} android:id='@+id/v' {SIZE}><requestFocus/><Space {SIZE}/></{tag}>");
        let (ui, said) = warnings(&AppFiles::new(), &xml);
        assert_eq!(said, [format!("<{tag}> cannot hold other views; they are not shown")]);
        assert!(ui.state(ui.state(ui.by_name("v")).children()[0]).is_gone());
    }
}

#[test]
fn what_android_ignores_is_no_warning() {
    AppFiles::new().show(&in_frame(&format!(
        "<ImageView {SIZE} android:gravity='center'/><EditText {SIZE} android:inputType=''/>"
    )));
}

#[test]
fn a_theme_may_come_from_a_style_and_an_includes_wins() {
    let app = AppFiles::new()
        .values(
            "values",
            "<style name='Red'><item name='colorControlActivated'>#f00</item></style>
             <style name='Blue'><item name='colorControlActivated'>#00f</item></style>
             <style name='Themed'><item name='android:theme'>@style/Blue</item></style>",
        )
        .xml("layout/part.xml", &format!("<View {SIZE} android:theme='@style/Red'/>"));
    let ui = app.show(&in_frame(&format!(
        "<View android:id='@+id/a' {SIZE} style='@style/Themed'/>
         <include android:id='@+id/b' layout='@layout/part' android:theme='@style/Blue'/>
         <include android:id='@+id/c' layout='@layout/part'/>"
    )));
    let colors = ["a", "b", "c"].map(|name| ui.state(ui.by_name(name)).color(ColorRole::Primary));
    assert_eq!(colors, [Color::BLUE, Color::BLUE, Color::RED]);
}

fn themed(application: &str, items: &str) -> AppFiles {
    let manifest =
        format!("<manifest ><application android:theme='@style/T' {application}/></manifest>");
    AppFiles::new().xml("../AndroidManifest.xml", &manifest).values(
        "values",
        &format!(
            "<style name='T' parent='Theme.AppCompat'>{items}</style>
             <style name='Spaced'><item name='android:layout_margin'>30px</item></style>"
        ),
    )
}

#[test]
fn a_default_style_gives_no_layout_params() {
    let app = themed("", "<item name='android:textViewStyle'>@style/Spaced</item>");
    let ui = app.show(&in_frame(&format!(
        "<TextView android:id='@+id/a' {SIZE}/>
         <TextView android:id='@+id/b' {SIZE} style='@style/Spaced'/>"
    )));
    assert_eq!(["a", "b"].map(|name| ui.frame_of(ui.by_name(name))[0]), [0, 30]);
}

#[test]
fn a_window_background_may_be_a_literal() {
    let app = themed("", "<item name='android:windowBackground'>#00f</item>");
    assert_eq!(app.open().context().unwrap().theme.color(ColorRole::Background), Color::BLUE);
}

#[test]
fn an_app_is_mirrored_only_if_its_manifest_says_that_it_can_be() {
    for (attribute, is_rtl) in [("", false), ("android:supportsRtl='true'", true)] {
        let app = themed(attribute, "");
        let resources = app.open_with(|device| device.layout_direction = LayoutDirection::Rtl);
        assert_eq!(resources.context().unwrap().configuration.layout_direction.is_rtl(), is_rtl);
    }
}

#[cfg(unix)]
#[test]
fn a_folder_that_cannot_be_listed_is_an_error() {
    for (folder, name) in [("values", "@string/s"), ("drawable", "@drawable/d")] {
        let app = AppFiles::new();
        std::os::unix::fs::symlink(folder, app.path(folder)).unwrap();
        let error = app.open().drawable(name).unwrap_err();
        assert_eq!(error.file(), Some(&*app.path(folder)));
        assert!(error.message().starts_with("cannot be listed"), "{error}");
    }
}

#[test]
fn a_pseudolocale_translates_the_default_strings() {
    let app = AppFiles::new()
        .values(
            "values",
            "<string name='short'>Sign in</string>
             <string name='parts' xmlns:xliff='urn:x'>Hi %1$s, <xliff:g>Ann</xliff:g></string>
             <string name='fixed' translatable='false'>Fixed</string>
             <string name='own'>Default</string>",
        )
        .values("values-en", "<string name='short'>English</string>")
        .values("values-ar", "<string name='short'>Arabic</string>")
        .values("values-en-rXA", "<string name='own'>By hand</string>");
    let open = |locale: &str| app.open_with(|configuration| configuration.locale = locale.into());
    let accented = open("en-XA");
    assert_eq!(accented.string("short").unwrap(), "[Šîĝñ îñ one two]");
    assert_eq!(accented.format("parts", &[&"Bo"]).unwrap(), "[Ĥî »Bo«, Ann one]");
    assert_eq!(accented.string("fixed").unwrap(), "Fixed");
    assert_eq!(accented.string("own").unwrap(), "By hand");
    assert_eq!(open("en-GB").string("own").unwrap(), "Default");
    let reversed = "\u{200f}\u{202e}Sign\u{202c}\u{200f} \u{200f}\u{202e}in\u{202c}\u{200f}";
    assert_eq!(open("ar-XB").string("short").unwrap(), reversed);
}

#[test]
fn a_layout_that_the_device_would_not_use_is_a_warning() {
    let xml = format!("<View {SIZE}/>");
    let app = AppFiles::new()
        .xml("layout/main.xml", &xml)
        .xml("layout-port/main.xml", &xml)
        .xml("layout/other.xml", &xml)
        .xml("layout-land/other.xml", &xml);
    let warnings_of = |file| {
        let mut ui = Harness::new(360, 640);
        Inflater::new(app.open()).inflate_file(&mut ui, app.path(file)).unwrap().warnings
    };
    assert!(warnings_of("layout/main.xml")[0].message.ends_with("layout-port/main.xml instead"));
    for file in ["layout-port/main.xml", "layout/other.xml", "layout-land/other.xml"] {
        assert_eq!(warnings_of(file), [], "{file}");
    }
}

#[test]
fn a_preview_fills_a_list_that_names_no_rows() {
    let app = AppFiles::new();
    for tag in ["RecyclerView", "ListView", "GridView"] {
        let xml = format!("<{tag} {SIZE} tools:itemCount='3'/>");
        let (ui, inflated) = app.try_show(&xml).unwrap();
        let rows = ui.state(inflated.root).children();
        let texts: Vec<_> = rows.iter().filter_map(|&row| ui.text_of(row)).collect();
        assert_eq!(texts, ["Item 0", "Item 1", "Item 2"], "{tag}");

        let mut ui = Harness::new(360, 640);
        let list = Inflater::new(app.open()).inflate_str(&mut ui, &with_namespaces(&xml)).unwrap();
        assert!(ui.state(list.root).children().is_empty(), "{tag}");
    }
}

#[test]
fn a_clock_shows_its_format_and_says_that_it_is_stopped() {
    for (tag, format, wanted) in [
        ("TextClock", "", "12:00 PM"),
        ("TextClock", "android:format24Hour='kk:mm:ss'", "12:00:00"),
        ("TextClock", "android:format12Hour=\"EEE, d MMMM 'at' h\"", "Wed, 15 October at 12"),
        ("Chronometer", "android:format='Lap: %s'", "Lap: 00:00"),
    ] {
        let xml = format!("<{tag} android:id='@+id/clock' {SIZE} {format}/>");
        let (ui, said) = warnings(&AppFiles::new(), &xml);
        assert_eq!(ui.text_of(ui.by_name("clock")), Some(wanted));
        assert_eq!(said, ["this clock shows a fixed time"]);
    }
}
