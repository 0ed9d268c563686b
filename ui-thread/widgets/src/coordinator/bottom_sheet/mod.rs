//! A panel that peeks over the bottom of a `CoordinatorLayout`, and is dragged open.
//!
//! `tests/ui/bottom_sheet.rs` checks it.

mod handle;
mod motion;
mod stops;

pub use handle::BottomSheetDragHandleView;

use motion::Grip;
use stops::Stops;
use viewroot_core::{Listener, UpdateCx, ViewId, ViewRoot};
use viewroot_style::{Design, Dimension};

use super::CoordinatorLayout;

/// Where a [bottom sheet](BottomSheetBehavior) is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SheetState {
    /// Only its peek height shows.
    Collapsed,
    /// It covers a set share of the layout. Only a sheet that does not fit its contents stops here.
    HalfExpanded,
    /// As much of it shows as can.
    Expanded,
    /// None of it shows, and the view is invisible.
    Hidden,
    /// It is following a pointer.
    Dragging,
    /// It is on its way to one of the first four.
    Settling,
}

/// Makes a child of a [`CoordinatorLayout`] a bottom sheet. It follows a drag on itself or on the
/// content that scrolls in it, and opens for a wheel, a paging key or focus. Escape lowers it.
///
/// ```
/// use viewroot::widgets::*;
/// use viewroot::{Build, MATCH_PARENT, dp, testing::Harness};
///
/// let mut ui = Harness::new(200, 400);
/// let behavior = BottomSheetBehavior::new().peek_height(dp(48));
/// let sheet = LinearLayout::vertical()
///     .size(MATCH_PARENT, dp(300))
///     .layout_extra(CoordinatorParams::new().behavior(behavior))
///     .child(BottomSheetDragHandleView::new().width(MATCH_PARENT));
/// let sheet = ui.create(sheet);
/// ui.set_view(CoordinatorLayout::new().child(sheet));
/// ui.settle();
///
/// BottomSheetBehavior::update(&mut ui, sheet, |it, cx| it.set_state(cx, SheetState::Expanded));
/// ui.settle();
/// assert_eq!(ui.frame_of(sheet), [0, 100, 200, 400]);
/// ```
#[derive(Debug)]
pub struct BottomSheetBehavior {
    peek_height: Option<Dimension>,
    is_hideable: bool,
    skips_collapsed: bool,
    is_draggable: bool,
    fits_contents: bool,
    half_expanded_ratio: f32,
    expanded_offset: Dimension,
    has_surface: bool,
    on_state_changed: Listener<SheetState>,
    on_slide: Listener<f32>,

    state: SheetState,
    /// The state that the sheet is in, is settling to, or was dragged from.
    resting: SheetState,
    /// Its top edge, while it is dragged.
    dragged_top: Option<i32>,
    grip: Option<Grip>,
    stops: Stops,
    /// As last reported. `None` until the sheet is placed.
    slide_offset: Option<f32>,
    /// The design whose surface the view was given.
    dressed_for: Option<Design>,
}

impl Default for BottomSheetBehavior {
    fn default() -> Self {
        Self::new()
    }
}

/// Building.
impl BottomSheetBehavior {
    /// The behaviour of a collapsed sheet that cannot be hidden.
    pub fn new() -> Self {
        Self {
            peek_height: None,
            is_hideable: false,
            skips_collapsed: false,
            is_draggable: true,
            fits_contents: true,
            half_expanded_ratio: 0.5,
            expanded_offset: Dimension::default(),
            has_surface: true,
            on_state_changed: Listener::default(),
            on_slide: Listener::default(),
            state: SheetState::Collapsed,
            resting: SheetState::Collapsed,
            dragged_top: None,
            grip: None,
            stops: Stops::default(),
            slide_offset: None,
            dressed_for: None,
        }
    }

    /// Sets the state that the sheet starts in. `Dragging` and `Settling` are ignored.
    #[must_use]
    pub fn initial_state(self, state: SheetState) -> Self {
        if is_passing(state) { self } else { Self { state, resting: state, ..self } }
    }

    /// Sets how much of the collapsed sheet shows. `None`, the default, is what a 16:9 picture
    /// across the top of the layout would leave.
    #[must_use]
    pub fn peek_height(self, height: impl Into<Option<Dimension>>) -> Self {
        Self { peek_height: height.into(), ..self }
    }

    /// Sets whether the user can send the sheet out of sight.
    #[must_use]
    pub fn hideable(self, is_hideable: bool) -> Self {
        Self { is_hideable, ..self }
    }

    /// Sets whether a hideable sheet that is lowered goes past its peek height.
    #[must_use]
    pub fn skip_collapsed(self, skips_collapsed: bool) -> Self {
        Self { skips_collapsed, ..self }
    }

    /// Sets whether the user can move the sheet, as by default.
    #[must_use]
    pub fn draggable(self, is_draggable: bool) -> Self {
        Self { is_draggable, ..self }
    }

