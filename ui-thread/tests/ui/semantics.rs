//! What screen readers are told, and what they can do.

use viewroot_display_list::{Axis, ScrollLimits};
use viewroot_ui_thread::{AccessAction, Role, Visibility};

use crate::probe::{Log, column, grid};

#[test]
fn a_plain_view_is_known_by_what_it_does_and_its_description() {
    let ((mut ui, column, [view]), clicks) = (column(), Log::new());
    assert_eq!(ui.semantics(view).role, Role::Container);
    assert!(!ui.perform_access_action(view, &AccessAction::Click));

    let log = clicks.clone();
    ui.edit(view).set_on_click(move |_, me| log.push(me));
    ui.edit(view).set_content_description("Send");
    let semantics = ui.semantics(view);
    assert_eq!((semantics.role, semantics.label.as_deref()), (Role::Button, Some("Send")));
    assert!(ui.perform_access_action(view, &AccessAction::Click));
    ui.edit(view).set_enabled(false);
    assert!(!ui.perform_access_action(view, &AccessAction::Click));
    assert_eq!(clicks.take(), [view]);

    ui.edit(column).set_scroll_limits(Axis::Vertical, ScrollLimits::new(0, 500));
    assert!(ui.perform_access_action(column, &AccessAction::PageForward(Axis::Vertical)));
    assert_eq!((ui.semantics(column).role, ui.state(column).scroll().y), (Role::ScrollView, 100));
}

#[test]
fn only_the_views_that_changed_are_reported() {
    let (mut ui, cells) = grid();
    ui.track_semantics(true);
    ui.edit(cells[5]).set_content_description("Five");
    ui.settle();
    assert_eq!(ui.take_semantic_changes(), [cells[5]]);

    ui.edit(cells[7]).set_visibility(Visibility::Invisible);
    ui.settle();
    assert_eq!(ui.take_semantic_changes(), [ui.state(cells[7]).parent().unwrap(), cells[7]]);
}
