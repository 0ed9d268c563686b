//! Pull to refresh.
//!
//! `tests/ui/swipe_refresh.rs` checks it.

mod indicator;
mod view;

use indicator::RefreshIndicator;
use view::Grip;
use viewroot_core::{Id, Listener, UpdateCx, ViewRoot};
use viewroot_style::{ColorRole, Dimension, StateColor, dp};

/// A container that fills itself with its child, and asks for a refresh when that is pulled down
/// from its top. F5, Ctrl+R and a screen reader ask too. A disabled one does not.
///
/// A spinner then shows until [`set_refreshing`](Self::set_refreshing) is given `false`.
#[derive(Debug)]
pub struct SwipeRefreshLayout {
    is_refreshing: bool,
    trigger_distance: Dimension,
    color: StateColor,
    disc_color: StateColor,
    on_refresh: Listener<()>,

    /// How far the content has been pulled past its top.
    pulled: i32,
    grip: Option<Grip>,
    indicator: Option<Id<RefreshIndicator>>,
}

impl Default for SwipeRefreshLayout {
    fn default() -> Self {
        Self::new()
    }
}

/// Building.
impl SwipeRefreshLayout {
    /// A layout with no child yet.
    pub fn new() -> Self {
        Self {
            is_refreshing: false,
            trigger_distance: dp(64),
            color: ColorRole::Primary.into(),
            disc_color: ColorRole::SurfaceContainerHigh.into(),
            on_refresh: Listener::default(),
            pulled: 0,
            grip: None,
            indicator: None,
        }
    }

    /// Sets whether the spinner shows from the start.
    #[must_use]
    pub fn refreshing(self, is_refreshing: bool) -> Self {
        Self { is_refreshing, ..self }
    }

    /// Sets how long a pull must be: by default, 64 dp.
    #[must_use]
    pub fn trigger_distance(self, trigger_distance: Dimension) -> Self {
        Self { trigger_distance, ..self }
    }

    /// Sets the colour of the arrow and the spinner, and that of the disc behind them.
    #[must_use]
    pub fn colors(self, color: impl Into<StateColor>, disc: impl Into<StateColor>) -> Self {
        Self { color: color.into(), disc_color: disc.into(), ..self }
    }

    /// Sets what to do when the user asks for a refresh.
    #[must_use]
    pub fn on_refresh(mut self, listener: impl FnMut(&mut ViewRoot) + 'static) -> Self {
        self.set_on_refresh(listener);
        self
    }
}

/// Reading and changing.
impl SwipeRefreshLayout {
    /// Whether the spinner shows.
    pub fn is_refreshing(&self) -> bool {
        self.is_refreshing
    }

    /// Shows or hides the spinner. The listener is not called.
    pub fn set_refreshing(&mut self, cx: &mut UpdateCx, refreshing: bool) {
        if std::mem::replace(&mut self.is_refreshing, refreshing) == refreshing {
            return;
        }
        self.pulled = 0;
        self.grip = None;
        cx.invalidate_semantics();
        if !refreshing {
            self.stop_spinning(cx);
        } else if cx.is_laid_out() && cx.is_attached() {
            self.start_spinning(cx, true);
        }
    }

    /// Changes how long a pull must be.
    pub fn set_trigger_distance(&mut self, distance: Dimension) {
        self.trigger_distance = distance;
    }

    /// Changes the colour of the arrow and the spinner, and that of the disc behind them.
    pub fn set_colors(
        &mut self,
        cx: &mut UpdateCx,
        color: impl Into<StateColor>,
        disc: impl Into<StateColor>,
    ) {
        self.color = color.into();
        self.disc_color = disc.into();
        self.remove_indicator(cx);
        cx.request_child_layout();
    }

    /// Changes what to do when the user asks for a refresh.
    pub fn set_on_refresh(&mut self, mut listener: impl FnMut(&mut ViewRoot) + 'static) {
        self.on_refresh = Listener::new(move |ui, ()| listener(ui));
    }
}
