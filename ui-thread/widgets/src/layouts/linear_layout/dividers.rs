//! The lines before, between and after a linear layout's children.

use viewroot_core::{DrawCx, ViewState};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::{Dimension, drawable::Drawable};

use crate::layouts::axis::{Sides, Span, extent};

bitflags::bitflags! {
    /// Where a linear or flexbox layout shows its divider. Gone children do not count.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct ShowDividers: u8 {
        /// Before the first child.
        const BEGINNING = 1;
        /// Between children.
        const MIDDLE = 2;
        /// After the last child.
        const END = 4;
    }
}

#[derive(Clone, Debug, Default)]
pub(in crate::layouts) struct Dividers {
    pub(in crate::layouts) drawable: Option<Drawable>,
    pub(in crate::layouts) show: ShowDividers,
    pub(in crate::layouts) padding: Dimension,
}

/// The room that dividers take in each of their places, in pixels.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::layouts) struct Gaps {
    pub(in crate::layouts) beginning: i32,
    pub(in crate::layouts) middle: i32,
    pub(in crate::layouts) end: i32,
}

impl Gaps {
    /// The same gaps as met from the other end.
    pub(in crate::layouts) fn reversed(self) -> Self {
        Self { beginning: self.end, end: self.beginning, ..self }
    }

    /// The gap before the next child.
    #[inline]
    pub(in crate::layouts) fn before_next_child(&mut self) -> i32 {
        std::mem::replace(&mut self.beginning, self.middle)
    }
}

impl Dividers {
    pub(in crate::layouts) fn are_shown(&self) -> bool {
        self.drawable.is_some() && !self.show.is_empty()
    }

    pub(in crate::layouts) fn gaps(&self, view: &ViewState, axis: Axis) -> Gaps {
        let Some(drawable) = &self.drawable else { return Gaps::default() };
        let thickness = extent(drawable.intrinsic_size(&view.drawable_cx()), axis).max(0);
        let at = |place| if self.show.contains(place) { thickness } else { 0 };
        Gaps {
            beginning: at(ShowDividers::BEGINNING),
            middle: at(ShowDividers::MIDDLE),
            end: at(ShowDividers::END),
        }
    }

    pub(in crate::layouts) fn draw(&self, cx: &DrawCx, axis: Axis, canvas: &mut dyn Canvas) {
        let Some(drawable) = &self.drawable else { return };
        let line = Span::inside(cx.size(), cx.padding(), axis.cross());
        let inset = cx.px(self.padding);
        let across = Span { from: line.from + inset, to: line.to.saturating_sub(inset) };
        let backwards = axis == Axis::Horizontal && cx.layout_direction().is_rtl();
        // Draws one that touches `edge`, on its far side or its near side.
        let mut draw = |edge: i32, thickness: i32, beyond: bool| {
            let from = if beyond { edge } else { edge.saturating_sub(thickness) };
            if thickness > 0 {
                let bounds = Span::new(from, thickness).to_rect(axis, across);
                drawable.draw(&cx.drawable_cx().with_bounds(bounds), canvas);
            }
        };

        let mut gaps = self.gaps(cx, axis);
        let mut last_edge = None;
        for id in cx.children() {
            let child = cx.child(id);
            if child.is_gone() {
                continue;
            }
            let frame = child.frame();
            let margins = Sides::along(child.margins(), axis);
            let near = axis.pick(frame.min.x, frame.min.y).saturating_sub(margins.near);
            let far = axis.pick(frame.max.x, frame.max.y).saturating_add(margins.far);
            let (leading, trailing) = if backwards { (far, near) } else { (near, far) };
            draw(leading, gaps.before_next_child(), backwards);
            last_edge = Some(trailing);
        }
        if let Some(edge) = last_edge {
            draw(edge, gaps.end, !backwards);
        } else {
            let content = Span::inside(cx.size(), cx.padding(), axis);
            let end = if backwards { content.from } else { content.to };
            draw(end, gaps.end, backwards);
        }
    }
}
