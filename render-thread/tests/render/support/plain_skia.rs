//! A canvas that gives each call straight to Skia's raster canvas, sharing no code with the back ends.

use skia_safe::{self as sk, gradient};
use viewroot_display_list::{kurbo::PathEl, *};

pub(crate) struct PlainSkia(sk::Surface);

impl PlainSkia {
    /// What `draw` leaves on a picture of `background`.
    pub(crate) fn picture(size: Size, background: Color, draw: impl FnOnce(&mut Self)) -> Image {
        let info = rgba(size);
        let flags = sk::SurfacePropsFlags::default();
        let linear_text =
            sk::SurfaceProps::new_with_text_properties(flags, sk::PixelGeometry::Unknown, 0.0, 1.0);
        let mut canvas = Self(sk::surfaces::raster(&info, None, Some(&linear_text)).unwrap());
        canvas.skia().clear(color(background));
        draw(&mut canvas);
        let mut bytes = vec![0; info.compute_min_byte_size()];
        assert!(canvas.0.read_pixels(&info, &mut bytes, info.min_row_bytes(), (0, 0)));
        Image::from_premultiplied(size, bytes).unwrap()
    }

    pub(crate) fn skia(&mut self) -> &sk::Canvas {
        self.0.canvas()
    }

    fn glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &sk::Paint) {
        let style = run.style();
        let face = sk::FontMgr::new().new_from_data(style.font.file(), None).unwrap();
        let mut font = sk::Font::from_typeface(face, style.size);
        font.set_hinting(sk::FontHinting::None).set_subpixel(true).set_linear_metrics(true);
        // Large text is drawn from its outlines, just where they fall.
        font.set_baseline_snap(style.size <= 128.0);
        let ids: Vec<_> = run.glyphs().iter().map(|glyph| glyph.id).collect();
        let positions: Vec<sk::Point> =
            run.glyphs().iter().map(|glyph| glyph.position.to_tuple().into()).collect();
        self.skia().draw_glyphs_at(&ids, &positions[..], origin.to_tuple(), &font, paint);
    }
}

impl Canvas for PlainSkia {
    fn save(&mut self) {
        self.skia().save();
    }

    fn save_layer(&mut self, bounds: Rect, layer: &Paint) {
        let (bounds, layer) = (edges(bounds), paint(layer));
        self.skia().save_layer(&sk::canvas::SaveLayerRec::default().bounds(&bounds).paint(&layer));
    }

    fn restore(&mut self) {
        self.skia().restore();
    }

    fn concat(&mut self, transform: &Transform) {
        self.skia().concat(&matrix(transform));
    }

    fn clip(&mut self, shape: &Shape) {
        self.skia().clip_path(&path(shape), None, true);
    }

    fn draw_shape(&mut self, shape: &Shape, with: &Paint) {
        self.skia().draw_path(&path(shape), &paint(with));
    }

    fn draw_image_rect(&mut self, pixels: &Image, source: Rect, target: Rect, with: &Paint) {
        let source = Some((&edges(source), sk::canvas::SrcRectConstraint::Strict));
        let (pixels, target) = (image(pixels), edges(target));
        self.skia().draw_image_rect_with_sampling_options(
            pixels,
            source,
            target,
            sampling(with),
            &paint(with),
        );
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, with: &Paint) {
        self.glyphs(run, origin, &paint(with));
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        self.glyphs(run, origin + shadow.offset, &blurred(shadow.color, shadow.sigma()));
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        drawing.draw_at(Timestamp::default(), self);
    }
}

pub(crate) fn blurred(with: Color, sigma: f32) -> sk::Paint {
    let mut blurred = paint(&Paint::fill(with));
    blurred.set_mask_filter(sk::MaskFilter::blur(sk::BlurStyle::Normal, sigma, true));
    blurred
}

pub(crate) fn path(shape: &Shape) -> sk::Path {
    let at = |point: kurbo::Point| (point.x as f32, point.y as f32);
    match shape {
        Shape::Rect(rect) => sk::Path::rect(edges(*rect), None),
        Shape::Oval(oval) => sk::Path::oval(edges(*oval), None),
        Shape::Line(from, to) => sk::Path::line(from.to_tuple(), to.to_tuple()),
        Shape::RoundRect(RoundRect { rect, radii }) => {
            let radii = radii.map(|radius| sk::Vector::new(radius, radius));
            sk::Path::rrect(sk::RRect::new_rect_radii(edges(*rect), &radii), None)
        }
        Shape::Path(path) => {
            let mut builder = sk::PathBuilder::new();
            if path.fill_rule() == FillRule::EvenOdd {
                builder.set_fill_type(sk::PathFillType::EvenOdd);
            }
            for element in path.curves().iter() {
                match element {
                    PathEl::MoveTo(to) => builder.move_to(at(to)),
                    PathEl::LineTo(to) => builder.line_to(at(to)),
                    PathEl::QuadTo(a, to) => builder.quad_to(at(a), at(to)),
                    PathEl::CurveTo(a, b, to) => builder.cubic_to(at(a), at(b), at(to)),
                    PathEl::ClosePath => builder.close(),
                };
            }
            builder.detach()
        }
        other => panic!("plain Skia has no way to draw {other:?}"),
    }
}

