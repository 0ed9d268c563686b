//! The mark on a tab or a destination that says that something is new there.

use std::fmt;

use viewroot_core::ViewState;
use viewroot_display_list::{Canvas, IPoint, IRect, Paint, Size};
use viewroot_style::{ColorRole, dp};
use viewroot_text::{LineAlign, TextBlock};

use super::{font, is_material2, one_line};

/// The largest count that a badge on an icon spells out.
const MOST_ON_ICON: usize = 999;

/// A mark on a tab or a destination. A number or a string converts to one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Badge {
    /// A small dot.
    Dot,
    /// A number. On an icon, one over 999 is shown as `999+`.
    Count(usize),
    /// A short word.
    Text(String),
}

impl From<usize> for Badge {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<&str> for Badge {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// The badge's text, which a dot lacks.
impl fmt::Display for Badge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dot => Ok(()),
            Self::Count(count) => count.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

impl Badge {
    /// What a screen reader says for an item with this name and badge.
    pub(crate) fn announce(badge: Option<&Self>, name: &str) -> String {
        match badge {
            None => name.to_owned(),
            Some(Self::Dot) => format!("{name}, new"),
            Some(badge) => format!("{name}, {badge}"),
        }
    }
}

/// A badge in the error colour, on the corner of something.
#[derive(Debug)]
pub(crate) struct BadgeDrawing {
    badge: Badge,
    block: TextBlock,
}

impl BadgeDrawing {
    pub(crate) fn new(badge: Badge) -> Self {
        let text = match badge {
            Badge::Count(count) if count > MOST_ON_ICON => format!("{MOST_ON_ICON}+"),
            _ => badge.to_string(),
        };
        let mut style = one_line(font(11, 500, 0.0));
        style.include_font_padding = false;
        Self { badge, block: TextBlock::new(text, style) }
    }

    pub(crate) fn badge(&self) -> &Badge {
        &self.badge
    }

    pub(crate) fn layout(&mut self, view: &ViewState) {
        self.block.break_lines(view.context(), view.layout_direction(), view.px(dp(48)));
    }

    pub(crate) fn size(&self, view: &ViewState) -> Size {
        if self.block.text().is_empty() {
            return Size::splat(view.px(dp(if is_material2(view) { 8 } else { 6 })));
        }
        let text = self.block.size();
        let height = text.height.max(view.px(dp(16)));
        Size::new(height.max(text.width + view.px(dp(8))), height)
    }

    /// Draws over the top corner at the end of `icon`, and inside the view.
    pub(crate) fn draw_on(&self, view: &ViewState, canvas: &mut dyn Canvas, icon: IRect) {
        let size = self.size(view);
        let has_text = !self.block.text().is_empty();
        let overlap = if has_text { icon.width() / 2 } else { size.width };
        let top = if has_text { icon.min.y - view.px(dp(3)) } else { icon.min.y };
        let left = if view.layout_direction().is_rtl() {
            icon.min.x + overlap - size.width
        } else {
            icon.max.x - overlap
        };
        self.draw_at(view, canvas, IPoint::new(left, top));
    }

    /// Draws with its top left corner as near to `corner` as keeps it inside the view.
    pub(crate) fn draw_at(&self, view: &ViewState, canvas: &mut dyn Canvas, corner: IPoint) {
        let size = self.size(view);
        let left = corner.x.min(view.size().width - size.width).max(0);
        let pill = IRect::from_origin_and_size(IPoint::new(left, corner.y.max(0)), size);
        let paint = Paint::fill(view.color(ColorRole::Error));
        canvas.draw_round_rect(pill.to_f32(), size.height as f32 / 2.0, &paint);
        let origin = pill.min + (size - self.block.size()).to_vector() / 2;
        self.block.draw(canvas, origin.to_f32(), LineAlign::Left, view.color(ColorRole::OnError));
    }
}
