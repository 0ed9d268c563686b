//! A toolbar's buttons: the one that navigates, its menu's actions, and the overflow menu.

use viewroot_core::{
    Build, Element, Id, KeyEvent, Listener, ListenerId, MeasureCx, MeasureMode, MeasureSpec,
    PopupPlace, UpdateCx, ViewId, ViewRoot, Visibility,
};
use viewroot_style::{
    ColorRole, Edges, Gravity, StateColor, Theme, dp,
    drawable::{Drawable, RippleDrawable},
};
use viewroot_text::Typeface;

use super::{NavigationButton, Toolbar, follow::follow};
use crate::{
    BuildTooltip, Checkable, ImageView, Menu, MenuItem, PopupMenu, ShowAsAction, TextView,
    TextWidget, popups::icons, text::dimmed_when_disabled,
};

/// How many buttons a bar of at least so many dp has room for, the overflow button included.
const ROOM: [(i32, usize); 4] = [(600, 5), (500, 4), (360, 3), (0, 2)];

#[derive(Default)]
pub(super) struct Actions {
    menu: Menu,
    /// Of text buttons and the overflow button.
    color: Option<StateColor>,
    popup_theme: Option<Theme>,
    on_item_click: Listener<MenuItem>,
    /// One for each item that is a button in a bar with room enough.
    buttons: Vec<ActionButton>,
    overflow: Option<ViewId>,
    /// The window's listener for the items' shortcuts.
    shortcuts: Option<ListenerId>,

    navigation: Option<(Drawable, String)>,
    navigation_button: Option<ViewId>,
    on_navigation_click: Listener<()>,
}

struct ActionButton {
    view: ViewId,
    /// Its item's index in the menu.
    index: usize,
}

/// Building.
impl Toolbar {
    /// Shows a menu: its [actions](MenuItem::show_as_action) as buttons at the end, as many as
    /// there is room for, and the rest in an overflow menu. Its shortcuts work while the bar shows.
    #[must_use]
    pub fn menu(mut self, menu: Menu) -> Self {
        self.actions.menu = menu;
        self
    }

    /// Sets a listener that hears which item of the menu was chosen, once any check mark of that
    /// item has changed.
    #[must_use]
    pub fn on_menu_item_click(
        mut self,
        listener: impl FnMut(&mut ViewRoot, &MenuItem) + 'static,
    ) -> Self {
        self.set_on_menu_item_click(listener);
        self
    }

    /// Sets the colour of the overflow button, and of actions that have no icon.
    #[must_use]
    pub fn action_color(mut self, color: impl Into<StateColor>) -> Self {
        self.actions.color = Some(color.into());
        self
    }

    /// Sets the theme of the menus that the bar opens, in place of the bar's own.
    #[must_use]
    pub fn popup_theme(mut self, theme: Theme) -> Self {
        self.actions.popup_theme = Some(theme);
        self
    }

    /// Puts a button at the bar's very start, with what a screen reader says for it.
    #[must_use]
    pub fn navigation_icon(mut self, icon: impl Into<Drawable>, description: &str) -> Self {
        self.actions.navigation = Some((icon.into(), description.to_owned()));
        self
    }

    /// Sets what a click on the [navigation icon](Self::navigation_icon) does.
    #[must_use]
    pub fn on_navigation_click(mut self, listener: impl FnMut(&mut ViewRoot) + 'static) -> Self {
        self.set_on_navigation_click(listener);
        self
    }
}

/// Reading and changing.
impl Toolbar {
    /// The menu, with its check marks as they are now.
    pub fn current_menu(&self) -> &Menu {
        &self.actions.menu
    }

    /// Replaces the menu.
    pub fn set_menu(&mut self, cx: &mut UpdateCx, menu: Menu) {
        self.edit_menu(cx, |old| *old = menu);
    }

