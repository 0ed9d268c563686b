//! The ways in: a layout by name, by path or as text, now or later.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::FxHashMap;
use viewroot_core::{UpdateCx, View, ViewId, ViewRoot};
use viewroot_widgets::TextWidget;

use super::{
    built_in, class_names,
    follow::{self, Follower, LayoutCopy, Merge, Uses},
    tag::Tag,
    walk::Walk,
};
use crate::resources::{
    Element, LiveValues, Outcome, RawValue, Resolver, ResourceError, Resources, ThemeValues,
    Warning, WarningListener, parse_str,
};

/// What makes views from layout XML: Android's `LayoutInflater`. It is cheap to clone.
///
/// Its views follow their window's [context](ViewRoot::set_context) when the theme, night mode,
/// locale or direction changes. They keep their ids and state, and whatever has been set on them.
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
    uses: Uses,
    tags: Rc<FxHashMap<String, Tag>>,
    merges: Rc<Vec<Merge>>,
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

/// An inflation, and what it takes to do it again.
pub(super) struct Product {
    pub inflated: Inflated,
    pub layout: Rc<Element>,
    pub theme: ThemeValues,
    pub values: LiveValues,
    pub reads_palette: bool,
}

impl Inflater {
    /// An inflater that knows the built-in tags. Show its views in [`Resources::context`].
    pub fn new(resources: Resources) -> Self {
        let tags = built_in::tags().into_iter().map(|(name, tag)| {
            (name.to_owned(), Tag { name, is_leaf: class_names::is_leaf(name), ..tag })
        });
        Self {
            resources,
            uses: Uses::default(),
            tags: Rc::new(tags.collect()),
            merges: Rc::new(follow::built_in_merges()),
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

    /// Says how views of your own type take on the strings, lengths and the like of another theme or
    /// configuration. Their colours and drawables, and what all views have, follow without this.
    ///
    /// On such a change the tags run again, in a scratch window. `merge` is given the view, and then
    /// what its tag makes in the old configuration and in the new. It should take each setting that
    /// the view still has from the old.
    #[must_use]
    pub fn follow<V: View>(
        mut self,
        merge: impl Fn(&mut V, &mut UpdateCx, &V, &V) + 'static,
    ) -> Self {
        Rc::make_mut(&mut self.merges).insert(0, follow::merge_of(merge));
        self
    }

    /// Has a text widget of your own [follow](Self::follow) with its text, hint and style.
    #[must_use]
    pub fn follow_text<W: TextWidget>(self) -> Self {
        self.follow(follow::merge_text::<W>)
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
        let follower = Follower::of(ui);
        follower.impose(ui, context);
        let inflated = self.inflate(ui, name).inspect_err(|_| follower.impose(ui, before))?;
        for warning in &inflated.warnings {
            tracing::warn!("{warning}");
        }
        ui.set_view(inflated.root);
        Ok(inflated)
    }

    /// The resources that the inflater uses for a window: those that it was given, with any change
    /// of theme, night mode, locale or direction since it or a clone first inflated there.
    pub fn resources(&self, ui: &ViewRoot) -> Resources {
        self.uses.current(&self.resources, ui)
    }

    /// Inflates the layout file at `path`, which need not be in a resource folder. It is a warning
    /// if another folder's layout of that name suits the device better.
    ///
    /// # Errors
    /// If the file, or one that it needs, cannot be read, is malformed, has a bad value or is past
    /// a limit. No view of the layout is then left in the window.
    pub fn inflate_file(
        &self,
        ui: &mut ViewRoot,
        path: impl AsRef<Path>,
    ) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| {
            let layout = resolver.document(path.as_ref())?;
            resolver.warn_if_outranked(&layout.place);
            Some(layout)
        })
    }

    /// Inflates the text of a layout file. Messages call it `<layout>`.
    ///
    /// # Errors
    /// If the text, or a file that it needs, is malformed, has a bad value or is past a limit, or
    /// if such a file cannot be read. No view of the layout is then left in the window.
    pub fn inflate_str(&self, ui: &mut ViewRoot, xml: &str) -> Result<Inflated, ResourceError> {
        self.run(ui, None, |resolver, _| resolver.check(parse_str(Path::new("<layout>"), xml)))
    }

    /// Inflates views that follow their window.
    fn run(
        &self,
        ui: &mut ViewRoot,
        theme: Option<&ThemeValues>,
        load: impl FnOnce(&Resolver, &ThemeValues) -> Option<Rc<Element>>,
    ) -> Result<Inflated, ResourceError> {
        let resources = self.resources(ui);
        let follower = Follower::of(ui);
        self.uses.start(&self.resources, &follower);
        let product = self.produce(ui, &resources, theme, load)?;
        if let Some(copy) = LayoutCopy::new(ui, self, resources, &product) {
            follower.add(ui, copy);
        }
        Ok(product.inflated)
    }

    /// Inflates a layout again with other resources, to compare views with.
    pub(super) fn inflate_model(
        &self,
        ui: &mut ViewRoot,
        resources: &Resources,
        layout: &Rc<Element>,
        theme: &ThemeValues,
    ) -> Result<Product, ResourceError> {
        let inflater = Self {
            resources: resources.clone(),
            uses: Uses::default(),
            checks_images: false,
            ..self.clone()
        };
        inflater.produce(ui, resources, Some(theme), |_, _| Some(layout.clone()))
    }

    fn produce(
        &self,
        ui: &mut ViewRoot,
        resources: &Resources,
        given_theme: Option<&ThemeValues>,
        load: impl FnOnce(&Resolver, &ThemeValues) -> Option<Rc<Element>>,
    ) -> Result<Product, ResourceError> {
        let _span = tracing::info_span!("inflate").entered();
        let mut resolver = resources.resolver();
        resolver.preview = self.preview;
        resolver.checks_images = self.checks_images;
        resolver.on_image_warning = self.on_image_warning.clone();
        let theme = match given_theme {
            Some(theme) => resources.theme_like(&resolver, theme),
            None => resources.theme_values(&resolver),
        };
        let walk = Walk::new(self, &resolver);
        let layout = load(&resolver, &theme);
        let root = match &layout {
            Some(layout) => walk.inflate_detached(ui, layout, &theme, None),
            None => None,
        };
        let views = walk.into_views();
        let values = resolver.live.take();
        let reads_palette = resolver.reads_palette.get();

        let error = match (resolver.finish(), root, layout) {
            (Ok(Outcome { warnings, files }), Some(root), Some(layout)) => {
                let inflated = Inflated { root, warnings, files };
                let theme = given_theme.cloned().unwrap_or(theme);
                return Ok(Product { inflated, layout, theme, values, reads_palette });
            }
            (Ok(_), ..) => ResourceError::new(None, "the layout has no view"),
            (Err(error), ..) => error,
        };
        for view in views {
            ui.remove_view(view);
        }
        Err(error)
    }

    /// The same for inflaters that make the same views of a layout.
    pub(super) fn identity(&self) -> (*const (), bool) {
        (Rc::as_ptr(&self.tags).cast(), self.preview)
    }

    /// The program's come first.
    pub(super) fn merges(&self) -> impl Iterator<Item = &Merge> {
        self.merges.iter()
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
