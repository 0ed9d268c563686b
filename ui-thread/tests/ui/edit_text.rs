//! `EditText`, as a user works it.

use std::time::Duration;

use proptest::{prelude::*, test_runner::RngSeed};
use viewroot_display_list::{IRect, Point};
use viewroot_ui_thread::{
    Build, Id, ImeEvent, InputEvent, Key, Modifiers, MotionAction, px,
    testing::Harness,
    widgets::{EditText, LinearLayout, NumberKind, ScrollView, TextWidget},
};

use crate::{
    controls::listener,
    text_view::{content, shown},
};

const CONTROL: Modifiers = Modifiers::CONTROL;
const SHIFT: Modifiers = Modifiers::SHIFT;

/// A field 200 pixels wide, with focus.
struct Field {
    ui: Harness,
    id: Id<EditText>,
}

impl Field {
    fn new(field: EditText) -> Self {
        let (mut ui, id) = shown(field.width(px(200)));
        assert!(ui.edit(id).request_focus());
        ui.settle();
        Self { ui, id }
    }

    fn value(&self) -> &str {
        self.ui.get(self.id).unwrap().value()
    }

    fn selected(&self) -> &str {
        &self.value()[self.ui.get(self.id).unwrap().selection()]
    }

    fn keys(&mut self, modifiers: Modifiers, keys: &[Key]) {
        keys.iter().for_each(|&key| _ = self.ui.press_key_with(modifiers, key));
    }

    fn command(&mut self, letters: &str) {
        self.keys(CONTROL, &letters.chars().map(Key::Character).collect::<Vec<_>>());
    }

    fn compose(&mut self, text: &str) {
        self.ui
            .dispatch_input(InputEvent::Ime(ImeEvent::Preedit { text: text.into(), cursor: None }));
    }

    fn caret(&mut self) -> IRect {
        self.ui.settle();
        self.ui.ime_area().unwrap()
    }

    /// Where the caret would be at this byte.
    fn point_at(&mut self, offset: usize) -> Point {
        self.ui.update(self.id, |field, cx| field.set_selection(cx, offset..offset));
        self.caret().to_f32().center()
    }
}

#[test]
fn typing_costs_one_recording_and_listeners_hear_it() {
    let ((on_change, changes), (on_submit, submitted)) = (listener(), listener());
    let mut field = Field::new(EditText::new("").on_text_change(on_change).on_submit(on_submit));
    field.ui.type_text("a b\n");
    let frame = field.ui.next_frame();
    assert_eq!((frame.measured(), frame.recorded()), (vec![], vec![field.id.id()]));
    assert_eq!(*changes.borrow(), ["a", "a ", "a b"]);
    assert_eq!(*submitted.borrow(), ["a b"]);
}

#[test]
fn keys_move_and_delete_by_grapheme_and_by_word() {
    let mut field = Field::new(EditText::new("one two e\u{301}👨‍👩‍👧"));
    field.keys(Modifiers::empty(), &[Key::Backspace]);
    field.keys(SHIFT, &[Key::Left]);
    assert_eq!(field.selected(), "e\u{301}");
    field.keys(CONTROL | SHIFT, &[Key::Left]);
    assert_eq!(field.selected(), "two e\u{301}");
    field.keys(Modifiers::empty(), &[Key::Home, Key::Delete]);
    field.keys(CONTROL, &[Key::Delete]);
    assert_eq!(field.value(), " two e\u{301}");
}

#[test]
fn arrows_follow_the_screen_in_right_to_left_text() {
    let mut field = Field::new(EditText::new("אבג"));
    let end = field.caret().min.x;
    field.keys(SHIFT, &[Key::Right]);
    assert_eq!(field.selected(), "ג");
    assert!(field.caret().min.x > end);
}

#[test]
fn up_and_down_keep_their_column_and_then_give_up_the_key() {
    let mut field = Field::new(EditText::new("0000\n0\n000").multi_line());
    field.keys(Modifiers::empty(), &[Key::Up, Key::Up]);
    assert_eq!(field.ui.get(field.id).unwrap().selection(), 3..3);
    assert!(!field.ui.press_key(Key::Up));
}