    /// Changes the menu's items.
    pub fn edit_menu(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut Menu)) {
        let actions = &mut self.actions;
        let focused = actions.buttons.iter().find(|button| cx.child(button.view).is_focused());
        let focused = focused.map(|button| actions.menu.items()[button.index].id.clone());
        edit(&mut actions.menu);
        actions.rebuild(cx);

        let had_focus = |button: &&ActionButton| {
            Some(&actions.menu.items()[button.index].id) == focused.as_ref()
        };
        if let Some(button) = actions.buttons.iter().find(had_focus) {
            cx.ui().edit(button.view).request_focus();
        }
    }

    /// Replaces the listener that hears which item of the menu was chosen.
    pub fn set_on_menu_item_click(
        &mut self,
        mut listener: impl FnMut(&mut ViewRoot, &MenuItem) + 'static,
    ) {
        self.actions.on_item_click = Listener::new(move |ui, item| listener(ui, &item));
    }

    /// Changes the colour of the overflow button, and of actions that have no icon.
    pub fn set_action_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.actions.color = Some(color.into());
        if let Some(overflow) = self.actions.overflow.take() {
            cx.ui().remove_view(overflow);
        }
        self.edit_menu(cx, |_| {});
    }

    /// Changes the theme of the menus that the bar opens. `None` is the bar's own.
    pub fn set_popup_theme(&mut self, theme: Option<Theme>) {
        self.actions.popup_theme = theme;
    }

    /// Changes the button at the bar's start and what a screen reader says for it, or removes it.
    pub fn set_navigation_icon(
        &mut self,
        cx: &mut UpdateCx,
        icon: Option<Drawable>,
        description: &str,
    ) {
        self.actions.navigation = icon.map(|icon| (icon, description.to_owned()));
        self.actions.rebuild_navigation(cx);
    }

    /// Replaces what a click on the navigation icon does.
    pub fn set_on_navigation_click(&mut self, mut listener: impl FnMut(&mut ViewRoot) + 'static) {
        self.actions.on_navigation_click = Listener::new(move |ui, ()| listener(ui));
    }

    /// Opens the overflow menu, and returns whether there is one.
    pub fn show_overflow_menu(&mut self, cx: &mut UpdateCx) -> bool {
        let actions = &self.actions;
        let Some(overflow) = actions.overflow else { return false };
        let mut menu = actions.menu.clone();
        for button in actions.buttons.iter().filter(|button| !cx.child(button.view).is_gone()) {
            menu.items_mut()[button.index].visible = false;
        }
        actions.open(cx, menu, None, overflow)
    }
}

impl Actions {
    pub(super) fn create(&mut self, cx: &mut UpdateCx) {
        self.rebuild_navigation(cx);
        self.rebuild(cx);
    }

    /// See [`Toolbar::follow_model`]. The buttons' own settings have followed already.
    pub(super) fn follow(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        follow(&mut self.popup_theme, &old.popup_theme, &new.popup_theme);
        let color = self.color.clone();
        follow(&mut self.color, &old.color, &new.color);
        let is_recolored = self.color != color;
        if let Some(overflow) = self.overflow.take_if(|_| is_recolored) {
            cx.ui().remove_view(overflow);
        }
        if self.menu.follow_titles(&old.menu, &new.menu) || is_recolored {
            self.rebuild(cx);
        }
    }

    /// Whether a child is one of the bar's own buttons.
    pub(super) fn owns(&self, child: ViewId) -> bool {
        [self.navigation_button, self.overflow].contains(&Some(child))
            || self.buttons.iter().any(|button| button.view == child)
    }