    /// Sets whether the expanded sheet rises only by its own height, as by default. If not, it goes
    /// to the top, and has a half-expanded state on the way.
    #[must_use]
    pub fn fit_to_contents(self, fits_contents: bool) -> Self {
        Self { fits_contents, ..self }
    }

    /// Sets the share of the layout that the half-expanded sheet covers, from 0 to 1.
    #[must_use]
    pub fn half_expanded_ratio(self, ratio: f32) -> Self {
        Self { half_expanded_ratio: ratio.clamp(0.0, 1.0), ..self }
    }

    /// Sets how far from the top of the layout the expanded sheet stays.
    #[must_use]
    pub fn expanded_offset(self, expanded_offset: Dimension) -> Self {
        Self { expanded_offset, ..self }
    }

    /// Sets whether a view with no background gets the shape, colour and shadow of a Material sheet,
    /// as by default.
    #[must_use]
    pub fn material_surface(self, has_surface: bool) -> Self {
        Self { has_surface, ..self }
    }

    /// Sets a listener that hears each new state.
    #[must_use]
    pub fn on_state_changed(
        mut self,
        listener: impl FnMut(&mut ViewRoot, SheetState) + 'static,
    ) -> Self {
        self.set_on_state_changed(listener);
        self
    }

    /// Sets a listener that hears the sheet move: from -1 when hidden, through 0 when collapsed, to
    /// 1 when expanded.
    #[must_use]
    pub fn on_slide(mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) -> Self {
        self.set_on_slide(listener);
        self
    }
}

/// Reading and changing. Each `cx` is the sheet's, as [`update`](Self::update) gives it.
impl BottomSheetBehavior {
    /// Reads or changes the behaviour of `sheet`. `None` if that view is no bottom sheet.
    pub fn update<R>(
        ui: &mut ViewRoot,
        sheet: impl Into<ViewId>,
        change: impl FnOnce(&mut Self, &mut UpdateCx) -> R,
    ) -> Option<R> {
        CoordinatorLayout::update_behavior(ui, sheet, change)
    }

    /// Where the sheet is.
    pub fn state(&self) -> SheetState {
        self.state
    }

    /// Whether the user can send the sheet out of sight.
    pub fn is_hideable(&self) -> bool {
        self.is_hideable
    }

    /// Whether the user can move the sheet.
    pub fn is_draggable(&self) -> bool {
        self.is_draggable
    }

    /// Slides the sheet to a state, on the render thread. `Dragging` and `Settling` are ignored.
    pub fn set_state(&mut self, cx: &mut UpdateCx, state: SheetState) {
        if !is_passing(state) && state != self.state {
            self.settle(cx, state);
        }
    }

    /// Changes how much of the collapsed sheet shows.
    pub fn set_peek_height(&mut self, cx: &mut UpdateCx, height: impl Into<Option<Dimension>>) {
        self.rebuild(cx, |sheet| sheet.peek_height(height));
    }

    /// Changes whether the user can send the sheet out of sight. If not, a hidden one comes back.
    pub fn set_hideable(&mut self, cx: &mut UpdateCx, hideable: bool) {
        self.rebuild(cx, |sheet| sheet.hideable(hideable));
        if !hideable && self.resting == SheetState::Hidden {
            self.settle(cx, SheetState::Collapsed);
        }
    }

    /// Changes whether a hideable sheet that is lowered goes past its peek height.
    pub fn set_skip_collapsed(&mut self, cx: &mut UpdateCx, skips: bool) {
        self.rebuild(cx, |sheet| sheet.skip_collapsed(skips));
    }

    /// Changes whether the user can move the sheet.
    pub fn set_draggable(&mut self, draggable: bool) {
        self.is_draggable = draggable;
    }

    /// Changes whether the expanded sheet rises only by its own height.
    pub fn set_fit_to_contents(&mut self, cx: &mut UpdateCx, fits: bool) {
        self.rebuild(cx, |sheet| sheet.fit_to_contents(fits));
    }

    /// Changes the share of the layout that the half-expanded sheet covers.
    pub fn set_half_expanded_ratio(&mut self, cx: &mut UpdateCx, ratio: f32) {
        self.rebuild(cx, |sheet| sheet.half_expanded_ratio(ratio));
    }

    /// Changes how far from the top of the layout the expanded sheet stays.
    pub fn set_expanded_offset(&mut self, cx: &mut UpdateCx, offset: Dimension) {
        self.rebuild(cx, |sheet| sheet.expanded_offset(offset));
    }

    /// Replaces the listener that hears each new state.
    pub fn set_on_state_changed(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, SheetState) + 'static,
    ) {
        self.on_state_changed = Listener::new(listener);
    }

    /// Replaces the listener that hears the sheet [move](Self::on_slide).
    pub fn set_on_slide(&mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) {
        self.on_slide = Listener::new(listener);
    }

    fn rebuild(&mut self, cx: &mut UpdateCx, build: impl FnOnce(Self) -> Self) {
        *self = build(std::mem::take(self));
        cx.request_layout();
    }
}

fn is_passing(state: SheetState) -> bool {
    matches!(state, SheetState::Dragging | SheetState::Settling)
}
