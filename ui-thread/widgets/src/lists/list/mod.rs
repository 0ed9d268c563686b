//! A list that makes only the rows in and near its viewport, and reuses them.
//!
//! # Invariant
//! Its time and memory depend on its height and on how fast it scrolls, never on how many items it
//! has. `tests/ui/list.rs` counts the rows that are made, bound and measured.
//!
//! | File | Job |
//! | --- | --- |
//! | `adapter` | Where rows come from. |
//! | `recycler` | Which row shows which item. |
//! | `run` | Estimates for the rows that do not exist. |
//! | `jump` | A scroll to an item, until the next layout. |
//! | `fill` | Which rows must exist, and where they go. |
//! | `view` | Measuring, drawing and input. |

mod adapter;
mod fill;
mod jump;
mod recycler;
mod run;
mod view;

pub use adapter::{Adapter, Row, ViewType};

use std::{fmt, ops::Range};

use jump::{Jump, JumpKind};
use recycler::Recycler;
use run::{Anchor, Run};
use viewroot_core::{Listener, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_display_list::Axis;
use viewroot_style::{Dimension, drawable::Drawable};

use super::ScrollInput;

/// A vertical list of any length.
///
/// ```
/// use viewroot::testing::Harness;
/// use viewroot::widgets::{ListView, TextView, TextWidget};
///
/// let mut ui = Harness::new(200, 100);
/// ui.set_view(ListView::from_fn(
///     1_000_000,
///     |ui| ui.create(TextView::new("")),
///     |ui, &row, n| _ = ui.update(row, |text, cx| text.set_text(cx, format!("Row {n}"))),
/// ));
/// ui.settle();
///
/// ui.by_text("Row 2");
/// assert!(ui.view_count() < 20);
/// ```
///
/// The row that holds focus stays bound to its item while it is out of sight.
///
/// The scroll offset is good for distances only: a long list moves its origin as it goes. Ask
/// [`visible_positions`](Self::visible_positions) where the list is.
pub struct ListView {
    rows: Recycler,
    run: Run,
    /// The row that must not move in the next layout, when items have changed since the last.
    pending_anchor: Option<Anchor>,
    jump: Option<Jump>,
    /// Whether it keeps a few rows beyond each edge.
    prefetches: bool,
    divider: Option<(Drawable, Dimension)>,
    /// The item that the keyboard is on.
    selection: Option<usize>,
    on_item_click: Listener<usize>,
    input: ScrollInput,
}

impl fmt::Debug for ListView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ListView").field("run", &self.run).finish_non_exhaustive()
    }
}

impl Default for ListView {
    /// A list with no adapter, and so no rows.
    fn default() -> Self {
        Self {
            rows: Recycler::default(),
            run: Run::default(),
            pending_anchor: None,
            jump: None,
            prefetches: false,
            divider: None,
            selection: None,
            on_item_click: Listener::default(),
            input: ScrollInput::new(Axis::Vertical),
        }
    }
}

/// Building.
impl ListView {
    /// A list of an adapter's items.
    pub fn new(adapter: impl Adapter) -> Self {
        let mut list = Self::default();
        list.rows.adapter = Some(adapter::erase(adapter));
        list
    }

    /// A list of `count` items, with closures for [`Adapter::create_row`] and [`Adapter::bind_row`].
    pub fn from_fn<R: Row>(
        count: usize,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, usize) + 'static,
    ) -> Self {
        Self::new(adapter::FnAdapter { count, create, bind })
    }

    /// Sets a divider to draw between each two rows, and its height.
    #[must_use]
    pub fn divider(self, divider: impl Into<Drawable>, height: Dimension) -> Self {
        Self { divider: Some((divider.into(), height)), ..self }
    }

    /// Lets items be clicked and chosen with the keyboard. The listener is given the position.
    #[must_use]
    pub fn on_item_click(mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        self.on_item_click = Listener::new(listener);
        self.rows.on_row_click = Some(Self::dispatch_row_click);
        self
    }
}

/// Reading.
impl ListView {
    /// The adapter, if it is an `A`.
    pub fn adapter<A: Adapter>(&self) -> Option<&A> {
        self.rows.adapter.as_ref()?.adapter().downcast_ref()
    }

    /// The adapter, to change, if it is an `A`. Call a `notify_*` method afterwards.
    pub fn adapter_mut<A: Adapter>(&mut self) -> Option<&mut A> {
        self.rows.adapter.as_mut()?.adapter_mut().downcast_mut()
    }

    /// The items that are at least partly in sight, given the list's own state.
    pub fn visible_positions(&self, state: &ViewState) -> Range<usize> {
        let content = state.content_bounds();
        let top = state.scroll().y.saturating_add(content.min.y);
        let bottom = state.scroll().y.saturating_add(content.max.y);
        let mut visible = 0..0;
        for (&position, row) in &self.rows.bound {
            if row.bottom() > top && row.top < bottom {
                if visible.is_empty() {
                    visible.start = position;
                }
                visible.end = position + 1;
            }
        }
        visible
    }

