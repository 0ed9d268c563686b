//! A layout file as the maker of a list's rows.

use viewroot_core::{PlainView, ViewId, ViewRoot};

use super::{Inflated, Inflater, Template};
use crate::resources::ResourceError;

impl Inflater {
    /// A closure that inflates `@layout/name` each time that it is called, for an adapter to make its
    /// rows with. The layout's warnings are `tracing` events, once.
    ///
    /// # Errors
    /// Where [`inflate`](Self::inflate) fails. If it fails only later, because a file has changed,
    /// that is logged and the row is empty.
    pub fn rows(
        &self,
        ui: &mut ViewRoot,
        name: &str,
    ) -> Result<impl FnMut(&mut ViewRoot) -> ViewId + use<>, ResourceError> {
        let inflater = self.clone();
        let name = name.to_owned();
        row_maker(ui, move |ui| inflater.inflate(ui, &name))
    }
}

impl Template {
    /// A closure that inflates the template each time that it is called, as [`Inflater::rows`] gives.
    ///
    /// # Errors
    /// Where [`inflate`](Self::inflate) fails.
    pub fn rows(
        &self,
        ui: &mut ViewRoot,
    ) -> Result<impl FnMut(&mut ViewRoot) -> ViewId + use<>, ResourceError> {
        let template = self.clone();
        row_maker(ui, move |ui| template.inflate(ui))
    }
}

fn row_maker<F>(
    ui: &mut ViewRoot,
    inflate: F,
) -> Result<impl FnMut(&mut ViewRoot) -> ViewId + use<F>, ResourceError>
where
    F: Fn(&mut ViewRoot) -> Result<Inflated, ResourceError>,
{
    let trial = inflate(ui)?;
    ui.remove_view(trial.root);
    for warning in &trial.warnings {
        tracing::warn!("{warning}");
    }
    Ok(move |ui: &mut ViewRoot| {
        let row = match inflate(ui) {
            Ok(inflated) => inflated.root,
            Err(error) => {
                tracing::error!("{error}");
                ui.create(PlainView).id()
            }
        };
        // No list reads it.
        ui.edit(row).edit_layout_params(|params| params.weight = 0.0);
        row
    })
}
