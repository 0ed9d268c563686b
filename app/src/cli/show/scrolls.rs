//! Carries scroll positions from a layout to its reloaded self.

use std::collections::HashMap;

use viewroot::prelude::*;

/// Finds a view that scrolls again, although views have come and gone around it.
#[derive(PartialEq, Eq, Hash)]
struct Identity {
    /// Its id, or else its class.
    name: String,
    /// How many views that scroll have that name before it.
    index: usize,
}

pub(super) struct Scrolls(HashMap<Identity, IPoint>);

impl Scrolls {
    pub(super) fn of(ui: &ViewRoot) -> Self {
        let mut positions = HashMap::new();
        for (identity, id) in scrollers(ui) {
            if let Some(view) = ui.view(id).filter(|view| view.scroll() != IPoint::zero()) {
                positions.insert(identity, view.scroll());
            }
        }
        Self(positions)
    }

    /// Scrolls the window's new views once they are laid out, and before they are first drawn.
    pub(super) fn restore(self, ui: &mut ViewRoot) {
        ui.on_global_layout(move |ui, listener| {
            ui.remove_listener(listener);
            for (identity, id) in scrollers(ui) {
                if let Some(position) = self.0.get(&identity) {
                    ui.edit(id).scroll_to(Axis::Horizontal, position.x);
                    ui.edit(id).scroll_to(Axis::Vertical, position.y);
                }
            }
        });
    }
}

fn scrollers(ui: &ViewRoot) -> Vec<(Identity, ViewId)> {
    let Some(top) = ui.top_view() else { return Vec::new() };
    let mut counts = HashMap::<&str, usize>::new();
    let mut found = Vec::new();
    for view in ui.descendants(top).filter_map(|id| ui.view(id)) {
        if view.scroll_limits(Axis::Horizontal).or(view.scroll_limits(Axis::Vertical)).is_none() {
            continue;
        }
        let name = view.name().unwrap_or(view.class_name());
        let count = counts.entry(name).or_default();
        found.push((Identity { name: name.to_owned(), index: *count }, view.id()));
        *count += 1;
    }
    found
}
