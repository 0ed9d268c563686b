//! The layout of everything in a frame.
//!
//! A new variant takes a new tag, and a new field goes last, marked with its version. Either needs
//! a new `VERSION`, and a sample of it in `tests/data`.

use std::time::Duration;

use kurbo::{BezPath, PathEl};

use super::wire::{Decoded, Decoder, Encoder, Wire, converted, fields, tagged};
use crate::*;

/// Each layer or clip in force can take a window's worth of memory to draw.
const MAX_NESTING: usize = 256;
/// The most blurs and filters in one effect. Chains are read and drawn by recursion.
const MAX_CHAINED_EFFECTS: usize = 256;

converted! {
    Point as [f32; 2]: |point| point.to_array(), Point::from;
    Vector as [f32; 2]: |vector| vector.to_array(), Vector::from;
    IPoint as [i32; 2]: |point| point.to_array(), IPoint::from;
    Size as [i32; 2]: |size| size.to_array(), Size::from;
    Insets as [i32; 4]: |i| [i.top, i.right, i.bottom, i.left], |[t, r, b, l]| Self::new(t, r, b, l);
    kurbo::Point as (f64, f64): |point| (point.x, point.y), kurbo::Point::from;
    Transform as [f32; 9]: Transform::to_rows, Transform::from_rows;
    Color as u32: |color| color.to_argb(), Color::argb;
    Timestamp as u64: |time| time.as_nanos(), Timestamp::from_nanos;
    FrameId as u64: |id| id.0, FrameId;
    Duration as (u64, u32): |length| (length.as_secs(), length.subsec_nanos()), |(seconds, nanos)| {
        Self::from_secs(seconds).saturating_add(Self::from_nanos(nanos.into()))
    };
}

fields! {
    Frame { id, size, background, root, changes, repaint_all, times }
    UiTimes {
        intended_vsync, vsync, interval, input_start, animation_start, traversal_start, draw_start,
        sync_queued,
    }
    Rect { min, max }
    IRect { min, max }

    RenderProperties {
        frame, scroll, transform, alpha, elevation, translation_z, outline, clip_bounds, scrolling,
        scrollbar_alpha, layer, visible, clip_to_bounds, clip_to_outline, overlapping,
        project_background, projection_receiver;
        since 2: outline_path, effect,
    }
    NodeTransform { translation, scale, rotation, tilt, pivot, camera_distance }
    Outline { shape, alpha }
    Scrolling { horizontal, vertical, padding, style, solid_color, indicator_color }
    ScrollAxis { limits, recorded, scrollbar, fading_edge }
    ScrollLimits { min, max }
    ScrollbarStyle { color, thickness, on_left, round }

    Animation { property, start, from, curve }
    Timing { duration, interpolator, repeat }
    Fling { distance, millis }

    Children { nodes, clip, overlay }
    RoundRect { rect, radii }
    Paint { color, stroke, shader, color_filter, blend_mode, anti_alias }
    Stroke { width, cap, join, miter_limit, dash }
    Dash { intervals, phase }
    Gradient { shape, stops, tile }
    GlyphStyle { font, size, fake_bold, fake_italic }
    Glyph { id, position }
    TextShadow { radius, offset, color }
    Ripple { touch, center, radius, color, pressed, released }
    Spinner { bounds, thickness, color }
    SweepingBar { bounds, color }
}

tagged! {
    NodeChange { 0 => Properties(new), 1 => DisplayList(new), 2 => Animations(new), 3 => Remove }
    LayerType { 0 => None, 1 => Software, 2 => Hardware }
    Axis { 0 => Horizontal, 1 => Vertical }

    AnimatedProperty {
        0 => TranslationX, 1 => TranslationY, 2 => TranslationZ, 3 => ScaleX, 4 => ScaleY,
        5 => Rotation, 6 => RotationX, 7 => RotationY, 8 => Alpha, 9 => ScrollbarAlpha,
        10 => Scroll(axis),
    }
    Curve { 0 => Tween { to, timing }, 1 => Fling(fling) }
    Repeat {
        0 => Never, 1 => Restart(times), 2 => Reverse(times), 3 => RestartForever,
        4 => ReverseForever,
    }
    Interpolator {
        0 => Linear, 1 => AccelerateDecelerate, 2 => Accelerate(factor), 3 => Decelerate(factor),
        4 => Overshoot(tension), 5 => Anticipate(tension), 6 => AnticipateOvershoot(tension),
        7 => Bounce, 8 => Cycle(cycles), 9 => CubicBezier(x1, y1, x2, y2),
    }

    Op {
        0 => Save, 1 => SaveLayer(bounds, paint), 2 => Restore, 3 => Concat(transform),
        4 => Clip(shape), 5 => Shape(shape, paint), 6 => Image { image, source, target, paint },
        7 => Glyphs(run, origin, paint), 8 => Animated(drawing),
        9 => GlyphShadow(run, origin, shadow), 10 => Surface(queue, target),
    }
    AnimatedDrawing { 0 => Ripple(ripple), 1 => Spinner(spinner), 2 => SweepingBar(bar) }
    Shape {
        0 => Rect(rect), 1 => RoundRect(round), 2 => Oval(oval), 3 => Line(from, to),
        4 => Path(path),
    }
    PathEl {
        0 => MoveTo(to), 1 => LineTo(to), 2 => QuadTo(a, to), 3 => CurveTo(a, b, to),
        4 => ClosePath,
    }
    FillRule { 0 => NonZero, 1 => EvenOdd }
    Cap { 0 => Butt, 1 => Round, 2 => Square }
    Join { 0 => Miter, 1 => Round, 2 => Bevel }
    Shader { 0 => Gradient(gradient), 1 => Image { image, tile, transform } }
    GradientShape {
        0 => Linear { from, to }, 1 => Radial { center, radius }, 2 => Sweep { center },
    }
    TileMode { 0 => Clamp, 1 => Repeat, 2 => Mirror }
    EdgeTreatment { 0 => Clamp, 1 => Decal }
    ColorFilter { 0 => Blend(color, mode), 1 => Matrix(rows) }
    BlendMode {
        0 => Clear, 1 => Src, 2 => Dst, 3 => SrcOver, 4 => DstOver, 5 => SrcIn, 6 => DstIn,
        7 => SrcOut, 8 => DstOut, 9 => SrcAtop, 10 => DstAtop, 11 => Xor, 12 => Plus,
        13 => Modulate, 14 => Screen, 15 => Overlay, 16 => Darken, 17 => Lighten,
        18 => Difference, 19 => Multiply,
    }
}

