//! Shaping, line breaking, ellipses and carets, without a view.

use proptest::{prelude::*, test_runner::RngSeed};
use unicode_segmentation::UnicodeSegmentation;
use viewroot_display_list::{Color, GlyphRun, Op, Point, Recorder, Rect, Section};
use viewroot_ui_thread::{
    Configuration, Context, LayoutDirection, px,
    text::{
        BreakStrategy, Caret, Ellipsize, LineAlign, LineSpacing, Span, Text, TextBlock, TextStyle,
    },
};

const FOX: &str = "The quick brown fox jumps over the lazy dog";
const FAMILY: &str = "👨‍👩‍👧";

pub(crate) fn styled(
    text: impl Into<Text>,
    width: i32,
    change: impl FnOnce(&mut TextStyle),
) -> TextBlock {
    let mut block = TextBlock::new(text, TextStyle::default());
    change(block.style_mut());
    lay_out(&mut block, width);
    block
}

pub(crate) fn plain(text: impl Into<Text>, width: i32) -> TextBlock {
    styled(text, width, |_| {})
}

fn lay_out(block: &mut TextBlock, width: i32) {
    block.layout(&Context::default(), LayoutDirection::Ltr, width);
}

fn lines(block: &TextBlock) -> Vec<String> {
    block.lines().map(|line| line.text).collect()
}

fn ops(block: &TextBlock, align: LineAlign) -> Vec<Op> {
    let mut recorder = Recorder::new();
    block.draw(&mut recorder, Point::zero(), align, Color::BLACK);
    recorder.finish().ops(Section::Content).iter().map(|recorded| recorded.op.clone()).collect()
}

pub(crate) struct Drawn {
    pub run: GlyphRun,
    pub ink: Rect,
    pub color: Color,
}

pub(crate) fn runs(block: &TextBlock, align: LineAlign) -> Vec<Drawn> {
    let glyphs = |op| match op {
        Op::Glyphs(run, origin, paint) => {
            Some(Drawn { ink: run.ink_bounds(origin), run, color: paint.color })
        }
        _ => None,
    };
    ops(block, align).into_iter().filter_map(glyphs).collect()
}

fn ellipsized(text: &str, width: i32, max_lines: usize, at: Ellipsize) -> TextBlock {
    styled(text, width, |style| (style.max_lines, style.ellipsize) = (Some(max_lines), Some(at)))
}

#[test]
fn lines_break_after_the_last_word_that_fits() {
    let two_words = plain("The quick", 1000).size().width;
    assert_eq!(lines(&plain("The quick fox", two_words)), ["The quick ", "fox"]);
    assert_eq!(lines(&plain("The quick fox", two_words - 1)), ["The ", "quick fox"]);
}

#[test]
fn a_word_wider_than_the_line_breaks_between_graphemes() {
    assert_eq!(lines(&plain(format!("e\u{301}{FAMILY}x"), 0)), ["e\u{301}", FAMILY, "x"]);
}

#[test]
fn every_kind_of_line_break_starts_a_line() {
    assert_eq!(lines(&plain("a\nb\r\n\nc\u{2028}d\n", 100)), ["a", "b", "", "c", "d", ""]);
    assert_eq!(lines(&styled("a\nb c", 5, |style| style.single_line = true)), ["a b c"]);
}

/// Roboto has 2048 units to the em, an ascent of 1900, a descent of 500, and glyphs from 2163 above
/// the baseline to 555 below. At 14 px Android rounds those to 13, 3, 15 and 4.
#[test]
fn lines_stack_by_androids_rounded_metrics() {
    let rows = |block: TextBlock| {
        block.lines().map(|line| (line.baseline, line.bottom)).collect::<Vec<_>>()
    };
    assert_eq!(rows(plain("", 100)), [(15, 19)]);
    assert_eq!(rows(plain("a\nb\nc", 100)), [(15, 18), (31, 34), (47, 51)]);
    assert_eq!(
        rows(styled("a\nb", 100, |style| style.include_font_padding = false)),
        [(13, 16), (29, 32)]
    );

    let spaced = |spacing| rows(styled("a\nb", 100, |style| style.line_spacing = spacing));
    assert_eq!(spaced(LineSpacing::Height(px(20))), [(15, 22), (35, 39)]);
    assert_eq!(spaced(LineSpacing::Scaled { multiplier: 1.5, extra: px(2) }), [(15, 29), (42, 46)]);
}

