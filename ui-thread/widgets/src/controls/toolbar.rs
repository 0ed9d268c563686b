//! The bar at the top of a screen: a navigation button, a title, and views at either end.
//!
//! `tests/ui/app_bars.rs` checks where each goes.

use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{Axis, Canvas, IRect, Point, Size, irect};
use viewroot_style::{Align, ColorRole, Dimension, Gravity, StateColor, dp};
use viewroot_text::{Ellipsize, LineAlign, TextBlock, TextStyle};

/// Between the title and whatever follows it.
const TITLE_GAP: Dimension = Dimension::Dp(4.0);

/// A layout extra for a [`Toolbar`]'s child that goes at its very start, before the title.
#[derive(Clone, Copy, Debug)]
pub struct NavigationButton;

/// A title and a subtitle, with children at the start, the centre or the end by their gravity.
/// Children at the start follow the title.
pub struct Toolbar {
    /// The title, then the subtitle.
    lines: [(TextBlock, StateColor); 2],
    content_insets: (Dimension, Dimension),
    inset_with_navigation: Dimension,
    title_centered: bool,
    title_origin: Point,
}

impl Toolbar {
    /// A toolbar with a title, which may be empty.
    pub fn new(title: &str) -> Self {
        let line = |text, size, role: ColorRole| {
            let mut style = TextStyle::default();
            style.size = size;
            (one_line(text, style), role.into())
        };
        let lines = [
            line(title, dp(20), ColorRole::OnSurface),
            line("", dp(16), ColorRole::OnSurfaceVariant),
        ];
        Self {
            lines,
            content_insets: (dp(16), dp(0)),
            inset_with_navigation: dp(72),
            title_centered: false,
            title_origin: Point::zero(),
        }
    }

    /// Sets the line under the title.
    #[must_use]
    pub fn subtitle(mut self, subtitle: &str) -> Self {
        self.lines[1].0.set_text(subtitle);
        self
    }

    /// Changes the style and colour of the title.
    #[must_use]
    pub fn title_appearance(self, change: impl FnOnce(&mut TextStyle, &mut StateColor)) -> Self {
        self.restyled(0, change)
    }

    /// Changes the style and colour of the subtitle.
    #[must_use]
    pub fn subtitle_appearance(self, change: impl FnOnce(&mut TextStyle, &mut StateColor)) -> Self {
        self.restyled(1, change)
    }

    fn restyled(
        mut self,
        line: usize,
        change: impl FnOnce(&mut TextStyle, &mut StateColor),
    ) -> Self {
        let (block, color) = &mut self.lines[line];
        change(block.style_mut(), color);
        self
    }

