//! A place for views that may never be needed.

use std::{error::Error, fmt};

use viewroot_core::{
    Id, IntoView, Listener, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewRoot,
    Visibility,
};

type Make = Box<dyn FnOnce(&mut ViewRoot) -> Result<ViewId, Box<dyn Error>>>;

/// A gone view that makes its content only when asked to, and then gives up its place and its
/// layout params to it. Making it visible or invisible asks too.
pub struct ViewStub {
    make: Option<Make>,
}

impl fmt::Debug for ViewStub {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ViewStub").finish_non_exhaustive()
    }
}

impl ViewStub {
    /// A stub for a view or a builder.
    pub fn new(content: impl IntoView + 'static) -> Self {
        Self::from_fn(|ui| Ok(ui.create(content).into()))
    }

    /// A stub for a view that `make` creates, with no parent.
    pub fn from_fn(
        make: impl FnOnce(&mut ViewRoot) -> Result<ViewId, Box<dyn Error>> + 'static,
    ) -> Self {
        Self { make: Some(Box::new(make)) }
    }

    /// Replaces a stub with its content.
    ///
    /// # Errors
    /// If the stub has no parent or was inflated before, or the content cannot be made.
    pub fn inflate(ui: &mut ViewRoot, stub: Id<Self>) -> Result<ViewId, Box<dyn Error>> {
        let already_inflated = "the ViewStub has been inflated already";
        let state = ui.view(stub).ok_or(already_inflated)?;
        let parent = state.parent().ok_or("a ViewStub needs a parent to be inflated")?;
        let params = state.layout_params().clone();
        let make = ui.update(stub, |stub, _| stub.make.take());
        let make = make.flatten().ok_or(already_inflated)?;
        let content = make(ui)?;
        ui.edit(content).set_layout_params(params);
        let siblings = ui.view(parent).map(|parent| parent.children()).unwrap_or_default();
        let index = siblings.iter().position(|&id| id == stub.id()).unwrap_or(usize::MAX);
        if let Err(error) = ui.insert_view(parent, index, content) {
            ui.remove_view(content);
            return Err(error.into());
        }
        ui.remove_view(stub);
        Ok(content)
    }

    fn inflate_if_shown(ui: &mut ViewRoot, id: ViewId) {
        let Some(stub) = ui.downcast(id) else { return };
        let Some(visibility) = ui.view(id).map(|view| view.visibility()) else { return };
        if visibility == Visibility::Gone {
            return;
        }
        match Self::inflate(ui, stub) {
            Ok(content) => ui.edit(content).set_visibility(visibility),
            Err(error) => tracing::error!("{} stays empty: {error}", ui.describe(id)),
        }
    }
}

impl View for ViewStub {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_visibility(Visibility::Gone);
    }

    fn on_visibility_changed(&mut self, cx: &mut UpdateCx) {
        if !cx.is_gone() {
            cx.emit(&Listener::new(Self::inflate_if_shown), cx.id());
        }
    }

    fn on_measure(&mut self, _: &mut MeasureCx, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::default()
    }
}
