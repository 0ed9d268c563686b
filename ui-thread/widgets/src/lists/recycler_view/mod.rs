//! A list or grid that makes only the rows in and near its viewport, and reuses them. `ListView` and
//! `ViewPager2` are made of one.
//!
//! # Invariant
//! Its time and memory depend on its size and on how fast it scrolls, never on how many items it
//! has. `tests/ui/recycler_view/` counts the rows that are made, bound and measured, and checks that
//! after any edits they are where a new list has them.
//!
//! | Files | Job |
//! | --- | --- |
//! | `adapter`, `list_adapter` | Where rows come from. |
//! | `rows`, `outfit` | Which row shows which item, and what the list adds to a row. |
//! | `changes`, `updates`, `animator` | Changes to the items. |
//! | `layout_manager`, `flow`, `run` | Lanes, directions, and estimates for the rows that do not exist. |
//! | `measure`, `fill`, `jump` | The list's size, and which rows must exist. |
//! | `filler`, `lines`, `staggered` | Where those rows go. |
//! | `selection`, `choose`, `keys` | Clicks, selection and the keyboard. |
//! | `touch`, `swipe`, `drag`, `snap` | Gestures. |
//! | `view`, `owner` | The view's callbacks. |

mod adapter;
mod animator;
mod changes;
mod choose;
mod drag;
mod fill;
mod filler;
mod flow;
mod jump;
mod keys;
mod layout_manager;
mod lines;
mod list_adapter;
mod measure;
mod outfit;
mod owner;
mod rows;
mod run;
mod selection;
mod snap;
mod staggered;
mod swipe;
mod touch;
mod updates;
mod view;

pub use adapter::{Adapter, Row, ViewType};
pub use animator::ItemAnimations;
pub use layout_manager::LayoutManager;
pub use list_adapter::ListAdapter;
pub use selection::{Selection, SelectionMode};
pub use snap::{PageScroll, Snap};

pub(super) use adapter::FnAdapter;
pub(super) use filler::RowFit;
pub(super) use owner::{HoldsList, view_of_list};

use std::{fmt, ops::Range};

use viewroot_core::{ContextClick, Listener, MeasureSpec, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_display_list::{Axis, ScrollLimits};
use viewroot_style::{Dimension, LayoutDirection, drawable::Drawable};

use super::ScrollInput;
use flow::Flow;
use jump::{Jump, JumpKind};
use layout_manager::Lanes;
use owner::Owner;
use run::{Anchor, Run};
use staggered::Staggered;

/// A list or grid of any length.
///
/// ```
/// use viewroot::{prelude::*, testing::Harness};
///
/// let fruit = ListAdapter::new(
///     ["Apple", "Banana", "Cherry"],
///     |ui| ui.create(TextView::new("")),
///     |ui, &row, &name| _ = ui.update(row, |text, cx| text.set_text(cx, name)),
/// );
/// let mut ui = Harness::new(200, 100);
/// let list = ui.set_view(RecyclerView::new(fruit.key(|&name| name)));
/// ui.settle();
///
/// ui.update(list, |list, cx| list.submit_list(cx, vec!["Cherry", "Date"]));
/// ui.settle();
/// ui.by_text("Date");
/// ```
///
/// With no adapter, its children are its items, and it sets their visibility.
///
/// With no limit on its length, as in a scroll view, it shows all of up to 500 items. With more it
/// takes the room that is left in the scroll view, or 320 dp if that is more, and scrolls.
///
/// The row that holds focus stays bound to its item while it is out of sight. The scroll offset is
/// good for distances only: ask [`visible_positions`](Self::visible_positions) where the list is.
pub struct RecyclerView {
    layout: LayoutManager,
    divider: Option<(Drawable, Dimension)>,
    spacing: Dimension,
    lane_spacing: Dimension,
    fit: RowFit,
    /// Whether a list that is at its start stays there when items are added before the first.
    stays_at_start: bool,
    pub(super) takes_input: bool,

    rows: rows::Rows,
    flow: Flow,
    lanes: Lanes,
    /// What the list was last measured with, along its axis.
    length_spec: MeasureSpec,
    run: Run,
    /// The items whose rows are kept outside the run.
    parked: Vec<usize>,
    staggered: Staggered,
    /// The row that must not move in the next layout, when items have changed since the last.
    pending_anchor: Option<Anchor>,
    /// Whether the next layout may put rows in other lines and lanes.
    are_slots_stale: bool,
    jump: Option<Jump>,
    /// Whether it keeps a few rows beyond each edge.
    prefetches: bool,

    input: ScrollInput,
    pointer: touch::Pointer,
    animator: animator::Animator,
    chooser: choose::Chooser,
    swiper: swipe::Swiper,
    dragger: drag::Dragger,
    pub(super) snapper: snap::Snapper,
}

impl fmt::Debug for RecyclerView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RecyclerView").field("run", &self.run).finish_non_exhaustive()
    }
}