#[test]
fn the_mouse_selects_by_drag_and_by_double_and_triple_click() {
    let mut field = Field::new(EditText::new("one two three"));
    let (from, to) = (field.point_at(5), field.point_at(10));
    for (clicks, expected) in [(1, "wo th"), (2, "two three"), (3, "one two three")] {
        field.ui.advance(Duration::from_secs(1));
        for click in 1..=clicks {
            field.ui.advance(Duration::from_millis(60));
            field.ui.mouse(MotionAction::Down, from);
            let end = if click == clicks { to } else { from };
            field.ui.mouse(MotionAction::Move, end);
            field.ui.mouse(MotionAction::Up, end);
        }
        assert_eq!(field.selected(), expected);
    }
}

#[test]
fn a_finger_taps_to_place_the_caret_and_rests_to_select_a_word() {
    let mut field = Field::new(EditText::new("one two three"));
    let (in_two, in_three) = (field.point_at(5), field.point_at(10));
    field.ui.edit(field.id).clear_focus();
    field.ui.tap(in_two);
    field.ui.type_text("-");
    assert_eq!(field.value(), "one t-wo three");
    field.ui.advance(Duration::from_secs(1));
    field.ui.touch(MotionAction::Down, in_three);
    field.ui.advance(Duration::from_millis(500));
    field.ui.touch(MotionAction::Up, in_three);
    assert_eq!(field.selected(), "three");
}

#[test]
fn cut_paste_undo_and_redo() {
    let mut field = Field::new(EditText::new(""));
    field.ui.type_text("one two");
    field.command("axvv");
    assert_eq!(field.value(), "one twoone two");
    field.command("zzz");
    assert_eq!(field.selected(), "one two");
    field.command("z");
    assert_eq!(field.value(), "one ");
    field.command("y");
    assert_eq!(field.value(), "one two");
}

#[test]
fn pasted_text_is_made_to_fit() {
    let mut field = Field::new(EditText::new("").max_length(5).accepts(|c| c != 'x'));
    field.ui.clipboard().set_text("a\r\nx\0be\u{301}cd");
    field.command("v");
    assert_eq!(field.value(), "a be\u{301}c");
    field.command("a");
    field.ui.type_text("x");
    assert_eq!(field.selected(), "a be\u{301}c");
}

#[test]
fn a_password_is_never_shown_or_copied() {
    let mut field = Field::new(EditText::new("é👨‍👩‍👧z").password(true));
    assert_eq!(field.ui.text_of(field.id), Some("•••"));
    field.keys(Modifiers::empty(), &[Key::Left, Key::Backspace]);
    field.command("acx");
    assert_eq!(field.value(), "éz");
    assert_eq!(field.ui.clipboard().text(), None);
    assert_eq!(field.ui.semantics(field.id).value.as_deref(), Some("••"));
}

#[test]
fn composed_text_shows_at_once_and_counts_when_committed() {
    let mut field = Field::new(EditText::new("ab"));
    let before = field.point_at(1);
    field.compose("ka");
    assert_eq!((field.ui.text_of(field.id), field.value()), (Some("akab"), "ab"));
    assert!(field.caret().min.x as f32 > before.x + 10.0);
    field.ui.dispatch_input(InputEvent::Ime(ImeEvent::Commit("か".into())));
    assert_eq!((field.ui.text_of(field.id), field.value()), (Some("aかb"), "aかb"));
}

#[test]
fn composed_text_is_kept_when_focus_leaves_if_the_field_takes_it() {
    let (on_change, changes) = listener();
    let mut field = Field::new(EditText::new("사").max_length(2).on_text_change(on_change));
    field.compose("과자");
    field.ui.edit(field.id).clear_focus();
    field.ui.settle();
    assert_eq!((field.value(), field.ui.ime_area()), ("사과", None));
    assert_eq!(field.ui.text_of(field.id), Some("사과"));
    assert_eq!(*changes.borrow(), ["사과"]);
}