impl Wire for RenderEffect {
    fn put(&self, out: &mut Encoder<'_>) {
        match self {
            Self::Blur { radius, edges } => {
                out.bytes.push(0);
                radius.put(out);
                edges.put(out);
            }
            Self::ColorFilter(filter) => {
                out.bytes.push(1);
                filter.put(out);
            }
            Self::Chain { outer, inner } => {
                out.bytes.push(2);
                outer.put(out);
                inner.put(out);
            }
        }
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        get_effect(from, &mut 1)
    }
}

/// `length` is how many blurs and filters the whole effect is known to have so far.
fn get_effect(from: &mut Decoder<'_>, length: &mut usize) -> Decoded<RenderEffect> {
    match from.get::<u8>()? {
        0 => Ok(RenderEffect::Blur { radius: from.get()?, edges: from.get()? }),
        1 => Ok(RenderEffect::ColorFilter(from.get()?)),
        2 => {
            *length += 1;
            if *length > MAX_CHAINED_EFFECTS {
                return Err(format!("effects chain past the limit of {MAX_CHAINED_EFFECTS}"));
            }
            let outer = get_effect(from, length)?;
            let inner = get_effect(from, length)?;
            Ok(RenderEffect::chain(outer, inner))
        }
        tag => Err(format!("there is no RenderEffect number {tag}")),
    }
}

impl Wire for Path {
    fn put(&self, out: &mut Encoder<'_>) {
        self.fill_rule().put(out);
        out.put_all(self.curves().elements());
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let (fill_rule, mut elements): (FillRule, Vec<PathEl>) = from.get()?;
        // A path with no first move is drawn from the origin, and kurbo wants that said.
        if elements.first().is_some_and(|first| !matches!(first, PathEl::MoveTo(_))) {
            elements.insert(0, PathEl::MoveTo(kurbo::Point::ORIGIN));
        }
        Ok(Self::new(BezPath::from_vec(elements), fill_rule))
    }
}

impl Wire for GlyphRun {
    fn put(&self, out: &mut Encoder<'_>) {
        self.style().put(out);
        out.put_all(self.glyphs());
        self.ink.put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let (style, glyphs): (GlyphStyle, Vec<Glyph>) = from.get()?;
        Ok(Self::new(style, glyphs.into(), 0..usize::MAX, from.get()?))
    }
}

/// Only the ops are saved. Reading records them again, so no file can lie about their bounds or
/// leave a save open.
impl Wire for DisplayList {
    fn put(&self, out: &mut Encoder<'_>) {
        for section in Section::ALL {
            out.put_all(self.ops(section).iter().map(|recorded| &recorded.op));
        }
        self.children().put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let mut recorder = Recorder::new();
        for section in Section::ALL {
            let ops: Vec<Op> = from.get()?;
            check_nesting(&ops)?;
            recorder.begin(section);
            for op in &ops {
                op.replay(&mut recorder);
            }
        }
        recorder.set_children(from.get()?);
        Ok(recorder.finish())
    }
}

fn check_nesting(ops: &[Op]) -> Decoded<()> {
    let mut depth = 0;
    let mut saved = Vec::new();
    for op in ops {
        match op {
            Op::Save | Op::SaveLayer(..) => saved.push(depth),
            Op::Restore => depth = saved.pop().unwrap_or(depth),
            _ => {}
        }
        if matches!(op, Op::SaveLayer(..) | Op::Clip(_)) {
            depth += 1;
        }
        if depth > MAX_NESTING {
            return Err(format!("layers and clips nest past the limit of {MAX_NESTING}"));
        }
    }
    Ok(())
}