impl Default for RecyclerView {
    /// A vertical list with no adapter.
    fn default() -> Self {
        Self {
            layout: LayoutManager::default(),
            divider: None,
            spacing: Dimension::default(),
            lane_spacing: Dimension::default(),
            fit: RowFit::Stretched,
            stays_at_start: true,
            takes_input: true,
            rows: rows::Rows::default(),
            flow: Flow::new(Axis::Vertical, false, LayoutDirection::default()),
            lanes: Lanes::default(),
            length_spec: MeasureSpec::UNSPECIFIED,
            run: Run::default(),
            parked: Vec::new(),
            staggered: Staggered::default(),
            pending_anchor: None,
            are_slots_stale: false,
            jump: None,
            prefetches: false,
            input: ScrollInput::new(Axis::Vertical),
            pointer: touch::Pointer::default(),
            animator: animator::Animator::default(),
            chooser: choose::Chooser::default(),
            swiper: swipe::Swiper::default(),
            dragger: drag::Dragger::default(),
            snapper: snap::Snapper::default(),
        }
    }
}

/// Building.
impl RecyclerView {
    /// A vertical list of an adapter's items.
    pub fn new(adapter: impl Adapter) -> Self {
        Self::default().with_adapter(adapter)
    }

    /// A vertical list of `items`, in a [`ListAdapter`] with no key. `create` makes an empty row,
    /// and `bind` makes a row show an item.
    pub fn from_items<T: 'static, R: Row>(
        items: impl IntoIterator<Item = T>,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, &T) + 'static,
    ) -> Self {
        Self::new(ListAdapter::new(items, create, bind))
    }

    /// A vertical list of `count` items, with closures for [`Adapter::create_row`] and
    /// [`Adapter::bind_row`].
    pub fn from_fn<R: Row>(
        count: usize,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, usize) + 'static,
    ) -> Self {
        Self::new(FnAdapter { count, create, bind })
    }

    /// Sets how the items are arranged.
    #[must_use]
    pub fn layout_manager(self, layout: LayoutManager) -> Self {
        Self { layout, ..self }
    }

    /// Sets a divider to draw between each row and the next, and its thickness.
    #[must_use]
    pub fn divider(self, divider: impl Into<Drawable>, thickness: Dimension) -> Self {
        Self { divider: Some((divider.into(), thickness)), ..self }
    }

    /// Sets the space between each row and the next, and between a grid's lanes.
    #[must_use]
    pub fn spacing(self, between_rows: Dimension, between_lanes: Dimension) -> Self {
        Self { spacing: between_rows, lane_spacing: between_lanes, ..self }
    }

    /// Sets whether a row that wraps its content fills its lane all the same. It does by default,
    /// but not in a list from a layout file, which is as Android's.
    #[must_use]
    pub fn stretch_rows(self, stretches: bool) -> Self {
        Self { fit: if stretches { RowFit::Stretched } else { RowFit::AsAsked }, ..self }
    }

    /// Sets which changes to the items are animated.
    #[must_use]
    pub fn item_animations(mut self, animations: ItemAnimations) -> Self {
        self.set_item_animations(animations);
        self
    }

    /// Sets where a scroll comes to rest.
    #[must_use]
    pub fn snap(mut self, snap: Snap) -> Self {
        self.snapper.snap = snap;
        self
    }

    /// Lets items be clicked, and chosen with Enter. The listener is given the position. A click
    /// that only adds to the selection does not call it, nor does a row with its own listener.
    #[must_use]
    pub fn on_item_click(mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        self.chooser.on_click = Listener::new(listener);
        self
    }

    /// Sets what the secondary button, the menu key and a long press do on an item. The listener is
    /// given its position, and the click on its row. An item outside the selection is selected first.
    #[must_use]
    pub fn on_item_context_click(
        mut self,
        mut listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static,
    ) -> Self {
        self.chooser.on_context_click = Listener::new(move |ui, (at, it)| listener(ui, at, it));
        self
    }

    /// Lets an item be swiped away, or dismissed with Delete. The listener is given its position
    /// and should remove it. If it does not, the row comes back.
    #[must_use]
    pub fn on_item_dismiss(mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        self.swiper.on_dismiss = Listener::new(listener);
        self
    }

    /// Lets an item be dragged to another place, or moved with Alt and the arrows. The adapter
    /// [moves it](Adapter::reorder_item) as it goes. When it is dropped, the listener is given the
    /// position that it had and the one that it has.
    #[must_use]
    pub fn on_item_move(
        mut self,
        mut listener: impl FnMut(&mut ViewRoot, usize, usize) + 'static,
    ) -> Self {
        self.dragger.on_move = Listener::new(move |ui, (from, to)| listener(ui, from, to));
        self
    }
}

