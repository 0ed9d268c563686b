//! The resources of one app, on one device, in one theme.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
    sync::atomic::{AtomicU64, Ordering},
};

use viewroot_core::ViewRoot;
use viewroot_display_list::Size;
use viewroot_style::{
    Configuration, Context, Dimension, LayoutDirection, StateColor, TextMetrics, drawable::Drawable,
};

use super::{
    attributes::Attributes,
    defaults,
    diagnostic::{ResourceError, quoted},
    embedded::EmbeddedFolder,
    format::{FormatArg, format, plural_category},
    qualifiers::Device,
    reference::Name,
    resolver::{Resolver, Value},
    source::Place,
    storage::Storage,
    styles::flattened,
    table::Table,
    theme::ThemeValues,
    xml::{Element, RawValue},
};

/// The theme of an app whose manifest names none.
const PLATFORM_THEME: &str = "@android:style/Theme.DeviceDefault.DayNight";

/// An app's resources, as one device sees them. Cheap to clone.
///
/// Files are read when first needed and then kept, so open the folders again to see changes. A
/// `Resources` belongs to one thread; opening one for each thread is cheap.
#[derive(Clone)]
pub struct Resources {
    /// The same for clones, and for nothing else.
    id: u64,
    table: Rc<Table>,
    manifest: Option<Rc<Path>>,
    theme: Option<RawValue>,
}

impl Resources {
    /// Opens `res` folders for a device with a screen of `screen` pixels. Where two folders define
    /// a name equally well, the earlier wins. With no folder, only the built-in names are defined.
    ///
    /// The theme is the application's in the first `AndroidManifest.xml` that lies beside a folder.
    /// With no manifest, views look as they do when built in Rust.
    ///
    /// # Errors
    /// If a folder cannot be listed. A broken file is an error only when something needs it.
    pub fn open(
        folders: impl IntoIterator<Item = impl Into<PathBuf>>,
        configuration: &Configuration,
        screen: Size,
    ) -> Result<Self, ResourceError> {
        let folders: Vec<PathBuf> = folders.into_iter().map(Into::into).collect();
        Self::in_storage(Storage::Disk, &folders, Device::new(configuration, screen))
    }

    /// Opens resource files that are inside the program, for a device with a screen of `screen`
    /// pixels. Each file has its path within `res`, such as `values-night/colors.xml`, and its
    /// content.
    ///
    /// # Errors
    /// Opening files in memory does not fail. A broken file is an error only when something needs
    /// it.
    pub fn from_files(
        files: impl IntoIterator<Item = (impl AsRef<Path>, impl Into<Vec<u8>>)>,
        configuration: &Configuration,
        screen: Size,
    ) -> Result<Self, ResourceError> {
        let root = PathBuf::from("res");
        let files = files.into_iter().map(|(path, bytes)| (root.join(path), bytes.into().into()));
        let storage = Storage::Memory(files.collect());
        Self::in_storage(storage, &[root], Device::new(configuration, screen))
    }

    /// Opens the folder that [`include_res!`](crate::include_res) put into the program, for the
    /// configuration and size that a window has now. No manifest comes with it, so name any theme
    /// with [`with_theme`](Self::with_theme).
    ///
    /// # Errors
    /// Opening files in memory does not fail. A broken file is an error only when something needs
    /// it.
    pub fn embedded(folder: EmbeddedFolder, ui: &ViewRoot) -> Result<Self, ResourceError> {
        let root = PathBuf::from("res");
        let storage = Storage::Memory(folder.files_under(&root));
        let device = Device::new(&ui.context().configuration, ui.available_size());
        Self::in_storage(storage, &[root], device)
    }

    fn in_storage(
        storage: Storage,
        folders: &[PathBuf],
        device: Device,
    ) -> Result<Self, ResourceError> {
        let table = Rc::new(Table::open(Rc::new(storage), folders, device)?);
        let mut manifests =
            folders.iter().map(|folder| parent_folder(folder).join("AndroidManifest.xml"));
        let manifest = manifests.find(|path| table.storage.is_file(path)).map(Rc::from);
        Ok(Self { id: new_id(), table, manifest, theme: None })
    }

