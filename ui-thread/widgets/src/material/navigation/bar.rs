//! The bar along the bottom of a window, and the rail down its side.

use std::rc::Rc;

use viewroot_core::{
    Id, IntoView, LayoutCx, Listener, MeasureCx, MeasureMode, MeasureSpec, Measured, Role,
    Semantics, TreeError, UpdateCx, View, ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Axis, IRect, Size, irect};
use viewroot_style::{Align, ColorRole, Gravity, dp};

use super::{
    bar_item::{BarItem, Labelled, NavigationBarStyle},
    item::{Badges, PendingView, identify, set_current},
};
use crate::{
    material::parts::{Badge, ByDesign, is_material2},
    popups::Menu,
};

/// With more destinations than this, [`LabelVisibility::Auto`] labels only the current one.
const MOST_LABELS: usize = 3;

/// A bar of three to five destinations, for the bottom of a window.
///
/// ```
/// use viewroot::widgets::{BottomNavigationView, Menu, MenuItem};
///
/// let menu = Menu::new().item(MenuItem::new("mail", "Mail")).item(MenuItem::new("chat", "Chat"));
/// let bar = BottomNavigationView::new(menu)
///     .badge("chat", 3)
///     .on_item_selected(|_, id| println!("go to {id}"));
/// ```
pub type BottomNavigationView = NavigationBarView<false>;

/// A column of three to seven destinations, for the side of a wide window.
pub type NavigationRailView = NavigationBarView<true>;

/// Which destinations of a bar or a rail show their labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LabelVisibility {
    /// All of them if there are up to three, and otherwise the current one.
    #[default]
    Auto,
    /// The current one.
    Selected,
    /// All of them.
    Labeled,
    /// None.
    Unlabeled,
}

/// The type behind [`BottomNavigationView`] and [`NavigationRailView`]. Use those names.
///
/// One destination is always the current one: the checked item of the menu, or else its first.
/// Each destination's view is named by its item's id.
#[derive(Debug)]
pub struct NavigationBarView<const RAIL: bool> {
    menu: Menu,
    badges: Badges,
    style: Rc<NavigationBarStyle>,
    label_visibility: LabelVisibility,
    on_selected: Listener<String>,
    on_reselected: Listener<String>,
    pending_header: Option<PendingView>,
    header: Option<ViewId>,
    /// A view for each visible item, with that item's index in the menu.
    items: Vec<(Id<BarItem>, usize)>,
}

impl<const RAIL: bool> NavigationBarView<RAIL> {
    /// Shows the visible items of `menu`, without their sub-menus.
    pub fn new(menu: Menu) -> Self {
        let mut bar = Self {
            menu,
            badges: Badges::default(),
            style: Rc::default(),
            label_visibility: LabelVisibility::default(),
            on_selected: Listener::default(),
            on_reselected: Listener::default(),
            pending_header: None,
            header: None,
            items: Vec::new(),
        };
        bar.check_one(None);
        bar
    }

    /// Starts at the item with this id, if there is one.
    #[must_use]
    pub fn selected_item(mut self, id: &str) -> Self {
        self.check_one(self.index_of(id));
        self
    }

    /// Sets which destinations show their labels.
    #[must_use]
    pub fn label_visibility(self, label_visibility: LabelVisibility) -> Self {
        Self { label_visibility, ..self }
    }

    /// Puts a badge on the item with this id.
    #[must_use]
    pub fn badge(mut self, id: &str, badge: impl Into<Badge>) -> Self {
        self.badges.set(id, Some(badge.into()));
        self
    }

    /// Changes colours, fonts and sizes.
    #[must_use]
    pub fn style(mut self, edit: impl FnOnce(&mut NavigationBarStyle)) -> Self {
        edit(Rc::make_mut(&mut self.style));
        self
    }

    /// Sets a listener that hears the id of each item that becomes the current one, whoever chose it.
    #[must_use]
    pub fn on_item_selected(
        mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) -> Self {
        self.set_on_item_selected(listener);
        self
    }

    /// Sets a listener that hears the id of the current item when that is chosen again.
    #[must_use]
    pub fn on_item_reselected(
        mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) -> Self {
        self.set_on_item_reselected(listener);
        self
    }

