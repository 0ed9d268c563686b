//! The list of destinations in a drawer or a side pane.

use std::rc::Rc;

use viewroot_core::{
    Build, Id, IntoView, LayoutCx, Listener, MATCH_PARENT, MeasureCx, MeasureSpec, Measured, Role,
    Semantics, TreeError, UpdateCx, View, ViewId, ViewRoot, ViewState,
};
use viewroot_style::{ColorRole, Edges, dp};

use super::{
    drawer_rows::{NavigationViewStyle, Row, RowKind, length},
    item::{Badges, PendingView, identify, set_current},
};
use crate::{
    layouts::{FrameLayout, LinearLayout},
    lists::ScrollView,
    material::parts::{Badge, ByDesign},
    popups::{Checkable, Menu, MenuItem},
};

/// A list of destinations that scrolls, under any headers: what a drawer holds.
///
/// A divider goes between the menu's [sections](Menu::sections). An item with a sub-menu is a
/// sub-header over that menu's items. At most one item is checked: a click checks one that is
/// [checkable](MenuItem::checkable). Each destination's view is named by its item's id. Any child
/// lies over the list, as in a [`FrameLayout`].
///
/// ```
/// use viewroot::widgets::{Checkable, Menu, MenuItem, NavigationView};
///
/// let folder = |id, title| MenuItem::new(id, title).checkable(Checkable::Single);
/// let menu = Menu::new().group("folders", [folder("inbox", "Inbox"), folder("sent", "Sent")]);
/// let drawer = NavigationView::new(menu)
///     .checked_item("inbox")
///     .badge("inbox", 24)
///     .on_item_selected(|_, id| println!("go to {id}"));
/// ```
#[derive(Debug)]
pub struct NavigationView {
    menu: Menu,
    badges: Badges,
    style: Rc<NavigationViewStyle>,
    on_selected: Listener<String>,
    pending_headers: Vec<PendingView>,
    /// Holds the headers, and then `list`.
    column: Option<ViewId>,
    /// Holds the rows.
    list: Option<ViewId>,
    rows: Vec<(Id<Row>, Entry)>,
}

/// Where an item is in the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    index: usize,
    in_sub_menu: Option<usize>,
}

/// What one row shows.
#[derive(Clone, Copy, Debug)]
struct Entry {
    kind: RowKind,
    place: Place,
}

impl Entry {
    fn is_destination(&self) -> bool {
        matches!(self.kind, RowKind::Destination { .. })
    }
}

impl NavigationView {
    /// Shows the visible items of `menu`, and of its sub-menus.
    pub fn new(menu: Menu) -> Self {
        let mut view = Self {
            menu,
            badges: Badges::default(),
            style: Rc::default(),
            on_selected: Listener::default(),
            pending_headers: Vec::new(),
            column: None,
            list: None,
            rows: Vec::new(),
        };
        view.check_only(view.last_where(|item| item.checked));
        view
    }

    /// Adds a view above the destinations, which scrolls with them.
    #[must_use]
    pub fn header(mut self, view: impl IntoView + 'static) -> Self {
        self.pending_headers.push(PendingView::new(view));
        self
    }

    /// Starts with the item that has this id checked, or with none if there is no such item.
    #[must_use]
    pub fn checked_item(mut self, id: &str) -> Self {
        self.check_only(self.last_where(|item| item.id == id));
        self
    }

    /// Puts a count or a word at the end of the item with this id.
    #[must_use]
    pub fn badge(mut self, id: &str, badge: impl Into<Badge>) -> Self {
        self.badges.set(id, Some(badge.into()));
        self
    }

    /// Changes colours, fonts and sizes.
    #[must_use]
    pub fn style(mut self, edit: impl FnOnce(&mut NavigationViewStyle)) -> Self {
        edit(Rc::make_mut(&mut self.style));
        self
    }

    /// Sets a listener that hears the id of each item that is clicked.
    #[must_use]
    pub fn on_item_selected(
        mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) -> Self {
        self.set_on_item_selected(listener);
        self
    }

    /// The menu.
    pub fn menu(&self) -> &Menu {
        &self.menu
    }

    /// The id of the item that is checked.
    pub fn checked_item_id(&self) -> Option<&str> {
        Some(&item_at(&self.menu, self.last_where(|item| item.checked)?)?.id)
    }

