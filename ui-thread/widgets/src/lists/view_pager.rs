//! Pages that the user swipes between: a [`RecyclerView`] whose rows fill it, and that snaps to them.
//!
//! `tests/ui/recycler_view/pager.rs` checks it.

use std::ops::Range;

use viewroot_core::{Listener, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_display_list::Axis;
use viewroot_style::Dimension;

use super::recycler_view::{
    Adapter, HoldsList, LayoutManager, PageScroll, RecyclerView, RowFit, Snap, view_of_list,
};

/// Pages side by side, of which one shows at a time. They come from an adapter, or else are the
/// pager's children, whose visibility it sets.
///
/// ```
/// use viewroot::{prelude::*, testing::Harness};
///
/// let pages = ["One", "Two", "Three"].map(TextView::new);
/// let mut ui = Harness::new(200, 100);
/// let pager = ui.set_view(ViewPager2::default().children(pages));
///
/// ui.update(pager, |pager, cx| pager.set_current_item(cx, 2));
/// ui.settle();
/// ui.by_text("Three");
/// ```
#[derive(Debug)]
pub struct ViewPager2 {
    list: RecyclerView,
}

view_of_list!(ViewPager2);

impl Default for ViewPager2 {
    /// A horizontal pager whose children are its pages.
    fn default() -> Self {
        let list = RecyclerView::held_by::<Self>(RowFit::Page).snap(Snap::Page);
        Self { list }.orientation(Axis::Horizontal)
    }
}

/// Building.
impl ViewPager2 {
    /// A horizontal pager with a page for each of an adapter's items.
    pub fn new(adapter: impl Adapter) -> Self {
        Self { list: Self::default().list.with_adapter(adapter) }
    }

    /// Sets the axis along which the pages lie.
    #[must_use]
    pub fn orientation(self, axis: Axis) -> Self {
        Self { list: self.list.layout_manager(LayoutManager::linear().orientation(axis)) }
    }

    /// Sets the space between two pages.
    #[must_use]
    pub fn page_margin(self, margin: Dimension) -> Self {
        Self { list: self.list.spacing(margin, Dimension::default()) }
    }

    /// Sets whether the user can turn pages. The program always can.
    #[must_use]
    pub fn user_input_enabled(mut self, enabled: bool) -> Self {
        self.set_user_input_enabled(enabled);
        self
    }

    /// Adds a listener that is given the current item when that changes: as soon as the pager is
    /// headed for it.
    #[must_use]
    pub fn on_page_selected(
        mut self,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) -> Self {
        self.add_on_page_selected(listener);
        self
    }

    /// Adds a listener that hears each step of a scroll.
    #[must_use]
    pub fn on_page_scrolled(
        mut self,
        listener: impl FnMut(&mut ViewRoot, PageScroll) + 'static,
    ) -> Self {
        self.add_on_page_scrolled(listener);
        self
    }
}

/// Reading.
impl ViewPager2 {
    /// The page that shows, or that the pager is headed for.
    pub fn current_item(&self) -> usize {
        self.list.snapper.target
    }

    /// How many pages there are, given the pager's own state.
    pub fn item_count(&self, state: &ViewState) -> usize {
        self.list.item_count(state)
    }

    /// The view that shows a page, if one does. The current page and its neighbours have one.
    pub fn page_at(&self, position: usize) -> Option<ViewId> {
        self.list.row_at(position)
    }

    /// The axis along which the pages lie.
    pub fn axis(&self) -> Axis {
        self.list.current_layout_manager().axis()
    }

    /// Whether the user can turn pages.
    pub fn is_user_input_enabled(&self) -> bool {
        self.list.takes_input
    }

    /// The adapter, if it is an `A`.
    pub fn adapter<A: Adapter>(&self) -> Option<&A> {
        self.list.adapter()
    }

    /// The adapter, to change, if it is an `A`. Call a `notify_*` method afterwards.
    pub fn adapter_mut<A: Adapter>(&mut self) -> Option<&mut A> {
        self.list.adapter_mut()
    }
}

/// Changing. Through each change to the items, the page that shows stays, unless it is removed.
impl ViewPager2 {
    /// Shows a page at once, or the last if there are fewer.
    pub fn set_current_item(&mut self, cx: &mut UpdateCx, position: usize) {
        self.list.scroll_to_position(cx, position);
    }

    /// Scrolls smoothly to a page, on the render thread.
    pub fn smooth_scroll_to_item(&mut self, cx: &mut UpdateCx, position: usize) {
        self.list.smooth_scroll_to_position(cx, position);
    }

    /// Changes the axis along which the pages lie.
    pub fn set_orientation(&mut self, cx: &mut UpdateCx, axis: Axis) {
        self.list.set_layout_manager(cx, LayoutManager::linear().orientation(axis));
    }

    /// Changes the space between two pages.
    pub fn set_page_margin(&mut self, cx: &mut UpdateCx, margin: Dimension) {
        self.list.set_spacing(cx, margin, Dimension::default());
    }

    /// Changes whether the user can turn pages.
    pub fn set_user_input_enabled(&mut self, enabled: bool) {
        self.list.takes_input = enabled;
    }

    /// Adds a listener, as [`on_page_selected`](Self::on_page_selected) does.
    pub fn add_on_page_selected(&mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) {
        self.list.snapper.on_snap.push(Listener::new(listener));
    }

    /// Adds a listener, as [`on_page_scrolled`](Self::on_page_scrolled) does.
    pub fn add_on_page_scrolled(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, PageScroll) + 'static,
    ) {
        self.list.snapper.on_page_scroll.push(Listener::new(listener));
    }

    /// Shows another adapter's pages, from the first.
    pub fn set_adapter(&mut self, cx: &mut UpdateCx, adapter: impl Adapter) {
        self.list.set_adapter(cx, adapter);
    }

    /// Replaces the items of a [`ListAdapter`](super::ListAdapter): see
    /// [`RecyclerView::submit_list`].
    pub fn submit_list<T: 'static>(&mut self, cx: &mut UpdateCx, items: Vec<T>) {
        self.list.submit_list(cx, items);
    }

    /// Tells the pager that any item may have changed, and the number of items too.
    pub fn notify_all_changed(&mut self, cx: &mut UpdateCx) {
        self.list.notify_all_changed(cx);
    }

    /// Tells the pager that the items at `positions` look different.
    pub fn notify_changed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_changed(cx, positions);
    }

    /// Tells the pager that the items that are now at `positions` are new.
    pub fn notify_inserted(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_inserted(cx, positions);
    }

    /// Tells the pager that the items that were at `positions` are gone.
    pub fn notify_removed(&mut self, cx: &mut UpdateCx, positions: Range<usize>) {
        self.list.notify_removed(cx, positions);
    }
}
