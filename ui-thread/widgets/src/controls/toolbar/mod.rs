//! The bar at the top of a screen: a navigation button, a title, and views at either end.
//!
//! `tests/ui/app_bars.rs` checks where each goes, and `tests/ui/popups.rs` the menu.

mod actions;
mod follow;

use actions::Actions;
use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{Axis, Canvas, IRect, Point, Size, irect};
use viewroot_style::{Align, ColorRole, Dimension, Gravity, LayoutDirection, StateColor, dp};
use viewroot_text::{Ellipsize, LineAlign, TextBlock, TextStyle};

/// A layout extra for a [`Toolbar`]'s child that goes at its very start, before the title.
#[derive(Clone, Copy, Debug)]
pub struct NavigationButton;

/// A bar with a title and a subtitle, and with children at the start, the centre or the end by
/// their gravity. Children at the start follow the title. It can show a [menu](Self::menu).
pub struct Toolbar {
    title: TitleLine,
    subtitle: TitleLine,
    inset_start: Dimension,
    inset_end: Dimension,
    inset_with_navigation: Dimension,
    title_margin_start: Dimension,
    title_margin_end: Dimension,
    max_button_height: Option<Dimension>,
    actions: Actions,
    title_centered: bool,
    title_origin: Point,
    /// Whether a collapsing layout around the bar shows the title in its stead.
    is_title_lent: bool,
    title_room: IRect,
}

impl Toolbar {
    /// A toolbar with a title, which may be empty.
    pub fn new(title: &str) -> Self {
        Self {
            title: TitleLine::new(title, dp(20), ColorRole::OnSurface),
            subtitle: TitleLine::new("", dp(16), ColorRole::OnSurfaceVariant),
            inset_start: dp(16),
            inset_end: dp(0),
            inset_with_navigation: dp(72),
            title_margin_start: dp(4),
            title_margin_end: dp(4),
            max_button_height: None,
            actions: Actions::default(),
            title_centered: false,
            title_origin: Point::zero(),
            is_title_lent: false,
            title_room: IRect::zero(),
        }
    }

    /// Sets the line under the title.
    #[must_use]
    pub fn subtitle(mut self, subtitle: &str) -> Self {
        self.subtitle.block.set_text(subtitle);
        self
    }

    /// Changes the style and colour of the title.
    #[must_use]
    pub fn title_appearance(
        mut self,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) -> Self {
        change(self.title.block.style_mut(), &mut self.title.color);
        self
    }

    /// Changes the style and colour of the subtitle.
    #[must_use]
    pub fn subtitle_appearance(
        mut self,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) -> Self {
        change(self.subtitle.block.style_mut(), &mut self.subtitle.color);
        self
    }

    /// Sets how far from each end the title and the children stay, the navigation button aside.
    #[must_use]
    pub fn content_insets(self, start: Dimension, end: Dimension) -> Self {
        Self { inset_start: start, inset_end: end, ..self }
    }

    /// Sets the least inset at the start when there is a navigation button.
    #[must_use]
    pub fn inset_with_navigation(self, inset_with_navigation: Dimension) -> Self {
        Self { inset_with_navigation, ..self }
    }

    /// Puts the title in the middle of the bar.
    #[must_use]
    pub fn title_centered(self, title_centered: bool) -> Self {
        Self { title_centered, ..self }
    }

    /// Sets the least room before and after the title. The bar's own inset counts towards the first.
    #[must_use]
    pub fn title_margins(self, start: Dimension, end: Dimension) -> Self {
        Self { title_margin_start: start, title_margin_end: end, ..self }
    }

    /// Keeps the navigation button and the menu's buttons within so much of the top of a tall bar.
    /// By default they are in its middle.
    #[must_use]
    pub fn max_button_height(self, height: Dimension) -> Self {
        Self { max_button_height: Some(height), ..self }
    }

