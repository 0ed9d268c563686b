//! Holds shaping from the cache to shaping whole, bit for bit.

use parley::fontique::Language;
use proptest::{prelude::*, sample::select, strategy::ValueTree, test_runner::TestRunner};
use viewroot_display_list::Color;
use viewroot_style::{Context, LayoutDirection, px};

use super::*;
use crate::{Span, Text, TextStyle, Typeface, run_style};

/// Kerning across spaces, ligatures, numbers, and the punctuation that line breaking looks at.
const FRAGMENTS: &str = "A|T|V|Y|W|P.|r,|L|To|f|fi|ffl|of|i|j|l|office|the|1|7|11|0.5|1,000|12:30| | | | |  |\
    .|,|-|--|/|(|)|[|\"|'|“|”|’|«|»|$|€|%|+|!|?|:|—|…|\u{a0}|é|Şi|ș|ß|ế|ĳ";
const OTHER_SCRIPTS: &str =
    "Τα|λόγος|Гд|бит|שלום|مرحبا|中文|ไทย|😀|e\u{301}|\u{ad}|\t|\u{200f}|1⁄2";

type Restyle = fn(&mut TextStyle);

/// Shapes `text` both ways, and returns whether the cache could serve it.
#[track_caller]
fn agrees(
    shaper: &mut Shaper,
    text: &Text,
    style: &TextStyle,
    language: &str,
    direction: LayoutDirection,
) -> bool {
    let context = Context::default();
    let style_ranges = run_style::flatten(text, &RunStyle::base(style, &context), &context);
    let bytes = 0..text.as_str().len();
    let source = ShapeInput {
        text: text.as_str(),
        style_ranges: run_style::covering(&style_ranges, &bytes),
        bytes,
        direction,
        forced_direction: style.direction,
        language: Language::parse(language).ok(),
    };
    let before = shaper.shaped_whole;
    let paragraph = shaper.shape(&source);
    let was_cached = shaper.shaped_whole == before;
    if was_cached {
        let whole = shaper.shape_whole(&source);
        assert_eq!(paragraph, whole, "{text:?} in {style:?}");
    }
    was_cached
}

fn agrees_plainly(shaper: &mut Shaper, text: &str, style: &TextStyle) -> bool {
    agrees(shaper, &text.into(), style, "en", LayoutDirection::Ltr)
}

fn warm_shaper(style: &TextStyle) -> Shaper {
    let mut shaper = Shaper::default();
    agrees_plainly(&mut shaper, &"x".repeat(4096), style);
    shaper
}

fn text_of(fragments: Vec<&'static str>, most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(fragments), 0..most).prop_map(|parts| parts.concat())
}

fn draw<T>(runner: &mut TestRunner, strategy: &impl Strategy<Value = T>) -> T {
    strategy.new_tree(runner).unwrap().current()
}

#[test]
fn random_text_is_shaped_the_same_from_the_cache() {
    let latin: Vec<_> = FRAGMENTS.split('|').collect();
    let mixed = latin.iter().copied().chain(OTHER_SCRIPTS.split('|')).collect();
    let cyrillic = vec!["Г", "д", "б", "Т", "А", "у", " ", ".", "1", "7", "«", "-"];
    let texts =
        prop_oneof![6 => text_of(latin, 7), 1 => text_of(mixed, 5), 1 => text_of(cyrillic, 7)];
    let red = Span::Color(Color::RED);
    let kinds = vec![red, Span::Underline, Span::Superscript, Span::Bold, Span::RelativeSize(1.5)];
    let spans = prop::option::weighted(0.3, (0..8_usize, 1..6_usize, select(kinds)));
    let directions = prop::bool::weighted(0.1);

    let mut runner = TestRunner::deterministic();
    let styles: [(&str, Restyle); 6] = [
        ("en", |_| {}),
        ("tr", |style| style.typeface = Typeface::SANS_SERIF.with_italic(true)),
        ("ro", |style| style.letter_spacing = 0.02),
        ("sr", |style| style.letter_spacing = -0.1),
        ("en", |style| style.font_features = vec![(*b"pnum", 1), (*b"smcp", 1), (*b"dlig", 1)]),
        ("en", |style| style.typeface = Typeface::SERIF),
    ];
    let mut shaper = Shaper::default();
    for (language, restyle) in styles {
        let mut style = TextStyle::default();
        restyle(&mut style);
        let mut served = 0;
        for _ in 0..3000 {
            style.size = px(draw(&mut runner, &(0.5_f32..90.0)));
            let mut text = Text::from(draw(&mut runner, &texts));
            if let Some((start, length, span)) = draw(&mut runner, &spans) {
                text = text.with_span(start..start + length, span);
            }
            let is_rtl = draw(&mut runner, &directions);
            let direction = if is_rtl { LayoutDirection::Rtl } else { LayoutDirection::Ltr };
            style.direction = draw(&mut runner, &directions).then_some(LayoutDirection::Rtl);
            served += usize::from(agrees(&mut shaper, &text, &style, language, direction));
        }
        // Which serif font there is, and so whether it can be cached, depends on the machine.
        assert!(served > 500 || style.typeface == Typeface::SERIF, "{served} in {style:?}");
    }
}

