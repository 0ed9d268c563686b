//! The resources of one app, on one device, in one theme.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use viewroot_display_list::Size;
use viewroot_style::{Configuration, Context, Dimension, StateColor, drawable::Drawable};

use super::{
    attributes::Attributes,
    defaults,
    diagnostic::{ResourceError, quoted},
    qualifiers::Device,
    reference::Name,
    resolver::{Resolver, Value},
    source::Source,
    storage::Storage,
    strings::plural_category,
    styles::flattened,
    table::Table,
    theme::ThemeValues,
    xml::{Element, Raw},
};

/// The theme of an app whose manifest names none.
const PLATFORM_THEME: &str = "@android:style/Theme.DeviceDefault.DayNight";

/// An app's resources, as one device sees them. Cheap to clone.
///
/// Files are read when first needed and then kept, so open it again to see changes. It belongs to
/// one thread; opening one for each thread is cheap.
#[derive(Clone)]
pub struct Resources {
    table: Rc<Table>,
    manifest: Option<Rc<Path>>,
    theme: Option<Raw>,
}

impl Resources {
    /// Opens `res` folders for a device with a screen of `screen` pixels. Where two folders define
    /// a name equally well, the earlier wins. With no folder, only the built-in names are defined.
    ///
    /// The theme is the application's in the first `AndroidManifest.xml` that lies beside a folder.
    /// With no manifest, views look as they do when built in Rust.
    pub fn open(
        folders: impl IntoIterator<Item = impl Into<PathBuf>>,
        configuration: &Configuration,
        screen: Size,
    ) -> Result<Self, ResourceError> {
        let folders: Vec<PathBuf> = folders.into_iter().map(Into::into).collect();
        Self::in_storage(Storage::Disk, &folders, Device::new(configuration, screen))
    }

    /// The same for files that are inside the program. Each has its path within `res`, such as
    /// `values-night/colors.xml`, and its content.
    pub fn from_files(
        files: impl IntoIterator<Item = (impl AsRef<Path>, impl Into<Vec<u8>>)>,
        configuration: &Configuration,
        screen: Size,
    ) -> Result<Self, ResourceError> {
        let root = PathBuf::from("res");
        let files = files.into_iter().map(|(path, bytes)| (root.join(path), bytes.into()));
        let storage = Storage::Memory(files.collect());
        Self::in_storage(storage, &[root], Device::new(configuration, screen))
    }

    fn in_storage(
        storage: Storage,
        folders: &[PathBuf],
        device: Device,
    ) -> Result<Self, ResourceError> {
        let table = Rc::new(Table::open(storage, folders, device)?);
        let mut manifests = folders.iter().map(|folder| above(folder).join("AndroidManifest.xml"));
        Ok(Self {
            manifest: manifests.find(|path| table.storage.is_file(path)).map(Into::into),
            table,
            theme: None,
        })
    }

    /// The `res` folder that a layout file is in, if it is in a folder named `layout` or
    /// `layout-…`.
    pub fn folder_of(layout: &Path) -> Option<PathBuf> {
        let folder = above(layout);
        let named = if folder.file_name().is_some() {
            folder.clone()
        } else {
            folder.canonicalize().ok()?
        };
        (named.file_name()?.to_str()?.split('-').next()? == "layout").then(|| above(&folder))
    }

    /// Uses another theme, such as `AppTheme`, `@style/AppTheme` or `android:Theme.Material`.
    pub fn with_theme(self, name: &str) -> Result<Self, ResourceError> {
        let (resolver, theme) = (self.resolver(), given(name));
        let found = Name::parse(name.trim_start_matches('@'), Some("style"))
            .and_then(|_| resolver.style_named(&theme));
        resolver.finish()?;
        match found {
            Some(_) => Ok(Self { theme: Some(theme), ..self }),
            None => {
                Err(ResourceError::new(None, format!("there is no theme named {}", quoted(name))))
            }
        }
    }

    /// The configuration, with the theme's colours: what to show inflated views in.
    pub fn context(&self) -> Result<Context, ResourceError> {
        let mut context = Context::new(self.table.device.configuration().clone());
        let resolver = self.resolver();
        let reader = Attributes::empty(&given("").place, &resolver, &self.theme_values(&resolver));
        context.theme = reader.palette(&context.theme);
        resolver.finish().map(|_| context)
    }

    /// The string `@string/name`.
    pub fn string(&self, name: &str) -> Result<String, ResourceError> {
        self.get("string", name, |reader, key| reader.string(key))
    }

    /// The strings of `@array/name`.
    pub fn strings(&self, name: &str) -> Result<Vec<String>, ResourceError> {
        self.get("array", name, |reader, key| reader.strings(key))
    }