    /// The `res` folder that a layout file is in, if it is in a folder named `layout` or
    /// `layout-…`.
    pub fn folder_of(layout: &Path) -> Option<PathBuf> {
        let folder = parent_folder(layout);
        let named = if folder.file_name().is_some() {
            folder.clone()
        } else {
            folder.canonicalize().ok()?
        };
        let kind = named.file_name()?.to_str()?.split('-').next()?;
        (kind == "layout").then(|| parent_folder(&folder))
    }

    /// Uses another theme, such as `AppTheme`, `@style/AppTheme` or `android:Theme.Material`.
    ///
    /// # Errors
    /// If there is no theme of that name, if its parents form a cycle, or if a file that defines it
    /// is broken.
    pub fn with_theme(self, name: &str) -> Result<Self, ResourceError> {
        let resolver = self.resolver();
        let theme = RawValue::from_program(name);
        let is_valid = Name::parse(name.trim_start_matches('@'), Some("style")).is_some();
        let is_defined = is_valid && resolver.style_named(&theme).is_some();
        resolver.finish()?;
        if !is_defined {
            let message = format!("there is no theme named {}", quoted(name));
            return Err(ResourceError::new(None, message));
        }
        Ok(Self { id: new_id(), theme: Some(theme), ..self })
    }

    /// The same folders and theme, on the same screen with another configuration.
    pub(crate) fn with_configuration(
        &self,
        configuration: &Configuration,
    ) -> Result<Self, ResourceError> {
        if configuration == self.configuration() {
            return Ok(self.clone());
        }
        let table = self.table.for_device(self.table.device.with_configuration(configuration))?;
        Ok(Self { id: new_id(), table: Rc::new(table), ..self.clone() })
    }

    pub(crate) fn id(&self) -> u64 {
        self.id
    }

    pub(crate) fn configuration(&self) -> &Configuration {
        self.table.device.configuration()
    }

    /// The name of the app's theme, if it has one.
    pub(crate) fn style_name(&self) -> Option<String> {
        let name = self.theme_name(&self.resolver())?.text;
        Some(name.trim().trim_start_matches('@').replace("style/", ""))
    }

    /// The configuration, with the theme's colours and Android's text metrics: what to show
    /// inflated views in. It is left to right if there is a manifest without `android:supportsRtl`.
    ///
    /// # Errors
    /// If the manifest, the theme or one of the theme's colours is broken.
    pub fn context(&self) -> Result<Context, ResourceError> {
        let mut context = Context::new(self.table.device.configuration().clone());
        context.text_metrics = TextMetrics::Android;
        let resolver = self.resolver();
        let theme = self.theme_values(&resolver);
        let place = RawValue::from_program("").place;
        if !self.supports_rtl(&resolver, &theme) {
            context.configuration.layout_direction = LayoutDirection::Ltr;
        }
        context.theme = Attributes::empty(&place, &resolver, &theme).palette(&context.theme);
        resolver.finish()?;
        if let Some(name) = self.style_name() {
            context.theme = context.theme.with_style_name(&name);
        }
        Ok(context)
    }

    /// The string `@string/name`.
    ///
    /// # Errors
    /// If the string is not defined, has a bad escape, or is in a broken file.
    pub fn string(&self, name: &str) -> Result<String, ResourceError> {
        self.get("string", name, |attributes, key| attributes.string(key))
    }

    /// The strings of `@array/name`.
    ///
    /// # Errors
    /// If the array is not defined, has an item that is not a string, or is in a broken file.
    pub fn strings(&self, name: &str) -> Result<Vec<String>, ResourceError> {
        self.get("array", name, |attributes, key| attributes.strings(key))
    }

    /// The form of `@plurals/name` that the device's language uses for `count` things.
    ///
    /// # Errors
    /// If the plurals are not defined, have neither that form nor `other`, or are in a broken file.
    pub fn plural(&self, name: &str, count: u64) -> Result<String, ResourceError> {
        self.get("plurals", name, |attributes, key| {
            attributes.item_text(key, &plural_form(attributes, key, count)?)
        })
    }

