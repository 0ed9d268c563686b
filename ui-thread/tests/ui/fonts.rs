//! Choosing fonts: families, fallback, registration, and having none.

use std::{env, fs, process::Command};

use viewroot_display_list::Font;
use viewroot_ui_thread::text::{LineAlign, Typeface, register_font, register_font_file};

use crate::text_block::{plain, runs, styled};

fn font_of(typeface: Typeface) -> Font {
    let block = styled("a", 100, |style| style.typeface = typeface);
    runs(&block, LineAlign::Start)[0].run.style().font.clone()
}

/// Whether this process is `test` running alone. If not, runs it so, with `VIEWROOT_FONTS` set to
/// `fonts`: fonts belong to the whole process.
pub(crate) fn is_alone(test: &str, fonts: &std::path::Path) -> bool {
    if env::var_os("VIEWROOT_TEST_ALONE").is_some() {
        return true;
    }
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", test]).env("VIEWROOT_TEST_ALONE", "1");
    let output = command.env("VIEWROOT_FONTS", fonts).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("1 passed"), "{report}");
    false
}

#[test]
fn androids_family_names_are_different_faces() {
    let names = [
        "sans-serif",
        "sans-serif-medium",
        "sans-serif-light",
        "sans-serif-condensed",
        "serif",
        "monospace",
    ];
    let mut typefaces = names.map(Typeface::named).to_vec();
    typefaces.extend([Typeface::SANS_SERIF.bold(), Typeface::SANS_SERIF.with_italic(true)]);
    let fonts: Vec<_> = typefaces.into_iter().map(font_of).collect();
    for (index, font) in fonts.iter().enumerate() {
        assert!(fonts[..index].iter().all(|earlier| earlier.file() != font.file()), "face {index}");
    }
}

#[test]
fn an_unknown_family_is_drawn_in_the_default() {
    assert!(font_of("No Such Family".into()).file() == font_of(Typeface::default()).file());
}

#[test]
fn what_roboto_lacks_comes_from_another_font() {
    let roboto = font_of(Typeface::default());
    for text in ["مرحبا", "中文", "שלום", "नमस्ते", "ไทย", "→", "😀"]
    {
        let drawn = runs(&plain(text, 200), LineAlign::Start);
        assert!(drawn[0].run.style().font != roboto, "{text}");
        assert!(
            drawn.iter().flat_map(|drawn| drawn.run.glyphs()).all(|glyph| glyph.id != 0),
            "{text}"
        );
    }
}

#[test]
fn an_emoji_sequence_is_one_colour_glyph_and_a_digit_is_not() {
    let first = |text| runs(&plain(text, 200), LineAlign::Start).remove(0).run;
    let emoji_font = first("😀").style().font.clone();
    for text in ["👨‍👩‍👧", "👍🏽", "🇫🇷", "❤️", "1️⃣"] {
        assert_eq!(first(text).style().font, emoji_font, "{text}");
    }
    assert_eq!(first("👨‍👩‍👧").glyphs().len(), 1);
    assert_eq!(first("1#©").style().font, font_of(Typeface::default()));
}

#[test]
fn a_file_that_is_not_a_font_is_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.ttf");
    assert!(register_font_file(&path).unwrap_err().to_string().starts_with("cannot read the font"));

    let cut_short = font_of(Typeface::default()).file()[..100].to_vec();
    for contents in [&b""[..], b"hello", &cut_short] {
        fs::write(&path, contents).unwrap();
        let error = register_font_file(&path).unwrap_err().to_string();
        assert_eq!(error, format!("{} is not a TrueType or OpenType font", path.display()));
        assert!(register_font(contents.to_vec()).is_err());
    }
}

#[test]
fn a_registered_font_is_found_by_its_name() {
    if is_alone("fonts::a_registered_font_is_found_by_its_name", "".as_ref()) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("mine.ttf");
        let installed = font_of(Typeface::SERIF);
        fs::write(&path, installed.file()).unwrap();

        let registered = font_of(register_font_file(&path).unwrap());
        assert!(registered.file() == installed.file());
        assert!(!std::ptr::eq(registered.file(), installed.file()), "it is the copy that is used");
    }
}

#[test]
fn with_no_fonts_text_is_blank_but_still_takes_room() {
    let empty = tempfile::tempdir().unwrap();
    if is_alone("fonts::with_no_fonts_text_is_blank_but_still_takes_room", empty.path()) {
        let block = plain("no fonts 中文", 60);
        assert_eq!(block.line_count(), 2);
        assert!(runs(&block, LineAlign::Start).is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn latin_text_maps_one_font_file_and_no_font_cache() {
    if is_alone("fonts::latin_text_maps_one_font_file_and_no_font_cache", "".as_ref()) {
        plain("Ünïcödé\tand… more\n", 100);
        let maps = fs::read_to_string("/proc/self/maps").unwrap();
        let fonts: Vec<_> = maps
            .lines()
            .filter(|map| map.contains("/fonts/") || map.contains("/fontconfig/"))
            .collect();
        assert!(matches!(fonts[..], [only] if only.ends_with("Roboto-Regular.ttf")), "{fonts:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_emoji_maps_its_font_without_listing_the_systems() {
    if is_alone("fonts::an_emoji_maps_its_font_without_listing_the_systems", "".as_ref()) {
        plain("Hi 😀 👍🏽", 100);
        let maps = fs::read_to_string("/proc/self/maps").unwrap();
        assert!(maps.contains("NotoColorEmoji.ttf"));
        assert!(!maps.contains("/fontconfig/"), "{maps}");
    }
}
