//! What an app's files may name without defining: viewroot's stand-ins for the resources of the
//! framework, AppCompat and Material Components.
//!
//! Those have thousands of styles, which differ mostly by family (`Holo`, `Material3`, …) and by
//! shade. So a name is first split into its family, its shade and the words that are left, and the
//! files here define only the last, with a variant for each family that differs in a picture.
//!
//! The files are `values` XML with two short cuts: a style's items are its attributes, and a
//! drawable, colour or layout is written inside its entry. `tests/ui/resources.rs` reads every one.

use std::{path::Path, rc::Rc};

use viewroot_display_list::Color;
use viewroot_style::{ColorRole, StateColor};

use super::{
    reference::{Name, Package},
    source::Source,
    table::Entries,
    xml::{self, Element},
};

const FILES: &[&str] = &[
    include_str!("themes.xml"),
    include_str!("text.xml"),
    include_str!("widgets.xml"),
    include_str!("buttons.xml"),
    include_str!("chips.xml"),
    include_str!("cards.xml"),
    include_str!("bars.xml"),
    include_str!("fields.xml"),
    include_str!("navigation.xml"),
    include_str!("values.xml"),
];

/// The theme that answers for whatever an app's theme leaves out, or for all if it has none.
const OWN_THEME: &str = "Own.Theme";

/// The words that name a family, and the prefixes to try for it, best first.
const FAMILIES: [(&[&str], &[&str]); 4] = [
    (&["Material3", "Material3Expressive", "M3"], &["M3.", "M2.", ""]),
    (&["MaterialComponents", "M2"], &["M2.", ""]),
    (&["Holo"], &["Holo.", ""]),
    (&["Material", "DeviceDefault", "AppCompat", "Compat", "Design"], &[""]),
];
const SHADES_AND_BASES: [&str; 5] = ["Light", "Dark", "DayNight", "Base", "Platform"];

thread_local! {
    static ENTRIES: Entries<()> = {
        let mut entries = Entries::new();
        for text in FILES {
            let root = xml::parse(&Source::new(Path::new("<built in>"), text, true));
            entries.add(&root.expect("the built-in resources are well-formed"), ());
        }
        entries
    };
}

fn find(kind: &str, name: &str) -> Option<Rc<Element>> {
    ENTRIES.with(|entries| entries.get(kind, name).map(|(_, entry)| entry.clone()))
}

/// The entry for anything but a style.
pub(super) fn entry(name: Name) -> Option<Rc<Element>> {
    match name.package {
        Package::Android => find(name.kind, name.name),
        Package::App => find(name.kind, &format!("app.{}", name.name)),
        // `@tools:sample/avatars[3]` and `@tools:sample/lorem/random` go by their first word.
        Package::Tools => find(name.kind, name.name.split(['/', '[']).next()?),
    }
}

/// A built-in style and its ancestors.
pub(super) struct Styles {
    pub chain: Vec<Rc<Element>>,
    /// The more general style that stands in, if there is none for the very name.
    pub nearest: Option<String>,
}

/// The style or theme that stands for `name`.
pub(super) fn styles(name: Name, night: bool) -> Option<Styles> {
    let words: Vec<_> = name.name.split(['.', '_']).collect();
    let has = |word: &&str| words.contains(word);
    let prefixes = match FAMILIES.iter().find(|(names, _)| names.iter().any(has)) {
        Some((_, prefixes)) => *prefixes,
        // The framework's first styles name no family.
        None if name.package == Package::Android => &["Classic.", ""],
        None if find("library", words[0]).is_some() => &[""],
        None => return None,
    };
    let is_family = |word: &&str| FAMILIES.iter().any(|(names, _)| names.contains(word));
    let mut plain = words.clone();
    plain.retain(|word| !is_family(word) && !SHADES_AND_BASES.contains(word));
    let in_family = |name: &str| prefixes.iter().find_map(|p| find("style", &format!("{p}{name}")));
    let shades = [("Light", false), ("Dark", true), ("DayNight", night)];
    let dark = shades.into_iter().find(|(word, _)| has(word)).map(|(_, dark)| dark);
    let shaded = |name, dark| in_family(&format!("{name}.{}", if dark { "Dark" } else { "Light" }));
    let (found, nearest) = match (*plain.first()?, dark) {
        // A bridge has Material's attributes, and leaves the framework's tags as they are.
        ("Theme", _) if has(&"Bridge") => {
            (vec![in_family("Theme.Bridge")?, shaded("Colors", dark.unwrap_or(true))?], None)
        }
        // The rest of a theme's name is about the window's decor, which is not drawn.
        ("Theme", _) => (vec![in_family("Theme")?, shaded("Colors", dark.unwrap_or(true))?], None),
        ("ThemeOverlay", Some(dark)) => (vec![shaded("Ink", dark)?], None),
        ("ThemeOverlay", None) => (vec![in_family(&plain.join(".")).or(in_family("Plain"))?], None),
        _ => {
            let mut names = (1..=plain.len()).rev().map(|length| plain[..length].join("."));
            let (name, style) =
                names.find_map(|name| in_family(&name).map(|style| (name, style)))?;
            let exact = name == plain.join(".") || style.attribute(":variants").is_some();
            (vec![style], (!exact).then_some(name))
        }
    };
    Some(Styles { chain: found.into_iter().rev().flat_map(ancestry).collect(), nearest })
}

