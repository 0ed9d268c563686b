//! The same motion twice: once on the render thread, and once on a UI thread that is put to sleep.

use std::{cell::Cell, rc::Rc, thread, time::Duration};

use viewroot::{Edges, ValueAnimator, graphics::Repeat, prelude::*};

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
    name: "blocked",
    label: "Blocked",
    title: "Block the UI thread",
    watch: "Only the dial that the UI thread turns will freeze. On the direct renderer, which has \
            no render thread, both do.",
    icon: icons::HOURGLASS,
    build,
    tour,
};

const TURN: Duration = Duration::from_millis(1600);
/// The slider counts in these.
const STEP: Duration = Duration::from_millis(250);
const FIRST_STEPS: i32 = 8;

fn build(ui: &mut ViewRoot) -> ViewId {
    let hands = [ColorRole::Primary, ColorRole::Error].map(|color| ui.create(Hand(color)));
    let motion = WhileOpen::element(move |ui| {
        let [smooth, fragile] = hands;
        ui.edit(smooth).set_rotation(0.0);
        let spin = ui.animate(smooth).rotation(360.0).duration(TURN);
        spin.interpolator(Interpolator::Linear).repeat(Repeat::RestartForever).start();

        let spin = ValueAnimator::new(0.0, 360.0).duration(TURN).repeat(Repeat::RestartForever);
        let spin = (spin.interpolator(Interpolator::Linear))
            .start(ui, move |ui, angle| ui.edit(fragile).set_rotation(angle));
        Box::new(move |_| spin.cancel())
    });
    let dials =
        [("Render thread", "ui.animate(view)", hands[0]), ("UI thread", "ValueAnimator", hands[1])];
    let dials = dials.map(|(title, code, hand)| {
        let dial =
            FrameLayout::new().size(dp(120), dp(120)).margin(Edges::symmetric(dp(0), dp(12)));
        let dial = dial.background(kit::rounded(60, ColorRole::SurfaceVariant)).child(hand);
        let panel = kit::panel(title)
            .width(dp(0))
            .weight(1.0)
            .child(kit::caption(code).width(MATCH_PARENT));
        panel.child(dial.layout_gravity(Gravity::CENTER_HORIZONTAL))
    });
    let [smooth, fragile] = dials;
    let dials = LinearLayout::horizontal().width(MATCH_PARENT);
    let dials = dials.child(smooth.margin(Edges::new().end(dp(12)))).child(fragile);
    let column = LinearLayout::vertical().child(dials).child(controls(ui)).child(motion);
    kit::page(ui, column)
}

fn tour() -> Tour {
    let tour = Tour::new().wait(30).wheel("page", 400.0).wait(20);
    tour.trace("How long to block", [(0.02, 0.5); 4]).wait(10).click("block").wait(45)
}

fn controls(ui: &mut ViewRoot) -> Element<LinearLayout> {
    let caption = |steps: i32| format!("Block for {:.2} s", (STEP * steps as u32).as_secs_f32());
    let result = ui.create(kit::body("It calls thread::sleep.").width(MATCH_PARENT));
    let button =
        Button::new(caption(FIRST_STEPS)).icon(icons::HOURGLASS.outlined(ColorRole::Primary));
    let button = ui.create(button.name("block"));
    let slider = SeekBar::new(1..=16).value(FIRST_STEPS).on_change(move |ui, steps| {
        ui.update(button, |button, cx| button.set_text(cx, caption(steps)));
    });
    let slider = ui.create(slider.content_description("How long to block"));
    let busy = ui.create(
        ProgressBar::linear()
            .width(MATCH_PARENT)
            .margin(kit::above(10))
            .visibility(Visibility::Invisible),
    );
    ui.edit(button).set_on_click(move |ui, _| {
        let steps = ui.get(slider).map_or(FIRST_STEPS, SeekBar::current_value);
        ui.set_text(result, "The UI thread is asleep…");
        ui.edit(busy).set_visibility(Visibility::Visible);
        // Once that is on the screen.
        ui.on_frame_commit(move |ui| {
            block(ui, STEP * steps as u32, result);
            ui.edit(busy).set_visibility(Visibility::Invisible);
        });
    });
    let inputs = Grid::new(dp(240), dp(8)).width(MATCH_PARENT).child(slider).child(button);
    kit::panel("Try it").margin(kit::above(12)).child(inputs).child(result).child(busy)
}

/// Sleeps, and then says how many frames the render thread drew on its own meanwhile.
fn block(ui: &mut ViewRoot, time: Duration, result: Id<TextView>) {
    let frames = Rc::new(Cell::new(0));
    let counter = frames.clone();
    let listener = ui.on_frame_report(move |_, report| {
        counter.set(counter.get() + u32::from(report.render_thread_only));
    });
    thread::sleep(time);
    ui.on_frame_commit(move |ui| {
        ui.remove_listener(listener);
        let text = match ui.clock().is_manual() {
            true => "A tour's clock stands still through a sleep. Try it in a window.".into(),
            false => format!("Frames drawn while it slept: {}", frames.get()),
        };
        ui.set_text(result, text);
    });
}

/// The hand of a dial, pointing up.
struct Hand(ColorRole);

impl View for Hand {
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let (center, unit) = (cx.bounds().center(), cx.bounds().width() / 32.0);
        let paint = Paint::fill(cx.color(self.0));
        let stem = rect(center.x - unit / 2.0, 4.0 * unit, center.x + unit / 2.0, center.y);
        canvas.draw_rect(stem, &paint);
        canvas.draw_circle(center, 1.5 * unit, &paint);
        canvas.draw_circle(Point::new(center.x, 4.0 * unit), 2.5 * unit, &paint);
    }
}
