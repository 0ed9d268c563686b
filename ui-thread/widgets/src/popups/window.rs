//! Any view, floating beside another.

use std::fmt;

use viewroot_core::{
    Build, Dismissal, IntoView, Length, MATCH_PARENT, PopupParams, PopupPlace, Role, TreeError,
    ViewId, ViewRoot, WRAP_CONTENT,
};
use viewroot_display_list::Color;
use viewroot_style::{Dimension, Edges, Gravity, dp, drawable::Drawable};

use super::surface::{Sheet, Surface};
use crate::ScrollView;

/// A view that has yet to be put in a window.
pub(super) type Content = Box<dyn FnOnce(&mut ViewRoot) -> ViewId>;
pub(super) type OnDismiss = Box<dyn FnMut(&mut ViewRoot, Dismissal)>;

/// Material's scrim: black at 32%.
pub(super) const SCRIM: Color = Color::argb(0x52000000);

/// Shows a view on a raised sheet, over the rest of the window and inside its edges.
///
/// By default it opens under its anchor, takes the keys, scrolls if it is too tall, and goes at
/// Escape, at a press elsewhere, or with its anchor. [`ViewRoot::dismiss_popup`] closes it.
///
/// ```
/// use viewroot::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(360, 640);
/// let help = ui.create(Button::new("Help"));
/// ui.set_view(FrameLayout::new().child(help));
///
/// let note = TextView::new("Drag a row to move it.").padding(dp(16));
/// let popup = PopupWindow::new(note).show(&mut ui, Some(help.id()))?;
/// assert!(ui.dismiss_popup(popup));
/// # Ok::<(), viewroot::TreeError>(())
/// ```
#[must_use = "call `show` to open the popup"]
pub struct PopupWindow {
    content: Content,
    surface: Surface,
    params: PopupParams,
    width: Length,
    height: Length,
    margin: Edges,
    scrolls: bool,
    on_dismiss: Option<OnDismiss>,
}

impl fmt::Debug for PopupWindow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PopupWindow").field("params", &self.params).finish_non_exhaustive()
    }
}

impl PopupWindow {
    /// A popup that is as large as `content`.
    pub fn new(content: impl IntoView + 'static) -> Self {
        Self {
            content: Box::new(move |ui| ui.create(content).into()),
            surface: Surface::new(Sheet::Menu),
            params: PopupParams::new(None, PopupPlace::Below(Gravity::START)),
            width: WRAP_CONTENT,
            height: WRAP_CONTENT,
            margin: dp(4).into(),
            scrolls: true,
            on_dismiss: None,
        }
    }

    /// Sets where the popup goes.
    pub fn place(mut self, place: PopupPlace) -> Self {
        self.params.place = place;
        self
    }

    /// Moves the popup from its place: see [`PopupParams::offset_x`] and [`PopupParams::offset_y`].
    pub fn offset(mut self, x: Dimension, y: Dimension) -> Self {
        self.params.offset_x = x;
        self.params.offset_y = y;
        self
    }

    /// Sets the popup's size. A width of `MATCH_PARENT` is that of an anchor above or below it.
    pub fn size(self, width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { width: width.into(), height: height.into(), ..self }
    }

    /// Sets how far the popup keeps from the window's edges.
    pub fn margin(self, margin: impl Into<Edges>) -> Self {
        Self { margin: margin.into(), ..self }
    }

    /// Sets what is drawn behind the content, in place of a menu's sheet.
    pub fn background(mut self, background: impl Into<Drawable>) -> Self {
        self.surface.background = Some(background.into());
        self
    }

    /// Sets the height that the popup's shadow falls from.
    pub fn elevation(mut self, elevation: Dimension) -> Self {
        self.surface.elevation = Some(elevation);
        self
    }

    /// Sets whether the content is put in a scroll view. Turn it off for content that scrolls.
    pub fn scrolls(self, scrolls: bool) -> Self {
        Self { scrolls, ..self }
    }

    /// Sets whether the popup takes the keys, and keeps pointers from all that is behind it.
    pub fn focusable(mut self, focusable: bool) -> Self {
        self.params.focusable = focusable;
        self.params.touch_modal = focusable;
        self
    }

    /// Makes the popup a dialog: what is behind it is dimmed, and hidden from screen readers.
    pub fn modal(mut self) -> Self {
        self.params.modal = true;
        self.params.scrim = SCRIM;
        self.focusable(true)
    }

    /// Sets whether Escape, and a press elsewhere, dismiss the popup.
    pub fn cancelable(mut self, cancelable: bool) -> Self {
        self.params.cancel_on_escape = cancelable;
        self.params.cancel_on_outside_press = cancelable;
        self
    }

    /// Changes any of the settings that the window shows the popup by.
    pub fn params(mut self, edit: impl FnOnce(&mut PopupParams)) -> Self {
        edit(&mut self.params);
        self
    }

    /// Sets a listener that hears when the popup goes, and why.
    pub fn on_dismiss(self, listener: impl FnMut(&mut ViewRoot, Dismissal) + 'static) -> Self {
        Self { on_dismiss: Some(Box::new(listener)), ..self }
    }

    /// Opens the popup, and returns its outermost view. With no anchor, use a [place](Self::place)
    /// that needs none. The content is removed once the popup has gone.
    ///
    /// # Errors
    /// If the content's id is stale, it has a parent already, or it is too deep for the tree.
    pub fn show(self, ui: &mut ViewRoot, anchor: Option<ViewId>) -> Result<ViewId, TreeError> {
        let Self { content, mut surface, mut params, width, height, margin, .. } = self;
        params.anchor = anchor;
        if params.modal {
            surface.role = Role::Dialog;
            surface.is_modal = true;
        }
        let popup = ui.create(surface.size(width, height).margin(margin)).id();
        ui.edit(popup).set_clip_to_outline(true);
        if let Some(listener) = self.on_dismiss {
            ui.edit(popup).set_on_popup_dismiss(listener);
        }

        let content = content(ui);
        let shown = add_content(ui, popup, content, self.scrolls);
        let shown = shown.and_then(|()| ui.show_popup(popup, params));
        if shown.is_err() {
            ui.remove_view(popup);
        }
        shown
    }
}

fn add_content(
    ui: &mut ViewRoot,
    popup: ViewId,
    content: ViewId,
    scrolls: bool,
) -> Result<(), TreeError> {
    let mut parent = popup;
    if scrolls {
        let scroller = ScrollView::new().fill_viewport(true).size(MATCH_PARENT, MATCH_PARENT);
        parent = ui.add_view(popup, scroller)?.id();
    }
    ui.add_view(parent, content)?;
    ui.edit(content).edit_layout_params(|params| {
        if params.width == WRAP_CONTENT {
            params.width = MATCH_PARENT;
        }
    });
    Ok(())
}
