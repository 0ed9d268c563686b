//! How one tag becomes a view.

use std::{ops::Deref, rc::Rc};

use viewroot_core::{IntoView, LayoutParams, ViewId, ViewRoot};

use super::{inflater::Template, walk::Walk, weight::clear_unread_weight};
use crate::resources::{Attributes, WarningKind};

type Make = dyn Fn(&mut InflateCx) -> ViewId;
type ReadParams = dyn Fn(&Attributes, &mut LayoutParams);
type Finish = dyn Fn(&mut InflateCx, ViewId);

/// What an [`Inflater`](super::Inflater) does with a tag.
///
/// The inflater makes the view, applies the attributes that every view has, adds the children, and runs the
/// [`finish`](Self::finish) steps.
#[derive(Clone)]
pub struct Tag {
    pub(super) make: Rc<Make>,
    pub(super) default_style: Option<&'static str>,
    pub(super) child_params: Option<Rc<ReadParams>>,
    pub(super) sizes_optional: bool,
    /// Whether Android's class is no `ViewGroup`.
    pub(super) is_leaf: bool,
    /// Its name among the built-in tags. It is empty for a program's own.
    pub(super) name: &'static str,
    pub(super) finish: Vec<Rc<Finish>>,
}

impl Tag {
    /// A tag whose view comes from `make`, which reads the attributes of the view's own kind and
    /// returns a view or a builder.
    pub fn new<V: IntoView>(make: impl Fn(&mut InflateCx) -> V + 'static) -> Self {
        let make = Rc::new(move |cx: &mut InflateCx| make(cx).into_view(cx.ui).into());
        Self {
            make,
            default_style: None,
            child_params: None,
            sizes_optional: false,
            is_leaf: false,
            name: "",
            finish: Vec::new(),
        }
    }

    /// Names the theme attribute that holds the view's default style, such as `buttonStyle`.
    #[must_use]
    pub fn default_style(self, attribute: &'static str) -> Self {
        Self { default_style: Some(attribute), ..self }
    }

    /// Sets what reads, from each child, the `layout_` attributes that only this kind of parent
    /// understands. Size, margins, gravity and weight have been read already.
    #[must_use]
    pub fn child_params(self, read: impl Fn(&Attributes, &mut LayoutParams) + 'static) -> Self {
        Self { child_params: Some(Rc::new(read)), ..self }
    }

    /// Lets the view's children leave out `layout_width` and `layout_height`, as a table's may.
    #[must_use]
    pub fn sizes_optional(self) -> Self {
        Self { sizes_optional: true, ..self }
    }

    /// Adds a step for when the view has all its children: Android's `onFinishInflate`.
    #[must_use]
    pub fn finish(mut self, step: impl Fn(&mut InflateCx, ViewId) + 'static) -> Self {
        self.finish.push(Rc::new(step));
        self
    }
}

/// The element that is being inflated. It dereferences to its [`Attributes`].
pub struct InflateCx<'a> {
    /// The window that the view is for.
    pub ui: &'a mut ViewRoot,
    pub(super) attributes: &'a Attributes<'a>,
    pub(super) walk: &'a Walk<'a>,
    pub(super) tag: &'a Tag,
}

impl<'a> Deref for InflateCx<'a> {
    type Target = Attributes<'a>;

    fn deref(&self) -> &Attributes<'a> {
        self.attributes
    }
}

impl InflateCx<'_> {
    /// Whether this is a design preview, in which a list may show sample rows.
    pub fn is_preview(&self) -> bool {
        self.resolver.preview
    }

    /// Adds a view as the last child of `parent`, or fails the inflation if it cannot be. Under a
    /// built-in parent that does not read weights, the view's weight becomes zero.
    pub fn add(&mut self, parent: ViewId, child: impl IntoView) {
        match self.ui.edit(parent).add_child(child) {
            Ok(child) => clear_unread_weight(self.ui, parent, child.into()),
            Err(cause) => self.reject("", cause),
        }
    }

    /// The layout that an attribute names, to inflate later.
    pub fn template(&self, name: &str) -> Option<Template> {
        let layout = self.resolver.layout(self.raw(name)?, &self.theme)?;
        Some(Template { inflater: self.walk.inflater.clone(), layout, theme: self.theme.clone() })
    }

    /// Inflates a template now, as a part of this layout: it counts towards the limits, and its
    /// warnings and errors are this layout's. The view has no parent yet. A layout that would
    /// hold itself is left out.
    pub fn inflate(&mut self, template: &Template) -> Option<ViewId> {
        if self.walk.is_inflating(&template.layout) {
            self.warn("", WarningKind::Approximated, "a layout is not shown inside itself");
            return None;
        }
        self.walk.inflate_detached(self.ui, &template.layout, &template.theme, Some(self.tag))
    }

    /// The rows that a preview shows in a list: `tools:itemCount` copies of `tools:listitem`, ten
    /// by default, between `tools:listheader` and `tools:listfooter`. They have no parent yet.
    pub fn preview_rows(&mut self) -> Vec<ViewId> {
        let count = self.integer("tools:itemCount").unwrap_or(10);
        let parts = [("tools:listheader", 1), ("tools:listitem", count), ("tools:listfooter", 1)];
        let mut rows = Vec::new();
        for (name, count) in parts {
            if let Some(template) = self.template(name) {
                rows.extend((0..count).map_while(|_| self.inflate(&template)));
            }
        }
        rows
    }
}
