//! One tab: text, an icon, or both.

use std::rc::Rc;

use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View,
    ViewState,
};
use viewroot_display_list::{Canvas, IPoint, IRect, Size};
use viewroot_style::{
    ColorRole, DrawableState, Gravity, dp,
    drawable::{Drawable, RippleDrawable},
    sp,
};
use viewroot_text::{Ellipsize, LineAlign, TextStyle};

use super::{TabLayout, TabStyle, style::ink};
use crate::material::parts::{Badge, BadgeDrawing, Title, draw_icon};

/// A tab of a [`TabLayout`]. A string converts to one.
#[derive(Debug, Default)]
pub struct TabItem {
    text: String,
    icon: Option<Drawable>,
    badge: Option<BadgeDrawing>,
    style: Rc<TabStyle>,
    /// The text in its own size, and in the smaller one that it has if it must wrap.
    titles: [Title; 2],
    /// Which of those the last layout chose.
    wraps: bool,
    text_size: Size,
}

impl From<&str> for TabItem {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<String> for TabItem {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl TabItem {
    /// A tab with this text, which may be empty.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// Gives the tab an icon.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        Self { icon: Some(icon.into()), ..self }
    }

    /// Puts a badge on the tab.
    #[must_use]
    pub fn badge(self, badge: impl Into<Badge>) -> Self {
        Self { badge: Some(BadgeDrawing::new(badge.into())), ..self }
    }

    /// The tab's icon.
    pub fn current_icon(&self) -> Option<&Drawable> {
        self.icon.as_ref()
    }

    /// The tab's badge.
    pub fn current_badge(&self) -> Option<&Badge> {
        self.badge.as_ref().map(BadgeDrawing::badge)
    }

    /// Changes the tab's text.
    pub fn set_text(&mut self, cx: &mut UpdateCx, text: impl Into<String>) {
        self.text = text.into();
        self.restyle(cx);
    }

    /// Changes the tab's icon, or takes it away.
    pub fn set_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.icon = icon;
        self.restyle(cx);
    }

    /// Changes the tab's badge, or takes it away.
    pub fn set_badge(&mut self, cx: &mut UpdateCx, badge: Option<Badge>) {
        self.badge = badge.map(BadgeDrawing::new);
        cx.request_layout();
        cx.invalidate();
    }

    pub(super) fn has_style(&self, style: &Rc<TabStyle>) -> bool {
        Rc::ptr_eq(&self.style, style)
    }

    pub(super) fn set_style(&mut self, cx: &mut UpdateCx, style: Rc<TabStyle>) {
        let ripple = style.ripple_color.clone().unwrap_or(ColorRole::Primary.faded(0.12));
        let mut background = RippleDrawable::new(ripple).bounded();
        if let Some(content) = &style.background {
            background = background.content(content.clone());
        }
        cx.set_background(background);
        cx.set_padding(style.padding.clone());
        self.style = style;
        self.restyle(cx);
    }

    pub(super) fn is_stacked(&self) -> bool {
        self.icon.is_some() && !self.text.is_empty() && !self.style.inline_label
    }

    /// The size of the icon and the text together, as they were last laid out.
    pub(super) fn content_size(&self, view: &ViewState) -> Size {
        let Some(icon) = self.icon.as_ref().map(|_| view.px(dp(24))) else { return self.text_size };
        let text = self.text_size;
        if self.is_stacked() {
            Size::new(text.width.max(icon), icon + view.px(dp(8)) + text.height)
        } else {
            Size::new(self.beside_text(view) + text.width, text.height.max(icon))
        }
    }

    /// The room that the icon takes in the line of the text.
    fn beside_text(&self, view: &ViewState) -> i32 {
        match &self.icon {
            Some(_) if self.text.is_empty() => view.px(dp(24)),
            Some(_) if !self.is_stacked() => view.px(dp(24)) + view.px(dp(8)),
            _ => 0,
        }
    }

    /// The room that a badge takes after the text. On an icon it takes none.
    fn after_text(&self, view: &ViewState) -> i32 {
        match (&self.badge, &self.icon) {
            (Some(badge), None) => view.px(dp(4)) + badge.size(view).width,
            _ => 0,
        }
    }

