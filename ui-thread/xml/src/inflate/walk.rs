//! Goes through a layout's elements and those that it includes, within the limits on both.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use viewroot_core::{MATCH_PARENT, ViewId, ViewRoot, Visibility};
use viewroot_style::LayoutDirection;

use super::{
    class_names, common,
    ignored::{self, Setting},
    inflater::Inflater,
    limits::{self, MAX_VIEWS, too_many_views},
    params, placeholder,
    tag::{InflateCx, Tag},
    text,
};
use crate::resources::{
    Attributes, Element, MAX_NESTING, Resolver, ThemeValues, WarningKind, cycle, too_deep,
};

/// One inflation. Its methods return `None` when there is no view, and leave any error with the
/// resolver.
pub(super) struct Walk<'a> {
    pub(super) inflater: &'a Inflater,
    resolver: &'a Resolver,
    /// The roots of the layouts that are being read, outermost first.
    include_stack: RefCell<Vec<Rc<Element>>>,
    views: RefCell<Vec<ViewId>>,
    /// How many views the one that is being made is inside.
    depth: Cell<usize>,
    /// The direction that those views force on its text.
    text_direction: Cell<Option<LayoutDirection>>,
}

/// Where an element's views go.
#[derive(Clone, Copy)]
struct Target<'a> {
    parent: Option<ViewId>,
    parent_tag: Option<&'a Tag>,
    theme: &'a ThemeValues,
    /// The `<include>` that this element is the root of.
    include: Option<&'a Attributes<'a>>,
}

impl<'a> Walk<'a> {
    pub(super) fn new(inflater: &'a Inflater, resolver: &'a Resolver) -> Self {
        Self {
            inflater,
            resolver,
            include_stack: RefCell::default(),
            views: RefCell::default(),
            depth: Cell::new(0),
            text_direction: Cell::new(None),
        }
    }

    /// Every view that was made.
    pub(super) fn into_views(self) -> Vec<ViewId> {
        self.views.into_inner()
    }

    pub(super) fn is_inflating(&self, layout: &Rc<Element>) -> bool {
        self.include_stack.borrow().iter().any(|outer| Rc::ptr_eq(outer, layout))
    }

    /// Inflates a layout whose top view gets no parent.
    pub(super) fn inflate_detached(
        &self,
        ui: &mut ViewRoot,
        layout: &Rc<Element>,
        theme: &ThemeValues,
        parent_tag: Option<&Tag>,
    ) -> Option<ViewId> {
        limits::check_size(layout, self.resolver, theme)?;
        let target = Target { parent: None, parent_tag, theme, include: None };
        self.inflate_layout(ui, layout, target)
    }

    fn inflate_layout(
        &self,
        ui: &mut ViewRoot,
        layout: &Rc<Element>,
        target: Target,
    ) -> Option<ViewId> {
        self.push_layout(layout)?;
        let view = self.inflate_root(ui, layout, target);
        self.include_stack.borrow_mut().pop();
        view
    }

    fn inflate_root(
        &self,
        ui: &mut ViewRoot,
        layout: &Rc<Element>,
        target: Target,
    ) -> Option<ViewId> {
        let root = self.unwrap_binding_layout(layout)?;
        match &*root.name {
            "merge" if target.parent.is_some() => {
                self.inflate_children(ui, root, Target { include: None, ..target });
                None
            }
            "include" | "requestFocus" | "tag" => {
                self.reject(root, "cannot be the root of a layout")
            }
            _ => self.inflate_view(ui, root, target),
        }
    }

    /// Fails if a layout includes itself, or if includes nest too deep.
    fn push_layout(&self, layout: &Rc<Element>) -> Option<()> {
        let mut stack = self.include_stack.borrow_mut();
        if let Some(start) = stack.iter().position(|outer| Rc::ptr_eq(outer, layout)) {
            let files = stack[start..].iter().chain([layout]).map(|each| each.place.file_name());
            return self.resolver.fail(cycle(&layout.place, "includes", files));
        }
        if stack.len() >= MAX_NESTING {
            return self.resolver.fail(too_deep(&layout.place));
        }
        stack.push(layout.clone());
        Some(())
    }

