//! A program's own pictures for a bar.

use viewroot_display_list::{Canvas, Size};
use viewroot_style::drawable::{Drawable, DrawableCx};

/// What a [`ProgressBar`](super::ProgressBar), [`SeekBar`](super::SeekBar) or
/// [`RatingBar`](super::RatingBar) draws in place of its own track: Android's `progressDrawable`.
///
/// Each part fills the bar, and is given its progress as its level. So the parts that move are
/// usually a `ClipDrawable`, a `ScaleDrawable`, or a ring that uses its level.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ProgressDrawable {
    /// What is behind the rest.
    pub background: Option<Drawable>,
    /// What shows the secondary progress.
    pub secondary_progress: Option<Drawable>,
    /// What shows the progress.
    pub progress: Option<Drawable>,
}

impl ProgressDrawable {
    /// Just the part that shows the progress.
    pub fn new(progress: impl Into<Drawable>) -> Self {
        Self { progress: Some(progress.into()), ..Self::default() }
    }

    /// Sets what is behind the rest.
    #[must_use]
    pub fn background(self, background: impl Into<Drawable>) -> Self {
        Self { background: Some(background.into()), ..self }
    }

    /// Sets what shows the secondary progress.
    #[must_use]
    pub fn secondary_progress(self, secondary_progress: impl Into<Drawable>) -> Self {
        Self { secondary_progress: Some(secondary_progress.into()), ..self }
    }

    pub(super) fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        let parts = [&self.background, &self.secondary_progress, &self.progress];
        parts
            .into_iter()
            .flatten()
            .map(|part| part.intrinsic_size(cx))
            .fold(Size::zero(), Size::max)
    }

    /// Both progresses are from 0 to 1.
    pub(super) fn draw(
        &self,
        cx: &DrawableCx,
        canvas: &mut dyn Canvas,
        progress: f32,
        secondary: f32,
    ) {
        let parts = [
            (&self.background, 0.0),
            (&self.secondary_progress, secondary),
            (&self.progress, progress),
        ];
        for (part, fraction) in parts {
            if let Some(part) = part {
                let mut cx = *cx;
                cx.level = (fraction * f32::from(Drawable::MAX_LEVEL)) as u16;
                part.draw(&cx, canvas);
            }
        }
    }
}
