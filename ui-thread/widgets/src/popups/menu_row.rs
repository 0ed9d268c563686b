//! One item of a menu that is showing.

use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::{Canvas, IRect, Size};
use viewroot_style::{
    ColorRole, Design, Dimension, Edges, Gravity, dp,
    drawable::{Drawable, RippleDrawable},
    sp,
};

use super::{Checkable, MenuItem, icons, line::Line};
use crate::text::dimmed_when_disabled;

const ICON: Dimension = Dimension::Dp(24.0);
const GAP: Dimension = Dimension::Dp(12.0);
pub(super) const ROW_HEIGHT: Dimension = Dimension::Dp(48.0);

/// Gives a row of a menu or a drop-down its padding and its ripple.
pub(super) fn apply_row_look(cx: &mut UpdateCx) {
    let side = if cx.context().theme.design() == Design::Material2 { 16 } else { 12 };
    cx.set_padding(Edges::symmetric(dp(side), dp(4)));
    cx.set_min_height(ROW_HEIGHT);
    cx.set_background(RippleDrawable::new(ColorRole::OnSurface.faded(0.12)).bounded());
}

/// What the rows of a menu keep room for before their titles, so that those line up.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub(super) marks: bool,
    pub(super) icons: bool,
}

pub(super) struct MenuRow {
    /// One for each column, if this row has anything there.
    leading: Vec<Option<Drawable>>,
    title: Line,
    shortcut: Option<Line>,
    arrow: Option<Drawable>,
    /// The width that the shortcut or the arrow takes from the title.
    trailing_width: i32,
    checkable: Checkable,
    checked: bool,
    pub(super) is_expanded: bool,
}

impl MenuRow {
    pub(super) fn new(item: &MenuItem, columns: Columns) -> Self {
        let quiet = dimmed_when_disabled(ColorRole::OnSurfaceVariant);
        let mark_color =
            if item.checked { dimmed_when_disabled(ColorRole::Primary) } else { quiet.clone() };
        let mut mark = match item.checkable {
            Checkable::No => None,
            Checkable::Independent => Some(icons::check_box(item.checked, mark_color)),
            Checkable::Single => Some(icons::radio_button(item.checked, mark_color)),
        };
        let mut leading = Vec::new();
        if columns.marks {
            leading.push(mark.take());
        }
        if columns.icons {
            leading.push(item.icon.as_ref().map(|icon| icon.with_tint(quiet.clone())).or(mark));
        }
        let arrow = item.sub_menu.as_ref().map(|_| icons::sub_menu(quiet));
        let shortcut = item.shortcut.filter(|_| arrow.is_none());
        Self {
            leading,
            title: Line::new(&item.title, sp(16)),
            shortcut: shortcut.map(|keys| Line::new(&keys.to_string(), sp(14))),
            arrow,
            trailing_width: 0,
            checkable: item.checkable,
            checked: item.checked,
            is_expanded: false,
        }
    }

    fn leading_width(&self, view: &ViewState) -> i32 {
        self.leading.len() as i32 * (view.px(ICON) + view.px(GAP))
    }
}

/// `area` without its first `width` pixels, in the view's direction.
fn after(view: &ViewState, mut area: IRect, width: i32) -> IRect {
    if view.layout_direction().is_rtl() {
        area.max.x -= width;
    } else {
        area.min.x += width;
    }
    area
}

fn draw_icon(cx: &DrawCx, canvas: &mut dyn Canvas, icon: &Drawable, area: IRect, side: Gravity) {
    let size = Size::splat(cx.px(ICON));
    let bounds = (side | Gravity::CENTER_VERTICAL).apply(size, area, cx.layout_direction());
    icon.draw(&cx.drawable_cx().with_bounds(bounds), canvas);
}

impl View for MenuRow {
    fn class_name(&self) -> &'static str {
        "MenuItem"
    }

    fn text(&self) -> Option<&str> {
        Some(self.title.text())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        apply_row_look(cx);
        // The one highlight follows the mouse and the keys alike.
        cx.set_focusable_in_touch_mode(true);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        apply_row_look(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.trailing_width = match &mut self.shortcut {
            Some(shortcut) => shortcut.natural_width(cx) + 2 * cx.px(GAP),
            None if self.arrow.is_some() => cx.px(ICON) + cx.px(GAP),
            None => 0,
        };
        let around = cx.padding().horizontal() + self.leading_width(cx) + self.trailing_width;
        let width = w.resolve(self.title.natural_width(cx).saturating_add(around));
        let height = self.title.fit(cx, width - around) + cx.padding().vertical();
        if let Some(shortcut) = &mut self.shortcut {
            shortcut.fit(cx, width);
        }
        Measured::new(width, h.resolve(height.max(cx.suggested_minimum().height)))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        cx.invalidate();
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let mut area = cx.content_bounds();
        for icon in &self.leading {
            if let Some(icon) = icon {
                draw_icon(cx, canvas, icon, area, Gravity::START);
            }
            area = after(cx, area, cx.px(ICON) + cx.px(GAP));
        }
        let color = cx.color(dimmed_when_disabled(ColorRole::OnSurface));
        self.title.draw(cx, canvas, area, Gravity::START, color);
        if let Some(shortcut) = &self.shortcut {
            let color = cx.color(dimmed_when_disabled(ColorRole::OnSurfaceVariant));
            shortcut.draw(cx, canvas, area, Gravity::END, color);
        }
        if let Some(arrow) = &self.arrow {
            draw_icon(cx, canvas, arrow, area, Gravity::END);
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        let is_radio = self.checkable == Checkable::Single;
        semantics.role = if is_radio { Role::MenuItemRadio } else { Role::MenuItem };
        semantics.checked = (self.checkable != Checkable::No).then_some(self.checked);
        semantics.expanded = self.arrow.is_some().then_some(self.is_expanded);
    }
}