#[test]
fn backspace_takes_one_code_point_unless_it_ends_a_sequence() {
    let cases = [
        ("\u{e01}\u{e38}", "\u{e49}"),
        ("e", "\u{301}"),
        ("क्\u{200d}", "ष"),
        ("\u{1100}", "\u{1161}"),
        ("a", "👍🏾"),
        ("a", "🏾"),
        ("👍", "👩🏽\u{200d}❤\u{fe0f}\u{200d}👨🏿"),
        ("a\u{200d}", "👍"),
        ("👍", "\u{301}"),
        ("🇫🇷", "🇯🇵"),
        ("🇫🇷", "🇯"),
        ("a", "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}"),
        ("1", "2\u{fe0f}\u{20e3}"),
        ("a", "\u{20e3}"),
        ("a", "葛\u{e0100}"),
        ("e\u{301}", "\u{fe0f}"),
        ("a", "\r\n"),
        ("", ""),
    ];
    let mut field = Field::new(EditText::new("").multi_line());
    for (kept, deleted) in cases {
        field.ui.update(field.id, |field, cx| field.set_text(cx, [kept, deleted].concat()));
        field.ui.press_key(Key::Backspace);
        assert_eq!(field.value(), kept, "{deleted:?}");
    }
}

#[test]
fn insert_copies_with_control_and_pastes_with_shift() {
    let mut field = Field::new(EditText::new("pear"));
    field.command("a");
    field.keys(CONTROL, &[Key::Insert]);
    field.keys(Modifiers::empty(), &[Key::End, Key::Insert]);
    field.keys(SHIFT, &[Key::Insert]);
    assert_eq!(field.value(), "pearpear");
}

#[test]
fn a_number_has_one_point_and_a_sign_only_at_its_start() {
    let kinds = [
        (NumberKind::Unsigned, "12345"),
        (NumberKind::Signed, "-12345"),
        (NumberKind::Decimal, "1.2345"),
        (NumberKind::SignedDecimal, "-1.2345"),
    ];
    for (kind, expected) in kinds {
        let mut field = Field::new(EditText::new("").number(kind));
        field.ui.type_text("-+1.2.3-4,½٣5");
        assert_eq!(field.value(), expected);
    }

    let mut field = Field::new(EditText::new("-1.5").number(NumberKind::SignedDecimal));
    field.ui.press_key(Key::Home);
    field.ui.type_text("7+");
    field.ui.press_key(Key::Right);
    field.ui.type_text(".2");
    assert_eq!(field.value(), "-21.5");
    field.ui.clipboard().set_text("$+1.2.3-4");
    field.command("av");
    assert_eq!(field.value(), "+12.34");
}

#[test]
fn an_inactive_window_has_no_caret_and_sleeps() {
    let mut field = Field::new(EditText::new("a"));
    let lit = content(&field.ui, field.id).len();
    field.ui.set_window_focus(false);
    field.ui.settle();
    assert_eq!((content(&field.ui, field.id).len(), field.ui.next_wake()), (lit - 1, None));
    field.ui.update(field.id, |field, cx| field.set_text(cx, "b"));
    field.ui.settle();
    assert_eq!((content(&field.ui, field.id).len(), field.ui.next_wake()), (lit - 1, None));

    field.ui.set_window_focus(true);
    field.ui.settle();
    assert_eq!(content(&field.ui, field.id).len(), lit);
    field.ui.advance(Duration::from_millis(600));
    assert_eq!(content(&field.ui, field.id).len(), lit - 1);
}