    /// The badge on the item with this id.
    pub fn badge_of(&self, id: &str) -> Option<&Badge> {
        self.badges.get(id)
    }

    /// The colours, fonts and sizes.
    pub fn current_style(&self) -> &NavigationViewStyle {
        &self.style
    }

    /// Checks the item with this id and unchecks the rest, and returns whether there is such an
    /// item. The listener does not hear of it.
    pub fn set_checked_item(&mut self, cx: &mut UpdateCx, id: &str) -> bool {
        let place = self.last_where(|item| item.id == id);
        self.check_only(place);
        self.show_states(cx);
        place.is_some()
    }

    /// Changes the menu. If that checks an item, the one that was checked no longer is.
    pub fn edit_menu(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut Menu)) {
        let old = self.checked_item_id().map(str::to_owned);
        edit(&mut self.menu);
        let newly_checked = self.last_where(|item| item.checked && Some(&item.id) != old.as_ref());
        self.check_only(newly_checked.or(self.last_where(|item| item.checked)));
        self.show_menu(cx);
    }

    /// Puts a count or a word at the end of the item with this id, or takes it away.
    pub fn set_badge(&mut self, cx: &mut UpdateCx, id: &str, badge: Option<Badge>) {
        if !self.badges.set(id, badge) {
            return;
        }
        for (row, entry) in self.rows.iter().filter(|(_, entry)| entry.is_destination()) {
            if item_at(&self.menu, entry.place).is_some_and(|item| item.id == id) {
                cx.ui().update(*row, |row, cx| row.set_badge(cx, self.badges.get(id)));
            }
        }
    }

    /// Adds a view above the destinations, and under any other headers.
    ///
    /// # Errors
    /// If the tree cannot take the view: see [`ViewRoot::add_view`].
    pub fn add_header<T: IntoView>(
        &mut self,
        cx: &mut UpdateCx,
        view: T,
    ) -> Result<T::Id, TreeError> {
        let column = self.column.unwrap_or(cx.id());
        let headers =
            cx.ui().view(column).map_or(0, |view| view.children().len().saturating_sub(1));
        cx.ui().insert_view(column, headers, view)
    }

    /// Changes colours, fonts and sizes.
    pub fn set_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut NavigationViewStyle)) {
        edit(Rc::make_mut(&mut self.style));
        self.show_menu(cx);
        cx.request_layout();
    }

    /// Replaces the listener that hears of each item that is clicked.
    pub fn set_on_item_selected(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_selected = Listener::new(listener);
    }

    fn last_where(&self, test: impl Fn(&MenuItem) -> bool) -> Option<Place> {
        let mut found = None;
        for (index, item) in self.menu.items().iter().enumerate() {
            match &item.sub_menu {
                Some(menu) => {
                    if let Some(inner) = menu.items().iter().rposition(&test) {
                        found = Some(Place { index, in_sub_menu: Some(inner) });
                    }
                }
                None if test(item) => found = Some(Place { index, in_sub_menu: None }),
                None => {}
            }
        }
        found
    }

    fn check_only(&mut self, place: Option<Place>) {
        for (index, item) in self.menu.items_mut().iter_mut().enumerate() {
            item.checked = place == Some(Place { index, in_sub_menu: None });
            let Some(menu) = &mut item.sub_menu else { continue };
            for (inner, item) in menu.items_mut().iter_mut().enumerate() {
                item.checked = place == Some(Place { index, in_sub_menu: Some(inner) });
            }
        }
    }

    fn choose(&mut self, cx: &mut UpdateCx, place: Place) {
        let Some(item) = item_at(&self.menu, place) else { return };
        cx.emit(&self.on_selected, item.id.clone());
        if item.checkable != Checkable::No {
            self.check_only(Some(place));
            self.show_states(cx);
        }
    }

    fn show_states(&self, cx: &mut UpdateCx) {
        let is_enabled = cx.is_enabled();
        let no_item = MenuItem::new("", "");
        for (row, entry) in &self.rows {
            let item = item_at(&self.menu, entry.place).filter(|_| entry.is_destination());
            let item = item.unwrap_or(&no_item);
            if cx.ui().view(*row).is_some() {
                let mut row = cx.ui().edit(*row);
                identify(&mut row, item, is_enabled);
                set_current(&mut row, item.checked);
            }
        }
    }

    /// Gives each entry a row, using again those that there are.
    fn show_menu(&mut self, cx: &mut UpdateCx) {
        let Some(list) = self.list else { return };
        let owner = cx.id();
        let ui = cx.ui();
        self.rows.retain(|(row, _)| ui.view(*row).is_some());
        let mut spare = std::mem::take(&mut self.rows).into_iter().map(|(row, _)| row);
        for entry in entries(&self.menu) {
            let Some(item) = item_at(&self.menu, entry.place) else { continue };
            let make = || ui.add_view(list, Row::new(entry.kind).width(MATCH_PARENT)).ok();
            let Some(row) = spare.next().or_else(make) else { break };
            ui.update(row, |row, cx| {
                row.show(cx, entry.kind, item, &self.style);
                row.set_badge(cx, self.badges.get(&item.id).filter(|_| entry.is_destination()));
                cx.set_on_click(move |ui, _| {
                    if let Some(owner) = ui.downcast::<Self>(owner) {
                        ui.update(owner, |owner, cx| owner.choose(cx, entry.place));
                    }
                });
                cx.set_clickable(entry.is_destination());
                cx.set_focusable(entry.is_destination());
            });
            self.rows.push((row, entry));
        }
        for row in spare {
            ui.remove_view(row);
        }
        self.show_states(cx);
    }
}

