//! A field for a query. `tests/ui/search_view.rs` checks it.

use viewroot_core::{
    Build, Id, Key, KeyEvent, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, UpdateCx, View,
    ViewRoot, Visibility, WRAP_CONTENT,
};
use viewroot_style::{
    ColorRole, Edges, Gravity, StateColor, dp,
    drawable::{Drawable, ShapeDrawable},
};

use super::parts::{ByDesign, FieldIcon, Symbol};
use crate::{
    layouts::LinearLayout,
    text::{EditText, FieldHost, TextAlignment, TextWidget, dimmed_when_disabled},
};

/// A field to search from, with a magnifying glass and a button that clears it.
///
/// Enter submits the query. Escape clears it, and then shrinks a view that is
/// [iconified by default](Self::iconified_by_default).
///
/// ```
/// use viewroot::widgets::SearchView;
///
/// let search = SearchView::new()
///     .query_hint("Search mail")
///     .on_query_change(|_, query| println!("filter by {query}"));
/// ```
#[derive(Debug)]
pub struct SearchView {
    query: String,
    query_hint: String,
    iconified_by_default: bool,
    iconified: bool,
    search_icon: Option<Drawable>,
    close_icon: Option<Drawable>,
    on_change: Listener<String>,
    on_submit: Listener<String>,
    on_close: Listener<()>,
    /// Measures and places the children.
    row: LinearLayout,
    parts: Option<Parts>,
}

#[derive(Clone, Copy, Debug)]
struct Parts {
    search: Id<FieldIcon>,
    field: Id<EditText>,
    close: Id<FieldIcon>,
}

impl Default for SearchView {
    fn default() -> Self {
        Self::new()
    }
}

impl SearchView {
    /// An empty search field that is always open.
    pub fn new() -> Self {
        Self {
            query: String::new(),
            query_hint: String::new(),
            iconified_by_default: false,
            iconified: false,
            search_icon: Some(Symbol::Search.into()),
            close_icon: Some(Symbol::Close.into()),
            on_change: Listener::default(),
            on_submit: Listener::default(),
            on_close: Listener::default(),
            row: LinearLayout::horizontal().gravity(Gravity::CENTER_VERTICAL),
            parts: None,
        }
    }

    /// Sets the query that the field starts with.
    #[must_use]
    pub fn query(self, query: impl Into<String>) -> Self {
        Self { query: query.into(), ..self }
    }

    /// Sets what is shown while there is no query.
    #[must_use]
    pub fn query_hint(self, hint: impl Into<String>) -> Self {
        Self { query_hint: hint.into(), ..self }
    }

    /// Sets whether the view is just its icon until that is clicked, and again once it is closed.
    #[must_use]
    pub fn iconified_by_default(self, iconified: bool) -> Self {
        Self { iconified_by_default: iconified, iconified, ..self }
    }

    /// Replaces the magnifying glass, or takes it away.
    #[must_use]
    pub fn search_icon(self, search_icon: Option<Drawable>) -> Self {
        Self { search_icon, ..self }
    }

    /// Replaces the cross, or takes it away.
    #[must_use]
    pub fn close_icon(self, close_icon: Option<Drawable>) -> Self {
        Self { close_icon, ..self }
    }

    /// Sets a listener that hears the query after each change, the program's own included.
    #[must_use]
    pub fn on_query_change(
        mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) -> Self {
        self.set_on_query_change(listener);
        self
    }

    /// Sets a listener that hears the query when Enter is pressed, unless it is blank.
    #[must_use]
    pub fn on_query_submit(
        mut self,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) -> Self {
        self.set_on_query_submit(listener);
        self
    }

    /// Sets a listener that hears when the view shrinks to its icon.
    #[must_use]
    pub fn on_close(mut self, listener: impl FnMut(&mut ViewRoot) + 'static) -> Self {
        self.set_on_close(listener);
        self
    }

