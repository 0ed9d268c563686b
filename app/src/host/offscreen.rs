//! A window with no display.

use std::ops::{Deref, DerefMut};

use viewroot_display_list::{Clock, Image, RenderError, Size, check_pixel_size};
use viewroot_ui_thread::{Context, ViewRoot};

use super::{DrawOptions, attach};

/// A [`ViewRoot`], to which it dereferences, that draws into memory a frame at a time.
///
/// Its clock moves one vsync for each frame, however long the frame takes, so the same calls give
/// the same pixels on any machine. The stages of each frame are still timed in real time.
///
/// ```
/// use viewroot::{Offscreen, prelude::*};
///
/// let mut ui = Offscreen::new(Size::new(64, 64), Context::default(), RenderPath::Software)?;
/// ui.set_view(PlainView.background(Color::RED));
///
/// assert_eq!(ui.render()?.pixel(IPoint::new(8, 8)), Some(Color::RED));
/// # Ok::<(), viewroot::graphics::RenderError>(())
/// ```
#[derive(Debug)]
pub struct Offscreen(ViewRoot);

impl Offscreen {
    /// An empty window of `size` pixels.
    ///
    /// # Errors
    /// [`RenderError::Size`] if `size` is negative or past the limit, [`RenderError::NoGl`] if GL
    /// is asked for and cannot start, and [`RenderError::Stopped`] if the render thread cannot.
    pub fn new(
        size: Size,
        context: Context,
        options: impl Into<DrawOptions>,
    ) -> Result<Self, RenderError> {
        check_pixel_size(size)?;
        let options = options.into();
        let mut ui = ViewRoot::new(context, Clock::stepped());
        ui.set_size(size);
        let target = options.headless_target();
        attach(&mut ui, options, target)?;
        Ok(Self(ui))
    }

    /// Moves on to the next vsync, runs what is due, and waits for the pixels.
    ///
    /// # Errors
    /// If the frame cannot be drawn, or the render thread has gone or does not answer.
    pub fn next_frame(&mut self) -> Result<(), RenderError> {
        let ui = &mut self.0;
        // What other threads have posted is taken first, so that it shows in this frame.
        ui.run_due();
        let vsync = ui.clock().now().next_vsync(ui.frame_interval());
        ui.clock().advance_to(vsync);
        ui.run_due();
        ui.pulse_renderer(vsync);
        ui.fence()
    }

    /// Runs the [next frame](Self::next_frame), and copies its pixels.
    ///
    /// # Errors
    /// As [`next_frame`](Self::next_frame), and [`RenderError::NothingDrawn`] if the window is
    /// empty.
    pub fn render(&mut self) -> Result<Image, RenderError> {
        self.next_frame()?;
        self.0.screenshot()
    }
}

impl Deref for Offscreen {
    type Target = ViewRoot;

    fn deref(&self) -> &ViewRoot {
        &self.0
    }
}

impl DerefMut for Offscreen {
    fn deref_mut(&mut self) -> &mut ViewRoot {
        &mut self.0
    }
}