    /// The menu, in which the current item is the one that is checked.
    pub fn menu(&self) -> &Menu {
        &self.menu
    }

    /// The id of the current item. `None` if no item is visible.
    pub fn selected_item_id(&self) -> Option<&str> {
        self.menu.visible_items().find(|item| item.checked).map(|item| item.id.as_str())
    }

    /// The badge on the item with this id.
    pub fn badge_of(&self, id: &str) -> Option<&Badge> {
        self.badges.get(id)
    }

    /// Which destinations show their labels.
    pub fn current_label_visibility(&self) -> LabelVisibility {
        self.label_visibility
    }

    /// The colours, fonts and sizes.
    pub fn current_style(&self) -> &NavigationBarStyle {
        &self.style
    }

    /// Goes to the visible item with this id as a click would, and returns whether there is one.
    pub fn set_selected_item(&mut self, cx: &mut UpdateCx, id: &str) -> bool {
        let Some(index) = self.index_of(id) else { return false };
        self.choose(cx, index);
        true
    }

    /// Changes the menu. No listener hears of it, even if another item becomes the current one.
    pub fn edit_menu(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut Menu)) {
        let old = self.selected_item_id().map(str::to_owned);
        edit(&mut self.menu);
        let mut items = self.menu.items().iter();
        let newly_checked =
            items.position(|item| item.visible && item.checked && Some(&item.id) != old.as_ref());
        self.check_one(newly_checked);
        self.show_menu(cx);
    }

    /// Puts a badge on the item with this id, or takes it away.
    pub fn set_badge(&mut self, cx: &mut UpdateCx, id: &str, badge: Option<Badge>) {
        if !self.badges.set(id, badge) {
            return;
        }
        for &(view, index) in &self.items {
            if self.menu.items()[index].id == id {
                cx.ui().update(view, |view, cx| view.set_badge(cx, self.badges.get(id)));
            }
        }
    }

    /// Changes which destinations show their labels.
    pub fn set_label_visibility(&mut self, cx: &mut UpdateCx, visibility: LabelVisibility) {
        self.label_visibility = visibility;
        self.show_menu(cx);
    }

    /// Changes colours, fonts and sizes.
    pub fn set_style(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut NavigationBarStyle)) {
        edit(Rc::make_mut(&mut self.style));
        self.show_menu(cx);
    }

    /// Replaces the listener that hears of each item that becomes the current one.
    pub fn set_on_item_selected(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_selected = Listener::new(listener);
    }

    /// Replaces the listener that hears when the current item is chosen again.
    pub fn set_on_item_reselected(
        &mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) {
        self.on_reselected = Listener::new(listener);
    }

    fn index_of(&self, id: &str) -> Option<usize> {
        self.menu.items().iter().position(|item| item.visible && item.id == id)
    }

    /// Leaves one visible item checked: `wanted`, or else the first that is, or else the first.
    fn check_one(&mut self, wanted: Option<usize>) {
        let items = self.menu.items_mut();
        let current = wanted
            .or_else(|| items.iter().position(|item| item.visible && item.checked))
            .or_else(|| items.iter().position(|item| item.visible));
        for (index, item) in items.iter_mut().enumerate() {
            item.checked = current == Some(index);
        }
    }

    fn choose(&mut self, cx: &mut UpdateCx, index: usize) {
        let Some(item) = self.menu.items().get(index) else { return };
        let listener = if item.checked { &self.on_reselected } else { &self.on_selected };
        cx.emit(listener, item.id.clone());
        self.check_one(Some(index));
        self.show_states(cx);
    }

    fn show_states(&self, cx: &mut UpdateCx) {
        let is_enabled = cx.is_enabled();
        for &(view, index) in &self.items {
            let item = &self.menu.items()[index];
            let mut view = cx.ui().edit(view);
            identify(&mut view, item, is_enabled);
            set_current(&mut view, item.checked);
        }
    }

    /// Gives each visible item a view, using again those that there are.
    fn show_menu(&mut self, cx: &mut UpdateCx) {
        let labelled = match self.label_visibility {
            LabelVisibility::Auto if self.menu.visible_items().count() > MOST_LABELS => {
                Labelled::WhileCurrent
            }
            LabelVisibility::Auto | LabelVisibility::Labeled => Labelled::Always,
            LabelVisibility::Selected => Labelled::WhileCurrent,
            LabelVisibility::Unlabeled => Labelled::Never,
        };
        let bar = cx.id();
        self.forget_removed(&cx.children().into_iter().collect::<Vec<_>>());
        let mut spare = std::mem::take(&mut self.items).into_iter().map(|(view, _)| view);
        for (index, item) in self.menu.items().iter().enumerate().filter(|(_, item)| item.visible) {
            let Some(view) = spare.next().or_else(|| cx.add_child(BarItem::new(RAIL)).ok()) else {
                break;
            };
            cx.ui().update(view, |view, cx| {
                view.show(cx, item, &self.style, labelled);
                view.set_badge(cx, self.badges.get(&item.id));
                cx.set_on_click(move |ui, _| {
                    if let Some(bar) = ui.downcast::<Self>(bar) {
                        ui.update(bar, |bar, cx| bar.choose(cx, index));
                    }
                });
            });
            self.items.push((view, index));
        }
        for view in spare {
            cx.ui().remove_view(view);
        }
        self.show_states(cx);
        cx.request_layout();
    }

    /// A program may have taken any of the views away.
    fn forget_removed(&mut self, children: &[ViewId]) {
        self.items.retain(|(view, _)| children.contains(&view.id()));
        self.header = self.header.filter(|header| children.contains(header));
    }

    fn item_views(&self) -> impl Iterator<Item = ViewId> {
        self.items.iter().map(|(view, _)| view.id())
    }

    /// The header, and whatever else a program has added.
    fn other_children(&self, cx: &MeasureCx) -> Vec<ViewId> {
        let is_item = |id: ViewId| self.item_views().any(|view| view == id);
        cx.children().into_iter().filter(|&id| !is_item(id) && !cx.child(id).is_gone()).collect()
    }

    /// Returns the size of the destinations together.
    fn measure_row(&self, cx: &mut MeasureCx, width: MeasureSpec) -> Size {
        let count = self.items.len().max(1) as i32;
        let widest = cx.px(dp(168));
        let room = match width.mode() {
            MeasureMode::Unspecified => cx.px(dp(96)) * count,
            _ => (width.size() - cx.padding().horizontal()).max(0).min(widest * count),
        };
        let mut height = 0;
        for (index, view) in (0..).zip(self.item_views()) {
            let share = MeasureSpec::exactly(room / count + i32::from(index < room % count));
            height =
                height.max(cx.measure_child(view, share, MeasureSpec::UNSPECIFIED).size.height);
        }
        Size::new(room, height)
    }

    /// Returns the height of the destinations together.
    fn measure_column(&self, cx: &mut MeasureCx, width: i32) -> i32 {
        let width = MeasureSpec::exactly((width - cx.padding().horizontal()).max(0));
        let mut height = 0;
        for view in self.item_views() {
            height += cx.measure_child(view, width, MeasureSpec::UNSPECIFIED).size.height;
        }
        height
    }

    /// The room that a rail keeps above its destinations.
    fn head_room(&self, cx: &MeasureCx) -> i32 {
        let margin = cx.px(dp(8));
        match self.header.map(|header| cx.child(header)).filter(|header| !header.is_gone()) {
            Some(header) => {
                2 * margin + header.measured().size.height + header.margins().vertical()
            }
            None => margin,
        }
    }

    fn place_row(&self, cx: &mut LayoutCx) {
        let content = cx.content_bounds();
        let mut views: Vec<_> = self.item_views().collect();
        if cx.layout_direction().is_rtl() {
            views.reverse();
        }
        let total: i32 = views.iter().map(|&view| cx.child(view).measured().size.width).sum();
        let mut left = content.min.x + (content.width() - total) / 2;
        for view in views {
            let right = left + cx.child(view).measured().size.width;
            cx.layout_child(view, irect(left, content.min.y, right, content.max.y));
            left = right;
        }
    }

    fn place_column(&self, cx: &mut LayoutCx) {
        let content = cx.content_bounds();
        let total: i32 = self.item_views().map(|view| cx.child(view).measured().size.height).sum();
        let wanted = match self.style.menu_gravity.along(Axis::Vertical, cx.layout_direction()) {
            Some(Align::Center) => content.center().y - total / 2,
            Some(Align::Far) => content.max.y - total,
            _ => content.min.y,
        };
        let mut top = wanted.max(content.min.y + self.head_room(cx));
        for view in self.item_views() {
            cx.place_child(view, content.min.x, top);
            top += cx.child(view).measured().size.height;
        }
    }
}