    /// The string `@string/name`, with its format specifiers filled in as Java's are: `%s`, `%1$d`,
    /// `%,.2f` and so on, with the device's digits and separators.
    ///
    /// # Errors
    /// As for [`string`](Self::string). Also if a specifier is malformed, is for a date, a hash or
    /// a hexadecimal float, has no argument, or has one of the wrong kind.
    pub fn format(
        &self,
        name: &str,
        arguments: &[&dyn FormatArg],
    ) -> Result<String, ResourceError> {
        self.get("string", name, |attributes, key| {
            let place = match attributes.value(key)? {
                Value::Item(raw, _) => raw.place,
                _ => attributes.place.clone(),
            };
            filled_in(attributes, &place, &attributes.string(key)?, arguments)
        })
    }

    /// The [form](Self::plural) of `@plurals/name` for `count` things, [filled in](Self::format).
    /// As on Android, the count only chooses the form: to show it, pass it as an argument too.
    ///
    /// # Errors
    /// Where either of those fails.
    pub fn format_plural(
        &self,
        name: &str,
        count: u64,
        arguments: &[&dyn FormatArg],
    ) -> Result<String, ResourceError> {
        self.get("plurals", name, |attributes, key| {
            let form = plural_form(attributes, key, count)?;
            filled_in(attributes, &form.place, &attributes.item_text(key, &form)?, arguments)
        })
    }

    /// The colour or colour state list `@color/name`.
    ///
    /// # Errors
    /// If the name is not defined, is not a colour, or is in a broken file.
    pub fn color(&self, name: &str) -> Result<StateColor, ResourceError> {
        self.get("color", name, |attributes, key| attributes.color(key))
    }

    /// The length `@dimen/name`.
    ///
    /// # Errors
    /// If the name is not defined, is not a length, or is in a broken file.
    pub fn dimension(&self, name: &str) -> Result<Dimension, ResourceError> {
        self.get("dimen", name, |attributes, key| attributes.dimension(key))
    }

    /// The number `@integer/name`.
    ///
    /// # Errors
    /// If the name is not defined, is not a whole number, or is in a broken file.
    pub fn integer(&self, name: &str) -> Result<i32, ResourceError> {
        self.get("integer", name, |attributes, key| attributes.integer(key))
    }

    /// The flag `@bool/name`.
    ///
    /// # Errors
    /// If the name is not defined, is neither `true` nor `false`, or is in a broken file.
    pub fn boolean(&self, name: &str) -> Result<bool, ResourceError> {
        self.get("bool", name, |attributes, key| attributes.boolean(key))
    }

    /// The drawable `@drawable/name`. Like the other getters, it also takes a whole reference such
    /// as `@mipmap/icon` or `?attr/selectableItemBackground`.
    ///
    /// # Errors
    /// If the name is not defined, is not a drawable that viewroot supports, or needs a file that
    /// is broken.
    pub fn drawable(&self, name: &str) -> Result<Drawable, ResourceError> {
        self.get("drawable", name, |attributes, key| attributes.drawable(key))
    }

    /// Reads a resource as if it were the one attribute of an element.
    pub(crate) fn get<T>(
        &self,
        kind: &str,
        name: &str,
        read: impl FnOnce(&Attributes, &str) -> Option<T>,
    ) -> Result<T, ResourceError> {
        let value = RawValue::reference(kind, name);
        let reference = value.text.clone();
        let key = Rc::<str>::from(format!(":{kind}"));
        let element = Element {
            name: key.clone(),
            place: value.place.clone(),
            attributes: vec![(key.clone(), value)],
            content: Vec::new(),
        };

        let resolver = self.resolver();
        let theme = self.theme_values(&resolver);
        let found = read(&Attributes::of(&element, &resolver, &theme), &key);
        let outcome = resolver.finish()?;
        found.ok_or_else(|| match outcome.warnings.last() {
            // What is a warning in a layout, such as a missing name, is the cause here.
            Some(warning) => ResourceError::new(None, &warning.message),
            None => ResourceError::new(None, format!("{reference} has no value")),
        })
    }