    /// The query.
    pub fn current_query(&self) -> &str {
        &self.query
    }

    /// What is shown while there is no query.
    pub fn current_query_hint(&self) -> &str {
        &self.query_hint
    }

    /// Whether the view is just its icon.
    pub fn is_iconified(&self) -> bool {
        self.iconified
    }

    /// The field inside, to give focus or a style to. Its text listeners are the search view's.
    /// `None` until the view is in a window.
    pub fn edit_text(&self) -> Option<Id<EditText>> {
        Some(self.parts?.field)
    }

    /// Replaces the query.
    pub fn set_query(&mut self, cx: &mut UpdateCx, query: &str) {
        let Some(parts) = self.parts else { return };
        cx.ui().update(parts.field, |field, cx| field.set_text(cx, query));
        self.field_changed(cx);
    }

    /// Changes what is shown while there is no query.
    pub fn set_query_hint(&mut self, cx: &mut UpdateCx, hint: impl Into<String>) {
        self.query_hint = hint.into();
        self.dress(cx);
    }

    /// Changes whether the view shrinks to its icon when it is closed, and puts it in that state.
    pub fn set_iconified_by_default(&mut self, cx: &mut UpdateCx, iconified: bool) {
        self.iconified_by_default = iconified;
        self.iconified = iconified;
        self.show_parts(cx);
    }

    /// With `false`, opens the view and gives it focus. With `true`, clears the query, and shrinks
    /// a view that is iconified by default.
    pub fn set_iconified(&mut self, cx: &mut UpdateCx, iconified: bool) {
        let Some(parts) = self.parts else { return };
        let was_iconified = self.iconified;
        let had_focus =
            cx.ui().focused().is_some_and(|id| id == parts.field.id() || id == parts.close.id());
        if iconified {
            self.set_query(cx, "");
        }
        self.iconified = iconified && self.iconified_by_default;
        self.show_parts(cx);
        if !iconified {
            cx.ui().edit(parts.field).request_focus();
        } else if self.iconified && !was_iconified {
            if had_focus {
                cx.ui().edit(parts.search).request_focus();
            }
            cx.emit(&self.on_close, ());
        }
    }

