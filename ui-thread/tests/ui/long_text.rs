//! Editing long text: what a keystroke costs, and that keeping the text in pieces never shows.

use std::time::Duration;

use proptest::{prelude::*, test_runner::RngSeed};
use viewroot_display_list::{Axis, Op, Point};
use viewroot_ui_thread::{
    Build, Context, Id, ImeEvent, InputEvent, Key, LayoutDirection, MATCH_PARENT, Modifiers,
    WRAP_CONTENT, px,
    testing::Harness,
    text::{Caret, LineAlign, Span, Text, TextBlock, TextStyle, bytes_processed},
    widgets::{EditText, ScrollView, TextEdit, TextWidget},
};

use crate::{controls::listener, text_block::awkward_text, text_view::content};

const LINE: &str = "The quick brown fox jumps over it\n";

/// A focused field of so many lines, with its caret in the middle. It fills the window, or is as
/// tall as its text inside a `ScrollView`.
fn editor(lines: usize, in_scroll_view: bool) -> (Harness, Id<EditText>) {
    let mut ui = Harness::new(400, 300).strict();
    let field = EditText::new(LINE.repeat(lines)).multi_line().max_length(1 << 30);
    let field = field.on_text_edit(|_, _| {}).width(MATCH_PARENT).height(WRAP_CONTENT);
    let field = ui.create(field);
    if in_scroll_view {
        ui.set_view(ScrollView::new().child(field));
    } else {
        ui.set_view(field);
    }
    ui.settle();
    let middle = LINE.len() * (lines / 2);
    ui.update(field, |field, cx| {
        cx.request_focus();
        field.set_selection(cx, middle..middle);
    });
    ui.settle();
    (ui, field)
}

fn compose(ui: &mut Harness, text: &str) {
    ui.dispatch_input(InputEvent::Ime(ImeEvent::Preedit { text: text.into(), cursor: None }));
}

/// The most bytes that one action goes through, and the most ops that the field records after one.
fn worst_costs(lines: usize, in_scroll_view: bool) -> (usize, usize) {
    let (mut ui, field) = editor(lines, in_scroll_view);
    let actions: [fn(&mut Harness); 14] = [
        |ui| ui.type_text("a"),
        |ui| ui.type_text("\n"),
        |ui| _ = ui.press_key(Key::Backspace),
        |ui| _ = ui.press_key(Key::Delete),
        |ui| _ = ui.press_key_with(Modifiers::CONTROL, Key::Backspace),
        |ui| _ = ui.press_key_with(Modifiers::CONTROL, Key::Character('z')),
        |ui| _ = ui.press_key_with(Modifiers::CONTROL, Key::Character('y')),
        |ui| compose(ui, "ka"),
        |ui| _ = ui.dispatch_input(InputEvent::Ime(ImeEvent::Commit("é".into()))),
        |ui| _ = ui.advance(Duration::from_millis(500)),
        |ui| _ = ui.press_key_with(Modifiers::CONTROL, Key::Home),
        |ui| ui.type_text("b"),
        |ui| _ = ui.press_key_with(Modifiers::CONTROL | Modifiers::SHIFT, Key::End),
        |ui| _ = ui.press_key(Key::Up),
    ];
    let (mut bytes, mut ops) = (0, 0);
    for action in actions {
        let before = bytes_processed();
        action(&mut ui);
        ui.advance(Duration::from_millis(50));
        bytes = bytes.max(bytes_processed() - before);
        ops = ops.max(content(&ui, field).len());
    }
    (bytes, ops)
}

#[test]
fn a_keystroke_costs_no_more_in_long_text_than_in_short() {
    for in_scroll_view in [false, true] {
        for lines in [600, 12_000] {
            let (bytes, ops) = worst_costs(lines, in_scroll_view);
            // The longer text has 408,000 bytes. Three windows show 48 lines.
            assert!((1..40_000).contains(&bytes), "{bytes} bytes for {lines} lines");
            assert!((1..120).contains(&ops), "{ops} ops for {lines} lines");
        }
    }
}

#[test]
fn the_whole_text_is_joined_only_when_asked_for_and_then_once() {
    let (mut ui, field) = editor(2000, false);
    ui.type_text("!");
    let before = bytes_processed();
    let half = LINE.repeat(1000);
    for _ in 0..3 {
        assert!(ui.get(field).unwrap().value() == format!("{half}!{half}"));
    }
    assert_eq!(bytes_processed() - before, 2 * half.len() + 1);
}