impl NavigationRailView {
    /// Puts a view, such as a floating button, above the destinations.
    #[must_use]
    pub fn header(self, view: impl IntoView + 'static) -> Self {
        Self { pending_header: Some(PendingView::new(view)), ..self }
    }

    /// The view above the destinations.
    pub fn header_view(&self) -> Option<ViewId> {
        self.header
    }

    /// Puts a view above the destinations, and removes any that was there.
    ///
    /// # Errors
    /// If the tree cannot take the view: see [`ViewRoot::add_view`].
    pub fn set_header(&mut self, cx: &mut UpdateCx, view: impl IntoView) -> Result<(), TreeError> {
        let rail = cx.id();
        let header = cx.ui().insert_view(rail, 0, view)?;
        if let Some(old) = self.header.replace(header.into()) {
            cx.ui().remove_view(old);
        }
        Ok(())
    }
}

impl<const RAIL: bool> View for NavigationBarView<RAIL> {
    fn class_name(&self) -> &'static str {
        if RAIL { "NavigationRailView" } else { "BottomNavigationView" }
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        let material3 = if RAIL { ColorRole::Surface } else { ColorRole::SurfaceContainer };
        cx.set_background(ByDesign {
            material2: ColorRole::Surface.into(),
            material3: material3.into(),
        });
        if let Some(header) = self.pending_header.take() {
            let header = header.create(cx.ui());
            match cx.add_child(header) {
                Ok(header) => self.header = Some(header),
                Err(error) => tracing::error!("a rail's header was left out: {error}"),
            }
        }
        self.show_menu(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.show_menu(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.forget_removed(&cx.children().into_iter().collect::<Vec<_>>());
        let padding = cx.padding();
        let least = cx.minimum_size();
        let thickness = |given: i32, material2, material3| match given {
            0 => cx.px(dp(if is_material2(cx) { material2 } else { material3 })),
            given => given,
        };
        let (rail_width, bar_height) =
            (thickness(least.width, 72, 80), thickness(least.height, 56, 80));

        let width = if RAIL { w.resolve(rail_width + padding.horizontal()) } else { w.size() };
        let for_others = if RAIL { MeasureSpec::exactly(width) } else { w };
        for child in self.other_children(cx) {
            cx.measure_child_with_margins(child, for_others, h, Size::zero());
        }
        let wanted = if RAIL {
            let height = self.head_room(cx) + self.measure_column(cx, width);
            Size::new(width, (height + padding.vertical()).max(least.height))
        } else {
            let row = self.measure_row(cx, w);
            let width = (row.width + padding.horizontal()).max(least.width);
            Size::new(width, row.height.max(bar_height) + padding.vertical())
        };
        Measured::resolve(wanted, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        if RAIL {
            self.place_column(cx);
        } else {
            self.place_row(cx);
        }
        for id in self.other_children(cx) {
            let child = cx.child(id);
            let margins = child.margins();
            let content = cx.content_bounds();
            let mut room = IRect::new(
                content.min + Size::new(margins.left, margins.top),
                content.max - Size::new(margins.right, margins.bottom),
            );
            let mut gravity =
                child.layout_params().gravity.unwrap_or(Gravity::TOP | Gravity::START);
            if self.header == Some(id) {
                gravity = Gravity::TOP | Gravity::CENTER_HORIZONTAL;
                room.min.y += cx.px(dp(8));
            }
            let frame = gravity.apply(child.measured().size, room, cx.layout_direction());
            cx.layout_child(id, frame);
        }
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.show_states(cx);
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::TabList;
    }
}