#[test]
fn the_input_method_is_told_of_a_password() {
    let mut ui = Harness::new(200, 200).strict();
    let secret = ui.create(EditText::new("").password(true));
    let name = ui.create(EditText::new(""));
    ui.set_view(LinearLayout::vertical().children([secret, name]));
    ui.settle();
    assert!(ui.is_ime_password());
    ui.click(name);
    assert!(!ui.is_ime_password());
    ui.click(secret);
    ui.update(name, |field, cx| field.set_text(cx, "Ada"));
    assert!(ui.is_ime_password());
    ui.update(secret, |field, cx| field.set_password(cx, false));
    assert!(!ui.is_ime_password());
}

#[test]
fn the_caret_blinks_only_while_it_has_focus_and_not_for_ever() {
    let mut field = Field::new(EditText::new("a"));
    let lit = content(&field.ui, field.id).len();
    field.ui.advance(Duration::from_millis(600));
    assert_eq!(content(&field.ui, field.id).len(), lit - 1);
    field.ui.advance(Duration::from_secs(21));
    assert_eq!(content(&field.ui, field.id).len(), lit);
    field.ui.assert_idle();

    field.ui.type_text("b");
    field.ui.edit(field.id).clear_focus();
    field.ui.settle();
    assert_eq!(field.ui.next_wake(), None);
}

#[test]
fn long_text_scrolls_to_keep_the_caret_in_sight() {
    let mut field = Field::new(EditText::new("").multi_line().max_lines(2));
    field.ui.type_text("1\n2\n");
    let (caret, height) = (field.caret(), field.ui.state(field.id).size().height);
    field.ui.type_text("3\n4\n5\n");
    assert_eq!((field.caret(), field.ui.state(field.id).size().height), (caret, height));
    assert!(field.ui.wheel((50.0, 30.0), (0.0, -500.0)));
    assert!(!field.ui.wheel((50.0, 30.0), (0.0, -500.0)));

    for (word, at_end, at_start) in [("word ", 182, 16), ("שלום ", 16, 182)] {
        let mut field = Field::new(EditText::new(word.repeat(20)));
        field.keys(Modifiers::empty(), &[Key::Backspace]);
        assert_eq!(field.caret().min.x, at_end);
        let tail = content(&field.ui, field.id);
        field.keys(Modifiers::empty(), &[Key::Home]);
        assert_eq!(field.caret().min.x, at_start);
        assert_ne!(content(&field.ui, field.id)[2], tail[2]);
    }
}

#[test]
fn a_growing_field_scrolls_its_parent() {
    let mut ui = Harness::new(200, 100).strict();
    ui.set_view(
        ScrollView::new().child(LinearLayout::vertical().child(EditText::new("").multi_line())),
    );
    ui.settle();
    ui.tap((50.0, 20.0));
    ui.type_text(&"line\n".repeat(10));
    ui.settle();
    assert!((80..=100).contains(&ui.ime_area().unwrap().max.y));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn undoing_everything_brings_the_first_text_back(
        (password, wraps) in any::<(bool, bool)>(),
        actions in prop::collection::vec((0..16_usize, 0..4_u8, 0.0..220_f32), 0..50),
    ) {
        const FIRST: &str = "ab שלום\n👨‍👩‍👧 e\u{301} ffi ß";
        let view = EditText::new(FIRST).password(password).all_caps(true);
        let mut field = Field::new(if wraps { view.multi_line() } else { view });
        let keys = [Key::Left, Key::Right, Key::Up, Key::Down, Key::Home, Key::End, Key::Backspace, Key::Delete];
        for (action, held, x) in actions {
            match action {
                0..8 => field.keys(Modifiers::from_bits_truncate(held), &[keys[action]]),
                8..12 => field.ui.type_text(["\u{301}", "א", "w w", "\n"][action - 8]),
                12 => field.command(["x", "v", "z", "y"][usize::from(held)]),
                13 => field.compose(["", "", "", "かな"][usize::from(held)]),
                14 => field.ui.tap((x, 30.0)),
                _ => _ = field.ui.next_frame(),
            }
            field.selected();
        }
        field.compose("");
        field.command(&"z".repeat(200));
        prop_assert_eq!(field.value(), FIRST);
    }
}
