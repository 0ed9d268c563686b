//! The ways in: a layout by name, by path or as text, now or later.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::FxHashMap;
use viewroot_core::{ViewId, ViewRoot};

use super::{built_in, class_names, tag::Tag, walk::Walk};
use crate::resources::{
    Element, Outcome, RawValue, Resolver, ResourceError, Resources, ThemeValues, Warning,
    WarningListener, parse_str,
};

/// What makes views from layout XML: Android's `LayoutInflater`. It is cheap to clone.
///
/// ```
/// use viewroot::{
///     Configuration, ViewRoot,
///     inflate::{Inflater, Tag},
///     resources::{ResourceError, Resources},
/// };
/// # use viewroot::PlainView as Lamp;
///
/// fn main_screen(ui: &mut ViewRoot) -> Result<viewroot::ViewId, ResourceError> {
///     let resources = Resources::open(["res"], &Configuration::default(), (360, 640).into())?;
///     let inflater = Inflater::new(resources).register("com.example.Lamp", Tag::new(|_| Lamp));
///     let inflated = inflater.inflate(ui, "main")?;
///     for warning in &inflated.warnings {
///         eprintln!("{warning}");
///     }
///     Ok(inflated.root)
/// }
/// ```
#[derive(Clone)]
pub struct Inflater {
    pub(super) resources: Resources,
    tags: Rc<FxHashMap<String, Tag>>,
    preview: bool,
    checks_images: bool,
    on_image_warning: Option<WarningListener>,
}

/// The views of a layout, which are in the window but have no parent yet.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inflated {
    /// The top view. For a `<merge>` it is a `FrameLayout`, or the preview's `tools:parentTag`.
    pub root: ViewId,
    /// Whatever may look different from Android.
    pub warnings: Vec<Warning>,
    /// The files that were read, for a program that watches them.
    pub files: Vec<PathBuf>,
}

impl Inflater {
    /// An inflater that knows the built-in tags. Show its views in [`Resources::context`].
    pub fn new(resources: Resources) -> Self {
        let tags = built_in::tags().into_iter().map(|(name, tag)| (name.to_owned(), tag));
        Self {
            resources,
            tags: Rc::new(tags.collect()),
            preview: false,
            checks_images: false,
            on_image_warning: None,
        }
    }

    /// Adds a tag, or replaces one. `name` is as layouts write it.
    #[must_use]
    pub fn register(mut self, name: impl Into<String>, tag: Tag) -> Self {
        Rc::make_mut(&mut self.tags).insert(name.into(), tag);
        self
    }

    /// Sets whether `tools:` attributes act, as they do in a design preview.
    #[must_use]
    pub fn preview(self, preview: bool) -> Self {
        Self { preview, ..self }
    }

    /// Sets whether every image is decoded once while inflating, so that damage past its header is
    /// among the [`warnings`](Inflated::warnings). Otherwise damage is found when the image is
    /// drawn.
    #[must_use]
    pub fn check_images(self, checks_images: bool) -> Self {
        Self { checks_images, ..self }
    }

    /// Sets the listener that hears when an image turns out to be damaged as it is drawn. With no
    /// listener, the warning is a `tracing` event. Its kind is `Missing` if nothing of the image can
    /// be shown.
    #[must_use]
    pub fn on_image_warning(self, listener: impl Fn(&Warning) + 'static) -> Self {
        Self { on_image_warning: Some(Rc::new(listener)), ..self }
    }

    /// Inflates `@layout/name`, in the variant that suits the device.
    ///
    /// # Errors
    /// If the layout is not defined, or if it or a file that it needs cannot be read, is malformed,
    /// has a bad value or is past a limit. No view of the layout is then left in the window.
    pub fn inflate(&self, ui: &mut ViewRoot, name: &str) -> Result<Inflated, ResourceError> {
        let layout = RawValue::reference("layout", name);
        self.run(ui, None, |resolver, theme| {
            resolver.layout(&layout, theme).or_else(|| {
                let message = format!("{} is not defined", layout.text);
                resolver.fail(ResourceError::new(None, message))
            })
        })
    }

