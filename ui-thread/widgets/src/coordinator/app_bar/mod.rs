//! The column of bars at the top of a screen, which scrolls away with the content under it.
//!
//! `tests/ui/coordinator.rs` checks how it moves, and `tests/ui/app_bars.rs` where it rests.

mod behavior;
mod content;
mod lift;
mod sections;

pub use content::ScrollingViewBehavior;
pub use sections::ScrollFlags;

use std::{cell::RefCell, fmt, rc::Rc};

use behavior::AppBarBehavior;
use sections::{Section, Sections};
use viewroot_core::{
    AccessAction, DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, MotionEvent,
    Semantics, UpdateCx, View, ViewRoot, ViewState, WheelEvent,
};
use viewroot_display_list::{Axis, Canvas, Paint};
use viewroot_style::{ColorRole, Design, Dimension, StateColor, dp};

use super::{CollapsingToolbarLayout, layout::SharedBehavior};
use crate::merge::merge;
use crate::{LinearLayout, ScrollInput};

/// A column of bars. In a [`CoordinatorLayout`](super::CoordinatorLayout) its children scroll away
/// as their [`ScrollFlags`] say, and it is *lifted* when content goes under it: Material 3 then
/// tints it, and Material 2 gives it its shadow.
///
/// ```
/// use viewroot::widgets::*;
/// use viewroot::{Build, MATCH_PARENT, PlainView, dp, testing::Harness};
///
/// let mut ui = Harness::new(200, 300);
/// let flags = ScrollFlags::SCROLL | ScrollFlags::ENTER_ALWAYS;
/// let toolbar = Toolbar::new("Inbox").width(MATCH_PARENT).layout_extra(flags);
/// let bar = ui.create(AppBarLayout::new().width(MATCH_PARENT).child(toolbar));
/// let content = ScrollView::new()
///     .size(MATCH_PARENT, MATCH_PARENT)
///     .layout_extra(CoordinatorParams::new().behavior(ScrollingViewBehavior::new()))
///     .child(PlainView.with(|cx| cx.set_min_height(dp(900))));
/// ui.set_view(CoordinatorLayout::new().child(bar).child(content));
/// ui.settle();
///
/// ui.wheel((100.0, 200.0), (0.0, 40.0));
/// ui.settle();
/// assert_eq!(ui.get(bar).unwrap().offset(), -40);
/// ```
pub struct AppBarLayout {
    column: LinearLayout,
    /// Borrowed only by this bar's methods and by the layout's calls, which never nest.
    behavior: Rc<RefCell<AppBarBehavior>>,
    lift_color: Option<StateColor>,
    /// The design that the default elevation was set for.
    design: Design,
    input: ScrollInput,
}

impl fmt::Debug for AppBarLayout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AppBarLayout").finish_non_exhaustive()
    }
}

impl Default for AppBarLayout {
    fn default() -> Self {
        Self::new()
    }
}

/// Building.
impl AppBarLayout {
    /// An empty bar, expanded.
    pub fn new() -> Self {
        Self::with_column(LinearLayout::vertical())
    }

    /// An empty bar that lays its children out as `column` would, with its gravity and dividers.
    pub fn with_column(column: LinearLayout) -> Self {
        Self {
            column,
            behavior: Rc::default(),
            lift_color: None,
            design: Design::Material3,
            input: ScrollInput::new(Axis::Vertical),
        }
    }

    /// Sets whether the bar starts with all of it in sight.
    #[must_use]
    pub fn expanded(self, expanded: bool) -> Self {
        self.behavior.borrow_mut().stays_collapsed = !expanded;
        self
    }

    /// Sets whether the bar is lifted just while the content is scrolled, as it is by default in
    /// Material 3. If not, a bar that collapses is lifted when it has, and any other always has its
    /// shadow.
    #[must_use]
    pub fn lift_on_scroll(self, lifts: bool) -> Self {
        self.behavior.borrow_mut().lift.on_scroll = Some(lifts);
        self
    }

    /// Names the view whose scrolling lifts the bar. By default it is the one last scrolled.
    #[must_use]
    pub fn lift_on_scroll_target(self, name: &str) -> Self {
        self.behavior.borrow_mut().lift.target_name = Some(name.into());
        self
    }

    /// Sets the colour of the lifted bar. Material 2 has none by default.
    #[must_use]
    pub fn lift_on_scroll_color(self, color: impl Into<StateColor>) -> Self {
        Self { lift_color: Some(color.into()), ..self }
    }

    /// Sets a listener that hears each new [offset](Self::offset).
    #[must_use]
    pub fn on_offset_changed(mut self, listener: impl FnMut(&mut ViewRoot, i32) + 'static) -> Self {
        self.set_on_offset_changed(listener);
        self
    }
}

/// Reading and changing.
impl AppBarLayout {
    /// How far the bar has moved: from zero, when it is expanded, to minus its
    /// [range](Self::total_scroll_range).
    pub fn offset(&self) -> i32 {
        -self.behavior.borrow().hidden
    }

    /// How many pixels of the bar can scroll away, as of its last measuring.
    pub fn total_scroll_range(&self) -> i32 {
        self.behavior.borrow().sections.scroll_range()
    }

