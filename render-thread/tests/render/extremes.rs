//! Nothing that a frame can hold makes the render thread panic, hang or draw the next frame wrongly.

use std::{sync::Arc, time::Duration};

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, Bitmap};

use crate::support::{
    art,
    dice::{Dice, seeds},
    pictures::{assert_alike, at},
    stage::{BACKENDS, INTERVAL, ROOT, Stage},
};

const FLOATS: [f32; 14] = [
    f32::NAN,
    f32::INFINITY,
    f32::NEG_INFINITY,
    f32::MAX,
    f32::MIN,
    1e-40,
    1e-6,
    0.0,
    -1.0,
    3e4,
    2e7,
    -9e8,
    9e8,
    5e9,
];
const INTEGERS: [i32; 7] = [i32::MIN, i32::MAX, i32::MAX - 9, -(1 << 30), 1 << 30, 16_000, -1];

/// Makes values that are mostly ordinary, so that the absurd ones among them get far.
struct Absurd(Dice);

impl Absurd {
    fn float(&mut self) -> f32 {
        if self.0.one_in(5) { self.0.pick(&FLOATS) } else { self.0.float(0.0..30.0) }
    }

    fn int(&mut self) -> i32 {
        if self.0.one_in(3) { self.0.pick(&INTEGERS) } else { self.0.int(0..20) }
    }

    fn point(&mut self) -> Point {
        Point::new(self.float(), self.float())
    }

    fn rect(&mut self) -> Rect {
        Rect::new(-self.point(), self.point())
    }

    fn irect(&mut self) -> IRect {
        irect(self.int() / -2, self.int().min(5), self.int(), self.int())
    }

    fn transform(&mut self) -> Transform {
        let mut rows = Transform::default().to_rows();
        (0..2).for_each(|_| rows[self.0.int(0..9) as usize] = self.float());
        Transform::from_rows(rows)
    }

    fn shape(&mut self) -> Shape {
        match self.0.int(0..6) {
            0 => Shape::Rect(self.rect()),
            1 => Shape::RoundRect(RoundRect::new(self.rect(), self.float())),
            2 => Shape::Oval(self.rect()),
            3 => Shape::Line(self.point(), self.point()),
            4 => Shape::Path(Path::arc(self.rect(), self.float(), 9.0 * self.float(), true)),
            _ => Shape::Path(Path::polyline([self.point(), self.point(), self.point()])),
        }
    }

    fn paint(&mut self) -> Paint {
        let (paint, image) =
            (art::paint(&mut self.0, Size::splat(40)), art::checkers(2, Color::BLUE));
        let (pen, tile) = (Stroke::new(self.float()), (TileMode::Repeat, TileMode::Mirror));
        let shape = GradientShape::Radial { center: self.point(), radius: self.float() };
        match self.0.int(0..8) {
            0 => Paint::stroke(Color::RED, pen),
            1 => {
                Paint::stroke(Color::RED, pen.with_dash([self.float(), self.float()], self.float()))
            }
            2 => paint.with_shader(Gradient::new(
                shape,
                [(self.float(), Color::RED), (self.float(), Color::BLUE)],
            )),
            3 => paint.with_shader(Shader::Image { image, tile, transform: self.transform() }),
            4 => paint.with_color_filter(ColorFilter::Matrix([self.float(); 20])),
            _ => paint,
        }
    }

    fn op(&mut self, canvas: &mut dyn Canvas) {
        let (paint, color, image) =
            (self.paint(), Color::RED, art::checkers(self.0.int(0..5), Color::BLUE));
        let (bounds, center, size) = (self.rect(), self.point(), self.float());
        let (pressed, released) = (Timestamp::default(), Some(Timestamp::NEVER));
        let ripple = Ripple { touch: self.point(), center, radius: size, color, pressed, released };
        match self.0.int(0..14) {
            0 => canvas.save_layer(bounds, &paint),
            1 => canvas.restore(),
            2 => canvas.concat(&self.transform()),
            3 => canvas.translate(center.x, center.y),
            4 => canvas.clip(&self.shape()),
            5 => canvas.draw_image_rect(&image, self.rect(), bounds, &paint),
            6 => canvas.draw_glyphs(&art::text("Ag", size), center, &paint),
            7 => canvas.draw_glyphs(&art::emoji(size), center, &paint),
            8 => canvas.draw_animated(&AnimatedDrawing::Ripple(ripple)),
            9 => canvas.draw_animated(&AnimatedDrawing::Spinner(Spinner {
                bounds,
                thickness: size,
                color,
            })),
            _ => canvas.draw_shape(&self.shape(), &paint),
        }
    }

