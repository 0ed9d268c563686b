//! Images that say which of their parts may stretch.
//!
//! A nine-patch has a frame one pixel wide. Black marks on its top and left select the columns and
//! rows that stretch. Black marks on its bottom and right select where content goes, and red marks
//! at the ends of those two sides give the optical insets.

use std::ops::Range;

use viewroot_display_list::{
    Axis, Canvas, Color, IPoint, Image, ImageError, Insets, Outline, Paint, Size, rect,
};

use super::{
    Draw, DrawableCx,
    geometry::{image_scale, mirrored, scale_length, scale_size, shrink},
};

/// The most that Android's compiled form can hold.
const MAX_PATCHES: usize = 127;

/// Why an image is not a nine-patch.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NinePatchError {
    /// There is nothing inside the frame.
    #[error("a nine-patch must be at least 3 x 3 pixels")]
    TooSmall,
    /// A pixel of the frame is neither a mark nor blank.
    #[error("the frame's pixel at ({}, {}) is {color}, not black, red or blank", .0.x, .0.y, color = .1)]
    Frame(IPoint, Color),
    /// The marks cut the image into too many parts.
    #[error("the frame cuts the image into more than {MAX_PATCHES} patches")]
    TooManyPatches,
    /// The inside could not be made into an image.
    #[error(transparent)]
    Image(#[from] ImageError),
}

/// An image whose corners keep their size while its middle stretches.
#[derive(Clone, Debug)]
pub struct NinePatchDrawable {
    image: Image,
    columns: Vec<Band>,
    rows: Vec<Band>,
    padding: Insets,
    optical_insets: Insets,
    density: Option<f32>,
    auto_mirrored: bool,
}

/// Neighbouring columns or rows that all stretch, or all do not.
#[derive(Clone, Debug)]
struct Band {
    pixels: Range<i32>,
    stretches: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Blank,
    Black,
    Red,
}

impl NinePatchDrawable {
    /// Reads the marks on the frame of a `.9.png` image.
    ///
    /// # Errors
    /// If the image is under 3 x 3 pixels, has a pixel on its frame that is not black, red or
    /// blank, or is cut into more than 127 patches.
    pub fn new(framed: &Image) -> Result<Self, NinePatchError> {
        let Size { width, height, .. } = framed.size();
        if width < 3 || height < 3 {
            return Err(NinePatchError::TooSmall);
        }
        let (top, left) = (marks(framed, Axis::Horizontal, 0)?, marks(framed, Axis::Vertical, 0)?);
        let bottom = marks(framed, Axis::Horizontal, height - 1)?;
        let right = marks(framed, Axis::Vertical, width - 1)?;
        let (columns, rows) = (bands(&top), bands(&left));
        if columns.len() * rows.len() > MAX_PATCHES {
            return Err(NinePatchError::TooManyPatches);
        }
        let sides = |(left, right), (top, bottom)| Insets::new(top, right, bottom, left);
        Ok(Self {
            image: without_frame(framed)?,
            columns,
            rows,
            padding: sides(content_margins(&bottom, &top), content_margins(&right, &left)),
            optical_insets: sides(red_ends(&bottom), red_ends(&right)),
            density: None,
            auto_mirrored: false,
        })
    }

    /// Says how many of the image's pixels make one dp.
    #[must_use]
    pub fn density(self, density: f32) -> Self {
        Self { density: Some(density), ..self }
    }

    /// Reflects the image, and its padding, when its owner is right-to-left.
    #[must_use]
    pub fn auto_mirrored(self, auto_mirrored: bool) -> Self {
        Self { auto_mirrored, ..self }
    }

    fn mirrors(&self, cx: &DrawableCx) -> bool {
        self.auto_mirrored && cx.direction.is_rtl()
    }

    fn scaled(&self, cx: &DrawableCx, insets: Insets) -> Insets {
        let px = |side| scale_length(side, image_scale(self.density, cx));
        let Insets { top, right, bottom, left, .. } = insets;
        let (left, right) = if self.mirrors(cx) { (right, left) } else { (left, right) };
        Insets::new(px(top), px(right), px(bottom), px(left))
    }

