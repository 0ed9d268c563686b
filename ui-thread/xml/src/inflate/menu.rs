//! Reads `res/menu` files into [`Menu`]s.

use viewroot_core::{Key, Modifiers};
use viewroot_widgets::{Checkable, Menu, MenuItem, Shortcut, ShowAsAction};

use super::Inflater;
use crate::resources::{Attributes, Element, ResourceError, WarningKind};

/// A word of `showAsAction`, as the bit that Android gives it.
const SHOW_FLAGS: &[(&str, u8)] =
    &[("never", 0), ("ifRoom", 1), ("always", 2), ("withText", 4), ("collapseActionView", 8)];

/// In the order that their items come in.
const CATEGORIES: &[(&str, i32)] =
    &[("container", 2), ("secondary", 3), ("system", 4), ("alternative", 5)];

const CHECKABLE_BEHAVIORS: &[(&str, Checkable)] =
    &[("none", Checkable::No), ("all", Checkable::Independent), ("single", Checkable::Single)];

const MODIFIERS: &[(&str, Modifiers)] = &[
    ("META", Modifiers::META),
    ("CTRL", Modifiers::CONTROL),
    ("ALT", Modifiers::ALT),
    ("SHIFT", Modifiers::SHIFT),
    ("SYM", Modifiers::empty()),
    ("FUNCTION", Modifiers::empty()),
];

impl Inflater {
    /// Reads `@menu/name`, in the variant that suits the device.
    ///
    /// # Errors
    /// If the menu is not defined, or if it or a file that it needs cannot be read, is malformed or
    /// has a bad value.
    pub fn inflate_menu(&self, name: &str) -> Result<Menu, ResourceError> {
        self.resources.get("menu", name, read)
    }
}

/// The menu that the attribute `name` refers to, such as `app:menu`.
pub(super) fn read(attributes: &Attributes, name: &str) -> Option<Menu> {
    let root = attributes.resolver.element(&attributes.value(name)?);
    match root {
        Some(root) if &*root.name == "menu" => Some(read_menu(attributes, &root)),
        _ => attributes.parse(name, "a menu such as @menu/name", |_| None),
    }
}

/// An item, and where it goes among the others.
#[derive(Clone)]
struct Ordered {
    item: MenuItem,
    category: i32,
    order: i32,
}

fn read_menu(owner: &Attributes, menu: &Element) -> Menu {
    let defaults = Ordered { item: MenuItem::new("", ""), category: 1, order: 0 };
    let mut entries = Vec::new();
    collect_items(owner, menu, &defaults, &mut entries);
    entries.sort_by_key(|entry| (entry.category, entry.order));
    entries.into_iter().map(|entry| entry.item).collect()
}

/// `defaults` is what the group around the items says of them all.
fn collect_items(
    owner: &Attributes,
    parent: &Element,
    defaults: &Ordered,
    entries: &mut Vec<Ordered>,
) {
    for element in parent.children() {
        let attributes =
            Attributes::of(element, owner.resolver, &owner.theme).with_app_aliases(true);
        let mut entry = read_shared(&attributes, defaults);
        match &*element.name {
            "group" => {
                entry.item.group = attributes.id("id").unwrap_or_default();
                let behavior = attributes.choice("checkableBehavior", CHECKABLE_BEHAVIORS);
                entry.item.checkable = behavior.unwrap_or_default();
                collect_items(owner, element, &entry, entries);
            }
            "item" => {
                read_item(&attributes, &mut entry.item);
                let sub_menu = element.children().find(|child| &*child.name == "menu");
                entry.item.sub_menu = sub_menu.map(|menu| read_menu(owner, menu));
                entries.push(entry);
            }
            other => {
                let message = format!("<{other}> has no meaning in a menu");
                attributes.warn("", WarningKind::Unsupported, message);
            }
        }
    }
}

/// The attributes that a group and an item both have.
fn read_shared(attributes: &Attributes, defaults: &Ordered) -> Ordered {
    let mut item = defaults.item.clone();
    item.visible = attributes.boolean("visible").unwrap_or(item.visible);
    item.enabled = attributes.boolean("enabled").unwrap_or(item.enabled);
    Ordered {
        item,
        category: attributes.choice("menuCategory", CATEGORIES).unwrap_or(defaults.category),
        order: attributes.integer("orderInCategory").unwrap_or(defaults.order),
    }
}

fn read_item(attributes: &Attributes, item: &mut MenuItem) {
    item.id = attributes.id("id").unwrap_or_default();
    item.title = attributes.string("title").unwrap_or_default();
    item.content_description = attributes.string("contentDescription");
    item.icon = attributes.drawable("icon");
    if let Some(tint) = attributes.color("iconTint") {
        item.icon = item.icon.as_ref().map(|icon| icon.with_tint(tint));
    }
    match attributes.boolean("checkable") {
        Some(true) => item.checkable = Checkable::Independent,
        Some(false) => item.checkable = Checkable::No,
        None => {}
    }
    item.checked = attributes.boolean("checked").unwrap_or(false);
    item.shortcut = read_shortcut(attributes);

    let flags = attributes.flags("showAsAction", SHOW_FLAGS).unwrap_or(0);
    item.show_as_action = match flags & 3 {
        0 => ShowAsAction::Never,
        1 => ShowAsAction::IfRoom,
        _ => ShowAsAction::Always,
    };
    let is_collapsed = flags & 8 != 0;
    for name in ["actionLayout", "actionViewClass", "actionProviderClass"] {
        if attributes.has(name) && item.visible && !is_collapsed {
            let message = "an item's action view is not shown: it has its icon or title instead";
            attributes.warn(name, WarningKind::Approximated, message);
        }
    }
}

fn read_shortcut(attributes: &Attributes) -> Option<Shortcut> {
    let key = match attributes.string("alphabeticShortcut")?.chars().next()? {
        '\n' => Key::Enter,
        '\u{8}' => Key::Backspace,
        ' ' => Key::Space,
        character => Key::Character(character),
    };
    let modifiers = attributes.flags("alphabeticModifiers", MODIFIERS);
    Some(Shortcut::new(modifiers.unwrap_or(Modifiers::CONTROL), key))
}
