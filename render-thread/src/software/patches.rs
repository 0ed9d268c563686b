//! Finds where kept pixels are one flat colour.
//!
//! Most of a layer is usually its background. Blending that as a colour gives the same bytes as
//! blending the pixels, with half the arithmetic and none of the reading. `tests/render/layers.rs`
//! compares the two.

use viewroot_display_list::{IRect, irect};

use super::pixels::{Pixel, Pixels, Rows};
use crate::rects::{Offset, RectExt};

/// Pixels are judged in squares of this side.
const SIDE: usize = 8;

/// What fills a patch.
#[derive(Clone, Copy)]
pub(super) enum Filling<'a> {
    Flat(Pixel),
    Varied(Rows<'a>),
}

struct Patch {
    area: IRect,
    /// `None` if its pixels vary.
    color: Option<Pixel>,
    /// Where in `varied` they then start.
    start: usize,
}

/// A picture, as rectangles that hold each of its pixels once.
pub(crate) struct Patches {
    /// From the top down.
    all: Vec<Patch>,
    /// Copied together, so that they are read in order.
    varied: Vec<Pixel>,
}

impl Patches {
    /// `None` unless most of the picture is flat.
    pub(crate) fn of(pixels: &Pixels) -> Option<Self> {
        let mut all = cut(pixels);
        let uneven = all.iter().filter(|patch| patch.color.is_none());
        let count = uneven.map(|patch| patch.area.area() as usize).sum();
        if count > pixels.size().area() as usize / 2 {
            return None;
        }
        let mut varied = Vec::with_capacity(count);
        for Patch { area, start, .. } in all.iter_mut().filter(|patch| patch.color.is_none()) {
            *start = varied.len();
            area.y_range().for_each(|y| varied.extend(pixels.rows().run(y, area.x_range())));
        }
        all.shrink_to_fit();
        Some(Self { all, varied })
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&*self.all) + size_of_val(&*self.varied)
    }

    /// The parts that are within `clip`, when the picture's corner is at `offset`.
    pub(super) fn within(
        &self,
        clip: IRect,
        offset: Offset,
    ) -> impl Iterator<Item = (IRect, Filling<'_>)> {
        let rows = clip.moved_back(offset).y_range();
        let first = self.all.partition_point(|patch| patch.area.max.y <= rows.start);
        let beside = self.all[first..].iter().take_while(move |patch| patch.area.min.y < rows.end);
        beside.filter_map(move |patch| {
            let area = patch.area.moved(offset);
            let (data, stride) = (&self.varied[patch.start..], area.width() as usize);
            let varied = Filling::Varied(Rows { data, stride, origin: area.min });
            Some((area.intersection(&clip)?, patch.color.map_or(varied, Filling::Flat)))
        })
    }
}

/// Joins like squares into strips, and like strips into rectangles.
fn cut(pixels: &Pixels) -> Vec<Patch> {
    let (size, mut all, mut above) = (pixels.size(), Vec::<Patch>::new(), 0);
    for top in (0..size.height).step_by(SIDE) {
        let (bottom, strip) = (size.height.min(top + SIDE as i32), all.len());
        for left in (0..size.width).step_by(SIDE) {
            let area = irect(left, top, size.width.min(left + SIDE as i32), bottom);
            let color = flat_color(pixels, area);
            match all[strip..].last_mut().filter(|last| last.color == color) {
                Some(last) => last.area.max.x = area.max.x,
                None => all.push(Patch { area, color, start: 0 }),
            }
        }
        let look = |patch: &Patch| (patch.area.max.x, patch.color);
        if all[above..strip].iter().map(look).eq(all[strip..].iter().map(look)) {
            all.truncate(strip);
            all[above..].iter_mut().for_each(|patch| patch.area.max.y = bottom);
        } else {
            above = strip;
        }
    }
    all
}

fn flat_color(pixels: &Pixels, area: IRect) -> Option<Pixel> {
    let row = |y| pixels.rows().run(y, area.x_range());
    let color = row(area.min.y)[0];
    area.y_range().all(|y| row(y).iter().all(|&pixel| pixel == color)).then_some(color)
}