    fn restyle(&mut self, node: &mut RenderProperties) {
        let pair = self.point().to_vector();
        match self.0.int(0..15) {
            0 => node.frame = self.irect(),
            1 | 2 => node.scroll = IPoint::new(self.int(), self.int()),
            3 => node.transform.translation = pair,
            4 => node.transform.scale = pair / 10.0,
            5 => {
                (node.transform.rotation, node.transform.pivot) = (self.float(), Some(self.point()))
            }
            6 => (node.transform.tilt, node.transform.camera_distance) = (pair * 3.0, self.float()),
            7 => (node.alpha, node.overlapping) = (pair.x / 30.0, self.0.one_in(2)),
            8 | 9 => {
                let outline =
                    Outline { shape: RoundRect::new(self.rect(), pair.x), alpha: self.float() };
                (node.outline, node.elevation) = (Some(Arc::new(outline)), pair.y);
                node.clip_to_outline = self.0.one_in(2);
            }
            10 => {
                (node.clip_to_bounds, node.clip_bounds) =
                    (false, self.0.one_in(2).then(|| self.irect()))
            }
            11 => node.layer = self.0.pick(&[LayerType::Software, LayerType::Hardware]),
            12 => (node.project_background, node.projection_receiver) = (true, self.0.one_in(2)),
            _ => {
                (node.scrolling, node.scrollbar_alpha) = (Some(Arc::new(self.scrolling())), pair.x)
            }
        }
    }

    fn scrolling(&mut self) -> Scrolling {
        let limits = ScrollLimits { min: self.int(), max: self.int() };
        let axis = with!(
            ScrollAxis::default(),
            limits = limits,
            recorded = None,
            scrollbar = true,
            fading_edge = self.float()
        );
        let style = with!(
            ScrollbarStyle::default(),
            color = Color::RED,
            thickness = self.float(),
            on_left = false,
            round = self.0.one_in(2)
        );
        let padding = Insets::new(self.int(), 0, self.int(), 0);
        with!(
            Scrolling::default(),
            horizontal = axis,
            vertical = axis,
            padding = padding,
            style = style
        )
    }

    fn animation(&mut self) -> Animation {
        use AnimatedProperty::*;
        let duration = self.0.pick(&[Duration::ZERO, 3 * INTERVAL, Duration::MAX]);
        let repeat =
            self.0.pick(&[Repeat::Never, Repeat::Reverse(u32::MAX), Repeat::RestartForever]);
        let timing =
            Timing { duration, interpolator: Interpolator::Overshoot(self.float()), repeat };
        let tween = Curve::Tween { to: self.float().into(), timing };
        let fling = Curve::Fling(Fling::new(self.float(), self.float()));
        let property =
            self.0.pick(&[TranslationY, ScaleX, RotationX, Alpha, Scroll(Axis::Vertical)]);
        Animation {
            property,
            start: Timestamp::default(),
            from: self.float().into(),
            curve: self.0.pick(&[tween, fling]),
        }
    }

    fn edit(&mut self, stage: &mut Stage, ids: &[NodeId]) {
        let (id, section) = (self.0.pick(ids), self.0.pick(&Section::ALL));
        match self.0.int(0..12) {
            0..5 => stage.draw(id, section, |canvas| (0..4).for_each(|_| self.op(canvas))),
            5 => stage.change(id, NodeChange::Animations([self.animation()].into())),
            6 => stage.set_children(id, |children| children.clip = Some(self.irect())),
            _ => stage.set(id, |node| self.restyle(node)),
        }
    }
}

fn survives(backend: Backend, count: u64) {
    let mut stage = Stage::on(backend, 48, 40);
    stage.add_box(ROOT, irect(30, 20, 40, 30), Color::GREEN);
    stage.show();
    let before = stage.pixels();
    for seed in seeds(count) {
        println!("seed {seed}");
        let (mut absurd, mut ids) = (Absurd(Dice::new(seed)), Vec::new());
        for _ in 0..3 {
            ids.push(stage.add_box(*ids.last().unwrap_or(&ROOT), irect(2, 2, 44, 36), Color::GRAY));
        }
        for _ in 0..6 {
            (0..2).for_each(|_| absurd.edit(&mut stage, &ids));
            stage.advance_to(stage.clock.now() + INTERVAL);
            stage.show();
        }
        stage.set_children(ROOT, |children| children.nodes.truncate(1));
        ids.into_iter().for_each(|id| stage.change(id, NodeChange::Remove));
        stage.show();
        assert_alike(&stage.pixels(), &before, &format!("seed {seed}, with its nodes gone"));
    }
}

#[test]
fn software_survives_absurd_numbers_everywhere() {
    survives(Backend::Software, 150);
}

#[test]
fn gl_survives_absurd_numbers_everywhere() {
    survives(Backend::Gl, 20);
}

