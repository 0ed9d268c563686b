//! `performTraversals`: measure, layout and draw, each skipped when nothing has asked for it.
//!
//! Start reading here to follow a frame. `tests/ui/scheduling.rs` checks the order of its steps.

use tracing::info_span;
use viewroot_display_list::{IRect, Size, UiTimes};
use viewroot_style::dp;

use super::ViewRoot;
use crate::{
    passes::measure::{MeasureSpec, TooSmall},
    tree::{ChildSize, Length, ViewId},
};

/// The width, in dp, at which a window that wraps its content is tried first.
const PREFERRED_DIALOG_WIDTH: f32 = 320.0;

impl ViewRoot {
    /// Measures, lays out and draws now, rather than at the next vsync.
    pub fn perform_traversals(&mut self) {
        self.schedule_traversal();
        self.do_frame();
    }

    pub(crate) fn traverse(&mut self, times: UiTimes) {
        let first = self.top.filter(|&top| !self.tree[top].is_attached());
        if let Some(top) = first {
            self.attach(top);
            self.repaint_all();
            self.run_emitted();
        }
        if self.layout.any() {
            self.measure_and_lay_out();
            self.settle_focus(first.is_some());
            self.start_layout_animations();
            self.tell(|all| &mut all.global_layout, |id| id);
            self.run_emitted();
        }
        self.catch_up_animations(times.vsync);
        if !self.layout.whole && self.layout.any() {
            // That, or showing the focus, may have scrolled a list, which now needs rows.
            self.layout_pass();
            self.request_late_layouts();
            self.catch_up_animations(times.vsync);
        }
        self.run_emitted();
        if std::mem::take(&mut self.observers.scroll_changed) {
            self.tell(|all| &mut all.scroll, |id| id);
        }
        let cancelled = self.tell(|all| &mut all.pre_draw, |id| id).contains(&false);
        self.work.current.frame = if cancelled { None } else { self.draw(times) };

        // Until here the flag stayed up, so that what the passes asked for scheduled nothing new.
        self.unschedule_traversal();
        let redraw = self.invalidate_moving_drawings();
        if cancelled || redraw || self.layout.any() || self.observers.scroll_changed {
            self.schedule_traversal();
        }
        if self.work.enabled {
            let work = std::mem::take(&mut self.work.current);
            self.tell(|all| &mut all.work, |_| work.clone());
        }
    }

    /// A request made during the first pass gets a second. One made during that waits for the next
    /// frame, so a view that always asks cannot hang the thread.
    fn measure_and_lay_out(&mut self) {
        self.layout_pass();
        for &id in &self.layout.late {
            tracing::warn!(
                "{} requested layout during layout: running a second pass",
                self.describe(id)
            );
        }
        self.request_late_layouts();
        if self.layout.any() {
            self.layout_pass();
            self.request_late_layouts();
        }
    }

    fn request_late_layouts(&mut self) {
        for id in std::mem::take(&mut self.layout.late) {
            self.request_layout(id);
        }
    }

    fn layout_pass(&mut self) {
        let frame = self.drawing.next_frame().0;
        self.layout.running = true;
        let whole = std::mem::take(&mut self.layout.whole);
        let top = self.top.filter(|_| whole);
        if whole {
            let _span = info_span!("measure", frame).entered();
            self.size = top.map_or(self.available, |top| self.measure_window(top));
        }
        info_span!("layout", frame).in_scope(|| {
            if let Some(top) = top {
                self.lay_out(top, IRect::from_size(self.size));
            }
            self.lay_out_in_place();
            self.run_emitted();
        });
        self.layout.running = false;
        self.spill.end_pass();
    }

    fn measure_window(&mut self, top: ViewId) -> Size {
        let (width, height) = self.extent;
        let (width, height) = (
            self.root_spec(width, self.available.width),
            self.root_spec(height, self.available.height),
        );
        let preferred = self.context.px(dp(PREFERRED_DIALOG_WIDTH));
        // A dialog across the whole of a wide screen is hard to read, so narrower ones go first.
        let narrower = [preferred, preferred.midpoint(width.size())].map(MeasureSpec::at_most);
        let tries = narrower.into_iter().filter(|_| !width.is_exact() && preferred < width.size());
        let mut wanted = Size::zero();
        for width in tries.chain([width]) {
            let measured = self.measure(top, (width, height));
            wanted = measured.size;
            if !measured.too_small.contains(TooSmall::WIDTH) {
                break;
            }
        }
        let size = Size::new(width.resolve(wanted.width), height.resolve(wanted.height));
        if !(width.is_exact() && height.is_exact()) {
            self.measure(
                top,
                (MeasureSpec::exactly(size.width), MeasureSpec::exactly(size.height)),
            );
        }
        size
    }

    fn root_spec(&self, extent: Length, available: i32) -> MeasureSpec {
        match extent.resolve(&self.context) {
            ChildSize::MatchParent => MeasureSpec::exactly(available),
            ChildSize::WrapContent => MeasureSpec::at_most(available),
            ChildSize::Px(size) => MeasureSpec::exactly(size),
        }
    }
}
