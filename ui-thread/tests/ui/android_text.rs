//! Text as Android sets it: its metrics, line breaking, auto-sizing, markup and font resources.

use std::fs;

use viewroot_display_list::{Point, Size};
use viewroot_ui_thread::{
    Build, Context, LayoutDirection, TextMetrics, dp, px, sp,
    testing::Harness,
    text::{BreakStrategy, Caret, LineAlign, Span, TextBlock, TextStyle, Typeface},
    widgets::{AutoSize, TextView, TextWidget},
};

use crate::{
    app_files::AppFiles,
    text_block::{plain, runs, styled},
    text_view::shown,
};

fn android() -> Context {
    let mut context = Context::default();
    context.text_metrics = TextMetrics::Android;
    context
}

fn as_on_android(text: &str) -> TextBlock {
    let mut block = TextBlock::new(text, TextStyle::default());
    block.layout(&android(), LayoutDirection::Ltr, 100_000);
    block
}

fn lines(block: &TextBlock) -> Vec<String> {
    block.lines().map(|line| line.text.replace('\u{ad}', "")).collect()
}

/// A column of text views that wrap, named a, b, c and so on.
fn column(attributes: &[&str]) -> String {
    let size = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
    let mut xml = format!("<LinearLayout {size} android:orientation='vertical'>");
    for (name, own) in ('a'..).zip(attributes) {
        xml += &format!("<TextView android:id='@+id/{name}' {size} {own}/>");
    }
    xml + "</LinearLayout>"
}

fn block<'a>(ui: &'a Harness, name: &str) -> &'a TextBlock {
    ui.get(ui.find::<TextView>(name).unwrap()).unwrap().label().block()
}

fn font_file(block: &TextBlock) -> Vec<u8> {
    runs(block, LineAlign::Start)[0].run.style().font.file().to_vec()
}

#[test]
fn advances_are_whole_pixels_and_kerning_is_kept() {
    let width = |block: TextBlock| block.lines().next().unwrap().width;
    // A digit is 7.86 px wide. The long text is served from the cache the second time.
    for count in [10, 3000, 3000] {
        assert_eq!(width(as_on_android(&"0".repeat(count))), 8.0 * count as f32);
    }
    assert_eq!(plain("0000000000", 999).size().width, 79);

    let kerning = |set: fn(&str) -> TextBlock| width(set("AV")) - width(set("A")) - width(set("V"));
    assert!(kerning(as_on_android) < -0.4);
    assert!((kerning(as_on_android) - kerning(|text| plain(text, 999))).abs() < 0.001);
    let drawn = runs(&as_on_android("AVATAR"), LineAlign::Start).remove(0).run;
    assert!(drawn.glyphs().iter().all(|glyph| glyph.position.x.fract() == 0.0));
}

#[test]
fn nothing_kerns_with_a_space() {
    let width = |block: TextBlock| block.lines().next().unwrap().width;
    let parts =
        |set: fn(&str) -> TextBlock| ["T", " ", "T"].map(set).map(width).iter().sum::<f32>();
    assert!(width(plain("T T", 999)) < parts(|text| plain(text, 999)) - 0.1);
    assert_eq!(width(as_on_android("T T")), parts(as_on_android));
    // From the cache, the second time.
    let long = format!("T{}", " T".repeat(2000));
    for _ in 0..2 {
        assert_eq!(width(as_on_android(&long)), 8.0 + 2000.0 * (3.0 + 8.0));
    }
}

#[test]
fn a_line_is_placed_by_its_length_without_the_fraction() {
    let left = |text, align| as_on_android(text).caret_bounds(Caret::default(), align).min.x;
    // "0 " is 11 pixels long, and "AV" between 17 and 18.
    assert_eq!(left("0 ", LineAlign::Center), 50_000.0 - 5.0);
    assert_eq!(left("AV", LineAlign::Center), 50_000.0 - 8.0);
    assert_eq!(left("AV", LineAlign::End), 100_000.0 - 17.0);
    assert_eq!(left("אב", LineAlign::Start), 100_000.0);
}

#[test]
fn tabs_stop_every_twenty_pixels() {
    let widths = ["i\tx", "m\tx", "mm\tx", "\t\tx"].map(|text| as_on_android(text).size().width);
    assert_eq!(widths, [27, 27, 47, 47]);
}

#[test]
fn tabs_count_from_the_start_of_a_wrapped_line() {
    let last_glyph = |block: &TextBlock| {
        let drawn = runs(block, LineAlign::Start).pop().unwrap();
        let origin = drawn.ink.min.x - drawn.run.ink_bounds(Point::zero()).min.x;
        origin.round() + drawn.run.glyphs().last().unwrap().position.x
    };
    // The first word and its space are 51 pixels long.
    let mut block = as_on_android("000000 0\tx");
    assert_eq!(last_glyph(&block), 60.0);
    block.layout(&android(), LayoutDirection::Ltr, 55);
    assert_eq!(lines(&block), ["000000 ", "0\tx"]);
    assert_eq!(last_glyph(&block), 20.0);

    block.set_text("000000 0\tx\n");
    assert_eq!(block.natural_width(&android(), LayoutDirection::Ltr), 67);
    block.layout(&android(), LayoutDirection::Ltr, 67);
    assert_eq!(last_glyph(&block), 60.0);
}

