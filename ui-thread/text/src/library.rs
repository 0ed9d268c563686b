//! Finds fonts, opening as few files as it can.
//!
//! Listing the system's fonts takes longer than a program has for its whole first frame. So Roboto
//! and the emoji font are looked for where systems install them, one face at a time, and the system
//! is asked only when that fails or another glyph is missing. Files are mapped, not read.
//!
//! All threads share one library, so a face has one identity in every renderer's glyph cache.

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::{Arc, LazyLock},
};

use parking_lot::Mutex;
use parley::fontique::{
    Attributes, Blob, Collection, CollectionOptions, FallbackKey, FamilyId, FontInfo,
    FontInfoOverride, FontStyle, FontWeight, FontWidth, GenericFamily, Language, Script,
    SourceCache, SourceId, SourceInfo, SourceKind,
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Typeface,
    face::Face,
    typeface::{Family, PrivateFont, nearest},
};

const ROBOTO_FOLDERS: [&str; 5] = [
    "/usr/share/fonts/truetype/roboto/unhinted/RobotoTTF",
    "/usr/share/fonts/truetype/roboto/unhinted",
    "/usr/share/fonts/google-roboto",
    "/usr/share/fonts/roboto",
    "/usr/share/fonts/TTF",
];

const EMOJI_FILES: [&str; 7] = [
    "/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf",
    "/usr/share/fonts/noto/NotoColorEmoji.ttf",
    "/usr/share/fonts/google-noto-emoji/NotoColorEmoji.ttf",
    "/usr/share/fonts/google-noto-color-emoji-fonts/NotoColorEmoji.ttf",
    "/usr/share/fonts/google-noto-color-emoji-fonts/Noto-COLRv1.ttf",
    "/System/Library/Fonts/Apple Color Emoji.ttc",
    "C:/Windows/Fonts/seguiemj.ttf",
];

static LIBRARY: LazyLock<Mutex<Library>> = LazyLock::new(|| Mutex::new(Library::new()));

/// Why a font could not be registered.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FontError {
    /// The file could not be opened.
    #[error("cannot read the font {}: {source}", path.display())]
    Unreadable {
        /// The file.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
    /// The file, or the data if there is no path, holds no usable font.
    #[error("{} is not a TrueType or OpenType font", .0.as_deref().unwrap_or(Path::new("the data")).display())]
    NotAFont(Option<PathBuf>),
}

/// Makes the fonts in `data` available to the whole program, by their family names and as
/// fallbacks, and returns the first. Text that is already on screen keeps its font.
///
/// # Errors
/// If `data` is not a TrueType or OpenType font or collection.
pub fn register_font(
    data: impl AsRef<[u8]> + Send + Sync + 'static,
) -> Result<Typeface, FontError> {
    LIBRARY.lock().register(Blob::new(Arc::new(data))).ok_or(FontError::NotAFont(None))
}

/// Makes the fonts in a file available to the whole program, as [`register_font`] does. The file is
/// mapped, so it must not change while the program runs.
///
/// # Errors
/// If the file cannot be read or is not a font.
pub fn register_font_file(path: impl AsRef<Path>) -> Result<Typeface, FontError> {
    let path = path.as_ref();
    let unreadable = |source| FontError::Unreadable { path: path.into(), source };
    let not_a_font = || FontError::NotAFont(Some(path.into()));
    // Opening a named pipe would wait for a writer.
    if !path.metadata().map_err(unreadable)?.is_file() {
        return Err(not_a_font());
    }
    // Mapping the file would not say why it failed.
    File::open(path).map_err(unreadable)?;

    let mut library = LIBRARY.lock();
    let file = library.files.get(&source_at(path)).ok_or_else(not_a_font)?;
    library.register(file).ok_or_else(not_a_font)
}

/// The face that `typeface` stands for. `None` only if there are no fonts at all.
pub(super) fn primary(typeface: &Typeface) -> Option<Arc<Face>> {
    let mut library = LIBRARY.lock();
    if let Some(known) = library.primaries.get(typeface) {
        return known.clone();
    }
    let found = library.find_primary(typeface);
    library.primaries.insert(typeface.clone(), found.clone());
    found
}