#[test]
fn a_tall_field_has_its_text_wherever_it_is_scrolled_to() {
    let (mut ui, field) = editor(2000, true);
    let scroller = ui.top_view().unwrap();
    let check = |ui: &Harness| {
        let top = ui.state(scroller).scroll().y as f32;
        let in_sight = content(ui, field).into_iter().filter(|(op, bounds)| {
            matches!(op, Op::Glyphs(..)) && (top..top + 300.0).contains(&bounds.center().y)
        });
        assert!(in_sight.count() >= 14, "at {top}");
    };
    for offset in [0, 200, 700, 30_000, 29_000] {
        ui.edit(scroller).scroll_to(Axis::Vertical, offset);
        ui.next_frame();
        check(&ui);
    }
    ui.edit(scroller).fling(Axis::Vertical, -8000.0);
    for _ in 0..60 {
        ui.next_frame();
        check(&ui);
    }
    assert!(ui.state(scroller).scroll().y < 27_000);
}

#[test]
fn the_edits_that_a_listener_hears_make_the_new_text() {
    let (on_edit, edits) = listener::<TextEdit>();
    let mut ui = Harness::new(400, 300).strict();
    let mut copy = LINE.repeat(400);
    let field = ui.set_view(EditText::new(&copy).multi_line().on_text_edit(on_edit));
    ui.settle();
    ui.update(field, |field, cx| {
        cx.request_focus();
        field.set_selection(cx, 100..9000);
    });
    ui.type_text("né\n");
    compose(&mut ui, "x");
    ui.update(field, |field, cx| {
        field.undo(cx);
        field.set_selection(cx, 0..3);
        field.cut(cx);
    });

    for edit in edits.take() {
        copy.replace_range(edit.replaced, &edit.inserted);
    }
    assert!(copy == LINE.repeat(400)[3..]);
    assert!(ui.get(field).unwrap().value() == copy);
    assert!(ui.get(field).unwrap().label().block().text().as_str() == copy);
}

#[test]
fn moving_by_words_crosses_any_number_of_blank_lines() {
    let mut ui = Harness::new(400, 300).strict();
    let field = ui.set_view(EditText::new(format!("one{}two", "\n".repeat(9000))).multi_line());
    ui.settle();
    ui.edit(field).request_focus();
    let mut carets = Vec::new();
    for key in [Key::Left, Key::Left, Key::Right, Key::Right] {
        ui.press_key_with(Modifiers::CONTROL, key);
        carets.push(ui.get(field).unwrap().selection().start);
    }
    assert_eq!(carets, [9003, 0, 3, 9006]);
}

#[test]
fn a_span_that_crosses_pieces_comes_back_whole_and_survives_an_edit() {
    let text = Text::from(LINE.repeat(300)).with_span(10..9000, Span::Bold);
    let mut block = TextBlock::new(text.clone(), TextStyle::default()).editable();
    assert!(*block.text() == text);
    block.replace_range(0..20, "");
    let bold: usize = block.text().spans().iter().map(|(bytes, _)| bytes.len()).sum();
    assert_eq!(bold, 8980);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_edited_block_is_laid_out_as_one_piece_would_be(
        edits in prop::collection::vec(
            (0..16_000_usize, prop_oneof![0..3_usize, 0..9000_usize], awkward_text(), prop_oneof![Just(0), 0..200_usize], prop::option::of(100..400)),
            1..8,
        ),
        fractional in any::<bool>(),
    ) {
        let lay_out = |block: &mut TextBlock, width| block.layout(&Context::default(), LayoutDirection::Ltr, width);
        let mut style = TextStyle::default();
        (style.size, style.fractional_line_height) = (px(15), fractional);
        let mut expected = LINE.repeat(400);
        let mut block = TextBlock::new(&expected, style.clone()).editable();
        lay_out(&mut block, 300);
        for (start, length, awkward, lines, width) in edits {
            let inserted = LINE.repeat(lines) + &awkward;
            block.replace_range(start..start + length, &inserted);
            let bytes = expected.floor_char_boundary(start)..expected.floor_char_boundary(start + length);
            expected.replace_range(bytes, &inserted);
            let Some(width) = width else { continue };

            let mut whole = TextBlock::new(&expected, style.clone());
            prop_assert_eq!(lay_out(&mut block, width), lay_out(&mut whole, width));
            prop_assert!(block.lines().eq(whole.lines()));
            prop_assert!(block.slice(0..usize::MAX) == expected);
            for offset in (0..=expected.len()).step_by(17) {
                let caret = Caret::trailing(expected.floor_char_boundary(offset));
                let bounds = whole.caret_bounds(caret, LineAlign::Start);
                prop_assert_eq!(block.caret_bounds(caret, LineAlign::Start), bounds);
                prop_assert_eq!(block.caret_right_of(caret), whole.caret_right_of(caret));
                let point = Point::new(bounds.min.x, bounds.max.y);
                prop_assert_eq!(block.caret_at(point, LineAlign::Start), whole.caret_at(point, LineAlign::Start));
            }
        }
        let changed = expected.replacen("fox", "fête", 40);
        block.set_text(&changed);
        prop_assert!(block.slice(0..usize::MAX) == changed);
    }
}
