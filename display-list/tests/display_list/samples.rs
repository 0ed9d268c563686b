//! Frames with every kind of thing in them. The files in `data` hold these frames, so they must not
//! change.

use std::{sync::Arc, time::Duration};

use viewroot_display_list::{kurbo::BezPath, *};

const AREA: Rect = rect(1.0, 2.0, 30.5, 40.0);
const AT: Point = Point::new(3.0, 4.5);

/// All that version 1 of the capture format can hold.
pub(crate) fn everything(font: &Font, image: &Image) -> Frame {
    let (root, child) = (NodeId::new(0), NodeId::new(1));
    let mut recorder = Recorder::new();
    recorder.begin(Section::Background);
    shapes(&mut recorder);
    recorder.begin(Section::Content);
    paints(&mut recorder, image);
    recorder.begin(Section::Foreground);
    others(&mut recorder, font, image);
    let clip = Some(irect(1, 2, 3, 4));
    recorder.set_children(with!(
        Children::default(),
        nodes = vec![child],
        clip = clip,
        overlay = vec![NodeId::new(2)]
    ));
    let at = Timestamp::from_nanos;
    with!(
        Frame::default(),
        id = FrameId(7),
        size = Size::new(64, 48),
        background = Color::YELLOW,
        root = Some(root),
        changes = vec![
            (child, NodeChange::Remove),
            (root, NodeChange::DisplayList(Arc::new(recorder.finish()))),
            (root, NodeChange::Properties(properties())),
            (child, NodeChange::Animations(animations())),
        ],
        repaint_all = true,
        times = with!(
            UiTimes::default(),
            intended_vsync = at(1),
            vsync = at(2),
            interval = Duration::new(1, 3),
            input_start = at(4),
            animation_start = at(5),
            traversal_start = at(6),
            draw_start = at(7),
            sync_queued = at(8)
        )
    )
}

/// All that version 2 of the capture format adds.
pub(crate) fn effects(font: &Font, queue: &BufferQueue) -> Frame {
    let style = GlyphStyle { font: font.clone(), size: 9.0, fake_bold: false, fake_italic: true };
    let run = GlyphRun::new(style, [Glyph { id: 3, position: AT }].into(), 0..1, AREA);
    let mut recorder = Recorder::new();
    recorder.draw_glyph_shadow(&run, AT, &TextShadow::new(2.5, Vector::new(1.0, -2.0), Color::RED));
    recorder.draw_surface(queue, AREA);

    let tint = RenderEffect::color_filter(ColorFilter::Blend(Color::BLUE, BlendMode::SrcIn));
    let clamp = RenderEffect::blur(1.0, 2.0, EdgeTreatment::Clamp);
    let decal = RenderEffect::blur(3.0, 4.0, EdgeTreatment::Decal);
    let effect = RenderEffect::chain(RenderEffect::chain(tint, clamp), decal);
    let properties = with!(
        properties(),
        outline_path = Some(Path::polyline([AREA.min, AT, AREA.max])),
        effect = Some(Arc::new(effect))
    );

    let node = NodeId::new(1);
    let changes = vec![
        (node, NodeChange::DisplayList(Arc::new(recorder.finish()))),
        (node, NodeChange::Properties(properties)),
    ];
    with!(Frame::new(FrameId(8), Size::new(64, 48)), root = Some(node), changes = changes)
}

fn shapes(canvas: &mut Recorder) {
    let curves = BezPath::from_svg("M1 2L3 4Q5 6 7 8C9 10 11 12 13 14Z").unwrap();
    let pen = |cap, join| Stroke::new(2.5).with_cap(cap).with_join(join);
    let round = RoundRect { rect: AREA, radii: [1.0, 2.0, 3.0, 4.0] };
    let dashed = pen(Cap::Butt, Join::Round).with_dash([3.0, 1.0], 0.5);
    canvas.draw_shape(&Shape::RoundRect(round), &Paint::stroke(Color::RED, dashed));
    canvas.draw_oval(AREA, &Paint::stroke(Color::RED, pen(Cap::Round, Join::Bevel)));
    canvas.draw_line(AT, AREA.max, &Paint::stroke(Color::RED, pen(Cap::Square, Join::Miter)));
    canvas
        .draw_path(&Path::new(curves, FillRule::EvenOdd), &Paint::default().with_anti_alias(false));
}

