//! Each thing that the scenes draw, as the Vello call that a program would make for it.

use std::sync::Arc;

use skrifa::{
    FontRef, MetadataProvider,
    instance::{LocationRef, Size},
};
use vello_cpu::{
    Glyph, Image, ImageSource, PixelMetadata, Pixmap, RasterizerSettings, RenderContext, Resources,
    TargetInit,
    kurbo::{self, Affine, BezPath, Cap, Circle, Rect, Shape, Stroke, Vec2},
    peniko::{Blob, Color, FontData, Gradient, ImageAlphaType, ImageSampler},
};

use crate::{
    harness::Result,
    motion::painter::{Fade, Join, Painter, Placement, Point, Rgb, Rounded},
};

/// How far a curve may be from the shape that it stands for, in pixels.
const TOLERANCE: f64 = 0.1;

pub struct Vello {
    context: RenderContext,
    resources: Resources,
    font: FontData,
    background: Color,
}

pub struct Line {
    size: f32,
    glyphs: Vec<Glyph>,
}

impl Vello {
    pub fn new(target: &Pixmap, font_file: Vec<u8>) -> Result<Self> {
        FontRef::new(&font_file)?;
        Ok(Self {
            context: RenderContext::new(target.width(), target.height()),
            resources: Resources::new(),
            font: FontData::new(Blob::from(font_file), 0),
            background: Color::WHITE,
        })
    }

    /// Turns what has been drawn since `clear` into pixels.
    pub fn render(&mut self, target: &mut Pixmap) {
        let target_init = TargetInit::Clear(self.background);
        let settings = RasterizerSettings { target_init, ..RasterizerSettings::default() };
        self.context.flush();
        self.context.render_with(target, &mut self.resources, settings);
    }

    /// Fills a blurred round rectangle, but for the middle of `caster`, which will hide it.
    fn blur_around(&mut self, caster: Rounded, shape: Rect, radius: f32, sigma: f32) {
        let reach = 2.5 * f64::from(sigma);
        let inset = f64::from(caster.radius) / 3.0;
        let hidden = rect(caster).inflate(-inset, -inset).to_path(TOLERANCE);
        let mut ring = shape.inflate(reach, reach).to_path(TOLERANCE);
        ring.extend(hidden.reverse_subpaths());
        self.context.fill_blurred_rounded_rect_in(&ring, &shape, radius, sigma, false);
    }
}

impl Painter for Vello {
    type Path = BezPath;
    type Image = Arc<Pixmap>;
    type Text = Line;

    fn polyline(&self, points: &[Point]) -> BezPath {
        let mut path = BezPath::with_capacity(points.len());
        path.move_to(points[0]);
        for &point in &points[1..] {
            path.line_to(point);
        }
        path
    }

    fn svg_path(&self, data: &str) -> BezPath {
        BezPath::from_svg(data).expect("the scenes' path data is valid")
    }

    fn image(&self, width: usize, height: usize, pixels: Vec<u8>) -> Arc<Pixmap> {
        let opaque = PixelMetadata::new(ImageAlphaType::AlphaPremultiplied, false);
        Arc::new(Pixmap::from_parts(pixels, width as u16, height as u16, opaque))
    }

    fn text(&self, text: &str, size: f32) -> Line {
        let font = FontRef::new(self.font.data.data()).expect("`new` has read the font");
        let metrics = font.glyph_metrics(Size::new(size), LocationRef::default());
        let mut glyphs = Vec::new();
        let mut x = 0.0;
        for character in text.chars() {
            let id = font.charmap().map(character).unwrap_or_default();
            glyphs.push(Glyph { id: id.to_u32(), x, y: 0.0 });
            x += metrics.advance_width(id).unwrap_or_default();
        }
        Line { size, glyphs }
    }

    fn clear(&mut self, color: Rgb) {
        self.context.reset();
        self.background = opaque(color);
    }