    /// The row that shows an item, if one does.
    pub fn row_at(&self, position: usize) -> Option<ViewId> {
        self.rows.bound.get(&position).map(|row| row.view)
    }

    /// The item that a row shows now.
    pub fn position_of(&self, row: impl Into<ViewId>) -> Option<usize> {
        let view = row.into();
        let (&position, _) = self.rows.bound.iter().find(|(_, row)| row.view == view)?;
        Some(position)
    }

    /// The item that was last clicked, or that the keyboard has moved to since.
    pub fn selection(&self) -> Option<usize> {
        self.selection.filter(|&position| position < self.rows.count())
    }
}

/// Changing. Through each `notify_*`, the first row in sight stays where it is.
impl ListView {
    /// Shows another adapter's items, from the top.
    pub fn set_adapter(&mut self, cx: &mut UpdateCx, adapter: impl Adapter) {
        self.rows.recycle(cx, |_, _| true);
        self.rows.remove_scrap(cx);
        self.rows.adapter = Some(adapter::erase(adapter));
        self.run = Run::default();
        self.pending_anchor = None;
        self.selection = None;
        self.scroll_to_position(cx, 0);
        cx.request_layout();
    }

    /// Changes the divider between each two rows and its height, or removes it.
    pub fn set_divider(&mut self, cx: &mut UpdateCx, divider: Option<(Drawable, Dimension)>) {
        self.divider = divider;
        cx.request_layout();
        cx.invalidate();
    }

    /// Lets items be clicked and chosen with the keyboard, and replaces the listener that is given
    /// the position.
    pub fn set_on_item_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) {
        self.on_item_click = Listener::new(listener);
        if !self.are_items_clickable() {
            self.rows.on_row_click = Some(Self::dispatch_row_click);
            self.notify_all_changed(cx);
        }
    }

    /// Tells the list that any item may have changed, and the number of items too.
    pub fn notify_all_changed(&mut self, cx: &mut UpdateCx) {
        self.notify_changed(cx, 0..usize::MAX);
    }

    /// Tells the list that the items at `positions` look different.
    pub fn notify_changed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.rows.mark_stale(positions);
        cx.request_layout();
    }

    /// Tells the list that the items that are now at `positions` are new.
    pub fn notify_inserted(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        let start = positions.start;
        let count = positions.len();
        let anchor = self.current_anchor(cx);
        let was_empty = self.rows.bound.is_empty();
        self.renumber(cx, anchor, |at| if at < start { at } else { at.saturating_add(count) });
        if was_empty {
            // No row was in sight, so there is none to keep still.
            self.pending_anchor = Some(anchor);
        }
    }

    /// Tells the list that the items that were at `positions` are gone.
    pub fn notify_removed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        let start = positions.start;
        let count = positions.len();
        let anchor = self.current_anchor(cx);
        self.rows.recycle(cx, |position, _| positions.contains(&position));
        // A position inside the removed range goes to its start.
        self.renumber(cx, anchor, |at| {
            if at < start { at } else { at.saturating_sub(count).max(start) }
        });
    }

    /// Puts an item at the top, or as near as the end of the list allows.
    pub fn scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Top);
    }

    /// Scrolls smoothly, on the render thread, until an item is at the top. From far away the list
    /// skips all but the last of the way.
    pub fn smooth_scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Smooth);
    }

    /// Scrolls just enough to show an item.
    pub fn reveal_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Nearest);
    }

    fn are_items_clickable(&self) -> bool {
        self.rows.on_row_click.is_some()
    }

    fn dispatch_row_click(ui: &mut ViewRoot, list: ViewId, row: ViewId) {
        if let Some(list) = ui.downcast::<Self>(list) {
            ui.update(list, |list, cx| list.click_row(cx, row));
        }
    }

    fn jump_to(&mut self, cx: &mut UpdateCx, position: usize, kind: JumpKind) {
        cx.stop_scrolling();
        self.jump = Some(Jump { position, kind });
        cx.request_child_layout();
    }

    fn renumber(&mut self, cx: &mut UpdateCx, anchor: Anchor, moved: impl Fn(usize) -> usize) {
        self.pending_anchor = Some(Anchor { position: moved(anchor.position), ..anchor });
        self.rows.renumber(&moved);
        self.selection = self.selection.map(&moved);
        self.jump = self.jump.map(|jump| Jump { position: moved(jump.position), ..jump });
        self.run.positions = moved(self.run.positions.start)..moved(self.run.positions.end);
        cx.request_layout();
    }
}
