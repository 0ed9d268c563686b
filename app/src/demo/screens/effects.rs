//! What is done to finished pixels and silhouettes: render effects, text shadows and path outlines.
//! Beside them is a surface that another thread fills.

use std::{cell::Cell, f32::consts::TAU, rc::Rc, thread, time::Duration};

use viewroot::{
    Edges,
    drawable::RippleDrawable,
    graphics::{ColorFilter, EdgeTreatment, Path, RenderEffect, kurbo::BezPath},
    prelude::*,
    text::Typeface,
};

use crate::{
    demo::{Screen, grid::Grid, icons, kit, landscape::Landscape, ribbons},
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "effects",
    label: "Effects",
    title: "Effects and surfaces",
    watch: "A blur, a filter and an outline are properties, so changing one records nothing. The \
            ribbons come from a thread of their own, and flow on while the UI thread is blocked.",
    icon: icons::DROP,
    build,
    tour,
};

/// The height of what each panel shows, in dp.
const STAGE_HEIGHT: u8 = 128;
/// The slider's range and first value, in dp.
const MAX_BLUR: i32 = 24;
const FIRST_BLUR: i32 = 3;
const BLOCK: Duration = Duration::from_secs(2);

fn build(ui: &mut ViewRoot) -> ViewId {
    let panels = [effect_panel(ui), surface_panel(ui), outline_panel(), text_panel(ui)];
    let grid = Grid::new(dp(300), dp(12)).width(MATCH_PARENT).children(panels);
    kit::page(ui, LinearLayout::vertical().child(grid))
}

fn tour() -> Tour {
    let there_and_back = (0..=24).chain((9..24).rev()).map(|step| (step as f32 / 30.0, 0.5));
    let tour = Tour::new().wait(10).trace("Blur radius", there_and_back).wait(10);
    let tour = tour.click("Sepia").wait(20).click("Star").wait(45).click("Block").wait(20);
    tour.before_each_vsync(|ui| {
        if let Some(view) = ui.find::<SurfaceView>("ribbons") {
            ribbons::step(ui, view);
        }
    })
}

/// A colour filter to choose.
#[derive(Clone, Copy)]
enum Filter {
    None,
    Mono,
    Sepia,
}

impl Filter {
    /// Each filter turns a pixel into its luminance, times a tone.
    fn effect(self) -> Option<RenderEffect> {
        let tone = match self {
            Self::None => return None,
            Self::Mono => [1.0, 1.0, 1.0],
            Self::Sepia => [1.25, 1.0, 0.72],
        };
        let [red, green, blue] = tone.map(|t| [0.2126 * t, 0.7152 * t, 0.0722 * t, 0.0, 0.0]);
        let rows = [red, green, blue, [0.0, 0.0, 0.0, 1.0, 0.0]];
        let matrix = std::array::from_fn(|index| rows[index / 5][index % 5]);
        Some(RenderEffect::color_filter(ColorFilter::Matrix(matrix)))
    }
}

/// The picture that is blurred and filtered, and what its controls say.
struct Subject {
    picture: ViewId,
    blur: Cell<i32>,
    filter: Cell<Filter>,
}

impl Subject {
    fn apply(&self, ui: &mut ViewRoot) {
        let radius = ui.context().px_exact(dp(self.blur.get()));
        let blur = (radius > 0.0).then(|| RenderEffect::blur(radius, radius, EdgeTreatment::Clamp));
        let effect = match (self.filter.get().effect(), blur) {
            (Some(filter), Some(blur)) => Some(RenderEffect::chain(filter, blur)),
            (filter, blur) => filter.or(blur),
        };
        ui.edit(self.picture).set_render_effect(effect);
    }
}

fn effect_panel(ui: &mut ViewRoot) -> Element<LinearLayout> {
    let title = display_text("Out of focus").text_color(Color::WHITE);
    let title = title.layout_gravity(Gravity::BOTTOM).margin(Edges::symmetric(dp(16), dp(10)));
    let picture = FrameLayout::new().background(Landscape(1)).child(title);
    let picture = ui.create(stage(picture).with(kit::round_corners(12))).id();
    let subject =
        Rc::new(Subject { picture, blur: Cell::new(FIRST_BLUR), filter: Cell::new(Filter::None) });
    subject.apply(ui);

    let blurred = Rc::clone(&subject);
    let slider = SeekBar::new(0..=MAX_BLUR).value(FIRST_BLUR).on_change(move |ui, radius| {
        blurred.blur.set(radius);
        blurred.apply(ui);
    });
    let slider = slider.content_description("Blur radius").width(dp(0)).weight(1.0);
    let filters = vec![("Plain", Filter::None), ("Mono", Filter::Mono), ("Sepia", Filter::Sepia)];
    let filters = kit::choice(filters, move |ui, filter| {
        subject.filter.set(filter);
        subject.apply(ui);
    });
    kit::panel("Blur and colour filter")
        .child(picture)
        .child(controls().child(filters).child(slider))
}

