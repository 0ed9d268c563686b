//! A row of tabs. `tests/ui/tabs.rs` checks it.

mod indicator;
mod item;
mod layout;
mod pager;
mod style;

pub use item::TabItem;
pub use style::{IndicatorGravity, TabStyle};

use std::rc::Rc;

use indicator::Span;
use viewroot_core::{
    DrawCx, Id, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, MotionEvent, Role, Semantics,
    TreeError, UpdateCx, View, ViewId, ViewRoot, ViewState, WheelEvent,
};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::{
    ColorRole, Gravity, dp,
    drawable::{Layer, LayerDrawable},
};

use super::parts::{ByDesign, Tween, is_material2};
use crate::lists::{HorizontalScrollView, ViewPager2};

/// Whether the tabs of a [`TabLayout`] scroll.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TabMode {
    /// The tabs are equally wide, and all in sight.
    #[default]
    Fixed,
    /// Each tab is as wide as it needs to be, and the row scrolls.
    Scrollable,
    /// The tabs are fixed and centred if they fit, and scroll if they do not.
    Auto,
}

/// Where the tabs of a [`TabLayout`] go when there is room to spare.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TabGravity {
    /// Fixed tabs share all of the room. Those that scroll go to the start.
    #[default]
    Fill,
    /// In the middle.
    Center,
    /// At the start, if the tabs scroll. Fixed ones go in the middle.
    Start,
}

/// A row of tabs, with an indicator that slides to the current one.
///
/// Each child is a tab, and should be a [`TabItem`].
///
/// ```
/// use viewroot::widgets::{TabItem, TabLayout};
///
/// let tabs = TabLayout::new()
///     .tab("Flights")
///     .tab(TabItem::new("Trips").badge(2))
///     .on_tab_selected(|_, index| println!("page {index}"));
/// ```
#[derive(Debug, Default)]
pub struct TabLayout {
    mode: TabMode,
    gravity: TabGravity,
    style: Rc<TabStyle>,
    selected: usize,
    on_selected: Listener<usize>,
    on_reselected: Listener<usize>,
    pending_tabs: Vec<TabItem>,
    pager: Option<Id<ViewPager2>>,
    /// Turns drags and the wheel into scrolling.
    scroller: HorizontalScrollView,

    /// Where the indicator is for each tab.
    spans: Vec<Span>,
    /// Where the indicator set off from.
    departure: Span,
    /// How much of the way from there to the current tab is left, from 1 to 0.
    remaining: Tween,
    /// The place between two tabs that a pager holds the indicator at.
    scroll_position: Option<f32>,
}

impl TabLayout {
    /// A row of fixed tabs, with none in it yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a tab at the end.
    #[must_use]
    pub fn tab(mut self, tab: impl Into<TabItem>) -> Self {
        self.pending_tabs.push(tab.into());
        self
    }

    /// Sets whether the tabs scroll.
    #[must_use]
    pub fn mode(self, mode: TabMode) -> Self {
        Self { mode, ..self }
    }

    /// Sets where the tabs go when there is room to spare.
    #[must_use]
    pub fn tab_gravity(self, gravity: TabGravity) -> Self {
        Self { gravity, ..self }
    }

    /// Starts at this tab and not the first, or at the last if there are too few.
    #[must_use]
    pub fn selected_tab(self, index: usize) -> Self {
        Self { selected: index, ..self }
    }

    /// Changes colours, fonts and sizes.
    #[must_use]
    pub fn style(mut self, edit: impl FnOnce(&mut TabStyle)) -> Self {
        edit(Rc::make_mut(&mut self.style));
        self
    }

    /// Sets a listener that hears the index of each tab that becomes the current one, whoever chose it.
    #[must_use]
    pub fn on_tab_selected(mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) -> Self {
        self.set_on_tab_selected(listener);
        self
    }

    /// Sets a listener that hears the index of the current tab when that is clicked again.
    #[must_use]
    pub fn on_tab_reselected(
        mut self,
        listener: impl FnMut(&mut ViewRoot, usize) + 'static,
    ) -> Self {
        self.set_on_tab_reselected(listener);
        self
    }

    /// The index of the current tab. With no tabs it is 0.
    pub fn selected_index(&self) -> usize {
        self.selected
    }

    /// Whether the tabs scroll.
    pub fn current_mode(&self) -> TabMode {
        self.mode
    }

    /// Where the tabs go when there is room to spare.
    pub fn current_tab_gravity(&self) -> TabGravity {
        self.gravity
    }

    /// The colours, fonts and sizes.
    pub fn current_style(&self) -> &TabStyle {
        &self.style
    }

    /// Makes a tab the current one. An index past the last does nothing.
    pub fn select_tab(&mut self, cx: &mut UpdateCx, index: usize) {
        if index == self.selected || index >= cx.children().len() {
            return;
        }
        if self.scroll_position.is_none()
            && let Some(departure) = self.indicator_span(cx)
        {
            self.departure = departure;
            self.remaining.jump_to(cx, 1.0);
            let duration = self.style.duration_in(cx);
            self.remaining.animate_to(cx, 0.0, duration, |tabs: &mut Self| &mut tabs.remaining);
        }
        self.selected = index;
        self.scroll_position.take_if(|position| *position == index as f32);
        self.adopt_tabs(cx);
        self.turn_page(cx);
        self.scroll_to_indicator(cx, self.scroll_position.is_none());
        cx.invalidate();
        cx.emit(&self.on_selected, index);
    }