    /// The form of `@plurals/name` that the device's language uses for `count` things.
    pub fn plural(&self, name: &str, count: u64) -> Result<String, ResourceError> {
        self.get("plurals", name, |reader, key| {
            let Value::Element(forms) = reader.value(key)? else { return None };
            let form = |wanted| {
                forms.children().find(|form| form.attribute_text(":quantity") == Some(wanted))
            };
            let category = plural_category(self.table.device.language(), count);
            reader.item_text(key, form(category).or(form("other"))?)
        })
    }

    /// The colour or colour state list `@color/name`.
    pub fn color(&self, name: &str) -> Result<StateColor, ResourceError> {
        self.get("color", name, |reader, key| reader.color(key))
    }

    /// The length `@dimen/name`.
    pub fn dimension(&self, name: &str) -> Result<Dimension, ResourceError> {
        self.get("dimen", name, |reader, key| reader.dimension(key))
    }

    /// The number `@integer/name`.
    pub fn integer(&self, name: &str) -> Result<i32, ResourceError> {
        self.get("integer", name, |reader, key| reader.integer(key))
    }

    /// The flag `@bool/name`.
    pub fn boolean(&self, name: &str) -> Result<bool, ResourceError> {
        self.get("bool", name, |reader, key| reader.boolean(key))
    }

    /// The drawable `@drawable/name`. Like the other getters, it also takes a whole reference such
    /// as `@mipmap/icon` or `?attr/selectableItemBackground`.
    pub fn drawable(&self, name: &str) -> Result<Drawable, ResourceError> {
        self.get("drawable", name, |reader, key| reader.drawable(key))
    }

    /// Reads a resource as if it were the one attribute of an element.
    pub(crate) fn get<T>(
        &self,
        kind: &str,
        name: &str,
        read: impl FnOnce(&Attributes, &str) -> Option<T>,
    ) -> Result<T, ResourceError> {
        let (resolver, value) = (self.resolver(), reference(kind, name));
        let (key, text) = (Rc::<str>::from(format!(":{kind}")), value.text.clone());
        let (place, attributes) = (value.place.clone(), vec![(key.clone(), value)]);
        let element = Element { name: key.clone(), place, attributes, content: Vec::new() };
        let found = read(&Attributes::of(&element, &resolver, &self.theme_values(&resolver)), &key);
        let (warnings, _) = resolver.finish()?;
        let cause =
            warnings.last().map_or(format!("{text} has no value"), |last| last.message.clone());
        found.ok_or_else(|| ResourceError::new(None, cause))
    }

    pub(crate) fn resolver(&self) -> Resolver {
        Resolver::new(self.table.clone())
    }

    /// The app's theme, over viewroot's own, which answers for whatever that leaves out.
    pub(crate) fn theme_values(&self, resolver: &Resolver) -> ThemeValues {
        let own = flattened(&defaults::own_theme(resolver.configuration().night));
        let base = ThemeValues::default().overlaid(&own);
        let named = self.theme.clone().or_else(|| {
            let manifest = resolver.document(self.manifest.as_ref()?)?;
            Some(manifest_theme(&manifest).unwrap_or_else(|| given(PLATFORM_THEME)))
        });
        let items = named.and_then(|name| resolver.style_named(&name));
        items.map_or(base.clone(), |items| base.overlaid(&items))
    }
}

/// The application's theme, or else that of the activity that launches it. Build placeholders such as
/// `${appTheme}` do not count.
fn manifest_theme(manifest: &Element) -> Option<Raw> {
    let application = manifest.children().find(|child| &*child.name == "application")?;
    let launches = |activity: &&Rc<Element>| {
        let mut entries = activity.children().flat_map(|filter| filter.children());
        entries
            .any(|entry| entry.attribute_text("name") == Some("android.intent.category.LAUNCHER"))
    };
    let mut owners = std::iter::once(application).chain(application.children().find(launches));
    owners
        .find_map(|owner| owner.attribute("theme").filter(|theme| !theme.text.contains('$')))
        .cloned()
}

/// A value that the program gave, and that so is in no file.
fn given(text: &str) -> Raw {
    let place = Source::new(Path::new("<name>"), text, false).at(0);
    Raw { text: text.into(), place, inline: None }
}

/// `name` if it is a whole reference, or else `@kind/name`.
pub(crate) fn reference(kind: &str, name: &str) -> Raw {
    if name.starts_with(['@', '?']) { given(name) } else { given(&format!("@{kind}/{name}")) }
}

/// The folder that holds `path`, even if that is `.` or has no folder in it.
fn above(path: &Path) -> PathBuf {
    match path.parent().filter(|_| path.file_name().is_some()) {
        Some(parent) if parent.as_os_str().is_empty() => ".".into(),
        Some(parent) => parent.into(),
        None => path.join(".."),
    }
}