/// Whether `typeface` is drawn in its own family.
pub(super) fn is_available(typeface: &Typeface) -> bool {
    primary(typeface).is_some() && !LIBRARY.lock().substituted.contains(typeface)
}

/// Keeps a font that no name or fallback leads to. `None` if `data` is not a font.
pub(super) fn load_private(data: impl AsRef<[u8]> + Send + Sync + 'static) -> Option<PrivateFont> {
    let file = Blob::new(Arc::new(data));
    let info = first_font_in(&file, None)?;
    Face::new(&info, file.clone(), Attributes::default())?;
    let mut library = LIBRARY.lock();
    library.private_files.push(file);
    Some(PrivateFont {
        file: library.private_files.len() - 1,
        weight: (info.weight().value() as u16).clamp(1, 1000),
        italic: info.style() != FontStyle::Normal,
    })
}

/// Describes the first font of a file, as `style` if that is given, and registers it nowhere.
fn first_font_in(file: &Blob<u8>, style: Option<Attributes>) -> Option<FontInfo> {
    let mut scratch = Collection::new(CollectionOptions { shared: false, system_fonts: false });
    let described = FontInfoOverride {
        family_name: Some("private"),
        weight: style.map(|style| style.weight),
        style: style.map(|style| style.style),
        ..FontInfoOverride::default()
    };
    let families = scratch.register_fonts(file.clone(), Some(described));
    families.into_iter().flat_map(|(_, fonts)| fonts).min_by_key(FontInfo::index)
}

/// What decides the order in which fallback fonts are tried.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FallbackRequest {
    pub script: Script,
    pub language: Option<Language>,
    pub emoji: bool,
}

/// The first face for `request`, as near to `typeface` as it comes, that `accept` takes.
pub(super) fn fallback(
    typeface: &Typeface,
    request: FallbackRequest,
    accept: impl Fn(&Face) -> bool,
) -> Option<Arc<Face>> {
    let mut library = LIBRARY.lock();
    let registered = library.registered.clone();
    if let Some(face) = library.first_in(&registered, typeface, &accept) {
        return Some(face);
    }
    if request.emoji
        && let Some(face) = library.installed_emoji()
        && accept(&face)
    {
        return Some(face);
    }
    let families = library.fallback_families(request);
    library.first_in(&families, typeface, &accept)
}

struct Library {
    collection: Collection,
    files: SourceCache,
    /// Whether the system's fonts may be used.
    uses_system: bool,
    registered: Arc<[FamilyId]>,
    primaries: FxHashMap<Typeface, Option<Arc<Face>>>,
    /// The primaries that are not of the family that was asked for.
    substituted: FxHashSet<Typeface>,
    private_files: Vec<Blob<u8>>,
    /// `None` until it has been looked for.
    emoji: Option<Option<Arc<Face>>>,
    /// By family, weight and whether italic.
    faces: FxHashMap<(FamilyId, u16, bool), Option<Arc<Face>>>,
    fallbacks: FxHashMap<FallbackRequest, Arc<[FamilyId]>>,
}

impl Library {
    fn new() -> Self {
        let only_folder = std::env::var_os("VIEWROOT_FONTS").filter(|folder| !folder.is_empty());
        let mut collection =
            Collection::new(CollectionOptions { shared: false, system_fonts: false });
        collection.load_fonts_from_paths(&only_folder);
        let mut names: Vec<_> = collection.family_names().map(str::to_owned).collect();
        names.sort();
        Self {
            registered: names.iter().filter_map(|name| collection.family_id(name)).collect(),
            collection,
            files: SourceCache::default(),
            uses_system: only_folder.is_none(),
            primaries: FxHashMap::default(),
            substituted: FxHashSet::default(),
            private_files: Vec::new(),
            emoji: None,
            faces: FxHashMap::default(),
            fallbacks: FxHashMap::default(),
        }
    }

