//! Options of which one can be chosen.
//!
//! # Invariant
//! When listeners run, at most one of a group's children is checked, and the group knows which.

use viewroot_core::{
    DrawCx, Id, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx,
    View, ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Paint, Size};
use viewroot_style::{ColorRole, Dimension, DrawableState, dp, drawable::DrawableCx};

use super::{CompoundButton, Mark, mark_color, px_per_dp};
use crate::LinearLayout;

/// One option of a [`RadioGroup`]. A click checks it, and never unchecks it.
pub type RadioButton = CompoundButton<Dot>;

/// The mark of a [`RadioButton`]: a ring 20 dp across, with a dot when it is checked.
#[derive(Clone, Copy, Debug)]
pub struct Dot {
    room: Dimension,
    /// The parent that it had when it was last attached.
    parent: Option<ViewId>,
}

impl Dot {
    /// A ring centred in a square whose side is `room`. The default has 40 dp.
    pub fn in_square(room: Dimension) -> Self {
        Self { room, parent: None }
    }
}

impl Default for Dot {
    fn default() -> Self {
        Self::in_square(dp(40))
    }
}

impl Mark for Dot {
    const CLASS_NAME: &'static str = "RadioButton";
    const ROLE: Role = Role::RadioButton;
    const CLICK_UNCHECKS: bool = false;

    fn size(&self, view: &ViewState) -> Size {
        Size::splat(view.px(self.room))
    }

    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas, progress: f32) {
        let center = cx.bounds.to_f32().center();
        let px_per_dp = px_per_dp(cx);
        let color = mark_color(cx, ColorRole::OnSurfaceVariant, progress);
        canvas.draw_circle(center, 9.0 * px_per_dp, &Paint::stroke(color, 2.0 * px_per_dp));
        if progress > 0.0 {
            canvas.draw_circle(center, 5.0 * px_per_dp * progress, &Paint::fill(color));
        }
    }

    fn on_checked_changed(&mut self, cx: &mut UpdateCx) {
        let parent = cx.parent();
        let button = cx.id();
        let group = parent.and_then(|parent| cx.ui().downcast::<RadioGroup>(parent));
        if let Some(group) = group
            && is_checked(cx, button)
        {
            for other in RadioGroup::buttons(&mut cx.ui().edit(group)) {
                // This button is on loan, so only the others are reached.
                cx.ui().update(other, |other, cx| other.set_checked(cx, false));
            }
        }
        notify_group(cx, parent, move |group, cx| {
            let checked = RadioGroup::checked_buttons(cx);
            let chosen =
                if checked.contains(&button) { Some(button) } else { checked.last().copied() };
            group.check(cx, chosen);
        });
    }

    fn on_attachment_changed(&mut self, cx: &mut UpdateCx, attached: bool) {
        if attached {
            self.parent = cx.parent();
        }
        let button = cx.id();
        if is_checked(cx, button) {
            notify_group(cx, self.parent, move |group, cx| {
                group.on_checked_child_moved(cx, button)
            });
        }
    }
}

/// Runs `update` on the group when listeners run, since the group may be the one that is changing
/// the button now.
fn notify_group(
    cx: &mut UpdateCx,
    parent: Option<ViewId>,
    update: impl Fn(&mut RadioGroup, &mut UpdateCx) + Copy + 'static,
) {
    let listener = Listener::new(move |ui: &mut ViewRoot, ()| {
        if let Some(group) = parent.and_then(|parent| ui.downcast(parent)) {
            ui.update(group, update);
        }
    });
    cx.emit(&listener, ());
}

fn is_checked(cx: &UpdateCx, button: ViewId) -> bool {
    cx.child(button).drawable_state().contains(DrawableState::CHECKED)
}

/// A line of [`RadioButton`]s, in which checking one unchecks the rest.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{RadioButton, RadioGroup};
///
/// let sizes = RadioGroup::vertical()
///     .on_checked_change(|ui, button| println!("{:?}", button.and_then(|id| ui.text_of(id))))
///     .children(["Small", "Large"].map(RadioButton::new));
/// ```
#[derive(Debug)]
pub struct RadioGroup {
    line: LinearLayout,
    checked: Option<ViewId>,
    on_change: Listener<Option<ViewId>>,
}

impl RadioGroup {
    /// A group that is laid out as `line` would be.
    pub fn new(line: LinearLayout) -> Self {
        Self { line, checked: None, on_change: Listener::default() }
    }

    /// A group whose buttons make a column.
    pub fn vertical() -> Self {
        Self::new(LinearLayout::vertical())
    }

    /// A group whose buttons make a row.
    pub fn horizontal() -> Self {
        Self::new(LinearLayout::horizontal())
    }

    /// Sets a listener that hears which button is checked, each time that the choice changes.
    #[must_use]
    pub fn on_checked_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, Option<ViewId>) + 'static,
    ) -> Self {
        self.set_on_checked_change(listener);
        self
    }

    /// Replaces the listener that hears which button is checked.
    pub fn set_on_checked_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Option<ViewId>) + 'static,
    ) {
        self.on_change = Listener::new(listener);
    }

    /// The button that is checked. One that was built checked counts once it is attached.
    pub fn checked(&self) -> Option<ViewId> {
        self.checked
    }

    /// Checks one button, or none. A view that is not one of the group's buttons counts as none.
    pub fn check(&mut self, cx: &mut UpdateCx, button: Option<ViewId>) {
        let before = self.checked;
        self.check_without_notifying(cx, button);
        if self.checked != before {
            cx.emit(&self.on_change, self.checked);
        }
    }

    fn check_without_notifying(&mut self, cx: &mut UpdateCx, wanted: Option<ViewId>) {
        self.checked = None;
        for button in Self::buttons(cx) {
            let checked = Some(button.id()) == wanted;
            cx.ui().update(button, |button, cx| button.set_checked(cx, checked));
            if checked {
                self.checked = wanted;
            }
        }
    }

    /// A checked button came or went. One that came wins, unless a later child came with it.
    fn on_checked_child_moved(&mut self, cx: &mut UpdateCx, button: ViewId) {
        let checked = Self::checked_buttons(cx);
        let is_new = |id: ViewId| id == button || Some(id) != self.checked;
        let newest = checked.iter().rfind(|&&id| is_new(id)).or(checked.last()).copied();
        self.check_without_notifying(cx, newest);
    }

    fn checked_buttons(cx: &mut UpdateCx) -> Vec<ViewId> {
        Self::buttons(cx).into_iter().map(Id::id).filter(|&id| is_checked(cx, id)).collect()
    }

    fn buttons(cx: &mut UpdateCx) -> Vec<Id<RadioButton>> {
        cx.children().into_iter().filter_map(|child| cx.ui().downcast(child)).collect()
    }
}

impl View for RadioGroup {
    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::RadioGroup;
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.line.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.line.on_layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.line.on_draw(cx, canvas);
    }
}
