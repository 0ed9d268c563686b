//! Text widgets and controls from layout XML.

use viewroot_display_list::{Color, Size};
use viewroot_ui_thread::{
    View,
    inflate::Inflater,
    sp,
    testing::Harness,
    text::{Ellipsize, Span, Typeface},
    widgets::{Button, EditText, RadioGroup, TextView, TextWidget},
};

use crate::{
    app_files::{AppFiles, with_namespaces},
    text_view::content,
};

fn layout(tag: &str, attributes: &str) -> String {
    let size = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
    format!("<FrameLayout {size}><{tag} android:id='@+id/it' {size} {attributes}/></FrameLayout>")
}

fn it<V: View>(ui: &Harness) -> &V {
    ui.get(ui.find("it").unwrap()).unwrap()
}

fn themed(theme: &str) -> AppFiles {
    let manifest = format!("<manifest><application android:theme='@style/{theme}'/></manifest>");
    AppFiles::new().xml("../AndroidManifest.xml", &manifest)
}

#[test]
fn a_views_own_attributes_win_over_its_text_appearance() {
    let app = AppFiles::new().values(
        "values",
        "<string name='s'>a <b>b</b></string>
         <style name='Big'><item name='android:textSize'>30sp</item><item name='android:textColor'>#f00</item>
         <item name='fontFamily'>sans-serif-light</item></style>",
    );
    let own = "android:textAppearance='@style/Big' android:textSize='20sp' android:textStyle='bold|italic'";
    let ui = app.show(&layout(
        "TextView",
        &format!("{own} android:text='@string/s' android:singleLine='true'"),
    ));
    let block = it::<TextView>(&ui).label().block();
    assert_eq!((block.style().size, block.style().ellipsize), (sp(20), Some(Ellipsize::End)));
    assert_eq!(block.style().typeface, Typeface::SANS_SERIF.with_weight(600).with_italic(true));
    assert_eq!(block.text().spans(), [(2..3, Span::Bold)]);
    assert_eq!(
        content(&ui, ui.by_name("it"))[0].0.paint().unwrap().as_plain_fill(),
        Some(Color::rgb(0xff0000))
    );
}

#[test]
fn a_text_size_is_rounded_to_whole_pixels() {
    let resources = AppFiles::new().open_with(|device| device.density = 2.625);
    let mut ui = Harness::with_context(500, 500, resources.context().unwrap()).strict();
    let xml = with_namespaces(&layout("TextView", "android:text='a' android:textSize='14sp'"));
    let root = Inflater::new(resources).inflate_str(&mut ui, &xml).unwrap().root;
    ui.set_view(root);
    ui.settle();
    assert_eq!(ui.state(ui.by_name("it")).size().height, 51);
}

#[test]
fn widgets_take_their_size_from_the_theme() {
    let size = |theme, tag| {
        let ui = themed(theme).show(&layout(tag, ""));
        ui.state(ui.by_name("it")).size()
    };
    assert_eq!(size("Theme.AppCompat", "Button"), Size::new(88, 48));
    assert_eq!(size("Theme.AppCompat", "CheckBox"), Size::new(32, 32));
    assert_eq!(size("Theme.AppCompat", "EditText").height, 10 + 25 + 11);
    assert_eq!(size("Theme.Material3.Light", "RadioButton"), Size::new(48, 48));

    let all_caps = |theme| {
        it::<Button>(&themed(theme).show(&layout("Button", ""))).label().block().style().all_caps
    };
    assert!(all_caps("Theme.AppCompat") && !all_caps("Theme.Material3.Light"));
}

#[test]
fn the_input_type_decides_what_can_be_typed_and_how_it_shows() {
    for (attributes, value, shown) in [
        ("", "a1\n.", "a1\n."),
        ("android:inputType='text'", "a1.", "a1."),
        ("android:inputType='textPassword' android:maxLength='2'", "a1", "••"),
        ("android:inputType='number|numberDecimal'", "1.", "1."),
    ] {
        let mut ui = AppFiles::new().show(&layout("EditText", attributes));
        let field = ui.by_name("it");
        ui.click(field);
        ui.type_text("a1\n.");
        assert_eq!((it::<EditText>(&ui).value(), ui.text_of(field)), (value, Some(shown)));
    }
}

#[test]
fn a_number_type_allows_one_point_and_one_leading_sign() {
    for (attributes, value) in [
        ("android:inputType='number'", "1234"),
        ("android:inputType='numberSigned'", "-1234"),
        ("android:inputType='numberDecimal|numberSigned'", "-1.234"),
        ("android:numeric='decimal'", "1.234"),
        ("android:inputType='phone'", "-1.2.3-4"),
    ] {
        let mut ui = AppFiles::new().show(&layout("EditText", attributes));
        ui.click(ui.by_name("it"));
        ui.type_text("-1.2.3-4");
        assert_eq!(it::<EditText>(&ui).value(), value);
    }
}

#[test]
fn font_features_and_text_direction_reach_the_glyphs() {
    let glyphs = |attributes: &str| {
        let ui = AppFiles::new()
            .show(&layout("TextView", &format!("android:text='111 a!' {attributes}")));
        (ui.state(ui.by_name("it")).size().width, content(&ui, ui.by_name("it")).len())
    };
    let (width, runs) = glyphs("");
    assert!(glyphs("android:fontFeatureSettings='pnum, kern on'").0 < width);
    assert!(glyphs("android:textDirection='rtl'").1 > runs, "the ! moves to the other end");
}

#[test]
fn a_group_checks_the_button_that_it_names() {
    let ui = AppFiles::new().show(
        "<RadioGroup android:id='@+id/it' android:layout_width='9dp' android:layout_height='9dp' android:checkedButton='@id/a'>
           <RadioButton android:id='@+id/a'/><RadioButton android:checked='true'/>
         </RadioGroup>",
    );
    assert_eq!(it::<RadioGroup>(&ui).checked(), Some(ui.by_name("a")));
}

#[test]
fn a_font_resource_that_is_no_font_is_refused_by_name() {
    let app = AppFiles::new().bytes("font/brand.ttf", "not a font");
    let error =
        app.try_show(&layout("TextView", "android:fontFamily='@font/brand'")).err().unwrap();
    assert!(error.to_string().contains("brand.ttf"), "{error}");
}
