//! Choosing the largest text size that fits: Android's `autoSizeTextType="uniform"`.

use viewroot_core::ViewState;
use viewroot_display_list::Size;
use viewroot_style::{Context, Dimension, px, sp};
use viewroot_text::TextStyle;

use super::Label;

/// More steps than this between the least and the greatest size are made coarser.
const MAX_STEPS: f32 = 4096.0;

/// The sizes that a text widget may choose its text's from. The default is 12 to 112 sp, in steps
/// of a pixel.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AutoSize {
    /// Evenly spaced sizes.
    Range {
        /// The smallest size, which is used if none fits.
        min: Dimension,
        /// The largest size.
        max: Dimension,
        /// The distance from one size to the next.
        step: Dimension,
    },
    /// These sizes, in any order.
    Presets(Vec<Dimension>),
}

impl Default for AutoSize {
    fn default() -> Self {
        Self::Range { min: sp(12), max: sp(112), step: px(1) }
    }
}

impl AutoSize {
    /// In whole pixels, the smallest first.
    fn sizes(&self, context: &Context) -> Vec<i32> {
        let mut sizes: Vec<i32> = match self {
            Self::Presets(sizes) => sizes.iter().map(|&size| context.px(size)).collect(),
            Self::Range { min, max, step } => {
                let min = context.px_exact(*min);
                let span = (context.px_exact(*max) - min).max(0.0);
                let step = context.px_exact(*step).max(span / MAX_STEPS);
                let steps = (span / step) as i32;
                (0..=steps).map(|index| (min + index as f32 * step).round() as i32).collect()
            }
        };
        sizes.retain(|&size| size > 0);
        sizes.sort_unstable();
        sizes.dedup();
        sizes
    }
}

#[derive(Clone, Debug)]
pub(super) struct Fitting {
    sizes: AutoSize,
    /// The size in the style as the program gave it, which a widget that wraps its text starts from.
    declared: Dimension,
}

impl Label {
    /// The sizes that the text's is chosen from, if it is.
    pub fn auto_size(&self) -> Option<&AutoSize> {
        Some(&self.fitting()?.sizes)
    }

    /// As on Android, text that is being edited keeps its size.
    pub(super) fn store_auto_size(&mut self, sizes: Option<AutoSize>) {
        if !self.block.is_editable() {
            self.restore_declared_size();
            let declared = self.block.style().size;
            self.extras_mut().fitting = sizes.map(|sizes| Fitting { sizes, declared });
        }
    }

    /// The style as the program gave it, before any size was chosen.
    pub(super) fn declared_style(&self) -> TextStyle {
        let mut style = self.block.style().clone();
        if let Some(fitting) = self.fitting() {
            style.size = fitting.declared;
        }
        style
    }

    pub(super) fn restore_declared_size(&mut self) {
        if let Some(fitting) = self.fitting() {
            self.put_size(fitting.declared);
        }
    }

    pub(super) fn note_declared_size(&mut self) {
        if let Some(fitting) = self.extras.as_mut().and_then(|extras| extras.fitting.as_mut()) {
            fitting.declared = self.block.style().size;
        }
    }

    /// Gives the text the largest size at which it is all in `area`, if its size is chosen.
    #[inline]
    pub(super) fn fit_text_to(&mut self, view: &ViewState, area: Size) {
        let Some(fitting) = self.fitting() else { return };
        let sizes = fitting.sizes.sizes(view.context());
        let count_that_fit = sizes.partition_point(|&size| self.fits_at(view, size, area));
        if let Some(&size) = sizes.get(count_that_fit.saturating_sub(1)) {
            self.put_size(px(size));
        }
    }

    fn fits_at(&mut self, view: &ViewState, size: i32, area: Size) -> bool {
        self.put_size(px(size));
        self.break_lines(view, area.width);
        // As on Android, a single line is held to the height alone.
        let is_cut = self.block.is_truncated() && !self.block.style().single_line;
        !is_cut && self.block.height() <= area.height
    }

    fn put_size(&mut self, size: Dimension) {
        if self.block.style().size != size {
            self.block.style_mut().size = size;
            self.restyle_hint();
        }
    }

    #[inline]
    fn fitting(&self) -> Option<&Fitting> {
        self.extras.as_ref()?.fitting.as_ref()
    }
}
