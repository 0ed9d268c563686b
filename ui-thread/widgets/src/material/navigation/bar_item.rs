//! One destination of a bar or a rail: an icon on an indicator, over a label.

use std::{rc::Rc, time::Duration};

use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::{Canvas, Color, IPoint, IRect, Paint, Size};
use viewroot_style::{
    ColorRole, Dimension, Gravity, dp,
    drawable::{Drawable, RippleDrawable, ShapeDrawable},
};
use viewroot_text::LineAlign;

use super::item::{NavigationItemStyle, ink, is_current, spoken_name};
use crate::{
    material::parts::{
        Badge, BadgeDrawing, Title, Tween, draw_icon, font, is_material2, square_at,
    },
    popups::MenuItem,
};

const INDICATOR_DURATION: Duration = Duration::from_millis(200);

/// The look of a [`NavigationBarView`](super::NavigationBarView). What is `None` follows the theme.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct NavigationBarStyle {
    /// The icons and labels.
    pub items: NavigationItemStyle,
    /// Whether a pill marks the current destination, as it does in Material 3.
    pub indicator_enabled: Option<bool>,
    /// The width of that pill.
    pub indicator_width: Option<Dimension>,
    /// The height of that pill.
    pub indicator_height: Option<Dimension>,
    /// The space above a destination's icon or pill.
    pub item_padding_top: Option<Dimension>,
    /// The space under a destination's label.
    pub item_padding_bottom: Option<Dimension>,
    /// The least height of a destination in a rail.
    pub item_min_height: Option<Dimension>,
    /// Whether a rail's destinations are at its top, as by default, in its middle or at its bottom.
    pub menu_gravity: Gravity,
}

/// Which of an item's states show its label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Labelled {
    #[default]
    Always,
    WhileCurrent,
    Never,
}

#[derive(Debug, Default)]
pub(super) struct BarItem {
    style: Rc<NavigationBarStyle>,
    is_in_rail: bool,
    labelled: Labelled,
    title: Title,
    spoken_name: String,
    icon: Option<Drawable>,
    badge: Option<BadgeDrawing>,
    /// From 0 to 1, as the item becomes the current one.
    emphasis: Tween,
}

/// An item's lengths, in pixels.
struct Metrics {
    /// The indicator, or just the icon if there is none.
    icon_box: Size,
    has_indicator: bool,
    top: i32,
    gap: i32,
    bottom: i32,
}

impl BarItem {
    pub(super) fn new(is_in_rail: bool) -> Self {
        Self { is_in_rail, ..Self::default() }
    }

    pub(super) fn show(
        &mut self,
        cx: &mut UpdateCx,
        item: &MenuItem,
        style: &Rc<NavigationBarStyle>,
        labelled: Labelled,
    ) {
        let default = if is_material2(cx) { font(12, 400, 0.033) } else { font(12, 500, 0.042) };
        self.title = style.items.title(&item.title, default, self.is_in_rail);
        self.spoken_name = spoken_name(item);
        self.icon.clone_from(&item.icon);
        self.style = style.clone();
        self.labelled = labelled;
        match &style.items.background {
            Some(background) => cx.set_background(background.clone()),
            None => cx.clear_background(),
        }
        cx.request_layout();
        cx.invalidate();
    }

    pub(super) fn set_badge(&mut self, cx: &mut UpdateCx, badge: Option<&Badge>) {
        self.badge = badge.cloned().map(BadgeDrawing::new);
        if let Some(badge) = &mut self.badge {
            badge.layout(cx);
        }
        cx.invalidate();
    }

    fn metrics(&self, view: &ViewState) -> Metrics {
        let style = &self.style;
        let (top, gap, bottom) = match (is_material2(view), self.is_in_rail) {
            (true, false) => (8, 1, 0),
            (true, true) => (14, 1, 16),
            (false, false) => (12, 4, 16),
            (false, true) => (4, 4, 12),
        };
        let has_indicator = style.indicator_enabled.unwrap_or(!is_material2(view));
        let mut icon_box = Size::splat(view.px(style.items.icon_size));
        if has_indicator {
            let width = style.indicator_width.unwrap_or(dp(if self.is_in_rail { 56 } else { 64 }));
            let height = style.indicator_height.unwrap_or(dp(32));
            icon_box = icon_box.max(Size::new(view.px(width), view.px(height)));
        }
        Metrics {
            icon_box,
            has_indicator,
            top: view.px(style.item_padding_top.unwrap_or(dp(top))),
            gap: view.px(dp(gap)),
            bottom: view.px(style.item_padding_bottom.unwrap_or(dp(bottom))),
        }
    }