    fn placed(&mut self, placement: Placement, draw: impl FnOnce(&mut Self)) {
        let outer = *self.context.transform();
        let inner = Affine::scale(placement.scale.into())
            .then_rotate(placement.degrees.to_radians().into())
            .then_translate(kurbo::Point::from(placement.origin).to_vec2());
        self.context.set_transform(outer * inner);
        draw(self);
        self.context.set_transform(outer);
    }

    fn clipped(&mut self, shape: Rounded, draw: impl FnOnce(&mut Self)) {
        self.context.push_clip_path(&outline(shape));
        draw(self);
        self.context.pop_clip();
    }

    fn fill_rounded(&mut self, shape: Rounded, color: Rgb) {
        self.fill_path(&outline(shape), color);
    }

    fn fill_path(&mut self, path: &BezPath, color: Rgb) {
        self.context.set_paint(opaque(color));
        self.context.fill_path(path);
    }

    fn fade_path(&mut self, path: &BezPath, fade: Fade) {
        let gradient = Gradient::new_linear((0.0_f32, fade.top), (0.0_f32, fade.bottom));
        self.context.set_paint(gradient.with_stops([fade.from, fade.to].map(opaque)));
        self.context.fill_path(path);
    }

    fn stroke_path(&mut self, path: &BezPath, join: Join, color: Rgb) {
        let join = match join {
            Join::Bevel => kurbo::Join::Bevel,
            Join::Round => kurbo::Join::Round,
        };
        self.context.set_stroke(Stroke::new(2.0).with_caps(Cap::Butt).with_join(join));
        self.context.set_paint(opaque(color));
        self.context.stroke_path(path);
    }

    fn shade_circle(&mut self, center: Point, radius: f32, alpha: f32) {
        self.context.set_paint(Color::BLACK.with_alpha(alpha));
        self.context.fill_path(&Circle::new(center, radius.into()).to_path(TOLERANCE));
    }

    fn draw_image(&mut self, image: &Arc<Pixmap>, target: Rounded) {
        let target = rect(target);
        let across = target.width() / f64::from(image.width());
        let down = target.height() / f64::from(image.height());
        let stretch = Affine::scale_non_uniform(across, down);
        let image = ImageSource::Pixmap(Arc::clone(image));
        self.context.set_paint(Image { image, sampler: ImageSampler::default() });
        self.context.set_paint_transform(stretch.then_translate(target.origin().to_vec2()));
        self.context.fill_rect(&target);
        self.context.reset_paint_transform();
    }

    fn draw_text(&mut self, line: &Line, (x, y): Point, color: Rgb) {
        let glyphs = line.glyphs.iter().map(|glyph| Glyph { x: x + glyph.x, y, ..*glyph });
        self.context.set_paint(opaque(color));
        let run = self.context.glyph_run(&mut self.resources, &self.font);
        run.font_size(line.size).hint(false).fill_glyphs(glyphs).expect("Roboto has outlines");
    }

    /// Vello has no light, so the ambient and the spot shadow are each a blurred rectangle.
    fn draw_shadow(&mut self, caster: Rounded, elevation: f32) {
        let spread = elevation / 4.0;
        let ambient = rect(caster).inflate(spread.into(), spread.into());
        self.context.set_paint(Color::BLACK.with_alpha(0.039));
        self.blur_around(caster, ambient, caster.radius + spread, spread);

        let spot = rect(caster) + Vec2::new(0.0, 0.6 * f64::from(elevation));
        self.context.set_paint(Color::BLACK.with_alpha(0.19));
        self.blur_around(caster, spot, caster.radius, 0.64 * elevation);
    }
}

fn opaque(color: Rgb) -> Color {
    let [_, red, green, blue] = color.to_be_bytes();
    Color::from_rgb8(red, green, blue)
}

fn rect(shape: Rounded) -> Rect {
    Rect::from_origin_size((shape.x, shape.y), (f64::from(shape.width), f64::from(shape.height)))
}

fn outline(shape: Rounded) -> BezPath {
    rect(shape).to_rounded_rect(f64::from(shape.radius)).to_path(TOLERANCE)
}
