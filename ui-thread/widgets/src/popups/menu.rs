//! A menu as plain data. Popup menus, toolbars and navigation views each show one in their own way.

use std::fmt;

use viewroot_core::{Key, KeyEvent, Modifiers};
use viewroot_style::drawable::Drawable;

/// A list of commands or destinations, built in Rust or read from `res/menu`.
///
/// ```
/// use viewroot::widgets::{Checkable, Menu, MenuItem};
///
/// let sorting = ["Date", "Sender"].map(|by| MenuItem::new(by, by).checkable(Checkable::Single));
/// let mut menu = Menu::new().item(MenuItem::new("reply", "Reply")).group("sort", sorting);
/// menu.set_checked("Date", true);
/// assert_eq!(menu.sections().len(), 2);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Menu {
    items: Vec<MenuItem>,
    /// The number of the section that the next item joins, if it is of the last one's group.
    section: usize,
}

/// One entry of a [`Menu`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MenuItem {
    /// What listeners know the item by: `reply` for `android:id="@+id/reply"`. It may be empty.
    pub id: String,
    /// What the item says.
    pub title: String,
    /// The picture that goes with the title, or stands for it on a bar.
    pub icon: Option<Drawable>,
    /// Whether the item can be chosen.
    pub enabled: bool,
    /// Whether the item is shown at all.
    pub visible: bool,
    /// Whether the item has a check mark or a radio button.
    pub checkable: Checkable,
    /// Whether that mark is on.
    pub checked: bool,
    /// The id of the item's group. Empty for none.
    pub group: String,
    /// The menu that the item opens.
    pub sub_menu: Option<Menu>,
    /// Whether a toolbar shows the item as a button.
    pub show_as_action: ShowAsAction,
    /// The keys that choose the item.
    pub shortcut: Option<Shortcut>,
    /// What a screen reader says for the item, in place of its title.
    pub content_description: Option<String>,
    section: usize,
}

/// Whether a [`MenuItem`] can be checked: Android's `checkableBehavior`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checkable {
    /// The item is a plain command.
    #[default]
    No,
    /// The item is on or off, whatever the others are.
    Independent,
    /// Checking the item unchecks the others of this kind in its group.
    Single,
}

/// Whether a toolbar shows a [`MenuItem`] as a button, or keeps it in its overflow menu.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShowAsAction {
    /// The item is in the overflow menu.
    #[default]
    Never,
    /// The item is a button if the bar has room for it.
    IfRoom,
    /// The item is a button.
    Always,
}

/// A key and its modifiers. It prints as a menu shows it: `Ctrl+Shift+Z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortcut {
    /// The modifier keys that must be down, and no others.
    pub modifiers: Modifiers,
    /// The key to press.
    pub key: Key,
}

impl Menu {
    /// A menu with no items.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an item at the end.
    #[must_use]
    pub fn item(mut self, item: MenuItem) -> Self {
        self.add(item);
        self
    }

    /// Adds items at the end, as the group `id`. A group is a [section](Self::sections) of its own.
    #[must_use]
    pub fn group(mut self, id: &str, items: impl IntoIterator<Item = MenuItem>) -> Self {
        for item in items {
            self.add(MenuItem { group: id.to_owned(), ..item });
        }
        self
    }

    /// Starts a new [section](Self::sections).
    #[must_use]
    pub fn divider(mut self) -> Self {
        self.section += 1;
        self
    }

    /// Adds an item at the end.
    pub fn add(&mut self, item: MenuItem) {
        if self.items.last().is_some_and(|last| last.group != item.group) {
            self.section += 1;
        }
        self.items.push(MenuItem { section: self.section, ..item });
    }

    /// Takes out the first item with this id, here or in a sub-menu.
    pub fn remove(&mut self, id: &str) -> Option<MenuItem> {
        let (menu, index) = self.locate(id)?;
        Some(menu.items.remove(index))
    }

    /// The menu's own items, hidden ones included.
    pub fn items(&self) -> &[MenuItem] {
        &self.items
    }

    /// The menu's own items, to change.
    pub fn items_mut(&mut self) -> &mut [MenuItem] {
        &mut self.items
    }

    /// The menu's own items that are visible.
    pub fn visible_items(&self) -> impl Iterator<Item = &MenuItem> {
        self.items.iter().filter(|item| item.visible)
    }

