//! A `TextView`'s selection and links, as a user works them; and drawing a string in one's own view.

use std::time::Duration;

use viewroot_display_list::{Canvas, Color, Op, Point};
use viewroot_ui_thread::{
    AccessAction, Build, ColorRole, DrawCx, Id, Key, Modifiers, MotionAction, MouseButton,
    PointerIcon, View, px,
    testing::Harness,
    text::{Caret, Ellipsize, LineAlign, LinkKinds, Span, Text, bytes_processed},
    widgets::{Button, DrawText, LinearLayout, TextPaint, TextView, TextWidget},
};

use crate::{
    controls::listener,
    text_view::{content, ink, shown},
};

const PROSE: &str = "The quick brown fox\njumps over the lazy dog";

/// Just after the edge of the text that is at `offset`.
fn point_at(ui: &Harness, view: Id<TextView>, offset: usize) -> Point {
    let block = ui.get(view).unwrap().label().block();
    let centre = block.caret_bounds(Caret::leading(offset), LineAlign::Start).center();
    Point::new(centre.x + 1.0, centre.y) + ui.bounds_in_window(view).min.to_vector()
}

fn selected(ui: &Harness, view: Id<TextView>) -> &str {
    ui.get(view).unwrap().selected_text()
}

fn linked() -> TextView {
    let text = Text::from("See terms or help")
        .with_span(13..17, Span::Link("help".into()))
        .with_span(4..9, Span::Link("terms".into()));
    TextView::new(text)
}

#[test]
fn a_mouse_selects_letters_words_and_paragraphs_and_a_key_copies_them() {
    let (mut ui, view) = shown(TextView::new(PROSE).selectable(true));
    let (from, to) = (point_at(&ui, view, 4), point_at(&ui, view, 25));
    ui.mouse_drag(from, to);
    assert_eq!(selected(&ui, view), "quick brown fox\njumps");
    assert_eq!(ui.pointer_icon(), PointerIcon::Text);
    ui.settle();
    let boxes = content(&ui, view).into_iter().filter(|(op, _)| matches!(op, Op::Shape(..)));
    assert_eq!(boxes.count(), 2);
    ui.press_key_with(Modifiers::CONTROL, Key::Character('c'));
    assert_eq!(ui.clipboard().text().unwrap(), "quick brown fox\njumps");

    ui.advance(Duration::from_secs(1));
    let point = point_at(&ui, view, 12);
    for expected in ["", "brown", "The quick brown fox"] {
        ui.mouse(MotionAction::Down, point);
        ui.mouse(MotionAction::Up, point);
        assert_eq!(selected(&ui, view), expected);
    }
    ui.settle();
    ui.assert_idle();
}

#[test]
fn keys_extend_the_selection_and_change_no_text() {
    let (mut ui, view) = shown(TextView::new(PROSE).selectable(true));
    ui.edit(view).request_focus();
    ui.press_key_with(Modifiers::SHIFT | Modifiers::CONTROL, Key::Right);
    assert_eq!(selected(&ui, view), "The");
    ui.press_key_with(Modifiers::SHIFT, Key::End);
    ui.press_key(Key::Down);
    ui.type_text("x");
    ui.press_key(Key::Backspace);
    assert_eq!(selected(&ui, view), "The quick brown fox");
    ui.press_key_with(Modifiers::CONTROL, Key::Character('a'));
    assert_eq!(selected(&ui, view), PROSE);

    ui.update(view, |view, cx| view.set_text(cx, "é"));
    assert_eq!(selected(&ui, view), "");
}

#[test]
fn a_finger_that_rests_selects_a_word_and_plain_text_cannot_be_selected() {
    let (mut ui, view) = shown(TextView::new(PROSE).selectable(true));
    let point = point_at(&ui, view, 6);
    ui.touch(MotionAction::Down, point);
    ui.advance(Duration::from_millis(600));
    ui.touch(MotionAction::Up, point);
    ui.settle();
    assert_eq!(selected(&ui, view), "quick");
    ui.click(ui.by_text("Copy"));
    ui.settle();
    assert_eq!(ui.clipboard().text().unwrap(), "quick");

    ui.update(view, |view, cx| view.set_selectable(cx, false));
    ui.mouse_drag(point, (100.0, 5.0));
    assert_eq!(selected(&ui, view), "");
    assert!(!ui.state(view).is_focusable());
}

#[test]
fn selectable_text_has_a_menu_that_copies() {
    let (mut ui, view) = shown(TextView::new(PROSE).selectable(true));
    let point = point_at(&ui, view, 6);
    for item in ["Select all", "Copy"] {
        ui.click_button(MouseButton::Secondary, point);
        ui.settle();
        ui.click(ui.by_text(item));
        ui.settle();
    }
    assert_eq!(ui.clipboard().text().unwrap(), PROSE);
}

