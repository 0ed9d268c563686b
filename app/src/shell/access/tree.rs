//! Remembers what a screen reader has been told, and works out what to tell it next.
//!
//! # Invariant
//! After each update the reader's tree is the one that a reader connecting then would get. The
//! tests below check that with AccessKit's own model of a reader.

use std::collections::{HashMap, HashSet};

use accesskit::{
    Action, ActionData, ActionRequest, Affine, Node, NodeId, Role, TreeId, TreeInfo, TreeUpdate,
};
use viewroot_ui_thread::{AccessAction, ListItems, ViewId, ViewRoot};

use super::{node, text::TextRuns};

const WINDOW: NodeId = NodeId(0);
/// Added to a view's id, gives that of its content, which carries its scroll offset.
const CONTENT: u64 = 1;
/// Added to a row's id, gives that of the list item that holds it.
const ITEM: u64 = 2;
const IDS_PER_VIEW: u64 = 3;

struct Known {
    node: NodeId,
    children: Vec<ViewId>,
    text: TextRuns,
    /// A node for each link in its text.
    links: Vec<NodeId>,
    /// The link that has the view's focus.
    focused_link: Option<NodeId>,
}

impl Known {
    fn new(node: NodeId) -> Self {
        Self {
            node,
            children: Vec::new(),
            text: TextRuns::default(),
            links: Vec::new(),
            focused_link: None,
        }
    }
}

#[derive(Default)]
pub(super) struct AccessTree {
    known: HashMap<ViewId, Known>,
    views: HashMap<NodeId, ViewId>,
    issued: u64,
    /// The window's title, its top view and popups, and its focus, as last sent.
    window: Option<(String, Vec<ViewId>)>,
    focus: Option<NodeId>,
}

impl AccessTree {
    pub(super) fn new(ui: &mut ViewRoot) -> Self {
        ui.track_semantics(true);
        Self::default()
    }

    pub(super) fn act(&self, ui: &mut ViewRoot, request: ActionRequest) {
        let Some(&view) = self.views.get(&request.target_node) else { return };
        let links = self.known.get(&view).map_or(&[][..], |known| &known.links);
        if let Some(index) = links.iter().position(|&link| link == request.target_node) {
            if request.action == Action::Click {
                ui.perform_access_action(view, &AccessAction::ClickLink(index));
            }
            return;
        }
        let action = match &request.data {
            Some(ActionData::SetTextSelection(selection)) => {
                self.known.get(&view).and_then(|known| known.text.action_of(selection))
            }
            _ => node::action_of(request),
        };
        if let Some(action) = action {
            ui.perform_access_action(view, &action);
        }
    }

    /// `None` if nothing has changed.
    pub(super) fn update(&mut self, ui: &mut ViewRoot, title: &str) -> Option<TreeUpdate> {
        let changed = ui.take_semantic_changes();
        let mut roots = ui.reachable_roots();
        roots.retain(|&root| is_shown(ui, root));
        let old = self.window.replace((title.into(), roots.clone()));
        // What has left goes first, so that a view that has moved comes back as a new node.
        for &old_root in old.iter().flat_map(|(_, old_roots)| old_roots) {
            if !roots.contains(&old_root) {
                self.forget(old_root);
            }
        }
        changed.iter().for_each(|&view| self.forget_lost_children(ui, view));

        let mut nodes = Vec::new();
        let changed: Vec<_> =
            changed.into_iter().filter(|view| self.known.contains_key(view)).collect();
        changed.into_iter().for_each(|view| self.describe(ui, view, &mut nodes));
        if old != self.window {
            let mut window = Node::new(Role::Window);
            window.set_label(title);
            for root in roots {
                window.push_child(self.node_of(ui, root, &mut nodes));
            }
            nodes.push((WINDOW, window));
        }
        let focus = ui
            .focused()
            .and_then(|view| self.known.get(&view))
            .map_or(WINDOW, |it| it.focused_link.unwrap_or(it.node));
        let moved = self.focus.replace(focus) != Some(focus);
        let tree = old.is_none().then(|| TreeInfo::new(WINDOW));
        (moved || !nodes.is_empty()).then_some(TreeUpdate {
            nodes,
            tree,
            tree_id: TreeId::ROOT,
            focus,
        })
    }

