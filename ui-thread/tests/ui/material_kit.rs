//! What the tests of fields, tabs, navigation views and sliders share.

use std::{cell::RefCell, rc::Rc};

use viewroot_display_list::{Color, Op, Rect, Section};
use viewroot_ui_thread::{
    Build, Element, Id, LayoutDirection, MATCH_PARENT, View, ViewId, ViewRoot,
    inflate::{Inflated, Inflater},
    resources::ResourceError,
    testing::Harness,
    widgets::LinearLayout,
};

use crate::app_files::{AppFiles, with_namespaces};

pub(crate) const MATERIAL: &str = "com.google.android.material";
pub(crate) const WIDE: &str =
    "android:layout_width='match_parent' android:layout_height='wrap_content'";
pub(crate) const M3: &str = "Theme.Material3.Light.NoActionBar";
pub(crate) const M2: &str = "Theme.MaterialComponents.Light.NoActionBar";

/// What a listener has heard.
pub(crate) struct Heard<T>(Rc<RefCell<Vec<T>>>);

impl<T: 'static> Heard<T> {
    pub(crate) fn new() -> Self {
        Self(Rc::default())
    }

    pub(crate) fn listener(&self) -> impl FnMut(&mut ViewRoot, T) + use<T> {
        let log = self.0.clone();
        move |_, value| log.borrow_mut().push(value)
    }

    pub(crate) fn take(&self) -> Vec<T> {
        self.0.take()
    }
}

/// Shows a view across the top of a window of 360 x 640.
pub(crate) fn show_in<V: View>(direction: LayoutDirection, view: Element<V>) -> (Harness, Id<V>) {
    let mut ui = Harness::new(360, 640).strict();
    let view = ui.create(view.width(MATCH_PARENT));
    let column = LinearLayout::vertical().child(view);
    ui.set_view(column.with(move |cx| cx.set_layout_direction(Some(direction))));
    ui.next_frame();
    // A window gives focus to its first field.
    if let Some(first) = ui.focused() {
        ui.edit(first).clear_focus();
    }
    ui.settle();
    (ui, view)
}

pub(crate) fn show<B: Build>(view: B) -> (Harness, Id<B::View>) {
    show_in(LayoutDirection::Ltr, view.with(|_| {}))
}

/// Previews views in a column, under a theme.
pub(crate) fn try_preview(
    app: &AppFiles,
    theme: &str,
    views: &str,
) -> Result<(Harness, Inflated), ResourceError> {
    let resources = app.open().with_theme(theme)?;
    let mut ui = Harness::with_context(360, 640, resources.context()?).strict();
    let xml = format!("<LinearLayout {WIDE} android:orientation='vertical'>{views}</LinearLayout>");
    let inflated =
        Inflater::new(resources).preview(true).inflate_str(&mut ui, &with_namespaces(&xml))?;
    ui.set_view(inflated.root);
    ui.settle();
    Ok((ui, inflated))
}

/// The same for views that must have no warning.
#[track_caller]
pub(crate) fn preview(app: &AppFiles, theme: &str, views: &str) -> Harness {
    let (ui, inflated) = try_preview(app, theme, views).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(inflated.warnings, []);
    ui
}

/// The bounds and colour of each shape in a section of a view's drawing.
pub(crate) fn shapes(
    ui: &Harness,
    view: impl Into<ViewId>,
    section: Section,
) -> Vec<(Rect, Color)> {
    let list = ui.display_list(view.into());
    let shape = |op: &Op| match op {
        Op::Shape(shape, paint) => Some((shape.bounds(), paint.color)),
        _ => None,
    };
    list.ops(section).iter().filter_map(|entry| shape(&entry.op)).collect()
}

/// The view that a screen reader knows by this name.
#[track_caller]
pub(crate) fn labelled(ui: &Harness, label: &str) -> ViewId {
    find_labelled(ui, label).unwrap_or_else(|| panic!("nothing is called {label:?}"))
}

pub(crate) fn find_labelled(ui: &Harness, label: &str) -> Option<ViewId> {
    let mut views = ui.descendants(ui.top_view()?);
    views.find(|&id| ui.state(id).is_shown() && ui.semantics(id).label.as_deref() == Some(label))
}