    /// Hides the buttons that a bar of this width has no room for.
    pub(super) fn fit(&self, cx: &mut MeasureCx, width: MeasureSpec) {
        let Some(overflow) = self.overflow else { return };
        let width = if width.mode() == MeasureMode::Unspecified { i32::MAX } else { width.size() };
        let room = ROOM.into_iter().find(|&(least, _)| width >= cx.px(dp(least)));
        let room = room.map_or(0, |(_, room)| room);

        let count = |show| self.menu.visible_items().filter(|it| it.show_as_action == show).count();
        let total = self.menu.visible_items().count();
        let needs_overflow = count(ShowAsAction::Never) > 0 || total > room;
        let mut spare =
            room.saturating_sub(usize::from(needs_overflow) + count(ShowAsAction::Always));
        let mut shown = 0;
        for button in &self.buttons {
            let is_forced = self.menu.items()[button.index].show_as_action == ShowAsAction::Always;
            let fits = is_forced || spare > 0;
            if !is_forced {
                spare = spare.saturating_sub(1);
            }
            shown += usize::from(fits);
            set_shown(cx, button.view, fits);
        }
        set_shown(cx, overflow, shown < total);
    }

    /// Listens to the window's keys while the bar is attached and has shortcuts.
    pub(super) fn follow_shortcuts(&mut self, cx: &mut UpdateCx) {
        if let Some(listener) = self.shortcuts.take() {
            cx.ui().remove_listener(listener);
        }
        if cx.is_attached() && self.menu.has_shortcuts() {
            let toolbar = cx.own_id::<Toolbar>();
            self.shortcuts = Some(cx.ui().on_unhandled_key(move |ui, event| {
                let used = ui.update(toolbar, |bar, cx| bar.actions.on_shortcut(cx, &event));
                used.unwrap_or(false)
            }));
        }
    }

    fn on_shortcut(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let Some(path) = self.menu.path_of_shortcut(event).filter(|_| cx.is_shown()) else {
            return false;
        };
        self.choose(cx, &path);
        true
    }

    fn choose(&mut self, cx: &mut UpdateCx, path: &[usize]) {
        if let Some(item) = self.menu.choose(path) {
            self.show_check_marks(cx);
            cx.emit(&self.on_item_click, item);
        }
    }

    fn click(&mut self, cx: &mut UpdateCx, button: ViewId, index: usize) {
        match self.menu.items().get(index).and_then(|item| item.sub_menu.clone()) {
            Some(menu) => _ = self.open(cx, menu, Some(index), button),
            None => self.choose(cx, &[index]),
        }
    }

    /// `menu` is a copy of the whole, or of the sub-menu of the item with the index `parent`.
    fn open(&self, cx: &mut UpdateCx, menu: Menu, parent: Option<usize>, anchor: ViewId) -> bool {
        let toolbar = cx.own_id::<Toolbar>();
        let popup = PopupMenu::new(menu).place(PopupPlace::Below(Gravity::END));
        let shown = popup.clone();
        let popup = popup.on_item_click(move |ui, item| {
            ui.update(toolbar, |bar, cx| {
                let actions = &mut bar.actions;
                let original = match parent {
                    Some(index) => actions.menu.sub_menu_mut(index),
                    None => Some(&mut actions.menu),
                };
                if let Some(original) = original {
                    original.copy_check_marks(&shown.menu());
                }
                actions.show_check_marks(cx);
                cx.emit(&actions.on_item_click, item.clone());
            });
        });
        let Some(view) = popup.show(cx.ui(), anchor) else { return false };
        cx.ui().edit(view).set_theme(self.popup_theme.clone());
        true
    }

    fn show_check_marks(&self, cx: &mut UpdateCx) {
        for button in &self.buttons {
            let item = &self.menu.items()[button.index];
            let is_checked = item.checked && item.checkable != Checkable::No;
            let mut button = cx.ui().edit(button.view);
            button.set_checked_state(is_checked);
            button.set_selected(is_checked);
        }
    }

    fn color(&self) -> StateColor {
        dimmed_when_disabled(self.color.clone().unwrap_or(ColorRole::OnSurfaceVariant.into()))
    }

