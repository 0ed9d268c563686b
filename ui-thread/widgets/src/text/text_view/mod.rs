//! Text to read. `tests/ui/text_view.rs` checks its size and the work that changes cost, and
//! `tests/ui/selectable_text.rs` works its selection and links as a user would.

mod links;
mod selecting;

use links::Links;
use selecting::Selecting;
use viewroot_core::{
    AccessAction, ButtonEvent, DrawCx, HoverEvent, KeyEvent, LayoutCx, MeasureCx, MeasureSpec,
    Measured, MotionEvent, MouseButton, PointerIcon, Semantics, UpdateCx, View, ViewState,
};
use viewroot_display_list::Canvas;
use viewroot_text::Text;

use super::{
    Label, TextWidget,
    selection::{Selectable, Selection, access, pointer},
};

/// A view that shows text, which can be [selectable](Self::selectable) and have
/// [links](Self::on_link_click). Its other builders and setters are those of [`TextWidget`].
///
/// ```
/// use viewroot::widgets::{TextView, TextWidget};
/// use viewroot::{sp, text::Ellipsize};
///
/// let title = TextView::new("Inbox").text_size(sp(22)).single_line().ellipsize(Ellipsize::End);
/// ```
#[derive(Clone, Debug)]
pub struct TextView {
    label: Label,
    /// `None` for text that is only looked at.
    interaction: Option<Box<Interaction>>,
}

#[derive(Clone, Debug, Default)]
struct Interaction {
    selecting: Selecting,
    links: Links,
    /// Whether the view has made itself focusable, and whether in touch mode too.
    takes_focus: bool,
    takes_focus_by_touch: bool,
}

impl TextView {
    /// Text in 14 sp that wraps to the width that it is given.
    pub fn new(text: impl Into<Text>) -> Self {
        Self { label: Label::new(text), interaction: None }
    }

    fn interaction_mut(&mut self) -> &mut Interaction {
        self.interaction.get_or_insert_default()
    }

    /// Makes the view focusable while it has something for keys to do. Otherwise that is left as the
    /// program set it.
    fn update_focusable(&mut self, cx: &mut UpdateCx) {
        let by_touch = self.is_selectable();
        let by_keys = by_touch || !self.links().is_empty();
        let Some(interaction) = &mut self.interaction else { return };
        if std::mem::replace(&mut interaction.takes_focus_by_touch, by_touch) != by_touch {
            cx.set_focusable_in_touch_mode(by_touch);
        }
        if std::mem::replace(&mut interaction.takes_focus, by_keys) != by_keys {
            cx.set_focusable(by_keys);
            cx.set_default_focus_highlight(!by_keys);
        }
    }

    /// Draws what goes under the text: the selection, the caret and the focused link's box.
    fn draw_marks(&self, view: &ViewState, canvas: &mut dyn Canvas) {
        canvas.save();
        canvas.clip_rect(view.bounds());
        if !self.draw_focused_link(view, canvas) {
            self.draw_selection_or_caret(view, canvas);
        }
        canvas.restore();
    }
}

impl TextWidget for TextView {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }

    /// Replaces the text. If it differs, nothing is selected.
    #[track_caller]
    fn set_text(&mut self, cx: &mut UpdateCx, text: impl Into<Text>) {
        let Some(interaction) = &mut self.interaction else {
            self.label.change_text(cx, text.into());
            return;
        };
        let text = text.into().with_auto_links(interaction.links.auto);
        if self.label.change_text(cx, text) {
            interaction.selecting.selection = Selection::default();
            interaction.links.forget_places();
            self.update_focusable(cx);
        }
    }
}

impl View for TextView {
    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.update_focusable(cx);
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.label.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
        if self.interaction.is_some() {
            cx.edit_children(|cx| cx.invalidate_semantics());
        }
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if self.interaction.is_some() && cx.is_focused() {
            self.draw_marks(cx, canvas);
        }
        self.label.draw(cx, canvas);
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if self.interaction.is_none() {
            return cx.click_on_touch(event);
        }
        if !(self.is_selectable() && cx.is_enabled() && cx.is_focusable()) {
            pointer::end_gesture(self, cx);
            return self.touch_link(cx, event) || cx.click_on_touch(event);
        }
        let is_click = pointer::on_touch(self, cx, event);
        if is_click && !self.click_link_at(cx, event.position) {
            cx.perform_click();
        }
        true
    }

    fn on_mouse_button(&mut self, cx: &mut UpdateCx, event: &ButtonEvent) -> bool {
        let is_context_click = event.down && event.button == MouseButton::Secondary;
        if is_context_click && self.is_selectable() && cx.is_enabled() {
            self.context_click(cx, event.position);
            return true;
        }
        cx.context_click_on_button(event)
    }

    fn on_hover_event(&mut self, cx: &mut UpdateCx, event: &HoverEvent) -> bool {
        self.hover_links(cx, event);
        false
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let is_ours = self.interaction.is_some() && cx.is_focused();
        let is_used = is_ours && (self.key_on_links(cx, event) || self.key_on_selection(cx, event));
        is_used || cx.click_on_key(event)
    }

    fn on_focus_changed(&mut self, cx: &mut UpdateCx, focused: bool) {
        if self.interaction.is_none() {
            return;
        }
        let interaction = self.interaction_mut();
        let by_pointer = std::mem::take(&mut interaction.selecting.is_taking_focus);
        let by_keys = focused && !by_pointer && !cx.ui().is_in_touch_mode();
        interaction.selecting.shows_caret = by_keys;
        self.enter_links(cx, by_keys);
        cx.invalidate();
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.label.state_changed(cx);
    }

    fn describe(&self, state: &ViewState, semantics: &mut Semantics) {
        if self.is_selectable() {
            semantics.value = Some(self.label.block().shown_text().to_string());
            semantics.editable = Some(access::editable_text(self, state));
        }
        semantics.links = self.describe_links(state);
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match *action {
            AccessAction::ClickLink(index) => self.click_link(cx, index),
            AccessAction::SetSelection { anchor, caret } if self.is_selectable() => {
                access::select(self, cx, anchor, caret);
                true
            }
            _ => false,
        }
    }

    fn pointer_icon(&self) -> Option<PointerIcon> {
        if self.interaction.as_ref()?.links.is_hovered {
            return Some(PointerIcon::Hand);
        }
        self.is_selectable().then_some(PointerIcon::Text)
    }
}
