//! A list as a view: its size, its drawing and its input.

use viewroot_core::{
    DrawCx, Key, KeyEvent, LayoutCx, ListItems, MeasureCx, MeasureMode, MeasureSpec, Measured,
    MotionEvent, Role, Semantics, UpdateCx, View, ViewId, ViewState, WheelEvent,
};
use viewroot_display_list::{Axis, Canvas, IPoint, Paint, Size, irect};
use viewroot_style::{ColorRole, Dimension, DrawableState};

use super::{ListView, jump::JumpKind};

/// How far an arrow key scrolls a list whose items cannot be clicked.
const ARROW_STEP: Dimension = Dimension::Dp(64.0);

impl View for ListView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_default_focus_highlight(false);
        cx.edit_scroll_setup(|setup| setup.vertical_scrollbar = true);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.rows.remove_scrap(cx);
    }

    /// With no limit on its height it takes what the spec hints at, since it cannot take all.
    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let padding = cx.padding();
        let gap = self.divider_height(cx);
        let wraps = !height.is_exact() || width.mode() == MeasureMode::Unspecified;
        let row_width = match width.mode() {
            MeasureMode::Unspecified => MeasureSpec::UNSPECIFIED,
            _ => MeasureSpec::exactly((width.size() - padding.horizontal()).max(0)),
        };
        let mut rows = Size::zero();
        let count = if wraps { self.rows.count() } else { 0 };
        for position in 0..count {
            if position > 0 {
                rows.height += gap;
            }
            rows.height += self.rows.measure(cx, position, row_width);
            if let Some(row) = self.rows.bound.get(&position).map(|row| cx.child(row.view)) {
                rows.width = rows.width.max(row.measured().size.width + row.margins().horizontal());
            }
            if rows.height + padding.vertical() >= height.size() {
                break;
            }
        }
        let wanted =
            cx.suggested_minimum().max(rows + Size::new(padding.horizontal(), padding.vertical()));
        Measured::new(width.default_size(wanted.width), height.resolve(wanted.height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.lay_out_rows(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let Some((divider, _)) = &self.divider else { return };
        let content = cx.content_bounds();
        let gap = self.divider_height(cx);
        for (_, row) in self.rows.bound.range(..self.run.count.saturating_sub(1)) {
            let bounds = irect(content.min.x, row.bottom(), content.max.x, row.bottom() + gap);
            divider.draw(&cx.drawable_cx().with_bounds(bounds), canvas);
        }
    }

    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if cx.drawable_state().contains(DrawableState::FOCUSED)
            && let Some(position) = self.selection
            && let Some(row) = self.row_at(position)
        {
            let highlight = Paint::fill(cx.color(ColorRole::Primary.faded(0.16)));
            canvas.draw_rect(cx.child(row).frame().to_f32(), &highlight);
        }
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.input.on_intercept_touch_event(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.input.on_touch_event(cx, event)
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.input.on_wheel(cx, event)
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        if !event.down || !event.modifiers.is_empty() || !cx.is_focused() {
            return self.input.on_key(cx, event);
        }
        if self.are_items_clickable() {
            return self.on_selection_key(cx, event);
        }
        let distance = match event.key {
            Key::Up => -cx.px(ARROW_STEP),
            Key::Down => cx.px(ARROW_STEP),
            Key::Home | Key::End => {
                let position = if event.key == Key::End { usize::MAX } else { 0 };
                self.smooth_scroll_to_position(cx, position);
                return true;
            }
            _ => return self.input.on_key(cx, event),
        };
        let can_scroll = cx.can_scroll(Axis::Vertical, distance);
        if can_scroll {
            cx.smooth_scroll_by(Axis::Vertical, distance);
        }
        can_scroll
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.are_items_clickable() {
            if cx.drawable_state().contains(DrawableState::FOCUSED) {
                self.selection = Some(self.selection_in_sight(cx));
            }
            cx.invalidate();
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::List;
        let mut items = ListItems::default();
        items.count = self.rows.count();
        items.positions = self.rows.bound.keys().copied().collect();
        items.selection = self.selection();
        semantics.items = Some(items);
    }

    fn on_scroll_changed(&mut self, cx: &mut UpdateCx, _: IPoint) {
        self.follow_scroll(cx);
    }
}

impl ListView {
    /// The room between two rows.
    pub(super) fn divider_height(&self, cx: &ViewState) -> i32 {
        self.divider.as_ref().map_or(0, |(_, height)| cx.px(*height).max(0))
    }

    pub(super) fn click_row(&mut self, cx: &mut UpdateCx, row: ViewId) {
        if cx.is_enabled()
            && let Some(position) = self.position_of(row)
        {
            self.selection = Some(position);
            cx.invalidate_semantics();
            cx.emit(&self.on_item_click, position);
        }
    }

    /// The selection, unless the list has been scrolled away from it.
    fn selection_in_sight(&self, cx: &ViewState) -> usize {
        let visible = self.visible_positions(cx);
        match self.selection {
            Some(position) if self.jump.is_some() || visible.contains(&position) => position,
            _ => visible.start,
        }
    }

    fn on_selection_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let Some(last) = self.rows.count().checked_sub(1) else { return false };
        let page = self.visible_positions(cx).len().saturating_sub(1).max(1);
        let now = self.selection_in_sight(cx).min(last);
        let next = match event.key {
            Key::Up if now > 0 => now - 1,
            Key::Down if now < last => now + 1,
            Key::PageUp => now.saturating_sub(page),
            Key::PageDown => now.saturating_add(page).min(last),
            Key::Home => 0,
            Key::End => last,
            Key::Enter | Key::Space if cx.drawable_state().contains(DrawableState::FOCUSED) => {
                if !event.repeat
                    && let Some(row) = self.row_at(now)
                {
                    cx.ui().edit(row).perform_click();
                }
                return true;
            }
            _ => return false,
        };
        self.selection = Some(next);
        self.jump_to(cx, next, JumpKind::Nearest);
        true
    }
}
