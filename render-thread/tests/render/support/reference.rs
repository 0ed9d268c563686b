//! Draws nodes on the direct path by the contract's seven steps, with no culling and no caches: an
//! independent check on the render thread.

use viewroot_display_list::*;
use viewroot_render_thread::{DirectRenderer, RendererOptions, Target};

use super::stage::{Nodes, Stage};

/// The stage's window, drawn whole.
pub(crate) fn picture(stage: &Stage) -> Image {
    let mut direct = DirectRenderer::new(Target::headless(), RendererOptions::default()).unwrap();
    let draw =
        &mut |canvas: &mut dyn ImmediateCanvas| draw_window(&stage.nodes, &stage.frame, canvas);
    direct.draw(stage.frame.size, IRect::zero(), stage.clock.now(), draw).unwrap();
    direct.read_pixels().unwrap()
}

pub(crate) fn draw_window(nodes: &Nodes, frame: &Frame, canvas: &mut dyn ImmediateCanvas) {
    canvas.draw_color(frame.background);
    let pass = Pass { nodes, opacity: 1.0, has_receiver: false };
    pass.siblings(frame.root.as_slice(), IPoint::zero(), canvas);
}

#[derive(Clone, Copy)]
struct Pass<'a> {
    nodes: &'a Nodes,
    /// The alpha of the ancestors that fade op by op.
    opacity: f32,
    has_receiver: bool,
}