    fn register(&mut self, file: Blob<u8>) -> Option<Typeface> {
        let families = self.collection.register_fonts(file.clone(), None);
        let fonts =
            families.iter().flat_map(|(id, fonts)| fonts.iter().map(move |font| (*id, font)));
        let (family, first) = fonts.min_by_key(|(_, font)| font.index())?;
        Face::new(first, file, Attributes::default())?;

        let added = families.iter().map(|(id, _)| *id).filter(|id| !self.registered.contains(id));
        self.registered = self.registered.iter().copied().chain(added).collect();
        self.primaries.clear();
        self.substituted.clear();
        self.faces.retain(|(known, ..), _| families.iter().all(|(id, _)| id != known));
        let typeface = Typeface::named(self.collection.family_name(family)?);
        let italic = first.style() != FontStyle::Normal;
        Some(typeface.with_weight(first.weight().value() as u16).with_italic(italic))
    }

    /// The collection, with the system's fonts in it from now on.
    fn with_system_fonts(&mut self) -> &mut Collection {
        if self.uses_system {
            self.collection.load_system_fonts();
        }
        &mut self.collection
    }

    fn find_primary(&mut self, typeface: &Typeface) -> Option<Arc<Face>> {
        let (name, generic) = match &typeface.family {
            Family::SansSerif => ("Roboto", Some(GenericFamily::SansSerif)),
            Family::Condensed => ("Roboto Condensed", None),
            Family::Serif => ("Noto Serif", Some(GenericFamily::Serif)),
            Family::Monospace => ("Droid Sans Mono", Some(GenericFamily::Monospace)),
            Family::Cursive => ("Dancing Script", Some(GenericFamily::Cursive)),
            Family::Named(name) => (&**name, None),
            Family::Private(fonts) => return self.private_face(fonts, typeface),
        };
        if let Some(family) = self.collection.family_id(name)
            && self.registered.contains(&family)
            && let Some(face) = self.face(family, typeface)
        {
            return Some(face);
        }
        if let Some(face) = self.installed_roboto(typeface) {
            return Some(face);
        }
        let all = self.with_system_fonts();
        let mut families = Vec::from_iter(all.family_id(name));
        let is_installed = !families.is_empty();
        if let Some(generic) = generic {
            families.extend(all.generic_families(generic));
        }
        if !is_installed {
            self.substituted.insert(typeface.clone());
        }
        if let Some(face) = self.first_in(&families, typeface, |_| true) {
            return Some(face);
        }
        self.substitute(name, typeface)
    }

    fn substitute(&mut self, missing: &str, typeface: &Typeface) -> Option<Arc<Face>> {
        if typeface.family != Family::SansSerif {
            tracing::warn!("no font of the family \"{missing}\" is installed: using the default");
            let mut default = typeface.clone();
            default.family = Family::SansSerif;
            return self.find_primary(&default);
        }
        let any = self.first_in(&self.registered.clone(), typeface, |_| true);
        if any.is_none() {
            tracing::warn!("no fonts are installed, so text is left blank: install Roboto");
        }
        any
    }

    fn private_face(&self, fonts: &[PrivateFont], typeface: &Typeface) -> Option<Arc<Face>> {
        let font = nearest(fonts, typeface.weight(), typeface.is_italic())?;
        let file = &self.private_files[font.file];
        let declared = typeface.clone().with_weight(font.weight).with_italic(font.italic);
        let info = first_font_in(file, Some(attributes(&declared)))?;
        Face::new(&info, file.clone(), attributes(typeface)).map(Arc::new)
    }

    /// The colour font for emoji, if it is in one of the usual places. A picture has no bold or
    /// italic, so one face serves every typeface.
    fn installed_emoji(&mut self) -> Option<Arc<Face>> {
        if self.uses_system && self.emoji.is_none() {
            let at = |path| FontInfo::from_source(source_at(Path::new(path)), 0);
            let info = EMOJI_FILES.into_iter().find_map(at);
            self.emoji = Some(info.and_then(|info| self.load(&info, &Typeface::default())));
        }
        self.emoji.clone().flatten()
    }

