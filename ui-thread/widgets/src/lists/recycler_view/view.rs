//! A list as a view: its callbacks, its drawing, and what it tells a screen reader.

use viewroot_core::{
    AccessAction, DrawCx, KeyEvent, LayoutCx, ListItems, MeasureCx, MeasureSpec, Measured,
    MotionEvent, Role, Semantics, UpdateCx, View, ViewId, ViewState, WheelEvent,
};
use viewroot_display_list::{Axis, Canvas, IPoint, IRect, Rect, Size};
use viewroot_style::{
    ColorRole, Dimension, DrawableState,
    drawable::{Drawable, ShapeDrawable},
};

use super::{RecyclerView, SelectionMode, filler::RowFit, jump::JumpKind, outfit::rounded_like};

/// The width of the ring round the cursor, in a list where colour means selection.
const CURSOR_RING: Dimension = Dimension::Dp(2.0);

impl View for RecyclerView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_default_focus_highlight(false);
        self.follow_direction(cx);
        self.refit_rows(cx);
        let has_bar = self.fit != RowFit::Page;
        cx.edit_scroll_setup(|setup| match self.flow.axis {
            Axis::Horizontal => setup.horizontal_scrollbar = has_bar,
            Axis::Vertical => setup.vertical_scrollbar = has_bar,
        });
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.let_go(cx);
        self.end_animations(cx);
        self.rows.remove_scrap(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.follow_direction(cx);
        self.staggered.doubt();
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure(cx, w, h)
    }

    fn on_size_changed(&mut self, cx: &mut UpdateCx, _: Size) {
        let is_on_an_item = self.snapper.pages() && self.rows.count() > 0;
        if is_on_an_item && self.jump.is_none() {
            self.aim(cx, self.snapper.target, JumpKind::Instant);
        }
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.lay_out_rows(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let Some((divider, _)) = &self.divider else { return };
        for (&position, row) in &self.rows.bound {
            if let Some(bounds) = self.divider_bounds(cx, position)
                && !self.animator.moves_divider_of(row.view)
            {
                divider.draw(&cx.drawable_cx().with_bounds(bounds), canvas);
            }
        }
    }

    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if !cx.drawable_state().contains(DrawableState::FOCUSED) {
            return;
        }
        let Some(row) = self.cursor().and_then(|position| self.row_at(position)) else { return };
        let row = cx.child(row);
        let shape = rounded_like(row).unwrap_or_else(ShapeDrawable::rectangle);
        let cursor = match self.chooser.mode {
            SelectionMode::None => shape.fill(ColorRole::Primary.faded(0.16)),
            _ => shape.stroke(CURSOR_RING, ColorRole::Primary),
        };
        Drawable::from(cursor).draw(&cx.drawable_cx().with_bounds(row.frame()), canvas);
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.takes_input && self.intercept_touch(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        (self.takes_input || self.input.is_dragging()) && self.handle_touch(cx, event)
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.takes_input && self.handle_wheel(cx, event)
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        self.takes_input && self.handle_key(cx, event)
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.has_cursor() {
            if cx.drawable_state().contains(DrawableState::FOCUSED) {
                self.chooser.cursor = self.cursor_or_first_in_sight(cx);
            }
            cx.invalidate();
        }
    }

    fn on_scroll_changed(&mut self, cx: &mut UpdateCx, _: IPoint) {
        self.follow_scroll(cx);
        self.keep_dragged_row_under_pointer(cx);
        self.watch_scroll(cx);
    }

    /// Showing just enough of a page for its focus would leave the pager to snap back from it.
    fn on_reveal_in_child(&mut self, cx: &mut UpdateCx, child: ViewId, _: Rect) {
        if let Some(position) = self.position_of(child)
            && self.snapper.pages()
            && position != self.snapper.target
        {
            self.smooth_scroll_to_position(cx, position);
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        let mut items = ListItems::default();
        items.count = self.rows.count();
        items.positions = match self.rows.adapter {
            Some(_) => self.rows.bound.keys().copied().collect(),
            None => (0..items.count).collect(),
        };
        items.selection =
            if self.fit == RowFit::Page { Some(self.snapper.target) } else { self.cursor() };
        items.marks_selected_rows = self.chooser.mode != SelectionMode::None;
        items.is_multiselectable = self.chooser.mode == SelectionMode::Multiple;
        semantics.role = Role::List;
        semantics.items = Some(items);
        semantics.actions = self.item_actions().iter().map(|it| it.label().to_owned()).collect();
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            AccessAction::Custom(index) => {
                self.item_actions().get(index).is_some_and(|&it| self.act_on_cursor(cx, it))
            }
            // Taken, so that nothing is done.
            AccessAction::PageForward(_) | AccessAction::PageBack(_) => !self.takes_input,
            _ => false,
        }
    }
}

impl RecyclerView {
    /// Where the divider after a row is, unless nothing follows the row.
    pub(super) fn divider_bounds(&self, cx: &ViewState, position: usize) -> Option<IRect> {
        let slot = self.rows.slot(position)?;
        let gap = self.gap(cx);
        if self.run.has_last() && slot.end().saturating_add(gap) >= self.run.extent.end {
            return None;
        }
        let thickness = self.divider_thickness(cx);
        let start = slot.end().saturating_add((gap - thickness) / 2);
        let along = start..start.saturating_add(thickness);
        Some(self.flow.rect(cx, along, self.lanes.across(slot.lanes())))
    }
}