    fn draw_patches(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        let bounds = cx.bounds.to_f32();
        let scale = image_scale(self.density, cx);
        let xs = edges(&self.columns, bounds.min.x, bounds.width(), scale);
        let ys = edges(&self.rows, bounds.min.y, bounds.height(), scale);
        let paint = cx.tinted(Paint::default());
        for (row, y) in self.rows.iter().zip(ys.windows(2)) {
            for (column, x) in self.columns.iter().zip(xs.windows(2)) {
                let (across, down) = (&column.pixels, &row.pixels);
                let [left, top, right, bottom] =
                    [across.start, down.start, across.end, down.end].map(|edge| edge as f32);
                let source = rect(left, top, right, bottom);
                let target = rect(x[0], y[0], x[1], y[1]);
                if !target.is_empty() {
                    canvas.draw_image_rect(&self.image, source, target, &paint);
                }
            }
        }
    }
}

impl Draw for NinePatchDrawable {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        if !cx.bounds.is_empty() {
            mirrored(self.mirrors(cx), cx.bounds, canvas, |canvas| self.draw_patches(cx, canvas));
        }
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        scale_size(self.image.size(), image_scale(self.density, cx))
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        self.scaled(cx, self.padding)
    }

    fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        self.scaled(cx, self.optical_insets)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        let visible = shrink(cx.bounds, self.optical_insets(cx));
        self.image.is_opaque().then(|| Outline::round_rect(visible.to_f32(), 0.0))
    }

    fn is_opaque(&self, _cx: &DrawableCx) -> bool {
        self.image.is_opaque()
    }
}

/// The marks along one side of the frame, corners left out.
fn marks(framed: &Image, axis: Axis, across: i32) -> Result<Vec<Mark>, NinePatchError> {
    // Old tools drew the frame on white, which the corner gives away.
    let on_white = framed.pixel(IPoint::zero()) == Some(Color::WHITE);
    let mark = |along| {
        let point = IPoint::from(axis.pack(along, across));
        match framed.pixel(point).unwrap_or_default() {
            Color::BLACK => Ok(Mark::Black),
            Color::RED => Ok(Mark::Red),
            color if color.alpha() == 0 || on_white && color == Color::WHITE => Ok(Mark::Blank),
            color => Err(NinePatchError::Frame(point, color)),
        }
    };
    (1..axis.pick(framed.size().width, framed.size().height) - 1).map(mark).collect()
}

/// A side with no mark stretches as a whole.
fn bands(marks: &[Mark]) -> Vec<Band> {
    let unmarked = !marks.contains(&Mark::Black);
    let mut bands = Vec::new();
    let mut start = 0;
    for run in marks.chunk_by(|a, b| (*a == Mark::Black) == (*b == Mark::Black)) {
        let end = start + run.len() as i32;
        bands.push(Band { pixels: start..end, stretches: unmarked || run[0] == Mark::Black });
        start = end;
    }
    bands
}

/// The distances from the ends to the content, which is the stretching part unless it is marked.
fn content_margins(content: &[Mark], stretch: &[Mark]) -> (i32, i32) {
    let marks = if content.contains(&Mark::Black) { content } else { stretch };
    let black = |mark: &Mark| *mark == Mark::Black;
    let margin = |found: Option<usize>| found.unwrap_or(0) as i32;
    (margin(marks.iter().position(black)), margin(marks.iter().rev().position(black)))
}

fn red_ends(marks: &[Mark]) -> (i32, i32) {
    let red = |mark: &&Mark| **mark == Mark::Red;
    (marks.iter().take_while(red).count() as i32, marks.iter().rev().take_while(red).count() as i32)
}

fn without_frame(framed: &Image) -> Result<Image, ImageError> {
    let size = framed.size() - Size::splat(2);
    let rows = framed.premultiplied().chunks_exact(framed.size().width as usize * 4);
    let inside = rows.skip(1).take(size.height as usize).map(|row| &row[4..row.len() - 4]);
    Image::from_premultiplied(size, inside.collect::<Vec<_>>().concat())
}

/// Where the bands begin and end on the canvas: on whole pixels, so that no seam shows.
///
/// When even the fixed bands do not fit, they shrink in proportion and the others vanish.
fn edges(bands: &[Band], start: f32, length: f32, scale: f32) -> Vec<f32> {
    let total = |stretches| -> f32 {
        let alike = bands.iter().filter(|band| band.stretches == stretches);
        alike.map(|band| band.pixels.len() as f32).sum()
    };
    let (fixed, stretching) = (total(false), total(true));
    let fixed_scale = scale.min(length / fixed);
    let stretch_scale = (length - fixed * fixed_scale) / stretching;
    let mut edges = Vec::with_capacity(bands.len() + 1);
    edges.push(start);
    let mut end = 0.0_f32;
    for band in bands {
        let band_scale = if band.stretches { stretch_scale } else { fixed_scale };
        end += band.pixels.len() as f32 * band_scale;
        edges.push(start + end.round());
    }
    edges
}