#[test]
fn a_fallback_fonts_ascent_is_rounded_to_the_nearest_pixel() {
    let baseline = |size, include_font_padding| {
        let mut style = TextStyle::default();
        style.size = px(size);
        style.include_font_padding = include_font_padding;
        let mut block = TextBlock::new("لون", style);
        block.layout(&android(), LayoutDirection::Ltr, 100_000);
        block.baseline()
    };
    // The Arabic font reaches higher than Roboto's padding, so that adds nothing.
    for size in 200..210 {
        assert_eq!(baseline(size, true), baseline(size, false), "{size} px");
    }
}

#[test]
fn a_large_font_scale_follows_androids_curve_under_its_metrics_only() {
    let mut context = android();
    for (scale, size, expected) in [
        (2.0, 14.0, 26.0),
        (2.0, 16.0, 28.0),
        (2.0, -30.0, -38.0),
        (2.0, 200.0, 200.0),
        (1.3, 24.0, 26.4),
        (1.4, 14.0, 20.4),
        (1.1, 30.0, 33.0),
        (3.0, 30.0, 90.0),
    ] {
        context.configuration.font_scale = scale;
        assert!((context.px_exact(sp(size)) - expected).abs() < 0.001, "{size} sp at {scale}");
    }
    context.configuration.font_scale = 2.0;
    context.text_metrics = TextMetrics::Subpixel;
    assert_eq!(context.px(sp(30)), 60);
    assert_eq!(AppFiles::new().open().context().unwrap().text_metrics, TextMetrics::Android);
}

#[test]
fn each_strategy_breaks_where_its_costs_are_least() {
    let broken = |text, strategy| lines(&styled(text, 68, |style| style.break_strategy = strategy));
    // Eight digits and a space fit.
    let text = "00000 000 000 0000000";
    assert_eq!(broken(text, BreakStrategy::Simple), ["00000 000 ", "000 ", "0000000"]);
    assert_eq!(broken(text, BreakStrategy::HighQuality), ["00000 ", "000 000 ", "0000000"]);
    let text = "0000 000 0";
    assert_eq!(broken(text, BreakStrategy::HighQuality), ["0000 000 ", "0"]);
    assert_eq!(broken(text, BreakStrategy::Balanced), ["0000 ", "000 0"]);
    assert_eq!(broken("0000000000", BreakStrategy::HighQuality), ["00000000", "00"]);
}

#[test]
fn a_soft_hyphen_shows_only_where_a_line_ends_at_it() {
    for strategy in [BreakStrategy::Simple, BreakStrategy::HighQuality] {
        let hyphenated = |width, is_on| {
            styled("Donau\u{ad}dampf\u{ad}schiff", width, |style| {
                (style.break_strategy, style.soft_hyphens) = (strategy, is_on);
            })
        };
        assert_eq!(lines(&hyphenated(200, true)), ["Donaudampfschiff"]);
        assert_eq!(lines(&hyphenated(100, true)), ["Donaudampf-", "schiff"]);
        assert_eq!(runs(&hyphenated(100, true), LineAlign::Start).len(), 3);
        assert!(!lines(&hyphenated(100, false))[0].ends_with('-'));
    }
}

#[test]
fn auto_sized_text_is_the_largest_that_fits() {
    let text = TextView::new("0000000000").max_lines(1).auto_size_text(AutoSize::default());
    let (mut ui, view) = shown(text.width(px(200)).height(px(100)));
    let size = |ui: &Harness| ui.get(view).unwrap().label().block().style().size;
    // A digit is 0.562 em wide, and a line 1.33 em high.
    assert_eq!(size(&ui), px(35));
    for (text, expected) in [("0", 74), (&"0".repeat(99), 12)] {
        ui.update(view, |view, cx| view.set_text(cx, text));
        ui.settle();
        assert_eq!(size(&ui), px(expected));
    }
    ui.update(view, |view, cx| view.set_auto_size_text(cx, None));
    assert_eq!(size(&ui), sp(14));

    let app = AppFiles::new().values(
        "values",
        "<array name='sizes'><item>40px</item><item>@dimen/ten</item><item>30px</item></array>
         <dimen name='ten'>10px</dimen>",
    );
    let ui = app
        .show(&column(&["android:text='0000000000' android:width='200px' android:height='50px' \
        app:autoSizeTextType='uniform' app:autoSizePresetSizes='@array/sizes'"]));
    assert_eq!(block(&ui, "a").style().size, px(30));
}