/// Reading.
impl RecyclerView {
    /// The adapter, if it is an `A`.
    pub fn adapter<A: Adapter>(&self) -> Option<&A> {
        self.rows.adapter.as_ref()?.adapter().downcast_ref()
    }

    /// The adapter, to change, if it is an `A`. Call a `notify_*` method afterwards.
    pub fn adapter_mut<A: Adapter>(&mut self) -> Option<&mut A> {
        self.rows.adapter.as_mut()?.adapter_mut().downcast_mut()
    }

    /// How many items there are, given the list's own state.
    pub fn item_count(&self, state: &ViewState) -> usize {
        self.rows.adapter.as_ref().map_or(state.children().len(), |adapter| adapter.count())
    }

    /// From the first item that is at least partly in sight to the last, given the list's own state.
    pub fn visible_positions(&self, state: &ViewState) -> Range<usize> {
        let viewport = self.flow.viewport(state);
        let mut visible = 0..0;
        for (position, slot) in self.rows.slots() {
            if slot.overlaps(&viewport) {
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
        self.rows.view(position)
    }

    /// The item that a row shows now.
    pub fn position_of(&self, row: impl Into<ViewId>) -> Option<usize> {
        self.rows.position_of(row.into())
    }

    /// How the items are arranged.
    pub fn current_layout_manager(&self) -> LayoutManager {
        self.layout
    }

    /// The item that a list that [snaps](Self::snap) rests on, or is headed for.
    pub fn snapped_position(&self) -> Option<usize> {
        Some(self.snapper.target).filter(|&it| self.snapper.is_on() && it < self.rows.count())
    }
}

/// Changing settings.
impl RecyclerView {
    /// Changes how the items are arranged. The first item in sight stays first.
    pub fn set_layout_manager(&mut self, cx: &mut UpdateCx, layout: LayoutManager) {
        let turns = layout.axis != self.layout.axis;
        if std::mem::replace(&mut self.layout, layout) == layout {
            return;
        }
        if turns {
            cx.edit_scroll_setup(|setup| {
                std::mem::swap(&mut setup.horizontal_scrollbar, &mut setup.vertical_scrollbar);
            });
        }
        self.follow_direction(cx);
        self.staggered = Staggered::default();
        self.are_slots_stale = true;
        cx.request_layout();
    }

    /// The divider between each row and the next, and its thickness.
    pub fn current_divider(&self) -> Option<&(Drawable, Dimension)> {
        self.divider.as_ref()
    }

    /// Changes the divider between each row and the next and its thickness, or removes it.
    pub fn set_divider(&mut self, cx: &mut UpdateCx, divider: Option<(Drawable, Dimension)>) {
        self.divider = divider;
        self.end_animations(cx);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the space between each row and the next, and between a grid's lanes.
    pub fn set_spacing(
        &mut self,
        cx: &mut UpdateCx,
        between_rows: Dimension,
        between_lanes: Dimension,
    ) {
        self.spacing = between_rows;
        self.lane_spacing = between_lanes;
        cx.request_layout();
    }

    /// Changes whether a row that wraps its content fills its lane all the same.
    pub fn set_stretch_rows(&mut self, cx: &mut UpdateCx, stretches: bool) {
        self.fit = if stretches { RowFit::Stretched } else { RowFit::AsAsked };
        cx.request_layout();
    }

    /// Changes which changes to the items are animated.
    pub fn set_item_animations(&mut self, animations: ItemAnimations) {
        self.animator.setting = animations;
    }

    /// Changes where a scroll comes to rest.
    pub fn set_snap(&mut self, cx: &mut UpdateCx, snap: Snap) {
        self.snapper.snap = snap;
        cx.request_child_layout();
    }

    /// Sets the listener that [`on_item_click`](Self::on_item_click) does.
    pub fn set_on_item_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) {
        self.chooser.on_click = Listener::new(listener);
        self.refit_rows(cx);
    }

    /// Sets the listener that [`on_item_context_click`](Self::on_item_context_click) does.
    pub fn set_on_item_context_click(
        &mut self,
        cx: &mut UpdateCx,
        mut listener: impl FnMut(&mut ViewRoot, usize, ContextClick) + 'static,
    ) {
        self.chooser.on_context_click = Listener::new(move |ui, (at, it)| listener(ui, at, it));
        self.refit_rows(cx);
    }

    /// Sets the listener that [`on_item_dismiss`](Self::on_item_dismiss) does.
    pub fn set_on_item_dismiss(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) {
        self.swiper.on_dismiss = Listener::new(listener);
        self.refit_rows(cx);
    }

    /// Sets the listener that [`on_item_move`](Self::on_item_move) does.
    pub fn set_on_item_move(
        &mut self,
        cx: &mut UpdateCx,
        mut listener: impl FnMut(&mut ViewRoot, usize, usize) + 'static,
    ) {
        self.dragger.on_move = Listener::new(move |ui, (from, to)| listener(ui, from, to));
        self.refit_rows(cx);
    }
}

/// Scrolling. A position past the last item stands for the last.
impl RecyclerView {
    /// Puts an item at the start of the list, or where the list snaps to, as nearly as the ends
    /// allow.
    pub fn scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Instant);
    }

