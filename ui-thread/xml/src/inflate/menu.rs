//! Menu resources, which give bars their buttons.

use viewroot_style::drawable::Drawable;

use crate::resources::{Attributes, Element};

pub(super) struct MenuItem {
    pub title: String,
    pub icon: Option<Drawable>,
    pub show: Show,
}

/// Whether a toolbar shows an item as a button, or keeps it in its overflow menu.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Show {
    Always,
    IfRoom,
    Never,
}

/// The visible items of the menu that `app:menu` names.
pub(super) fn items(attributes: &Attributes) -> Vec<MenuItem> {
    let named = attributes.value("menu").and_then(|menu| attributes.resolver.element(&menu));
    named.map_or(Vec::new(), |menu| within(attributes, &menu))
}

fn within(owner: &Attributes, parent: &Element) -> Vec<MenuItem> {
    let mut items = Vec::new();
    for element in parent.children() {
        let item = Attributes::of(element, owner.resolver, &owner.theme).with_app_aliases(true);
        if item.boolean("visible") == Some(false) {
            continue;
        }
        if &*element.name == "group" {
            items.extend(within(owner, element));
        } else {
            items.push(item_of(&item));
        }
    }
    items
}

fn item_of(item: &Attributes) -> MenuItem {
    let show = item.parse("showAsAction", "flags", |flags| {
        let words = [("always", Show::Always), ("ifRoom", Show::IfRoom)].into_iter();
        Some(words.filter(|(word, _)| flags.contains(word)).map(|(_, show)| show).next())
    });
    let icon = item.drawable("icon");
    let tint = item.color("iconTint");
    MenuItem {
        title: item.string("title").unwrap_or_default(),
        icon: icon.map(|icon| tint.map_or(icon.clone(), |tint| icon.with_tint(tint))),
        show: show.flatten().unwrap_or(Show::Never),
    }
}