    /// Holds the indicator at a place between tabs, as a page is dragged: 1.5 is half way from the
    /// second to the third. `None` puts it back at the current tab.
    pub fn set_scroll_position(&mut self, cx: &mut UpdateCx, position: Option<f32>) {
        let position = position.filter(|position| position.is_finite());
        if std::mem::replace(&mut self.scroll_position, position) != position {
            self.remaining.jump_to(cx, 0.0);
            self.scroll_to_indicator(cx, false);
            cx.invalidate();
        }
    }

    /// Adds a tab at the end.
    ///
    /// # Errors
    /// If the tree would be too deep.
    pub fn add_tab(
        &mut self,
        cx: &mut UpdateCx,
        tab: impl Into<TabItem>,
    ) -> Result<Id<TabItem>, TreeError> {
        cx.add_child(tab.into())
    }

    /// Removes a tab. If that was the current one, the one before it takes over, and the listener
    /// hears of it. An index past the last does nothing.
    pub fn remove_tab(&mut self, cx: &mut UpdateCx, index: usize) {
        let Some(tab) = cx.children().into_iter().nth(index) else { return };
        cx.ui().remove_view(tab);
        let was_current = index == self.selected;
        if index <= self.selected {
            self.selected = self.selected.saturating_sub(1);
        }
        self.adopt_tabs(cx);
        if was_current && !cx.children().is_empty() {
            cx.emit(&self.on_selected, self.selected);
        }
    }

    /// Changes whether the tabs scroll.
    pub fn set_mode(&mut self, cx: &mut UpdateCx, mode: TabMode) {
        self.mode = mode;
        cx.request_layout();
    }

    /// Changes where the tabs go when there is room to spare.
    pub fn set_tab_gravity(&mut self, cx: &mut UpdateCx, gravity: TabGravity) {
        self.gravity = gravity;
        cx.request_layout();
    }

    /// Changes colours, fonts and sizes.
    pub fn set_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut TabStyle)) {
        let mut style = TabStyle::clone(&self.style);
        edit(&mut style);
        self.style = Rc::new(style);
        cx.request_layout();
        cx.invalidate();
    }

    /// Replaces the listener that hears of each tab that becomes the current one.
    pub fn set_on_tab_selected(&mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) {
        self.on_selected = Listener::new(listener);
    }

    /// Replaces the listener that hears when the current tab is clicked again.
    pub fn set_on_tab_reselected(&mut self, listener: impl FnMut(&mut ViewRoot, usize) + 'static) {
        self.on_reselected = Listener::new(listener);
    }

    fn tab_clicked(&mut self, cx: &mut UpdateCx, tab: ViewId) {
        let Some(index) = cx.children().into_iter().position(|child| child == tab) else { return };
        if !cx.is_enabled() {
            return;
        }
        if index == self.selected {
            cx.emit(&self.on_reselected, index);
        }
        self.select_tab(cx, index);
    }

    /// Gives each tab the style, and says which is the current one.
    fn adopt_tabs(&mut self, cx: &mut UpdateCx) {
        self.selected = self.selected.min(cx.children().len().saturating_sub(1));
        for (index, child) in cx.children().into_iter().enumerate() {
            let ui = cx.ui();
            if let Some(tab) = ui.downcast::<TabItem>(child)
                && ui.get(tab).is_some_and(|tab| !tab.has_style(&self.style))
            {
                ui.update(tab, |tab, cx| tab.set_style(cx, self.style.clone()));
            }
            ui.edit(child).set_selected(index == self.selected);
        }
    }

    fn indicator_span(&self, view: &ViewState) -> Option<Span> {
        let is_elastic = self.style.indicator_is_elastic.unwrap_or(!is_material2(view));
        if let Some(position) = self.scroll_position {
            let position = position.clamp(0.0, self.spans.len().checked_sub(1)? as f32);
            let before = self.spans[position.floor() as usize];
            let after = self.spans[position.ceil() as usize];
            return Some(before.towards(after, position.fract(), is_elastic));
        }
        let target = *self.spans.get(self.selected)?;
        Some(self.departure.towards(target, 1.0 - self.remaining.value(), is_elastic))
    }

    /// Brings where the indicator is heading as near to the middle as the row can scroll.
    fn scroll_to_indicator(&self, cx: &mut UpdateCx, smoothly: bool) {
        let span = match self.scroll_position {
            Some(_) => self.indicator_span(cx),
            None => self.spans.get(self.selected).copied(),
        };
        let (Some(span), Some(limits)) = (span, cx.scroll_limits(Axis::Horizontal)) else { return };
        let offset = limits.clamp(((span.left + span.right) as i32 - cx.size().width) / 2);
        if offset == cx.scroll().x && !cx.is_scrolling() {
            return;
        }
        if smoothly {
            cx.smooth_scroll_to(Axis::Horizontal, offset);
        } else {
            cx.scroll_to(Axis::Horizontal, offset);
        }
    }
}

impl View for TabLayout {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        let divider = Layer::new(ColorRole::OutlineVariant)
            .height(dp(1))
            .gravity(Gravity::BOTTOM | Gravity::FILL_HORIZONTAL);
        cx.set_background(ByDesign {
            material2: ColorRole::Surface.into(),
            material3: LayerDrawable::new().layer(ColorRole::Surface).layer(divider).into(),
        });
        for tab in std::mem::take(&mut self.pending_tabs) {
            if let Err(error) = cx.add_child(tab) {
                tracing::error!("a tab was left out: {error}");
            }
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.layout(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if let Some(span) = self.indicator_span(cx) {
            indicator::draw(cx, canvas, &self.style, span);
        }
    }

    fn on_intercept_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.scroller.on_intercept_touch_event(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        self.scroller.on_touch_event(cx, event)
    }

    fn on_wheel(&mut self, cx: &mut UpdateCx, event: &WheelEvent) -> bool {
        self.scroller.on_wheel(cx, event)
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::TabList;
    }
}
