//! Buttons, chips, cards and images.

use viewroot::{
    drawable::{Drawable, VectorDrawable, VectorPath, parse_path_data},
    graphics::Image,
    prelude::*,
    testing::Harness,
};

super::specimens! {
    button: 320 x 156,
    button_icons: 320 x 176,
    toggle_group: 280 x 108,
    chip: 320 x 152,
    card: 320 x 176,
    floating_button: 320 x 184,
    shapeable_image: 280 x 88,
    check_box: 260 x 100,
    radio_button: 260 x 100,
    switch: 260 x 100,
    toggle_button: 300 x 60,
    image_view: 280 x 72,
}

fn row() -> LinearLayout {
    LinearLayout::horizontal().gravity(Gravity::CENTER).baseline_aligned(false)
}

fn column() -> LinearLayout {
    LinearLayout::vertical().gravity(Gravity::CENTER)
}

fn spaced<B: Build>(view: B) -> Element<B::View> {
    view.margin(viewroot::Edges::symmetric(dp(4), dp(1)))
}

fn icon(path: &str) -> Drawable {
    let path = VectorPath::new(parse_path_data(path).unwrap()).fill(Color::BLACK);
    VectorDrawable::new(dp(24), dp(24), (24.0, 24.0), path).into()
}

fn plus() -> Drawable {
    icon("M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z")
}

fn star() -> Drawable {
    icon("M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.3-5.7-3.4-5.7 3.4 1.5-6.3L3 9.6l6.3-.6z")
}

/// A sun in a sky, half as wide again as it is tall.
fn photo() -> Image {
    let sun = viewroot::drawable::ShapeDrawable::oval().fill(Color::rgb(0xffc83d));
    let sun = PlainView.background(sun).size(px(20), px(20)).layout_gravity(Gravity::CENTER);
    let ground = PlainView.background(Color::rgb(0x2f7d4f)).size(MATCH_PARENT, px(10));
    let sky = FrameLayout::new().background(Color::rgb(0x5aa9e6));
    let mut ui = Harness::new(60, 40);
    ui.set_view(sky.child(sun).child(ground.layout_gravity(Gravity::BOTTOM)));
    ui.settle();
    ui.screenshot()
}

fn button(ui: &mut Harness) {
    let looks = |looks: [(&str, ButtonLook); 3], enabled| {
        row().children(
            looks.map(|(text, look)| spaced(Button::new(text).look(look).enabled(enabled))),
        )
    };
    let strong = [
        ("Filled", ButtonLook::Filled),
        ("Tonal", ButtonLook::Tonal),
        ("Raised", ButtonLook::Elevated),
    ];
    let cut = Button::new("Cut").shape_appearance(ShapeAppearance::cut(dp(10)));
    let quiet = row()
        .child(spaced(Button::new("Border").look(ButtonLook::Outlined)))
        .child(spaced(Button::new("Text").look(ButtonLook::Text)))
        .child(spaced(cut));
    ui.set_view(column().child(looks(strong, true)).child(quiet).child(looks(strong, false)));
}

fn button_icons(ui: &mut Harness) {
    let placed = |gravity, height| {
        let button = Button::new("Add").look(ButtonLook::Tonal).icon(plus()).icon_gravity(gravity);
        spaced(button.size(dp(148), dp(height)))
    };
    let round = |look| Button::icon_only(star()).look(look).content_description("Star");
    let icons = row()
        .child(round(ButtonLook::Text))
        .child(round(ButtonLook::Text).checked(true))
        .child(round(ButtonLook::Filled))
        .child(round(ButtonLook::Filled).checked(false))
        .child(round(ButtonLook::Tonal))
        .child(round(ButtonLook::Outlined));
    let beside =
        row().child(placed(IconGravity::Start, 48)).child(placed(IconGravity::TextEnd, 48));
    let above = row().child(placed(IconGravity::TextTop, 72)).child(placed(IconGravity::End, 48));
    ui.set_view(column().child(beside).child(above).child(icons));
}

fn toggle_group(ui: &mut Harness) {
    let segment = |text: &str| Button::new(text).look(ButtonLook::Outlined).checked(text == "Week");
    let span = MaterialButtonToggleGroup::horizontal()
        .single_selection(true)
        .selection_required(true)
        .children(["Day", "Week", "Year"].map(segment));
    let style = |text: &str| Button::new(text).look(ButtonLook::Outlined).checked(text != "Italic");
    let styles =
        MaterialButtonToggleGroup::horizontal().children(["Bold", "Italic", "Caps"].map(style));
    ui.set_view(column().child(span.width(WRAP_CONTENT)).child(styles.width(WRAP_CONTENT)));
}

fn chip(ui: &mut Harness) {
    let remove = |ui: &mut ViewRoot, chip| ui.remove_view(chip);
    let chips = ChipGroup::new()
        .child(Chip::new("Assist").icon(star()))
        .child(Chip::filter("Unread").checked(true))
        .child(Chip::filter("Starred"))
        .child(Chip::input("Alex").on_close(remove))
        .child(Chip::choice("Choice").checked(true))
        .child(Chip::choice("M"))
        .child(Chip::input("Disabled").enabled(false));
    ui.set_view(chips.padding(dp(4)));
}

