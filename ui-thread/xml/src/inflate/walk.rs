//! Goes through a layout's elements and those that it includes, within the limits on both.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use viewroot_core::{MATCH_PARENT, ViewId, ViewRoot};

use super::{
    built_in,
    census::{self, MAX_VIEWS, too_many},
    common,
    inert::is_inert,
    inflater::{Inflater, layout_at},
    params, placeholder,
    tag::{InflateCx, Tag},
};
use crate::resources::{Attributes, Element, MAX_NESTING, Resolver, ThemeValues, cycle, too_deep};

pub(super) struct Walk<'a> {
    pub(super) inflater: &'a Inflater,
    resolver: &'a Resolver,
    /// The roots of the layouts that are being read, outermost first.
    open: RefCell<Vec<Rc<Element>>>,
    views: RefCell<Vec<ViewId>>,

    depth: Cell<usize>,
}

/// Where an element's views go.
#[derive(Clone, Copy)]
struct Site<'a> {
    parent: Option<ViewId>,
    parent_tag: Option<&'a Tag>,
    theme: &'a ThemeValues,
    /// The `<include>` that this element is the root of.
    include: Option<&'a Attributes<'a>>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(inflater: &'a Inflater, resolver: &'a Resolver) -> Self {
        let (open, views, depth) = Default::default();
        Self { inflater, resolver, open, views, depth }
    }

    /// Every view that was made.
    pub(super) fn into_views(self) -> Vec<ViewId> {
        self.views.into_inner()
    }

    pub(super) fn is_reading(&self, layout: &Rc<Element>) -> bool {
        self.open.borrow().iter().any(|outer| Rc::ptr_eq(outer, layout))
    }

    /// Inflates a layout whose top view gets no parent.
    pub(super) fn detached(
        &self,
        ui: &mut ViewRoot,
        layout: &Rc<Element>,
        theme: &ThemeValues,
        parent_tag: Option<&Tag>,
    ) -> Option<ViewId> {
        census::check(layout, self.resolver, theme)?;
        self.layout(ui, layout, Site { parent: None, parent_tag, theme, include: None })
    }

    fn layout(&self, ui: &mut ViewRoot, layout: &Rc<Element>, site: Site) -> Option<ViewId> {
        self.enter(layout)?;
        let view = self.unwrapped(layout).and_then(|root| match (&*root.name, site.parent) {
            ("merge", Some(_)) => {
                self.children(ui, root, Site { include: None, ..site });
                None
            }
            ("include" | "requestFocus" | "tag", _) => {
                self.misplaced(root, "cannot be the root of a layout")
            }
            _ => self.view(ui, root, site),
        });
        self.open.borrow_mut().pop();
        view
    }

    fn enter(&self, layout: &Rc<Element>) -> Option<()> {
        let mut open = self.open.borrow_mut();
        let same = |outer: &Rc<Element>| Rc::ptr_eq(outer, layout);
        if let Some(start) = open.iter().position(same) {
            let files = open[start..].iter().chain([layout]).map(|each| each.place.file_name());
            return self.resolver.fail(cycle(&layout.place, "includes", files));
        } else if open.len() >= MAX_NESTING {
            return self.resolver.fail(too_deep(&layout.place));
        }
        open.push(layout.clone());
        Some(())
    }

    /// The view inside a data-binding `<layout>`.
    fn unwrapped<'e>(&self, root: &'e Rc<Element>) -> Option<&'e Rc<Element>> {
        if &*root.name != "layout" {
            return Some(root);
        }
        let mut views = root.children().filter(|child| &*child.name != "data");
        match (views.next(), views.next()) {
            (Some(view), None) => Some(view),
            _ => self.misplaced(root, "must hold exactly one view"),
        }
    }

    fn misplaced<T>(&self, element: &Element, fault: &str) -> Option<T> {
        self.resolver.fail(element.place.error(format!("<{}> {fault}", element.name)))
    }

    fn children(&self, ui: &mut ViewRoot, element: &Element, site: Site) {
        for child in element.children().take_while(|_| !self.resolver.has_failed()) {
            match &*child.name {
                "requestFocus" => {
                    site.parent.map(|view| common::request_focus(&mut ui.edit(view))).and(None)
                }
                "tag" => None,
                "include" => self.include(ui, child, site),
                "merge" => self.misplaced(child, "must be the root of a layout"),
                _ => self.view(ui, child, site),
            };
        }
    }

    fn include(&self, ui: &mut ViewRoot, element: &Element, site: Site) -> Option<ViewId> {
        let Some(named) = element.attribute(":layout") else {
            return self.misplaced(element, "needs layout=\"@layout/name\", with no prefix");
        };
        let theme = self.theme_of(element, site.theme).unwrap_or_else(|| site.theme.clone());
        let include = Attributes::of(element, self.resolver, &theme).styled(None);
        let layout = layout_at(named, self.resolver, &theme)?;
        self.layout(ui, &layout, Site { theme: &theme, include: Some(&include), ..site })
    }

    /// The theme that an element's `android:theme` makes, if it has one.
    fn theme_of(&self, element: &Element, outer: &ThemeValues) -> Option<ThemeValues> {
        self.resolver.overlay(element.attribute("theme").or(element.attribute("app:theme"))?, outer)
    }

    fn view(&self, ui: &mut ViewRoot, element: &Element, site: Site) -> Option<ViewId> {
        if self.depth.get() >= MAX_NESTING {
            return self.resolver.fail(too_deep(&element.place));
        } else if self.views.borrow().len() >= MAX_VIEWS {
            return self.resolver.fail(too_many(&element.place));
        }
        let class = self.class_of(element)?;
        let known = self.inflater.tag(class);
        let tag =
            &known.cloned().unwrap_or_else(|| placeholder::tag(self.inflater, class, element));
        let theme = self.theme_of(element, site.theme);
        let attributes =
            &Attributes::of(element, self.resolver, theme.as_ref().unwrap_or(site.theme))
                .styled(tag.default_style)
                .of_library(built_in::is_in_library(class));
        let cx = &mut InflateCx { ui, attributes, walk: self, tag };

        self.depth.set(self.depth.get() + 1);
        let view = self.make(cx, class, element, site);
        if theme.is_some() || site.include.is_some_and(|include| include.has("theme")) {
            common::apply_palette(cx, view);
        }
        let inside = Site {
            parent: Some(view),
            parent_tag: Some(tag),
            theme: &attributes.theme,
            include: None,
        };
        self.children(cx.ui, element, inside);
        tag.finish.iter().for_each(|step| step(cx, view));
        self.depth.set(self.depth.get() - 1);

        // A placeholder's own warning covers its attributes.
        if known.is_some() {
            attributes.ignore(&["theme", "app:theme"]);
            let parent_has_params = site.parent_tag.is_some_and(|tag| tag.child_params.is_some());
            attributes.warn_unread(class, |name| is_inert(name, parent_has_params));
        }
        Some(view).filter(|_| !self.resolver.has_failed())
    }

    fn class_of<'e>(&self, element: &'e Element) -> Option<&'e str> {
        let parent_tag =
            || element.attribute_text("tools:parentTag").filter(|_| self.resolver.preview);
        match &*element.name {
            "view" => element
                .attribute_text(":class")
                .or_else(|| self.misplaced(element, "needs a class")),
            "merge" => parent_tag().or(Some("FrameLayout")),
            name => Some(name),
        }
    }

    /// Makes a view with no children yet, and adds it to its parent.
    fn make(&self, cx: &mut InflateCx, class: &str, element: &Element, site: Site) -> ViewId {
        let view = (cx.tag.make)(cx);
        self.views.borrow_mut().push(view);
        let attributes = cx.attributes;
        let params = match &*element.name {
            "merge" => params::common_params(attributes, MATCH_PARENT),
            _ => params::layout_params(attributes, site.include, site.parent_tag),
        };
        let mut edit = cx.ui.edit(view);
        common::apply(attributes, &mut edit, class);
        site.include.inspect(|include| common::apply_identity(include, &mut edit));
        edit.set_layout_params(params);
        if let Some(parent) = site.parent {
            cx.add(parent, view);
        }
        view
    }
}
