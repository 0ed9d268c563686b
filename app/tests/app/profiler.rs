//! "Why was this frame slow?"

use std::{thread, time::Duration};

use viewroot::{
    Offscreen,
    prelude::*,
    timing::{FrameTiming, JankCause, Profiler, Stage},
};

/// Takes at least this long to measure.
struct Sluggard(Duration);

impl View for Sluggard {
    fn on_measure(
        &mut self,
        _: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        thread::sleep(self.0);
        Measured::new(width.size(), height.size())
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        canvas.draw_oval(cx.bounds(), &Paint::fill(Color::RED));
    }
}

#[test]
fn a_slow_view_is_named_with_the_line_that_asked_for_its_layout() {
    for path in [RenderPath::Software, RenderPath::Direct] {
        let mut ui = Offscreen::new(Size::new(40, 40), Context::default(), path).unwrap();
        let view = ui.set_view(Sluggard(Duration::ZERO).name("culprit"));
        ui.next_frame().unwrap();
        let profiler = Profiler::default();
        profiler.watch(&mut ui);

        let line = line!() + 1;
        ui.update(view, |view, cx| {
            view.0 = Duration::from_millis(400);
            cx.request_layout();
            cx.invalidate();
        });
        ui.next_frame().unwrap();

        let timing = FrameTiming::of(&profiler.slowest()[0].report);
        assert!(timing.stage(Stage::Layout) >= Duration::from_millis(400));
        assert_eq!(profiler.stats().janky_because(JankCause::SlowUiThread), 1);
        let summary = profiler.to_string();
        let story = summary.split_once("of it in layout\n").expect(&summary).1;
        assert!(
            story.lines().next().unwrap().ends_with("in on_measure of Sluggard #culprit"),
            "{story}"
        );
        let asked = format!("Sluggard #culprit asked for layout at {}:{line}", file!());
        assert!(story.contains(&asked), "{story}");
    }
}