    /// The visible items, in the runs that dividers go between. None is empty.
    pub fn sections(&self) -> Vec<Vec<&MenuItem>> {
        let visible: Vec<_> = self.visible_items().collect();
        visible.chunk_by(|a, b| a.shares_section_with(b)).map(<[_]>::to_vec).collect()
    }

    /// The first item with this id, here or in a sub-menu.
    pub fn find(&self, id: &str) -> Option<&MenuItem> {
        for item in &self.items {
            if item.id == id {
                return Some(item);
            }
            if let Some(found) = item.sub_menu.as_ref().and_then(|menu| menu.find(id)) {
                return Some(found);
            }
        }
        None
    }

    /// The first item with this id, here or in a sub-menu, to change.
    pub fn find_mut(&mut self, id: &str) -> Option<&mut MenuItem> {
        let (menu, index) = self.locate(id)?;
        Some(&mut menu.items[index])
    }

    /// Checks or unchecks an item, and returns whether there is one with this id. Checking a
    /// [`Checkable::Single`] item unchecks the others of its group.
    pub fn set_checked(&mut self, id: &str, checked: bool) -> bool {
        let Some((menu, index)) = self.locate(id) else { return false };
        menu.set_checked_at(index, checked);
        true
    }

    fn set_checked_at(&mut self, index: usize, checked: bool) {
        if checked && self.items[index].checkable == Checkable::Single {
            let group = self.items[index].group.clone();
            for item in &mut self.items {
                if item.group == group && item.checkable == Checkable::Single {
                    item.checked = false;
                }
            }
        }
        self.items[index].checked = checked;
    }

    /// The menu that holds the first item with this id, and the item's index there.
    fn locate(&mut self, id: &str) -> Option<(&mut Self, usize)> {
        let leads_there = |item: &MenuItem| {
            item.id == id || item.sub_menu.as_ref().is_some_and(|menu| menu.find(id).is_some())
        };
        let index = self.items.iter().position(leads_there)?;
        if self.items[index].id == id {
            return Some((self, index));
        }
        self.items[index].sub_menu.as_mut()?.locate(id)
    }
}

/// For the views that show a menu. A *path* is an item's index, after those of the items that lead
/// to it.
impl Menu {
    pub(crate) fn item_at(&self, path: &[usize]) -> Option<&MenuItem> {
        match path {
            [] => None,
            [index] => self.items.get(*index),
            [index, rest @ ..] => self.items.get(*index)?.sub_menu.as_ref()?.item_at(rest),
        }
    }

    pub(crate) fn sub_menu_mut(&mut self, index: usize) -> Option<&mut Self> {
        self.items.get_mut(index)?.sub_menu.as_mut()
    }

    /// Changes an item's check mark as a click on it does, and returns the item.
    pub(crate) fn choose(&mut self, path: &[usize]) -> Option<MenuItem> {
        let (&index, rest) = path.split_first()?;
        if !rest.is_empty() {
            return self.sub_menu_mut(index)?.choose(rest);
        }
        match self.items.get(index)?.checkable {
            Checkable::No => {}
            Checkable::Independent => self.set_checked_at(index, !self.items[index].checked),
            Checkable::Single => self.set_checked_at(index, true),
        }
        Some(self.items[index].clone())
    }

    /// Takes the check marks of a copy of this menu, as far as the two still agree.
    pub(crate) fn copy_check_marks(&mut self, copy: &Self) {
        for (item, other) in self.items.iter_mut().zip(&copy.items) {
            if item.id != other.id {
                continue;
            }
            item.checked = other.checked;
            if let (Some(menu), Some(other)) = (&mut item.sub_menu, &other.sub_menu) {
                menu.copy_check_marks(other);
            }
        }
    }

    /// Gives each item the title that it has in `new`, if it still has that of `old`. Returns whether
    /// any changed.
    pub(crate) fn follow_titles(&mut self, old: &Self, new: &Self) -> bool {
        let mut any_changed = false;
        for item in &mut self.items {
            let mut pairs = old.items.iter().zip(&new.items);
            let is_its_model = |(old, new): &(&MenuItem, &MenuItem)| {
                old.id == item.id && new.id == item.id && old.title == item.title
            };
            let Some((old, new)) = pairs.find(is_its_model) else { continue };
            any_changed |= item.title != new.title;
            item.title.clone_from(&new.title);
            if item.content_description == old.content_description {
                item.content_description.clone_from(&new.content_description);
            }
            if let (Some(menu), Some(old), Some(new)) =
                (&mut item.sub_menu, &old.sub_menu, &new.sub_menu)
            {
                any_changed |= menu.follow_titles(old, new);
            }
        }
        any_changed
    }