#[test]
fn a_styled_string_keeps_its_spaces_and_only_androids_tags() {
    let app = AppFiles::new().values(
        "values",
        "<string name='a'>\n  Hello <b>world</b>\n</string>
         <string name='b'><b>Name: </b> Ann</string>
         <string name='c'><strong>No</strong><font size='48'>big</font><sup>2</sup></string>
         <string name='d'>Go <a href='https://example.com'>there</a></string>",
    );
    let texts = ["a", "b", "c", "d"].map(|name| format!("android:text='@string/{name}'"));
    let ui = app.show(&column(&texts.each_ref().map(String::as_str)));
    assert_eq!(block(&ui, "a").text().as_str(), " Hello world ");
    assert_eq!(block(&ui, "b").text().as_str(), "Name:  Ann");
    assert_eq!(
        block(&ui, "c").text().spans(),
        [(2..5, Span::Size(dp(48))), (5..6, Span::Superscript)]
    );
    assert_eq!(block(&ui, "d").text().spans()[0], (3..8, Span::Link("https://example.com".into())));
}

#[test]
fn a_layout_can_ask_for_links_and_selection() {
    let ui = AppFiles::new()
        .show(&column(&["android:text='At example.com' android:autoLink='web|email' \
        android:textColorLink='#f00' android:textIsSelectable='true'"]));
    assert_eq!(block(&ui, "a").text().spans(), [(3..14, Span::Link("http://example.com".into()))]);
    let (last, _) = crate::text_view::content(&ui, ui.by_name("a")).pop().unwrap();
    assert_eq!(last.paint().unwrap().color, viewroot_display_list::Color::rgb(0xff0000));
    assert!(ui.get(ui.find::<TextView>("a").unwrap()).unwrap().is_selectable());
}

#[test]
fn a_text_direction_reaches_all_inside_its_element_that_have_none() {
    let inner =
        column(&["", "android:textDirection='firstStrong'", "android:textDirection='inherit'"]);
    let size = "android:layout_width='wrap_content' android:layout_height='wrap_content'";
    let ui = AppFiles::new().show(&format!(
        "<FrameLayout {size}><FrameLayout {size} android:textDirection='rtl'>{inner}</FrameLayout>
         <TextView android:id='@+id/d' {size}/></FrameLayout>"
    ));
    let directions = ["a", "b", "c", "d"].map(|name| block(&ui, name).style().direction);
    assert_eq!(directions, [Some(LayoutDirection::Rtl), None, Some(LayoutDirection::Rtl), None]);
}

#[test]
fn limits_apply_in_androids_order() {
    let words = "android:text='one two three four five six seven eight' android:textSize='10px'";
    let ui = AppFiles::new().show(&column(&[
        &format!("{words} android:maxWidth='30px' android:maxEms='10'"),
        "android:text='a😀bc' android:maxLength='4'",
    ]));
    assert_eq!(ui.state(ui.by_name("a")).size(), Size::new(110, 25));
    assert_eq!(block(&ui, "b").text().as_str(), "a😀b");
}

#[test]
fn a_font_resource_is_used_only_by_the_views_that_name_it() {
    let installed = |typeface| font_file(&styled("a", 99, |style| style.typeface = typeface));
    let regular = installed(Typeface::SANS_SERIF);
    let black = installed(Typeface::SANS_SERIF.with_weight(900).with_italic(true));
    let serif = installed(Typeface::SERIF);
    let app = AppFiles::new().bytes("font/black.ttf", &black).bytes("font/serif.ttf", &serif).xml(
        "font/family.xml",
        "<font-family><font android:font='@font/black' android:fontWeight='400' android:fontStyle='normal'/>
         <font android:font='@font/serif' android:fontWeight='700'/></font-family>",
    );
    let ui = app.show(&column(&[
        "android:text='a' android:fontFamily='@font/black'",
        "android:text='a'",
        "android:text='a' android:fontFamily='@font/family'",
        "android:text='a' android:fontFamily='@font/family' android:textStyle='bold'",
    ]));
    for (name, file) in [("a", &black), ("b", &regular), ("c", &black), ("d", &serif)] {
        assert!(font_file(block(&ui, name)) == *file, "{name}");
    }
    assert!(!runs(block(&ui, "d"), LineAlign::Start)[0].run.style().fake_bold);
}

#[test]
fn a_missing_glyph_and_a_missing_roboto_are_warnings() {
    let folder = tempfile::tempdir().unwrap();
    let serif = font_file(&styled("a", 99, |style| style.typeface = Typeface::SERIF));
    fs::write(folder.path().join("only.ttf"), serif).unwrap();
    let test = "android_text::a_missing_glyph_and_a_missing_roboto_are_warnings";
    if crate::fonts::is_alone(test, folder.path()) {
        let (_, inflated) = AppFiles::new().try_show(&column(&["android:text='é こ'"])).unwrap();
        let messages: Vec<_> = inflated.warnings.iter().map(|warning| &warning.message).collect();
        let expected = [
            "Roboto is not installed, so text is drawn in another font",
            "no installed font has こ (U+3053), so it is drawn as a box",
        ];
        assert_eq!(messages, expected);
    }
}