    fn installed_roboto(&mut self, typeface: &Typeface) -> Option<Arc<Face>> {
        if !self.uses_system {
            return None;
        }
        let file_name = roboto_file_name(typeface)?;
        let at = |folder| FontInfo::from_source(source_at(&Path::new(folder).join(&file_name)), 0);
        let info = ROBOTO_FOLDERS.into_iter().find_map(at)?;
        self.load(&info, typeface)
    }

    fn fallback_families(&mut self, request: FallbackRequest) -> Arc<[FamilyId]> {
        if let Some(known) = self.fallbacks.get(&request) {
            return known.clone();
        }
        let all = self.with_system_fonts();
        let mut families = Vec::new();
        if request.emoji {
            families.extend(all.generic_families(GenericFamily::Emoji));
        }
        let key = FallbackKey::new(request.script, request.language.as_ref());
        for family in all.fallback_families(key).collect::<Vec<_>>() {
            let better = all.family_name(family).map(better_families).unwrap_or_default();
            families.extend(better.iter().filter_map(|name| all.family_id(name)));
            families.push(family);
        }
        families.extend(all.generic_families(GenericFamily::SansSerif));
        self.fallbacks.entry(request).or_insert(families.into()).clone()
    }

    fn first_in(
        &mut self,
        families: &[FamilyId],
        typeface: &Typeface,
        accept: impl Fn(&Face) -> bool,
    ) -> Option<Arc<Face>> {
        families.iter().filter_map(|&family| self.face(family, typeface)).find(|face| accept(face))
    }

    fn face(&mut self, family: FamilyId, typeface: &Typeface) -> Option<Arc<Face>> {
        let key = (family, typeface.weight(), typeface.is_italic());
        if let Some(known) = self.faces.get(&key) {
            return known.clone();
        }
        let Attributes { width, style, weight } = attributes(typeface);
        let family = self.collection.family(family);
        let face = family
            .and_then(|family| self.load(family.match_font(width, style, weight, true)?, typeface));
        self.faces.insert(key, face.clone());
        face
    }

    fn load(&mut self, info: &FontInfo, typeface: &Typeface) -> Option<Arc<Face>> {
        Face::new(info, info.load(Some(&mut self.files))?, attributes(typeface)).map(Arc::new)
    }
}

/// The system may offer any of Noto's designs for a script, even a calligraphic one. Android uses
/// the plain ones, and of those the "UI" families, which are drawn to fit the lines of Latin text.
fn better_families(name: &str) -> Vec<String> {
    let plain = match name.strip_prefix("Noto ").and_then(|rest| rest.split_once(' ')) {
        Some((design, script)) if design != "Naskh" => format!("Noto Sans {script}"),
        _ => name.to_owned(),
    };
    vec![format!("{plain} UI"), plain]
}

fn source_at(path: &Path) -> SourceInfo {
    SourceInfo::new(SourceId::new(), SourceKind::Path(path.into()))
}

fn attributes(typeface: &Typeface) -> Attributes {
    let style = if typeface.is_italic() { FontStyle::Italic } else { FontStyle::Normal };
    Attributes::new(FontWidth::NORMAL, style, FontWeight::new(typeface.weight().into()))
}

fn roboto_file_name(typeface: &Typeface) -> Option<String> {
    let (family, weight) = match typeface.family {
        Family::SansSerif => ("Roboto", typeface.weight()),
        Family::Condensed => ("RobotoCondensed", typeface.weight().clamp(300, 700)),
        _ => return None,
    };
    let weight = match weight {
        ..=200 => "Thin",
        201..=350 => "Light",
        351..=450 if typeface.is_italic() => "",
        351..=450 => "Regular",
        451..=599 => "Medium",
        600..=799 => "Bold",
        800.. => "Black",
    };
    let slant = if typeface.is_italic() { "Italic" } else { "" };
    Some(format!("{family}-{weight}{slant}.ttf"))
}
