//! Where glyphs land. Both back ends round their positions alike, so text lines up across them.

use viewroot_display_list::{Glyph, GlyphRun, IPoint, Point, Transform};

use super::place::Place;

/// Text with a larger em than this, in device pixels, is drawn from its outlines.
const MAX_BITMAP_EM: f32 = 128.0;
/// A glyph further out than this is on no surface.
const MAX_POSITION: f32 = 1e8;

/// A run of glyphs to draw.
#[derive(Clone, Copy)]
pub(crate) struct Glyphs<'a> {
    pub(crate) run: &'a GlyphRun,
    pub(crate) origin: Point,
    /// The standard deviation of a shadow's blur, in local pixels. Zero for the text itself.
    pub(crate) sigma: f32,
}

impl Glyphs<'_> {
    /// The scale and skew, by rows, at which to make a bitmap of each glyph. `None` if they are too
    /// large for that, or in perspective.
    pub(crate) fn bitmap_matrix(&self, place: &Place) -> Option<[f32; 4]> {
        let matrix = match place.transform.as_ref().map(Transform::to_rows) {
            None => [1.0, 0.0, 0.0, 1.0],
            Some([a, b, _, c, d, _, 0.0, 0.0, 1.0]) => [a, b, c, d],
            Some(_) => return None,
        };
        let extent = self.run.style().size + 3.0 * self.sigma;
        matrix.iter().all(|entry| entry.abs() * extent <= MAX_BITMAP_EM).then_some(matrix)
    }

    /// Each glyph's number, and its origin on the grid in quarter pixels. A level baseline lies on a
    /// whole pixel.
    #[inline]
    pub(crate) fn in_quarters(&self, place: &Place) -> impl Iterator<Item = (u16, IPoint)> {
        let is_level = place.transform.is_none_or(|transform| transform.to_rows()[3] == 0.0);
        self.run.glyphs().iter().filter_map(move |&Glyph { id, position }| {
            let at = place.point_on_grid(self.origin + position.to_vector())?;
            let is_near = at.x.abs() < MAX_POSITION && at.y.abs() < MAX_POSITION;
            if !is_near {
                return None;
            }
            let x = nearest(4.0 * at.x);
            let y = if is_level { 4 * nearest(at.y) } else { nearest(4.0 * at.y) };
            Some((id, IPoint::new(x, y)))
        })
    }
}

/// Rounds halves up. Unlike `f32::round`, it needs no call into the maths library.
#[inline]
fn nearest(value: f32) -> i32 {
    let toward_zero = (value + 0.5) as i32;
    toward_zero - i32::from(toward_zero as f32 > value + 0.5)
}
