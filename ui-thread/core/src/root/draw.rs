//! `performDraw`: the last step of a traversal, which hands a frame to the window's output.

use tracing::info_span;
use viewroot_display_list::{
    DisplayList, FrameId, FrameReport, Output, Recorder, RenderError, Timestamp, UiTimes, round_out,
};

use super::ViewRoot;
use crate::{
    passes::{
        draw::{DrawJob, ViewPainter},
        output::DrawPath,
    },
    protocol::ViewId,
};

impl ViewRoot {
    /// Draws what is out of date, and returns the frame if there was any.
    pub(super) fn perform_draw(&mut self, times: UiTimes) -> Option<FrameId> {
        if self.output.is_stopped() || self.size.is_empty() {
            self.skip_frame();
            return None;
        }
        self.place_ghosts();
        self.place_accessibility_highlight();
        self.update_screen_scales();
        if !self.has_something_to_draw(times.vsync) {
            return None;
        }
        self.dispatch_on_draw();

        let id = self.output.next_frame();
        let _span = info_span!("draw", frame = id.0).entered();
        let outcome = self.draw_to_output(id, times);
        self.output.frame_submitted(self.size);
        match outcome {
            Ok(None) => {}
            // With the listeners, so that what they change is for the next frame.
            Ok(Some(report)) => {
                self.pending_listeners.push(Box::new(move |ui| ui.frame_completed(&report)))
            }
            Err(error) => self.output.frame_failed(error),
        }
        Some(id)
    }

    /// The direct path has its report at once. A render thread sends one later.
    fn draw_to_output(
        &mut self,
        id: FrameId,
        mut times: UiTimes,
    ) -> Result<Option<FrameReport>, RenderError> {
        if self.output.path() == DrawPath::Direct {
            // For what the draw listeners changed.
            self.direct.damage_new_ink(&mut self.tree, self.marks, times.vsync);
        }
        times.draw_start = self.clock().stamp();
        let last_size = self.output.last_size();
        let mut job = DrawJob {
            id,
            size: self.size,
            repaint_all: self.output.needs_full_repaint(),
            times,
            marks: self.marks,
            tree: &mut self.tree,
            work: &mut self.work,
            clock: &self.scheduler.clock,
        };
        match self.output.output() {
            Output::None => Ok(None),
            Output::Threaded(renderer) => {
                let animations_of = |view| self.animations.for_node(&self.ghosts, view);
                let frame = self.record.record_frame(&mut job, animations_of);
                let _span = info_span!("syncAndDrawFrame", frame = id.0).entered();
                renderer.submit(frame)?;
                Ok(None)
            }
            Output::Direct(surface) => {
                let report = self.direct.draw_frame(&mut job, &mut **surface, last_size)?;
                Ok(Some(report))
            }
        }
    }

    fn has_something_to_draw(&mut self, time: Timestamp) -> bool {
        let has_changes = match self.output.path() {
            DrawPath::None => return false,
            DrawPath::Threaded => self.record.has_changes(),
            DrawPath::Direct => {
                self.finish_damage(time);
                self.direct.has_damage()
            }
        };
        has_changes || self.output.needs_frame(self.size)
    }

    /// Completes the direct path's dirty rectangle, with what could not be known before layout.
    fn finish_damage(&mut self, time: Timestamp) {
        self.animations.mark_drawn(&mut self.tree);
        self.direct.update_projections(&ViewPainter::new(&self.tree, self.marks, time));
        self.direct.damage_new_ink(&mut self.tree, self.marks, time);
    }

    fn skip_frame(&mut self) {
        self.output.request_full_repaint();
        self.record.skip_frame(&self.tree);
        self.direct.skip_frame(&self.tree);
    }

    fn update_screen_scales(&mut self) {
        let mut scales = std::mem::take(&mut self.screen_scales);
        let window = self.size;
        let mut pass = self.animation_pass();
        let any_is_moving = scales.update(&mut pass.invalidator, pass.state, window);
        self.screen_scales = scales;
        if any_is_moving {
            // An animation on the render thread asks for no traversals of its own.
            self.pending_listeners.push(Box::new(|ui| ui.scheduler.schedule_traversal()));
        }
    }

    fn place_accessibility_highlight(&mut self) {
        let Some(top) = self.tree.drawn_root() else { return };
        let mut new = None;
        if let Some(view) = self.accessibility_focus()
            && let Some(into_top) = self.tree.to_window(top).inverse()
        {
            let area = into_top.map_rect(self.tree.bounds_in_window(view));
            new = Some(round_out(area).to_f32());
        }
        let old = std::mem::replace(&mut self.marks.accessibility_focus, new);
        if old != new {
            for area in [old, new].into_iter().flatten() {
                self.invalidator().invalidate_rect(top, area);
            }
        }
    }
}

impl ViewRoot {
    /// Has every view drawn again, and the whole window painted from scratch.
    pub fn invalidate_all(&mut self) {
        self.invalidator().invalidate_all();
        self.repaint_all();
    }

    /// Has every pixel painted again, from the lists as they are: for a surface that lost its
    /// pixels.
    pub fn repaint_all(&mut self) {
        self.output.request_full_repaint();
        self.scheduler.schedule_traversal();
    }

    /// What a view would record if it were drawn now. The list prints as one op a line.
    pub fn display_list(&self, view: impl Into<ViewId>) -> DisplayList {
        let painter = ViewPainter::new(&self.tree, self.marks, self.now());
        painter.record(&self.tree[view.into()], &mut Recorder::new())
    }

    /// Sets whether each view's optical bounds are outlined in red, its margins filled in magenta
    /// and its corners marked in blue.
    pub fn set_show_layout_bounds(&mut self, show: bool) {
        if self.marks.layout_bounds != show {
            self.marks.layout_bounds = show;
            self.invalidate_all();
        }
    }

    /// Whether the window [shows its views' bounds](Self::set_show_layout_bounds).
    pub fn shows_layout_bounds(&self) -> bool {
        self.marks.layout_bounds
    }
}