fn paints(canvas: &mut Recorder, image: &Image) {
    use BlendMode::*;
    let colors = [Color::RED, Color::BLUE];
    let (tile, transform) = ((TileMode::Mirror, TileMode::Repeat), Transform::scale(2.0, 3.0));
    let shaders = [
        Gradient::linear(AT, AREA.max, &colors).into(),
        Gradient::radial(AT, 9.0, &colors).into(),
        Gradient::sweep(AT, &colors).into(),
        Shader::Image { image: image.clone(), tile, transform },
    ];
    let matrix = ColorFilter::Matrix(std::array::from_fn(|index| index as f32));
    let filters = [ColorFilter::Blend(Color::GREEN, SrcIn), matrix];
    let modes = [
        Clear, Src, Dst, SrcOver, DstOver, SrcIn, DstIn, SrcOut, DstOut, SrcAtop, DstAtop, Xor,
        Plus, Modulate, Screen, Overlay, Darken, Lighten, Difference, Multiply,
    ];
    let shaded = shaders.into_iter().map(|shader| Paint::default().with_shader(shader));
    let filtered = filters.map(|filter| Paint::default().with_color_filter(filter));
    let blended = modes.map(|mode| Paint::default().with_blend_mode(mode));
    shaded.chain(filtered).chain(blended).for_each(|paint| canvas.draw_rect(AREA, &paint));
}

fn others(canvas: &mut Recorder, font: &Font, image: &Image) {
    let (color, paint) = (Color::GRAY, Paint::opacity(0.5));
    let style = GlyphStyle { font: font.clone(), size: 14.0, fake_bold: true, fake_italic: false };
    let glyphs = [5, 6, 7].map(|id| Glyph { id, position: AT * f32::from(id) });
    canvas.save_layer(AREA, &paint);
    canvas.save();
    canvas.concat(&Transform::from_rows([1.0, 0.25, 3.0, 0.5, 2.0, 4.0, 0.0, 0.0078125, 1.0]));
    canvas.clip_rect(AREA);
    canvas.draw_image(image, AREA, &paint);
    canvas.draw_glyphs(&GlyphRun::new(style, glyphs.into(), 1..3, AREA), AT, &paint);
    let (pressed, released) = (Timestamp::from_nanos(9), Some(Timestamp::from_nanos(10)));
    let ripple = Ripple { touch: AT, center: AREA.center(), radius: 6.0, color, pressed, released };
    canvas.draw_animated(&AnimatedDrawing::Ripple(ripple));
    canvas.draw_animated(&AnimatedDrawing::Spinner(Spinner {
        bounds: AREA,
        thickness: 2.0,
        color,
    }));
    canvas.draw_animated(&AnimatedDrawing::SweepingBar(SweepingBar { bounds: AREA, color }));
}

fn properties() -> RenderProperties {
    let (limits, recorded) = (ScrollLimits::new(-1, 90), Some(ScrollLimits::new(2, 30)));
    let scrolling = with!(
        Scrolling::default(),
        horizontal = ScrollAxis::default(),
        vertical = with!(
            ScrollAxis::default(),
            limits = limits,
            recorded = recorded,
            scrollbar = true,
            fading_edge = 8.0
        ),
        padding = Insets::new(1, 2, 3, 4),
        style = with!(
            ScrollbarStyle::default(),
            color = Color::GRAY,
            thickness = 3.0,
            on_left = true,
            round = false
        ),
        solid_color = Some(Color::WHITE),
        indicator_color = None
    );
    let transform = NodeTransform {
        translation: Vector::new(1.0, 2.0),
        scale: Vector::new(3.0, 4.0),
        rotation: 5.0,
        tilt: Vector::new(6.0, 7.0),
        pivot: Some(AT),
        camera_distance: 800.0,
    };
    with!(
        RenderProperties::default(),
        frame = irect(1, 2, 60, 40),
        scroll = IPoint::new(5, 6),
        transform = transform,
        alpha = 0.75,
        elevation = 2.0,
        translation_z = 3.0,
        outline = Some(Arc::new(Outline::round_rect(AREA, 4.0))),
        clip_bounds = Some(irect(2, 3, 50, 30)),
        scrolling = Some(Arc::new(scrolling)),
        scrollbar_alpha = 0.5,
        layer = LayerType::Hardware,
        clip_to_outline = true,
        projection_receiver = true
    )
}

fn animations() -> Box<[Animation]> {
    use {AnimatedProperty::*, Interpolator::*, Repeat::*};
    let tweens = [
        (TranslationX, Linear, Never),
        (TranslationY, AccelerateDecelerate, Restart(2)),
        (TranslationZ, Accelerate(1.5), Reverse(3)),
        (ScaleX, Decelerate(2.5), RestartForever),
        (ScaleY, Overshoot(3.5), ReverseForever),
        (Rotation, Anticipate(4.5), Never),
        (RotationX, AnticipateOvershoot(5.5), Never),
        (RotationY, Bounce, Never),
        (Alpha, Cycle(2.0), Never),
        (ScrollbarAlpha, CubicBezier(0.1, 0.2, 0.3, 0.4), Never),
    ];
    let curves = tweens.map(|(property, interpolator, repeat)| {
        let timing = Timing { duration: Duration::from_millis(250), interpolator, repeat };
        (property, Curve::Tween { to: 9.5, timing })
    });
    let fling = (Scroll(Axis::Vertical), Curve::Fling(Fling::new(200.0, 1.0)));
    let start = Timestamp::from_nanos(11);
    let animation = |(property, curve)| Animation { property, start, from: 1.5, curve };
    curves.into_iter().chain([fling]).map(animation).collect()
}