#[test]
fn line_breaks_are_parleys() {
    let all: Vec<_> = repertoire::characters().collect();
    let signs: Vec<_> = all.iter().copied().filter(|it| !it.is_alphanumeric()).collect();
    let character = prop_oneof![
        1 => select(all),
        2 => select(signs),
        6 => select("ab19    .,:-()\"%$".chars().collect::<Vec<_>>()),
    ];
    let texts = prop::collection::vec(character, 0..12).prop_map(String::from_iter);
    let (mut runner, mut finder) = (TestRunner::deterministic(), BreakFinder::default());
    let every_character =
        repertoire::characters().map(|it| format!("{it}a{it}1{it} {it}({it}-{it}"));
    for text in (0..10_000).map(|_| draw(&mut runner, &texts)).chain(every_character) {
        let mut analysis = Analysis::default();
        Analyzer::new().analyze(&text, &AnalysisOptions::default(), &mut analysis);
        let characters = analysis.char_info().iter();
        let expected: Vec<_> = characters.map(|info| info.is_soft_wrap_opportunity()).collect();
        assert_eq!(finder.find(&text), expected, "{text:?}");
    }
}

#[test]
fn each_character_of_the_repertoire_is_shaped_the_same_from_the_cache() {
    let style = TextStyle::default();
    let mut shaper = warm_shaper(&style);
    let mut served = 0;
    for character in repertoire::characters() {
        agrees_plainly(
            &mut shaper,
            &format!("{character}{character} {character}.1{character}"),
            &style,
        );
        let text = format!("1{character} {character}{character}");
        served += usize::from(agrees_plainly(&mut shaper, &text, &style));
    }
    assert!(served > 800, "{served}");
}

#[test]
fn a_number_that_was_never_seen_is_not_shaped() {
    let style = TextStyle::default();
    let mut shaper = warm_shaper(&style);
    for number in 0..200 {
        agrees_plainly(&mut shaper, &format!("Total: {number} files"), &style);
    }
    for number in (1000..1_000_000).step_by(7919) {
        assert!(agrees_plainly(&mut shaper, &format!("Total: {number} files"), &style));
    }
}

#[test]
fn the_caches_are_bounded() {
    let mut style = TextStyle::default();
    let mut shaper = warm_shaper(&style);
    assert!(agrees_plainly(&mut shaper, "xx", &style));
    let letters = || ('a'..='z').chain('A'..='Z').chain('à'..='ö').chain('Ā'..='ğ');
    for first in letters().filter(|&letter| letter != 'x') {
        let pairs: String =
            letters().filter(|&letter| letter != 'x').flat_map(|second| [first, second]).collect();
        agrees_plainly(&mut shaper, &pairs, &style);
    }
    assert!(!agrees_plainly(&mut shaper, "xx", &style), "11,000 pairs later it is still kept");

    for value in 0..2 * MAX_CACHES as u16 {
        style.font_features = vec![(*b"cv01", value)];
        agrees_plainly(&mut shaper, "a", &style);
    }
    assert_eq!(shaper.caches.len(), MAX_CACHES);
}