    /// Replaces the magnifying glass, or takes it away.
    pub fn set_search_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.search_icon = icon;
        self.dress(cx);
    }

    /// Replaces the cross, or takes it away.
    pub fn set_close_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.close_icon = icon;
        self.dress(cx);
    }

    /// Replaces the listener that hears of changes.
    pub fn set_on_query_change(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_change = Listener::new(listener);
    }

    /// Replaces the listener that hears of Enter.
    pub fn set_on_query_submit(&mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) {
        self.on_submit = Listener::new(listener);
    }

    /// Replaces the listener that hears when the view shrinks to its icon.
    pub fn set_on_close(&mut self, mut listener: impl FnMut(&mut ViewRoot) + 'static) {
        self.on_close = Listener::new(move |ui, ()| listener(ui));
    }

    fn field_changed(&mut self, cx: &mut UpdateCx) {
        let Some(field) = self.parts.and_then(|parts| cx.ui().get(parts.field)) else { return };
        if field.value() != self.query {
            field.value().clone_into(&mut self.query);
            self.iconified &= self.query.is_empty();
            self.show_parts(cx);
            cx.emit(&self.on_change, self.query.clone());
        }
    }

    fn submit(&mut self, cx: &mut UpdateCx) {
        if !self.query.trim().is_empty() {
            cx.emit(&self.on_submit, self.query.clone());
        }
    }

    /// Clears the query, or with none shrinks the view. Returns whether there was either to do.
    fn dismiss(&mut self, cx: &mut UpdateCx) -> bool {
        if !self.query.is_empty() {
            self.set_iconified(cx, false);
            self.set_query(cx, "");
        } else if self.iconified_by_default && !self.iconified {
            self.set_iconified(cx, true);
        } else {
            return false;
        }
        true
    }

    fn create_parts(&self, cx: &mut UpdateCx) -> Option<Parts> {
        let owner = cx.id();
        let call = move |ui: &mut ViewRoot, change: fn(&mut Self, &mut UpdateCx)| {
            if let Some(owner) = ui.downcast::<Self>(owner) {
                ui.update(owner, change);
            }
        };
        let search = FieldIcon::default()
            .content_description("Search")
            .on_click(move |ui, _| call(ui, |view, cx| view.set_iconified(cx, false)));
        let field = EditText::new(&self.query)
            .text_alignment(TextAlignment::ViewStart)
            .on_text_change(move |ui, _| call(ui, Self::field_changed))
            .on_submit(move |ui, _| call(ui, Self::submit))
            .size(dp(0), WRAP_CONTENT)
            .weight(1.0)
            .padding(Edges::symmetric(dp(4), dp(0)))
            .with(|cx| {
                cx.clear_background();
                cx.set_min_width(dp(0));
                cx.set_min_height(dp(48));
            });
        let close = FieldIcon::default()
            .content_description("Clear query")
            .on_click(move |ui, _| call(ui, |view, cx| _ = view.dismiss(cx)));
        Some(Parts {
            search: cx.add_child(search).ok()?,
            field: cx.add_child(field).ok()?,
            close: cx.add_child(close).ok()?,
        })
    }

    /// Gives the parts their icons and the hint.
    fn dress(&self, cx: &mut UpdateCx) {
        let Some(parts) = self.parts else { return };
        let tint: StateColor = dimmed_when_disabled(ColorRole::OnSurfaceVariant);
        for (view, icon) in [(parts.search, &self.search_icon), (parts.close, &self.close_icon)] {
            if let Some(icon) = icon.clone() {
                cx.ui().update(view, |view, cx| view.set_icon(cx, icon, Some(tint.clone())));
            }
        }
        let name = if self.query_hint.is_empty() { "Search" } else { &self.query_hint };
        cx.ui().update(parts.field, |field, cx| {
            field.set_hint(cx, self.query_hint.as_str());
            field.set_host(cx, FieldHost { name: name.to_owned(), ..FieldHost::default() });
        });
        self.show_parts(cx);
    }

    fn show_parts(&self, cx: &mut UpdateCx) {
        let Some(parts) = self.parts else { return };
        let can_close = !self.query.is_empty() || self.iconified_by_default;
        let shown = [
            (parts.search.id(), self.search_icon.is_some()),
            (parts.field.id(), !self.iconified),
            (parts.close.id(), !self.iconified && can_close && self.close_icon.is_some()),
        ];
        let is_enabled = cx.is_enabled();
        for (id, is_shown) in shown {
            if cx.ui().view(id).is_some() {
                let mut part = cx.ui().edit(id);
                part.set_visibility(if is_shown { Visibility::Visible } else { Visibility::Gone });
                part.set_enabled(is_enabled);
                if id == parts.search.id() {
                    // Once the view is open, the keyboard has no need to stop here.
                    part.set_focusable(self.iconified);
                }
            }
        }
    }
}

impl View for SearchView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        let shape =
            |radius, color| ShapeDrawable::rectangle().corner_radius(dp(radius)).fill(color);
        cx.set_background(ByDesign {
            material2: shape(4, ColorRole::OnSurface.faded(0.08)).into(),
            material3: shape(28, ColorRole::SurfaceContainerHigh.into()).into(),
        });
        self.iconified &= self.query.is_empty();
        self.parts = self.create_parts(cx);
        self.dress(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let open_width = w.resolve(cx.px(dp(320)).max(cx.minimum_size().width));
        let width = if self.iconified { w } else { MeasureSpec::exactly(open_width) };
        self.row.on_measure(cx, width, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.row.on_layout(cx);
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        event.down && event.key == Key::Escape && self.dismiss(cx)
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.show_parts(cx);
    }
}
