//! An app's files in a temporary folder.

use std::{fs, path::PathBuf};

use tempfile::TempDir;
use viewroot_display_list::Size;
use viewroot_ui_thread::{
    Configuration,
    inflate::{Inflated, Inflater},
    resources::{ResourceError, Resources},
    testing::Harness,
};

pub(crate) const NAMESPACES: &str = concat!(
    r#"xmlns:android="http://schemas.android.com/apk/res/android" "#,
    r#"xmlns:app="http://schemas.android.com/apk/res-auto" "#,
    r#"xmlns:tools="http://schemas.android.com/tools""#,
);

/// `xml`, with the usual namespaces declared on its root.
pub(crate) fn with_namespaces(xml: &str) -> String {
    let xml = xml.trim_start();
    let (tag, rest) = xml.split_at(xml.find([' ', '\n', '>', '/']).unwrap());
    format!("{tag} {NAMESPACES}{rest}")
}

pub(crate) struct AppFiles(TempDir);

impl AppFiles {
    pub(crate) fn new() -> Self {
        let app = Self(tempfile::Builder::new().prefix("mon café ").tempdir().unwrap());
        fs::create_dir(app.path("")).unwrap();
        app
    }

    /// A path inside `res/`.
    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("res").join(name)
    }

    pub(crate) fn bytes(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
        self
    }

    pub(crate) fn xml(self, name: &str, xml: &str) -> Self {
        self.bytes(name, with_namespaces(xml))
    }

    pub(crate) fn values(self, folder: &str, entries: &str) -> Self {
        self.xml(&format!("{folder}/values.xml"), &format!("<resources>{entries}</resources>"))
    }

    /// On a phone of 360 x 640 dp, with the configuration that `change` makes.
    pub(crate) fn open_with(&self, change: impl FnOnce(&mut Configuration)) -> Resources {
        let mut configuration = Configuration::default();
        change(&mut configuration);
        let screen = (Size::new(360, 640).to_f32() * configuration.density).to_i32();
        Resources::open([self.path("")], &configuration, screen).unwrap()
    }

    pub(crate) fn open(&self) -> Resources {
        self.open_with(|_| {})
    }
}

impl AppFiles {
    /// Previews a layout in a window of 360 x 640 pixels, which its root fills.
    pub(crate) fn try_show(&self, xml: &str) -> Result<(Harness, Inflated), ResourceError> {
        let resources = self.open();
        let mut ui = Harness::with_context(360, 640, resources.context()?).strict();
        let inflater = Inflater::new(resources).preview(true);
        let inflated = inflater.inflate_str(&mut ui, &with_namespaces(xml))?;
        ui.set_view(inflated.root);
        ui.settle();
        Ok((ui, inflated))
    }

    /// The same for a layout that must have no warning.
    #[track_caller]
    pub(crate) fn show(&self, xml: &str) -> Harness {
        let (ui, inflated) = self.try_show(xml).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(inflated.warnings, []);
        ui
    }
}