    /// Whether the bar shows that content has gone under it.
    pub fn is_lifted(&self) -> bool {
        self.behavior.borrow().lift.is_lifted()
    }

    /// Brings all of the bar into sight or scrolls all that can go away, at once or with a slide.
    /// Outside a [`CoordinatorLayout`](super::CoordinatorLayout) it stays expanded.
    pub fn set_expanded(&mut self, cx: &mut UpdateCx, expanded: bool, animate: bool) {
        let mut behavior = self.behavior.borrow_mut();
        if behavior.is_placed {
            behavior.set_expanded(cx, expanded, animate);
        } else {
            behavior.stays_collapsed = !expanded;
        }
    }

    /// Changes whether the bar is lifted just while the content is scrolled.
    pub fn set_lift_on_scroll(&mut self, cx: &mut UpdateCx, lifts: bool) {
        self.behavior.borrow_mut().lift.on_scroll = Some(lifts);
        cx.request_layout();
    }

    /// Changes the name of the view whose scrolling lifts the bar. `None` is the one last scrolled.
    pub fn set_lift_on_scroll_target(&mut self, cx: &mut UpdateCx, name: Option<&str>) {
        let lift = &mut self.behavior.borrow_mut().lift;
        lift.target_name = name.map(Into::into);
        lift.target = None;
        cx.request_layout();
    }

    /// Changes the colour of the lifted bar.
    pub fn set_lift_on_scroll_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.lift_color = Some(color.into());
        cx.invalidate();
    }

    /// Replaces the listener that hears each new [offset](Self::offset).
    pub fn set_on_offset_changed(&mut self, listener: impl FnMut(&mut ViewRoot, i32) + 'static) {
        self.behavior.borrow_mut().on_offset_changed = Listener::new(listener);
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        let [old_lift, new_lift] = [old, new].map(|bar| bar.behavior.borrow().lift.on_scroll);
        merge(&mut self.behavior.borrow_mut().lift.on_scroll, &old_lift, &new_lift);
        merge(&mut self.lift_color, &old.lift_color, &new.lift_color);
        cx.invalidate();
    }

    pub(super) fn behavior(&self) -> SharedBehavior {
        self.behavior.clone()
    }

    fn can_move(&self) -> bool {
        let behavior = self.behavior.borrow();
        behavior.is_placed && behavior.sections.scroll_range() > 0
    }
}

impl View for AppBarLayout {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_background(ColorRole::Surface);
        self.on_context_changed(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        let old = std::mem::replace(&mut self.design, cx.context().theme.design());
        let has_default = cx.properties().elevation == cx.context().px_exact(elevation_in(old));
        if old != self.design && has_default {
            cx.set_elevation(elevation_in(self.design));
        }
    }

    fn on_detached(&mut self, _: &mut UpdateCx) {
        self.behavior.borrow_mut().is_placed = false;
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let measured = self.column.on_measure(cx, w, h);
        let mut behavior = self.behavior.borrow_mut();
        behavior.sections = sections_of(cx);
        behavior.lift.must_search = true;
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        // A child may be new.
        cx.edit_children(|cx| self.behavior.borrow().tell_children(cx));
        self.column.on_layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let by_design =
            (self.design == Design::Material3).then(|| ColorRole::SurfaceContainer.into());
        let tint = self.behavior.borrow().lift.tint.get();
        if tint > 0.0
            && let Some(color) = self.lift_color.clone().or(by_design)
        {
            canvas.draw_rect(cx.bounds(), &Paint::fill(cx.color(color).faded(tint)));
        }
        self.column.on_draw(cx, canvas);
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.can_move() && self.input.on_intercept_touch_event(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let is_dragged = self.can_move() || self.input.is_dragging();
        if is_dragged { self.input.on_touch_event(cx, event) } else { cx.click_on_touch(event) }
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.can_move() && self.input.on_wheel(cx, event)
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if self.can_move() {
            let is_expanded = self.offset() == 0;
            semantics.expanded = Some(is_expanded);
            semantics.actions = vec![if is_expanded { "Collapse" } else { "Expand" }.into()];
        }
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        let toggles = *action == AccessAction::Custom(0) && self.can_move();
        if toggles {
            self.set_expanded(cx, self.offset() != 0, true);
        }
        toggles
    }
}

fn elevation_in(design: Design) -> Dimension {
    if design == Design::Material2 { dp(4) } else { dp(0) }
}

fn sections_of(cx: &MeasureCx) -> Sections {
    let mut sections = Vec::new();
    for id in cx.children() {
        let child = cx.child(id);
        if child.is_gone() {
            continue;
        }
        let collapsing = cx.child_as::<CollapsingToolbarLayout>(id);
        let toolbar_height = collapsing.and_then(CollapsingToolbarLayout::collapsed_height);
        let height = child.measured().size.height;
        sections.push(Section {
            flags: child.layout_params().extra().copied().unwrap_or_default(),
            height,
            min_height: toolbar_height.unwrap_or(child.minimum_size().height).min(height).max(0),
            margin_top: child.margins().top,
            margin_bottom: child.margins().bottom,
        });
    }
    Sections(sections)
}
