//! Joins a [`ViewRoot`] to a renderer, in a window or in memory.

mod offscreen;
mod options;
mod path;
pub(crate) mod presented;

use viewroot_display_list::{FrameReport, Output, RenderError};
use viewroot_render_thread::{Overlays, Target};
use viewroot_ui_thread::ViewRoot;

pub use offscreen::Offscreen;
pub use options::DrawOptions;
pub use path::{RenderPath, RendererInfo, UnknownPath};

use crate::timing::emit_counters;

/// What a [`ViewRoot`] draws on and with. It is kept among the root's services.
#[derive(Clone)]
struct Attachment {
    options: DrawOptions,
    target: Target,
    info: RendererInfo,
}

/// Has `ui` draw on `target`.
pub(crate) fn attach(
    ui: &mut ViewRoot,
    options: DrawOptions,
    target: Target,
) -> Result<RendererInfo, RenderError> {
    let (output, info) = options.open(target.clone(), ui.clock())?;
    ui.set_output(output);
    if ui.service::<Attachment>().is_none() {
        emit_counters(ui);
    }
    ui.set_service(Attachment { options, target, info: info.clone() });
    Ok(info)
}

/// Changes how a [`ViewRoot`] is drawn, while it runs.
///
/// It works on the root of an [`App`](crate::App)'s window, of an [`Offscreen`] and of a
/// [`Harness`](crate::testing::Harness). Any other root has no renderer to change.
pub trait RendererControl: sealed::Sealed {
    /// What the window is being drawn with, and why. `None` if this root has no renderer.
    fn renderer_info(&self) -> Option<RendererInfo>;

    /// Draws with `path` from the next frame on. The views keep all their state.
    ///
    /// # Errors
    /// [`RenderError::NoGl`] or [`RenderError::Surface`] if `path` cannot start, and drawing then
    /// goes on as before. [`RenderError::NothingDrawn`] if this root has no renderer to change.
    fn set_renderer(&mut self, path: RenderPath) -> Result<RendererInfo, RenderError>;

    /// The debug overlays that are on.
    fn overlays(&self) -> Overlays;

    /// Turns on exactly these debug overlays.
    fn set_overlays(&mut self, overlays: Overlays);

    /// Calls `listener` with each frame's report, in order, once the frame has reached the screen.
    ///
    /// The report's [`presented`](viewroot_display_list::RenderTimes::presented) says when that was, if
    /// the window system does. Where none does, this is [`on_frame_report`](ViewRoot::on_frame_report).
    fn on_frame_presented(&mut self, listener: impl FnMut(&mut ViewRoot, FrameReport) + 'static)
    where
        Self: Sized;
}

impl RendererControl for ViewRoot {
    fn renderer_info(&self) -> Option<RendererInfo> {
        self.service::<Attachment>().map(|attachment| attachment.info.clone())
    }

    fn set_renderer(&mut self, path: RenderPath) -> Result<RendererInfo, RenderError> {
        let Attachment { options, target, .. } =
            self.service::<Attachment>().cloned().ok_or(RenderError::NothingDrawn)?;
        // A window can have only one surface at a time, so the old one goes first.
        drop(self.set_output(Output::None));
        let outcome = attach(self, options.clone().path(path), target.clone());
        if outcome.is_err() {
            attach(self, options, target)?;
        }
        outcome
    }

    fn overlays(&self) -> Overlays {
        match self.service::<Attachment>() {
            Some(attachment) => attachment.options.renderer.overlays.get(),
            None => Overlays::default(),
        }
    }

    fn set_overlays(&mut self, overlays: Overlays) {
        let Some(Attachment { options, info, .. }) = self.service() else { return };
        options.renderer.overlays.set(overlays);
        if info.path() == RenderPath::Direct {
            self.invalidate_all();
        }
    }

    fn on_frame_presented(&mut self, listener: impl FnMut(&mut ViewRoot, FrameReport) + 'static) {
        presented::listen(self, listener);
    }
}

pub(crate) mod sealed {
    /// Keeps the extension traits of `ViewRoot` free to grow.
    pub trait Sealed {}

    impl Sealed for viewroot_ui_thread::ViewRoot {}
}