    pub(crate) fn has_shortcuts(&self) -> bool {
        self.visible_items().any(|item| {
            item.shortcut.is_some() || item.sub_menu.as_ref().is_some_and(Self::has_shortcuts)
        })
    }

    /// The path of the first command that can be chosen, and that `event` is the shortcut of.
    pub(crate) fn path_of_shortcut(&self, event: &KeyEvent) -> Option<Vec<usize>> {
        for (index, item) in self.items.iter().enumerate() {
            if !item.visible || !item.enabled {
                continue;
            }
            if let Some(menu) = &item.sub_menu {
                if let Some(mut path) = menu.path_of_shortcut(event) {
                    path.insert(0, index);
                    return Some(path);
                }
            } else if item.shortcut.is_some_and(|keys| keys.matches(event)) {
                return Some(vec![index]);
            }
        }
        None
    }
}

impl FromIterator<MenuItem> for Menu {
    fn from_iter<I: IntoIterator<Item = MenuItem>>(items: I) -> Self {
        items.into_iter().fold(Self::new(), Self::item)
    }
}

impl MenuItem {
    /// A plain command that is enabled and visible.
    pub fn new(id: impl Into<String>, title: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            title: title.into(),
            icon: None,
            enabled: true,
            visible: true,
            checkable: Checkable::No,
            checked: false,
            group: String::new(),
            sub_menu: None,
            show_as_action: ShowAsAction::Never,
            shortcut: None,
            content_description: None,
            section: 0,
        }
    }

    /// Sets the item's picture.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        Self { icon: Some(icon.into()), ..self }
    }

    /// Sets whether the item can be chosen.
    #[must_use]
    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    /// Sets whether the item is shown.
    #[must_use]
    pub fn visible(self, visible: bool) -> Self {
        Self { visible, ..self }
    }

    /// Gives the item a check mark or a radio button.
    #[must_use]
    pub fn checkable(self, checkable: Checkable) -> Self {
        Self { checkable, ..self }
    }

    /// Sets whether the item is checked. One that had no mark gets a check mark.
    #[must_use]
    pub fn checked(mut self, checked: bool) -> Self {
        if self.checkable == Checkable::No {
            self.checkable = Checkable::Independent;
        }
        Self { checked, ..self }
    }

    /// Has the item open another menu.
    #[must_use]
    pub fn sub_menu(self, menu: Menu) -> Self {
        Self { sub_menu: Some(menu), ..self }
    }

    /// Sets whether a toolbar shows the item as a button.
    #[must_use]
    pub fn show_as_action(self, show_as_action: ShowAsAction) -> Self {
        Self { show_as_action, ..self }
    }

    /// Sets the keys that choose the item.
    #[must_use]
    pub fn shortcut(self, shortcut: Shortcut) -> Self {
        Self { shortcut: Some(shortcut), ..self }
    }

    /// Sets what a screen reader says for the item.
    #[must_use]
    pub fn content_description(self, description: impl Into<String>) -> Self {
        Self { content_description: Some(description.into()), ..self }
    }

    pub(crate) fn shares_section_with(&self, other: &Self) -> bool {
        self.section == other.section
    }
}

impl Shortcut {
    /// A key with these modifiers.
    pub fn new(modifiers: Modifiers, key: Key) -> Self {
        let key = match key {
            Key::Character(character) => {
                Key::Character(character.to_lowercase().next().unwrap_or(character))
            }
            other => other,
        };
        Self { modifiers, key }
    }

    /// Control and a character.
    pub fn control(character: char) -> Self {
        Self::new(Modifiers::CONTROL, Key::Character(character))
    }

    /// Whether `event` is these keys going down.
    pub fn matches(&self, event: &KeyEvent) -> bool {
        event.down && event.key == self.key && event.modifiers == self.modifiers
    }
}

impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = [
            (Modifiers::META, "Meta"),
            (Modifiers::CONTROL, "Ctrl"),
            (Modifiers::ALT, "Alt"),
            (Modifiers::SHIFT, "Shift"),
        ];
        for (modifier, name) in names {
            if self.modifiers.contains(modifier) {
                write!(f, "{name}+")?;
            }
        }
        match self.key {
            Key::Character(character) => write!(f, "{}", character.to_uppercase()),
            Key::Function(number) => write!(f, "F{number}"),
            named => write!(f, "{named:?}"),
        }
    }
}
