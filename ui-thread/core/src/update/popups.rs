//! Shows and dismisses popups: views that float over the whole window, whatever its top view is.
//!
//! A window that has never shown one has no popup layer, and pays nothing. After that, a popup's
//! layout and drawing are no work for the views behind it. `tests/ui/popup_layer.rs` checks both.

use std::{rc::Rc, time::Duration};

use viewroot_display_list::{IPoint, IRect, Point, Rect};
use viewroot_style::{Gravity, dp};

use super::TreeError;
use crate::{
    protocol::{Dismissal, Id, MeasureSpecs, PopupParams, PopupPlace, ViewId},
    root::ViewRoot,
    tree::{Popup, Tooltip},
    view::{IntoView, Listener, PlainView, PopupFrame, Surroundings, UpdateCx},
};

const FADE_IN: Duration = Duration::from_millis(120);
const FADE_OUT: Duration = Duration::from_millis(90);

/// Makes the view of a tooltip from its text.
type MakeTooltip = fn(&mut ViewRoot, &str) -> ViewId;

impl ViewRoot {
    /// Shows a view over the rest of the window, until it is [dismissed](Self::dismiss_popup).
    ///
    /// The view brings its own background and elevation, and must scroll if it can be too tall.
    /// The `PopupWindow` widget sees to those.
    ///
    /// # Errors
    /// If the view's id is stale, it has a parent already, or it is too deep for the tree.
    #[track_caller]
    pub fn show_popup<T: IntoView>(
        &mut self,
        view: T,
        params: PopupParams,
    ) -> Result<T::Id, TreeError> {
        self.check_window_call("show_popup");
        let layer = self.popup_layer();
        let typed = self.create_for(layer, view)?;
        let view = typed.into();

        let surroundings = self.surroundings_of(&params);
        let frame = self.create(PopupFrame { view, params, surroundings }).id();
        self.copy_context_to_frame(frame, params.anchor);
        if params.scrim.alpha() > 0 {
            let scrim = self.add_view(frame, PlainView)?;
            self.edit(scrim).set_background(params.scrim);
        }
        let added = self.add_view(frame, view);
        let window = IRect::from_size(self.size());
        if let Err(error) = added.and_then(|_| self.add_overlay(layer, frame, window)) {
            self.detach_view(view);
            self.remove_view(frame);
            return Err(error);
        }

        let index = self.stack_popup(layer, Popup { view, frame, params, return_focus: None });
        self.input_pass().popup_opened(index);
        if params.touch_modal {
            // Later, because a view may be showing the popup in the middle of that gesture.
            self.pending_listeners.push(Box::new(|ui| ui.input_pass().cancel_pointers()));
        }
        self.edit(frame).set_alpha(0.0);
        self.animate(frame).alpha(1.0).duration(FADE_IN).start();
        Ok(typed)
    }

    /// Dismisses the popup that shows or holds `view`, and those that hang from it. Returns whether
    /// there was one. Its views fade out and are then removed, so listeners can still read them.
    pub fn dismiss_popup(&mut self, view: impl Into<ViewId>) -> bool {
        let Some(index) = self.tree.popup_holding(view.into()) else { return false };
        self.close_popup(self.tree.popups[index].view, Dismissal::Requested);
        true
    }

    /// The views of the popups that are showing, back to front.
    pub fn popups(&self) -> impl DoubleEndedIterator<Item = ViewId> + '_ {
        self.tree.popups.iter().map(|popup| popup.view)
    }

    /// Whether `view` is a popup that is showing, or is inside one.
    pub fn is_in_popup(&self, view: impl Into<ViewId>) -> bool {
        self.tree.popup_holding(view.into()).is_some()
    }

    /// The top view and the popups' views, back to front, leaving out all that is behind a modal
    /// popup: what a screen reader is told of.
    pub fn reachable_roots(&self) -> Vec<ViewId> {
        self.tree.roots(|params| params.modal)
    }
}