    /// Sets how far from each end the title and the children stay, the navigation button aside.
    #[must_use]
    pub fn content_insets(self, start: Dimension, end: Dimension) -> Self {
        Self { content_insets: (start, end), ..self }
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

    /// Changes the title.
    pub fn set_title(&mut self, cx: &mut UpdateCx, title: &str) {
        self.lines[0].0.set_text(title);
        cx.request_layout();
        cx.invalidate();
    }

    fn shown_lines(&self) -> impl Iterator<Item = &(TextBlock, StateColor)> {
        self.lines.iter().filter(|(block, _)| !block.text().is_empty())
    }

    fn title_size(&self) -> Size {
        let stack = |all: Size, line: Size| {
            Size::new(all.width.max(line.width), all.height.saturating_add(line.height))
        };
        self.shown_lines().map(|(block, _)| block.size()).fold(Size::zero(), stack)
    }

    /// The room that the title takes from the children.
    fn title_span(&self, view: &ViewState) -> i32 {
        self.shown_lines()
            .next()
            .map_or(0, |_| self.title_size().width.saturating_add(view.px(TITLE_GAP)))
    }

    /// Where the title starts, given the width of the navigation button.
    fn content_start(&self, view: &ViewState, navigation: i32) -> i32 {
        let keyline = if navigation > 0 { view.px(self.inset_with_navigation) } else { 0 };
        view.px(self.content_insets.0).max(navigation).max(keyline)
    }
}

fn one_line(text: &str, mut style: TextStyle) -> TextBlock {
    style.single_line = true;
    style.ellipsize = Some(Ellipsize::End);
    TextBlock::new(text, style)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Navigation,
    End,
    Start,
    Center,
}

/// The children that take room, in the order in which they get it.
fn slots(cx: &MeasureCx) -> Vec<(Slot, ViewId)> {
    let slot = |child: &ViewState| {
        let (params, direction) = (child.layout_params(), cx.layout_direction());
        let (start, end) = direction.to_left_right(Slot::Start, Slot::End);
        match params.gravity.and_then(|gravity| gravity.along(Axis::Horizontal, direction)) {
            _ if params.extra::<NavigationButton>().is_some() => Slot::Navigation,
            Some(Align::Near) => start,
            Some(Align::Far) => end,
            Some(Align::Center) => Slot::Center,
            _ => Slot::Start,
        }
    };
    let shown = cx.children().into_iter().filter(|child| !cx.child(*child).is_gone());
    let mut slots: Vec<_> = shown.map(|child| (slot(cx.child(child)), child)).collect();
    slots.sort_by_key(|(slot, _)| *slot);
    slots
}

fn outer_size(child: &ViewState) -> Size {
    let (size, margins) = (child.measured().size, child.margins());
    Size::new(
        size.width.saturating_add(margins.horizontal()),
        size.height.saturating_add(margins.vertical()),
    )
}

impl View for Toolbar {
    fn text(&self) -> Option<&str> {
        Some(self.lines[0].0.text().as_str()).filter(|title| !title.is_empty())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_min_height(dp(56));
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let (mut tallest, mut navigation) = (0, 0);
        let slots = slots(cx);
        let (first, others) =
            slots.split_at(slots.partition_point(|(slot, _)| *slot == Slot::Navigation));
        let mut measure = |cx: &mut MeasureCx, child, used: &mut i32| {
            cx.measure_child_with_margins(child, width, height, Size::new(*used, 0));
            let outer = outer_size(cx.child(child));
            (*used, tallest) = (used.saturating_add(outer.width), outer.height.max(tallest));
        };
        first.iter().for_each(|(_, child)| measure(cx, *child, &mut navigation));
        let mut used =
            self.content_start(cx, navigation).saturating_add(cx.px(self.content_insets.1));
        others.iter().for_each(|(_, child)| measure(cx, *child, &mut used));

        let around = used.saturating_add(cx.padding().horizontal());
        let room =
            width.default_size(i32::MAX).saturating_sub(around).saturating_sub(cx.px(TITLE_GAP));
        for (block, _) in &mut self.lines {
            let natural = block.natural_width(cx.context(), cx.layout_direction());
            block.layout(cx.context(), cx.layout_direction(), natural.min(room).max(0));
        }
        let tallest = tallest.max(self.title_size().height).saturating_add(cx.padding().vertical());
        let wanted = Size::new(around.saturating_add(self.title_span(cx)), tallest);
        Measured::resolve(wanted.max(cx.suggested_minimum()), width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let (room, direction, slots) = (cx.content_bounds(), cx.layout_direction(), slots(cx));
        let total = |wanted| {
            let widths = slots
                .iter()
                .filter(|(slot, _)| *slot == wanted)
                .map(|(_, child)| outer_size(cx.child(*child)).width);
            widths.fold(0, i32::saturating_add)
        };
        let middle = |width: i32| room.width().saturating_sub(width) / 2;
        let title = self.content_start(cx, total(Slot::Navigation));
        let after_title = title.saturating_add(self.title_span(cx));
        let end = room
            .width()
            .saturating_sub(cx.px(self.content_insets.1))
            .saturating_sub(total(Slot::End));
        let center =
            middle(total(Slot::Center)).max(after_title.saturating_add(total(Slot::Start)));
        // A span's distance from the start, as a rectangle of the bar's height.
        let column = |from: i32, width: i32| {
            let left = match direction.is_rtl() {
                false => room.min.x.saturating_add(from),
                true => room.max.x.saturating_sub(from).saturating_sub(width),
            };
            irect(left, room.min.y, left.saturating_add(width), room.max.y)
        };
        let size = self.title_size();

        let title = if self.title_centered { title.max(middle(size.width)) } else { title };
        self.title_origin =
            Gravity::CENTER.apply(size, column(title, size.width), direction).min.to_f32();

        let mut next = [0, end, after_title, center];
        for (slot, child) in slots {
            let (view, from) = (cx.child(child), &mut next[slot as usize]);
            let (outer, margins) = (outer_size(view), view.margins());
            let vertical = view
                .layout_params()
                .gravity
                .filter(|gravity| gravity.along(Axis::Vertical, direction).is_some());
            let IRect { min, .. } = vertical.unwrap_or(Gravity::CENTER).apply(
                outer,
                column(*from, outer.width),
                direction,
            );
            *from = from.saturating_add(outer.width);
            cx.place_child(
                child,
                min.x.saturating_add(margins.left),
                min.y.saturating_add(margins.top),
            );
        }
        cx.edit_children(|cx| cx.invalidate());
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let (mut origin, width) = (self.title_origin, self.title_size().width);
        for (block, color) in self.shown_lines() {
            let spare = (width - block.size().width) as f32;
            let indent = if self.title_centered {
                spare / 2.0
            } else {
                cx.layout_direction().to_left_right(0.0, spare).0
            };
            block.draw(
                canvas,
                Point::new(origin.x + indent, origin.y),
                LineAlign::Start,
                cx.color(color.clone()),
            );
            origin.y += block.size().height as f32;
        }
    }
}
