//! A timer whose length can be changed as it runs. A future ticks it, and only while it runs.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot::{AsyncCx, prelude::*};

const TICK: Duration = Duration::from_millis(100);

struct Timer {
    gauge: Id<ProgressBar>,
    label: Id<TextView>,
    elapsed: Cell<Duration>,
    length: Cell<Duration>,
    is_ticking: Cell<bool>,
}

pub(crate) fn show(ui: &mut ViewRoot) {
    let timer = Rc::new(Timer {
        gauge: ui.create(ProgressBar::linear().size(MATCH_PARENT, dp(24)).name("gauge")),
        label: ui.create(TextView::new("").text_size(sp(24)).name("elapsed")),
        elapsed: Cell::default(),
        length: Cell::new(Duration::from_secs(15)),
        is_ticking: Cell::default(),
    });
    let slider = MaterialSlider::new(0.0..=30.0)
        .value(15.0)
        .name("length")
        .content_description("Seconds")
        .on_change({
            let timer = timer.clone();
            move |ui, seconds| {
                timer.length.set(Duration::from_secs_f32(seconds));
                timer.changed(ui);
            }
        });
    let reset = Button::new("Reset").on_click({
        let timer = timer.clone();
        move |ui, _| {
            timer.elapsed.take();
            timer.changed(ui);
        }
    });
    let column = LinearLayout::vertical().padding(dp(16)).child(timer.label).child(timer.gauge);
    ui.set_view(column.child(slider.width(MATCH_PARENT)).child(reset.width(MATCH_PARENT)));
    timer.changed(ui);
}

impl Timer {
    fn changed(self: &Rc<Self>, ui: &mut ViewRoot) {
        let (elapsed, length) = (self.elapsed.get(), self.length.get());
        let share = if elapsed < length { elapsed.div_duration_f32(length) } else { 1.0 };
        ui.update(self.gauge, |gauge, cx| gauge.set_progress(cx, share));
        ui.set_text(self.label, format!("{:.1} s", elapsed.as_secs_f32()));
        if elapsed < length && !self.is_ticking.replace(true) {
            let timer = self.clone();
            ui.spawn(async move |cx| timer.tick(cx).await);
        }
    }

    async fn tick(self: Rc<Self>, cx: &AsyncCx) {
        let mut last = cx.with(|ui| ui.now());
        while self.elapsed.get() < self.length.get() {
            cx.sleep(TICK).await;
            let now = cx.with(|ui| ui.now());
            let left = self.length.get().saturating_sub(self.elapsed.get());
            self.elapsed.set(self.elapsed.get() + left.min(now - last));
            last = now;
            cx.with(|ui| self.changed(ui));
        }
        self.is_ticking.set(false);
    }
}
