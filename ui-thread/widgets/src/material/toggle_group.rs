//! Buttons joined into one control. `tests/ui/buttons.rs` checks it.

use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View,
    ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Axis, Canvas};
use viewroot_style::{Dimension, Edges, px};
use viewroot_text::Ellipsize;

use super::{
    Button,
    button::Segment,
    selection::{Selection, update_button},
};
use crate::{LinearLayout, TextWidget};

/// A line of [`Button`]s that share their borders, and that a click checks. The group makes each
/// button checkable and one line long, squares its inner corners and sets its margins.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{Button, ButtonLook, MaterialButtonToggleGroup};
///
/// let span = MaterialButtonToggleGroup::horizontal()
///     .single_selection(true)
///     .children(["Day", "Week"].map(|text| Button::new(text).look(ButtonLook::Outlined)));
/// ```
#[derive(Debug)]
pub struct MaterialButtonToggleGroup {
    line: LinearLayout,
    spacing: Dimension,
    pub(super) selection: Selection,
}

impl MaterialButtonToggleGroup {
    /// A group that is laid out as `line` would be.
    pub fn new(line: LinearLayout) -> Self {
        Self { line, spacing: Dimension::default(), selection: Selection::default() }
    }

    /// A group whose buttons make a row.
    pub fn horizontal() -> Self {
        Self::new(LinearLayout::horizontal())
    }

    /// Sets the gap between buttons. With none, the default, their borders overlap.
    #[must_use]
    pub fn spacing(self, spacing: Dimension) -> Self {
        Self { spacing, ..self }
    }

    /// Changes the gap between buttons.
    pub fn set_spacing(&mut self, cx: &mut UpdateCx, spacing: Dimension) {
        self.spacing = spacing;
        cx.request_layout();
    }

    /// Sets whether checking one button unchecks the rest.
    #[must_use]
    pub fn single_selection(mut self, single: bool) -> Self {
        self.selection.is_single = single;
        self
    }

    /// Sets whether the user is kept from unchecking the only button that is checked.
    #[must_use]
    pub fn selection_required(mut self, required: bool) -> Self {
        self.selection.is_required = required;
        self
    }

    /// Sets a listener that hears which buttons are checked, each time that the user or the program
    /// checks or unchecks one. Adding or removing a button does not call it.
    #[must_use]
    pub fn on_checked_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static,
    ) -> Self {
        self.set_on_checked_change(listener);
        self
    }

    /// The buttons that are checked, in order. One that was built checked counts once it is attached.
    pub fn checked(&self) -> &[ViewId] {
        &self.selection.checked
    }

    /// Whether checking one button unchecks the rest.
    pub fn is_single_selection(&self) -> bool {
        self.selection.is_single
    }

    /// Whether the user is kept from unchecking the only button that is checked.
    pub fn is_selection_required(&self) -> bool {
        self.selection.is_required
    }

    /// Checks one of the group's buttons. Any other view is passed over.
    pub fn check(&mut self, cx: &mut UpdateCx, button: impl Into<ViewId>) {
        self.selection.set_checked(cx, button.into(), true);
    }

    /// Unchecks one of the group's buttons, even if a selection is required.
    pub fn uncheck(&mut self, cx: &mut UpdateCx, button: impl Into<ViewId>) {
        self.selection.set_checked(cx, button.into(), false);
    }

    /// Unchecks every button, even if a selection is required.
    pub fn clear_checked(&mut self, cx: &mut UpdateCx) {
        self.selection.clear(cx);
    }

    /// Changes whether checking one button unchecks the rest. A change unchecks them all.
    pub fn set_single_selection(&mut self, cx: &mut UpdateCx, single: bool) {
        self.selection.set_single(cx, single);
    }

    /// Changes whether the user is kept from unchecking the only button that is checked.
    pub fn set_selection_required(&mut self, required: bool) {
        self.selection.is_required = required;
    }

    /// Replaces the listener that hears which buttons are checked.
    pub fn set_on_checked_change(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Vec<ViewId>) + 'static,
    ) {
        self.selection.on_change = Listener::new(listener);
    }

    fn join_buttons(&self, cx: &mut MeasureCx) {
        let mut buttons = Vec::new();
        for child in cx.children() {
            if let Some(button) = cx.child_as::<Button>(child)
                && !cx.child(child).is_gone()
            {
                buttons.push((child, cx.px(button.stroke_width())));
            }
        }
        let spacing = cx.px(self.spacing);
        for (index, &(child, stroke)) in buttons.iter().enumerate() {
            let mut gap = 0;
            if index > 0 {
                let overlap = if spacing > 0 { 0 } else { stroke.min(buttons[index - 1].1) };
                gap = spacing - overlap;
            }
            let segment = Segment {
                outer_corners: self.outer_corners(cx, index == 0, index + 1 == buttons.len()),
                is_joined: spacing <= 0,
            };
            let margins = self.margins(cx.child(child), gap);
            let is_in_place = cx.child(child).layout_params().margins == margins
                && cx.child_as::<Button>(child).and_then(Button::segment) == Some(segment);
            if !is_in_place {
                cx.edit_children(|cx| place_button(cx.ui(), child, segment, margins));
            }
        }
    }

    fn outer_corners(&self, view: &ViewState, is_first: bool, is_last: bool) -> [bool; 4] {
        if self.line.orientation() == Axis::Vertical {
            return [is_first, is_first, is_last, is_last];
        }
        let (left, right) = view.layout_direction().to_left_right(is_first, is_last);
        [left, right, right, left]
    }

    fn margins(&self, button: &ViewState, gap: i32) -> Edges {
        let margins = button.layout_params().margins.clone();
        match self.line.orientation() {
            Axis::Horizontal => margins.start(px(gap)).end(px(0)),
            Axis::Vertical => margins.top(px(gap)).bottom(px(0)),
        }
    }
}

fn place_button(ui: &mut ViewRoot, child: ViewId, segment: Segment, margins: Edges) {
    update_button(ui, child, |button, cx| {
        button.set_segment(cx, Some(segment));
        button.set_text_style(cx, |style| {
            style.max_lines = Some(1);
            style.ellipsize = Some(Ellipsize::End);
        });
        cx.edit_layout_params(|params| params.margins = margins);
    });
}

impl View for MaterialButtonToggleGroup {
    fn base_view(&self) -> Option<&dyn View> {
        Some(&self.line)
    }

    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.line)
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if self.selection.is_single {
            semantics.role = Role::RadioGroup;
        }
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.selection.follow(cx, None);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.selection.claim_children(cx);
        self.join_buttons(cx);
        self.line.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.line.on_layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.line.on_draw(cx, canvas);
    }

    /// A checked button's border shows over its neighbours'.
    fn child_drawing_order(&self, children: &mut [ViewId]) {
        children.sort_by_key(|child| self.selection.checked.contains(child));
    }
}