impl UpdateCx<'_> {
    /// Sets a listener that hears when the popup that shows this view is dismissed, and why.
    pub fn set_on_popup_dismiss(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, Dismissal) + 'static,
    ) {
        self.edit_listeners(|listeners| listeners.popup_dismiss = Listener::new(listener));
    }

    /// Sets the text that is shown beside the view when the mouse or a finger rests on it. Empty
    /// text is none. `make` creates the view that shows the text: the widgets' `set_tooltip_text`
    /// passes Material's.
    pub fn set_tooltip(&mut self, text: &str, make: fn(&mut ViewRoot, &str) -> ViewId) {
        if self.tooltip_text().unwrap_or_default() != text {
            self.ui.input_pass().withdraw_tooltip(self.id);
        }
        let tooltip = Tooltip { text: text.into(), make: Box::new(make) };
        self.state_mut().extras_mut().tooltip = (!text.is_empty()).then(|| Rc::new(tooltip));
        self.invalidate_semantics();
    }
}

impl ViewRoot {
    /// Does nothing unless `view` is that of a popup that is showing.
    pub(crate) fn close_popup(&mut self, view: ViewId, why: Dismissal) {
        while let Some(dependent) = self.popup_anchored_in(view) {
            self.close_popup(dependent, Dismissal::AnchorGone);
        }
        let Some(index) = self.tree.popups.iter().position(|popup| popup.view == view) else {
            return;
        };
        let popup = self.tree.popups.remove(index);
        self.input_pass().popup_closed(&popup, index);
        self.semantics.view_changed(view);
        if let Some(listeners) = self.view_listeners.get(&view) {
            self.pending_listeners.emit(&listeners.popup_dismiss, why);
        }

        self.animate(popup.frame).alpha(0.0).duration(FADE_OUT).start();
        self.post_delayed(FADE_OUT, move |ui| ui.remove_view(popup.frame));
    }

    /// Shows a view's tooltip, and returns the popup's view. A finger would hide one below it.
    pub(crate) fn open_tooltip(&mut self, anchor: ViewId, for_finger: bool) -> Option<ViewId> {
        let tooltip = self.tree[anchor].extras.tooltip.clone()?;
        let make = tooltip.make.downcast_ref::<MakeTooltip>()?;
        let view = make(self, &tooltip.text);

        let side = if for_finger { PopupPlace::Above } else { PopupPlace::Below };
        let mut params = PopupParams::new(Some(anchor), side(Gravity::CENTER_HORIZONTAL));
        params.offset_y = dp(4);
        params.focusable = false;
        params.touchable = false;
        params.touch_modal = false;
        self.show_popup(view, params).ok()
    }

    /// Keeps the layer as large as the window.
    pub(crate) fn resize_popup_layer(&mut self, layer: ViewId) {
        let window = IRect::from_size(self.size());
        if self.tree[layer].frame() != window {
            self.set_frame(layer, window);
        }
    }

    /// Has a popup laid out again if its anchor or the window has changed, or closes it.
    pub(crate) fn follow_anchor(&mut self, popup: &Popup) {
        let Popup { view, frame, params, .. } = *popup;
        let is_anchor_gone = params.anchor.is_some_and(|anchor| !self.can_anchor(anchor));
        if is_anchor_gone && params.needs_anchor() {
            self.close_popup(view, Dismissal::AnchorGone);
            return;
        }
        if !is_anchor_gone {
            self.copy_context_to_frame(frame, params.anchor);
        }

        let size = self.size();
        if self.tree[frame].size() != size {
            self.set_frame(frame, IRect::from_size(size));
            self.tree[frame].cache.last_specs = Some(MeasureSpecs::exactly(size));
            self.layout_requester().request_in_place(frame);
        }
        let surroundings = self.surroundings_of(&params);
        let frame = Id::<PopupFrame>::new(frame);
        if self.get(frame).is_some_and(|frame| frame.surroundings != surroundings) {
            self.update(frame, |frame, cx| {
                frame.surroundings = surroundings;
                cx.request_child_layout();
            });
        }
    }