    /// A view's node, which is described now if it is new.
    fn node_of(&mut self, ui: &ViewRoot, view: ViewId, nodes: &mut Vec<(NodeId, Node)>) -> NodeId {
        if let Some(known) = self.known.get(&view) {
            return known.node;
        }
        let node = new_id(&mut self.issued);
        self.known.insert(view, Known::new(node));
        self.views.insert(node, view);
        self.describe(ui, view, nodes);
        node
    }

    fn describe(&mut self, ui: &ViewRoot, view: ViewId, nodes: &mut Vec<(NodeId, Node)>) {
        let (Some(state), Some(known)) = (ui.view(view), self.known.get_mut(&view)) else { return };
        let (id, children) = (known.node, shown_children(ui, view));
        known.children.clone_from(&children);
        let mut semantics = ui.semantics(view);
        let items = semantics.items.take();
        let editable = semantics.editable.take().unwrap_or_default();
        let value = semantics.value.as_deref().unwrap_or_default();
        known.text.update(value, &editable.graphemes, || new_id(&mut self.issued), nodes);

        let links = std::mem::take(&mut semantics.links);
        let mut node = node::describe(state, semantics);
        for run in known.text.ids() {
            node.push_child(run);
        }
        if let Some(selection) = known.text.selection(&editable) {
            node.set_text_selection(selection);
            if state.is_enabled() {
                node.add_action(Action::SetTextSelection);
            }
        }
        for gone in known.links.drain(links.len().min(known.links.len())..) {
            self.views.remove(&gone);
        }
        known.links.resize_with(links.len(), || new_id(&mut self.issued));
        known.focused_link = None;
        for (link, &link_id) in links.into_iter().zip(&known.links) {
            if link.is_focused {
                known.focused_link = Some(link_id);
            }
            self.views.insert(link_id, view);
            node.push_child(link_id);
            nodes.push((link_id, node::describe_link(state, link)));
        }
        if let Some(items) = &items {
            node.set_size_of_set(items.count);
            if items.is_multiselectable {
                node.set_multiselectable();
            }
        }
        if !children.is_empty() {
            let mut content = Node::new(Role::GenericContainer);
            content.set_transform(Affine::translate((-state.scroll().to_f64()).to_tuple()));
            for child in children {
                let mut child_id = self.node_of(ui, child, nodes);
                if let Some(mut item) = items.as_ref().and_then(|it| item_of(ui, child, it)) {
                    item.push_child(child_id);
                    child_id = NodeId(child_id.0 + ITEM);
                    if item.position_in_set() == items.as_ref().and_then(|it| it.selection) {
                        node.set_active_descendant(child_id);
                    }
                    nodes.push((child_id, item));
                }
                content.push_child(child_id);
            }
            let content_id = NodeId(id.0 + CONTENT);
            node.push_child(content_id);
            nodes.push((content_id, content));
        }
        nodes.push((id, node));
    }

    fn forget_lost_children(&mut self, ui: &ViewRoot, view: ViewId) {
        let Some(known) = self.known.get_mut(&view) else { return };
        let kept: HashSet<_> = shown_children(ui, view).into_iter().collect();
        let lost: Vec<_> = known.children.extract_if(.., |child| !kept.contains(child)).collect();
        lost.into_iter().for_each(|child| self.forget(child));
    }

    fn forget(&mut self, view: ViewId) {
        if let Some(Known { node, children, links, .. }) = self.known.remove(&view) {
            self.views.remove(&node);
            for link in links {
                self.views.remove(&link);
            }
            children.into_iter().for_each(|child| self.forget(child));
        }
    }
}

fn new_id(issued: &mut u64) -> NodeId {
    *issued += IDS_PER_VIEW;
    NodeId(*issued)
}

/// The list item for one of a list's children.
fn item_of(ui: &ViewRoot, row: ViewId, items: &ListItems) -> Option<Node> {
    let state = ui.view(row)?;
    let siblings = ui.view(state.parent()?)?.children();
    let index = siblings.into_iter().position(|sibling| sibling == row)?;
    Some(node::describe_item(state, *items.positions.get(index)?, items))
}

fn is_shown(ui: &ViewRoot, view: ViewId) -> bool {
    ui.view(view).is_some_and(|view| view.is_shown())
}

fn shown_children(ui: &ViewRoot, view: ViewId) -> Vec<ViewId> {
    let children = ui.view(view).map(|view| view.children()).unwrap_or_default();
    if children.is_empty() {
        return Vec::new();
    }
    let covered = ui.semantics(view).covered_children;
    children.into_iter().filter(|child| is_shown(ui, *child) && !covered.contains(child)).collect()
}

#[cfg(test)]
mod tests;