#[test]
fn a_link_takes_its_own_clicks_and_leaves_the_rest_to_the_view() {
    for is_selectable in [false, true] {
        let ((on_link, links), (on_click, clicks)) = (listener(), listener());
        let text = linked().selectable(is_selectable).on_link_click(on_link);
        let (mut ui, view) = shown(text.on_click(on_click));
        let [plain, terms, help] = [1, 6, 15].map(|offset| point_at(&ui, view, offset));
        for point in [terms, plain] {
            ui.hover(point);
            assert_eq!(ui.pointer_icon() == PointerIcon::Hand, point == terms);
            ui.mouse_click(point);
            ui.advance(Duration::from_secs(1));
        }
        ui.tap(help);
        ui.advance(Duration::from_secs(1));
        ui.mouse_drag(terms, help);
        ui.edit(view).set_enabled(false);
        ui.tap(help);
        ui.settle();
        assert_eq!(links.take(), ["terms", "help"]);
        assert_eq!(clicks.take().len(), 1);
    }
}

#[test]
fn tab_goes_through_the_links_both_ways_and_enter_clicks_one() {
    let (on_link, links) = listener();
    let mut ui = Harness::new(300, 300).strict();
    let (before, after) = (ui.create(Button::new("A")), ui.create(Button::new("B")));
    let text = linked().on_link_click(on_link);
    ui.set_view(LinearLayout::vertical().child(before).child(linked()).child(text).child(after));
    ui.settle();
    ui.press_key(Key::Tab);
    ui.edit(before).request_focus();

    for (modifiers, end) in [(Modifiers::empty(), after), (Modifiers::SHIFT, before)] {
        for _ in 0..2 {
            ui.press_key_with(modifiers, Key::Tab);
            ui.press_key(Key::Enter);
        }
        ui.press_key_with(modifiers, Key::Tab);
        assert_eq!(ui.focused(), Some(end.into()));
    }
    assert_eq!(links.take(), ["terms", "help", "help", "terms"]);
}

#[test]
fn a_reader_is_told_of_the_links_that_show() {
    let (on_link, links) = listener();
    let text = linked().on_link_click(on_link).single_line().ellipsize(Ellipsize::End);
    let (mut ui, view) = shown(text.width(px(85)));
    let described = ui.semantics(view).links;
    assert_eq!(described.iter().map(|link| &link.label).collect::<Vec<_>>(), ["terms"]);
    assert!(described[0].bounds.contains(point_at(&ui, view, 6)));
    ui.perform_access_action(view, &AccessAction::ClickLink(0));
    ui.perform_access_action(view, &AccessAction::ClickLink(1));
    assert_eq!(links.take(), ["terms"]);
}

#[test]
fn links_are_in_the_link_colour() {
    let colors = |ui: &Harness, view| -> Vec<Color> {
        let glyphs = content(ui, view).into_iter().filter(|(op, _)| matches!(op, Op::Glyphs(..)));
        glyphs.map(|(op, _)| op.paint().unwrap().color).collect()
    };
    let (mut ui, view) = shown(linked().text_color(Color::BLACK));
    let primary = ui.state(view).color(ColorRole::Primary);
    assert_eq!(colors(&ui, view), [Color::BLACK, primary, Color::BLACK, primary]);
    ui.update(view, |view, cx| view.set_link_color(cx, Color::RED));
    ui.settle();
    assert_eq!(colors(&ui, view)[1], Color::RED);
}

#[test]
fn addresses_become_links_without_the_punctuation_around_them() {
    let targets = |text: &str, kinds| -> Vec<String> {
        let text = Text::from(text).with_auto_links(kinds).with_auto_links(kinds);
        let target = |(_, span): &(_, Span)| match span {
            Span::Link(target) => target.to_string(),
            other => panic!("{other:?}"),
        };
        text.spans().iter().map(target).collect()
    };
    let prose = "See (HTTPS://a.org/x_(y), or example.com/5551234567). Mail «é@b.example», \
        call +44 (20) 7946-0000, not 2026-01-02, 12345, notes.txt, e.g. or http://";
    let expected = [
        "https://a.org/x_(y)",
        "http://example.com/5551234567",
        "mailto:é@b.example",
        "tel:+442079460000",
    ];
    assert_eq!(targets(prose, LinkKinds::all()), expected);
    assert_eq!(targets(prose, LinkKinds::EMAIL), [expected[2]]);

    let (mut ui, view) =
        shown(TextView::new("").auto_link(LinkKinds::WEB).on_link_click(|_, _| {}));
    assert!(!ui.state(view).is_focusable());
    ui.update(view, |view, cx| view.set_text(cx, "At www.example.museum."));
    ui.settle();
    assert_eq!(ui.semantics(view).links[0].label, "www.example.museum");
    assert!(ui.state(view).is_focusable());
}

struct Caption(LineAlign);

impl View for Caption {
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let paint = TextPaint::new(px(20), Color::RED).align(self.0);
        canvas.draw_text(cx, "HHHH", Point::new(100.0, 50.0), &paint);
    }
}

#[test]
fn a_string_is_drawn_on_its_baseline_and_shaped_once() {
    let (mut ui, view) = shown(Caption(LineAlign::Left));
    let from_left = ink(&ui, view);
    assert!((from_left.min.x - 100.0).abs() < 2.0 && (from_left.max.y - 50.0).abs() < 2.0);

    let before = bytes_processed();
    ui.update(view, |caption, cx| {
        caption.0 = LineAlign::Center;
        cx.invalidate();
    });
    ui.settle();
    assert!((ink(&ui, view).center().x - 100.0).abs() < 1.5);
    assert_eq!(bytes_processed(), before);
}