    /// The view that draws the top view and then the popups. It is made on first use, and kept, as
    /// a change of root repaints the whole window.
    fn popup_layer(&mut self) -> ViewId {
        if let Some(layer) = self.tree.popup_layer {
            return layer;
        }
        let layer = self.create(PlainView).id();
        self.tree.popup_layer = Some(layer);
        self.edit(layer).set_class_name("PopupLayer");
        // So that a frame dirties only what its popup covers.
        self.edit(layer).set_clip_children(false);
        self.inherit_clip(layer);
        self.resize_popup_layer(layer);
        self.attach(layer);
        if let Some(top) = self.tree.top
            && self.accessibility_focus().is_some()
        {
            // The layer draws the highlight from now on.
            self.invalidator().invalidate(top);
        }
        layer
    }

    /// A popup that leaves the keys where they are stays behind any dialog or menu that covers its
    /// anchor. Returns the popup's index.
    fn stack_popup(&mut self, layer: ViewId, popup: Popup) -> usize {
        let mut index = self.tree.popups.len();
        if !popup.params.focusable
            && let Some(anchor) = popup.params.anchor.or(self.tree.top)
            && let Some(cover) = self.tree.focus_scope_over(anchor)
            // The pointer can reach a tooltip's anchor, so nothing covers that.
            && popup.params.touchable
        {
            index = cover;
            let cover = self.tree.popups[cover].frame;
            let guests = &mut self.tree[layer].extras_mut().guests;
            if let Some(from) = guests.iter().position(|guest| guest.view == cover) {
                guests[from..].rotate_right(1);
            }
        }
        self.tree.popups.insert(index, popup);
        index
    }

    /// The frontmost popup that would lose its anchor with the popup that shows `view`.
    fn popup_anchored_in(&self, view: ViewId) -> Option<ViewId> {
        let index = self.tree.popups.iter().position(|popup| popup.view == view)?;
        let hangs_from_it = |popup: &&Popup| {
            let is_inside = |anchor| self.tree.is_within(anchor, view);
            popup.params.needs_anchor() && popup.params.anchor.is_some_and(is_inside)
        };
        self.tree.popups[index + 1..].iter().rfind(hangs_from_it).map(|popup| popup.view)
    }

    fn can_anchor(&self, view: ViewId) -> bool {
        self.tree[view].is_shown() && !self.tree.is_in_dismissed_popup(view)
    }

    fn surroundings_of(&self, params: &PopupParams) -> Surroundings {
        let insets = self.window_insets().total();
        let mut area = IRect::from_size(self.size());
        area.min.x = area.min.x.saturating_add(insets.left);
        area.min.y = area.min.y.saturating_add(insets.top);
        area.max.x = area.max.x.saturating_sub(insets.right);
        area.max.y = area.max.y.saturating_sub(insets.bottom);

        let anchor = params.anchor.filter(|&anchor| self.can_anchor(anchor));
        let bounds = if let PopupPlace::At(point) = params.place {
            let to_window = anchor.map(|anchor| self.tree.to_window(anchor)).unwrap_or_default();
            to_window.map_point(point).map(|point| Rect::new(point, point))
        } else {
            anchor.map(|anchor| self.tree.bounds_in_window(anchor))
        };
        // A cast saturates, and makes zero of what is not a number.
        let pixel = |point: Point| IPoint::new(point.x.round() as i32, point.y.round() as i32);
        Surroundings { area, anchor: bounds.map(|it| IRect::new(pixel(it.min), pixel(it.max))) }
    }

    fn copy_context_to_frame(&mut self, frame: ViewId, anchor: Option<ViewId>) {
        let Some(source) = anchor.or(self.tree.top).and_then(|id| self.tree.get(id)) else {
            return;
        };
        let own = &self.tree[frame];
        if source.context.theme != own.context.theme || source.direction != own.direction {
            let theme = Rc::new(source.context.theme.clone());
            let direction = source.direction;
            let extras = self.tree[frame].extras_mut();
            extras.theme = Some(theme);
            extras.direction = Some(direction);
            self.inherit_context(frame);
        }
    }
}