/// The styles of viewroot's own theme, in which views look as they do when built in Rust.
pub(super) fn own_theme(night: bool) -> Vec<Rc<Element>> {
    let names = [OWN_THEME, if night { "Colors.Dark" } else { "Colors.Light" }];
    names.into_iter().filter_map(|name| find("style", name)).flat_map(ancestry).collect()
}

fn ancestry(style: Rc<Element>) -> impl Iterator<Item = Rc<Element>> {
    std::iter::successors(Some(style), |style| find("style", style.attribute_text(":parent")?))
}

/// A role of the palette, as `role_on_surface`, or a tone of the wallpaper's, as
/// `system_accent1_600`.
pub(super) fn computed_color(name: Name) -> Option<StateColor> {
    if name.kind != "color" {
        return None;
    }
    match (name.package, name.name.split_once('_')?) {
        (Package::Android, ("role", role)) => role_named(role).map(Into::into),
        (Package::Android, ("system", tone)) => wallpaper_tone(tone).map(Into::into),
        (Package::App, ("material", tone)) => dynamic_tone(tone).map(Into::into),
        _ => None,
    }
}

fn role_named(name: &str) -> Option<ColorRole> {
    Some(match name {
        "background" => ColorRole::Background,
        "surface" => ColorRole::Surface,
        "surface_variant" => ColorRole::SurfaceVariant,
        "on_surface" => ColorRole::OnSurface,
        "on_surface_variant" => ColorRole::OnSurfaceVariant,
        "primary" => ColorRole::Primary,
        "on_primary" => ColorRole::OnPrimary,
        "primary_container" => ColorRole::PrimaryContainer,
        "on_primary_container" => ColorRole::OnPrimaryContainer,
        "outline" => ColorRole::Outline,
        "outline_variant" => ColorRole::OutlineVariant,
        "error" => ColorRole::Error,
        "on_error" => ColorRole::OnError,
        "secondary" => ColorRole::Secondary,
        "on_secondary" => ColorRole::OnSecondary,
        "secondary_container" => ColorRole::SecondaryContainer,
        "on_secondary_container" => ColorRole::OnSecondaryContainer,
        "surface_container_low" => ColorRole::SurfaceContainerLow,
        "surface_container" => ColorRole::SurfaceContainer,
        "surface_container_high" => ColorRole::SurfaceContainerHigh,
        "surface_container_highest" => ColorRole::SurfaceContainerHighest,
        "inverse_surface" => ColorRole::InverseSurface,
        "inverse_on_surface" => ColorRole::InverseOnSurface,
        "inverse_primary" => ColorRole::InversePrimary,
        _ => return None,
    })
}

/// Material's name for a wallpaper tone, such as `dynamic_neutral90`. It counts from black at 0.
fn dynamic_tone(name: &str) -> Option<Color> {
    let palette = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let darkness = 100_u32.checked_sub(name[palette.len()..].parse().ok()?)?;
    let palette = match palette.strip_prefix("dynamic_")? {
        "primary" => "accent1",
        "secondary" => "accent2",
        "tertiary" => "accent3",
        "neutral" => "neutral1",
        "neutral_variant" => "neutral2",
        _ => return None,
    };
    wallpaper_tone(&format!("{palette}_{darkness}0"))
}

/// The tones of a blue wallpaper, from white at 0 through a key colour at 500 to black at 1000.
fn wallpaper_tone(name: &str) -> Option<Color> {
    let (palette, tone) = name.split_once('_')?;
    let tone: u32 = tone.parse().ok().filter(|tone| *tone <= 1000)?;
    let key: u32 = match palette {
        "accent1" => 0x4a74c4,
        "accent2" => 0x6d778c,
        "accent3" => 0x8a6d8e,
        "neutral1" => 0x76777c,
        "neutral2" => 0x747782,
        _ => return None,
    };
    let channel = |shift: u32| {
        let key = key >> shift & 0xff;
        let value =
            if tone < 500 { 255 - (255 - key) * tone / 500 } else { key * (1000 - tone) / 500 };
        value << shift
    };
    Some(Color::rgb(channel(16) | channel(8) | channel(0)))
}
