//! Text views.

use viewroot::{
    prelude::*,
    testing::Harness,
    text::{BreakStrategy, Ellipsize, LinkKinds, Span, Text, Typeface},
};

super::specimens! {
    text_view: 200 x 150,
    selectable_text: 200 x 72,
    links: 200 x 72,
}

fn text_view(ui: &mut Harness) {
    let spans = Text::from("Bold, italic, struck, code, x2")
        .with_span(0..4, Span::Bold)
        .with_span(6..12, Span::Italic)
        .with_span(14..20, Span::Strikethrough)
        .with_span(22..26, Span::Typeface(Typeface::MONOSPACE))
        .with_span(29..30, Span::Superscript)
        .with_span(29..30, Span::RelativeSize(0.7));
    let title = TextView::new("A title that is too long for its line").text_size(sp(18));
    let balanced =
        TextView::new("Balanced lines leave no word alone").break_strategy(BreakStrategy::Balanced);
    let fitted = TextView::new("Sized to fit").max_lines(1).auto_size_text(AutoSize::default());
    let column = LinearLayout::vertical()
        .child(title.single_line().ellipsize(Ellipsize::End))
        .child(TextView::new(spans))
        .child(balanced)
        .child(fitted.width(MATCH_PARENT).height(dp(48)));
    ui.set_view(column.padding(dp(8)));
}

fn selectable_text(ui: &mut Harness) {
    let text = TextView::new("Drag across these words, and copy them with Control and C.");
    let text = ui.set_view(text.selectable(true).padding(dp(8)));
    ui.settle();
    ui.update(text, |text, cx| {
        cx.request_focus();
        text.set_selection(cx, 12..38);
    });
}

fn links(ui: &mut Harness) {
    let text = Text::from("Read the terms, visit example.com or write to help@example.com.")
        .with_span(9..14, Span::Link("terms".into()));
    let text = TextView::new(text).auto_link(LinkKinds::all()).on_link_click(|_, _| {});
    ui.set_view(text.padding(dp(8)));
    ui.settle();
    ui.press_key(Key::Tab);
}
