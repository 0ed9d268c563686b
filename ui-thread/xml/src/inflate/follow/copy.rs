//! One inflated copy of a layout, and how it is taken to other resources.

use std::{hash::BuildHasher, rc::Rc};

use rustc_hash::{FxBuildHasher, FxHashMap};
use viewroot_core::{Settings, ViewId, ViewRoot};
use viewroot_display_list::Clock;
use viewroot_style::Context;

use super::{Model, widgets};
use crate::{
    inflate::inflater::{Inflater, Product},
    resources::{Element, HeldValues, LiveValues, Resources, ThemeValues},
};

/// What is remembered of an inflation for as long as its top view lives.
pub(in crate::inflate) struct LayoutCopy {
    inflater: Inflater,
    layout: Rc<Element>,
    theme: ThemeValues,
    /// What the views are up to date with.
    resources: Resources,
    context: Context,
    /// Whether any view was given colours that were worked out from the window's.
    reads_palette: bool,
    views: MadeView,
    values: HeldValues,
}

/// A view as the inflation left it.
struct MadeView {
    id: ViewId,
    /// A hash of its class and name, by which it is matched with its like in another inflation.
    kind: u64,
    settings: Settings,
    children: Vec<MadeView>,
}

/// A layout in a scratch window.
struct LayoutModel {
    ui: ViewRoot,
    views: MadeView,
    values: LiveValues,
}

/// The models that one change has needed, since a list's rows all need the same.
#[derive(Default)]
pub(super) struct Models(FxHashMap<ModelKey, Option<Rc<ModelPair>>>);

struct ModelPair {
    old: LayoutModel,
    new: LayoutModel,
}

#[derive(PartialEq, Eq, Hash)]
struct ModelKey {
    layout: *const Element,
    inflater: (*const (), bool),
    theme: u64,
    old_resources: u64,
    new_resources: u64,
}

impl LayoutCopy {
    pub(in crate::inflate) fn new(
        ui: &ViewRoot,
        inflater: &Inflater,
        resources: Resources,
        product: &Product,
    ) -> Option<Self> {
        let mut values = HeldValues::default();
        values.add(&product.values);
        Some(Self {
            inflater: inflater.clone(),
            layout: product.layout.clone(),
            theme: product.theme.clone(),
            resources,
            context: ui.context().clone(),
            reads_palette: product.reads_palette,
            views: MadeView::of(ui, product.inflated.root)?,
            values,
        })
    }

    pub(super) fn root(&self) -> ViewId {
        self.views.id
    }

    /// Brings the views up to date with their window.
    pub(super) fn follow(&mut self, ui: &mut ViewRoot, models: &mut Models) {
        let resources = self.inflater.resources(ui);
        let (old_theme, new_theme) = (&self.context.theme, &ui.context().theme);
        let is_stale = resources.id() != self.resources.id()
            || old_theme.design() != new_theme.design()
            || (self.reads_palette && old_theme != new_theme);
        if !is_stale {
            return;
        }
        let key = ModelKey {
            layout: Rc::as_ptr(&self.layout),
            inflater: self.inflater.identity(),
            theme: self.theme.recipe_id(),
            old_resources: self.resources.id(),
            new_resources: resources.id(),
        };
        let pair = models.0.entry(key).or_insert_with(|| {
            let mut old = self.model(&self.resources, &self.context)?;
            // The views have answered the change in their own way, and so must their model.
            old.ui.set_context(ui.context().clone());
            let new = self.model(&resources, ui.context())?;
            Some(Rc::new(ModelPair { old, new }))
        });
        let Some(pair) = pair.clone() else { return };
        self.resources = resources;
        self.context = ui.context().clone();

        // Merges come first, while the views' colours still compare equal to the old model's.
        let merger = Merger { inflater: &self.inflater, pair: &pair };
        merger.merge(ui, &mut self.views, &pair.old.views, &pair.new.views);
        self.values.update(&pair.new.values);
        self.values.add(&pair.new.values);
        self.views.refresh(ui);
    }

    fn model(&self, resources: &Resources, context: &Context) -> Option<LayoutModel> {
        let mut ui = ViewRoot::new(context.clone(), Clock::manual());
        match self.inflater.inflate_model(&mut ui, resources, &self.layout, &self.theme) {
            Ok(product) => {
                let views = MadeView::of(&ui, product.inflated.root)?;
                Some(LayoutModel { ui, views, values: product.values })
            }
            Err(error) => {
                tracing::warn!("a layout cannot follow its window, and stays as it is: {error}");
                None
            }
        }
    }
}

impl MadeView {
    fn of(ui: &ViewRoot, id: ViewId) -> Option<Self> {
        let view = ui.view(id)?;
        Some(Self {
            id,
            kind: FxBuildHasher.hash_one((view.class_name(), view.name())),
            settings: Settings::of(view),
            children: view.children().into_iter().filter_map(|child| Self::of(ui, child)).collect(),
        })
    }

    /// The children, by kind, with those of one kind last first.
    fn children_by_kind(&self) -> FxHashMap<u64, Vec<&Self>> {
        let mut by_kind = FxHashMap::<_, Vec<_>>::default();
        for child in self.children.iter().rev() {
            by_kind.entry(child.kind).or_default().push(child);
        }
        by_kind
    }

    fn refresh(&self, ui: &mut ViewRoot) {
        if ui.view(self.id).is_some() {
            ui.edit(self.id).refresh_resources();
        }
        for child in &self.children {
            child.refresh(ui);
        }
    }
}

struct Merger<'a> {
    inflater: &'a Inflater,
    pair: &'a ModelPair,
}

impl Merger<'_> {
    /// Children go first, so that a widget has the last word on the views that it made.
    fn merge(&self, ui: &mut ViewRoot, view: &mut MadeView, old: &MadeView, new: &MadeView) {
        let mut old_children = old.children_by_kind();
        let mut new_children = new.children_by_kind();
        for child in &mut view.children {
            let old = old_children.get_mut(&child.kind).and_then(Vec::pop);
            let new = new_children.get_mut(&child.kind).and_then(Vec::pop);
            if let (Some(old), Some(new)) = (old, new) {
                self.merge(ui, child, old, new);
            }
        }
        if ui.view(view.id).is_none() {
            return;
        }
        ui.edit(view.id).merge_settings(&view.settings, &new.settings);
        if let Some(answered) = self.pair.old.ui.view(old.id) {
            ui.edit(view.id).merge_settings(&Settings::of(answered), &new.settings);
        }
        view.settings = new.settings.clone();

        let old = Model { ui: &self.pair.old.ui, id: old.id };
        let new = Model { ui: &self.pair.new.ui, id: new.id };
        widgets::take_container(ui, view.id, new);
        let is_merged = self.inflater.merges().any(|merge| merge(ui, view.id, old, new));
        if !is_merged && old.ui.text_of(old.id) != new.ui.text_of(new.id) {
            let view = ui.describe(view.id);
            tracing::warn!("{view} keeps its old text: give its type to `Inflater::follow`");
        }
    }
}