    /// How much of the label shows, from 0 to 1.
    fn label_opacity(&self) -> f32 {
        match self.labelled {
            Labelled::Always => 1.0,
            Labelled::WhileCurrent => self.emphasis.value(),
            Labelled::Never => 0.0,
        }
    }

    /// With no label, the icon is in the middle.
    fn icon_box(&self, view: &ViewState, metrics: &Metrics) -> IRect {
        let widest = (view.size().width - view.px(dp(8))).max(0);
        let size = Size::new(metrics.icon_box.width.min(widest), metrics.icon_box.height);
        let centred = (view.size() - size).to_vector() / 2;
        let rise = (centred.y - metrics.top) as f32 * self.label_opacity();
        IRect::from_origin_and_size(IPoint::new(centred.x, centred.y - rise.round() as i32), size)
    }

    fn draw_indicator(&self, view: &ViewState, canvas: &mut dyn Canvas, pill: IRect) {
        let emphasis = self.emphasis.value();
        if emphasis > 0.0 {
            let given = self.style.items.indicator_color.clone();
            let color = view.color(given.unwrap_or(ColorRole::SecondaryContainer.into()));
            let grown = pill.to_f32().inflate(-0.3 * (1.0 - emphasis) * pill.width() as f32, 0.0);
            canvas.draw_round_rect(
                grown,
                grown.height() / 2.0,
                &Paint::fill(color.faded(emphasis)),
            );
        }
    }

    /// The ripple keeps to the indicator, if there is one.
    fn draw_ripple(&self, view: &ViewState, canvas: &mut dyn Canvas, pill: Option<IRect>) {
        let mut cx = view.drawable_cx();
        let mut mask = ShapeDrawable::rectangle().fill(Color::WHITE);
        if let Some(pill) = pill {
            cx = cx.with_bounds(pill);
            mask = mask.corner_radius(Dimension::Px(pill.height() as f32 / 2.0));
        }
        Drawable::from(RippleDrawable::new(self.style.items.ripple()).mask(mask)).draw(&cx, canvas);
    }
}

impl View for BarItem {
    fn class_name(&self) -> &'static str {
        if self.is_in_rail { "NavigationRailItemView" } else { "BottomNavigationItemView" }
    }

    fn text(&self) -> Option<&str> {
        Some(self.title.text())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_default_focus_highlight(false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let metrics = self.metrics(cx);
        let width = w.resolve(metrics.icon_box.width);
        let label = self.title.layout(cx, width);
        // A rail measures the space under a label from its baseline.
        let label_height =
            if self.is_in_rail { self.title.block(false).baseline() } else { label.height };
        let below = match self.labelled {
            Labelled::Never => metrics.top,
            _ => metrics.gap + label_height + metrics.bottom,
        };
        let mut height = metrics.top + metrics.icon_box.height + below;
        if self.is_in_rail {
            let default = if is_material2(cx) { width } else { cx.px(dp(60)) };
            height = height.max(self.style.item_min_height.map_or(default, |least| cx.px(least)));
        }
        Measured::new(width, h.resolve(height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.title.layout(cx, cx.size().width);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let metrics = self.metrics(cx);
        let icon_box = self.icon_box(cx, &metrics);
        if metrics.has_indicator {
            self.draw_indicator(cx, canvas, icon_box);
        }
        if cx.background().is_none() {
            self.draw_ripple(cx, canvas, metrics.has_indicator.then_some(icon_box));
        }
        let items = &self.style.items;
        let icon_bounds = square_at(icon_box.center(), cx.px(items.icon_size));
        if let Some(icon) = &self.icon {
            draw_icon(cx, canvas, icon, icon_bounds, items.tint(cx).as_ref());
        }
        if self.label_opacity() > 0.0 {
            let color = items.text_color.clone().unwrap_or(ink(cx, ColorRole::Secondary));
            let color = cx.color(color).faded(self.label_opacity());
            let origin = IPoint::new(0, icon_box.max.y + metrics.gap).to_f32();
            self.title.block(is_current(cx)).draw(canvas, origin, LineAlign::Center, color);
        }
        if let Some(badge) = &self.badge {
            badge.draw_on(cx, canvas, icon_bounds);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        let target = f32::from(is_current(cx));
        self.emphasis
            .animate_to(cx, target, INDICATOR_DURATION, |item: &mut Self| &mut item.emphasis);
        cx.invalidate();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Tab;
        let badge = self.badge.as_ref().map(BadgeDrawing::badge);
        semantics.label = Some(Badge::announce(badge, &self.spoken_name));
    }
}
