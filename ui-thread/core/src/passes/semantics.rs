//! What views mean, for screen readers.
//!
//! Each view [describes](crate::View::describe) itself in plain terms. While a reader is listening,
//! the window notes which views have changed, so that only those are sent to it again.
//! `tests/ui/semantics.rs` checks both.

use std::{collections::BTreeSet, ops::RangeInclusive};

use viewroot_display_list::Axis;

use crate::{
    root::ViewRoot,
    tree::{Flags, ViewId},
    update::UpdateCx,
};

/// What kind of thing a view is to its user.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// Nothing in itself: it only holds or decorates other views.
    #[default]
    Container,
    /// Text to read.
    Label,
    /// A picture.
    Image,
    /// Something to click.
    Button,
    /// A box to tick.
    CheckBox,
    /// One choice among several.
    RadioButton,
    /// Those several.
    RadioGroup,
    /// An on-off switch.
    Switch,
    /// A number to set.
    Slider,
    /// How far along something is.
    ProgressBar,
    /// One line of text to edit.
    TextField,
    /// Several lines of text to edit.
    TextArea,
    /// A secret to type.
    PasswordField,
    /// A list of rows.
    List,
    /// A window onto something larger.
    ScrollView,
}

/// A view as a screen reader presents it. Its place, focus and enabled state are known already.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Semantics {
    /// What it is.
    pub role: Role,
    /// What it is called.
    pub label: Option<String>,
    /// The text that it holds, if the user can change that.
    pub value: Option<String>,
    /// Whether it is ticked, if it can be.
    pub checked: Option<bool>,
    /// The number that it shows, and the range of that.
    pub number: Option<(f64, RangeInclusive<f64>)>,
}

/// What a screen reader asks a view to do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AccessAction {
    /// Click.
    Click,
    /// Take focus.
    Focus,
    /// Scroll into sight.
    Reveal,
    /// Scroll a page towards the end of an axis.
    PageForward(Axis),
    /// Scroll a page towards its start.
    PageBack(Axis),
    /// Raise its number by a step.
    Increment,
    /// Lower it by a step.
    Decrement,
    /// Take this number.
    SetNumber(f64),
    /// Take this text.
    SetText(String),
}

/// The views that have changed, or `None` while nobody is listening.
pub(crate) type SemanticChanges = Option<BTreeSet<ViewId>>;

impl ViewRoot {
    /// What a view means. Its content description, if it has one, is its label.
    pub fn semantics(&self, view: impl Into<ViewId>) -> Semantics {
        let id = view.into();
        let (state, text) = (&self.tree[id], self.text_of(id).filter(|text| !text.is_empty()));
        let role = match text.or(state.content_description()) {
            _ if state.properties.scrolling.is_some() && text.is_none() => Role::ScrollView,
            _ if state.has(Flags::CLICKABLE) => Role::Button,
            Some(_) => Role::Label,
            None => Role::Container,
        };
        let mut semantics = Semantics { role, label: text.map(Into::into), ..Semantics::default() };
        self.tree.view(id).into_iter().for_each(|view| view.describe(state, &mut semantics));
        semantics.label = state.content_description().map(Into::into).or(semantics.label);
        semantics
    }

    /// Has a view do what a screen reader asks, and returns whether it did.
    pub fn perform_access_action(
        &mut self,
        view: impl Into<ViewId>,
        action: &AccessAction,
    ) -> bool {
        let id = view.into();
        let reachable = self.tree[id].is_shown()
            && (self.tree[id].is_enabled() || *action == AccessAction::Reveal);
        let done = reachable
            && self.lend_to_update(id, |view, cx| {
                view.on_access_action(cx, action) || cx.default_access_action(action)
            }) == Some(true);
        self.run_emitted();
        done
    }

    /// Starts or stops noting which views have changed in meaning, place or children.
    pub fn track_semantics(&mut self, track: bool) {
        self.semantic_changes = track.then(BTreeSet::new);
    }

    /// The views that have so changed since the last call. Some may be hidden, or gone.
    pub fn take_semantic_changes(&mut self) -> Vec<ViewId> {
        self.semantic_changes.as_mut().map(std::mem::take).into_iter().flatten().collect()
    }

    #[inline]
    pub(crate) fn semantics_changed(&mut self, id: ViewId) {
        if let Some(changes) = &mut self.semantic_changes {
            changes.insert(id);
        }
    }
}

impl UpdateCx<'_> {
    /// Says that its [description](crate::View::describe) has changed though its looks have not.
    /// Invalidating it says so too.
    pub fn invalidate_semantics(&mut self) {
        self.ui.semantics_changed(self.id);
    }

    fn default_access_action(&mut self, action: &AccessAction) -> bool {
        let mut page = |axis: Axis, sign: i32| {
            let (viewport, scrolls) = (self.content_bounds(), self.can_scroll(axis, sign));
            scrolls
                && self.scroll_by(axis, sign * axis.pick(viewport.width(), viewport.height())) != 0
        };
        match *action {
            AccessAction::PageForward(axis) => page(axis, 1),
            AccessAction::PageBack(axis) => page(axis, -1),
            AccessAction::Focus => self.request_focus(),
            AccessAction::Click if self.is_clickable() => {
                self.perform_click();
                true
            }
            AccessAction::Reveal => {
                self.reveal(self.bounds());
                true
            }
            _ => false,
        }
    }
}
