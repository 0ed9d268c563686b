//! A linear layout to play with, and a count of the measuring that each change costs.

use viewroot::{Edges, FrameWork, LayoutDirection, Stage, prelude::*};

use crate::{
    demo::{
        Screen,
        grid::Grid,
        icons,
        kit::{self, WhileOpen},
    },
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "layout",
    label: "Layout",
    title: "Layout playground",
    watch: "Change a weight and watch the count. A view that is asked the same question as before \
            answers from its cache.",
    icon: icons::LAYOUT,
    build,
    tour,
};

/// Each box's name, colour, least size in dp, and first weight.
const BOXES: [(&str, u32, u8, i32); 3] =
    [("A", 0x3b6fd4, 44, 1), ("B", 0x15807a, 60, 2), ("C", 0xc2503a, 52, 0)];

fn build(ui: &mut ViewRoot) -> ViewId {
    let sample = LinearLayout::horizontal().baseline_aligned(false).size(MATCH_PARENT, dp(204));
    let sample =
        ui.create(sample.padding(dp(6)).background(kit::rounded(16, ColorRole::SurfaceVariant)));
    let count =
        ui.create(kit::body("").width(MATCH_PARENT).margin(Edges::symmetric(dp(4), dp(10))));
    let sliders = BOXES.map(|spec| add_box(ui, sample, spec));
    let counter = WhileOpen::element(move |ui| {
        let listener = ui.on_frame_work(move |ui, work| show_count(ui, &work, sample, count));
        Box::new(move |ui| ui.remove_listener(listener))
    });
    let controls = (Grid::new(dp(280), dp(12)).width(MATCH_PARENT))
        .child(kit::panel("Weights").children(sliders))
        .child(arrangement(sample));
    kit::page(
        ui,
        LinearLayout::vertical().child(sample).child(count).child(controls).child(counter),
    )
}

fn tour() -> Tour {
    let tour = Tour::new().wheel("page", 400.0).wait(20);
    let tour = tour.swipe("Weight of A", (0.2, 0.5), (0.9, 0.5), 30).wait(10);
    let clicks = ["Column", "Center", "Row", "Right to left"];
    clicks.into_iter().fold(tour, |tour, chip| tour.click(chip).wait(20))
}

/// Adds a box to the sample, and returns the slider for its weight.
fn add_box(
    ui: &mut ViewRoot,
    sample: Id<LinearLayout>,
    (name, color, side, weight): (&'static str, u32, u8, i32),
) -> Element<LinearLayout> {
    let text = kit::medium(TextView::new(name)).text_size(sp(18)).text_color(Color::WHITE);
    let view = text.gravity(Gravity::CENTER).background(kit::rounded(11, Color::rgb(color)));
    let view = ui.create(view.size(dp(side), dp(side)).weight(weight as f32).margin(dp(4)));
    ui.add_view(sample, view).expect("the box is new");
    let label = ui.create(kit::body(&format!("{name}: {weight}")).ems(3));
    let slider = SeekBar::new(0..=5).value(weight).on_change(move |ui, weight| {
        ui.edit(view).edit_layout_params(|params| params.weight = weight as f32);
        ui.set_text(label, format!("{name}: {weight}"));
    });
    let slider =
        slider.size(dp(0), dp(38)).weight(1.0).content_description(format!("Weight of {name}"));
    kit::row().width(MATCH_PARENT).child(label).child(slider)
}

fn arrangement(sample: Id<LinearLayout>) -> Element<LinearLayout> {
    let axes = vec![("Row", Axis::Horizontal), ("Column", Axis::Vertical)];
    let axis = kit::choice(axes, move |ui, axis| {
        ui.update(sample, |sample, cx| sample.set_orientation(cx, axis));
    });
    let gravities = vec![
        ("Top start", Gravity::TOP | Gravity::START),
        ("Center", Gravity::CENTER),
        ("Bottom end", Gravity::BOTTOM | Gravity::END),
    ];
    let gravity = kit::choice(gravities, move |ui, gravity| {
        ui.update(sample, |sample, cx| sample.set_gravity(cx, gravity));
    });
    let directions =
        vec![("Left to right", LayoutDirection::Ltr), ("Right to left", LayoutDirection::Rtl)];
    let direction = kit::choice(directions, move |ui, direction| {
        ui.edit(sample).set_layout_direction(Some(direction));
    });
    let direction = direction.with(move |cx| {
        cx.ui().edit(sample).set_layout_direction(Some(LayoutDirection::Ltr));
    });
    kit::panel("Arrangement")
        .children([axis, gravity, direction].map(|row| row.margin(kit::above(7))))
}

fn show_count(ui: &mut ViewRoot, work: &FrameWork, sample: Id<LinearLayout>, label: Id<TextView>) {
    let inside: Vec<ViewId> = ui.descendants(sample).collect();
    let count = |stage| work.views(stage).filter(|view| inside.contains(view)).count();
    let [measures, layouts] = [Stage::Measure, Stage::Layout].map(count);
    // Changing the label makes a frame too, which does nothing to the sample.
    if measures + layouts > 0 {
        let calls = format!("on_measure × {measures}, on_layout × {layouts}");
        ui.set_text(label, format!("The last change cost these four views {calls}"));
    }
}
