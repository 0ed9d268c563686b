//! The ways in: a layout by name, by path or as text, now or later.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::FxHashMap;
use viewroot_core::{ViewId, ViewRoot};

use super::{built_in, tag::Tag, walk::Walk};
use crate::resources::{
    Element, Raw, Resolver, ResourceError, Resources, ThemeValues, Warning, WarningListener,
    parse_str, reference,
};

/// Makes views from layout XML. Cheap to clone.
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
///     inflated.warnings.iter().for_each(|warning| eprintln!("{warning}"));
///     Ok(inflated.root)
/// }
/// ```
#[derive(Clone)]
pub struct Inflater {
    resources: Resources,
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
    /// among the [`warnings`](Inflated::warnings). Otherwise that is found when it is drawn.
    #[must_use]
    pub fn check_images(self, checks_images: bool) -> Self {
        Self { checks_images, ..self }
    }

    /// Sets who is told when an image turns out to be damaged as it is drawn. With no listener, the
    /// warning is a `tracing` event.
    #[must_use]
    pub fn on_image_warning(self, listener: impl Fn(&Warning) + 'static) -> Self {
        Self { on_image_warning: Some(Rc::new(listener)), ..self }
    }

    /// Inflates `@layout/name`, in the variant that suits the device.
    pub fn inflate(&self, ui: &mut ViewRoot, name: &str) -> Result<Inflated, ResourceError> {
        let layout = reference("layout", name);
        self.run(ui, None, |resolver, theme| {
            let missing = || {
                resolver.fail(ResourceError::new(None, format!("{} is not defined", layout.text)))
            };
            layout_at(&layout, resolver, theme).or_else(missing)
        })
    }

    /// Inflates one file, wherever it is.
    pub fn inflate_file(
        &self,
        ui: &mut ViewRoot,
        path: impl AsRef<Path>,
    ) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| resolver.document(path.as_ref()))
    }

    /// Inflates the text of a layout file. Messages call it `<layout>`.
    pub fn inflate_str(&self, ui: &mut ViewRoot, xml: &str) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| resolver.check(parse_str(Path::new("<layout>"), xml)))
    }

    fn run(
        &self,
        ui: &mut ViewRoot,
        theme: Option<&ThemeValues>,
        layout: impl FnOnce(&Resolver, &ThemeValues) -> Option<Rc<Element>>,
    ) -> Result<Inflated, ResourceError> {
        let _span = tracing::info_span!("inflate").entered();
        let mut resolver = self.resources.resolver();
        resolver.preview = self.preview;
        resolver.checks_images = self.checks_images;
        resolver.on_image_warning = self.on_image_warning.clone();
        let theme = theme.cloned().unwrap_or_else(|| self.resources.theme_values(&resolver));
        let walk = Walk::new(self, &resolver);
        let root =
            layout(&resolver, &theme).and_then(|layout| walk.detached(ui, &layout, &theme, None));
        let made = walk.into_views();
        let finished = resolver.finish().and_then(|(warnings, files)| {
            let root = root.ok_or_else(|| ResourceError::new(None, "the layout has no view"))?;
            Ok(Inflated { root, warnings, files })
        });
        finished.inspect_err(|_| made.into_iter().for_each(|view| ui.remove_view(view)))
    }

    /// The tag with this very name, or else the built-in one that a library's view extends.
    pub(super) fn tag(&self, name: &str) -> Option<&Tag> {
        self.tags
            .get(name)
            .or_else(|| built_in::plainer_names(name).find_map(|name| self.tags.get(name)))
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
    /// Makes a new copy of its views.
    pub fn inflate(&self, ui: &mut ViewRoot) -> Result<Inflated, ResourceError> {
        self.inflater.run(ui, Some(&self.theme), |_, _| Some(self.layout.clone()))
    }
}

/// The root element of the layout that a value such as `@layout/row` leads to.
pub(super) fn layout_at(
    value: &Raw,
    resolver: &Resolver,
    theme: &ThemeValues,
) -> Option<Rc<Element>> {
    match resolver.resolve(value, theme)? {
        crate::resources::Value::Null => None,
        found => resolver
            .element(&found)
            .or_else(|| resolver.fail(value.place.error("expected a layout such as @layout/name"))),
    }
}
