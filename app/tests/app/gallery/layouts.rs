//! Layouts.

use viewroot::{
    ColorRole, Edges, Element, drawable::ShapeDrawable, graphics::Axis, prelude::*,
    testing::Harness,
};

super::specimens! {
    linear_layout: 220 x 56,
    frame_layout: 220 x 96,
    relative_layout: 220 x 100,
    table_layout: 220 x 100,
    grid_layout: 220 x 112,
    constraint_layout: 220 x 160,
    flexbox_layout: 220 x 100,
}

fn labelled(text: &str, fill: ColorRole, ink: ColorRole) -> Element<TextView> {
    let label = TextView::new(text).text_size(sp(12)).text_color(ink).gravity(Gravity::CENTER);
    let shape = ShapeDrawable::rectangle().corner_radius(dp(6)).fill(fill);
    label.background(shape).padding(Edges::symmetric(dp(8), dp(4))).margin(dp(2))
}

fn tile(text: &str) -> Element<TextView> {
    labelled(text, ColorRole::SecondaryContainer, ColorRole::OnSecondaryContainer)
}

/// The child that shows what is special about its layout.
fn accent(text: &str) -> Element<TextView> {
    labelled(text, ColorRole::Primary, ColorRole::OnPrimary)
}

fn linear_layout(ui: &mut Harness) {
    let row = LinearLayout::horizontal()
        .padding(dp(6))
        .child(tile("wrap").height(MATCH_PARENT))
        .child(accent("weight 2").size(dp(0), MATCH_PARENT).weight(2.0))
        .child(accent("1").size(dp(0), MATCH_PARENT).weight(1.0));
    ui.set_view(row);
}

fn frame_layout(ui: &mut Harness) {
    let frame = FrameLayout::new()
        .padding(dp(6))
        .child(tile("match_parent").size(MATCH_PARENT, MATCH_PARENT))
        .child(accent("top start").margin(dp(6)))
        .child(accent("bottom end").margin(dp(6)).layout_gravity(Gravity::BOTTOM | Gravity::END));
    ui.set_view(frame);
}

fn relative_layout(ui: &mut Harness) {
    let centered = RelativeRules::new().center(Axis::Horizontal).center(Axis::Vertical);
    let beside = |side| RelativeRules::new().next_to(side, "anchor").align_baseline("anchor");
    let below = RelativeRules::new().next_to(Side::Bottom, "anchor").align(Side::End, "anchor");
    let layout = RelativeLayout::new()
        .padding(dp(6))
        .child(accent("centred").name("anchor").layout_extra(centered))
        .child(tile("start").layout_extra(beside(Side::Start)))
        .child(tile("end").layout_extra(beside(Side::End)))
        .child(tile("below").layout_extra(below))
        .child(tile("corner").layout_extra(RelativeRules::new().align_parent(Side::End)));
    ui.set_view(layout);
}

fn table_layout(ui: &mut Harness) {
    let row = |name, value| TableRow::new().child(tile(name)).child(accent(value));
    let footer = tile("two columns").layout_extra(TableCell::new().span(2));
    let table = TableLayout::new()
        .stretch_columns([1])
        .padding(dp(6))
        .child(row("From", "stretched"))
        .child(row("By way of", "column"))
        .child(TableRow::new().child(footer));
    ui.set_view(table);
}

fn grid_layout(ui: &mut Harness) {
    let cell = GridCell::new().weight(Axis::Horizontal, 1.0).weight(Axis::Vertical, 1.0);
    let spanning = |text, columns, rows| {
        accent(text).size(dp(0), dp(0)).layout_extra(cell.span(columns, rows))
    };
    let single = |text| tile(text).size(dp(0), dp(0)).layout_extra(cell);
    let grid = GridLayout::with_columns(3)
        .padding(dp(6))
        .child(spanning("2 rows", 1, 2))
        .children(["1", "2", "3", "4", "5"].map(single))
        .child(spanning("2 columns", 2, 1));
    ui.set_view(grid);
}

fn constraint_layout(ui: &mut Harness) {
    let at_start = || Constraints::new().tie(Side::Start, Target::Parent, Side::Start);
    let beside = |label: &str| {
        let ties = Constraints::new().tie(Side::Start, "labels", Side::End);
        ties.tie(Side::End, Target::Parent, Side::End).align_baseline(label)
    };
    let below = |other: &str| {
        let across = Constraints::new().within(Axis::Horizontal, Target::Parent);
        across.tie(Side::Top, other, Side::Bottom)
    };
    let spaced = || Edges::new().start(dp(4)).end(dp(2));
    let words = ["a flow", "wraps", "its", "members", "into", "chains"];
    let flow = Flow::new(words)
        .wrap(FlowWrap::Chain)
        .chain_style(Axis::Horizontal, ChainStyle::Packed, 0.0)
        .gap(Axis::Horizontal, dp(4))
        .gap(Axis::Vertical, dp(4));
    let at_foot = below("flow").tie(Side::Bottom, Target::Parent, Side::Bottom);
    let layout = ConstraintLayout::new()
        .padding(dp(6))
        .child(tile("From").name("from").layout_extra(at_start().tie(
            Side::Top,
            Target::Parent,
            Side::Top,
        )))
        .child(
            tile("By way of")
                .name("by")
                .margin(Edges::all(dp(2)).top(dp(4)))
                .layout_extra(at_start().tie(Side::Top, "from", Side::Bottom)),
        )
        .child(Barrier::new(Side::End, ["from", "by"]).name("labels"))
        .child(accent("tied to").width(dp(0)).margin(spaced()).layout_extra(beside("from")))
        .child(accent("a barrier").width(dp(0)).margin(spaced()).layout_extra(beside("by")))
        .child(
            flow.name("flow")
                .width(dp(0))
                .margin(dp(2))
                .padding(Edges::new().top(dp(2)))
                .layout_extra(below("by")),
        )
        .children(words.map(|word| tile(word).name(word)))
        .child(accent("bias 0.8").layout_extra(at_foot.bias(Axis::Horizontal, 0.8)));
    ui.set_view(layout);
}

fn flexbox_layout(ui: &mut Harness) {
    let growing = |text| accent(text).layout_extra(FlexItem::new().grow(1.0));
    let layout = FlexboxLayout::new()
        .wrap(FlexWrap::Wrap)
        .padding(dp(6))
        .children(["Lisbon", "Porto"].map(tile))
        .child(growing("grows"))
        .children(["Coimbra", "Faro", "Braga", "Guimarães"].map(tile))
        .child(growing("grows too"));
    ui.set_view(layout);
}
