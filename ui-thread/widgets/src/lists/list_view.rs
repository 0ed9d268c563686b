//! Android's older list: a vertical [`RecyclerView`] with rows as wide as itself, and no animations.
//!
//! `tests/ui/list.rs` checks it.

use std::ops::Range;

use viewroot_core::{ContextClick, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_style::{Dimension, drawable::Drawable};

use super::recycler_view::{
    Adapter, FnAdapter, HoldsList, RecyclerView, Row, RowFit, Selection, SelectionMode,
    view_of_list,
};

/// A vertical list of any length. A [`RecyclerView`] can do more.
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
#[derive(Debug)]
pub struct ListView {
    list: RecyclerView,
}

view_of_list!(ListView);

impl Default for ListView {
    /// A list with no adapter. Its children, if it has any, are its items.
    fn default() -> Self {
        Self { list: RecyclerView::held_by::<Self>(RowFit::Filled) }
    }
}

/// Building.
impl ListView {
    /// A list of an adapter's items.
    pub fn new(adapter: impl Adapter) -> Self {
        Self { list: Self::default().list.with_adapter(adapter) }
    }

    /// A list of `count` items, with closures for [`Adapter::create_row`] and [`Adapter::bind_row`].
    pub fn from_fn<R: Row>(
        count: usize,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, usize) + 'static,
    ) -> Self {
        Self::new(FnAdapter { count, create, bind })
    }

    /// Sets a divider to draw between each two rows, and its height.
    #[must_use]
    pub fn divider(self, divider: impl Into<Drawable>, height: Dimension) -> Self {
        Self { list: self.list.divider(divider, height) }
    }

    /// Lets items be clicked and chosen with the keyboard. The listener is given the position.
    #[must_use]
    pub fn on_item_click(self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        Self { list: self.list.on_item_click(listener) }
    }

    /// Sets what asks for an item's menu: see [`RecyclerView::on_item_context_click`].
    #[must_use]
    pub fn on_item_context_click(
        self,
        listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static,
    ) -> Self {
        Self { list: self.list.on_item_context_click(listener) }
    }

    /// Sets how many items can be selected: see [`RecyclerView::selection_mode`].
    #[must_use]
    pub fn selection_mode(self, mode: SelectionMode) -> Self {
        Self { list: self.list.selection_mode(mode) }
    }

    /// Sets a listener that is given the selected items each time that they change.
    #[must_use]
    pub fn on_selection_change(
        self,
        listener: impl FnMut(&mut ViewRoot, Selection) + 'static,
    ) -> Self {
        Self { list: self.list.on_selection_change(listener) }
    }
}

/// Reading.
impl ListView {
    /// The adapter, if it is an `A`.
    pub fn adapter<A: Adapter>(&self) -> Option<&A> {
        self.list.adapter()
    }

    /// The adapter, to change, if it is an `A`. Call a `notify_*` method afterwards.
    pub fn adapter_mut<A: Adapter>(&mut self) -> Option<&mut A> {
        self.list.adapter_mut()
    }

    /// The items that are at least partly in sight, given the list's own state.
    pub fn visible_positions(&self, state: &ViewState) -> Range<usize> {
        self.list.visible_positions(state)
    }

    /// The row that shows an item, if one does.
    pub fn row_at(&self, position: usize) -> Option<ViewId> {
        self.list.row_at(position)
    }

    /// The item that a row shows now.
    pub fn position_of(&self, row: impl Into<ViewId>) -> Option<usize> {
        self.list.position_of(row)
    }

    /// The item that was last clicked, or that the keyboard has moved to since.
    pub fn selection(&self) -> Option<usize> {
        self.list.cursor()
    }

    /// The positions of the items that are selected, if the list has a
    /// [selection mode](Self::selection_mode).
    pub fn selected_items(&self) -> &Selection {
        self.list.selected_items()
    }
}

/// Changing. Through each `notify_*`, the first row in sight stays where it is.
impl ListView {
    /// Shows another adapter's items, from the top.
    pub fn set_adapter(&mut self, cx: &mut UpdateCx, adapter: impl Adapter) {
        self.list.set_adapter(cx, adapter);
    }

    /// The divider between each two rows, and its height.
    pub fn current_divider(&self) -> Option<&(Drawable, Dimension)> {
        self.list.current_divider()
    }

    /// Changes the divider between each two rows and its height, or removes it.
    pub fn set_divider(&mut self, cx: &mut UpdateCx, divider: Option<(Drawable, Dimension)>) {
        self.list.set_divider(cx, divider);
    }

    /// Lets items be clicked and chosen with the keyboard, and replaces the listener that is given
    /// the position.
    pub fn set_on_item_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) {
        self.list.set_on_item_click(cx, listener);
    }

    /// Sets the listener that [`on_item_context_click`](Self::on_item_context_click) does.
    pub fn set_on_item_context_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static,
    ) {
        self.list.set_on_item_context_click(cx, listener);
    }

    /// Changes how many items can be selected, and drops those that are now too many.
    pub fn set_selection_mode(&mut self, cx: &mut UpdateCx, mode: SelectionMode) {
        self.list.set_selection_mode(cx, mode);
    }

    /// Replaces the listener that is given the selected items each time that they change.
    pub fn set_on_selection_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Selection) + 'static,
    ) {
        self.list.set_on_selection_change(listener);
    }

    /// Selects these items and no others, as far as they exist and the mode allows.
    pub fn set_selection(&mut self, cx: &mut UpdateCx, positions: impl Into<Selection>) {
        self.list.set_selection(cx, positions);
    }

    /// Selects no item.
    pub fn clear_selection(&mut self, cx: &mut UpdateCx) {
        self.list.clear_selection(cx);
    }

    /// Tells the list that any item may have changed, and the number of items too.
    pub fn notify_all_changed(&mut self, cx: &mut UpdateCx) {
        self.list.notify_all_changed(cx);
    }

    /// Tells the list that the items at `positions` look different.
    pub fn notify_changed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_changed(cx, positions);
    }

    /// Tells the list that the items that are now at `positions` are new.
    pub fn notify_inserted(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_inserted(cx, positions);
    }

    /// Tells the list that the items that were at `positions` are gone.
    pub fn notify_removed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_removed(cx, positions);
    }

    /// Puts an item at the top, or as near as the end of the list allows.
    pub fn scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.list.scroll_to_position(cx, position);
    }

    /// Scrolls smoothly, on the render thread, until an item is at the top. From far away the list
    /// skips all but the last of the way.
    pub fn smooth_scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.list.smooth_scroll_to_position(cx, position);
    }

    /// Scrolls just enough to show an item.
    pub fn reveal_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.list.reveal_position(cx, position);
    }
}
