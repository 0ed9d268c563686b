//! Gives each op to Skia's GPU canvas.
//!
//! Images, ordinary text, and upright rectangles and circles go as they are: Skia batches them, and
//! the clip does not change their pixels. Skia picks a way to draw anything else by its clipped
//! size, so all that uses the same masks as the software path does.

use std::{cell::RefCell, sync::Arc};

use skia_safe::{
    self as sk,
    canvas::{SaveLayerRec, SrcRectConstraint},
};
use smallvec::SmallVec;
use viewroot_display_list::{Color, GlyphRun, IRect, Image, Paint, Point, Rect, Shape, round_out};

use super::textures::{Texture, Textures};
use crate::{
    canvas::{
        caches::Caches,
        convert::{
            blends_plainly, sampling, sk_blending, sk_color, sk_fill, sk_irect, sk_matrix, sk_rect,
            sk_rrect,
        },
        coverage::{self, Coverage, Pen, Sink},
        device::Device,
        fonts::sk_font,
        glyphs::Strike,
        large_glyphs::{self, LargeGlyph},
        mask::{Cover, Mask},
        place::Place,
    },
    rects::RectExt,
};

/// Between ops, Skia's canvas has no transform, and no clip but the pushed shapes and layers.
pub(crate) struct Gpu<'a> {
    canvas: &'a sk::Canvas,
    textures: &'a RefCell<Textures>,
    caches: &'a Caches,
    /// Skia's save count before each push.
    pushed: SmallVec<[usize; 8]>,
}

impl<'a> Gpu<'a> {
    pub(crate) fn new(
        canvas: &'a sk::Canvas,
        textures: &'a RefCell<Textures>,
        caches: &'a Caches,
    ) -> Self {
        Self { canvas, textures, caches, pushed: SmallVec::new() }
    }