fn card(ui: &mut Harness) {
    let labelled = |card: CardView, text: &str| {
        card.content_padding(dp(10)).size(dp(92), dp(72)).margin(dp(6)).child(TextView::new(text))
    };
    let looks = row()
        .child(labelled(CardView::new().look(CardLook::Elevated), "Elevated"))
        .child(labelled(CardView::new().look(CardLook::Filled), "Filled"))
        .child(labelled(CardView::new().look(CardLook::Outlined), "Outlined"));
    let cut = CardView::new().look(CardLook::Filled).shape_appearance(ShapeAppearance::cut(dp(14)));
    let picture = ImageView::new(photo()).scale_type(ScaleType::CenterCrop);
    let framed = CardView::new().container_stroke(dp(3), ColorRole::Primary);
    let more = row()
        .child(labelled(CardView::new().checked(true), "On"))
        .child(labelled(cut, "Cut"))
        .child(
            framed
                .size(dp(92), dp(72))
                .margin(dp(6))
                .child(picture.size(MATCH_PARENT, MATCH_PARENT)),
        );
    ui.set_view(column().child(looks).child(more));
}

fn floating_button(ui: &mut Harness) {
    let sized = |size| FloatingActionButton::new(plus()).fab_size(size).margin(dp(8));
    let sizes = row().children([FabSize::Small, FabSize::Normal, FabSize::Large].map(sized));
    let resizing =
        |extended| {
            let button =
                ExtendedFloatingActionButton::new("Compose").icon(plus()).extended(extended);
            button.margin(dp(4)).on_click(|ui, id| {
                let id = ui.downcast::<ExtendedFloatingActionButton>(id).unwrap();
                ui.update(id, |button, cx| {
                    if button.is_extended() { button.shrink(cx) } else { button.extend(cx) }
                });
            })
        };
    ui.set_view(column().child(sizes).child(row().child(resizing(true)).child(resizing(false))));
}

fn shapeable_image(ui: &mut Harness) {
    let shaped = |shape| {
        let image = ImageView::new(photo()).scale_type(ScaleType::CenterCrop);
        ShapeableImageView::new(image).shape_appearance(shape).size(dp(56), dp(56)).margin(dp(6))
    };
    let round = CornerShape::Rounded(CornerSize::Fraction(0.5));
    let leaf = ShapeAppearance::new([round, CornerShape::SQUARE, round, CornerShape::SQUARE]);
    let ringed = shaped(ShapeAppearance::FULL).container_stroke(dp(4), ColorRole::Primary);
    let images = row()
        .child(shaped(ShapeAppearance::rounded(dp(12))))
        .child(shaped(ShapeAppearance::cut(CornerSize::Fraction(0.3))))
        .child(shaped(leaf))
        .child(ringed.padding(dp(2)));
    ui.set_view(column().child(images).child(MaterialDivider::new().insets(dp(48), dp(8))));
}

/// Off and on, enabled and then disabled.
fn four_states<M: Mark>(ui: &mut Harness) {
    let pair = |enabled| {
        let buttons = [("Off", false), ("On", true)].map(|(text, checked)| {
            spaced(CompoundButton::<M>::new(text).mark_gap(dp(4)).checked(checked).enabled(enabled))
        });
        row().children(buttons)
    };
    ui.set_view(column().child(pair(true)).child(pair(false)));
}

fn check_box(ui: &mut Harness) {
    four_states::<Tick>(ui);
}

fn radio_button(ui: &mut Harness) {
    let pair = |enabled| {
        let buttons = [("Small", false), ("Large", true)].map(|(text, checked)| {
            spaced(RadioButton::new(text).checked(checked).enabled(enabled))
        });
        RadioGroup::new(row()).children(buttons)
    };
    ui.set_view(column().child(pair(true)).child(pair(false)));
}

fn switch(ui: &mut Harness) {
    four_states::<Slider>(ui);
}

fn toggle_button(ui: &mut Harness) {
    let toggle = |checked| spaced(ToggleButton::new("On", "Off").checked(checked));
    ui.set_view(row().child(toggle(false)).child(toggle(true)).child(toggle(true).enabled(false)));
}

fn image_view(ui: &mut Harness) {
    let scaled = |scale_type| {
        let image = ImageView::new(photo()).scale_type(scale_type).size(dp(48), dp(56));
        spaced(image.background(ColorRole::SurfaceVariant))
    };
    let scales = [ScaleType::FitCenter, ScaleType::CenterCrop, ScaleType::FitXy, ScaleType::FitEnd];
    let button = ImageView::button().image(star()).tint(ColorRole::Primary);
    ui.set_view(row().children(scales.map(scaled)).child(button));
}
