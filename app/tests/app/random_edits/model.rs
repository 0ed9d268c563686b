//! A description of a tree, with no memory of how it came about.

use std::mem::discriminant;

use viewroot::{prelude::*, testing::Harness};

use super::edit::{Edit, Kind, Setting};

struct Node {
    /// The view in the live window.
    id: ViewId,
    kind: Kind,
    settings: Vec<Setting>,
    children: Vec<ViewId>,
}

/// The first node is the top view.
#[derive(Default)]
pub(super) struct Model(Vec<Node>);

impl Model {
    pub(super) fn apply(&mut self, edit: &Edit, ui: &mut ViewRoot) {
        match *edit {
            Edit::Add { parent, index, kind, ref settings } => {
                self.add(ui, parent, index, kind, settings)
            }
            _ if self.0.is_empty() => {}
            Edit::Set(view, setting) => self.set(ui, self.pick(view), setting),
            Edit::ScrollBy(view, by) => _ = ui.edit(self.pick(view)).scroll_by(Axis::Vertical, by),
            Edit::Remove(view) => {
                let id = self.pick(view);
                self.forget(id);
                ui.remove_view(id);
            }
            Edit::Reorder(view, index) => {
                let id = self.pick(view);
                self.unlink(id).into_iter().for_each(|parent| self.link(parent, index, id));
                ui.move_view(id, index);
            }
            Edit::Reparent(view, parent) => {
                let id = self.pick(view);
                let outside = self.container(parent).filter(|it| !self.subtree(id).contains(it));
                if let Some(parent) = outside {
                    self.unlink(id);
                    self.link(parent, 0, id);
                    ui.detach_view(id);
                    ui.insert_view(parent, 0, id).unwrap();
                }
            }
        }
        self.clear_unread_weights(ui);
    }

    /// A weight under a parent that reads none is a mistake, which a strict harness refuses.
    fn clear_unread_weights(&mut self, ui: &mut ViewRoot) {
        let parents = self.0.iter().filter(|node| !ui.reads_weight(node.id));
        let children: Vec<ViewId> = parents.flat_map(|node| node.children.clone()).collect();
        for id in children {
            if ui.view(id).is_some_and(|view| view.layout_params().weight != 0.0) {
                self.set(ui, id, Setting::Weight(0));
            }
        }
    }

    /// Builds and draws the tree in `fresh`, and pairs the views that take up room with their twins.
    pub(super) fn rebuild(&self, live: &Harness, fresh: &mut Harness) -> Vec<(ViewId, ViewId)> {
        let mut pairs = Vec::new();
        if let Some(top) = self.0.first() {
            let top = self.build(top.id, fresh, &mut pairs);
            fresh.set_view(top);
        }
        // Offsets are limited by layout, so they are set between that and the first drawing.
        fresh.set_stopped(true);
        fresh.next_frame();
        for &(old, new) in &pairs {
            fresh.edit(new).scroll_to(Axis::Vertical, live.state(old).scroll().y);
        }
        fresh.set_stopped(false);
        fresh.next_frame();
        let is_placed = |id| {
            let ancestry = std::iter::successors(Some(id), |&id| fresh.state(id).parent());
            ancestry.map(|id| fresh.state(id)).all(|view| view.is_laid_out() && !view.is_gone())
        };
        pairs.retain(|&(_, new)| is_placed(new));
        pairs
    }

    fn build(&self, id: ViewId, ui: &mut ViewRoot, pairs: &mut Vec<(ViewId, ViewId)>) -> ViewId {
        let node = &self.0[self.index_of(id)];
        let twin = node.kind.create(ui);
        node.settings.iter().for_each(|setting| setting.apply(ui, twin));
        for &child in &node.children {
            let child = self.build(child, ui, pairs);
            ui.add_view(twin, child).unwrap();
        }
        pairs.push((id, twin));
        twin
    }

    fn add(
        &mut self,
        ui: &mut ViewRoot,
        parent: usize,
        index: usize,
        kind: Kind,
        settings: &[Setting],
    ) {
        let parent = self.container(parent);
        if parent.is_none() {
            // The top view has no room, so the new one replaces it.
            self.0.clear();
        }
        let id = kind.create(ui);
        self.0.push(Node { id, kind, settings: Vec::new(), children: Vec::new() });
        settings.iter().for_each(|&setting| self.set(ui, id, setting));
        match parent {
            Some(parent) => {
                self.link(parent, index, id);
                ui.insert_view(parent, index, id).unwrap();
            }
            None => _ = ui.set_view(id),
        }
    }

    fn set(&mut self, ui: &mut ViewRoot, id: ViewId, setting: Setting) {
        let index = self.index_of(id);
        let settings = &mut self.0[index].settings;
        settings.retain(|old| discriminant(old) != discriminant(&setting));
        settings.push(setting);
        setting.apply(ui, id);
    }

    /// One of the views, of which there must be some.
    pub(super) fn pick(&self, number: usize) -> ViewId {
        self.0[number % self.0.len()].id
    }

    /// One of the views of these kinds.
    pub(super) fn pick_among(&self, kinds: &[Kind], number: usize) -> Option<ViewId> {
        let candidates = self.0.iter().filter(|node| kinds.contains(&node.kind));
        candidates.cycle().nth(number).map(|node| node.id)
    }

    /// The views in the live window, in the order in which they were added.
    pub(super) fn views(&self) -> impl Iterator<Item = ViewId> {
        self.0.iter().map(|node| node.id)
    }

    /// Forgets a view and all that is in it.
    pub(super) fn forget(&mut self, id: ViewId) {
        let gone = self.subtree(id);
        self.unlink(id);
        self.0.retain(|node| !gone.contains(&node.id));
    }

    /// One of the views that can take another child.
    fn container(&self, number: usize) -> Option<ViewId> {
        let has_room = |node: &&Node| match node.kind {
            Kind::Plain | Kind::Text | Kind::Picture | Kind::Field | Kind::List | Kind::Pager => {
                false
            }
            Kind::Widget(widget) => node.children.len() < widget.capacity(),
            Kind::Scroller => node.children.is_empty(),
            Kind::Frame | Kind::Row | Kind::Column | Kind::DividedColumn => true,
        };
        self.0.iter().filter(has_room).cycle().nth(number).map(|node| node.id)
    }

    fn index_of(&self, id: ViewId) -> usize {
        self.0.iter().position(|node| node.id == id).unwrap()
    }

    fn subtree(&self, id: ViewId) -> Vec<ViewId> {
        let children = self.0[self.index_of(id)].children.iter();
        children.flat_map(|&child| self.subtree(child)).chain([id]).collect()
    }

    fn link(&mut self, parent: ViewId, index: usize, id: ViewId) {
        let parent = self.index_of(parent);
        let children = &mut self.0[parent].children;
        children.insert(index.min(children.len()), id);
    }

    /// Returns the parent that it had.
    fn unlink(&mut self, id: ViewId) -> Option<ViewId> {
        let parent = self.0.iter_mut().find(|node| node.children.contains(&id))?;
        parent.children.retain(|&child| child != id);
        Some(parent.id)
    }
}