fn item_at(menu: &Menu, place: Place) -> Option<&MenuItem> {
    let item = menu.items().get(place.index)?;
    match place.in_sub_menu {
        Some(inner) => item.sub_menu.as_ref()?.items().get(inner),
        None => Some(item),
    }
}

fn visible_indices(menu: &Menu) -> impl Iterator<Item = usize> {
    let items = menu.items().iter().enumerate();
    items.filter(|(_, item)| item.visible).map(|(index, _)| index)
}

/// The rows that show a menu.
fn entries(menu: &Menu) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut indices = visible_indices(menu);
    for section in menu.sections() {
        let is_indented = section.iter().any(|item| item.sub_menu.is_none() && item.icon.is_some());
        let mut starts_section = true;
        for (item, index) in section.into_iter().zip(&mut indices) {
            let place = Place { index, in_sub_menu: None };
            if item.sub_menu.as_ref().is_some_and(|menu| menu.visible_items().next().is_none()) {
                continue;
            }
            let has_sub_menu = item.sub_menu.is_some();
            if !entries.is_empty() && (starts_section || has_sub_menu) {
                entries.push(Entry {
                    kind: RowKind::Divider { has_space_below: !has_sub_menu },
                    place,
                });
            }
            starts_section = false;
            let Some(sub_menu) = &item.sub_menu else {
                entries.push(Entry { kind: RowKind::Destination { is_indented }, place });
                continue;
            };
            entries.push(Entry { kind: RowKind::Subheader, place });
            let is_indented = sub_menu.visible_items().any(|item| item.icon.is_some());
            for inner in visible_indices(sub_menu) {
                let place = Place { index, in_sub_menu: Some(inner) };
                entries.push(Entry { kind: RowKind::Destination { is_indented }, place });
            }
        }
    }
    entries
}

impl View for NavigationView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_background(ByDesign {
            material2: ColorRole::Surface.into(),
            material3: ColorRole::SurfaceContainerLow.into(),
        });
        let padding = Edges::symmetric(dp(0), dp(8));
        let list = cx.ui().create(LinearLayout::vertical().width(MATCH_PARENT).padding(padding));
        let column = cx.ui().create(LinearLayout::vertical().width(MATCH_PARENT).child(list));
        self.list = Some(list.id());
        self.column = Some(column.id());
        let scroller = ScrollView::new().size(MATCH_PARENT, MATCH_PARENT).child(column);
        if let Err(error) = cx.add_child(scroller) {
            tracing::error!("a NavigationView's list was left out: {error}");
        }
        for header in std::mem::take(&mut self.pending_headers) {
            let header = header.create(cx.ui());
            if let Err(error) = self.add_header(cx, header) {
                tracing::error!("a NavigationView's header was left out: {error}");
            }
        }
        self.show_menu(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.show_menu(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let width = w.resolve(length(cx, self.style.max_width, 280, 360));
        FrameLayout::new().on_measure(cx, MeasureSpec::exactly(width), h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        FrameLayout::new().on_layout(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.show_states(cx);
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Menu;
    }
}
