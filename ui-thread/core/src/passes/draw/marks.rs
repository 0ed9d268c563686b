//! Marks that the window draws over its views: layout bounds, and the accessibility highlight.

use viewroot_display_list::{Canvas, Color, Insets, Paint, Point, Rect, Vector, rect};
use viewroot_style::dp;

use crate::{tree::ViewState, view::DrawCx};

// The colours of Android's "Show layout bounds" and of its accessibility focus.
const OPTICAL_BOUNDS: Color = Color::RED;
const MARGINS: Color = Color::argb(0x3fff00ff);
const CORNERS: Color = Color::rgb(0x3f7fff);
const HIGHLIGHT: Color = Color::argb(0xbf39b500);

/// Which marks a window shows.
#[derive(Clone, Copy, Default)]
pub(crate) struct DebugMarks {
    pub(crate) layout_bounds: bool,
    /// Around the view that a screen reader is on, in the top view's coordinates.
    pub(crate) accessibility_focus: Option<Rect>,
}

pub(super) fn draw_accessibility_focus(top: &ViewState, area: Rect, canvas: &mut dyn Canvas) {
    let width = top.px(dp(3)) as f32;
    draw_ring(area, area.inflate(-width, -width), HIGHLIGHT, canvas);
}

/// A parent draws these for its children, since margins lie outside a child's own clip.
pub(super) fn draw_layout_bounds(parent: &DrawCx, canvas: &mut dyn Canvas) {
    for &child in parent.children.iter() {
        let child = parent.child(child);
        if child.is_gone() {
            continue;
        }
        let frame = child.frame().to_f32();
        let optical = grow(frame, child.optical_insets(), -1.0);
        draw_ring(optical, optical.inflate(-1.0, -1.0), OPTICAL_BOUNDS, canvas);
        draw_ring(grow(frame, child.margins(), 1.0), frame, MARGINS, canvas);
        draw_corners(parent, frame, canvas);
    }
}

/// Moves each side of `area` outwards by its inset times `factor`.
fn grow(area: Rect, insets: Insets, factor: f32) -> Rect {
    let near = Vector::new(insets.left as f32, insets.top as f32);
    let far = Vector::new(insets.right as f32, insets.bottom as f32);
    Rect::new(area.min - near * factor, area.max + far * factor)
}

fn draw_corners(parent: &ViewState, frame: Rect, canvas: &mut dyn Canvas) {
    let length = parent.px(dp(8)) as f32;
    let width = parent.px(dp(1)) as f32;
    for (x, inwards_x) in [(frame.min.x, 1.0), (frame.max.x, -1.0)] {
        for (y, inwards_y) in [(frame.min.y, 1.0), (frame.max.y, -1.0)] {
            for (across, down) in [(length, width), (width, length)] {
                let tip = Point::new(x + across * inwards_x, y + down * inwards_y);
                let arm = Rect::from_points([Point::new(x, y), tip]);
                canvas.draw_rect(arm, &Paint::fill(CORNERS));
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
