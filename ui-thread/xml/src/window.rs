//! The views around a program's own: Android's `PhoneWindow` and its decor.
//!
//! ```text
//! FrameLayout #decor
//! └ LinearLayout
//!   ├ ViewStub, until it becomes LinearLayout #action_bar, which starts with TextView #action_bar_title
//!   └ FrameLayout #content
//! ```
//!
//! `tests/ui/decor.rs` checks it.

use viewroot_core::{
    Build, Id, IntoView, MATCH_PARENT, TreeError, ViewId, ViewRoot, Visibility, WRAP_CONTENT,
};
use viewroot_style::{ColorRole, Edges, Gravity, dp, sp};
use viewroot_text::Ellipsize;
use viewroot_widgets::{FrameLayout, LinearLayout, TextAlignment, TextView, TextWidget, ViewStub};

use crate::{
    inflate::{Inflated, Inflater, clear_unread_weight},
    resources::ResourceError,
};

const TITLE: &str = "action_bar_title";

/// A window's decor: a background, an action bar with a title, and a frame for the content.
///
/// A `Window` holds only ids, so listeners can keep copies. The action bar costs nothing until it is used.
///
/// ```
/// use viewroot::{Window, testing::Harness, widgets::TextView};
///
/// let mut ui = Harness::new(360, 640);
/// let window = Window::new(&mut ui);
/// window.set_title(&mut ui, "Notes");
/// let page = window.set_content_view(&mut ui, TextView::new("Nothing yet"))?;
/// ui.settle();
/// assert_eq!(ui.state(page).size().height, 640 - 56);
/// # Ok::<(), viewroot::TreeError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Window {
    decor: Id<FrameLayout>,
    column: Id<LinearLayout>,
    stub: Id<ViewStub>,
    content: Id<FrameLayout>,
}

impl Window {
    /// Makes a new decor the top view of `ui`.
    pub fn new(ui: &mut ViewRoot) -> Self {
        let stub = ui.create(ViewStub::new(action_bar()).size(MATCH_PARENT, dp(56)));
        let content =
            ui.create(FrameLayout::new().name("content").size(MATCH_PARENT, MATCH_PARENT));
        let column = LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT);
        let column = ui.create(column.child(stub).child(content));
        let decor = FrameLayout::new().name("decor").background(ColorRole::Background);
        Self { decor: ui.set_view(decor.child(column)), column, stub, content }
    }

    /// The top view. What is added to it covers the action bar and the content.
    pub fn decor_view(&self) -> Id<FrameLayout> {
        self.decor
    }

    /// The frame that holds the content.
    pub fn content_frame(&self) -> Id<FrameLayout> {
        self.content
    }

    /// Replaces the content with a view, which fills the frame.
    ///
    /// # Errors
    /// If the tree cannot take the view. The old content then stays.
    pub fn set_content_view<T: IntoView>(
        &self,
        ui: &mut ViewRoot,
        view: T,
    ) -> Result<T::Id, TreeError> {
        let id = self.replace_content(ui, view)?;
        ui.edit(id).edit_layout_params(|params| {
            params.width = MATCH_PARENT;
            params.height = MATCH_PARENT;
        });
        Ok(id)
    }

    /// Replaces the content with `@layout/name`, whose root keeps its own layout params.
    ///
    /// # Errors
    /// If the layout cannot be inflated. The old content then stays.
    pub fn set_content_layout(
        &self,
        ui: &mut ViewRoot,
        inflater: &Inflater,
        name: &str,
    ) -> Result<Inflated, ResourceError> {
        let inflated = inflater.inflate(ui, name)?;
        if let Err(cause) = self.replace_content(ui, inflated.root) {
            ui.remove_view(inflated.root);
            return Err(ResourceError::new(
                None,
                format!("@layout/{name} cannot be shown: {cause}"),
            ));
        }
        clear_unread_weight(ui, self.content.id(), inflated.root);
        Ok(inflated)
    }

    fn replace_content<T: IntoView>(&self, ui: &mut ViewRoot, view: T) -> Result<T::Id, TreeError> {
        let old = ui.view(self.content).map(|frame| frame.children()).unwrap_or_default();
        let id = ui.add_view(self.content, view)?;
        for old in old {
            ui.remove_view(old);
        }
        Ok(id)
    }

    /// The action bar, which this inflates if need be. Views added to it come after the title.
    /// `None` if the decor has been removed.
    pub fn action_bar(&self, ui: &mut ViewRoot) -> Option<Id<LinearLayout>> {
        if ui.view(self.stub).is_some() {
            ViewStub::inflate(ui, self.stub).ok()?;
        }
        self.inflated_bar(ui)
    }

    fn inflated_bar(&self, ui: &ViewRoot) -> Option<Id<LinearLayout>> {
        ui.downcast(*ui.view(self.column)?.children().first()?)
    }

    /// Shows or hides the action bar.
    pub fn show_action_bar(&self, ui: &mut ViewRoot, show: bool) {
        let bar = if show { self.action_bar(ui) } else { self.inflated_bar(ui) };
        if let Some(bar) = bar {
            ui.edit(bar).set_visibility(if show { Visibility::Visible } else { Visibility::Gone });
        }
    }

    /// Sets the title, in the action bar.
    pub fn set_title(&self, ui: &mut ViewRoot, title: &str) {
        self.action_bar(ui);
        if let Some(view) = self.title_view(ui).and_then(|id| ui.downcast::<TextView>(id)) {
            ui.update(view, |view, cx| view.set_text(cx, title.to_owned()));
        }
    }

    /// The title, once there is an action bar.
    pub fn title<'a>(&self, ui: &'a ViewRoot) -> Option<&'a str> {
        ui.text_of(self.title_view(ui)?)
    }

    fn title_view(&self, ui: &ViewRoot) -> Option<ViewId> {
        ui.find_in(self.inflated_bar(ui)?, TITLE)
    }
}

fn action_bar() -> impl IntoView {
    let title = TextView::new("").text_size(sp(20)).text_color(ColorRole::OnSurface);
    let title = title
        .text_alignment(TextAlignment::ViewStart)
        .single_line()
        .ellipsize(Ellipsize::End)
        .name(TITLE);
    LinearLayout::horizontal()
        .gravity(Gravity::CENTER_VERTICAL)
        .name("action_bar")
        .padding(Edges::new().start(dp(16)).end(dp(4)))
        .background(ColorRole::Surface)
        .elevation(dp(4))
        .child(title.size(dp(0), WRAP_CONTENT).weight(1.0))
}
