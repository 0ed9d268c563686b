//! The pixels of text widgets and controls while they are being used.

use std::time::Duration;

use viewroot::{prelude::*, testing::Harness};
use viewroot_ui_thread::{
    LayoutDirection, Modifiers,
    drawable::ShapeDrawable,
    text::{Ellipsize, Span, Text},
};

fn row() -> Element<LinearLayout> {
    LinearLayout::horizontal().margin(dp(4))
}

fn form() -> Element<LinearLayout> {
    let looks = [ButtonLook::Filled, ButtonLook::Tonal, ButtonLook::Outlined, ButtonLook::Text];
    let buttons = |on| looks.map(|look| Button::new(format!("{look:?}")).look(look).enabled(on));
    let states = [(false, true), (true, true), (false, false), (true, false)];
    let checks = states.map(|(checked, on)| CheckBox::new("Tick").checked(checked).enabled(on));
    let radios = states.map(|(checked, on)| RadioButton::new("Dot").checked(checked).enabled(on));
    let switches = |slider: Slider| {
        states.map(|(checked, on)| {
            Switch::new("Wi").mark(slider.clone()).checked(checked).enabled(on)
        })
    };
    let mixed =
        Text::from("Bold, שלום, مرحبا, 👨‍👩‍👧 and a tail that is far too long to fit on the line");
    let dot = ShapeDrawable::oval().fill(Color::BLACK);
    let half = |field: EditText| field.width(dp(0)).weight(1.0).margin(dp(2));
    LinearLayout::vertical()
        .background(ColorRole::Background)
        .child(
            TextView::new(mixed.with_span(0..4, Span::Bold))
                .single_line()
                .ellipsize(Ellipsize::End),
        )
        .children([true, false].map(|on| row().children(buttons(on))))
        .child(
            row()
                .child(Button::new("Icon").icon(dot).width(dp(160)))
                .child(ToggleButton::new("On", "Off")),
        )
        .child(row().children(checks))
        .child(row().children(radios))
        .children(
            [Slider::default(), Slider::slim()].map(|slider| row().children(switches(slider))),
        )
        .child(
            row()
                .child(half(EditText::new("Name")).name("name"))
                .child(half(EditText::new("").hint("Hint").look(FieldLook::Filled))),
        )
        .child(
            row()
                .child(half(EditText::new("secret").password(true)))
                .child(half(EditText::new("Off")).enabled(false)),
        )
}

#[test]
fn using_controls_leaves_no_stale_pixels() {
    for (path, density, direction) in [
        (RenderPath::Software, 1.25, LayoutDirection::Rtl),
        (RenderPath::Direct, 0.75, LayoutDirection::Ltr),
    ] {
        let mut device = Configuration::default();
        (device.density, device.layout_direction) = (density, direction);
        let size = (Size::new(380, 560).to_f32() * density).to_i32();
        let mut ui = Harness::with_renderer(size.width, size.height, path)
            .strict()
            .with_context(Context::new(device));
        ui.set_view(form());
        ui.settle();
        let at_rest = ui.screenshot();
        let used = ["Outlined", "Tick", "Wi", "Name"].map(|text| ui.by_text(text));
        used.into_iter().for_each(|view| ui.click(view));
        ui.type_text(" and more than fits");
        ui.press_key_with(Modifiers::CONTROL | Modifiers::SHIFT, Key::Left);
        ui.advance(Duration::from_millis(70));
        ui.assert_matches_full_repaint();

        let in_use = ui.screenshot();
        for view in used {
            let area = ui.bounds_in_window(view).to_i32();
            let mut row = area.x_range().map(|x| IPoint::new(x, area.center().y));
            assert!(
                row.any(|at| in_use.pixel(at) != at_rest.pixel(at)),
                "{} did not respond",
                ui.describe(view)
            );
        }
        ui.press_key(Key::Left);
        ui.advance(Duration::from_millis(600));
        ui.assert_matches_full_repaint();
    }
}
