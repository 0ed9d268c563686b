//! Display lists as text, for people.

use std::fmt::{self, Display, Formatter};

use crate::{
    AnimatedDrawing, BlendMode, DisplayList, NodeId, Op, Paint, Rect, RenderEffect, Section,
    Shader, Shape, TextShadow,
};

/// Saves that nest deeper than this are indented no further.
const MAX_INDENT: usize = 32;

struct Edges(Rect);

impl Display for Edges {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Rect { min, max } = self.0;
        write!(f, "[{}, {}, {}, {}]", min.x, min.y, max.x, max.y)
    }
}

impl Display for Shape {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let edges = Edges(self.bounds());
        match self {
            Self::Rect(_) => write!(f, "rect {edges}"),
            Self::RoundRect(round) => write!(f, "round rect {edges} radii {:?}", round.radii),
            Self::Oval(_) => write!(f, "oval {edges}"),
            Self::Line(from, to) => write!(f, "line {from:?} to {to:?}"),
            Self::Path(path) => write!(f, "path of {} in {edges}", path.curves().elements().len()),
        }
    }
}

impl Display for Paint {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.stroke {
            None => write!(f, "fill {}", self.color)?,
            Some(stroke) => write!(f, "stroke {} width {}", self.color, stroke.width)?,
        }
        match self.shader.as_deref() {
            None => {}
            Some(Shader::Gradient(gradient)) => write!(f, " gradient {:?}", gradient.stops)?,
            Some(Shader::Image { image, .. }) => write!(f, " shader {image:?}")?,
        }
        if let Some(filter) = &self.color_filter {
            write!(f, " filter {filter:?}")?;
        }
        if self.blend_mode != BlendMode::SrcOver {
            write!(f, " blend {:?}", self.blend_mode)?;
        }
        Ok(())
    }
}

impl Display for RenderEffect {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blur { radius, edges } => write!(f, "blur {radius:?} {edges:?}"),
            Self::ColorFilter(filter) => write!(f, "filter {filter:?}"),
            Self::Chain { outer, inner } => write!(f, "{inner} then {outer}"),
        }
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Save => write!(f, "save"),
            Self::SaveLayer(bounds, paint) => write!(f, "save layer {} {paint}", Edges(*bounds)),
            Self::Restore => write!(f, "restore"),
            Self::Concat(transform) => match transform.as_translation() {
                Some(offset) => write!(f, "translate {offset:?}"),
                None => write!(f, "concat {:?}", transform.to_rows()),
            },
            Self::Clip(shape) => write!(f, "clip {shape}"),
            Self::Shape(shape, paint) => write!(f, "{shape} {paint}"),
            Self::Image { image, source, target, paint } => {
                write!(f, "{image:?} {} to {} {paint}", Edges(*source), Edges(*target))
            }
            Self::Glyphs(run, origin, paint) => write!(f, "{run:?} at {origin:?} {paint}"),
            Self::Animated(drawing) => {
                let name = match **drawing {
                    AnimatedDrawing::Ripple(_) => "ripple",
                    AnimatedDrawing::Spinner(_) => "spinner",
                    AnimatedDrawing::SweepingBar(_) => "sweeping bar",
                };
                write!(f, "{name} {}", Edges(drawing.bounds()))
            }
            Self::GlyphShadow(run, origin, TextShadow { radius, offset, color }) => {
                write!(f, "shadow of {run:?} at {origin:?} {color} blur {radius} offset {offset:?}")
            }
            Self::Surface(queue, target) => match queue.latest() {
                Some(image) => write!(f, "surface {} showing {image:?}", Edges(*target)),
                None => write!(f, "surface {} with no image", Edges(*target)),
            },
        }
    }
}

impl Display for DisplayList {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for section in Section::ALL {
            write_section(f, self, section)?;
            match section {
                Section::Content => write_nodes(f, "children", &self.children().nodes)?,
                Section::Overlay => write_nodes(f, "overlay nodes", &self.children().overlay)?,
                _ => {}
            }
        }
        Ok(())
    }
}

fn write_section(f: &mut Formatter<'_>, list: &DisplayList, section: Section) -> fmt::Result {
    let ops = list.ops(section);
    if !ops.is_empty() {
        writeln!(f, "{}", title_of(section))?;
    }
    let mut depth = 1;
    for recorded in ops {
        if recorded.op == Op::Restore {
            depth -= 1;
        }
        writeln!(f, "{:indent$}{}", "", recorded.op, indent = 2 * depth.min(MAX_INDENT))?;
        if matches!(recorded.op, Op::Save | Op::SaveLayer(..)) {
            depth += 1;
        }
    }
    Ok(())
}

fn title_of(section: Section) -> &'static str {
    match section {
        Section::Background => "background",
        Section::Content => "content",
        Section::AboveChildren => "above children",
        Section::Overlay => "overlay",
        Section::Foreground => "foreground",
    }
}

fn write_nodes(f: &mut Formatter<'_>, title: &str, nodes: &[NodeId]) -> fmt::Result {
    if !nodes.is_empty() {
        writeln!(f, "{title}")?;
    }
    for node in nodes {
        writeln!(f, "  {node}")?;
    }
    Ok(())
}
