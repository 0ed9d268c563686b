//! What breaking adds to a line: an ellipsis or a hyphen, in the style of the text beside it.

use viewroot_style::LayoutDirection;

use super::{
    paragraph::Paragraph,
    run_style::{RunStyle, StyleRange},
    shaper::{self, ShapeInput},
};

/// A hyphen for each style that has needed one.
#[derive(Clone, Debug, Default)]
pub(super) struct Hyphens(Vec<Paragraph>);

impl Hyphens {
    pub(super) fn get(&self, index: u32) -> &Paragraph {
        &self.0[index as usize]
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    /// The index of the hyphen for a line of `paragraph` that ends before the cluster `end`.
    pub(super) fn before(&mut self, paragraph: &Paragraph, end: usize) -> u32 {
        let style = &paragraph.runs_in(&(end - 1..end))[0].style;
        let known = self.0.iter().position(|hyphen| is_in_style(hyphen, style));
        let index = known.unwrap_or_else(|| {
            self.0.push(shape_mark("-", style));
            self.0.len() - 1
        });
        index as u32
    }

    pub(super) fn width_before(&mut self, paragraph: &Paragraph, end: usize) -> f32 {
        let index = self.before(paragraph, end);
        self.get(index).width()
    }
}

pub(super) fn ellipsis_in<'a>(
    kept: &'a mut Option<Box<Paragraph>>,
    style: &RunStyle,
) -> &'a Paragraph {
    kept.take_if(|ellipsis| !is_in_style(ellipsis, style));
    kept.get_or_insert_with(|| Box::new(shape_mark("…", style)))
}

fn is_in_style(mark: &Paragraph, style: &RunStyle) -> bool {
    mark.runs.iter().all(|run| run.style == *style)
}

fn shape_mark(text: &str, style: &RunStyle) -> Paragraph {
    shaper::shape(&ShapeInput {
        text,
        bytes: 0..text.len(),
        style_ranges: &[StyleRange { end: usize::MAX, style: style.clone() }],
        direction: LayoutDirection::Ltr,
        forced_direction: None,
        language: None,
    })
}