    pub(crate) fn resolver(&self) -> Resolver {
        Resolver::new(self.table.clone())
    }

    /// The app's theme, over viewroot's own, which answers for whatever that leaves out.
    pub(crate) fn theme_values(&self, resolver: &Resolver) -> ThemeValues {
        let own = flattened(&defaults::own_theme(resolver.configuration().night));
        let mut base = ThemeValues::default().overlaid(&own);
        base.resources = self.id;
        if let Some(name) = self.theme_name(resolver)
            && let Some(items) = resolver.style_named(&name)
        {
            return base.overlaid(&items);
        }
        base
    }

    /// This app's theme under the same overlays as `other`, which may be from other resources.
    pub(crate) fn theme_like(&self, resolver: &Resolver, other: &ThemeValues) -> ThemeValues {
        if other.resources == self.id {
            return other.clone();
        }
        let mut theme = self.theme_values(resolver);
        for overlay in other.overlays.iter() {
            theme = resolver.overlay(overlay, &theme).unwrap_or(theme);
        }
        theme
    }

    /// An app with a manifest must say so there. A library's has no `<application>`.
    fn supports_rtl(&self, resolver: &Resolver, theme: &ThemeValues) -> bool {
        let manifest = self.manifest.as_ref().and_then(|path| self.table.document(path).ok());
        let Some(application) = manifest.as_deref().and_then(application_of) else { return true };
        let is_placeholder = |text: &str| text.contains('$');
        application.attribute_text("supportsRtl").is_some_and(is_placeholder)
            || Attributes::of(application, resolver, theme).boolean("supportsRtl") == Some(true)
    }

    /// The theme that the program chose, or else the manifest's. `None` if there is no manifest.
    fn theme_name(&self, resolver: &Resolver) -> Option<RawValue> {
        if let Some(chosen) = &self.theme {
            return Some(chosen.clone());
        }
        let manifest = resolver.document(self.manifest.as_ref()?)?;
        Some(manifest_theme(&manifest).unwrap_or_else(|| RawValue::from_program(PLATFORM_THEME)))
    }
}

fn new_id() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

fn plural_form(attributes: &Attributes, key: &str, count: u64) -> Option<Rc<Element>> {
    let Value::Element(forms) = attributes.value(key)? else { return None };
    let form =
        |wanted| forms.children().find(|form| form.attribute_text(":quantity") == Some(wanted));
    let category = plural_category(&attributes.configuration().locale, count);
    form(category).or(form("other")).cloned()
}

/// A fault is blamed on `place`, where the pattern was written.
fn filled_in(
    attributes: &Attributes,
    place: &Place,
    pattern: &str,
    arguments: &[&dyn FormatArg],
) -> Option<String> {
    let text = format(pattern, arguments, &attributes.configuration().locale);
    attributes.resolver.check(text.map_err(|fault| place.error(fault)))
}

/// The application's theme, or else that of the activity that launches it. Build placeholders such as
/// `${appTheme}` do not count.
fn manifest_theme(manifest: &Element) -> Option<RawValue> {
    let application = application_of(manifest)?;
    if let Some(theme) = theme_attribute(application) {
        return Some(theme);
    }
    let launcher = application.children().find(|activity| is_launcher(activity))?;
    theme_attribute(launcher)
}

fn application_of(manifest: &Element) -> Option<&Rc<Element>> {
    manifest.children().find(|child| &*child.name == "application")
}

fn theme_attribute(element: &Element) -> Option<RawValue> {
    element.attribute("theme").filter(|theme| !theme.text.contains('$')).cloned()
}

fn is_launcher(activity: &Element) -> bool {
    let mut entries = activity.children().flat_map(|filter| filter.children());
    entries.any(|entry| entry.attribute_text("name") == Some("android.intent.category.LAUNCHER"))
}

/// The folder that holds `path`, even if that is `.` or has no folder in it.
fn parent_folder(path: &Path) -> PathBuf {
    if path.file_name().is_none() {
        return path.join("..");
    }
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent.into(),
        _ => ".".into(),
    }
}