    /// Scrolls smoothly, on the render thread, to where
    /// [`scroll_to_position`](Self::scroll_to_position) would. From far away the list skips all but
    /// the last of the way.
    pub fn smooth_scroll_to_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Smooth);
    }

    /// Scrolls just enough to show an item.
    pub fn reveal_position(&mut self, cx: &mut UpdateCx, position: usize) {
        self.jump_to(cx, position, JumpKind::Nearest);
    }
}

impl RecyclerView {
    /// The list inside another widget. It animates no changes, and keeps its first row in sight still
    /// through all of them.
    pub(super) fn held_by<V: HoldsList>(fit: RowFit) -> Self {
        let mut list = Self { fit, stays_at_start: false, ..Self::default() };
        list.rows.outfit.owner = Owner::of::<V>();
        list.item_animations(ItemAnimations::None)
    }

    pub(super) fn with_adapter(mut self, adapter: impl Adapter) -> Self {
        self.rows.adapter = Some(adapter::erase(adapter));
        self
    }

    fn owner(&self) -> Owner {
        self.rows.outfit.owner
    }

    /// Whether items can be acted on, so that the keyboard moves over them.
    fn has_cursor(&self) -> bool {
        self.rows.outfit.clicks
    }

    /// Whether items can be dismissed or moved, or have a menu.
    fn can_edit_items(&self) -> bool {
        self.swiper.on_dismiss.is_set()
            || self.dragger.on_move.is_set()
            || self.chooser.on_context_click.is_set()
    }

    /// Follows a change to what the user can do with items.
    fn refit_rows(&mut self, cx: &mut UpdateCx) {
        let can_edit_items = self.can_edit_items();
        let outfit = &mut self.rows.outfit;
        outfit.shows_selection = self.chooser.mode != SelectionMode::None;
        outfit.context_clicks = self.chooser.on_context_click.is_set();
        outfit.clicks = self.chooser.on_click.is_set() || outfit.shows_selection || can_edit_items;
        outfit.long_clicks = outfit.context_clicks
            || self.dragger.on_move.is_set()
            || self.chooser.mode == SelectionMode::Multiple;
        self.rows.dress_all(cx);
        cx.invalidate_semantics();
    }

    /// Follows a change to the axis, to the layout's direction or to the view's.
    fn follow_direction(&mut self, cx: &mut UpdateCx) {
        let flow = Flow::new(self.layout.axis, self.layout.is_reversed, cx.layout_direction());
        let old = self.flow;
        if flow.axis != old.axis || flow.signed(1) != old.signed(1) {
            self.let_go(cx);
            self.end_animations(cx);
            if self.jump.is_none() && !self.run.positions.is_empty() {
                let first = self.snapped_position().unwrap_or(self.current_anchor(cx).position);
                self.aim(cx, first, JumpKind::Instant);
            }
            cx.stop_scrolling();
            cx.set_recorded_scroll_range(old.axis, None);
            cx.set_scroll_limits(old.axis, ScrollLimits::default());
            self.input = ScrollInput::new(flow.axis);
        }
        self.flow = flow;
    }

    fn jump_to(&mut self, cx: &mut UpdateCx, position: usize, kind: JumpKind) {
        self.adopt_children(cx);
        self.aim(cx, position, kind);
        self.set_snap_target(cx, position);
        cx.request_child_layout();
    }

    /// Sets the jump that the next layout makes.
    fn aim(&mut self, cx: &mut UpdateCx, position: usize, mut kind: JumpKind) {
        cx.stop_scrolling();
        if kind == JumpKind::Nearest && self.snapper.is_on() {
            kind = JumpKind::Smooth;
        }
        self.jump = Some(Jump { position, kind });
    }
}