    /// The overflow button is kept, since a menu may be hanging from it.
    fn rebuild(&mut self, cx: &mut UpdateCx) {
        let toolbar = cx.own_id::<Toolbar>();
        let color = self.color();
        let ui = cx.ui();
        for button in self.buttons.drain(..) {
            ui.remove_view(button.view);
        }

        for (index, item) in self.menu.items().iter().enumerate() {
            if item.visible && item.show_as_action != ShowAsAction::Never {
                let view = create_action(ui, item, &color);
                ui.edit(view).set_on_click(move |ui, view| {
                    ui.update(toolbar, |bar, cx| bar.actions.click(cx, view, index));
                });
                add(ui, toolbar, view);
                self.buttons.push(ActionButton { view, index });
            }
        }
        match (self.overflow, self.menu.visible_items().next()) {
            (Some(overflow), _) => ui.move_view(overflow, usize::MAX),
            (None, Some(_)) => {
                let button = icon_button(icons::overflow(color), 40, "More options");
                let button = button.layout_gravity(Gravity::END).on_click(move |ui, _| {
                    ui.update(toolbar, Toolbar::show_overflow_menu);
                });
                let view = ui.create(button).id();
                add(ui, toolbar, view);
                self.overflow = Some(view);
            }
            (None, None) => {}
        }
        self.show_check_marks(cx);
        self.follow_shortcuts(cx);
    }

    fn rebuild_navigation(&mut self, cx: &mut UpdateCx) {
        let toolbar = cx.own_id::<Toolbar>();
        let had_focus = self.navigation_button.is_some_and(|old| cx.child(old).is_focused());
        let ui = cx.ui();
        if let Some(old) = self.navigation_button.take() {
            ui.remove_view(old);
        }
        let Some((icon, description)) = &self.navigation else { return };
        let button = icon_button(icon.clone(), 56, description).layout_extra(NavigationButton);
        let view = ui.create(button.on_click(move |ui, _| {
            ui.update(toolbar, |bar, cx| cx.emit(&bar.actions.on_navigation_click, ()));
        }));
        add(ui, toolbar, view.id());
        if had_focus {
            ui.edit(view).request_focus();
        }
        self.navigation_button = Some(view.id());
    }
}

fn add(ui: &mut ViewRoot, toolbar: Id<Toolbar>, button: ViewId) {
    if let Err(error) = ui.add_view(toolbar, button) {
        tracing::error!("a button of a Toolbar was left out: {error}");
    }
}

fn set_shown(cx: &mut MeasureCx, button: ViewId, is_shown: bool) {
    let visibility = if is_shown { Visibility::Visible } else { Visibility::Gone };
    if cx.child(button).visibility() != visibility {
        cx.edit_children(|cx| cx.ui().edit(button).set_visibility(visibility));
    }
}

fn icon_button(icon: Drawable, width: i32, description: &str) -> Element<ImageView> {
    let description = description.to_owned();
    ImageView::button()
        .image(icon)
        .size(dp(width), dp(48))
        .padding(dp(0))
        .background(RippleDrawable::default().radius(dp(20)))
        .tooltip_text(description.clone())
        .with(move |cx| {
            if !description.is_empty() {
                cx.set_content_description(&description);
            }
        })
}

fn create_action(ui: &mut ViewRoot, item: &MenuItem, color: &StateColor) -> ViewId {
    let view = if let Some(icon) = &item.icon {
        let alpha = if item.enabled { 1.0 } else { 0.38 };
        ui.create(icon_button(icon.clone(), 48, &item.title).alpha(alpha)).id()
    } else {
        let text = TextView::new(item.title.clone()).text_color(color.clone()).single_line();
        let text = text.all_caps(true).typeface(Typeface::SANS_SERIF.with_weight(500));
        let text = text.gravity(Gravity::CENTER).height(dp(48));
        let text = text.padding(Edges::symmetric(dp(12), dp(0)));
        ui.create(text.background(RippleDrawable::default().bounded())).id()
    };
    let mut button = ui.edit(view);
    button.edit_layout_params(|params| params.gravity = Some(Gravity::END));
    button.set_enabled(item.enabled);
    if !item.id.is_empty() {
        button.set_name(&item.id);
    }
    if let Some(description) = &item.content_description {
        button.set_content_description(description);
    }
    view
}