impl Pass<'_> {
    fn by_z(&self, ids: &[NodeId]) -> Vec<&RenderNode> {
        let mut nodes: Vec<_> =
            ids.iter().map(|id| &self.nodes[id]).filter(|node| node.properties.shows()).collect();
        nodes.sort_by(|a, b| a.properties.z().partial_cmp(&b.properties.z()).unwrap());
        nodes
    }

    fn siblings(self, ids: &[NodeId], scroll: IPoint, canvas: &mut dyn ImmediateCanvas) {
        for level in self.by_z(ids).chunk_by(|a, b| a.properties.z() == b.properties.z()) {
            for node in level {
                let Some(shadow) = node.properties.shadow() else { continue };
                canvas.save();
                canvas.concat(&node.properties.to_parent(scroll));
                let shadow = Shadow { opacity: shadow.opacity * self.opacity, ..shadow };
                match &node.properties.outline_path {
                    Some(path) => canvas.draw_path_shadow(&shadow, path),
                    None => canvas.draw_shadow(&shadow),
                }
                canvas.restore();
            }
            level.iter().for_each(|node| self.node(node, scroll, canvas));
        }
    }

    fn node(self, node: &RenderNode, scroll: IPoint, canvas: &mut dyn ImmediateCanvas) {
        let properties = &node.properties;
        canvas.save();
        canvas.concat(&properties.to_parent(scroll));
        properties.clip().into_iter().for_each(|clip| canvas.clip_rect(clip));
        if let Some(outline) = properties.outline_clip() {
            canvas.clip(&outline);
        }
        if properties.layer != LayerType::None || properties.effect.is_some() {
            self.layer(node, canvas);
        } else if properties.alpha < 1.0 && properties.overlapping {
            canvas.save_layer(canvas.clip_bounds(), &Paint::opacity(properties.alpha));
            self.contents(node, canvas);
            canvas.restore();
        } else {
            Self { opacity: self.opacity * properties.alpha, ..self }.contents(node, canvas);
        }
        canvas.restore();
    }

    fn layer(self, node: &RenderNode, canvas: &mut dyn ImmediateCanvas) {
        let (properties, inside) = (&node.properties, Self { opacity: 1.0, ..self });
        let drawn =
            canvas.rasterize(properties.size(), &mut |canvas| inside.contents(node, canvas));
        let Some(mut image) = drawn else { return };
        if let Some(effect) = &properties.effect {
            let corner = effect.output_bounds(IRect::from_size(image.size())).min.to_f32();
            image = canvas.apply_effect(&image, effect).unwrap();
            canvas.translate(corner.x, corner.y);
        }
        let paint = Paint::fill(Color::BLACK.faded(properties.alpha).faded(self.opacity));
        canvas.draw_image(&image, image.bounds(), &paint);
    }

    fn contents(self, node: &RenderNode, canvas: &mut dyn ImmediateCanvas) {
        let (Some(list), properties) = (&node.display_list, &node.properties) else { return };
        if !(properties.project_background && self.has_receiver) {
            self.section(node, Section::Background, canvas);
        }
        if properties.projection_receiver {
            self.projected(node, canvas);
        }
        let below =
            Self { has_receiver: self.has_receiver || properties.projection_receiver, ..self };
        let scrolling = properties.scrolling.as_deref().cloned().unwrap_or_default();
        let fades = scrolling.fades(properties);
        match fades.is_empty() || scrolling.solid_color.is_some() {
            true => canvas.save(),
            false => canvas.save_layer(properties.bounds(), &Paint::default()),
        }
        self.section(node, Section::Content, canvas);
        canvas.save();
        list.children().clip.into_iter().for_each(|clip| canvas.clip_rect(clip.to_f32()));
        below.siblings(&list.children().nodes, properties.scroll, canvas);
        canvas.restore();
        self.section(node, Section::AboveChildren, canvas);
        fades.iter().for_each(|fade| canvas.draw_rect(fade.rect, &self.faded(&fade.paint)));
        canvas.restore();
        self.section(node, Section::Overlay, canvas);
        below.siblings(&list.children().overlay, properties.scroll, canvas);
        let mut bars = Recorder::new();
        scrolling.draw_bars(properties, &mut bars);
        self.ops(bars.finish().ops(Section::Content), canvas);
        self.section(node, Section::Foreground, canvas);
    }

    fn projected(self, parent: &RenderNode, canvas: &mut dyn ImmediateCanvas) {
        let Some(children) = parent.display_list.as_ref().map(|list| list.children()) else {
            return;
        };
        for node in [self.by_z(&children.nodes), self.by_z(&children.overlay)].concat() {
            canvas.save();
            canvas.concat(&node.properties.to_parent(parent.properties.scroll));
            if node.properties.project_background {
                self.section(node, Section::Background, canvas);
            }
            if !node.properties.projection_receiver {
                self.projected(node, canvas);
            }
            canvas.restore();
        }
    }

    fn section(self, node: &RenderNode, section: Section, canvas: &mut dyn ImmediateCanvas) {
        canvas.save();
        if section.scrolls() {
            canvas.translate(-node.properties.scroll.x as f32, -node.properties.scroll.y as f32);
        }
        node.display_list.iter().for_each(|list| self.ops(list.ops(section), canvas));
        canvas.restore();
    }

    fn faded(self, paint: &Paint) -> Paint {
        let mut paint = paint.clone();
        paint.color = paint.color.faded(self.opacity);
        paint
    }

    fn ops(self, ops: &[RecordedOp], canvas: &mut dyn ImmediateCanvas) {
        for recorded in ops {
            let mut op = recorded.op.clone();
            match &mut op {
                Op::Shape(_, paint) | Op::Image { paint, .. } | Op::Glyphs(_, _, paint) => {
                    *paint = self.faded(paint)
                }
                Op::GlyphShadow(_, _, shadow) => shadow.color = shadow.color.faded(self.opacity),
                Op::Animated(drawing) => match std::sync::Arc::make_mut(drawing) {
                    AnimatedDrawing::Ripple(Ripple { color, .. })
                    | AnimatedDrawing::Spinner(Spinner { color, .. })
                    | AnimatedDrawing::SweepingBar(SweepingBar { color, .. }) => {
                        *color = color.faded(self.opacity)
                    }
                    other => panic!("the reference cannot fade {other:?}"),
                },
                _ => {}
            }
            op.replay(canvas);
        }
    }
}