#[test]
fn fractional_line_heights_add_up_without_drift() {
    for count in 1..40 {
        let block = styled(vec!["x"; count].join("\n"), 100, |style| {
            (style.include_font_padding, style.fractional_line_height) = (false, true);
        });
        let last = block.lines().last().unwrap();
        assert_eq!(last.baseline, (13.0 + 16.40625 * (count - 1) as f64).round() as i32);
        assert_eq!(block.size().height, (16.40625 * count as f64).ceil() as i32);
    }
}

#[test]
fn a_new_width_draws_the_same_glyphs_without_copying_them() {
    let mut block = plain(FOX, 1000);
    let whole = runs(&block, LineAlign::Start).remove(0).run;
    lay_out(&mut block, 100);

    let wrapped = runs(&block, LineAlign::Start);
    assert_eq!(wrapped.len(), block.line_count());
    assert!(
        wrapped
            .iter()
            .all(|line| whole.glyphs().as_ptr_range().contains(&line.run.glyphs().as_ptr()))
    );
}

#[test]
fn an_edit_shapes_only_the_paragraph_that_changed() {
    let mut block = plain("one\ntwo\nthree", 100);
    let before = runs(&block, LineAlign::Start);
    block.set_text("one\ntwenty\nthree");
    lay_out(&mut block, 100);

    let after = runs(&block, LineAlign::Start);
    let kept = before
        .iter()
        .zip(&after)
        .map(|(old, new)| std::ptr::eq(old.run.glyphs(), new.run.glyphs()));
    assert_eq!(kept.collect::<Vec<_>>(), [true, false, true]);
}

#[test]
fn an_ellipsis_stands_for_the_start_the_middle_or_the_end() {
    // A digit is 7.86 px wide, and the ellipsis 9.37.
    let cut = |at| lines(&ellipsized("0123456789", 45, 1, at));
    assert_eq!(cut(Ellipsize::Start), ["…6789"]);
    assert_eq!(cut(Ellipsize::Middle), ["01…89"]);
    assert_eq!(cut(Ellipsize::End), ["0123…"]);
    assert_eq!(lines(&ellipsized("0123", 45, 1, Ellipsize::End)), ["0123"]);
}

#[test]
fn the_last_of_several_lines_takes_the_ellipsis() {
    assert_eq!(lines(&ellipsized("012 3456 789", 45, 2, Ellipsize::End)), ["012 ", "3456 …"]);
    assert_eq!(lines(&ellipsized("a\nb\nc", 45, 2, Ellipsize::End)), ["a", "b…"]);
    assert_eq!(lines(&styled("a\nb\nc", 45, |style| style.max_lines = Some(2))), ["a", "b"]);
}

#[test]
fn an_ellipsis_never_splits_a_grapheme() {
    let text = FAMILY.repeat(6);
    for width in 0..100 {
        for at in [Ellipsize::Start, Ellipsize::Middle, Ellipsize::End] {
            assert_eq!(lines(&ellipsized(&text, width, 1, at))[0].replace(FAMILY, ""), "…");
        }
    }
}

#[test]
fn each_paragraph_starts_on_the_side_of_its_first_letter() {
    let block = plain("abc\nאבג\n123", 200);
    let on_right = |block: &TextBlock, align| {
        runs(block, align).iter().map(|run| run.ink.min.x > 100.0).collect::<Vec<_>>()
    };
    assert_eq!(on_right(&block, LineAlign::Start), [false, true, false]);
    assert_eq!(on_right(&block, LineAlign::End), [true, false, true]);
    assert_eq!(on_right(&block, LineAlign::Left), [false, false, false]);

    let mut mirrored = block;
    mirrored.layout(&Context::default(), LayoutDirection::Rtl, 200);
    assert_eq!(on_right(&mirrored, LineAlign::Start), [false, true, true]);
}