fn surface_panel(ui: &mut ViewRoot) -> Element<LinearLayout> {
    let surface = stage(SurfaceView::new().name("ribbons")).with(kit::round_corners(12));
    let surface = ui.create(surface.content_description("Flowing ribbons"));
    ribbons::start(ui, surface);

    let idle = "Blocking sleeps for two seconds.";
    let status = ui.create(kit::caption(idle).width(dp(0)).weight(1.0));
    let block = kit::button("Block", icons::HOURGLASS, ButtonLook::Tonal).on_click(move |ui, _| {
        ui.set_text(status, "The UI thread is asleep…");
        // Once that is on the screen.
        ui.on_frame_commit(move |ui| {
            // A tour's clock stands still through a sleep, so there would be nothing to see.
            if !ui.clock().is_manual() {
                thread::sleep(BLOCK);
            }
            ui.set_text(status, idle);
        });
    });
    kit::panel("SurfaceView").child(surface).child(controls().child(block).child(status))
}

fn outline_panel() -> Element<LinearLayout> {
    let badges = [("Star", 5, 0.2, 3), ("Flower", 8, 0.11, 2), ("Pebble", 3, 0.08, 6)];
    let badges = badges.map(|(name, lobes, depth, picture)| {
        let badge = PlainView.content_description(name).background(Landscape(picture));
        let badge = badge.elevation(dp(6)).outline_path(move |bounds| lobed(bounds, lobes, depth));
        let badge = badge.size(dp(90), dp(90)).margin(Edges::symmetric(dp(4), dp(0)));
        badge.on_click(move |ui, me| turn(ui, me, lobes)).with(|cx| {
            let ripple = RippleDrawable::new(Color::WHITE.faded(0.4)).bounded();
            cx.set_foreground(Some(ripple.into()), Gravity::FILL);
            cx.set_clip_to_outline(true);
        })
    });
    let row = stage(LinearLayout::horizontal().gravity(Gravity::CENTER).children(badges));
    kit::panel("Any path as an outline").child(row.with(let_shadows_out)).with(let_shadows_out)
}

fn let_shadows_out(cx: &mut UpdateCx) {
    cx.set_clip_children(false);
    cx.set_clip_to_padding(false);
}

/// A circle in `bounds` whose edge swells `lobes` times. `depth` is the swell as a share of the radius.
fn lobed(bounds: Rect, lobes: u8, depth: f32) -> Path {
    const STEPS: u8 = 120;
    let radius = bounds.width().min(bounds.height()) / 2.0 / (1.0 + depth);
    let mut edge = BezPath::new();
    for step in 0..STEPS {
        let angle = TAU * f32::from(step) / f32::from(STEPS);
        let reach = radius * (1.0 + depth * (angle * f32::from(lobes)).cos());
        let point = bounds.center() + Vector::new(angle.sin(), -angle.cos()) * reach;
        let point = point.to_f64().to_tuple();
        if step == 0 { edge.move_to(point) } else { edge.line_to(point) }
    }
    edge.close_path();
    edge.into()
}

/// Lifts a badge and turns it by one lobe, and then puts it back.
fn turn(ui: &mut ViewRoot, badge: ViewId, lobes: u8) {
    let lift = ui.context().px_exact(dp(8));
    let there = ui.animate(badge).rotation(360.0 / f32::from(lobes)).translation_z(lift);
    let back = move |ui: &mut ViewRoot| ui.animate(badge).rotation(0.0).translation_z(0.0).start();
    there.with_end_action(back).start();
}

fn text_panel(ui: &ViewRoot) -> Element<LinearLayout> {
    let unit = ui.context().px_exact(dp(1));
    let soft = display_text("Soft").text_color(Color::WHITE);
    let soft = soft.shadow_layer(4.0 * unit, 0.0, 3.0 * unit, Color::rgb(0x14355c).faded(0.8));
    let glow = display_text("Glow").text_color(Color::rgb(0xe8feff));
    let glow = glow.shadow_layer(9.0 * unit, 0.0, 0.0, Color::rgb(0x00f0ff));
    let sharp = display_text("Sharp").text_color(Color::rgb(0x351b52));
    let sharp = sharp.shadow_layer(0.1, 2.0 * unit, 2.0 * unit, Color::rgb(0xf0765a));
    let tiles =
        [(soft, 0x58a7e0), (glow, 0x0a0f2c), (sharp, 0xffe29a)].map(|(text, background)| {
            let tile = text.gravity(Gravity::CENTER).background(Color::rgb(background));
            tile.size(dp(0), MATCH_PARENT).weight(1.0)
        });
    let row = stage(kit::row().children(tiles)).with(kit::round_corners(12));
    kit::panel("Text shadows").child(row)
}

fn display_text(text: &str) -> TextView {
    TextView::new(text)
        .text_size(dp(28))
        .typeface(Typeface::SANS_SERIF.with_weight(700))
        .single_line()
}

fn stage<V: View>(view: Element<V>) -> Element<V> {
    view.size(MATCH_PARENT, dp(STAGE_HEIGHT))
}

fn controls() -> Element<LinearLayout> {
    kit::row().size(MATCH_PARENT, dp(48)).margin(kit::above(8))
}