    /// Fills a window with `@layout/name`, and gives it the colours of the resources' theme:
    /// Android's `setContentView`. Each warning is also a `tracing` event.
    ///
    /// # Errors
    /// Where [`inflate`](Self::inflate) or [`Resources::context`] fails. The window is then as it
    /// was.
    pub fn show(&self, ui: &mut ViewRoot, name: &str) -> Result<Inflated, ResourceError> {
        let before = ui.context().clone();
        let mut context = self.resources(ui).context()?;
        context.configuration.density = before.configuration.density;
        ui.set_context(context);
        let inflated = self.inflate(ui, name).inspect_err(|_| ui.set_context(before))?;
        for warning in &inflated.warnings {
            tracing::warn!("{warning}");
        }
        ui.set_view(inflated.root);
        Ok(inflated)
    }

    /// The resources that the inflater uses for a window.
    pub fn resources(&self, _ui: &ViewRoot) -> Resources {
        self.resources.clone()
    }

    /// Inflates the layout file at `path`, which need not be in a resource folder.
    ///
    /// # Errors
    /// If the file, or one that it needs, cannot be read, is malformed, has a bad value or is past
    /// a limit. No view of the layout is then left in the window.
    pub fn inflate_file(
        &self,
        ui: &mut ViewRoot,
        path: impl AsRef<Path>,
    ) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| resolver.document(path.as_ref()))
    }

    /// Inflates the text of a layout file. Messages call it `<layout>`.
    ///
    /// # Errors
    /// If the text, or a file that it needs, is malformed, has a bad value or is past a limit, or
    /// if such a file cannot be read. No view of the layout is then left in the window.
    pub fn inflate_str(&self, ui: &mut ViewRoot, xml: &str) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| resolver.check(parse_str(Path::new("<layout>"), xml)))
    }

    fn run(
        &self,
        ui: &mut ViewRoot,
        theme: Option<&ThemeValues>,
        load: impl FnOnce(&Resolver, &ThemeValues) -> Option<Rc<Element>>,
    ) -> Result<Inflated, ResourceError> {
        let _span = tracing::info_span!("inflate").entered();
        let mut resolver = self.resources.resolver();
        resolver.preview = self.preview;
        resolver.checks_images = self.checks_images;
        resolver.on_image_warning = self.on_image_warning.clone();
        let theme = theme.cloned().unwrap_or_else(|| self.resources.theme_values(&resolver));
        let walk = Walk::new(self, &resolver);
        let root = match load(&resolver, &theme) {
            Some(layout) => walk.inflate_detached(ui, &layout, &theme, None),
            None => None,
        };
        let views = walk.into_views();

        let error = match (resolver.finish(), root) {
            (Ok(Outcome { warnings, files }), Some(root)) => {
                return Ok(Inflated { root, warnings, files });
            }
            (Ok(_), None) => ResourceError::new(None, "the layout has no view"),
            (Err(error), _) => error,
        };
        for view in views {
            ui.remove_view(view);
        }
        Err(error)
    }

    /// The tag with this very name, or else the built-in one that a library's view extends.
    pub(super) fn tag(&self, name: &str) -> Option<&Tag> {
        if let Some(tag) = self.tags.get(name) {
            return Some(tag);
        }
        class_names::built_in_names(name).find_map(|name| self.tags.get(name))
    }
}

/// A layout that a view inflates later, or many times, in the theme that it was named in.
#[derive(Clone)]
pub struct Template {
    pub(super) inflater: Inflater,
    pub(super) layout: Rc<Element>,
    pub(super) theme: ThemeValues,
}

impl Template {
    /// Makes a new copy of the template's views.
    ///
    /// # Errors
    /// If the layout has a bad value or is past a limit, or if a file that it needs cannot be read
    /// or is malformed. No view of the copy is then left in the window.
    pub fn inflate(&self, ui: &mut ViewRoot) -> Result<Inflated, ResourceError> {
        self.inflater.run(ui, Some(&self.theme), |_, _| Some(self.layout.clone()))
    }
}
