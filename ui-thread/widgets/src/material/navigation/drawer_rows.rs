//! The rows of a `NavigationView`: destinations, sub-headers and dividers.

use std::rc::Rc;

use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::{Canvas, Color, IPoint, IRect, Paint, Size};
use viewroot_style::{
    ColorRole, Dimension, DrawableState, Edges, Gravity, StateColor, dp,
    drawable::{Drawable, InsetDrawable, RippleDrawable, ShapeDrawable},
};
use viewroot_text::{LineAlign, TextBlock};

use super::item::{NavigationItemStyle, ink, is_current, spoken_name};
use crate::{
    material::parts::{
        Badge, TextAppearance, Title, draw_icon, font, is_material2, one_line, when,
    },
    popups::MenuItem,
    text::dimmed_when_disabled,
};

/// The look of a [`NavigationView`](super::NavigationView). What is `None` follows the theme.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct NavigationViewStyle {
    /// The icons and titles.
    pub items: NavigationItemStyle,
    /// The width that the view has if it is not given one.
    pub max_width: Option<Dimension>,
    /// The least height of a destination or a sub-header.
    pub item_height: Option<Dimension>,
    /// The space at each end of a destination.
    pub item_horizontal_padding: Option<Dimension>,
    /// The space between an icon and its title.
    pub item_icon_padding: Option<Dimension>,
    /// The space around the shape that marks the current destination.
    pub item_shape_insets: Option<Edges>,
    /// The corners of that shape.
    pub item_corner_radius: Option<Dimension>,
    /// The sub-headers.
    pub subheader: TextAppearance,
    /// The space at each end of a sub-header.
    pub subheader_inset: Option<Dimension>,
    /// The colour of the dividers.
    pub divider_color: Option<StateColor>,
    /// The space at each end of a divider.
    pub divider_inset: Option<Dimension>,
}

