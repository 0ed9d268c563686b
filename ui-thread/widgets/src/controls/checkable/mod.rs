//! Widgets that are on or off. `tests/ui/controls.rs` works them by touch and by keyboard.
//!
//! Check boxes, radio buttons and switches are all a [`CompoundButton`], and differ in its [`Mark`].

mod check_box;
mod compound_button;
mod radio;
mod switch;
mod toggle_button;

pub use check_box::{CheckBox, Tick};
pub use compound_button::CompoundButton;
pub use radio::{Dot, RadioButton, RadioGroup};
pub use switch::{Slider, Switch};
pub use toggle_button::ToggleButton;

use viewroot_core::{Role, UpdateCx, ViewState};
use viewroot_display_list::{Canvas, Color, Point, Size};
use viewroot_style::{ColorRole, DrawableState, dp, drawable::DrawableCx};

/// The part of a [`CompoundButton`] that shows whether it is checked.
///
/// `progress` goes from 0, unchecked, to 1, checked. It is in between during a change or a drag.
#[allow(unused_variables, reason = "the names document the defaults' arguments")]
pub trait Mark: Default + 'static {
    /// What dumps and messages call the button.
    const CLASS_NAME: &'static str;
    /// What screen readers call the button.
    const ROLE: Role;
    /// Whether the mark follows the text.
    const AT_END: bool = false;
    /// Whether a click unchecks a button that is checked.
    const CLICK_UNCHECKS: bool = true;

    /// The room that the mark takes, its ripple included.
    fn size(&self, view: &ViewState) -> Size;

    /// Whether the mark may reach into the view's vertical padding, and makes the view as tall as
    /// itself whatever the parent allows. Android's switches do so.
    fn overrides_height(&self) -> bool {
        false
    }

    /// Draws the mark in `cx.bounds`.
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas, progress: f32);

    /// How far to the right the mark's handle moves when it is checked. One that moves can be
    /// dragged.
    fn travel(&self, cx: &DrawableCx) -> f32 {
        0.0
    }

    /// Called when the button has been checked or unchecked.
    fn on_checked_changed(&mut self, cx: &mut UpdateCx) {}

    /// Called when the button has been attached to the window, or detached.
    fn on_attachment_changed(&mut self, cx: &mut UpdateCx, attached: bool) {}
}

/// Where the handle of a mark is, and so the middle of its ripple.
fn handle_center(mark: &impl Mark, cx: &DrawableCx, progress: f32) -> Point {
    let middle = cx.bounds.to_f32().center();
    Point::new(middle.x + mark.travel(cx) * (progress - 0.5), middle.y)
}

/// The colour of a mark that is `off` when unchecked, unless it is tinted or disabled.
fn mark_color(cx: &DrawableCx, off: ColorRole, progress: f32) -> Color {
    let theme = &cx.context.theme;
    if let Some((tint, _)) = cx.tint {
        tint
    } else if is_enabled(cx) {
        theme.color(off).mix(theme.color(ColorRole::Primary), progress)
    } else {
        theme.color(ColorRole::OnSurface).faded(0.38)
    }
}

fn is_enabled(cx: &DrawableCx) -> bool {
    cx.state.contains(DrawableState::ENABLED)
}

/// Pixels in one dp.
fn px_per_dp(cx: &DrawableCx) -> f32 {
    cx.context.px_exact(dp(1))
}