    /// The view inside a data-binding `<layout>`.
    fn unwrap_binding_layout<'e>(&self, root: &'e Rc<Element>) -> Option<&'e Rc<Element>> {
        if &*root.name != "layout" {
            return Some(root);
        }
        let mut views = root.children().filter(|child| &*child.name != "data");
        match (views.next(), views.next()) {
            (Some(view), None) => Some(view),
            _ => self.reject(root, "must hold exactly one view"),
        }
    }

    fn reject<T>(&self, element: &Element, fault: &str) -> Option<T> {
        self.resolver.fail(element.place.error(format!("<{}> {fault}", element.name)))
    }

    fn inflate_children(&self, ui: &mut ViewRoot, element: &Element, target: Target) {
        for child in element.children() {
            if self.resolver.has_failed() {
                return;
            }
            match &*child.name {
                "tag" => {}
                "requestFocus" => {
                    if let Some(parent) = target.parent {
                        common::request_focus(&mut ui.edit(parent));
                    }
                }
                "merge" => {
                    self.reject::<()>(child, "must be the root of a layout");
                }
                "include" => {
                    self.inflate_include(ui, child, target);
                }
                _ => {
                    self.inflate_view(ui, child, target);
                }
            }
        }
    }

    fn inflate_include(
        &self,
        ui: &mut ViewRoot,
        element: &Element,
        target: Target,
    ) -> Option<ViewId> {
        let Some(named) = element.attribute(":layout") else {
            return self.reject(element, "needs layout=\"@layout/name\", with no prefix");
        };
        let own_theme = self.resolver.theme_of(element, target.theme);
        let theme = own_theme.unwrap_or_else(|| target.theme.clone());
        let include = Attributes::of(element, self.resolver, &theme).styled(None);
        let layout = self.resolver.layout(named, &theme)?;
        let target = Target { theme: &theme, include: Some(&include), ..target };
        self.inflate_layout(ui, &layout, target)
    }

    fn inflate_view(&self, ui: &mut ViewRoot, element: &Element, target: Target) -> Option<ViewId> {
        if self.depth.get() >= MAX_NESTING {
            return self.resolver.fail(too_deep(&element.place));
        }
        if self.views.borrow().len() >= MAX_VIEWS {
            return self.resolver.fail(too_many_views(&element.place));
        }
        let class = self.class_of(element)?;
        let known_tag = self.inflater.tag(class);
        let tag = match known_tag {
            Some(tag) => tag.clone(),
            None => placeholder::tag(self.inflater, class, element),
        };
        // An `<include>`'s theme takes the place of the root's own.
        let has_include_theme =
            target.include.is_some_and(|include| include.has("theme") || include.has("app:theme"));
        let own_theme =
            if has_include_theme { None } else { self.resolver.theme_of(element, target.theme) };
        let theme = own_theme.as_ref().unwrap_or(target.theme);
        let mut attributes = Attributes::of(element, self.resolver, theme)
            .styled(tag.default_style)
            .with_app_aliases(class_names::is_in_library(class));
        if !tag.name.is_empty() && class_names::has_only_androids_attributes(class) {
            attributes.drop_library_attributes();
        }
        attributes.outer_text_direction = self.text_direction.get();
        let mut cx = InflateCx { ui, attributes: &attributes, walk: self, tag: &tag };

        self.depth.set(self.depth.get() + 1);
        let outer = self.resolver.live.borrow_mut().replace_element(Some(element.place.clone()));
        let view = self.create_view(&mut cx, class, element, target);
        if own_theme.is_some() || has_include_theme {
            apply_palette(&mut cx, view);
        }
        let inside = Target {
            parent: Some(view),
            parent_tag: Some(&tag),
            theme: &attributes.theme,
            include: None,
        };
        let own_children = cx.ui.view(view).map_or(0, |view| view.children().len());
        self.text_direction.set(text::direction(&attributes));
        self.inflate_children(cx.ui, element, inside);
        self.text_direction.set(attributes.outer_text_direction);
        if tag.is_leaf {
            hide_children(&mut cx, view, class, own_children);
        }
        for step in &tag.finish {
            step(&mut cx, view);
        }
        self.resolver.live.borrow_mut().replace_element(outer);
        self.depth.set(self.depth.get() - 1);

        // A placeholder's own warning covers its attributes.
        if known_tag.is_some() {
            attributes.ignore(&["theme", "app:theme"]);
            if tag.is_leaf {
                // Those that have a gravity have read it.
                attributes.ignore(&["gravity"]);
            }
            let setting = Setting { element, tag: &tag, parent: target.parent_tag };
            ignored::warn_of_rest(&attributes, cx.ui.context(), class, setting);
        }
        if self.depth.get() == 0 {
            ignored::warn_of_forced_dark(&attributes);
        }
        if self.resolver.has_failed() { None } else { Some(view) }
    }

    fn class_of<'e>(&self, element: &'e Element) -> Option<&'e str> {
        match &*element.name {
            "view" => match element.attribute_text(":class") {
                Some(class) => Some(class),
                None => self.reject(element, "needs a class"),
            },
            "merge" => match element.attribute_text("tools:parentTag") {
                Some(parent_tag) if self.resolver.preview => Some(parent_tag),
                _ => Some("FrameLayout"),
            },
            name => Some(name),
        }
    }

    /// Makes a view with no children yet, and adds it to its parent.
    fn create_view(
        &self,
        cx: &mut InflateCx,
        class: &str,
        element: &Element,
        target: Target,
    ) -> ViewId {
        let view = (cx.tag.make)(cx);
        self.views.borrow_mut().push(view);
        let attributes = cx.attributes;
        let params = match &*element.name {
            "merge" => params::common_params(attributes, MATCH_PARENT),
            _ => params::layout_params(attributes, target.include, target.parent_tag),
        };
        let mut edit = cx.ui.edit(view);
        common::apply(attributes, &mut edit, class);
        if let Some(include) = target.include {
            common::apply_identity(include, &mut edit);
        }
        edit.set_layout_params(params);
        if let Some(parent) = target.parent {
            cx.add(parent, view);
        }
        view
    }
}

/// Gives a view with `android:theme`, and all inside it, that theme's colours.
fn apply_palette(cx: &mut InflateCx, view: ViewId) {
    let outer = cx.ui.edit(view).context().theme.clone();
    let palette = cx.palette(&outer);
    cx.ui.edit(view).set_theme(Some(palette));
}

/// For a view that is no container, and so would not lay out the children past its own.
fn hide_children(cx: &mut InflateCx, view: ViewId, class: &str, own_children: usize) {
    for child in cx.ui.edit(view).children().into_iter().skip(own_children) {
        let message = format!("<{class}> cannot hold other views; they are not shown");
        cx.warn("", WarningKind::Invalid, message);
        cx.ui.edit(child).set_visibility(Visibility::Gone);
    }
}
