//! Chips in rows that wrap. `tests/ui/buttons.rs` checks it.

use viewroot_core::{
    LayoutCx, Listener, MeasureCx, MeasureMode, MeasureSpec, Measured, Role, Semantics, UpdateCx,
    View, ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Axis, IPoint, Size};
use viewroot_style::{Dimension, dp};

use super::selection::Selection;

/// A container that puts its children in rows, as words are put in lines, and knows which of its
/// [`Chip`](super::Chip)s are checked.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{Chip, ChipGroup};
///
/// let filters = ChipGroup::new()
///     .on_checked_change(|_, chips| println!("{} filters", chips.len()))
///     .children(["Unread", "Starred"].map(Chip::filter));
/// ```
#[derive(Debug)]
pub struct ChipGroup {
    chip_spacing: Dimension,
    row_spacing: Dimension,
    single_line: bool,
    pub(super) selection: Selection,
}

impl Default for ChipGroup {
    fn default() -> Self {
        Self::new()
    }
}

impl ChipGroup {
    /// A group with 8 dp between chips. Their touch targets keep the rows apart.
    pub fn new() -> Self {
        Self {
            chip_spacing: dp(8),
            row_spacing: dp(0),
            single_line: false,
            selection: Selection::default(),
        }
    }

    /// Sets the gaps between the chips of a row, and between rows.
    #[must_use]
    pub fn chip_spacing(self, horizontal: Dimension, vertical: Dimension) -> Self {
        Self { chip_spacing: horizontal, row_spacing: vertical, ..self }
    }

    /// Sets whether the chips stay in one row, for a scroll view to hold.
    #[must_use]
    pub fn single_line(self, single_line: bool) -> Self {
        Self { single_line, ..self }
    }

    /// Whether the chips stay in one row.
    pub fn is_single_line(&self) -> bool {
        self.single_line
    }

    /// Changes the gaps between the chips of a row, and between rows.
    pub fn set_chip_spacing(
        &mut self,
        cx: &mut UpdateCx,
        horizontal: Dimension,
        vertical: Dimension,
    ) {
        self.chip_spacing = horizontal;
        self.row_spacing = vertical;
        cx.request_layout();
    }

    /// Changes whether the chips stay in one row.
    pub fn set_single_line(&mut self, cx: &mut UpdateCx, single_line: bool) {
        self.single_line = single_line;
        cx.request_layout();
    }

    /// Sets whether checking one chip unchecks the rest.
    #[must_use]
    pub fn single_selection(mut self, single: bool) -> Self {
        self.selection.is_single = single;
        self
    }

    /// Sets whether the user is kept from unchecking the only chip that is checked.
    #[must_use]
    pub fn selection_required(mut self, required: bool) -> Self {
        self.selection.is_required = required;
        self
    }

    /// Sets a listener that hears which chips are checked, each time that the user or the program
    /// checks or unchecks one. Adding or removing a chip does not call it.
    #[must_use]
    pub fn on_checked_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static,
    ) -> Self {
        self.set_on_checked_change(listener);
        self
    }

    /// The chips that are checked, in order. One that was built checked counts once it is attached.
    pub fn checked(&self) -> &[ViewId] {
        &self.selection.checked
    }

    /// Whether checking one chip unchecks the rest.
    pub fn is_single_selection(&self) -> bool {
        self.selection.is_single
    }

    /// Whether the user is kept from unchecking the only chip that is checked.
    pub fn is_selection_required(&self) -> bool {
        self.selection.is_required
    }

    /// Checks one of the group's chips. Any other view is passed over.
    pub fn check(&mut self, cx: &mut UpdateCx, chip: impl Into<ViewId>) {
        self.selection.set_checked(cx, chip.into(), true);
    }

    /// Unchecks one of the group's chips, even if a selection is required.
    pub fn uncheck(&mut self, cx: &mut UpdateCx, chip: impl Into<ViewId>) {
        self.selection.set_checked(cx, chip.into(), false);
    }

    /// Unchecks every chip, even if a selection is required.
    pub fn clear_checked(&mut self, cx: &mut UpdateCx) {
        self.selection.clear(cx);
    }

    /// Changes whether checking one chip unchecks the rest. A change unchecks them all.
    pub fn set_single_selection(&mut self, cx: &mut UpdateCx, single: bool) {
        self.selection.set_single(cx, single);
    }

    /// Changes whether the user is kept from unchecking the only chip that is checked.
    pub fn set_selection_required(&mut self, required: bool) {
        self.selection.is_required = required;
    }

    /// Replaces the listener that hears which chips are checked.
    pub fn set_on_checked_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static,
    ) {
        self.selection.on_change = Listener::new(listener);
    }

    fn rows(&self, view: &ViewState, width: i32) -> Rows {
        let room = width.saturating_sub(view.padding().horizontal());
        Rows {
            width: if self.single_line { i32::MAX } else { room },
            gaps: Size::new(view.px(self.chip_spacing), view.px(self.row_spacing)),
            next: None,
            extent: Size::zero(),
        }
    }
}

/// Finds each child's place, from the start and the top of the space inside the padding.
struct Rows {
    width: i32,
    gaps: Size,
    /// Where the row goes on, once it has a child.
    next: Option<IPoint>,
    extent: Size,
}

impl Rows {
    /// As in Material, only a child's horizontal margins count.
    fn add(&mut self, child: &ViewState, is_rtl: bool) -> IPoint {
        let size = child.measured().size;
        let margins = child.margins();
        let (before, after) =
            if is_rtl { (margins.right, margins.left) } else { (margins.left, margins.right) };
        let length = before.saturating_add(size.width);
        let start = match self.next {
            None => IPoint::zero(),
            Some(next) if next.x.saturating_add(length) <= self.width => next,
            Some(_) => IPoint::new(0, self.extent.height.saturating_add(self.gaps.height)),
        };
        let end = start.x.saturating_add(length).saturating_add(after);
        self.next = Some(IPoint::new(end.saturating_add(self.gaps.width), start.y));
        self.extent = self.extent.max(Size::new(end, start.y.saturating_add(size.height)));
        IPoint::new(start.x.saturating_add(before), start.y)
    }
}

impl View for ChipGroup {
    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if self.selection.is_single {
            semantics.role = Role::RadioGroup;
        }
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.selection.follow(cx, None);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.selection.claim_children(cx);
        let padding = cx.padding();
        let limit = if w.mode() == MeasureMode::Unspecified { i32::MAX } else { w.size() };
        let mut rows = self.rows(cx, limit);
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let width = w.for_child(padding.horizontal(), child.asked_size(Axis::Horizontal));
            let height = h.for_child(padding.vertical(), child.asked_size(Axis::Vertical));
            cx.measure_child(id, width, height);
            rows.add(cx.child(id), cx.layout_direction().is_rtl());
        }
        Measured::new(
            w.resolve(rows.extent.width.saturating_add(padding.horizontal())),
            h.resolve(rows.extent.height.saturating_add(padding.vertical())),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let is_rtl = cx.layout_direction().is_rtl();
        let room = cx.content_bounds();
        let mut rows = self.rows(cx, cx.size().width);
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let place = rows.add(child, is_rtl);
            let left = if is_rtl {
                room.max.x.saturating_sub(place.x).saturating_sub(child.measured().size.width)
            } else {
                room.min.x.saturating_add(place.x)
            };
            cx.place_child(id, left, room.min.y.saturating_add(place.y));
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }
}
