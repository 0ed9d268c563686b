//! Gives each op to Skia's GPU canvas.
//!
//! Rectangles, ovals, images and text go as they are, since Skia batches them and the clip does not
//! change their pixels. Skia picks a way to draw a path by its clipped size, so paths and shadows
//! use the same masks as the software path does.

use std::{cell::RefCell, sync::Arc};

use skia_safe::{
    self as sk,
    canvas::{SaveLayerRec, SrcRectConstraint},
};
use smallvec::SmallVec;
use viewroot_display_list::{
    BlendMode, Color, GlyphRun, IRect, Image, Paint, Point, Rect, Shape, round_out,
};

use super::textures::{Texture, Textures};
use crate::{
    canvas::{
        caches::Caches,
        convert::{
            sampling, sk_blending, sk_color, sk_fill, sk_irect, sk_matrix, sk_rect, sk_rrect,
        },
        coverage::{self, Coverage, Pen},
        device::Device,
        fonts::sk_font,
        glyphs::Strike,
        mask::{Cover, Mask},
        place::Place,
    },
    rects::RectExt,
};

/// Between ops, Skia's canvas has no transform, and no clip but the pushed shapes.
pub(crate) struct Gpu<'a> {
    canvas: &'a sk::Canvas,
    textures: &'a RefCell<Textures>,
    caches: &'a Caches,
}

impl<'a> Gpu<'a> {
    pub(crate) fn new(
        canvas: &'a sk::Canvas,
        textures: &'a RefCell<Textures>,
        caches: &'a Caches,
    ) -> Self {
        Self { canvas, textures, caches }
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

    /// The coverage of a shape over the whole clip, to clip to.
    fn mask_shader(&self, place: &Place, shape: &Shape, bounds: Rect, pen: Pen<'_>) -> sk::Shader {
        let (mut mask, origin) = (Mask::new(place.clip.size()), place.clip.min);
        coverage::of_shape(self.caches, place, shape, bounds, pen, &mut |coverage| {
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
        texture
            .and_then(|texture| texture.to_shader(None, sk::FilterMode::Nearest, &at))
            .unwrap_or_else(sk::shaders::empty)
    }
}

fn matrix(place: &Place) -> sk::Matrix {
    let mut matrix = sk_matrix(&place.transform.unwrap_or_default());
    matrix.post_translate(place.offset.to_f32().to_tuple());
    matrix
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
        self.canvas.save();
        self.canvas.clip_shader(self.mask_shader(place, shape, shape.bounds(), Pen::FILL), None);
    }

    fn push_layer(&mut self, area: IRect, paint: &Paint) {
        let (bounds, paint) = (sk_rect(area.to_f32()), sk_blending(paint));
        self.canvas.save_layer(&SaveLayerRec::default().bounds(&bounds).paint(&paint));
    }

    fn pop(&mut self) {
        self.canvas.restore();
    }

    fn clear(&mut self, area: IRect, color: Color) {
        self.clipped(&Place::new(area), |canvas| {
            canvas.clear(sk_color(color));
        });
    }

    fn draw_shape(&mut self, place: &Place, shape: &Shape, paint: &Paint) {
        let Some(mut fill) = self.fill(paint) else { return };
        let pen = Pen { stroke: paint.stroke.as_ref(), anti_alias: paint.anti_alias, sigma: 0.0 };
        let bounds = shape.ink_bounds(paint);
        let pixels = match (shape, pen.stroke) {
            (Shape::Rect(rect), None) => place.whole_pixels(*rect, !paint.anti_alias),
            _ => None,
        };
        let is_plain = paint.shader.is_none()
            && paint.color_filter.is_none()
            && paint.blend_mode == BlendMode::SrcOver;
        if let Some(round) = analytic(place, shape, pen) {
            return self.placed(place, |canvas| {
                canvas.draw_rrect(round, &fill);
            });
        }
        if is_plain && pixels.is_none() {
            return coverage::of_shape(self.caches, place, shape, bounds, pen, &mut |coverage| {
                self.draw_coverage(place, coverage, paint.color);
            });
        }
        let shader = fill.shader().map(|shader| shader.with_local_matrix(&matrix(place)));
        fill.set_anti_alias(false).set_shader(shader);
        if let Some(pixels) = pixels {
            self.canvas.draw_irect(sk_irect(pixels.meet(place.clip)), &fill);
        } else {
            self.clipped(place, |canvas| {
                canvas
                    .clip_shader(self.mask_shader(place, shape, bounds, pen), None)
                    .draw_paint(&fill);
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
        let (Some(font), Some(fill)) = (sk_font(run.style()), self.fill(paint)) else { return };
        // Positions are rounded here as the software path rounds them, well clear of Skia's own steps.
        let strike = Strike::new(run.style(), place.transform.as_ref());
        let from_grid =
            place.transform.and_then(|transform| transform.inverse()).unwrap_or_default();
        let placed = run.glyphs().iter().filter_map(|glyph| {
            let at = match &strike {
                Some(strike) => {
                    from_grid.map_point(strike.quarters(place, origin, glyph)?.to_f32() / 4.0)?
                }
                None => origin + glyph.position.to_vector(),
            };
            at.is_finite().then_some((glyph.id, sk::Point::new(at.x, at.y)))
        });
        let (ids, positions): (SmallVec<[_; 128]>, SmallVec<[_; 128]>) = placed.unzip();
        self.placed(place, |canvas| {
            canvas.draw_glyphs_at(&ids, &positions[..], (0, 0), &font, &fill)
        });
    }
}
