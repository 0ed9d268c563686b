//! Render effects, text shadows, outline paths and surfaces, as data: how far each reaches, what a
//! recorder keeps of it, and how it prints.

use std::sync::Arc;

use viewroot_display_list::*;

const INK: Rect = rect(10.0, 10.0, 20.0, 20.0);
const LAYER: IRect = irect(0, 0, 40, 20);

fn run(glyphs: usize) -> GlyphRun {
    let font = Font::new(b"a stand-in for a font file", 0, Vec::new());
    let style = GlyphStyle { font, size: 12.0, fake_bold: false, fake_italic: false };
    let glyph = Glyph { id: 1, position: Point::zero() };
    GlyphRun::new(style, vec![glyph; glyphs].into(), 0..glyphs, INK)
}

fn record(draw: impl FnOnce(&mut Recorder)) -> DisplayList {
    let mut recorder = Recorder::new();
    draw(&mut recorder);
    recorder.finish()
}

fn tint() -> RenderEffect {
    RenderEffect::color_filter(ColorFilter::Blend(Color::RED, BlendMode::SrcIn))
}

/// A canvas written before there were text shadows or surfaces. It lists the calls that it gets.
#[derive(Default)]
struct PlainCanvas(Vec<Op>);

impl Canvas for PlainCanvas {
    fn save(&mut self) {}
    fn save_layer(&mut self, _: Rect, _: &Paint) {}
    fn restore(&mut self) {}
    fn concat(&mut self, _: &Transform) {}
    fn clip(&mut self, _: &Shape) {}
    fn draw_animated(&mut self, _: &AnimatedDrawing) {}

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        self.0.push(Op::Shape(shape.clone(), paint.clone()));
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        self.0.push(Op::Image { image: image.clone(), source, target, paint: paint.clone() });
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        self.0.push(Op::Glyphs(run.clone(), origin, paint.clone()));
    }
}

#[test]
fn a_radius_becomes_androids_sigma_and_a_bad_one_no_blur() {
    assert!((blur_sigma(10.0) - 6.2735).abs() < 1e-4);
    assert_eq!([0.0, -3.0, f32::NAN].map(blur_sigma), [0.0; 3]);
    assert_eq!([1000.0, f32::INFINITY].map(blur_sigma), [128.0; 2]);
}

#[test]
fn reach_follows_the_wider_radius_and_adds_up_along_a_chain() {
    let wide = RenderEffect::blur(1.0, 10.0, EdgeTreatment::Clamp);
    let narrow = RenderEffect::blur(4.0, f32::NAN, EdgeTreatment::Decal);
    assert_eq!([wide.reach(), narrow.reach(), tint().reach()], [21, 11, 0]);
    assert_eq!(RenderEffect::chain(wide, RenderEffect::chain(tint(), narrow)).reach(), 32);
}

#[test]
fn only_a_decal_blur_grows_the_output() {
    let clamp = RenderEffect::blur(10.0, 10.0, EdgeTreatment::Clamp);
    let decal = RenderEffect::blur(4.0, 4.0, EdgeTreatment::Decal);
    assert_eq!(clamp.output_bounds(LAYER), LAYER);
    assert_eq!(tint().output_bounds(LAYER), LAYER);
    assert_eq!(decal.output_bounds(IRect::zero()), IRect::zero());

    let widest = irect(i32::MIN, i32::MIN, i32::MAX, i32::MAX);
    assert_eq!(decal.output_bounds(widest), widest);

    let twice = RenderEffect::chain(decal.clone(), RenderEffect::chain(clamp, decal));
    assert_eq!(twice.output_bounds(LAYER), LAYER.inflate(22, 22));
}

#[test]
fn an_effect_prints_in_the_order_that_it_applies() {
    let effect = RenderEffect::chain(tint(), RenderEffect::blur(1.0, 2.5, EdgeTreatment::Decal));
    let text = effect.to_string();
    assert!(text.starts_with("blur (1.0, 2.5) Decal then filter Blend("), "{text}");
}

#[test]
fn an_effect_adds_no_clip() {
    let blur = RenderEffect::blur(4.0, 4.0, EdgeTreatment::Decal);
    let unclipped = with!(RenderProperties::default(), frame = LAYER, clip_to_bounds = false);
    assert_eq!(with!(unclipped, effect = Some(Arc::new(blur))).clip(), None);
}