#[test]
fn right_to_left_words_swap_places_within_a_left_to_right_line() {
    let text = Text::from("a אב גד z")
        .with_span(2..6, Span::Color(Color::RED))
        .with_span(7..11, Span::Color(Color::BLUE));
    let mut drawn = runs(&plain(text, 200), LineAlign::Start);
    drawn.sort_by(|a, b| a.ink.min.x.total_cmp(&b.ink.min.x));
    let colors: Vec<_> = drawn.iter().map(|run| run.color).collect();
    assert_eq!(colors, [Color::BLACK, Color::BLUE, Color::RED, Color::BLACK]);
}

#[test]
fn spans_change_the_font_the_size_and_the_rules() {
    let text = Text::from("abcdef")
        .with_span(1..2, Span::Bold)
        .with_span(2..4, Span::RelativeSize(2.0))
        .with_span(3..4, Span::RelativeSize(1.5))
        .with_span(4..5, Span::Underline)
        .with_span(5..99, Span::Strikethrough);
    let block = plain(text, 200);

    let drawn = runs(&block, LineAlign::Start);
    let sizes: Vec<_> = drawn.iter().map(|drawn| drawn.run.style().size).collect();
    assert_eq!(sizes, [14.0, 14.0, 28.0, 42.0, 14.0, 14.0]);
    assert_ne!(drawn[0].run.style().font, drawn[1].run.style().font);
    assert_eq!(block.baseline(), 45, "the largest span sets the line's height");
    let rules = ops(&block, LineAlign::Start).into_iter().filter_map(|op| match op {
        Op::Shape(shape, _) => Some(shape.bounds().min.y),
        _ => None,
    });
    assert_eq!(rules.collect::<Vec<_>>(), [47.0, 41.0]);
}

#[test]
fn capitals_follow_the_locale_and_carry_their_spans() {
    let text = Text::from("ﬃ ix").with_span(5..6, Span::Color(Color::RED));
    let mut block = styled(text, 200, |style| style.all_caps = true);
    assert_eq!(lines(&block), ["FFI IX"]);

    let mut turkish = Configuration::default();
    turkish.locale = "tr-TR".into();
    block.layout(&Context::new(turkish), LayoutDirection::Ltr, 200);
    assert_eq!(lines(&block), ["FFI İX"]);
    let last = runs(&block, LineAlign::Start).pop().unwrap();
    assert_eq!((last.color, last.run.glyphs().len()), (Color::RED, 1));
}

#[test]
fn letter_spacing_widens_each_letter_but_leaves_arabic_joined() {
    let width =
        |text, spacing| styled(text, 999, |style| style.letter_spacing = spacing).size().width;
    assert_eq!(width("0000", 0.5), width("0000", 0.0) + 4 * 7);
    assert_eq!(width("مرحبا", 0.5), width("مرحبا", 0.0));
}

#[test]
fn ink_bounds_hug_the_glyphs() {
    let ink = |text| {
        runs(&styled(text, 999, |style| style.size = px(100)), LineAlign::Start).remove(0).ink
    };
    // Roboto's x is 1082 units high and its capitals 1456; a pixel is spared on each side.
    assert_eq!(ink("xxx").height().round(), 53.0 + 2.0);
    assert_eq!(ink("xHx").height().round(), 71.0 + 2.0);
    assert!(ink("j").min.x < -2.0, "the tail of a j reaches back past its origin");
    assert!(ink("x     ").max.x < 52.0);
}