    /// Changes the line under the title.
    pub fn set_subtitle(&mut self, cx: &mut UpdateCx, subtitle: &str) {
        self.subtitle.block.set_text(subtitle);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the style and colour of the title.
    pub fn set_title_appearance(
        &mut self,
        cx: &mut UpdateCx,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) {
        change(self.title.block.style_mut(), &mut self.title.color);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the style and colour of the subtitle.
    pub fn set_subtitle_appearance(
        &mut self,
        cx: &mut UpdateCx,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) {
        change(self.subtitle.block.style_mut(), &mut self.subtitle.color);
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes how far from each end the title and the children stay.
    pub fn set_content_insets(&mut self, cx: &mut UpdateCx, start: Dimension, end: Dimension) {
        self.inset_start = start;
        self.inset_end = end;
        cx.request_layout();
    }

    /// Changes the least inset at the start when there is a navigation button.
    pub fn set_inset_with_navigation(&mut self, cx: &mut UpdateCx, inset: Dimension) {
        self.inset_with_navigation = inset;
        cx.request_layout();
    }

    /// Puts the title in the middle of the bar, or back at its start.
    pub fn set_title_centered(&mut self, cx: &mut UpdateCx, title_centered: bool) {
        self.title_centered = title_centered;
        cx.request_layout();
    }

    /// Changes the least room before and after the title.
    pub fn set_title_margins(&mut self, cx: &mut UpdateCx, start: Dimension, end: Dimension) {
        self.title_margin_start = start;
        self.title_margin_end = end;
        cx.request_layout();
    }

    /// Changes how much of the top of a tall bar its own buttons keep within. `None` is all of it.
    pub fn set_max_button_height(&mut self, cx: &mut UpdateCx, height: Option<Dimension>) {
        self.max_button_height = height;
        cx.request_layout();
    }

    /// Changes the title.
    pub fn set_title(&mut self, cx: &mut UpdateCx, title: &str) {
        self.title.block.set_text(title);
        cx.request_layout();
        cx.invalidate();
    }

    /// Sets whether another view shows the title in the bar's stead, and returns the title.
    pub(crate) fn lend_title(&mut self, cx: &mut UpdateCx, is_lent: bool) -> &str {
        if std::mem::replace(&mut self.is_title_lent, is_lent) != is_lent {
            cx.request_layout();
            cx.invalidate();
        }
        self.title.block.text().as_str()
    }

    /// The part of the bar that a title may fill, as of the last layout.
    pub(crate) fn title_room(&self) -> IRect {
        self.title_room
    }

    fn shown_lines(&self) -> impl Iterator<Item = &TitleLine> {
        let lines = [&self.title, &self.subtitle].into_iter();
        lines.filter(|line| !self.is_title_lent && !line.block.text().is_empty())
    }

    fn title_size(&self) -> Size {
        let mut size = Size::zero();
        for line in self.shown_lines() {
            size.width = size.width.max(line.block.size().width);
            size.height = size.height.saturating_add(line.block.size().height);
        }
        size
    }

    /// The room that the title takes from the children.
    fn title_span(&self, view: &ViewState) -> i32 {
        if self.shown_lines().next().is_none() {
            return 0;
        }
        self.title_size().width.saturating_add(view.px(self.title_margin_end))
    }

    /// Where the title starts, given the width of the navigation button.
    fn content_start(&self, view: &ViewState, navigation: i32) -> i32 {
        let keyline = if navigation > 0 { view.px(self.inset_with_navigation) } else { 0 };
        let has_title = self.is_title_lent || self.shown_lines().next().is_some();
        let margin = if has_title { view.px(self.title_margin_start) } else { 0 };
        view.px(self.inset_start).max(navigation.saturating_add(margin)).max(keyline)
    }
}

/// The title or the subtitle.
struct TitleLine {
    block: TextBlock,
    color: StateColor,
}

impl TitleLine {
    fn new(text: &str, size: Dimension, color: ColorRole) -> Self {
        let mut style = TextStyle::default();
        style.size = size;
        style.single_line = true;
        style.ellipsize = Some(Ellipsize::End);
        Self { block: TextBlock::new(text, style), color: color.into() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Navigation,
    End,
    Start,
    Center,
}

impl Toolbar {
    /// The children that take room, in the order in which they get it. The menu's buttons are last
    /// at the end.
    fn slots(&self, cx: &MeasureCx) -> Vec<(Slot, ViewId)> {
        let mut slots = Vec::new();
        for id in cx.children() {
            let child = cx.child(id);
            if !child.is_gone() {
                slots.push((slot_of(child, cx.layout_direction()), id));
            }
        }
        slots.sort_by_key(|&(slot, id)| (slot, self.actions.owns(id)));
        slots
    }
}

fn slot_of(child: &ViewState, direction: LayoutDirection) -> Slot {
    let params = child.layout_params();
    if params.extra::<NavigationButton>().is_some() {
        return Slot::Navigation;
    }
    let (left, right) = direction.to_left_right(Slot::Start, Slot::End);
    match params.gravity.and_then(|gravity| gravity.along(Axis::Horizontal, direction)) {
        Some(Align::Near) => left,
        Some(Align::Far) => right,
        Some(Align::Center) => Slot::Center,
        _ => Slot::Start,
    }
}

fn outer_size(child: &ViewState) -> Size {
    let size = child.measured().size;
    let margins = child.margins();
    Size::new(
        size.width.saturating_add(margins.horizontal()),
        size.height.saturating_add(margins.vertical()),
    )
}

impl View for Toolbar {
    fn text(&self) -> Option<&str> {
        Some(self.title.block.text().as_str())
            .filter(|title| !self.is_title_lent && !title.is_empty())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_min_height(dp(56));
        self.actions.create(cx);
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.actions.follow_shortcuts(cx);
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.actions.follow_shortcuts(cx);
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.actions.fit(cx, width);
        let slots = self.slots(cx);
        let navigation_count = slots.partition_point(|(slot, _)| *slot == Slot::Navigation);
        let (navigation, others) = slots.split_at(navigation_count);
        let mut tallest = 0;
        // Measures children side by side after `used` pixels, and returns the width used then.
        let mut measure_row = |cx: &mut MeasureCx, children: &[(Slot, ViewId)], mut used: i32| {
            for &(_, child) in children {
                cx.measure_child_with_margins(child, width, height, Size::new(used, 0));
                let outer = outer_size(cx.child(child));
                used = used.saturating_add(outer.width);
                tallest = tallest.max(outer.height);
            }
            used
        };
        let navigation_width = measure_row(cx, navigation, 0);
        let insets = self.content_start(cx, navigation_width).saturating_add(cx.px(self.inset_end));
        let used = measure_row(cx, others, insets);

        let around = used.saturating_add(cx.padding().horizontal());
        let room = width
            .default_size(i32::MAX)
            .saturating_sub(around)
            .saturating_sub(cx.px(self.title_margin_end));
        for block in [&mut self.title.block, &mut self.subtitle.block] {
            let natural = block.natural_width(cx.context(), cx.layout_direction());
            block.layout(cx.context(), cx.layout_direction(), natural.min(room).max(0));
        }
        let tallest = tallest.max(self.title_size().height).saturating_add(cx.padding().vertical());
        let wanted = Size::new(around.saturating_add(self.title_span(cx)), tallest);
        Measured::resolve(wanted.max(cx.suggested_minimum()), width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let room = cx.content_bounds();
        let direction = cx.layout_direction();
        let slots = self.slots(cx);
        let total = |wanted| {
            let mut width = 0_i32;
            for &(slot, child) in &slots {
                if slot == wanted {
                    width = width.saturating_add(outer_size(cx.child(child)).width);
                }
            }
            width
        };
        let middle = |width: i32| room.width().saturating_sub(width) / 2;
        let title = self.content_start(cx, total(Slot::Navigation));
        let after_title = title.saturating_add(self.title_span(cx));
        let end =
            room.width().saturating_sub(cx.px(self.inset_end)).saturating_sub(total(Slot::End));
        let center =
            middle(total(Slot::Center)).max(after_title.saturating_add(total(Slot::Start)));
        // A span's distance from the start, as a rectangle of the bar's height.
        let column = |from: i32, width: i32| {
            let left = if direction.is_rtl() {
                room.max.x.saturating_sub(from).saturating_sub(width)
            } else {
                room.min.x.saturating_add(from)
            };
            irect(left, room.min.y, left.saturating_add(width), room.max.y)
        };
        let size = self.title_size();
        let title_end = end.saturating_sub(cx.px(self.title_margin_end));
        self.title_room = column(title, title_end.saturating_sub(title).max(0));

        let title = if self.title_centered { title.max(middle(size.width)) } else { title };
        self.title_origin =
            Gravity::CENTER.apply(size, column(title, size.width), direction).min.to_f32();

        // Where the next child of each `Slot` starts.
        let mut next = [0, end, after_title, center];
        for (slot, child) in slots {
            let view = cx.child(child);
            let outer = outer_size(view);
            let gravity = match view.layout_params().gravity {
                Some(gravity) if gravity.along(Axis::Vertical, direction).is_some() => gravity,
                _ => Gravity::CENTER,
            };
            let from = next[slot as usize];
            next[slot as usize] = from.saturating_add(outer.width);
            let mut cell = column(from, outer.width);
            if let Some(most) = self.max_button_height.filter(|_| self.actions.owns(child)) {
                cell.max.y = cell.max.y.min(cell.min.y.saturating_add(cx.px(most)));
            }
            let corner = gravity.apply(outer, cell, direction).min;
            let left = corner.x.saturating_add(view.margins().left);
            let top = corner.y.saturating_add(view.margins().top);
            cx.place_child(child, left, top);
        }
        cx.edit_children(|cx| cx.invalidate());
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let mut origin = self.title_origin;
        let width = self.title_size().width;
        for TitleLine { block, color } in self.shown_lines() {
            let spare = (width - block.size().width) as f32;
            let indent = if self.title_centered {
                spare / 2.0
            } else if cx.layout_direction().is_rtl() {
                spare
            } else {
                0.0
            };
            let at = Point::new(origin.x + indent, origin.y);
            block.draw(canvas, at, LineAlign::Start, cx.color(color.clone()));
            origin.y += block.size().height as f32;
        }
    }
}
