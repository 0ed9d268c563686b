//! Measures the top view, and so finds the size of the window.

use viewroot_display_list::Size;
use viewroot_style::{Context, Dimension};

use super::{MeasureHost, measure};
use crate::protocol::{ChildSize, Length, MATCH_PARENT, MeasureSpec, MeasureSpecs, TooSmall};

/// The width at which a window that wraps its content is tried first.
const PREFERRED_DIALOG_WIDTH: Dimension = Dimension::Dp(320.0);

/// The room that a window has, and how much of it the window asks for.
#[derive(Clone, Copy)]
pub(crate) struct WindowLayout {
    pub(crate) available: Size,
    pub(crate) width: Length,
    pub(crate) height: Length,
}

impl Default for WindowLayout {
    fn default() -> Self {
        Self { available: Size::zero(), width: MATCH_PARENT, height: MATCH_PARENT }
    }
}

/// Returns the window's size, and leaves the top view measured at exactly that.
pub(crate) fn measure_window(host: &mut impl MeasureHost, window: WindowLayout) -> Size {
    let (tree, _) = host.tree_and_measure_state();
    let Some(top) = tree.top else { return window.available };
    let width = root_spec(window.width, window.available.width, &tree.context);
    let height = root_spec(window.height, window.available.height, &tree.context);

    let mut wanted = Size::zero();
    for width in widths_to_try(width, &tree.context) {
        let measured = measure(host, top, MeasureSpecs { width, height });
        wanted = measured.size;
        if !measured.too_small.contains(TooSmall::WIDTH) {
            break;
        }
    }

    let size = Size::new(width.resolve(wanted.width), height.resolve(wanted.height));
    if !(width.is_exact() && height.is_exact()) {
        measure(host, top, MeasureSpecs::exactly(size));
    }
    size
}

fn root_spec(asked: Length, available: i32, context: &Context) -> MeasureSpec {
    match asked.resolve(context) {
        ChildSize::MatchParent => MeasureSpec::exactly(available),
        ChildSize::WrapContent => MeasureSpec::at_most(available),
        ChildSize::Px(size) => MeasureSpec::exactly(size),
    }
}

/// A dialog across the whole of a wide screen is hard to read, so narrower ones go first.
fn widths_to_try(full: MeasureSpec, context: &Context) -> Vec<MeasureSpec> {
    let preferred = context.px(PREFERRED_DIALOG_WIDTH);
    if full.is_exact() || full.size() <= preferred {
        return vec![full];
    }
    let halfway = preferred.midpoint(full.size());
    vec![MeasureSpec::at_most(preferred), MeasureSpec::at_most(halfway), full]
}
