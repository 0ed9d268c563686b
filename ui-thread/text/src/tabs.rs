//! Android's tab stops, which count from the start of each line.
//!
//! A paragraph is shaped as one line. Once it wraps, the tabs of its later lines have other widths,
//! and all that follows them moves. The paragraph as it was shaped is kept, so the result never
//! depends on an earlier width.

use super::paragraph::{Boundary, Paragraph};

/// The distance between tab stops, in pixels at any size and density.
const TAB_STOP: f32 = 20.0;

/// The width of a tab that starts `x` pixels into its line.
pub(super) fn tab_width_at(x: f32) -> f32 {
    TAB_STOP - x % TAB_STOP
}

impl Paragraph {
    /// Sizes the tabs for lines that wrap at `width`. `shown` is the text that the paragraph is in.
    pub(super) fn wrap_tabs(&mut self, shown: &str, width: f32) {
        self.unwrap_tabs();
        let has_stops = self.has_tab && self.runs.iter().all(|run| run.style.whole_pixels);
        if has_stops && self.width() > width {
            let unwrapped = Box::new(self.clone());
            self.shift_clusters(&self.shifts_for(shown, width));
            self.unwrapped = Some(unwrapped);
        }
    }

    /// Undoes [`wrap_tabs`](Self::wrap_tabs).
    #[inline]
    pub(super) fn unwrap_tabs(&mut self) {
        if let Some(unwrapped) = self.unwrapped.take() {
            *self = *unwrapped;
        }
    }

    /// How far each cluster moves along the paragraph. Lines end as in [`Self::line_end`].
    fn shifts_for(&self, shown: &str, width: f32) -> Vec<f32> {
        let mut shifts = vec![0.0];
        let mut line_start = 0;
        let mut word_start = 0;
        for (index, cluster) in self.clusters[..self.len()].iter().enumerate() {
            if cluster.boundary == Boundary::Word {
                word_start = index;
            }
            let x_of = |at: usize| self.clusters[at].x + shifts[at];
            let advance = self.width_of(&(index..index + 1));
            // What does not fit takes its word to a new line, or failing that starts one itself.
            for new_start in [word_start, index] {
                if !cluster.is_space && x_of(index) + advance > x_of(line_start) + width {
                    line_start = line_start.max(new_start);
                }
            }
            let mut shift = shifts[index];
            if shown[self.byte_at(index)..].starts_with('\t') {
                shift += tab_width_at(x_of(index) - x_of(line_start)) - advance;
            }
            shifts.push(shift);
        }
        shifts
    }

    fn shift_clusters(&mut self, shifts: &[f32]) {
        let mut glyphs = self.glyphs.to_vec();
        for run in &mut self.runs {
            let sign = if run.is_rtl() { -1.0 } else { 1.0 };
            let mut furthest = 0.0_f32;
            for index in run.clusters.clone() {
                let first = self.clusters[index].glyph as usize;
                let end = self.clusters[index + 1].glyph as usize;
                for glyph in &mut glyphs[first..end] {
                    glyph.position.x += sign * shifts[index];
                }
                furthest = furthest.max(shifts[index].abs());
            }
            run.ink = run.ink.inflate(furthest, 0.0);
        }
        self.glyphs = glyphs.into();

        // Rounding must not put a cluster before the one that it follows.
        let mut x = 0.0_f32;
        for (cluster, shift) in self.clusters.iter_mut().zip(shifts) {
            x = x.max(cluster.x + shift);
            cluster.x = x;
        }
    }
}
