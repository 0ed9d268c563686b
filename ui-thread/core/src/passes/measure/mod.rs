//! Works out how large each view wants to be.
//!
//! # Invariant
//! The cache changes how often `on_measure` runs, and nothing else: a tree that has been edited
//! lays out exactly as a new one would. A cached answer leaves the view's children as some other
//! question left them, so the view is [measured for real](ViewRoot::settle_measure) before it is
//! laid out.
//!
//! `tests/ui/measure.rs` counts the calls.

mod cache;
mod context;
mod spec;

use viewroot_display_list::{Insets, Size};

use cache::Specs;
pub(crate) use cache::{MeasureCache, Spill};
pub use context::MeasureCx;
pub use spec::{MeasureMode, MeasureSpec, Measured, TooSmall};

use crate::{
    root::{Stage, ViewRoot},
    tree::{Flags, ViewId, ViewState},
};

/// Android keeps 24 bits of a measured size.
const MEASURED_SIZE_MASK: i32 = 0x00ff_ffff;

impl ViewRoot {
    #[inline(always)]
    pub(crate) fn measure(&mut self, id: ViewId, specs: Specs) -> Measured {
        self.tree.read_ahead(id);
        let view = &mut self.tree[id];
        let known = view.cache.get(id, specs, &self.spill);
        if let Some(answer) = known {
            (view.cache.asked, view.measured) = (Some(specs), answer);
            return answer;
        }
        if let Some(answer) = already_that_size(view, specs) {
            view.measured = answer;
            return answer;
        }
        self.run_on_measure(id, specs)
    }

    /// Brings the view's children into line with the last question that it was asked.
    #[inline]
    pub(crate) fn settle_measure(&mut self, id: ViewId) {
        let cache = &self.tree[id].cache;
        let answered = cache.latest().map(|(specs, _)| specs);
        if let Some(asked) = cache.asked.filter(|&asked| Some(asked) != answered) {
            self.run_on_measure(id, asked);
        }
    }

    #[inline(never)]
    fn run_on_measure(&mut self, id: ViewId, specs: Specs) -> Measured {
        let extra = self.optical_excess(id);
        let (width, height) = match extra {
            Some(extra) => (specs.0.grown(extra.width), specs.1.grown(extra.height)),
            None => specs,
        };
        let answer = self.timed(id, Stage::Measure, |ui| {
            ui.lend(id, |view, ui| view.on_measure(&mut MeasureCx::new(ui, id), width, height))
        });
        let Some(mut answer) = answer else { return self.tree[id].measured };
        let extra = extra.unwrap_or_default();
        answer.size.width = answer.size.width.wrapping_sub(extra.width) & MEASURED_SIZE_MASK;
        answer.size.height = answer.size.height.wrapping_sub(extra.height) & MEASURED_SIZE_MASK;

        let view = &mut self.tree[id];
        view.flags = (view.flags - Flags::MEASURE_REQUESTED) | Flags::LAYOUT_REQUIRED;
        view.cache.put(id, specs, answer, &mut self.spill);
        (view.cache.asked, view.measured) = (Some(specs), answer);
        answer
    }

    /// How much larger the view measures itself than its parent sees it, when just one of the two
    /// goes by optical bounds.
    #[inline]
    fn optical_excess(&self, id: ViewId) -> Option<Size> {
        if !self.uses_optical_bounds {
            return None;
        }
        let is_optical = |id: ViewId| self.tree[id].has(Flags::OPTICAL_BOUNDS);
        let insets = self.tree[id].optical_insets();
        let size = Size::new(insets.horizontal(), insets.vertical());
        match (self.tree[id].parent.is_some_and(is_optical), is_optical(id)) {
            (true, false) => Some(size),
            (false, true) => Some(-size),
            _ => None,
        }
    }
}

/// A leaf that is told to be exactly the size it already is has nothing to work out. A container
/// may: its children's specs depend on whether its own were exact.
#[inline]
fn already_that_size(view: &ViewState, (width, height): Specs) -> Option<Measured> {
    let (specs, answer) = view.cache.latest()?;
    let settled = !view.is_layout_requested() && view.cache.asked == Some(specs);
    let same = width == MeasureSpec::exactly(answer.size.width)
        && height == MeasureSpec::exactly(answer.size.height);
    (settled && same && view.children.is_empty())
        .then_some(Measured { too_small: TooSmall::empty(), ..answer })
}

impl ViewState {
    /// How far inside its frame its background's visible edges lie.
    pub fn optical_insets(&self) -> Insets {
        let insets = |background: &viewroot_style::drawable::Drawable| {
            background.optical_insets(&self.drawable_cx())
        };
        self.background.as_ref().map_or(Insets::zero(), insets)
    }
}
