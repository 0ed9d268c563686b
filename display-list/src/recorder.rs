//! The canvas that makes display lists.

use std::sync::Arc;

use crate::{
    AnimatedDrawing, BlendMode, BufferQueue, Canvas, Children, DisplayList, EVERYWHERE, GlyphRun,
    Image, Op, Paint, Point, RecordedOp, Rect, Section, Shape, TextShadow, Transform, is_finite,
};

/// The transform and clip, followed only to work out each op's bounds.
#[derive(Clone, Copy, Debug)]
struct State {
    transform: Transform,
    clip: Rect,
}

impl Default for State {
    fn default() -> Self {
        Self { transform: Transform::default(), clip: EVERYWHERE }
    }
}

impl State {
    fn visible_part(&self, local: Rect) -> Option<Rect> {
        if !is_finite(local) {
            return None;
        }
        self.transform.map_rect(local).intersection(&self.clip)
    }
}

/// A [`Canvas`] that records a [`DisplayList`]. Ops that could not show are left out.
///
/// It starts in [`Section::Content`], and can be used again after [`finish`](Self::finish).
#[derive(Debug)]
pub struct Recorder {
    sections: [Vec<RecordedOp>; Section::ALL.len()],
    current: Section,
    children: Children,
    state: State,
    saved: Vec<State>,
}

impl Default for Recorder {
    fn default() -> Self {
        Self::new()
    }
}

impl Recorder {
    /// A recorder with nothing in it.
    pub fn new() -> Self {
        Self {
            sections: Default::default(),
            current: Section::Content,
            children: Children::default(),
            state: State::default(),
            saved: Vec::new(),
        }
    }

    /// Closes any open saves and records what follows as `section`, in place of what it held.
    pub fn begin(&mut self, section: Section) {
        self.close_saves();
        self.current = section;
        self.sections[section as usize].clear();
    }

    /// Names the nodes that the list draws.
    pub fn set_children(&mut self, children: Children) {
        self.children = children;
    }

    /// Takes the list, leaving the recorder as new.
    pub fn finish(&mut self) -> DisplayList {
        self.close_saves();
        self.current = Section::Content;
        let mut ops = Vec::with_capacity(self.sections.iter().map(Vec::len).sum());
        let mut ends = [0; Section::ALL.len()];
        for (section, end) in self.sections.iter_mut().zip(&mut ends) {
            ops.append(section);
            *end = ops.len() as u32;
        }
        let children = std::mem::take(&mut self.children);
        let has_children = !children.nodes.is_empty() || !children.overlay.is_empty();
        DisplayList { ops: ops.into(), ends, children: has_children.then(|| Box::new(children)) }
    }

    fn close_saves(&mut self) {
        while !self.saved.is_empty() {
            self.restore();
        }
        self.state = State::default();
    }

    fn push(&mut self, op: Op, bounds: Rect) {
        self.sections[self.current as usize].push(RecordedOp { op, bounds });
    }

    fn draw(&mut self, local_bounds: Rect, op: impl FnOnce() -> Op) {
        if let Some(bounds) = self.state.visible_part(local_bounds) {
            self.push(op(), bounds);
        }
    }

    fn narrow_clip(&mut self, local: Rect) {
        self.state.clip = self.state.visible_part(local).unwrap_or_default();
    }
}

impl Canvas for Recorder {
    fn save(&mut self) {
        self.saved.push(self.state);
        self.push(Op::Save, Rect::zero());
    }

    fn save_layer(&mut self, bounds: Rect, paint: &Paint) {
        self.saved.push(self.state);
        self.narrow_clip(bounds);
        // A filter or a blend mode can change pixels where the layer itself is empty.
        let inks_all = paint.color_filter.is_some() || paint.blend_mode != BlendMode::SrcOver;
        let ink = if inks_all { self.state.clip } else { Rect::zero() };
        self.push(Op::SaveLayer(bounds, paint.clone()), ink);
    }

    fn restore(&mut self) {
        if let Some(state) = self.saved.pop() {
            self.state = state;
            self.push(Op::Restore, Rect::zero());
        }
    }

    fn concat(&mut self, transform: &Transform) {
        if !transform.is_finite() {
            return self.clip_rect(Rect::zero());
        }
        self.state.transform = transform.then(&self.state.transform);
        self.push(Op::Concat(*transform), Rect::zero());
    }

    fn clip(&mut self, shape: &Shape) {
        self.narrow_clip(shape.bounds());
        self.push(Op::Clip(shape.clone()), Rect::zero());
    }

    fn draw_shape(&mut self, shape: &Shape, paint: &Paint) {
        let is_invisible = paint.as_plain_fill().is_some_and(|color| color.alpha() == 0);
        if !is_invisible {
            self.draw(shape.ink_bounds(paint), || Op::Shape(shape.clone(), paint.clone()));
        }
    }

    fn draw_image_rect(&mut self, image: &Image, source: Rect, target: Rect, paint: &Paint) {
        if is_finite(source) {
            let (image, paint) = (image.clone(), paint.clone());
            self.draw(target, || Op::Image { image, source, target, paint });
        }
    }

    fn draw_glyphs(&mut self, run: &GlyphRun, origin: Point, paint: &Paint) {
        if !run.glyphs().is_empty() {
            self.draw(run.ink_bounds(origin), || Op::Glyphs(run.clone(), origin, paint.clone()));
        }
    }

    fn draw_animated(&mut self, drawing: &AnimatedDrawing) {
        self.draw(drawing.bounds(), || Op::Animated(Arc::new(drawing.clone())));
    }

    fn draw_glyph_shadow(&mut self, run: &GlyphRun, origin: Point, shadow: &TextShadow) {
        if !run.glyphs().is_empty() && shadow.color.alpha() > 0 {
            let bounds = shadow.bounds(run.ink_bounds(origin));
            self.draw(bounds, || Op::GlyphShadow(run.clone(), origin, *shadow));
        }
    }

    fn draw_surface(&mut self, queue: &BufferQueue, target: Rect) {
        self.draw(target, || Op::Surface(queue.clone(), target));
    }

    fn is_recording(&self) -> bool {
        true
    }
}
