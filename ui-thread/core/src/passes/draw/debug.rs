//! Marks that the window draws over its views: layout bounds, and the accessibility highlight.

use viewroot_display_list::{Canvas, Color, Insets, Paint, Point, Rect, Vector, rect, round_out};
use viewroot_style::dp;

use super::DrawCx;
use crate::{root::ViewRoot, tree::ViewId};

// The colours of Android's "Show layout bounds" and of its accessibility focus.
const OPTICAL_BOUNDS: Color = Color::RED;
const MARGINS: Color = Color::argb(0x3fff00ff);
const CORNERS: Color = Color::rgb(0x3f7fff);
const HIGHLIGHT: Color = Color::argb(0xbf39b500);

impl ViewRoot {
    /// Sets whether each view's optical bounds are outlined in red, its margins filled in magenta
    /// and its corners marked in blue.
    pub fn set_show_layout_bounds(&mut self, show: bool) {
        if std::mem::replace(&mut self.drawing.shows_layout_bounds, show) != show {
            self.invalidate_all();
        }
    }

    /// See [`set_show_layout_bounds`](Self::set_show_layout_bounds).
    pub fn shows_layout_bounds(&self) -> bool {
        self.drawing.shows_layout_bounds
    }

    /// Moves the highlight that shows which view a screen reader is on.
    pub fn set_accessibility_focus(&mut self, view: Option<ViewId>) {
        self.drawing.accessibility_focus = view;
        self.schedule_traversal();
    }

    /// The view with that highlight.
    pub fn accessibility_focus(&self) -> Option<ViewId> {
        self.drawing.accessibility_focus.filter(|&id| self.tree[id].is_shown())
    }

    pub(super) fn place_highlight(&mut self) {
        let Some(top) = self.top else { return };
        let place = self.accessibility_focus().and_then(|id| {
            let into_top = self.tree.to_window(top).inverse()?;
            Some(round_out(into_top.map_rect(self.bounds_in_window(id))).to_f32())
        });
        let old = std::mem::replace(&mut self.drawing.highlight, place);
        if old != place {
            old.into_iter().chain(place).for_each(|area| self.invalidate_rect(top, area));
        }
    }
}

pub(super) fn draw_highlight(cx: &DrawCx, area: Rect, canvas: &mut dyn Canvas) {
    let width = cx.px(dp(3)) as f32;
    draw_ring(area, area.inflate(-width, -width), HIGHLIGHT, canvas);
}

/// A parent draws these for its children, since margins lie outside a child's own clip.
pub(super) fn draw_bounds(cx: &DrawCx, canvas: &mut dyn Canvas) {
    let (length, width) = (cx.px(dp(8)) as f32, cx.px(dp(1)) as f32);
    for child in cx.children.iter().map(|&child| cx.child(child)).filter(|child| !child.is_gone()) {
        let frame = child.frame().to_f32();
        let around = |insets: Insets, outwards: f32| {
            let near = Vector::new(insets.left as f32, insets.top as f32);
            let far = Vector::new(insets.right as f32, insets.bottom as f32);
            Rect::new(frame.min - near * outwards, frame.max + far * outwards)
        };
        let optical = around(child.optical_insets(), -1.0);
        draw_ring(optical, optical.inflate(-1.0, -1.0), OPTICAL_BOUNDS, canvas);
        draw_ring(around(child.margins(), 1.0), frame, MARGINS, canvas);
        for (x, inwards_x) in [(frame.min.x, 1.0), (frame.max.x, -1.0)] {
            for (y, inwards_y) in [(frame.min.y, 1.0), (frame.max.y, -1.0)] {
                for (across, down) in [(length, width), (width, length)] {
                    let tip = (x + across * inwards_x, y + down * inwards_y);
                    let arm = Rect::from_points([Point::new(x, y), tip.into()]);
                    canvas.draw_rect(arm, &Paint::fill(CORNERS));
                }
            }
        }
    }
}

/// Fills what is inside `outer` and outside `inner`.
fn draw_ring(outer: Rect, inner: Rect, color: Color, canvas: &mut dyn Canvas) {
    let inner = inner.intersection(&outer).unwrap_or(Rect::new(outer.min, outer.min));
    let sides = [
        rect(outer.min.x, outer.min.y, outer.max.x, inner.min.y),
        rect(outer.min.x, inner.max.y, outer.max.x, outer.max.y),
        rect(outer.min.x, inner.min.y, inner.min.x, inner.max.y),
        rect(inner.max.x, inner.min.y, outer.max.x, inner.max.y),
    ];
    for side in sides.into_iter().filter(|side| !side.is_empty()) {
        canvas.draw_rect(side, &Paint::fill(color));
    }
}