#[test]
fn arrows_move_a_caret_across_the_screen_whatever_the_direction() {
    let block = plain("ab אבג cd", 200);
    let (mut caret, mut offsets) = (Caret::leading(0), Vec::new());
    for _ in 0..9 {
        let next = block.caret_right_of(caret);
        let x = |caret| block.caret_bounds(caret, LineAlign::Start).min.x;
        assert!(x(next) > x(caret));
        assert!((x(block.caret_left_of(next)) - x(caret)).abs() < 0.01);
        offsets.push(next.offset);
        caret = next;
    }
    assert_eq!(offsets, [1, 2, 3, 7, 5, 3, 10, 11, 12]);
}

#[test]
fn a_selection_across_a_change_of_direction_is_two_rectangles() {
    let block = plain("ab אבג", 200);
    assert_eq!(block.range_bounds(0..5, LineAlign::Start, 0..100).len(), 2);
    assert_eq!(block.range_bounds(0..9, LineAlign::Start, 0..100).len(), 1);
}

pub(crate) fn awkward_text() -> impl Strategy<Value = String> {
    let parts = [
        "word",
        "ffi",
        " ",
        "  ",
        "\n",
        "\r\n",
        "\t",
        "مرحبا",
        "אב",
        "中文",
        FAMILY,
        "🇫🇷",
        "e\u{301}",
        "\u{301}",
        "\u{202e}",
        "\u{2067}",
        "\u{200d}",
        "\u{ad}",
        "\0",
        "12",
        "-",
        "क्षि",
        "\u{a0}",
        "\u{10ffff}",
    ];
    prop::collection::vec(prop::sample::select(parts.to_vec()), 0..14)
        .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn wrapping_loses_nothing_and_overflows_only_for_one_word(text in awkward_text(), width in 0..120, strategy in 0..3_usize) {
        let strategy = [BreakStrategy::Simple, BreakStrategy::HighQuality, BreakStrategy::Balanced][strategy];
        let block = styled(text.as_str(), width, |style| style.break_strategy = strategy);
        prop_assert_eq!(lines(&block).concat(), text.replace(['\r', '\n'], ""));
        for line in block.lines().filter(|line| line.width > width as f32 + 0.01) {
            // The longest ligature here has three letters.
            prop_assert!(line.text.trim_end().graphemes(true).count() <= 3, "{line:?}");
        }
    }

    #[test]
    fn a_reused_block_draws_what_a_new_one_does(
        steps in prop::collection::vec((prop::option::of(awkward_text()), 0..200), 1..5),
        max_lines in prop::option::of(1..4_usize),
        at in prop::option::of(prop::sample::select(&[Ellipsize::Start, Ellipsize::Middle, Ellipsize::End])),
    ) {
        let limit = |style: &mut TextStyle| (style.max_lines, style.ellipsize) = (max_lines, at);
        let mut block = styled("", 50, limit);
        for (text, width) in steps {
            text.into_iter().for_each(|text| block.set_text(text));
            lay_out(&mut block, width);
            prop_assert_eq!(ops(&block, LineAlign::End), ops(&styled(block.text().clone(), width, limit), LineAlign::End));
        }
    }

    #[test]
    fn any_numbers_and_spans_give_a_size_and_carets(
        text in awkward_text(), numbers in [prop::num::f32::ANY; 4], span in (0..40_usize, 0..40_usize), width in any::<i32>(),
    ) {
        let marked = Text::from(text.as_str()).with_span(span.0..span.1, Span::RelativeSize(numbers[0]));
        let block = styled(marked, width, |style| {
            (style.size, style.letter_spacing) = (px(numbers[1]), numbers[2]);
            style.line_spacing = LineSpacing::Scaled { multiplier: numbers[3], extra: px(numbers[0]) };
        });
        prop_assert!(block.size().width >= 0 && block.size().height >= 0);
        let caret = block.caret_at(Point::new(numbers[2], numbers[3]), LineAlign::Center);
        for caret in [caret, block.caret_left_of(caret), block.caret_right_of(caret)] {
            prop_assert!(text.is_char_boundary(caret.offset));
        }
    }
}
