//! What is special about animating a scroll offset: it has limits, it may have to wait for a list's
//! rows, and it shows the scrollbars.

use std::time::Duration;

use viewroot_display_list::{
    AnimatedProperty, Animation, Axis, Curve, Interpolator, Timestamp, Timing,
};

use super::AnimationPass;
use crate::{protocol::ViewId, tree::Flags};

/// How long a smooth scroll waits, past its end, for a list to make the rows that it needs.
const MAX_HOLD: Duration = Duration::from_secs(2);
const SCROLLBAR_DELAY: Duration = Duration::from_millis(400);
const SCROLLBAR_FADE: Timing = Timing::once(Duration::from_millis(250), Interpolator::Linear);

impl AnimationPass<'_> {
    /// Shows a view's scrollbars now, and fades them out a little after `end`.
    pub(crate) fn awaken_scrollbars_until(&mut self, id: ViewId, end: Timestamp) {
        let view = &self.invalidator.tree[id];
        let setup = &view.extras.scroll_setup;
        let has_bars = setup.horizontal_scrollbar || setup.vertical_scrollbar;
        let stay = setup.persistent_scrollbars || view.has(Flags::SCROLLBARS_HELD);
        if has_bars && !stay && view.is_shown() {
            let fade = Animation {
                property: AnimatedProperty::ScrollbarAlpha,
                start: end + SCROLLBAR_DELAY,
                from: 1.0,
                curve: Curve::Tween { to: 0.0, timing: SCROLLBAR_FADE },
            };
            self.start(id, fade, None);
        }
    }

    /// Returns whether a scroll that has got as far as `offset` at `time` is over.
    pub(super) fn step_scroll(
        &mut self,
        id: ViewId,
        animation: Animation,
        axis: Axis,
        offset: i32,
        time: Timestamp,
    ) -> bool {
        self.forget_shown_scroll_if_hidden(id);
        let view = &self.invalidator.tree[id];
        let unlimited = animation.value_at(time).round() as i32;
        let limited = view.within_limits(axis, unlimited);

        let is_waiting_for_rows = offset != limited;
        if is_waiting_for_rows {
            let has_just_begun =
                view.flags.contains(Flags::STALE_ANIMATIONS | Flags::LAYOUT_REQUIRED);
            if has_just_begun {
                // The layout that follows will make the rows.
                return false;
            }
            match animation.curve {
                Curve::Fling(_) => {
                    // Go on from here when the rows come, rather than jump.
                    self.shift(id, animation.property, f64::from(offset) - f64::from(unlimited));
                }
                Curve::Tween { .. } => return time >= animation.end() + MAX_HOLD,
                _ => {}
            }
        } else if limited != unlimited && matches!(animation.curve, Curve::Fling(_)) {
            // It has hit the end of the content.
            self.awaken_scrollbars_until(id, time);
            return true;
        }
        time >= animation.end()
    }

    /// The render thread makes no frames for a scroll that is out of sight, so its last report of
    /// one grows old.
    fn forget_shown_scroll_if_hidden(&mut self, id: ViewId) {
        let tree = &*self.invalidator.tree;
        let is_hidden = tree.drawing_ancestry(id).any(|id| !tree[id].properties.visible);
        if is_hidden || self.output.is_stopped() {
            self.state.forget_shown_scroll(id);
        }
    }
}