    pub(crate) fn textures(&self) -> &'a RefCell<Textures> {
        self.textures
    }

    pub(in crate::canvas) fn draw_texture(
        &mut self,
        place: &Place,
        texture: &Texture,
        paint: &Paint,
    ) {
        let surface = self.textures.borrow().layer(texture);
        let bounds = Rect::from_size(texture.size().to_f32());
        if let Some(mut surface) = surface {
            self.draw_sk_image(place, &surface.image_snapshot(), bounds, bounds, paint);
        }
    }

    /// Runs `draw` in device coordinates, clipped to the place. Skia needs no scissor for an op that
    /// is inside its clip, so the ops of a frame still batch.
    fn clipped(&self, place: &Place, draw: impl FnOnce(&sk::Canvas)) {
        self.canvas.save();
        draw(self.canvas.clip_irect(sk_irect(place.clip), None));
        self.canvas.restore();
    }

    /// The same in local coordinates.
    fn placed(&self, place: &Place, draw: impl FnOnce(&sk::Canvas)) {
        self.clipped(place, |canvas| draw(canvas.concat(&matrix(place))));
    }

    fn fill(&self, paint: &Paint) -> Option<sk::Paint> {
        sk_fill(paint, |image| self.textures.borrow_mut().image(image))
    }

    fn draw_sk_image(
        &self,
        place: &Place,
        image: &sk::Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    ) {
        let whole = round_out(source).size().to_tuple() == (image.width(), image.height());
        let constraint = if whole { SrcRectConstraint::Fast } else { SrcRectConstraint::Strict };
        self.placed(place, |canvas| {
            let source = Some((&sk_rect(source), constraint));
            canvas.draw_image_rect_with_sampling_options(
                image,
                source,
                sk_rect(target),
                sampling(paint),
                &sk_blending(paint),
            );
        });
    }

    /// Paints the clip through the coverage that `cover` gives. `fill` is in local coordinates.
    fn fill_through(&self, place: &Place, fill: sk::Paint, cover: impl FnOnce(Sink<'_>)) {
        let (mask, fill) = (self.mask_shader(place, cover), on_device(place, fill));
        self.clipped(place, |canvas| {
            canvas.clip_shader(mask, None).draw_paint(&fill);
        });
    }

    /// The same for any paint, by the cheaper way if it is a plain colour.
    fn paint_through(&mut self, place: &Place, paint: &Paint, cover: impl FnOnce(Sink<'_>)) {
        if paint.shader.is_none() && blends_plainly(paint) {
            cover(&mut |coverage| self.draw_coverage(place, coverage, paint.color));
        } else if let Some(fill) = self.fill(paint) {
            self.fill_through(place, fill, cover);
        }
    }

    fn draw_large(&mut self, glyph: LargeGlyph, paint: &Paint) {
        let caches = self.caches;
        match glyph {
            LargeGlyph::Picture(place, image, target) => {
                self.draw_image(&place, &image, image.bounds(), target, paint)
            }
            LargeGlyph::Outline(place, outline) => {
                self.paint_through(&place, paint, |sink| outline.cover(caches, &place, sink))
            }
        }
    }

    /// The coverage that `cover` gives over the whole clip, to clip to.
    fn mask_shader(&self, place: &Place, cover: impl FnOnce(Sink<'_>)) -> sk::Shader {
        let (mut mask, origin) = (Mask::new(place.clip.size()), place.clip.min);
        cover(&mut |coverage| {
            coverage.runs(place.clip, &mut |y, columns, cover| {
                let row = &mut mask.row_mut(y - origin.y)[(columns.start - origin.x) as usize..]
                    [..columns.len()];
                match cover {
                    Cover::Even(cover) => row.fill(cover),
                    Cover::Each(covers) => row.copy_from_slice(covers),
                }
            });
        });
        let texture = self.textures.borrow_mut().mask(&Arc::new(mask));
        let at = sk::Matrix::translate(origin.to_f32().to_tuple());
        // Raw, because an ordinary shader of a mask takes its colour from its input. In a clip that
        // is the coverage of the shape or glyph, which would then count twice.
        texture
            .and_then(|texture| texture.to_raw_shader(None, sk::FilterMode::Nearest, &at))
            .unwrap_or_else(sk::shaders::empty)
    }
}

fn matrix(place: &Place) -> sk::Matrix {
    let mut matrix = sk_matrix(&place.transform.unwrap_or_default());
    matrix.post_translate(place.offset.to_f32().to_tuple());
    matrix
}

/// Moves a paint from local coordinates to the device's, for filling whole pixels.
fn on_device(place: &Place, mut fill: sk::Paint) -> sk::Paint {
    let shader = fill.shader().map(|shader| shader.with_local_matrix(&matrix(place)));
    fill.set_anti_alias(false).set_shader(shader);
    fill
}

/// The shape, if Skia has a shader for it whose result does not depend on the clip.
fn analytic(place: &Place, shape: &Shape, pen: Pen<'_>) -> Option<sk::RRect> {
    let scale = place.upright_scale().filter(|_| pen.stroke.is_none() && pen.anti_alias)?;
    let is_circular =
        |radii: [f32; 4]| scale.x == scale.y && radii == [radii[0]; 4] && radii[0] * scale.x >= 1.0;
    match shape {
        Shape::RoundRect(round) if is_circular(round.radii) => Some(sk_rrect(round)),
        Shape::Oval(oval)
            if oval.width() == oval.height() && is_circular([oval.width() / 2.0; 4]) =>
        {
            Some(sk::RRect::new_oval(sk_rect(*oval)))
        }
        _ => None,
    }
}

impl Device for Gpu<'_> {
    fn push_clip(&mut self, place: &Place, shape: &Shape) {
        self.pushed.push(self.canvas.save());
        let mask = self.mask_shader(place, |sink| {
            coverage::of_shape(self.caches, place, shape, shape.bounds(), Pen::FILL, sink);
        });
        self.canvas.clip_shader(mask, None);
    }

    fn push_layer(&mut self, area: IRect, paint: &Paint) {
        let (bounds, paint) = (sk_rect(area.to_f32()), sk_blending(paint));
        // Skia disregards the bounds of a layer whose paint can change empty pixels.
        self.pushed.push(self.canvas.save());
        self.canvas.clip_irect(sk_irect(area), None);
        self.canvas.save_layer(&SaveLayerRec::default().bounds(&bounds).paint(&paint));
    }

    fn pop(&mut self) {
        if let Some(count) = self.pushed.pop() {
            self.canvas.restore_to_count(count);
        }
    }

    fn clear(&mut self, area: IRect, color: Color) {
        self.clipped(&Place::new(area), |canvas| {
            canvas.clear(sk_color(color));
        });
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let pen = Pen { stroke: paint.stroke.as_ref(), anti_alias: paint.anti_alias, sigma: 0.0 };
        if let (Shape::Rect(rect), None) = (shape, pen.stroke)
            && let Some(pixels) = place.whole_pixels(*rect, !paint.anti_alias)
        {
            if let Some(fill) = self.fill(paint) {
                self.canvas.draw_irect(sk_irect(pixels.meet(place.clip)), &on_device(place, fill));
            }
        } else if let Some(round) = analytic(place, shape, pen) {
            if let Some(fill) = self.fill(paint) {
                self.placed(place, |canvas| _ = canvas.draw_rrect(round, &fill));
            }
        } else {
            let (caches, bounds) = (self.caches, shape.ink_bounds(paint));
            self.paint_through(place, paint, |sink| {
                coverage::of_shape(caches, place, shape, bounds, pen, sink)
            });
        }
    }

    fn draw_coverage(&mut self, place: &Place, coverage: &Coverage, color: Color) {
        let Some(mask) = self.textures.borrow_mut().mask(&coverage.mask) else { return };
        let paint = sk::Paint::new(sk::Color4f::from(sk_color(color)), None);
        // A stretched middle is cut short outside the clip, to keep the coordinates small.
        let size = coverage.mask.size();
        let area = coverage.area.meet(place.clip.grown(size.width.max(size.height)));
        let (middle, area) = (coverage.middle(), sk_rect(area.to_f32()));
        self.clipped(place, |canvas| {
            let middle = sk::IRect::from_xywh(middle.x, middle.y, 1, 1);
            canvas.draw_image_nine(&mask, middle, area, sk::FilterMode::Nearest, Some(&paint));
        });
    }

    fn draw_image(
        &mut self,
        place: &Place,
        image: &Image,
        source: Rect,
        target: Rect,
        paint: &Paint,
    ) {
        let texture = self.textures.borrow_mut().image(image);
        texture.inspect(|texture| self.draw_sk_image(place, texture, source, target, paint));
    }

    fn draw_glyphs(&mut self, place: &Place, run: &GlyphRun, origin: Point, paint: &Paint) {
        let Some(strike) = Strike::new(run.style(), place.transform.as_ref()) else {
            let glyphs = large_glyphs::of_run(self.caches, place, run, origin);
            return glyphs.into_iter().for_each(|glyph| self.draw_large(glyph, paint));
        };
        let (Some(font), Some(fill)) = (sk_font(run.style()), self.fill(paint)) else { return };
        // Positions are rounded here as the software path rounds them, well clear of Skia's own steps.
        let from_grid =
            place.transform.and_then(|transform| transform.inverse()).unwrap_or_default();
        let placed = run.glyphs().iter().filter_map(|glyph| {
            let at = from_grid.map_point(strike.quarters(place, origin, glyph)?.to_f32() / 4.0)?;
            at.is_finite().then_some((glyph.id, sk::Point::new(at.x, at.y)))
        });
        let (ids, positions): (SmallVec<[_; 128]>, SmallVec<[_; 128]>) = placed.unzip();
        self.placed(place, |canvas| {
            canvas.draw_glyphs_at(&ids, &positions[..], (0, 0), &font, &fill)
        });
    }
}