#[test]
fn a_corrupt_font_spoils_only_its_own_text() {
    let roboto = art::ROBOTO.file();
    let mut dice = Dice::new(0);
    let noisy = roboto
        .iter()
        .enumerate()
        .map(|(index, &byte)| byte ^ if index > 400 && dice.one_in(40) { 0xff } else { 0 });
    let files =
        [Vec::new(), b"not a font".to_vec(), roboto[..roboto.len() / 9].to_vec(), noisy.collect()];
    let mut fonts = files.map(|file| Font::new(file, 0, Vec::new())).to_vec();
    fonts.extend(
        [(u32::MAX, 400.0), (0, f32::NAN)]
            .map(|(index, weight)| Font::new(roboto, index, vec![(*b"wght", weight)])),
    );
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 200, 80);
        stage.draw(ROOT, Section::Content, |canvas| {
            canvas.draw_glyphs(
                &art::text("I", 36.0),
                Point::new(2.0, 76.0),
                &Paint::fill(Color::RED),
            );
            canvas.clip_rect(rect(0.0, 0.0, 200.0, 40.0));
            for (font, size) in fonts.iter().flat_map(|font| [(font, 12.0), (font, 300.0)]) {
                let run = art::glyphs(art::style(font, size), (30..60).chain([u16::MAX]), 0.5);
                canvas.draw_glyphs(&run, Point::new(0.0, 20.0), &Paint::default());
            }
        });
        stage.show();
        assert_eq!(at(&stage.pixels(), 6, 60), Color::RED);
    }
}

/// Nests `depth` nodes, and returns the innermost.
fn nest(stage: &mut Stage, depth: usize, style: impl Fn(usize, &mut RenderProperties)) -> NodeId {
    (0..depth).fold(ROOT, |parent, level| {
        let id = stage.add(parent, irect(0, 0, 16, 16));
        stage.set(id, |node| style(level, node));
        id
    })
}

#[test]
fn a_tree_at_the_depth_limit_draws_with_layers_all_the_way_down() {
    let layers = [LayerType::None, LayerType::Software, LayerType::Hardware];
    for backend in BACKENDS {
        let mut stage = Stage::on(backend, 16, 16);
        let leaf = nest(&mut stage, 272, |level, node| {
            (node.layer, node.alpha) = (layers[level % 3], 0.9999)
        });
        for color in [Color::RED, Color::BLUE] {
            stage.fill(leaf, color);
            assert_eq!(stage.show().work.layers_updated, 272);
            assert_eq!(at(&stage.pixels(), 8, 8), color);
        }
    }
}

#[test]
fn a_tree_far_past_the_limit_is_cut_off() {
    let mut stage = Stage::new(16, 16);
    let leaf = nest(&mut stage, 5000, |_, node| node.layer = LayerType::Software);
    stage.fill(leaf, Color::RED);
    stage.fill(NodeId::new(1000), Color::BLUE);
    stage.show();
    assert_eq!(at(&stage.pixels(), 8, 8), Color::BLUE);
}

#[test]
fn cycles_twins_and_unknown_children_are_drawn_at_most_once() {
    let mut stage = Stage::new(20, 20);
    let outer = stage.add(ROOT, irect(0, 0, 20, 20));
    let inner = stage.add_box(outer, irect(0, 0, 20, 20), Color::RED.faded(0.5));
    stage.set_children(inner, |children| children.nodes = vec![ROOT, NodeId::new(999)]);
    stage.set_children(outer, |children| {
        (children.nodes, children.overlay) = (vec![inner; 2], vec![inner])
    });
    assert_eq!(stage.show().work.ops_replayed, 1);

    stage.set_children(inner, |children| children.nodes = vec![outer, inner]);
    stage.frame.repaint_all = true;
    assert!(stage.show().work.ops_replayed <= 1);
}

#[test]
fn a_node_with_the_largest_id_is_drawn() {
    let mut stage = Stage::new(20, 20);
    let near = stage.add_box(ROOT, irect(0, 0, 20, 20), Color::RED);
    let far = NodeId::new(u32::MAX);
    stage.set_children(ROOT, |children| children.nodes = vec![far]);
    let to_far = stage.frame.changes.iter_mut().filter(|(node, _)| *node == near);
    to_far.for_each(|(node, _)| *node = far);
    stage.show();
    assert_eq!(at(&stage.pixels(), 9, 9), Color::RED);
}

#[test]
fn a_font_that_is_no_longer_used_is_freed() {
    let file: Arc<[u8]> = art::ROBOTO.file().into();
    let mut bitmap = Bitmap::new(Size::new(40, 40)).unwrap();
    for size in [12.0, 300.0].repeat(10) {
        let font = Font::new(file.clone(), 0, Vec::new());
        let run = art::glyphs(art::style(&font, size), 40..44, 0.5);
        bitmap.draw_glyphs(&run, Point::new(0.0, 30.0), &Paint::default());
    }
    assert!(Arc::strong_count(&file) <= 3, "{} are held", Arc::strong_count(&file));
}