    fn restyle(&mut self, cx: &mut UpdateCx) {
        let plain = self.style.font_in(cx);
        let selected = self.style.selected_font.clone().unwrap_or(plain.clone());
        self.titles = [false, true].map(|wraps| {
            let adapt = |font: &TextStyle| {
                let mut font = font.clone();
                font.ellipsize = Some(Ellipsize::End);
                font.max_lines = Some(2);
                font.single_line = self.icon.is_some();
                if wraps {
                    font.size = sp(12);
                }
                font
            };
            Title::new(&self.text, adapt(&plain), adapt(&selected))
        });
        cx.request_layout();
        cx.invalidate();
    }

    fn break_lines(&mut self, view: &ViewState, width: i32) {
        if let Some(badge) = &mut self.badge {
            badge.layout(view);
        }
        // The text stays in the middle, so a badge takes its room on both sides.
        let taken =
            view.padding().horizontal() + self.beside_text(view) + 2 * self.after_text(view);
        let room = (width - taken).max(0);
        self.text_size = self.titles[0].layout(view, room);
        self.wraps = self.titles[0].block(false).line_count() > 1;
        if self.wraps {
            self.text_size = self.titles[1].layout(view, room);
        }
        if self.text.is_empty() {
            self.text_size = Size::zero();
        }
    }
}

impl View for TabItem {
    fn text(&self) -> Option<&str> {
        Some(&self.text)
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_clickable(true);
        self.set_style(cx, self.style.clone());
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.restyle(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.break_lines(cx, w.resolve(cx.px(self.style.max_width)));
        let padding = cx.padding();
        let around = Size::new(padding.horizontal() + 2 * self.after_text(cx), padding.vertical());
        Measured::resolve((self.content_size(cx) + around).max(cx.minimum_size()), w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.break_lines(cx, cx.size().width);
        let content = self.content_size(cx);
        // Each line is centred on the longest.
        self.titles[usize::from(self.wraps)].layout(cx, content.width - self.beside_text(cx));
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let direction = cx.layout_direction();
        let content = Gravity::CENTER.apply(self.content_size(cx), cx.content_bounds(), direction);
        let (icon_side, text_side) = if self.is_stacked() {
            (
                Gravity::TOP | Gravity::CENTER_HORIZONTAL,
                Gravity::BOTTOM | Gravity::CENTER_HORIZONTAL,
            )
        } else {
            (Gravity::START | Gravity::CENTER_VERTICAL, Gravity::END | Gravity::CENTER_VERTICAL)
        };
        let icon_bounds = icon_side.apply(Size::splat(cx.px(dp(24))), content, direction);
        if let Some(icon) = &self.icon {
            let tint = self.style.icon_tint.clone().unwrap_or(ink(cx));
            draw_icon(cx, canvas, icon, icon_bounds, self.style.tints_icons.then_some(&tint));
        }

        let is_selected = cx.drawable_state().contains(DrawableState::SELECTED);
        let title = self.titles[usize::from(self.wraps)].block(is_selected);
        let size = Size::new(content.width() - self.beside_text(cx), title.height());
        let text_bounds = text_side.apply(size, content, direction);
        let color = cx.color(self.style.text_color.clone().unwrap_or(ink(cx)));
        title.draw(canvas, text_bounds.min.to_f32(), LineAlign::Center, color);

        match &self.badge {
            Some(badge) if self.icon.is_some() => badge.draw_on(cx, canvas, icon_bounds),
            Some(badge) => badge.draw_at(cx, canvas, beside(cx, text_bounds, badge.size(cx))),
            None => {}
        }
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        let (tab, parent) = (cx.id(), cx.parent());
        let select = Listener::new(move |ui, ()| {
            if let Some(layout) = parent.and_then(|parent| ui.downcast::<TabLayout>(parent)) {
                ui.update(layout, |layout, cx| layout.tab_clicked(cx, tab));
            }
        });
        cx.emit(&select, ());
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Tab;
        semantics.label = Some(Badge::announce(self.current_badge(), &self.text));
    }
}

/// The top left corner of something that follows `text`.
fn beside(view: &ViewState, text: IRect, size: Size) -> IPoint {
    let gap = view.px(dp(4));
    let is_rtl = view.layout_direction().is_rtl();
    let left = if is_rtl { text.min.x - gap - size.width } else { text.max.x + gap };
    IPoint::new(left, text.center().y - size.height / 2)
}
