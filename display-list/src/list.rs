//! What one view drew.
//!
//! # Invariant
//! No op touches a pixel outside its recorded bounds. Damage and culling both rest on that.

use crate::{Canvas, IRect, NodeId, Op, Rect, Timestamp};

/// The parts of a display list, in drawing order.
///
/// A list is kept in parts because the renderer puts things between them that change without
/// recording: the scroll offset, the children, fading edges and scrollbars. Each part starts with
/// a fresh transform and clip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    /// Behind everything, and not scrolled.
    Background,
    /// The view's own content, behind its children.
    Content,
    /// Over the children, and inside the fading edges.
    AboveChildren,
    /// Over the fading edges.
    Overlay,
    /// Over the scrollbars, and not scrolled.
    Foreground,
}

impl Section {
    /// Every section, in drawing order.
    pub const ALL: [Self; 5] =
        [Self::Background, Self::Content, Self::AboveChildren, Self::Overlay, Self::Foreground];

    /// Whether the node's scroll offset moves this section.
    pub fn scrolls(self) -> bool {
        !matches!(self, Self::Background | Self::Foreground)
    }
}

/// An op and the area that it can touch.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RecordedOp {
    /// The call on the canvas.
    pub op: Op,
    /// The area that the op can touch, in the section's coordinates, after the transforms and clips
    /// of the ops before it. Empty for an op that draws nothing itself.
    pub bounds: Rect,
}

/// The nodes that a list draws, by name only, so that a child can be recorded again without its
/// parent. Once a frame is applied, no node is named by two lists.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Children {
    /// The children, back to front before Z is considered.
    pub nodes: Vec<NodeId>,
    /// A clip for `nodes` and their shadows, in the parent's unscrolled coordinates.
    pub clip: Option<IRect>,
    /// Nodes drawn after [`Section::Overlay`]. Z orders them as it does the children.
    pub overlay: Vec<NodeId>,
}

/// The immutable result of drawing one view. It prints as one op a line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DisplayList {
    pub(crate) ops: Box<[RecordedOp]>,
    /// Where in `ops` each section ends.
    pub(crate) ends: [u32; Section::ALL.len()],
    pub(crate) children: Option<Box<Children>>,
}

impl DisplayList {
    /// The ops of one section. Its saves and restores balance.
    #[inline]
    pub fn ops(&self, section: Section) -> &[RecordedOp] {
        let index = section as usize;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.ops[start as usize..self.ends[index] as usize]
    }

    /// The number of ops in all sections.
    pub fn op_count(&self) -> usize {
        self.ops.len()
    }

    /// The nodes that this list draws.
    #[inline]
    pub fn children(&self) -> &Children {
        static NONE: Children = Children { nodes: Vec::new(), clip: None, overlay: Vec::new() };
        self.children.as_deref().unwrap_or(&NONE)
    }

    /// The area that a section's ops can touch.
    pub fn bounds(&self, section: Section) -> Rect {
        self.ops(section).iter().fold(Rect::zero(), |all, op| all.union(&op.bounds))
    }

    /// When the last [animated drawing](crate::AnimatedDrawing) comes to rest, if there is one.
    pub fn animates_until(&self) -> Option<Timestamp> {
        let end = |recorded: &RecordedOp| match &recorded.op {
            Op::Animated(drawing) => Some(drawing.end()),
            _ => None,
        };
        self.ops.iter().filter_map(end).max()
    }

    /// Replays the ops of `section` that can touch `cull`, and returns how many that was. The
    /// canvas is left as it was found.
    pub fn replay(
        &self,
        section: Section,
        cull: Rect,
        canvas: &mut (impl Canvas + ?Sized),
    ) -> usize {
        let ops = self.ops(section);
        let stateful = ops.iter().any(|recorded| recorded.op.changes_state());
        if stateful {
            canvas.save();
        }
        let mut replayed = 0;
        for RecordedOp { op, bounds } in ops {
            if op.changes_state() || bounds.intersects(&cull) {
                op.replay(canvas);
                replayed += 1;
            }
        }
        if stateful {
            canvas.restore();
        }
        replayed
    }
}
