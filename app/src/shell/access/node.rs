//! One view in AccessKit's terms, and one of its requests in ours.

use accesskit::{Action, ActionData, ActionRequest, Affine, Node, Rect, Toggled};
use viewroot_display_list::{Axis, IPoint};
use viewroot_ui_thread::{
    AccessAction, DrawableState, ListItems, Role, Semantics, TextLink, ViewState,
};

const PAGES: [(Action, Axis, i32); 4] = [
    (Action::ScrollLeft, Axis::Horizontal, -1),
    (Action::ScrollRight, Axis::Horizontal, 1),
    (Action::ScrollUp, Axis::Vertical, -1),
    (Action::ScrollDown, Axis::Vertical, 1),
];

/// Its place is relative to its parent's content, so that moving or scrolling a container changes
/// none of its descendants.
pub(super) fn describe(view: &ViewState, semantics: Semantics) -> Node {
    let Semantics { role, label, value, checked, number, expanded, is_modal, .. } = semantics;
    let mut node = Node::new(role_of(role));
    let [a, c, x, b, d, y, ..] =
        view.properties().to_parent(IPoint::zero()).to_rows().map(f64::from);
    node.set_transform(Affine::new([a, b, c, d, x, y]));
    let size = view.size().to_f64();
    node.set_bounds(Rect::new(0.0, 0.0, size.width, size.height));

    // AccessKit reads plain text from the value, and names everything else by the label.
    let (label, value) = if role == Role::Label { (None, label) } else { (label, value) };
    label.into_iter().for_each(|label| node.set_label(label));
    value.into_iter().for_each(|value| node.set_value(value));
    checked.into_iter().for_each(|checked| node.set_toggled(Toggled::from(checked)));
    if let Some((number, range)) = number {
        node.set_numeric_value(number);
        node.set_min_numeric_value(*range.start());
        node.set_max_numeric_value(*range.end());
    }
    let is_selected = view.drawable_state().contains(DrawableState::SELECTED);
    if is_selected || role == Role::Tab {
        node.set_selected(is_selected);
    }
    if let Some(expanded) = expanded {
        node.set_expanded(expanded);
    }
    if role == Role::MenuItem && checked.is_some() {
        node.set_role(accesskit::Role::MenuItemCheckBox);
    }
    if role == Role::Status {
        node.set_live(accesskit::Live::Polite);
    }
    if let Some(tooltip) = view.tooltip_text() {
        node.set_tooltip(tooltip);
    }
    if is_modal {
        node.set_modal();
    }
    if view.properties().scrolling.is_some() {
        node.set_clips_children();
    }

    node.add_action(Action::ScrollIntoView);
    if view.is_enabled() {
        actions(view, role).for_each(|action| node.add_action(action));
        for (id, description) in (0..).zip(semantics.actions) {
            node.add_action(Action::CustomAction);
            node.push_custom_action(accesskit::CustomAction { id, description });
        }
    } else {
        node.set_disabled();
    }
    node
}

/// A link in the text of `view`.
pub(super) fn describe_link(view: &ViewState, link: TextLink) -> Node {
    let mut node = Node::new(accesskit::Role::Link);
    let bounds = link.bounds.to_f64();
    node.set_bounds(Rect::new(bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y));
    node.set_label(link.label);
    node.set_url(link.target);
    if view.is_enabled() {
        node.add_action(Action::Click);
    } else {
        node.set_disabled();
    }
    node
}

/// The item that holds a list's `row`, which keeps its own role.
pub(super) fn describe_item(row: &ViewState, position: usize, items: &ListItems) -> Node {
    let mut node = Node::new(accesskit::Role::ListItem);
    let frame = row.frame().to_f64();
    node.set_bounds(Rect::new(frame.min.x, frame.min.y, frame.max.x, frame.max.y));
    node.set_position_in_set(position);
    if items.marks_selected_rows {
        node.set_selected(row.drawable_state().contains(DrawableState::SELECTED));
    } else if let Some(selection) = items.selection {
        node.set_selected(selection == position);
    }
    node
}

fn actions(view: &ViewState, role: Role) -> impl Iterator<Item = Action> {
    let takes_text = matches!(role, Role::TextField | Role::TextArea | Role::PasswordField);
    let slides = role == Role::Slider;
    let own = [
        (Action::Click, view.is_clickable() && !slides),
        (Action::Focus, view.is_focusable()),
        (Action::Increment, slides),
        (Action::Decrement, slides),
        (Action::SetValue, slides || takes_text),
        (Action::SetTextSelection, takes_text),
    ];
    let pages = PAGES.map(|(action, axis, sign)| (action, view.can_scroll(axis, sign)));
    own.into_iter().chain(pages).filter_map(|(action, offered)| offered.then_some(action))
}

fn role_of(role: Role) -> accesskit::Role {
    use accesskit::Role as Theirs;
    match role {
        Role::Label => Theirs::Label,
        Role::Image => Theirs::Image,
        Role::Button => Theirs::Button,
        Role::CheckBox => Theirs::CheckBox,
        Role::RadioButton => Theirs::RadioButton,
        Role::RadioGroup => Theirs::RadioGroup,
        Role::Switch => Theirs::Switch,
        Role::Slider => Theirs::Slider,
        Role::ProgressBar => Theirs::ProgressIndicator,
        Role::TextField => Theirs::TextInput,
        Role::TextArea => Theirs::MultilineTextInput,
        Role::PasswordField => Theirs::PasswordInput,
        Role::List => Theirs::List,
        Role::ScrollView => Theirs::ScrollView,
        Role::ListItem => Theirs::ListItem,
        Role::Menu => Theirs::Menu,
        Role::MenuItem => Theirs::MenuItem,
        Role::Dialog => Theirs::Dialog,
        Role::TabList => Theirs::TabList,
        Role::Tab => Theirs::Tab,
        Role::TabPanel => Theirs::TabPanel,
        Role::Link => Theirs::Link,
        Role::MenuItemRadio => Theirs::MenuItemRadio,
        Role::ComboBox => Theirs::ComboBox,
        Role::Status => Theirs::Status,
        Role::Tooltip => Theirs::Tooltip,
        _ => Theirs::GenericContainer,
    }
}

pub(super) fn action_of(request: ActionRequest) -> Option<AccessAction> {
    Some(match (request.action, request.data) {
        (Action::Click, _) => AccessAction::Click,
        (Action::Focus, _) => AccessAction::Focus,
        (Action::ScrollIntoView, _) => AccessAction::Reveal,
        (Action::Increment, _) => AccessAction::Increment,
        (Action::Decrement, _) => AccessAction::Decrement,
        (Action::SetValue, Some(ActionData::NumericValue(number))) => {
            AccessAction::SetNumber(number)
        }
        (Action::SetValue, Some(ActionData::Value(text))) => AccessAction::SetText(text.into()),
        (Action::CustomAction, Some(ActionData::CustomAction(id))) => {
            AccessAction::Custom(id.try_into().ok()?)
        }
        (action, _) => match PAGES.into_iter().find(|(page, ..)| *page == action)? {
            (_, axis, 1) => AccessAction::PageForward(axis),
            (_, axis, _) => AccessAction::PageBack(axis),
        },
    })
}
