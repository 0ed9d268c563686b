//! Each thing that the scenes draw, as the Skia call that a program would make for it.

use skia_safe::{
    AlphaType, Color, ColorType, Data, FilterMode, Font, FontHinting, FontMgr, Image, ImageInfo,
    Paint, PaintJoin, Path, PathBuilder, RRect, Rect, Surface, TextBlob, TileMode, Typeface,
    images,
};

use crate::{
    harness::Result,
    motion::painter::{Fade, Join, Painter, Placement, Point, Rgb, Rounded},
};

pub struct Skia {
    surface: Surface,
    typeface: Typeface,
}

impl Skia {
    pub fn new(surface: Surface, font_file: &[u8]) -> Result<Self> {
        let typeface = FontMgr::new().new_from_data(font_file, None);
        Ok(Self { surface, typeface: typeface.ok_or("Skia cannot read the font")? })
    }
}

impl Painter for Skia {
    type Path = Path;
    type Image = Image;
    type Text = TextBlob;

    fn polyline(&self, points: &[Point]) -> Path {
        let mut path = PathBuilder::new();
        path.move_to(points[0]);
        for &point in &points[1..] {
            path.line_to(point);
        }
        path.detach()
    }

    fn svg_path(&self, data: &str) -> Path {
        Path::from_svg(data).expect("the scenes' path data is valid")
    }

    fn image(&self, width: usize, height: usize, pixels: Vec<u8>) -> Image {
        let size = (width as i32, height as i32);
        let info = ImageInfo::new(size, ColorType::RGBA8888, AlphaType::Opaque, None);
        images::raster_from_data(&info, Data::new_copy(&pixels), 4 * width)
            .expect("the pixels fill the size")
    }

    fn text(&self, text: &str, size: f32) -> TextBlob {
        let mut font = Font::new(&self.typeface, size);
        font.set_subpixel(true).set_hinting(FontHinting::None);
        TextBlob::new(text, &font).expect("no line of the scenes is empty")
    }

    fn clear(&mut self, color: Rgb) {
        self.surface.canvas().clear(opaque(color));
    }

    fn placed(&mut self, placement: Placement, draw: impl FnOnce(&mut Self)) {
        let canvas = self.surface.canvas();
        canvas.save();
        // Skia returns at once from a turn by 0 and a scale by 1.
        canvas.translate(placement.origin).rotate(placement.degrees, None);
        canvas.scale((placement.scale, placement.scale));
        draw(self);
        self.surface.canvas().restore();
    }

    fn clipped(&mut self, shape: Rounded, draw: impl FnOnce(&mut Self)) {
        let canvas = self.surface.canvas();
        canvas.save();
        canvas.clip_rrect(rrect(shape), None, true);
        draw(self);
        self.surface.canvas().restore();
    }

    fn fill_rounded(&mut self, shape: Rounded, color: Rgb) {
        self.surface.canvas().draw_rrect(rrect(shape), &paint(color));
    }

    fn fill_path(&mut self, path: &Path, color: Rgb) {
        self.surface.canvas().draw_path(path, &paint(color));
    }

    fn fade_path(&mut self, path: &Path, fade: Fade) {
        let ends = ((0.0, fade.top), (0.0, fade.bottom));
        let colors = [fade.from, fade.to].map(opaque);
        #[allow(deprecated, reason = "its successor makes the same shader")]
        let shader = skia_safe::gradient_shader::linear(
            ends,
            &colors[..],
            None,
            TileMode::Clamp,
            None,
            None,
        );
        self.surface.canvas().draw_path(path, paint(0).set_shader(shader));
    }

    fn stroke_path(&mut self, path: &Path, join: Join, color: Rgb) {
        let mut pen = paint(color);
        pen.set_stroke(true).set_stroke_width(2.0);
        pen.set_stroke_join(match join {
            Join::Bevel => PaintJoin::Bevel,
            Join::Round => PaintJoin::Round,
        });
        self.surface.canvas().draw_path(path, &pen);
    }

    fn shade_circle(&mut self, center: Point, radius: f32, alpha: f32) {
        self.surface.canvas().draw_circle(center, radius, paint(0).set_alpha_f(alpha));
    }

    fn draw_image(&mut self, image: &Image, target: Rounded) {
        let (canvas, linear) = (self.surface.canvas(), FilterMode::Linear);
        canvas.draw_image_rect_with_sampling_options(image, None, rect(target), linear, &paint(0));
    }

    fn draw_text(&mut self, text: &TextBlob, baseline_start: Point, color: Rgb) {
        self.surface.canvas().draw_text_blob(text, baseline_start, &paint(color));
    }

    /// The shadow that Android's renderer asks Skia for, with the light above the window's top.
    fn draw_shadow(&mut self, caster: Rounded, elevation: f32) {
        let outline = Path::rrect(rrect(caster), None);
        let light = (self.surface.width() as f32 / 2.0, 0.0, 600.0);
        let [ambient, spot] = [10, 48].map(|alpha| Color::BLACK.with_a(alpha));
        let height = (0.0, 0.0, elevation);
        self.surface.canvas().draw_shadow(&outline, height, light, 800.0, ambient, spot, None);
    }
}

fn opaque(color: Rgb) -> Color {
    Color::new(0xff00_0000 | color)
}

fn paint(color: Rgb) -> Paint {
    let mut paint = Paint::default();
    paint.set_anti_alias(true).set_color(opaque(color));
    paint
}

fn rect(shape: Rounded) -> Rect {
    Rect::from_xywh(shape.x, shape.y, shape.width, shape.height)
}

fn rrect(shape: Rounded) -> RRect {
    RRect::new_rect_xy(rect(shape), shape.radius, shape.radius)
}