/// `given`, or else the design's length in dp.
pub(super) fn length(
    view: &ViewState,
    given: Option<Dimension>,
    material2: u16,
    material3: u16,
) -> i32 {
    view.px(given.unwrap_or(dp(if is_material2(view) { material2 } else { material3 })))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RowKind {
    /// A destination keeps room for an icon if any of its section has one.
    Destination {
        is_indented: bool,
    },
    Subheader,
    /// A divider over a sub-header has no space under it.
    Divider {
        has_space_below: bool,
    },
}

#[derive(Debug)]
pub(super) struct Row {
    kind: RowKind,
    style: Rc<NavigationViewStyle>,
    title: Title,
    spoken_name: String,
    icon: Option<Drawable>,
    badge: Option<Badge>,
    badge_text: TextBlock,
}

impl Row {
    pub(super) fn new(kind: RowKind) -> Self {
        Self {
            kind,
            style: Rc::default(),
            title: Title::default(),
            spoken_name: String::new(),
            icon: None,
            badge: None,
            badge_text: TextBlock::default(),
        }
    }

    /// A divider has the item that it comes before.
    pub(super) fn show(
        &mut self,
        cx: &mut UpdateCx,
        kind: RowKind,
        item: &MenuItem,
        style: &Rc<NavigationViewStyle>,
    ) {
        self.kind = kind;
        self.style = style.clone();
        self.spoken_name = spoken_name(item);
        self.icon = None;
        self.title = Title::default();
        cx.clear_background();
        match kind {
            RowKind::Destination { .. } => {
                self.icon.clone_from(&item.icon);
                self.title = style.items.title(&item.title, font(14, 500, 0.007), true);
                let given = style.items.background.clone();
                cx.set_background(given.unwrap_or_else(|| self.indicator(cx)));
            }
            RowKind::Subheader => {
                let font = one_line(style.subheader.font_or(font(14, 500, 0.007)));
                self.title = Title::new(&item.title, font.clone(), font);
            }
            RowKind::Divider { .. } => {}
        }
        cx.request_layout();
        cx.invalidate();
    }

    pub(super) fn set_badge(&mut self, cx: &mut UpdateCx, badge: Option<&Badge>) {
        let text = match badge {
            Some(Badge::Dot) => "•".to_owned(),
            Some(badge) => badge.to_string(),
            None => String::new(),
        };
        self.badge = badge.cloned();
        self.badge_text = TextBlock::new(text, one_line(font(14, 500, 0.007)));
        self.break_lines(cx);
        cx.invalidate();
    }

    fn indicator(&self, view: &ViewState) -> Drawable {
        let style = &self.style;
        let (color, radius, insets) = if is_material2(view) {
            (ColorRole::Primary.faded(0.12), dp(4), Edges::symmetric(dp(8), dp(4)))
        } else {
            (ColorRole::SecondaryContainer.into(), dp(1000), Edges::symmetric(dp(12), dp(0)))
        };
        let color = match style.items.indicator_color.clone().unwrap_or(color) {
            by_state if by_state.is_stateful() => by_state,
            color => when(DrawableState::CHECKED, color, Color::TRANSPARENT),
        };
        let shape =
            ShapeDrawable::rectangle().corner_radius(style.item_corner_radius.unwrap_or(radius));
        let ripple = RippleDrawable::new(style.items.ripple())
            .content(shape.clone().fill(color))
            .mask(shape.fill(Color::WHITE));
        InsetDrawable::new(ripple, style.item_shape_insets.clone().unwrap_or(insets)).into()
    }

    /// The row, less the space at its ends.
    fn inner(&self, view: &ViewState) -> IRect {
        let style = &self.style;
        let inset = match self.kind {
            RowKind::Destination { .. } => length(view, style.item_horizontal_padding, 22, 28),
            RowKind::Subheader => length(view, style.subheader_inset, 16, 28),
            RowKind::Divider { .. } => length(view, style.divider_inset, 0, 28),
        };
        IRect::from_size(view.size()).inflate(-inset, 0)
    }

    /// The room that the icon takes before the title.
    fn indent(&self, view: &ViewState) -> i32 {
        if self.kind != (RowKind::Destination { is_indented: true }) {
            return 0;
        }
        view.px(self.style.items.icon_size) + length(view, self.style.item_icon_padding, 14, 12)
    }

    fn title_width(&self, view: &ViewState) -> i32 {
        let badge = match self.badge_text.size().width {
            0 => 0,
            width => width + view.px(dp(12)),
        };
        (self.inner(view).width() - self.indent(view) - badge).max(0)
    }

    fn break_lines(&mut self, view: &ViewState) {
        let most = self.inner(view).width() / 2;
        self.badge_text.break_lines(view.context(), view.layout_direction(), most);
        self.title.layout(view, self.title_width(view));
    }

    fn text_color(&self, view: &ViewState) -> Color {
        if self.kind == RowKind::Subheader {
            return view.color(self.style.subheader.color_or(ColorRole::OnSurfaceVariant));
        }
        view.color(match &self.style.items.text_color {
            Some(color) => color.clone(),
            None if is_material2(view) && !is_current(view) => {
                dimmed_when_disabled(ColorRole::OnSurface)
            }
            None => ink(view, ColorRole::OnSecondaryContainer),
        })
    }
}

impl View for Row {
    fn class_name(&self) -> &'static str {
        "NavigationMenuItemView"
    }

    fn text(&self) -> Option<&str> {
        Some(self.title.text()).filter(|text| !text.is_empty())
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let height = match self.kind {
            RowKind::Divider { has_space_below } => {
                cx.px(dp(1)) + cx.px(dp(8)) * (1 + i32::from(has_space_below))
            }
            _ => {
                let text = self.title.layout(cx, self.title_width(cx)).height;
                length(cx, self.style.item_height, 48, 56).max(text + cx.px(dp(8)))
            }
        };
        Measured::new(w.default_size(0), h.resolve(height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.break_lines(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let mut inner = self.inner(cx);
        let direction = cx.layout_direction();
        if matches!(self.kind, RowKind::Divider { .. }) {
            inner.min.y = cx.px(dp(8));
            inner.max.y = inner.min.y + cx.px(dp(1));
            let color =
                self.style.divider_color.clone().unwrap_or(ColorRole::OutlineVariant.into());
            return canvas.draw_rect(inner.to_f32(), &Paint::fill(cx.color(color)));
        }
        let at =
            |side: Gravity, size| (side | Gravity::CENTER_VERTICAL).apply(size, inner, direction);
        if let Some(icon) = &self.icon {
            let items = &self.style.items;
            let room = at(Gravity::START, Size::splat(cx.px(items.icon_size)));
            draw_icon(cx, canvas, icon, room, items.tint(cx).as_ref());
        }
        let color = self.text_color(cx);
        let title = self.title.block(is_current(cx));
        let indent = if direction.is_rtl() { -self.indent(cx) } else { self.indent(cx) };
        let corner = at(Gravity::START, title.size()).min;
        let corner = IPoint::new(corner.x + indent, corner.y);
        title.draw(canvas, corner.to_f32(), LineAlign::Left, color);
        let corner = at(Gravity::END, self.badge_text.size()).min;
        self.badge_text.draw(canvas, corner.to_f32(), LineAlign::Left, color);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if matches!(self.kind, RowKind::Destination { .. }) {
            semantics.role = Role::MenuItem;
            semantics.label = Some(Badge::announce(self.badge.as_ref(), &self.spoken_name));
        }
    }
}