#[test]
fn an_outline_path_is_clipped_to_only_together_with_an_outline() {
    let path = Path::polyline([INK.min, Point::new(20.0, 10.0), INK.max]);
    let outline = Outline::round_rect(INK, 0.0);
    let clipped = with!(RenderProperties::default(), clip_to_outline = true);
    let plain = with!(clipped, outline = Some(Arc::new(outline)));
    let shaped = with!(plain, outline_path = Some(path.clone()));

    assert_eq!(plain.outline_clip(), Some(Shape::RoundRect(outline.shape)));
    assert_eq!(shaped.outline_clip(), Some(Shape::Path(path)));
    assert_eq!(with!(shaped, outline = None).outline_clip(), None);
    assert_eq!(with!(shaped, clip_to_outline = false).outline_clip(), None);
}

#[test]
fn a_text_shadows_bounds_hold_its_offset_and_its_blur() {
    let shadow = TextShadow::new(4.0, Vector::new(3.0, -2.0), Color::BLACK);
    let list = record(|canvas| canvas.draw_glyph_shadow(&run(2), Point::new(100.0, 0.0), &shadow));

    assert_eq!(list.bounds(Section::Content), rect(101.0, -4.0, 135.0, 30.0));
    assert_eq!(
        list.to_string(),
        "content\n  shadow of 2 glyphs of 12 px at (100.0, 0.0) #ff000000 blur 4 offset (3.0, -2.0)\n"
    );
}

#[test]
fn shadows_and_surfaces_that_cannot_show_are_not_recorded() {
    let shadow = TextShadow::new(4.0, Vector::zero(), Color::BLACK);
    let list = record(|canvas| {
        let at = Point::zero();
        canvas.draw_glyph_shadow(&run(0), at, &shadow);
        canvas.draw_glyph_shadow(&run(1), at, &with!(shadow, color = Color::TRANSPARENT));
        canvas.draw_glyph_shadow(&run(1), at, &with!(shadow, offset = Vector::splat(f32::NAN)));
        canvas.draw_surface(&BufferQueue::new(), Rect::zero());
        canvas.draw_surface(&BufferQueue::new(), rect(0.0, 0.0, f32::INFINITY, 1.0));
    });
    assert_eq!(list.op_count(), 0);
}

#[test]
fn a_recorded_surface_shows_what_is_queued_later() {
    let queue = BufferQueue::new();
    let list = record(|canvas| canvas.draw_surface(&queue, INK));
    let black = Op::Shape(Shape::Rect(INK), Paint::fill(Color::BLACK));
    let replay = || {
        let mut canvas = PlainCanvas::default();
        list.replay(Section::Content, EVERYWHERE, &mut canvas);
        canvas.0
    };
    assert_eq!(list.bounds(Section::Content), INK);
    assert_eq!(list.to_string(), "content\n  surface [10, 10, 20, 20] with no image\n");
    assert_eq!(replay(), std::slice::from_ref(&black));

    let image = Image::from_rgba(Size::new(2, 1), vec![9; 8]).unwrap();
    queue.queue(image.clone());

    let source = image.bounds();
    assert_eq!(list.to_string(), "content\n  surface [10, 10, 20, 20] showing Image(2 x 1)\n");
    assert_eq!(
        replay(),
        [black, Op::Image { image, source, target: INK, paint: Paint::default() }]
    );
}

#[test]
fn a_canvas_that_cannot_blur_draws_a_sharp_shadow() {
    let (run, mut canvas) = (run(1), PlainCanvas::default());
    let shadow = TextShadow::new(4.0, Vector::new(1.0, 2.0), Color::BLUE);
    canvas.draw_glyph_shadow(&run, Point::new(10.0, 10.0), &shadow);
    assert_eq!(canvas.0, [Op::Glyphs(run, Point::new(11.0, 12.0), Paint::fill(Color::BLUE))]);
}

/// Every op is as large as the largest, which is a run of glyphs and its paint.
#[test]
fn no_op_is_larger_than_a_run_of_glyphs() {
    assert!(size_of::<Op>() <= size_of::<(GlyphRun, Point, Paint)>());
}