fn paint(from: &Paint) -> sk::Paint {
    let mut paint = sk::Paint::default();
    paint.set_color(color(from.color)).set_anti_alias(from.anti_alias);
    paint.set_blend_mode(blend_mode(from.blend_mode));
    paint.set_shader(from.shader.as_deref().and_then(|of| shader(of, from)));
    paint.set_color_filter(from.color_filter.as_deref().and_then(|filter| match filter {
        ColorFilter::Blend(with, mode) => sk::color_filters::blend(color(*with), blend_mode(*mode)),
        ColorFilter::Matrix(rows) => Some(sk::color_filters::matrix_row_major(rows, None)),
        other => panic!("plain Skia has no way to draw {other:?}"),
    }));
    if let Some(pen) = &from.stroke {
        paint.set_stroke(true).set_stroke_width(pen.width).set_stroke_miter(pen.miter_limit);
        paint.set_stroke_cap(
            [sk::PaintCap::Butt, sk::PaintCap::Round, sk::PaintCap::Square][pen.cap as usize],
        );
        paint.set_stroke_join(
            [sk::PaintJoin::Miter, sk::PaintJoin::Round, sk::PaintJoin::Bevel][pen.join as usize],
        );
        paint.set_path_effect(
            pen.dash.as_ref().and_then(|dash| sk::PathEffect::dash(&dash.intervals, dash.phase)),
        );
    }
    paint
}

fn shader(from: &Shader, paint: &Paint) -> Option<sk::Shader> {
    let tile = |mode: TileMode| {
        [sk::TileMode::Clamp, sk::TileMode::Repeat, sk::TileMode::Mirror][mode as usize]
    };
    let from = match from {
        Shader::Gradient(gradient) => gradient,
        Shader::Image { image: pixels, tile: (x, y), transform } => {
            return image(pixels).to_shader(
                (tile(*x), tile(*y)),
                sampling(paint),
                &matrix(transform),
            );
        }
        other => panic!("plain Skia has no way to draw {other:?}"),
    };
    let positions: Vec<_> = from.stops.iter().map(|stop| stop.0).collect();
    let colors: Vec<_> = from.stops.iter().map(|stop| sk::Color4f::from(color(stop.1))).collect();
    let colors = gradient::Colors::new(&colors, Some(&positions), tile(from.tile), None);
    let in_premul = gradient::interpolation::InPremul::Yes;
    let ramp = gradient::Gradient::new(
        colors,
        gradient::Interpolation { in_premul, ..Default::default() },
    );
    match from.shape {
        GradientShape::Linear { from, to } => {
            gradient::shaders::linear_gradient((from.to_tuple(), to.to_tuple()), &ramp, None)
        }
        GradientShape::Radial { center, radius } => {
            gradient::shaders::radial_gradient((center.to_tuple(), radius), &ramp, None)
        }
        GradientShape::Sweep { center } => {
            gradient::shaders::sweep_gradient(center.to_tuple(), (0.0, 360.0), &ramp, None)
        }
        other => panic!("plain Skia has no way to draw {other:?}"),
    }
}

fn blend_mode(mode: BlendMode) -> sk::BlendMode {
    match mode {
        BlendMode::SrcOver => sk::BlendMode::SrcOver,
        BlendMode::SrcIn => sk::BlendMode::SrcIn,
        BlendMode::Multiply => sk::BlendMode::Multiply,
        other => panic!("{other:?} is held to its formula instead"),
    }
}

fn sampling(paint: &Paint) -> sk::FilterMode {
    if paint.anti_alias { sk::FilterMode::Linear } else { sk::FilterMode::Nearest }
}

fn image(image: &Image) -> sk::Image {
    let (info, bytes) = (rgba(image.size()), sk::Data::new_copy(image.premultiplied()));
    sk::images::raster_from_data(&info, bytes, info.min_row_bytes()).unwrap()
}

fn rgba(size: Size) -> sk::ImageInfo {
    sk::ImageInfo::new(size.to_tuple(), sk::ColorType::RGBA8888, sk::AlphaType::Premul, None)
}

fn matrix(transform: &Transform) -> sk::Matrix {
    let [a, b, c, d, e, f, g, h, i] = transform.to_rows();
    sk::Matrix::new_all(a, b, c, d, e, f, g, h, i)
}

fn edges(rect: Rect) -> sk::Rect {
    sk::Rect::new(rect.min.x, rect.min.y, rect.max.x, rect.max.y)
}

fn color(color: Color) -> sk::Color {
    color.to_argb().into()
}
